// Expected values are hand calculations from the clauses, unless a test says otherwise.
import fc from "fast-check";
import {
  CHECK,
  DEMAND_RATIO,
  EFFWIDTH_DRIFT,
  LINTEL_SHEAR,
  MOMENT_CAPACITY,
} from "../../../src/functions/sheet";
import { expectWithin, seeded } from "../../support/walls";
import { call, fixture } from "../tables/support";
import { check, plain, working } from "./support";

const ACI = "ACI318-19";
const FLEXURE = "Flexure and axial";
const STEEL = "fc=30; fy=420; vertical=12@200; horizontal=12@200";
const RECT = `shape=rect; height=15000; depth=3000; tw=250; ${STEEL}`;
const T = `shape=T; storeys=4*3000; depth=4000; tw=250; bf=9000; tf=250; ${STEEL}`;
const BOX = `shape=box; height=30000; depth=3200; bf=5000; tw=250; tf=250; ${STEEL}`;
const ZONES = "boundary=1200; ends=16T20; hoops=12@80 8 legs";
const RHO = (2 * 113.097) / (200 * 250);
const local = (...rows) => [
  ["Case", "P", "V2", "V3", "T", "M2", "M3"],
  ...rows.map((row, i) => [`C${i + 1}`, ...row]),
];
/** φVn of a slender web 250 mm thick, in kN. */
const shearStrength = (length) => 0.75 * (0.17 * Math.sqrt(30) + RHO * 420) * 0.25 * length;

describe("the verdict", () => {
  const verdict = (...args) => check(...args).Verdict.Status;

  test("comes first, under the agreed header", () => {
    const [header, first] = CHECK([[RECT]], plain([1000, 300, 2000]), [[ACI]]);
    expect(header.join()).toBe("Check,Status,Ratio,Demand,Capacity,Unit,Case,Story,Clause,Notes");
    expect(first.slice(0, 2)).toEqual(["Verdict", "pass"]);
  });

  test.each([ACI, "ACI318-25", "EC2"])("by %s fails on one bad row among good ones", (code) => {
    const rows = check(RECT, plain([1000, 300, 2000], [-1000, 50, 1500], [1000, 200, 1000]), code);
    expect([rows.Verdict.Status, rows[FLEXURE].Case]).toEqual(["FAIL", "C2"]);
    expectWithin(rows[FLEXURE].Ratio, call(DEMAND_RATIO, RECT, -1000, 1500, code), 1e-9);
    expectWithin(rows[FLEXURE].Demand / rows[FLEXURE].Capacity, rows[FLEXURE].Ratio, 1e-9);
  });

  test.each([
    ["no horizontal steel", RECT.replace("; horizontal=12@200", ""), ACI, "", "Shear"],
    ["ratios in place of bars", RECT.replace("vertical=12@200", "rhov=0.005"), "EC2", "", "Bar spacing"],
    ["no concrete strength", RECT.replace("fc=30;", ""), ACI, "", FLEXURE],
    ["no drift", `${RECT}; ${ZONES}`, ACI, "system=special", "Boundary element needed"],
    ["no behaviour factor", `${RECT}; storeys=5*3000; ${ZONES}`, "EC8", "", "Confinement"],
    ["no forces above a step", `${RECT}; above=9000; tw=150`, ACI, "", "Sections with no forces"],
  ])("is incomplete with %s", (_, wall, code, options, name) => {
    const rows = check(wall, plain([500, 100, 1500]), code, options);
    expect([rows.Verdict.Status, rows[name].Status]).toEqual(["incomplete", "not checked"]);
  });

  test("is incomplete with no row at the base", () => {
    const at = (elevation) => [
      ["Case", "Elevation (mm)", "N", "V"],
      ["Wind", elevation, 500, 100],
    ];
    expect([0, 3000].map((elevation) => verdict(RECT, at(elevation), ACI))).toEqual(["pass", "incomplete"]);
  });

  test("is incomplete if a ductile wall would fail under the sense of the earthquake that the table lacks", () => {
    const wall =
      "shape=T; storeys=2*3000; depth=6000; tw=400; bf=3000; tf=300; fc=50; fy=420; vertical=20@250; " +
      "horizontal=16@200; boundary=900; ends=12T20; hoops=12@75 6 legs";
    const verdictOf = (...rows) =>
      check(wall, plain(...rows), ACI, "system=special; drift=0.005").Verdict.Status;
    const strong = [500, -500, -24_000];
    expect(verdictOf(strong)).toBe("incomplete");
    expect(verdictOf(strong, [500, 500, 24_000])).toBe("FAIL");
    expect(verdictOf(strong, [500, 400, 19_000])).toBe("pass");
  });

  test("is incomplete with a row that cannot be read, half an envelope, or forces that no web takes", () => {
    expect(verdict(RECT, plain([1000, 300, 2000], ["?", 1, 1]), ACI)).toBe("incomplete");
    expect(
      verdict(
        RECT,
        [
          ["Case", "N", "V", "M"],
          ["ENV Max", 1000, 300, 2000],
        ],
        ACI,
      ),
    ).toBe("incomplete");
    expect(verdict(RECT, local([-1000, 10, 400, 0, 10, 10]), ACI, "", "y")).toBe("incomplete");
    expect(verdict(RECT, local([-1000, 10, 0, 200, 0, 10]), ACI, "", "y")).toBe("incomplete");
    expect(verdict(RECT, local([-1000, 10, 20, 5, 10, 10]), ACI, "", "y")).toBe("pass");
  });

  test("takes the worst corner of an envelope", () => {
    const wall = "shape=rect; height=15000; depth=3000; tw=250; fc=30; fy=420; rhov=0.006";
    const rows = check(wall, fixture("envelope.csv"), ACI, "", "y");
    expect(rows.Verdict.Status).toBe("FAIL");
    expect(rows[FLEXURE].Notes).toMatch(/corner with greatest P, least M3/);
  });
});

