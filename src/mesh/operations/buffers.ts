import type { Vec3In } from '../../3d/types.js';
import { requireLength } from '../../core/check.js';
import { requireMesh, type Mesh } from '../mesh.js';

/**
 * Writes the vertex buffers for a GPU, each of length `3 * vertexCount`, and gives the vertex count. `mesh.indices`
 * is the index buffer as it is. Positions are taken relative to `origin`, which keeps far-off models precise.
 */
export function meshToFloat32(
  outPositions: Float32Array,
  outNormals: Float32Array,
  mesh: Readonly<Mesh>,
  origin?: Vec3In,
): number {
  requireMesh('meshToFloat32', mesh);
  const { positions, normals, vertexCount } = mesh;
  requireLength('meshToFloat32', 'outPositions', outPositions, 3 * vertexCount);
  requireLength('meshToFloat32', 'outNormals', outNormals, 3 * vertexCount);
  const x = origin ? +origin[0] : 0,
    y = origin ? +origin[1] : 0,
    z = origin ? +origin[2] : 0;
  for (let at = 0; at < 3 * vertexCount; at += 3) {
    outPositions[at] = positions[at] - x;
    outPositions[at + 1] = positions[at + 1] - y;
    outPositions[at + 2] = positions[at + 2] - z;
  }
  for (let at = 0; at < 3 * vertexCount; at++) outNormals[at] = normals[at];
  return vertexCount;
}
