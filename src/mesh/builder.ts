// What every `meshAdd…` function is made of. Builders only append, so restoring three counts undoes their work.
import type { Mat4In } from '../3d/types.js';
import { grow } from '../core/grow.js';
import type { NumbersIn } from '../core/types.js';
import type { Mesh } from './mesh.js';
import { normalizeAt } from './vertex-normals.js';

/** The most triangles that the arguments of one call may ask for. They take one to four gigabytes. */
export const MAX_TRIANGLES = 33554432;

/** Makes room for this many more vertices and triangles. It may replace the arrays of `mesh`. */
export function meshReserve(mesh: Mesh, moreVertices: number, moreTriangles: number): void {
  meshGrow(mesh, mesh.vertexCount + moreVertices, mesh.triangleCount + moreTriangles);
}

/** Makes room for this many vertices and triangles in all, and keeps the contents. */
export function meshGrow(mesh: Mesh, vertexCount: number, triangleCount: number): void {
  mesh.positions = grow(mesh.positions, 3 * vertexCount);
  mesh.normals = grow(mesh.normals, 3 * vertexCount);
  mesh.indices = grow(mesh.indices, 3 * triangleCount);
  mesh.faceIds = grow(mesh.faceIds, triangleCount);
}

/** Drops what was appended since `mesh` had these counts. A builder calls it when it fails half way. */
export function meshTruncate(mesh: Mesh, vertexCount: number, triangleCount: number, faceCount: number): void {
  mesh.vertexCount = vertexCount;
  mesh.triangleCount = triangleCount;
  mesh.faceCount = faceCount;
}

/** Appends a vertex, making room if need be, and gives its index. */
export function appendVertex(mesh: Mesh, x: number, y: number, z: number, nx = 0, ny = 0, nz = 0): number {
  const at = 3 * mesh.vertexCount;
  if (at + 3 > mesh.positions.length || at + 3 > mesh.normals.length) meshReserve(mesh, 1, 0);
  const { positions, normals } = mesh;
  positions[at] = x;
  positions[at + 1] = y;
  positions[at + 2] = z;
  normals[at] = nx;
  normals[at + 1] = ny;
  normals[at + 2] = nz;
  return mesh.vertexCount++;
}

/** Appends a triangle to `face`, making room if need be. A new face is `mesh.faceCount++`. */
export function appendTriangle(mesh: Mesh, a: number, b: number, c: number, face: number): void {
  const at = 3 * mesh.triangleCount;
  if (at + 3 > mesh.indices.length || mesh.triangleCount >= mesh.faceIds.length) meshReserve(mesh, 0, 1);
  const { indices } = mesh;
  indices[at] = a;
  indices[at + 1] = b;
  indices[at + 2] = c;
  mesh.faceIds[mesh.triangleCount++] = face;
}

/** Appends a face of two triangles, split from `a` to `c`. The room for them must have been reserved. */
export function appendQuad(mesh: Mesh, a: number, b: number, c: number, d: number): void {
  const { indices, faceIds, triangleCount } = mesh;
  const at = 3 * triangleCount;
  indices[at] = indices[at + 3] = a;
  indices[at + 1] = b;
  indices[at + 2] = indices[at + 4] = c;
  indices[at + 5] = d;
  faceIds[triangleCount] = faceIds[triangleCount + 1] = mesh.faceCount++;
  mesh.triangleCount += 2;
}

/** Appends a flat face with vertices of its own, and gives its id. `corners` counts from the first of `coords`. */
export function appendFace(
  mesh: Mesh,
  coords: Float64Array,
  vertexCount: number,
  normal: Float64Array,
  corners: Int32Array,
  cornerCount: number,
): number {
  const triangleCount = (cornerCount / 3) | 0;
  meshReserve(mesh, vertexCount, triangleCount);
  const { positions, normals, indices, faceIds, vertexCount: firstVertex, triangleCount: firstTriangle } = mesh;
  for (let from = 0, to = 3 * firstVertex; from < 3 * vertexCount; from += 3, to += 3) {
    for (let axis = 0; axis < 3; axis++) {
      positions[to + axis] = coords[from + axis];
      normals[to + axis] = normal[axis];
    }
  }
  for (let i = 0; i < cornerCount; i++) indices[3 * firstTriangle + i] = firstVertex + corners[i];
  for (let i = 0; i < triangleCount; i++) faceIds[firstTriangle + i] = mesh.faceCount;
  mesh.vertexCount += vertexCount;
  mesh.triangleCount += triangleCount;
  return mesh.faceCount++;
}

