import { pointsTransformBy } from '../2d/batch/points.js';
import type { Mat2dIn } from '../2d/types.js';
import { crossSign, ORIGIN } from '../core/predicates.js';
import { requireReadable } from './check.js';
import { polygonCopy, polygonVertexCount, ringsEnd, type Polygon } from './polygon.js';
import { ringReverse } from './ring.js';

/** Transforms a polygon. A matrix that mirrors also reverses each ring, so that outer rings stay counter-clockwise. */
export function polygonTransformBy(out: Polygon, polygon: Readonly<Polygon>, m: Mat2dIn): Polygon {
  requireReadable('polygonTransformBy', polygon);
  if (out !== polygon) polygonCopy(out, polygon);
  // A slice shares its arrays with other polygons, which must stay where they are.
  const start = out.ringOffsets[out.partOffsets[0]],
    own = start === 0 ? out.coords : out.coords.subarray(2 * start);
  pointsTransformBy(own, own, m, polygonVertexCount(out));
  if (crossSign(ORIGIN, 0, m, 0, ORIGIN, 0, m, 2) < 0)
    for (let ring = out.partOffsets[0]; ring < ringsEnd(out); ring++)
      ringReverse(out.coords, out.ringOffsets[ring], out.ringOffsets[ring + 1]);
  return out;
}
