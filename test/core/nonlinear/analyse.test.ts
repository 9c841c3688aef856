import { directionAt, DIRECTIONS, effectiveWidth, ELASTIC, selectFlange } from "../../../src/core";
import { cutAt, profileAtDrift, widthAtDrift, widthAtStep } from "../../../src/core/nonlinear";
import { buildModel, panelsOf } from "../../../src/core/nonlinear/mesh/model";
import { scheduleOf } from "../../../src/core/nonlinear/solver/schedule";
import { Stepper } from "../../../src/core/nonlinear/solver/stepper";
import { expectWithin } from "../../support/walls";
import { analyse, L, RECT, STEEL } from "./walls";

describe("a slender rectangular wall, against hand calculation", () => {
  const { steps, at, history } = analyse(RECT, 600, [0.01]);
  const E = 0.995 * 4700 * Math.sqrt(30) + 0.005 * 200_000;

  test("its first stiffness is Timoshenko's", () => {
    const flexibility = 8000 ** 3 / (3 * E * ((200 * 2000 ** 3) / 12)) + (1.2 * 8000) / ((E / 2.4) * 400_000);
    expectWithin(steps[1].shear / steps[1].displacement, 1 / flexibility, 0.015);
  });

  test("it cracks at (ft + N/A)·W", () => {
    const cracking = (0.33 * Math.sqrt(30) + 1.5) * ((200 * 2000 ** 2) / 6);
    expect(at("first cracking").moment).toBeGreaterThan(cracking);
    expect(steps[steps.indexOf(at("first cracking")) - 1].moment).toBeLessThan(1.1 * cracking);
  });

  test("its strength is that of Cardenas and Magura's formula, with a little hardening", () => {
    const [steel, N] = [0.005 * 400_000 * 420, 600e3];
    const neutralAxis = (steel + N) / (2 * steel + 0.85 * 0.836 * 30 * 400_000);
    const ratio = at("peak").moment / (0.5 * (steel + N) * 2000 * (1 - neutralAxis));
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.1);
  });

  test("it cracks, yields and peaks in that order, limited by flexure", () => {
    expect(at("first cracking").drift).toBeLessThan(at("first yield").drift);
    expect(at("first yield").drift).toBeLessThan(at("peak").drift);
    expect([history.ending.kind, history.mode]).toEqual(["complete", "flexure"]);
    expect(Math.max(...steps.map((step) => step.imbalance))).toBeLessThanOrEqual(0.002);
  });

  test("cutting a pushover short gives the shorter pushover", () => {
    expect(cutAt(history, 0.002)).toEqual(analyse(RECT, 600, [0.002]).history);
  });

  test("steps that run out of iterations are retried smaller, to the same answer", () => {
    const retried = analyse(RECT, 600, [0.005], DIRECTIONS.y, { maxIterations: 10 });
    expect(retried.history.ending.kind).toBe("complete");
    expectWithin(retried.last.shear, steps.find((step) => step.drift === 0.005).shear, 0.01);
  });
});

test("a step that cannot converge ends the history, and no later drift is answered", () => {
  const { wall, history, last } = analyse(L, 600, [0.01], DIRECTIONS.y, { maxIterations: 1 });
  expect(history.ending).toEqual({ kind: "unconverged", reason: expect.stringMatching(/No equilibrium/) });
  expect(Math.max(...history.steps.map((step) => step.imbalance))).toBeLessThanOrEqual(0.002);
  expect(() => widthAtDrift(wall, history, last.drift + 1e-5, 0)).toThrow(/analysis ends at.*No equilibrium/);
});

test("in a cracked wall, the stresses in every row balance N and the shear", () => {
  const { wall } = analyse(L, 0, [1e-5]);
  const model = buildModel(wall, DIRECTIONS.y, 1);
  const stepper = new Stepper(model);
  stepper.applyAxialLoad(1e6);
  for (const { drift } of scheduleOf([0.005], 1)) expect(stepper.pushTo(drift * wall.height)).toBe(true);
  for (const row of model.rows) {
    let [vertical, horizontal] = [0, 0];
    for (const { strip, concrete, vertical: bars } of panelsOf(row)) {
      const shearArea = (strip.area * strip.span * strip.axis.y) / strip.flexibleLength;
      for (const side of [0, 1]) {
        vertical += (concrete[side].sy * strip.area) / 2 + bars[side].stress * strip.steel[side].area;
        horizontal += (concrete[side].txy * shearArea) / 2;
      }
    }
    expectWithin(vertical, -1e6, 0.005);
    expectWithin(horizontal, stepper.shear, 0.02);
  }
});

describe("an L-wall", () => {
  const { wall, history, last } = analyse(L, 1000, [-0.004]);

  test("turned, mirrored and listed backward, it behaves the same", () => {
    const axis = directionAt(35);
    const place = (x, y) => `${-x * axis.x - y * axis.y} ${-x * axis.y + y * axis.x}`;
    const text = `height=6000; ${STEEL}; plate=${place(1375, 1875)} ${place(0, 1875)} 250; plate=${place(0, 1875)} ${place(0, 0)} 250`;
    const turned = analyse(text, 1000, [0.004], directionAt(305));
    expectWithin(turned.last.shear, -last.shear, 0.005);
    const profile = profileAtDrift(turned.wall, turned.history, 0.004, 0);
    profileAtDrift(wall, history, -0.004, 0).forEach((point, k) => {
      expect(profile[k].position).toBeCloseTo(point.position, 3);
      expectWithin(profile[k].strain, point.strain, 0.05);
    });
  });

  test("its flange is all effective while N prevails, and again once it has yielded right across", () => {
    const widths = history.steps.map((step) => widthAtStep(wall, history, step, 0));
    expect(widths.slice(0, 3)).toEqual([1500, 1500, 1500]);
    expect(Math.min(...widths)).toBeLessThan(1400);
    expect(widths.at(-1)).toBeGreaterThan(1450);
  });
});

