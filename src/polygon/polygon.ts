import { grow } from '../core/grow.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual } from '../core/tuple.js';
import type { Tag } from '../core/types.js';

/**
 * A region of any number of parts, each an outer ring and its holes, in the GeoArrow multipolygon layout.
 * Rings repeat their first vertex. Outer rings run counter-clockwise and holes clockwise.
 * The arrays may be longer than what is in use, and are replaced when the polygon grows.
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

/** Empties a polygon, keeping its memory. */
export function polygonClear(out: Polygon): Polygon {
  out.partCount = 0;
  return out;
}

/** Copies `polygon`. The two share no memory afterwards. */
export function polygonCopy(out: Polygon, polygon: Readonly<Polygon>): Polygon {
  const partCount = polygon.partCount,
    ringCount = polygonRingCount(polygon),
    vertexCount = polygonVertexCount(polygon);
  polygonReserve(out, partCount, ringCount, vertexCount);
  copyNumbers(out.coords, 0, polygon.coords, 0, 2 * vertexCount);
  for (let ring = 0; ring <= ringCount; ring++) out.ringOffsets[ring] = polygon.ringOffsets[ring];
  for (let part = 0; part <= partCount; part++) out.partOffsets[part] = polygon.partOffsets[part];
  out.partCount = partCount;
  return out;
}

/** Makes a new polygon equal to `polygon`, with arrays no longer than it needs. */
export function polygonClone(polygon: Readonly<Polygon>): Polygon {
  return polygonCopy(polygonAlloc(), polygon);
}

/**
 * Whether two polygons have the same parts and rings in the same order, with coordinates that differ by at most
 * `tolerance`, by default 1e-6. To compare regions however they are listed, take the area of their `polygonXor`.
 */
export function polygonEquals(a: Readonly<Polygon>, b: Readonly<Polygon>, tolerance = DEFAULT_TOLERANCE): boolean {
  return sameLayout(a, b) && numbersEqual(a.coords, b.coords, 2 * polygonVertexCount(a), tolerance);
}

/** As {@link polygonEquals}, by `===`. */
export function polygonExactEquals(a: Readonly<Polygon>, b: Readonly<Polygon>): boolean {
  return sameLayout(a, b) && numbersExactEqual(a.coords, b.coords, 2 * polygonVertexCount(a));
}

function sameLayout(a: Readonly<Polygon>, b: Readonly<Polygon>): boolean {
  if (a.partCount !== b.partCount) return false;
  for (let part = 1; part <= a.partCount; part++) if (a.partOffsets[part] !== b.partOffsets[part]) return false;
  for (let ring = polygonRingCount(a); ring > 0; ring--) if (a.ringOffsets[ring] !== b.ringOffsets[ring]) return false;
  return true;
}

/** The number of rings in all parts, holes included. */
export function polygonRingCount(polygon: Readonly<Polygon>): number {
  return polygon.partOffsets[polygon.partCount];
}

/** The number of vertices in use in `coords`, where each ring's first vertex counts twice. */
export function polygonVertexCount(polygon: Readonly<Polygon>): number {
  return polygon.ringOffsets[polygonRingCount(polygon)];
}

/** Makes room for this many parts, rings and vertices in all, keeping the contents. */
export function polygonReserve(out: Polygon, partCount: number, ringCount: number, vertexCount: number): void {
  out.coords = grow(out.coords, 2 * vertexCount);
  out.ringOffsets = grow(out.ringOffsets, ringCount + 1);
  out.partOffsets = grow(out.partOffsets, partCount + 1);
}
