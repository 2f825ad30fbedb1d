import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import { sortByKey } from '../../../core/sort.js';
import { copyNumbers } from '../../../core/tuple.js';
import type { NumbersIn } from '../../../core/types.js';
import { meshReserve, meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { firstAtSamePosition } from '../../topology.js';
import { requireFinite } from '../options.js';
import { findWays } from './planes.js';
import { selectFaces, type Selection } from './selection.js';

const trianglesSlot: Scratch<Int32Array> = { value: undefined };
const facesSlot: Scratch<Float64Array> = { value: undefined };
const latestCopies: Scratch<Int32Array> = { value: undefined };
const copiesSlot: Scratch<Float64Array> = { value: undefined };
const systemsSlot: Scratch<Float64Array> = { value: undefined };
/** The solution, residual, direction and its image in {@link solveOffset}. */
const work = /* @__PURE__ */ new Float64Array(12);

/**
 * Appends copies of `faces`, in order of their ids, moved `distance` along their normals, and gives the first new face
 * id. Faces that meet still do, in a mitre; where more than three meet, as nearly as one point allows. The distance
 * may be negative, and should be small beside the faces: none is dropped for having shrunk past nothing.
 */
export function meshOffsetFaces(mesh: Mesh, faces: number | NumbersIn, distance: number): number {
  requireFinite('meshOffsetFaces', 'distance', distance);
  const selection = selectFaces('meshOffsetFaces', mesh, faces);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    copyFaces(mesh, selection);
    moveCopies(mesh, vertexCount, triangleCount, distance);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

/** Moves the vertices from `first` on, which the triangles from `firstTriangle` on use. */
function moveCopies(mesh: Mesh, first: number, firstTriangle: number, distance: number): void {
  const { positions } = mesh,
    count = mesh.vertexCount - first;
  const copies = scratchFloat64(copiesSlot, 3 * count),
    systems = scratchFloat64(systemsSlot, 12 * count);
  for (let i = 0; i < 3 * count; i++) copies[i] = positions[3 * first + i];
  for (let i = 0; i < 12 * count; i++) systems[i] = 0;
  // The move of a position is the least-squares answer to `normal · move = 1` for all of its normals.
  const leaders = firstAtSamePosition(copies, count),
    ways = findWays(mesh, first, firstTriangle, leaders);
  for (let vertex = 0; vertex < count; vertex++) {
    for (let row = 0, from = 3 * vertex, to = 12 * leaders[vertex]; row < 3; row++) {
      for (let column = 0; column < 3; column++)
        systems[to + 3 * row + column] += ways[from + row] * ways[from + column];
      systems[to + 9 + row] += ways[from + row];
    }
  }
  for (let vertex = 0; vertex < count; vertex++) {
    solveOffset(systems, 12 * leaders[vertex]);
    for (let i = 0; i < 3; i++) positions[3 * (first + vertex) + i] += distance * work[i];
  }
}

/** Appends a copy of each chosen face, in one pass over the mesh however many there are. */
function copyFaces(mesh: Mesh, { chosen, cornerCount }: Selection): void {
  const count = (cornerCount / 3) | 0;
  const triangles = scratchInt32(trianglesSlot, count),
    faces = scratchFloat64(facesSlot, count);
  for (let triangle = 0, found = 0; found < count; triangle++) {
    if (!chosen[mesh.faceIds[triangle]]) continue;
    faces[found] = mesh.faceIds[triangle];
    triangles[found++] = triangle;
  }
  sortByKey(faces, triangles, 0, count);
  const copies = scratchInt32(latestCopies, mesh.vertexCount).fill(-1, 0, mesh.vertexCount);
  meshReserve(mesh, cornerCount, count);
  const { positions, normals, indices, faceIds } = mesh;
  for (let i = 0, firstOfFace = 0; i < count; i++) {
    if (i === 0 || faces[i] !== faces[i - 1]) {
      firstOfFace = mesh.vertexCount;
      mesh.faceCount++;
    }
    for (let corner = 0; corner < 3; corner++) {
      const vertex = indices[3 * triangles[i] + corner];
      if (copies[vertex] < firstOfFace) {
        copyNumbers(positions, 3 * mesh.vertexCount, positions, 3 * vertex, 3);
        copyNumbers(normals, 3 * mesh.vertexCount, normals, 3 * vertex, 3);
        copies[vertex] = mesh.vertexCount++;
      }
      indices[3 * mesh.triangleCount + corner] = copies[vertex];
    }
    faceIds[mesh.triangleCount++] = mesh.faceCount - 1;
  }
}

/** Conjugate gradients from zero, which give the shortest move when fewer than three faces fix it. */
function solveOffset(systems: Float64Array, at: number): void {
  let residualSq = 0;
  for (let i = 0; i < 3; i++) {
    work[i] = 0;
    work[3 + i] = work[6 + i] = systems[at + 9 + i];
    residualSq += work[3 + i] * work[3 + i];
  }
  for (let round = 0; round < 6 && residualSq > 1e-22; round++) {
    let curvature = 0,
      nextSq = 0;
    for (let i = 0; i < 3; i++) {
      work[9 + i] =
        systems[at + 3 * i] * work[6] + systems[at + 3 * i + 1] * work[7] + systems[at + 3 * i + 2] * work[8];
      curvature += work[6 + i] * work[9 + i];
    }
    if (!(curvature > 1e-12 * residualSq)) return;
    for (let i = 0; i < 3; i++) {
      work[i] += (residualSq / curvature) * work[6 + i];
      work[3 + i] -= (residualSq / curvature) * work[9 + i];
      nextSq += work[3 + i] * work[3 + i];
    }
    for (let i = 0; i < 3; i++) work[6 + i] = work[3 + i] + (nextSq / residualSq) * work[6 + i];
    residualSq = nextSq;
  }
}
