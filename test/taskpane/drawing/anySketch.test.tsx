import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { ShearLagError, UNIT_SYSTEMS } from "../../../src/core";
import { SHAPES } from "../../../src/core/wall/keys";

import { Grid } from "../../../src/taskpane/drawing/Backdrop";
import { SectionDrawing } from "../../../src/taskpane/drawing/SectionDrawing";
import { fitted, gridStep } from "../../../src/drawing/view";
import {
  comparisonChart,
  flangeOf,
  heightChart,
  stressChart,
} from "../../../src/taskpane/results/elasticCharts";
import { sketchPlatesOf, withShape } from "../../../src/taskpane/sketch/edits";
import { handlesOf } from "../../../src/taskpane/sketch/handles";
import { INITIAL_STATE } from "../../../src/taskpane/state/paneState";
import { studyOf } from "../../../src/taskpane/state/study";

const SIZE = { width: 296, height: 234 };

/** All that the pane would draw for a state. */
function markupOf(description, loads) {
  const outcome = studyOf({ ...INITIAL_STATE, description, loads });
  const study = outcome instanceof ShearLagError ? undefined : outcome;
  const plates = sketchPlatesOf(description);
  const view = { ...SIZE, ...fitted(plates, SIZE, 40) };
  const charts = study
    ? [comparisonChart(study), heightChart(study), stressChart(study, flangeOf(study))]
    : [];
  const parts = [
    <Grid view={view} step={gridStep(view, UNIT_SYSTEMS.mm)} />,
    ...["dimensions", "steel", "stresses"].map((overlay) => (
      <SectionDrawing {...{ description, plates, study, overlay, view }} />
    )),
  ];
  const data = JSON.stringify([charts, handlesOf(description, 0)], (_, value) =>
    typeof value === "number" ? String(value) : value,
  );
  return parts.map((part) => renderToStaticMarkup(<svg>{part}</svg>)).join("") + data;
}

const loads = fc.record({
  N: fc.constantFrom(0, 2000, -500),
  V: fc.constantFrom(0, 1000, -1000),
  M: fc.constantFrom(undefined, 0, 50, -4000),
  direction: fc.constantFrom("y", "-x", 30),
  flange: fc.constantFrom(undefined, "tension"),
  elevation: fc.constantFrom(0, 6000),
});

const coordinate = fc.integer({ min: -8, max: 8 }).map((steps) => 250 * steps);
const drawn = fc.array(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength: 5 }).map((points) => ({
  ...INITIAL_STATE.description,
  shape: undefined,
  values: { height: 6000 },
  plates: points.slice(1).map(([x2, y2], i) => ({ x1: points[i][0], y1: points[i][1], x2, y2, t: 250 })),
}));

/** What a field holds on the way to its value. */
const halfTyped = fc
  .tuple(
    fc.constantFrom(...SHAPES),
    fc.constantFrom("depth", "tw", "bf", "tf"),
    fc.constantFrom(NaN, 0, -5, 3, 1e15, 1e300),
  )
  .map(([shape, key, value]) => {
    const preset = withShape(INITIAL_STATE.description, shape);
    return { ...preset, values: { ...preset.values, [key]: value } };
  });

test.each([
  ["drawn at random", drawn],
  ["half typed", halfTyped],
])("a sketch %s is drawn and charted with finite numbers", (_, descriptions) => {
  const property = fc.property(descriptions, loads, (description, load) => {
    expect(/(NaN|Infinity|undefined).{0,80}/.exec(markupOf(description, load))?.[0]).toBeUndefined();
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});
