import type { Dataset, EprOptions, EprResult } from "../../core/epr";
import type { Job } from "./job";
import { solvers } from "./solvers";

export const eprFitJob: Job<{ data: Dataset; options: EprOptions }, EprResult> = {
  name: "eprFit",
  run: ({ data, options }, report) => solvers.fitEpr(data, options, report),
};
