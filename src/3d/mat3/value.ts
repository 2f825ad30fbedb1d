import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { copyNumbers, equal4, tupleToString, writeNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat3, Mat3In, Mat3Out } from '../types.js';

/** Makes a scratch matrix, filled with NaN. */
export function mat3Alloc(): Mat3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a matrix, column by column, by default the identity. */
// prettier-ignore
export function mat3Create(
  m00 = 1, m01 = 0, m02 = 0,
  m10 = 0, m11 = 1, m12 = 0,
  m20 = 0, m21 = 0, m22 = 1,
): Mat3 {
  return mat3Set([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], m00, m01, m02, m10, m11, m12, m20, m21, m22);
}

/** Sets the entries, column by column. */
// prettier-ignore
export function mat3Set<T extends Mat3Out>(
  out: T,
  m00: number, m01: number, m02: number,
  m10: number, m11: number, m12: number,
  m20: number, m21: number, m22: number,
): T {
  out[0] = m00;
  out[1] = m01;
  out[2] = m02;
  out[3] = m10;
  out[4] = m11;
  out[5] = m12;
  out[6] = m20;
  out[7] = m21;
  out[8] = m22;
  return out;
}

/** Sets the identity. */
export function mat3Identity<T extends Mat3Out>(out: T): T {
  out[0] = 1;
  out[1] = out[2] = out[3] = 0;
  out[4] = 1;
  out[5] = out[6] = out[7] = 0;
  out[8] = 1;
  return out;
}

/** Copies `a`. */
export function mat3Copy<T extends Mat3Out>(out: T, a: Mat3In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  out[6] = a[6];
  out[7] = a[7];
  out[8] = a[8];
  return out;
}

/** Makes a new matrix equal to `a`. */
export function mat3Clone(a: Mat3In): Mat3 {
  return mat3Copy(mat3Create(), a);
}

/** Reads matrix `i` of a flat list. */
export function mat3Load<T extends Mat3Out>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 9 * i, 9);
  return out;
}

/** Writes `a` as matrix `i` of a flat list, and returns the list. */
export function mat3Store<T extends NumbersOut>(list: T, i: number, a: Mat3In): T {
  copyNumbers(list, 9 * i, a, 0, 9);
  return list;
}

/** Whether each entry differs by at most `tolerance`, by default 1e-6. */
export function mat3Equals(a: Mat3In, b: Mat3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return (
    equal4(a, b, 0, tolerance) && equal4(a, b, 4, tolerance) && (Math.abs(a[8] - b[8]) <= tolerance || a[8] === b[8])
  );
}

/** Whether the entries are the same by `===`. */
export function mat3ExactEquals(a: Mat3In, b: Mat3In): boolean {
  return (
    a[0] === b[0] &&
    a[1] === b[1] &&
    a[2] === b[2] &&
    a[3] === b[3] &&
    a[4] === b[4] &&
    a[5] === b[5] &&
    a[6] === b[6] &&
    a[7] === b[7] &&
    a[8] === b[8]
  );
}

/** Formats as `mat3(1, 2, 3, …)`. */
export function mat3ToString(a: Mat3In): string {
  return tupleToString('mat3', a, 9);
}
