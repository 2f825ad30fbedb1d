// Walks the leaves within a distance of a box, or of the axis of the staged body. Bounds err only toward "near".
import type { Box3In } from '../../3d/types.js';
import { body } from '../collide/contact.js';
import type { Octree } from './octree.js';
import { ABOVE_ROOT, beginWalk, DONE, type Walk } from './walk.js';

/** Slot 0 is the largest distance of interest, which a query may lower as it goes. Slot 1 is added for rounding. */
export const nearReach = /* @__PURE__ */ new Float64Array(2);

/** The box that is sought, or the one around the axis. */
const core = /* @__PURE__ */ new Float64Array(6);
/** The axis from start to end, then the inverse of its squared length, or 0 if there is no axis. */
const axis = /* @__PURE__ */ new Float64Array(4);

/** Starts a walk over the leaves that meet `box`. */
export function beginBoxWalk(tree: Readonly<Octree>, box: Box3In): Walk {
  // An infinite side would make NaN of the distances.
  for (let i = 0; i < 6; i++) core[i] = Math.max(-1e300, Math.min(1e300, box[i]));
  axis[3] = nearReach[0] = nearReach[1] = 0;
  return beginWalk(tree, box[0] <= box[3] && box[1] <= box[4] && box[2] <= box[5]);
}

/** Starts a walk over the leaves within the radius of the staged body. */
export function beginBodyWalk(tree: Readonly<Octree>): Walk {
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
    if (tree.nodeCount > 0) size += tree.boxes[i + 3] - tree.boxes[i];
  }
  axis[3] = lengthSq > 0 ? 1 / lengthSq : 0;
  nearReach[0] = body[6];
  // Right beside the axis the direction away from it has only half its digits.
  nearReach[1] = 1e-14 * size + 1e-7 * Math.sqrt(lengthSq);
  return beginWalk(tree, size < Infinity && body[6] >= 0);
}

/** Gives the next leaf whose box may be within reach, or `DONE`. */
export function nextLeafInReach(walk: Walk, tree: Readonly<Octree>): number {
  const { boxes, links } = tree;
  const { nodes, keys } = walk;
  const reach = nearReach[0] + nearReach[1],
    limit = reach * reach;
  const minX = core[0],
    minY = core[1],
    minZ = core[2],
    maxX = core[3],
    maxY = core[4],
    maxZ = core[5];
  const hasAxis = axis[3] > 0;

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
      const aboveX = boxes[at] - maxX,
        aboveY = boxes[at + 1] - maxY,
        aboveZ = boxes[at + 2] - maxZ;
      const belowX = minX - boxes[at + 3],
        belowY = minY - boxes[at + 4],
        belowZ = minZ - boxes[at + 5];
      // x + |x| is twice max(x, 0), exactly and without a branch.
      const gapX = aboveX + Math.abs(aboveX) + (belowX + Math.abs(belowX));
      const gapY = aboveY + Math.abs(aboveY) + (belowY + Math.abs(belowY));
      const gapZ = aboveZ + Math.abs(aboveZ) + (belowZ + Math.abs(belowZ));
      let key = (gapX * gapX + gapY * gapY + gapZ * gapZ) / 4;
      if (key > limit) continue;
      if (hasAxis) {
        boundFromAxis(boxes, at);
        if (axisBound[0] > limit) continue;
        // Negative where the axis may pass through the box, so that the one it is most central to comes first.
        if (axisBound[0] > key || key === 0) key = axisBound[0];
      }
      let slot = size++;
      for (; slot > bottom && keys[slot - 1] < key; slot--) {
        keys[slot] = keys[slot - 1];
        nodes[slot] = nodes[slot - 1];
      }
      keys[slot] = key;
      nodes[slot] = child;
    }
  }
  walk.size = 0;
  return DONE;
}

const axisBound = /* @__PURE__ */ new Float64Array(1);

/** Bounds the squared distance from the axis to a box, by the gap along the shortest line to the box's centre. */
function boundFromAxis(boxes: Float64Array, at: number): void {
  const halfX = (boxes[at + 3] - boxes[at]) / 2,
    halfY = (boxes[at + 4] - boxes[at + 1]) / 2,
    halfZ = (boxes[at + 5] - boxes[at + 2]) / 2;
  const x = boxes[at] - body[0] + halfX,
    y = boxes[at + 1] - body[1] + halfY,
    z = boxes[at + 2] - body[2] + halfZ;
  const along = (x * axis[0] + y * axis[1] + z * axis[2]) * axis[3];
  const t = (Math.abs(along) - Math.abs(along - 1) + 1) / 2;
  const awayX = x - t * axis[0],
    awayY = y - t * axis[1],
    awayZ = z - t * axis[2];
  const awaySq = awayX * awayX + awayY * awayY + awayZ * awayZ;
  const gap = awaySq - Math.abs(awayX) * halfX - Math.abs(awayY) * halfY - Math.abs(awayZ) * halfZ;
  axisBound[0] = awaySq > 0 ? (gap * Math.abs(gap)) / awaySq : 0;
}

/** Whether a triangle may be within reach of the body's axis: a cheap test by the gap along the line to its centre. */
export function mayBeInReach(corners: Float64Array, at: number): boolean {
  const ax = corners[at] - body[0],
    ay = corners[at + 1] - body[1],
    az = corners[at + 2] - body[2];
  const bx = corners[at + 3] - body[0],
    by = corners[at + 4] - body[1],
    bz = corners[at + 5] - body[2];
  const cx = corners[at + 6] - body[0],
    cy = corners[at + 7] - body[1],
    cz = corners[at + 8] - body[2];
  const x = (ax + bx + cx) * (1 / 3),
    y = (ay + by + cy) * (1 / 3),
    z = (az + bz + cz) * (1 / 3);
  const along = (x * axis[0] + y * axis[1] + z * axis[2]) * axis[3];
  const t = (Math.abs(along) - Math.abs(along - 1) + 1) / 2;
  const awayX = x - t * axis[0],
    awayY = y - t * axis[1],
    awayZ = z - t * axis[2];
  const end = awayX * axis[0] + awayY * axis[1] + awayZ * axis[2];
  const edge =
    (end + Math.abs(end)) / 2 +
    (nearReach[0] + nearReach[1]) * Math.sqrt(awayX * awayX + awayY * awayY + awayZ * awayZ);
  const beyondA = +(ax * awayX + ay * awayY + az * awayZ > edge),
    beyondB = +(bx * awayX + by * awayY + bz * awayZ > edge),
    beyondC = +(cx * awayX + cy * awayY + cz * awayZ > edge);
  return (beyondA & beyondB & beyondC) === 0;
}
