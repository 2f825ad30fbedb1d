// The distance between two convex shapes is a convex function of a straight move, so Newton's method from the start
// closes in on the first touch and never passes it (conservative advancement). A flat face takes one step.
import { body, contact, findContact } from './contact.js';

/** The move of the body, the largest fraction of it that is of interest, and the fraction at the last touch. */
export const sweep = /* @__PURE__ */ new Float64Array(5);

/** A graze is the slowest case, and even there each step quarters the gap. */
const MAX_STEPS = 64;
const moved = /* @__PURE__ */ new Float64Array(7);

/** Whether the moving body touches a triangle. If so, `sweep[4]` is the fraction and `contact` the touch. */
export function sweepAtTriangle(corners: Float64Array): boolean {
  const moveX = sweep[0],
    moveY = sweep[1],
    moveZ = sweep[2],
    limit = sweep[3];
  let fraction = 0,
    nx = 0,
    ny = 0,
    nz = 0;
  moved[6] = body[6];
  for (let step = 0; step < MAX_STEPS; step++) {
    for (let i = 0; i < 6; i++) moved[i] = body[i] + fraction * sweep[i % 3];
    findContact(corners, moved);
    const gap = -contact[3];
    const error = contact[7] + 4 * Number.EPSILON * fraction * (Math.abs(moveX) + Math.abs(moveY) + Math.abs(moveZ));
    if (gap <= error) {
      // A body with no thickness has no side once it touches, so it keeps the one that it came from.
      if (step > 0 && moved[6] <= error) {
        contact[0] = nx;
        contact[1] = ny;
        contact[2] = nz;
      }
      break;
    }
    nx = contact[0];
    ny = contact[1];
    nz = contact[2];
    const closing = -(nx * moveX + ny * moveY + nz * moveZ);
    if (!(gap - closing * (limit - fraction) <= error)) return false;
    fraction = Math.min(limit, fraction + gap / closing);
  }
  sweep[4] = fraction;
  return true;
}
