import type { Mat3In, Mat3Out, Mat4In } from '../types.js';

/** The factor by which `a` scales volumes, negative if it mirrors. */
export function mat3Determinant(a: Mat3In): number {
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2];
  const a10 = a[3],
    a11 = a[4],
    a12 = a[5];
  const a20 = a[6],
    a21 = a[7],
    a22 = a[8];
  return a00 * (a11 * a22 - a12 * a21) + a01 * (a12 * a20 - a10 * a22) + a02 * (a10 * a21 - a11 * a20);
}

/** The adjugate: the inverse times the determinant, which a singular matrix has too. */
export function mat3Adjoint<T extends Mat3Out>(out: T, a: Mat3In): T {
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2];
  const a10 = a[3],
    a11 = a[4],
    a12 = a[5];
  const a20 = a[6],
    a21 = a[7],
    a22 = a[8];
  out[0] = a11 * a22 - a12 * a21;
  out[1] = a21 * a02 - a22 * a01;
  out[2] = a01 * a12 - a02 * a11;
  out[3] = a12 * a20 - a10 * a22;
  out[4] = a22 * a00 - a20 * a02;
  out[5] = a02 * a10 - a00 * a12;
  out[6] = a10 * a21 - a11 * a20;
  out[7] = a20 * a01 - a21 * a00;
  out[8] = a00 * a11 - a01 * a10;
  return out;
}

/** Finds the inverse. Returns false if the determinant is zero or not finite. */
export function mat3Invert(out: Mat3Out, a: Mat3In): boolean {
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2];
  const a10 = a[3],
    a11 = a[4],
    a12 = a[5];
  const a20 = a[6],
    a21 = a[7],
    a22 = a[8];
  const cofactor0 = a11 * a22 - a12 * a21,
    cofactor1 = a12 * a20 - a10 * a22,
    cofactor2 = a10 * a21 - a11 * a20;
  const scale = 1 / (a00 * cofactor0 + a01 * cofactor1 + a02 * cofactor2);
  if (!(Math.abs(scale) > 0 && Math.abs(scale) < Infinity)) return false;
  out[0] = cofactor0 * scale;
  out[1] = (a21 * a02 - a22 * a01) * scale;
  out[2] = (a01 * a12 - a02 * a11) * scale;
  out[3] = cofactor1 * scale;
  out[4] = (a22 * a00 - a20 * a02) * scale;
  out[5] = (a02 * a10 - a00 * a12) * scale;
  out[6] = cofactor2 * scale;
  out[7] = (a20 * a01 - a21 * a00) * scale;
  out[8] = (a00 * a11 - a01 * a10) * scale;
  return true;
}

/** Finds the matrix that transforms normals: the inverse transpose of the upper 3×3. Returns false if there is none. */
export function mat3NormalFromMat4(out: Mat3Out, m: Mat4In): boolean {
  const m00 = m[0],
    m01 = m[1],
    m02 = m[2];
  const m10 = m[4],
    m11 = m[5],
    m12 = m[6];
  const m20 = m[8],
    m21 = m[9],
    m22 = m[10];
  const cofactor0 = m11 * m22 - m12 * m21,
    cofactor1 = m12 * m20 - m10 * m22,
    cofactor2 = m10 * m21 - m11 * m20;
  const scale = 1 / (m00 * cofactor0 + m01 * cofactor1 + m02 * cofactor2);
  if (!(Math.abs(scale) > 0 && Math.abs(scale) < Infinity)) return false;
  out[0] = cofactor0 * scale;
  out[1] = cofactor1 * scale;
  out[2] = cofactor2 * scale;
  out[3] = (m21 * m02 - m22 * m01) * scale;
  out[4] = (m22 * m00 - m20 * m02) * scale;
  out[5] = (m20 * m01 - m21 * m00) * scale;
  out[6] = (m01 * m12 - m02 * m11) * scale;
  out[7] = (m02 * m10 - m00 * m12) * scale;
  out[8] = (m00 * m11 - m01 * m10) * scale;
  return true;
}
