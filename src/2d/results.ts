import { pathsAlloc } from '../core/paths.js';
import { copy4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import type { Contact, Hit, HitIn, HitOut, Nearest, NearestIn, NearestOut, Polylines, Sweep } from './types.js';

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
  copy4(out, 0, a, 0);
  return out;
}

/** Makes a new hit equal to `a`. */
export function hitClone(a: HitIn): Hit {
  return hitCopy(hitAlloc(), a);
}

/** Reads hit `i` of a flat list. */
export function hitLoad<T extends HitOut>(out: T, list: NumbersIn, i: number): T {
  copy4(out, 0, list, 4 * i);
  return out;
}

/** Writes `a` as hit `i` of a flat list, and returns the list. */
export function hitStore<T extends NumbersOut>(list: T, i: number, a: HitIn): T {
  copy4(list, 4 * i, a, 0);
  return list;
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
  copy4(out, 0, a, 0);
  return out;
}

/** Makes a new nearest-point result equal to `a`. */
export function nearestClone(a: NearestIn): Nearest {
  return nearestCopy(nearestAlloc(), a);
}

/** Makes a scratch contact, filled with NaN. */
export function contactAlloc(): Contact {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Makes a scratch sweep result, filled with NaN. */
export function sweepAlloc(): Sweep {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Makes an empty list of paths, which grows as it is filled. */
export function polylinesAlloc(): Polylines {
  return pathsAlloc();
}
