import { requireLength } from '../core/check.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../core/location.js';
import { crossExact } from '../core/predicates.js';
import { DEFAULT_TOLERANCE, MATRIX_ROUNDING } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString, writeNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { storeAngle } from './measure.js';
import { NEAREST_DISTANCE_SQ, NEAREST_T } from './slots.js';
import type { BoxOut, Circle, CircleIn, CircleOut, Mat2dIn, NearestOut, VecIn, VecOut } from './types.js';
import { vecStore } from './vec.js';

const MOST_SEGMENTS = 2 ** 20;

const crossValue = /* @__PURE__ */ new Float64Array(1);
const corners = /* @__PURE__ */ new Float64Array(6);

/** Makes a scratch circle, filled with NaN. */
export function circleAlloc(): Circle {
  return [NaN, NaN, NaN];
}

/** Makes a circle, by default all zero. */
export function circleCreate(x = 0, y = 0, radius = 0): Circle {
  return circleSet([0.5, 0.5, 0.5], x, y, radius);
}

/** Sets the components. */
export function circleSet<T extends CircleOut>(out: T, x: number, y: number, radius: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = radius;
  return out;
}

/** Copies `a`. */
export function circleCopy<T extends CircleOut>(out: T, a: CircleIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  return out;
}

/** Makes a new circle equal to `a`. */
export function circleClone(a: CircleIn): Circle {
  return circleCopy(circleCreate(), a);
}

/** Reads circle `i` of a flat list. */
export function circleLoad<T extends CircleOut>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 3 * i, 3);
  return out;
}

/** Writes `a` as circle `i` of a flat list, and returns the list. */
export function circleStore<T extends NumbersOut>(list: T, i: number, a: CircleIn): T {
  copyNumbers(list, 3 * i, a, 0, 3);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function circleEquals(a: CircleIn, b: CircleIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 3, tolerance);
}

/** Whether the components are the same by `===`. */
export function circleExactEquals(a: CircleIn, b: CircleIn): boolean {
  return numbersExactEqual(a, b, 3);
}

/** Formats as `circle(0, 0, 0)`. */
export function circleToString(a: CircleIn): string {
  return tupleToString('circle', a, 3);
}

/** The circle through three points. Returns false if they are exactly on one line. */
export function circleThroughPoints(out: CircleOut, a: VecIn, b: VecIn, c: VecIn): boolean {
  vecStore(vecStore(vecStore(corners, 0, a), 1, b), 2, c);
  if (!crossExact(crossValue, corners, 0, corners, 2, corners, 0, corners, 4)) return false;
  const x = a[0],
    y = a[1];
  const bx = b[0] - x,
    by = b[1] - y,
    cx = c[0] - x,
    cy = c[1] - y;
  const bSq = bx * bx + by * by,
    cSq = cx * cx + cy * cy,
    divisor = 2 * crossValue[0];
  const offX = (cy * bSq - by * cSq) / divisor,
    offY = (bx * cSq - cx * bSq) / divisor;
  out[0] = x + offX;
  out[1] = y + offY;
  out[2] = Math.sqrt(offX * offX + offY * offY);
  return true;
}

/** The area. */
export function circleArea(circle: CircleIn): number {
  return Math.PI * circle[2] * circle[2];
}

/** The circumference. */
export function circlePerimeter(circle: CircleIn): number {
  return 2 * Math.PI * circle[2];
}

/** The smallest box around the circle. */
export function circleBounds<T extends BoxOut>(out: T, circle: CircleIn): T {
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  out[0] = x - radius;
  out[1] = y - radius;
  out[2] = x + radius;
  out[3] = y + radius;
  return out;
}

/** The point of the rim at `angle` from +x. */
export function circlePointAt<T extends VecOut>(out: T, circle: CircleIn, angle: number): T {
  out[0] = circle[0] + circle[2] * Math.cos(angle);
  out[1] = circle[1] + circle[2] * Math.sin(angle);
  return out;
}

/**
 * Writes the closed outline of `segmentCount` equal sides, counter-clockwise from angle 0, with its vertices on the rim.
 * Returns the number of vertices, which is `segmentCount + 1`, so `out` needs length `2 * segmentCount + 2`.
 * The count is from 3 to 1,048,576, and by default as many as fit.
 */
