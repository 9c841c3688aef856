import { checkWall } from "../../src/core/checks/checkWall";
import { readOptions } from "../../src/core/checks/options";
import { readForces } from "../../src/core/forces/readForces";
import { parseCode } from "../../src/core/strength/codes";
import { readWall } from "../../src/core/wall/wall";
import { loadRatios, raterAt } from "../../src/report/diagram";
import { htmlOf } from "../../src/report/html";
import { wallReport } from "../../src/report/wallReport";
import { CORE, forces } from "./checks";

const SAMPLE = 10_000;

export function run(): void {
  const code = parseCode("ACI318-19");
  // With the lighter bars, many loads fail.
  for (const text of [CORE, CORE.replace("8T25", "4T12").replace("16@200", "10@300")]) {
    const wall = readWall(text);
    const table = readForces(forces(100_000), wall.units);
    const check = checkWall(wall, table, code, readOptions(code), { axis2: { x: 1, y: 0 } });
    const start = process.cpuUsage();
    const html = htmlOf({ project: "", date: "", version: "" }, [
      { name: "Core", report: wallReport(check) },
    ]);
    const seconds = process.cpuUsage(start).user / 1e6;
    const pairs = [...loadRatios(check, Infinity)]
      .slice(0, SAMPLE)
      .map(([load, drawn]) => [drawn, raterAt(check, 0)(load)]);
    const error = Math.max(...pairs.map(([drawn, exact]) => Math.abs(drawn / exact - 1)));
    const astray = pairs.filter(([drawn, exact]) => drawn > 1 !== exact > 1).length;
    console.log(
      `Sheet of ${check.loads.length} loads (${check.verdict}): ${seconds.toFixed(2)} s of CPU, ${Math.round(html.length / 1000)} kB.`,
      `Of ${SAMPLE} solved exactly, ${astray} were on the wrong side, and the worst was ${(100 * error).toFixed(1)}% out.`,
    );
  }
}
