// The distance between two convex shapes is a convex function of a straight move, so Newton's method from the start
// closes in on the first touch and never passes it (conservative advancement, Mirtich 1996). A flat face takes
// one step.
import type { Corners } from '../corners.js';
import { type Body, bodyAlloc, RADIUS } from './body.js';
import { findContact, type Touch } from './contact.js';

/** A graze is the slowest case, and even there each step quarters the gap. */
const MAX_STEPS = 64;
const moved = /* @__PURE__ */ bodyAlloc();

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
