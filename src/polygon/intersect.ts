import { beginCast, endCast, offerPath, raycastAlloc } from '../2d/intersect/first-hit.js';
import { beginHits, writeHits } from '../2d/intersect/hit-list.js';
import { gatherStraightPath } from '../2d/intersect/straight-path.js';
import { LINE, RAY, SEGMENT } from '../2d/intersect/straight.js';
import { HIT_T1 } from '../2d/slots.js';
import type { HitOut, LineIn, RayIn, SegmentIn } from '../2d/types.js';
import { numberOf, optionsOf } from '../core/check.js';
import type { NumbersIn, NumbersOut, RaycastOptions } from '../core/types.js';
import { firstRing } from './check.js';
import { ringsEnd, type Polygon } from './polygon.js';

const cast = /* @__PURE__ */ raycastAlloc();

/**
 * Finds where the rings meet `segment`. Writes the hits that fit, four numbers each, and returns the total.
 * They are sorted by `t0`, a vertex number in `coords` plus a fraction. A corner counts once.
 */
export function polygonIntersectSegment(outHits: NumbersOut, polygon: Readonly<Polygon>, segment: SegmentIn): number {
  return intersectRings('polygonIntersectSegment', outHits, polygon, SEGMENT, segment);
}

/** As {@link polygonIntersectSegment}, for a ray. */
export function polygonIntersectRay(outHits: NumbersOut, polygon: Readonly<Polygon>, ray: RayIn): number {
  return intersectRings('polygonIntersectRay', outHits, polygon, RAY, ray);
}

/** As {@link polygonIntersectSegment}, for a line. */
export function polygonIntersectLine(outHits: NumbersOut, polygon: Readonly<Polygon>, line: LineIn): number {
  return intersectRings('polygonIntersectLine', outHits, polygon, LINE, line);
}

/**
 * Finds the first hit of the rings along the ray, no further than `maxDistance` directions. Returns false if there is
 * none. From inside, that is where the ray leaves. `t0` is a vertex number in `coords` plus a fraction, and `t1` is on
 * the ray.
 */
export function polygonRaycast(
  out: HitOut,
  polygon: Readonly<Polygon>,
  ray: RayIn,
  maxDistance?: number | Readonly<RaycastOptions>,
): boolean {
  const { coords, ringOffsets } = polygon;
  beginCast(cast, ray);
  const options = optionsOf(undefined, maxDistance);
  cast.best[HIT_T1] = options ? (options.maxDistance ?? Infinity) : +(numberOf(maxDistance) ?? Infinity);
  for (let ring = firstRing('polygonRaycast', polygon); ring < ringsEnd(polygon); ring++)
    offerPath(cast, coords, ringOffsets[ring], ringOffsets[ring + 1]);
  return endCast(out, cast, false);
}

function intersectRings(
  caller: string,
  outHits: NumbersOut,
  polygon: Readonly<Polygon>,
  kind: number,
  shape: NumbersIn,
): number {
  const ringOffsets = polygon.ringOffsets;
  const hits = beginHits();
  for (let ring = firstRing(caller, polygon); ring < ringsEnd(polygon); ring++)
    gatherStraightPath(hits, kind, shape, polygon.coords, ringOffsets[ring], ringOffsets[ring + 1], true);
  return writeHits(outHits, hits, false);
}
