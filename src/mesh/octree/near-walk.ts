// Walks the leaves within a distance of a box, or of the axis of a body. Bounds err only toward "near".
import { type Body, bodyAlloc, RADIUS } from '../../3d/collide/body.js';
import type { Box3In } from '../../3d/types.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { COUNT, FIRST, HIGH, type Octree, STEP } from './octree.js';
import { beginWalk, DONE, nearestOnTop, STACK_SIZE, type Walk } from './walk.js';

/** A walk around a box or a body. */
export interface NearWalk extends Walk {
  /** The largest distance of interest, which a query may lower as it goes. */
  reach: number;
  /** What is added to the reach for rounding. */
  margin: number;
  /** The body that is sought. The query sets it before the walk begins. */
  readonly body: Body;
  /** The box that is sought, or the one around the body's axis. */
  readonly core: Float64Array;
  /** The body's axis from start to end. */
  readonly axis: Float64Array;
  /** The inverse of the axis's squared length, or 0 if there is no axis. */
  axisScale: number;
}

const ROUNDING_BOUND = 1e-14;

const shared: Scratch<NearWalk> = { value: undefined };

function makeNearWalk(): NearWalk {
  return {
    stack: new Int32Array(STACK_SIZE),
    keys: new Float64Array(STACK_SIZE),
    size: 0,
    reach: NaN,
    margin: NaN,
    body: bodyAlloc(),
    core: new Float64Array(6),
    axis: new Float64Array(3),
    axisScale: NaN,
  };
}

/** The working memory for one walk at a time. */
export function nearWalk(): NearWalk {
  return scratchRecord(shared, makeNearWalk);
}

/** Starts a walk over the leaves that meet `box`. */
export function beginBoxWalk(caller: string, walk: NearWalk, tree: Readonly<Octree>, box: Box3In): void {
  // An infinite side would make NaN of the distances.
  for (let i = 0; i < 6; i++) walk.core[i] = Math.max(-1e300, Math.min(1e300, box[i]));
  walk.axisScale = walk.reach = walk.margin = 0;
  beginWalk(caller, walk, tree, box[0] <= box[3] && box[1] <= box[4] && box[2] <= box[5]);
}

/** Starts a walk over the leaves within the radius of its body. */
export function beginBodyWalk(caller: string, walk: NearWalk, tree: Readonly<Octree>): void {
  const { body, core, axis } = walk;
  let size = 0,
    lengthSq = 0;
  for (let i = 0; i < 3; i++) {
    const start = body[i],
      end = body[i + 3];
    core[i] = start < end ? start : end;
    core[i + 3] = start < end ? end : start;
    axis[i] = end - start;
    lengthSq += axis[i] * axis[i];
    size += Math.abs(start) + Math.abs(end);
  }
  walk.axisScale = lengthSq > 0 ? 1 / lengthSq : 0;
  walk.reach = body[RADIUS];
  // Right beside the axis the direction away from it has only half its digits.
  walk.margin = ROUNDING_BOUND * size + 1e-7 * Math.sqrt(lengthSq);
  beginWalk(caller, walk, tree, size < Infinity && body[RADIUS] >= 0);
}

/** Gives the next leaf whose box may be within reach, or `DONE`. */
export function nextLeafInReach(walk: NearWalk, tree: Readonly<Octree>): number {
  const { nodes, grids } = tree;
  const { stack, keys, core } = walk;
  const reach = walk.reach * (1 + ROUNDING_BOUND) + walk.margin,
    limit = reach * reach;
  let size = walk.size;
  while (size > 0) {
    if (keys[--size] > limit) continue;
    const node = stack[size],
      link = ~nodes[node + COUNT];
    if (link < 0) {
      walk.size = size;
      return node;
    }

    const grid = (link >> 3) << 2,
      step = grids[grid + STEP];
    const minX = core[0] - grids[grid],
      minY = core[1] - grids[grid + 1],
      minZ = core[2] - grids[grid + 2];
    const maxX = core[3] - grids[grid],
      maxY = core[4] - grids[grid + 1],
      maxZ = core[5] - grids[grid + 2];
    const bottom = size;
    for (let child = nodes[node + FIRST], last = child + 4 * (link & 7); child <= last; child += 4) {
      const low = nodes[child],
        high = nodes[child + HIGH];
      const aboveX = (low & 1023) * step - maxX,
        aboveY = ((low >> 10) & 1023) * step - maxY,
        aboveZ = (low >> 20) * step - maxZ;
      const belowX = minX - (high & 1023) * step,
        belowY = minY - ((high >> 10) & 1023) * step,
        belowZ = minZ - (high >> 20) * step;
      // x + |x| is twice max(x, 0), exactly and without a branch.
      const gapX = aboveX + Math.abs(aboveX) + (belowX + Math.abs(belowX));
      const gapY = aboveY + Math.abs(aboveY) + (belowY + Math.abs(belowY));
      const gapZ = aboveZ + Math.abs(aboveZ) + (belowZ + Math.abs(belowZ));
      const key = (gapX * gapX + gapY * gapY + gapZ * gapZ) / 4;
      keys[size] = key;
      stack[size] = child;
      size += 1 - +(key > limit);
    }
    if (walk.axisScale > 0) for (let place = bottom; place < size; place++) boundFromAxis(walk, place, tree, grid);
    nearestOnTop(stack, keys, bottom, size);
  }
  walk.size = 0;
  return DONE;
}

