import { crossSign, ORIGIN } from '../core/predicates.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, numbersExactEqual, tupleToString, write4 } from '../core/tuple.js';
import { storeDirection } from './measure.js';
import { nearestOnLine } from './nearest.js';
import type { Line, LineIn, LineOut, Mat2dIn, NearestOut, VecIn, VecOut } from './types.js';

/** Makes a scratch line, filled with NaN. */
export function lineAlloc(): Line {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a line, by default all zero. */
export function lineCreate(x = 0, y = 0, dirX = 0, dirY = 0): Line {
  return lineSet([0.5, 0.5, 0.5, 0.5], x, y, dirX, dirY);
}

/** Sets the components. */
export function lineSet<T extends LineOut>(out: T, x: number, y: number, dirX: number, dirY: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = dirX;
  out[3] = dirY;
  return out;
}

/** Copies `a`. */
export function lineCopy<T extends LineOut>(out: T, a: LineIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new line equal to `a`. */
export function lineClone(a: LineIn): Line {
  return lineCopy(lineCreate(), a);
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function lineEquals(a: LineIn, b: LineIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function lineExactEquals(a: LineIn, b: LineIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `line(0, 0, 0, 0)`. */
export function lineToString(a: LineIn): string {
  return tupleToString('line', a, 4);
}

/** The line from `a` through `b`, with a unit direction. Equal points give a NaN direction. */
export function lineThroughPoints<T extends LineOut>(out: T, a: VecIn, b: VecIn): T {
  storeDirection(out, 2, a, 0, b, 0);
  out[0] = a[0];
  out[1] = a[1];
  return out;
}

/** Gives the line a unit direction, so that `t` is a distance. */
export function lineNormalize<T extends LineOut>(out: T, line: LineIn): T {
  out[0] = line[0];
  out[1] = line[1];
  storeDirection(out, 2, ORIGIN, 0, line, 2);
  return out;
}

/** The point `origin + t·direction`. */
export function linePointAt<T extends VecOut>(out: T, line: LineIn, t: number): T {
  out[0] = line[0] + t * line[2];
  out[1] = line[1] + t * line[3];
  return out;
}

/** Transforms origin and direction, so that each point keeps its `t`. */
export function lineTransformBy<T extends LineOut>(out: T, line: LineIn, m: Mat2dIn): T {
  const x = line[0],
    y = line[1],
    dx = line[2],
    dy = line[3];
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3];
  out[0] = a * x + c * y + m[4];
  out[1] = b * x + d * y + m[5];
  out[2] = a * dx + c * dy;
  out[3] = b * dx + d * dy;
  return out;
}

/** The `t` of the point of the line nearest to `point`. */
export function lineProjectPoint(line: LineIn, point: VecIn): number {
  const dx = line[2],
    dy = line[3];
  return ((point[0] - line[0]) * dx + (point[1] - line[1]) * dy) / (dx * dx + dy * dy);
}

/** Finds the point of the line nearest to `point`. */
export function lineNearestPoint<T extends NearestOut>(out: T, line: LineIn, point: VecIn): T {
  nearestOnLine(out, line, point, false);
  return out;
}

/** The distance to the line, positive on its left. */
export function lineSignedDistanceToPoint(line: LineIn, point: VecIn): number {
  const dx = line[2],
    dy = line[3];
  return (dx * (point[1] - line[1]) - dy * (point[0] - line[0])) / Math.sqrt(dx * dx + dy * dy);
}

/** The distance to the line. */
export function lineDistanceToPoint(line: LineIn, point: VecIn): number {
  return Math.abs(lineSignedDistanceToPoint(line, point));
}

/** Whether the point is within `tolerance` of the line, by default 1e-6. At 0 the answer is exact. */
export function lineContainsPoint(line: LineIn, point: VecIn, tolerance = DEFAULT_TOLERANCE): boolean {
  const dx = line[2],
    dy = line[3];
  const distance = Math.abs(dx * (point[1] - line[1]) - dy * (point[0] - line[0])) / Math.sqrt(dx * dx + dy * dy);
  return (tolerance > 0 && distance <= tolerance) || (distance >= 0 && lineWhichSide(line, point) === 0);
}

/** Exactly 1 if the point is left of the line, -1 if right and 0 if on it. */
export function lineWhichSide(line: LineIn, point: VecIn): number {
  const left = line[2] * (point[1] - line[1]),
    cross = left - line[3] * (point[0] - line[0]);
  if (Math.abs(cross) > 1e-15 * Math.abs(left)) return 2 * +(cross > 0) - 1;
  return crossSign(ORIGIN, 0, line, 2, line, 0, point, 0);
}
