// Walks the leaves along a ray. The slab test errs only toward a hit (Ize, "Robust BVH Ray Traversal"), so it never
// hides a triangle from the exact test.
import { cast } from '../../3d/triangle-ray.js';
import type { Octree } from './octree.js';
import { ABOVE_ROOT, beginWalk, DONE, type Walk } from './walk.js';

/**
 * Slot 0 is the largest `t` of interest, which a query may lower as it goes. Slots 1 to 3 widen every box on each
 * axis, and have the sign of the direction.
 */
export const rayReach = /* @__PURE__ */ new Float64Array(4);

/** Covers the rounding of the two sides of a comparison of slabs. */
const SLAB_SLACK = 1 + 2e-15;
/** Covers the error in the `t` of a triangle. */
const LIMIT_SLACK = 1 + 1e-8;
const inverse = /* @__PURE__ */ new Float64Array(3);

/** Starts a walk along the staged ray, up to `rayReach[0]`, with boxes as they are. */
export function beginRayWalk(tree: Readonly<Octree>): Walk {
  rayReach[1] = rayReach[2] = rayReach[3] = 0;
  inverse[0] = 1 / cast[3];
  inverse[1] = 1 / cast[4];
  inverse[2] = 1 / cast[5];
  const speed = Math.abs(cast[3]) + Math.abs(cast[4]) + Math.abs(cast[5]);
  const size = speed + Math.abs(cast[0]) + Math.abs(cast[1]) + Math.abs(cast[2]);
  return beginWalk(tree, speed > 0 && size < Infinity && rayReach[0] >= 0);
}

/** Gives the next leaf whose box the ray meets, or `DONE`. */
export function nextLeafOnRay(walk: Walk, tree: Readonly<Octree>): number {
  const { boxes, links } = tree;
  const { nodes, keys } = walk;
  const limit = rayReach[0] * LIMIT_SLACK;
  const inX = inverse[0],
    inY = inverse[1],
    inZ = inverse[2];
  const outX = inX * SLAB_SLACK,
    outY = inY * SLAB_SLACK,
    outZ = inZ * SLAB_SLACK;
  // Where in a box the side is by which the ray enters each slab, and the side by which it leaves.
  const entryX = 3 * +(inX < 0),
    entryY = 1 + 3 * +(inY < 0),
    entryZ = 2 + 3 * +(inZ < 0);
  const exitX = 3 - entryX,
    exitY = 5 - entryY,
    exitZ = 7 - entryZ;
  const padX = rayReach[1],
    padY = rayReach[2],
    padZ = rayReach[3];
  const frontX = cast[0] + padX,
    frontY = cast[1] + padY,
    frontZ = cast[2] + padZ;
  const backX = cast[0] - padX,
    backY = cast[1] - padY,
    backZ = cast[2] - padZ;

  let size = walk.size;
  while (size > 0) {
    if (keys[--size] > limit) continue;
    const node = nodes[size];
    let child = 0,
      end = 1;
    if (node !== ABOVE_ROOT) {
      const count = links[2 * node + 1];
      if (count > 0) {
        walk.size = size;
        return node;
      }
      child = links[2 * node];
      end = child - count;
    }
    for (const bottom = size; child < end; child++) {
      const at = 6 * child;
      const nearX = (boxes[at + entryX] - frontX) * inX,
        farX = (boxes[at + exitX] - backX) * outX;
      const nearY = (boxes[at + entryY] - frontY) * inY,
        farY = (boxes[at + exitY] - backY) * outY;
      const nearZ = (boxes[at + entryZ] - frontZ) * inZ,
        farZ = (boxes[at + exitZ] - backZ) * outZ;
      // One branch for all six. A ray that runs in a side of the box makes NaN, which rules nothing out.
      if (+(nearX > farY) | +(nearX > farZ) | +(nearY > farX) | +(nearY > farZ) | +(nearZ > farX) | +(nearZ > farY))
        continue;
      if (farX < 0 || farY < 0 || farZ < 0) continue;
      let near = nearX > 0 ? nearX : 0;
      if (nearY > near) near = nearY;
      if (nearZ > near) near = nearZ;
      if (near > limit) continue;
      let place = size++;
      for (; place > bottom && keys[place - 1] < near; place--) {
        keys[place] = keys[place - 1];
        nodes[place] = nodes[place - 1];
      }
      keys[place] = near;
      nodes[place] = child;
    }
  }
  walk.size = 0;
  return DONE;
}