describe("shear", () => {
  test("is shared among the webs of each direction", () => {
    const rows = check(BOX, local([-3000, 1000, 900, 0, 0, 0]), ACI, "", "x");
    expectWithin(rows["Shear along x"].Ratio, 1000 / shearStrength(2 * 5000), 1e-4);
    expectWithin(rows.Shear.Ratio, 900 / shearStrength(2 * 3200), 1e-4);
  });

  test("grows with a core's torque, which its webs balance", () => {
    const { Shear } = check(BOX, local([-3000, 0, 900, 2000, 0, 0]), ACI, "", "x");
    // Each web takes the torque in proportion to its area times its distance from the centre.
    const [short, long] = [3200 * 2375 ** 2, 5000 * 1475 ** 2];
    expectWithin(Shear.Demand, 450 + (2000e3 * 3200 * 2375) / (2 * (short + long)), 1e-6);
  });

  test.each([
    ["an envelope", ["ENV Max", -1000, 0, 900, 500, 0, 0], ["ENV Min", -3000, 0, -900, -2000, 0, 0]],
    ["a spectrum", ["RS Max", 1000, 0, 900, 2000, 0, 0]],
  ])("has the torque of %s, with the pier key as without", (_, ...rows) => {
    const sides = ["0 125 4750 125", "0 3075 4750 3075", "0 125 0 3075", "4750 125 4750 3075"];
    const labelled = [BOX, ...sides.map((side) => `pier=${side} P1`)].join("; ");
    const demand = (wall, axis2) =>
      check(wall, [...local(), ...rows], ACI, "", axis2)["Shear along y"].Demand;
    expect(demand(BOX, "x")).toBeGreaterThan(700);
    expectWithin(demand(labelled), demand(BOX, "x"), 1e-9);
  });

  test("loses the concrete's share under net tension", () => {
    const { Shear } = check(RECT, plain([1000, 310, 0], [-1000, 300, 0]), ACI);
    const concrete = 0.17 * (1 - 1e6 / (3.5 * 750000)) * Math.sqrt(30);
    expect(Shear.Case).toBe("C2");
    expectWithin(Shear.Capacity, 0.75 * (concrete + RHO * 420) * 750, 1e-4);
  });

  test("of an earthquake, with its lower φ, is not hidden by a slightly greater wind", () => {
    const forces = plain([1000, 500, 4000], [1000, 1200, 4000]);
    const options = "system=special; drift=0.005; overstrength=1.5; seismic=C1";
    const { Shear } = check(`${RECT}; storeys=5*3000`, forces, ACI, options);
    // Ωv·ωv = 1.5 × 1.4, and φ is 0.60 in place of 0.75.
    expect(Shear.Case).toBe("C1");
    expectWithin(Shear.Ratio, (2.1 * 500) / (0.8 * shearStrength(3000)), 1e-4);
  });

  test("is capped, and ACI 318-25 raises the cap only behind a compression flange", () => {
    const cap = (code, M) =>
      check(T.replace("horizontal=12@200", "horizontal=20@100"), plain([0, 100, M]), code).Shear.Capacity;
    const plainCap = 0.75 * 0.66 * Math.sqrt(30) * 1000;
    expect([cap(ACI, 100), cap("ACI318-25", 100), cap("ACI318-25", -100)]).toEqual(
      [1, 1.2, 1].map((factor) => expect.closeTo(factor * plainCap)),
    );
  });

  test("by the Eurocodes takes the best strut, and class M magnifies it", () => {
    const forces = plain([500, 600, 1000]);
    const [ordinary, ductile] = ["EC2", "EC8"].map((code) => check(RECT, forces, code).Shear);
    const steel = (RHO * 420) / 1.15;
    expectWithin(ordinary.Capacity, 250 * 2.4 * steel * Math.sqrt((0.528 * 20) / steel - 1), 1e-4);
    expect([ordinary.Demand, ductile.Demand]).toEqual([600, 900]);
    expectWithin(
      check(RECT, forces, "EC2", "gamma_s=1; alpha_cc=0.85")[FLEXURE].Ratio,
      check(RECT.replace("fy=420", "fy=483"), forces, "EC2", "gamma_c=1.764706")[FLEXURE].Ratio,
      1e-4,
    );
  });

  test("slides on smooth joints unless told otherwise", () => {
    const sliding = (options) => check(RECT, plain([400, 300, 0]), ACI, options).Sliding.Capacity;
    expectWithin(sliding(""), 0.75 * 0.6 * (RHO * 750 * 420 + 400), 0.001);
    expectWithin(sliding("joints=rough"), sliding("") / 0.6, 1e-9);
  });

  test("between web and flange is V·Q/I by the code's width, and near it by the stress field of a slender wall", () => {
    const wall = `shape=T; height=40000; depth=4000; tw=250; bf=3000; tf=250; ${STEEL}`;
    const [area, web] = [750000 + 937500, 937500];
    const arm = (web * 2000) / area;
    const I = (3000 * 250 ** 3 + 250 * 3750 ** 3) / 12 + 750000 * arm ** 2 + web * (2000 - arm) ** 2;
    const stress = (options) => check(wall, plain([0, 1000, 1000]), ACI, options)["Web to flange"].Demand;
    expectWithin(stress(""), (1e6 * 1375 * arm) / I, 1e-6);
    expectWithin(stress("width=elastic only"), stress(""), 0.01);
  });
});

