import type { VecIn, VecOut } from '../../2d/types.js';
import type { Mat3In, Mat3Out } from '../types.js';

/** Transforms the point `a` by a 2D transform, and divides by the resulting w, which is 1 unless `m` has perspective. */
export function vecTransformByMat3<T extends VecOut>(out: T, a: VecIn, m: Mat3In): T {
  const x = a[0],
    y = a[1];
  const w = m[2] * x + m[5] * y + m[8];
  const newX = m[0] * x + m[3] * y + m[6],
    newY = m[1] * x + m[4] * y + m[7];
  out[0] = newX / w;
  out[1] = newY / w;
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
