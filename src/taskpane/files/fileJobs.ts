import { attempt, ShearLagError } from "../../core/errors";
import { blocksOf } from "../../core/forces/blocks";
import { drawnSection } from "../../core/strength/drawnSection";
import { fold } from "../../core/text/words";
import type { Direction } from "../../core/wall/direction";
import { readWall } from "../../core/wall/wall";
import { parseMethod } from "../../core/width/methods";
import { checkFileSize, isWorkbook } from "../../files/decode";
import { drawnWalls, type DrawingOptions, type DrawnWall } from "../../files/dxf/drawnWalls";
import { drawnLayers, DXF_UNITS, likelyLayers, skippedIn } from "../../files/dxf/layers";
import { readDxf } from "../../files/dxf/readDxf";
import { checkDxfSize } from "../../files/dxf/records";
import { writeDxf } from "../../files/dxf/writeDxf";
import { forcesIn, type ForceFile, type ForceFileOptions } from "../../files/forceFile";
import { headOf, type TableHead } from "../../files/forces/assignment";
import { readTables, type FileTables } from "../../files/forces/tables";
import type { Row } from "../../files/xlsx/readSheets";
import { fromXlsx } from "../../workbook/xlsx/fromXlsx";
import { toXlsx } from "../../workbook/xlsx/toXlsx";
import { BUILDING_JOBS } from "../building/jobs";
import { designHeader, type DesignOptions } from "../sheet/layout/designTable";
import { MAX_CELLS } from "../sheet/limits";
import type { CellValue } from "../sheet/port";
import { bytesOf } from "./bytesOf";

// What the files' worker can do. The pages import only this file's types, so the readers load when a file is opened.

/** A larger export is cut down to one wall's rows, since the page would freeze while it was written to a sheet. */
const WHOLE_EXPORT_CELLS = 30_000;

export interface ForcesRequest extends Omit<ForceFileOptions, "onProgress"> {
  /** The same for every request about one source. */
  readonly id: number;
  readonly source: File | Row[];
  /** The piers to keep of a large export. Without any list, no cells are sent back. */
  readonly piers?: readonly string[];
}

export interface ForcesAnswer {
  readonly sheets: readonly string[];
  readonly sheet?: string;
  readonly isText: boolean;
  readonly head?: TableHead;
  /** Those of a large export, to choose from. */
  readonly piers?: readonly string[];
  readonly forces?: ForceFile;
  readonly problem?: string;
}

export interface DrawingRequest extends Partial<DrawingOptions> {
  readonly file: File;
  readonly layer?: string;
}

export interface DrawingAnswer {
  readonly layers: readonly { name: string; lines: number }[];
  readonly layer: string;
  /** The size of the unit that the file states. */
  readonly statedUnit?: number;
  readonly walls: readonly DrawnWall[];
  readonly problem?: string;
  readonly skipped: string;
}

/** Unpacking is the slow part, and a change of columns or pier need not repeat it. */
let last: { key: string; tables: FileTables | ShearLagError; isText: boolean } | undefined;

async function tablesOf(
  { id, source, sheet, encoding }: ForcesRequest,
  onProgress: (share: number) => void,
): Promise<NonNullable<typeof last>> {
  const key = JSON.stringify([id, sheet, encoding]);
  if (Array.isArray(source))
    return { key, isText: false, tables: { cells: source, companions: [], notes: [], sheets: [] } };
  if (last?.key === key) return last;
  last = undefined;
  checkFileSize(source.size, "forces");
  const bytes = await bytesOf(source);
  const tables = await readTables(bytes, { sheet, encoding, onProgress }).catch((error: unknown) => {
    if (error instanceof ShearLagError) return error;
    throw error;
  });
  return (last = { key, tables, isText: !isWorkbook(bytes) });
}

