// Collide and slide: go as far as is free, bend what is left of the move along all that is in the way, and repeat.
import { constrain, keepsTo, withoutClimb } from './constrain.js';
import { ON_CEILING, ON_WALL } from './flags.js';
import { classify, standOn } from './ground.js';
import { advance, clear3, copy3, type Mover, type Scene } from './mover.js';
import { stepUp } from './step-up.js';
import {
  CEILING,
  FLAT_ANGLE,
  GROUND,
  LEDGE,
  spareSurface,
  STEEP,
  WALL,
  type Surface,
  type SurfaceList,
} from './surface.js';

/** The most surfaces that one move follows. What is left of it then is dropped. */
const MAX_SLIDES = 256;
/** The most hits in one place, which no corner needs. */
const MAX_BLOCKERS = 32;

const step = /* @__PURE__ */ new Float64Array(3);
const levelWish = /* @__PURE__ */ new Float64Array(3);
const saved = /* @__PURE__ */ new Float64Array(3);

/** Spends `mover.wish`. With `walks` false, everything is a wall. */
export function slide(mover: Mover, scene: Scene, walks: boolean): void {
  const { wish, blockers, slop } = mover;
  blockers.count = 0;
  copy3(step, wish);
  for (let round = 0; round < MAX_SLIDES && blockers.count < MAX_BLOCKERS; round++) {
    const hit = spareSurface(blockers);
    if (!advance(mover, scene, hit, step)) return;
    for (let axis = 0; axis < 3; axis++) wish[axis] *= 1 - hit.fraction;
    const travel = hit.fraction * (Math.abs(step[0]) + Math.abs(step[1]) + Math.abs(step[2]));
    if (travel > 16 * slop) forgetBlockers(blockers, walks && travel <= 4 * mover.gap);
    hit.kind = WALL;
    if (walks && walksPast(mover, scene, hit)) {
      blockers.count = 0;
      copy3(step, wish);
      continue;
    }
    blockers.count++;
    redirect(mover, hit);
    if (Math.abs(step[0]) + Math.abs(step[1]) + Math.abs(step[2]) <= slop) return;
  }
}

/**
 * Drops the earlier blockers, which may have ended: those that have not will be hit again. The spare record stays the
 * spare. A body that has only crossed its gap keeps the steep ones on the side of the new hit, or it would
 * climb them along a crease.
 */
function forgetBlockers(blockers: SurfaceList, keepsSteep: boolean): void {
  const { surfaces, count } = blockers,
    { normalX, normalY, normalZ } = surfaces[count];
  blockers.count = 0;
  for (let i = 0; i <= count; i++) {
    const surface = surfaces[i];
    const isAlike = surface.normalX * normalX + surface.normalY * normalY + surface.normalZ * normalZ > 0;
    if (i < count && !(keepsSteep && isAlike && surface.kind === STEEP)) continue;
    surfaces[i] = surfaces[blockers.count];
    surfaces[blockers.count] = surface;
    if (i < count) blockers.count++;
  }
}

/** Tries to get past a hit, and otherwise takes note of it. */
function walksPast(mover: Mover, scene: Scene, hit: Surface): boolean {
  if (squeezePast(mover, scene, hit)) return true;
  classify(hit, mover, scene);
  hit.distance = 0;
  if (hit.kind === GROUND || (hit.kind === LEDGE && !mover.isGrounded)) standOn(mover, hit);
  if (hit.kind === GROUND) return false;
  if (hit.kind !== CEILING && stepUp(mover, scene, hit)) return true;
  if (hit.kind === CEILING) mover.flags |= ON_CEILING;
  else if (hit.kind !== LEDGE && !hasArrived(mover)) mover.flags |= ON_WALL;
  return false;
}

/** Whether a body on the ground has made all of its level move but for rounding. */
function hasArrived({ wish, up, slop, isGrounded }: Mover): boolean {
  const height = wish[0] * up[0] + wish[1] * up[1] + wish[2] * up[2];
  let left = 0;
  for (let axis = 0; axis < 3; axis++) left += Math.abs(wish[axis] - height * up[axis]);
  return isGrounded && left <= 32 * slop;
}

/** Sets `step` to what the blockers leave of the wish. */
function redirect(mover: Mover, hit: Surface): void {
  const { wish, blockers } = mover;
  blockers.tolerance = 2 ** -50 * (Math.abs(wish[0]) + Math.abs(wish[1]) + Math.abs(wish[2]));
  hit.least = 0;
  // A surface that blocks a step along it has a normal that is off by rounding.
  if (keepsTo(step, hit, blockers)) hit.least = 2 * blockers.count * mover.slop;
  let couldClimb = false,
    isOnGround = false,
    mayRise = mover.isRising;
  for (let i = 0; i < blockers.count; i++) {
    const { kind } = blockers.surfaces[i];
    if (kind === STEEP || kind === LEDGE) couldClimb = true;
    if (kind === GROUND) isOnGround = true;
    if (kind <= LEDGE) mayRise = true;
  }
  if (!couldClimb) return constrain(step, wish, blockers, mover);
  withoutClimb(levelWish, wish, blockers, mover);
  constrain(step, levelWish, blockers, mover);
  // A step that the whole wish would undo in the next move never comes to rest. Only a fall may go against the wish,
  // and on ground, heights do not count.
  const { up } = mover;
  const rise = step[0] * up[0] + step[1] * up[1] + step[2] * up[2];
  let gain = step[0] * wish[0] + step[1] * wish[1] + step[2] * wish[2];
  if (isOnGround) gain -= rise * (wish[0] * up[0] + wish[1] * up[1] + wish[2] * up[2]);
  if ((rise > 0 || isOnGround) && gain < 0) clear3(step);
  // An overhang can turn a level push up a steep face.
  if (!mayRise && rise > FLAT_ANGLE * (Math.abs(step[0]) + Math.abs(step[1]) + Math.abs(step[2]))) clear3(step);
}

/** Gives up the gap on one side, if that alone keeps the body from entering an opening. */
function squeezePast(mover: Mover, scene: Scene, hit: Surface): boolean {
  const { offset, wish, trial } = mover,
    { sidestep } = hit;
  const shiftSq = sidestep[0] * sidestep[0] + sidestep[1] * sidestep[1] + sidestep[2] * sidestep[2];
  if (shiftSq === 0) return false;
  const along = wish[0] * sidestep[0] + wish[1] * sidestep[1] + wish[2] * sidestep[2];
  const wishSq = wish[0] * wish[0] + wish[1] * wish[1] + wish[2] * wish[2];
  if (along < -1e-3 * Math.sqrt(wishSq * shiftSq)) return false;
  copy3(saved, offset);
  advance(mover, scene, trial, sidestep);
  const depth = -2 * mover.gap - 32 * mover.slop;
  levelWish[0] = depth * hit.normalX;
  levelWish[1] = depth * hit.normalY;
  levelWish[2] = depth * hit.normalZ;
  if (scene.cast(trial, offset, levelWish)) {
    copy3(offset, saved);
    return false;
  }
  const spent = Math.min(Math.max(along / shiftSq, 0), 1);
  for (let axis = 0; axis < 3; axis++) wish[axis] -= spent * sidestep[axis];
  return true;
}
