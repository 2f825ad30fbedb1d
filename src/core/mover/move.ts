// The character mover of both 2D and 3D. It frees the body, slides it, brings it back to the ground, and backs it off
// by its gap. Once the body is free, every displacement is a cast, so it cannot pass through anything.
import { hasClearance, keepClearance } from './clearance.js';
import { withoutClimb } from './constrain.js';
import { escape, isSunk } from './escape.js';
import { ON_CEILING, ON_GROUND, ON_WALL } from './flags.js';
import { findSupport, isWedged, standOn, survey } from './ground.js';
import { advance, clear3, copy3, type Mover, type Scene } from './mover.js';
import { slide } from './slide.js';
import { dropSteps } from './step-up.js';
import { CEILING, GROUND, LEDGE, STEEP, type Surface } from './surface.js';

/** A move that is level but for rounding neither rises nor leaves the ground. */
const LEVEL = 1e-9;
/** How far, in gaps, a body can get into a narrow wedge by giving up its gap. */
const SLIGHT = 16;

const move = /* @__PURE__ */ new Float64Array(3);
const start = /* @__PURE__ */ new Float64Array(3);
const drop = /* @__PURE__ */ new Float64Array(3);
const aloft = /* @__PURE__ */ new Float64Array(3);
const nudge = /* @__PURE__ */ new Float64Array(3);

/** Makes the move in `mover.wish`, and leaves the result in `offset`, `groundNormal` and `flags`. */
export function moveBody(mover: Mover, scene: Scene): void {
  const { up, offset, wish } = mover;
  copy3(move, wish);
  survey(mover, scene);
  if (isSunk(mover) || scene.isBuried(offset)) {
    escape(mover, scene);
    survey(mover, scene);
    copy3(wish, move);
  }
  copy3(start, offset);
  const hadClearance = hasClearance(mover);
  const rounding = LEVEL * (Math.abs(move[0]) + Math.abs(move[1]) + Math.abs(move[2]));
  mover.isRising = move[0] * up[0] + move[1] * up[1] + move[2] * up[2] > rounding;
  // At a brink, rounding may have told the last move that the body still stood.
  mover.isGrounded = mover.nearby.isAtBrink && !mover.isRising;
  mover.foothold = mover.bottom;
  mover.flags = 0;
  let support = mover.isRising ? undefined : findSupport(mover, scene);
  if (support !== undefined) standOn(mover, support);
  // Between steep sides, the body would zigzag upward through its gap, and slide back in the next move.
  else if (!mover.isRising && isBetweenSlopes(mover)) withoutClimb(wish, move, mover.nearby, mover);

  slide(mover, scene, true);

  survey(mover, scene);
  support = findSupport(mover, scene);
  if (support === undefined && mover.isGrounded) support = followGround(mover, scene, start, move);
  const leaves =
    mover.isRising &&
    (support === undefined ||
      move[0] * support.normalX + move[1] * support.normalY + move[2] * support.normalZ > rounding);
  clear3(mover.groundNormal);
  if (!leaves) reportGround(mover, support);
  if (support !== undefined && !mover.isRising && !(mover.flags & ON_WALL)) dropSteps(mover, scene, support);
  reportWalls(mover);
  if (mover.nearby.count > 0) keepClearance(mover, scene);
  if (hadClearance && gainsNothing(mover, start, move)) copy3(offset, start);
}

/** The result of a move with nothing near it. */
export function moveFreely(mover: Mover): void {
  copy3(mover.offset, mover.wish);
  clear3(mover.groundNormal);
  mover.flags = 0;
}

/**
 * Lowers a body that has left the ground: by what ground lifted it above the move that was asked for, as over a
 * crest, and further by the snap distance if it finds ground there. Gives its support, and leaves it surveyed.
 */
