// The flat ends of a skin. They use every vertex of their rings, because the skin has a corner at each.
import { orient } from '../../core/predicates.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../../polygon/polygon.js';
import { appendTriangle, flipTriangle, meshReserve } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { triangulateFace } from '../face/triangulate.js';
import { normalizeAt } from '../vertex-normals.js';
import { fillConvex } from './convex-face.js';
import { AXES, placePoint } from './stations.js';

/**
 * Cuts a valid polygon with no repeated vertices into triangles for {@link appendCap}. A convex one needs none, and
 * gives `undefined` without allocating.
 */
export function capTriangles(caller: string, polygon: Readonly<Polygon>): number[] | undefined {
  if (isConvex(polygon)) return undefined;
  const { coords, ringOffsets, partOffsets } = polygon;
  const triangles: number[] = [];
  for (let part = 0; part < polygon.partCount; part++) {
    const vertices: number[] = [],
      offsets = [0];
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      for (let vertex = ringOffsets[ring]; vertex < ringOffsets[ring + 1] - 1; vertex++) vertices.push(vertex);
      offsets.push(vertices.length);
    }
    const points = new Float64Array(3 * vertices.length);
    for (let i = 0; i < 2 * vertices.length; i++) points[i + (i >> 1)] = coords[2 * vertices[i >> 1] + (i & 1)];
    const corners = triangulateFace(points, offsets, Float64Array.of(0, 0, 1));
    if (!corners) throw new RangeError(`${caller}: part ${part} of the outline could not be cut into triangles`);
    for (const corner of corners) triangles.push(vertices[corner]);
  }
  return triangles;
}

/** Appends `polygon` as one face at the station at `at`. It faces back along the row, or forward if `isFlipped`. */
export function appendCap(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  triangles: number[] | undefined,
  data: Float64Array,
  at: number,
  isFlipped: boolean,
): void {
  const count = polygonVertexCount(polygon),
    face = mesh.faceCount++;
  meshReserve(mesh, count, 0);
  const { positions, normals, vertexCount: first, triangleCount } = mesh;
  for (let i = 0; i < count; i++) placePoint(positions, 3 * (first + i), data, at, polygon.coords, 2 * i);
  mesh.vertexCount += count;
  if (triangles === undefined) fillConvex(mesh, first, face);
  else
    for (let i = 0; i < triangles.length; i += 3)
      appendTriangle(mesh, first + triangles[i], first + triangles[i + 1], first + triangles[i + 2], face);
  if (isFlipped)
    for (let triangle = triangleCount; triangle < mesh.triangleCount; triangle++) flipTriangle(mesh.indices, triangle);
  const x = at + (isFlipped ? AXES + 3 : AXES),
    y = at + (isFlipped ? AXES : AXES + 3);
  for (let to = 3 * first; to < 3 * mesh.vertexCount; to += 3) {
    for (let i = 0; i < 3; i++)
      normals[to + i] =
        data[x + ((i + 1) % 3)] * data[y + ((i + 2) % 3)] - data[x + ((i + 2) % 3)] * data[y + ((i + 1) % 3)];
    normalizeAt(normals, to);
  }
}

function isConvex(polygon: Readonly<Polygon>): boolean {
  if (polygonRingCount(polygon) !== 1) return false;
  const coords = polygon.coords,
    last = 2 * polygonVertexCount(polygon) - 2;
  for (let at = 0; at < last; at += 2)
    if (orient(coords, (at || last) - 2, coords, at, coords, at + 2) < 0) return false;
  return true;
}
