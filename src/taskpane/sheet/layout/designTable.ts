import { companionColumns } from "../../../core/forces/companions";
import { isHeaderRow } from "../../../core/forces/headings";
import { DESIGN_TABLE } from "../../../functions/definitions/designTable";
import { a1, type Area, areaAt, type Position, reference, shift } from "../area";
import type { CellValue } from "../port";
import { call, orBlank } from "./formulas";
import { type Block, cell, cells } from "./layout";
import { settingsRow } from "./loads";
import {
  AMOUNT,
  type Column,
  HEADER,
  INDENTED,
  frozenAt,
  LENGTH,
  RATIO,
  tableFormats,
  TITLE,
  TONES,
} from "./styles";

/** DESIGN_TABLE's optional arguments. `axis2` and `pier` are absent where the forces do not need them. */
export interface DesignOptions {
  readonly methods: string;
  readonly axis2?: string | number;
  readonly pier?: string;
  readonly direction: string | number;
  readonly flange?: string | number;
}

type Rows = readonly (readonly CellValue[])[];

export const DEFAULT_METHODS = "elastic, ACI318-19";

const FORMATS: readonly [start: RegExp, Column["style"]][] = [
  [/^(Width |Elevation \()/, LENGTH],
  [/^([NVM]( across)? \(|Moment capacity)/, AMOUNT],
  [/^(Junction stress|Shear-lag factor|Greatest tension|M\/Mn)/, RATIO],
];
const TEXT_WIDTHS: Readonly<Record<string, number>> = { Case: 120, Governing: 170, Forces: 240, Notes: 400 };

function columnFor(header: string, index: number): Column {
  const style = FORMATS.find(([start]) => start.test(header))?.[1];
  const width = header.length * 7.5 + 20;
  if (style) return { width: Math.max(width, 80), style };
  return { width: Math.max(width, TEXT_WIDTHS[header] ?? 80), style: index > 0 ? INDENTED : undefined };
}

/** The header that the formula will give. Throws what the formula would, so that a failing table is never written. */
export function designHeader(wall: Rows, forces: Rows, options: DesignOptions): string[] {
  const { methods, axis2, pier, direction, flange } = options;
  const args = [methods, axis2, pier, direction, flange].map((value) => [[value]]);
  return DESIGN_TABLE(wall as unknown[][], forces as unknown[][], ...args)[0] as string[];
}

/** More methods push Notes to the right, so it is looked for this far. */
const MOST_COLUMNS = 80;
/** In a longer table only the first cell of a row is marked, since the rule is calculated for each cell. */
const MOST_ROWS_MARKED_WHOLE = 200;

/** Colours each row whose notes say that it fails, and counts those rows in words at `summary`. */
function failureMarks(summary: Position, body: Area): Block[] {
  const count = (from: Position, rows: number): string =>
    `COUNTIF(${a1(areaAt(from, rows, MOST_COLUMNS), "$")},"*Fails: the load*")`;
  // The range takes in the header, which holds the table's formula. Otherwise the browser workbook may count before the table has spilled.
  const all = count(shift(body, -1), body.rows + 1);
  return [
    {
      ...cell(summary, { formula: `=IF(${all}>0,"Rows that FAIL: "&${all},"")` }),
      style: { bold: true, colour: TONES.bad.colour },
    },
    {
      area: areaAt(body, body.rows, body.rows > MOST_ROWS_MARKED_WHOLE ? 1 : body.columns),
      mark: { when: `=${count(body, 1).replace(/\$(\d)/g, "$1")}>0`, ...TONES.bad },
    },
  ];
}

/** The address of the forces in a formula at `at`. */
export const forcesArgument = (at: Position, forces: Area): string =>
  orBlank(forces.sheet === at.sheet ? a1(forces, "$") : reference(forces));

/** The governing row in words, since its columns lie far to the right. They are found by their headings, which move with the methods. */
function governingLine(at: Position, header: readonly string[], top: Position, rows: number): Block {
  const [head, body] = [areaAt(top, 1, MOST_COLUMNS), areaAt(shift(top, 1), rows, MOST_COLUMNS)].map((area) =>
    a1(area, "$"),
  );
  const column = (heading: string): string => `MATCH("${heading}",${head},0)`;
  const row = `MATCH("?*",INDEX(${body},0,${column("Governing")}),0)`;
  const value = (heading: string): string => `INDEX(${body},${row},${column(heading)})`;
  // IFERROR would not do, since the browser workbook's CONCAT passes over errors.
  const figure = (heading: string, round: string, places = "2"): string =>
    `IF(ISNUMBER(${value(heading)}),CONCAT(INDEX(${head},1,${column(heading)})," = ",${round}(${value(heading)},${places}),". "),"")`;
  const names = ["Story", "Case"]
    .filter((heading) => header.includes(heading))
    .map(value)
    .join(',", ",');
  const parts = [
    `"Governing: ",${names},". "`,
    figure("M/Mn *", "ROUNDUP"),
    figure("Width *", "ROUND", `IF(${value("Width *")}<20,3,0)`),
    `"It has the ",${value("Governing")},"."`,
  ];
  return cell(at, { formula: `=IF(ISNUMBER(${row}),CONCAT(${parts.join()}),"")` }, { bold: true });
}

/** DESIGN_TABLE under input cells for its options. Its formats reach as far as any pier's rows could. */
export function designTable(
  at: Position,
  title: string,
  wall: string,
  forces: Area,
  options: DesignOptions,
  header: readonly string[],
): Block[] {
  const settings = settingsRow(shift(at, 2), [
    ["Methods", options.methods],
    ["Local axis 2", options.axis2],
    ["Pier", options.pier],
    ["Direction", options.direction],
    ["Flange", options.flange ?? null],
  ]);
  const top = shift(at, 4);
  return [
    cell(at, title, TITLE),
    governingLine(shift(at, 1), header, top, forces.rows - 1),
    ...settings.blocks,
    frozenAt(shift(top, 0, header.indexOf("Case"))),
    ...failureMarks(shift(at, 0, 3), areaAt(shift(top, 1), forces.rows - 1, header.length)),
    ...tableFormats(top, header.map(columnFor), forces.rows - 1),
    cell(top, call("DESIGN_TABLE", wall, forcesArgument(at, forces), ...settings.args)),
  ];
}

/** A force table as it was exported, with its header marked, and that of any storey table. */
export function forceTable(at: Position, rows: Rows): Block[] {
  const block = cells(at, rows);
  const headers = [rows.findIndex(isHeaderRow), rows.findIndex(companionColumns)].filter((row) => row >= 0);
  return [
    block,
    ...headers.map((row) => ({
      area: areaAt(shift(at, row), 1, rows[row].length),
      style: HEADER,
      width: 90,
    })),
    // Under a storey table, the first header would stand over the wrong columns.
    ...(headers.length === 1 ? [frozenAt(shift(at, headers[0]))] : []),
  ];
}
