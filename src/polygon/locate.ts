import { locateByChain } from '../2d/polyline/chain.js';
import { placeProbe, PROBE_TOLERANCE, probeAlloc, type Probe } from '../2d/polyline/probe.js';
import type { VecIn } from '../2d/types.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../core/location.js';
import { requireReadable } from './check.js';
import type { Polygon } from './polygon.js';

const target = /* @__PURE__ */ probeAlloc();

/**
 * Says whether `point` is `INSIDE`, `OUTSIDE` or on the `BOUNDARY`, which takes in all within `tolerance` of a ring.
 * Exact at the default tolerance of 0. Where parts overlap, inside any is inside. NaN is outside.
 * For many points, see `preparedPolygonLocatePoint`.
 */
export function polygonLocatePoint(polygon: Readonly<Polygon>, point: VecIn, tolerance = 0): PointLocation {
  requireReadable('polygonLocatePoint', polygon);
  target[PROBE_TOLERANCE] = tolerance;
  return locateProbe(placeProbe(target, point, 0), polygon);
}

/** Whether `point` is inside or on the boundary. See {@link polygonLocatePoint}. */
export function polygonContainsPoint(polygon: Readonly<Polygon>, point: VecIn, tolerance = 0): boolean {
  return polygonLocatePoint(polygon, point, tolerance) !== OUTSIDE;
}

function locateProbe(probe: Probe, polygon: Readonly<Polygon>): PointLocation {
  const coords = polygon.coords,
    ringOffsets = polygon.ringOffsets,
    partOffsets = polygon.partOffsets;
  let best: PointLocation = OUTSIDE;
  if (!Number.isFinite(probe[0] + probe[1])) return best;
  for (let part = 0; part < polygon.partCount; part++) {
    const outer = partOffsets[part];
    let location = locateByChain(probe, coords, ringOffsets[outer], ringOffsets[outer + 1] - 1);
    for (let hole = outer + 1; hole < partOffsets[part + 1] && location !== OUTSIDE; hole++)
      location = withoutHole(location, locateByChain(probe, coords, ringOffsets[hole], ringOffsets[hole + 1] - 1));
    if (location === INSIDE) return INSIDE;
    if (location === BOUNDARY) best = BOUNDARY;
  }
  return best;
}

/** Where a point lies in a region once a hole is taken from it. */
export function withoutHole(inRegion: PointLocation, inHole: PointLocation): PointLocation {
  return inHole === OUTSIDE ? inRegion : inHole === INSIDE ? OUTSIDE : BOUNDARY;
}
