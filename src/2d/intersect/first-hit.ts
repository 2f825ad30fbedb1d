// The nearest hit of a ray among segments that are offered one by one.
import { copy4 } from '../../core/tuple.js';
import type { HitOut, RayIn } from '../types.js';
import { A, B, loadStraight, meeting, meetStraights, RAY, SEGMENT, straights } from './straight.js';

/** The `Hit` so far, on the segments and then the ray; its `t1` starts as the limit. Slot 4 is the segment, or -1. */
export const firstHit = /* @__PURE__ */ new Float64Array(5);

/** Starts a cast. Set slot 3 of {@link firstHit} to the largest `t` that counts. */
export function beginCast(ray: RayIn): void {
  loadStraight(A, RAY, ray, 0);
  firstHit[4] = -1;
}

/** Keeps the segment loaded as B, under the number `index`, if the ray meets it before any other so far. */
export function offerLoaded(index: number): void {
  const s = straights,
    dx = s[A + 4],
    dy = s[A + 5];
  const x0 = (s[B] - s[A]) * dx,
    y0 = (s[B + 1] - s[A + 1]) * dy,
    x1 = (s[B + 4] - s[A]) * dx,
    y1 = (s[B + 5] - s[A + 1]) * dy;
  // Most segments that cross the ray's line are well behind its origin or beyond the best hit.
  const slack = 1e-9 * (Math.abs(x0) + Math.abs(y0) + Math.abs(x1) + Math.abs(y1));
  const reach = firstHit[3] * (dx * dx + dy * dy) + slack;
  if ((x0 + y0 < -slack && x1 + y1 < -slack) || (x0 + y0 > reach && x1 + y1 > reach)) return;
  if (meetStraights(RAY, SEGMENT, true) === 0) return;
  if (!(firstHit[4] < 0 ? meeting[2] <= firstHit[3] : meeting[2] < firstHit[3])) return;
  firstHit[0] = meeting[0];
  firstHit[1] = meeting[1];
  firstHit[2] = index + meeting[3];
  firstHit[3] = meeting[2];
  firstHit[4] = index;
}

/** Writes the hit, if there is one. In a list the fraction stays below 1, so that the whole part names the item. */
export function endCast(out: HitOut, inList: boolean): boolean {
  if (firstHit[4] < 0) return false;
  if (inList) firstHit[2] = Math.min(firstHit[2], (firstHit[4] + 1) * (1 - Number.EPSILON / 2));
  copy4(out, 0, firstHit, 0);
  return true;
}
