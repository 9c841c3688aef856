import { buildWall, describeAsText, readDescription, stagesOf } from "../../../src/core";
import { frameOf } from "../../../src/drawing/frame";
import { levelBeside, levelNear, pointedAt } from "../../../src/taskpane/elevation/pointing";
import { readTyped } from "../../../src/taskpane/fields/typedNumber";
import {
  plateEntriesOf,
  withField,
  withKey,
  withNewPlate,
  withPlates,
  withShape,
} from "../../../src/taskpane/sketch/edits";
import { withFloor, withStoreys } from "../../../src/taskpane/sketch/levelEdits";
import { pointedInPlan } from "../../../src/taskpane/sketch/pointing";
import {
  withOwnKeys,
  withoutEntry,
  withSection,
  withThickness,
} from "../../../src/taskpane/sketch/stageEdits";
import { withUnits } from "../../../src/taskpane/state/paneState";
import { shownStage } from "../../../src/taskpane/state/stages";
import { checkedWall } from "../../../src/taskpane/state/study";
import { stateOf } from "../states";

const BOX = "shape=box; depth=3200; bf=5000; tw=300; tf=300; storeys=4*3000";
const THINNED = `${BOX}; above=6000; tw=200; tf=200`;
const box = (more = "") => readDescription(BOX + more);
const thicknesses = (description) =>
  stagesOf(buildWall(description)).map(({ wall }) => wall.plates.map(({ thickness }) => thickness));
const asPlates = (sketch) => withPlates(sketch, [...plateEntriesOf(sketch)]);
const withDivider = (sketch) => withNewPlate(sketch, { x: 2350, y: 150 }, { x: 2350, y: 3050 });
const typed = (start, key, values, stage = 0) =>
  values.reduce((now, value) => withOwnKeys(now, stage, (keys) => withKey(keys, key, value), start), start);

describe("steps", () => {
  test("one that only thins the wall follows the plan below it, and keeps its thickness", () => {
    const divided = withSection(withSection(readDescription(THINNED), 0, asPlates), 0, withDivider);
    expect(thicknesses(divided)).toEqual([Array(5).fill(300), Array(5).fill(200)]);
    const opened = withoutEntry({ ...stateOf(BOX), description: divided }, "plate", 3).description;
    expect(thicknesses(opened)).toEqual([Array(4).fill(300), Array(4).fill(200)]);
  });

  test("an upper plan is edited alone, on the base's centre-lines", () => {
    const edited = withSection(readDescription(THINNED), 1, withDivider);
    expect(edited.shape).toBe("box");
    expect(thicknesses(edited)).toEqual([Array(4).fill(300), Array(5).fill(200)]);
    expect(edited.above[0].plates[0]).toMatchObject({ y1: 3050, x2: 4700 });
  });

  test("a thickness typed through the step's own value does not capture it", () => {
    const start = withSection(readDescription(THINNED), 0, asPlates);
    const end = [2, 20, 200, 2000, 250].reduce(
      (now, t) => withSection(now, 0, (sketch) => withField(sketch, "plate", 0, { t }), start),
      start,
    );
    expect(thicknesses(end).map(([first]) => first)).toEqual([250, 200]);
  });

  test("another shape leaves no step with a size that it lacks", () => {
    const rect = withSection(readDescription(THINNED), 0, (sketch) => withShape(sketch, "rect"));
    expect(thicknesses(rect)).toEqual([[300], [200]]);
  });

  test.each([
    ["a preset", (same) => same],
    ["plates", asPlates],
  ])("one thickness is given to %s, and taken back", (_, form) => {
    const thin = withThickness(withSection(box("; above=6000"), 0, form), 1, 220);
    expect(thicknesses(thin)[1]).toEqual(Array(4).fill(220));
    expect(thicknesses(withThickness(thin, 1, undefined))[1]).toEqual(Array(4).fill(300));
  });

  test("each stays on its floor as the storeys are retyped", () => {
    const start = readDescription(THINNED);
    const end = [[4], [NaN], [3500, 3500, 3500]].reduce(
      (now, heights) =>
        withStoreys(
          now,
          heights.map((height) => ({ height })),
          start,
        ),
      start,
    );
    expect(end.above[0].elevation).toBe(7000);
  });

  test.each(["mm", "m", "cm", "in"])("the stage on show starts at its step, in %s", (units) => {
    const shown = (elevation) => shownStage(withUnits(stateOf(THINNED, { elevation }), units));
    expect([5999, 6000, 12000].map(shown)).toEqual([0, 1, 1]);
  });
});

