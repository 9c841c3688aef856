import { isScheduleHeader, MAX_WALLS, readSchedule, type Scheduled } from "../core/building/schedule";
import { attempt, invalid, ShearLagError } from "../core/errors";
import { companionsOf } from "../core/forces/companions";
import { isHeaderRow } from "../core/forces/headings";
import { tidy } from "../core/text/words";
import { readDescription } from "../core/wall/readDescription";
import { describeAsText } from "../core/wall/writeDescription";
import { parseCsv } from "./csv";
import { decodeText, isWorkbook } from "./decode";
import { readWallFile } from "./wallFile";
import { isPlan, wallsIn, type WallsOptions } from "./wallsIn";
import { sheetsOf, type Row } from "./xlsx/readSheets";

export interface WallsFile {
  /** A plan is a model or a drawing, and sections are ETABS' section table. Either should hold every wall. */
  readonly kind: "plan" | "sections" | "schedule" | "description";
  readonly walls: readonly Scheduled[];
}

const isDescription = (cell: unknown): boolean =>
  typeof cell === "string" && /^\s*[\w' ]+=[^;\n]*[;\n].*=/s.test(cell);

const holdsSchedule = (rows: readonly Row[]): boolean =>
  rows
    .slice(0, 10)
    .some((row) => isScheduleHeader(row) || (isDescription(row[1]) && !String(row[0]).includes("=")));

function scheduleOfJson(text: string, fileName: string): Scheduled[] {
  const advice = 'Give a list such as [{ "name": "W1", "wall": "shape=rect; …" }].';
  let list: unknown;
  try {
    list = JSON.parse(text);
  } catch (error) {
    throw invalid(`${fileName} is not valid JSON: ${(error as Error).message}. ${advice}`);
  }
  if (!Array.isArray(list) || list.length === 0) throw invalid(`${fileName} lists no walls. ${advice}`);
  if (list.length > MAX_WALLS)
    throw invalid(`${fileName} has more than ${MAX_WALLS} walls, the limit. Split the list.`);
  const texts = (value: unknown): string[] => [value].flat().filter((each) => typeof each === "string");
  return list.map((item: Record<string, unknown> | null, index) => {
    const { name, wall, reason, notes, labels } = item ?? {};
    if (typeof name !== "string" && typeof name !== "number")
      throw invalid(`${fileName} has no name in its item ${index + 1}. ${advice}`);
    const content = typeof wall === "string" ? { wall } : { reason: texts(reason)[0] };
    return {
      name: typeof name === "string" ? tidy(name) : name,
      ...content,
      notes: texts(notes),
      ...(Array.isArray(labels) && { labels: texts(labels) }),
    };
  });
}

/** The walls of a model, a drawing, a section table, a schedule or one description. */
export async function readWallsFile(
  bytes: Uint8Array,
  fileName: string,
  options: WallsOptions = {},
): Promise<WallsFile> {
  const found = async (kind: WallsFile["kind"]): Promise<WallsFile> => ({
    kind,
    walls: await wallsIn(bytes, fileName, options),
  });
  if (isPlan(bytes, fileName)) return found("plan");
  if (isWorkbook(bytes)) {
    for (const sheet of await sheetsOf(bytes, fileName))
      if (holdsSchedule(await sheet.head()))
        return { kind: "schedule", walls: readSchedule(await sheet.rows()) };
    return found("sections");
  }
  const { text } = decodeText(bytes, fileName, options.encoding);
  if (/\.json$/i.test(fileName) || /^\s*[[{]/.test(text))
    return { kind: "schedule", walls: scheduleOfJson(text, fileName) };
  const cells = attempt(
    () =>
      parseCsv(text, fileName, (cell) => isDescription(cell) || /^(name|wall|pier|story)$/i.test(cell)).cells,
  );
  if (cells instanceof ShearLagError && /\.[ct]sv$/i.test(fileName)) throw cells;
  if (!(cells instanceof ShearLagError)) {
    // The apostrophe that kept a name from being read as a formula is no part of it.
    const unmarked = (row: string[]): string[] => row.map((cell) => cell.replace(/^'(?=[=+\-@])/, ""));
    if (holdsSchedule(cells)) return { kind: "schedule", walls: readSchedule(cells.map(unmarked)) };
    if (cells.slice(0, 50).some(isHeaderRow) || companionsOf(cells).some(({ columns }) => columns.pier))
      return found("sections");
  }
  if (text.split("\n").filter((line) => /^\W*shape=.*;/.test(line)).length > 1)
    throw invalid(`${fileName} has several walls, but no names. Put each wall's name in a column before it.`);
  const wall = describeAsText(readDescription(readWallFile(bytes, options.encoding)));
  return { kind: "description", walls: [{ wall }] };
}
