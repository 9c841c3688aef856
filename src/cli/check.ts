import { type Command, Option } from "commander";
import { basename } from "node:path";
import { buildingOf, completed, forcesByUnits } from "../core/building/checkBuilding";
import { readBuildingOptions } from "../core/building/options";
import { scheduleRows } from "../core/building/schedule";
import { strayNote } from "../core/building/strays";
import { invalid, ShearLagError } from "../core/errors";
import { CODE_NAMES, parseCode } from "../core/strength/codes";
import { buildingTable, byWorst, summaryOf, tallyOf, type Summary } from "../core/tables/building";
import { CHECK_HEADER, checkTable } from "../core/tables/checkTable";
import { listOf } from "../core/text/words";
import { readDescription } from "../core/wall/readDescription";
import { readKeysToAdd } from "../core/wall/withKeys";
import { writeCsv } from "../files/csv";
import { readWallsFile, type WallsFile } from "../files/scheduleFile";
import type { WallsOptions } from "../files/wallsIn";
import { writeTables } from "../files/xlsx/writeTables";
import { buildingSheet, reportedWall } from "../report/building";
import type { ReportedWall } from "../report/contents";
import { asJson, markedFor, showProgress, writeOutput } from "./output";
import { addForceFileOptions, isWallText, readForcesArgument, readInput, type ForceFlags } from "./input";
import { addPlanOptions } from "./planOptions";

const FORMATS = ["csv", "json", "xlsx", "html"] as const;
const [INCOMPLETE, FAILS] = [2, 3];

interface CheckFlags extends ForceFlags, Omit<WallsOptions, "groups"> {
  readonly code: string;
  readonly with?: string;
  readonly options?: string;
  readonly axis2?: string;
  readonly project?: string;
  readonly group?: readonly string[][];
  readonly format?: (typeof FORMATS)[number];
  readonly output?: string;
}

const EPILOGUE = `
Exit code: 0 if every wall passes, 3 if one fails, 2 if none fails but the check is incomplete, 1 if there is no result.

Examples:
  shearlag check tower.e2k forces.xlsx --code ACI318-19 --with "fy=420; vertical=16@200; horizontal=12@200"
  shearlag check walls.csv forces.csv --code ACI318-25 --options "system=special; drift=0.011" -o report.html`;

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("check every wall of a building by a design code")
    .argument("<walls>", "a model, a schedule (CSV, .xlsx or JSON), or one wall as text or in a file")
    .argument("<forces>", "a CSV or .xlsx file of factored pier forces; - for standard input")
    .requiredOption("--code <code>", listOf(CODE_NAMES))
    .option(
      "--with <keys>",
      'keys that the walls lack, such as "fy=420; vertical=16@200"; may be repeated',
      (keys, earlier?: string) => (earlier ? `${earlier}; ${keys}` : keys),
    )
    .option(
      "--options <text>",
      'the options of the check, such as "system=special; drift=0.011; order=worst"',
    )
    .option("--axis2 <direction>", "local axis 2 of the walls that have no pier key: x, y, -x, -y or degrees")
    .option("--project <name>", "the title of the calculation report")
    .addOption(
      new Option("-f, --format <format>", "default: by the output's name, otherwise csv").choices(FORMATS),
    )
    .option("-o, --output <file>", "write to a file; .html gives the calculation report");
  addPlanOptions(addForceFileOptions(command))
    .addHelpText("after", EPILOGUE)
    .action((walls: string, forces: string, flags: CheckFlags) =>
      runCheck(walls, forces, flags, program.version() ?? ""),
    );
}

async function readWalls(argument: string, flags: CheckFlags): Promise<WallsFile> {
  if (isWallText(argument)) {
    readDescription(argument);
    return { kind: "description", walls: [{ wall: argument }] };
  }
  const name = argument === "-" ? "standard input" : basename(argument);
  showProgress(`Reading ${name}`);
  return readWallsFile(await readInput(argument, "walls"), name, { ...flags, groups: flags.group }).finally(
    () => showProgress(""),
  );
}

