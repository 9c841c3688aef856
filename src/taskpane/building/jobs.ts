import { buildingOf, completed, forcesByUnits, type Building } from "../../core/building/checkBuilding";
import { readBuildingOptions } from "../../core/building/options";
import type { Scheduled } from "../../core/building/schedule";
import { strayNote } from "../../core/building/strays";
import { invalid, ShearLagError } from "../../core/errors";
import type { Polygon } from "../../core/geometry/polygon";
import { parseCode, type CodeName } from "../../core/strength/codes";
import { summaryOf, type Summary } from "../../core/tables/building";
import { UNIT_SYSTEMS } from "../../core/wall/units";
import { checkFileSize, isWorkbook } from "../../files/decode";
import type { DrawingAnswers } from "../../files/dxf/drawingWalls";
import { openForceFile, type ForceFile, type ForceFileOptions } from "../../files/forceFile";
import { readWallsFile, type WallsFile } from "../../files/scheduleFile";
import { isPlan, type WallsOptions } from "../../files/wallsIn";
import { buildingSheet, reportedWall } from "../../report/building";
import type { Heading, ReportedWall } from "../../report/contents";
import { bytesOf } from "../files/bytesOf";
import { outlinesOf } from "./outlines";

// The building's jobs in the files' worker. Each request names its files, since cancelling ends the worker and all that it has read.

export interface Source {
  /** Different each time that a file is opened. */
  readonly id: number;
  readonly file: File;
  /** What the user has said about it. */
  readonly answers?: DrawingAnswers & ForceFileOptions;
}

/** A file that is not used until the user has answered questions about it. */
export interface Unsettled extends Source {
  readonly kind: "drawing" | "forces";
  /** Why it could not be read as walls either. */
  readonly asWalls?: string;
}

export type Grouping = Pick<WallsOptions, "by" | "groups">;

export interface Opened {
  readonly model?: Source & { readonly kind: WallsFile["kind"] };
  readonly forces?: Source & { readonly rows: number; readonly notes: readonly string[] };
  readonly grouping: Grouping;
  readonly walls: readonly Scheduled[];
  readonly outlines: readonly (readonly Polygon[])[];
  readonly isPlaced: boolean;
  /** Which forces belong to no wall. */
  readonly strays?: string;
  /** Why some of the files were not used. */
  readonly problems: readonly string[];
  readonly unsettled: readonly Unsettled[];
}

export interface CheckRequest {
  readonly forces: Source;
  readonly walls: readonly Scheduled[];
  /** For each wall, the texts of the keys to add; the earlier text wins. */
  readonly keys: readonly (readonly string[])[];
  readonly code: CodeName;
  readonly options: string;
}

type Progress = (share: number) => void;
type Forces = ForceFile & { readonly id: number; readonly tableIn: ReturnType<typeof forcesByUnits> };

let lastForces: Forces | undefined;

async function contentsOf({ file }: Source): Promise<Uint8Array> {
  checkFileSize(file.size, "It");
  return bytesOf(file);
}

async function forcesOf(source: Source, onProgress?: Progress): Promise<Forces> {
  if (lastForces?.id === source.id) return lastForces;
  const read = await openForceFile(await contentsOf(source), { ...source.answers, onProgress });
  const tableIn = forcesByUnits(read.cells);
  // Throws now if the table cannot be read.
  tableIn(UNIT_SYSTEMS.mm);
  return (lastForces = { ...read, id: source.id, tableIn });
}

const orFault = <Value>(work: Promise<Value>): Promise<Value | ShearLagError> =>
  work.catch((error: unknown) => (error instanceof ShearLagError ? error : Promise.reject(error)));

/** The reader's message names the option that would settle it. */
const isAnswerable = ({ message }: ShearLagError): boolean => /--(columns|sheet)|decimal mark/.test(message);

/** A drawing's reader names the command line's option, for which the pane has a question. */
const withoutFlags = (wall: Scheduled): Scheduled => ({
  ...wall,
  reason: wall.reason?.replace(/with --lines .*/, "under “The lines are”, when you open the drawing again."),
});

