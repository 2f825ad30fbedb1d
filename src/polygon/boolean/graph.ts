import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import type { NumbersIn } from '../../core/types.js';
import { comesBefore } from '../ring.js';

/** The edges of all operands. Equal points are one vertex, and an edge runs from its lower end by x, then y. */
export interface Graph {
  coords: Float64Array;
  /** The same memory as `coords`, for hashing. */
  bits: Int32Array;
  vertexCount: number;
  /** Open addressing: a vertex plus one, or 0. */
  table: Int32Array;
  mask: number;
  /** Four numbers an edge: its two ends, twice its ring plus 1 if that runs backward, and the round that made it. */
  edges: Int32Array;
  edgeCount: number;
}

/** The ring of an edge that cuts faces apart and bounds nothing. */
export const CUT = -1;

export function graphAlloc(): Graph {
  const none = new Int32Array(0);
  return { coords: new Float64Array(0), bits: none, vertexCount: 0, table: none, mask: 0, edges: none, edgeCount: 0 };
}

export function graphClear(graph: Graph, expectedVertices: number): void {
  graph.vertexCount = graph.edgeCount = 0;
  rehash(graph, expectedVertices + 16);
}

function rehash(graph: Graph, capacity: number): void {
  const size = 2 << (32 - Math.clz32(capacity));
  if (graph.coords.length < size + 2) {
    graph.coords = grow(graph.coords, size + 2);
    graph.bits = new Int32Array(graph.coords.buffer);
  }
  graph.table = grow(graph.table, size).fill(0, 0, size);
  graph.mask = size - 1;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) graph.table[findSlot(graph, vertex)] = vertex + 1;
}

function findSlot(graph: Graph, vertex: number): number {
  const { bits, table, coords, mask } = graph;
  let hash = 0;
  for (let word = 4 * vertex; word < 4 * vertex + 4; word++) {
    hash = Math.imul(hash ^ bits[word], 0x2c1b3c6d);
    hash ^= hash >>> 16;
  }
  let slot = (Math.imul(hash, 0x297a2d39) >>> 4) & mask;
  while (table[slot] !== 0 && !samePoint(coords, 2 * table[slot] - 2, 2 * vertex)) slot = (slot + 1) & mask;
  return slot;
}

/** The vertex at the point at offset `at`, which is added if it is new. */
export function vertexAt(graph: Graph, point: NumbersIn, at: number): number {
  if (2 * graph.vertexCount > graph.mask) rehash(graph, graph.vertexCount);
  const vertex = graph.vertexCount;
  graph.coords[2 * vertex] = point[at] + 0;
  graph.coords[2 * vertex + 1] = point[at + 1] + 0;
  const slot = findSlot(graph, vertex);
  if (graph.table[slot] === 0) graph.table[slot] = ++graph.vertexCount;
  return graph.table[slot] - 1;
}

/** Adds an edge, unless it has no length. */
export function addEdge(graph: Graph, from: number, to: number, source: number, round: number): void {
  if (from === to) return;
  const at = 4 * graph.edgeCount++;
  if (at + 4 > graph.edges.length) graph.edges = grow(graph.edges, at + 4);
  const edges = graph.edges,
    forward = comesBefore(graph.coords, 2 * from, 2 * to);
  edges[at] = forward ? from : to;
  edges[at + 1] = forward ? to : from;
  edges[at + 2] = forward ? source : source ^ 1;
  edges[at + 3] = round;
}
