import { orient } from '../../core/predicates.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { NONE } from '../validity/edge-stack.js';
import { cutEdge, EDGE_SIZE, HIGH, NEXT, type Graph } from './graph.js';

/** Up to this many edges are left to the exact insertion sort. */
const FEW = 8;

const fanEdges: Scratch<Int32Array> = { value: undefined };
const fanKeys: Scratch<Float64Array> = { value: undefined };

/**
 * Groups the edges that start at a vertex by direction, and cuts each group to the length of its shortest. Gives the
 * first edge of each group's list, from bottom to top, and then `NONE`.
 */
export function gatherFan(graph: Graph, vertex: number): Int32Array {
  const fan = scratchInt32(fanEdges, ((graph.edgesEnd / EDGE_SIZE) | 0) + 1);
  let size = 0;
  for (let edge = graph.firstOut[vertex]; edge !== NONE; edge = graph.edges[edge + NEXT]) fan[size++] = edge;
  if (size > FEW) sortBySlope(graph, vertex, fan, size);
  const isOverlapping = sortExactly(graph, vertex, fan, size);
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

/** Sorts by length and then by rounded slope, which leaves little for {@link sortExactly} to move. */
function sortBySlope({ coords, edges }: Graph, vertex: number, fan: Int32Array, size: number): void {
  const keys = scratchFloat64(fanKeys, size);
  for (let i = 0; i < size; i++) keys[i] = edges[fan[i] + HIGH];
  sortByKey(keys, fan, 0, size);
  for (let i = 0; i < size; i++) {
    const end = 2 * edges[fan[i] + HIGH];
    keys[i] = (coords[end + 1] - coords[2 * vertex + 1]) / (coords[end] - coords[2 * vertex]);
  }
  sortByKey(keys, fan, 0, size);
}

/** Sorts from bottom to top and then from short to long, and says whether two edges have the same direction. */
function sortExactly(graph: Graph, vertex: number, fan: Int32Array, size: number): boolean {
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
