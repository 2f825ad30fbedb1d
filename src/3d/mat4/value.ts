import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { copyNumbers, equal4, tupleToString, writeNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat4, Mat4In, Mat4Out } from '../types.js';

/** Makes a scratch matrix, filled with NaN. */
export function mat4Alloc(): Mat4 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a matrix, column by column, by default the identity. */
// prettier-ignore
export function mat4Create(
  m00 = 1, m01 = 0, m02 = 0, m03 = 0,
  m10 = 0, m11 = 1, m12 = 0, m13 = 0,
  m20 = 0, m21 = 0, m22 = 1, m23 = 0,
  m30 = 0, m31 = 0, m32 = 0, m33 = 1,
): Mat4 {
  return mat4Set([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], m00, m01, m02, m03, m10, m11, m12, m13, m20, m21, m22, m23, m30, m31, m32, m33);
}

/** Sets the entries, column by column. */
// prettier-ignore
export function mat4Set<T extends Mat4Out>(
  out: T,
  m00: number, m01: number, m02: number, m03: number,
  m10: number, m11: number, m12: number, m13: number,
  m20: number, m21: number, m22: number, m23: number,
  m30: number, m31: number, m32: number, m33: number,
): T {
  out[0] = m00;
  out[1] = m01;
  out[2] = m02;
  out[3] = m03;
  out[4] = m10;
  out[5] = m11;
  out[6] = m12;
  out[7] = m13;
  out[8] = m20;
  out[9] = m21;
  out[10] = m22;
  out[11] = m23;
  out[12] = m30;
  out[13] = m31;
  out[14] = m32;
  out[15] = m33;
  return out;
}

/** Sets the identity. */
export function mat4Identity<T extends Mat4Out>(out: T): T {
  out[0] = 1;
  out[1] = out[2] = out[3] = out[4] = 0;
  out[5] = 1;
  out[6] = out[7] = out[8] = out[9] = 0;
  out[10] = 1;
  out[11] = out[12] = out[13] = out[14] = 0;
  out[15] = 1;
  return out;
}

/** Copies `a`. */
export function mat4Copy<T extends Mat4Out>(out: T, a: Mat4In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  out[6] = a[6];
  out[7] = a[7];
  out[8] = a[8];
  out[9] = a[9];
  out[10] = a[10];
  out[11] = a[11];
  out[12] = a[12];
  out[13] = a[13];
  out[14] = a[14];
  out[15] = a[15];
  return out;
}

/** Makes a new matrix equal to `a`. */
export function mat4Clone(a: Mat4In): Mat4 {
  return mat4Copy(mat4Create(), a);
}

/** Reads matrix `i` of a flat list. */
export function mat4Load<T extends Mat4Out>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 16 * i, 16);
  return out;
}

/** Writes `a` as matrix `i` of a flat list, and returns the list. */
export function mat4Store<T extends NumbersOut>(list: T, i: number, a: Mat4In): T {
  copyNumbers(list, 16 * i, a, 0, 16);
  return list;
}

/** Whether each entry differs by at most `tolerance`, by default 1e-6. */
export function mat4Equals(a: Mat4In, b: Mat4In, tolerance = DEFAULT_TOLERANCE): boolean {
  return (
    equal4(a, b, 0, tolerance) &&
    equal4(a, b, 4, tolerance) &&
    equal4(a, b, 8, tolerance) &&
    equal4(a, b, 12, tolerance)
  );
}

/** Whether the entries are the same by `===`. */
export function mat4ExactEquals(a: Mat4In, b: Mat4In): boolean {
  return (
    a[0] === b[0] &&
    a[1] === b[1] &&
    a[2] === b[2] &&
    a[3] === b[3] &&
    a[4] === b[4] &&
    a[5] === b[5] &&
    a[6] === b[6] &&
    a[7] === b[7] &&
    a[8] === b[8] &&
    a[9] === b[9] &&
    a[10] === b[10] &&
    a[11] === b[11] &&
    a[12] === b[12] &&
    a[13] === b[13] &&
    a[14] === b[14] &&
    a[15] === b[15]
  );
}

/** Formats as `mat4(1, 2, 3, …)`. */
export function mat4ToString(a: Mat4In): string {
  return tupleToString('mat4', a, 16);
}
