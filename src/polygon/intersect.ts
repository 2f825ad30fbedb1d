import { beginHits, writeHits } from '../2d/intersect/hit-list.js';
import { gatherStraightPath } from '../2d/intersect/straight-path.js';
import { LINE, RAY, SEGMENT } from '../2d/intersect/straight.js';
import type { LineIn, RayIn, SegmentIn } from '../2d/types.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { polygonRingCount, type Polygon } from './polygon.js';

/**
 * Finds where the rings meet `segment`. Writes the hits that fit, four numbers each, and returns the total.
 * They are sorted by `t0`, a vertex number in `coords` plus a fraction. A corner counts once.
 */
export function polygonIntersectSegment(outHits: NumbersOut, polygon: Readonly<Polygon>, segment: SegmentIn): number {
  return intersectRings(outHits, polygon, SEGMENT, segment);
}

/** As {@link polygonIntersectSegment}, for a ray. */
export function polygonIntersectRay(outHits: NumbersOut, polygon: Readonly<Polygon>, ray: RayIn): number {
  return intersectRings(outHits, polygon, RAY, ray);
}

/** As {@link polygonIntersectSegment}, for a line. */
export function polygonIntersectLine(outHits: NumbersOut, polygon: Readonly<Polygon>, line: LineIn): number {
  return intersectRings(outHits, polygon, LINE, line);
}

function intersectRings(outHits: NumbersOut, polygon: Readonly<Polygon>, kind: number, shape: NumbersIn): number {
  const ringOffsets = polygon.ringOffsets;
  const hits = beginHits();
  for (let ring = 0; ring < polygonRingCount(polygon); ring++)
    gatherStraightPath(hits, kind, shape, polygon.coords, ringOffsets[ring], ringOffsets[ring + 1], true);
  return writeHits(outHits, hits, false);
}
