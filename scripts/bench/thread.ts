import { startSession } from "../../test/e2e/support/session";

// The longest time for which each function, at its stated limits, holds the thread that Excel calls it on.
// Arguments are JavaScript that runs in the page, with the helpers of SETUP. THREAD_CASES picks cases by a pattern.

const SETUP = `
  const STEEL = "; fc=30; fy=420; rhov=0.01; rhoh=0.005";
  const preset = (shape, bf = 3000) => "shape=" + shape + "; height=15000; depth=3000; tw=200; tf=200; bf=" + bf + STEEL;
  const [T, L, CORE] = [preset("T"), preset("L"), preset("C") + "; restraint=none"];
  const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i));
  const column = (count, cell) => rows(count, (i) => [cell(i)]);
  const grid = (lines, bay = 1000) => "height=90000" + STEEL + rows(lines, (i) => {
    const [at, end] = [i * bay, (lines - 1) * bay];
    return "; plate=" + [at, 0, at, end, 200].join(" ") + "; plate=" + [0, at, end, at, 200].join(" ");
  }).join("");
  const BARS = T + rows(2000, (i) => "; bar=0 " + (50 + i) + " 10").join("");
  const forces = (count) => [["Story", "Pier", "Output Case", "Location", "P", "V2", "V3", "T", "M2", "M3"],
    ...rows(count, (i) => ["Story1", "P1", "C" + i, "Bottom", -500 - (i % 2000), 100 + (i % 77), 50, 0, 900 - (i % 1801), 700 + (i % 913)])];
  const data = (count, columns) => rows(count, (i) => rows(columns, (j) => 1.5 + Math.sin(i * (j + 1.37))));
  const loads = (count) => column(count, (i) => 500 + (i % 2000));
`;

