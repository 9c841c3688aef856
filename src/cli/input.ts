import { type Command, Option } from "commander";
import { createReadStream } from "node:fs";
import { invalid } from "../core/errors";
import { DECIMAL_MARKS } from "../core/forces/decimalMark";
import { MAX_FILE_BYTES } from "../files/decode";
import { openForceFile, type ForceFile, type ForceFileOptions } from "../files/forceFile";
import { readWallFile } from "../files/wallFile";
import { isPlan } from "../files/wallsIn";
import { reasonOf, statOf } from "./disk";
import { showProgress } from "./output";

/** A file's bytes, or standard input's for "-". It stops just past the size limit, which the decoder then reports. */
export async function readInput(path: string, argument: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw invalid(`${argument} "${path}" cannot be read: ${reasonOf(error as Error)}.`);
  }
  return Buffer.concat(chunks);
}

/** Whether the argument is a description itself, and not the name of a file. */
export const isWallText = (argument: string): boolean => !statOf(argument) && /=|: /.test(argument);

export async function readWallArgument(argument: string, encoding?: string): Promise<string[][]> {
  if (isWallText(argument)) return [[argument]];
  return readWallFile(await readInput(argument, "wall"), encoding);
}

export type ForceFlags = Omit<ForceFileOptions, "onProgress">;

/** The options of every command that reads a force file. */
export const addForceFileOptions = (command: Command): Command =>
  command
    .option("--sheet <name>", "the workbook's sheet that holds the forces (default: Pier Forces)")
    .option("--columns <list>", 'another program\'s columns and signs, as in "N=-Axial, V2=Vz, M3=My"')
    .option("--encoding <name>", "the code page of files that are not Unicode (default: detected)")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, where the numbers do not show it").choices(
        DECIMAL_MARKS,
      ),
    );

export async function readForcesArgument(path: string, flags: ForceFlags): Promise<ForceFile> {
  const onProgress = (share: number): void => showProgress(`Reading ${path}: ${Math.round(100 * share)}%`);
  const bytes = await readInput(path, "forces");
  if (isPlan(bytes, path))
    throw invalid(
      "forces is a model or a drawing, which holds no forces. Give the table Pier Forces, as .xlsx or CSV.",
    );
  return openForceFile(bytes, { ...flags, onProgress }).finally(() => showProgress(""));
}