function formatOf({ format, output }: CheckFlags): (typeof FORMATS)[number] {
  const chosen =
    format ??
    FORMATS.find((each) =>
      output
        ?.toLowerCase()
        .replace(/\.htm$/, ".html")
        .endsWith(`.${each}`),
    ) ??
    "csv";
  if (chosen === "xlsx" && !output) throw invalid("--format is xlsx, which needs a file. Add --output.");
  if (!format && /\.(pdf|xls|docx?)$/i.test(output ?? ""))
    throw invalid(
      `--output is "${output}", a format that is not written. Use ${listOf(FORMATS.map((each) => `.${each}`))}.`,
    );
  return chosen;
}

async function runCheck(
  wallsArgument: string,
  forcesPath: string,
  flags: CheckFlags,
  version: string,
): Promise<void> {
  const [format, { output, with: keys = "" }] = [formatOf(flags), flags];
  if (wallsArgument === "-" && forcesPath === "-")
    throw invalid("walls and forces are both standard input. Give one as a file.");
  const options = readBuildingOptions(
    parseCode(flags.code, "--code"),
    [flags.options, flags.axis2 && `axis2=${flags.axis2}`].filter(Boolean).join("; "),
  );
  if (keys.trim() !== "") readKeysToAdd(keys, "mm", "--with");
  const { kind, walls } = await readWalls(wallsArgument, flags);
  const { cells, notes } = await readForcesArgument(forcesPath, flags);
  for (const note of notes) console.error(`note: ${note}`);
  const schedule = walls.map((wall) => completed(wall, keys));
  const building = buildingOf(schedule, forcesByUnits(cells), options);

  const summaries: Summary[] = [];
  const reported = new Map<Summary, ReportedWall>();
  const details: unknown[][] = [["Name", ...CHECK_HEADER]];
  for (const check of building.walls) {
    showProgress(`Checking wall ${summaries.length + 1} of ${building.walls.length}`);
    const result = check();
    const summary = summaryOf(result);
    summaries.push(summary);
    if (format === "html") reported.set(summary, reportedWall(result));
    if (format === "xlsx" && !(result.outcome instanceof ShearLagError))
      details.push(
        ...checkTable(result.outcome.check)
          .slice(2)
          .map((row) => [result.name, ...row]),
      );
  }
  showProgress("");

  if (options.isWorstFirst) summaries.sort(byWorst);
  const rows = buildingTable(summaries, building.strays);
  const writers = {
    csv: () => markedFor(output, writeCsv(rows)),
    json: () => asJson(rows),
    xlsx: () =>
      writeTables([
        { name: "Summary", rows },
        { name: "Checks", rows: details },
        { name: "Walls", rows: scheduleRows(building.schedule) },
      ]),
    html: () =>
      buildingSheet(
        // Swedish dates are year-month-day, and this one is local.
        { project: flags.project ?? "", date: new Date().toLocaleDateString("sv"), version },
        summaries.flatMap((summary) => reported.get(summary) ?? []),
        building.strays,
      ),
  };
  await writeOutput(await writers[format](), output, [wallsArgument, forcesPath]);
  if (building.strays.length > 0) console.error(`warning: ${strayNote(building.strays)}`);
  const lacksLegs = summaries.some(({ reasons }) =>
    reasons.some((reason) => /the sum (of the legs )?is incomplete/.test(reason)),
  );
  if (lacksLegs && kind === "plan" && flags.by === "group")
    console.error(
      "note: Some walls lack the forces of a leg. --by pier checks each label by itself, without its flanges.",
    );
  console.error(tallyOf(summaries));
  // A schedule may be a part of the building by choice. A model should account for every pier.
  const lacksWalls = building.strays.length > 0 && (kind === "plan" || kind === "sections");
  if (summaries.some(({ verdict }) => verdict === "FAIL")) process.exitCode = FAILS;
  else if (lacksWalls || summaries.some(({ verdict }) => verdict !== "pass")) process.exitCode = INCOMPLETE;
}
