// Groups triangles into nodes by their centres, so none is split or stored twice. A branch halves its fullest part,
// through the middle of the smallest cell around it, until it has eight parts. So empty space costs no levels.
import type { Mesh } from '../mesh.js';
import { sortByMortonCode } from './morton-order.js';
import { COUNT, FIRST, type Octree } from './octree.js';

const LEAF_SIZE = 6;
const MAX_CHILDREN = 8;
const NONE = -1;

/** The state of the build that is under way. Ends are offsets into the tree's arrays. */
interface Progress {
  leafSize: number;
  nodesEnd: number;
  gridsEnd: number;
}

const progress: Progress = { leafSize: 0, nodesEnd: 0, gridsEnd: 0 };

/** Fills the order of the triangles, and all of each node but its box. */
export function partition(tree: Octree, mesh: Readonly<Mesh>, maxDepth: number): void {
  const { nodes, triangles, triangleCount } = tree;
  // Very uneven input makes many small leaves. Larger ones then keep the tree within its memory.
  for (let leafSize = LEAF_SIZE; ; leafSize += leafSize >> 1) {
    for (let slot = 0; slot < triangleCount; slot++) triangles[slot] = slot;
    sortByMortonCode(tree, mesh, 0, triangleCount);
    nodes[FIRST] = 0;
    nodes[COUNT] = triangleCount;
    progress.leafSize = maxDepth === 0 ? triangleCount : leafSize;
    progress.nodesEnd = 4;
    progress.gridsEnd = 0;
    if (branch(progress, tree, mesh, 0, maxDepth)) return;
  }
}

/** Turns a leaf into a subtree of at most `levels` levels. False if the tree's memory runs out. */
function branch(progress: Progress, tree: Octree, mesh: Readonly<Mesh>, node: number, levels: number): boolean {
  const { nodes } = tree;
  const first = progress.nodesEnd;
  if (first === nodes.length || progress.gridsEnd === tree.grids.length) return false;
  nodes[first + FIRST] = nodes[node + FIRST];
  nodes[first + COUNT] = nodes[node + COUNT];
  let end = first + 4;
  // A bit for each child whose centres are all the same.
  let uncuttable = 0;
  while (end < first + 4 * MAX_CHILDREN) {
    const fullest = findFullest(nodes, first, end, progress.leafSize, uncuttable);
    if (fullest === NONE) break;
    const start = nodes[fullest + FIRST],
      stop = start + nodes[fullest + COUNT];
    const cut = findCut(tree, mesh, start, stop);
    if (cut === NONE) {
      uncuttable |= childBit(first, fullest);
      continue;
    }
    if (end === nodes.length) return false;
    nodes[fullest + COUNT] = cut - start;
    nodes[end + FIRST] = cut;
    nodes[end + COUNT] = stop - cut;
    end += 4;
  }
  if (end === first + 4 && node !== 0) return true;

  nodes[node + FIRST] = first;
  nodes[node + COUNT] = ~(8 * (progress.gridsEnd >> 2) + ((end - first) >> 2) - 1);
  progress.nodesEnd = end;
  progress.gridsEnd += 4;
  for (let child = first; child < end && levels > 1; child += 4) {
    if (nodes[child + COUNT] <= progress.leafSize || uncuttable & childBit(first, child)) continue;
    if (!branch(progress, tree, mesh, child, levels - 1)) return false;
  }
  return true;
}

function childBit(first: number, child: number): number {
  return 1 << ((child - first) >> 2);
}

/** The child with the most triangles, among those that are too full for a leaf and may be cut. */
function findFullest(nodes: Int32Array, first: number, end: number, leafSize: number, uncuttable: number): number {
  let fullest = NONE;
  for (let child = first, most = leafSize; child < end; child += 4) {
    if (nodes[child + COUNT] <= most || uncuttable & childBit(first, child)) continue;
    fullest = child;
    most = nodes[child + COUNT];
  }
  return fullest;
}

/** The first slot in the upper half of the smallest cell around a run of slots, or `NONE` if it is a point. */
function findCut(tree: Octree, mesh: Readonly<Mesh>, start: number, end: number): number {
  const codes = tree.corners;
  if (codes[start] === codes[end - 1]) sortByMortonCode(tree, mesh, start, end);
  if (codes[start] === codes[end - 1]) return NONE;
  const bit = 31 - Math.clz32(codes[start] ^ codes[end - 1]);
  // A binary search with no branch to mispredict.
  let below = start;
  for (let length = end - start; length > 1; length -= length >> 1)
    below += (length >> 1) & (((codes[below + (length >> 1)] >> bit) & 1) - 1);
  return below + 1;
}
