import { measureAnySize } from '../../core/magnitude.js';
import type { Mat3In, Mat3Out } from '../types.js';

/** `a + b`. */
export function mat3Add<T extends Mat3Out>(out: T, a: Mat3In, b: Mat3In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  out[4] = a[4] + b[4];
  out[5] = a[5] + b[5];
  out[6] = a[6] + b[6];
  out[7] = a[7] + b[7];
  out[8] = a[8] + b[8];
  return out;
}

/** `a - b`. */
export function mat3Subtract<T extends Mat3Out>(out: T, a: Mat3In, b: Mat3In): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  out[3] = a[3] - b[3];
  out[4] = a[4] - b[4];
  out[5] = a[5] - b[5];
  out[6] = a[6] - b[6];
  out[7] = a[7] - b[7];
  out[8] = a[8] - b[8];
  return out;
}

/** Multiplies each entry by `scale`. */
export function mat3MultiplyScalar<T extends Mat3Out>(out: T, a: Mat3In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  out[4] = a[4] * scale;
  out[5] = a[5] * scale;
  out[6] = a[6] * scale;
  out[7] = a[7] * scale;
  out[8] = a[8] * scale;
  return out;
}

/** `a + b · scale`. */
export function mat3MultiplyScalarAndAdd<T extends Mat3Out>(out: T, a: Mat3In, b: Mat3In, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  out[3] = a[3] + b[3] * scale;
  out[4] = a[4] + b[4] * scale;
  out[5] = a[5] + b[5] * scale;
  out[6] = a[6] + b[6] * scale;
  out[7] = a[7] + b[7] * scale;
  out[8] = a[8] + b[8] * scale;
  return out;
}

/** The square root of the sum of the squared entries. */
export function mat3FrobeniusNorm(a: Mat3In): number {
  const column0 = a[0] * a[0] + a[1] * a[1] + a[2] * a[2],
    column1 = a[3] * a[3] + a[4] * a[4] + a[5] * a[5],
    column2 = a[6] * a[6] + a[7] * a[7] + a[8] * a[8];
  const sum = column0 + column1 + column2;
  return sum > 1e-290 && sum < 1e290 ? Math.sqrt(sum) : measureAnySize(a, 9)[0];
}

/** `a · b`, which applies `b` first. */
export function mat3Multiply<T extends Mat3Out>(out: T, a: Mat3In, b: Mat3In): T {
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2];
  const a10 = a[3],
    a11 = a[4],
    a12 = a[5];
  const a20 = a[6],
    a21 = a[7],
    a22 = a[8];
  let x = b[0],
    y = b[1],
    z = b[2];
  out[0] = a00 * x + a10 * y + a20 * z;
  out[1] = a01 * x + a11 * y + a21 * z;
  out[2] = a02 * x + a12 * y + a22 * z;
  x = b[3];
  y = b[4];
  z = b[5];
  out[3] = a00 * x + a10 * y + a20 * z;
  out[4] = a01 * x + a11 * y + a21 * z;
  out[5] = a02 * x + a12 * y + a22 * z;
  x = b[6];
  y = b[7];
  z = b[8];
  out[6] = a00 * x + a10 * y + a20 * z;
  out[7] = a01 * x + a11 * y + a21 * z;
  out[8] = a02 * x + a12 * y + a22 * z;
  return out;
}

/** Swaps rows and columns. */
export function mat3Transpose<T extends Mat3Out>(out: T, a: Mat3In): T {
  const a01 = a[1],
    a02 = a[2],
    a12 = a[5];
  out[0] = a[0];
  out[1] = a[3];
  out[2] = a[6];
  out[3] = a01;
  out[4] = a[4];
  out[5] = a[7];
  out[6] = a02;
  out[7] = a12;
  out[8] = a[8];
  return out;
}
