import { meshCopyFace } from '../../add.js';
import { meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { badValue } from '../options.js';
import { meshReverseFaces } from './reverse.js';
import { appendWall, requireOpen, selectFaces } from './selection.js';

const shift = /* @__PURE__ */ new Float64Array(3);

/**
 * Makes `face` one end of a solid that reaches `depth` behind it, and gives the first new face id: the far end, then
 * a wall for each edge. A negative depth grows the solid in front, and turns `face` over so that it still faces out.
 * A curved face moves along its mean normal.
 */
export function meshExtrudeFace(mesh: Mesh, face: number, depth: number): number {
  const caller = 'meshExtrudeFace';
  if (!Number.isFinite(depth) || depth === 0) throw badValue(caller, 'depth', 'finite and not zero', depth);
  const selection = selectFaces(caller, mesh, face);
  requireOpen(caller, selection, face);
  const { points, rim, normal, farEdge } = selection;
  for (let axis = 0; axis < 3; axis++) shift[axis] = -depth * normal[axis];
  const { vertexCount, triangleCount, faceCount } = mesh;
  meshCopyFace(mesh, mesh, face);
  for (let at = 3 * vertexCount; at < 3 * mesh.vertexCount; at++) mesh.positions[at] += shift[at % 3];
  try {
    const tail = depth > 0 ? 0 : 1;
    for (let edge = 0; edge < selection.rimCount; edge++) {
      const from = 3 * rim[2 * edge + tail],
        to = 3 * rim[2 * edge + 1 - tail];
      for (let axis = 0; axis < 3; axis++) {
        farEdge[axis] = points[from + axis] + shift[axis];
        farEdge[3 + axis] = points[to + axis] + shift[axis];
      }
      appendWall(mesh, selection, from, to);
    }
    // Last, since it cannot be undone.
    meshReverseFaces(mesh, depth > 0 ? faceCount : face, 1);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}
