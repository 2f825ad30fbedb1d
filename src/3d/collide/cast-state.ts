// What a cast carries from one triangle to the next: the first block so far, and the planes that the body is sunk in.
import { grow } from '../../core/grow.js';
import { type Corners, cornersAlloc } from '../corners.js';
import { type Body, bodyAlloc, RADIUS } from './body.js';
import { copyTouch, outranks, type Touch, touchAlloc } from './contact.js';

/** A cast that is under way. The caller sets `body` and `move`. */
export interface Cast {
  readonly body: Body;
  readonly move: Float64Array;
  /** The least size that the slop is taken from. It lets many casts share one slop. */
  leastSize: number;
  /** By how many slops a body with some thickness stops short. */
  standOff: number;
  /** The largest coordinate of the body, plus that of the move. */
  size: number;
  /** The slop for the triangle in hand: how far an overlap may be put down to rounding. */
  slop: number;
  /** The radius that the body has for the triangle in hand. */
  radius: number;
  /** Where the triangle in hand would stop the body. */
  readonly touch: Touch;
  /** The first block. Until there is one, its fraction is 1. */
  readonly first: Touch;
  /** The triangle of the first block. */
  readonly corners: Corners;
  isBlocked: boolean;
  /** Whether the first block is on the face of its triangle, and not beside it at an edge. */
  isOnFace: boolean;
  /** The contact planes at the start that the move does not go deeper into. */
  planes: Float64Array;
  planesEnd: number;
  /** False while the planes are being collected, and true once they are applied. */
  hasPlanes: boolean;
}

// A plane is its normal, then these.
const POINT = 3;
/** The distance of the body's axis from the plane, or 0 if it reaches the plane. */
const CLEARANCE = 6;
/** How far a corner may stand out of the plane and still count as behind it. */
const ROUGHNESS = 7;
const PLANE_SIZE = 8;

/** A bump of this part of the depth is level ground to a sunk body. That covers meshes in single precision. */
const LEVEL = 1 / 1024;
/** The most that rounding is taken to have tilted the plane of a small triangle. */
const TILT = 1e-6;

/** Makes the working memory of a cast. */
export function castAlloc(): Cast {
  return {
    body: bodyAlloc(),
    move: new Float64Array(3),
    leastSize: 0,
    standOff: 1,
    size: NaN,
    slop: NaN,
    radius: NaN,
    touch: touchAlloc(),
    first: touchAlloc(),
    corners: cornersAlloc(),
    isBlocked: false,
    isOnFace: false,
    planes: new Float64Array(8 * PLANE_SIZE),
    planesEnd: 0,
    hasPlanes: false,
  };
}

/** Starts a cast. False if there is nothing to do: no move, a negative radius, or a number that is not finite. */
export function beginCast(cast: Cast): boolean {
  const { body, move } = cast;
  const length = Math.max(Math.abs(move[0]), Math.abs(move[1]), Math.abs(move[2]));
  const start = Math.max(Math.abs(body[0]), Math.abs(body[1]), Math.abs(body[2])),
    end = Math.max(Math.abs(body[3]), Math.abs(body[4]), Math.abs(body[5]));
  cast.size = Math.max(Math.max(start, end) + body[RADIUS] + length, cast.leastSize);
  cast.first.fraction = 1;
  cast.isBlocked = cast.hasPlanes = false;
  cast.planesEnd = 0;
  return length > 0 && body[RADIUS] >= 0 && cast.size < Infinity;
}

/** Whether the triangles must be tried once more, because a contact plane may hide the block. If so, starts over. */
export function repeatCast(cast: Cast): boolean {
  if (!cast.isBlocked || cast.hasPlanes || cast.planesEnd === 0) return false;
  cast.first.fraction = 1;
  cast.isBlocked = false;
  return (cast.hasPlanes = true);
}

/** Notes the plane of `cast.touch`, a contact at the start, unless the move goes deeper into it. */
export function addContactPlane(cast: Cast, isExact: boolean): void {
  const { touch, move, planesEnd: at } = cast;
  const clearance = cast.body[RADIUS] - touch.depth,
    length = Math.abs(move[0]) + Math.abs(move[1]) + Math.abs(move[2]);
  // What keeps some thickness is still held by the triangles that the plane hides, so the plane may hide more.
  const isThick = clearance > cast.slop;
  const roughness = isExact ? 0 : cast.slop + LEVEL * touch.depth + (isThick ? TILT * length : 0);
  if (cast.hasPlanes || touch.nx * move[0] + touch.ny * move[1] + touch.nz * move[2] < -roughness) return;
  const planes = (cast.planes = grow(cast.planes, (cast.planesEnd += PLANE_SIZE)));
  planes[at] = touch.nx;
  planes[at + 1] = touch.ny;
  planes[at + 2] = touch.nz;
  planes[at + POINT] = touch.x;
  planes[at + POINT + 1] = touch.y;
  planes[at + POINT + 2] = touch.z;
  planes[at + CLEARANCE] = isThick ? clearance : 0;
  planes[at + ROUGHNESS] = roughness;
}

/**
 * To a triangle wholly behind a contact plane, the body is only as thick as its axis is far from that plane. So it
 * slides on at the depth that it has. False if that leaves nothing of it.
 */
export function shrinkToPlanes(cast: Cast, corners: Corners): boolean {
  const { planes } = cast;
  for (let at = 0; at < cast.planesEnd; at += PLANE_SIZE) {
    let isBehind = planes[at + CLEARANCE] <= cast.radius;
    for (let corner = 0; corner < 9 && isBehind; corner += 3) {
      let height = 0;
      for (let axis = 0; axis < 3; axis++)
        height += (corners[corner + axis] - planes[at + POINT + axis]) * planes[at + axis];
      isBehind = height <= planes[at + ROUGHNESS];
    }
    if (!isBehind) continue;
    if (planes[at + CLEARANCE] > 0) cast.radius = planes[at + CLEARANCE];
    else if (!isOpposed(cast, at)) return false;
  }
  return true;
}

/** Two planes that face each other, as between two blocks, would hide everything from what lies in both. */
function isOpposed({ planes, planesEnd }: Readonly<Cast>, plane: number): boolean {
  for (let at = 0; at < planesEnd; at += PLANE_SIZE) {
    const cosine = planes[at] * planes[plane] + planes[at + 1] * planes[plane + 1] + planes[at + 2] * planes[plane + 2];
    if (cosine < LEVEL - 1) return true;
  }
  return false;
}

/** Keeps `cast.touch` as a block, if it is the first so far. */
export function keepBlock(cast: Cast, corners: Corners, isOnFace: boolean): void {
  const { touch, first, move, slop } = cast;
  const fraction = Math.min(touch.fraction, first.fraction);
  if (cast.isBlocked) {
    const { nx, ny, nz } = isOnFace ? touch : first;
    const closing = nx * move[0] + ny * move[1] + nz * move[2];
    // Rounding must not decide between a face and an edge that lies in it.
    const isTie =
      isOnFace !== cast.isOnFace &&
      Math.abs((first.fraction - touch.fraction) * closing) <= 2 * slop &&
      Math.abs(first.depth - touch.depth) <= 2 * slop;
    const wins = isTie
      ? isOnFace
      : touch.fraction === first.fraction
        ? outranks(touch, first)
        : touch.fraction < first.fraction;
    first.fraction = fraction;
    if (!wins) return;
  }
  copyTouch(first, touch);
  for (let i = 0; i < 9; i++) cast.corners[i] = corners[i];
  first.fraction = fraction;
  cast.isBlocked = true;
  cast.isOnFace = isOnFace;
}
