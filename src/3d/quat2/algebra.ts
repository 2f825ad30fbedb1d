import { measureAnySize } from '../../core/magnitude.js';
import type { Quat2In, Quat2Out } from '../types.js';

/** `a + b`. */
export function quat2Add<T extends Quat2Out>(out: T, a: Quat2In, b: Quat2In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  out[4] = a[4] + b[4];
  out[5] = a[5] + b[5];
  out[6] = a[6] + b[6];
  out[7] = a[7] + b[7];
  return out;
}

/** `a · scale`, which is the same motion. */
export function quat2Scale<T extends Quat2Out>(out: T, a: Quat2In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  out[4] = a[4] * scale;
  out[5] = a[5] * scale;
  out[6] = a[6] * scale;
  out[7] = a[7] * scale;
  return out;
}

/** The dot product of the real parts. */
export function quat2Dot(a: Quat2In, b: Quat2In): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The length of the real part. */
export function quat2Length(a: Quat2In): number {
  const lengthSq = a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3];
  return lengthSq > 1e-290 && lengthSq < 1e290 ? Math.sqrt(lengthSq) : measureAnySize(a, 4)[0];
}

/** The squared length of the real part. */
export function quat2LengthSq(a: Quat2In): number {
  return a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3];
}

/** Conjugates both parts. For a unit dual quaternion this is the inverse, and cheaper than {@link quat2Invert}. */
export function quat2Conjugate<T extends Quat2Out>(out: T, a: Quat2In): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  out[3] = a[3];
  out[4] = -a[4];
  out[5] = -a[5];
  out[6] = -a[6];
  out[7] = a[7];
  return out;
}

/** Finds the inverse, whether or not `a` is normalized. Returns false if the real part is zero. */
export function quat2Invert(out: Quat2Out, a: Quat2In): boolean {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const dx = a[4],
    dy = a[5],
    dz = a[6],
    dw = a[7];
  const scale = 1 / (x * x + y * y + (z * z + w * w));
  if (!(scale > 0 && scale < Infinity)) return false;
  const along = 2 * (x * dx + y * dy + (z * dz + w * dw)) * scale;
  out[0] = -x * scale;
  out[1] = -y * scale;
  out[2] = -z * scale;
  out[3] = w * scale;
  out[4] = (x * along - dx) * scale;
  out[5] = (y * along - dy) * scale;
  out[6] = (z * along - dz) * scale;
  out[7] = (dw - w * along) * scale;
  return true;
}

/** Gives the real part length 1, and puts the dual part at right angles to it. A zero real part gives NaN. */
export function quat2Normalize<T extends Quat2Out>(out: T, a: Quat2In): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const dx = a[4],
    dy = a[5],
    dz = a[6],
    dw = a[7];
  const scale = 1 / Math.sqrt(x * x + y * y + (z * z + w * w));
  const along = (x * dx + y * dy + (z * dz + w * dw)) * scale * scale;
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = w * scale;
  out[4] = (dx - x * along) * scale;
  out[5] = (dy - y * along) * scale;
  out[6] = (dz - z * along) * scale;
  out[7] = (dw - w * along) * scale;
  return out;
}

/** `a · b`: the motion `b`, then `a`. */
export function quat2Multiply<T extends Quat2Out>(out: T, a: Quat2In, b: Quat2In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2],
    aw = a[3];
  const bx = b[0],
    by = b[1],
    bz = b[2],
    bw = b[3];
  const adx = a[4],
    ady = a[5],
    adz = a[6],
    adw = a[7];
  const bdx = b[4],
    bdy = b[5],
    bdz = b[6],
    bdw = b[7];
  out[0] = aw * bx + ax * bw + ay * bz - az * by;
  out[1] = aw * by + ay * bw + az * bx - ax * bz;
  out[2] = aw * bz + az * bw + ax * by - ay * bx;
  out[3] = aw * bw - ax * bx - ay * by - az * bz;
  out[4] = aw * bdx + ax * bdw + ay * bdz - az * bdy + (adw * bx + adx * bw + ady * bz - adz * by);
  out[5] = aw * bdy + ay * bdw + az * bdx - ax * bdz + (adw * by + ady * bw + adz * bx - adx * bz);
  out[6] = aw * bdz + az * bdw + ax * bdy - ay * bdx + (adw * bz + adz * bw + adx * by - ady * bx);
  out[7] = aw * bdw - ax * bdx - ay * bdy - az * bdz + (adw * bw - adx * bx - ady * by - adz * bz);
  return out;
}