describe("a special wall", () => {
  const forces = plain([1500, 300, 9000], [1500, -300, -9000]);
  const special = (code, options = "") =>
    working(`${T}; ${ZONES}`, forces, code, `system=special; drift=0.01; ${options}`);

  test("has its shear amplified by each edition's rule", () => {
    const { Mpr, Ve } = special(ACI, "overstrength=1.5").Shear;
    expect(Mpr).toBeUndefined();
    expectWithin(Ve, 1.5 * 1.3 * 300, 1e-9);
    expectWithin(special("ACI318-25").Shear.Ve, 1.5 * (0.8 + 0.09 * Math.cbrt(12 / 0.3048)) * 300, 1e-9);
  });

  test("takes Mpr with the flange in tension, even if the table has only the other sense", () => {
    const probable = (table) =>
      check(`${T}; ${ZONES}`, table, ACI, "system=special")["Probable moment"].Demand;
    const strong = `${T}; ${ZONES}`.replace("fy=420", "fy=525");
    expectWithin(probable(plain([1500, 300, 9000])), call(MOMENT_CAPACITY, strong, 1500, "ACI", "-y"), 1e-6);
  });

  test("does not take a gravity case for the earthquake", () => {
    const factor = (table) => check(RECT, table, ACI, "system=special")["Shear amplification"].Ratio;
    expect(factor(plain([1500, 300, 4000], [1800, 2, 20]))).toBe(factor(plain([1500, 300, 4000])));
  });

  test("needs its storeys only where they could decide", () => {
    const status = (V) => check(RECT, plain([1500, V, 4000]), ACI, "system=special").Shear.Status;
    expect([300, 620, 900].map(status)).toEqual(["pass", "not checked", "FAIL"]);
  });

  test("that is squat needs an element above 0.2 f'c", () => {
    const squat = RECT.replace("15000", "4000");
    const need = (M) => check(squat, plain([1500, 100, M]), ACI, "system=special");
    expectWithin(need(1400)["Boundary element needed"].Demand, 2 + 1400 / 375, 1e-6);
    expect([need(1400).Verdict.Status, need(1600)["Boundary length"].Status]).toEqual(["pass", "FAIL"]);
  });

  test("passes with enough hoops, and asks for their legs if a plain hoop is not enough", () => {
    const wall = `${RECT.replace("tw=250", "tw=300")}; storeys=5*3000; boundary=700; ends=12T20; cover=30`;
    const rows = (hoops) =>
      check(`${wall}; hoops=${hoops}`, plain([3000, 300, 6000]), ACI, "system=special; drift=0.01");
    expect(["14@90 6 legs", "14@90", "14@90 2 legs"].map((hoops) => rows(hoops).Verdict.Status)).toEqual([
      "pass",
      "incomplete",
      "FAIL",
    ]);
    expect(rows("14@90 6 legs")["Boundary element needed"].Notes).toMatch(/^Yes/);
  });
});

