// A rect starts with its frame, so each question is asked of its box, in that frame.
import { requireLength } from '../core/check.js';
import type { PointLocation } from '../core/location.js';
import { ORIGIN } from '../core/predicates.js';
import { DEFAULT_TOLERANCE, MATRIX_ROUNDING } from '../core/scalar.js';
import { copy4, numbersEqual, numbersExactEqual, tupleToString, write4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { pointsTransformBy } from './batch/points.js';
import {
  boxArea,
  boxCenter,
  boxContainsPoint,
  boxCorner,
  boxFromCenter,
  boxFromCorners,
  boxLocatePoint,
  boxNearestOutlinePoint,
  boxNearestPoint,
  boxPerimeter,
  boxPointAt,
  boxPointToUV,
  boxToPolyline,
  boxTransformBy,
} from './box.js';
import { framePointAt, framePointToLocal } from './frame.js';
import { mat2dMultiply } from './mat2d/algebra.js';
import { mat2dFromFrame } from './mat2d/mapping.js';
import { nearestCopy } from './results.js';
import { NEAREST_DISTANCE_SQ } from './slots.js';
import type { BoxIn, BoxOut, FrameIn, Mat2dIn, NearestOut, Rect, RectIn, RectOut, VecIn, VecOut } from './types.js';
import { vecCopy } from './vec.js';

const localBox = /* @__PURE__ */ new Float64Array(4);
const localPoint = /* @__PURE__ */ new Float64Array(4);
const placement = /* @__PURE__ */ new Float64Array(6);

function boxOf(rect: RectIn): Float64Array {
  copy4(localBox, 0, rect, 4);
  return localBox;
}

function toLocal(rect: NumbersIn, point: VecIn): Float64Array {
  return framePointToLocal(localPoint, rect, point);
}

function toWorld<T extends NumbersOut>(out: T, rect: NumbersIn, local: Float64Array): T {
  framePointAt<NumbersOut>(out, rect, local);
  return out;
}

/** Makes a scratch rect, filled with NaN. */
export function rectAlloc(): Rect {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a rect, by default the one point at the origin. */
export function rectCreate(x = 0, y = 0, axisX = 1, axisY = 0, minX = 0, minY = 0, maxX = 0, maxY = 0): Rect {
  return rectSet([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x, y, axisX, axisY, minX, minY, maxX, maxY);
}

/** Sets the components. */
export function rectSet<T extends RectOut>(
  out: T,
  x: number,
  y: number,
  axisX: number,
  axisY: number,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
): T {
  out[0] = x;
  out[1] = y;
  out[2] = axisX;
  out[3] = axisY;
  out[4] = minX;
  out[5] = minY;
  out[6] = maxX;
  out[7] = maxY;
  return out;
}

/** Copies `a`. */
export function rectCopy<T extends RectOut>(out: T, a: RectIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  out[6] = a[6];
  out[7] = a[7];
  return out;
}

/** Makes a new rect equal to `a`. */
export function rectClone(a: RectIn): Rect {
  return rectCopy(rectCreate(), a);
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function rectEquals(a: RectIn, b: RectIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 8, tolerance);
}

/** Whether the components are the same by `===`. */
export function rectExactEquals(a: RectIn, b: RectIn): boolean {
  return numbersExactEqual(a, b, 8);
}

/** Formats as `rect(0, 0, 1, 0, 0, 0, 0, 0)`. */
export function rectToString(a: RectIn): string {
  return tupleToString('rect', a, 8);
}

/** The rect that is `box` in `frame`. */
export function rectFromBox<T extends RectOut>(out: T, frame: FrameIn, box: BoxIn): T {
  write4(out, 4, box, 0);
  write4(out, 0, frame, 0);
  return out;
}

/** The rect of the given width and height around `center`, turned by `angle`. */
export function rectFromCenter<T extends RectOut>(out: T, center: VecIn, size: VecIn, angle = 0): T {
  write4(out, 4, boxFromCenter(localBox, ORIGIN, size), 0);
  out[0] = center[0];
  out[1] = center[1];
  out[2] = Math.cos(angle);
  out[3] = Math.sin(angle);
  return out;
}

/** The rect aligned with `frame` that has two world points as opposite corners. */
export function rectFromCorners<T extends RectOut>(out: T, frame: FrameIn, a: VecIn, b: VecIn): T {
  boxFromCorners(localBox, framePointToLocal(localBox, frame, a), toLocal(frame, b));
  return rectFromBox(out, frame, localBox);
}

/** The area, which is 0 for an empty rect. */
export function rectArea(rect: RectIn): number {
  return boxArea(boxOf(rect));
}

/** The length of the outline, which is 0 for an empty rect. */
export function rectPerimeter(rect: RectIn): number {
  return boxPerimeter(boxOf(rect));
}

/** The point midway between the corners. */
export function rectCenter<T extends VecOut>(out: T, rect: RectIn): T {
  return toWorld(out, rect, boxCenter(localPoint, boxOf(rect)));
}

/** Corner 0 to 3, counter-clockwise from the minimum corner. The index wraps around. */
export function rectCorner<T extends VecOut>(out: T, rect: RectIn, index: number): T {
  return toWorld(out, rect, boxCorner(localPoint, boxOf(rect), index));
}

/** The point at `uv`, where (0, 0) is the minimum corner and (1, 1) the maximum. */
export function rectPointAt<T extends VecOut>(out: T, rect: RectIn, uv: VecIn): T {
  return toWorld(out, rect, boxPointAt(localPoint, boxOf(rect), uv));
}

/** The inverse of {@link rectPointAt}. An axis with no extent gives 0. */
export function rectPointToUV<T extends VecOut>(out: T, rect: RectIn, point: VecIn): T {
  return boxPointToUV(out, boxOf(rect), toLocal(rect, point));
}

/** The closed outline, counter-clockwise from the minimum corner. `out` needs length 10. */
export function rectToPolyline<T extends NumbersOut>(out: T, rect: RectIn): T {
  requireLength('rectToPolyline', 'out', out, 10);
  mat2dFromFrame(placement, rect as NumbersIn);
  return pointsTransformBy(out, boxToPolyline(out, boxOf(rect)), placement, 5);
}

/** The smallest axis-aligned box around the rect. */
export function rectBounds<T extends BoxOut>(out: T, rect: RectIn): T {
  return boxTransformBy(out, boxOf(rect), mat2dFromFrame(placement, rect as NumbersIn));
}

/** Whether the point is in the rect or on its outline, or no further than `tolerance` from it. */
export function rectContainsPoint(rect: RectIn, point: VecIn, tolerance = 0): boolean {
  return boxContainsPoint(boxOf(rect), toLocal(rect, point), tolerance);
}

/** Whether the point is within `tolerance` of the outline, or else inside or outside. */
export function rectLocatePoint(rect: RectIn, point: VecIn, tolerance = 0): PointLocation {
  return boxLocatePoint(boxOf(rect), toLocal(rect, point), tolerance);
}

/** The point of the outline nearest to `point`. The parameter is as on a box. */
export function rectNearestOutlinePoint<T extends NearestOut>(out: T, rect: RectIn, point: VecIn): T {
  toWorld(localPoint, rect, boxNearestOutlinePoint(localPoint, boxOf(rect), toLocal(rect, point)));
  return nearestCopy(out, localPoint);
}

/**
 * The point of the filled rect nearest to `point`: the point itself if it is inside.
 * The parameter is that of {@link rectNearestOutlinePoint}.
 */
export function rectNearestPoint<T extends NearestOut>(out: T, rect: RectIn, point: VecIn): T {
  boxNearestPoint(localPoint, boxOf(rect), toLocal(rect, point));
  if (localPoint[NEAREST_DISTANCE_SQ] === 0) vecCopy(localPoint, point);
  else toWorld(localPoint, rect, localPoint);
  return nearestCopy(out, localPoint);
}

/** Moves the rect by `offset`, which is in world coordinates and not in its frame. */
export function rectTranslate<T extends RectOut>(out: T, rect: RectIn, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[0] = rect[0] + x;
  out[1] = rect[1] + y;
  out[2] = rect[2];
  out[3] = rect[3];
  out[4] = rect[4];
  out[5] = rect[5];
  out[6] = rect[6];
  out[7] = rect[7];
  return out;
}

/**
 * Transforms the rect. Returns false if the result has no x axis, or is a parallelogram: one whose top is shifted
 * by more than `tolerance`, a distance, beyond the rounding of `m`.
 */
export function rectTransformBy(out: RectOut, rect: RectIn, m: Mat2dIn, tolerance = 0): boolean {
  mat2dMultiply(placement, m, mat2dFromFrame(placement, rect as NumbersIn));
  const a = placement[0],
    b = placement[1],
    c = placement[2],
    d = placement[3];
  const scaleX = Math.sqrt(a * a + b * b),
    scaleY = (a * d - b * c) / scaleX,
    shear = (a * c + b * d) / scaleX;
  const skew = Math.abs(shear) - MATRIX_ROUNDING * (scaleX + Math.abs(scaleY));
  if (!(skew <= 0 || skew * (rect[7] - rect[5]) <= tolerance)) return false;
  out[0] = placement[4];
  out[1] = placement[5];
  out[2] = a / scaleX;
  out[3] = b / scaleX;
  placement.fill(0);
  placement[0] = scaleX;
  placement[2] = skew <= 0 ? 0 : shear;
  placement[3] = scaleY;
  write4(out, 4, boxTransformBy(localBox, boxOf(rect), placement), 0);
  return true;
}
