import { itemCount } from '../../core/check.js';
import { orient } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { samePoint } from '../measure.js';

/**
 * Whether the implicitly closed polyline goes once round a convex region, in either direction. The answer is exact.
 * Repeated vertices and those in mid-side do no harm, and vertices that are all on one line, or none, count as convex.
 * A spike, a star, or a coordinate that is not finite does not.
 */
export function polylineIsConvex(polyline: NumbersIn, count?: number): boolean {
  const end = 2 * itemCount('polylineIsConvex', polyline, 2, count);
  for (let at = 0; at < end; at++) if (!Number.isFinite(polyline[at])) return false;
  let before = end - 2;
  while (before > 0 && samePoint(polyline, before, 0)) before -= 2;
  let side = 0,
    reversals = 0,
    hasSpike = false;
  for (let corner = 0, next = 2; next <= end; next += 2) {
    const after = next === end ? 0 : next;
    if (samePoint(polyline, corner, after)) continue;
    const turn = orient(polyline, before, polyline, corner, polyline, after);
    if (turn !== 0) {
      if (turn === -side) return false;
      side = turn;
    }
    if (isBefore(polyline, before, corner) !== isBefore(polyline, corner, after)) {
      reversals++;
      if (turn === 0) hasSpike = true;
    }
    before = corner;
    corner = after;
  }
  // A ring that always turns one way reverses twice each time that it goes round.
  return side === 0 || (reversals === 2 && !hasSpike);
}

/** Orders two points by x, and then by y. */
function isBefore(coords: NumbersIn, a: number, b: number): boolean {
  return coords[a] < coords[b] || (coords[a] === coords[b] && coords[a + 1] < coords[b + 1]);
}
