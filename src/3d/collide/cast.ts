// Casts a body at one triangle. The triangle blocks only if the move would take the signed distance between them below
// min(the distance at the start, 0) - slop, and the body then stops one slop short of touching.
//
// That distance is a convex function of the fraction, so Newton's method from the start never passes a given level
// (conservative advancement, Mirtich 1996). It is run down to the stop, and then on until the overlap is proved.
import { SLOP } from '../../core/scalar.js';
import { type Corners, NORMAL } from '../corners.js';
import { type ClosestPair, closestPairAlloc, closestToSegment } from '../triangle-distance.js';
import { bodyAlloc, RADIUS } from './body.js';
import { addContactPlane, type Cast, keepBlock, shrinkToPlanes } from './cast-state.js';
import { blockIfDeeper, castThin, CORE } from './cast-thin.js';
import { setNormal, setTouch } from './contact.js';
import { reverse, separateByFace, separateByPair, separationAlloc } from './separation.js';

/** Within this many slops of a triangle, the direction away from it is mostly rounding. */
const THIN = 4;
/** A graze is the slowest case, and even there each step quarters the gap. */
const MAX_STEPS = 96;
const THIRD = 1 / 3;
/** Keeps a length of zero from making NaN. */
const TINY = 1e-300;

const moved = /* @__PURE__ */ bodyAlloc();
const closest = /* @__PURE__ */ closestPairAlloc();
const plane = /* @__PURE__ */ separationAlloc();
const face = /* @__PURE__ */ separationAlloc();

/**
 * Whether a triangle is clearly beside what the body sweeps up to the first block. It is a cheap test, which needs no
 * normal: the gap along a short line from the swept axis to the triangle's centre.
 */
export function isOffPath(cast: Readonly<Cast>, corners: Corners): boolean {
  const { body, move } = cast;
  const x = body[0],
    y = body[1],
    z = body[2],
    { fraction } = cast.first;
  const ax = corners[0] - x,
    ay = corners[1] - y,
    az = corners[2] - z;
  const bx = corners[3] - x,
    by = corners[4] - y,
    bz = corners[5] - z;
  const cx = corners[6] - x,
    cy = corners[7] - y,
    cz = corners[8] - z;
  const axisX = body[3] - x,
    axisY = body[4] - y,
    axisZ = body[5] - z;
  const moveX = fraction * move[0],
    moveY = fraction * move[1],
    moveZ = fraction * move[2];
  let awayX = (ax + bx + cx) * THIRD,
    awayY = (ay + by + cy) * THIRD,
    awayZ = (az + bz + cz) * THIRD;
  const t = withinOne(
    (awayX * moveX + awayY * moveY + awayZ * moveZ) / (moveX * moveX + moveY * moveY + moveZ * moveZ + TINY),
  );
  awayX -= t * moveX;
  awayY -= t * moveY;
  awayZ -= t * moveZ;
  const s = withinOne(
    (awayX * axisX + awayY * axisY + awayZ * axisZ) / (axisX * axisX + axisY * axisY + axisZ * axisZ + TINY),
  );
  awayX -= s * axisX;
  awayY -= s * axisY;
  awayZ -= s * axisZ;
  const byAxis = awayX * axisX + awayY * axisY + awayZ * axisZ,
    byMove = awayX * moveX + awayY * moveY + awayZ * moveZ;
  const size =
    Math.abs(ax) +
    Math.abs(ay) +
    Math.abs(az) +
    Math.abs(bx) +
    Math.abs(by) +
    Math.abs(bz) +
    Math.abs(cx) +
    Math.abs(cy) +
    Math.abs(cz);
  const reach = body[RADIUS] + THIN * SLOP * (cast.size + size);
  const edge =
    (byAxis + Math.abs(byAxis) + byMove + Math.abs(byMove)) / 2 +
    reach * Math.sqrt(awayX * awayX + awayY * awayY + awayZ * awayZ);
  return (
    ax * awayX + ay * awayY + az * awayZ > edge &&
    bx * awayX + by * awayY + bz * awayZ > edge &&
    cx * awayX + cy * awayY + cz * awayZ > edge
  );
}

/** About the nearest number from 0 to 1, with no branch. */
function withinOne(value: number): number {
  return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
}

