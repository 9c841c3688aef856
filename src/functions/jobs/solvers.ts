import { fitEpr } from "../../core/epr";
import { analyseWall } from "../../core/nonlinear";

/** The large solvers behind the jobs. The site's build puts solvers.browser.ts in place of this file. */
export const solvers = { analyseWall, fitEpr };
