import type { Mat3In, Mat4In, Quat2In, QuatIn, Vec3In, Vec3Out } from '../types.js';

/** The part of `a` that lies along `direction`, which may have any length. A zero direction gives NaN. */
export function vec3ProjectOnto<T extends Vec3Out>(out: T, a: Vec3In, direction: Vec3In): T {
  const x = direction[0],
    y = direction[1],
    z = direction[2];
  const scale = (a[0] * x + a[1] * y + a[2] * z) / (x * x + y * y + z * z);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  return out;
}

/** Bounces `a` off a surface whose normal may have any length. A zero normal gives NaN. */
export function vec3Reflect<T extends Vec3Out>(out: T, a: Vec3In, normal: Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const nx = normal[0],
    ny = normal[1],
    nz = normal[2];
  const scale = (2 * (x * nx + y * ny + z * nz)) / (nx * nx + ny * ny + nz * nz);
  out[0] = x - nx * scale;
  out[1] = y - ny * scale;
  out[2] = z - nz * scale;
  return out;
}

/** Transforms `a` as a point, and divides by the resulting w. For a direction, see {@link vec3TransformDirection}. */
export function vec3TransformBy<T extends Vec3Out>(out: T, a: Vec3In, m: Mat4In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const scale = 1 / (m[3] * x + m[7] * y + m[11] * z + m[15]);
  const newX = m[0] * x + m[4] * y + m[8] * z + m[12],
    newY = m[1] * x + m[5] * y + m[9] * z + m[13],
    newZ = m[2] * x + m[6] * y + m[10] * z + m[14];
  out[0] = newX * scale;
  out[1] = newY * scale;
  out[2] = newZ * scale;
  return out;
}

/** Transforms `a` by the upper 3×3 of `m`, and does not normalize. For a normal, see {@link mat3NormalFromMat4}. */
export function vec3TransformDirection<T extends Vec3Out>(out: T, a: Vec3In, m: Mat4In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const newX = m[0] * x + m[4] * y + m[8] * z,
    newY = m[1] * x + m[5] * y + m[9] * z,
    newZ = m[2] * x + m[6] * y + m[10] * z;
  out[0] = newX;
  out[1] = newY;
  out[2] = newZ;
  return out;
}

/** `m · a`. */
export function vec3TransformByMat3<T extends Vec3Out>(out: T, a: Vec3In, m: Mat3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const newX = m[0] * x + m[3] * y + m[6] * z,
    newY = m[1] * x + m[4] * y + m[7] * z,
    newZ = m[2] * x + m[5] * y + m[8] * z;
  out[0] = newX;
  out[1] = newY;
  out[2] = newZ;
  return out;
}

/** Rotates `a` by a unit quaternion. */
export function vec3TransformByQuat<T extends Vec3Out>(out: T, a: Vec3In, q: QuatIn): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const qx = q[0],
    qy = q[1],
    qz = q[2],
    qw = q[3];
  const crossX = 2 * (qy * z - qz * y),
    crossY = 2 * (qz * x - qx * z),
    crossZ = 2 * (qx * y - qy * x);
  out[0] = x + qw * crossX + (qy * crossZ - qz * crossY);
  out[1] = y + qw * crossY + (qz * crossX - qx * crossZ);
  out[2] = z + qw * crossZ + (qx * crossY - qy * crossX);
  return out;
}

/** Moves the point `a` by a dual quaternion, which need not have unit length. */
export function vec3TransformByQuat2<T extends Vec3Out>(out: T, a: Vec3In, dq: Quat2In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const qx = dq[0],
    qy = dq[1],
    qz = dq[2],
    qw = dq[3];
  const dualW = dq[7];
  const scale = 2 / (qx * qx + qy * qy + qz * qz + qw * qw);
  const armX = qy * z - qz * y + dq[4],
    armY = qz * x - qx * z + dq[5],
    armZ = qx * y - qy * x + dq[6];
  out[0] = x + (qy * armZ - qz * armY + qw * armX - dualW * qx) * scale;
  out[1] = y + (qz * armX - qx * armZ + qw * armY - dualW * qy) * scale;
  out[2] = z + (qx * armY - qy * armX + qw * armZ - dualW * qz) * scale;
  return out;
}
