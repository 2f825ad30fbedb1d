// A ray has the layout of a line, so most of its functions are the line's.
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copy4, numbersEqual, numbersExactEqual, tupleToString, write4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { lineNormalize, lineProjectPoint, lineThroughPoints, lineTransformBy, lineWhichSide } from './line.js';
import { nearestOnLine } from './nearest.js';
import { NEAREST_DISTANCE_SQ } from './slots.js';
import type { Mat2dIn, NearestOut, Ray, RayIn, RayOut, VecIn, VecOut } from './types.js';

const nearest = /* @__PURE__ */ new Float64Array(4);

/** Makes a scratch ray, filled with NaN. */
export function rayAlloc(): Ray {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a ray, by default all zero. */
export function rayCreate(x = 0, y = 0, dirX = 0, dirY = 0): Ray {
  return raySet([0.5, 0.5, 0.5, 0.5], x, y, dirX, dirY);
}

/** Sets the components. */
export function raySet<T extends RayOut>(out: T, x: number, y: number, dirX: number, dirY: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = dirX;
  out[3] = dirY;
  return out;
}

/** Copies `a`. */
export function rayCopy<T extends RayOut>(out: T, a: RayIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new ray equal to `a`. */
export function rayClone(a: RayIn): Ray {
  return rayCopy(rayCreate(), a);
}

/** Reads ray `i` of a flat list. */
export function rayLoad<T extends RayOut>(out: T, list: NumbersIn, i: number): T {
  write4(out, 0, list, 4 * i);
  return out;
}

/** Writes `a` as ray `i` of a flat list, and returns the list. */
export function rayStore<T extends NumbersOut>(list: T, i: number, a: RayIn): T {
  copy4(list, 4 * i, a, 0);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function rayEquals(a: RayIn, b: RayIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function rayExactEquals(a: RayIn, b: RayIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `ray(0, 0, 0, 0)`. */
export function rayToString(a: RayIn): string {
  return tupleToString('ray', a, 4);
}

/** The ray from `from` toward `target`, with a unit direction. Equal points give a NaN direction. */
export function rayLookAt<T extends RayOut>(out: T, from: VecIn, target: VecIn): T {
  lineThroughPoints(out as NumbersOut, from, target);
  return out;
}

/** Gives the ray a unit direction, so that `t` is a distance. */
export function rayNormalize<T extends RayOut>(out: T, ray: RayIn): T {
  lineNormalize(out as NumbersOut, ray as NumbersIn);
  return out;
}

/** The point `origin + t·direction`, also for a negative `t`. */
export function rayPointAt<T extends VecOut>(out: T, ray: RayIn, t: number): T {
  out[0] = ray[0] + t * ray[2];
  out[1] = ray[1] + t * ray[3];
  return out;
}

/** Transforms origin and direction, so that each point keeps its `t`. */
export function rayTransformBy<T extends RayOut>(out: T, ray: RayIn, m: Mat2dIn): T {
  lineTransformBy(out as NumbersOut, ray as NumbersIn, m);
  return out;
}

/** The `t` at which `point` falls on the ray's line, which is negative behind the origin. */
export function rayProjectPoint(ray: RayIn, point: VecIn): number {
  return lineProjectPoint(ray as NumbersIn, point);
}

/** Finds the point of the ray nearest to `point`. */
export function rayNearestPoint<T extends NearestOut>(out: T, ray: RayIn, point: VecIn): T {
  nearestOnLine(out, ray, point, true);
  return out;
}

/** The distance to the nearest point of the ray. */
export function rayDistanceToPoint(ray: RayIn, point: VecIn): number {
  nearestOnLine(nearest, ray, point, true);
  return Math.sqrt(nearest[NEAREST_DISTANCE_SQ]);
}

/** Whether the point is within `tolerance` of the ray, by default 1e-6. At 0 the answer is exact. */
export function rayContainsPoint(ray: RayIn, point: VecIn, tolerance = DEFAULT_TOLERANCE): boolean {
  nearestOnLine(nearest, ray, point, true);
  if (tolerance > 0 && Math.sqrt(nearest[NEAREST_DISTANCE_SQ]) <= tolerance) return true;
  const along = (point[0] - ray[0]) * ray[2] + (point[1] - ray[1]) * ray[3];
  return (along > 0 && rayWhichSide(ray, point) === 0) || (point[0] === ray[0] && point[1] === ray[1]);
}

/** Exactly 1 if the point is left of the ray's line, -1 if right and 0 if on it. */
export function rayWhichSide(ray: RayIn, point: VecIn): number {
  return lineWhichSide(ray as NumbersIn, point);
}
