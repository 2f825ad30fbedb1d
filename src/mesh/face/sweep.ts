// Triangulation in one plane sweep (Hertel and Mehlhorn). The edges under the sweep line pair up around stretches of
// the face. Each stretch has a chain of passed vertices from its lower edge to its upper, behind which all is filled.
// A new vertex joins an end of a chain, and takes the triangles that it sees.
import { samePoint } from '../../2d/measure.js';
import { orient, shoelaceExact } from '../../core/predicates.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import type { NumbersIn } from '../../core/types.js';
import {
  chainsAlloc,
  chainsReset,
  closeChain,
  DOWN,
  extendChain,
  joinChains,
  splitChain,
  startChain,
  UP,
  type Chains,
} from './chains.js';
import { LEAN, openContacts } from './contacts.js';

const chainStore: Scratch<Chains> = { value: undefined };
const sweepKeys: Scratch<Float64Array> = { value: undefined };
const sweepOrder: Scratch<Int32Array> = { value: undefined };
// For each vertex, the one before it and the one after it, with the face on the left.
const ringLinks: Scratch<Int32Array> = { value: undefined };
// From low to high, each edge under the sweep line: the chain node at its passed end, then the vertex at the other.
const activeEdges: Scratch<Int32Array> = { value: undefined };

/**
 * Writes the triangles that fill an outline and its holes, given as 2D points, and gives the number of corners:
 * at most three for each vertex and six for each hole. Each triangle turns left by more than rounding can explain.
 * Gives -1 where that fails, as when rings cross or touch other than at a shared vertex, or the outline runs clockwise.
 */
export function sweepRings(outCorners: Int32Array, flat: Float64Array, offsets: NumbersIn, ringCount: number): number {
  const count = offsets[ringCount];
  const links = linkRings(flat, offsets, ringCount),
    order = sortVertices(flat, count);
  const holeCount = ringCount - 1 - openContacts(links, order, flat, count);
  const chains = scratchRecord(chainStore, chainsAlloc);
  for (let attempt = 0; attempt < 2; attempt++) {
    chainsReset(chains, outCorners, flat, order, count).isChoosy = attempt === 0;
    if (sweep(chains, links, order, count) && chains.cornerCount === 3 * (count + 2 * holeCount - 2))
      return chains.cornerCount;
  }
  return -1;
}

/** Gives whether the rings were in order at every vertex, and every triangle sound. */
function sweep(chains: Chains, links: Int32Array, order: Int32Array, count: number): boolean {
  const { flat, ranks } = chains;
  const edges = scratchInt32(activeEdges, 2 * count + 4);
  let end = 0;
  for (let rank = 0; rank < count && chains.isSound; rank++) {
    const vertex = order[rank],
      before = links[2 * vertex],
      after = links[2 * vertex + 1];
    const at = firstEdgeNotBelow(chains, links, edges, end, vertex);
    const isUpperEdge = (at & 2) !== 0;
    const endingCount = +(ranks[before] < rank) + +(ranks[after] < rank);
    for (let i = 0; i < endingCount; i++) if (at + 2 * i >= end || edges[at + 2 * i + 1] !== vertex) return false;

    if (endingCount === 1) {
      if (isUpperEdge !== ranks[after] < rank) return false;
      edges[at] = extendChain(chains, edges[at], vertex, isUpperEdge ? UP : DOWN);
      edges[at + 1] = isUpperEdge ? before : after;
    } else if (endingCount === 2) {
      if (isUpperEdge) joinChains(chains, edges[at], edges[at + 2], vertex);
      else closeChain(chains, edges[at], vertex);
      edges.copyWithin(at, at + 4, end);
      end -= 4;
    } else {
      if (orient(flat, 2 * before, flat, 2 * vertex, flat, 2 * after) !== (isUpperEdge ? -1 : 1)) return false;
      edges.copyWithin(at + 4, at, end);
      end += 4;
      if (isUpperEdge) splitChain(edges, at, chains, edges[at - 2], edges[at + 4], vertex);
      else startChain(edges, at, chains, vertex);
      edges[at + 1] = isUpperEdge ? before : after;
      edges[at + 3] = isUpperEdge ? after : before;
    }
  }
  return chains.isSound;
}

function linkRings(flat: Float64Array, offsets: NumbersIn, ringCount: number): Int32Array {
  const links = scratchInt32(ringLinks, 2 * offsets[ringCount]);
  for (let ring = 0; ring < ringCount; ring++) {
    const start = offsets[ring],
      end = offsets[ring + 1];
    const backward = +(ring > 0 && shoelaceExact(flat, start, end) > 0);
    for (let from = end - 1, to = start; to < end; from = to++) {
      links[2 * to + backward] = from;
      links[2 * from + 1 - backward] = to;
    }
  }
  return links;
}

function sortVertices(flat: Float64Array, count: number): Int32Array {
  const keys = scratchFloat64(sweepKeys, count),
    order = scratchInt32(sweepOrder, count);
  for (let vertex = 0; vertex < count; vertex++) {
    keys[vertex] = flat[2 * vertex] - flat[0] + LEAN * (flat[2 * vertex + 1] - flat[1]);
    order[vertex] = vertex;
  }
  sortByKey(keys, order, 0, count);
  return order;
}

/** Gives an offset in `edges`. */
function firstEdgeNotBelow(chains: Chains, links: Int32Array, edges: Int32Array, end: number, vertex: number): number {
  let low = 0,
    high = end >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isAboveEdge(chains, links, vertex, chains.vertices[edges[2 * middle]], edges[2 * middle + 1])) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}

function isAboveEdge({ flat, ranks }: Chains, links: Int32Array, vertex: number, from: number, to: number): boolean {
  if (to === vertex) return false;
  const side = orient(flat, 2 * from, flat, 2 * to, flat, 2 * vertex);
  if (side !== 0) return side > 0;
  const endsHere = samePoint(flat, 2 * to, 2 * vertex);
  if (!endsHere && !samePoint(flat, 2 * from, 2 * vertex)) return false;
  // The edge of another wedge at this place is compared with an edge of the vertex that lies the same way.
  const before = links[2 * vertex],
    isBeforePassed = ranks[before] < ranks[vertex];
  return (
    orient(flat, 2 * from, flat, 2 * to, flat, 2 * (isBeforePassed === endsHere ? before : links[2 * vertex + 1])) > 0
  );
}
