import type { Mat3In, Mat4Out, Quat2In, QuatIn, Vec3In } from '../types.js';
import { unitAxis } from '../vec3/unit-axis.js';

/** A translation. */
export function mat4FromTranslation<T extends Mat4Out>(out: T, offset: Vec3In): T {
  const x = offset[0],
    y = offset[1],
    z = offset[2];
  out[0] = out[5] = out[10] = out[15] = 1;
  out[1] = out[2] = out[3] = out[4] = out[6] = out[7] = out[8] = out[9] = out[11] = 0;
  out[12] = x;
  out[13] = y;
  out[14] = z;
  return out;
}

/** A scaling along the axes. */
export function mat4FromScaling<T extends Mat4Out>(out: T, scale: Vec3In): T {
  const x = scale[0],
    y = scale[1],
    z = scale[2];
  out[0] = x;
  out[5] = y;
  out[10] = z;
  out[15] = 1;
  out[1] = out[2] = out[3] = out[4] = out[6] = out[7] = out[8] = out[9] = out[11] = out[12] = out[13] = out[14] = 0;
  return out;
}

/** The rotation by `angle` about `axis`, which may have any length. A zero axis gives NaN. */
export function mat4FromRotation<T extends Mat4Out>(out: T, angle: number, axis: Vec3In): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle),
    rest = 1 - cos;
  const unit = unitAxis(axis);
  const x = unit[0],
    y = unit[1],
    z = unit[2];
  const xy = x * y * rest,
    xz = x * z * rest,
    yz = y * z * rest;
  out[0] = x * x * rest + cos;
  out[1] = xy + z * sin;
  out[2] = xz - y * sin;
  out[3] = 0;
  out[4] = xy - z * sin;
  out[5] = y * y * rest + cos;
  out[6] = yz + x * sin;
  out[7] = 0;
  out[8] = xz + y * sin;
  out[9] = yz - x * sin;
  out[10] = z * z * rest + cos;
  out[11] = out[12] = out[13] = out[14] = 0;
  out[15] = 1;
  return out;
}

/** The rotation about x that turns +y toward +z. */
export function mat4FromXRotation<T extends Mat4Out>(out: T, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  out[0] = out[15] = 1;
  out[5] = out[10] = cos;
  out[6] = sin;
  out[9] = -sin;
  out[1] = out[2] = out[3] = out[4] = out[7] = out[8] = out[11] = out[12] = out[13] = out[14] = 0;
  return out;
}

/** The rotation about y that turns +z toward +x. */
export function mat4FromYRotation<T extends Mat4Out>(out: T, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  out[5] = out[15] = 1;
  out[0] = out[10] = cos;
  out[8] = sin;
  out[2] = -sin;
  out[1] = out[3] = out[4] = out[6] = out[7] = out[9] = out[11] = out[12] = out[13] = out[14] = 0;
  return out;
}

/** The rotation about z that turns +x toward +y. */
export function mat4FromZRotation<T extends Mat4Out>(out: T, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  out[10] = out[15] = 1;
  out[0] = out[5] = cos;
  out[1] = sin;
  out[4] = -sin;
  out[2] = out[3] = out[6] = out[7] = out[8] = out[9] = out[11] = out[12] = out[13] = out[14] = 0;
  return out;
}

/** The matrix with `m` as its upper 3×3, and no translation. */
export function mat4FromMat3<T extends Mat4Out>(out: T, m: Mat3In): T {
  const m00 = m[0],
    m01 = m[1],
    m02 = m[2];
  const m10 = m[3],
    m11 = m[4],
    m12 = m[5];
  const m20 = m[6],
    m21 = m[7],
    m22 = m[8];
  out[0] = m00;
  out[1] = m01;
  out[2] = m02;
  out[3] = 0;
  out[4] = m10;
  out[5] = m11;
  out[6] = m12;
  out[7] = 0;
  out[8] = m20;
  out[9] = m21;
  out[10] = m22;
  out[11] = out[12] = out[13] = out[14] = 0;
  out[15] = 1;
  return out;
}

/** The rotation matrix of a unit quaternion. */
export function mat4FromQuat<T extends Mat4Out>(out: T, q: QuatIn): T {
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
  out[4] = x * y2 - w * z2;
  out[5] = 1 - (x * x2 + z * z2);
  out[6] = y * z2 + w * x2;
  out[8] = x * z2 + w * y2;
  out[9] = y * z2 - w * x2;
  out[10] = 1 - (x * x2 + y * y2);
  out[3] = out[7] = out[11] = out[12] = out[13] = out[14] = 0;
  out[15] = 1;
  return out;
}

