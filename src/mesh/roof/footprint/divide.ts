import { grow } from '../../../core/grow.js';
import { nextHalfEdge } from '../../../core/half-edges.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { edgesOf } from '../../topology.js';
import { addTriangle, type Surface } from './surface.js';

const edgePoints: Scratch<Int32Array> = { value: undefined };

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
