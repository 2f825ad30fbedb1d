// Walks the leaves along a ray. The slab test errs only toward a hit, so it never hides a triangle from the exact test.
import { cast } from '../../3d/triangle-ray.js';
import type { Octree } from './octree.js';
import { beginWalk, DONE, nearestOnTop, type Walk } from './walk.js';

/** Slot 0 is the largest `t` of interest, which a query may lower as it goes. */
export const rayReach = /* @__PURE__ */ new Float64Array(1);

/** Covers the rounding of the two sides of a comparison of slabs. */
const SLAB_SLACK = 1 - 4e-15;
/** Covers the error in the `t` of a triangle. */
const LIMIT_SLACK = 1 + 1e-8;
/** Stands for zero in a direction. It keeps slabs finite, and turns the ray by far less than the margin of a box. */
const LEAST_SLOPE = 1e-150;

const inverse = /* @__PURE__ */ new Float64Array(3);
/** The leading and the trailing corner of what moves along the ray. Both are its origin unless it is widened. */
const ends = /* @__PURE__ */ new Float64Array(6);
/** The bits of a box corner on the axes along which the ray runs backward. */
const backward = /* @__PURE__ */ new Int32Array(1);

/** Starts a walk along the staged ray, up to `rayReach[0]`. */
export function beginRayWalk(tree: Readonly<Octree>): Walk {
  const speed = Math.abs(cast[3]) + Math.abs(cast[4]) + Math.abs(cast[5]);
  const size = speed + Math.abs(cast[0]) + Math.abs(cast[1]) + Math.abs(cast[2]);
  let bits = 0;
  for (let axis = 0; axis < 3; axis++) {
    const isBackward = +(cast[axis + 3] < 0);
    inverse[axis] = (1 - 2 * isBackward) / (Math.abs(cast[axis + 3]) + LEAST_SLOPE * speed);
    bits |= (1023 * isBackward) << (10 * axis);
    ends[axis] = ends[axis + 3] = cast[axis];
  }
  backward[0] = bits;
  return beginWalk(tree, speed > 0 && size < Infinity && rayReach[0] >= 0);
}

/** Makes the walk just begun follow all of `box` as it moves in the ray's direction. */
export function widenRay(box: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    const lead = inverse[axis] < 0 ? 0 : 3;
    ends[axis] = box[axis + lead];
    ends[axis + 3] = box[axis + 3 - lead];
  }
}

/** Gives the next leaf whose box the ray may meet, or `DONE`. */
export function nextLeafOnRay(walk: Walk, tree: Readonly<Octree>): number {
  const { nodes, grids } = tree;
  const { stack, keys } = walk;
  const limit = rayReach[0] * LIMIT_SLACK,
    flip = backward[0];
  let size = walk.size;
  while (size > 0) {
    if (keys[--size] > limit) continue;
    const node = stack[size],
      link = ~nodes[node + 3];
    if (link < 0) {
      walk.size = size;
      return node;
    }

    // On each axis, the ray is at line `i` of the grid when `t` is `i × rate + start`.
    const grid = (link >> 3) << 2;
    const x = grids[grid],
      y = grids[grid + 1],
      z = grids[grid + 2],
      step = grids[grid + 3];
    const rateX = step * inverse[0],
      rateY = step * inverse[1],
      rateZ = step * inverse[2];
    const earlyX = (x - ends[0]) * inverse[0],
      earlyY = (y - ends[1]) * inverse[1],
      earlyZ = (z - ends[2]) * inverse[2];
    const lateX = (x - ends[3]) * inverse[0],
      lateY = (y - ends[4]) * inverse[1],
      lateZ = (z - ends[5]) * inverse[2];

    // Which boxes a ray meets cannot be predicted, so this loop has no branch. NaN rules nothing out.
    const bottom = size;
    for (let child = nodes[node + 2], last = child + 4 * (link & 7); child <= last; child += 4) {
      const low = nodes[child],
        high = nodes[child + 1];
      const swap = (low ^ high) & flip;
      const entry = low ^ swap,
        exit = high ^ swap;
      const near = largestOrZero(
        (entry & 1023) * rateX + earlyX,
        ((entry >> 10) & 1023) * rateY + earlyY,
        (entry >> 20) * rateZ + earlyZ,
      );
      const isMissed =
        +(near > (exit & 1023) * rateX + lateX) |
        +(near > ((exit >> 10) & 1023) * rateY + lateY) |
        +(near > (exit >> 20) * rateZ + lateZ) |
        +(near > limit);
      keys[size] = near;
      stack[size] = child;
      size += 1 - isMissed;
    }
    nearestOnTop(stack, keys, bottom, size);
  }
  walk.size = 0;
  return DONE;
}

/** Just under `Math.max(a, b, c, 0)`, with no branch: `p + q + |p - q|` is twice the larger of the two. */
function largestOrZero(a: number, b: number, c: number): number {
  const twiceA = a + Math.abs(a),
    twiceB = b + Math.abs(b),
    twiceC = c + Math.abs(c);
  const ab = twiceA + twiceB + Math.abs(twiceA - twiceB),
    cc = twiceC + twiceC;
  return (ab + cc + Math.abs(ab - cc)) * (SLAB_SLACK / 8);
}
