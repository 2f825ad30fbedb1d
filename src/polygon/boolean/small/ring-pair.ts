// Two small rings in general position: each is simple, and no vertex is near the line of an edge that it is not on.
// With a clearance `c` in a figure of size `s`, crossings are at least c²/s from each other and from other edges. That
// is made far more than rounding can move them, so plain floating-point signs decide everything.
import { lowestBit } from '../../../core/bits.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { Polygon } from '../../polygon.js';

/** A ring's vertices are the bits of one integer. */
const MOST_VERTICES = 32;
/** Ring 0 has the points from 0, and ring 1 those from this one. Each repeats its first vertex. */
export const RING_STRIDE = 33;
/** The points from this one are crossings. */
export const FIRST_CROSSING = 66;
export const MOST_POINTS = 1090;

/** c²/s over the largest coordinate: a hundred times the error of a crossing. */
const SEPARATION = 2e-12;

export interface RingPair {
  points: Float64Array;
  /** The number of vertices of each ring. */
  sizes: Int32Array;
  /** For the edge that starts at each point, a bit for each vertex of the other ring that is left of it. */
  leftOf: Int32Array;
  /** For each edge, a bit for each edge of the other ring whose ends are on both sides of its line. */
  straddling: Int32Array;
  /** Slot 0 is the clearance. */
  clearance: Float64Array;
}

const halfPerimeters = /* @__PURE__ */ new Float64Array(2);
const pairSlot: Scratch<RingPair> = { value: undefined };

function ringPairAlloc(): RingPair {
  return {
    points: new Float64Array(2 * MOST_POINTS),
    sizes: new Int32Array(2),
    leftOf: new Int32Array(FIRST_CROSSING),
    straddling: new Int32Array(FIRST_CROSSING),
    clearance: new Float64Array(1),
  };
}

/** Gives the pair, or null if the polygons are not two such rings. */
export function loadRingPair(a: Readonly<Polygon>, b: Readonly<Polygon>): RingPair | null {
  if (!isSmallRing(a) || !isSmallRing(b)) return null;
  const pair = scratchRecord(pairSlot, ringPairAlloc),
    points = pair.points;
  if (!loadRing(pair, 0, a) || !loadRing(pair, 1, b)) return null;
  // Bounds from above, which cost less than a box.
  const gap = Math.abs(points[2 * RING_STRIDE] - points[0]) + Math.abs(points[2 * RING_STRIDE + 1] - points[1]);
  const size = halfPerimeters[0] + gap + halfPerimeters[1],
    largest = Math.abs(points[0]) + Math.abs(points[1]) + size;
  if (!(size > 1e-60 && largest < 1e60)) return null;
  pair.clearance[0] = Math.sqrt(SEPARATION * largest * size);
  return isSimple(pair, 0) && isSimple(pair, 1) && findSides(pair, 0, 1) && findSides(pair, 1, 0) ? pair : null;
}

function isSmallRing({ partCount, partOffsets, ringOffsets }: Readonly<Polygon>): boolean {
  if (partCount !== 1 || partOffsets[0] !== 0 || partOffsets[1] !== 1 || ringOffsets[0] !== 0) return false;
  return ringOffsets[1] > 3 && ringOffsets[1] <= MOST_VERTICES + 1;
}

/** Returns false unless the ring is closed and counter-clockwise, which also keeps NaN out. */
function loadRing({ points, sizes }: RingPair, ring: number, { coords, ringOffsets }: Readonly<Polygon>): boolean {
  const size = (sizes[ring] = (ringOffsets[1] | 0) - 1),
    offset = 2 * RING_STRIDE * ring;
  const x0 = coords[0],
    y0 = coords[1];
  let area = 0,
    perimeter = 0;
  for (let at = 0, lastX = x0, lastY = y0; at <= 2 * size; at += 2) {
    const x = (points[offset + at] = coords[at] + 0),
      y = (points[offset + at + 1] = coords[at + 1] + 0);
    area += (lastX - x0) * (y - y0) - (lastY - y0) * (x - x0);
    perimeter += Math.abs(x - lastX) + Math.abs(y - lastY);
    lastX = x;
    lastY = y;
  }
  halfPerimeters[ring] = perimeter / 2;
  return area > 0 && coords[2 * size] === x0 && coords[2 * size + 1] === y0;
}

function isSimple(pair: RingPair, ring: number): boolean {
  if (!findSides(pair, ring, ring)) return false;
  const size = pair.sizes[ring],
    first = RING_STRIDE * ring;
  for (let edge = 0; edge < size - 2; edge++) {
    // Later edges only, and not the two neighbours.
    let others = pair.straddling[first + edge] & (-4 << edge) & (edge === 0 ? ~(1 << (size - 1)) : -1);
    for (; others !== 0; others &= others - 1) {
      if ((pair.straddling[first + lowestBit(others)] >> edge) & 1) return false;
    }
  }
  return true;
}

/** Fills `leftOf` and `straddling` for the edges of one ring. Returns false if a vertex of `other` is not clear. */
function findSides({ points, sizes, leftOf, straddling, clearance }: RingPair, ring: number, other: number): boolean {
  const size = sizes[other],
    firstVertex = 2 * RING_STRIDE * other;
  // An edge's own ends are on its line.
  const expectedClear = ring === other ? size - 2 : size;
  for (let edge = RING_STRIDE * ring, end = edge + sizes[ring]; edge < end; edge++) {
    const x = points[2 * edge],
      y = points[2 * edge + 1];
    const dx = points[2 * edge + 2] - x,
      dy = points[2 * edge + 3] - y;
    const limit = clearance[0] * (Math.abs(dx) + Math.abs(dy));
    let left = 0,
      clear = 0;
    for (let at = firstVertex + 2 * size - 2; at >= firstVertex; at = (at - 2) | 0) {
      const cross = dx * (points[(at + 1) | 0] - y) - dy * (points[at] - x);
      left = (left << 1) | +(cross > 0);
      clear = (clear + +(Math.abs(cross) > limit)) | 0;
    }
    if (clear !== expectedClear) return false;
    leftOf[edge] = left;
    straddling[edge] = (left ^ ((left >>> 1) | (left << (size - 1)))) & ~(-2 << (size - 1));
  }
  return true;
}
