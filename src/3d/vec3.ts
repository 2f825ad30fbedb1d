import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, tupleToString } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { measureAnySize, measured, normalizeAnySize } from './magnitude.js';
import type { Mat3In, Mat4In, Quat2In, QuatIn, Vec3, Vec3In, Vec3Out } from './types.js';

// Not frozen, since that would slow every function that sees them.

/** `[0, 0, 0]`. Shared, so never write to it. */
export const VEC3_ORIGIN: Readonly<Vec3> = /* @__PURE__ */ vec3Create(0, 0, 0);
/** `[1, 0, 0]`. Shared, so never write to it. */
export const VEC3_X_AXIS: Readonly<Vec3> = /* @__PURE__ */ vec3Create(1, 0, 0);
/** `[0, 1, 0]`. Shared, so never write to it. */
export const VEC3_Y_AXIS: Readonly<Vec3> = /* @__PURE__ */ vec3Create(0, 1, 0);
/** `[0, 0, 1]`. Shared, so never write to it. */
export const VEC3_Z_AXIS: Readonly<Vec3> = /* @__PURE__ */ vec3Create(0, 0, 1);

const spare: Vec3 = [NaN, NaN, NaN];

/** Makes a scratch vector, filled with NaN. */
export function vec3Alloc(): Vec3 {
  return [NaN, NaN, NaN];
}

/** Makes a vector, by default zero. */
export function vec3Create(x = 0, y = 0, z = 0): Vec3 {
  return vec3Set(vec3Alloc(), x, y, z);
}

/** Sets the components. */
export function vec3Set<T extends Vec3Out>(out: T, x: number, y: number, z: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** Sets every component to 0. */
export function vec3Zero<T extends Vec3Out>(out: T): T {
  out[0] = out[1] = out[2] = 0;
  return out;
}

/** Copies `a`. */
export function vec3Copy<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  return out;
}

/** Makes a new vector equal to `a`. */
export function vec3Clone(a: Vec3In): Vec3 {
  return vec3Copy(vec3Alloc(), a);
}

/** Reads vector `i` of a flat list. */
export function vec3Load<T extends Vec3Out>(out: T, list: NumbersIn, i: number): T {
  out[0] = list[3 * i];
  out[1] = list[3 * i + 1];
  out[2] = list[3 * i + 2];
  return out;
}

/** Writes `a` as vector `i` of a flat list, and returns the list. */
export function vec3Store<T extends NumbersOut>(list: T, i: number, a: Vec3In): T {
  list[3 * i] = a[0];
  list[3 * i + 1] = a[1];
  list[3 * i + 2] = a[2];
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function vec3Equals(a: Vec3In, b: Vec3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 3, tolerance);
}

/** Whether the components are the same by `===`. */
export function vec3ExactEquals(a: Vec3In, b: Vec3In): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}

/** Formats as `vec3(1, 2, 3)`. */
export function vec3ToString(a: Vec3In): string {
  return tupleToString('vec3', a, 3);
}

/** Sets every component to `value`. */
export function vec3Fill<T extends Vec3Out>(out: T, value: number): T {
  out[0] = out[1] = out[2] = value;
  return out;
}

/** `a + b`. */
export function vec3Add<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  return out;
}

/** `a - b`. */
export function vec3Subtract<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  return out;
}

/** `a · b`, component by component. */
export function vec3Multiply<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  out[2] = a[2] * b[2];
  return out;
}

/** `a / b`, component by component. */
export function vec3Divide<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  out[2] = a[2] / b[2];
  return out;
}

/** Adds `scalar` to each component. */
export function vec3AddScalar<T extends Vec3Out>(out: T, a: Vec3In, scalar: number): T {
  out[0] = a[0] + scalar;
  out[1] = a[1] + scalar;
  out[2] = a[2] + scalar;
  return out;
}

/** `a · scale`. */
export function vec3Scale<T extends Vec3Out>(out: T, a: Vec3In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  return out;
}

/** `a / divisor`. */
export function vec3DivideScalar<T extends Vec3Out>(out: T, a: Vec3In, divisor: number): T {
  out[0] = a[0] / divisor;
  out[1] = a[1] / divisor;
  out[2] = a[2] / divisor;
  return out;
}

/** `a + b · scale`. */
export function vec3ScaleAndAdd<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  return out;
}

/** `-a`. */
export function vec3Negate<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  return out;
}

