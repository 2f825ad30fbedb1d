import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat4In, QuatIn, Vec4In, Vec4Out } from '../types.js';
import { vec3TransformByQuat } from '../vec3/transform.js';

/** `m · a`, with no division by w. */
export function vec4TransformBy<T extends Vec4Out>(out: T, a: Vec4In, m: Mat4In): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = m[0] * x + m[4] * y + m[8] * z + m[12] * w;
  out[1] = m[1] * x + m[5] * y + m[9] * z + m[13] * w;
  out[2] = m[2] * x + m[6] * y + m[10] * z + m[14] * w;
  out[3] = m[3] * x + m[7] * y + m[11] * z + m[15] * w;
  return out;
}

/** Rotates x, y and z by a unit quaternion, and keeps w. */
export function vec4TransformByQuat<T extends Vec4Out>(out: T, a: Vec4In, q: QuatIn): T {
  vec3TransformByQuat<NumbersOut>(out, a as NumbersIn, q);
  out[3] = a[3];
  return out;
}
