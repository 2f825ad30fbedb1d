import { segmentIntersectSegment } from '../2d/intersect/points.js';
import { HIT_T1 } from '../2d/slots.js';
import type { Hit, Segment } from '../2d/types.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString, writeNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { NEAREST3_DISTANCE_SQ, NEAREST3_T } from './slots.js';
import type { Nearest3Out, Segment3, Segment3In, Segment3Out, Vec3, Vec3In, Vec3Out } from './types.js';
import { vec3Cross } from './vec3/algebra.js';
import { vec3Length, vec3Normalize } from './vec3/measure.js';
import { VEC3_X_AXIS, VEC3_Y_AXIS, VEC3_Z_AXIS } from './vec3/value.js';

const spare: Vec3 = [NaN, NaN, NaN];

/** Makes a scratch segment, filled with NaN. */
export function segment3Alloc(): Segment3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a segment, by default zero. */
export function segment3Create(x0 = 0, y0 = 0, z0 = 0, x1 = 0, y1 = 0, z1 = 0): Segment3 {
  return segment3Set([0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x0, y0, z0, x1, y1, z1);
}

/** Sets the components. */
export function segment3Set<T extends Segment3Out>(
  out: T,
  x0: number,
  y0: number,
  z0: number,
  x1: number,
  y1: number,
  z1: number,
): T {
  out[0] = x0;
  out[1] = y0;
  out[2] = z0;
  out[3] = x1;
  out[4] = y1;
  out[5] = z1;
  return out;
}

/** Copies `a`. */
export function segment3Copy<T extends Segment3Out>(out: T, a: Segment3In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  return out;
}

/** Makes a new segment equal to `a`. */
export function segment3Clone(a: Segment3In): Segment3 {
  return segment3Copy(segment3Create(), a);
}

/** Reads segment `i` of a flat list. */
export function segment3Load<T extends Segment3Out>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 6 * i, 6);
  return out;
}

/** Writes `a` as segment `i` of a flat list, and returns the list. */
export function segment3Store<T extends NumbersOut>(list: T, i: number, a: Segment3In): T {
  copyNumbers(list, 6 * i, a, 0, 6);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function segment3Equals(a: Segment3In, b: Segment3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 6, tolerance);
}

/** Whether the components are the same by `===`. */
export function segment3ExactEquals(a: Segment3In, b: Segment3In): boolean {
  return numbersExactEqual(a, b, 6);
}

/** Formats as `segment3(1, 2, 3, …)`. */
export function segment3ToString(a: Segment3In): string {
  return tupleToString('segment3', a, 6);
}

/** The segment from `start` to `end`. */
export function segment3FromPoints<T extends Segment3Out>(out: T, start: Vec3In, end: Vec3In): T {
  out[3] = end[0];
  out[4] = end[1];
  out[5] = end[2];
  out[0] = start[0];
  out[1] = start[1];
  out[2] = start[2];
  return out;
}

function extent(segment: Segment3In): Vec3 {
  spare[0] = segment[3] - segment[0];
  spare[1] = segment[4] - segment[1];
  spare[2] = segment[5] - segment[2];
  return spare;
}

/** The distance between the ends. */
export function segment3Length(segment: Segment3In): number {
  return vec3Length(extent(segment));
}

/** The point at `t`, which is not clamped. */
export function segment3PointAt<T extends Vec3Out>(out: T, segment: Segment3In, t: number): T {
  out[0] = segment[0] * (1 - t) + segment[3] * t;
  out[1] = segment[1] * (1 - t) + segment[4] * t;
  out[2] = segment[2] * (1 - t) + segment[5] * t;
  return out;
}

/** Finds the point of `segment` nearest to `point`. A zero-length segment gives its start, at `t = 0`. */
export function segment3NearestPoint<T extends Nearest3Out>(out: T, segment: Segment3In, point: Vec3In): T {
  const x0 = segment[0],
    y0 = segment[1],
    z0 = segment[2];
  const dx = segment[3] - x0,
    dy = segment[4] - y0,
    dz = segment[5] - z0;
  const px = point[0] - x0,
    py = point[1] - y0,
    pz = point[2] - z0;
  const lengthSq = dx * dx + dy * dy + dz * dz;
  const t = lengthSq === 0 ? 0 : Math.min(Math.max((px * dx + py * dy + pz * dz) / lengthSq, 0), 1);
  const offX = px - t * dx,
    offY = py - t * dy,
    offZ = pz - t * dz;
  out[0] = x0 + t * dx;
  out[1] = y0 + t * dy;
  out[2] = z0 + t * dz;
  out[NEAREST3_T] = t;
  out[NEAREST3_DISTANCE_SQ] = offX * offX + offY * offY + offZ * offZ;
  return out;
}

/**
 * A unit normal: the direction crossed with +z. From a slope of 30° up it is crossed with +y if it has more y than x,
 * and otherwise with +x. A zero-length segment gives NaN.
 */
export function segment3Normal<T extends Vec3Out>(out: T, segment: Segment3In): T {
  const direction = vec3Normalize(spare, extent(segment));
  const steepAxis = Math.abs(direction[0]) < Math.abs(direction[1]) ? VEC3_Y_AXIS : VEC3_X_AXIS;
  return vec3Normalize(out, vec3Cross(spare, direction, Math.abs(direction[2]) < 0.5 ? VEC3_Z_AXIS : steepAxis));
}

const flatA: Segment = [NaN, NaN, NaN, NaN];
const flatB: Segment = [NaN, NaN, NaN, NaN];
const hit: Hit = [NaN, NaN, NaN, NaN];

/** Finds where two segments meet when seen along z, as {@link segmentIntersectSegment} does. z is that of `b` there. */
export function segment3IntersectXY(out: Vec3Out, a: Segment3In, b: Segment3In): boolean {
  for (let i = 0; i < 4; i++) {
    flatA[i] = a[i < 2 ? i : i + 1];
    flatB[i] = b[i < 2 ? i : i + 1];
  }
  if (!segmentIntersectSegment(hit, flatA, flatB)) return false;
  out[2] = b[2] + (b[5] - b[2]) * hit[HIT_T1];
  out[0] = hit[0];
  out[1] = hit[1];
  return true;
}
