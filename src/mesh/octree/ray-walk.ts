// Walks the leaves along a ray. The slab test errs only toward a hit, so it never hides a triangle from the exact test.
import { type Body, RADIUS } from '../../3d/collide/body.js';
import { DIRECTION, type RayCast, rayCastAlloc } from '../../3d/intersect/ray-triangle.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { COUNT, FIRST, HIGH, type Octree, STEP } from './octree.js';
import { beginWalk, DONE, nearestOnTop, STACK_SIZE, type Walk } from './walk.js';

/** A walk along a ray. The query sets `cast` and `reach` before it begins. */
export interface RayWalk extends Walk {
  readonly cast: RayCast;
  /** The largest `t` of interest, which a query may lower as it goes. */
  reach: number;
  /** One over each component of the direction. */
  inverseX: number;
  inverseY: number;
  inverseZ: number;
  /** The leading and the trailing corner of what moves along the ray. For a plain ray both are its origin. */
  readonly ends: Float64Array;
  /** The bits of a box corner on the axes along which the ray runs backward. */
  backward: number;
}

/** Covers the rounding of the two sides of a comparison of slabs. */
const SLAB_SLACK = 1 - 4e-15;
/** Covers the error in the `t` of a triangle. */
const LIMIT_SLACK = 1 + 1e-8;
/** Covers the rounding of the box around a body. */
const BODY_SLACK = 1e-14;
/** Stands for zero in a direction. It keeps slabs finite, and turns the ray by far less than the margin of a box. */
const LEAST_SLOPE = 1e-150;

const shared: Scratch<RayWalk> = { value: undefined };

function makeRayWalk(): RayWalk {
  return {
    stack: new Int32Array(STACK_SIZE),
    keys: new Float64Array(STACK_SIZE),
    size: 0,
    cast: rayCastAlloc(),
    reach: NaN,
    inverseX: NaN,
    inverseY: NaN,
    inverseZ: NaN,
    ends: new Float64Array(6),
    backward: 0,
  };
}

/** The working memory for one walk at a time. */
export function rayWalk(): RayWalk {
  return scratchRecord(shared, makeRayWalk);
}

/** Starts a walk along its ray. */
export function beginRayWalk(caller: string, walk: RayWalk, tree: Readonly<Octree>): void {
  const { cast, ends } = walk;
  const dx = cast[DIRECTION],
    dy = cast[DIRECTION + 1],
    dz = cast[DIRECTION + 2];
  const speed = Math.abs(dx) + Math.abs(dy) + Math.abs(dz),
    least = LEAST_SLOPE * speed;
  const size = speed + Math.abs(cast[0]) + Math.abs(cast[1]) + Math.abs(cast[2]);
  const backX = +(dx < 0),
    backY = +(dy < 0),
    backZ = +(dz < 0);
  walk.inverseX = (1 - 2 * backX) / (Math.abs(dx) + least);
  walk.inverseY = (1 - 2 * backY) / (Math.abs(dy) + least);
  walk.inverseZ = (1 - 2 * backZ) / (Math.abs(dz) + least);
  walk.backward = 1023 * (backX | (backY << 10) | (backZ << 20));
  for (let axis = 0; axis < 3; axis++) ends[axis] = ends[axis + 3] = cast[axis];
  beginWalk(caller, walk, tree, speed > 0 && size < Infinity && walk.reach >= 0);
}

/** Starts a walk over the leaves that the box around a body meets as it moves. `t` is the fraction of the move. */
export function beginSweepWalk(
  caller: string,
  walk: RayWalk,
  tree: Readonly<Octree>,
  body: Body,
  move: Float64Array,
): void {
  const { cast, ends } = walk;
  for (let axis = 0; axis < 3; axis++) {
    cast[axis] = body[axis];
    cast[DIRECTION + axis] = move[axis];
  }
  walk.reach = 1;
  beginRayWalk(caller, walk, tree);
  for (let axis = 0; axis < 3; axis++) {
    const min = Math.min(body[axis], body[axis + 3]) - body[RADIUS],
      max = Math.max(body[axis], body[axis + 3]) + body[RADIUS];
    const slack = BODY_SLACK * (Math.abs(min) + Math.abs(max) + Math.abs(move[axis])),
      lead = move[axis] < 0 ? 3 : 0;
    ends[axis + lead] = max + slack;
    ends[axis + 3 - lead] = min - slack;
  }
}

/** Gives the next leaf whose box the ray may meet, or `DONE`. */
export function nextLeafOnRay(walk: RayWalk, tree: Readonly<Octree>): number {
  const { nodes, grids } = tree;
  const { stack, keys, ends, inverseX, inverseY, inverseZ } = walk;
  const limit = walk.reach * LIMIT_SLACK,
    flip = walk.backward;
  let size = walk.size;
  while (size > 0) {
    if (keys[--size] > limit) continue;
    const node = stack[size],
      link = ~nodes[node + COUNT];
    if (link < 0) {
      walk.size = size;
      return node;
    }

    // On each axis, the ray is at line `i` of the grid when `t` is `i × rate + start`.
    const grid = (link >> 3) << 2;
    const x = grids[grid],
      y = grids[grid + 1],
      z = grids[grid + 2],
      step = grids[grid + STEP];
    const rateX = step * inverseX,
      rateY = step * inverseY,
      rateZ = step * inverseZ;
    const earlyX = (x - ends[0]) * inverseX,
      earlyY = (y - ends[1]) * inverseY,
      earlyZ = (z - ends[2]) * inverseZ;
    const lateX = (x - ends[3]) * inverseX,
      lateY = (y - ends[4]) * inverseY,
      lateZ = (z - ends[5]) * inverseZ;

    // Which boxes a ray meets cannot be predicted, so this loop has no branch. NaN rules nothing out.
    const bottom = size;
    for (let child = nodes[node + FIRST], last = child + 4 * (link & 7); child <= last; child += 4) {
      const low = nodes[child],
        high = nodes[child + HIGH];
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