test("a door goes with its plate, even through sizes that make no wall", () => {
  const deeper = typed(box("; opening=1000 3050 2100 3050 2200"), "depth", [NaN, 4, 40, 400, 4000]);
  expect(deeper.openings).toEqual([{ x1: 1000, y1: 3850, x2: 2100, y2: 3850, height: 2200 }]);
});

test("a new floor keeps the openings and steps where they were", () => {
  const split = withFloor(box("; opening=1000 150 2100 150 900 0 3 4; above=6000; tw=200"), 4000);
  expect(describeAsText(split)).toContain("storeys=3000 1000 2000 2*3000");
  expect(buildWall(split).openings.map(({ bottom }) => bottom)).toEqual([6000, 9000]);
  expect(split.above[0].elevation).toBe(6000);
});

test("bars and their ratio displace each other, and a blank displaces nothing", () => {
  const drawn = typed(box("; rhov=0.01"), "vertical", ["16@200"]);
  expect([drawn.values.rhov, drawn.notation]).toEqual([undefined, { vertical: "16@200" }]);
  expect(typed(drawn, "rhov", [undefined]).notation).toEqual({ vertical: "16@200" });
  expect(typed(drawn, "rhov", [0.01])).toEqual(box("; rhov=0.01"));
});

test("a zone with a hoop spacing needs a ratio, since cells could not tell the two apart", () => {
  const confined = [{ x1: 0, y1: 500, x2: 0, y2: 1100, spacing: 100, ends: "6T20" }];
  expect(checkedWall({ ...box(), confined }).message).toContain("confined 1 has a hoop spacing but no ratio");
});

test("fc may be typed as a class", () => {
  const read = (text) => readTyped(text, "fc", "stress", buildWall(box()).units);
  expect(read("C30/37")).toBe(30);
  expect(read("C35").message).toContain("cube strength");
});

describe("pointing", () => {
  const aim = { step: 50, reach: 100 };
  const inPlan = (tool, from, to = from) => pointedInPlan(box(), { bottom: 0 }, tool, [from, to], aim)?.[0];

  test("a drag along a plate gives the jambs, a click a door, and a miss nothing", () => {
    expect(inPlan("opening", { x: 1710, y: 90 }, { x: 590, y: 230 }).openings).toEqual([
      { x1: 600, y1: 150, x2: 1700, y2: 150, height: 2100 },
    ]);
    expect(inPlan("opening", { x: 40, y: 1650 }).openings[0]).toMatchObject({ x1: 0, y1: 1150, y2: 2150 });
    expect(inPlan("opening", { x: 2000, y: 1600 })).toBeUndefined();
  });

  const wall = buildWall(box());
  const frame = frameOf(wall, 296);
  const place = (position, elevation) => ({ panel: 0, position, elevation });
  const inElevation = (tool, from, to = from) => pointedAt(wall, frame, tool, [from, to])[0];

  test("on the elevation, a drag gives an opening its storeys, and a step lands on a floor", () => {
    const { openings } = inElevation("opening", place(1150, 4000), place(2150, 7000));
    expect(openings).toEqual([{ x1: 1000, y1: 3050, x2: 2000, y2: 3050, height: 2100, first: 2, last: 3 }]);
    expect(inElevation("step", place(0, 7000)).above).toEqual([{ elevation: 6000, values: {} }]);
    expect(describeAsText(inElevation("floor", place(0, 13000)))).toContain("storeys=5*3000");
  });

  test("a level snaps to a floor and stays within the wall", () => {
    expect([3040, -900, 20000].map((level) => levelNear(wall, frame, level))).toEqual([3000, 0, 12000]);
    expect([levelBeside(wall, 2500, 1), levelBeside(wall, 0, -1)]).toEqual([3000, 0]);
  });
});
