import { checkWall } from "../../core/checks/checkWall";
import { readOptions } from "../../core/checks/options";
import { readForces } from "../../core/forces/readForces";
import { parseCode } from "../../core/strength/codes";
import { checkTable } from "../../core/tables/checkTable";
import { table } from "../broadcast";
import { pierAxes } from "../loadParameters";
import { required, rowsOf, single } from "../parameters";
import { wallOf } from "../wallArgument";

/**
 * Checks a wall by a design code over every row of a force table: the verdict, then a row for each check.
 * @customfunction CHECK CHECK
 * @param wall The wall, with its materials and bars: a block of labels and values, or one text.
 * @param forces Factored forces, with their header: Case, N, V, M (compression positive), or ETABS pier forces as exported.
 * @param code "ACI318-19", "ACI318-25", "EC2" or "EC8".
 * @param [options] A block or a text, such as "system=special; drift=0.011; width=elastic". Default: an ordinary wall, or class M for EC8.
 * @param [axis2] For a table with V2 and M3, unless the wall has pier: the wall's direction that is local axis 2, "x", "y", "-x", "-y" or degrees.
 * @param [pier] The pier to take, where the table has several and the wall has no pier.
 * @returns A header, the verdict (pass, FAIL or incomplete), and each check with its ratio, case, clause and notes.
 * @example =WALL.CHECK(B2:C16, E1:H200, "ACI318-19")
 * @example =WALL.CHECK(B2:C16, Forces!A1:K5000, "ACI318-25", "system=special; drift=0.011", "y", "P1")
 */
export function CHECK(
  wall: unknown[][],
  forces: unknown[][],
  code: unknown[][],
  options?: unknown[][],
  axis2?: unknown[][],
  pier?: unknown[][],
): unknown[][] {
  const subject = wallOf(wall);
  const standard = single(required("code", code, parseCode));
  const [settings, axes] = [readOptions(standard, rowsOf(options)), pierAxes(axis2, pier)];
  const read = readForces(rowsOf(forces), subject.units);
  return table(checkTable(checkWall(subject, read, standard, settings, axes)));
}
