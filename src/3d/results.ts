import { writeNumbers } from '../core/tuple.js';
import type { NumbersIn } from '../core/types.js';
import {
  CONTACT3_DEPTH,
  CONTACT3_TRIANGLE,
  CONTACT3_X,
  CONTACT3_Y,
  CONTACT3_Z,
  MESH_HIT_T,
  MESH_HIT_TRIANGLE,
  MOVE3_FLAGS,
  MOVE3_NORMAL,
  NEAREST3_DISTANCE_SQ,
  NEAREST3_T,
  SWEEP3_FRACTION,
  SWEEP3_TRIANGLE,
  SWEEP3_X,
  SWEEP3_Y,
  SWEEP3_Z,
} from './slots.js';
import type {
  Contact3,
  Contact3In,
  MeshHit,
  MeshHitIn,
  MeshHitOut,
  Move3,
  Move3In,
  Nearest3,
  Nearest3In,
  Sweep3,
  Sweep3In,
  Vec3Out,
} from './types.js';

/** Makes a scratch nearest point, filled with NaN. */
export function nearest3Alloc(): Nearest3 {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads the nearest point. */
export function nearest3Point<T extends Vec3Out>(out: T, nearest: Nearest3In): T {
  out[0] = nearest[0];
  out[1] = nearest[1];
  out[2] = nearest[2];
  return out;
}

/** Reads the shape's parameter at the nearest point. On a mesh that is the triangle. */
export function nearest3T(nearest: Nearest3In): number {
  return nearest[NEAREST3_T];
}

/** Gives the distance to the nearest point, which is ∞ for an empty shape. */
export function nearest3Distance(nearest: Nearest3In): number {
  return Math.sqrt(nearest[NEAREST3_DISTANCE_SQ]);
}

/** Reads the squared distance to the nearest point. */
export function nearest3DistanceSq(nearest: Nearest3In): number {
  return nearest[NEAREST3_DISTANCE_SQ];
}

/** Makes a scratch hit, filled with NaN. */
export function meshHitAlloc(): MeshHit {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads hit `i` of a flat list. */
export function meshHitLoad<T extends MeshHitOut>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 5 * i, 5);
  return out;
}

/** Reads the point where the ray meets the surface. */
export function meshHitPoint<T extends Vec3Out>(out: T, hit: MeshHitIn): T {
  out[0] = hit[0];
  out[1] = hit[1];
  out[2] = hit[2];
  return out;
}

/** Reads the parameter of a hit on the ray, which is its distance if the direction is a unit vector. */
export function meshHitT(hit: MeshHitIn): number {
  return hit[MESH_HIT_T];
}

/** Reads the number of the triangle that is hit. */
export function meshHitTriangle(hit: MeshHitIn): number {
  return hit[MESH_HIT_TRIANGLE];
}

/** Makes a scratch contact, filled with NaN. */
export function contact3Alloc(): Contact3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Reads the unit normal that pushes the shape out of the obstacle. */
export function contact3Normal<T extends Vec3Out>(out: T, contact: Contact3In): T {
  out[0] = contact[0];
  out[1] = contact[1];
  out[2] = contact[2];
  return out;
}

/** Reads how far the shape must move along the normal to be free of the point touched. */
export function contact3Depth(contact: Contact3In): number {
  return contact[CONTACT3_DEPTH];
}

/** Reads the point of contact, on the obstacle. */
export function contact3Point<T extends Vec3Out>(out: T, contact: Contact3In): T {
  out[0] = contact[CONTACT3_X];
  out[1] = contact[CONTACT3_Y];
  out[2] = contact[CONTACT3_Z];
  return out;
}

/** Reads the number of the triangle that is overlapped. */
export function contact3Triangle(contact: Contact3In): number {
  return contact[CONTACT3_TRIANGLE];
}

/** Makes a scratch result of a sweep, filled with NaN. */
export function sweep3Alloc(): Sweep3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Reads the unit normal of the obstacle where it is touched. */
export function sweep3Normal<T extends Vec3Out>(out: T, sweep: Sweep3In): T {
  out[0] = sweep[0];
  out[1] = sweep[1];
  out[2] = sweep[2];
  return out;
}

/** Reads the fraction of the move that is made before the touch. */
export function sweep3Fraction(sweep: Sweep3In): number {
  return sweep[SWEEP3_FRACTION];
}

/** Reads the point of the obstacle that is touched. */
export function sweep3Point<T extends Vec3Out>(out: T, sweep: Sweep3In): T {
  out[0] = sweep[SWEEP3_X];
  out[1] = sweep[SWEEP3_Y];
  out[2] = sweep[SWEEP3_Z];
  return out;
}

/** Reads the number of the triangle that is touched. */
export function sweep3Triangle(sweep: Sweep3In): number {
  return sweep[SWEEP3_TRIANGLE];
}

/** Makes a scratch result of a move, filled with NaN. */
export function move3Alloc(): Move3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Reads the displacement that can be made. */
export function move3Displacement<T extends Vec3Out>(out: T, move: Move3In): T {
  out[0] = move[0];
  out[1] = move[1];
  out[2] = move[2];
  return out;
}

/** Reads the unit normal of the ground, which is zero in the air. */
export function move3GroundNormal<T extends Vec3Out>(out: T, move: Move3In): T {
  out[0] = move[MOVE3_NORMAL];
  out[1] = move[MOVE3_NORMAL + 1];
  out[2] = move[MOVE3_NORMAL + 2];
  return out;
}

/** Reads the bits `ON_GROUND`, `ON_WALL` and `ON_CEILING` of a move. */
export function move3Flags(move: Move3In): number {
  return move[MOVE3_FLAGS];
}
