// Walks onto a ledge in three casts: up by the step height, forward, and down again.
import { classify, isLedge, standOn } from './ground.js';
import { advance, copy3, type Mover, type Scene } from './mover.js';
import { LEDGE, STEEP, WALL, type Surface } from './surface.js';

/** A long stride may reach the stair after next, so shorter ones are tried too. */
const STRIDES = 3;

const start = /* @__PURE__ */ new Float64Array(3);
const top = /* @__PURE__ */ new Float64Array(3);
const step = /* @__PURE__ */ new Float64Array(3);
/** The share of the wish that a stride may use, and then the share that it did use. */
const share = /* @__PURE__ */ new Float64Array(1);

/** Tries to put the body on or beyond what it has hit. If it cannot, nothing changes. */
export function stepUp(mover: Mover, scene: Scene, obstacle: Surface): boolean {
  const { up, offset, wish, trial, stepHeight, slop } = mover;
  if (stepHeight === 0 || !mover.isGrounded || mover.isRising) return false;
  const limit = mover.foothold + offset[0] * up[0] + offset[1] * up[1] + offset[2] * up[2] + stepHeight + 4 * slop;
  if (obstacle.x * up[0] + obstacle.y * up[1] + obstacle.z * up[2] > limit) return false;
  const height = wish[0] * up[0] + wish[1] * up[1] + wish[2] * up[2];
  const push =
    height * obstacle.rise - (wish[0] * obstacle.normalX + wish[1] * obstacle.normalY + wish[2] * obstacle.normalZ);
  if (push <= slop) return false;

  copy3(start, offset);
  for (let axis = 0; axis < 3; axis++) step[axis] = stepHeight * up[axis];
  advance(mover, scene, trial, step);
  const lift = trial.fraction * stepHeight;
  copy3(top, offset);
  share[0] = 1;
  for (let attempt = 0; attempt < STRIDES && stride(share, mover, scene, obstacle); attempt++) {
    for (let axis = 0; axis < 3; axis++) step[axis] = -lift * up[axis];
    const lands = advance(mover, scene, trial, step);
    if (lands) classify(trial, mover, scene);
    if (!lands || (trial.kind <= LEDGE && trial.x * up[0] + trial.y * up[1] + trial.z * up[2] <= limit)) {
      trial.distance = 0;
      if (lands) standOn(mover, trial);
      for (let axis = 0; axis < 3; axis++) wish[axis] *= 1 - share[0];
      return true;
    }
    copy3(offset, top);
    share[0] /= 4;
  }
  copy3(offset, start);
  return false;
}

/** Makes the level part of a share of the wish, following a wall at the side. Says whether that gained on `obstacle`. */
function stride(used: Float64Array, mover: Mover, scene: Scene, obstacle: Surface): boolean {
  const { up, wish, trial } = mover;
  const height = wish[0] * up[0] + wish[1] * up[1] + wish[2] * up[2];
  for (let axis = 0; axis < 3; axis++) step[axis] = used[0] * (wish[axis] - height * up[axis]);
  let left = 1;
  for (let leg = 0; leg < mover.dimensions - 1; leg++) {
    const isBlocked = advance(mover, scene, trial, step);
    const gain =
      -trial.fraction * (step[0] * obstacle.normalX + step[1] * obstacle.normalY + step[2] * obstacle.normalZ);
    const rest = 1 - trial.fraction;
    left *= rest;
    if (gain > 8 * mover.slop * Math.sqrt(1 - obstacle.rise * obstacle.rise) || (!isBlocked && gain > 0)) {
      used[0] *= 1 - left;
      return true;
    }
    if (!isBlocked) break;
    const rise = trial.normalX * up[0] + trial.normalY * up[1] + trial.normalZ * up[2];
    const push = (step[0] * trial.normalX + step[1] * trial.normalY + step[2] * trial.normalZ) / (1 - rise * rise);
    if (!Number.isFinite(push)) break;
    step[0] = rest * (step[0] - push * (trial.normalX - rise * up[0]));
    step[1] = rest * (step[1] - push * (trial.normalY - rise * up[1]));
    step[2] = rest * (step[2] - push * (trial.normalZ - rise * up[2]));
  }
  return false;
}

/** Takes the steps from the nearby surfaces, which must be classified: a move that ends at one has met no wall. */
export function dropSteps(mover: Mover, scene: Scene, support: Surface): void {
  const { nearby } = mover,
    { surfaces } = nearby;
  for (let i = nearby.count - 1; i >= 0 && mover.stepHeight > 0; i--) {
    const surface = surfaces[i];
    if (!isStep(surface, support, mover, scene)) continue;
    surfaces[i] = surfaces[--nearby.count];
    surfaces[nearby.count] = surface;
  }
}

function isStep(surface: Surface, support: Surface, mover: Mover, scene: Scene): boolean {
  const { up, offset, trial, stepHeight } = mover;
  if (surface.kind === STEEP) {
    const height = (surface.x - support.x) * up[0] + (surface.y - support.y) * up[1] + (surface.z - support.z) * up[2];
    if (height > stepHeight + 4 * mover.slop || !isLedge(surface, mover, scene)) return false;
  } else if (surface.kind !== WALL) return false;
  for (let axis = 0; axis < 3; axis++) step[axis] = stepHeight * up[axis];
  const lift = scene.cast(trial, offset, step) ? trial.fraction : 1,
    depth = 2 * mover.nearby.reach;
  for (let axis = 0; axis < 3; axis++) top[axis] = offset[axis] + lift * step[axis];
  step[0] = -depth * surface.normalX;
  step[1] = -depth * surface.normalY;
  step[2] = -depth * surface.normalZ;
  return !scene.cast(trial, top, step);
}
