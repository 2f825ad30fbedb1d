import { measureAnySize } from '../../core/magnitude.js';
import type { Mat4In, Mat4Out } from '../types.js';

/** `a + b`. */
export function mat4Add<T extends Mat4Out>(out: T, a: Mat4In, b: Mat4In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  out[4] = a[4] + b[4];
  out[5] = a[5] + b[5];
  out[6] = a[6] + b[6];
  out[7] = a[7] + b[7];
  out[8] = a[8] + b[8];
  out[9] = a[9] + b[9];
  out[10] = a[10] + b[10];
  out[11] = a[11] + b[11];
  out[12] = a[12] + b[12];
  out[13] = a[13] + b[13];
  out[14] = a[14] + b[14];
  out[15] = a[15] + b[15];
  return out;
}

/** `a - b`. */
export function mat4Subtract<T extends Mat4Out>(out: T, a: Mat4In, b: Mat4In): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  out[3] = a[3] - b[3];
  out[4] = a[4] - b[4];
  out[5] = a[5] - b[5];
  out[6] = a[6] - b[6];
  out[7] = a[7] - b[7];
  out[8] = a[8] - b[8];
  out[9] = a[9] - b[9];
  out[10] = a[10] - b[10];
  out[11] = a[11] - b[11];
  out[12] = a[12] - b[12];
  out[13] = a[13] - b[13];
  out[14] = a[14] - b[14];
  out[15] = a[15] - b[15];
  return out;
}

/** Multiplies each entry by `scale`. */
export function mat4MultiplyScalar<T extends Mat4Out>(out: T, a: Mat4In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  out[4] = a[4] * scale;
  out[5] = a[5] * scale;
  out[6] = a[6] * scale;
  out[7] = a[7] * scale;
  out[8] = a[8] * scale;
  out[9] = a[9] * scale;
  out[10] = a[10] * scale;
  out[11] = a[11] * scale;
  out[12] = a[12] * scale;
  out[13] = a[13] * scale;
  out[14] = a[14] * scale;
  out[15] = a[15] * scale;
  return out;
}

/** `a + b · scale`. */
export function mat4MultiplyScalarAndAdd<T extends Mat4Out>(out: T, a: Mat4In, b: Mat4In, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  out[3] = a[3] + b[3] * scale;
  out[4] = a[4] + b[4] * scale;
  out[5] = a[5] + b[5] * scale;
  out[6] = a[6] + b[6] * scale;
  out[7] = a[7] + b[7] * scale;
  out[8] = a[8] + b[8] * scale;
  out[9] = a[9] + b[9] * scale;
  out[10] = a[10] + b[10] * scale;
  out[11] = a[11] + b[11] * scale;
  out[12] = a[12] + b[12] * scale;
  out[13] = a[13] + b[13] * scale;
  out[14] = a[14] + b[14] * scale;
  out[15] = a[15] + b[15] * scale;
  return out;
}

/** The square root of the sum of the squared entries. */
export function mat4FrobeniusNorm(a: Mat4In): number {
  const column0 = a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3],
    column1 = a[4] * a[4] + a[5] * a[5] + a[6] * a[6] + a[7] * a[7],
    column2 = a[8] * a[8] + a[9] * a[9] + a[10] * a[10] + a[11] * a[11],
    column3 = a[12] * a[12] + a[13] * a[13] + a[14] * a[14] + a[15] * a[15];
  const sum = column0 + column1 + column2 + column3;
  return sum > 1e-290 && sum < 1e290 ? Math.sqrt(sum) : measureAnySize(a, 16)[0];
}

/** `a · b`, which applies `b` first. */
export function mat4Multiply<T extends Mat4Out>(out: T, a: Mat4In, b: Mat4In): T {
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2],
    a03 = a[3];
  const a10 = a[4],
    a11 = a[5],
    a12 = a[6],
    a13 = a[7];
  const a20 = a[8],
    a21 = a[9],
    a22 = a[10],
    a23 = a[11];
  const a30 = a[12],
    a31 = a[13],
    a32 = a[14],
    a33 = a[15];
  let x = b[0],
    y = b[1],
    z = b[2],
    w = b[3];
  out[0] = a00 * x + a10 * y + a20 * z + a30 * w;
  out[1] = a01 * x + a11 * y + a21 * z + a31 * w;
  out[2] = a02 * x + a12 * y + a22 * z + a32 * w;
  out[3] = a03 * x + a13 * y + a23 * z + a33 * w;
  x = b[4];
  y = b[5];
  z = b[6];
  w = b[7];
  out[4] = a00 * x + a10 * y + a20 * z + a30 * w;
  out[5] = a01 * x + a11 * y + a21 * z + a31 * w;
  out[6] = a02 * x + a12 * y + a22 * z + a32 * w;
  out[7] = a03 * x + a13 * y + a23 * z + a33 * w;
  x = b[8];
  y = b[9];
  z = b[10];
  w = b[11];
  out[8] = a00 * x + a10 * y + a20 * z + a30 * w;
  out[9] = a01 * x + a11 * y + a21 * z + a31 * w;
  out[10] = a02 * x + a12 * y + a22 * z + a32 * w;
  out[11] = a03 * x + a13 * y + a23 * z + a33 * w;
  x = b[12];
  y = b[13];
  z = b[14];
  w = b[15];
  out[12] = a00 * x + a10 * y + a20 * z + a30 * w;
  out[13] = a01 * x + a11 * y + a21 * z + a31 * w;
  out[14] = a02 * x + a12 * y + a22 * z + a32 * w;
  out[15] = a03 * x + a13 * y + a23 * z + a33 * w;
  return out;
}

/** Swaps rows and columns. */
export function mat4Transpose<T extends Mat4Out>(out: T, a: Mat4In): T {
  const a01 = a[1],
    a02 = a[2],
    a03 = a[3],
    a12 = a[6],
    a13 = a[7],
    a23 = a[11];
  out[0] = a[0];
  out[1] = a[4];
  out[2] = a[8];
  out[3] = a[12];
  out[4] = a01;
  out[5] = a[5];
  out[6] = a[9];
  out[7] = a[13];
  out[8] = a02;
  out[9] = a12;
  out[10] = a[10];
  out[11] = a[14];
  out[12] = a03;
  out[13] = a13;
  out[14] = a23;
  out[15] = a[15];
  return out;
}