/** Rotates by a unit quaternion, then translates. */
export function mat4FromRotationTranslation<T extends Mat4Out>(out: T, rotation: QuatIn, translation: Vec3In): T {
  out[12] = translation[0];
  out[13] = translation[1];
  out[14] = translation[2];
  out[15] = 1;
  const x = rotation[0],
    y = rotation[1],
    z = rotation[2],
    w = rotation[3];
  const x2 = x + x,
    y2 = y + y,
    z2 = z + z;
  out[0] = 1 - (y * y2 + z * z2);
  out[1] = x * y2 + w * z2;
  out[2] = x * z2 - w * y2;
  out[3] = 0;
  out[4] = x * y2 - w * z2;
  out[5] = 1 - (x * x2 + z * z2);
  out[6] = y * z2 + w * x2;
  out[7] = 0;
  out[8] = x * z2 + w * y2;
  out[9] = y * z2 - w * x2;
  out[10] = 1 - (x * x2 + y * y2);
  out[11] = 0;
  return out;
}

/** Scales, rotates by a unit quaternion, then translates. {@link mat4Decompose} goes back. */
export function mat4FromRotationTranslationScale<T extends Mat4Out>(
  out: T,
  rotation: QuatIn,
  translation: Vec3In,
  scale: Vec3In,
): T {
  out[12] = translation[0];
  out[13] = translation[1];
  out[14] = translation[2];
  out[15] = 1;
  const x = rotation[0],
    y = rotation[1],
    z = rotation[2],
    w = rotation[3];
  const sx = scale[0],
    sy = scale[1],
    sz = scale[2];
  const x2 = x + x,
    y2 = y + y,
    z2 = z + z;
  out[0] = (1 - (y * y2 + z * z2)) * sx;
  out[1] = (x * y2 + w * z2) * sx;
  out[2] = (x * z2 - w * y2) * sx;
  out[3] = 0;
  out[4] = (x * y2 - w * z2) * sy;
  out[5] = (1 - (x * x2 + z * z2)) * sy;
  out[6] = (y * z2 + w * x2) * sy;
  out[7] = 0;
  out[8] = (x * z2 + w * y2) * sz;
  out[9] = (y * z2 - w * x2) * sz;
  out[10] = (1 - (x * x2 + y * y2)) * sz;
  out[11] = 0;
  return out;
}

/** Scales and rotates about the point `origin`, then translates. */
export function mat4FromRotationTranslationScaleOrigin<T extends Mat4Out>(
  out: T,
  rotation: QuatIn,
  translation: Vec3In,
  scale: Vec3In,
  origin: Vec3In,
): T {
  const x = origin[0],
    y = origin[1],
    z = origin[2];
  mat4FromRotationTranslationScale(out, rotation, translation, scale);
  out[12] += x - (out[0] * x + out[4] * y + out[8] * z);
  out[13] += y - (out[1] * x + out[5] * y + out[9] * z);
  out[14] += z - (out[2] * x + out[6] * y + out[10] * z);
  return out;
}

/** The rigid matrix of a dual quaternion, which need not have unit length. */
export function mat4FromQuat2<T extends Mat4Out>(out: T, dq: Quat2In): T {
  const x = dq[0],
    y = dq[1],
    z = dq[2],
    w = dq[3];
  const dx = dq[4],
    dy = dq[5],
    dz = dq[6],
    dw = dq[7];
  const scale = 2 / (x * x + y * y + (z * z + w * w));
  const x2 = x * scale,
    y2 = y * scale,
    z2 = z * scale,
    w2 = w * scale;
  out[0] = 1 - (y * y2 + z * z2);
  out[1] = x * y2 + w * z2;
  out[2] = x * z2 - w * y2;
  out[3] = 0;
  out[4] = x * y2 - w * z2;
  out[5] = 1 - (x * x2 + z * z2);
  out[6] = y * z2 + w * x2;
  out[7] = 0;
  out[8] = x * z2 + w * y2;
  out[9] = y * z2 - w * x2;
  out[10] = 1 - (x * x2 + y * y2);
  out[11] = 0;
  out[12] = dx * w2 - dw * x2 + (dz * y2 - dy * z2);
  out[13] = dy * w2 - dw * y2 + (dx * z2 - dz * x2);
  out[14] = dz * w2 - dw * z2 + (dy * x2 - dx * y2);
  out[15] = 1;
  return out;
}
