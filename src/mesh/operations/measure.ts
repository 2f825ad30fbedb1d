import type { Box3Out } from '../../3d/types.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { areaNormal } from '../vertex-normals.js';

const normal = /* @__PURE__ */ new Float64Array(3);
// Sums come back through here, so that the exported functions inline and their results are not boxed.
const total = /* @__PURE__ */ new Float64Array(1);

/** The volume that a closed mesh encloses: negative if its triangles face inward, and 0 for an empty mesh. */
export function meshVolume(mesh: Readonly<Mesh>): number {
  sumVolume(mesh);
  return total[0];
}

function sumVolume(mesh: Readonly<Mesh>): void {
  requireMesh('meshVolume', mesh);
  let sum = 0;
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    coneVolume(total, mesh, triangle, mesh.indices[0]);
    sum += total[0];
  }
  total[0] = sum / 6;
}

/** Writes six times the signed volume between a triangle and the vertex `apex`. A near apex avoids cancellation. */
export function coneVolume(out: Float64Array, mesh: Readonly<Mesh>, triangle: number, apex: number): void {
  const { positions } = mesh;
  const from = 3 * apex,
    to = 3 * mesh.indices[3 * triangle];
  areaNormal(normal, 0, mesh, triangle);
  out[0] =
    normal[0] * (positions[to] - positions[from]) +
    normal[1] * (positions[to + 1] - positions[from + 1]) +
    normal[2] * (positions[to + 2] - positions[from + 2]);
}

/** The total area of the triangles. */
export function meshArea(mesh: Readonly<Mesh>): number {
  sumArea(mesh);
  return total[0];
}

function sumArea(mesh: Readonly<Mesh>): void {
  requireMesh('meshArea', mesh);
  let sum = 0;
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    areaNormal(normal, 0, mesh, triangle);
    sum += Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
  }
  total[0] = sum / 2;
}

/** The box around all vertices. An empty mesh gives the empty box. */
export function meshBounds<T extends Box3Out>(out: T, mesh: Readonly<Mesh>): T {
  requireMesh('meshBounds', mesh);
  const { positions } = mesh;
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity,
      max = -Infinity;
    for (let at = axis; at < 3 * mesh.vertexCount; at += 3) {
      if (positions[at] < min) min = positions[at];
      if (positions[at] > max) max = positions[at];
    }
    out[axis] = min;
    out[axis + 3] = max;
  }
  return out;
}
