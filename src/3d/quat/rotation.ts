import { measureAnySize } from '../../core/magnitude.js';
import type { Mat3, Mat3In, Mat4In, QuatIn, QuatOut, Vec3In, Vec3Out } from '../types.js';
import { measureTurn, turnAlloc } from '../vec3/turn.js';
import { unitAxis } from '../vec3/unit-axis.js';
import { VEC3_X_AXIS, VEC3_Z_AXIS, vec3Copy } from '../vec3/value.js';
import { quatFromBasis } from './from-basis.js';

const turn = /* @__PURE__ */ turnAlloc();
const basis: Mat3 = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];

/** The rotation by `angle` about `axis`, which may have any length. A zero axis gives NaN. */
export function quatFromAxisAngle<T extends QuatOut>(out: T, axis: Vec3In, angle: number): T {
  const sin = Math.sin(angle / 2),
    cos = Math.cos(angle / 2);
  const unit = unitAxis(axis);
  const x = unit[0],
    y = unit[1],
    z = unit[2];
  out[0] = x * sin;
  out[1] = y * sin;
  out[2] = z * sin;
  // The last term passes on the NaN of a zero axis.
  out[3] = cos + 0 * x;
  return out;
}

/** Writes the unit axis of the rotation, and returns its angle, from 0 to 2π. With no rotation the axis is +x. */
export function quatGetAxisAngle(outAxis: Vec3Out, q: QuatIn): number {
  const x = q[0],
    y = q[1],
    z = q[2],
    w = q[3];
  const sinSq = x * x + y * y + z * z;
  const sin = sinSq > 1e-290 && sinSq < 1e290 ? Math.sqrt(sinSq) : measureAnySize(q, 3)[0];
  if (sin === 0) {
    vec3Copy(outAxis, VEC3_X_AXIS);
  } else {
    outAxis[0] = x / sin;
    outAxis[1] = y / sin;
    outAxis[2] = z / sin;
  }
  return 2 * Math.atan2(sin, w);
}

/** The angle of the shortest rotation between two unit quaternions, from 0 to π, to full precision even near 0. */
export function quatAngle(a: QuatIn, b: QuatIn): number {
  const ax = a[0],
    ay = a[1],
    az = a[2],
    aw = a[3];
  const dot = ax * b[0] + ay * b[1] + az * b[2] + aw * b[3];
  if (Math.abs(dot) < 0.99) return 2 * Math.acos(Math.abs(dot));
  // The vector part of a*·b equals that of a*·(b - a), in which nothing cancels.
  const sign = dot < 0 ? -1 : 1;
  const dx = sign * b[0] - ax,
    dy = sign * b[1] - ay,
    dz = sign * b[2] - az,
    dw = sign * b[3] - aw;
  const x = aw * dx - ax * dw - ay * dz + az * dy,
    y = aw * dy - ay * dw - az * dx + ax * dz,
    z = aw * dz - az * dw - ax * dy + ay * dx;
  return 2 * Math.atan2(Math.sqrt(x * x + y * y + z * z), Math.abs(dot));
}

/**
 * The shortest rotation that turns direction `from` to direction `to`. Other lengths than 1 work too.
 * Opposite directions give a half turn about a perpendicular, and a zero vector gives NaN.
 */
export function quatFromUnitVectors<T extends QuatOut>(out: T, from: Vec3In, to: Vec3In): T {
  const ax = from[0],
    ay = from[1],
    az = from[2];
  const bx = to[0],
    by = to[1],
    bz = to[2];
  const aSq = ax * ax + ay * ay + az * az,
    bSq = bx * bx + by * by + bz * bz;
  const lengths = Math.sqrt(aSq * bSq),
    dot = ax * bx + ay * by + az * bz;
  if (!(Math.abs(dot) < 0.999 * lengths && aSq + bSq < 1e140 && aSq > 1e-140 && bSq > 1e-140))
    return turnCarefully(out, from, to);
  const x = ay * bz - az * by,
    y = az * bx - ax * bz,
    z = ax * by - ay * bx,
    w = lengths + dot;
  const scale = 1 / Math.sqrt(x * x + y * y + (z * z + w * w));
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = w * scale;
  return out;
}

function turnCarefully<T extends QuatOut>(out: T, from: Vec3In, to: Vec3In): T {
  measureTurn(turn, from, to);
  // Of the half angle's sine and cosine, only the larger can be had from the cosine without cancellation.
  const larger = Math.sqrt((1 + Math.abs(turn.cos)) / 2),
    smaller = turn.sin / (2 * larger);
  const sin = turn.cos < 0 ? larger : smaller;
  out[0] = turn.axis[0] * sin;
  out[1] = turn.axis[1] * sin;
  out[2] = turn.axis[2] * sin;
  out[3] = turn.cos < 0 ? smaller : larger;
  return out;
}

/** The shortest rotation from +z to `normal`, which lays the xy plane onto a plane with that normal. */
export function quatFromNormal<T extends QuatOut>(out: T, normal: Vec3In): T {
  return quatFromUnitVectors(out, VEC3_Z_AXIS, normal);
}

/** The shortest rotation from `normal` to +z: the inverse of {@link quatFromNormal}. */
export function quatFromNormalToZ<T extends QuatOut>(out: T, normal: Vec3In): T {
  quatFromNormal(out, normal);
  for (let i = 0; i < 3; i++) out[i] = 0 - out[i];
  return out;
}

/** The rotation that takes +x, +y and +z to three right-handed unit axes at right angles. */
export function quatFromAxes<T extends QuatOut>(out: T, xAxis: Vec3In, yAxis: Vec3In, zAxis: Vec3In): T {
  for (let i = 0; i < 3; i++) {
    basis[i] = xAxis[i];
    basis[3 + i] = yAxis[i];
    basis[6 + i] = zAxis[i];
  }
  return quatFromBasis(out, basis, 3);
}

/** The unit quaternion of a rotation matrix. */
export function quatFromMat3<T extends QuatOut>(out: T, m: Mat3In): T {
  return quatFromBasis(out, m, 3);
}

/** The unit quaternion of a matrix that does not scale. For one that does, see {@link mat4GetRotation}. */
export function quatFromMat4<T extends QuatOut>(out: T, m: Mat4In): T {
  return quatFromBasis(out, m, 4);
}
