import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import type { NumbersIn, RaycastOptions } from '../../core/types.js';
import { beginCast, endCast, offerSegment, raycastAlloc } from '../intersect/first-hit.js';
import { isClearOfLine } from '../intersect/meet.js';
import { HIT_T1 } from '../slots.js';
import type { HitOut, RayIn } from '../types.js';

const cast = /* @__PURE__ */ raycastAlloc();

/**
 * The first hit along the ray among a flat list of segments, no further than `maxDistance` directions. Returns false
 * if there is none. `t0` is the segment's index plus a fraction below 1, and `t1` is on the ray.
 */
export function segmentsRaycast(
  out: HitOut,
  segments: NumbersIn,
  ray: RayIn,
  count?: number | Readonly<RaycastOptions>,
  maxDistance?: number | Readonly<RaycastOptions>,
): boolean {
  const n = itemCount('segmentsRaycast', segments, 4, numberOf(count));
  beginCast(cast, ray);
  const options = optionsOf(count, maxDistance);
  cast.best[HIT_T1] = options ? (options.maxDistance ?? Infinity) : +(numberOf(maxDistance) ?? Infinity);
  for (let i = 0; i < n; i++) if (!isClearOfLine(ray, segments, 4 * i)) offerSegment(cast, segments, 4 * i, i);
  return endCast(out, cast, true);
}