/** Finds what each added file holds. It takes the place of the earlier one, but a section table never displaces a model. */
async function openBuilding(
  { added, ...before }: Pick<Opened, "model" | "forces" | "grouping"> & { readonly added: readonly Source[] },
  onProgress: Progress,
): Promise<Opened> {
  let { model, forces, grouping } = before;
  let walls: readonly Scheduled[] | undefined;
  const problems: string[] = [];
  const unsettled: Unsettled[] = [];
  const unused = (source?: Source): void => {
    if (source && added.some(({ id }) => id === source.id))
      problems.push(
        `${source.file.name}: another of the files took its place. Only one of walls and one of forces are used.`,
      );
  };
  for (const [index, source] of added.entries()) {
    const { name } = source.file;
    if (/\.dxf$/i.test(name) && !source.answers) {
      unsettled.push({ ...source, kind: "drawing" });
      continue;
    }
    const bytes = await orFault(contentsOf(source));
    if (bytes instanceof ShearLagError) {
      problems.push(`${name}: ${bytes.message}`);
      continue;
    }
    const asForces = isPlan(bytes, name)
      ? undefined
      : await orFault(forcesOf(source, (share) => onProgress((index + share) / added.length)));
    const hasForces = asForces !== undefined && !(asForces instanceof ShearLagError);
    if (hasForces) {
      unused(forces);
      forces = { ...source, rows: asForces.tableIn(UNIT_SYSTEMS.mm).rows.length, notes: asForces.notes };
    }
    // A long text of forces alone need not be read a second time.
    if (hasForces && !isWorkbook(bytes) && asForces.tableIn(UNIT_SYSTEMS.mm).records.length === 0) continue;
    const asWalls = await orFault(readWallsFile(bytes, name, source.answers));
    const wallsFault = asWalls instanceof ShearLagError ? asWalls.message : undefined;
    if (
      asWalls instanceof ShearLagError ||
      (asWalls.kind === "sections" && model && model.kind !== "sections")
    ) {
      if (hasForces) continue;
      if (asForces && isAnswerable(asForces))
        unsettled.push({ ...source, kind: "forces", asWalls: wallsFault });
      else if (asForces && wallsFault)
        problems.push(`${name}: As forces: ${asForces.message} As walls: ${wallsFault}`);
      else problems.push(`${name}: ${asForces?.message ?? wallsFault}`);
    } else {
      if (model?.id !== forces?.id) unused(model);
      [model, walls, grouping] = [{ ...source, kind: asWalls.kind }, asWalls.walls, {}];
    }
  }
  walls ??= model
    ? (await readWallsFile(await contentsOf(model), model.file.name, { ...model.answers, ...grouping })).walls
    : [];
  // Only the names and the stray forces are wanted here, and they are the same in every code.
  const building =
    forces &&
    walls.length > 0 &&
    buildingOf(walls, (await forcesOf(forces)).tableIn, readBuildingOptions(parseCode("EC2")));
  const named = building ? building.schedule : walls.map((wall) => ({ name: "Wall", ...wall }));
  const strays = building && building.strays.length > 0 ? strayNote(building.strays) : undefined;
  return {
    model,
    forces,
    grouping,
    problems,
    unsettled,
    strays,
    walls: named.map(withoutFlags),
    ...outlinesOf(named, model?.kind === "plan"),
  };
}

async function prepared({ forces, walls, keys, code, options }: CheckRequest): Promise<Building> {
  const settings = readBuildingOptions(parseCode(code), options);
  const schedule = walls.map((wall, i) => completed(wall, ...keys[i]));
  return buildingOf(schedule, (await forcesOf(forces)).tableIn, settings);
}

function eachWith<Item, Value>(
  items: readonly Item[],
  onProgress: Progress,
  work: (item: Item) => Value,
): Value[] {
  return items.map((item, i) => {
    onProgress(i / items.length);
    return work(item);
  });
}

export const BUILDING_JOBS = {
  openBuilding,
  async checkWalls(
    request: CheckRequest & { readonly only: readonly number[] },
    onProgress: Progress,
  ): Promise<Summary[]> {
    const { walls } = await prepared(request);
    return eachWith(request.only, onProgress, (index) => summaryOf(walls[index]()));
  },
  async reportWall(request: CheckRequest & { readonly index: number }): Promise<ReportedWall> {
    return reportedWall((await prepared(request)).walls[request.index]());
  },
  async buildingSheet(
    request: CheckRequest & { readonly heading: Heading },
    onProgress: Progress,
  ): Promise<string> {
    const { walls, strays } = await prepared(request);
    return buildingSheet(
      request.heading,
      eachWith(walls, onProgress, (check) => reportedWall(check())),
      strays,
    );
  },
  /** What goes into the workbook. */
  async buildingCells(
    request: CheckRequest & { readonly maxCells: number },
  ): Promise<{ schedule: readonly Scheduled[]; cells: ForceFile["cells"] }> {
    const [{ schedule }, { cells }] = [await prepared(request), await forcesOf(request.forces)];
    if (cells.length * cells[0].length > request.maxCells)
      throw invalid(
        `The forces have ${cells.length} rows, and the pane writes at most ${Math.floor(request.maxCells / cells[0].length)}. Save the calculation sheet instead, or use the command line, shearlag check.`,
      );
    return { schedule, cells };
  },
};