/** Each gives a list of calls, as the function's name and then its arguments. */
const CASES: Record<string, string> = {
  "EFFWIDTH, 20,000 cases": `[["EFFWIDTH", T, loads(20000), 900]]`,
  "EFFWIDTH, 100,000 cases": `[["EFFWIDTH", T, loads(1e5), loads(1e5)]]`,
  "EFFWIDTH, a full column": `[["EFFWIDTH", T, loads(2 ** 20), 900]]`,
  "EFFWIDTH, 100,000 different errors": `[["EFFWIDTH", T, column(1e5, (i) => "x" + i), 900]]`,
  "EFFWIDTH, 2,000 directions": `[["EFFWIDTH", T, 0, 900, null, column(2000, (i) => i / 7)]]`,
  "EFFWIDTH, 100,000 elevations": `[["EFFWIDTH", T, 0, 900, null, null, null, column(1e5, (i) => i / 7)]]`,
  "EFFWIDTH, 10,000 formulas": `rows(10000, (i) => ["EFFWIDTH", T, i, 900])`,
  "EFFWIDTH, 500 formulas on new walls": `rows(500, (i) => ["EFFWIDTH", preset("T", 2000 + i), 0, 900])`,
  "EFFWIDTH, a grid of 10 plates": `[["EFFWIDTH", grid(5, 5000), 0, 900]]`,
  "EFFWIDTH, 1,000 formulas on a grid of 40 plates": `rows(1000, (i) => ["EFFWIDTH", grid(20), i, 900])`,
  "SHEARLAG_STRESS, a full column": `[["SHEARLAG_STRESS", T, loads(2 ** 20), 900, 0, 2900]]`,
  "SHEARLAG_FACTOR, a full column": `[["SHEARLAG_FACTOR", T, loads(2 ** 20), 900]]`,
  "DEFLECTION, a full column": `[["DEFLECTION", T, loads(2 ** 20)]]`,
  "DEFINE, a grid of 100 plates": `[["DEFINE", grid(50)]]`,
  "SECTION_PROPS, a grid of 24 plates": `[["SECTION_PROPS", grid(12)]]`,
  "CODE_COMPARE, 2,000 bars": `[["CODE_COMPARE", BARS, 1800, 900]]`,
  "MOMENT_CAPACITY, 700 cases": `[["MOMENT_CAPACITY", CORE, loads(700), "ACI", 30]]`,
  "MOMENT_CAPACITY, 20,000 cases": `[["MOMENT_CAPACITY", CORE, loads(20000), "ACI", 30]]`,
  "DESIGN_TABLE, 40 rows by all methods": `[["DESIGN_TABLE", CORE, forces(40), "all", "x"]]`,
  "DESIGN_TABLE, 100,000 biaxial rows": `[["DESIGN_TABLE", CORE, forces(1e5), null, "x"]]`,
  "DESIGN_TABLE, 200,000 rows of widths": `[["DESIGN_TABLE", CORE.replace(STEEL, ""), forces(199999), "elastic, ACI, EC8", "x"]]`,
  "CHECK, 100,000 biaxial rows": `[["CHECK", CORE, forces(1e5), "EC2", null, "x"]]`,
  "BUILDING, 50 walls under 50,000 rows": `[["BUILDING", rows(50, (i) => ["P" + i, preset("C", 3000 + i)]), forces(5e4).map((row, i) => (i ? row.with(1, "P" + (i % 50)) : row)), "EC2", "axis2=x"]]`,
  "SWEEP, 500 walls": `[["SWEEP", T, 0, 900, "bf", loads(500)]]`,
  SENSITIVITY: `[["SENSITIVITY", preset("box"), 1800, 900]]`,
  "LWALL_STRAIN, 20,000 profiles": `[["LWALL_STRAIN", L, 0.5, 0.1, column(20000, (i) => 0.005 + i / 2e6)]]`,
  "LWALL_DISP, 2,000 profiles": `[["LWALL_DISP", L, 0.5, 0.1, column(2000, (i) => 0.005 + i / 2e6)]]`,
  "PUSHOVER, a grid of 100 plates": `[["PUSHOVER", grid(50), 1000]]`,
  "FLANGE_STRAIN, 2,000 bars": `[["FLANGE_STRAIN", BARS, 1000, 0.01]]`,
  "CYCLIC, 500 drifts": `[["CYCLIC", L, 1000, column(500, (i) => (i % 2 ? -1e-4 : 1e-4))]]`,
  "EFFWIDTH_DRIFT, 10,000 drifts": `[["EFFWIDTH_DRIFT", L, 1000, column(10000, (i) => 0.001 + i / 1e6)]]`,
  "EPR_FIT, 100,000 rows of 12 columns": `[["EPR_FIT", data(1e5, 12), loads(1e5), 1]]`,
  "EPR_PREDICT, 100,000 rows of 300 terms": `[["EPR_PREDICT", rows(300, () => "x1^1.1").join("+"), data(1e5, 12)]]`,
  "FIT_STATS, 100,000 rows": `[["FIT_STATS", data(1e5, 1), loads(1e5)]]`,
};

/** Includes office.js reading the arguments and writing the result, and the stand-in for Excel doing the same. */
const measure = (calls: string): string => `(async () => {
  ${SETUP}
  const calls = ${calls};
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
  await HOST.call("FIT_STATS", [[[1], [2]], [[1], [2]]]);
  let [longest, last] = [0, performance.now()];
  const start = last;
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 4);
  const [first] = await HOST.callAll(calls);
  const total = performance.now() - start;
  await pause();
  return { longest, total, refusal: first.message };
})()`;

export async function run(): Promise<void> {
  const session = await startSession("addin");
  const chosen = new RegExp(process.env.THREAD_CASES ?? "");
  try {
    for (const [label, calls] of Object.entries(CASES).filter(([label]) => chosen.test(label))) {
      const page = await session.open();
      await page.getByRole("application").waitFor();
      const { longest, total, refusal } = await page.evaluate(measure(calls));
      const where = page.workers().length > 0 ? "in a worker" : "on the thread";
      const note = refusal ? ` (${refusal})` : "";
      console.log(
        `${label}: held ${longest.toFixed(0)} ms, answered in ${total.toFixed(0)} ms ${where}${note}`,
      );
      await page.context().close();
    }
  } finally {
    await session.close();
  }
}
