import { across, advance, along, cross, distance, subtract, unit, type Point } from "../../geometry/point";
import { cachedBy } from "../../memo";
import { verticalSteel } from "../../wall/reinforcement";
import { spreadRatios } from "../../wall/steel/detailing";
import type { Bar, ConfinedZone, Member, Wall } from "../../wall/types";
import { listedDiameter, usualDiameter, steelGrade, strengthsOf } from "../materials/grades";
import { pointOn, type Plan, type PlanStrip } from "./plan";
import type { SteelGrade } from "../materials/steel";

export interface SteelLump {
  readonly area: number;
  readonly grade: SteelGrade;
  /** Of its bars, as a mean by area. */
  readonly diameter: number;
}

/** A strip of the plan with its reinforcement. */
export interface Strip extends PlanStrip {
  /** Where its two concrete points and its two lumps of vertical steel lie, as shares of the span. */
  readonly concreteAt: readonly [number, number];
  readonly steelAt: readonly [number, number];
  readonly steel: readonly [SteelLump, SteelLump];
  /** Horizontal steel and hoop legs in its plane. */
  readonly horizontalRatio: number;
  readonly hoopRatio: number;
  /** ¾·ρs·√(b″/s), of Kent and Park. */
  readonly hoopStrain: number;
  /** The share of it that lies in hoops, and their spacing. */
  readonly hoopedShare: number;
  readonly hoopSpacing: number;
}

interface Tally {
  area: number;
  yieldForce: number;
  ultimateForce: number;
  areaTimesDiameter: number;
}

/** Bond spreads a bar's hold this far each way, so that no node between two bars is left without steel. */
const BAR_REACH = 100;
const BAR_PARTS = [-0.8, -0.4, 0, 0.4, 0.8];
/** The width of a hooped core over the wall's thickness. */
const HOOPED_SHARE = 0.8;
/** Where a core's two layers of steel lie, as a share of its thickness from each face. */
const CORE_COVER = 0.2;
const GAUSS_POINT = 0.5 - 0.5 / Math.sqrt(3);

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

function leastBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.indexOf(Math.min(...scores))];
}

/** The distance from a point to a rectangle on the centre-line `start`–`end`. */
function gapTo(point: Point, start: Point, end: Point, axis: Point, thickness: number): number {
  const position = along(point, start, axis);
  const beyondEnds = position - clamp(position, 0, along(end, start, axis));
  return Math.hypot(beyondEnds, Math.max(0, Math.abs(across(point, start, axis)) - thickness / 2));
}

/** Splits a bar evenly about its own position, which keeps its lever arm. */
function spread(bar: Bar, members: readonly Member[]): Bar[] {
  const { start, end, axis, thickness } = leastBy(members, (member) =>
    gapTo(bar, member.start, member.end, member.axis, 0),
  );
  const reach = Math.max(0, Math.min(BAR_REACH, along(bar, start, axis), along(end, bar, axis)));
  const isOnCentreLine = Math.abs(across(bar, start, axis)) < thickness / 10;
  return BAR_PARTS.map((part) => ({
    ...bar,
    diameter: bar.diameter ?? listedDiameter(bar.area, isOnCentreLine, thickness),
    ...advance(bar, axis, part * reach),
    area: bar.area / BAR_PARTS.length,
  }));
}

/** How a bar is shared between the two sides of the strips that hold it. */
function sharesOf(
  bar: Bar,
  plan: Plan,
  endsOf: (strip: PlanStrip) => Point[],
): { strip: PlanStrip; shares: number[] }[] {
  const holder = leastBy(plan.strips, (strip) => {
    const [start, end] = endsOf(strip);
    const { axis, thickness } = strip;
    // A core takes what lies near it in no other strip.
    return strip.isCore
      ? Math.max(1e-6, distance(bar, start) - 2 * Math.sqrt(strip.area))
      : gapTo(bar, start, end, axis, thickness);
  });
  const [start, end] = endsOf(holder);
  if (holder.isCore) {
    const cores = plan.strips.filter((strip) => strip.isCore);
    const nearest = endsOf(leastBy(cores, (core) => distance(bar, endsOf(core)[0])))[0];
    const parts = cores.filter((core) => distance(endsOf(core)[0], nearest) < 1e-3);
    return parts.map((strip) => ({ strip, shares: [0.5 / parts.length, 0.5 / parts.length] }));
  }
  const share = clamp(along(bar, start, holder.axis) / distance(start, end), 0, 1);
  return [{ strip: holder, shares: [1 - share, share] }];
}

