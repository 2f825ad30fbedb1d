import { orient } from '../../core/predicates.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { NONE } from '../../core/none.js';
import { cutEdge, EDGE_SIZE, HIGH, NEXT, type Graph } from './graph.js';

/** Up to this many edges are left to the insertion sort. */
const FEW = 8;

const fanEdges: Scratch<Int32Array> = { value: undefined };

/**
 * Groups the edges that start at a vertex by direction, and cuts each group to the length of its shortest. Gives the
 * first edge of each group's list, from bottom to top, and then `NONE`.
 */
export function gatherFan(graph: Graph, vertex: number): Int32Array {
  const fan = scratchInt32(fanEdges, ((graph.edgesEnd / EDGE_SIZE) | 0) + 1);
  let size = 0;
  for (let edge = graph.firstOut[vertex]; edge !== NONE; edge = graph.edges[edge + NEXT]) fan[size++] = edge;
  if (size > FEW) sortByHeap(graph, vertex, fan, size);
  const isOverlapping = sortByInsertion(graph, vertex, fan, size);
  let groupCount = 0;
  for (let i = 0; i < size; i++) {
    const edge = fan[i];
    let rest = NONE;
    if (isOverlapping && i > 0 && turn(graph, vertex, fan[groupCount - 1], edge) === 0) {
      rest = fan[--groupCount];
      const end = graph.edges[rest + HIGH];
      if (graph.edges[edge + HIGH] !== end) cutEdge(graph, edge, end);
    }
    graph.edges[edge + NEXT] = rest;
    fan[groupCount++] = edge;
  }
  fan[groupCount] = NONE;
  return fan;
}

/** 1 if `second` leaves the vertex above `first`, -1 if below, and 0 if along it. */
function turn({ coords, edges }: Graph, vertex: number, first: number, second: number): number {
  const firstEnd = edges[first + HIGH],
    secondEnd = edges[second + HIGH];
  return firstEnd === secondEnd ? 0 : orient(coords, 2 * vertex, coords, 2 * firstEnd, coords, 2 * secondEnd);
}

/** A heap sort, in the order of {@link sortByInsertion}. Rounded slopes are no keys, since a far vertex makes them all equal. */
function sortByHeap(graph: Graph, vertex: number, fan: Int32Array, size: number): void {
  for (let root = (size >> 1) - 1; root >= 0; root--) sink(graph, vertex, fan, size, root, fan[root]);
  for (let last = size - 1; last > 0; last--) {
    const edge = fan[last];
    fan[last] = fan[0];
    sink(graph, vertex, fan, last, 0, edge);
  }
}

/** Puts `edge` at or under the place `at` of the heap, which is free. */
function sink(graph: Graph, vertex: number, fan: Int32Array, size: number, at: number, edge: number): void {
  for (let child = 2 * at + 1; child < size; at = child, child = 2 * at + 1) {
    if (child + 1 < size && precedes(graph, vertex, fan[child], fan[child + 1])) child++;
    if (!precedes(graph, vertex, edge, fan[child])) break;
    fan[at] = fan[child];
  }
  fan[at] = edge;
}

function precedes(graph: Graph, vertex: number, first: number, second: number): boolean {
  return (turn(graph, vertex, first, second) || graph.edges[second + HIGH] - graph.edges[first + HIGH]) > 0;
}

/** Sorts from bottom to top and then from short to long, and says whether two edges have the same direction. */
function sortByInsertion(graph: Graph, vertex: number, fan: Int32Array, size: number): boolean {
  let isOverlapping = false;
  for (let i = 1; i < size; i++) {
    const edge = fan[i];
    let at = i;
    for (; at > 0; at--) {
      const side = turn(graph, vertex, fan[at - 1], edge);
      if (side === 0) isOverlapping = true;
      if (side > 0 || (side === 0 && graph.edges[fan[at - 1] + HIGH] <= graph.edges[edge + HIGH])) break;
      fan[at] = fan[at - 1];
    }
    fan[at] = edge;
  }
  return isOverlapping;
}
