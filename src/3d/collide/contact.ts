// The contact between one triangle and a body, from their nearest points.
import { type Corners, cornersAlloc, crossEdges, NORMAL } from '../corners.js';
import { CONTACT3_DEPTH, CONTACT3_TRIANGLE, CONTACT3_X, CONTACT3_Y, CONTACT3_Z, SWEEP3_FRACTION } from '../slots.js';
import { type ClosestPair, closestPairAlloc, closestToSegment } from '../triangle-distance.js';
import type { Contact3Out, Sweep3Out } from '../types.js';
import { type Body, RADIUS } from './body.js';
import type { Separation } from './separation.js';

/** Where a body touches a triangle, or would: the unit normal that pushes it out, and the point on the triangle. */
export interface Touch {
  /** Whether the triangle has no area, so that the normal had to be made up. */
  isInvented: boolean;
  nx: number;
  ny: number;
  nz: number;
  /** Negative where they are apart. */
  depth: number;
  x: number;
  y: number;
  z: number;
  /** The rounding error of the depth. */
  error: number;
  /** The part of a move that is made before the touch. */
  fraction: number;
  triangle: number;
}

const ROUNDING_BOUND = 1e-15;
const sorted = /* @__PURE__ */ cornersAlloc();
const closest = /* @__PURE__ */ closestPairAlloc();

/** Makes a touch of triangle 0, filled with NaN. */
export function touchAlloc(): Touch {
  return {
    isInvented: false,
    nx: NaN,
    ny: NaN,
    nz: NaN,
    depth: NaN,
    x: NaN,
    y: NaN,
    z: NaN,
    error: NaN,
    fraction: NaN,
    triangle: 0,
  };
}

/** Copies a touch. */
export function copyTouch(out: Touch, touch: Readonly<Touch>): void {
  out.isInvented = touch.isInvented;
  out.nx = touch.nx;
  out.ny = touch.ny;
  out.nz = touch.nz;
  out.depth = touch.depth;
  out.x = touch.x;
  out.y = touch.y;
  out.z = touch.z;
  out.error = touch.error;
  out.fraction = touch.fraction;
  out.triangle = touch.triangle;
}

/** Sets a touch from a nearest pair whose points differ. */
export function setTouch(touch: Touch, pair: Readonly<ClosestPair>, body: Body): void {
  const { offsetX, offsetY, offsetZ } = pair;
  const length = Math.sqrt(offsetX * offsetX + offsetY * offsetY + offsetZ * offsetZ);
  touch.nx = offsetX / length + 0;
  touch.ny = offsetY / length + 0;
  touch.nz = offsetZ / length + 0;
  touch.isInvented = false;
  touch.depth = body[RADIUS] - Math.sqrt(pair.distanceSq);
  touch.x = pair.x;
  touch.y = pair.y;
  touch.z = pair.z;
}

/** Gives a touch the direction of a separation as its normal. */
export function setNormal(touch: Touch, separation: Readonly<Separation>): void {
  // Adding 0 turns -0 into 0.
  touch.nx = separation.nx + 0;
  touch.ny = separation.ny + 0;
  touch.nz = separation.nz + 0;
}

/** Writes a touch as a `Contact3`. */
export function writeContact(out: Contact3Out, touch: Readonly<Touch>): true {
  out[CONTACT3_DEPTH] = touch.depth;
  return writePlace(out, touch);
}

/** Writes a touch as a `Sweep3`. */
export function writeSweep(out: Sweep3Out, touch: Readonly<Touch>): true {
  out[SWEEP3_FRACTION] = touch.fraction;
  return writePlace(out, touch);
}

function writePlace(out: Contact3Out | Sweep3Out, touch: Readonly<Touch>): true {
  out[0] = touch.nx;
  out[1] = touch.ny;
  out[2] = touch.nz;
  out[CONTACT3_X] = touch.x;
  out[CONTACT3_Y] = touch.y;
  out[CONTACT3_Z] = touch.z;
  out[CONTACT3_TRIANGLE] = touch.triangle;
  return true;
}

/** Deeper wins. Ties go by the normal and then the point, so that the order of the triangles does not matter. */
export function outranks(a: Readonly<Touch>, b: Readonly<Touch>): boolean {
  if (a.depth !== b.depth) return a.depth > b.depth;
  if (a.isInvented !== b.isInvented) return b.isInvented;
  const lead = a.nx - b.nx || a.ny - b.ny || a.nz - b.nz || a.x - b.x || a.y - b.y || a.z - b.z;
  return lead === 0 ? a.triangle < b.triangle : lead > 0;
}

