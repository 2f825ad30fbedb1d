import { requireFinitePolygon, requireReadable } from '../check.js';
import { polygonClear, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';

/** Copies as little of `polygon` as holds the same points within `bounds`. Throws if that is not finite. */
export function copyNearby(caller: string, out: Polygon, polygon: Readonly<Polygon>, bounds: Float64Array): Polygon {
  requireReadable(caller, polygon);
  polygonClear(out);
  for (let part = 0; part < polygon.partCount; part++) {
    const outer = polygon.partOffsets[part];
    for (let ring = outer; ring < polygon.partOffsets[part + 1]; ring++) {
      const count = writeShortened(caller, out, polygon, ring, bounds);
      if (count > 0) ringAddAsIs(out, count, ring !== outer);
      else if (ring === outer) break;
    }
  }
  return out;
}

/** Of each run of vertices beyond one side of the bounds, keeps just the two ends. Gives 0 if no ring is left. */
function writeShortened(
  caller: string,
  out: Polygon,
  polygon: Readonly<Polygon>,
  ring: number,
  bounds: Float64Array,
): number {
  const source = polygon.coords,
    start = polygon.ringOffsets[ring],
    end = polygon.ringOffsets[ring + 1];
  const first = ringBegin(out, end - start),
    coords = out.coords;
  const minX = bounds[0],
    minY = bounds[1],
    maxX = bounds[2],
    maxY = bounds[3];
  let to = first,
    isFinite = true;
  for (let at = 2 * start; at < 2 * end; at += 2) {
    const x = (coords[to++] = source[at]),
      y = (coords[to++] = source[at + 1]);
    if (!Number.isFinite(x + y)) isFinite = false;
    const side = x < minX ? 0 : y < minY ? 1 : x > maxX ? 2 : y > maxY ? 3 : -1;
    if (side < 0) continue;
    const last = lastBeyond(source, at, 2 * end - 2, bounds, side);
    if (last > at) at = last - 2;
  }
  const count = (to - first) >> 1;
  if (count < 4) return 0;
  if (!isFinite) requireFinitePolygon(caller, polygon);
  return count;
}

/** The offset of the last vertex in the run from `at` that lies beyond one side of the bounds. */
function lastBeyond(coords: Float64Array, at: number, last: number, bounds: Float64Array, side: number): number {
  const next = 2 + (side & 1),
    limit = bounds[side];
  if (side < 2) while (at < last && coords[at + next] < limit) at += 2;
  else while (at < last && coords[at + next] > limit) at += 2;
  return at;
}
