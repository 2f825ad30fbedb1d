import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { pathLength } from '../measure.js';
import type { VecOut } from '../types.js';
import { vecSet } from '../vec.js';
import { storeWireCenter } from './moments.js';

/** The length of all segments together. */
export function polylineLength(polyline: NumbersIn, count?: number): number {
  return pathLength(polyline, 0, itemCount('polylineLength', polyline, 2, count))[0];
}

/** The length of segment `index`, or NaN if there is none. */
export function polylineSegmentLength(polyline: NumbersIn, index: number, count?: number): number {
  const n = itemCount('polylineSegmentLength', polyline, 2, count);
  return index >>> 0 === index && index < n - 1 ? pathLength(polyline, index, index + 2)[0] : NaN;
}

/** The distance along the polyline to `t`, which is limited to its ends. */
export function polylineDistanceAt(polyline: NumbersIn, t: number, count?: number): number {
  const n = itemCount('polylineDistanceAt', polyline, 2, count);
  if (t <= 0) return 0;
  if (t >= n - 1) return pathLength(polyline, 0, n)[0];
  const index = t | 0;
  return pathLength(polyline, 0, index + 1)[0] + (t - index) * pathLength(polyline, index, index + 2)[0];
}

/** The smallest `t` at `distance` along the polyline, limited to its ends. */
export function polylineParameterAtDistance(polyline: NumbersIn, distance: number, count?: number): number {
  const n = itemCount('polylineParameterAtDistance', polyline, 2, count);
  if (!(distance > 0)) return distance <= 0 ? 0 : NaN;
  let walked = 0;
  for (let i = 0; i < n - 1; i++) {
    const dx = polyline[2 * i + 2] - polyline[2 * i],
      dy = polyline[2 * i + 3] - polyline[2 * i + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (!(walked + length < distance)) return i + Math.min(1, (distance - walked) / length);
    walked += length;
  }
  return Math.max(0, n - 1);
}

/** The centre of mass of the segments as a wire. With no length it is the first vertex, and with none of those NaN. */
export function polylineCenter<T extends VecOut>(out: T, polyline: NumbersIn, count?: number): T {
  const n = itemCount('polylineCenter', polyline, 2, count);
  if (n === 0) return vecSet(out, NaN, NaN);
  storeWireCenter(out, polyline, n, polyline);
  return out;
}
