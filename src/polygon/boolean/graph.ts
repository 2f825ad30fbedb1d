import { grow } from '../../core/grow.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { comesBefore } from '../ring.js';
import { sortPoints } from '../../core/sort-points.js';
import { NONE } from '../../core/none.js';

/**
 * The edges of all operands. After {@link graphSort}, equal points are one vertex, vertices are numbered by x and
 * then y, and each edge runs from its low end to its high end in that order.
 */
export interface Graph {
  coords: Float64Array;
  /** The bits {@link INPUT} and {@link HOT} of each vertex. */
  marks: Int32Array;
  vertexCount: number;
  /** The vertices below this number are in order already. */
  sortedCount: number;
  /** The fields {@link LOW} to {@link NEXT} of each edge. An edge is known by its offset here. */
  edges: Int32Array;
  edgesEnd: number;
  /** For each vertex, the first in the list of edges that start there. */
  firstOut: Int32Array;
  ringCount: number;
  hasCuts: boolean;
  /** Slot 0 is the size of the largest coordinate. */
  largest: Float64Array;
  /** The same for the cut, and then for each ring. */
  pathSizes: Float64Array;
  spareCoords: Float64Array;
  spareMarks: Int32Array;
}

/** A vertex of an operand, rather than a rounded crossing. */
export const INPUT = 1;
/** The centre of a hot cell in snap rounding. */
export const HOT = 2;

export const LOW = 0;
export const HIGH = 1;
/** Twice the edge's ring, plus 1 if that runs from high to low. */
export const SOURCE = 2;
/** The next edge of the same list, or `NONE`. */
export const NEXT = 3;
export const EDGE_SIZE = 4;

/** The ring of an edge that cuts faces apart and bounds nothing. */
export const CUT = -1;

/** A smaller coordinate counts as zero, so that no exact product of three differences underflows. */
export const NEGLIGIBLE = 1e-85;

const newVertices: Scratch<Int32Array> = { value: undefined };
const newNumbers: Scratch<Int32Array> = { value: undefined };

export function graphAlloc(): Graph {
  return {
    coords: new Float64Array(0),
    marks: new Int32Array(0),
    vertexCount: 0,
    sortedCount: 0,
    edges: new Int32Array(0),
    edgesEnd: 0,
    firstOut: new Int32Array(0),
    ringCount: 0,
    hasCuts: false,
    largest: new Float64Array(1),
    pathSizes: new Float64Array(0),
    spareCoords: new Float64Array(0),
    spareMarks: new Int32Array(0),
  };
}

export function graphClear(graph: Graph): void {
  graph.vertexCount = graph.sortedCount = graph.edgesEnd = graph.ringCount = graph.largest[0] = 0;
  graph.hasCuts = false;
}

/** Makes room for this many more vertices and edges. */
export function graphReserve(graph: Graph, vertexCount: number, edgeCount: number): void {
  graph.coords = grow(graph.coords, 2 * (graph.vertexCount + vertexCount));
  graph.marks = grow(graph.marks, graph.vertexCount + vertexCount);
  graph.edges = grow(graph.edges, graph.edgesEnd + EDGE_SIZE * edgeCount);
}

/** Adds the point at offset `at`, for which there must be room, and returns its number. */
export function addVertex(graph: Graph, point: NumbersIn, at: number, marks: number): number {
  const vertex = graph.vertexCount++;
  graph.coords[2 * vertex] = point[at];
  graph.coords[2 * vertex + 1] = point[at + 1];
  graph.marks[vertex] = marks;
  return vertex;
}

/** Adds an edge, for which there must be room, and returns it. */
export function addEdge(graph: Graph, from: number, to: number, source: number): number {
  const { edges, edgesEnd: edge } = graph;
  graph.edgesEnd += EDGE_SIZE;
  edges[edge + LOW] = from;
  edges[edge + HIGH] = to;
  edges[edge + SOURCE] = source;
  return edge;
}

export function isCut({ edges }: Graph, edge: number): boolean {
  return edges[edge + SOURCE] >> 1 === CUT;
}

/** Ends `edge` at a vertex that lies exactly on it, and lists the rest among the edges that start there. */
export function cutEdge(graph: Graph, edge: number, vertex: number): void {
  graphReserve(graph, 0, 1);
  const { edges, firstOut } = graph,
    rest = addEdge(graph, vertex, edges[edge + HIGH], edges[edge + SOURCE]);
  edges[edge + HIGH] = vertex;
  edges[rest + NEXT] = firstOut[vertex];
  firstOut[vertex] = rest;
}

/** Renumbers the vertices in order, drops edges of no length, and lists the others by their low end. */
export function graphSort(graph: Graph): void {
  const numbers = mergeNewVertices(graph),
    { edges, edgesEnd, vertexCount } = graph;
  const firstOut = (graph.firstOut = grow(graph.firstOut, vertexCount).fill(NONE, 0, vertexCount));
  let edge = 0;
  for (let old = 0; old < edgesEnd; old += EDGE_SIZE) {
    const from = numbers[edges[old + LOW]],
      to = numbers[edges[old + HIGH]];
    if (from === to) continue;
    // All bits are set for an edge that must be turned round, which no processor could predict.
    const turned = (to - from) >> 31,
      low = from ^ ((from ^ to) & turned);
    edges[edge + LOW] = low;
    edges[edge + HIGH] = from ^ to ^ low;
    edges[edge + SOURCE] = edges[old + SOURCE] ^ (turned & 1);
    edges[edge + NEXT] = firstOut[low];
    firstOut[low] = edge;
    edge += EDGE_SIZE;
  }
  graph.edgesEnd = edge;
}

/** Sorts the vertices added since the last call in among the others, and gives the new number of each. */
function mergeNewVertices(graph: Graph): Int32Array {
  const { coords, marks, vertexCount, sortedCount } = graph,
    addedCount = vertexCount - sortedCount;
  const added = scratchInt32(newVertices, addedCount),
    numbers = scratchInt32(newNumbers, vertexCount);
  for (let i = 0; i < addedCount; i++) added[i] = sortedCount + i;
  for (let at = 2 * sortedCount; at < 2 * vertexCount; at++) if (Math.abs(coords[at]) < NEGLIGIBLE) coords[at] = 0;
  sortPoints(added, coords, addedCount);
  const merged = grow(graph.spareCoords, coords.length),
    mergedMarks = grow(graph.spareMarks, marks.length);
  let count = 0;
  for (let old = 0, next = 0; old < sortedCount || next < addedCount;) {
    const takesOld = next === addedCount || (old < sortedCount && comesBefore(coords, 2 * old, 2 * added[next]));
    const vertex = takesOld ? old++ : added[next++],
      x = coords[2 * vertex],
      y = coords[2 * vertex + 1];
    if (count === 0 || x !== merged[2 * count - 2] || y !== merged[2 * count - 1]) {
      merged[2 * count] = x;
      merged[2 * count + 1] = y;
      mergedMarks[count++] = 0;
    }
    mergedMarks[count - 1] |= marks[vertex];
    numbers[vertex] = count - 1;
  }
  graph.spareCoords = coords;
  graph.spareMarks = marks;
  graph.coords = merged;
  graph.marks = mergedMarks;
  graph.vertexCount = graph.sortedCount = count;
  return numbers;
}