export function circleToPolyline(out: NumbersOut, circle: CircleIn, segmentCount?: number): number {
  const n = segmentCount ?? Math.max(3, (out.length >> 1) - 1);
  if (!(Number.isInteger(n) && n >= 3 && n <= MOST_SEGMENTS))
    throw new RangeError(`circleToPolyline: segmentCount must be a whole number from 3 to ${MOST_SEGMENTS}, not ${n}`);
  requireLength('circleToPolyline', 'out', out, 2 * n + 2);
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  for (let i = 0; i <= n; i++) {
    // Whole quarter turns are taken without rounding, so that the outline closes and meets the axes exactly.
    const quarters = ((4 * i) / n) | 0,
      angle = (((4 * i) % n) / n) * (Math.PI / 2);
    const signedRadius = quarters & 2 ? -radius : radius;
    const along = signedRadius * Math.cos(angle),
      across = signedRadius * Math.sin(angle);
    out[2 * i] = quarters & 1 ? x - across : x + along;
    out[2 * i + 1] = quarters & 1 ? y + along : y + across;
  }
  return n + 1;
}

/** Whether the point is in the disc, or no further than `tolerance` from it. */
export function circleContainsPoint(circle: CircleIn, point: VecIn, tolerance = 0): boolean {
  const dx = point[0] - circle[0],
    dy = point[1] - circle[1];
  return Math.sqrt(dx * dx + dy * dy) - circle[2] <= tolerance;
}

/** Whether the point is within `tolerance` of the rim, or else inside or outside. */
export function circleLocatePoint(circle: CircleIn, point: VecIn, tolerance = 0): PointLocation {
  const dx = point[0] - circle[0],
    dy = point[1] - circle[1];
  const distance = Math.sqrt(dx * dx + dy * dy) - circle[2];
  return distance < -tolerance ? INSIDE : distance <= tolerance ? BOUNDARY : OUTSIDE;
}

/** The point of the rim nearest to `point`. The centre gives the point at angle 0. */
export function circleNearestOutlinePoint<T extends NearestOut>(out: T, circle: CircleIn, point: VecIn): T {
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  const dx = point[0] - x,
    dy = point[1] - y;
  const distance = Math.sqrt(dx * dx + dy * dy);
  storeAngle(out, NEAREST_T, circle, point);
  out[0] = distance === 0 ? x + radius : x + (dx / distance) * radius;
  out[1] = distance === 0 ? y : y + (dy / distance) * radius;
  out[NEAREST_DISTANCE_SQ] = (distance - radius) * (distance - radius);
  return out;
}

/** The point of the disc nearest to `point`: the point itself if it is inside. The parameter is its angle. */
export function circleNearestPoint<T extends NearestOut>(out: T, circle: CircleIn, point: VecIn): T {
  if (!circleContainsPoint(circle, point)) return circleNearestOutlinePoint(out, circle, point);
  storeAngle(out, NEAREST_T, circle, point);
  out[0] = point[0];
  out[1] = point[1];
  out[NEAREST_DISTANCE_SQ] = 0;
  return out;
}

/** Moves the circle by `offset`. */
export function circleTranslate<T extends CircleOut>(out: T, circle: CircleIn, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[0] = circle[0] + x;
  out[1] = circle[1] + y;
  out[2] = circle[2];
  return out;
}

/**
 * Transforms the circle. Returns false if the result is an ellipse: one whose axes differ by more than `tolerance`,
 * a distance, beyond the rounding of `m`.
 */
export function circleTransformBy(out: CircleOut, circle: CircleIn, m: Mat2dIn, tolerance = 0): boolean {
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3];
  // Any matrix is a scaled rotation plus a scaled reflection. The half axes are the sum and difference of the two scales.
  const turning = Math.sqrt((a + d) * (a + d) + (b - c) * (b - c)) / 2;
  const mirroring = Math.sqrt((a - d) * (a - d) + (b + c) * (b + c)) / 2;
  const scale = Math.max(turning, mirroring),
    unevenness = 2 * Math.min(turning, mirroring);
  if (!(radius * (unevenness - MATRIX_ROUNDING * scale) <= tolerance)) return false;
  out[0] = a * x + c * y + m[4];
  out[1] = b * x + d * y + m[5];
  out[2] = radius * scale;
  return true;
}