/** Sets all of `contact` but its fraction and its triangle. */
export function findContact(contact: Touch, triangle: Corners, capsule: Body): void {
  const corners = sorted,
    winding = sortCorners(corners, triangle);
  crossEdges(corners);
  closestToSegment(closest, corners, capsule);
  let size = 0;
  for (let i = 0; i < 6; i++) size += Math.abs(capsule[i]) + Math.abs(corners[3 + i] - corners[i]);
  const distance = Math.sqrt(closest.distanceSq);
  contact.x = closest.x;
  contact.y = closest.y;
  contact.z = closest.z;
  contact.error = ROUNDING_BOUND * size;
  contact.isInvented = false;
  // An offset as small as its own rounding error has no direction.
  if (distance <= contact.error) return pushOffFace(contact, corners, capsule, winding);
  contact.nx = closest.offsetX / distance;
  contact.ny = closest.offsetY / distance;
  contact.nz = closest.offsetZ / distance;
  contact.depth = capsule[RADIUS] - distance;
}

/**
 * Puts the corners in order of position, so that even the rounding of a contact, which may decide a tie,
 * is the same for any order of the vertices. Gives -1 if that turns the triangle over, and else 1.
 */
function sortCorners(corners: Corners, triangle: Corners): number {
  const bBeforeA = precedes(triangle, 3, 0),
    cBeforeA = precedes(triangle, 6, 0),
    cBeforeB = precedes(triangle, 6, 3);
  const a = 3 * (bBeforeA + cBeforeA),
    c = 3 * (2 - cBeforeA - cBeforeB);
  for (let axis = 0; axis < 3; axis++) {
    corners[a + axis] = triangle[axis];
    corners[9 - a - c + axis] = triangle[3 + axis];
    corners[c + axis] = triangle[6 + axis];
  }
  return 1 - 2 * (bBeforeA ^ cBeforeA ^ cBeforeB);
}

/** 1 if one corner comes before another by x, then y, then z, and else 0. */
function precedes(triangle: Corners, one: number, other: number): number {
  const axis = triangle[one] !== triangle[other] ? 0 : triangle[one + 1] !== triangle[other + 1] ? 1 : 2;
  return +(triangle[one + axis] < triangle[other + axis]);
}

/** For an axis that meets the triangle: the shorter way out along the normal, or the front if both are alike. */
function pushOffFace(contact: Touch, corners: Corners, capsule: Body, winding: number): void {
  const hasArea = corners[NORMAL] !== 0 || corners[NORMAL + 1] !== 0 || corners[NORMAL + 2] !== 0;
  contact.isInvented = !hasArea;
  if (!hasArea) inventNormal(corners, capsule);
  const x = corners[NORMAL],
    y = corners[NORMAL + 1],
    z = corners[NORMAL + 2];
  const length = Math.sqrt(x * x + y * y + z * z);
  const ax = corners[0],
    ay = corners[1],
    az = corners[2];
  const start = ((capsule[0] - ax) * x + (capsule[1] - ay) * y + (capsule[2] - az) * z) / length;
  const end = ((capsule[3] - ax) * x + (capsule[4] - ay) * y + (capsule[5] - az) * z) / length;
  const front = hasArea ? winding : 1;
  const side = front * (start + end) < -2 * contact.error ? -front : front;
  // Adding 0 turns -0 into 0.
  contact.nx = (side * x) / length + 0;
  contact.ny = (side * y) / length + 0;
  contact.nz = (side * z) / length + 0;
  contact.depth = capsule[RADIUS] + Math.max(0, -side * start, -side * end);
}

/** Gives a triangle of zero area a normal, square to its line and to the capsule's axis. */
function inventNormal(corners: Corners, capsule: Body): void {
  const ex = corners[6] - corners[0],
    ey = corners[7] - corners[1],
    ez = corners[8] - corners[2];
  const dx = capsule[3] - capsule[0],
    dy = capsule[4] - capsule[1],
    dz = capsule[5] - capsule[2];
  corners[NORMAL] = ey * dz - ez * dy;
  corners[NORMAL + 1] = ez * dx - ex * dz;
  corners[NORMAL + 2] = ex * dy - ey * dx;
  if (corners[NORMAL] !== 0 || corners[NORMAL + 1] !== 0 || corners[NORMAL + 2] !== 0) return;
  // They are parallel, or one is a point.
  const isPoint = ex === 0 && ey === 0 && ez === 0;
  const x = isPoint ? dx : ex,
    y = isPoint ? dy : ey;
  corners[NORMAL] = 0 - y;
  corners[NORMAL + 1] = x === 0 && y === 0 ? 1 : x;
}
