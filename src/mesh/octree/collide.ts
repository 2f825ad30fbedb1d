import { capsuleBounds } from '../../3d/capsule.js';
import { cast } from '../../3d/triangle-ray.js';
import type { CapsuleIn, Contact3Out, SphereIn, Sweep3Out, Vec3In } from '../../3d/types.js';
import { body, contact, findContact, stageCapsule, stageSphere } from '../collide/contact.js';
import { sweep, sweepAtTriangle } from '../collide/sweep.js';
import { beginBodyWalk, nearReach, nextLeafInReach, skipOutOfReach } from './near-walk.js';
import { loadTriangle, type Octree } from './octree.js';
import { beginRayWalk, nextLeafOnRay, rayReach, widenRay } from './ray-walk.js';
import { DONE, type Walk } from './walk.js';

/** The best contact so far, as a `Contact3`, then whether its normal was invented. */
const best = /* @__PURE__ */ new Float64Array(9);
const bodyBox = /* @__PURE__ */ new Float64Array(6);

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
  const { nodes, triangles } = tree;
  const walk = beginBodyWalk(tree);
  let found = false;
  for (let leaf; (leaf = nextLeafInReach(walk, tree)) !== DONE;) {
    const end = nodes[leaf + 2] + nodes[leaf + 3];
    for (let slot = nodes[leaf + 2]; (slot = skipOutOfReach(tree, slot, end)) < end; slot++) {
      findContact(loadTriangle(tree, slot), body);
      if (!(contact[3] >= 0) || (found && !outranksBest(triangles[slot]))) continue;
      keepContact(triangles[slot]);
      found = true;
      // A triangle that is a little further off may still round to the same depth.
      nearReach[0] = Math.max(0, body[6] - contact[3]) + Number.EPSILON * body[6];
    }
  }
  return found;
}

/** Deeper wins. Ties go by the normal and then the point, so that the order of the triangles does not matter. */
function outranksBest(triangle: number): boolean {
  if (contact[3] !== best[3]) return contact[3] > best[3];
  if (contact[8] !== best[8]) return contact[8] < best[8];
  for (let i = 0; i < 7; i++) if (contact[i] !== best[i]) return contact[i] > best[i];
  return triangle < best[7];
}

function keepContact(triangle: number): void {
  for (let i = 0; i < 7; i++) best[i] = contact[i];
  best[7] = triangle;
  best[8] = contact[8];
}

function findFirstTouch(tree: Readonly<Octree>, move: Vec3In): boolean {
  if (!(body[6] >= 0 && Math.abs(move[0]) + Math.abs(move[1]) + Math.abs(move[2]) < Infinity)) return false;
  if (findDeepest(tree)) {
    best[3] = 0;
    return true;
  }
  const { nodes, triangles } = tree;
  const walk = beginSweepWalk(tree, move);
  let found = false;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    for (let slot = nodes[leaf + 2], end = slot + nodes[leaf + 3]; slot < end; slot++) {
      if (
        !sweepAtTriangle(loadTriangle(tree, slot)) ||
        (found && sweep[4] === sweep[3] && !outranksBest(triangles[slot]))
      )
        continue;
      keepContact(triangles[slot]);
      found = true;
      rayReach[0] = sweep[3] = sweep[4];
    }
  }
  best[3] = sweep[3];
  return found;
}

function beginSweepWalk(tree: Readonly<Octree>, move: Vec3In): Walk {
  capsuleBounds(bodyBox, body);
  for (let axis = 0; axis < 3; axis++) {
    cast[axis] = body[axis];
    cast[axis + 3] = sweep[axis] = move[axis];
    const slack = 1e-14 * (Math.abs(bodyBox[axis]) + Math.abs(bodyBox[axis + 3]) + Math.abs(sweep[axis]));
    bodyBox[axis] -= slack;
    bodyBox[axis + 3] += slack;
  }
  rayReach[0] = sweep[3] = 1;
  const walk = beginRayWalk(tree);
  widenRay(bodyBox);
  return walk;
}
