import type { Mat2dIn, VecIn } from '../../2d/types.js';
import type { Mat3Out, Mat4In, QuatIn } from '../types.js';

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
