import { scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { meshReserve, meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { averageNormals } from '../../vertex-normals.js';
import { makeTriangleTable } from './case-table.js';
import { addCrossing, beginExtraction, CASE_STRIDE, crossedCubes, crossedEdgeTable, type Grid } from './cubes.js';
import type { Volume } from '../volume.js';

const triangleTable: Scratch<Uint8Array> = { value: undefined };
// The vertex on each grid edge, for two layers in turn.
const layerVertices: Scratch<Int32Array> = { value: undefined };
const cubeVertices = /* @__PURE__ */ new Int32Array(32);

/**
 * Appends the surface around the values above `threshold` (default: the volume's), by marching cubes, and gives the
 * first new face id. Each triangle is a face; vertices are shared and have smooth outward normals. The surface is
 * closed and manifold except where it reaches the border of the grid. NaN counts as outside.
 */
export function meshAddMarchingCubes(mesh: Mesh, volume: Readonly<Volume>, threshold?: number): number {
  const grid = beginExtraction('meshAddMarchingCubes', mesh, volume, threshold);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    crossedCubes(grid, volume, 0);
    for (let z = 1; z < volume.cells[2]; z++) marchLayer(mesh, grid, volume, z - 1, crossedCubes(grid, volume, z));
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  averageNormals(mesh, vertexCount, triangleCount);
  return faceCount;
}

function marchLayer(mesh: Mesh, grid: Grid, volume: Readonly<Volume>, z: number, cubes: Int32Array): void {
  const edges = crossedEdgeTable(),
    triangles = scratchRecord(triangleTable, makeTriangleTable);
  const nx = volume.cells[0] | 0,
    layerSize = (nx * volume.cells[1]) | 0;
  const shared = scratchInt32(layerVertices, 6 * layerSize);
  const stride = CASE_STRIDE,
    { frame } = grid,
    local = cubeVertices,
    cubeCount = cubes[0];
  meshReserve(mesh, 12 * cubeCount, 5 * cubeCount);
  const { positions, indices, faceIds } = mesh;
  let { vertexCount, triangleCount, faceCount } = mesh;

  for (let cube = 0; cube < cubeCount; cube++) {
    const x = cubes[3 * cube + 1],
      y = cubes[3 * cube + 2],
      list = stride * cubes[3 * cube + 3];
    const border = +(x === 0) | (+(y === 0) << 1) | (+(z === 0) << 2);
    for (let item = list + edges[list]; item > list; item--) {
      const edge = edges[item],
        corner = edge >> 2,
        axis = edge & 3;
      const i = x + (corner & 1),
        j = y + ((corner >> 1) & 1),
        k = z + (corner >> 2);
      const slot = 3 * (i + nx * j + layerSize * (k & 1)) + axis;
      // Of the four cubes around an edge, the first in scan order makes its vertex.
      if ((corner | border | (1 << axis)) === 7) {
        const at = 3 * vertexCount,
          from = i + nx * j + layerSize * k;
        positions[at] = i;
        positions[at + 1] = j;
        positions[at + 2] = k;
        addCrossing(
          positions,
          at + axis,
          grid,
          volume,
          axis,
          from,
          from + (axis === 0 ? 1 : axis === 1 ? nx : layerSize),
        );
        positions[at] = frame[0] + frame[3] * positions[at];
        positions[at + 1] = frame[1] + frame[4] * positions[at + 1];
        positions[at + 2] = frame[2] + frame[5] * positions[at + 2];
        shared[slot] = vertexCount++;
      }
      local[edge] = shared[slot];
    }
    for (let item = list + 1, end = item + triangles[list]; item < end; item += 3) {
      indices[3 * triangleCount] = local[triangles[item]];
      indices[3 * triangleCount + 1] = local[triangles[item + 1]];
      indices[3 * triangleCount + 2] = local[triangles[item + 2]];
      faceIds[triangleCount++] = faceCount++;
    }
  }
  mesh.vertexCount = vertexCount;
  mesh.triangleCount = triangleCount;
  mesh.faceCount = faceCount;
}
