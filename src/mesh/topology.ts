// Which vertices and edges of a mesh coincide. Half-edge `3t + i` runs from corner `i` of triangle `t` to the next.
import { nextHalfEdge } from '../core/half-edges.js';
import { scratchInt32, type Scratch } from '../core/scratch.js';
import { requireMesh, type Mesh } from './mesh.js';

const hashTable: Scratch<Int32Array> = { value: undefined };
const firstVertices: Scratch<Int32Array> = { value: undefined };
const cornerVertices: Scratch<Int32Array> = { value: undefined };
const firstHalfEdges: Scratch<Int32Array> = { value: undefined };
const edgeBalances: Scratch<Int32Array> = { value: undefined };

const key = /* @__PURE__ */ new Float64Array(3);
const keyBits = /* @__PURE__ */ wordsOf(key);

function wordsOf(doubles: Float64Array): Int32Array {
  return new Int32Array(doubles.buffer);
}

/** Stirs a 32-bit word into a hash. The result has 30 bits, which V8 never boxes. */
export function mixHash(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word ^ (word >>> 16), 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

/** One less than the size of a hash table for `count` keys. */
export function hashMask(count: number): number {
  return (2 << (32 - Math.clz32(count))) - 1;
}

/** The shared open-addressing table, filled with -1. */
export function emptyHashTable(mask: number): Int32Array {
  return scratchInt32(hashTable, mask + 1).fill(-1, 0, mask + 1);
}

/** For each of `count` points, the first point at exactly the same position. The result is working memory. */
export function firstAtSamePosition(positions: Float64Array, count: number): Int32Array {
  const first = scratchInt32(firstVertices, count);
  const mask = hashMask(count),
    table = emptyHashTable(mask);
  for (let vertex = 0; vertex < count; vertex++) {
    // Adding zero turns -0 into 0.
    const x = (key[0] = positions[3 * vertex] + 0),
      y = (key[1] = positions[3 * vertex + 1] + 0),
      z = (key[2] = positions[3 * vertex + 2] + 0);
    let slot = 0;
    for (let i = 0; i < 6; i++) slot = mixHash(slot, keyBits[i]);
    for (slot &= mask; table[slot] >= 0; slot = (slot + 1) & mask) {
      const at = 3 * table[slot];
      if (positions[at] === x && positions[at + 1] === y && positions[at + 2] === z) break;
    }
    if (table[slot] < 0) table[slot] = vertex;
    first[vertex] = table[slot];
  }
  return first;
}

/** The indices of `mesh`, with one vertex standing for all at its position. The result is working memory. */
export function cornersByPosition(mesh: Readonly<Mesh>): Int32Array {
  const first = firstAtSamePosition(mesh.positions, mesh.vertexCount);
  const corners = scratchInt32(cornerVertices, 3 * mesh.triangleCount);
  for (let i = 0; i < 3 * mesh.triangleCount; i++) corners[i] = first[mesh.indices[i]];
  return corners;
}

/**
 * For each half-edge, the first that joins the same two vertices in either direction, which names their edge.
 * With `faceIds`, edges of different faces are kept apart. The result is working memory.
 */
export function edgesOf(corners: Int32Array, cornerCount: number, faceIds?: Uint32Array): Int32Array {
  const edges = scratchInt32(firstHalfEdges, cornerCount);
  const mask = hashMask(cornerCount),
    table = emptyHashTable(mask);
  for (let halfEdge = 0; halfEdge < cornerCount; halfEdge++) {
    const a = corners[halfEdge],
      b = corners[nextHalfEdge(halfEdge)];
    const face = faceIds ? faceIds[(halfEdge / 3) | 0] : 0;
    let slot = mixHash(mixHash(mixHash(0, Math.min(a, b)), Math.max(a, b)), face) & mask;
    for (; table[slot] >= 0; slot = (slot + 1) & mask) {
      const other = table[slot];
      const c = corners[other],
        d = corners[nextHalfEdge(other)];
      if (((a === d && b === c) || (a === c && b === d)) && (!faceIds || faceIds[(other / 3) | 0] === face)) break;
    }
    if (table[slot] < 0) table[slot] = halfEdge;
    edges[halfEdge] = table[slot];
  }
  return edges;
}

/** For each edge, how many more of its half-edges run to a higher vertex than to a lower. It is working memory. */
export function edgeBalance(corners: Int32Array, edges: Int32Array, cornerCount: number): Int32Array {
  const balance = scratchInt32(edgeBalances, cornerCount).fill(0, 0, cornerCount);
  for (let halfEdge = 0; halfEdge < cornerCount; halfEdge++)
    balance[edges[halfEdge]] += Math.sign(corners[nextHalfEdge(halfEdge)] - corners[halfEdge]);
  return balance;
}

/**
 * Whether the mesh bounds a volume: every edge is run along as often in one direction as in the other. Vertices are
 * matched by exact position, so split normals do not matter, and solids may touch. An empty mesh is closed.
 */
export function meshIsClosed(mesh: Readonly<Mesh>): boolean {
  requireMesh('meshIsClosed', mesh);
  const cornerCount = 3 * mesh.triangleCount;
  const corners = cornersByPosition(mesh);
  const balance = edgeBalance(corners, edgesOf(corners, cornerCount), cornerCount);
  for (let edge = 0; edge < cornerCount; edge++) if (balance[edge] !== 0) return false;
  return true;
}
