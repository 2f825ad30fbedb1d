import { cast } from '../../3d/triangle-ray.js';
import type { CapsuleIn, Contact3Out, SphereIn, Sweep3Out, Vec3In } from '../../3d/types.js';
import { body, contact, findContact, stageCapsule, stageSphere } from '../collide/contact.js';
import { sweep, sweepAtTriangle } from '../collide/sweep.js';
import { beginBodyWalk, mayBeInReach, nearReach, nextLeafInReach } from './near-walk.js';
import type { Octree } from './octree.js';
import { beginRayWalk, nextLeafOnRay, rayReach } from './ray-walk.js';
import { DONE, type Walk } from './walk.js';

/** The best contact so far, as a `Contact3`. */
const best = /* @__PURE__ */ new Float64Array(8);

/**
 * Finds the deepest contact of `sphere` with either side of the triangles. Touching counts, but lying inside a closed
 * mesh does not. A centre exactly on a triangle is pushed to its front.
 */
export function octreeCollideSphere(out: Contact3Out, tree: Readonly<Octree>, sphere: SphereIn): boolean {
  stageSphere(sphere);
  return findDeepest(tree) && writeBest(out);
}

/**
 * As {@link octreeCollideSphere}, for a capsule. One whose axis passes through a triangle is pushed along the normal
 * of that, the shorter way that brings all of it clear.
 */
export function octreeCollideCapsule(out: Contact3Out, tree: Readonly<Octree>, capsule: CapsuleIn): boolean {
  stageCapsule(capsule);
  return findDeepest(tree) && writeBest(out);
}

/**
 * Finds the first touch of `sphere` as it moves by `move`, however thin the obstacle or long the move.
 * If it touches at the start, the fraction is 0 and the rest is its deepest contact, whichever way it moves.
 */
export function octreeSweepSphere(out: Sweep3Out, tree: Readonly<Octree>, sphere: SphereIn, move: Vec3In): boolean {
  stageSphere(sphere);
  return findFirstTouch(tree, move) && writeBest(out);
}

/** As {@link octreeSweepSphere}, for a capsule that moves without turning. */
export function octreeSweepCapsule(out: Sweep3Out, tree: Readonly<Octree>, capsule: CapsuleIn, move: Vec3In): boolean {
  stageCapsule(capsule);
  return findFirstTouch(tree, move) && writeBest(out);
}

function writeBest(out: Contact3Out | Sweep3Out): true {
  for (let i = 0; i < 8; i++) out[i] = best[i];
  return true;
}

function findDeepest(tree: Readonly<Octree>): boolean {
  const { corners, links, triangles } = tree;
  const walk = beginBodyWalk(tree);
  let found = false;
  for (let leaf; (leaf = nextLeafInReach(walk, tree)) !== DONE;) {
    for (let slot = links[2 * leaf], end = slot + links[2 * leaf + 1]; slot < end; slot++) {
      if (!mayBeInReach(corners, 9 * slot)) continue;
      findContact(corners, 9 * slot, body);
      if (!(contact[3] >= 0) || (found && !outranksBest())) continue;
      keepContact(triangles[slot]);
      found = true;
      nearReach[0] = Math.max(0, body[6] - contact[3]);
    }
  }
  return found;
}

/** Deeper wins. Ties go by the normal and then the point, so that the order of the triangles does not matter. */
function outranksBest(): boolean {
  if (contact[3] !== best[3]) return contact[3] > best[3];
  for (let i = 0; i < 7; i++) if (contact[i] !== best[i]) return contact[i] > best[i];
  return false;
}

function keepContact(triangle: number): void {
  for (let i = 0; i < 7; i++) best[i] = contact[i];
  best[7] = triangle;
}

function findFirstTouch(tree: Readonly<Octree>, move: Vec3In): boolean {
  if (!(body[6] >= 0 && Math.abs(move[0]) + Math.abs(move[1]) + Math.abs(move[2]) < Infinity)) return false;
  if (findDeepest(tree)) {
    best[3] = 0;
    return true;
  }
  const { corners, links, triangles } = tree;
  const walk = beginSweepWalk(tree, move);
  let found = false;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    for (let slot = links[2 * leaf], end = slot + links[2 * leaf + 1]; slot < end; slot++) {
      if (!sweepAtTriangle(corners, 9 * slot) || (found && sweep[4] === sweep[3] && !outranksBest())) continue;
      keepContact(triangles[slot]);
      found = true;
      rayReach[0] = sweep[3] = sweep[4];
    }
  }
  best[3] = sweep[3];
  return found;
}

/** The body's box meets a node where the path of its centre meets that node widened by the box. */
function beginSweepWalk(tree: Readonly<Octree>, move: Vec3In): Walk {
  for (let axis = 0; axis < 3; axis++) {
    cast[axis] = (body[axis] + body[axis + 3]) / 2;
    cast[axis + 3] = sweep[axis] = move[axis];
  }
  rayReach[0] = sweep[3] = 1;
  const walk = beginRayWalk(tree);
  for (let axis = 0; axis < 3; axis++) {
    const half = Math.abs(body[axis + 3] - body[axis]) / 2 + body[6];
    const pad = half + 1e-14 * (half + Math.abs(cast[axis]) + Math.abs(sweep[axis]));
    rayReach[axis + 1] = 1 / sweep[axis] < 0 ? -pad : pad;
  }
  return walk;
}
