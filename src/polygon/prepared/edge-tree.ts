// One tree over parts, then over each part's holes, then over halves of each ring. Each node has a box. A stretch of
// ring with long edges also has a strip along the longest, because the boxes of slanted edges say little about them.
import { grow } from '../../core/grow.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey, sortReserve } from '../../core/sort.js';
import { copyNumbers } from '../../core/tuple.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../polygon.js';

/** The nodes lie in depth-first order, the root first. */
export interface EdgeTree {
  /** A copy of the polygon's coordinates. */
  coords: Float64Array;
  /** Three numbers a node: the node after its subtree, then its first and last vertex, or else its kind. */
  nodes: Int32Array;
  boxes: Float64Array;
  /** Four numbers a stretch: a unit normal, or zero for no strip, and the range along it from the first vertex. */
  strips: Float64Array;
  nodeCount: number;
}

/** The kind of a node over several parts or several holes. */
export const GROUP = -1;
/** The kind of a node over the tree of an outer ring, which the tree of its holes follows. */
const PART = -2;
const LEAF_EDGES = 8;

const idSlot: Scratch<Int32Array> = { value: undefined };
const keySlot: Scratch<Float64Array> = { value: undefined };

export function edgeTreeAlloc(): EdgeTree {
  const none = new Float64Array(0);
  return { coords: none, nodes: new Int32Array(0), boxes: none, strips: none, nodeCount: 0 };
}

export function edgeTreeBuild(tree: EdgeTree, polygon: Readonly<Polygon>): EdgeTree {
  const vertexCount = polygonVertexCount(polygon),
    ringCount = polygonRingCount(polygon),
    partCount = polygon.partCount;
  const nodeLimit = Math.ceil((4 * vertexCount) / LEAF_EDGES) + 3 * ringCount;
  tree.coords = grow(tree.coords, 2 * vertexCount);
  tree.nodes = grow(tree.nodes, 3 * nodeLimit);
  tree.boxes = grow(tree.boxes, 4 * nodeLimit);
  tree.strips = grow(tree.strips, 4 * nodeLimit);
  // The parts come first in this list, and then the rings, so that each group is a range of it.
  const ids = scratchInt32(idSlot, partCount + ringCount);
  // If memory runs out, it must do so before the tree changes.
  scratchFloat64(keySlot, partCount + ringCount);
  sortReserve(ringCount);
  tree.nodeCount = 0;
  copyNumbers(tree.coords, 0, polygon.coords, 0, 2 * vertexCount);
  for (let i = 0; i < partCount + ringCount; i++) ids[i] = i < partCount ? i : i - partCount;
  addGroup(tree, polygon, ids, 0, partCount);
  return tree;
}

function addGroup(tree: EdgeTree, polygon: Readonly<Polygon>, ids: Int32Array, from: number, to: number): void {
  if (from === to) return;
  const partCount = polygon.partCount;
  if (to - from === 1 && from >= partCount) return addRing(tree, polygon, ids[from]);
  const node = tree.nodeCount++;
  if (to - from === 1) {
    const outer = polygon.partOffsets[ids[from]];
    addRing(tree, polygon, outer);
    addGroup(tree, polygon, ids, partCount + outer + 1, partCount + polygon.partOffsets[ids[from] + 1]);
  } else {
    sortAlongLongerSide(polygon, ids, from, to);
    addGroup(tree, polygon, ids, from, (from + to) >> 1);
    addGroup(tree, polygon, ids, (from + to) >> 1, to);
  }
  finishNode(tree, node, to - from === 1 ? PART : GROUP, 0);
}

/** Orders parts or holes by their first vertices. */
function sortAlongLongerSide(polygon: Readonly<Polygon>, ids: Int32Array, from: number, to: number): void {
  const keys = scratchFloat64(keySlot, to);
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let i = from; i < to; i++) {
    const at = firstOffset(polygon, ids, i);
    minX = Math.min(minX, polygon.coords[at]);
    maxX = Math.max(maxX, polygon.coords[at]);
    minY = Math.min(minY, polygon.coords[at + 1]);
    maxY = Math.max(maxY, polygon.coords[at + 1]);
  }
  const axis = maxY - minY > maxX - minX ? 1 : 0;
  for (let i = from; i < to; i++) keys[i] = polygon.coords[firstOffset(polygon, ids, i) + axis];
  sortByKey(keys, ids, from, to);
}

