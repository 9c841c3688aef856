import { renderToStaticMarkup } from "react-dom/server";
import { ELASTIC, readWall, stressAt, stressField } from "../../../src/core";
import { runInProcess } from "../../../src/functions/jobs/executor";
import { setJobExecutor } from "../../../src/functions/jobs/runner";
import { QUESTIONS } from "../../../src/functions/jobs/study/questions";
import { pointsOn, stressMap } from "../../../src/functions/jobs/study/stressMap";
import { panelsOf, patchesOf } from "../../../src/drawing/unfolding";
import { zonesOf } from "../../../src/drawing/zones";
import { ElevationDrawing } from "../../../src/taskpane/elevation/ElevationDrawing";
import { frameOf } from "../../../src/drawing/frame";
import { answerTo, fetchAnswers, isAnswered, SECTION } from "../../../src/taskpane/results/answers";
import {
  comparisonOf,
  dimensionlessChart,
  flangeOf,
  heightChart,
  stressChart,
} from "../../../src/taskpane/results/elasticCharts";
import { checkedStudy, stateOf } from "../states";

const T = "shape=T; depth=3000; tw=200; bf=5000; tf=200";
const WALL = `${T}; storeys=3*3000; fc=30; fy=500; vertical=12@200; opening=600 2900 1600 2900 2000; above=6000; tf=150`;
const studyOf = (loads = {}, wall = WALL) => checkedStudy(stateOf(wall, loads));

test("every answer survives the trip from the worker, and belongs to its own study", async () => {
  // Like a message, this refuses functions and forgets classes.
  setJobExecutor(async (...run) => structuredClone(await runInProcess(...run)));
  const [fetched, direct] = [studyOf(), studyOf()];
  const questions = Object.keys(QUESTIONS).filter((name) => name !== "influence");
  expect(isAnswered(fetched, SECTION)).toBe(false);
  await fetchAnswers(fetched, questions);
  expect([isAnswered(fetched, questions), isAnswered(studyOf({ V: 1 }), SECTION)]).toEqual([true, false]);
  for (const name of questions)
    expect(JSON.stringify(answerTo(fetched, name))).toBe(JSON.stringify(answerTo(direct, name)));
  expect(comparisonOf(fetched)[1].result.message).toContain("the closed form cannot take");
}, 60_000);

test("the charts break at a door, or refuse", () => {
  const study = studyOf();
  expect(stressChart(study, flangeOf(study)).series[0].points.filter((point) => !point)).toHaveLength(1);
  const real = heightChart(study).series.at(-1).points;
  expect(real.filter(([, level]) => level === 2000).map(([width]) => Math.round(width))).toEqual([
    4000, 5000,
  ]);
  expect(() => dimensionlessChart(study)).toThrow("cannot take a wall with storeys");
});

test.each([{}, { M: -3000, direction: 30 }])(
  "the elevation's stresses are those of SHEARLAG_STRESS under %j",
  (loads) => {
    const study = studyOf(loads);
    const map = stressMap(study);
    const pairs = patchesOf(study.wall).flatMap(({ line }, i) => {
      const { levels, rows } = map[i];
      const row = Math.floor(rows.length / 2);
      const field = stressField(ELASTIC.analysis, study.wall, { ...study.loads, elevation: levels[row] });
      return pointsOn(line, rows[row].length - 1).flatMap((point, k) =>
        k % 6 === 3 ? [[rows[row][k], stressAt(study.wall, field, point).stress]] : [],
      );
    });
    const largest = Math.max(...pairs.map(([, exact]) => Math.abs(exact)));
    // The picture has each layer's mean stress. One shade is about a tenth of the largest, and this is a quarter of one.
    expect(Math.max(...pairs.map(([drawn, exact]) => Math.abs(drawn - exact))) / largest).toBeLessThan(0.025);
  },
);

test("a box unfolds corner to corner, and a plate that starts higher up has a panel", () => {
  const panels = panelsOf(readWall("shape=box; depth=3200; bf=5000; tw=300; tf=300; height=9000"));
  expect(panels.map(({ name }) => name)).toEqual(["top", "right", "bottom", "left"]);
  const web = "plate=0 0 0 3000 200";
  const winged = readWall(`storeys=2*3000; ${web}; above=3000; ${web}; plate=0 3000 900 3000 200 wing`);
  expect(patchesOf(winged).map(({ panel, bottom }) => [panel, bottom])).toEqual([
    [0, 0],
    [0, 3000],
    [1, 3000],
  ]);
});

test.each([
  [WALL, {}],
  [`${T}; height=6000`, {}],
  [`${T}; height=6000`, { N: 0, V: 0 }],
  [
    "height=4000; plate=0 0 2000 1500 200; plate=2000 1500 4000 0 200; opening=400 300 1200 900 1500 800",
    { V: 0 },
  ],
])("the elevation of %s under %j has finite numbers", (text, loads) => {
  const study = studyOf(loads, text);
  const drawing = (
    <ElevationDrawing wall={study.wall} frame={frameOf(study.wall, 296)} map={stressMap(study)} />
  );
  expect(renderToStaticMarkup(<svg>{drawing}</svg>)).not.toMatch(/NaN|Infinity|undefined/);
});

test("a zone's area counts a junction once", () => {
  const areas = (steel) =>
    zonesOf(readWall(`shape=L; height=6000; depth=2000; tw=200; bf=2000; tf=200; boundary=500; ${steel}`))
      .map(({ area }) => Math.round(area))
      .sort();
  // By hand: 2% of 500 × 200 at each tip and of (500 + 300) × 200 at the corner; 6 × π × 10².
  expect(areas("rhob=0.02")).toEqual([2000, 2000, 3200]);
  expect(areas("ends=6T20; vertical=12@200")).toEqual([1885, 1885, 1885]);
});
