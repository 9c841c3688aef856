export { cutAt, unitDeflection, type Cut } from "./cuts";
export { lintelsOf, type Lintel } from "./lintels";
export {
  floorLoads,
  floorMomentAt,
  floorShares,
  floorsOf,
  heldLoads,
  patternLoads,
  sectionLoads,
  type Loads,
} from "./loads";
export type { Side } from "../../wall/levels/cut";