/** Tries a triangle, whose unit normal must be set, and keeps it in `cast` if it is the first that blocks. */
export function castBodyAtTriangle(cast: Cast, corners: Corners, triangle: number): void {
  const { body, move, touch } = cast;
  let { size } = cast;
  for (let i = 0; i < 9; i++) if (Math.abs(corners[i]) > size) size = Math.abs(corners[i]);
  const slop = (cast.slop = SLOP * size),
    radius = (cast.radius = body[RADIUS]);

  // Clear of the plane
  separateByFace(face, corners, body);
  const rise = face.nx * move[0] + face.ny * move[1] + face.nz * move[2];
  const atStart = Math.max(radius - slop / 4, CORE * slop),
    atEnd = Math.max(radius - slop, CORE * slop);
  if (face.ahead >= atStart && face.ahead + rise >= atEnd) return;
  if (face.behind >= atStart && face.behind - rise >= atEnd) return;

  if (cast.hasPlanes && !shrinkToPlanes(cast, corners)) return;
  touch.triangle = triangle;
  if (cast.radius <= THIN * slop) return castThin(cast, corners);
  closestToSegment(closest, corners, body);
  const distance = Math.sqrt(closest.distanceSq);
  if (distance <= CORE * slop) return blockIfDeeper(cast, corners);
  if (distance < atStart) {
    setTouch(touch, closest, body);
    addContactPlane(cast, false);
  }
  if (distance <= THIN * slop) castThin(cast, corners);
  else if (advance(cast, corners, closest)) keepBlock(cast, corners, snapToFace(cast, corners));
}

/** Whether the triangle blocks, no later than the first block. If so, sets `cast.touch`. `pair` is that at the start. */
function advance(cast: Cast, corners: Corners, pair: ClosestPair): boolean {
  const { body, move, touch, slop } = cast;
  const moveX = move[0],
    moveY = move[1],
    moveZ = move[2];
  const moveSq = moveX * moveX + moveY * moveY + moveZ * moveZ;
  const stop = cast.radius + cast.standOff * slop,
    limit = Math.min(Math.sqrt(pair.distanceSq), cast.radius) - slop;
  let fraction = 0,
    hasStopped = false;
  for (let step = 0; step < MAX_STEPS; step++) {
    const distance = Math.sqrt(pair.distanceSq);
    if (hasStopped && distance < limit) return true;
    separateByPair(plane, corners, step === 0 ? body : moved, pair);
    const gap = plane.ahead,
      closing = -(plane.nx * moveX + plane.ny * moveY + plane.nz * moveZ);
    if (!(closing > 0 && gap - closing * (1 - fraction) < limit)) return false;
    if (!hasStopped && gap <= stop + slop / 4) {
      hasStopped = true;
      setTouch(touch, pair, body);
      setNormal(touch, plane);
      touch.fraction = fraction;
    }
    if (hasStopped) {
      // Most often the nearest pair itself comes too close.
      const toward = -(pair.offsetX * moveX + pair.offsetY * moveY + pair.offsetZ * moveZ),
        on = Math.max(0, Math.min(1 - fraction, toward / moveSq));
      if (pair.distanceSq - on * (2 * toward - on * moveSq) < limit * limit) return true;
      if (fraction === 1) return false;
      fraction = Math.min(1, fraction + (distance - limit + slop / 4) / closing);
    } else {
      fraction += (gap - stop) / closing;
      if ((fraction - cast.first.fraction) * closing > 2 * slop) return false;
    }
    moved[0] = body[0] + fraction * moveX;
    moved[1] = body[1] + fraction * moveY;
    moved[2] = body[2] + fraction * moveZ;
    moved[3] = body[3] + fraction * moveX;
    moved[4] = body[4] + fraction * moveY;
    moved[5] = body[5] + fraction * moveZ;
    closestToSegment(pair, corners, moved);
  }
  return false;
}

/** Gives the touch the normal of the triangle's plane if the body rests on that too, so that no joint tilts it. */
function snapToFace(cast: Cast, corners: Corners): boolean {
  const { body, move, touch } = cast;
  separateByFace(face, corners, body);
  if (touch.nx * corners[NORMAL] + touch.ny * corners[NORMAL + 1] + touch.nz * corners[NORMAL + 2] < 0) reverse(face);
  const rise = face.nx * move[0] + face.ny * move[1] + face.nz * move[2];
  if (!(rise < 0 && face.ahead + touch.fraction * rise >= body[RADIUS] - touch.depth - 3 * cast.slop)) return false;
  setNormal(touch, face);
  return true;
}
