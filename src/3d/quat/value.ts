import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { equal4, tupleToString } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Quat, QuatIn, QuatOut } from '../types.js';

/** Makes a scratch quaternion, filled with NaN. */
export function quatAlloc(): Quat {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a quaternion, by default the identity. */
export function quatCreate(x = 0, y = 0, z = 0, w = 1): Quat {
  return quatSet([0.5, 0.5, 0.5, 0.5], x, y, z, w);
}

/** Sets the components. */
export function quatSet<T extends QuatOut>(out: T, x: number, y: number, z: number, w: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  return out;
}

/** Sets the identity. */
export function quatIdentity<T extends QuatOut>(out: T): T {
  out[0] = out[1] = out[2] = 0;
  out[3] = 1;
  return out;
}

/** Copies `a`. */
export function quatCopy<T extends QuatOut>(out: T, a: QuatIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  return out;
}

/** Makes a new quaternion equal to `a`. */
export function quatClone(a: QuatIn): Quat {
  return quatCopy(quatCreate(), a);
}

/** Reads quaternion `i` of a flat list. */
export function quatLoad<T extends QuatOut>(out: T, list: NumbersIn, i: number): T {
  out[0] = list[4 * i];
  out[1] = list[4 * i + 1];
  out[2] = list[4 * i + 2];
  out[3] = list[4 * i + 3];
  return out;
}

/** Writes `a` as quaternion `i` of a flat list, and returns the list. */
export function quatStore<T extends NumbersOut>(list: T, i: number, a: QuatIn): T {
  list[4 * i] = a[0];
  list[4 * i + 1] = a[1];
  list[4 * i + 2] = a[2];
  list[4 * i + 3] = a[3];
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. So `q` is not equal to `-q`. */
export function quatEquals(a: QuatIn, b: QuatIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return equal4(a, b, 0, tolerance);
}

/** Whether the components are the same by `===`. */
export function quatExactEquals(a: QuatIn, b: QuatIn): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];
}

/** Formats as `quat(1, 2, 3, 4)`. */
export function quatToString(a: QuatIn): string {
  return tupleToString('quat', a, 4);
}
