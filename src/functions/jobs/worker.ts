/// <reference types="webpack/module" />
import { fitEpr } from "../../core/epr";
import { analyseWall } from "../../core/nonlinear";
import * as sheet from "../sheet";
import { offerFunctions } from "./callJob";
import type { Job } from "./job";
import { serveJobs } from "./serveJobs";
import { solvers } from "./solvers";

// Every export of a file named *Job.ts in this folder can be asked for by its name.
const files = import.meta.webpackContext(".", { recursive: false, regExp: /Job\.ts$/ });
const exported = files.keys().flatMap((file) => Object.values(files(file) as Record<string, unknown>));

function isJob(value: unknown): value is Job<unknown, unknown> {
  return typeof value === "object" && value !== null && "name" in value && "run" in value;
}

Object.assign(solvers, { analyseWall, fitEpr } satisfies typeof solvers);
offerFunctions(sheet);
serveJobs(exported.filter(isJob));
