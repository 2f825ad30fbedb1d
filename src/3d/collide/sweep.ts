// The distance between two convex shapes is a convex function of a straight move, so Newton's method from the start
// closes in on the first touch and never passes it (conservative advancement, Mirtich 1996). A flat face takes
// one step.
import type { Corners } from '../corners.js';
import { type Body, bodyAlloc, RADIUS } from './body.js';
import { findContact, setNormal, type Touch } from './contact.js';
import { reverse, separate, separateAcross, separateByFace, separationAlloc, setUnitNormal } from './separation.js';

/** A graze is the slowest case, and even there each step quarters the gap. */
const MAX_STEPS = 64;
const moved = /* @__PURE__ */ bodyAlloc();
const separation = /* @__PURE__ */ separationAlloc();

/** Finds the first touch of a triangle by a moving body, no later than the fraction that `contact` comes with. */
export function sweepAtTriangle(contact: Touch, corners: Corners, body: Body, move: Float64Array): boolean {
  const moveX = move[0],
    moveY = move[1],
    moveZ = move[2],
    limit = contact.fraction;
  let fraction = 0,
    nx = 0,
    ny = 0,
    nz = 0;
  moved[RADIUS] = body[RADIUS];
  for (let step = 0; step < MAX_STEPS; step++) {
    for (let i = 0; i < 6; i++) moved[i] = body[i] + fraction * move[i % 3];
    findContact(contact, corners, moved);
    const gap = -contact.depth;
    const error = contact.error + 4 * Number.EPSILON * fraction * (Math.abs(moveX) + Math.abs(moveY) + Math.abs(moveZ));
    if (gap <= error) {
      // A body with no thickness has no side once it touches, so it keeps the one that it came from.
      if (step > 0 && moved[RADIUS] <= error) {
        contact.nx = nx;
        contact.ny = ny;
        contact.nz = nz;
      }
      contact.error = error;
      if (!restOnFace(contact, corners, moved, move)) squareGraze(contact, corners, moved, move);
      break;
    }
    nx = contact.nx;
    ny = contact.ny;
    nz = contact.nz;
    const closing = -(nx * moveX + ny * moveY + nz * moveZ);
    if (!(gap - closing * (limit - fraction) <= error)) return false;
    fraction = Math.min(limit, fraction + gap / closing);
  }
  contact.fraction = fraction;
  return true;
}

/** Gives the touch the normal of the triangle's plane if the body rests on that too, so that no joint tilts it. */
function restOnFace(contact: Touch, corners: Corners, body: Body, move: Float64Array): boolean {
  setUnitNormal(corners);
  separateByFace(separation, corners, body);
  const { nx, ny, nz } = separation;
  const least = body[RADIUS] - 2 * contact.error;
  if (nx === 0 && ny === 0 && nz === 0) return false;
  const isFlat = separation.ahead >= least && separation.behind >= least;
  // What lies flat in the plane came from the side that it moves away from.
  if (isFlat ? nx * move[0] + ny * move[1] + nz * move[2] > contact.error : separation.behind >= least)
    reverse(separation);
  if (!(separation.ahead >= least)) return false;
  setNormal(contact, separation);
  return true;
}

/**
 * Newton's method stops short of a graze by the square root of its error, which tilts the normal against the move.
 * It is a graze if a direction square to the move separates the two, and that is then the normal.
 */
function squareGraze(contact: Touch, corners: Corners, body: Body, move: Float64Array): void {
  const least = body[RADIUS] - 2 * contact.error;
  const moveSq = move[0] * move[0] + move[1] * move[1] + move[2] * move[2],
    along = contact.nx * move[0] + contact.ny * move[1] + contact.nz * move[2];
  if (!(least > 0 && along < 0 && along * along * least <= 16 * contact.error * moveSq)) return;
  separation.nx = contact.nx - (along / moveSq) * move[0];
  separation.ny = contact.ny - (along / moveSq) * move[1];
  separation.nz = contact.nz - (along / moveSq) * move[2];
  if (separate(separation, corners, body) && separation.ahead >= least) return setNormal(contact, separation);
  for (let line = 0; line < 4; line++) {
    if (!separateAcross(separation, corners, body, line, move, 0)) continue;
    if (separation.behind > separation.ahead) reverse(separation);
    if (separation.ahead >= least) return setNormal(contact, separation);
  }
}
