import type { Figure } from "../../../report/figures/figure";
import { toneOf, type Column, type Part, type Table } from "../../../report/parts";
import { textWidth } from "../../../drawing/paths";
import { areaAt, type Position, shift } from "../area";
import { type Block, cells, type Entry, type Style } from "./layout";
import { HEADER, INDENTED, NOTE, RIGHT, TITLE, TONES } from "./styles";

// The calculation sheet in cells. Its tables differ in their columns, so they share a grid of equal ones: text runs on
// over the empty cells to its right, and is broken into rows where it would meet the next.

const GRID = { columns: 10, width: 68 };
const FONT_SIZE = 9;
/** How much wider that font is than the one that `textWidth` measures, with some to spare. */
const WIDER = 1.2;
/** The lower of the two hosts' rows, in pixels. */
const ROW_HEIGHT = 19;

const HEADINGS: Readonly<Record<number, Style>> = {
  1: { ...TITLE, size: 14 },
  2: TITLE,
  3: { ...TITLE, size: 11 },
  4: { bold: true },
};

function wrapped(text: string, columns: number): string[] {
  const fits = (line: string): boolean => textWidth(line) * WIDER <= columns * GRID.width;
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(" ")) {
      if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines[lines.length - 1] += ` ${word}`;
      else lines.push(word);
    }
    return lines;
  });
}

/** How many of the grid's columns each of a table's takes. */
function spansOf(columns: readonly Column[]): number[] {
  const spans = columns.map(() => 1);
  for (let left = GRID.columns - columns.length; left > 0; left--) {
    const wants = columns.map(({ share }, i) => (share / 100) * GRID.columns - spans[i]);
    spans[wants.indexOf(Math.max(...wants))]++;
  }
  return spans;
}

/** The blocks of a calculation sheet, and where its figures go. */
export function calculationCells(
  at: Position,
  parts: readonly Part[],
): { blocks: Block[]; figures: { at: Position; figure: Figure }[] } {
  const rows: Entry[][] = [];
  const styles: Block[] = [];
  const figures: { at: Position; figure: Figure }[] = [];
  const add = (lines: readonly Entry[][], style?: Style): void => {
    if (style) styles.push({ area: areaAt(shift(at, rows.length), lines.length, GRID.columns), style });
    rows.push(...lines);
  };
  const addText = (text: string, style?: Style): void =>
    add(
      wrapped(text, GRID.columns).map((line) => [line]),
      style,
    );

  function addTable({ columns, rows: body }: Table): void {
    const spans = spansOf(columns);
    const starts = spans.map((_, i) => spans.slice(0, i).reduce((sum, span) => sum + span, 0));
    // Text that is aligned to the right runs on to its left.
    const places = columns.map(({ kind }, i) => starts[i] + (kind === "number" ? spans[i] - 1 : 0));
    const first = rows.length;
    for (const [index, row] of [columns.map(({ title }) => title), ...body].entries()) {
      const lines: Entry[][] = [];
      row.forEach((text, i) => {
        const tone = index > 0 && columns[i].kind === "status" && text && toneOf(text);
        if (tone) styles.push({ area: areaAt(shift(at, rows.length, places[i])), style: TONES[tone] });
        const isNumber = columns[i].kind === "number" && /^-?[\d.]+$/.test(text);
        (isNumber ? [Number(text)] : wrapped(text, spans[i])).forEach(
          (entry, line) => ((lines[line] ??= [])[places[i]] = entry),
        );
      });
      add(lines, index === 0 ? HEADER : undefined);
    }
    columns.forEach(({ kind }, i) => {
      const style = kind === "number" ? RIGHT : columns[i - 1]?.kind === "number" ? INDENTED : undefined;
      if (style) styles.push({ area: areaAt(shift(at, first, places[i]), rows.length - first), style });
    });
  }

  for (const part of parts) {
    if (part.kind === "heading") {
      if (rows.length > 0) add([[]]);
      add([[part.text]], HEADINGS[part.level]);
    } else if (part.kind === "verdict") {
      const tone = TONES[toneOf(part.status) ?? "open"];
      add([[`Verdict: ${part.status}`]], { ...tone, bold: true, size: 12 });
      addText(part.text, tone);
    } else if (part.kind === "figure") {
      figures.push({ at: shift(at, rows.length), figure: part });
      add(Array.from({ length: Math.ceil(part.height / ROW_HEIGHT) }, () => []));
      addText(part.caption, NOTE);
    } else if (part.kind === "table") addTable(part);
    else addText(part.text);
  }
  const whole = {
    area: areaAt(at, rows.length, GRID.columns),
    style: { size: FONT_SIZE },
    width: GRID.width,
  };
  return { blocks: [whole, cells(at, rows), ...styles], figures };
}
