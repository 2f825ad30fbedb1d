// From a finished surface, with its triangles in the order of their faces, to the faces of a mesh.
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { meshReserve } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import type { Surface } from './surface.js';

const meshVertices: Scratch<Int32Array> = { value: undefined };

/** Room to note the latest vertex made for each point. */
function noVertices(surface: Surface): Int32Array {
  const vertices = scratchInt32(meshVertices, surface.pointCount);
  for (let point = surface.pointCount - 1; point >= 0; point--) vertices[point] = -1;
  return vertices;
}

/** Appends the slopes and the flat top, each face with vertices of its own. */
export function appendTop(mesh: Mesh, surface: Surface): void {
  const { corners, points, planes, faceIds, triangleCount, slope, eaves } = surface;
  const vertices = noVertices(surface);
  meshReserve(mesh, 3 * triangleCount, triangleCount);
  const { positions, normals, indices, faceIds: meshFaceIds, triangleCount: firstTriangle } = mesh;
  let { vertexCount, faceCount } = mesh;
  for (let triangle = 0; triangle < triangleCount; faceCount++) {
    const face = faceIds[triangle],
      firstVertex = vertexCount;
    const riseX = slope * planes[3 * face],
      riseY = slope * planes[3 * face + 1];
    const normalZ = 1 / Math.sqrt(1 + riseX * riseX + riseY * riseY);
    const normalX = 0 - riseX * normalZ,
      normalY = 0 - riseY * normalZ;
    for (; triangle < triangleCount && faceIds[triangle] === face; triangle++) {
      meshFaceIds[firstTriangle + triangle] = faceCount;
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const point = corners[side];
        if (vertices[point] < firstVertex) {
          const at = 3 * (vertices[point] = vertexCount++);
          positions[at] = points[3 * point];
          positions[at + 1] = points[3 * point + 1];
          positions[at + 2] = eaves + slope * points[3 * point + 2];
          normals[at] = normalX;
          normals[at + 1] = normalY;
          normals[at + 2] = normalZ;
        }
        indices[3 * firstTriangle + side] = vertices[point];
      }
    }
  }
  mesh.vertexCount = vertexCount;
  mesh.triangleCount += triangleCount;
  mesh.faceCount = faceCount;
}

/** Appends the shadow of the top as one face, which is sure to meet every vertex of the outline. */
export function appendUnderside(mesh: Mesh, surface: Surface): void {
  const { corners, points, pointCount, triangleCount, base } = surface;
  const vertices = noVertices(surface);
  meshReserve(mesh, pointCount, triangleCount);
  const { positions, normals, indices, faceIds, triangleCount: first } = mesh;
  let { vertexCount } = mesh;
  // Points that were merged away get no vertex.
  for (let side = 0; side < 3 * triangleCount; side++) vertices[corners[side]] = 0;
  for (let point = 0; point < pointCount; point++) {
    if (vertices[point] < 0) continue;
    const at = 3 * (vertices[point] = vertexCount++);
    positions[at] = points[3 * point];
    positions[at + 1] = points[3 * point + 1];
    positions[at + 2] = base;
    normals[at] = normals[at + 1] = 0;
    normals[at + 2] = -1;
  }
  const face = mesh.faceCount++;
  for (let triangle = 0, side = 0; triangle < triangleCount; triangle++, side += 3) {
    const at = 3 * first + side;
    indices[at] = vertices[corners[side]];
    indices[at + 1] = vertices[corners[side + 2]];
    indices[at + 2] = vertices[corners[side + 1]];
    faceIds[first + triangle] = face;
  }
  mesh.vertexCount = vertexCount;
  mesh.triangleCount += triangleCount;
}
