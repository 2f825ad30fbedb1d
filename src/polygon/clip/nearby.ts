import { requireFinitePolygon } from '../check.js';
import { polygonClear, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';

/** Copies as little of `polygon` as holds the same points within `bounds`. Throws for a vertex that is not finite. */
export function copyNearby(caller: string, out: Polygon, polygon: Readonly<Polygon>, bounds: Float64Array): Polygon {
  polygonClear(out);
  for (let part = 0; part < polygon.partCount; part++) {
    const outer = polygon.partOffsets[part];
    for (let ring = outer; ring < polygon.partOffsets[part + 1]; ring++) {
      const count = writeShortened(caller, out, polygon, ring, bounds);
      if (count > 3) ringAddAsIs(out, count, ring !== outer);
      else if (ring === outer) break;
    }
  }
  return out;
}

/** Leaves out each vertex that lies beyond one side of the bounds together with both its neighbours. */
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
  let to = first;
  for (let at = 2 * start, earlier = 0, last = 0; at < 2 * end; at += 2) {
    const x = source[at],
      y = source[at + 1];
    if (!Number.isFinite(x + y)) requireFinitePolygon(caller, polygon);
    const beyond = +(x < minX) | (+(y < minY) << 1) | (+(x > maxX) << 2) | (+(y > maxY) << 3);
    if ((earlier & last & beyond) !== 0) to -= 2;
    else earlier = last;
    last = beyond;
    coords[to++] = x;
    coords[to++] = y;
  }
  return (to - first) >> 1;
}
