import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { equal4, tupleToString } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Vec4, Vec4In, Vec4Out } from '../types.js';

/** Makes a scratch vector, filled with NaN. */
export function vec4Alloc(): Vec4 {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a vector, by default zero. */
export function vec4Create(x = 0, y = 0, z = 0, w = 0): Vec4 {
  return vec4Set([0.5, 0.5, 0.5, 0.5], x, y, z, w);
}

/** Sets the components. */
export function vec4Set<T extends Vec4Out>(out: T, x: number, y: number, z: number, w: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  return out;
}

/** Sets every component to 0. */
export function vec4Zero<T extends Vec4Out>(out: T): T {
  out[0] = out[1] = out[2] = out[3] = 0;
  return out;
}

/** Copies `a`. */
export function vec4Copy<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  return out;
}

/** Makes a new vector equal to `a`. */
export function vec4Clone(a: Vec4In): Vec4 {
  return vec4Copy(vec4Create(), a);
}

/** Reads vector `i` of a flat list. */
export function vec4Load<T extends Vec4Out>(out: T, list: NumbersIn, i: number): T {
  out[0] = list[4 * i];
  out[1] = list[4 * i + 1];
  out[2] = list[4 * i + 2];
  out[3] = list[4 * i + 3];
  return out;
}

/** Writes `a` as vector `i` of a flat list, and returns the list. */
export function vec4Store<T extends NumbersOut>(list: T, i: number, a: Vec4In): T {
  list[4 * i] = a[0];
  list[4 * i + 1] = a[1];
  list[4 * i + 2] = a[2];
  list[4 * i + 3] = a[3];
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function vec4Equals(a: Vec4In, b: Vec4In, tolerance = DEFAULT_TOLERANCE): boolean {
  return equal4(a, b, 0, tolerance);
}

/** Whether the components are the same by `===`. */
export function vec4ExactEquals(a: Vec4In, b: Vec4In): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];
}

/** Formats as `vec4(1, 2, 3, 4)`. */
export function vec4ToString(a: Vec4In): string {
  return tupleToString('vec4', a, 4);
}
