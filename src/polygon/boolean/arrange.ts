// Sweeps edges that meet only at their ends, from left to right. Coincident edges become one arc, and arcs are
// numbered as the sweep meets them: by their lower end, then from bottom to top.
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import {
  NONE,
  stackAlloc,
  stackInsert,
  stackNext,
  stackRemove,
  stackReplace,
  stackReset,
  type EdgeStack,
} from '../validity/edge-stack.js';
import type { Graph } from './graph.js';

export interface Arrangement {
  arcCount: number;
  /** Half-arc `2·arc` starts at the arc's lower end, and `2·arc + 1` at its upper. This gives that vertex. */
  origin: Int32Array;
  /** For each half-arc, the next one clockwise that starts at the same vertex. */
  clockwise: Int32Array;
  /** For each arc, the one just below its lower end, or `NONE`. */
  below: Int32Array;
  /** For each arc its first edge, and for each edge the next of the same arc, or `NONE`. */
  firstEdge: Int32Array;
  nextEdge: Int32Array;
  stack: EdgeStack;
}

export function arrangementAlloc(): Arrangement {
  const none = new Int32Array(0);
  return {
    arcCount: 0,
    origin: none,
    clockwise: none,
    below: none,
    firstEdge: none,
    nextEdge: none,
    stack: stackAlloc(),
  };
}

const sortKeys: Scratch<Float64Array> = { value: undefined };
const sweepOrder: Scratch<Int32Array> = { value: undefined };
const vertexLinks: Scratch<Int32Array> = { value: undefined };
const fanEdges: Scratch<Int32Array> = { value: undefined };

function sortVertices({ coords, vertexCount }: Graph): Int32Array {
  const keys = scratchFloat64(sortKeys, vertexCount),
    order = scratchInt32(sweepOrder, vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) keys[(order[vertex] = vertex)] = coords[2 * vertex];
  sortByKey(keys, order, 0, vertexCount);
  for (let start = 0, end = 1; start < vertexCount; start = end++) {
    while (end < vertexCount && keys[end] === keys[start]) end++;
    if (end - start < 2) continue;
    for (let i = start; i < end; i++) keys[i] = coords[2 * order[i] + 1];
    sortByKey(keys, order, start, end);
  }
  return order;
}