describe("the width", () => {
  const wall = `${T}; ${ZONES}`;
  const ratios = (code, options, forces) =>
    Object.values(check(wall, forces, code, options)).filter(({ Status }) =>
      ["pass", "FAIL"].includes(Status),
    );

  test("is never on the unsafe side of the code's or of ours", () => {
    const load = fc.tuple(
      fc.integer({ min: -1000, max: 12000 }),
      fc.integer({ min: -1500, max: 1500 }),
      fc.integer({ min: -25000, max: 25000 }),
    );
    fc.assert(
      fc.property(
        fc.constantFrom(
          [ACI, "system=special;"],
          ["ACI318-25", "system=special;"],
          ["EC8", "q=3; T1=1; TC=0.5;"],
        ),
        load,
        load,
        ([code, base], ...loads) => {
          const [both, ...each] = ["elastic", "code", "elastic only"].map((width) =>
            ratios(code, `${base} drift=0.015; width=${width}`, plain(...loads)),
          );
          for (const { Check, Ratio } of each.flat()) {
            const found = both.find((row) => row.Check === Check);
            // A check that one width passes may lack an input under the other.
            if (found || Ratio > 1) expect(found.Ratio).toBeGreaterThanOrEqual(Ratio - 1e-8);
          }
        },
      ),
      { ...seeded(12), endOnFailure: true },
    );
  });

  test("moves flexure and the probable moment in opposite directions, and the rows say so", () => {
    const rows = check(wall, plain([1500, -300, -20000]), ACI, "system=special; drift=0.01; width=elastic");
    expect(rows[FLEXURE].Notes).toMatch(/Width: elastic/);
    expect(rows["Probable moment"].Notes).toMatch(/Width: ACI318-19/);
    expect(rows[`Width effect: ${FLEXURE}`].Notes).toMatch(/by ACI318-19; .* by elastic/);
  });

  test("that is cracked is the one at the design drift", () => {
    const prism =
      "shape=T; height=9000; depth=3000; tw=200; bf=7000; tf=200; fc=30; fy=420; rhov=0.006; rhoh=0.006";
    const { Notes } = check(prism, plain([1000, -100, -900]), ACI, "drift=0.004; width=cracked only")[
      "Flange width"
    ];
    return EFFWIDTH_DRIFT([[prism]], [[1000]], [[0.004]], [["-y"]]).then(([[width]]) =>
      expect(Notes).toContain(`${Math.round(width)} mm`),
    );
  });
});

