// The chains of the sweep: lists of nodes, each standing for a vertex. Along a chain, vertices come later and later in
// the sweep up to its newest, and then earlier and earlier.
import { grow } from '../../core/grow.js';

/** The two ways along a chain: toward its lower edge, and toward its upper. */
export const DOWN = 0;
export const UP = 1;
const NONE = -1;
/** A corner that bends by less than about this angle would make a sliver, so it waits for a vertex from across. */
const FLAT_ANGLE = 1e-4;

/** Slot 0 is how far rounding may have moved a vertex. Set it before the sweep. */
export const vertexError = /* @__PURE__ */ new Float64Array(1);

/** The chains of one sweep, and the triangles cut from them. */
export interface Chains {
  flat: Float64Array;
  /** The place of each vertex in the sweep. */
  ranks: Int32Array;
  /** The vertex of each node. */
  vertices: Int32Array;
  /** The neighbours of each node, down and then up. */
  links: Int32Array;
  nodeCount: number;
  corners: Int32Array;
  cornerCount: number;
  /** Whether corners flatter than {@link FLAT_ANGLE} wait. In a narrow place that can leave no way to fill them. */
  isChoosy: boolean;
  /** False once a triangle that must be cut is flat or turned over. */
  isSound: boolean;
}

export function chainsAlloc(): Chains {
  const none = new Int32Array(0);
  const flat = new Float64Array(0);
  return {
    flat,
    ranks: none,
    vertices: none,
    links: none,
    nodeCount: 0,
    corners: none,
    cornerCount: 0,
    isChoosy: true,
    isSound: true,
  };
}

/** Prepares for a sweep over `count` points of `flat` in the given order, which writes triangles to `corners`. */
export function chainsReset(
  chains: Chains,
  corners: Int32Array,
  flat: Float64Array,
  order: Int32Array,
  count: number,
): Chains {
  chains.flat = flat;
  chains.corners = corners;
  chains.ranks = grow(chains.ranks, count);
  // No step makes more than three nodes.
  chains.vertices = grow(chains.vertices, 3 * count);
  chains.links = grow(chains.links, 6 * count);
  for (let rank = 0; rank < count; rank++) chains.ranks[order[rank]] = rank;
  chains.nodeCount = chains.cornerCount = 0;
  chains.isSound = true;
  return chains;
}

/** Starts a chain of one node, and writes that at `at` and `at + 2` as its lower and its upper end. */
export function startChain(outEdges: Int32Array, at: number, chains: Chains, vertex: number): void {
  outEdges[at] = outEdges[at + 2] = addNode(chains, vertex);
}

/** Adds `vertex` beyond the node at the `side` end of a chain, cuts the triangles it sees, and gives the new end. */
export function extendChain(chains: Chains, end: number, vertex: number, side: number): number {
  const { vertices, links, ranks } = chains;
  const inward = 1 - side;
  let near = end;
  for (let far = links[2 * near + inward]; far !== NONE; near = far, far = links[2 * far + inward]) {
    const isForced = ranks[vertices[far]] > ranks[vertices[near]];
    const lower = vertices[side === UP ? far : near],
      upper = vertices[side === UP ? near : far];
    if (!cutTriangle(chains, lower, vertex, upper, isForced)) break;
  }
  const node = addNode(chains, vertex);
  links[2 * node + inward] = near;
  links[2 * near + side] = node;
  return node;
}

/** Fills all that is left between `vertex` and the chain with the lower end `node`. */
export function closeChain(chains: Chains, node: number, vertex: number): void {
  const { vertices, links } = chains;
  for (let next = links[2 * node + UP]; next !== NONE; node = next, next = links[2 * next + UP])
    cutTriangle(chains, vertices[node], vertex, vertices[next], true);
}

/** Makes one chain of two that meet at `vertex`: the upper end of the one, and the lower end of the other. */
export function joinChains(chains: Chains, upperEnd: number, lowerEnd: number, vertex: number): void {
  const { links } = chains;
  const node = extendChain(chains, upperEnd, vertex, UP);
  const above = links[2 * extendChain(chains, lowerEnd, vertex, DOWN) + UP];
  links[2 * node + UP] = above;
  links[2 * above + DOWN] = node;
}

/**
 * Parts the chain from `lowerEnd` to `upperEnd` by a diagonal from its newest node to `vertex`. Writes the two new
 * ends at `at` and `at + 2`, and at `at + 4` the upper end, which may be a new node too.
 */
export function splitChain(
  outEdges: Int32Array,
  at: number,
  chains: Chains,
  lowerEnd: number,
  upperEnd: number,
  vertex: number,
): void {
  const { vertices, links } = chains;
  const newest = newestNode(chains, lowerEnd, upperEnd);
  const twin = addNode(chains, vertices[newest]),
    above = links[2 * newest + UP];
  links[2 * newest + UP] = NONE;
  links[2 * twin + UP] = above;
  if (above === NONE) outEdges[at + 4] = twin;
  else links[2 * above + DOWN] = twin;
  outEdges[at] = extendChain(chains, newest, vertex, UP);
  outEdges[at + 2] = extendChain(chains, twin, vertex, DOWN);
}

/** Walks in from both ends, so that it takes as long as the shorter part, and all splits together O(n log n). */
function newestNode({ vertices, links, ranks }: Chains, low: number, high: number): number {
  for (;;) {
    const above = links[2 * low + UP],
      below = links[2 * high + DOWN];
    if (above === NONE || ranks[vertices[above]] < ranks[vertices[low]]) return low;
    if (below === NONE || ranks[vertices[below]] < ranks[vertices[high]]) return high;
    low = above;
    high = below;
  }
}

function addNode(chains: Chains, vertex: number): number {
  const node = chains.nodeCount++;
  chains.vertices[node] = vertex;
  chains.links[2 * node + DOWN] = chains.links[2 * node + UP] = NONE;
  return node;
}

/** Cuts the triangle if it clearly turns left, and gives whether it did. */
function cutTriangle(chains: Chains, a: number, b: number, c: number, isForced: boolean): boolean {
  const { flat, corners } = chains;
  const abX = flat[2 * b] - flat[2 * a],
    abY = flat[2 * b + 1] - flat[2 * a + 1];
  const acX = flat[2 * c] - flat[2 * a],
    acY = flat[2 * c + 1] - flat[2 * a + 1];
  const ab = Math.abs(abX) + Math.abs(abY),
    ac = Math.abs(acX) + Math.abs(acY);
  const leastArea = vertexError[0] * (ab + ac) + (isForced || !chains.isChoosy ? 0 : FLAT_ANGLE * ab * ac);
  if (!(abX * acY - abY * acX > leastArea)) {
    if (isForced) chains.isSound = false;
    return false;
  }
  corners[chains.cornerCount++] = a;
  corners[chains.cornerCount++] = b;
  corners[chains.cornerCount++] = c;
  return true;
}
