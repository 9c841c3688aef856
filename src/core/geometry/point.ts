/** A point or a vector in the plane of the section. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scale = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const length = (a: Point): number => Math.sqrt(a.x * a.x + a.y * a.y);
export const distance = (a: Point, b: Point): number => length(subtract(a, b));
export const unit = (a: Point): Point => scale(a, 1 / length(a));
export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** A quarter turn anticlockwise. */
export const leftOf = (a: Point): Point => ({ x: -a.y, y: a.x });

/** The point reached from `origin` by going `amount` along `axis`. */
export const advance = (origin: Point, axis: Point, amount: number): Point => ({
  x: origin.x + axis.x * amount,
  y: origin.y + axis.y * amount,
});

/** How far `point` lies from `origin`, measured along the unit vector `axis`. */
export const along = (point: Point, origin: Point, axis: Point): number =>
  (point.x - origin.x) * axis.x + (point.y - origin.y) * axis.y;

/** How far `point` lies to the left of the line through `origin` along the unit vector `axis`. */
export const across = (point: Point, origin: Point, axis: Point): number =>
  (point.y - origin.y) * axis.x - (point.x - origin.x) * axis.y;

/** Whether two unit vectors lie along one line, either way, to within about a degree. */
export const isParallel = (a: Point, b: Point): boolean => Math.abs(cross(a, b)) < 0.02;
