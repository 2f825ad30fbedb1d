// A node is four 32-bit words, and is named by the offset of its first. Siblings lie side by side.
//
//   word   of a leaf                 of a branch
//   0, 1   the low and the high corner of its box on its parent's grid: ten bits an axis, x lowest
//   2      its first slot            its first child
//   3      its number of triangles   ~(8 × its grid + its number of children - 1), which is negative
//
// A grid has 1,023 equal steps along each axis that span its branch, and boxes are rounded outward to it.
// That makes nodes small enough to stay in the cache, yet as tight far from the origin and at any scale as near it.
// Node 0 is a branch even if its only child is a leaf, so that every box has a grid.
import { box3Copy, box3Empty } from '../../3d/box3.js';
import type { Box3Out } from '../../3d/types.js';
import type { Tag } from '../../core/types.js';

/**
 * A tree of boxes over its own copy of a mesh's triangles. It holds only typed arrays and numbers, so it works after
 * `structuredClone` or `postMessage`. Its fields are no storage format.
 */
export interface Octree extends Tag<'Octree'> {
  /** @internal The coordinates of the vertices. */
  positions: Float64Array;
  /** @internal Three offsets into `positions` for each slot. A slot is a triangle's place in the order of the leaves. */
  corners: Int32Array;
  /** @internal The index in the mesh of the triangle in each slot. */
  triangles: Int32Array;
  /** @internal */
  nodes: Int32Array;
  /** @internal The origin and then the step of each grid. */
  grids: Float64Array;
  /** @internal The box around all triangles, if there are any. */
  bounds: Float64Array;
  /** @internal */
  triangleCount: number;
}

/** The deepest that any tree gets, which bounds the stack of a walk. */
export const DEPTH_LIMIT = 64;

/** Makes an empty tree, in which every query finds nothing. */
export function octreeAlloc(): Octree {
  return {
    positions: new Float64Array(0),
    corners: new Int32Array(0),
    triangles: new Int32Array(0),
    nodes: new Int32Array(0),
    grids: new Float64Array(0),
    bounds: new Float64Array(6),
    triangleCount: 0,
  };
}

/** Empties `tree` and lets go of its memory. To reuse the memory, call `octreeBuild` without clearing. */
export function octreeClear(tree: Octree): Octree {
  return Object.assign(tree, octreeAlloc());
}

/** The box around the triangles. An empty tree gives the empty box. */
export function octreeBounds<T extends Box3Out>(out: T, tree: Readonly<Octree>): T {
  return tree.triangleCount > 0 ? box3Copy(out, tree.bounds) : box3Empty(out);
}

const loaded = /* @__PURE__ */ new Float64Array(9);

/** Lays out the triangle in `slot` as the triangle kernels read it. The next call overwrites it. */
export function loadTriangle(tree: Readonly<Octree>, slot: number): Float64Array {
  const { positions, corners } = tree;
  const a = corners[3 * slot],
    b = corners[3 * slot + 1],
    c = corners[3 * slot + 2];
  loaded[0] = positions[a];
  loaded[1] = positions[a + 1];
  loaded[2] = positions[a + 2];
  loaded[3] = positions[b];
  loaded[4] = positions[b + 1];
  loaded[5] = positions[b + 2];
  loaded[6] = positions[c];
  loaded[7] = positions[c + 1];
  loaded[8] = positions[c + 2];
  return loaded;
}
