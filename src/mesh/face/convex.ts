import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { appendTriangle, appendVertex, meshReserve } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { crossOf, samePosition } from '../vectors.js';
import { normalizeAt } from '../vertex-normals.js';

const successors: Scratch<Int32Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);
const cross = /* @__PURE__ */ new Float64Array(3);

/** Appends the point at offset `at` as a vertex with no normal yet. */
export function appendCorner(mesh: Mesh, points: Float64Array, at: number): void {
  const to = 3 * appendVertex(mesh, 0, 0, 0);
  const positions = mesh.positions;
  positions[to] = points[at];
  positions[to + 1] = points[at + 1];
  positions[to + 2] = points[at + 2];
}

/** Makes a new face of the vertices from `first` on, as {@link fillConvex} does, unless nothing is left of them. */
export function finishConvexFace(mesh: Mesh, first: number): void {
  if (fillConvex(mesh, first, mesh.faceCount)) mesh.faceCount++;
}

/**
 * Fills the flat convex outline made of the vertices from `first` on, and gives them its normal. Repeated vertices
 * are dropped, and all of them if fewer than three remain. One in line with its neighbours is kept, because the
 * next face has a corner there, yet gets no triangle of zero area. Gives whether anything was filled.
 */
export function fillConvex(mesh: Mesh, first: number, face: number): boolean {
  const count = dropRepeats(mesh, first);
  if (count === 0) return false;
  meshReserve(mesh, 0, count - 2);
  const { positions, normals } = mesh;
  normal[0] = normal[1] = normal[2] = 0;
  for (let i = first + 2; i < first + count; i++) {
    crossOf(cross, positions, 3 * first, 3 * i - 3, 3 * i);
    for (let axis = 0; axis < 3; axis++) normal[axis] += cross[axis];
  }
  let area = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
  normalizeAt(normal, 0);
  for (let at = 0; at < 3 * count; at++) normals[3 * first + at] = normal[at % 3];

  const next = scratchInt32(successors, count);
  for (let i = 0; i < count; i++) next[i] = (i + 1) % count;
  let smallest = 1e-6 * area,
    a = 0;
  for (let left = count, misses = 0, rounds = 0; left > 3; a = next[a]) {
    const b = next[a],
      c = next[b];
    crossOf(cross, positions, 3 * (first + a), 3 * (first + b), 3 * (first + c));
    const ear = cross[0] * normal[0] + cross[1] * normal[1] + cross[2] * normal[2];
    if (rounds > 2 || (ear > smallest && area - ear > smallest)) {
      appendTriangle(mesh, first + a, first + b, first + c, face);
      next[a] = c;
      area -= ear;
      left--;
      misses = 0;
    } else if (++misses === left) {
      // Every ear is tiny, as on a finely divided circle.
      smallest *= 1e-3;
      misses = 0;
      rounds++;
    }
  }
  appendTriangle(mesh, first + a, first + next[a], first + next[next[a]], face);
  return true;
}

function dropRepeats(mesh: Mesh, first: number): number {
  const positions = mesh.positions;
  let end = first;
  for (let vertex = first; vertex < mesh.vertexCount; vertex++) {
    if (end > first && samePosition(positions, 3 * vertex, 3 * end - 3)) continue;
    for (let axis = 0; axis < 3; axis++) positions[3 * end + axis] = positions[3 * vertex + axis];
    end++;
  }
  if (end > first + 1 && samePosition(positions, 3 * first, 3 * end - 3)) end--;
  mesh.vertexCount = end - first < 3 ? first : end;
  return mesh.vertexCount - first;
}

/** Appends the triangle on three offsets of `points` as a face, unless two of them coincide. */
export function appendFlatTriangle(mesh: Mesh, points: Float64Array, a: number, b: number, c: number): void {
  if (addToNextFace(mesh, points, a, b, c)) mesh.faceCount++;
}

/** As {@link appendFlatTriangle} for four corners that need not be in one plane. The face is folded from `b` to `d`. */
export function appendFoldedQuad(mesh: Mesh, points: Float64Array, a: number, b: number, c: number, d: number): void {
  const hasFirstHalf = addToNextFace(mesh, points, a, b, d);
  if (addToNextFace(mesh, points, b, c, d) || hasFirstHalf) mesh.faceCount++;
}

function addToNextFace(mesh: Mesh, points: Float64Array, a: number, b: number, c: number): boolean {
  const first = mesh.vertexCount;
  appendCorner(mesh, points, a);
  appendCorner(mesh, points, b);
  appendCorner(mesh, points, c);
  return fillConvex(mesh, first, mesh.faceCount);
}
