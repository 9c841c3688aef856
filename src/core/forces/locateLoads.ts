import { invalid, type ShearLagError } from "../errors";
import { advance, leftOf, scale, type Point } from "../geometry/point";
import { fold, show } from "../text/words";
import type { Direction } from "../wall/direction";
import { labelsOf } from "../wall/piers/stretches";
import type { Wall } from "../wall/types";
import { stationsOf, withoutModes, type Station } from "./envelopes";
import { sumLegs } from "./legs/sumLegs";
import { piersOf, tableOfPier } from "./piers";
import type { Forces, ForceTable, Label } from "./readForces";
import { axisFromTable, withSizesChecked } from "./storeys/pierSizes";
import { placeRows, type Placement } from "./storeys/placement";

export interface Axes {
  /** The one along which a plain table's V and M act. */
  readonly direction: Direction;
  /** The wall's direction that is the table's local axis 2. */
  readonly axis2?: Direction;
  /** The pier to take, for a wall with no `pier` key. */
  readonly pier?: Label;
}

/** Forces that may act together on a section, in N and mm and in the wall's axes. */
export interface Candidate {
  /** Such as "greatest P, least M3"; empty where the station has no other. */
  readonly name: string;
  /** Compression positive. */
  readonly N: number;
  readonly shear: Point;
  /** Points at the side that it compresses. Absent where it follows from the shears. */
  readonly moment?: Point;
  /** Which ends of the two shears' ranges it takes, from 0 to `SIDES` − 1. */
  readonly side: number;
}

export const SIDES = 4;

export interface LocatedLoads {
  /** The wall's rows, which `cases`, `faults` and `placement` index. Where legs are summed, a row is a sum. */
  readonly table: ForceTable;
  /** Parts of the wall that the table has no row for. With any, a check of the wall is not complete. */
  readonly gaps: readonly string[];
  /** The stations of each case and step. */
  readonly cases: readonly (readonly Station[])[];
  /** By its index, why a row is in no station. */
  readonly faults: ReadonlyMap<number, ShearLagError>;
  readonly placement: Placement;
  /**
   * The row's own forces, or each corner of the range of N and the moments. The strength surface is convex, so
   * the whole range is within it if the corners are. The greatest shear goes with the greatest moment that it causes.
   */
  candidatesOf(station: Station): Candidate[];
  shearOf(station: Station, side: number): Point;
}

/** The stations, with the direction of their local axis 2. */
export type Gathered = Omit<LocatedLoads, "candidatesOf" | "shearOf"> & { readonly axis: Direction };

function firstAxisOf(wall: Wall, table: ForceTable, { direction, axis2 }: Axes): Direction {
  if (!table.layout.hasLocalAxes) return direction;
  const axis = axis2 ?? axisFromTable(wall, table);
  if (axis) return axis;
  throw invalid(
    'forces is in local axes (V2, M3). Add the axis2 argument: the wall\'s direction that is local axis 2, "x", "y", "-x" or "-y".',
  );
}

const endOf = ({ least, greatest }: Station, isLeast: number): Forces => (isLeast ? least : greatest);

/** Names the corners as the table names its columns. Bits 1 and 2 are the moments' lower ends, and 4 is N's. */
function cornerNamer({ layout, numberColumns }: ForceTable): (corner: number, varying: number) => string {
  const axial = numberColumns.find(({ role }) => role === "N");
  const parts = [
    { bit: 4, name: axial?.name, isTurned: axial?.positive === "tension" },
    { bit: 2, name: "M2" },
    { bit: 1, name: layout.hasLocalAxes ? "M3" : layout.byRole.M ? "M" : "V" },
  ];
  const names = Array.from({ length: 64 }, (_, code) =>
    parts
      .filter(({ bit }) => (code >> 3) & bit)
      .map(
        ({ bit, name, isTurned = false }) =>
          `${Boolean(code & bit) === isTurned ? "greatest" : "least"} ${name}`,
      )
      .join(", "),
  );
  return (corner, varying) => names[(varying << 3) | corner];
}

function gatherPier(wall: Wall, table: ForceTable, axes: Axes): Gathered {
  const axis = firstAxisOf(wall, table, axes);
  const placement = withSizesChecked(wall, table, axis, placeRows(wall, table));
  const { cases, faults } = stationsOf(table, withoutModes(table.rows, placement.levels));
  return { table, axis, placement, cases: [...cases.values()], faults, gaps: [] };
}

/** The wall's `pier` key decides, unless the table or the arguments call for one pier that stands for the whole wall. */
function gather(wall: Wall, all: ForceTable, axes: Axes): Gathered {
  const labels = labelsOf(wall);
  const { pier, axis2 } = axes;
  const isOwn = pier !== undefined && labels.some((label) => fold(label) === fold(String(pier)));
  if (labels.length === 0 || (pier !== undefined && !isOwn))
    return gatherPier(wall, tableOfPier(all, pier), axes);
  if (isOwn && labels.length > 1)
    throw invalid(
      `pier is ${show(pier)}, which is only one leg of this wall. Omit pier, and the legs are summed.`,
    );
  const isLocal = all.layout.hasLocalAxes;
  if (piersOf(all).length === 0 && (!isLocal || (axis2 && labels.length > 1)))
    return gatherPier(wall, all, axes);
  if (isLocal) return sumLegs(wall, all, axis2);
  if (labels.length === 1) return gatherPier(wall, tableOfPier(all, labels[0]), axes);
  throw invalid(
    "forces has N, V and M, but legs can be summed only from P, V2, V3, M2 and M3. Export pier forces.",
  );
}

/**
 * Picks the wall's rows from a table of any number of piers, and turns them into the loads that its sections must carry,
 * each at its elevation. The table is indexed once, so a further wall costs only its own rows.
 */
export function locateLoads(wall: Wall, all: ForceTable, axes: Axes): LocatedLoads {
  const { axis: first, ...gathered } = gather(wall, all, axes);
  const { table } = gathered;
  const isLocal = table.layout.hasLocalAxes;
  // Axis 1 is up, so axis 3 is a quarter turn anticlockwise from axis 2.
  const second = leftOf(first);
  const nameOf = cornerNamer(table);

  const shearOf = (station: Station, side: number): Point => {
    const { V = 0, V2 = 0 } = endOf(station, side & 1);
    return isLocal ? advance(scale(first, V2), second, endOf(station, side & 2).V3 ?? 0) : scale(first, V);
  };
  const momentOf = (station: Station, side: number): Point | undefined => {
    const { M, M3 = 0 } = endOf(station, side & 1);
    if (isLocal) return advance(scale(first, M3), second, endOf(station, side & 2).M2 ?? 0);
    return M === undefined ? undefined : scale(first, M);
  };
  const candidatesOf = (station: Station): Candidate[] => {
    const { least: a, greatest: b } = station;
    const varying =
      (a.V !== b.V || a.M !== b.M || a.V2 !== b.V2 || a.M3 !== b.M3 ? 1 : 0) |
      (a.V3 !== b.V3 || a.M2 !== b.M2 ? 2 : 0) |
      (a.N !== b.N ? 4 : 0);
    const candidates: Candidate[] = [];
    for (let corner = 0; corner <= varying; corner++) {
      if (corner & ~varying) continue;
      const side = corner % SIDES;
      const N = endOf(station, corner & 4).N ?? 0;
      candidates.push({
        name: nameOf(corner, varying),
        N,
        shear: shearOf(station, side),
        moment: momentOf(station, side),
        side,
      });
    }
    return candidates;
  };
  return { ...gathered, candidatesOf, shearOf };
}
