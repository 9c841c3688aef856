import { type Command, Option } from "commander";
import { inspectForces, inspectStoreys } from "../core/forces/inspect";
import { invalid, ShearLagError } from "../core/errors";
import { listOf, show } from "../core/text/words";
import { writeCsv } from "../files/csv";
import { writeTables } from "../files/xlsx/writeTables";
import type { Cell } from "../functions/broadcast";
import { DESIGN_TABLE } from "../functions/definitions/designTable";
import { wallOf } from "../functions/wallArgument";
import { addForceFileOptions, readForcesArgument, readWallArgument, type ForceFlags } from "./input";
import { asJson, markedFor, writeOutput } from "./output";

const FORMATS = ["csv", "json", "xlsx"] as const;
const MAX_MESSAGES = 10;

/** The table was written, but some of its input is wrong. Exit code 1 means that there is no table. */
const BAD_ROWS = 2;

interface TableOptions extends ForceFlags {
  readonly methods?: string;
  readonly axis2?: string;
  readonly pier?: string;
  readonly direction?: string;
  readonly flange?: string;
  readonly format?: (typeof FORMATS)[number];
  readonly output?: string;
}

const EPILOGUE = `
Exit code: 0 on success, 1 if there is no table, 2 if it was written but has bad rows.

Examples:
  shearlag table "shape=T; height=15000; depth=3000; tw=200; bf=3000; tf=200" cases.csv
  shearlag table wall.txt pier-forces.csv --axis2 y --pier P1 --methods elastic,ACI -o design.csv
  shearlag table wall.txt cuts.xlsx --axis2 y --columns "N=F3, V2=-F2, M3=M1" -o design.xlsx`;

export function addTableCommand(program: Command): void {
  const command = program
    .command("table")
    .description("compute widths, stresses and capacities for each row of a force table")
    .argument("<wall>", "the wall as text, or a file that holds that text or a block of cells as CSV")
    .argument(
      "<forces>",
      "a CSV or .xlsx file of Case, N, V, M or of ETABS pier forces; - for standard input",
    )
    .option("-m, --methods <list>", 'methods separated by commas, or "all" (default: elastic)')
    .option(
      "--axis2 <direction>",
      "the wall's direction that is the table's local axis 2: x, y, -x, -y or degrees",
    )
    .option("--pier <name>", "the pier to take, where the table has several")
    .option("--direction <direction>", "the load direction that the widths are for (default: y)")
    .option("--flange <flange>", "a plate's name or number, compression or tension")
    .addOption(
      new Option("-f, --format <format>", "default: by the output's name, otherwise csv").choices(FORMATS),
    )
    .option("-o, --output <file>", "write to a file, marked so that Excel reads a CSV as UTF-8");
  addForceFileOptions(command).addHelpText("after", EPILOGUE).action(runTable);
}

const asCsv = (rows: readonly Cell[][]): string =>
  writeCsv(
    rows.map((row) =>
      row.map((cell) => (cell instanceof ShearLagError ? cell.code : (cell as string | number))),
    ),
  );

function reportErrors(rows: readonly Cell[][]): void {
  const errors = new Map<string, ShearLagError>();
  for (const row of rows)
    for (const cell of row) if (cell instanceof ShearLagError) errors.set(cell.message, cell);
  const isBadInput = ({ code }: ShearLagError): boolean => code === "#VALUE!";
  for (const error of [...errors.values()].slice(0, MAX_MESSAGES))
    console.error(`${isBadInput(error) ? "error" : "warning"}: ${error.message}`);
  if (errors.size > MAX_MESSAGES) console.error(`... and ${errors.size - MAX_MESSAGES} more, under Notes.`);
  if ([...errors.values()].some(isBadInput)) process.exitCode = BAD_ROWS;
}

async function runTable(wallArgument: string, forcesPath: string, options: TableOptions): Promise<void> {
  const { methods, axis2, pier, direction, flange, output } = options;
  const format =
    options.format ?? FORMATS.find((each) => output?.toLowerCase().endsWith(`.${each}`)) ?? "csv";
  if (format === "xlsx" && !output) throw invalid("--format is xlsx, which needs a file. Add --output.");
  const wall = await readWallArgument(wallArgument, options.encoding);
  const subject = wallOf(wall);
  const { cells, notes } = await readForcesArgument(forcesPath, options);
  const ignored = inspectForces(cells, subject.units).columns.filter(({ role }) => !role);
  if (ignored.length > 0)
    notes.push(
      `Columns not read: ${listOf(
        ignored.map(({ header }) => show(header)),
        "and",
      )}.`,
    );
  for (const note of notes) console.error(`note: ${note}`);

  const rows = DESIGN_TABLE(
    wall,
    cells,
    ...[methods, axis2, pier, direction, flange].map((value) => [[value]]),
  ) as Cell[][];
  const { note } = inspectStoreys(subject, cells, pier || undefined);
  if (typeof note === "string") console.error(`note: ${note}`);
  const asText = (): string => (format === "json" ? asJson(rows) : markedFor(output, asCsv(rows)));
  const contents = format === "xlsx" ? await writeTables([{ name: "Design table", rows }]) : asText();
  await writeOutput(contents, output, [wallArgument, forcesPath]);
  reportErrors(rows);
  const governing = rows[0].indexOf("Governing");
  for (const { [governing]: mark } of rows)
    if (String(mark).includes("Warning"))
      console.error(`warning: The governing row has the ${String(mark)}.`);
}
