import { isDetached, requireAttached } from '../core/grow.js';
import type { Tag } from '../core/types.js';

/**
 * Triangles grouped into faces. The arrays may be longer than what is in use, and are replaced when they grow, so
 * read them from the record again after adding to it.
 */
export interface Mesh extends Tag<'Mesh'> {
  /** Three coordinates for each vertex. */
  positions: Float64Array;
  /** A unit vector for each vertex, or zero where the surface has no direction. */
  normals: Float64Array;
  /** Three vertices for each triangle, counter-clockwise seen from outside. */
  indices: Uint32Array;
  /** The face of each triangle, from 0 up to `faceCount`. */
  faceIds: Uint32Array;
  vertexCount: number;
  triangleCount: number;
  faceCount: number;
}

/** Makes an empty mesh. */
export function meshAlloc(): Mesh {
  return {
    positions: new Float64Array(0),
    normals: new Float64Array(0),
    indices: new Uint32Array(0),
    faceIds: new Uint32Array(0),
    vertexCount: 0,
    triangleCount: 0,
    faceCount: 0,
  };
}

/** Empties `mesh` and keeps its arrays, so that refilling it allocates nothing. */
export function meshClear(mesh: Mesh): Mesh {
  // A transferred array that is never grown again could not be sent a second time.
  if (isDetached(mesh.positions)) mesh.positions = new Float64Array(0);
  if (isDetached(mesh.normals)) mesh.normals = new Float64Array(0);
  if (isDetached(mesh.indices)) mesh.indices = new Uint32Array(0);
  if (isDetached(mesh.faceIds)) mesh.faceIds = new Uint32Array(0);
  mesh.vertexCount = 0;
  mesh.triangleCount = 0;
  mesh.faceCount = 0;
  return mesh;
}

/** Throws a TypeError in the name of `caller` if an array that `mesh` has in use was transferred. */
export function requireMesh(caller: string, mesh: Readonly<Mesh>): void {
  requireAttached(caller, 'mesh', mesh.positions, mesh.vertexCount);
  requireAttached(caller, 'mesh', mesh.normals, mesh.vertexCount);
  requireAttached(caller, 'mesh', mesh.indices, mesh.triangleCount);
  requireAttached(caller, 'mesh', mesh.faceIds, mesh.triangleCount);
}
