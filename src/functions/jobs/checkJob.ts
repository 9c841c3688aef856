import { checkWall } from "../../core/checks/checkWall";
import { readOptions } from "../../core/checks/options";
import type { Cells } from "../../core/forces/blocks";
import { readForces } from "../../core/forces/readForces";
import { parseCode } from "../../core/strength/codes";
import { wallReport, type WallReport } from "../../report/wallReport";
import { pierAxes } from "../loadParameters";
import { wallOf } from "../wallArgument";
import type { Job } from "./job";

/** The arguments of CHECK. */
export interface CheckInput {
  /** The wall's description as one text. */
  readonly wall: string;
  readonly forces: Cells;
  readonly code: string;
  readonly options: string;
  readonly axis2?: string | number;
  readonly pier?: string;
}

/** Checks one wall, for the pane. */
export const checkJob: Job<CheckInput, WallReport> = {
  name: "check",
  run({ wall: text, forces, code, options, axis2, pier }) {
    const [wall, standard] = [wallOf([[text]]), parseCode(code)];
    const [table, axes] = [readForces(forces, wall.units), pierAxes(axis2, pier)];
    const settings = readOptions(standard, options);
    return wallReport(checkWall(wall, table, standard, settings, axes));
  },
};
