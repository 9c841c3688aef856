import { parseCode, readOptions, readWall } from "../../../src/core";
import { crackingPush, designWidths, widthAtStrength } from "../../../src/core/checks/advice";
import { conditionOf, elasticCondition } from "../../../src/core/checks/condition";
import { analyseWall, widthAtDrift } from "../../../src/core/nonlinear";
import { parseDirection } from "../../../src/core/wall/direction";
import { ELASTIC } from "../../../src/core/width/methods";
import { check } from "./support";

const ACI = parseCode("ACI318-19");
const STEEL = "fc=30; fy=420; vertical=12@200; horizontal=12@200";
const T = `shape=T; height=6000; depth=3000; tw=250; bf=5000; tf=250; ${STEEL}`;
const TALL_T = `shape=T; height=9000; depth=3000; tw=250; bf=9000; tf=250; ${STEEL}`;
const RECT = "shape=rect; height=60000; depth=3000; tw=200";

const studyOf = (text, N, V, { direction = "y", elevation = 0, flange } = {}) => ({
  wall: readWall(text),
  method: ELASTIC,
  loads: { N: N * 1e3, V: V * 1e3, direction: parseDirection(direction), elevation },
  flange,
});
const checked = (text, N, V, code, options) =>
  check(
    text,
    [
      ["Case", "N", "V"],
      ["E", N, V],
    ],
    code,
    options,
  );

describe("the advised widths are those of CHECK", () => {
  test.each([
    ["a T", T, "ACI318-19"],
    ["an L", T.replace("shape=T", "shape=L"), "EC2"],
    ["a box", `shape=box; height=9000; depth=3200; bf=8000; tw=250; tf=250; ${STEEL}`, "ACI318-25"],
    [
      "a T with doors",
      `${T.replace("height=6000", "storeys=2*3000")}; opening=600 2875 1500 2875 2100`,
      "EC8",
    ],
  ])("for %s", (_, text, code) => {
    const study = studyOf(text, 2000, 500, { flange: "top" });
    const { Notes } = checked(text, 2000, 500, code, "width=elastic")["Flange width"];
    const [, byCode, elastic] = /top: (\d+) mm by \S+ and (\d+) mm by elastic/.exec(Notes).map(Number);
    expect(widthAtStrength(study, parseCode(code).method)).toBeCloseTo(byCode, 0);
    expect(widthAtStrength(study, ELASTIC)).toBeCloseTo(elastic, 0);
  });

  test("for the cracked width", () => {
    const study = studyOf(T, 2000, -500);
    const { toward, index } = crackingPush(study);
    const history = analyseWall(study.wall, { axialLoad: 2e6, direction: toward, drifts: [0.002] });
    const { Notes } = checked(T, 2000, -500, "ACI318-19", "width=cracked only; drift=0.002")["Flange width"];
    expect(Notes).toContain(`${widthAtDrift(study.wall, history, 0.002, index).toFixed(0)} mm`);
    expect(crackingPush(studyOf(T, 2000, -500, { elevation: 3000 }))).toBeUndefined();
  });

  test.each([T, TALL_T])("flexure turns on the strength width, and amplified shear on the wider", (text) => {
    const study = studyOf(text, 500, -350);
    const [byCode, elastic] = [ACI.method, ELASTIC].map((method) => ({
      name: method.name,
      width: widthAtStrength(study, method),
    }));
    const { strength, shear } = designWidths(byCode, elastic, readOptions(ACI, "width=elastic").width);
    const alone = (name, system) =>
      checked(text, 500, -350, "ACI318-19", `width=${name} only; system=${system}; drift=0.005`);
    const both = (system) =>
      checked(text, 500, -350, "ACI318-19", `width=elastic; system=${system}; drift=0.005`);
    const ratios = (name, system) =>
      [both(system), alone(strength.name, system), alone(shear.name, system)].map((rows) => rows[name].Ratio);

    const [flexure, narrow, wide] = ratios("Flexure and axial", "ordinary");
    expect([flexure, narrow > wide]).toEqual([expect.closeTo(narrow, 3), true]);
    const [amplified, less, more] = ratios("Shear", "special");
    expect([amplified, more >= less]).toEqual([expect.closeTo(more, 3), true]);
  });
});

test.each([
  // The option, and the analysed width beside a code's 3000: strength, shear, and whether CHECK tries the latter.
  ["", 4000, 3000, 4000, false],
  ["", 2000, 3000, 3000, true],
  ["", 3000, 3000, 3000, true],
  ["width=elastic", 4000, 3000, 4000, true],
  ["width=elastic", 2000, 2000, 3000, true],
  ["width=elastic only", 4000, 4000, 4000, true],
  ["width=elastic only", 2000, 2000, 3000, false],
])("with the options “%s” and an analysed width of %i", (options, width, ...expected) => {
  const { strength, shear } = designWidths(
    { name: "code", width: 3000 },
    { name: "elastic", width },
    readOptions(ACI, options).width,
  );
  expect([strength.width, shear.width, shear.isChecked]).toEqual(expected);
});

describe("the condition of a 3000 × 200 wall", () => {
  // By hand: A = 0.6 m² and W = 0.3 m³, so 600 kN gives 1 MPa, and V = 5 kN gives 1 MPa at the base. ft = 0.33√25 = 1.65.
  const condition = (keys, N, V, place) => {
    const study = studyOf(`${RECT}; ${keys}`, N, V, place);
    return conditionOf(study, elasticCondition(study), ACI.method);
  };

  test.each([
    ["fc=25", 600, 10, "uncracked", 1],
    ["fc=25", 600, 20, "cracked", 3],
    ["fc=25", 14_400, 10, "crushed", 26],
    ["nu=0.2", 600, 20, "unknown", 3],
    ["ft=2", 600, 20, "cracked", 3],
  ])("with %s, N = %i and V = %i is %s", (keys, N, V, state, stress) => {
    const found = condition(keys, N, V);
    expect(found.state).toBe(state);
    expect(Math.abs(found.value - stress)).toBeLessThan(0.2);
  });

  test("is cracked at the base, whichever section is on show", () =>
    expect(condition("fc=25", 600, 20, { elevation: 55_000 })).toMatchObject({
      state: "cracked",
      elevation: 0,
    }));

  test("is overloaded beyond its nominal moment", () => {
    // 1500 mm² at 400 MPa on about half the depth is 0.85 MN·m, so V = 14 kN.
    expect([12, 17].map((V) => condition("fc=25; fy=400; rhov=0.0025", 0, V).state)).toEqual([
      "cracked",
      "overloaded",
    ]);
  });
});
