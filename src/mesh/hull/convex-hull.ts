import { orient2d } from 'robust-predicates';
import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { appendTriangle, appendVertex, requireFiniteVertices } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { normalizeAt } from '../vertex-normals.js';
import { height, quickhull, type Facet } from './quickhull.js';

/**
 * Appends the exact convex hull of 3D points and gives its first face id. Coplanar triangles share a face, and only
 * true corners become vertices. Points in one plane give two faces back to back.
 * Throws a RangeError if all points lie on one line.
 */
export function meshAddConvexHull(mesh: Mesh, points: NumbersIn, count?: number): number {
  const pointCount = itemCount('meshAddConvexHull', points, 3, count);
  requireFiniteVertices('meshAddConvexHull', points, 3 * pointCount);
  const coords = scaledToUnit(points, pointCount);
  const normal = new Float64Array(3);
  const second = bestPoint(pointCount, (point) => separation(coords, point));
  const third = bestPoint(pointCount, (point) => cornerNormal(normal, coords, 0, second, point));
  if (second < 0 || third < 0) throw new RangeError('meshAddConvexHull: needs three points that are not on one line');
  const base: Facet['corners'] = [0, second, third];
  const apex = bestPoint(pointCount, (point) => Math.abs(height(coords, base, point)));
  const faces =
    apex < 0 ? flatFaces(coords, pointCount, base) : facesOf(coords, quickhull(coords, pointCount, base, apex));

  const firstFace = mesh.faceCount;
  for (const face of faces) {
    cornerNormal(normal, coords, face[0], face[1], face[2]);
    normalizeAt(normal, 0);
    const first = mesh.vertexCount;
    for (const point of face)
      appendVertex(
        mesh,
        points[3 * point],
        points[3 * point + 1],
        points[3 * point + 2],
        normal[0],
        normal[1],
        normal[2],
      );
    for (let i = 2; i < face.length; i++) appendTriangle(mesh, first, first + i - 1, first + i, mesh.faceCount);
    mesh.faceCount++;
  }
  return firstFace;
}

/** A copy scaled by a power of two, which is exact and keeps the predicates from overflow. It has room for one more. */
function scaledToUnit(points: NumbersIn, count: number): Float64Array {
  let reach = 1e-300;
  for (let i = 0; i < 3 * count; i++) reach = Math.max(reach, Math.abs(points[i]));
  const scale = 2 ** -Math.floor(Math.log2(reach));
  const coords = new Float64Array(3 * count + 3);
  for (let i = 0; i < 3 * count; i++) coords[i] = points[i] * scale;
  return coords;
}

/** The point with the highest score above zero, or -1. */
function bestPoint(count: number, score: (point: number) => number): number {
  let best = -1,
    highest = 0;
  for (let point = 0; point < count; point++) {
    const value = score(point);
    if (value > highest) {
      highest = value;
      best = point;
    }
  }
  return best;
}

function separation(coords: Float64Array, point: number): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) sum += Math.abs(coords[3 * point + axis] - coords[axis]);
  return sum;
}

/** Writes the normal of a triangle, and gives a measure of its size that is 0 only for points exactly in line. */
function cornerNormal(out: Float64Array, coords: Float64Array, a: number, b: number, c: number): number {
  for (let axis = 0; axis < 3; axis++) {
    const u = (axis + 1) % 3,
      v = (axis + 2) % 3;
    // prettier-ignore
    out[axis] = -orient2d(
      coords[3 * a + u], coords[3 * a + v],
      coords[3 * b + u], coords[3 * b + v],
      coords[3 * c + u], coords[3 * c + v],
    );
  }
  return Math.abs(out[0]) + Math.abs(out[1]) + Math.abs(out[2]);
}

/** Both sides of the hull of coplanar points: the base of a pyramid with a made-up apex. */
function flatFaces(coords: Float64Array, count: number, base: Facet['corners']): number[][] {
  for (let axis = 0; axis < 3; axis++) {
    coords.copyWithin(3 * count, 0, 3)[3 * count + axis] += 1;
    if (height(coords, base, count) !== 0) break;
  }
  const faces = facesOf(coords, quickhull(coords, count, base, count));
  return faces.filter((face) => !face.includes(count)).flatMap((face) => [face, [...face].reverse()]);
}

/** Merges coplanar facets, and gives the corners of each face in order. */
function facesOf(coords: Float64Array, facets: Facet[]): number[][] {
  const outlines = facets.flatMap((facet) => (facet.isRemoved ? [] : [takeFace(coords, facet)]));
  // A point on just two faces lies along their edge.
  const faceCounts = new Uint32Array(coords.length / 3);
  for (const outline of outlines) for (const point of outline) faceCounts[point]++;
  return outlines.map((outline) => outline.filter((point) => faceCounts[point] > 2));
}

/** Marks the facets in the plane of `start` as removed, and gives their outline. */
function takeFace(coords: Float64Array, start: Facet): number[] {
  const following = new Map<number, number>();
  const members = [start];
  start.isRemoved = true;
  for (const { corners, neighbours } of members) {
    neighbours.forEach((neighbour, side) => {
      const across = neighbour.corners[(neighbour.corners.indexOf(corners[side]) + 1) % 3];
      if (height(coords, start.corners, across) !== 0) following.set(corners[side], corners[(side + 1) % 3]);
      else if (!neighbour.isRemoved) {
        neighbour.isRemoved = true;
        members.push(neighbour);
      }
    });
  }
  let [point] = following.keys();
  return Array.from(following, () => (point = following.get(point) ?? point));
}