export function arrange(out: Arrangement, graph: Graph): void {
  const { coords, edges, edgeCount, vertexCount } = graph,
    stack = out.stack,
    order = sortVertices(graph);
  const origin = (out.origin = grow(out.origin, 2 * edgeCount)),
    clockwise = (out.clockwise = grow(out.clockwise, 2 * edgeCount));
  out.below = grow(out.below, edgeCount);
  const firstEdge = (out.firstEdge = grow(out.firstEdge, edgeCount));
  const nextEdge = (out.nextEdge = grow(out.nextEdge, edgeCount)),
    fan = scratchInt32(fanEdges, edgeCount);
  // For each vertex, a list of the edges that start there, and one arc that ends there.
  const links = scratchInt32(vertexLinks, 2 * vertexCount).fill(NONE, 0, 2 * vertexCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    nextEdge[edge] = links[2 * edges[4 * edge]];
    links[2 * edges[4 * edge]] = edge;
  }
  stackReset(stack, edgeCount);
  let arcCount = 0;
  for (let i = 0; i < vertexCount; i++) {
    const vertex = order[i];
    let lower = links[2 * vertex + 1],
      first = NONE,
      last = NONE;
    if (lower === NONE && links[2 * vertex] === NONE) continue;
    const onlyEdge = links[2 * vertex];
    // Most vertices merely pass one arc on to the next.
    if (lower !== NONE && onlyEdge !== NONE && nextEdge[onlyEdge] === NONE && endsAlone(out, lower)) {
      const arc = arcCount++;
      startArc(out, links, arc, edges, onlyEdge, stack.below[lower]);
      firstEdge[arc] = onlyEdge;
      clockwise[2 * arc] = 2 * lower + 1;
      clockwise[2 * lower + 1] = 2 * arc;
      stackReplace(stack, lower, arc);
      continue;
    }
    if (lower === NONE) lower = arcBelow(out, coords, vertex);
    while (lower !== NONE && origin[2 * lower + 1] === vertex) lower = stack.below[lower];
    // Clockwise from straight down come the ending arcs, bottom to top, and then the starting ones, top to bottom.
    for (
      let arc = stackNext(stack, lower);
      arc !== NONE && origin[2 * arc + 1] === vertex;
      arc = stackNext(stack, lower)
    ) {
      if (last === NONE) first = 2 * arc + 1;
      else clockwise[last] = 2 * arc + 1;
      last = 2 * arc + 1;
      stackRemove(stack, arc);
    }
    let size = 0;
    for (let edge = links[2 * vertex]; edge !== NONE; edge = nextEdge[edge]) fan[size++] = edge;
    if (size > 1) sortFan(graph, vertex, fan, size);
    for (let at = 0; at < size; at++) {
      const edge = fan[at],
        high = edges[4 * edge + 1],
        repeats = at > 0 && origin[2 * lower + 1] === high;
      nextEdge[edge] = repeats ? firstEdge[lower] : NONE;
      if (!repeats) {
        const arc = arcCount++;
        startArc(out, links, arc, edges, edge, lower);
        stackInsert(stack, arc, lower);
        clockwise[2 * arc] = first;
        first = 2 * arc;
        if (last === NONE) last = first;
        lower = arc;
      }
      firstEdge[lower] = edge;
    }
    if (last !== NONE) clockwise[last] = first;
  }
  out.arcCount = arcCount;
}

function startArc(
  { origin, below }: Arrangement,
  links: Int32Array,
  arc: number,
  edges: Int32Array,
  edge: number,
  lower: number,
): void {
  origin[2 * arc] = edges[4 * edge];
  origin[2 * arc + 1] = edges[4 * edge + 1];
  links[2 * edges[4 * edge + 1] + 1] = arc;
  below[arc] = lower;
}

function endsAlone({ origin, stack }: Arrangement, arc: number): boolean {
  const end = origin[2 * arc + 1],
    under = stack.below[arc],
    over = stack.above[arc];
  return (under === NONE || origin[2 * under + 1] !== end) && (over === NONE || origin[2 * over + 1] !== end);
}

function arcBelow({ stack, origin }: Arrangement, coords: Float64Array, vertex: number): number {
  let lower = NONE;
  for (let arc = stack.root; arc !== NONE;) {
    const isBelow = orient(coords, 2 * origin[2 * arc], coords, 2 * origin[2 * arc + 1], coords, 2 * vertex) > 0;
    if (isBelow) lower = arc;
    arc = stack.children[2 * arc + (isBelow ? 1 : 0)];
  }
  return lower;
}

/** Sorts the edges that start at a vertex from bottom to top: a large fan roughly first, and then any exactly. */
function sortFan({ coords, edges }: Graph, vertex: number, fan: Int32Array, size: number): void {
  if (size > 8) {
    const keys = scratchFloat64(sortKeys, size);
    for (let at = 0; at < size; at++) {
      const high = 2 * edges[4 * fan[at] + 1];
      keys[at] = (coords[high + 1] - coords[2 * vertex + 1]) / (coords[high] - coords[2 * vertex]);
    }
    sortByKey(keys, fan, 0, size);
  }
  for (let i = 1; i < size; i++) {
    const edge = fan[i],
      high = edges[4 * edge + 1];
    let at = i;
    for (; at > 0; at--) {
      const other = edges[4 * fan[at - 1] + 1];
      if (other === high || !(orient(coords, 2 * vertex, coords, 2 * other, coords, 2 * high) < 0)) break;
      fan[at] = fan[at - 1];
    }
    fan[at] = edge;
  }
}
