import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { appendQuad, meshReserve, meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { normalizeAt } from '../../vertex-normals.js';
import { beginExtraction, type Grid } from './cubes.js';
import type { Volume } from '../volume.js';

// The vertex at each voxel corner or -1, for two layers in turn.
const layerVertices: Scratch<Int32Array> = { value: undefined };
const quad = /* @__PURE__ */ new Int32Array(4);

/**
 * Appends the closed outer surface of boxes, one spacing wide, centred on the data points above `threshold` (default:
 * the volume's), and gives the first new face id. Each side of a box is a face. Vertices are shared, so their normals
 * are rounded off: `meshSmoothNormals(mesh, mesh, 0)` splits them for flat shading.
 */
export function meshAddVoxels(mesh: Mesh, volume: Readonly<Volume>, threshold?: number): number {
  const grid = beginExtraction('meshAddVoxels', mesh, volume, threshold);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    addSides(mesh, grid, volume);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  for (let vertex = vertexCount; vertex < mesh.vertexCount; vertex++) normalizeAt(mesh.normals, 3 * vertex);
  return faceCount;
}

function addSides(mesh: Mesh, { frame, threshold: limit }: Grid, { data, cells }: Readonly<Volume>): void {
  const nx = cells[0],
    ny = cells[1],
    nz = cells[2];
  const cornerCount = (nx + 1) * (ny + 1);
  const vertices = scratchInt32(layerVertices, 2 * cornerCount).fill(-1, 0, cornerCount);
  for (let z = 0, at = 0; z < nz; z++) {
    const upper = z & 1 ? 0 : cornerCount;
    vertices.fill(-1, upper, upper + cornerCount);
    for (let y = 0; y < ny; y++) {
      for (let x = 0; x < nx; x++, at++) {
        if (!(data[at] > limit)) continue;
        if (x === 0 || !(data[at - 1] > limit)) addSide(mesh, frame, vertices, cells, x, y, z, 0, 0);
        if (x === nx - 1 || !(data[at + 1] > limit)) addSide(mesh, frame, vertices, cells, x, y, z, 0, 1);
        if (y === 0 || !(data[at - nx] > limit)) addSide(mesh, frame, vertices, cells, x, y, z, 1, 0);
        if (y === ny - 1 || !(data[at + nx] > limit)) addSide(mesh, frame, vertices, cells, x, y, z, 1, 1);
        if (z === 0 || !(data[at - nx * ny] > limit)) addSide(mesh, frame, vertices, cells, x, y, z, 2, 0);
        if (z === nz - 1 || !(data[at + nx * ny] > limit)) addSide(mesh, frame, vertices, cells, x, y, z, 2, 1);
      }
    }
  }
}

function addSide(
  mesh: Mesh,
  frame: Float64Array,
  vertices: Int32Array,
  cells: Uint32Array,
  x: number,
  y: number,
  z: number,
  axis: number,
  isHigh: number,
): void {
  meshReserve(mesh, 4, 2);
  const { positions, normals } = mesh;
  const u = 1 << ((axis + 2 - isHigh) % 3),
    v = 1 << ((axis + 1 + isHigh) % 3);
  for (let turn = 0, corner = isHigh << axis; turn < 4; corner ^= turn++ & 1 ? v : u) {
    const i = x + (corner & 1),
      j = y + ((corner >> 1) & 1),
      k = z + (corner >> 2);
    const slot = i + (cells[0] + 1) * (j + (cells[1] + 1) * (k & 1));
    if (vertices[slot] < 0) {
      const at = 3 * (vertices[slot] = mesh.vertexCount++);
      positions[at] = frame[0] + frame[3] * (i - 0.5);
      positions[at + 1] = frame[1] + frame[4] * (j - 0.5);
      positions[at + 2] = frame[2] + frame[5] * (k - 0.5);
      normals[at] = normals[at + 1] = normals[at + 2] = 0;
    }
    quad[turn] = vertices[slot];
    normals[3 * quad[turn] + axis] += 2 * isHigh - 1;
  }
  appendQuad(mesh, quad[0], quad[1], quad[2], quad[3]);
}
