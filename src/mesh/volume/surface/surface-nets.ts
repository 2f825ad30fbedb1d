import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { appendQuad, meshReserve, meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { averageNormals } from '../../vertex-normals.js';
import { addCrossing, beginExtraction, CASE_STRIDE, crossedCubes, crossedEdgeTable, type Grid } from './cubes.js';
import type { Volume } from '../volume.js';

// The vertex in each cube, for two layers in turn.
const layerVertices: Scratch<Int32Array> = { value: undefined };
const crossingSum = /* @__PURE__ */ new Float64Array(3);

/**
 * As {@link meshAddMarchingCubes}, by surface nets: one vertex in each cube that the surface crosses, and faces that
 * are quadrilaterals of two triangles. Where features are thinner than a cube, sheets may share an edge or a vertex.
 */
export function meshAddSurfaceNets(mesh: Mesh, volume: Readonly<Volume>, threshold?: number): number {
  const grid = beginExtraction('meshAddSurfaceNets', mesh, volume, threshold);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    crossedCubes(grid, volume, 0);
    for (let z = 1; z < volume.cells[2]; z++) {
      const cubes = crossedCubes(grid, volume, z);
      dropLoneCubes(cubes, volume.cells, z - 1);
      const first = mesh.vertexCount;
      meshReserve(mesh, cubes[0], 6 * cubes[0]);
      addVertices(mesh, grid, volume, z - 1, cubes);
      addQuads(mesh, volume, z - 1, cubes, first);
    }
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  averageNormals(mesh, vertexCount, triangleCount);
  return faceCount;
}

/** Drops the cubes that the surface crosses only on the border of the grid, since no face would use their vertex. */
function dropLoneCubes(cubes: Int32Array, cells: Uint32Array, z: number): void {
  const lastX = cells[0] - 2,
    lastY = cells[1] - 2,
    lastZ = cells[2] - 2;
  let end = 1;
  for (let at = 1, oldEnd = 1 + 3 * cubes[0]; at < oldEnd; at += 3) {
    const x = cubes[at],
      y = cubes[at + 1],
      cubeCase = cubes[at + 2];
    // As in a case, each of these has a bit for each corner: here for those off the border on one axis.
    const innerX = (x > 0 ? 0x55 : 0) | (x < lastX ? 0xaa : 0),
      innerY = (y > 0 ? 0x33 : 0) | (y < lastY ? 0xcc : 0),
      innerZ = (z > 0 ? 0x0f : 0) | (z < lastZ ? 0xf0 : 0);
    const innerCrossings =
      ((cubeCase ^ (cubeCase >> 1)) & 0x55 & innerY & innerZ) |
      ((cubeCase ^ (cubeCase >> 2)) & 0x33 & innerZ & innerX) |
      ((cubeCase ^ (cubeCase >> 4)) & 0x0f & innerX & innerY);
    if (innerCrossings === 0) continue;
    cubes[end++] = x;
    cubes[end++] = y;
    cubes[end++] = cubeCase;
  }
  cubes[0] = (end - 1) / 3;
}

/** Puts a vertex at the mean of each cube's crossings. */
function addVertices(mesh: Mesh, grid: Grid, volume: Readonly<Volume>, z: number, cubes: Int32Array): void {
  const { positions } = mesh;
  const nx = volume.cells[0] | 0,
    layerSize = (nx * volume.cells[1]) | 0;
  const edges = crossedEdgeTable(),
    stride = CASE_STRIDE,
    { frame } = grid,
    sum = crossingSum;
  for (let cube = 0, cubeCount = cubes[0]; cube < cubeCount; cube++) {
    const x = cubes[3 * cube + 1],
      y = cubes[3 * cube + 2],
      list = stride * cubes[3 * cube + 3];
    const base = x + nx * y + layerSize * z;
    let highX = 0,
      highY = 0,
      highZ = 0;
    sum[0] = sum[1] = sum[2] = 0;
    for (let item = list + edges[list]; item > list; item--) {
      const edge = edges[item],
        axis = edge & 3;
      const i = (edge >> 2) & 1,
        j = (edge >> 3) & 1,
        k = edge >> 4;
      const from = base + i + nx * j + layerSize * k;
      addCrossing(sum, axis, grid, volume, axis, from, from + (axis === 0 ? 1 : axis === 1 ? nx : layerSize));
      highX += i;
      highY += j;
      highZ += k;
    }
    const at = 3 * mesh.vertexCount++,
      share = 1 / edges[list];
    positions[at] = frame[0] + frame[3] * (x + (highX + sum[0]) * share);
    positions[at + 1] = frame[1] + frame[4] * (y + (highY + sum[1]) * share);
    positions[at + 2] = frame[2] + frame[5] * (z + (highZ + sum[2]) * share);
  }
}

/** Joins the four cubes around each crossed edge. The last of them in scan order has the edge at its corner 0. */
function addQuads(mesh: Mesh, volume: Readonly<Volume>, z: number, cubes: Int32Array, firstVertex: number): void {
  const nx = volume.cells[0] | 0,
    layerSize = (nx * volume.cells[1]) | 0;
  const vertices = scratchInt32(layerVertices, 2 * layerSize);
  const down = z & 1 ? -layerSize : layerSize;
  for (let cube = 0, cubeCount = cubes[0]; cube < cubeCount; cube++) {
    const x = cubes[3 * cube + 1],
      y = cubes[3 * cube + 2],
      cubeCase = cubes[3 * cube + 3];
    const slot = x + nx * y + layerSize * (z & 1),
      isInside = cubeCase & 1;
    const differing = cubeCase ^ -isInside;
    vertices[slot] = firstVertex + cube;
    if (differing & 2 && y > 0 && z > 0) joinCubes(mesh, vertices, slot, -nx, down, isInside);
    if (differing & 4 && z > 0 && x > 0) joinCubes(mesh, vertices, slot, down, -1, isInside);
    if (differing & 16 && x > 0 && y > 0) joinCubes(mesh, vertices, slot, -1, -nx, isInside);
  }
}

function joinCubes(mesh: Mesh, vertices: Int32Array, slot: number, u: number, v: number, isInside: number): void {
  const second = isInside ? u : v;
  appendQuad(mesh, vertices[slot], vertices[slot + second], vertices[slot + u + v], vertices[slot + u + v - second]);
}
