import { type Comparison } from "../../core/width/compare";
import { selectedFlange } from "../../core/width/effectiveWidth";
import { CLOSED_FORM, ELASTIC, FULL, METHODS, type Method } from "../../core/width/methods";
import { dimensionlessCurves, type Sensitivity } from "../../core/width/sensitivity";
import type { Study, SweepParameter } from "../../core/width/sweep";
import { notAvailable, ShearLagError } from "../../core/errors";
import { along } from "../../core/geometry/point";
import { perObject } from "../../core/memo";
import { rounded } from "../../core/text/numbers";
import { isNumberKey, NUMBER_KEYS } from "../../core/wall/keys";
import { isPrism } from "../../core/wall/levels/stages";
import type { Flange } from "../../core/wall/types";
import { cutOf, stressesAlong, widthsUp } from "../../functions/jobs/study/questions";
import type { BarChartData, LineChartData, Pair, Series } from "../charts/types";
import { INK } from "../ui/ink";
import { widthOf } from "./analysis";
import { answerTo } from "./answers";
import { codesSummary, figure, placeOf } from "./wording";

// Each function here turns a study into the data of one chart, in the wall's units.

export const STYLES = [
  { ink: INK.accent },
  { ink: INK.second, dash: "7 3" },
  { ink: INK.third, dash: "2 2" },
  { ink: INK.fourth, dash: "8 3 2 3" },
] as const;

const STRESS_INTERVALS = 80;
const LOAD_LABELS: Record<string, string> = { N: "Axial force", V: "Base shear", elevation: "Elevation" };

export const widthLabel = ({ wall }: Study): string => `Effective width (${wall.units.length.label})`;

export const flangeOf = ({ wall, loads, flange }: Study): Flange =>
  selectedFlange(wall, loads, flange).flange;

export const comparisonOf = perObject((study: Study): Comparison[] =>
  answerTo(study, "comparison").map((row) => ({ ...row, method: METHODS[row.method] })),
);

/** The elastic width and that by `rule`, the chosen code's, stand out. */
export function comparisonChart(study: Study, rule?: Method): BarChartData {
  const rows = comparisonOf(study);
  const bars = rows.map(({ method, result }) => {
    const value = result instanceof ShearLagError ? undefined : result.width;
    const text = value === undefined ? "n/a" : figure(value, study.wall.units.length);
    return { label: method.name, value, text, isMain: method === ELASTIC || method.name === rule?.name };
  });
  return {
    title: `Effective width of “${flangeOf(study).name}” ${placeOf(study)}`,
    altText: `Effective width by each method. ${codesSummary(rows)}`,
    axisLabel: widthLabel(study),
    bars,
    reference: bars.find(({ label }) => label === ELASTIC.name)?.value,
  };
}

/** The stress along one run of plates, with shear lag and without. */
export function stressChart(study: Study, flange: Flange): LineChartData {
  const { units } = study.wall;
  const { section, plates } = cutOf(study);
  // `flange` is the stage's own, which openings may have cut into several members.
  const runs = section.members.flatMap((member, index) => {
    if (!member.plates.some((plate) => flange.plates.includes(plates[plate].source ?? plate))) return [];
    const run = isPrism(study.wall)
      ? stressesAlong(study, member, STRESS_INTERVALS)
      : answerTo(study, "stresses")[index];
    return run.map((sample) => ({
      ...sample,
      index,
      position: along(sample.point, flange.origin, flange.axis),
    }));
  });
  const samples = runs.sort((a, b) => a.position - b.position);
  if (samples.length === 0)
    throw notAvailable(`An opening takes all of “${flange.name}” ${placeOf(study)}. Choose another plate.`);
  const curve = (key: "stress" | "plane"): (Pair | undefined)[] =>
    samples.flatMap((sample, i) => {
      const point: Pair = [sample.position / units.length.size, sample[key] / units.stress.size];
      const last = samples[i - 1];
      const isAfterOpening =
        !isPrism(study.wall) && last && last.index !== sample.index && sample.position - last.position > 1;
      return isAfterOpening ? [undefined, point] : [point];
    });
  const [x, y] = [flange.origin.x, flange.origin.y].map((value) =>
    figure(Number(value.toFixed(3)), units.length),
  );
  const stresses = samples.map(({ stress }) => stress);
  const [least, most] = [Math.min(...stresses), Math.max(...stresses)].map((each) =>
    figure(each, units.stress),
  );
  return {
    title: `Vertical stress along “${flange.name}” ${placeOf(study)}`,
    altText: `The stress along ${flange.name} runs from ${least} to ${most} ${units.stress.label}, tension positive.`,
    x: { label: `Distance (${units.length.label}) from x = ${x}, y = ${y}`, includes: [0], isTight: true },
    y: { label: `Stress (${units.stress.label})`, includes: [0] },
    series: [
      { label: "With shear lag", points: curve("stress"), ink: INK.accent },
      { label: "Plane sections", points: curve("plane"), ink: INK.text, dash: "4 2" },
    ],
  };
}

