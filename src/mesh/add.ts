import type { Mat4In } from '../3d/types.js';
import { itemCount } from '../core/check.js';
import { scratchInt32, type Scratch } from '../core/scratch.js';
import { copyNumbers } from '../core/tuple.js';
import type { NumbersIn } from '../core/types.js';
import { meshGrow, meshReserve, placeAppended, requireFiniteVertices, requirePlacement } from './builder.js';
import { meshClear, requireMesh, type Mesh } from './mesh.js';
import { averageNormals } from './vertex-normals.js';

const copiedVertices: Scratch<Int32Array> = { value: undefined };

/**
 * Appends triangles, each as a face of its own, and gives the first new face id. Without `indices`, every three
 * vertices are a triangle. A vertex gets the area-weighted normal of the triangles that use it.
 * The counts are of the vertices and triangles in use, and default to all.
 */
export function meshAddTriangles(
  mesh: Mesh,
  positions: NumbersIn,
  indices?: NumbersIn | null,
  vertexCount?: number,
  triangleCount?: number,
): number {
  const caller = 'meshAddTriangles';
  requireMesh(caller, mesh);
  const vertices = itemCount(caller, positions, 3, vertexCount);
  requireFiniteVertices(caller, positions, 3 * vertices);
  if (!indices && vertices % 3 !== 0)
    throw new RangeError(`${caller}: without indices, the vertex count must be a multiple of 3, not ${vertices}`);
  const triangles = indices ? itemCount(caller, indices, 3, triangleCount) : vertices / 3;
  if (indices) requireIndices(indices, 3 * triangles, vertices);

  const { vertexCount: firstVertex, triangleCount: firstTriangle, faceCount: firstFace } = mesh;
  meshReserve(mesh, vertices, triangles);
  const { positions: outPositions, indices: outIndices, faceIds } = mesh;
  for (let i = 0; i < 3 * vertices; i++) outPositions[3 * firstVertex + i] = positions[i];
  for (let i = 0; i < 3 * triangles; i++) outIndices[3 * firstTriangle + i] = firstVertex + (indices ? indices[i] : i);
  for (let i = 0; i < triangles; i++) faceIds[firstTriangle + i] = firstFace + i;
  mesh.vertexCount += vertices;
  mesh.triangleCount += triangles;
  mesh.faceCount += triangles;
  averageNormals(mesh, firstVertex, firstTriangle);
  return firstFace;
}

function requireIndices(indices: NumbersIn, length: number, vertexCount: number): void {
  for (let i = 0; i < length; i++) {
    const index = indices[i];
    if (index >>> 0 !== index || index >= vertexCount) {
      throw new RangeError(
        `meshAddTriangles: triangle ${Math.floor(i / 3)} has index ${index}, but there are ${vertexCount} vertices`,
      );
    }
  }
}

/**
 * Appends a copy of `source`, moved by an affine `placement`, and gives the id that its face 0 now has.
 * Triangles still face outward after a mirror. `source` may be `mesh` itself.
 */
export function meshAddMesh(mesh: Mesh, source: Readonly<Mesh>, placement?: Mat4In): number {
  requireMesh('meshAddMesh', mesh);
  requireMesh('meshAddMesh', source);
  requirePlacement('meshAddMesh', placement);
  const { vertexCount: firstVertex, triangleCount: firstTriangle, faceCount: firstFace } = mesh;
  const { vertexCount, triangleCount, faceCount } = source;
  meshReserve(mesh, vertexCount, triangleCount);
  const { positions, normals, indices, faceIds } = mesh;
  for (let i = 0; i < 3 * vertexCount; i++) {
    positions[3 * firstVertex + i] = source.positions[i];
    normals[3 * firstVertex + i] = source.normals[i];
  }
  for (let i = 0; i < 3 * triangleCount; i++) indices[3 * firstTriangle + i] = firstVertex + source.indices[i];
  for (let i = 0; i < triangleCount; i++) faceIds[firstTriangle + i] = firstFace + source.faceIds[i];
  mesh.vertexCount += vertexCount;
  mesh.triangleCount += triangleCount;
  mesh.faceCount += faceCount;
  if (placement !== undefined) placeAppended(mesh, firstVertex, firstTriangle, placement);
  return firstFace;
}

/** Appends a copy of one face of `source`, moved by `placement`, and gives its new id. `source` may be `mesh`. */
export function meshCopyFace(mesh: Mesh, source: Readonly<Mesh>, face: number, placement?: Mat4In): number {
  requireMesh('meshCopyFace', mesh);
  requireFace('meshCopyFace', source, face);
  requirePlacement('meshCopyFace', placement);
  const { vertexCount: firstVertex, triangleCount: firstTriangle } = mesh;
  const { vertexCount, triangleCount } = source;
  const copies = scratchInt32(copiedVertices, vertexCount).fill(-1, 0, vertexCount);
  let faceSize = 0;
  for (let triangle = 0; triangle < triangleCount; triangle++) faceSize += +(source.faceIds[triangle] === face);
  meshReserve(mesh, Math.min(3 * faceSize, vertexCount), faceSize);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (source.faceIds[triangle] !== face) continue;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = source.indices[3 * triangle + corner];
      if (copies[vertex] < 0) {
        copyNumbers(mesh.positions, 3 * mesh.vertexCount, source.positions, 3 * vertex, 3);
        copyNumbers(mesh.normals, 3 * mesh.vertexCount, source.normals, 3 * vertex, 3);
        copies[vertex] = mesh.vertexCount++;
      }
      mesh.indices[3 * mesh.triangleCount + corner] = copies[vertex];
    }
    mesh.faceIds[mesh.triangleCount++] = mesh.faceCount;
  }
  if (placement !== undefined) placeAppended(mesh, firstVertex, firstTriangle, placement);
  return mesh.faceCount++;
}

/** Throws a RangeError in the name of `caller` unless `mesh` has this face. */
export function requireFace(caller: string, mesh: Readonly<Mesh>, face: number): void {
  requireMesh(caller, mesh);
  if (face >>> 0 !== face || face >= mesh.faceCount)
    throw new RangeError(`${caller}: there is no face ${face} in a mesh of ${mesh.faceCount} faces`);
}

/** Makes `out` a copy of `mesh`, which it may already be. If memory runs out, `out` is as it was. */
export function copyMesh(out: Mesh, mesh: Readonly<Mesh>): Mesh {
  if (out === mesh) return out;
  meshGrow(out, mesh.vertexCount, mesh.triangleCount);
  meshAddMesh(meshClear(out), mesh);
  return out;
}