/** Throws in the name of `caller` unless the first `length` numbers of `coords`, three to a vertex, are finite. */
export function requireFiniteVertices(caller: string, coords: NumbersIn, length: number): void {
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(coords[i]))
      throw new RangeError(`${caller}: vertex ${Math.floor(i / 3)} has a coordinate that is not a finite number`);
  }
}

/** Throws in the name of `caller` unless `matrix` is absent, or a finite affine `Mat4`. */
export function requirePlacement(caller: string, matrix: Mat4In | undefined): void {
  if (matrix === undefined) return;
  if (matrix?.length !== 16) throw new TypeError(`${caller}: the placement must be a Mat4 of 16 numbers`);
  for (let i = 0; i < 16; i++) {
    if (!Number.isFinite(matrix[i]))
      throw new RangeError(`${caller}: entry ${i} of the placement is not a finite number`);
  }
  // The last entry of an inverted matrix may be off by rounding, even in single precision.
  if (matrix[3] !== 0 || matrix[7] !== 0 || matrix[11] !== 0 || Math.abs(matrix[15] - 1) > 1e-5)
    throw new RangeError(`${caller}: the placement must be affine, with a last row of 0, 0, 0, 1`);
}

/** Moves the vertices from `firstVertex` on by an affine matrix. A mirror turns the triangles so they still face out. */
export function placeAppended(mesh: Mesh, firstVertex: number, firstTriangle: number, matrix: Mat4In): void {
  const ax = matrix[0],
    ay = matrix[1],
    az = matrix[2];
  const bx = matrix[4],
    by = matrix[5],
    bz = matrix[6];
  const cx = matrix[8],
    cy = matrix[9],
    cz = matrix[10];
  // Normals go by the cofactors, which unlike the inverse also exist for a matrix that flattens.
  const bcx = by * cz - bz * cy,
    bcy = bz * cx - bx * cz,
    bcz = bx * cy - by * cx;
  const cax = cy * az - cz * ay,
    cay = cz * ax - cx * az,
    caz = cx * ay - cy * ax;
  const abx = ay * bz - az * by,
    aby = az * bx - ax * bz,
    abz = ax * by - ay * bx;
  const handedness = ax * bcx + ay * bcy + az * bcz < 0 ? -1 : 1;
  const { positions, normals } = mesh;
  for (let at = 3 * firstVertex; at < 3 * mesh.vertexCount; at += 3) {
    const x = positions[at],
      y = positions[at + 1],
      z = positions[at + 2];
    positions[at] = ax * x + bx * y + cx * z + matrix[12];
    positions[at + 1] = ay * x + by * y + cy * z + matrix[13];
    positions[at + 2] = az * x + bz * y + cz * z + matrix[14];
    const nx = handedness * normals[at],
      ny = handedness * normals[at + 1],
      nz = handedness * normals[at + 2];
    normals[at] = bcx * nx + cax * ny + abx * nz;
    normals[at + 1] = bcy * nx + cay * ny + aby * nz;
    normals[at + 2] = bcz * nx + caz * ny + abz * nz;
    normalizeAt(normals, at);
  }
  if (handedness < 0) for (let t = firstTriangle; t < mesh.triangleCount; t++) flipTriangle(mesh.indices, t);
}

/** Reverses the winding of one triangle. */
export function flipTriangle(indices: Uint32Array, triangle: number): void {
  const second = indices[3 * triangle + 1];
  indices[3 * triangle + 1] = indices[3 * triangle + 2];
  indices[3 * triangle + 2] = second;
}
