import { dot, length, scale, unit } from "../geometry/point";
import { rounded } from "../text/numbers";
import type { Direction } from "../wall/direction";
import type { Context } from "./context";
import { lacking, type Finding } from "./finding";
import { checkFlexure } from "./flexure";
import { highest } from "./loads";

/** If the greatest moment one way is below this share of the greatest the other way, the table lists only the other. */
const ABSENT = 0.2;

/**
 * An earthquake acts both ways, but a table may list only one. The sense is 1 if it has loads along `toward`, and −1 if
 * the loads against it must stand in for them. `greatest` is their greatest moment.
 */
export function senseToward({ critical }: Context, toward: Direction): { sense: number; greatest: number } {
  const [ahead, behind] = [1, -1].map((sense) =>
    critical.reduce((most, { moment }) => Math.max(most, sense * dot(moment, toward)), 0),
  );
  return ahead >= ABSENT * behind ? { sense: 1, greatest: ahead } : { sense: -1, greatest: behind };
}

/** A ductile wall whose table has its earthquake one way only cannot pass while the other way would fail it. */
export function checkReversal(context: Context, [flexure]: readonly Finding[]): Finding[] {
  const { options, critical, groups } = context;
  if (!options.isDuctile || critical.length === 0 || flexure?.status !== "pass") return [];
  const { moment } = highest(critical, (load) => length(load.moment));
  if (length(moment) === 0 || senseToward(context, unit(scale(moment, -1))).sense > 0) return [];
  const loads = critical.map((load) => ({ ...load, moment: scale(load.moment, -1) }));
  const [{ status, ratio = 0 }] = checkFlexure({ ...context, groups: [{ ...groups[0], loads }] });
  const note = `The table has the earthquake in one sense only. Reversed, with the same N, its ratio in flexure is ${rounded(ratio, 3)}. Add the cases for the other sense.`;
  return status === "FAIL" ? [lacking("Earthquake reversed", undefined, note)] : [];
}
