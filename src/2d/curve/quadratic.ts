import { clamp, DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { copyNumbers, numbersEqual } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { boxEmpty } from '../box.js';
import { LINE, RAY, SEGMENT } from '../intersect/straight.js';
import type { BoxOut, LineIn, Mat2dIn, NearestOut, RayIn, SegmentIn, VecIn, VecOut } from '../types.js';
import { intersectCurve } from './crossings.js';
import { curveAlloc, loadQuadratic, storeBezier, storePoint, storeTangent, transformPoints } from './curve.js';
import { findDistance, measureAlloc, measureLength } from './length.js';
import { nearestOnCurve } from './nearest.js';
import { includeCurve } from './projection.js';
import type { Quadratic, QuadraticIn, QuadraticOut } from './types.js';

const curve = /* @__PURE__ */ curveAlloc();
const measure = /* @__PURE__ */ measureAlloc();

/** Makes a scratch quadratic, filled with NaN. */
export function quadraticAlloc(): Quadratic {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a quadratic, by default a point at the origin. */
export function quadraticCreate(x0 = 0, y0 = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0): Quadratic {
  return quadraticSet([0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x0, y0, x1, y1, x2, y2);
}

/** Sets the components. */
export function quadraticSet<T extends QuadraticOut>(
  out: T,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): T {
  out[0] = x0;
  out[1] = y0;
  out[2] = x1;
  out[3] = y1;
  out[4] = x2;
  out[5] = y2;
  return out;
}

/** Copies `a`. */
export function quadraticCopy<T extends QuadraticOut>(out: T, a: QuadraticIn): T {
  copyNumbers(out, 0, a, 0, 6);
  return out;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function quadraticEquals(a: QuadraticIn, b: QuadraticIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 6, tolerance);
}

/** The point at `t`. The curve goes on beyond 0 and 1. */
export function quadraticPointAt<T extends VecOut>(out: T, quadratic: QuadraticIn, t: number): T {
  loadQuadratic(curve, quadratic).t = +t;
  return storePoint(out, curve);
}

/** The unit direction at `t`. At a cusp it is the way that the curve came, and for a single point NaN. */
export function quadraticDirectionAt<T extends VecOut>(out: T, quadratic: QuadraticIn, t: number): T {
  loadQuadratic(curve, quadratic).t = +t;
  return storeTangent(out, curve);
}

/** The piece from `t0` to `t1`, which runs backward if `t0 > t1`. */
export function quadraticTrim<T extends QuadraticOut>(out: T, quadratic: QuadraticIn, t0: number, t1: number): T {
  loadQuadratic(curve, quadratic).from = +t0;
  curve.to = +t1;
  return storeBezier(out, curve, 2);
}

/** Writes the pieces before and after `t`. */
export function quadraticSplit(
  outBefore: QuadraticOut,
  outAfter: QuadraticOut,
  quadratic: QuadraticIn,
  t: number,
): void {
  loadQuadratic(curve, quadratic).to = +t;
  storeBezier(outBefore, curve, 2);
  curve.from = +t;
  curve.to = 1;
  storeBezier(outAfter, curve, 2);
}

/** Transforms the curve, which keeps `t`. */
export function quadraticTransformBy<T extends QuadraticOut>(out: T, quadratic: QuadraticIn, m: Mat2dIn): T {
  return transformPoints(out, quadratic, m, 6);
}

/** The smallest box around the curve itself, which may leave out a control point. */
export function quadraticBounds<T extends BoxOut>(out: T, quadratic: QuadraticIn): T {
  loadQuadratic(curve, quadratic);
  return includeCurve(boxEmpty(out), curve);
}

/** The length, to within `tolerance`. The default, and the finest, is about 1e-12 of the curve's size. */
export function quadraticLength(quadratic: QuadraticIn, tolerance = 0): number {
  measure.tolerance = +tolerance;
  return measureLength(measure, loadQuadratic(curve, quadratic)).length;
}

/** The distance along the curve to `t`, which is limited to its ends. For `tolerance` see {@link quadraticLength}. */
export function quadraticDistanceAt(quadratic: QuadraticIn, t: number, tolerance = 0): number {
  measure.tolerance = +tolerance;
  loadQuadratic(curve, quadratic).to = clamp(+t, 0, 1);
  return measureLength(measure, curve).length;
}

/** The `t` at `distance` along the curve, limited to its ends. For `tolerance` see {@link quadraticLength}. */
export function quadraticParameterAtDistance(quadratic: QuadraticIn, distance: number, tolerance = 0): number {
  measure.tolerance = +tolerance;
  measure.distance = +distance;
  return findDistance(curve, measureLength(measure, loadQuadratic(curve, quadratic))).t;
}

/** Finds the point of the curve nearest to `point`. */
export function quadraticNearestPoint<T extends NearestOut>(out: T, quadratic: QuadraticIn, point: VecIn): T {
  return nearestOnCurve(out, loadQuadratic(curve, quadratic), point);
}

/** The hits of a quadratic and a segment, sorted by `t0`. Returns the total, which is 2 at most. */
export function quadraticIntersectSegment(outHits: NumbersOut, quadratic: QuadraticIn, segment: SegmentIn): number {
  return intersectCurve(outHits, loadQuadratic(curve, quadratic), SEGMENT, segment);
}

/** The hits of a quadratic and a ray, sorted by `t0`. Returns the total, which is 2 at most. */
export function quadraticIntersectRay(outHits: NumbersOut, quadratic: QuadraticIn, ray: RayIn): number {
  return intersectCurve(outHits, loadQuadratic(curve, quadratic), RAY, ray);
}

/** The hits of a quadratic and a line, sorted by `t0`. Returns the total, which is 2 at most. */
export function quadraticIntersectLine(outHits: NumbersOut, quadratic: QuadraticIn, line: LineIn): number {
  return intersectCurve(outHits, loadQuadratic(curve, quadratic), LINE, line);
}
