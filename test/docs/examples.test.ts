import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as sheet from "../../src/functions/sheet";

const DOCS = join(__dirname, "../../docs");
const read = (page) => readFileSync(join(DOCS, page), "utf8");
const cellOf = (text) => (Number.isNaN(Number(text)) ? text : Number(text));

/** The manual's "Names in the examples": a wall is one cell, and a table has its rows in backticks. */
const NAMES = Object.fromEntries(
  [...read("README.md").matchAll(/^\| `(\w+)` +\|(.*)\|$/gm)].map(([, name, contents]) => [
    name,
    [...contents.matchAll(/`([^`]+)`/g)].map(([, row]) =>
      row.includes("=") ? [row] : row.split(" ").map(cellOf),
    ),
  ]),
);

function argumentOf(text) {
  if (text === "") return undefined;
  if (text.startsWith('"')) return [[text.slice(1, -1)]];
  return NAMES[text] ?? [text.replace(/[{}]/g, "").split(",").map(Number)];
}

/** Each indented formula that needs no cells, with the paragraph after it. */
const EXAMPLES = readdirSync(DOCS, { recursive: true })
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    read(page)
      .split("\n\n")
      .flatMap((block, i, blocks) =>
        [...block.matchAll(/^ {4}=WALL\.(\w+)\((.*)\)$/gm)].map(([formula, name, list]) => ({
          page,
          formula: formula.trim(),
          name,
          texts: [...`${list},`.matchAll(/("[^"]*"|\{[^}]*\}|[^,]*), ?/g)].map(([, text]) => text),
          after: blocks[i + 1] ?? "",
        })),
      ),
  )
  .filter(({ texts }) => texts.every((text) => text in NAMES || /^(".*"|[-\d.,{}]*)$/.test(text)));

/** What the page must print: a result of one row, or the verdict's ratio. Other tables need only be free of errors. */
const figuresOf = (name, rows) => (name === "CHECK" ? [rows[1][2]] : rows.length === 1 ? rows[0] : []);

/** The numbers in a text that are `value` to their own digits, and within 0.2% of it. */
const printingsOf = (value, text) =>
  (text.match(/\d+(\.\d+)?/g) ?? []).filter(
    (printed) =>
      value.toFixed(printed.split(".")[1]?.length ?? 0) === printed && Math.abs(printed / value - 1) < 0.002,
  );

test("the examples are found", () => {
  expect(Object.keys(NAMES)).toEqual(["Wall1", "Core", "Loads"]);
  expect(EXAMPLES.length).toBeGreaterThan(15);
});

test.each(EXAMPLES)(
  "$page: $formula",
  async ({ name, texts, after }) => {
    const rows = await sheet[name](...texts.map(argumentOf));
    expect(rows.flat().filter((cell) => cell instanceof Error)).toEqual([]);
    expect(figuresOf(name, rows).filter((value) => printingsOf(value, after).length === 0)).toEqual([]);
  },
  60_000,
);
