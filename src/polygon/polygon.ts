import { grow } from '../core/grow.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { scratchRecord, type Scratch } from '../core/scratch.js';
import { copyNumbers, numbersEqual, numbersExactEqual } from '../core/tuple.js';
import type { Tag } from '../core/types.js';
import { firstRing, isSlice, requireReadable } from './check.js';

const wholeA: Scratch<Polygon> = { value: undefined };
const wholeB: Scratch<Polygon> = { value: undefined };

/**
 * A region of any number of parts, each an outer ring and its holes, in the GeoArrow multipolygon layout.
 * Rings repeat their first vertex. Outer rings run counter-clockwise and holes clockwise.
 * The arrays may be longer than what is in use, and are replaced when the polygon grows.
 * A slice of longer arrays, whose offsets start above 0, is either read as it is or refused with a RangeError;
 * {@link polygonClone} gives a polygon that every function takes.
 */
export interface Polygon extends Tag<'Polygon'> {
  /** The interleaved coordinates of all rings. */
  coords: Float64Array;
  /** Ring `i` has the vertices from `ringOffsets[i]` up to `ringOffsets[i + 1]`. */
  ringOffsets: Uint32Array;
  /** Part `i` has the rings from `partOffsets[i]` up to `partOffsets[i + 1]`, the outer one first. */
  partOffsets: Uint32Array;
  partCount: number;
}

/** Makes an empty polygon, which grows as needed. */
export function polygonAlloc(): Polygon {
  return {
    coords: new Float64Array(0),
    ringOffsets: new Uint32Array(1),
    partOffsets: new Uint32Array(1),
    partCount: 0,
  };
}

/** Empties a polygon, keeping its memory. One whose buffers were transferred can then be used again. */
export function polygonClear(out: Polygon): Polygon {
  if (out.partOffsets[0] !== 0 || out.ringOffsets[0] !== 0) polygonRefill(out, 0, 0, 0);
  out.partCount = 0;
  return out;
}

/** Copies `polygon`. The two share no memory afterwards, and the offsets of the copy start at 0. */
export function polygonCopy(out: Polygon, polygon: Readonly<Polygon>): Polygon {
  const { coords, ringOffsets, partOffsets, partCount } = polygon;
  const first = firstRing('polygonCopy', polygon) | 0,
    start = ringOffsets[first] | 0,
    ringCount = (ringsEnd(polygon) - first) | 0,
    vertexCount = (verticesEnd(polygon) - start) | 0;
  polygonReserve(out, partCount, ringCount, vertexCount);
  copyNumbers(out.coords, 0, coords, 2 * start, 2 * vertexCount);
  for (let ring = 0; ring <= ringCount; ring++) out.ringOffsets[ring] = ringOffsets[first + ring] - start;
  for (let part = 0; part <= partCount; part++) out.partOffsets[part] = partOffsets[part] - first;
  out.partCount = partCount;
  return out;
}

/** `polygon` itself, or if it is a slice, a copy in `slot` whose offsets start at 0. */
export function wholeForm(caller: string, slot: Scratch<Polygon>, polygon: Readonly<Polygon>): Readonly<Polygon> {
  return isSlice(caller, polygon) ? polygonCopy(scratchRecord(slot, polygonAlloc), polygon) : polygon;
}

/** Makes a new polygon equal to `polygon`, with arrays no longer than it needs. */
export function polygonClone(polygon: Readonly<Polygon>): Polygon {
  requireReadable('polygonClone', polygon);
  return polygonCopy(polygonAlloc(), polygon);
}

/**
 * Whether two polygons have the same parts and rings in the same order, with coordinates that differ by at most
 * `tolerance`, by default 1e-6. To compare regions however they are listed, take the area of their `polygonXor`.
 */
export function polygonEquals(a: Readonly<Polygon>, b: Readonly<Polygon>, tolerance = DEFAULT_TOLERANCE): boolean {
  const p = wholeForm('polygonEquals', wholeA, a),
    q = wholeForm('polygonEquals', wholeB, b);
  return sameLayout(p, q) && numbersEqual(p.coords, q.coords, 2 * verticesEnd(p), tolerance);
}

/** As {@link polygonEquals}, by `===`. */
export function polygonExactEquals(a: Readonly<Polygon>, b: Readonly<Polygon>): boolean {
  const p = wholeForm('polygonExactEquals', wholeA, a),
    q = wholeForm('polygonExactEquals', wholeB, b);
  return sameLayout(p, q) && numbersExactEqual(p.coords, q.coords, 2 * verticesEnd(p));
}

function sameLayout(a: Readonly<Polygon>, b: Readonly<Polygon>): boolean {
  if (a.partCount !== b.partCount) return false;
  for (let part = 1; part <= a.partCount; part++) if (a.partOffsets[part] !== b.partOffsets[part]) return false;
  for (let ring = ringsEnd(a); ring > 0; ring--) if (a.ringOffsets[ring] !== b.ringOffsets[ring]) return false;
  return true;
}

/** The number of rings in all parts, holes included. */
export function polygonRingCount(polygon: Readonly<Polygon>): number {
  return ringsEnd(polygon) - firstRing('polygonRingCount', polygon);
}

/** The number of vertices in use in `coords`, where each ring's first vertex counts twice. */
export function polygonVertexCount(polygon: Readonly<Polygon>): number {
  return verticesEnd(polygon) - polygon.ringOffsets[firstRing('polygonVertexCount', polygon)];
}

/** The number after that of the last ring. */
export function ringsEnd(polygon: Readonly<Polygon>): number {
  return polygon.partOffsets[polygon.partCount];
}

/** The number after that of the last vertex. */
export function verticesEnd(polygon: Readonly<Polygon>): number {
  return polygon.ringOffsets[ringsEnd(polygon)];
}

/** Makes room for this many parts, rings and vertices in all, keeping the contents. */
export function polygonReserve(out: Polygon, partCount: number, ringCount: number, vertexCount: number): void {
  out.coords = grow(out.coords, 2 * vertexCount);
  out.ringOffsets = grow(out.ringOffsets, ringCount + 1);
  out.partOffsets = grow(out.partOffsets, partCount + 1);
}

/** As {@link polygonReserve}, for contents that replace what is there and start at offset 0. */
export function polygonRefill(out: Polygon, partCount: number, ringCount: number, vertexCount: number): void {
  polygonReserve(out, partCount, ringCount, vertexCount);
  out.ringOffsets[0] = out.partOffsets[0] = 0;
}
