import { pathsAlloc } from '../core/paths.js';
import { copy4, write4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import {
  CONTACT_DEPTH,
  CONTACT_X,
  CONTACT_Y,
  HIT_T0,
  HIT_T1,
  NEAREST_DISTANCE_SQ,
  NEAREST_T,
  SWEEP_FRACTION,
  SWEEP_X,
  SWEEP_Y,
} from './slots.js';
import type {
  Contact,
  ContactIn,
  Hit,
  HitIn,
  HitOut,
  Nearest,
  NearestIn,
  NearestOut,
  Polylines,
  Sweep,
  SweepIn,
  VecOut,
} from './types.js';

/** Makes a scratch hit, filled with NaN. */
export function hitAlloc(): Hit {
  return [NaN, NaN, NaN, NaN];
}

/** Sets the components. */
export function hitSet<T extends HitOut>(out: T, x: number, y: number, t0: number, t1: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = t0;
  out[3] = t1;
  return out;
}

/** Copies `a`. */
export function hitCopy<T extends HitOut>(out: T, a: HitIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new hit equal to `a`. */
export function hitClone(a: HitIn): Hit {
  return hitCopy(hitAlloc(), a);
}

/** Reads hit `i` of a flat list. */
export function hitLoad<T extends HitOut>(out: T, list: NumbersIn, i: number): T {
  write4(out, 0, list, 4 * i);
  return out;
}

/** Writes `a` as hit `i` of a flat list, and returns the list. */
export function hitStore<T extends NumbersOut>(list: T, i: number, a: HitIn): T {
  copy4(list, 4 * i, a, 0);
  return list;
}

/** Reads the point where the shapes meet. */
export function hitPoint<T extends VecOut>(out: T, hit: HitIn): T {
  out[0] = hit[0];
  out[1] = hit[1];
  return out;
}

/** Reads the parameter of a hit on the query's first shape. In a raycast that is the shape struck. */
export function hitT0(hit: HitIn): number {
  return hit[HIT_T0];
}

/** Reads the parameter of a hit on the query's second shape. In a raycast that is the ray. */
export function hitT1(hit: HitIn): number {
  return hit[HIT_T1];
}

/** Makes a scratch nearest-point result, filled with NaN. */
export function nearestAlloc(): Nearest {
  return [NaN, NaN, NaN, NaN];
}

/** Sets the components. */
export function nearestSet<T extends NearestOut>(out: T, x: number, y: number, t: number, distanceSq: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = t;
  out[3] = distanceSq;
  return out;
}

/** Copies `a`. */
export function nearestCopy<T extends NearestOut>(out: T, a: NearestIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new nearest-point result equal to `a`. */
export function nearestClone(a: NearestIn): Nearest {
  return nearestCopy(nearestAlloc(), a);
}

/** Reads the nearest point. */
export function nearestPoint<T extends VecOut>(out: T, nearest: NearestIn): T {
  out[0] = nearest[0];
  out[1] = nearest[1];
  return out;
}

/** Reads the shape's parameter at the nearest point. */
export function nearestT(nearest: NearestIn): number {
  return nearest[NEAREST_T];
}

/** Gives the distance to the nearest point, which is ∞ for an empty shape. */
export function nearestDistance(nearest: NearestIn): number {
  return Math.sqrt(nearest[NEAREST_DISTANCE_SQ]);
}

/** Reads the squared distance to the nearest point. */
export function nearestDistanceSq(nearest: NearestIn): number {
  return nearest[NEAREST_DISTANCE_SQ];
}

/** Makes a scratch contact, filled with NaN. */
export function contactAlloc(): Contact {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads the unit normal that pushes the first shape out of the second. */
export function contactNormal<T extends VecOut>(out: T, contact: ContactIn): T {
  out[0] = contact[0];
  out[1] = contact[1];
  return out;
}

/** Reads how far the first shape must move along the normal to be free. */
export function contactDepth(contact: ContactIn): number {
  return contact[CONTACT_DEPTH];
}

/** Reads the point of contact, on the second shape. */
export function contactPoint<T extends VecOut>(out: T, contact: ContactIn): T {
  out[0] = contact[CONTACT_X];
  out[1] = contact[CONTACT_Y];
  return out;
}

/** Makes a scratch sweep result, filled with NaN. */
export function sweepAlloc(): Sweep {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads the unit normal of the obstacle where it is touched. */
export function sweepNormal<T extends VecOut>(out: T, sweep: SweepIn): T {
  out[0] = sweep[0];
  out[1] = sweep[1];
  return out;
}

/** Reads the fraction of the move that is made before the touch. */
export function sweepFraction(sweep: SweepIn): number {
  return sweep[SWEEP_FRACTION];
}

/** Reads the point of the obstacle that is touched. */
export function sweepPoint<T extends VecOut>(out: T, sweep: SweepIn): T {
  out[0] = sweep[SWEEP_X];
  out[1] = sweep[SWEEP_Y];
  return out;
}

/** Makes an empty list of paths, which grows as it is filled. */
export function polylinesAlloc(): Polylines {
  return pathsAlloc();
}
