import { bodyFromCapsule, bodyFromSphere, RADIUS } from '../../3d/collide/body.js';
import {
  copyTouch,
  findContact,
  outranks,
  type Touch,
  touchAlloc,
  writeContact,
  writeSweep,
} from '../../3d/collide/contact.js';
import { sweepAtTriangle } from '../../3d/collide/sweep.js';
import { cornersAlloc } from '../../3d/corners.js';
import type { CapsuleIn, Contact3Out, SphereIn, Sweep3Out, Vec3In } from '../../3d/types.js';
import { beginBodyWalk, type NearWalk, nearWalk, nextLeafInReach, skipOutOfReach } from './near-walk.js';
import { COUNT, FIRST, loadTriangle, type Octree } from './octree.js';
import { beginSweepWalk, nextLeafOnRay, rayWalk } from './ray-walk.js';
import { DONE } from './walk.js';

const result = /* @__PURE__ */ touchAlloc();
const contact = /* @__PURE__ */ touchAlloc();
const corners = /* @__PURE__ */ cornersAlloc();
const shift = /* @__PURE__ */ new Float64Array(3);

/**
 * Finds the deepest contact of `sphere` with either side of the triangles. Touching counts, but lying inside a closed
 * mesh does not. A centre exactly on a triangle is pushed to its front.
 */
export function octreeCollideSphere(out: Contact3Out, tree: Readonly<Octree>, sphere: SphereIn): boolean {
  const walk = nearWalk();
  bodyFromSphere(walk.body, sphere);
  return findDeepest('octreeCollideSphere', result, walk, tree) && writeContact(out, result);
}

/**
 * As {@link octreeCollideSphere}, for a capsule. One whose axis passes through a triangle is pushed along the normal
 * of that, the shorter way that brings all of it clear.
 */
export function octreeCollideCapsule(out: Contact3Out, tree: Readonly<Octree>, capsule: CapsuleIn): boolean {
  const walk = nearWalk();
  bodyFromCapsule(walk.body, capsule);
  return findDeepest('octreeCollideCapsule', result, walk, tree) && writeContact(out, result);
}

/**
 * Finds the first touch of `sphere` as it moves by `move`, however thin the obstacle or long the move.
 * If it touches at the start, the fraction is 0 and the rest is its deepest contact, whichever way it moves.
 */
export function octreeSweepSphere(out: Sweep3Out, tree: Readonly<Octree>, sphere: SphereIn, move: Vec3In): boolean {
  const walk = nearWalk();
  bodyFromSphere(walk.body, sphere);
  return findFirstTouch('octreeSweepSphere', result, walk, tree, move) && writeSweep(out, result);
}

/** As {@link octreeSweepSphere}, for a capsule that moves without turning. */
export function octreeSweepCapsule(out: Sweep3Out, tree: Readonly<Octree>, capsule: CapsuleIn, move: Vec3In): boolean {
  const walk = nearWalk();
  bodyFromCapsule(walk.body, capsule);
  return findFirstTouch('octreeSweepCapsule', result, walk, tree, move) && writeSweep(out, result);
}

function findDeepest(caller: string, best: Touch, walk: NearWalk, tree: Readonly<Octree>): boolean {
  const { nodes, triangles } = tree;
  const { body } = walk;
  beginBodyWalk(caller, walk, tree);
  let found = false;
  for (let leaf; (leaf = nextLeafInReach(walk, tree)) !== DONE;) {
    const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
    for (let slot = nodes[leaf + FIRST]; (slot = skipOutOfReach(walk, tree, slot, end)) < end; slot++) {
      findContact(contact, loadTriangle(corners, tree, slot), body);
      contact.triangle = triangles[slot];
      if (!(contact.depth >= 0) || (found && !outranks(contact, best))) continue;
      copyTouch(best, contact);
      found = true;
      // A triangle that is a little further off may still round to the same depth.
      walk.reach = Math.max(0, body[RADIUS] - contact.depth) + Number.EPSILON * body[RADIUS];
    }
  }
  return found;
}

function findFirstTouch(caller: string, best: Touch, around: NearWalk, tree: Readonly<Octree>, move: Vec3In): boolean {
  const { body } = around;
  for (let axis = 0; axis < 3; axis++) shift[axis] = move[axis];
  if (!(body[RADIUS] >= 0 && Math.abs(shift[0]) + Math.abs(shift[1]) + Math.abs(shift[2]) < Infinity)) return false;
  if (findDeepest(caller, best, around, tree)) {
    best.fraction = 0;
    return true;
  }
  const { nodes, triangles } = tree;
  const walk = rayWalk();
  beginSweepWalk(caller, walk, tree, body, shift);
  let found = false;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    for (let slot = nodes[leaf + FIRST], end = slot + nodes[leaf + COUNT]; slot < end; slot++) {
      contact.fraction = walk.reach;
      contact.triangle = triangles[slot];
      if (!sweepAtTriangle(contact, loadTriangle(corners, tree, slot), body, shift)) continue;
      if (found && contact.fraction === best.fraction && !outranks(contact, best)) continue;
      copyTouch(best, contact);
      found = true;
      walk.reach = contact.fraction;
    }
  }
  return found;
}