describe("openings", () => {
  test("are checked between the levels that the table gives", () => {
    const wall = `storeys=2*3000; plate=0 0 0 4000 250; ${STEEL}; opening=0 1000 0 3000 1200 900`;
    const { Shear } = check(wall, plain([500, 600, 3000]), ACI);
    expectWithin(Shear.Ratio, 600 / shearStrength(2000), 1e-4);
  });

  test("have the shear of LINTEL_SHEAR against the cap", () => {
    const wall = `storeys=4*3000; load=triangular; plate=0 0 0 6000 250; ${STEEL}; opening=0 2500 0 3500 2200`;
    const row = check(wall, plain([500, 600, null]), ACI)["Lintel shear"];
    const [, ...lintels] = LINTEL_SHEAR([[wall]], [[600]]);
    expectWithin(row.Demand, Math.max(...lintels.map((each) => each[2])), 1e-6);
    expectWithin(row.Capacity, 0.75 * 0.83 * Math.sqrt(30) * 0.8 * 250, 1e-6);
  });
});

test("turning the wall and its forces, or changing their units, changes no ratio", () => {
  const plates = (turn, size) =>
    [
      [0, 0, 0, 4000],
      [-1000, 4000, 2500, 4000],
    ]
      .map((ends) => {
        const [cos, sin] = [Math.cos, Math.sin].map((f) => f((turn * Math.PI) / 180) / size);
        return `plate=${[0, 2].flatMap((i) => [ends[i] * cos - ends[i + 1] * sin, ends[i] * sin + ends[i + 1] * cos]).join(" ")} ${250 / size}`;
      })
      .join("; ");
  const forces = local([-3000, 500, 700, 0, 9000, 4000], [-1000, -500, -700, 0, -9000, -4000]);
  const ratios = (units, size, turn, code, options) =>
    Object.values(
      check(
        `units=${units}; storeys=4*${3000 / size}; ${plates(turn, size)}; ${STEEL}; boundary=${900 / size}; ends=12T20; hoops=12@80 6 legs`,
        forces,
        code,
        options,
        turn,
      ),
    )
      .map(({ Ratio }) => Ratio || 0)
      .sort((a, b) => a - b);
  for (const [code, options] of [
    [ACI, "system=special; drift=0.01"],
    ["EC8", "q=3; T1=1; TC=0.5"],
  ]) {
    const expected = ratios("mm", 1, 360, code, options).map((ratio) => expect.closeTo(ratio, 2));
    expect(ratios("m", 1000, 33, code, options)).toEqual(expected);
  }
});

test.each([
  [ACI, "sytem=special", /Did you mean "system"/],
  [ACI, "drift=1.1", /drift is "1.1". Give a number from 0.0001 to 0.1/],
  [ACI, "q=3", /"q", which ACI318-19 does not take/],
  [ACI, "width=cracked", /needs the design drift/],
  [ACI, "special", /with no value/],
  [ACI, "seismic=EQ", /no case has that in its name/],
  [ACI, "seismic=C1, EQ", /seismic has "EQ", but no case/],
  ["EC2", "system=special", /Use the code "EC8"/],
  ["EC8", "system=DCH", /Use DCM/],
])("%s refuses the options %s", (code, options, message) =>
  expect(() => check(RECT, plain([0, 1, 1]), code, options)).toThrow(message),
);

test("options may be a block", () => {
  const block = [
    ["System", "special"],
    [null, null],
    ["Drift:", "1.1%"],
  ];
  const forces = plain([3000, 300, 4000]);
  expect(CHECK([[RECT]], forces, [[ACI]], block)).toEqual(
    CHECK([[RECT]], forces, [[ACI]], [["system=special; drift=0.011"]]),
  );
});

test("a block of options with a third column is refused, and not cut short", () => {
  const block = [["drift", 0.011, "system", "special"]];
  expect(() => CHECK([[RECT]], plain([0, 1, 1]), [[ACI]], block)).toThrow(/third cell, "system", in row 1/);
});
