// Casts a body that is thinner than a few slops: a point or a segment. Its distance from a triangle cannot go negative,
// so it is blocked by crossing instead. The triangle is grown by a core, which closes joints that rounding has opened,
// and the move is clipped to the slab on each separating axis.
import { type Corners, NORMAL, sideOfPlane } from '../corners.js';
import { closestPairAlloc, closestToSegment } from '../triangle-distance.js';
import { bodyAlloc, RADIUS } from './body.js';
import { addContactPlane, type Cast, keepBlock } from './cast-state.js';
import { findContact, setNormal } from './contact.js';
import { reverse, separateAcross, separateByFace, type Separation, separationAlloc } from './separation.js';

/** The part of a slop within which a thin body may not approach a triangle. */
export const CORE = 0.25;
/** The part of a slop that the rounding of a separation stays below. */
const NOISE = 0.0625;

/** What the slabs so far leave of the move. */
interface Clip {
  enter: number;
  leave: number;
  /** The last fraction at which some axis still keeps the two a slop apart. */
  stop: number;
  /** The same among the axes that can be a normal, not cut off at 0. `cast.touch` has that normal. */
  normalStop: number;
  /** Whether the two are apart or just touching at the start, along an axis that can be a normal. */
  isOutside: boolean;
}

const clip: Clip = { enter: NaN, leave: NaN, stop: NaN, normalStop: NaN, isOutside: false };
const face = /* @__PURE__ */ separationAlloc();
const across = /* @__PURE__ */ separationAlloc();
const moved = /* @__PURE__ */ bodyAlloc();
const bodyAxis = /* @__PURE__ */ new Float64Array(3);
const closest = /* @__PURE__ */ closestPairAlloc();

/** As `castBodyAtTriangle`, once the slop and the radius are set. A triangle of no area cannot be crossed. */
export function castThin(cast: Cast, corners: Corners): void {
  const { body, move, touch, slop } = cast;
  if (corners[NORMAL] === 0 && corners[NORMAL + 1] === 0 && corners[NORMAL + 2] === 0) return;
  clip.enter = clip.stop = 0;
  clip.leave = 1;
  clip.normalStop = -Infinity;
  clip.isOutside = false;
  for (let axis = 0; axis < 3; axis++) bodyAxis[axis] = body[axis + 3] - body[axis];
  for (let line = 0; line < 4; line++) {
    if (separateAcross(across, corners, body, line, corners, NORMAL) && !clipToSlab(clip, cast, across, false)) return;
    if (line === 3 || !separateAcross(across, corners, body, line, bodyAxis, 0)) continue;
    if (!clipToSlab(clip, cast, across, true)) return;
  }
  const overFace = clip.enter;
  separateByFace(face, corners, body);
  if (!clipToSlab(clip, cast, face, false) || !isNearCorners(cast, corners)) return;

  const side = sideOfBody(corners, body);
  let isOnFace = false;
  if (side !== 0) {
    if (side < 0) reverse(face);
    const closing = -(face.nx * move[0] + face.ny * move[1] + face.nz * move[2]);
    if (closing <= NOISE * slop && !endsBeyond(cast, corners, side)) return slideOnFace(clip, cast, corners, face);
    const stop = closing > 0 ? (face.ahead - cast.radius - slop) / closing : 0;
    // An edge is the normal only if the body is by then well past the plane.
    if (clip.normalStop === -Infinity || (Math.max(0, clip.normalStop) - stop) * closing <= 2 * slop) {
      setNormal(touch, face);
      isOnFace = overFace <= clip.stop;
    }
  } else if (!clip.isOutside) return blockIfDeeper(cast, corners);
  else if (clip.normalStop === -Infinity) return;

  for (let i = 0; i < 6; i++) moved[i] = body[i] + clip.stop * move[i % 3];
  closestToSegment(closest, corners, moved);
  touch.isInvented = false;
  touch.fraction = clip.stop;
  touch.depth = body[RADIUS] - Math.sqrt(closest.distanceSq);
  touch.x = closest.x;
  touch.y = closest.y;
  touch.z = closest.z;
  keepBlock(cast, corners, isOnFace);
}

