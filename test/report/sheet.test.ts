import fc from "fast-check";
import { checkWall } from "../../src/core/checks/checkWall";
import { workingOf } from "../../src/core/checks/finding";
import { readOptions } from "../../src/core/checks/options";
import { formulaOf } from "../../src/core/checks/working";
import { readForces } from "../../src/core/forces/readForces";
import { CODE_NAMES, parseCode } from "../../src/core/strength/codes";
import { readWall } from "../../src/core/wall/wall";
import { contentsOf } from "../../src/report/contents";
import { loadRatios, raterAt } from "../../src/report/diagram";
import { ratioText } from "../../src/report/findings";
import { htmlOf } from "../../src/report/html";
import { optionFields } from "../../src/report/optionFields";
import { wallReport } from "../../src/report/wallReport";
import { calculationCells } from "../../src/taskpane/sheet/layout/calculation";

const STEEL = "fc=35; fy=500; vertical=16@200; horizontal=12@200; boundary=700; ends=8T25; hoops=10@100";
const TEE = `storeys=4*3500; plate=-3500 4000 3500 4000 300; plate=0 0 0 4000 300; ${STEEL}`;
const STEPPED = `${TEE}; opening=1000 4000 2000 4000 2200; above=7000; vertical=12@200`;
const ASKEW = `height=12000; plate=0 0 3000 2500 200; ${STEEL}`;
const CORE = `height=30000; plate=0 0 5000 0 300; plate=0 0 0 3000 300; plate=5000 0 5000 3000 300; ${STEEL}`;
const HEAD = { project: "Tower", date: "2030-01-02", version: "9.8.7" };
const CASES = [
  ["Case", "N", "V", "M"],
  ["East", 3000, 500, 6000],
  ["West", 3000, -500, -6000],
];

function check(text, cells, name = "ACI318-19", options = "") {
  const [wall, code] = [readWall(text), parseCode(name)];
  const axes = cells[0].includes("M3") ? { axis2: { x: 1, y: 0 } } : {};
  return checkWall(wall, readForces(cells, wall.units), code, readOptions(code, options), axes);
}

const reported = ({ check, ...wall }) => (check ? { ...wall, report: wallReport(check) } : wall);
const sheetOf = (...walls) => htmlOf(HEAD, walls.map(reported));
const textOf = (html) =>
  html.replace(/<[^>]*>/g, " ").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

function biaxial(count, moment, levels = [0]) {
  const share = fc.noBias(fc.integer({ min: -1000, max: 1000 })).map((each) => each / 1000);
  const rows = fc.sample(fc.tuple(share, share, share), { seed: 12, numRuns: count });
  return [
    ["Case", "Elevation", "P", "V2", "V3", "M2", "M3"],
    ...rows.map(([n, a, b], i) => [
      `C${i}`,
      levels[i % levels.length],
      -6000 - 8000 * n,
      10,
      10,
      moment * a,
      moment * b,
    ]),
  ];
}

/** By counting crossings, which the diagram itself does not use. */
const isInside = (curve, { x, y }) =>
  curve.filter((a, i) => {
    const b = curve.at(i - 1);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
  }).length %
    2 ===
  1;

describe("the interaction diagram", () => {
  test.each([
    ["a core", CORE, "ACI318-25", "", biaxial(3000, 35000)],
    ["a thin wall that lies askew", ASKEW, "EC2", "", biaxial(600, 900)],
    [
      "a stepped wall with doors, by two widths",
      STEPPED,
      "ACI318-19",
      "width=elastic",
      biaxial(80, 25000, [0, 7000]),
    ],
  ])("of %s has a load inside exactly when it passes", (_, wall, code, options, cells) => {
    const result = check(wall, cells, code, options);
    const exact = new Map(result.loads.map((load) => [load, raterAt(result, load.elevation)(load)]));
    for (const [load, ratio] of loadRatios(result, Infinity)) {
      expect(ratio > 1).toBe(exact.get(load) > 1);
      expect(Math.abs(ratio / exact.get(load) - 1)).toBeLessThan(0.05);
    }
    const { curve, passing, failing, caption } = wallReport(result).diagram;
    expect(Math.min(passing.length, failing.length)).toBeGreaterThan(10);
    expect(passing.filter((point) => !isInside(curve, point))).toEqual([]);
    expect(failing.filter((point) => isInside(curve, point))).toEqual([]);
    expect(caption).toContain(`${[...exact.values()].filter((ratio) => ratio > 1).length} of ${exact.size}`);
    expect(caption).toContain("moved along its line");
  });

  test("has the loads of one section and plane where they are", () => {
    const { passing, caption } = wallReport(check(TEE, CASES)).diagram;
    expect(passing.map(({ x, y }) => [x / 6000, y / 3000])).toEqual(
      [1, -1].map((x) => [expect.closeTo(x, 1.7), expect.closeTo(1, 1.7)]),
    );
    expect(caption).not.toContain("moved");
  });

  test.each([[[0, 0, 0]], [[5000, 0, 0]], [[-500, 0, 0]], [[1e7, 0, 1e9]]])(
    "is drawn for N, V and M of %j",
    (forces) => {
      const html = sheetOf({ name: "W", check: check(TEE, [CASES[0], ["One", ...forces]]) });
      expect(html).toContain('data-layer="curve"');
      expect(html).not.toMatch(/NaN|Infinity|undefined/);
    },
  );

  test("merges loads that cover each other", () => {
    const rows = Array.from({ length: 1000 }, (_, i) => [`C${i}`, 3000, 500, 5 * i + 1]);
    const { passing, caption } = wallReport(check(TEE, [CASES[0], ...rows])).diagram;
    expect(passing.length).toBeLessThan(30);
    expect(caption).toContain("0 of 1000");
  });
});

