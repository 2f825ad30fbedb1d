// Sums the weighted normals at one vertex that lie near a given one. The tip of a cone has thousands, so they are kept
// in a k-d tree whose nodes know their box and their sum. Node `n` has the children `2n` and `2n + 1`, and the root is 1.
// A sum is always added up along the tree, so the same set of normals gives the very same result.
import { grow } from '../../../core/grow.js';
import { scratchFloat64, type Scratch } from '../../../core/scratch.js';
import { sortByKey } from '../../../core/sort.js';
import { copyNumbers } from '../../../core/tuple.js';

const LEAF_SIZE = 12;
// A node is its minima, its maxima and its sum.
const NODE_SIZE = 9;
const MAX = 3;
const SUM = 6;

/** The normals at one vertex. */
export interface NormalTree {
  nodes: Float64Array;
  /** The squared distance up to which two unit normals are near. */
  nearness: number;
}

const sortKeys: Scratch<Float64Array> = { value: undefined };
const target = /* @__PURE__ */ new Float64Array(3);
// The sum so far at each depth of a search.
const sums = /* @__PURE__ */ new Float64Array(3 * 32);

/** Where the unit normal of a corner's triangle is in `shapes`. The angles at its three corners follow. */
function normalAt(corner: number): number {
  return 2 * (corner - (corner % 3));
}

/** Builds the tree of the first `count` of `corners`, which it reorders. */
export function buildNormalTree(tree: NormalTree, shapes: Float64Array, corners: Int32Array, count: number): void {
  tree.nodes = grow(tree.nodes, NODE_SIZE * (count + 2));
  build(tree.nodes, shapes, corners, 1, 0, count);
}

function build(
  nodes: Float64Array,
  shapes: Float64Array,
  corners: Int32Array,
  node: number,
  start: number,
  end: number,
): void {
  const at = NODE_SIZE * node;
  let widest = 0;
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity,
      max = -Infinity,
      sum = 0;
    for (let i = start; i < end; i++) {
      const from = normalAt(corners[i]);
      min = Math.min(min, shapes[from + axis]);
      max = Math.max(max, shapes[from + axis]);
      sum += shapes[from + 3 + (corners[i] % 3)] * shapes[from + axis];
    }
    nodes[at + axis] = min;
    nodes[at + MAX + axis] = max;
    nodes[at + SUM + axis] = sum;
    if (max - min > nodes[at + MAX + widest] - nodes[at + widest]) widest = axis;
  }
  if (end - start <= LEAF_SIZE) return;
  const keys = scratchFloat64(sortKeys, end),
    middle = (start + end) >> 1;
  for (let i = start; i < end; i++) keys[i] = shapes[normalAt(corners[i]) + widest];
  sortByKey(keys, corners, start, end);
  build(nodes, shapes, corners, 2 * node, start, middle);
  build(nodes, shapes, corners, 2 * node + 1, middle, end);
  for (let i = SUM; i < SUM + 3; i++) nodes[at + i] = nodes[2 * at + i] + nodes[2 * at + NODE_SIZE + i];
}

/** Whether every normal in the tree is near every other, as far as its box shows. */
export function areAllNear({ nodes, nearness }: NormalTree): boolean {
  let diagonal = 0;
  for (let at = NODE_SIZE; at < NODE_SIZE + 3; at++) diagonal += (nodes[at + MAX] - nodes[at]) ** 2;
  return diagonal <= nearness || nearness >= 4;
}

/** Writes at `at` the sum of all normals in the tree. */
export function sumAll(out: Float64Array, at: number, { nodes }: NormalTree): void {
  copyNumbers(out, at, nodes, NODE_SIZE + SUM, 3);
}

/** Writes at `3 * i` the sum of the normals near that of `corners[i]`. A triangle with no area is near them all. */
export function sumNear(
  out: Float64Array,
  i: number,
  tree: NormalTree,
  shapes: Float64Array,
  corners: Int32Array,
  count: number,
): void {
  copyNumbers(target, 0, shapes, normalAt(corners[i]), 3);
  if (target[0] === 0 && target[1] === 0 && target[2] === 0) return sumAll(out, 3 * i, tree);
  search(tree, shapes, corners, 1, 0, count);
  copyNumbers(out, 3 * i, sums, 0, 3);
}

/** Leaves the result in `sums`, at the depth of `node`. */
function search(
  tree: NormalTree,
  shapes: Float64Array,
  corners: Int32Array,
  node: number,
  start: number,
  end: number,
): void {
  const { nodes, nearness } = tree;
  const at = NODE_SIZE * node,
    to = 3 * (31 - Math.clz32(node));
  let nearest = 0,
    farthest = 0;
  for (let axis = 0; axis < 3; axis++) {
    const below = nodes[at + axis] - target[axis],
      above = target[axis] - nodes[at + MAX + axis];
    nearest += Math.max(below, above, 0) ** 2;
    farthest += Math.min(below, above) ** 2;
    sums[to + axis] = 0;
  }
  if (nearest > nearness) return;
  if (farthest <= nearness) return copyNumbers(sums, to, nodes, at + SUM, 3);
  if (end - start <= LEAF_SIZE) {
    for (let i = start; i < end; i++) addIfNear(to, tree, shapes, corners[i]);
    return;
  }
  const middle = (start + end) >> 1;
  search(tree, shapes, corners, 2 * node, start, middle);
  copyNumbers(sums, to, sums, to + 3, 3);
  search(tree, shapes, corners, 2 * node + 1, middle, end);
  for (let i = to; i < to + 3; i++) sums[i] += sums[i + 3];
}

function addIfNear(to: number, { nearness }: NormalTree, shapes: Float64Array, corner: number): void {
  const from = normalAt(corner);
  let distance = 0;
  for (let axis = 0; axis < 3; axis++) distance += (shapes[from + axis] - target[axis]) ** 2;
  if (distance > nearness) return;
  for (let axis = 0; axis < 3; axis++) sums[to + axis] += shapes[from + 3 + (corner % 3)] * shapes[from + axis];
}