/** For a body whose axis meets the triangle at the start: it is blocked at once if it moves against the way out. */
export function blockIfDeeper(cast: Cast, corners: Corners): void {
  const { touch, move } = cast;
  findContact(touch, corners, cast.body);
  touch.fraction = 0;
  if (touch.isInvented) return;
  if (touch.nx * move[0] + touch.ny * move[1] + touch.nz * move[2] < -cast.slop) keepBlock(cast, corners, true);
  else addContactPlane(cast, false);
}

/** False if the slab shows that the triangle is missed. */
function clipToSlab(clip: Clip, cast: Cast, slab: Separation, canBeNormal: boolean): boolean {
  const { move, slop } = cast;
  let closing = -(slab.nx * move[0] + slab.ny * move[1] + slab.nz * move[2]);
  const isBehind = slab.behind > slab.ahead;
  const gap = isBehind ? slab.behind : slab.ahead,
    farGap = isBehind ? slab.ahead : slab.behind;
  if (isBehind) closing = -closing;
  if (gap >= -NOISE * slop && canBeNormal) clip.isOutside = true;
  // Passing by an edge takes less room than coming down on the face.
  if (gap - Math.max(0, closing) > (slab === face ? CORE : NOISE) * slop) return false;
  if (closing <= 0) {
    if (closing < 0) clip.leave = Math.min(clip.leave, (gap - CORE * slop) / closing);
    return clip.enter <= clip.leave;
  }
  clip.enter = Math.max(clip.enter, (gap - CORE * slop) / closing);
  clip.leave = Math.min(clip.leave, (CORE * slop - farGap) / closing);
  const stop = (gap - cast.radius - slop) / closing;
  clip.stop = Math.max(clip.stop, stop);
  if (canBeNormal && gap >= -NOISE * slop && stop > clip.normalStop) {
    clip.normalStop = stop;
    if (isBehind) reverse(slab);
    setNormal(cast.touch, slab);
  }
  return clip.enter <= clip.leave;
}

/** The slabs of a sharp corner meet far beyond it, so this cuts them off at the triangle's box. */
function isNearCorners(cast: Readonly<Cast>, corners: Corners): boolean {
  const { body, move, slop } = cast;
  for (let axis = 0; axis < 3; axis++) {
    const low = Math.min(body[axis], body[axis + 3]) + Math.min(0, move[axis]),
      high = Math.max(body[axis], body[axis + 3]) + Math.max(0, move[axis]);
    if (low - slop > Math.max(corners[axis], corners[axis + 3], corners[axis + 6])) return false;
    if (high + slop < Math.min(corners[axis], corners[axis + 3], corners[axis + 6])) return false;
  }
  return true;
}

/** The exact side of the plane that a body is on, or 0 for both. One that lies in the plane is in front. */
function sideOfBody(corners: Corners, body: Float64Array): number {
  const start = sideOfPlane(corners, body, 0),
    end = sideOfPlane(corners, body, 3);
  return start + end < 0 ? -1 : start === 0 || start + end > 0 ? 1 : 0;
}

/** Whether a move along the plane would end on its other side, once the caller has rounded the sum. */
function endsBeyond(cast: Readonly<Cast>, corners: Corners, side: number): boolean {
  for (let i = 0; i < 6; i++) moved[i] = cast.body[i] + cast.move[i % 3];
  return sideOfBody(corners, moved) !== side;
}

/** A body that starts on the face has its plane as a contact plane, if rounding cannot take it through that. */
function slideOnFace(clip: Readonly<Clip>, cast: Cast, corners: Corners, plane: Readonly<Separation>): void {
  const { touch } = cast;
  const isExact = Math.abs(plane.nx) + Math.abs(plane.ny) + Math.abs(plane.nz) === 1;
  if (clip.enter > 0 || !isExact) return;
  setNormal(touch, plane);
  touch.depth = cast.body[RADIUS];
  touch.x = corners[0];
  touch.y = corners[1];
  touch.z = corners[2];
  addContactPlane(cast, true);
}
