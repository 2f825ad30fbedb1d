import { clamp, DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { copyNumbers, numbersEqual } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { boxEmpty } from '../box.js';
import { LINE, RAY, SEGMENT } from '../intersect/straight.js';
import type { BoxOut, LineIn, Mat2dIn, NearestOut, RayIn, SegmentIn, VecIn, VecOut } from '../types.js';
import { intersectCurve } from './crossings.js';
import {
  curveAlloc,
  loadCubic,
  loadQuadratic,
  storeBezier,
  storePoint,
  storeTangent,
  transformPoints,
} from './curve.js';
import { findDistance, measureAlloc, measureLength } from './length.js';
import { nearestOnCurve } from './nearest.js';
import { includeCurve } from './projection.js';
import type { Cubic, CubicIn, CubicOut, QuadraticIn } from './types.js';

const curve = /* @__PURE__ */ curveAlloc();
const measure = /* @__PURE__ */ measureAlloc();

/** Makes a scratch cubic, filled with NaN. */
export function cubicAlloc(): Cubic {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a cubic, by default a point at the origin. */
export function cubicCreate(x0 = 0, y0 = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0): Cubic {
  return cubicSet([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x0, y0, x1, y1, x2, y2, x3, y3);
}

/** Sets the components. */
export function cubicSet<T extends CubicOut>(
  out: T,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
): T {
  out[0] = x0;
  out[1] = y0;
  out[2] = x1;
  out[3] = y1;
  out[4] = x2;
  out[5] = y2;
  out[6] = x3;
  out[7] = y3;
  return out;
}

/** Copies `a`. */
export function cubicCopy<T extends CubicOut>(out: T, a: CubicIn): T {
  copyNumbers(out, 0, a, 0, 8);
  return out;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function cubicEquals(a: CubicIn, b: CubicIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 8, tolerance);
}

/** The cubic that traces a quadratic, with the same `t`. */
export function cubicFromQuadratic<T extends CubicOut>(out: T, quadratic: QuadraticIn): T {
  return storeBezier(out, loadQuadratic(curve, quadratic), 3);
}

/** The point at `t`. The curve goes on beyond 0 and 1. */
export function cubicPointAt<T extends VecOut>(out: T, cubic: CubicIn, t: number): T {
  loadCubic(curve, cubic).t = +t;
  return storePoint(out, curve);
}

/** The unit direction at `t`. At a cusp it is the way that the curve came, and for a single point NaN. */
export function cubicDirectionAt<T extends VecOut>(out: T, cubic: CubicIn, t: number): T {
  loadCubic(curve, cubic).t = +t;
  return storeTangent(out, curve);
}

/** The piece from `t0` to `t1`, which runs backward if `t0 > t1`. */
export function cubicTrim<T extends CubicOut>(out: T, cubic: CubicIn, t0: number, t1: number): T {
  loadCubic(curve, cubic).from = +t0;
  curve.to = +t1;
  return storeBezier(out, curve, 3);
}

/** Writes the pieces before and after `t`. */
export function cubicSplit(outBefore: CubicOut, outAfter: CubicOut, cubic: CubicIn, t: number): void {
  loadCubic(curve, cubic).to = +t;
  storeBezier(outBefore, curve, 3);
  curve.from = +t;
  curve.to = 1;
  storeBezier(outAfter, curve, 3);
}

/** Transforms the curve, which keeps `t`. */
export function cubicTransformBy<T extends CubicOut>(out: T, cubic: CubicIn, m: Mat2dIn): T {
  return transformPoints(out, cubic, m, 8);
}

/** The smallest box around the curve itself, which may leave out a control point. */
export function cubicBounds<T extends BoxOut>(out: T, cubic: CubicIn): T {
  loadCubic(curve, cubic);
  return includeCurve(boxEmpty(out), curve);
}

/** The length, to within `tolerance`. The default, and the finest, is about 1e-12 of the curve's size. */
export function cubicLength(cubic: CubicIn, tolerance = 0): number {
  measure.tolerance = +tolerance;
  return measureLength(measure, loadCubic(curve, cubic)).length;
}

/** The distance along the curve to `t`, which is limited to its ends. For `tolerance` see {@link cubicLength}. */
export function cubicDistanceAt(cubic: CubicIn, t: number, tolerance = 0): number {
  measure.tolerance = +tolerance;
  loadCubic(curve, cubic).to = clamp(+t, 0, 1);
  return measureLength(measure, curve).length;
}

/** The `t` at `distance` along the curve, limited to its ends. For `tolerance` see {@link cubicLength}. */
export function cubicParameterAtDistance(cubic: CubicIn, distance: number, tolerance = 0): number {
  measure.tolerance = +tolerance;
  measure.distance = +distance;
  return findDistance(curve, measureLength(measure, loadCubic(curve, cubic))).t;
}

/** Finds the point of the curve nearest to `point`. */
export function cubicNearestPoint<T extends NearestOut>(out: T, cubic: CubicIn, point: VecIn): T {
  return nearestOnCurve(out, loadCubic(curve, cubic), point);
}

/** The hits of a cubic and a segment, sorted by `t0`. Returns the total, which is 3 at most. */
export function cubicIntersectSegment(outHits: NumbersOut, cubic: CubicIn, segment: SegmentIn): number {
  return intersectCurve(outHits, loadCubic(curve, cubic), SEGMENT, segment);
}

/** The hits of a cubic and a ray, sorted by `t0`. Returns the total, which is 3 at most. */
export function cubicIntersectRay(outHits: NumbersOut, cubic: CubicIn, ray: RayIn): number {
  return intersectCurve(outHits, loadCubic(curve, cubic), RAY, ray);
}

/** The hits of a cubic and a line, sorted by `t0`. Returns the total, which is 3 at most. */
export function cubicIntersectLine(outHits: NumbersOut, cubic: CubicIn, line: LineIn): number {
  return intersectCurve(outHits, loadCubic(curve, cubic), LINE, line);
}