/** One over each component. */
export function vec3Reciprocal<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = 1 / a[0];
  out[1] = 1 / a[1];
  out[2] = 1 / a[2];
  return out;
}

/** The smaller of each pair of components. */
export function vec3Min<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  out[2] = Math.min(a[2], b[2]);
  return out;
}

/** The larger of each pair of components. */
export function vec3Max<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  out[2] = Math.max(a[2], b[2]);
  return out;
}

/** Limits each component to the range between those of `min` and `max`. */
export function vec3Clamp<T extends Vec3Out>(out: T, a: Vec3In, min: Vec3In, max: Vec3In): T {
  out[0] = Math.min(Math.max(a[0], min[0]), max[0]);
  out[1] = Math.min(Math.max(a[1], min[1]), max[1]);
  out[2] = Math.min(Math.max(a[2], min[2]), max[2]);
  return out;
}

/** Limits each component to the range from `min` to `max`. */
export function vec3ClampScalar<T extends Vec3Out>(out: T, a: Vec3In, min: number, max: number): T {
  out[0] = Math.min(Math.max(a[0], min), max);
  out[1] = Math.min(Math.max(a[1], min), max);
  out[2] = Math.min(Math.max(a[2], min), max);
  return out;
}

/** Rounds each component down. */
export function vec3Floor<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.floor(a[0]);
  out[1] = Math.floor(a[1]);
  out[2] = Math.floor(a[2]);
  return out;
}

/** Rounds each component up. */
export function vec3Ceil<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.ceil(a[0]);
  out[1] = Math.ceil(a[1]);
  out[2] = Math.ceil(a[2]);
  return out;
}

/** Rounds each component as `Math.round` does: halves go up. */
export function vec3Round<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.round(a[0]);
  out[1] = Math.round(a[1]);
  out[2] = Math.round(a[2]);
  return out;
}

/** Rounds each component toward zero. */
export function vec3Trunc<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.trunc(a[0]);
  out[1] = Math.trunc(a[1]);
  out[2] = Math.trunc(a[2]);
  return out;
}

/** The dot product. */
export function vec3Dot(a: Vec3In, b: Vec3In): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The cross product, by the right-hand rule. */
export function vec3Cross<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  out[0] = ay * bz - az * by;
  out[1] = az * bx - ax * bz;
  out[2] = ax * by - ay * bx;
  return out;
}

/** The length, also where its square would overflow or underflow. */
export function vec3Length(a: Vec3In): number {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  if (lengthSq > 1e-290 && lengthSq < 1e290) return Math.sqrt(lengthSq);
  measureAnySize(a, 3);
  return measured[0];
}

/** The squared length. */
export function vec3LengthSq(a: Vec3In): number {
  const x = a[0],
    y = a[1],
    z = a[2];
  return x * x + y * y + z * z;
}

/** `|x| + |y| + |z|`. */
export function vec3ManhattanLength(a: Vec3In): number {
  return Math.abs(a[0]) + Math.abs(a[1]) + Math.abs(a[2]);
}

/** The distance between two points, also where its square would overflow or underflow. */
export function vec3Distance(a: Vec3In, b: Vec3In): number {
  const x = b[0] - a[0],
    y = b[1] - a[1],
    z = b[2] - a[2];
  const distanceSq = x * x + y * y + z * z;
  if (distanceSq > 1e-290 && distanceSq < 1e290) return Math.sqrt(distanceSq);
  measureAnySize(vec3Subtract(spare, b, a), 3);
  return measured[0];
}

/** The squared distance between two points. */
export function vec3DistanceSq(a: Vec3In, b: Vec3In): number {
  const x = b[0] - a[0],
    y = b[1] - a[1],
    z = b[2] - a[2];
  return x * x + y * y + z * z;
}

/** The distance between two points, ignoring z. */
export function vec3DistanceXY(a: Vec3In, b: Vec3In): number {
  return distanceIgnoring(a, b, 2);
}

/** The distance between two points, ignoring y. */
export function vec3DistanceXZ(a: Vec3In, b: Vec3In): number {
  return distanceIgnoring(a, b, 1);
}

/** The distance between two points, ignoring x. */
export function vec3DistanceYZ(a: Vec3In, b: Vec3In): number {
  return distanceIgnoring(a, b, 0);
}

function distanceIgnoring(a: Vec3In, b: Vec3In, axis: number): number {
  vec3Subtract(spare, b, a)[axis] = 0;
  return vec3Length(spare);
}

