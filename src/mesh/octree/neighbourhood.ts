// The triangles around a body, gathered once for all the queries of a move. Each keeps a plane that separates it from
// the body, so most are ruled out of a query by one dot product.
import { type Body, bodyAlloc, RADIUS } from '../../3d/collide/body.js';
import { separate, separateByFace, separationAlloc, setUnitNormal } from '../../3d/collide/separation.js';
import { type Corners, cornersAlloc } from '../../3d/corners.js';
import { closestPairAlloc, closestToSegment } from '../../3d/triangle-distance.js';
import { grow } from '../../core/grow.js';
import { beginBodyWalk, nearWalk, nextLeafInReach, skipOutOfReach } from './near-walk.js';
import { COUNT, FIRST, loadTriangle, type Octree } from './octree.js';
import { DONE } from './walk.js';

/** All triangles that a body could touch at an offset within `reach` of `centre`. The caller sets those and `body`. */
export interface Neighbourhood {
  readonly body: Body;
  readonly centre: Float64Array;
  reach: number;
  /** For each triangle: its {@link Corners} with a unit normal, then the slots below. */
  items: Float64Array;
  /** The offset after the last item. */
  end: number;
}

/** The unit normal of the separating plane. */
const AWAY = 12;
/** How far the body is clear of the triangle along that, with no offset. */
const CLEARANCE = 15;
/** The slot of an item for the triangle's index in the mesh. */
export const TRIANGLE = 16;
/** The length of an item. */
export const ITEM_SIZE = 17;

const corners = /* @__PURE__ */ cornersAlloc();
const closest = /* @__PURE__ */ closestPairAlloc();
const plane = /* @__PURE__ */ separationAlloc();

/** Makes an empty neighbourhood. */
export function neighbourhoodAlloc(): Neighbourhood {
  return {
    body: bodyAlloc(),
    centre: new Float64Array(3),
    reach: NaN,
    items: new Float64Array(64 * ITEM_SIZE),
    end: 0,
  };
}

/** Fills the neighbourhood from the tree, with the nearest triangle first, as that is the most likely to block. */
export function gather(caller: string, near: Neighbourhood, tree: Readonly<Octree>): void {
  const { nodes, triangles } = tree;
  const { body, centre } = near;
  const walk = nearWalk(),
    placed = walk.body;
  for (let axis = 0; axis < 3; axis++) {
    placed[axis] = body[axis] + centre[axis];
    placed[axis + 3] = body[axis + 3] + centre[axis];
  }
  const limit = (placed[RADIUS] = body[RADIUS] + near.reach);
  beginBodyWalk(caller, walk, tree);
  near.end = 0;
  let nearestSq = Infinity;
  for (let leaf; (leaf = nextLeafInReach(walk, tree)) !== DONE;) {
    const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
    for (let slot = nodes[leaf + FIRST]; (slot = skipOutOfReach(walk, tree, slot, end)) < end; slot++) {
      setUnitNormal(loadTriangle(corners, tree, slot));
      separateByFace(plane, corners, placed);
      if (plane.ahead > limit || plane.behind > limit) continue;
      closestToSegment(closest, corners, placed);
      if (closest.distanceSq > limit * limit) continue;

      let at = near.end;
      const items = (near.items = grow(near.items, (near.end += ITEM_SIZE)));
      if (closest.distanceSq < nearestSq) {
        nearestSq = closest.distanceSq;
        if (at > 0) for (let i = 0; i < ITEM_SIZE; i++) items[at + i] = items[i];
        at = 0;
      }
      plane.nx = closest.offsetX;
      plane.ny = closest.offsetY;
      plane.nz = closest.offsetZ;
      items[at + CLEARANCE] = separate(plane, corners, body) ? plane.ahead - body[RADIUS] : -Infinity;
      for (let i = 0; i < AWAY; i++) items[at + i] = corners[i];
      items[at + AWAY] = plane.nx;
      items[at + AWAY + 1] = plane.ny;
      items[at + AWAY + 2] = plane.nz;
      items[at + TRIANGLE] = triangles[slot];
    }
  }
}

/** A stretch of offsets, and how near to the body a triangle has to come on it. */
export interface Stretch {
  readonly from: Float64Array;
  readonly to: Float64Array;
  margin: number;
}

/** Whether the neighbourhood has every triangle that comes near the stretch. */
export function covers({ centre, reach }: Readonly<Neighbourhood>, { from, to, margin }: Readonly<Stretch>): boolean {
  let fromSq = 0,
    toSq = 0;
  for (let axis = 0; axis < 3; axis++) {
    fromSq += (from[axis] - centre[axis]) * (from[axis] - centre[axis]);
    toSq += (to[axis] - centre[axis]) * (to[axis] - centre[axis]);
  }
  return Math.sqrt(Math.max(fromSq, toSq)) + margin <= reach;
}

/** Loads the first triangle from item `start` on that may come near the stretch. Gives its item, or `near.end`. */
export function nextNear(
  out: Corners,
  near: Readonly<Neighbourhood>,
  stretch: Readonly<Stretch>,
  start: number,
): number {
  const { items, end } = near;
  const { from, to, margin } = stretch;
  for (let at = start; at < end; at += ITEM_SIZE) {
    const x = items[at + AWAY],
      y = items[at + AWAY + 1],
      z = items[at + AWAY + 2],
      least = margin - items[at + CLEARANCE];
    if (x * from[0] + y * from[1] + z * from[2] > least && x * to[0] + y * to[1] + z * to[2] > least) continue;
    for (let i = 0; i < AWAY; i++) out[i] = items[at + i];
    return at;
  }
  return end;
}
