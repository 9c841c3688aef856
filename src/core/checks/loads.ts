import type { LateralLoad } from "../elastic/lateralLoad";
import { invalid, ShearLagError } from "../errors";
import { MODE_SHAPE, type Station } from "../forces/envelopes";
import type { LocatedLoads } from "../forces/locateLoads";
import type { ForceRow, Label } from "../forces/readForces";
import { advance, subtract, type Point } from "../geometry/point";
import { cachedBy } from "../memo";
import type { Load } from "../strength/surface";
import { visitSections } from "../tables/sections";
import { fold, listOf, show } from "../text/words";
import { changesOf, justInside, wallAt } from "../wall/levels/cut";
import { stagesOf } from "../wall/levels/stages";
import type { Wall } from "../wall/types";
import type { CheckOptions } from "./options";

/** Forces that one section must carry together: a row, or one corner of an envelope. */
export interface SectionLoad extends Load {
  readonly shear: Point;
  /** About the centroid. It has no sign unless the station's forces are concurrent. */
  readonly torque: number;
  /** Just inside its section: see `justInside`. */
  readonly elevation: number;
  readonly station: Station;
  readonly row: ForceRow;
  /** Such as "greatest P, least M3"; empty for a plain row. */
  readonly corner: string;
  readonly isSeismic: boolean;
  readonly lateral: LateralLoad;
}

export interface GatheredLoads {
  readonly loads: readonly SectionLoad[];
  /** Why some rows could not be checked. */
  readonly faults: readonly ShearLagError[];
}

function seismicTest({ table }: LocatedLoads, { seismic }: CheckOptions): (row: ForceRow) => boolean {
  if (!seismic) return () => true;
  const holds = (name: Label, part: string): boolean => fold(String(name)).includes(fold(part));
  const names = [...new Set(table.rows.map(({ labels }) => labels.case))];
  // The cases that a misspelt part stands for would lose their factor on shear.
  const unmatched = seismic.filter((part) => !names.some((name) => holds(name, part)));
  const named = new Set(names.filter((name) => seismic.some((part) => holds(name, part))));
  if (named.size > 0 && unmatched.length === 0) return ({ labels }) => named.has(labels.case);
  throw invalid(
    `seismic has ${listOf(unmatched.map(show), "and") || "no name"}, but no case has that in its name. Correct it, or omit it.`,
  );
}

const torqueOf = ({ least, greatest }: Station): number =>
  least === greatest ? (least.T ?? 0) : Math.max(Math.abs(least.T ?? 0), Math.abs(greatest.T ?? 0));

/** A table gives a storey's ends, but its weakest section may be between them, beside a window or under a lintel. */
function besideOpenings(wall: Wall): (load: SectionLoad) => SectionLoad[] {
  const levelsFor = cachedBy((elevation: number): number[] => {
    const spans = wall.storeys.length > 0 ? wall.storeys : stagesOf(wall);
    const { bottom, top } = spans.find((span) => elevation < span.top) ?? spans[spans.length - 1];
    return changesOf(wall).flatMap((from, i, levels) => {
      const to = levels[i + 1];
      const isOther = from >= bottom && to <= top && !(from <= elevation && elevation < to);
      if (!isOther || !wallAt(wall, from).cutFrom) return [];
      return from > elevation ? from : justInside(wall, to, "below");
    });
  });
  return (load) =>
    levelsFor(load.elevation).map((elevation) => {
      const [here, there] = [load.elevation, elevation].map((each) => wallAt(wall, each).section.centroid);
      const moment = advance(load.moment, subtract(here, there), load.N);
      // An envelope's shear need not act with its moment, so it cannot be relied on to lower it.
      const rise = load.station.least === load.station.greatest ? elevation - load.elevation : 0;
      return { ...load, elevation, moment: advance(moment, load.shear, -rise) };
    });
}

/** Every load that the wall's rows stand for. */
export function gatherLoads(wall: Wall, located: LocatedLoads, options: CheckOptions): GatheredLoads {
  const { table } = located;
  const isSeismic = seismicTest(located, options);
  const loads: SectionLoad[] = [];
  const faults = [...located.faults.values()].filter((fault) => fault !== MODE_SHAPE);
  visitSections(wall, table, located, options.direction, (station, corners) => {
    if (corners instanceof ShearLagError) return void faults.push(corners);
    const row = table.rows[station.rows[0]];
    if (station.reading === "half")
      faults.push(invalid(`Row ${row.line} is half an envelope. Add its other Max or Min row.`));
    const elevation = justInside(wall, station.elevation, station.isTop ? "below" : "above");
    for (const { name, section } of corners) {
      loads.push({
        N: section.loads.N,
        moment: section.moment,
        shear: section.shear,
        torque: torqueOf(station),
        elevation,
        station,
        row,
        corner: name,
        isSeismic: isSeismic(row),
        lateral: section.load,
      });
    }
  });
  return {
    loads: wall.openings.length > 0 ? loads.concat(loads.flatMap(besideOpenings(wall))) : loads,
    faults,
  };
}

/** The item with the highest `measure`; the first of them on a tie. */
export function highest<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  let [best, most] = [items[0], -Infinity];
  for (const item of items) {
    const value = measure(item);
    if (value > most) [best, most] = [item, value];
  }
  return best;
}