/** Raises the key at a place of the stack to the gap along the shortest line from the axis to the centre of its box. */
function boundFromAxis(walk: NearWalk, place: number, tree: Readonly<Octree>, grid: number): void {
  const { nodes, grids } = tree;
  const { stack, keys, body, axis } = walk;
  const low = nodes[stack[place]],
    extent = nodes[stack[place] + HIGH] - low,
    step = grids[grid + STEP];
  const halfX = ((extent & 1023) * step) / 2,
    halfY = (((extent >> 10) & 1023) * step) / 2,
    halfZ = ((extent >> 20) * step) / 2;
  const x = grids[grid] - body[0] + (low & 1023) * step + halfX,
    y = grids[grid + 1] - body[1] + ((low >> 10) & 1023) * step + halfY,
    z = grids[grid + 2] - body[2] + (low >> 20) * step + halfZ;
  const along = (x * axis[0] + y * axis[1] + z * axis[2]) * walk.axisScale;
  const t = (Math.abs(along) - Math.abs(along - 1) + 1) / 2;
  const awayX = x - t * axis[0],
    awayY = y - t * axis[1],
    awayZ = z - t * axis[2];
  const awaySq = awayX * awayX + awayY * awayY + awayZ * awayZ;
  const gap = awaySq - Math.abs(awayX) * halfX - Math.abs(awayY) * halfY - Math.abs(awayZ) * halfZ;
  // Negative where the axis may pass through the box, so that the one it is most central to comes first.
  const bound = awaySq > 0 ? (gap * Math.abs(gap)) / awaySq : 0;
  if (bound > keys[place] || keys[place] === 0) keys[place] = bound;
}

/**
 * The first slot from `start` on whose triangle may be within reach of the body's axis, or `end`. It is a cheap test,
 * by the gap along the shortest line from the axis to the triangle's centre.
 */
export function skipOutOfReach(walk: NearWalk, tree: Readonly<Octree>, start: number, end: number): number {
  const { positions, corners } = tree;
  const { body, axis } = walk;
  const x = body[0],
    y = body[1],
    z = body[2];
  const reach = walk.reach * (1 + ROUNDING_BOUND) + walk.margin,
    hasAxis = walk.axisScale > 0;
  for (let slot = start; slot < end; slot++) {
    const a = corners[3 * slot],
      b = corners[3 * slot + 1],
      c = corners[3 * slot + 2];
    const ax = positions[a] - x,
      ay = positions[a + 1] - y,
      az = positions[a + 2] - z;
    const bx = positions[b] - x,
      by = positions[b + 1] - y,
      bz = positions[b + 2] - z;
    const cx = positions[c] - x,
      cy = positions[c + 1] - y,
      cz = positions[c + 2] - z;

    // Three times the way to the centre, as only its direction matters.
    let awayX = ax + bx + cx,
      awayY = ay + by + cy,
      awayZ = az + bz + cz,
      axisEnd = 0;
    if (hasAxis) {
      const along = (awayX * axis[0] + awayY * axis[1] + awayZ * axis[2]) * walk.axisScale;
      const t = (Math.abs(along) - Math.abs(along - 3) + 3) / 2;
      awayX -= t * axis[0];
      awayY -= t * axis[1];
      awayZ -= t * axis[2];
      const lead = awayX * axis[0] + awayY * axis[1] + awayZ * axis[2];
      axisEnd = (lead + Math.abs(lead)) / 2;
    }
    const size = Math.abs(ax) + Math.abs(ay) + Math.abs(az) + Math.abs(bx - cx) + Math.abs(by - cy) + Math.abs(bz - cz);
    const edge = axisEnd + (reach + ROUNDING_BOUND * size) * Math.sqrt(awayX * awayX + awayY * awayY + awayZ * awayZ);
    const beyondA = +(ax * awayX + ay * awayY + az * awayZ > edge),
      beyondB = +(bx * awayX + by * awayY + bz * awayZ > edge),
      beyondC = +(cx * awayX + cy * awayY + cz * awayZ > edge);
    if ((beyondA & beyondB & beyondC) === 0) return slot;
  }
  return end;
}
