import fc from "fast-check";
import { DIRECTIONS, driftCapacity, readWall } from "../../../src/core";
import { widthAtDrift } from "../../../src/core/nonlinear";
import { leastLimit, limitBetween } from "../../../src/core/nonlinear/capacity/limits";
import { expectWithin } from "../../support/walls";
import { analyse, L, RECT } from "./walls";

// Expected values are by hand, from the table of limits in docs/theory/nonlinear.md.
const SECTION = {
  depth: 2000,
  area: 400_000,
  fc: 36,
  axialLoad: 0,
  shear: 200e3,
  shearSlope: 0,
  shearSpan: 4000,
  clearHeight: 4000,
  webArea: 400_000,
  webSteelForce: 3e6,
  webVerticalForce: 3e6,
  untied: 0,
  yieldForce: 4e6,
  yieldStrain: 0.002,
  ultimateStrain: 0.1,
  zoneDepth: 100,
  zoneWidth: 200,
  confinement: 0,
  barRestraint: 1,
  yieldDrift: 0.003,
  driftPerRotation: 1,
};
const limitOf = (changes) => leastLimit([{ ...SECTION, ...changes }], { crushing: 0.01, buckling: 0.03 });

test.each([
  ["bar buckling", {}, 0.033],
  ["bar buckling", { barRestraint: 0, ultimateStrain: 0.05 }, 0.018],
  ["flexural crushing", { zoneDepth: 800 }, 0.008],
  ["flexural crushing", { zoneDepth: 400, confinement: 1 }, 0.016],
  ["flexural crushing", { zoneDepth: 800, confinement: 1 }, 0.015],
  ["out-of-plane buckling", { zoneDepth: 5, zoneWidth: 57.6 }, 0.003 + (0.012337 + 0.004) / 2],
  ["web crushing", { shear: 2.304e6 }, 8 / 600],
  ["diagonal tension", { shear: 1.2 * 908e3, webSteelForce: 500e3 }, 0.013],
  // At a shear span of one depth, half of each way's steel counts: 600 kN of concrete and 400 kN of steel.
  ["diagonal tension", { shear: 1.2e6, shearSpan: 2000, webSteelForce: 0, webVerticalForce: 800e3 }, 0.013],
  // λs = 0.5199, so Vn is 212 kN.
  ["diagonal tension", { shear: 230e3, webSteelForce: 0, untied: 1 }, 0.004],
  ["sliding", { yieldForce: 250e3 }, 0.018],
])("%s governs with %j", (mode, changes, drift) => {
  expect(limitOf(changes)).toEqual({ mode, drift: expect.closeTo(drift, 6) });
});

test("a limit that falls as the shear rises is met inside the step", () => {
  // Friction is 0.9 at 0.4% and rises by 0.1 for each 0.1%. The limit, 0.3% + 7.5%·(1 − friction), meets the drift at 0.4765%.
  const sections = [{ ...SECTION, shear: 225e3, shearSlope: 25e6, yieldForce: 250e3 }];
  expect(limitBetween(sections, 0.004, 0.0045)).toBeUndefined();
  expect(limitBetween(sections, 0.004, 0.005)).toEqual({
    mode: "sliding",
    drift: expect.closeTo(0.004765, 5),
  });
});

test("more shear or a deeper compression zone never raises the limit", () => {
  const sizes = fc.record({
    shear: fc.integer({ min: 1e4, max: 5e6 }),
    zoneDepth: fc.integer({ min: 10, max: 2000 }),
  });
  fc.assert(
    fc.property(sizes, (size) =>
      Object.keys(size).every(
        (key) => limitOf({ ...size, [key]: 1.1 * size[key] }).drift <= limitOf(size).drift,
      ),
    ),
    { seed: 3 },
  );
});

test("the compression zone is the stress block's", () => {
  let section;
  analyse(RECT, 600, [0.008], DIRECTIONS.y, { onSections: ([base]) => (section = base) });
  // Cardenas and Magura's neutral axis, with 840 kN of steel.
  expectWithin(section.zoneDepth, (2000 * (840 + 600)) / (2 * 840 + 0.85 * 0.8 * 12_000), 0.12);
  expectWithin(section.zoneWidth, 200, 0.01);
  expectWithin(section.yieldDrift, (2 * 0.0021 * 4) / 3, 1e-6);
});

test("a pushover ends at the capacity, and nothing is read beyond it", () => {
  const { wall, history, last } = analyse(L, 900, [-0.04]);
  const { drift, mode } = driftCapacity(wall, { axialLoad: 900e3, direction: DIRECTIONS["-y"] });
  expect([last.events.at(-1), last.mode, mode]).toEqual([
    "failure",
    "flexural crushing",
    "flexural crushing",
  ]);
  expectWithin(-last.drift, drift, 1e-3);
  expect(widthAtDrift(wall, history, -0.99 * drift, 0)).toBeGreaterThan(250);
  expect(() => widthAtDrift(wall, history, -1.01 * drift, 0)).toThrow(/flexural crushing.*drift capacity/);
});

test("axial load lowers the capacity, and close hoops raise it", () => {
  const wall =
    "shape=rect; height=8000; depth=2000; tw=250; fc=30; fy=420; vertical=12@200; horizontal=10@200; boundary=400; ends=6T16";
  const capacity = (hoops, N) =>
    driftCapacity(readWall(`${wall}; hoops=${hoops}`), { axialLoad: 1e3 * N, direction: DIRECTIONS.y });
  const [close, wide, loaded] = [capacity("10@75", 0), capacity("10@250", 0), capacity("10@75", 3000)];
  expect([close.mode, wide.mode, loaded.mode]).toEqual(["bar buckling", "bar buckling", "flexural crushing"]);
  expect(close.drift).toBeGreaterThan(1.15 * wide.drift);
  expect(loaded.drift).toBeLessThan(0.7 * close.drift);
});