export function heightChart(study: Study, rule?: Method): LineChartData {
  const { wall, loads } = study;
  const { size, label } = wall.units.length;
  const curve = (method: Method): Series["points"] =>
    (method === ELASTIC ? answerTo(study, "heights") : widthsUp(study, method)).map(({ width, elevation }) =>
      width === undefined ? undefined : [width / size, elevation / size],
    );
  const series = [
    ...[ELASTIC, ...(rule ? [rule] : []), CLOSED_FORM].map((method, i) => ({
      label: method.name,
      points: curve(method),
      ...STYLES[i],
    })),
    { label: "real width", points: curve(FULL), ink: INK.rule },
  ];
  const here = widthOf(study);
  const marks =
    here instanceof ShearLagError
      ? []
      : [
          {
            label: figure(here.width, wall.units.length),
            at: [here.width / size, loads.elevation / size] as const,
          },
        ];
  return {
    title: `Effective width of “${flangeOf(study).name}” up the height`,
    altText: `Effective width against elevation, by the elastic method${rule ? ` and by ${rule.name}` : ""}.`,
    x: { label: widthLabel(study), includes: [0] },
    y: { label: `Elevation (${label})`, isTight: true },
    series: series.filter(({ points }) => points.some(Boolean)),
    marks,
  };
}

export const parameterLabel = (parameter: SweepParameter): string =>
  isNumberKey(parameter) ? NUMBER_KEYS[parameter].label : LOAD_LABELS[parameter];

export function influenceChart({ wall }: Study, ranked: readonly Sensitivity[]): BarChartData {
  const bars = ranked.map(({ parameter, influence }) => ({
    label: parameterLabel(parameter),
    value: influence,
    text: rounded(Number(influence.toFixed(3)), 3),
  }));
  return {
    title: "Influence on the effective width",
    altText: `Influence on the width, greatest first: ${bars.map(({ label, text }) => `${label} ${text}`).join(", ")}.`,
    axisLabel: `Change in width over the range (${wall.units.length.label})`,
    bars,
  };
}

export function dimensionlessChart(study: Study): LineChartData {
  const { wall, loads } = study;
  if (!isPrism(wall))
    throw notAvailable(
      "This chart stretches one section to other heights, so it cannot take a wall with storeys, openings or steps. See “Width up the height” instead.",
    );
  const here = widthOf(study);
  const isOnChart = !(here instanceof ShearLagError) && loads.elevation === 0 && loads.M === undefined;
  const length = flangeOf(study).width;
  return {
    title: "Width over flange length, at the base",
    altText:
      "Effective width over flange length, against height over flange length, for several values of N/V.",
    x: { label: "Height / flange length", includes: [0, ...(isOnChart ? [wall.height / length] : [])] },
    y: { label: "Width / flange length", includes: [0, 1] },
    series: dimensionlessCurves(study).map(({ axialOverShear, points }, i) => ({
      label: `N/V = ${axialOverShear}`,
      points,
      ...STYLES[i % STYLES.length],
    })),
    marks: isOnChart ? [{ label: "This wall", at: [wall.height / length, here.width / length] }] : [],
  };
}
