import { orient } from '../core/predicates.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copy4, numbersEqual, numbersExactEqual, tupleToString, write4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { rescaledDistance, storeDirection } from './measure.js';
import { isOnEdge, nearestOnEdge } from './nearest.js';
import { NEAREST_DISTANCE_SQ } from './slots.js';
import type { BoxOut, Mat2dIn, NearestOut, Segment, SegmentIn, SegmentOut, VecIn, VecOut } from './types.js';
import { vecLoad, vecPerp } from './vec.js';

const nearest = /* @__PURE__ */ new Float64Array(4);

/** Makes a scratch segment, filled with NaN. */
export function segmentAlloc(): Segment {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a segment, by default of zero length at the origin. */
export function segmentCreate(x0 = 0, y0 = 0, x1 = 0, y1 = 0): Segment {
  return segmentSet([0.5, 0.5, 0.5, 0.5], x0, y0, x1, y1);
}

/** Sets the components. */
export function segmentSet<T extends SegmentOut>(out: T, x0: number, y0: number, x1: number, y1: number): T {
  out[0] = x0;
  out[1] = y0;
  out[2] = x1;
  out[3] = y1;
  return out;
}

/** Copies `a`. */
export function segmentCopy<T extends SegmentOut>(out: T, a: SegmentIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new segment equal to `a`. */
export function segmentClone(a: SegmentIn): Segment {
  return segmentCopy(segmentCreate(), a);
}

/** Reads segment `i` of a flat list. */
export function segmentLoad<T extends SegmentOut>(out: T, list: NumbersIn, i: number): T {
  write4(out, 0, list, 4 * i);
  return out;
}

/** Writes `a` as segment `i` of a flat list, and returns the list. */
export function segmentStore<T extends NumbersOut>(list: T, i: number, a: SegmentIn): T {
  copy4(list, 4 * i, a, 0);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function segmentEquals(a: SegmentIn, b: SegmentIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function segmentExactEquals(a: SegmentIn, b: SegmentIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `segment(0, 0, 0, 0)`. */
export function segmentToString(a: SegmentIn): string {
  return tupleToString('segment', a, 4);
}

/** The segment from one point to another. */
export function segmentFromPoints<T extends SegmentOut>(out: T, start: VecIn, end: VecIn): T {
  out[2] = end[0];
  out[3] = end[1];
  out[0] = start[0];
  out[1] = start[1];
  return out;
}

/** The point at `t = 0`. */
export function segmentStart<T extends VecOut>(out: T, segment: SegmentIn): T {
  return vecLoad(out, segment, 0);
}

/** The point at `t = 1`. */
export function segmentEnd<T extends VecOut>(out: T, segment: SegmentIn): T {
  return vecLoad(out, segment, 1);
}

/** The squared length. */
export function segmentLengthSq(segment: SegmentIn): number {
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1];
  return dx * dx + dy * dy;
}

/** The length. */
export function segmentLength(segment: SegmentIn): number {
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1];
  const lengthSq = dx * dx + dy * dy;
  return lengthSq > 1e-290 && lengthSq < 1e290 ? Math.sqrt(lengthSq) : rescaledDistance(segment, 0, segment, 2)[0];
}

/** The unit vector from start to end. A zero-length segment gives NaN. */
export function segmentDirection<T extends VecOut>(out: T, segment: SegmentIn): T {
  storeDirection(out, 0, segment, 0, segment, 2);
  return out;
}

/** The unit normal on the left. A zero-length segment gives NaN. */
export function segmentNormal<T extends VecOut>(out: T, segment: SegmentIn): T {
  return vecPerp(out, segmentDirection(out, segment));
}

/** The point at `t`, which may lie beyond the ends. At 0 and 1 it is exactly an end. */
export function segmentPointAt<T extends VecOut>(out: T, segment: SegmentIn, t: number): T {
  const x0 = segment[0],
    y0 = segment[1],
    x1 = segment[2],
    y1 = segment[3];
  out[0] = t === 1 ? x1 : x0 + t * (x1 - x0);
  out[1] = t === 1 ? y1 : y0 + t * (y1 - y0);
  return out;
}

/** The smallest box around the segment. */
export function segmentBounds<T extends BoxOut>(out: T, segment: SegmentIn): T {
  const x0 = segment[0],
    y0 = segment[1],
    x1 = segment[2],
    y1 = segment[3];
  out[0] = Math.min(x0, x1);
  out[1] = Math.min(y0, y1);
  out[2] = Math.max(x0, x1);
  out[3] = Math.max(y0, y1);
  return out;
}

/** Swaps start and end. */
export function segmentReverse<T extends SegmentOut>(out: T, segment: SegmentIn): T {
  const x0 = segment[0],
    y0 = segment[1],
    x1 = segment[2],
    y1 = segment[3];
  out[0] = x1;
  out[1] = y1;
  out[2] = x0;
  out[3] = y0;
  return out;
}

/** Moves the start back and the end on by the given distances. A zero-length segment stays as it is. */
export function segmentExtend<T extends SegmentOut>(out: T, segment: SegmentIn, atStart: number, atEnd: number): T {
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1];
  const length = Math.sqrt(dx * dx + dy * dy) || 1;
  const unitX = dx / length,
    unitY = dy / length;
  out[0] = segment[0] - unitX * atStart;
  out[1] = segment[1] - unitY * atStart;
  out[2] = segment[2] + unitX * atEnd;
  out[3] = segment[3] + unitY * atEnd;
  return out;
}

/** Moves both ends by `offset`. */
export function segmentTranslate<T extends SegmentOut>(out: T, segment: SegmentIn, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[0] = segment[0] + x;
  out[1] = segment[1] + y;
  out[2] = segment[2] + x;
  out[3] = segment[3] + y;
  return out;
}

/** Transforms both ends. */
export function segmentTransformBy<T extends SegmentOut>(out: T, segment: SegmentIn, m: Mat2dIn): T {
  const x0 = segment[0],
    y0 = segment[1],
    x1 = segment[2],
    y1 = segment[3];
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3];
  out[0] = a * x0 + c * y0 + m[4];
  out[1] = b * x0 + d * y0 + m[5];
  out[2] = a * x1 + c * y1 + m[4];
  out[3] = b * x1 + d * y1 + m[5];
  return out;
}

/** The `t` at which `point` falls on the segment's line, not limited to the ends. A zero-length segment gives 0. */
export function segmentProjectPoint(segment: SegmentIn, point: VecIn): number {
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1];
  const lengthSq = dx * dx + dy * dy;
  return lengthSq === 0 ? 0 : ((point[0] - segment[0]) * dx + (point[1] - segment[1]) * dy) / lengthSq;
}

