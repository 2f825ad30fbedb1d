// The octree is an eight-wide bounding volume hierarchy (BVH) over triangles in Morton order: a linear BVH (Lauterbach
// and others, 2009) with quantised boxes. Its cells only sort the triangles, and the boxes of siblings may overlap.
//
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
import type { Corners } from '../../3d/corners.js';
import type { Box3Out } from '../../3d/types.js';
import { transferred } from '../../core/grow.js';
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

/** The word of a node for the high corner of its box. The low corner comes first. */
export const HIGH = 1;
/** The word of a node for its first slot or child. */
export const FIRST = 2;
/** The word of a node for its number of triangles, or what a branch has in its place. */
export const COUNT = 3;
/** The slot of a grid for its step. Its origin comes first. */
export const STEP = 3;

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
  requireTree('octreeBounds', tree);
  return tree.triangleCount > 0 ? box3Copy(out, tree.bounds) : box3Empty(out);
}

/** Throws a TypeError in the name of `caller` if any of the tree's buffers has been transferred. */
export function requireTree(caller: string, tree: Readonly<Octree>): void {
  const { positions, corners, triangles, nodes, grids, bounds } = tree;
  const isWhole =
    positions.length && corners.length && triangles.length && nodes.length && grids.length && bounds.length;
  if (!isWhole && tree.triangleCount > 0) throw transferred(caller, 'tree');
}

/** Sets the corners to those of the triangle in `slot`. */
export function loadTriangle(out: Corners, tree: Readonly<Octree>, slot: number): Corners {
  const { positions, corners } = tree;
  const a = corners[3 * slot],
    b = corners[3 * slot + 1],
    c = corners[3 * slot + 2];
  out[0] = positions[a];
  out[1] = positions[a + 1];
  out[2] = positions[a + 2];
  out[3] = positions[b];
  out[4] = positions[b + 1];
  out[5] = positions[b + 2];
  out[6] = positions[c];
  out[7] = positions[c + 1];
  out[8] = positions[c + 2];
  return out;
}
