import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import { copyMesh } from '../add.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { emptyHashTable, firstAtSamePosition, hashMask, mixHash } from '../topology.js';
import { averageNormals } from '../vertex-normals.js';

const targetVertices: Scratch<Int32Array> = { value: undefined };
const bucketLinks: Scratch<Int32Array> = { value: undefined };
const weldDistance = /* @__PURE__ */ new Float64Array(1);

/**
 * Merges each vertex into an earlier one within `tolerance`, which does not move. Triangles that collapse and unused
 * vertices are dropped, face ids are kept, and normals become the area-weighted mean. `out` may be `mesh`.
 */
export function meshWeld(out: Mesh, mesh: Readonly<Mesh>, tolerance = 0): Mesh {
  if (!(tolerance >= 0)) throw new RangeError('meshWeld: tolerance must be a number from 0 up');
  requireMesh('meshWeld', mesh);
  weldDistance[0] = tolerance;
  const first = tolerance > 0 ? firstNearby(mesh) : firstAtSamePosition(mesh.positions, mesh.vertexCount),
    newIndex = scratchInt32(bucketLinks, mesh.vertexCount);
  mergeVertices(copyMesh(out, mesh), first, newIndex);
  averageNormals(out, 0, 0);
  return out;
}

/** Hashes the kept vertices into cells twice the tolerance wide, so that a search covers two cells on each axis. */
function firstNearby({ positions, vertexCount }: Readonly<Mesh>): Int32Array {
  const tolerance = weldDistance[0];
  // The margin and the least width keep rounding from putting a near vertex in a third cell.
  let width = 2.01 * tolerance;
  for (let i = 0; i < 3 * vertexCount; i++) width = Math.max(width, Math.abs(positions[i]) * 1e-12);
  const first = scratchInt32(targetVertices, vertexCount),
    links = scratchInt32(bucketLinks, vertexCount);
  const mask = hashMask(vertexCount),
    buckets = emptyHashTable(mask);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const x = positions[3 * vertex],
      y = positions[3 * vertex + 1],
      z = positions[3 * vertex + 2];
    const i = Math.floor(x / width - 0.5),
      j = Math.floor(y / width - 0.5),
      k = Math.floor(z / width - 0.5);
    let found = vertex;
    for (let cell = 0; cell < 8; cell++) {
      const bucket = cellHash((i + (cell & 1)) & mask, (j + ((cell >> 1) & 1)) & mask, (k + (cell >> 2)) & mask) & mask;
      for (let other = buckets[bucket]; other >= 0; other = links[other]) {
        const dx = positions[3 * other] - x,
          dy = positions[3 * other + 1] - y,
          dz = positions[3 * other + 2] - z;
        if (other < found && dx * dx + dy * dy + dz * dz <= tolerance * tolerance) found = other;
      }
    }
    first[vertex] = found;
    if (found !== vertex) continue;
    const home =
      cellHash(Math.floor(x / width) & mask, Math.floor(y / width) & mask, Math.floor(z / width) & mask) & mask;
    links[vertex] = buckets[home];
    buckets[home] = vertex;
  }
  return first;
}

function cellHash(i: number, j: number, k: number): number {
  return mixHash(mixHash(mixHash(0, i), j), k);
}

function mergeVertices(mesh: Mesh, first: Int32Array, newIndex: Int32Array): void {
  const { positions, indices, faceIds, vertexCount, triangleCount } = mesh;
  newIndex.fill(-1, 0, vertexCount);
  mesh.vertexCount = mesh.triangleCount = 0;
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    const a = first[indices[3 * triangle]],
      b = first[indices[3 * triangle + 1]],
      c = first[indices[3 * triangle + 2]];
    if (a === b || b === c || c === a) continue;
    const at = 3 * mesh.triangleCount;
    indices[at] = a;
    indices[at + 1] = b;
    indices[at + 2] = c;
    newIndex[a] = newIndex[b] = newIndex[c] = 0;
    faceIds[mesh.triangleCount++] = faceIds[triangle];
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (newIndex[vertex] < 0) continue;
    copyNumbers(positions, 3 * mesh.vertexCount, positions, 3 * vertex, 3);
    newIndex[vertex] = mesh.vertexCount++;
  }
  for (let i = 0; i < 3 * mesh.triangleCount; i++) indices[i] = newIndex[indices[i]];
}
