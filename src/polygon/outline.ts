import { pathLength } from '../2d/measure.js';
import { nearestNone, nearestOnPath } from '../2d/nearest.js';
import { NEAREST_DISTANCE_SQ } from '../2d/slots.js';
import type { NearestOut, SegmentOut, VecIn, VecOut } from '../2d/types.js';
import { copy4 } from '../core/tuple.js';
import { firstRing, requireReadable } from './check.js';
import { polygonRingCount, polygonVertexCount, ringsEnd, type Polygon } from './polygon.js';

const candidate = /* @__PURE__ */ new Float64Array(4);
const nearest = /* @__PURE__ */ new Float64Array(4);

/** The number of sides of all rings. */
export function polygonSegmentCount(polygon: Readonly<Polygon>): number {
  requireReadable('polygonSegmentCount', polygon);
  return polygonVertexCount(polygon) - polygonRingCount(polygon);
}

/** Gives side `index`, counting from 0 through all rings up to {@link polygonSegmentCount}. Out of range gives NaN. */
export function polygonSegment<T extends SegmentOut>(out: T, polygon: Readonly<Polygon>, index: number): T {
  const vertex = sideStart('polygonSegment', polygon, index);
  if (vertex < 0) out[0] = out[1] = out[2] = out[3] = NaN;
  else copy4(out, 0, polygon.coords, 2 * vertex);
  return out;
}

/** The length of the side that {@link polygonSegment} gives. */
export function polygonSegmentLength(polygon: Readonly<Polygon>, index: number): number {
  const vertex = sideStart('polygonSegmentLength', polygon, index);
  return vertex < 0 ? NaN : pathLength(polygon.coords, vertex, vertex + 2)[0];
}

/** The vertex at which a side starts, or -1. Each earlier ring has one vertex more than it has sides. */
function sideStart(caller: string, polygon: Readonly<Polygon>, index: number): number {
  const first = firstRing(caller, polygon);
  if (index >>> 0 !== index || index >= polygonSegmentCount(polygon)) return -1;
  const side = index + polygon.ringOffsets[first] - first;
  let low = first;
  for (let high = ringsEnd(polygon); high - low > 1;) {
    const middle = (low + high) >> 1;
    if (polygon.ringOffsets[middle] - middle <= side) low = middle;
    else high = middle;
  }
  return side + low;
}

/**
 * Finds the point at `t`, a vertex number in `coords` plus a fraction, as in a `Hit` or a `Nearest`.
 * A `t` past the end of a ring and short of the next one, or below 0, wraps round that ring. The empty polygon gives NaN.
 */
export function polygonPerimeterPointAt<T extends VecOut>(out: T, polygon: Readonly<Polygon>, t: number): T {
  const coords = polygon.coords,
    ringOffsets = polygon.ringOffsets;
  let ring = firstRing('polygonPerimeterPointAt', polygon);
  if (polygon.partCount === 0 || !Number.isFinite(t)) {
    out[0] = out[1] = NaN;
    return out;
  }
  for (let high = ringsEnd(polygon); high - ring > 1;) {
    const middle = (ring + high) >> 1;
    if (ringOffsets[middle] <= t) ring = middle;
    else high = middle;
  }
  const start = ringOffsets[ring],
    sides = ringOffsets[ring + 1] - start - 1;
  const whole = Math.floor(t),
    fraction = t - whole;
  const at = 2 * (start + (((((whole - start) % sides) + sides) % sides) | 0));
  const x = coords[at],
    y = coords[at + 1];
  out[0] = x + fraction * (coords[at + 2] - x);
  out[1] = y + fraction * (coords[at + 3] - y);
  return out;
}

/** Finds the nearest point on any ring, also from inside. Its `t` suits {@link polygonPerimeterPointAt}. */
export function polygonNearestPoint<T extends NearestOut>(out: T, polygon: Readonly<Polygon>, point: VecIn): T {
  findNearest('polygonNearestPoint', nearest, polygon, point);
  copy4(out, 0, nearest, 0);
  return out;
}

/** The ring nearest to `point`, as an index into `ringOffsets`: the first of equals, or -1 if there is none. */
export function polygonNearestRing(polygon: Readonly<Polygon>, point: VecIn): number {
  return findNearest('polygonNearestRing', nearest, polygon, point);
}

function findNearest(caller: string, out: Float64Array, polygon: Readonly<Polygon>, point: VecIn): number {
  let best = -1;
  nearestNone(out);
  for (let ring = firstRing(caller, polygon); ring < ringsEnd(polygon); ring++) {
    nearestOnPath(candidate, polygon.coords, polygon.ringOffsets[ring], polygon.ringOffsets[ring + 1], point);
    if (best >= 0 && !(candidate[NEAREST_DISTANCE_SQ] < out[NEAREST_DISTANCE_SQ])) continue;
    copy4(out, 0, candidate, 0);
    best = ring;
  }
  return best;
}