function cutDown(
  forces: ForceFile,
  wanted?: readonly string[],
): Pick<ForcesAnswer, "forces" | "piers" | "problem"> {
  const { cells, notes } = forces;
  if (!wanted) return { forces: { cells: [], notes } };
  const width = cells[0].length;
  if (cells.length * width <= WHOLE_EXPORT_CELLS) return { forces };
  const pierOf = new Array<string | undefined>(cells.length);
  for (const { rows, layout } of blocksOf(cells).blocks)
    for (const row of rows)
      pierOf[row] = String(cells[row][layout.byRole.pier?.index ?? -1] ?? "").trim() || undefined;
  const piers = [...new Set(pierOf)].filter((pier) => pier !== undefined);
  const kept = new Set(
    piers.filter((pier) => piers.length === 1 || wanted.some((each) => fold(each) === fold(pier))),
  );
  const choice = piers.length > 1 ? { piers } : {};
  if (piers.length > 1 && kept.size === 0) return choice;
  const own = cells.filter((_, row) => pierOf[row] === undefined || kept.has(pierOf[row]));
  if (own.length * width > MAX_CELLS)
    return {
      ...choice,
      problem: `The wall has ${own.length} rows, and the pane writes at most ${MAX_CELLS} cells. Use the command line, shearlag table.`,
    };
  const note =
    own.length < cells.length
      ? [`The export is large, so only the rows of ${[...kept].join(", ")} are copied.`]
      : [];
  return { ...choice, forces: { cells: own, notes: [...notes, ...note] } };
}

async function forces(request: ForcesRequest, onProgress: (share: number) => void): Promise<ForcesAnswer> {
  const { tables, isText } = await tablesOf(request, onProgress);
  if (tables instanceof ShearLagError) return { sheets: [], isText, problem: tables.message };
  const read = attempt(() => cutDown(forcesIn(tables, request), request.piers));
  const about = { sheets: tables.sheets, sheet: tables.sheet, isText, head: headOf(tables.cells) };
  return { ...about, ...(read instanceof ShearLagError ? { problem: read.message } : read) };
}

async function drawing({ file, layer: name, ...options }: DrawingRequest): Promise<DrawingAnswer> {
  checkDxfSize(file.size);
  const read = readDxf(await bytesOf(file));
  const layers = drawnLayers(read.layers);
  const layer = layers.find((each) => each.name === name) ?? likelyLayers(layers)[0];
  const statedUnit = DXF_UNITS.find(({ code }) => code === read.unitCode)?.size;
  const unit = options.unit ?? statedUnit;
  const walls = unit ? attempt(() => drawnWalls(read, layer, { ...options, unit })) : [];
  return {
    layers: layers.map(({ name, segments }) => ({ name, lines: segments.length })),
    layer: layer.name,
    statedUnit,
    skipped: skippedIn(read.layers, layer),
    ...(walls instanceof ShearLagError ? { walls: [], problem: walls.message } : { walls }),
  };
}

type Rows = readonly (readonly CellValue[])[];

/** The DXF, and how many rows the same section has as a table. */
function effectiveSection(request: { wall: string; method: string; toward: Direction; elevation: number }): {
  dxf: string;
  rows: number;
} {
  const wall = readWall(request.wall);
  const section = drawnSection(wall, parseMethod(request.method), request.toward, request.elevation);
  const rows = 1 + section.rings.flat().length + section.bars.length + section.lumps.length;
  return { dxf: writeDxf(section, wall.units.length), rows };
}

export const FILE_JOBS = {
  effectiveSection,
  ...BUILDING_JOBS,
  forces,
  drawing,
  designHeader: ({ wall, cells, options }: { wall: Rows; cells: Rows; options: DesignOptions }) =>
    designHeader(wall, cells, options),
  fromXlsx: async ({ file, functions }: { file: File; functions: readonly string[] }) => {
    checkFileSize(file.size, "It");
    return fromXlsx(await bytesOf(file), functions);
  },
  toXlsx,
};
