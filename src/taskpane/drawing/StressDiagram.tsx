import type { ReactElement } from "react";
import type { Study } from "../../core/width/sweep";
import {
  add,
  advance,
  along,
  leftOf,
  midpoint,
  scale,
  subtract,
  type Point,
} from "../../core/geometry/point";
import { rounded } from "../../core/text/numbers";
import type { Member } from "../../core/wall/types";
import { withUnit, type Unit } from "../../core/wall/units";
import { cutOf, type StressSample } from "../../functions/jobs/study/questions";
import { answerTo } from "../results/answers";
import { INK } from "../ui/ink";
import { Label, pathOf } from "./svg";
import { flipped, toScreen, type View } from "../../drawing/view";

/** The length in pixels of the largest stress. */
export const ORDINATE = 44;
export const FILL_OPACITY = 0.22;
export const PLANE_DASH = "4 2";

interface Ordinate {
  /** On the centre-line, on the screen. */
  readonly foot: Point;
  readonly value: number;
}

interface DiagramProps {
  readonly study: Study;
  readonly view: View;
}

/** The side on which tension is drawn, chosen so that most of the diagram lies away from the centroid. */
function tensionSide({ start, end, axis }: Member, samples: readonly StressSample[], centroid: Point): Point {
  const offset = along(midpoint(start, end), centroid, leftOf(axis));
  const total = samples.reduce((sum, { stress }) => sum + stress, 0);
  return scale(leftOf(axis), (offset < -1e-3 ? -1 : 1) * (total < 0 ? -1 : 1));
}

/** Puts an ordinate of no length wherever the sign changes. */
function withCrossings(ordinates: readonly Ordinate[]): Ordinate[] {
  return ordinates.flatMap((here, i) => {
    const next = ordinates[i + 1];
    if (!next || here.value * next.value >= 0) return [here];
    const share = here.value / (here.value - next.value);
    return [here, { value: 0, foot: add(here.foot, scale(subtract(next.foot, here.foot), share)) }];
  });
}

function stretchesOfSign(ordinates: readonly Ordinate[], sign: number): Ordinate[][] {
  const stretches: Ordinate[][] = [[]];
  for (const ordinate of withCrossings(ordinates)) {
    if (sign * ordinate.value >= 0) stretches[stretches.length - 1].push(ordinate);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.some(({ value }) => value !== 0));
}

const largestStress = (study: Study): number =>
  Math.max(
    ...answerTo(study, "stresses")
      .flat()
      .map(({ stress, plane }) => Math.max(Math.abs(stress), Math.abs(plane))),
  );

/** The outlines of one sign of one stress. They stand on the plate's face, which leaves the concrete in view. */
function outlinesOf({ study, view }: DiagramProps, key: "stress" | "plane", sign: number): string {
  const { members, centroid } = cutOf(study).section;
  const pixels = ORDINATE / largestStress(study);
  const outlines = answerTo(study, "stresses").flatMap((samples, i) => {
    const outward = scale(flipped(tensionSide(members[i], samples, centroid)), sign);
    const toFace = (members[i].thickness / 2) * view.scale;
    const ordinates = samples.map((sample) => ({ foot: toScreen(view, sample.point), value: sample[key] }));
    return stretchesOfSign(ordinates, sign).map((stretch) =>
      [{ ...stretch[0], value: 0 }, ...stretch, { ...stretch[stretch.length - 1], value: 0 }].map(
        ({ foot, value }) => advance(foot, outward, toFace + Math.abs(value) * pixels),
      ),
    );
  });
  return outlines.map(pathOf).join("");
}

/** The stress along each plate, drawn square to it, against plane sections. */
export function StressDiagram(props: DiagramProps): ReactElement | null {
  if (!(largestStress(props.study) > 0)) return null;
  const area = (sign: number, ink: string): ReactElement => (
    <path
      d={outlinesOf(props, "stress", sign)}
      fill={ink}
      fillOpacity={FILL_OPACITY}
      stroke={ink}
      strokeWidth={1.5}
    />
  );
  const planes = outlinesOf(props, "plane", -1) + outlinesOf(props, "plane", 1);
  return (
    <g data-layer="stress" strokeLinejoin="round">
      {area(-1, INK.compression)}
      {area(1, INK.tension)}
      <path d={planes} fill="none" stroke={INK.text} strokeDasharray={PLANE_DASH} />
    </g>
  );
}

/** The largest round stress, in MPa, that is at most `most`. */
function roundStress(most: number, { size }: Unit): number {
  const power = 10 ** Math.floor(Math.log10(most / size));
  return ([5, 2].find((step) => step * power * size <= most) ?? 1) * power * size;
}

/** A scale bar, and the junction's stress. The extremes go unlabelled: at the base's corners they are singular. */
export function StressKey({ study, view }: DiagramProps): ReactElement | null {
  const largest = largestStress(study);
  if (!(largest > 0)) return null;
  const unit = study.wall.units.stress;
  const bar = roundStress(largest, unit);
  const [right, y] = [view.width - 8, view.height - 10];
  const left = right - (ORDINATE * bar) / largest;
  const { stress } = answerTo(study, "junction");
  return (
    <g>
      <path d={`M${left} ${y - 3}v6m0 -3H${right}m0 -3v6`} fill="none" stroke={INK.muted} />
      <Label at={{ x: left - 5, y }} textAnchor="end" fill={INK.muted}>
        {withUnit(bar, unit)}
      </Label>
      {stress !== undefined && (
        <Label at={{ x: right, y: 11 }} textAnchor="end">
          {`At the junction: ${rounded(stress / unit.size, 3).replace("-", "−")} ${unit.label}`}
        </Label>
      )}
    </g>
  );
}
