import { requireLength } from '../core/check.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../core/location.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copy4, numbersEqual, numbersExactEqual, tupleToString, write4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { transformBoxes } from './batch/transform-boxes.js';
import { nearestNone } from './nearest.js';
import { NEAREST_DISTANCE_SQ, NEAREST_T } from './slots.js';
import type { Box, BoxIn, BoxOut, Mat2dIn, NearestOut, VecIn, VecOut } from './types.js';

/** Makes a scratch box, filled with NaN. */
export function boxAlloc(): Box {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a box, by default the one point at the origin. */
export function boxCreate(minX = 0, minY = 0, maxX = 0, maxY = 0): Box {
  return boxSet([0.5, 0.5, 0.5, 0.5], minX, minY, maxX, maxY);
}

/** Sets the components. */
export function boxSet<T extends BoxOut>(out: T, minX: number, minY: number, maxX: number, maxY: number): T {
  out[0] = minX;
  out[1] = minY;
  out[2] = maxX;
  out[3] = maxY;
  return out;
}

/** Copies `a`. */
export function boxCopy<T extends BoxOut>(out: T, a: BoxIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new box equal to `a`. */
export function boxClone(a: BoxIn): Box {
  return boxCopy(boxCreate(), a);
}

/** Reads box `i` of a flat list. */
export function boxLoad<T extends BoxOut>(out: T, list: NumbersIn, i: number): T {
  write4(out, 0, list, 4 * i);
  return out;
}

/** Writes `a` as box `i` of a flat list, and returns the list. */
export function boxStore<T extends NumbersOut>(list: T, i: number, a: BoxIn): T {
  copy4(list, 4 * i, a, 0);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function boxEquals(a: BoxIn, b: BoxIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function boxExactEquals(a: BoxIn, b: BoxIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `box(0, 0, 0, 0)`. */
export function boxToString(a: BoxIn): string {
  return tupleToString('box', a, 4);
}

/** The empty box, `[∞, ∞, -∞, -∞]`: the start for {@link boxEncapsulate} and {@link boxUnion}. */
export function boxEmpty<T extends BoxOut>(out: T): T {
  out[0] = out[1] = Infinity;
  out[2] = out[3] = -Infinity;
  return out;
}

/** Whether the box holds no point. One of zero width still holds some. */
export function boxIsEmpty(box: BoxIn): boolean {
  return box[0] > box[2] || box[1] > box[3];
}

/** The box between any two opposite corners. */
export function boxFromCorners<T extends BoxOut>(out: T, a: VecIn, b: VecIn): T {
  const ax = a[0],
    ay = a[1],
    bx = b[0],
    by = b[1];
  out[0] = Math.min(ax, bx);
  out[1] = Math.min(ay, by);
  out[2] = Math.max(ax, bx);
  out[3] = Math.max(ay, by);
  return out;
}

/** The box of the given width and height around `center`. */
export function boxFromCenter<T extends BoxOut>(out: T, center: VecIn, size: VecIn): T {
  const x = center[0],
    y = center[1],
    halfWidth = size[0] / 2,
    halfHeight = size[1] / 2;
  out[0] = x - halfWidth;
  out[1] = y - halfHeight;
  out[2] = x + halfWidth;
  out[3] = y + halfHeight;
  return out;
}

/** The point midway between the corners. */
export function boxCenter<T extends VecOut>(out: T, box: BoxIn): T {
  out[0] = (box[0] + box[2]) / 2;
  out[1] = (box[1] + box[3]) / 2;
  return out;
}

/** The width and height, which are 0 for an empty box. */
export function boxSize<T extends VecOut>(out: T, box: BoxIn): T {
  const empty = boxIsEmpty(box);
  out[0] = empty ? 0 : box[2] - box[0];
  out[1] = empty ? 0 : box[3] - box[1];
  return out;
}

/** The area, which is 0 for an empty box. */
export function boxArea(box: BoxIn): number {
  return boxIsEmpty(box) ? 0 : (box[2] - box[0]) * (box[3] - box[1]);
}

/** The length of the outline, which is 0 for an empty box. */
export function boxPerimeter(box: BoxIn): number {
  return boxIsEmpty(box) ? 0 : 2 * (box[2] - box[0] + (box[3] - box[1]));
}

/** Corner 0 to 3, counter-clockwise from the minimum corner. The index wraps around. */
export function boxCorner<T extends VecOut>(out: T, box: BoxIn, index: number): T {
  const x = box[(index + 1) & 2],
    y = box[1 + (index & 2)];
  out[0] = x;
  out[1] = y;
  return out;
}

/** The closed outline, counter-clockwise from the minimum corner. `out` needs length 10. */
export function boxToPolyline<T extends NumbersOut>(out: T, box: BoxIn): T {
  requireLength('boxToPolyline', 'out', out, 10);
  const minX = box[0],
    minY = box[1],
    maxX = box[2],
    maxY = box[3];
  out[0] = out[6] = out[8] = minX;
  out[1] = out[3] = out[9] = minY;
  out[2] = out[4] = maxX;
  out[5] = out[7] = maxY;
  return out;
}

/** The point at `uv`, where (0, 0) is the minimum corner and (1, 1) the maximum. */
export function boxPointAt<T extends VecOut>(out: T, box: BoxIn, uv: VecIn): T {
  const u = uv[0],
    v = uv[1];
  out[0] = u === 1 ? box[2] : box[0] + u * (box[2] - box[0]);
  out[1] = v === 1 ? box[3] : box[1] + v * (box[3] - box[1]);
  return out;
}

/** The inverse of {@link boxPointAt}. An axis with no extent gives 0. */
export function boxPointToUV<T extends VecOut>(out: T, box: BoxIn, point: VecIn): T {
  const width = box[2] - box[0],
    height = box[3] - box[1];
  out[0] = width === 0 ? 0 : (point[0] - box[0]) / width;
  out[1] = height === 0 ? 0 : (point[1] - box[1]) / height;
  return out;
}

/** Whether the point is in the box or on its outline, or no further than `tolerance` from it. */
export function boxContainsPoint(box: BoxIn, point: VecIn, tolerance = 0): boolean {
  const x = point[0],
    y = point[1];
  if (x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3]) return true;
  if (tolerance === 0 || boxIsEmpty(box)) return false;
  const dx = Math.max(box[0] - x, x - box[2], 0),
    dy = Math.max(box[1] - y, y - box[3], 0);
  return Math.sqrt(dx * dx + dy * dy) <= tolerance;
}

/** As {@link boxContainsPoint} without the sides at the maxima, so that each point is in exactly one tile of a grid. */
export function boxContainsPointHalfOpen(box: BoxIn, point: VecIn): boolean {
  const x = point[0],
    y = point[1];
  return x >= box[0] && x < box[2] && y >= box[1] && y < box[3];
}

/** Whether the point is within `tolerance` of the outline, or else inside or outside. */
export function boxLocatePoint(box: BoxIn, point: VecIn, tolerance = 0): PointLocation {
  if (boxIsEmpty(box)) return OUTSIDE;
  const x = point[0],
    y = point[1];
  const dx = Math.max(box[0] - x, x - box[2]),
    dy = Math.max(box[1] - y, y - box[3]);
  const distance = dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy);
  return distance < -tolerance ? INSIDE : distance <= tolerance ? BOUNDARY : OUTSIDE;
}

/** The sides that the point lies beyond, as a sum: 1 for `minX`, 2 for `minY`, 4 for `maxX` and 8 for `maxY`. */
export function boxOutCode(box: BoxIn, point: VecIn): number {
  const x = point[0],
    y = point[1];
  return +(x < box[0]) | (+(y < box[1]) << 1) | (+(x > box[2]) << 2) | (+(y > box[3]) << 3);
}

/** Whether every point of `b` is in `a`, as is so when `b` is empty. */
export function boxContainsBox(a: BoxIn, b: BoxIn): boolean {
  return (b[0] >= a[0] && b[1] >= a[1] && b[2] <= a[2] && b[3] <= a[3]) || boxIsEmpty(b);
}

/** Whether the boxes share a point. */
export function boxIntersectsBox(a: BoxIn, b: BoxIn): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3] && !boxIsEmpty(a) && !boxIsEmpty(b);
}

/** The point of the outline nearest to `point`. On a tie, the side with the lower number wins. */
export function boxNearestOutlinePoint<T extends NearestOut>(out: T, box: BoxIn, point: VecIn): T {
  if (boxIsEmpty(box)) return nearestNone(out);
  const minX = box[0],
    minY = box[1],
    maxX = box[2],
    maxY = box[3],
    px = point[0],
    py = point[1];
  let x = Math.min(Math.max(px, minX), maxX),
    y = Math.min(Math.max(py, minY), maxY);
  const gap = Math.min(y - minY, maxX - x, maxY - y, x - minX);
  if (gap === y - minY) {
    y = minY;
    out[NEAREST_T] = x === minX ? 0 : (x - minX) / (maxX - minX);
  } else if (gap === maxX - x) {
    x = maxX;
    out[NEAREST_T] = 1 + (y - minY) / (maxY - minY);
  } else if (gap === maxY - y) {
    y = maxY;
    out[NEAREST_T] = 2 + (maxX - x) / (maxX - minX);
  } else {
    if (gap >= 0) x = minX;
    out[NEAREST_T] = 3 + (maxY - y) / (maxY - minY);
  }
  out[0] = x;
  out[1] = y;
  out[NEAREST_DISTANCE_SQ] = (px - x) * (px - x) + (py - y) * (py - y);
  return out;
}

/**
 * The point of the filled box nearest to `point`: the point itself if it is inside.
 * The parameter is that of {@link boxNearestOutlinePoint}.
 */
export function boxNearestPoint<T extends NearestOut>(out: T, box: BoxIn, point: VecIn): T {
  const x = point[0],
    y = point[1];
  const inside = boxContainsPoint(box, point);
  boxNearestOutlinePoint(out, box, point);
  if (inside) {
    out[0] = x;
    out[1] = y;
    out[NEAREST_DISTANCE_SQ] = 0;
  }
  return out;
}

/** The smallest box around `box` and `point`. */
export function boxEncapsulate<T extends BoxOut>(out: T, box: BoxIn, point: VecIn): T {
  const x = point[0],
    y = point[1],
    minX = box[0],
    minY = box[1],
    maxX = box[2],
    maxY = box[3];
  if (minX > maxX || minY > maxY) return boxFromCorners(out, point, point);
  out[0] = Math.min(minX, x);
  out[1] = Math.min(minY, y);
  out[2] = Math.max(maxX, x);
  out[3] = Math.max(maxY, y);
  return out;
}

/** The smallest box around both. An empty box adds nothing. */
export function boxUnion<T extends BoxOut>(out: T, a: BoxIn, b: BoxIn): T {
  const aMinX = a[0],
    aMinY = a[1],
    aMaxX = a[2],
    aMaxY = a[3];
  const bMinX = b[0],
    bMinY = b[1],
    bMaxX = b[2],
    bMaxY = b[3];
  if (bMinX > bMaxX || bMinY > bMaxY) return boxIsEmpty(a) ? boxEmpty(out) : boxCopy(out, a);
  if (aMinX > aMaxX || aMinY > aMaxY) return boxCopy(out, b);
  out[0] = Math.min(aMinX, bMinX);
  out[1] = Math.min(aMinY, bMinY);
  out[2] = Math.max(aMaxX, bMaxX);
  out[3] = Math.max(aMaxY, bMaxY);
  return out;
}

/** The points in both boxes, or the empty box. */
export function boxIntersection<T extends BoxOut>(out: T, a: BoxIn, b: BoxIn): T {
  const minX = Math.max(a[0], b[0]),
    minY = Math.max(a[1], b[1]);
  const maxX = Math.min(a[2], b[2]),
    maxY = Math.min(a[3], b[3]);
  if (minX > maxX || minY > maxY) return boxEmpty(out);
  out[0] = minX;
  out[1] = minY;
  out[2] = maxX;
  out[3] = maxY;
  return out;
}

/** Moves the sides outward by `amount`, or the two along y by `amountY`. Shrinking past the middle gives the empty box. */
export function boxGrow<T extends BoxOut>(out: T, box: BoxIn, amount: number, amountY = amount): T {
  const minX = box[0] - amount,
    minY = box[1] - amountY,
    maxX = box[2] + amount,
    maxY = box[3] + amountY;
  if (minX > maxX || minY > maxY || boxIsEmpty(box)) return boxEmpty(out);
  out[0] = minX;
  out[1] = minY;
  out[2] = maxX;
  out[3] = maxY;
  return out;
}

/** Moves the box by `offset`. */
export function boxTranslate<T extends BoxOut>(out: T, box: BoxIn, offset: VecIn): T {
  const x = offset[0],
    y = offset[1],
    minX = box[0],
    minY = box[1],
    maxX = box[2],
    maxY = box[3];
  if (minX > maxX || minY > maxY) return boxEmpty(out);
  out[0] = minX + x;
  out[1] = minY + y;
  out[2] = maxX + x;
  out[3] = maxY + y;
  return out;
}

/** Scales the box about the origin. A negative factor mirrors it. */
export function boxScale<T extends BoxOut>(out: T, box: BoxIn, scale: number): T {
  const minX = box[0],
    minY = box[1],
    maxX = box[2],
    maxY = box[3];
  if (minX > maxX || minY > maxY) return boxEmpty(out);
  const mirrored = scale < 0;
  out[0] = (mirrored ? maxX : minX) * scale;
  out[1] = (mirrored ? maxY : minY) * scale;
  out[2] = (mirrored ? minX : maxX) * scale;
  out[3] = (mirrored ? minY : maxY) * scale;
  return out;
}

/** The smallest box around the transformed box. An empty box stays empty. */
export function boxTransformBy<T extends BoxOut>(out: T, box: BoxIn, m: Mat2dIn): T {
  transformBoxes(out, box, m, 4);
  return out;
}
