// The top of a roof at 45°: triangles over the footprint, whose z is 0 on the outline and nowhere else.
import { grow } from '../../../core/grow.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { copyNumbers } from '../../../core/tuple.js';
import type { Polygon } from '../../../polygon/polygon.js';
import { solvePart } from '../../../polygon/skeleton/solve.js';
import { edgesOf, nextHalfEdge } from '../../topology.js';

export interface Surface {
  points: Float64Array;
  pointCount: number;
  corners: Int32Array;
  faceIds: Uint32Array;
  triangleCount: number;
  faceCount: number;
  /** Heights that differ by no more than this are the same but for rounding. */
  tolerance: number;
  /** The z at which the roof is cut off, or Infinity. */
  cap: number;
  /** The greatest distance between neighbouring spots. */
  spacing: number;
  /** The tangent of the pitch, and the levels of the eaves and the underside. */
  slope: number;
  eaves: number;
  base: number;
}

const edgePoints: Scratch<Int32Array> = { value: undefined };

export function surfaceAlloc(): Surface {
  return {
    points: new Float64Array(0),
    pointCount: 0,
    corners: new Int32Array(0),
    faceIds: new Uint32Array(0),
    triangleCount: 0,
    faceCount: 0,
    tolerance: NaN,
    cap: NaN,
    spacing: NaN,
    slope: NaN,
    eaves: NaN,
    base: NaN,
  };
}

/** Sets `surface` to the faces of the straight skeleton. */
export function surfaceFromSkeleton(caller: string, surface: Surface, polygon: Readonly<Polygon>): void {
  surface.pointCount = surface.triangleCount = surface.faceCount = surface.tolerance = 0;
  for (let part = 0; part < polygon.partCount; part++) {
    const { points, faces, wave } = solvePart(caller, polygon, part);
    const first = surface.pointCount;
    surface.pointCount += wave.nodeCount;
    surface.points = grow(surface.points, 3 * surface.pointCount);
    copyNumbers(surface.points, 3 * first, points, 0, 3 * wave.nodeCount);
    surface.tolerance = Math.max(surface.tolerance, wave.tolerance * wave.scale);
    const { triangles, triangleOffsets } = faces;
    for (let face = 0; face < faces.count; face++, surface.faceCount++) {
      for (let at = 3 * triangleOffsets[face]; at < 3 * triangleOffsets[face + 1]; at += 3)
        addTriangle(
          surface,
          first + triangles[at],
          first + triangles[at + 1],
          first + triangles[at + 2],
          surface.faceCount,
        );
    }
  }
}

function addTriangle(surface: Surface, a: number, b: number, c: number, face: number): void {
  const triangle = surface.triangleCount++;
  const corners = (surface.corners = grow(surface.corners, 3 * triangle + 3));
  surface.faceIds = grow(surface.faceIds, triangle + 1);
  surface.faceIds[triangle] = face;
  corners[3 * triangle] = a;
  corners[3 * triangle + 1] = b;
  corners[3 * triangle + 2] = c;
}

/**
 * Divides each edge for which `divide` writes a point at `at` and returns true, along with the triangles beside it.
 * Two new points on one triangle are joined. Tells whether there was any.
 */
export function divideEdges(
  surface: Surface,
  divide: (surface: Surface, from: number, to: number, at: number) => boolean,
): boolean {
  const { pointCount, triangleCount, corners } = surface;
  const edges = edgesOf(corners, 3 * triangleCount),
    added = scratchInt32(edgePoints, 3 * triangleCount);
  for (let side = 0; side < 3 * triangleCount; side++) {
    const at = 3 * surface.pointCount;
    surface.points = grow(surface.points, at + 3);
    if (edges[side] < side) added[side] = added[edges[side]];
    else
      added[side] = divide(surface, 3 * corners[side], 3 * corners[nextHalfEdge(side)], at) ? surface.pointCount++ : -1;
  }
  for (let triangle = 0; triangle < triangleCount; triangle++) divideTriangle(surface, triangle, added);
  return surface.pointCount > pointCount;
}

/** Cuts off the corner after each new point in turn, and leaves the rest in the place of the triangle. */
function divideTriangle(surface: Surface, triangle: number, added: Int32Array): void {
  let first = 3 * triangle;
  // Two divided sides must be the first and the second.
  for (let side = 3 * triangle; side < 3 * triangle + 3; side++)
    if (added[side] < 0 && added[nextHalfEdge(side)] >= 0) first = nextHalfEdge(side);
  if (added[first] < 0) return;
  const second = nextHalfEdge(first),
    third = nextHalfEdge(second),
    face = surface.faceIds[triangle];
  const a = surface.corners[first],
    b = surface.corners[second],
    c = surface.corners[third];
  const ab = added[first],
    bc = added[second],
    ca = added[third];
  addTriangle(surface, ab, b, bc < 0 ? c : bc, face);
  if (bc >= 0) addTriangle(surface, ca < 0 ? ab : ca, bc, c, face);
  if (ca >= 0) addTriangle(surface, ab, bc, ca, face);
  surface.corners[first] = a;
  surface.corners[second] = ab;
  surface.corners[third] = ca < 0 ? c : ca;
}

/** Flattens all that is above `surface.cap` into one new face. */
export function capSurface(surface: Surface): void {
  const { cap, tolerance } = surface;
  // A ridge that just reaches the cap must not get a flat strip as wide as a rounding error.
  for (let at = 2; at < 3 * surface.pointCount; at += 3)
    if (surface.points[at] > 0 && Math.abs(surface.points[at] - cap) <= 4 * tolerance) surface.points[at] = cap;
  divideEdges(surface, crossCap);
  const { points, corners, faceIds } = surface;
  for (let triangle = 0; triangle < surface.triangleCount; triangle++) {
    let lowest = Infinity;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++)
      lowest = Math.min(lowest, points[3 * corners[side] + 2]);
    if (lowest >= cap) faceIds[triangle] = surface.faceCount;
  }
  surface.faceCount++;
  for (let at = 2; at < 3 * surface.pointCount; at += 3) points[at] = Math.min(points[at], cap);
}

function crossCap(surface: Surface, from: number, to: number, at: number): boolean {
  const { points, cap } = surface;
  const fraction = (cap - points[from + 2]) / (points[to + 2] - points[from + 2]);
  if (!(Math.sign(points[from + 2] - cap) * Math.sign(points[to + 2] - cap) < 0)) return false;
  points[at] = points[from] + fraction * (points[to] - points[from]);
  points[at + 1] = points[from + 1] + fraction * (points[to + 1] - points[from + 1]);
  points[at + 2] = cap;
  return true;
}
