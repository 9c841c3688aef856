export { analyseWall, driftCapacity } from "./analyse";
export { checkDrift, checkLoading, MAX_DRIFT } from "./checks";
export {
  capacityOf,
  cutAt,
  profileAtDrift,
  profileAtStep,
  widthAtDrift,
  widthAtStep,
} from "./results/readings";
export { isPushoverStep } from "./solver/schedule";
export type * from "./types";