function lumpSteel(wall: Wall, plan: Plan): Map<PlanStrip, SteelLump[]> {
  const { members } = wall.section;
  const empty = (): Tally => ({ area: 0, yieldForce: 0, ultimateForce: 0, areaTimesDiameter: 0 });
  const tallies = new Map(plan.strips.map((strip) => [strip, [empty(), empty()]]));
  const whole = empty();
  const endsOf = cachedBy((strip: PlanStrip) => strip.filled.map((share) => pointOn(plan, strip, share)));
  const spacing = Math.min(...members.map((member) => member.thickness)) / 4;
  const smeared = verticalSteel(wall, spacing).slice(wall.bars.length);
  for (const bar of [...wall.bars.flatMap((each) => spread(each, members)), ...smeared]) {
    const { fy, fu } = strengthsOf(wall, bar);
    const holders = sharesOf(bar, plan, endsOf);
    const diameter = bar.diameter ?? usualDiameter(holders[0].strip.thickness);
    const addTo = (tally: Tally, share: number): void => {
      tally.area += share * bar.area;
      tally.yieldForce += share * bar.area * fy;
      tally.ultimateForce += share * bar.area * fu;
      tally.areaTimesDiameter += share * bar.area * diameter;
    };
    addTo(whole, 1);
    for (const { strip, shares } of holders) {
      tallies.get(strip)?.forEach((tally, side) => addTo(tally, shares[side]));
    }
  }
  const lump = (tally: Tally): SteelLump => {
    const { area, yieldForce, ultimateForce, areaTimesDiameter } = tally.area > 0 ? tally : whole;
    return {
      area: tally.area,
      grade: steelGrade(wall, yieldForce / area, ultimateForce / area),
      diameter: areaTimesDiameter / area,
    };
  };
  return new Map([...tallies].map(([strip, sides]) => [strip, sides.map(lump)]));
}

/** The share of a strip's concrete that lies in a confined zone. */
function confinedShare(zone: ConfinedZone, plan: Plan, strip: PlanStrip): number {
  const { axis, thickness } = strip;
  const [start, end] = strip.filled.map((share) => pointOn(plan, strip, share));
  const zoneAxis = unit(subtract(zone.end, zone.start));
  if (strip.isCore)
    return gapTo(start, zone.start, zone.end, zoneAxis, 0) <= 0.5 * Math.min(thickness, 2 * strip.span)
      ? 1
      : 0;
  if (Math.abs(cross(zoneAxis, axis)) > 0.1 || Math.abs(across(start, zone.start, zoneAxis)) > thickness / 2)
    return 0;
  const length = distance(start, end);
  const [from, to] = [zone.start, zone.end].map((tip) => clamp(along(tip, start, axis), 0, length));
  return Math.abs(to - from) / length;
}

function hoopsOf(
  wall: Wall,
  plan: Plan,
  strip: PlanStrip,
): Pick<Strip, "hoopRatio" | "hoopStrain" | "hoopedShare" | "hoopSpacing"> {
  const hoopedWidth = HOOPED_SHARE * (strip.isCore ? 2 * strip.span : strip.thickness);
  let [hoopRatio, hoopStrain, unclaimed] = [0, 0, 1];
  let hoopSpacing: number | undefined;
  // Where zones overlap, the heavier hoops count.
  for (const zone of [...wall.confined].sort((a, b) => b.hoopRatio - a.hoopRatio)) {
    const share = Math.min(unclaimed, confinedShare(zone, plan, strip));
    if (share === 0 || zone.hoopRatio === 0) continue;
    hoopSpacing ??= zone.hoopSpacing;
    unclaimed -= share;
    hoopRatio += share * zone.hoopRatio;
    hoopStrain += share * 0.75 * zone.hoopRatio * Math.sqrt(hoopedWidth / (zone.hoopSpacing ?? hoopedWidth));
  }
  return {
    hoopRatio,
    hoopStrain,
    hoopedShare: 1 - unclaimed,
    hoopSpacing: hoopSpacing ?? HOOPED_SHARE * strip.thickness,
  };
}

export function reinforcedStrips(wall: Wall, plan: Plan): Strip[] {
  return [...lumpSteel(wall, plan)].map(([strip, [first, second]]) => {
    // A core reaches as far behind its junction as in front, and so resists bending with the web.
    const [from, to] = strip.isCore ? [strip.filled[0] - 1, strip.filled[0] + 1] : strip.filled;
    const cover = strip.isCore ? CORE_COVER * (to - from) : 0;
    const hoops = hoopsOf(wall, plan, strip);
    // Half of the hoops' volume runs in the strip's plane. A core holds its area in half of its real length.
    const webShare = strip.isCore ? (strip.thickness * strip.span) / strip.area : 1;
    // An object that starts with a spread gets a shape of its own in V8, and every step reads these.
    return {
      steel: [first, second],
      ...strip,
      ...hoops,
      concreteAt: [from + GAUSS_POINT * (to - from), to - GAUSS_POINT * (to - from)],
      steelAt: [from + cover, to - cover],
      horizontalRatio:
        spreadRatios(wall, strip.thickness).rhoh * webShare + hoops.hoopRatio / (strip.isCore ? 4 : 2),
    };
  });
}
