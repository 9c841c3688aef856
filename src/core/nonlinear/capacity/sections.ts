import { ramp } from "../../algebra/ramp";
import { along, dot, type Point } from "../../geometry/point";
import { extent } from "../../geometry/polygon";
import { spreadRatios } from "../../wall/steel/detailing";
import { concreteGrade, horizontalGrade } from "../materials/grades";
import { actionsAt } from "../mesh/floors";
import { panelsOf, type Model, type Row } from "../mesh/model";
import { depthAlong, middleOf, type Plan } from "../mesh/plan";
import { untiedShare } from "../mesh/softening";
import type { CriticalSection } from "../types";
import { zoneOf } from "./compressionZone";

/** The area of the plates along the load, and the yield force of their horizontal steel over the same length. */
function webOf(
  plan: Plan,
  row: Row,
  direction: Point,
  heightOverDepth: number,
): Pick<CriticalSection, "webArea" | "webSteelForce" | "webVerticalForce" | "untied"> {
  const { cut } = row;
  const plates = cut.section.members.map(({ outline, start, axis, thickness }) => {
    const [from, to] = extent(outline, start, axis);
    return { length: (to - from) * dot(axis, direction) ** 2, thickness };
  });
  // A thickened end adds nothing to the web.
  const longest = plates.reduce((a, b) => (b.length > a.length ? b : a));
  let [webArea, steelArea] = [0, 0];
  for (const plate of plates) {
    const thickness = Math.min(plate.thickness, longest.thickness);
    webArea += plate.length * thickness;
    steelArea += plate.length * thickness * spreadRatios(cut, thickness).rhoh;
  }
  const vertical = middleSteelOf(plan, row, direction);
  return {
    webArea,
    webSteelForce: steelArea * horizontalGrade(cut).fy,
    webVerticalForce: vertical.stress * webArea,
    untied: untiedShare(steelArea / webArea, vertical.ratio, heightOverDepth),
  };
}

/** The vertical steel in the middle half of a section's depth, in plates along the load: its ratio, and that times its fy. */
function middleSteelOf(plan: Plan, row: Row, direction: Point): { ratio: number; stress: number } {
  const { section } = row.cut;
  const corners = section.pieces.flatMap((piece) => piece.outline);
  const [back, front] = extent(corners, section.centroid, direction);
  let [concrete, area, force] = [0, 0, 0];
  for (const { strip } of panelsOf(row)) {
    const offset = along(middleOf(plan, strip), section.centroid, direction) - (back + front) / 2;
    const weight = dot(strip.axis, direction) ** 2 * ramp(Math.abs(offset) / (front - back), 0.35, 0.15);
    concrete += weight * strip.area;
    for (const lump of strip.steel) {
      area += weight * lump.area;
      force += weight * lump.area * lump.grade.fy;
    }
  }
  return concrete > 0 ? { ratio: area / concrete, stress: force / concrete } : { ratio: 0, stress: 0 };
}

function steelOf(row: Row): Pick<CriticalSection, "yieldForce" | "yieldStrain" | "ultimateStrain"> {
  const lumps = panelsOf(row).flatMap(({ strip }) => strip.steel);
  const area = lumps.reduce((sum, lump) => sum + lump.area, 0);
  const yieldForce = lumps.reduce((sum, lump) => sum + lump.area * lump.grade.fy, 0);
  const { Es, esu } = lumps[0].grade;
  return { yieldForce, yieldStrain: yieldForce / area / Es, ultimateStrain: esu };
}

/** The top's drift when the base has a curvature of 2εy over its depth (Priestley 2003). */
function yieldDriftOf({ wall: { height }, floors, rows, depth }: Model): number {
  const deflection = floors.reduce(
    (sum, { elevation: z, shear }) => sum + (shear * z * z * (3 * height - z)) / 6,
    0,
  );
  const curvature = (2 * steelOf(rows[0]).yieldStrain) / depth;
  return (curvature * deflection) / actionsAt(floors, 0).moment / height;
}

/** How much the most strained steel of a row has lengthened beyond yield. */
function plasticStretch(row: Row): number {
  let most = 0;
  for (const { vertical, strip } of panelsOf(row)) {
    vertical.forEach((bar, side) => {
      if (strip.steel[side].area > 0) most = Math.max(most, bar.strain - bar.yieldStrain);
    });
  }
  return most * (row.top - row.bottom);
}

/** Reads the places where a wall may hinge: the base, and each change of section. */
export class SectionGauge {
  private readonly places;
  private greatestShear = 0;
  private lastDrift = 0;
  /** As they were at the greatest shear so far. */
  private zones: ReturnType<typeof zoneOf>[] = [];

  constructor(
    private readonly model: Model,
    axialLoad: number,
  ) {
    const { plan, rows, floors, direction, wall } = model;
    const yieldDrift = yieldDriftOf(model);
    this.places = rows
      .filter((row, k) => row.cut !== rows[k - 1]?.cut)
      .map((row) => {
        const elevation = row.bottom;
        const { shear, moment } = actionsAt(floors, elevation);
        const weight = floors.reduce(
          (sum, floor) => sum + (floor.elevation > elevation ? floor.weight : 0),
          0,
        );
        const storey = wall.storeys.find(({ top }) => top > elevation) ?? { bottom: 0, top: wall.height };
        const depth = depthAlong(row.cut.section, direction);
        const fixed = {
          depth,
          area: row.cut.section.area,
          fc: concreteGrade(row.cut).fc,
          axialLoad: weight * axialLoad,
          shearSpan: moment / shear,
          clearHeight: storey.top - storey.bottom,
          yieldDrift,
          ...webOf(plan, row, direction, moment / shear / depth),
          ...steelOf(row),
        };
        return { row, shear, fixed };
      });
  }

  /** After a step of a pushover, in which the top has moved along `heading`. */
  read(drift: number, baseShear: number, heading: Point): CriticalSection[] {
    const { plan, wall } = this.model;
    const slope = Math.max(0, Math.abs(baseShear) - this.greatestShear) / Math.abs(drift - this.lastDrift);
    this.lastDrift = drift;
    if (Math.abs(baseShear) >= this.greatestShear) {
      this.greatestShear = Math.abs(baseShear);
      this.zones = this.places.map(({ row }) => zoneOf(plan, row, heading));
    }
    const shares = this.hingeShares();
    return this.places.map(({ row, shear, fixed }, k) => ({
      ...fixed,
      ...this.zones[k],
      shear: shear * this.greatestShear,
      shearSlope: shear * slope,
      driftPerRotation: (1 - row.bottom / wall.height) / shares[k],
    }));
  }

  /** The yielding within a depth of each place, over that of the place with most. Until any yields, the base has it all. */
  private hingeShares(): number[] {
    const { rows, depth } = this.model;
    if (this.places.length === 1) return [1];
    const stretches = rows.map(plasticStretch);
    const near = this.places.map(({ row: { bottom } }) =>
      rows.reduce((sum, row, k) => sum + (Math.abs(row.bottom - bottom) < depth ? stretches[k] : 0), 0),
    );
    const most = Math.max(...near);
    return near.map((stretch, k) => (most > 0 ? stretch / most : Number(k === 0)));
  }
}
