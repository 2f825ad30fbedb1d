import type { VecIn } from '../2d/types.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../core/location.js';
import { orient } from '../core/predicates.js';
import type { Polygon } from './polygon.js';

/** The x, y and tolerance of the point being located. */
export const probe = /* @__PURE__ */ new Float64Array(3);

/**
 * Says whether `point` is `INSIDE`, `OUTSIDE` or on the `BOUNDARY`, which takes in all within `tolerance` of a ring.
 * Exact at the default tolerance of 0. Where parts overlap, inside any is inside. NaN is outside.
 * For many points, see `preparedPolygonLocatePoint`.
 */
export function polygonLocatePoint(polygon: Readonly<Polygon>, point: VecIn, tolerance = 0): PointLocation {
  probe[0] = point[0];
  probe[1] = point[1];
  probe[2] = tolerance;
  return locateProbe(polygon);
}

/** Whether `point` is inside or on the boundary. See {@link polygonLocatePoint}. */
export function polygonContainsPoint(polygon: Readonly<Polygon>, point: VecIn, tolerance = 0): boolean {
  return polygonLocatePoint(polygon, point, tolerance) !== OUTSIDE;
}

function locateProbe(polygon: Readonly<Polygon>): PointLocation {
  const coords = polygon.coords,
    ringOffsets = polygon.ringOffsets,
    partOffsets = polygon.partOffsets;
  let best: PointLocation = OUTSIDE;
  if (!Number.isFinite(probe[0] + probe[1])) return best;
  for (let part = 0; part < polygon.partCount; part++) {
    const outer = partOffsets[part];
    let location = locateByChain(coords, ringOffsets[outer], ringOffsets[outer + 1] - 1);
    for (let hole = outer + 1; hole < partOffsets[part + 1] && location !== OUTSIDE; hole++)
      location = withoutHole(location, locateByChain(coords, ringOffsets[hole], ringOffsets[hole + 1] - 1));
    if (location === INSIDE) return INSIDE;
    if (location === BOUNDARY) best = BOUNDARY;
  }
  return best;
}

/** Where a point lies in a region once a hole is taken from it. */
export function withoutHole(inRegion: PointLocation, inHole: PointLocation): PointLocation {
  return inHole === OUTSIDE ? inRegion : inHole === INSIDE ? OUTSIDE : BOUNDARY;
}

/**
 * `BOUNDARY` if the probe is on the path from vertex `first` to vertex `last`. Otherwise `INSIDE` if the path crosses
 * the ray from the probe toward +x an odd number of times, where a vertex level with the probe counts as below it.
 */
export function locateByChain(coords: Float64Array, first: number, last: number): PointLocation {
  const x = probe[0],
    y = probe[1],
    tolerance = probe[2] > 0 ? probe[2] : 0;
  const low = y - tolerance,
    high = y + tolerance;
  let odd = false;
  for (let at = 2 * first, end = 2 * last; at < end; at += 2) {
    const y0 = coords[at + 1];
    if (y0 > high) while (at < end && coords[at + 3] > high) at += 2;
    else if (y0 < low) while (at < end && coords[at + 3] < low) at += 2;
    if (at === end) break;
    const startsAbove = coords[at + 1] > y,
      crossesLevel = startsAbove !== coords[at + 3] > y;
    if (coords[at] < x - tolerance && coords[at + 2] < x - tolerance) continue;
    if (coords[at] > x + tolerance && coords[at + 2] > x + tolerance) {
      if (crossesLevel) odd = !odd;
      continue;
    }
    const side = orient(coords, at, coords, at + 2, probe, 0);
    if (side === 0 && (tolerance === 0 || crossesLevel)) return BOUNDARY;
    if (tolerance > 0 && isNearSegment(coords, at)) return BOUNDARY;
    if (crossesLevel && side < 0 === startsAbove) odd = !odd;
  }
  return odd ? INSIDE : OUTSIDE;
}

function isNearSegment(coords: Float64Array, at: number): boolean {
  const dx = coords[at + 2] - coords[at],
    dy = coords[at + 3] - coords[at + 1];
  const px = probe[0] - coords[at],
    py = probe[1] - coords[at + 1];
  const qx = probe[0] - coords[at + 2],
    qy = probe[1] - coords[at + 3];
  if (px * dx + py * dy <= 0) return Math.sqrt(px * px + py * py) <= probe[2];
  if (qx * dx + qy * dy >= 0) return Math.sqrt(qx * qx + qy * qy) <= probe[2];
  return Math.abs(px * dy - py * dx) <= probe[2] * Math.sqrt(dx * dx + dy * dy);
}