function followGround(mover: Mover, scene: Scene, from: Float64Array, asked: Float64Array): Surface | undefined {
  const { up, offset, trial } = mover;
  let lifted = 0;
  for (let axis = 0; axis < 3; axis++) lifted += (offset[axis] - from[axis] - asked[axis]) * up[axis];
  if (lifted < mover.slop) lifted = 0;
  if (!mover.isRising && mover.snapDistance > 0) {
    const reach = lifted + mover.snapDistance + mover.nearby.reach;
    for (let axis = 0; axis < 3; axis++) drop[axis] = -reach * up[axis];
    const support = snapDown(mover, scene, drop);
    if (support !== undefined) return support;
  }
  for (let axis = 0; axis < 3; axis++) drop[axis] = -lifted * up[axis];
  if (lifted > 0) advance(mover, scene, trial, drop);
  survey(mover, scene);
  return findSupport(mover, scene);
}

/** Puts the body on a support within `step`, which is used up, or else leaves it where it is. */
function snapDown(mover: Mover, scene: Scene, step: Float64Array): Surface | undefined {
  const { offset, trial } = mover,
    { sidestep } = trial;
  copy3(aloft, offset);
  for (let attempt = 0; attempt < 2 && advance(mover, scene, trial, step); attempt++) {
    survey(mover, scene);
    const support = findSupport(mover, scene);
    if (support !== undefined) return support;
    // The body may only have clipped the edge that it left.
    for (let axis = 0; axis < 3; axis++) step[axis] *= 1 - trial.fraction;
    const clearance = mover.gap + 32 * mover.slop;
    nudge[0] = clearance * trial.normalX;
    nudge[1] = clearance * trial.normalY;
    nudge[2] = clearance * trial.normalZ;
    if (sidestep[0] !== 0 || sidestep[1] !== 0) copy3(nudge, sidestep);
    advance(mover, scene, trial, nudge);
  }
  copy3(offset, aloft);
  return undefined;
}

/**
 * Whether the body has only been set back, or moved by rounding. It then stays exactly where it was, so that keeping
 * the gap from a corner cannot make it tremble.
 */
function gainsNothing({ up, offset, slop, gap, flags }: Mover, from: Float64Array, asked: Float64Array): boolean {
  const dx = offset[0] - from[0],
    dy = offset[1] - from[1],
    dz = offset[2] - from[2];
  const rounding = 4 * slop;
  if (Math.abs(dx) + Math.abs(dy) + Math.abs(dz) <= rounding) return true;
  const askedRise = asked[0] * up[0] + asked[1] * up[1] + asked[2] * up[2];
  const levelX = asked[0] - askedRise * up[0],
    levelY = asked[1] - askedRise * up[1],
    levelZ = asked[2] - askedRise * up[2];
  // A body on the ground that is all but stopped would undo a shift of a few gaps against the whole move in the next.
  const shiftSq = dx * dx + dy * dy + dz * dz,
    isSlight =
      shiftSq <= SLIGHT * SLIGHT * gap * gap && 64 * shiftSq < levelX * levelX + levelY * levelY + levelZ * levelZ;
  if (isSlight && flags & ON_GROUND && dx * asked[0] + dy * asked[1] + dz * asked[2] < 0) return true;
  const levelGain = dx * levelX + dy * levelY + dz * levelZ,
    levelRounding = rounding * (Math.abs(levelX) + Math.abs(levelY) + Math.abs(levelZ));
  if (levelGain > levelRounding) return false;
  const riseGain = (dx * up[0] + dy * up[1] + dz * up[2]) * askedRise,
    riseRounding = rounding * Math.abs(askedRise);
  return riseGain <= riseRounding && (riseGain < -riseRounding || levelGain < -levelRounding);
}

function isBetweenSlopes({ nearby }: Mover): boolean {
  for (let i = 0; i < nearby.count; i++) if (nearby.surfaces[i].kind === STEEP) return nearby.count > 1;
  return false;
}

function reportGround(mover: Mover, support: Surface | undefined): void {
  if (support === undefined && !isWedged(mover)) return;
  const { groundNormal } = mover;
  mover.flags |= ON_GROUND;
  if (support?.kind !== GROUND) return copy3(groundNormal, mover.up);
  groundNormal[0] = support.normalX;
  groundNormal[1] = support.normalY;
  groundNormal[2] = support.normalZ;
}

function reportWalls(mover: Mover): void {
  const { surfaces, count } = mover.nearby;
  for (let i = 0; i < count; i++) {
    const { kind } = surfaces[i];
    if (kind > LEDGE) mover.flags |= kind === CEILING ? ON_CEILING : ON_WALL;
  }
}
