import { pointsTransformBy } from '../2d/batch/points.js';
import type { Mat2dIn } from '../2d/types.js';
import { crossSign, ORIGIN } from '../core/predicates.js';
import { polygonCopy, polygonRingCount, polygonVertexCount, type Polygon } from './polygon.js';
import { ringReverse } from './ring.js';

/** Transforms a polygon. A matrix that mirrors also reverses each ring, so that outer rings stay counter-clockwise. */
export function polygonTransformBy(out: Polygon, polygon: Readonly<Polygon>, m: Mat2dIn): Polygon {
  if (out !== polygon) polygonCopy(out, polygon);
  pointsTransformBy(out.coords, out.coords, m, polygonVertexCount(out));
  if (crossSign(ORIGIN, 0, m, 0, ORIGIN, 0, m, 2) < 0)
    for (let ring = 0; ring < polygonRingCount(out); ring++)
      ringReverse(out.coords, out.ringOffsets[ring], out.ringOffsets[ring + 1]);
  return out;
}
