import { NONE } from '../../../core/none.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { requireFace } from '../../add.js';
import { flipTriangle, meshReserve } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { appendCorner } from '../../face/convex.js';
import { requireWhole } from '../options.js';

/** For each vertex, one of the two states below until it is turned, and then the vertex that stands for it. */
const vertexStates: Scratch<Int32Array> = { value: undefined };
const UNSHARED = -1,
  SHARED = -2;

/**
 * Turns `count` faces over in place, by default all from `firstFace` on, and gives `mesh`. Given the id that a builder
 * just returned, it makes that solid face inward, as a room or a sky does. Other faces keep their normals.
 */
export function meshReverseFaces(mesh: Mesh, firstFace: number, count = mesh.faceCount - firstFace): Mesh {
  if (firstFace !== mesh.faceCount) requireFace('meshReverseFaces', mesh, firstFace);
  requireWhole('meshReverseFaces', 'count', count, 0, mesh.faceCount - firstFace);
  turnFaces(mesh, firstFace, firstFace + count, NONE);
  return mesh;
}

/** Turns the faces from `start` up to `end`, and the face `other` or `NONE`. If memory runs out, none is turned. */
export function turnFaces(mesh: Mesh, start: number, end: number, other: number): void {
  const { indices, faceIds, vertexCount, triangleCount } = mesh;
  const states = scratchInt32(vertexStates, vertexCount).fill(UNSHARED, 0, vertexCount);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (isChosen(faceIds[triangle], start, end, other)) continue;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) states[indices[corner]] = SHARED;
  }
  let sharedCorners = 0;
  for (let corner = 0; corner < 3 * triangleCount; corner++)
    if (states[indices[corner]] === SHARED && isChosen(faceIds[(corner / 3) | 0], start, end, other)) sharedCorners++;
  meshReserve(mesh, Math.min(sharedCorners, vertexCount), 0);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (!isChosen(faceIds[triangle], start, end, other)) continue;
    flipTriangle(indices, triangle);
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const vertex = indices[corner];
      if (states[vertex] < 0) states[vertex] = turnVertex(mesh, vertex, states[vertex] === SHARED);
      indices[corner] = states[vertex];
    }
  }
}

function isChosen(face: number, start: number, end: number, other: number): boolean {
  return (face >= start && face < end) || face === other;
}

/** Gives the vertex with the opposite normal: itself, or a copy if another face still needs it. */
function turnVertex(mesh: Mesh, vertex: number, isShared: boolean): number {
  const turned = isShared ? mesh.vertexCount : vertex;
  if (isShared) appendCorner(mesh, mesh.positions, 3 * vertex);
  for (let axis = 0; axis < 3; axis++) mesh.normals[3 * turned + axis] = -mesh.normals[3 * vertex + axis];
  return turned;
}
