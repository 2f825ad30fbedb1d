// A ring here is the vertices of `coords` from `start` up to `end`, the last of which repeats the first.
import { samePoint } from '../2d/measure.js';
import { ringAreaSign } from '../2d/polyline/moments.js';
import { copyNumbers } from '../core/tuple.js';
import { polygonReserve, ringsEnd, verticesEnd, type Polygon } from './polygon.js';

/** Whether the point at offset `a` comes before that at `b`, by x and then by y. */
export function comesBefore(coords: Float64Array, a: number, b: number): boolean {
  return coords[a] < coords[b] || (coords[a] === coords[b] && coords[a + 1] < coords[b + 1]);
}

/** Reverses a ring in place, which keeps its first vertex. */
export function ringReverse(coords: Float64Array, start: number, end: number): void {
  for (let low = 2 * start, high = 2 * end - 2; low < high; low += 2, high -= 2) {
    const x = coords[low],
      y = coords[low + 1];
    coords[low] = coords[high];
    coords[low + 1] = coords[high + 1];
    coords[high] = x;
    coords[high + 1] = y;
  }
}

/** Writes the box around a ring. */
export function storeRingBounds(out: Float64Array, { coords, ringOffsets }: Readonly<Polygon>, ring: number): void {
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let at = 2 * ringOffsets[ring], end = 2 * ringOffsets[ring + 1]; at < end; at += 2) {
    const x = coords[at],
      y = coords[at + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  out[0] = minX;
  out[1] = minY;
  out[2] = maxX;
  out[3] = maxY;
}

/**
 * Makes room for one more ring of up to `count` vertices, and returns the offset in `out.coords` at which to write
 * them. The polygon is unchanged until {@link ringFinish}.
 */
export function ringBegin(out: Polygon, count: number): number {
  const start = verticesEnd(out);
  polygonReserve(out, out.partCount + 1, ringsEnd(out) + 1, start + count + 1);
  return 2 * start;
}

/**
 * Closes and orients the `count` vertices written since {@link ringBegin}, and adds them as a new part or as a hole
 * of the last one. No vertices add nothing.
 */
export function ringFinish(out: Polygon, count: number, isHole: boolean): void {
  if (count === 0) return;
  const ring = ringsEnd(out);
  ringAddAsIs(out, count, isHole);
  const start = out.ringOffsets[ring],
    end = out.ringOffsets[ring + 1];
  if (ringAreaSign(out.coords, start, end) === (isHole ? 1 : -1)) ringReverse(out.coords, start, end);
}

/** As {@link ringFinish} for one vertex or more, but leaves the ring running as it does. */
export function ringAddAsIs(out: Polygon, count: number, isHole: boolean): void {
  const coords = out.coords;
  const ring = ringsEnd(out),
    start = out.ringOffsets[ring];
  let end = start + count;
  if (count === 1 || !samePoint(coords, 2 * start, 2 * end - 2)) {
    coords[2 * end] = coords[2 * start];
    coords[2 * end + 1] = coords[2 * start + 1];
    end++;
  }
  out.ringOffsets[ring + 1] = end;
  if (!isHole) out.partCount++;
  out.partOffsets[out.partCount] = ring + 1;
}

/** Appends rings `from` up to `to` of another polygon as one part, just as they are. */
export function appendRings(
  out: Polygon,
  { coords, ringOffsets }: Readonly<Polygon>,
  from: number,
  to: number,
): Polygon {
  const start = ringOffsets[from] | 0,
    end = ringOffsets[to] | 0;
  const ringShift = (ringsEnd(out) - from) | 0,
    vertexShift = (verticesEnd(out) - start) | 0;
  polygonReserve(out, out.partCount + 1, to + ringShift, end + vertexShift);
  copyNumbers(out.coords, 2 * (start + vertexShift), coords, 2 * start, 2 * (end - start));
  for (let ring = from + 1; ring <= to; ring++) out.ringOffsets[ring + ringShift] = ringOffsets[ring] + vertexShift;
  out.partOffsets[++out.partCount] = to + ringShift;
  return out;
}

/** Appends all parts of another polygon, just as they are. */
export function appendParts(out: Polygon, polygon: Readonly<Polygon>): void {
  const { partOffsets, partCount } = polygon;
  for (let part = 0; part < partCount; part++) appendRings(out, polygon, partOffsets[part], partOffsets[part + 1]);
}

/** Appends a ring of another polygon as it is: as a new part, or as a hole of the last one. */
export function ringCopy(
  out: Polygon,
  { coords, ringOffsets }: Readonly<Polygon>,
  ring: number,
  isHole: boolean,
): void {
  const from = 2 * ringOffsets[ring],
    count = ringOffsets[ring + 1] - ringOffsets[ring];
  const to = ringBegin(out, count),
    target = out.coords;
  for (let i = 0; i < 2 * count; i++) target[to + i] = coords[from + i];
  ringAddAsIs(out, count, isHole);
}
