import fc from "fast-check";
import { deflection, directionAt, DIRECTIONS, ELASTIC, readWall } from "../../../src/core";
import { planOf } from "../../../src/core/nonlinear/mesh/plan";
import { reinforcedStrips } from "../../../src/core/nonlinear/mesh/strips";
import { expectWithin, randomPlates } from "../../support/walls";
import { analyse, STEEL } from "./walls";

const ofPlates = (plates) => `height=15000; ${STEEL}; ${plates.map((plate) => `plate=${plate}`).join("; ")}`;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const stripsOf = (wall, direction = DIRECTIONS.y) => reinforcedStrips(wall, planOf(wall, direction, 1));

test("the strips hold all of the concrete and the steel", () => {
  fc.assert(
    fc.property(randomPlates, fc.integer({ min: 1, max: 360 }), (plates, degrees) => {
      const wall = readWall(ofPlates(plates.map((plate) => plate.join(" "))));
      const strips = stripsOf(wall, directionAt(degrees));
      expectWithin(sum(strips.map((strip) => strip.area)), wall.section.area, 1e-9);
      expectWithin(
        sum(strips.flatMap((strip) => strip.steel.map((lump) => lump.area))),
        0.005 * wall.section.area,
        1e-6,
      );
    }),
    { seed: 4, numRuns: 15 },
  );
});

test("a T's core is its junction block and half a thickness of each overhang", () => {
  const cores = stripsOf(
    readWall(`shape=T; height=9000; depth=3000; tw=300; bf=2000; tf=200; ${STEEL}`),
  ).filter((strip) => strip.isCore);
  expect(cores).toHaveLength(1);
  expect(cores[0].area).toBeCloseTo((300 + 2 * 100) * 200, 3);
});

test("overlapping confined zones count once", () => {
  const wall = readWall(`${ofPlates(["0 0 0 3000 200"])}; confined=0 0 0 500 0.01; confined=0 0 0 700 0.01`);
  expect(sum(stripsOf(wall).map((strip) => strip.hoopRatio * strip.area))).toBeCloseTo(0.01 * 700 * 200, 6);
});

test.each([
  ["plates that cross", ["-1000 0 1000 0 200", "0 -1500 0 1500 200"]],
  ["two thicknesses with one face flush", ["0 0 0 1500 300", "50 1500 50 3000 200"]],
  ["a stub shorter than it is thick", ["0 0 0 3000 200", "0 1500 150 1500 200"]],
  ["a buried stub", ["0 0 0 3000 200", "0 1500 60 1500 200"]],
  ["a section 500 m from the origin", ["500000 500000 500000 503000 200", "499000 503000 501000 503000 200"]],
  ["a shallow kink", ["0 0 0 1500 200", "0 1500 200 3000 200"]],
  ["a Y", ["0 0 0 1500 200", "0 1500 800 3000 200", "0 1500 -800 3000 200"]],
  ["a closed triangle", ["0 0 3000 0 200", "3000 0 1500 2600 200", "1500 2600 0 0 200"]],
  ["columns across the web", ["0 0 0 3000 200", "-200 0 200 0 500", "-200 3000 200 3000 500"]],
  ["a web drawn through its columns", ["0 0 0 500 500", "0 0 0 3000 200", "0 2500 0 3000 500"]],
])("%s: uncracked, it deflects within 2%% of the elastic method", (_, plates) => {
  const { wall, last } = analyse(ofPlates(plates), 0, [1e-5]);
  expectWithin(
    deflection(ELASTIC.analysis, wall, last.shear, DIRECTIONS.y, wall.height),
    last.displacement,
    0.02,
  );
  expect(
    last.flanges
      .flatMap((flange) => Object.values(flange).flat())
      .map(Number)
      .every(Number.isFinite),
  ).toBe(true);
});

test.each([
  [["0 0 0 3000 200", "200 0 200 3000 200"], /plate 2 touches.*one thicker plate/],
  [["0 0 0 3000 300", "0 0 -500 2500 300"], /plates 1 and 2 overlap/],
  [["0 0 3000 0 200"], /across its thickness/],
  [["0 0 3000 0 300", "0 0 0 500 200"], /across its thickness/],
  [
    ["0 0 160000 0 200", ...Array.from({ length: 80 }, (_, k) => `${2000 * k} 0 ${2000 * k} 3000 200`)],
    /limit is 1200/,
  ],
  [
    Array.from({ length: 28 }, (_, k) => 1000 * k).flatMap((at) => [
      `${at} 0 ${at} 27000 200`,
      `0 ${at} 27000 ${at} 200`,
    ]),
    /into 1512 pieces/,
  ],
])("%j is refused", (plates, message) => {
  expect(() => analyse(ofPlates(plates), 0, [1e-5])).toThrow(message);
});

test("the strips beside a core are as strong in shear in a fine mesh as in a coarse one", () => {
  const wall = readWall(`shape=T; height=9000; depth=3000; tw=300; bf=2000; tf=200; ${STEEL}`);
  // A strip carries its shear stress on its area over its flexible length, which is its thickness away from a core.
  const weakest = (refinement) =>
    Math.min(
      ...planOf(wall, DIRECTIONS.y, refinement).strips.map(
        ({ area, flexibleLength, thickness }) => area / flexibleLength / thickness,
      ),
    );
  expect(weakest(1)).toBeGreaterThan(0.8);
  expectWithin(weakest(8), weakest(1), 0.01);
});
