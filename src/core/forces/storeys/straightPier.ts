import { invalid } from "../../errors";
import { rounded } from "../../text/numbers";
import { show } from "../../text/words";
import type { PlateEntry, StepEntry } from "../../wall/description";
import type { StoreyRecord } from "../readCompanions";
import { SAME_LEVEL } from "./spans";

// A section table gives a pier's extent along axis 2, and its area over that. Only a straight pier can be drawn from them.

/** One storey of a straight pier, in mm. */
export interface StraightStorey {
  readonly record: StoreyRecord;
  readonly height: number;
  readonly width: number;
  readonly thickness: number;
}

const SAME_SIZE = 0.01;

/** Walls are built in steps of 5 mm or half an inch, and the mean of several legs seldom falls on one. */
const isRound = (thickness: number): boolean =>
  [5, 12.7].some((step) => Math.abs(thickness - step * Math.round(thickness / step)) < 0.11);

function sizeOf(
  record: StoreyRecord,
  defined?: readonly number[],
): Pick<StraightStorey, "width" | "thickness"> {
  const { story, widthBottom: width, thicknessBottom: thickness, panels, frames } = record;
  const fault = (text: string): Error => invalid(`In ${show(story)} ${text}.`);
  if (!width || !thickness || width < 0 || thickness < 0) throw fault("it has no width or thickness");
  if (frames) throw fault("it includes columns, whose sizes the table does not give");
  const { widthTop = width, thicknessTop = thickness } = record;
  const size = (...sides: number[]): string => `${sides.map((side) => rounded(side)).join(" by ")} mm`;
  if (Math.max(Math.abs(widthTop / width - 1), Math.abs(thicknessTop / thickness - 1)) > SAME_SIZE)
    throw fault(
      `it is ${size(width, thickness)} at the bottom, but ${size(widthTop, thicknessTop)} at the top`,
    );
  const isOneThickness = defined?.some((each) => Math.abs(each - thickness) < 0.5) ?? isRound(thickness);
  if (panels !== 1 && !isOneThickness)
    throw fault(
      `it is ${size(width, thickness)}, and ${defined ? "no wall of the model has that thickness" : "that is no usual thickness"}, so it has several legs, thicknesses or pieces`,
    );
  return { width, thickness };
}

/** One pier's storeys from the base up, or the reason why it is no straight wall. `defined` are the model's thicknesses. */
export function straightStoreys(
  records: readonly StoreyRecord[],
  defined?: readonly number[],
): StraightStorey[] {
  const upward = [...records].sort((a, b) => (a.bottom ?? 0) - (b.bottom ?? 0));
  return upward.map((record, i) => {
    const { story, bottom, top } = record;
    if (bottom === undefined || top === undefined)
      throw invalid(`The table gives no CG Bottom Z and CG Top Z for ${show(story)}.`);
    const size = sizeOf(record, defined);
    const floor = upward[i - 1]?.top ?? bottom;
    if (Math.abs(bottom - floor) > SAME_LEVEL)
      throw invalid(
        `It ends at ${rounded(floor)} mm in ${show(upward[i - 1].story)}, but starts at ${rounded(bottom)} mm in ${show(story)}, and the table does not show what lies between.`,
      );
    return { record, height: Number((top - floor).toFixed(3)), ...size };
  });
}

/** The keys of a wall with these storeys: `keysOf` at the base, and again wherever they change. */
export function steppedKeys<Keys extends { readonly plates: readonly PlateEntry[] }>(
  storeys: readonly StraightStorey[],
  unit: number,
  keysOf: (storey: StraightStorey) => Keys,
): Keys & { storeys: { height: number; name: string }[]; above: StepEntry[] } {
  const keys = storeys.map(keysOf);
  const above = keys.flatMap((own, i) => {
    if (i === 0 || JSON.stringify(own) === JSON.stringify(keys[i - 1])) return [];
    const elevation = storeys.slice(0, i).reduce((sum, { height }) => sum + height, 0);
    return [{ elevation: Number(elevation.toFixed(3)) / unit, values: {}, ...own }];
  });
  return {
    ...keys[0],
    storeys: storeys.map(({ record, height }) => ({ height: height / unit, name: record.story })),
    above,
  };
}
