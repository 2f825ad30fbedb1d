// A walk hands out nodes one at a time, nearest first, so that each query is a plain loop with no callback.
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { DEPTH_LIMIT, type Octree } from './octree.js';

/** A stack of the nodes still to visit, each with a lower bound on how far away it is. */
export interface Walk {
  readonly nodes: Int32Array;
  readonly keys: Float64Array;
  size: number;
}

/** What a walk gives when it is over. */
export const DONE = -1;

const shared: Scratch<Walk> = { value: undefined };

function makeWalk(): Walk {
  return { nodes: new Int32Array(8 * DEPTH_LIMIT), keys: new Float64Array(8 * DEPTH_LIMIT), size: 0 };
}

/** Starts a walk that has the root still to visit, or nothing if the tree is empty or the query is not sound. */
export function beginWalk(tree: Readonly<Octree>, isSound: boolean): Walk {
  const walk = scratchRecord(shared, makeWalk);
  walk.nodes[0] = ABOVE_ROOT;
  walk.keys[0] = 0;
  walk.size = isSound && tree.nodeCount > 0 ? 1 : 0;
  return walk;
}

/** Stands for a parent whose only child is the root, so that the root's box is tested like any other. */
export const ABOVE_ROOT = -1;
