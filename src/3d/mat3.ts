import type { Mat2dIn, VecIn } from '../2d/types.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import type { Mat3, Mat3In, Mat3Out, Mat4In, QuatIn } from './types.js';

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
  return mat3Set(mat3Alloc(), m00, m01, m02, m10, m11, m12, m20, m21, m22);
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
  return mat3Copy(mat3Alloc(), a);
}

/** Reads matrix `i` of a flat list. */
export function mat3Load<T extends Mat3Out>(out: T, list: NumbersIn, i: number): T {
  copyNumbers(out, 0, list, 9 * i, 9);
  return out;
}

/** Writes `a` as matrix `i` of a flat list, and returns the list. */
export function mat3Store<T extends NumbersOut>(list: T, i: number, a: Mat3In): T {
  copyNumbers(list, 9 * i, a, 0, 9);
  return list;
}

/** Whether each entry differs by at most `tolerance`, by default 1e-6. */
export function mat3Equals(a: Mat3In, b: Mat3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 9, tolerance);
}

/** Whether the entries are the same by `===`. */
export function mat3ExactEquals(a: Mat3In, b: Mat3In): boolean {
  return numbersExactEqual(a, b, 9);
}

/** Formats as `mat3(1, 2, 3, …)`. */
export function mat3ToString(a: Mat3In): string {
  return tupleToString('mat3', a, 9);
}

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
  let sum = 0;
  for (let i = 0; i < 9; i += 3) sum += a[i] * a[i] + a[i + 1] * a[i + 1] + a[i + 2] * a[i + 2];
  return Math.sqrt(sum);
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

/** The upper 3×3 of `m`. */
export function mat3FromMat4<T extends Mat3Out>(out: T, m: Mat4In): T {
  out[0] = m[0];
  out[1] = m[1];
  out[2] = m[2];
  out[3] = m[4];
  out[4] = m[5];
  out[5] = m[6];
  out[6] = m[8];
  out[7] = m[9];
  out[8] = m[10];
  return out;
}

/** The rotation matrix of a unit quaternion. */
export function mat3FromQuat<T extends Mat3Out>(out: T, q: QuatIn): T {
  const x = q[0],
    y = q[1],
    z = q[2],
    w = q[3];
  const x2 = x + x,
    y2 = y + y,
    z2 = z + z;
  out[0] = 1 - (y * y2 + z * z2);
  out[1] = x * y2 + w * z2;
  out[2] = x * z2 - w * y2;
  out[3] = x * y2 - w * z2;
  out[4] = 1 - (x * x2 + z * z2);
  out[5] = y * z2 + w * x2;
  out[6] = x * z2 + w * y2;
  out[7] = y * z2 - w * x2;
  out[8] = 1 - (x * x2 + y * y2);
  return out;
}

/** The same 2D transform, with its last row written out. */
export function mat3FromMat2d<T extends Mat3Out>(out: T, m: Mat2dIn): T {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  out[0] = a;
  out[1] = b;
  out[2] = 0;
  out[3] = c;
  out[4] = d;
  out[5] = 0;
  out[6] = tx;
  out[7] = ty;
  out[8] = 1;
  return out;
}

/** A 2D translation. */
export function mat3FromTranslation<T extends Mat3Out>(out: T, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[0] = 1;
  out[1] = 0;
  out[2] = 0;
  out[3] = 0;
  out[4] = 1;
  out[5] = 0;
  out[6] = x;
  out[7] = y;
  out[8] = 1;
  return out;
}

/** A 2D rotation, which is also one about z in space. */
export function mat3FromRotation<T extends Mat3Out>(out: T, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  out[0] = cos;
  out[1] = sin;
  out[2] = 0;
  out[3] = -sin;
  out[4] = cos;
  out[5] = 0;
  out[6] = 0;
  out[7] = 0;
  out[8] = 1;
  return out;
}

/** A 2D scaling. */
export function mat3FromScaling<T extends Mat3Out>(out: T, scale: VecIn): T {
  const x = scale[0],
    y = scale[1];
  out[0] = x;
  out[1] = 0;
  out[2] = 0;
  out[3] = 0;
  out[4] = y;
  out[5] = 0;
  out[6] = 0;
  out[7] = 0;
  out[8] = 1;
  return out;
}

/** Maps pixels, with y down from the top left corner, to clip space from -1 to 1 with y up. */
export function mat3Projection<T extends Mat3Out>(out: T, width: number, height: number): T {
  out[0] = 2 / width;
  out[1] = 0;
  out[2] = 0;
  out[3] = 0;
  out[4] = -2 / height;
  out[5] = 0;
  out[6] = -1;
  out[7] = 1;
  out[8] = 1;
  return out;
}

/** A 2D translation, then `a`. */
export function mat3Translate<T extends Mat3Out>(out: T, a: Mat3In, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[6] = (out[0] = a[0]) * x + (out[3] = a[3]) * y + a[6];
  out[7] = (out[1] = a[1]) * x + (out[4] = a[4]) * y + a[7];
  out[8] = (out[2] = a[2]) * x + (out[5] = a[5]) * y + a[8];
  return out;
}

/** A 2D rotation, then `a`. */
export function mat3Rotate<T extends Mat3Out>(out: T, a: Mat3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2],
    a10 = a[3],
    a11 = a[4],
    a12 = a[5];
  out[0] = a00 * cos + a10 * sin;
  out[1] = a01 * cos + a11 * sin;
  out[2] = a02 * cos + a12 * sin;
  out[3] = a10 * cos - a00 * sin;
  out[4] = a11 * cos - a01 * sin;
  out[5] = a12 * cos - a02 * sin;
  out[6] = a[6];
  out[7] = a[7];
  out[8] = a[8];
  return out;
}

/** A 2D scaling, then `a`. */
export function mat3Scale<T extends Mat3Out>(out: T, a: Mat3In, scale: VecIn): T {
  const x = scale[0],
    y = scale[1];
  out[0] = a[0] * x;
  out[1] = a[1] * x;
  out[2] = a[2] * x;
  out[3] = a[3] * y;
  out[4] = a[4] * y;
  out[5] = a[5] * y;
  out[6] = a[6];
  out[7] = a[7];
  out[8] = a[8];
  return out;
}
