import { type Command, Option } from "commander";
import { basename } from "node:path";
import { scheduleRows } from "../core/building/schedule";
import { writeCsv } from "../files/csv";
import { wallsIn, type FoundWall, type WallsOptions } from "../files/wallsIn";
import { markedFor, writeOutput } from "./output";
import { addPlanOptions } from "./planOptions";
import { readInput } from "./input";

const FORMATS = ["csv", "json"] as const;

interface CommandOptions extends Omit<WallsOptions, "groups"> {
  readonly group?: readonly string[][];
  readonly format?: (typeof FORMATS)[number];
  readonly output?: string;
}

const EPILOGUE = `
Exit code: 0 if the list was written, even where a wall has a reason instead of a description; 1 if there is no list.

Examples:
  shearlag walls tower.e2k -o walls.csv
  shearlag walls tower.e2k --by pier --group P1,P2,P3 -f json`;

export function addWallsCommand(program: Command): void {
  const command = program
    .command("walls")
    .description("list the walls of a model, each with its description")
    .argument("<file>", "an ETABS model (.e2k, .$et) or workbook, or a DXF plan; - for standard input")
    .addOption(
      new Option("-f, --format <format>", "default: json for an output named .json, otherwise csv").choices(
        FORMATS,
      ),
    )
    .option("-o, --output <file>", "write to a file, marked so that Excel reads a CSV as UTF-8")
    .option("--encoding <name>", "the code page of a file that is not Unicode (default: detected)");
  addPlanOptions(command).addHelpText("after", EPILOGUE).action(runWalls);
}

const asCsv = (walls: readonly FoundWall[]): string => writeCsv(scheduleRows(walls));

const asJson = (walls: readonly FoundWall[]): string =>
  `[\n${walls.map((wall) => JSON.stringify(wall)).join(",\n")}\n]\n`;

async function runWalls(path: string, { group, format, output, ...options }: CommandOptions): Promise<void> {
  const name = path === "-" ? "standard input" : basename(path);
  const walls = await wallsIn(await readInput(path, "file"), name, { ...options, groups: group });
  const isJson = format ? format === "json" : output?.toLowerCase().endsWith(".json");
  await writeOutput(isJson ? asJson(walls) : markedFor(output, asCsv(walls)), output, [path]);
  for (const wall of walls) if (wall.reason) console.error(`warning: ${wall.name}: ${wall.reason}`);
}
