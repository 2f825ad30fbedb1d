// The status of a plane sweep: the edges that the sweep line crosses, from bottom to top. It is a list, and a treap
// (Seidel and Aragon, 1996) of one edge in eight, which spares most insertions and removals any rebalancing.
// A search goes down the treap, and then up the list.
import { grow } from '../core/grow.js';
import { NONE } from '../core/none.js';

/** Only edges of this priority or more are in the treap. */
const IN_TREE = 7 << 27;

export interface SweepStatus {
  /** The lower child of edge `e` at `2e`, and its upper child at `2e + 1`. */
  children: Int32Array;
  parent: Int32Array;
  priorities: Int32Array;
  below: Int32Array;
  above: Int32Array;
  root: number;
  bottom: number;
}

export function statusAlloc(): SweepStatus {
  const none = new Int32Array(0);
  return { children: none, parent: none, priorities: none, below: none, above: none, root: NONE, bottom: NONE };
}

/** Empties the status and makes room for edges numbered below `edgeCount`. */
export function statusReset(status: SweepStatus, edgeCount: number): void {
  statusReserve(status, edgeCount);
  status.root = status.bottom = NONE;
}

/** Makes room for edges numbered below `edgeCount`, keeping the contents. */
export function statusReserve(status: SweepStatus, edgeCount: number): void {
  status.children = grow(status.children, 2 * edgeCount);
  status.parent = grow(status.parent, edgeCount);
  status.priorities = grow(status.priorities, edgeCount);
  status.below = grow(status.below, edgeCount);
  status.above = grow(status.above, edgeCount);
}

/** The edge just above `edge`, or the lowest of all for `NONE`. */
export function statusNext(status: SweepStatus, edge: number): number {
  return edge === NONE ? status.bottom : status.above[edge];
}

/** Puts `edge` just above `lower`, which may be `NONE`. */
export function statusInsert(status: SweepStatus, edge: number, lower: number): void {
  join(status, edge, statusNext(status, lower));
  join(status, lower, edge);
  if ((status.priorities[edge] = priority(edge)) >= IN_TREE) addToTree(status, edge);
}

function addToTree(status: SweepStatus, edge: number): void {
  const { children, parent, priorities, below, above } = status;
  let lower = below[edge],
    upper = above[edge];
  while (lower !== NONE && priorities[lower] < IN_TREE) lower = below[lower];
  while (upper !== NONE && priorities[upper] < IN_TREE) upper = above[upper];
  children[2 * edge] = children[2 * edge + 1] = NONE;
  if (lower !== NONE && children[2 * lower + 1] === NONE) attach(status, lower, 1, edge);
  else attach(status, upper, 0, edge);
  while (parent[edge] !== NONE && priorities[edge] > priorities[parent[edge]]) rotateUp(status, edge);
}

/** Puts `edge` in the place of `old`, with no rebalancing. */
export function statusReplace(status: SweepStatus, old: number, edge: number): void {
  join(status, status.below[old], edge);
  join(status, edge, status.above[old]);
  status.priorities[edge] = status.priorities[old];
  if (status.priorities[edge] < IN_TREE) return;
  replace(status, old, edge);
  attach(status, edge, 0, status.children[2 * old]);
  attach(status, edge, 1, status.children[2 * old + 1]);
}

export function statusRemove(status: SweepStatus, edge: number): void {
  join(status, status.below[edge], status.above[edge]);
  if (status.priorities[edge] >= IN_TREE) removeFromTree(status, edge);
}

function removeFromTree(status: SweepStatus, edge: number): void {
  const children = status.children;
  while (children[2 * edge] !== NONE && children[2 * edge + 1] !== NONE) {
    const lower = children[2 * edge],
      upper = children[2 * edge + 1];
    rotateUp(status, status.priorities[lower] > status.priorities[upper] ? lower : upper);
  }
  replace(status, edge, children[2 * edge] === NONE ? children[2 * edge + 1] : children[2 * edge]);
}

/** A hash, so that the tree is balanced whatever the order of the edges. */
function priority(edge: number): number {
  const mixed = Math.imul(edge + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

function join(status: SweepStatus, lower: number, upper: number): void {
  if (lower === NONE) status.bottom = upper;
  else status.above[lower] = upper;
  if (upper !== NONE) status.below[upper] = lower;
}

function attach(status: SweepStatus, parent: number, side: number, child: number): void {
  if (parent === NONE) status.root = child;
  else status.children[2 * parent + side] = child;
  if (child !== NONE) status.parent[child] = parent;
}

function replace(status: SweepStatus, old: number, child: number): void {
  const parent = status.parent[old];
  attach(status, parent, parent !== NONE && status.children[2 * parent] === old ? 0 : 1, child);
}

function rotateUp(status: SweepStatus, edge: number): void {
  const parent = status.parent[edge];
  const side = status.children[2 * parent] === edge ? 0 : 1;
  replace(status, parent, edge);
  attach(status, parent, side, status.children[2 * edge + 1 - side]);
  attach(status, edge, 1 - side, parent);
}
