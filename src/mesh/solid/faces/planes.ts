// Which way the faces of an offset move. Voxels and welded meshes share normals across sharp edges, so the normals
// that shade a flat face need not be square to it.
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import { copyNumbers } from '../../../core/tuple.js';
import type { Mesh } from '../../mesh.js';
import { areaNormal, normalizeAt } from '../../vertex-normals.js';

/** The share of a face's area that may be missing from its shadow on its own plane. */
const FLAT = 1e-10;

const waysSlot: Scratch<Float64Array> = { value: undefined };
const marksSlot: Scratch<Int32Array> = { value: undefined };
/** The normal of a face, then that of one triangle. */
const plane = /* @__PURE__ */ new Float64Array(6);

/**
 * Gives a direction for each vertex from `firstVertex` on, where faces share no vertices and `leaders` has the first
 * at each position. At the corners of a flat face, flat faces go by their planes. Lone triangles do not count as such
 * a face, as they may be those of a smooth surface. All else goes by its normals.
 */
export function findWays(
  mesh: Readonly<Mesh>,
  firstVertex: number,
  firstTriangle: number,
  leaders: ArrayLike<number>,
): Float64Array {
  const { indices, normals, faceIds, triangleCount } = mesh,
    count = mesh.vertexCount - firstVertex;
  const ways = scratchFloat64(waysSlot, 3 * count),
    isOnFlatFace = scratchInt32(marksSlot, count).fill(0, 0, count);
  copyNumbers(ways, 0, normals, 3 * firstVertex, 3 * count);
  for (let start = firstTriangle, end = start; start < triangleCount; start = end) {
    while (end < triangleCount && faceIds[end] === faceIds[start]) end++;
    if (!findPlane(mesh, start, end)) continue;
    for (let corner = 3 * start; corner < 3 * end; corner++) {
      const vertex = indices[corner] - firstVertex;
      copyNumbers(ways, 3 * vertex, plane, 0, 3);
      if (end - start > 1) isOnFlatFace[leaders[vertex]] = 1;
    }
  }
  for (let vertex = 0; vertex < count; vertex++)
    if (!isOnFlatFace[leaders[vertex]]) copyNumbers(ways, 3 * vertex, normals, 3 * (firstVertex + vertex), 3);
  return ways;
}

/** Puts the mean normal of a run of triangles in `plane`, and gives whether they are flat. */
function findPlane(mesh: Readonly<Mesh>, start: number, end: number): boolean {
  let area = 0;
  for (let i = 0; i < 3; i++) plane[i] = 0;
  for (let triangle = start; triangle < end; triangle++) {
    areaNormal(plane, 3, mesh, triangle);
    area += Math.sqrt(plane[3] * plane[3] + plane[4] * plane[4] + plane[5] * plane[5]);
    for (let i = 0; i < 3; i++) plane[i] += plane[3 + i];
  }
  const shadow = Math.sqrt(plane[0] * plane[0] + plane[1] * plane[1] + plane[2] * plane[2]);
  normalizeAt(plane, 0);
  return shadow > (1 - FLAT) * area;
}
