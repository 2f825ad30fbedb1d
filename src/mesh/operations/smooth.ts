import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import { copyMesh } from '../add.js';
import { meshReserve } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { cornersByPosition, nextHalfEdge } from '../topology.js';
import { areaNormal, normalizeAt } from '../vertex-normals.js';

const oldPositions: Scratch<Float64Array> = { value: undefined };
// For each triangle, its unit normal and then its three angles.
const triangleShapes: Scratch<Float64Array> = { value: undefined };
const firstCorners: Scratch<Int32Array> = { value: undefined };
const nextCorners: Scratch<Int32Array> = { value: undefined };
const creaseCosine = /* @__PURE__ */ new Float64Array(1);

/**
 * Gives each corner the angle-weighted normal of the triangles at its position that are within `creaseAngle` of its
 * own. Vertices are split at creases and shared elsewhere: 0 shades flat, and π (the default) smooths all. Triangles
 * keep their order and faces. `out` may be `mesh`.
 */
export function meshSmoothNormals(out: Mesh, mesh: Readonly<Mesh>, creaseAngle = Math.PI): Mesh {
  if (!(creaseAngle >= 0)) throw new RangeError('meshSmoothNormals: creaseAngle must be a number from 0 up');
  // The slack keeps rounding from splitting a flat face.
  creaseCosine[0] = Math.cos(Math.min(creaseAngle, Math.PI)) - 1e-12;
  copyMesh(out, mesh);
  rebuildVertices(out);
  return out;
}

function rebuildVertices(mesh: Mesh): void {
  const { vertexCount, triangleCount } = mesh;
  const corners = cornersByPosition(mesh),
    shapes = measureTriangles(mesh);
  const positions = scratchFloat64(oldPositions, 3 * vertexCount);
  for (let i = 0; i < 3 * vertexCount; i++) positions[i] = mesh.positions[i];
  const first = scratchInt32(firstCorners, vertexCount).fill(-1, 0, vertexCount),
    next = scratchInt32(nextCorners, 3 * triangleCount);
  for (let corner = 0; corner < 3 * triangleCount; corner++) {
    next[corner] = first[corners[corner]];
    first[corners[corner]] = corner;
  }

  mesh.vertexCount = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const firstCopy = mesh.vertexCount;
    for (let corner = first[vertex]; corner >= 0; corner = next[corner]) {
      meshReserve(mesh, 1, 0);
      const { normals } = mesh,
        at = 3 * mesh.vertexCount;
      blendNormal(normals, at, shapes, corner, first[vertex], next);
      let copy = firstCopy;
      while (copy < mesh.vertexCount && !isSameVector(normals, 3 * copy, at)) copy++;
      if (copy === mesh.vertexCount) copyNumbers(mesh.positions, 3 * mesh.vertexCount++, positions, 3 * vertex, 3);
      mesh.indices[corner] = copy;
    }
  }
}

function measureTriangles(mesh: Readonly<Mesh>): Float64Array {
  const { positions, indices } = mesh;
  const shapes = scratchFloat64(triangleShapes, 6 * mesh.triangleCount);
  for (let triangle = 0, at = 0; triangle < mesh.triangleCount; triangle++, at += 6) {
    areaNormal(shapes, at, mesh, triangle);
    const twiceArea = Math.sqrt(shapes[at] ** 2 + shapes[at + 1] ** 2 + shapes[at + 2] ** 2);
    normalizeAt(shapes, at);
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const a = 3 * indices[corner],
        b = 3 * indices[nextHalfEdge(corner)],
        c = 3 * indices[nextHalfEdge(nextHalfEdge(corner))];
      let dot = 0;
      for (let axis = 0; axis < 3; axis++)
        dot += (positions[b + axis] - positions[a + axis]) * (positions[c + axis] - positions[a + axis]);
      shapes[at + 3 + (corner % 3)] = Math.atan2(twiceArea, dot);
    }
  }
  return shapes;
}

function blendNormal(
  out: Float64Array,
  at: number,
  shapes: Float64Array,
  corner: number,
  first: number,
  next: Int32Array,
): void {
  const own = 2 * (corner - (corner % 3));
  out[at] = out[at + 1] = out[at + 2] = 0;
  for (let other = first; other >= 0; other = next[other]) {
    const from = 2 * (other - (other % 3));
    const cosine = shapes[own] * shapes[from] + shapes[own + 1] * shapes[from + 1] + shapes[own + 2] * shapes[from + 2];
    if (cosine < creaseCosine[0]) continue;
    for (let axis = 0; axis < 3; axis++) out[at + axis] += shapes[from + 3 + (other % 3)] * shapes[from + axis];
  }
  normalizeAt(out, at);
}

function isSameVector(vectors: Float64Array, a: number, b: number): boolean {
  return vectors[a] === vectors[b] && vectors[a + 1] === vectors[b + 1] && vectors[a + 2] === vectors[b + 2];
}
