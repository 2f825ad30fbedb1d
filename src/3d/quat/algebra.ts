import { measureAnySize, normalizeAnySize } from '../../core/magnitude.js';
import type { QuatIn, QuatOut, Vec3In } from '../types.js';

/** `a + b`. */
export function quatAdd<T extends QuatOut>(out: T, a: QuatIn, b: QuatIn): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  return out;
}

/** `a - b`. */
export function quatSubtract<T extends QuatOut>(out: T, a: QuatIn, b: QuatIn): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  out[3] = a[3] - b[3];
  return out;
}

/** `a · scale`. */
export function quatScale<T extends QuatOut>(out: T, a: QuatIn, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  return out;
}

/** `-a`, which is the same rotation. For the opposite one, see {@link quatConjugate}. */
export function quatNegate<T extends QuatOut>(out: T, a: QuatIn): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  out[3] = -a[3];
  return out;
}

/** Negates x, y and z. For a unit quaternion this is the inverse, and cheaper than {@link quatInvert}. */
export function quatConjugate<T extends QuatOut>(out: T, a: QuatIn): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  out[3] = a[3];
  return out;
}

/** Finds the inverse of a quaternion of any length. Returns false for zero. */
export function quatInvert(out: QuatOut, a: QuatIn): boolean {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const lengthSq = x * x + y * y + (z * z + w * w);
  if (!(lengthSq > 1e-290 && lengthSq < 1e290)) return invertAnySize(out, a);
  const scale = 1 / lengthSq;
  out[0] = -x * scale;
  out[1] = -y * scale;
  out[2] = -z * scale;
  out[3] = w * scale;
  return true;
}

function invertAnySize(out: QuatOut, a: QuatIn): boolean {
  const length = measureAnySize(a, 4)[0];
  if (!(length < Infinity && 1 / length < Infinity)) return false;
  for (let i = 0; i < 4; i++) out[i] = (i < 3 ? -a[i] : a[i]) / length / length;
  return true;
}

/** `a · b`: the rotation `b`, then `a`. */
export function quatMultiply<T extends QuatOut>(out: T, a: QuatIn, b: QuatIn): T {
  const ax = a[0],
    ay = a[1],
    az = a[2],
    aw = a[3];
  const bx = b[0],
    by = b[1],
    bz = b[2],
    bw = b[3];
  out[0] = aw * bx + ax * bw + (ay * bz - az * by);
  out[1] = aw * by + ay * bw + (az * bx - ax * bz);
  out[2] = aw * bz + az * bw + (ax * by - ay * bx);
  out[3] = aw * bw - ax * bx - (ay * by + az * bz);
  return out;
}

/** The dot product. */
export function quatDot(a: QuatIn, b: QuatIn): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The length. */
export function quatLength(a: QuatIn): number {
  const lengthSq = a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3];
  return lengthSq > 1e-290 && lengthSq < 1e290 ? Math.sqrt(lengthSq) : measureAnySize(a, 4)[0];
}

/** The squared length. */
export function quatLengthSq(a: QuatIn): number {
  return a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3];
}

/** Scales `a` to length 1. Zero gives NaN. */
export function quatNormalize<T extends QuatOut>(out: T, a: QuatIn): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const lengthSq = x * x + y * y + (z * z + w * w);
  if (!(lengthSq > 1e-290 && lengthSq < 1e290)) return normalizeAnySize(out, a, 4);
  const scale = 1 / Math.sqrt(lengthSq);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = w * scale;
  return out;
}

/** Copies x, y and z, and finds the w that gives unit length. It is never negative, and 0 if they are too long. */
export function quatCalculateW<T extends QuatOut>(out: T, a: QuatIn | Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = Math.sqrt(Math.max(0, 1 - x * x - y * y - z * z));
  return out;
}
