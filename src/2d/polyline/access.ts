import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn, ToleranceOptions } from '../../core/types.js';
import { rescaledDistance, samePoint, storeDirection } from '../measure.js';
import type { Polyline, SegmentOut, VecOut } from '../types.js';
import { vecLoad, vecPerp, vecSet } from '../vec.js';

const MOST_VERTICES = 2 ** 27;

/** Makes a polyline with room for `vertexCount` vertices, at most 134,217,728, filled with NaN. */
export function polylineAlloc(vertexCount: number): Polyline {
  if (!(Number.isInteger(vertexCount) && vertexCount >= 0 && vertexCount <= MOST_VERTICES)) {
    throw new RangeError(
      `polylineAlloc: vertexCount must be a whole number from 0 to ${MOST_VERTICES}, not ${vertexCount}`,
    );
  }
  return new Float64Array(2 * vertexCount).fill(NaN);
}

/** The number of vertices. */
export function polylineVertexCount(polyline: NumbersIn, count?: number): number {
  return itemCount('polylineVertexCount', polyline, 2, count);
}

/** The number of segments: one less than the vertices, or 0. */
export function polylineSegmentCount(polyline: NumbersIn, count?: number): number {
  return Math.max(0, itemCount('polylineSegmentCount', polyline, 2, count) - 1);
}

/** Vertex `index`, or NaN if there is none. */
export function polylineVertex<T extends VecOut>(out: T, polyline: NumbersIn, index: number, count?: number): T {
  const n = itemCount('polylineVertex', polyline, 2, count);
  return index >>> 0 === index && index < n ? vecLoad(out, polyline, index) : vecSet(out, NaN, NaN);
}

/** Segment `index`, or NaN if there is none. */
export function polylineSegment<T extends SegmentOut>(out: T, polyline: NumbersIn, index: number, count?: number): T {
  const n = itemCount('polylineSegment', polyline, 2, count);
  if (index >>> 0 === index && index < n - 1) copy4(out, 0, polyline, 2 * index);
  else out[0] = out[1] = out[2] = out[3] = NaN;
  return out;
}

/** Whether the last vertex is within `tolerance` of the first. A polyline of one vertex or none is closed. */
export function polylineIsClosed(
  polyline: NumbersIn,
  count?: number | Readonly<ToleranceOptions>,
  tolerance?: number | Readonly<ToleranceOptions>,
): boolean {
  const last = 2 * itemCount('polylineIsClosed', polyline, 2, numberOf(count)) - 2;
  const options = optionsOf(count, tolerance);
  const limit = options ? (options.tolerance ?? 0) : +(numberOf(tolerance) ?? 0);
  return last < 0 || rescaledDistance(polyline, 0, polyline, last)[0] <= limit;
}

/** The point at `t`, or NaN if `t` is not from 0 to the number of segments. */
export function polylinePointAt<T extends VecOut>(out: T, polyline: NumbersIn, t: number, count?: number): T {
  const n = itemCount('polylinePointAt', polyline, 2, count);
  if (!(t >= 0 && t <= n - 1)) return vecSet(out, NaN, NaN);
  const index = t | 0,
    fraction = t - index;
  const x = polyline[2 * index],
    y = polyline[2 * index + 1];
  out[0] = fraction === 0 ? x : x + fraction * (polyline[2 * index + 2] - x);
  out[1] = fraction === 0 ? y : y + fraction * (polyline[2 * index + 3] - y);
  return out;
}

/**
 * The unit direction at `t`. At a vertex it is that of the segment before, and zero-length segments are passed over.
 * NaN if `t` is out of range or the polyline has no length.
 */
export function polylineDirectionAt<T extends VecOut>(out: T, polyline: NumbersIn, t: number, count?: number): T {
  const n = itemCount('polylineDirectionAt', polyline, 2, count);
  storeSegmentDirection(out, polyline, t >= 0 && t <= n - 1 ? Math.ceil(t) | 0 : -1, n);
  return out;
}

/** The unit normal on the left at `t`, which points into a counter-clockwise ring. See {@link polylineDirectionAt}. */
export function polylineNormalAt<T extends VecOut>(out: T, polyline: NumbersIn, t: number, count?: number): T {
  const n = itemCount('polylineNormalAt', polyline, 2, count);
  storeSegmentDirection(out, polyline, t >= 0 && t <= n - 1 ? Math.ceil(t) | 0 : -1, n);
  return vecPerp(out, out);
}

/** The direction of the last segment with a length that ends at or before `vertex`, or else of the first after. */
function storeSegmentDirection(out: VecOut, polyline: NumbersIn, vertex: number, n: number): void {
  let end = 2 * vertex;
  while (end > 0 && samePoint(polyline, end - 2, end)) end -= 2;
  if (end === 0) {
    do end += 2;
    while (end < 2 * n && samePoint(polyline, end - 2, end));
  }
  if (end > 0 && end < 2 * n) storeDirection(out, 0, polyline, end - 2, polyline, end);
  else out[0] = out[1] = NaN;
}