function firstOffset(polygon: Readonly<Polygon>, ids: Int32Array, i: number): number {
  return 2 * polygon.ringOffsets[i < polygon.partCount ? polygon.partOffsets[ids[i]] : ids[i]];
}

function addRing(tree: EdgeTree, polygon: Readonly<Polygon>, ring: number): void {
  addStretch(tree, polygon.ringOffsets[ring], polygon.ringOffsets[ring + 1] - 1);
}

/** Adds the subtree of the edges from vertex `first` to vertex `last`, and returns the longest of them. */
function addStretch(tree: EdgeTree, first: number, last: number): number {
  const node = tree.nodeCount++;
  let longest = first;
  if (last - first > LEAF_EDGES) {
    const middle = (first + last) >> 1;
    longest = longerEdge(tree.coords, addStretch(tree, first, middle), addStretch(tree, middle, last));
  } else {
    for (let edge = first + 1; edge < last; edge++) longest = longerEdge(tree.coords, longest, edge);
  }
  finishNode(tree, node, first, last);
  fitStrip(tree, node, longest);
  return longest;
}

function longerEdge(coords: Float64Array, a: number, b: number): number {
  const lengthA = Math.abs(coords[2 * a + 2] - coords[2 * a]) + Math.abs(coords[2 * a + 3] - coords[2 * a + 1]),
    lengthB = Math.abs(coords[2 * b + 2] - coords[2 * b]) + Math.abs(coords[2 * b + 3] - coords[2 * b + 1]);
  return lengthB > lengthA ? b : a;
}

/** Fills in a node once its subtree is there. A leaf's box comes from its vertices, and any other from its children. */
function finishNode(tree: EdgeTree, node: number, first: number, last: number): void {
  const { coords, boxes, nodes, nodeCount: end } = tree;
  nodes[3 * node] = end;
  nodes[3 * node + 1] = first;
  nodes[3 * node + 2] = last;
  boxes[4 * node] = boxes[4 * node + 1] = Infinity;
  boxes[4 * node + 2] = boxes[4 * node + 3] = -Infinity;
  if (end === node + 1) for (let at = 2 * first; at <= 2 * last; at += 2) enclose(boxes, 4 * node, coords, at, at);
  for (let child = node + 1; child < end; child = nodes[3 * child])
    enclose(boxes, 4 * node, boxes, 4 * child, 4 * child + 2);
}

function enclose(boxes: Float64Array, at: number, source: Float64Array, minAt: number, maxAt: number): void {
  boxes[at] = Math.min(boxes[at], source[minAt]);
  boxes[at + 1] = Math.min(boxes[at + 1], source[minAt + 1]);
  boxes[at + 2] = Math.max(boxes[at + 2], source[maxAt]);
  boxes[at + 3] = Math.max(boxes[at + 3], source[maxAt + 1]);
}

function fitStrip({ coords, nodes, boxes, strips }: EdgeTree, node: number, edge: number): void {
  const at = 4 * node,
    first = 2 * nodes[3 * node + 1],
    last = 2 * nodes[3 * node + 2];
  const dx = coords[2 * edge + 2] - coords[2 * edge],
    dy = coords[2 * edge + 3] - coords[2 * edge + 1];
  const length = Math.sqrt(dx * dx + dy * dy),
    size = boxes[at + 2] - boxes[at] + (boxes[at + 3] - boxes[at + 1]);
  strips[at] = strips[at + 1] = strips[at + 2] = strips[at + 3] = 0;
  if (!(8 * length > size)) return;
  const normalX = -dy / length,
    normalY = dx / length;
  let low = 0,
    high = 0;
  for (let vertex = first + 2; vertex <= last; vertex += 2) {
    const across = normalX * (coords[vertex] - coords[first]) + normalY * (coords[vertex + 1] - coords[first + 1]);
    low = Math.min(low, across);
    high = Math.max(high, across);
  }
  // Covers the rounding here, and that of a search from within the box.
  const margin = 16 * Number.EPSILON * size;
  strips[at] = normalX;
  strips[at + 1] = normalY;
  strips[at + 2] = low - margin;
  strips[at + 3] = high + margin;
}
