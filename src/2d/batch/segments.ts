import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { beginCast, endCast, firstHit, offerLoaded } from '../intersect/first-hit.js';
import { B, isClearOfLine, loadStraight, SEGMENT } from '../intersect/straight.js';
import type { HitOut, RayIn } from '../types.js';

/**
 * The first hit along the ray among a flat list of segments, no further than `maxDistance` directions. Returns false
 * if there is none. `t0` is the segment's index plus a fraction below 1, and `t1` is on the ray.
 */
export function segmentsRaycast(
  out: HitOut,
  segments: NumbersIn,
  ray: RayIn,
  count?: number,
  maxDistance = Infinity,
): boolean {
  const n = itemCount('segmentsRaycast', segments, 4, count);
  beginCast(ray);
  firstHit[3] = maxDistance;
  for (let i = 0; i < n; i++) {
    if (isClearOfLine(ray, segments, 4 * i)) continue;
    loadStraight(B, SEGMENT, segments, 4 * i);
    offerLoaded(i);
  }
  return endCast(out, true);
}
