import type { Mesh } from './mesh.js';

/** Scales the three numbers from `at` to unit length. Zero stays zero. */
export function normalizeAt(vectors: Float64Array, at: number): void {
  const x = vectors[at],
    y = vectors[at + 1],
    z = vectors[at + 2];
  const length = Math.sqrt(x * x + y * y + z * z);
  const scale = length > 0 ? 1 / length : 0;
  vectors[at] = x * scale;
  vectors[at + 1] = y * scale;
  vectors[at + 2] = z * scale;
}

/** Writes a triangle's normal at `at`, with twice its area as the length. */
export function areaNormal(out: Float64Array, at: number, mesh: Readonly<Mesh>, triangle: number): void {
  const { positions, indices } = mesh;
  const a = 3 * indices[3 * triangle],
    b = 3 * indices[3 * triangle + 1],
    c = 3 * indices[3 * triangle + 2];
  const ux = positions[b] - positions[a],
    uy = positions[b + 1] - positions[a + 1],
    uz = positions[b + 2] - positions[a + 2];
  const vx = positions[c] - positions[a],
    vy = positions[c + 1] - positions[a + 1],
    vz = positions[c + 2] - positions[a + 2];
  out[at] = uy * vz - uz * vy;
  out[at + 1] = uz * vx - ux * vz;
  out[at + 2] = ux * vy - uy * vx;
}

const normal = /* @__PURE__ */ new Float64Array(3);

/** Gives each vertex from `firstVertex` on the area-weighted normal of its triangles from `firstTriangle` on. */
export function averageNormals(mesh: Mesh, firstVertex: number, firstTriangle: number): void {
  const { normals, indices, vertexCount, triangleCount } = mesh;
  const area = normal;
  normals.fill(0, 3 * firstVertex, 3 * vertexCount);
  for (let triangle = firstTriangle; triangle < triangleCount; triangle++) {
    const a = 3 * indices[3 * triangle],
      b = 3 * indices[3 * triangle + 1],
      c = 3 * indices[3 * triangle + 2];
    areaNormal(area, 0, mesh, triangle);
    const x = area[0],
      y = area[1],
      z = area[2];
    addAt(normals, a, x, y, z);
    addAt(normals, b, x, y, z);
    addAt(normals, c, x, y, z);
  }
  for (let vertex = firstVertex; vertex < vertexCount; vertex++) normalizeAt(normals, 3 * vertex);
}

function addAt(vectors: Float64Array, at: number, x: number, y: number, z: number): void {
  vectors[at] += x;
  vectors[at + 1] += y;
  vectors[at + 2] += z;
}
