import { samePoint } from '../../../2d/measure.js';
import { grow } from '../../../core/grow.js';
import { sortByKey } from '../../../core/sort.js';
import { ringsEnd, verticesEnd, type Polygon } from '../../polygon.js';
import { NEGLIGIBLE } from '../graph.js';
import { hasSoundOffsets, LARGEST_COORDINATE } from '../load.js';

/** The rings of all operands, each closed and without repeated vertices. An edge is known by its first vertex. */
export interface Rings {
  coords: Float64Array;
  /** For each ring, the vertex after its last. */
  ends: Int32Array;
  count: number;
  vertexCount: number;
  /** The size of the largest coordinate. */
  largest: number;
  /** The points that edges are to be bent through, in pairs: one for each edge of a crossing. */
  bends: Float64Array;
  /** For each, its edge plus the fraction along it. */
  bendPlaces: Float64Array;
  /** Once they are put in, their vertices in rising order. */
  bendVertices: Int32Array;
  bendCount: number;
}

export function ringsAlloc(): Rings {
  const numbers = new Float64Array(0),
    ids = new Int32Array(0);
  return {
    coords: numbers,
    ends: ids,
    count: 0,
    vertexCount: 0,
    largest: NaN,
    bends: numbers,
    bendPlaces: numbers,
    bendVertices: ids,
    bendCount: 0,
  };
}

export function ringsClear(rings: Rings): void {
  rings.count = rings.vertexCount = rings.bendCount = rings.largest = 0;
}

/** Adds the rings of a polygon. Returns false if one is open or has no area, or the record has any fault. */
export function addRings(rings: Rings, polygon: Readonly<Polygon>): boolean {
  if (!hasSoundOffsets(polygon)) return false;
  const { coords: source, ringOffsets } = polygon,
    ringCount = ringsEnd(polygon) | 0;
  const coords = (rings.coords = grow(rings.coords, 2 * (rings.vertexCount + verticesEnd(polygon))));
  rings.ends = grow(rings.ends, rings.count + ringCount);
  let to = 2 * rings.vertexCount,
    largest = rings.largest;
  for (let ring = 0; ring < ringCount; ring++) {
    const first = to;
    for (let at = 2 * ringOffsets[ring], end = 2 * ringOffsets[ring + 1]; at < end; at += 2) {
      const width = Math.abs(source[at]),
        height = Math.abs(source[at + 1]);
      if (!(width <= largest && height <= largest)) largest = Math.max(largest, width, height);
      const x = (coords[to] = width < NEGLIGIBLE ? 0 : source[at]),
        y = (coords[to + 1] = height < NEGLIGIBLE ? 0 : source[at + 1]);
      if (to === first || x !== coords[to - 2] || y !== coords[to - 1]) to += 2;
    }
    if (to - first < 8 || coords[first] !== coords[to - 2] || coords[first + 1] !== coords[to - 1]) return false;
    rings.ends[rings.count++] = to >> 1;
  }
  rings.vertexCount = to >> 1;
  rings.largest = largest;
  return largest <= LARGEST_COORDINATE;
}

/** Notes that an edge is to be bent through a point on it. */
export function addBend(rings: Rings, edge: number, point: Float64Array): void {
  const bend = rings.bendCount++,
    coords = rings.coords;
  rings.bends = grow(rings.bends, 2 * rings.bendCount);
  rings.bendPlaces = grow(rings.bendPlaces, rings.bendCount);
  rings.bends[2 * bend] = Math.abs(point[0]) < NEGLIGIBLE ? 0 : point[0];
  rings.bends[2 * bend + 1] = Math.abs(point[1]) < NEGLIGIBLE ? 0 : point[1];
  const x = coords[2 * edge],
    y = coords[2 * edge + 1];
  const gone = Math.abs(point[0] - x) + Math.abs(point[1] - y),
    whole = Math.abs(coords[2 * edge + 2] - x) + Math.abs(coords[2 * edge + 3] - y);
  // Halving keeps the sum from rounding up to the next edge.
  rings.bendPlaces[bend] = edge + gone / whole / 2;
}

/** Puts the bends in among the vertices, working from the end. Returns false if that repeats a vertex. */
export function applyBends(rings: Rings): boolean {
  const { bends, bendPlaces, bendCount, ends } = rings;
  const order = (rings.bendVertices = grow(rings.bendVertices, bendCount)),
    coords = (rings.coords = grow(rings.coords, 2 * (rings.vertexCount + bendCount)));
  for (let bend = 0; bend < bendCount; bend++) order[bend] = bend;
  sortByKey(bendPlaces, order, 0, bendCount);
  for (let ring = 0, passed = 0; ring < rings.count; ring++) {
    while (passed < bendCount && bendPlaces[passed] < ends[ring]) passed++;
    ends[ring] += passed;
  }
  for (let i = bendCount - 1, end = rings.vertexCount; i >= 0; i--) {
    const after = (bendPlaces[i] | 0) + 1,
      vertex = after + i;
    coords.copyWithin(2 * vertex + 2, 2 * after, 2 * end);
    coords[2 * vertex] = bends[2 * order[i]];
    coords[2 * vertex + 1] = bends[2 * order[i] + 1];
    order[i] = vertex;
    end = after;
  }
  rings.vertexCount += bendCount;
  for (let i = 0; i < bendCount; i++) {
    const at = 2 * order[i];
    if (samePoint(coords, at, at - 2) || samePoint(coords, at, at + 2)) return false;
  }
  return true;
}
