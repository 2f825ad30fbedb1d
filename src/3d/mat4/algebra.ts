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
  let sum = 0;
  for (let i = 0; i < 16; i += 4) sum += a[i] * a[i] + a[i + 1] * a[i + 1] + a[i + 2] * a[i + 2] + a[i + 3] * a[i + 3];
  return Math.sqrt(sum);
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

/** The determinant. An affine matrix scales volumes by it, and mirrors if it is negative. */
export function mat4Determinant(a: Mat4In): number {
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
  return (
    (a00 * a11 - a01 * a10) * (a22 * a33 - a23 * a32) -
    (a00 * a12 - a02 * a10) * (a21 * a33 - a23 * a31) +
    (a00 * a13 - a03 * a10) * (a21 * a32 - a22 * a31) +
    (a01 * a12 - a02 * a11) * (a20 * a33 - a23 * a30) -
    (a01 * a13 - a03 * a11) * (a20 * a32 - a22 * a30) +
    (a02 * a13 - a03 * a12) * (a20 * a31 - a21 * a30)
  );
}

/** The adjugate: the inverse times the determinant, which a singular matrix has too. */
export function mat4Adjoint<T extends Mat4Out>(out: T, a: Mat4In): T {
  adjugate(out, a, false);
  return out;
}

/** Finds the inverse. Returns false if the determinant is zero or not finite. */
export function mat4Invert(out: Mat4Out, a: Mat4In): boolean {
  return adjugate(out, a, true);
}

/** Laplace expansion by the 2×2 minors of the left two columns and of the right two, each named for its rows. */
function adjugate(out: Mat4Out, a: Mat4In, overDeterminant: boolean): boolean {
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
  const left01 = a00 * a11 - a01 * a10,
    left02 = a00 * a12 - a02 * a10,
    left03 = a00 * a13 - a03 * a10,
    left12 = a01 * a12 - a02 * a11,
    left13 = a01 * a13 - a03 * a11,
    left23 = a02 * a13 - a03 * a12;
  const right01 = a20 * a31 - a21 * a30,
    right02 = a20 * a32 - a22 * a30,
    right03 = a20 * a33 - a23 * a30,
    right12 = a21 * a32 - a22 * a31,
    right13 = a21 * a33 - a23 * a31,
    right23 = a22 * a33 - a23 * a32;
  const cofactor0 = a11 * right23 - a12 * right13 + a13 * right12,
    cofactor1 = a12 * right03 - a10 * right23 - a13 * right02,
    cofactor2 = a10 * right13 - a11 * right03 + a13 * right01,
    cofactor3 = a11 * right02 - a10 * right12 - a12 * right01;
  const scale = overDeterminant ? 1 / (a00 * cofactor0 + a01 * cofactor1 + (a02 * cofactor2 + a03 * cofactor3)) : 1;
  if (!(Math.abs(scale) > 0 && Math.abs(scale) < Infinity)) return false;
  out[0] = cofactor0 * scale;
  out[1] = (a02 * right13 - a01 * right23 - a03 * right12) * scale;
  out[2] = (a31 * left23 - a32 * left13 + a33 * left12) * scale;
  out[3] = (a22 * left13 - a21 * left23 - a23 * left12) * scale;
  out[4] = cofactor1 * scale;
  out[5] = (a00 * right23 - a02 * right03 + a03 * right02) * scale;
  out[6] = (a32 * left03 - a30 * left23 - a33 * left02) * scale;
  out[7] = (a20 * left23 - a22 * left03 + a23 * left02) * scale;
  out[8] = cofactor2 * scale;
  out[9] = (a01 * right03 - a00 * right13 - a03 * right01) * scale;
  out[10] = (a30 * left13 - a31 * left03 + a33 * left01) * scale;
  out[11] = (a21 * left03 - a20 * left13 - a23 * left01) * scale;
  out[12] = cofactor3 * scale;
  out[13] = (a00 * right12 - a01 * right02 + a02 * right01) * scale;
  out[14] = (a31 * left02 - a30 * left12 - a32 * left01) * scale;
  out[15] = (a20 * left12 - a21 * left02 + a22 * left01) * scale;
  return true;
}
