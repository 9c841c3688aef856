import { writeFile } from "node:fs/promises";
import { invalid, ShearLagError } from "../core/errors";
import type { Cell } from "../functions/broadcast";
import { reasonOf, statOf } from "./disk";

/** Replaces the line of progress, on a terminal only. */
export const showProgress = (text: string): void =>
  void (
    process.stderr.isTTY &&
    process.stderr.write(
      `\r\x1b[K${text.replace(/\p{Cc}/gu, " ").slice(0, (process.stderr.columns || 80) - 1)}`,
    )
  );

/** One object for each case, on a line of its own. An error is null, and its message is under Notes. */
export function asJson([header, ...rows]: readonly Cell[][]): string {
  const records = rows.map((row) =>
    JSON.stringify(
      Object.fromEntries(row.map((cell, i) => [header[i], cell instanceof ShearLagError ? null : cell])),
    ),
  );
  return `[\n${records.join(",\n")}\n]\n`;
}

/** A CSV file starts with a byte-order mark, so that Excel reads it as UTF-8. Standard output has none. */
export const markedFor = (path: string | undefined, csv: string): string => (path ? `\ufeff${csv}` : csv);

/** Writes to `path`, which must not be one of the `inputs`, or else to standard output. */
export async function writeOutput(
  contents: string | Uint8Array,
  path: string | undefined,
  inputs: readonly string[],
): Promise<void> {
  if (path === undefined) {
    // A reader such as `head` may stop listening early.
    process.stdout.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
    process.stdout.write(contents);
    return;
  }
  const target = statOf(path);
  if (
    target?.isFile() &&
    inputs.map(statOf).some((input) => input?.ino === target.ino && input.dev === target.dev)
  )
    throw invalid(`--output is "${path}", which is one of the inputs. Choose another name.`);
  // Ctrl-C waits for the write, so that no file is left half written.
  let isInterrupted = false;
  const interrupt = (): void => void (isInterrupted = true);
  process.once("SIGINT", interrupt);
  try {
    await writeFile(path, contents);
  } catch (error) {
    throw invalid(`--output "${path}" cannot be written: ${reasonOf(error as Error)}.`);
  } finally {
    process.off("SIGINT", interrupt);
  }
  if (isInterrupted) process.kill(process.pid, "SIGINT");
}
