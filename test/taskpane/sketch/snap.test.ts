import fc from "fast-check";
import { DIRECTIONS, UNIT_SYSTEMS } from "../../../src/core";
import { gridStep } from "../../../src/drawing/view";
import { snap } from "../../../src/taskpane/sketch/snap";
import { snapStep } from "../../../src/taskpane/sketch/tools";

const at = (x, y) => ({ x, y });
const near = (x, y) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const plate = (x1, y1, x2, y2) => ({ start: at(x1, y1), end: at(x2, y2), thickness: 200 });

const FLANGE = plate(-1230, 2875, 1230, 2875);
const SLANT = plate(0, 0, 3000, 4000);
const snapped = (point, plates = [], anchors = []) => snap(point, { plates, anchors, step: 250, reach: 150 });

test("with nothing near, a point goes to the grid", () => {
  expect(snapped(at(610, -90), [FLANGE])).toEqual({ point: at(500, 0), to: "grid" });
});

test("an end off the grid wins over all else", () => {
  expect(snapped(at(1260, 2990), [FLANGE], [at(1260, 0)])).toEqual({ point: FLANGE.end, to: "end" });
});

test("a plate drawn nearly upright is made upright", () => {
  expect(snapped(at(160, 1480), [], [at(37, 0)])).toEqual({ point: at(37, 1500), to: "right angle" });
});

test("a web lands square on a flange's centre-line", () => {
  expect(snapped(at(100, 2800), [FLANGE], [at(37, 0)]).point).toEqual(near(37, 2875));
});

test("a centre-line pulls only along the plate", () => {
  expect(snapped(at(520, 2800), [FLANGE])).toEqual({ point: at(500, 2875), to: "centre-line" });
  expect(snapped(at(2000, 2800), [FLANGE]).to).toBe("grid");
});

test("a plate leaves a slanting one at a right angle, with a round length", () => {
  // The 3-4-5 triangle: 1000 square to (3, 4) is (800, −600).
  expect(snapped(at(3830, 3440), [SLANT], [SLANT.end]).point).toEqual(near(3800, 3400));
});

test("an arrow key always makes headway", () => {
  const coordinate = fc.integer({ min: -5000, max: 5000 });
  const arrows = fc.constantFrom(...Object.values(DIRECTIONS));
  const property = fc.property(coordinate, coordinate, arrows, (x, y, arrow) => {
    const { point } = snapStep(
      at(x, y),
      arrow,
      { plates: [FLANGE, SLANT], anchors: [at(x, y), SLANT.end] },
      250,
    );
    expect((point.x - x) * arrow.x + (point.y - y) * arrow.y).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test("the grid is round in the wall's units", () => {
  const camera = { centre: at(0, 0), scale: 0.05 };
  const steps = ["mm", "m", "in"].map(
    (name) => gridStep(camera, UNIT_SYSTEMS[name]) / UNIT_SYSTEMS[name].length.size,
  );
  expect(steps).toEqual([250, 0.25, expect.closeTo(6)]);
});