/** Finds the point of `segment` nearest to `point`. A zero-length segment gives its start, at `t = 0`. */
export function segmentNearestPoint<T extends NearestOut>(out: T, segment: SegmentIn, point: VecIn): T {
  nearestOnEdge(out, segment, 0, 2, point, 0);
  return out;
}

/** The distance to the nearest point of the segment. */
export function segmentDistanceToPoint(segment: SegmentIn, point: VecIn): number {
  nearestOnEdge(nearest, segment, 0, 2, point, 0);
  return Math.sqrt(nearest[NEAREST_DISTANCE_SQ]);
}

/** Whether the point is within `tolerance` of the segment, by default 1e-6. At 0 the answer is exact. */
export function segmentContainsPoint(segment: SegmentIn, point: VecIn, tolerance = DEFAULT_TOLERANCE): boolean {
  nearestOnEdge(nearest, segment, 0, 2, point, 0);
  return (tolerance > 0 && Math.sqrt(nearest[NEAREST_DISTANCE_SQ]) <= tolerance) || isOnEdge(segment, 0, 2, point);
}

/** Exactly 1 if the point is left of the segment's line, -1 if right and 0 if on it. */
export function segmentWhichSide(segment: SegmentIn, point: VecIn): number {
  return orient(segment, 0, segment, 2, point, 0);
}
