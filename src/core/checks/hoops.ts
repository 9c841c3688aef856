import { lengthOf } from "../wall/spans";
import type { ConfinedZone, Hoops } from "../wall/types";
import { memberAt } from "../wall/steel/zones";
import { midpoint } from "../geometry/point";
import { lacking, type Finding } from "./finding";
import { stretchAt, type End } from "./webs";
import { steelBetween } from "./webSteel";
import type { Source } from "./working";

/** The hoops of a boundary zone, with what they enclose. */
export interface Cage {
  readonly hoops: Hoops;
  /** Of the concrete. */
  readonly length: number;
  readonly thickness: number;
  readonly cover: number;
  /** Of the thinnest vertical bar. */
  readonly barDiameter: number;
  readonly fy: number;
  readonly fyh: number;
  /** Across the thickness. */
  readonly legs: number;
}

/** Absent where the zone's bars or hoops are given only as ratios. */
function cageOf(end: End, zone: ConfinedZone): Cage | undefined {
  const { cut } = end.web;
  const length = lengthOf(zone);
  const steel = steelBetween(end.web, stretchAt(end, length));
  const diameters = steel.bars
    .filter((bar) => cut.bars.includes(bar))
    .map(({ diameter, area }) => diameter ?? 2 * Math.sqrt(area / Math.PI));
  const barDiameter = zone.ends?.diameter ?? Math.min(...diameters);
  if (!zone.hoops || barDiameter === Infinity) return undefined;
  const thickness =
    memberAt(cut.section, zone, midpoint(zone.start, zone.end))?.thickness ?? end.web.thickness;
  const { hoops } = zone;
  return {
    hoops,
    length,
    thickness,
    cover: cut.detailing.cover,
    barDiameter,
    fy: steel.fy,
    fyh: cut.steel.fyh ?? steel.fy,
    legs: hoops.legs,
  };
}

/** No ties are closer than this, in mm. */
const CLOSEST_TIES = 50;

/**
 * Checks a zone's hoops. Where their notation gives no number of legs, a check passes if a plain hoop would do,
 * fails if no ties could help, and otherwise asks for the legs.
 */
export function checkCage(
  end: End,
  zone: ConfinedZone,
  name: string,
  source: Source,
  check: (cage: Cage) => Finding[],
): Finding[] {
  const cage = cageOf(end, zone);
  if (!cage)
    return [
      lacking(
        name,
        source,
        "Needs the boundary's bars and hoops in place of their ratios, as in ends=8T25; hoops=10@100 4 legs.",
      ),
    ];
  const findings = check(cage);
  if (cage.hoops.hasLegs) return findings;
  const pairs = zone.ends ? Math.floor(zone.ends.count / 2) : Math.floor(cage.length / CLOSEST_TIES);
  const tied = check({ ...cage, legs: Math.max(2, pairs) });
  return findings.map((finding, i) => {
    if (finding.status !== "FAIL") return finding;
    return tied[i].status === "FAIL"
      ? {
          ...tied[i],
          notes: [
            ...tied[i].notes,
            ...(tied[i].ratio === finding.ratio ? [] : ["This is with a tie at every pair of bars."]),
          ],
        }
      : lacking(
          finding.check,
          finding.source,
          "A plain hoop is not enough. Needs the number of legs across the wall, as in hoops=10@100 4 legs.",
        );
  });
}
