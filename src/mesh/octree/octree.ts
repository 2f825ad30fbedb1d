import { box3Copy, box3Empty } from '../../3d/box3.js';
import type { Box3Out } from '../../3d/types.js';
import type { Tag } from '../../core/types.js';

/**
 * A tree of boxes over its own copy of a mesh's triangles. It holds only typed arrays and numbers, so it works after
 * `structuredClone` or `postMessage`. Its fields are no storage format.
 */
export interface Octree extends Tag<'Octree'> {
  /** @internal Nine coordinates for each triangle, in the order of the leaves. */
  corners: Float64Array;
  /** @internal The index in the mesh of each of those triangles. */
  triangles: Int32Array;
  /** @internal The tight box of each node. Node 0 is the root, and siblings lie side by side after their parent. */
  boxes: Float64Array;
  /** @internal For a leaf, its first triangle and their count; else its first child and minus their count. */
  links: Int32Array;
  /** @internal */
  triangleCount: number;
  /** @internal */
  nodeCount: number;
}

/** The deepest that any tree gets, which bounds the stack of a walk. */
export const DEPTH_LIMIT = 64;

/** Makes an empty tree, in which every query finds nothing. */
export function octreeAlloc(): Octree {
  return {
    corners: new Float64Array(0),
    triangles: new Int32Array(0),
    boxes: new Float64Array(0),
    links: new Int32Array(0),
    triangleCount: 0,
    nodeCount: 0,
  };
}

/** Empties `tree` and lets go of its memory. To reuse the memory, call `octreeBuild` without clearing. */
export function octreeClear(tree: Octree): Octree {
  return Object.assign(tree, octreeAlloc());
}

/** The box around the triangles. An empty tree gives the empty box. */
export function octreeBounds<T extends Box3Out>(out: T, tree: Readonly<Octree>): T {
  return tree.nodeCount > 0 ? box3Copy(out, tree.boxes) : box3Empty(out);
}
