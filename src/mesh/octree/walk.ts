// A walk hands out nodes one at a time, nearest first, so that each query is a plain loop with no callback.
import { DEPTH_LIMIT, type Octree, requireTree } from './octree.js';

/** A stack of the nodes still to visit, each with a lower bound on how far away it is. */
export interface Walk {
  readonly stack: Int32Array;
  readonly keys: Float64Array;
  size: number;
}

/** What a walk gives when it is over. */
export const DONE = -1;

/** The most nodes that a walk has still to visit. */
export const STACK_SIZE = 8 * DEPTH_LIMIT;

/**
 * Leaves a walk with the root to visit, or nothing if the tree is empty or the query is not sound. Throws in the name
 * of `caller` if the tree's buffers were transferred.
 */
export function beginWalk(caller: string, walk: Walk, tree: Readonly<Octree>, isSound: boolean): void {
  requireTree(caller, tree);
  walk.stack[0] = 0;
  walk.keys[0] = 0;
  walk.size = isSound && tree.triangleCount > 0 ? 1 : 0;
}

/** Sorts the stack from `bottom` up to `size`, so that the nearest of those nodes is on top. */
export function nearestOnTop(stack: Int32Array, keys: Float64Array, bottom: number, size: number): void {
  for (let i = bottom + 1; i < size; i++) {
    const key = keys[i],
      node = stack[i];
    let place = i;
    for (; place > bottom && keys[place - 1] < key; place--) {
      keys[place] = keys[place - 1];
      stack[place] = stack[place - 1];
    }
    keys[place] = key;
    stack[place] = node;
  }
}
