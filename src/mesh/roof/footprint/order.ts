import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import type { Surface } from './surface.js';

const faceStarts: Scratch<Int32Array> = { value: undefined };
const oldCorners: Scratch<Int32Array> = { value: undefined };

/** The first corner of a triangle that has been removed. */
export const REMOVED = -1;

/** Puts the triangles in the order of their faces, by counting, and drops those that were removed. */
export function orderTriangles(surface: Surface): void {
  const { corners, faceIds, faceCount, triangleCount } = surface;
  const starts = scratchInt32(faceStarts, faceCount + 1).fill(0, 0, faceCount + 1),
    old = scratchInt32(oldCorners, 3 * triangleCount);
  for (let side = 0; side < 3 * triangleCount; side++) old[side] = corners[side];
  for (let triangle = 0; triangle < triangleCount; triangle++)
    if (old[3 * triangle] !== REMOVED) starts[faceIds[triangle] + 1]++;
  for (let face = 0; face < faceCount; face++) starts[face + 1] += starts[face];
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (old[3 * triangle] === REMOVED) continue;
    const at = 3 * starts[faceIds[triangle]]++;
    for (let corner = 0; corner < 3; corner++) corners[at + corner] = old[3 * triangle + corner];
  }
  // Each start has moved on to the end of its face.
  for (let face = 0, triangle = 0; face < faceCount; face++) while (triangle < starts[face]) faceIds[triangle++] = face;
  surface.triangleCount = starts[faceCount];
}
