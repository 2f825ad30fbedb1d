// From a finished surface to the faces of a mesh.
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { appendTriangle, meshReserve } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { nextHalfEdge } from '../../topology.js';
import { areaNormal } from '../../vertex-normals.js';
import type { Surface } from './surface.js';

const triangleLists: Scratch<Int32Array> = { value: undefined };
const meshVertices: Scratch<Int32Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);

/** Appends the slopes and the flat top, each face with vertices of its own. */
export function appendTop(mesh: Mesh, surface: Surface): void {
  const { corners, faceIds, faceCount, triangleCount, pointCount } = surface;
  // The first triangle of each face, then the next of each triangle.
  const lists = scratchInt32(triangleLists, faceCount + triangleCount).fill(-1, 0, faceCount);
  for (let triangle = triangleCount - 1; triangle >= 0; triangle--) {
    lists[faceCount + triangle] = lists[faceIds[triangle]];
    lists[faceIds[triangle]] = triangle;
  }
  const vertices = scratchInt32(meshVertices, pointCount).fill(-1, 0, pointCount);
  meshReserve(mesh, 3 * triangleCount, triangleCount);
  for (let face = 0; face < faceCount; face++) {
    if (lists[face] < 0) continue;
    const firstVertex = mesh.vertexCount,
      firstTriangle = mesh.triangleCount;
    for (let triangle = lists[face]; triangle >= 0; triangle = lists[faceCount + triangle]) {
      for (let corner = 0; corner < 3; corner++) {
        const point = corners[3 * triangle + corner];
        if (vertices[point] < firstVertex) vertices[point] = appendPoint(mesh, surface, point, false);
        mesh.indices[3 * mesh.triangleCount + corner] = vertices[point];
      }
      mesh.faceIds[mesh.triangleCount++] = mesh.faceCount;
    }
    finishFace(mesh, firstVertex, firstTriangle);
  }
}

/** Appends a wall under each edge of the outline. */
export function appendWalls(mesh: Mesh, surface: Surface): void {
  const { corners, points } = surface;
  for (let side = 0; side < 3 * surface.triangleCount; side++) {
    const from = corners[side],
      to = corners[nextHalfEdge(side)];
    if (points[3 * from + 2] !== 0 || points[3 * to + 2] !== 0) continue;
    meshReserve(mesh, 4, 2);
    const first = appendPoint(mesh, surface, from, true);
    appendPoint(mesh, surface, to, true);
    appendPoint(mesh, surface, to, false);
    appendPoint(mesh, surface, from, false);
    appendTriangle(mesh, first, first + 1, first + 2, mesh.faceCount);
    appendTriangle(mesh, first, first + 2, first + 3, mesh.faceCount);
    finishFace(mesh, first, mesh.triangleCount - 2);
  }
}

/** Appends the shadow of the top as one face, which is sure to meet every vertex of the outline. */
export function appendUnderside(mesh: Mesh, surface: Surface): void {
  const { corners, triangleCount, pointCount } = surface;
  const vertices = scratchInt32(meshVertices, pointCount).fill(-1, 0, pointCount);
  meshReserve(mesh, pointCount, triangleCount);
  const { indices, normals, faceIds, triangleCount: first } = mesh;
  const last = 3 * (first + triangleCount) - 1;
  // Written from the back, which turns each triangle over.
  for (let side = 0; side < 3 * triangleCount; side++) {
    const point = corners[side];
    if (vertices[point] < 0) {
      const at = 3 * (vertices[point] = appendPoint(mesh, surface, point, true));
      normals[at] = normals[at + 1] = 0;
      normals[at + 2] = -1;
    }
    indices[last - side] = vertices[point];
  }
  const face = mesh.faceCount++;
  for (let triangle = 0; triangle < triangleCount; triangle++) faceIds[first + triangle] = face;
  mesh.triangleCount += triangleCount;
}

function appendPoint(mesh: Mesh, surface: Surface, point: number, onBase: boolean): number {
  const { positions } = mesh,
    { points } = surface;
  const at = 3 * mesh.vertexCount;
  positions[at] = points[3 * point];
  positions[at + 1] = points[3 * point + 1];
  positions[at + 2] = onBase ? surface.base : surface.eaves + surface.slope * points[3 * point + 2];
  return mesh.vertexCount++;
}

/** Counts the face, and gives all its vertices its normal. */
function finishFace(mesh: Mesh, firstVertex: number, firstTriangle: number): void {
  let x = 0,
    y = 0,
    z = 0;
  for (let triangle = firstTriangle; triangle < mesh.triangleCount; triangle++) {
    areaNormal(normal, 0, mesh, triangle);
    x += normal[0];
    y += normal[1];
    z += normal[2];
  }
  const length = Math.sqrt(x * x + y * y + z * z),
    scale = length > 0 ? 1 / length : 0;
  const { normals, vertexCount } = mesh;
  for (let at = 3 * firstVertex; at < 3 * vertexCount; at += 3) {
    normals[at] = x * scale;
    normals[at + 1] = y * scale;
    normals[at + 2] = z * scale;
  }
  mesh.faceCount++;
}