describe("the calculation sheet", () => {
  test.each([
    ["ACI318-19", "system=special; drift=0.011"],
    ["EC8", "q=3; T1=1; TC=0.5"],
  ])("by %s has every finding, formula and clause, and needs no other file", (code, options) => {
    const result = check(STEPPED, CASES, code, options);
    const html = sheetOf({ name: "W1", check: result });
    const wanted = result.findings.flatMap((finding) => [
      finding.check,
      finding.source?.clause,
      ...workingOf(finding).map(formulaOf),
    ]);
    const text = textOf(html);
    for (const each of [
      ...Object.values(HEAD),
      `Verdict: ${result.verdict}`,
      "Limits of the tool",
      ...wanted.filter(Boolean),
    ])
      expect(text).toContain(each);
    expect(html).not.toMatch(/<script|src=|href=|url\(|NaN|undefined/);
  });

  test("keeps users' text as text", () => {
    const evil = "<x a='1'>&\"";
    const wall = `storey=3500 ${evil}; plate=0 0 0 3000 250 ${evil}; ${STEEL}`;
    const html = htmlOf(
      { ...HEAD, project: evil },
      [
        { name: evil, check: check(wall, [CASES[0], [evil, 100, 10, 50]]) },
        { name: evil, reason: evil },
      ].map(reported),
    );
    expect(html).not.toContain("<x");
    expect(textOf(html).split(evil).length).toBeGreaterThan(8);
  });

  test("of a building does not pass while a wall is not checked", () => {
    const sound = { name: "W1", check: check(TEE, CASES) };
    expect(textOf(sheetOf(sound, sound))).toMatch(/Summary\s+Verdict: pass/);
    expect(textOf(sheetOf(sound, { name: "W2", reason: "It has no forces." }))).toMatch(
      /Summary\s+Verdict: incomplete[^]*W2\s+not checked\s+It has no forces/,
    );
  });

  test("of a wall with no steel says what is missing", () => {
    const text = textOf(sheetOf({ name: "W", check: check("height=6000; plate=0 0 0 3000 250", CASES) }));
    expect(text).toMatch(/Verdict: incomplete[^]*There is no interaction diagram/);
  });

  test("in cells keeps every word, and keeps a case named by digits as text", () => {
    const parts = contentsOf(HEAD, [
      { name: "W", report: wallReport(check(TEE, [CASES[0], ["007", 3000, 500, 6000]])) },
    ]);
    const { blocks, figures } = calculationCells({ sheet: "S", row: 0, column: 0 }, parts);
    const entries = blocks.flatMap(({ entries = [] }) => entries.flat());
    const words = new Set(entries.flatMap((entry) => String(entry).split(" ")));
    const texts = parts.flatMap((part) => part.text ?? part.caption ?? part.rows.flat());
    expect(
      texts
        .flatMap((text) => text.split(/[ \n]/))
        .filter((word) => !words.has(word) && !entries.includes(Number(word))),
    ).toEqual([]);
    expect([entries.includes("007"), figures.length]).toEqual([true, 3]);
  });

  test("never rounds a failure down to 1", () =>
    expect([1, 1.0002].map(ratioText)).toEqual(["1.000", "1.001"]));

  test.each(CODE_NAMES)("knows every option of %s, with its default first", (name) => {
    const code = parseCode(name);
    const fields = optionFields(name);
    for (const { key, choices = [], valueIn } of fields) {
      expect(
        choices.map((choice) =>
          valueIn(readOptions(code, `${key}=${choice}${key === "width" ? "; drift=0.01" : ""}`)),
        ),
      ).toEqual(choices);
      if (choices.length > 0) expect(valueIn(readOptions(code))).toBe(choices[0]);
    }
    // The error for an unknown key lists those that are known.
    let known;
    try {
      readOptions(code, "zzz=1");
    } catch ({ message }) {
      known = /Use (.*)\.$/.exec(message)[1].split(/, | or /);
    }
    const elsewhere = ["direction", ...(name === "EC2" ? ["system"] : [])];
    expect([...fields.map(({ key }) => key), ...elsewhere].sort()).toEqual(known.sort());
  });
});

test("each printed page is headed by the project and its wall, as text that cannot leave the style sheet", () => {
  const report = wallReport(check(TEE, CASES));
  const html = htmlOf({ ...HEAD, project: '"</style>' }, [
    { name: "W1", report },
    { name: "W2", report },
  ]);
  const heads = [...html.matchAll(/@top-left \{ content: "((?:\\[\da-f]+ )*)"/g)].map(([, escaped]) =>
    escaped.replace(/\\(\w+) /g, (_, code) => String.fromCodePoint(parseInt(code, 16))),
  );
  expect(heads).toEqual(
    ["Summary", "W1, by ACI318-19", "W2, by ACI318-19"].map((name) => `"</style>: ${name}`),
  );
});
