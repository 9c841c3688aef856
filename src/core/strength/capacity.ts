import { checkElevation, type LoadCase } from "../elastic/stressField";
import { invalid, notAvailable, ShearLagError } from "../errors";
import { dot, scale } from "../geometry/point";
import { perObject } from "../memo";
import type { Direction } from "../wall/direction";
import { justInside, uncut, wallAt, type Side } from "../wall/levels/cut";
import type { Wall } from "../wall/types";
import { withUnit } from "../wall/units";
import { bendingSense } from "../width/effectiveWidth";
import type { Method } from "../width/methods";
import { blendToward, type Blend } from "./blend";
import type { EffectiveSection } from "./effectiveSection";
import { nominalMaterials, type Materials } from "./materials";
import { Surface, type Failure, type Load } from "./surface";
import { widthsAtStrength } from "./widthsAtStrength";

export { hasCapacity } from "./materials";

/** How a section is bent to failure. */
export interface Bending {
  /** Points at the compressed side. */
  readonly toward: Direction;
  readonly elevation: number;
  readonly side?: Side;
  /** Floors hold the neutral axis square to the load; without them it turns until the moment lies along the load. */
  readonly isHeld: boolean;
  /** The height of the lateral load's resultant over the wall's, where a table's storey shears give it. */
  readonly lever?: number;
}

/** A load against the nominal strength. */
export interface Strength {
  /** The greatest moment under the load's N, in N·mm; or why the load has none to stay below. */
  readonly capacity: number | ShearLagError;
  /** Above 1 exactly when the section cannot carry the load. Absent where the method gives no width. */
  readonly demand?: number;
}

const NO_MOMENT = { x: 0, y: 0 };
/** Within this share of the N that each of its sections carries with no moment, a blend needs no moment either. */
const CONCENTRIC_MARGIN = 0.9;

/** How many times `load` is the failure on its ray. `along` is the only direction that counts under a held axis. */
export function ratioOnRay({ N, moment }: Load, failure: Failure, along?: Direction): number {
  const bending = (of: Load["moment"]): number => (along ? Math.abs(dot(of, along)) : Math.hypot(of.x, of.y));
  // N and M give the same ratio, but either may be 0. So both are used, with N on a lever of one metre.
  return (1e3 * Math.abs(N) + bending(moment)) / (1e3 * Math.abs(failure.N) + bending(failure.moment));
}

/** The least and the greatest N that a section carries with no moment. */
const concentricRange = perObject((materials: Materials) =>
  perObject((section: EffectiveSection): number[] => {
    const surface = new Surface([{ share: 1, section }], materials);
    return [-1, 1].map((N) => surface.onRay({ N, moment: NO_MOMENT }).N);
  }),
);

const needsNoMoment = (blend: Blend, materials: Materials, N: number): boolean =>
  blend.every(({ section }) => {
    const [least, greatest] = concentricRange(materials)(section);
    return N >= CONCENTRIC_MARGIN * least && N <= CONCENTRIC_MARGIN * greatest;
  });

/** The moments along `toward` that the section carries under N; absent where it carries none. */
function momentRange(
  wall: Wall,
  method: Method,
  N: number,
  { toward, elevation, side, isHeld, lever }: Bending,
): { surface: Surface; range?: readonly [least: number, greatest: number] } {
  const level = justInside(wall, checkElevation(wall, elevation), side);
  const materials = nominalMaterials(uncut(wallAt(wall, level)));
  const blend = blendToward(wall, widthsAtStrength(method, lever), toward, level);
  const surface = new Surface(blend, materials);
  const greatest = surface.under(N, toward, isHeld);
  if (!greatest) return { surface };
  const least = needsNoMoment(blend, materials, N)
    ? { moment: NO_MOMENT }
    : surface.under(N, scale(toward, -1), isHeld);
  const range = least && ([dot(least.moment, toward), dot(greatest.moment, toward)] as const);
  return range && range[1] > 0 ? { surface, range } : { surface };
}

function whyNoMoment({ units }: Wall, surface: Surface, N: number): ShearLagError {
  const [given, least, most] = [N, surface.pulled.N, surface.squashed.N].map((force) =>
    withUnit(force, units.force, 4),
  );
  return surface.carries(N)
    ? notAvailable(`N is ${given}, which leaves the section no moment capacity in this direction.`)
    : invalid(
        `N is ${given}, beyond the axial strength of the effective section. It can carry from ${least} to ${most}.`,
      );
}

/** N and a moment of the size M against the nominal strength of the effective section. */
export function strengthUnder(wall: Wall, method: Method, N: number, M: number, bending: Bending): Strength {
  const { surface, range } = momentRange(wall, method, N, bending);
  if (range && M >= range[0]) {
    const [least, greatest] = range;
    return { capacity: greatest, demand: least > 0 ? Math.max(M / greatest, least / M) : M / greatest };
  }
  // N is too large for any moment, or needs a greater one than M. M over a capacity would mislead, so the ratio is
  // that of the whole load to the point where its ray meets the surface.
  const [load, along] = [
    { N, moment: scale(bending.toward, M) },
    bending.isHeld ? bending.toward : undefined,
  ];
  const demand = Math.max(1 + 1e-6, ratioOnRay(load, surface.onRay(load, along), along));
  if (!range) return { capacity: whyNoMoment(wall, surface, N), demand };
  const [least, greatest] = range.map((moment) => withUnit(moment, wall.units.moment, 4));
  const reason = `N is ${withUnit(N, wall.units.force, 4)}, under which the section needs a moment from ${least} to ${greatest}.`;
  return { capacity: notAvailable(reason), demand };
}

/** A load case bends the wall along its direction, or against it if its moment is negative. */
export const bendingOf = (wall: Wall, loads: LoadCase): Bending => ({
  toward: scale(loads.direction, bendingSense(wall, loads) || 1),
  elevation: loads.elevation,
  side: loads.side,
  isHeld: wall.restraint === "floors",
});

/** The nominal moment of the effective section, in N·mm about the gross centroid, in the sense of the load case's bending. */
export function momentCapacity(wall: Wall, method: Method, loads: LoadCase): number {
  const { surface, range } = momentRange(wall, method, loads.N, bendingOf(wall, loads));
  if (range) return range[1];
  throw whyNoMoment(wall, surface, loads.N);
}
