import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { copyNumbers, numbersEqual, tupleToString, writeNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat2d, Mat2dIn, Mat2dOut } from '../types.js';

/** Makes a scratch matrix, filled with NaN. */
export function mat2dAlloc(): Mat2d {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a matrix, by default the identity. */
export function mat2dCreate(a = 1, b = 0, c = 0, d = 1, tx = 0, ty = 0): Mat2d {
  return mat2dSet([0.5, 0.5, 0.5, 0.5, 0.5, 0.5], a, b, c, d, tx, ty);
}

/** Sets the components. */
export function mat2dSet<T extends Mat2dOut>(
  out: T,
  a: number,
  b: number,
  c: number,
  d: number,
  tx: number,
  ty: number,
): T {
  out[0] = a;
  out[1] = b;
  out[2] = c;
  out[3] = d;
  out[4] = tx;
  out[5] = ty;
  return out;
}

/** Copies `a`. */
export function mat2dCopy<T extends Mat2dOut>(out: T, a: Mat2dIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  return out;
}

/** Makes a new matrix equal to `a`. */
export function mat2dClone(a: Mat2dIn): Mat2d {
  return mat2dCopy(mat2dCreate(), a);
}

/** Reads matrix `i` of a flat list. */
export function mat2dLoad<T extends Mat2dOut>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 6 * i, 6);
  return out;
}

/** Writes `a` as matrix `i` of a flat list, and returns the list. */
export function mat2dStore<T extends NumbersOut>(list: T, i: number, a: Mat2dIn): T {
  copyNumbers(list, 6 * i, a, 0, 6);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function mat2dEquals(a: Mat2dIn, b: Mat2dIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 6, tolerance);
}

/** Whether the components are the same by `===`. */
export function mat2dExactEquals(a: Mat2dIn, b: Mat2dIn): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3] && a[4] === b[4] && a[5] === b[5];
}

/** Formats as `mat2d(1, 0, 0, 1, 0, 0)`. */
export function mat2dToString(a: Mat2dIn): string {
  return tupleToString('mat2d', a, 6);
}

/** The transform that changes nothing. */
export function mat2dIdentity<T extends Mat2dOut>(out: T): T {
  out[0] = 1;
  out[1] = 0;
  out[2] = 0;
  out[3] = 1;
  out[4] = 0;
  out[5] = 0;
  return out;
}

/** Adds entry by entry. */
export function mat2dAdd<T extends Mat2dOut>(out: T, a: Mat2dIn, b: Mat2dIn): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  out[4] = a[4] + b[4];
  out[5] = a[5] + b[5];
  return out;
}

/** Subtracts entry by entry. */
export function mat2dSubtract<T extends Mat2dOut>(out: T, a: Mat2dIn, b: Mat2dIn): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  out[3] = a[3] - b[3];
  out[4] = a[4] - b[4];
  out[5] = a[5] - b[5];
  return out;
}

/** Multiplies each entry by `scale`. */
export function mat2dMultiplyScalar<T extends Mat2dOut>(out: T, a: Mat2dIn, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  out[4] = a[4] * scale;
  out[5] = a[5] * scale;
  return out;
}

/** `a + b * scale`, entry by entry. */
export function mat2dMultiplyScalarAndAdd<T extends Mat2dOut>(out: T, a: Mat2dIn, b: Mat2dIn, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  out[3] = a[3] + b[3] * scale;
  out[4] = a[4] + b[4] * scale;
  out[5] = a[5] + b[5] * scale;
  return out;
}

/** The product `a·b`, which applies `b` first. */
export function mat2dMultiply<T extends Mat2dOut>(out: T, a: Mat2dIn, b: Mat2dIn): T {
  const axisXx = a[0],
    axisXy = a[1],
    axisYx = a[2],
    axisYy = a[3];
  const ba = b[0],
    bb = b[1],
    bc = b[2],
    bd = b[3],
    x = b[4],
    y = b[5];
  out[0] = axisXx * ba + axisYx * bb;
  out[1] = axisXy * ba + axisYy * bb;
  out[2] = axisXx * bc + axisYx * bd;
  out[3] = axisXy * bc + axisYy * bd;
  out[4] = axisXx * x + axisYx * y + a[4];
  out[5] = axisXy * x + axisYy * y + a[5];
  return out;
}

/** The factor by which areas grow. It is negative for a mirroring transform. */
export function mat2dDeterminant(m: Mat2dIn): number {
  return m[0] * m[3] - m[1] * m[2];
}

/** The Frobenius norm of the full 3×3 matrix, so its implicit 1 counts. */
export function mat2dFrobeniusNorm(m: Mat2dIn): number {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  return Math.sqrt(a * a + b * b + c * c + d * d + tx * tx + ty * ty + 1);
}

/** Inverts `m`. Returns false if its determinant is zero or not finite. */
export function mat2dInvert(out: Mat2dOut, m: Mat2dIn): boolean {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  const scale = 1 / (a * d - b * c);
  if (scale === 0 || scale - scale !== 0) return false;
  out[0] = d * scale;
  out[1] = (0 - b) * scale;
  out[2] = (0 - c) * scale;
  out[3] = a * scale;
  out[4] = (c * ty - d * tx) * scale;
  out[5] = (b * tx - a * ty) * scale;
  return true;
}

/** Whether `m` keeps lengths and angles: any mix of rotation, mirroring and translation. */
export function mat2dIsOrthogonal(m: Mat2dIn, tolerance = DEFAULT_TOLERANCE): boolean {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3];
  return (
    Math.abs(a * a + b * b - 1) <= tolerance &&
    Math.abs(c * c + d * d - 1) <= tolerance &&
    Math.abs(a * c + b * d) <= tolerance
  );
}

/** Whether `m` does nothing but translate. */
export function mat2dIsTranslationOnly(m: Mat2dIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return (
    Math.abs(m[0] - 1) <= tolerance &&
    Math.abs(m[1]) <= tolerance &&
    Math.abs(m[2]) <= tolerance &&
    Math.abs(m[3] - 1) <= tolerance
  );
}
