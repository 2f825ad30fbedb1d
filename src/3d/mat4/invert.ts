import type { Mat4In, Mat4Out } from '../types.js';

// Laplace expansion by the 2×2 minors of the left two columns and of the right two, each named for its rows. Each
// function has its own copy, since sharing one costs the inverse a fifth of its speed.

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
  const right01 = a20 * a31 - a21 * a30,
    right02 = a20 * a32 - a22 * a30,
    right03 = a20 * a33 - a23 * a30,
    right12 = a21 * a32 - a22 * a31,
    right13 = a21 * a33 - a23 * a31,
    right23 = a22 * a33 - a23 * a32;
  return (
    a00 * (a11 * right23 - a12 * right13 + a13 * right12) +
    a01 * (a12 * right03 - a10 * right23 - a13 * right02) +
    (a02 * (a10 * right13 - a11 * right03 + a13 * right01) + a03 * (a11 * right02 - a10 * right12 - a12 * right01))
  );
}

/** The adjugate: the inverse times the determinant, which a singular matrix has too. */
export function mat4Adjoint<T extends Mat4Out>(out: T, a: Mat4In): T {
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
  out[0] = a11 * right23 - a12 * right13 + a13 * right12;
  out[1] = a02 * right13 - a01 * right23 - a03 * right12;
  out[2] = a31 * left23 - a32 * left13 + a33 * left12;
  out[3] = a22 * left13 - a21 * left23 - a23 * left12;
  out[4] = a12 * right03 - a10 * right23 - a13 * right02;
  out[5] = a00 * right23 - a02 * right03 + a03 * right02;
  out[6] = a32 * left03 - a30 * left23 - a33 * left02;
  out[7] = a20 * left23 - a22 * left03 + a23 * left02;
  out[8] = a10 * right13 - a11 * right03 + a13 * right01;
  out[9] = a01 * right03 - a00 * right13 - a03 * right01;
  out[10] = a30 * left13 - a31 * left03 + a33 * left01;
  out[11] = a21 * left03 - a20 * left13 - a23 * left01;
  out[12] = a11 * right02 - a10 * right12 - a12 * right01;
  out[13] = a00 * right12 - a01 * right02 + a02 * right01;
  out[14] = a31 * left02 - a30 * left12 - a32 * left01;
  out[15] = a20 * left12 - a21 * left02 + a22 * left01;
  return out;
}

/** Finds the inverse. That of an affine matrix is exactly affine. Returns false if the determinant is zero or not finite. */
export function mat4Invert(out: Mat4Out, a: Mat4In): boolean {
  if (a[3] === 0 && a[7] === 0 && a[11] === 0 && a[15] === 1) return invertAffine(out, a);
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
  const scale = 1 / (a00 * cofactor0 + a01 * cofactor1 + (a02 * cofactor2 + a03 * cofactor3));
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

/** Less work than the general case, and the last row stays exactly 0, 0, 0, 1. */
function invertAffine(out: Mat4Out, a: Mat4In): boolean {
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2];
  const a10 = a[4],
    a11 = a[5],
    a12 = a[6];
  const a20 = a[8],
    a21 = a[9],
    a22 = a[10];
  const x = a[12],
    y = a[13],
    z = a[14];
  const cofactor0 = a11 * a22 - a12 * a21,
    cofactor1 = a12 * a20 - a10 * a22,
    cofactor2 = a10 * a21 - a11 * a20;
  // The last term refuses a translation that is not finite.
  const scale = 1 / (a00 * cofactor0 + a01 * cofactor1 + a02 * cofactor2 + 0 * (x + y + z));
  if (!(Math.abs(scale) > 0 && Math.abs(scale) < Infinity)) return false;
  const b00 = cofactor0 * scale,
    b01 = (a21 * a02 - a22 * a01) * scale,
    b02 = (a01 * a12 - a02 * a11) * scale;
  const b10 = cofactor1 * scale,
    b11 = (a22 * a00 - a20 * a02) * scale,
    b12 = (a02 * a10 - a00 * a12) * scale;
  const b20 = cofactor2 * scale,
    b21 = (a20 * a01 - a21 * a00) * scale,
    b22 = (a00 * a11 - a01 * a10) * scale;
  out[0] = b00;
  out[1] = b01;
  out[2] = b02;
  out[4] = b10;
  out[5] = b11;
  out[6] = b12;
  out[8] = b20;
  out[9] = b21;
  out[10] = b22;
  out[12] = 0 - (b00 * x + b10 * y + b20 * z);
  out[13] = 0 - (b01 * x + b11 * y + b21 * z);
  out[14] = 0 - (b02 * x + b12 * y + b22 * z);
  out[3] = out[7] = out[11] = 0;
  out[15] = 1;
  return true;
}
