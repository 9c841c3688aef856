import type { Point } from "./point";

/** Calls `visit` for each two segments whose bounding boxes are within `margin`. */
export function forNearPairs<Line extends { readonly start: Point; readonly end: Point }>(
  lines: readonly Line[],
  margin: number,
  visit: (a: Line, b: Line) => void,
): void {
  const boxes = lines
    .map((line) => {
      const { start, end } = line;
      const [left, right] = [Math.min(start.x, end.x), Math.max(start.x, end.x) + margin];
      return { line, left, right, low: Math.min(start.y, end.y), high: Math.max(start.y, end.y) + margin };
    })
    .sort((a, b) => a.left - b.left);
  boxes.forEach((a, i) => {
    for (let j = i + 1; j < boxes.length && boxes[j].left <= a.right; j++)
      if (boxes[j].low <= a.high && a.low <= boxes[j].high) visit(a.line, boxes[j].line);
  });
}
