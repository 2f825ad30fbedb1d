import { mat4GetRotation, mat4GetTranslation } from '../mat4/decompose.js';
import type { Mat4In, Quat, Quat2In, Quat2Out, QuatIn, Vec3, Vec3In, Vec3Out } from '../types.js';
import { unitAxis } from '../vec3/unit-axis.js';

const spareQuat: Quat = [NaN, NaN, NaN, NaN];
const spareVec: Vec3 = [NaN, NaN, NaN];

/** Rotates by a unit quaternion, then translates. */
export function quat2FromRotationTranslation<T extends Quat2Out>(out: T, rotation: QuatIn, translation: Vec3In): T {
  const x = rotation[0],
    y = rotation[1],
    z = rotation[2],
    w = rotation[3];
  const tx = translation[0] * 0.5,
    ty = translation[1] * 0.5,
    tz = translation[2] * 0.5;
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  out[4] = tx * w + ty * z - tz * y;
  out[5] = ty * w + tz * x - tx * z;
  out[6] = tz * w + tx * y - ty * x;
  out[7] = 0 - tx * x - ty * y - tz * z;
  return out;
}

/** A rotation alone. */
export function quat2FromRotation<T extends Quat2Out>(out: T, rotation: QuatIn): T {
  out[0] = rotation[0];
  out[1] = rotation[1];
  out[2] = rotation[2];
  out[3] = rotation[3];
  out[4] = out[5] = out[6] = out[7] = 0;
  return out;
}

/** A translation alone. */
export function quat2FromTranslation<T extends Quat2Out>(out: T, offset: Vec3In): T {
  out[4] = offset[0] * 0.5;
  out[5] = offset[1] * 0.5;
  out[6] = offset[2] * 0.5;
  out[0] = out[1] = out[2] = out[7] = 0;
  out[3] = 1;
  return out;
}

/** The rotation and translation that {@link mat4Decompose} finds. Scale is dropped. */
export function quat2FromMat4<T extends Quat2Out>(out: T, m: Mat4In): T {
  return quat2FromRotationTranslation(out, mat4GetRotation(spareQuat, m), mat4GetTranslation(spareVec, m));
}

/** Where `a`, which need not have unit length, takes the origin. */
export function quat2GetTranslation<T extends Vec3Out>(out: T, a: Quat2In): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const dx = a[4],
    dy = a[5],
    dz = a[6],
    dw = a[7];
  const scale = 2 / (x * x + y * y + (z * z + w * w));
  out[0] = (dx * w - dw * x + (dz * y - dy * z)) * scale;
  out[1] = (dy * w - dw * y + (dx * z - dz * x)) * scale;
  out[2] = (dz * w - dw * z + (dy * x - dx * y)) * scale;
  return out;
}

/** A translation, then `a`. */
export function quat2Translate<T extends Quat2Out>(out: T, a: Quat2In, offset: Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const tx = offset[0] * 0.5,
    ty = offset[1] * 0.5,
    tz = offset[2] * 0.5;
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  out[4] = a[4] + (w * tx + y * tz - z * ty);
  out[5] = a[5] + (w * ty + z * tx - x * tz);
  out[6] = a[6] + (w * tz + x * ty - y * tx);
  out[7] = a[7] - (x * tx + y * ty + z * tz);
  return out;
}

/** `a · q`: the rotation `q`, then `a`. */
export function quat2RotateByQuatAppend<T extends Quat2Out>(out: T, a: Quat2In, q: QuatIn): T {
  const qx = q[0],
    qy = q[1],
    qz = q[2],
    qw = q[3];
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const dx = a[4],
    dy = a[5],
    dz = a[6],
    dw = a[7];
  out[0] = w * qx + x * qw + (y * qz - z * qy);
  out[1] = w * qy + y * qw + (z * qx - x * qz);
  out[2] = w * qz + z * qw + (x * qy - y * qx);
  out[3] = w * qw - x * qx - (y * qy + z * qz);
  out[4] = dw * qx + dx * qw + (dy * qz - dz * qy);
  out[5] = dw * qy + dy * qw + (dz * qx - dx * qz);
  out[6] = dw * qz + dz * qw + (dx * qy - dy * qx);
  out[7] = dw * qw - dx * qx - (dy * qy + dz * qz);
  return out;
}

/** `q · a`: the motion `a`, then the rotation `q`. */
export function quat2RotateByQuatPrepend<T extends Quat2Out>(out: T, q: QuatIn, a: Quat2In): T {
  const qx = q[0],
    qy = q[1],
    qz = q[2],
    qw = q[3];
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const dx = a[4],
    dy = a[5],
    dz = a[6],
    dw = a[7];
  out[0] = w * qx + x * qw - (y * qz - z * qy);
  out[1] = w * qy + y * qw - (z * qx - x * qz);
  out[2] = w * qz + z * qw - (x * qy - y * qx);
  out[3] = w * qw - x * qx - (y * qy + z * qz);
  out[4] = dw * qx + dx * qw - (dy * qz - dz * qy);
  out[5] = dw * qy + dy * qw - (dz * qx - dx * qz);
  out[6] = dw * qz + dz * qw - (dx * qy - dy * qx);
  out[7] = dw * qw - dx * qx - (dy * qy + dz * qz);
  return out;
}

/** A rotation about `axis`, which may have any length, then `a`. A zero axis gives NaN. */
export function quat2RotateAroundAxis<T extends Quat2Out>(out: T, a: Quat2In, axis: Vec3In, angle: number): T {
  const unit = unitAxis(axis);
  const sin = Math.sin(angle / 2);
  spareQuat[0] = unit[0] * sin;
  spareQuat[1] = unit[1] * sin;
  spareQuat[2] = unit[2] * sin;
  spareQuat[3] = Math.cos(angle / 2);
  return quat2RotateByQuatAppend(out, a, spareQuat);
}

/** A rotation about x, then `a`. */
export function quat2RotateX<T extends Quat2Out>(out: T, a: Quat2In, angle: number): T {
  spareQuat[0] = Math.sin(angle / 2);
  spareQuat[1] = spareQuat[2] = 0;
  spareQuat[3] = Math.cos(angle / 2);
  return quat2RotateByQuatAppend(out, a, spareQuat);
}

/** A rotation about y, then `a`. */
export function quat2RotateY<T extends Quat2Out>(out: T, a: Quat2In, angle: number): T {
  spareQuat[1] = Math.sin(angle / 2);
  spareQuat[0] = spareQuat[2] = 0;
  spareQuat[3] = Math.cos(angle / 2);
  return quat2RotateByQuatAppend(out, a, spareQuat);
}

/** A rotation about z, then `a`. */
export function quat2RotateZ<T extends Quat2Out>(out: T, a: Quat2In, angle: number): T {
  spareQuat[2] = Math.sin(angle / 2);
  spareQuat[0] = spareQuat[1] = 0;
  spareQuat[3] = Math.cos(angle / 2);
  return quat2RotateByQuatAppend(out, a, spareQuat);
}
