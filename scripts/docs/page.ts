import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";

/** Padded, so that it reads in a terminal too. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => String(row[column]).length)),
  );
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(" | ")} |`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

export async function writeFormatted(path: string, text: string): Promise<void> {
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` for each name. */
export async function fillPage(path: string, parts: Readonly<Record<string, string>>): Promise<void> {
  const filled = Object.entries(parts).reduce(
    (page, [name, part]) => {
      const slot = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, "s");
      if (!slot.test(page)) throw new Error(`${path} has no place for "${name}".`);
      return page.replace(slot, () => `<!-- ${name} -->\n\n${part}\n\n<!-- end -->`);
    },
    readFileSync(path, "utf8"),
  );
  await writeFormatted(path, filled);
}
