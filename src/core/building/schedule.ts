import { invalid } from "../errors";
import type { Label } from "../forces/readForces";
import { errorCodeOf, isBlank } from "../text/cells";
import { fold, show, tidy } from "../text/words";
import { mayBeBlank } from "../wall/statements";

export const MAX_WALLS = 2000;
/** A cell holds 32,767 characters. A longer description goes on in the next row, after this mark. */
const CONTINUED = "…";
const CELL_LENGTH = 32_000;

/** One wall of a building, not yet read. It has either `wall` or `reason`. */
export interface Scheduled {
  /** Absent for a lone description, which then serves each pier of the forces. */
  readonly name?: Label;
  readonly wall?: string;
  readonly reason?: string;
  readonly notes?: readonly string[];
  /** Its pier labels, where the file that it came from tells. */
  readonly labels?: readonly string[];
}

type Row = readonly unknown[];

const HEADINGS = {
  name: /^(name|wallname|label|mark|id|pier)$/,
  wall: /^(description|walldescription|definition)$/,
  reason: /^reason$/,
  notes: /^notes?$/,
};

/** "Wall" heads either the names or the descriptions. */
function columnsOf(row: Row): Record<keyof typeof HEADINGS, number> | undefined {
  const words = row.map((cell) => (typeof cell === "string" && cell.length < 40 ? fold(cell) : ""));
  const [name, wall, reason, notes] = Object.values(HEADINGS).map((heading) =>
    words.findIndex((word) => heading.test(word)),
  );
  const either = words.indexOf("wall");
  const columns = {
    name: name < 0 || (either >= 0 && wall >= 0 && words[name] === "pier") ? either : name,
    wall: wall < 0 ? either : wall,
    reason,
    notes,
  };
  return Math.min(columns.name, columns.wall) >= 0 && columns.name !== columns.wall ? columns : undefined;
}

export const isScheduleHeader = (row: Row): boolean => columnsOf(row) !== undefined;

const textOf = (cell: unknown): string => (mayBeBlank(cell) ? "" : (errorCodeOf(cell) ?? tidy(String(cell))));

/** Whether the cell after a description may be the rest of it, as in a CSV file that lacks its quotation marks. */
const continuesWall = (cell: unknown, heading: unknown): boolean =>
  !mayBeBlank(cell) && (mayBeBlank(heading) || /^([^;=]{0,20};)?\s*\w+=/.test(String(cell)));

/** Reads names and descriptions: two columns, or any number under the headings Name and Wall. */
export function readSchedule(rows: readonly Row[]): Scheduled[] {
  if (rows.length === 1 && rows[0].length === 1 && textOf(rows[0][0]).includes("="))
    return [{ wall: textOf(rows[0][0]) }];
  const header = rows.slice(0, 10).findIndex(isScheduleHeader);
  const columns = (header >= 0 && columnsOf(rows[header])) || { name: 0, wall: 1, reason: -1, notes: -1 };
  const walls: Scheduled[] = [];
  rows.forEach((row, index) => {
    if (row.every(mayBeBlank) || index === header) return;
    const [name, wall, reason, notes] = Object.values(columns).map((column) => textOf(row[column]));
    if (index < header && !wall.includes("=")) return;
    if ((row.length < 2 && name.includes("=")) || (header < 0 && !row.slice(2).every(mayBeBlank)))
      throw invalid(
        `walls has ${row.length === 1 ? "one column" : "more than two columns"} in row ${index + 1}. Give two: each wall's name, and its description as one text.`,
      );
    const last = walls[walls.length - 1];
    if (name === "" && wall.startsWith(CONTINUED) && last?.wall)
      return void (walls[walls.length - 1] = { ...last, wall: `${last.wall};${wall.slice(1)}` });
    const cell = row[columns.name];
    const errorCode = errorCodeOf(row[columns.wall]);
    const next = columns.wall + 1;
    const isCut = next !== columns.name && continuesWall(row[next], rows[header]?.[next]);
    const fault = errorCode
      ? `Its description is the error ${errorCode}. Fix that cell.`
      : wall === ""
        ? reason || "It has no description. Give one beside its name."
        : isCut &&
          `Its description may run on into the next cell, ${show(row[next])}. Keep it in one cell, with quotation marks around it in a CSV file; or give that column a heading.`;
    walls.push({
      name: typeof cell === "number" ? cell : isBlank(cell) ? `Row ${index + 1}` : name,
      ...(fault ? { reason: fault } : { wall }),
      notes: notes ? [notes] : [],
    });
    if (walls.length > MAX_WALLS)
      throw invalid(`walls has more than ${MAX_WALLS} walls, the limit. Split the list.`);
  });
  if (walls.length === 0)
    throw invalid("walls is blank. Give two columns: each wall's name, and its description.");
  return walls;
}

function inCells(wall: string): string[] {
  if (wall.length <= CELL_LENGTH) return [wall];
  const cut = wall.lastIndexOf(";", CELL_LENGTH);
  return cut < 2 ? [wall] : [wall.slice(0, cut), ...inCells(CONTINUED + wall.slice(cut + 1))];
}

/** The rows that `readSchedule` reads back, under their header. */
export const scheduleRows = (walls: readonly Scheduled[]): Label[][] => [
  ["Name", "Wall", "Reason", "Notes"],
  ...walls.flatMap(({ name = "", wall = "", reason = "", notes = [] }) =>
    inCells(wall).map((part, i) => (i === 0 ? [name, part, reason, notes.join(" ")] : ["", part, "", ""])),
  ),
];
