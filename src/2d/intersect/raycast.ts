import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import type { HitOut, RayIn } from '../types.js';
import { beginCast, endCast, firstHit, offerLoaded } from './first-hit.js';
import { loadEdge, nextEdgeAcross } from './straight-path.js';
import { A, B } from './straight.js';

/**
 * The first hit along the ray, no further than `maxDistance` directions. Returns false if there is none.
 * As the arguments go, `t0` is on the polyline and `t1` on the ray.
 */
export function polylineRaycast(
  out: HitOut,
  polyline: NumbersIn,
  ray: RayIn,
  count?: number,
  maxDistance = Infinity,
): boolean {
  const n = itemCount('polylineRaycast', polyline, 2, count);
  beginCast(ray);
  firstHit[3] = maxDistance;
  for (let edge = 0; edge < (n === 1 ? 1 : n - 1); edge++) {
    if (n > 1) edge = nextEdgeAcross(A, polyline, edge, n);
    if (n > 1 && edge === n - 1) break;
    loadEdge(B, polyline, edge, n);
    offerLoaded(edge);
  }
  return endCast(out, false);
}
