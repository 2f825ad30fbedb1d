import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import type { NumbersIn, RaycastOptions } from '../../core/types.js';
import { HIT_T1 } from '../slots.js';
import type { HitOut, RayIn } from '../types.js';
import { beginCast, endCast, offerPath, raycastAlloc } from './first-hit.js';

const cast = /* @__PURE__ */ raycastAlloc();

/**
 * The first hit along the ray, no further than `maxDistance` directions. Returns false if there is none.
 * As the arguments go, `t0` is on the polyline and `t1` on the ray.
 */
export function polylineRaycast(
  out: HitOut,
  polyline: NumbersIn,
  ray: RayIn,
  count?: number | Readonly<RaycastOptions>,
  maxDistance?: number | Readonly<RaycastOptions>,
): boolean {
  const n = itemCount('polylineRaycast', polyline, 2, numberOf(count));
  beginCast(cast, ray);
  const options = optionsOf(count, maxDistance);
  cast.best[HIT_T1] = options ? (options.maxDistance ?? Infinity) : +(numberOf(maxDistance) ?? Infinity);
  offerPath(cast, polyline, 0, n);
  return endCast(out, cast, false);
}