/** The sum of the distances along the three axes. */
export function vec3ManhattanDistance(a: Vec3In, b: Vec3In): number {
  return Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]) + Math.abs(b[2] - a[2]);
}

/** Scales `a` to length 1. Zero gives NaN: see {@link vec3NormalizeOrZero}. */
export function vec3Normalize<T extends Vec3Out>(out: T, a: Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  if (!(lengthSq > 1e-290 && lengthSq < 1e290)) return normalizeAnySize(out, a, 3);
  // Dividing, unlike multiplying by the reciprocal, gives exactly 1 along an axis.
  const length = Math.sqrt(lengthSq);
  out[0] = x / length;
  out[1] = y / length;
  out[2] = z / length;
  return out;
}

/** Scales `a` to length 1, but leaves zero as zero. */
export function vec3NormalizeOrZero<T extends Vec3Out>(out: T, a: Vec3In): T {
  return a[0] === 0 && a[1] === 0 && a[2] === 0 ? vec3Zero(out) : vec3Normalize(out, a);
}

/** The unit vector that points from `from` to `to`. Equal points give NaN. */
export function vec3Direction<T extends Vec3Out>(out: T, from: Vec3In, to: Vec3In): T {
  return vec3Normalize(out, vec3Subtract(spare, to, from));
}

/** Scales `a` to the given length. Zero has no direction, and stays zero. */
export function vec3SetLength<T extends Vec3Out>(out: T, a: Vec3In, length: number): T {
  vec3NormalizeOrZero(spare, a);
  out[0] = spare[0] * length;
  out[1] = spare[1] * length;
  out[2] = spare[2] * length;
  return out;
}

/** Scales `a` so that its length lies from `min` to `max`. Zero has no direction, and stays zero. */
export function vec3ClampLength<T extends Vec3Out>(out: T, a: Vec3In, min: number, max: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  let length = Math.sqrt(lengthSq);
  if (!(lengthSq > 1e-290 && lengthSq < 1e290)) {
    measureAnySize(a, 3);
    length = measured[0];
  }
  if (length === 0 || (length >= min && length <= max)) return vec3Copy(out, a);
  const clamped = Math.min(Math.max(length, min), max);
  out[0] = (x / length) * clamped;
  out[1] = (y / length) * clamped;
  out[2] = (z / length) * clamped;
  return out;
}

/** The point a fraction `t` of the way from `a` to `b`. `t` is not clamped. */
export function vec3Lerp<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, t: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  out[0] = x + (b[0] - x) * t;
  out[1] = y + (b[1] - y) * t;
  out[2] = z + (b[2] - z) * t;
  return out;
}

/** The point at `t` on a cubic Bézier curve. */
export function vec3Bezier<T extends Vec3Out>(
  out: T,
  start: Vec3In,
  control0: Vec3In,
  control1: Vec3In,
  end: Vec3In,
  t: number,
): T {
  const rest = 1 - t;
  const ofStart = rest * rest * rest,
    ofControl0 = 3 * rest * rest * t,
    ofControl1 = 3 * rest * t * t,
    ofEnd = t * t * t;
  out[0] = start[0] * ofStart + control0[0] * ofControl0 + control1[0] * ofControl1 + end[0] * ofEnd;
  out[1] = start[1] * ofStart + control0[1] * ofControl0 + control1[1] * ofControl1 + end[1] * ofEnd;
  out[2] = start[2] * ofStart + control0[2] * ofControl0 + control1[2] * ofControl1 + end[2] * ofEnd;
  return out;
}

/** The point at `t` on the cubic curve that has the given ends, and the given velocities there. */
export function vec3Hermite<T extends Vec3Out>(
  out: T,
  start: Vec3In,
  startTangent: Vec3In,
  endTangent: Vec3In,
  end: Vec3In,
  t: number,
): T {
  const rest = 1 - t;
  const ofEnd = t * t * (3 - 2 * t),
    ofStart = 1 - ofEnd,
    ofStartTangent = t * rest * rest,
    ofEndTangent = -t * t * rest;
  out[0] = start[0] * ofStart + startTangent[0] * ofStartTangent + endTangent[0] * ofEndTangent + end[0] * ofEnd;
  out[1] = start[1] * ofStart + startTangent[1] * ofStartTangent + endTangent[1] * ofEndTangent + end[1] * ofEnd;
  out[2] = start[2] * ofStart + startTangent[2] * ofStartTangent + endTangent[2] * ofEndTangent + end[2] * ofEnd;
  return out;
}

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
