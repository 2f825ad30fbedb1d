// Formulas on loose numbers, for callers that keep coordinates in objects, where filling a tuple would cost more than
// the formula. V8 boxes the numbers unless it inlines the call, so allocation-free loops use the tuple functions.
import { vecAlloc, vecLength, vecSet } from './vec.js';

const extreme = /* @__PURE__ */ vecAlloc();

/** The length of `(x, y)`, also where its square would overflow or underflow. */
export function lengthOf(x: number, y: number): number {
  const lengthSq = x * x + y * y;
  return lengthSq > 1e-290 && lengthSq < 1e290 ? Math.sqrt(lengthSq) : vecLength(vecSet(extreme, x, y));
}

/** The dot product of `(ax, ay)` and `(bx, by)`. */
export function dot(ax: number, ay: number, bx: number, by: number): number {
  return ax * bx + ay * by;
}

/** The cross product of `(ax, ay)` and `(bx, by)`. */
export function cross(ax: number, ay: number, bx: number, by: number): number {
  return ax * by - ay * bx;
}

/** How many times `(dx, dy)` goes into the part of `(x, y)` along it. A zero direction gives 0. */
export function projection(x: number, y: number, dx: number, dy: number): number {
  const lengthSq = dx * dx + dy * dy;
  return lengthSq === 0 ? 0 : (x * dx + y * dy) / lengthSq;
}

/** The value that is `from` at 0 and, but for rounding, `to` at 1. */
export function lerp(from: number, to: number, t: number): number {
  return from + t * (to - from);
}

/** As {@link lerp}, but as a weighted mean, which rounds differently. */
export function blend(from: number, to: number, t: number): number {
  return from * (1 - t) + to * t;
}
