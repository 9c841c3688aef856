import { makeStyles, tokens } from "@fluentui/react-components";
import { midpoint, subtract, type Point } from "../../core/geometry/point";
import { boundsOf, type View } from "../../drawing/view";

// What the plans of many walls share: that of a DXF, and that of a building.

const WIDTH = 296;
const MARGIN = 16;

export const usePlanStyles = makeStyles({
  plan: {
    width: "100%",
    maxHeight: "420px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: "4px",
    boxSizing: "border-box",
  },
  wall: { cursor: "pointer" },
});

/** A view of all the points, no higher than they need. */
export function viewOfAll(points: readonly Point[], greatestHeight: number): View {
  const { min, max } = boundsOf(points);
  const size = subtract(max, min);
  const scale = Math.min((WIDTH - 2 * MARGIN) / size.x, (greatestHeight - 2 * MARGIN) / size.y);
  return { width: WIDTH, height: size.y * scale + 2 * MARGIN, centre: midpoint(min, max), scale };
}
