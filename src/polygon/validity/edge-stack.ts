// The edges that a sweep line crosses, from bottom to top: a list, and a treap of one edge in eight, which spares
// most insertions and removals any rebalancing. A search goes down the treap, and then up the list.
import { grow } from '../../core/grow.js';

export const NONE = -1;

/** Only edges of this priority or more are in the treap. */
const IN_TREE = 7 << 27;

export interface EdgeStack {
  /** The lower child of edge `e` at `2e`, and its upper child at `2e + 1`. */
  children: Int32Array;
  parent: Int32Array;
  priorities: Int32Array;
  below: Int32Array;
  above: Int32Array;
  root: number;
  bottom: number;
}

export function stackAlloc(): EdgeStack {
  const none = new Int32Array(0);
  return { children: none, parent: none, priorities: none, below: none, above: none, root: NONE, bottom: NONE };
}

/** Empties the stack and makes room for edges numbered below `edgeCount`. */
export function stackReset(stack: EdgeStack, edgeCount: number): void {
  stackReserve(stack, edgeCount);
  stack.root = stack.bottom = NONE;
}

/** Makes room for edges numbered below `edgeCount`, keeping the contents. */
export function stackReserve(stack: EdgeStack, edgeCount: number): void {
  stack.children = grow(stack.children, 2 * edgeCount);
  stack.parent = grow(stack.parent, edgeCount);
  stack.priorities = grow(stack.priorities, edgeCount);
  stack.below = grow(stack.below, edgeCount);
  stack.above = grow(stack.above, edgeCount);
}

/** The edge just above `edge`, or the lowest of all for `NONE`. */
export function stackNext(stack: EdgeStack, edge: number): number {
  return edge === NONE ? stack.bottom : stack.above[edge];
}

/** Puts `edge` just above `lower`, which may be `NONE`. */
export function stackInsert(stack: EdgeStack, edge: number, lower: number): void {
  join(stack, edge, stackNext(stack, lower));
  join(stack, lower, edge);
  if ((stack.priorities[edge] = priority(edge)) >= IN_TREE) addToTree(stack, edge);
}

function addToTree(stack: EdgeStack, edge: number): void {
  const { children, parent, priorities, below, above } = stack;
  let lower = below[edge],
    upper = above[edge];
  while (lower !== NONE && priorities[lower] < IN_TREE) lower = below[lower];
  while (upper !== NONE && priorities[upper] < IN_TREE) upper = above[upper];
  children[2 * edge] = children[2 * edge + 1] = NONE;
  if (lower !== NONE && children[2 * lower + 1] === NONE) attach(stack, lower, 1, edge);
  else attach(stack, upper, 0, edge);
  while (parent[edge] !== NONE && priorities[edge] > priorities[parent[edge]]) rotateUp(stack, edge);
}

/** Puts `edge` in the place of `old`, with no rebalancing. */
export function stackReplace(stack: EdgeStack, old: number, edge: number): void {
  join(stack, stack.below[old], edge);
  join(stack, edge, stack.above[old]);
  stack.priorities[edge] = stack.priorities[old];
  if (stack.priorities[edge] < IN_TREE) return;
  replace(stack, old, edge);
  attach(stack, edge, 0, stack.children[2 * old]);
  attach(stack, edge, 1, stack.children[2 * old + 1]);
}

export function stackRemove(stack: EdgeStack, edge: number): void {
  join(stack, stack.below[edge], stack.above[edge]);
  if (stack.priorities[edge] >= IN_TREE) removeFromTree(stack, edge);
}

function removeFromTree(stack: EdgeStack, edge: number): void {
  const children = stack.children;
  while (children[2 * edge] !== NONE && children[2 * edge + 1] !== NONE) {
    const lower = children[2 * edge],
      upper = children[2 * edge + 1];
    rotateUp(stack, stack.priorities[lower] > stack.priorities[upper] ? lower : upper);
  }
  replace(stack, edge, children[2 * edge] === NONE ? children[2 * edge + 1] : children[2 * edge]);
}

/** A hash, so that the tree is balanced whatever the order of the edges. */
function priority(edge: number): number {
  const mixed = Math.imul(edge + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

function join(stack: EdgeStack, lower: number, upper: number): void {
  if (lower === NONE) stack.bottom = upper;
  else stack.above[lower] = upper;
  if (upper !== NONE) stack.below[upper] = lower;
}

function attach(stack: EdgeStack, parent: number, side: number, child: number): void {
  if (parent === NONE) stack.root = child;
  else stack.children[2 * parent + side] = child;
  if (child !== NONE) stack.parent[child] = parent;
}

function replace(stack: EdgeStack, old: number, child: number): void {
  const parent = stack.parent[old];
  attach(stack, parent, parent !== NONE && stack.children[2 * parent] === old ? 0 : 1, child);
}

function rotateUp(stack: EdgeStack, edge: number): void {
  const parent = stack.parent[edge];
  const side = stack.children[2 * parent] === edge ? 0 : 1;
  replace(stack, parent, edge);
  attach(stack, parent, side, stack.children[2 * edge + 1 - side]);
  attach(stack, edge, 1 - side, parent);
}
