import { CHECK_HEADER } from "../../../core/tables/checkTable";
import { a1, type Area, areaAt, type Position, shift } from "../area";
import { forcesArgument } from "./designTable";
import { call } from "./formulas";
import { type Block, cell } from "./layout";
import { type Column, DEMAND_RATIO, frozenAt, INDENTED, RIGHT, tableFormats, TITLE, TONES } from "./styles";
import { settingsRow } from "./loads";

export interface CheckArguments {
  readonly code: string;
  readonly options: string;
  readonly axis2?: string | number;
  readonly pier?: string;
}

/** Other options may add checks, so the formats reach further than any table of them. */
const MOST_CHECKS = 80;

const FIGURE = { width: 90, style: { ...RIGHT, format: "[<0.1]0.00000;[<100]0.000;0" } };
const COLUMNS: Readonly<Record<string, Column>> = {
  Check: { width: 230 },
  Ratio: { width: 90, style: DEMAND_RATIO },
  Demand: FIGURE,
  Capacity: FIGURE,
  Case: { width: 120, style: INDENTED },
  Clause: { width: 330, style: INDENTED },
  Notes: { width: 600, style: INDENTED },
};

/** CHECK under input cells for its arguments. Status gives each result in a word, and the colours follow that word. */
export function checkTable(at: Position, wall: string, forces: Area, given: CheckArguments): Block[] {
  // The options come last on the sheet, where their text has room to run on.
  const settings = settingsRow(shift(at, 1), [
    ["Code", given.code],
    ["Local axis 2", given.axis2],
    ["Pier", given.pier],
    ["Options", given.options],
  ]);
  const [code, axis2, pier, options] = settings.args;
  const top = shift(at, 3);
  const body = areaAt(shift(top, 1), MOST_CHECKS, CHECK_HEADER.length);
  const status = `$${a1(shift(body, 0, CHECK_HEADER.indexOf("Status")))}`;
  const words = areaAt(shift(body, 0, CHECK_HEADER.indexOf("Status")), MOST_CHECKS);
  return [
    cell(at, `Check table for ${wall}`, TITLE),
    ...settings.blocks,
    frozenAt(top),
    ...tableFormats(
      top,
      CHECK_HEADER.map((name) => COLUMNS[name] ?? { width: 90, style: INDENTED }),
      MOST_CHECKS,
    ),
    { area: areaAt(body, 1, body.columns), style: { bold: true } },
    { area: body, mark: { when: `=${status}="FAIL"`, ...TONES.bad } },
    { area: words, mark: { when: `=${status}="pass"`, ...TONES.good } },
    { area: words, mark: { when: `=OR(${status}="incomplete",${status}="not checked")`, ...TONES.open } },
    cell(top, call("CHECK", wall, forcesArgument(at, forces), code, options, axis2, pier)),
  ];
}
