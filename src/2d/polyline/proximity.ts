import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import { BOUNDARY } from '../../core/location.js';
import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import type { NumbersIn, ToleranceOptions } from '../../core/types.js';
import { rescaledDistance } from '../measure.js';
import { nearestNone, nearestOnEdge, nearestOnPath } from '../nearest.js';
import { NEAREST_T } from '../slots.js';
import type { NearestOut, VecIn } from '../types.js';
import { locateByChain } from './chain.js';
import { placeProbe, PROBE_TOLERANCE, probeAlloc } from './probe.js';

const probe = /* @__PURE__ */ probeAlloc();

/** Finds the point of the polyline nearest to `point`. The first segment wins a tie. */
export function polylineNearestPoint<T extends NearestOut>(
  out: T,
  polyline: NumbersIn,
  point: VecIn,
  count?: number,
): T {
  nearestOnPath(out, polyline, 0, itemCount('polylineNearestPoint', polyline, 2, count), point);
  return out;
}

/** Finds the vertex nearest to `point`, with its index as `t`. The first wins a tie. */
export function polylineNearestVertex<T extends NearestOut>(
  out: T,
  polyline: NumbersIn,
  point: VecIn,
  count?: number,
): T {
  const end = 2 * itemCount('polylineNearestVertex', polyline, 2, count);
  if (end === 0) return nearestNone(out);
  const x = point[0],
    y = point[1];
  let best = 0,
    bestSq = Infinity;
  for (let at = 0; at < end; at += 2) {
    const dx = polyline[at] - x,
      dy = polyline[at + 1] - y;
    if (dx * dx + dy * dy < bestSq) {
      bestSq = dx * dx + dy * dy;
      best = at;
    }
  }
  nearestOnEdge(out, polyline, best, best, point, 0);
  out[NEAREST_T] += best / 2;
  return out;
}

/** Whether the point is within `tolerance` of the line itself, by default 1e-6. At 0 the answer is exact. */
export function polylineContainsPoint(
  polyline: NumbersIn,
  point: VecIn,
  count?: number | Readonly<ToleranceOptions>,
  tolerance?: number | Readonly<ToleranceOptions>,
): boolean {
  const n = itemCount('polylineContainsPoint', polyline, 2, numberOf(count));
  placeProbe(probe, point, 0);
  const options = optionsOf(count, tolerance);
  probe[PROBE_TOLERANCE] = options
    ? (options.tolerance ?? DEFAULT_TOLERANCE)
    : +(numberOf(tolerance) ?? DEFAULT_TOLERANCE);
  if (n === 1) return rescaledDistance(polyline, 0, point, 0)[0] <= probe[PROBE_TOLERANCE];
  return Number.isFinite(probe[0] + probe[1]) && n > 0 && locateByChain(probe, polyline, 0, n - 1) === BOUNDARY;
}