test.each([
  ["T", "y", 0, 1e-5],
  ["T", "y", 2000, 1e-4],
  ["T", "y", 300, -5e-5],
  ["L; restraint=none", "y", 0, 1e-5],
  ["C; restraint=twist", "x", 0, 1e-5],
])(
  "before cracking, a %s along %s under %i kN has the elastic method's width",
  (shape, heading, N, drift) => {
    const direction = DIRECTIONS[heading];
    const { wall, history, last, at } = analyse(
      `shape=${shape}; height=9000; depth=3000; tw=200; bf=3000; tf=200; ${STEEL}`,
      N,
      [drift],
      direction,
    );
    const { width, flange } = effectiveWidth(wall, ELASTIC, {
      N: 1e3 * N,
      V: last.shear,
      direction,
      elevation: 0,
    });
    expect(at("first cracking")).toBeUndefined();
    expect(width).toBeLessThan(0.95 * flange.width);
    expectWithin(
      widthAtStep(wall, history, last, wall.section.flanges.indexOf(selectFlange(wall, direction).flange)),
      width,
      0.08,
    );
  },
);

test("a leading flange that a squat wall's struts lift counts whole", () => {
  const flanges = [51, 1854]
    .map((x) => `plate=${x} -305 ${x} 305 102; bar=${x} -150 1100; bar=${x} 150 1100`)
    .join("; ");
  const text = `height=953; fc=25; fy=500; rhov=0.005; rhoh=0.005; plate=51 0 1854 0 102; ${flanges}`;
  const { wall, history, last } = analyse(text, 0, [0.004], DIRECTIONS.x);
  expect(last.flanges[2].force).toBeGreaterThan(0);
  expect(widthAtStep(wall, history, last, 2)).toBeCloseTo(610, 6);
});

describe("a failure in the solver itself", () => {
  test.each([
    ["web crushing", "height=2000; fc=25; rhov=0.01; rhoh=0.01; boundary=300; rhob=0.08; rhos=0.03", 1000],
    ["flexural crushing", "height=10000; fc=25; rhov=0.005; rhoh=0.004", 3000],
    ["diagonal tension", "height=4000; fc=30; rhov=0.002; rhoh=0; bar=0 80 3000; bar=0 1920 3000", 0],
    ["bar fracture", "height=8000; fc=50; rhov=0.002; rhoh=0.003; fu=450; esu=0.05", 0],
  ])("%s ends a pushover and is named", (mode, details, N) => {
    const { history, last } = analyse(
      `shape=rect; depth=2000; tw=150; fy=420; ${details}`,
      N,
      [0.04],
      DIRECTIONS.y,
      { pastCapacity: true },
    );
    expect(history.ending).toEqual({ kind: "failure", reason: expect.stringContaining(mode) });
    expect(history.steps.filter((step) => step.failed)).toEqual([last]);
  });

  test("a wall that can no longer carry N has collapsed, and that state is not reported", () => {
    const { history, steps } = analyse(RECT, 10_500, [0.02]);
    expect([history.ending.kind, history.mode]).toEqual(["failure", "axial collapse"]);
    expect(Math.max(...steps.map((step) => step.imbalance))).toBeLessThanOrEqual(0.002);
  });

  test("the drop after cracking in a wall with little steel is not one", () => {
    const { history, at, steps } = analyse(
      "shape=rect; height=8000; depth=2000; tw=200; fc=60; ft=5; fy=400; rhov=0.002; rhoh=0.003",
      0,
      [0.003],
    );
    const afterPeak = steps.slice(steps.indexOf(at("peak")));
    expect(Math.min(...afterPeak.map((step) => step.shear))).toBeLessThan(0.8 * at("peak").shear);
    expect(history.ending.kind).toBe("complete");
  });
});

test("a compressed flange has no width once its junction is crushing", () => {
  const text =
    "shape=L; height=8000; depth=3000; tw=250; bf=900; tf=150; fc=25; fy=420; rhov=0.01; rhoh=0.004";
  const { wall, history, last } = analyse(text, 3000, [0.02]);
  expect(widthAtDrift(wall, history, 0.001, 0)).toBeGreaterThan(800);
  expect(() => widthAtStep(wall, history, last, 0)).toThrow(/junction of top is crushing/);
});

test("a low wall's compressed flange has no width once the web's struts load its junction", () => {
  const text =
    "shape=I; height=1500; depth=2200; tw=150; bf=1000; tf=100; fc=30; fy=420; rhov=0.012; rhoh=0.01";
  const { wall, history, last } = analyse(text, 500, [0.004]);
  const [pressed, pulled] = ["compression", "tension"].map((side) =>
    wall.section.flanges.indexOf(selectFlange(wall, DIRECTIONS.y, side).flange),
  );
  expect(widthAtDrift(wall, history, 1e-4, pressed)).toBeGreaterThan(700);
  expect(() => widthAtStep(wall, history, last, pressed)).toThrow(/diagonal struts.*no effective width/);
  expect(widthAtStep(wall, history, last, pulled)).toBeGreaterThan(700);
});

test("a cycle before cracking leaves nothing behind", () => {
  const { steps } = analyse(RECT, 600, [1e-4, -1e-4, 0]);
  const [out, back, rest] = steps.filter((step) => step.endsLeg).map((step) => step.shear);
  expectWithin(back, -out, 0.005);
  expect(Math.abs(rest)).toBeLessThan(0.005 * out);
});
