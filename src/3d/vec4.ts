import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, tupleToString } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { measureAnySize, measured, normalizeAnySize } from './magnitude.js';
import type { Mat4In, QuatIn, Vec4, Vec4In, Vec4Out } from './types.js';
import { vec3TransformByQuat } from './vec3.js';

const spare: Vec4 = [NaN, NaN, NaN, NaN];

/** Makes a scratch vector, filled with NaN. */
export function vec4Alloc(): Vec4 {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a vector, by default zero. */
export function vec4Create(x = 0, y = 0, z = 0, w = 0): Vec4 {
  return vec4Set(vec4Alloc(), x, y, z, w);
}

/** Sets the components. */
export function vec4Set<T extends Vec4Out>(out: T, x: number, y: number, z: number, w: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  return out;
}

/** Sets every component to 0. */
export function vec4Zero<T extends Vec4Out>(out: T): T {
  out[0] = out[1] = out[2] = out[3] = 0;
  return out;
}

/** Copies `a`. */
export function vec4Copy<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  return out;
}

/** Makes a new vector equal to `a`. */
export function vec4Clone(a: Vec4In): Vec4 {
  return vec4Copy(vec4Alloc(), a);
}

/** Reads vector `i` of a flat list. */
export function vec4Load<T extends Vec4Out>(out: T, list: NumbersIn, i: number): T {
  out[0] = list[4 * i];
  out[1] = list[4 * i + 1];
  out[2] = list[4 * i + 2];
  out[3] = list[4 * i + 3];
  return out;
}

/** Writes `a` as vector `i` of a flat list, and returns the list. */
export function vec4Store<T extends NumbersOut>(list: T, i: number, a: Vec4In): T {
  list[4 * i] = a[0];
  list[4 * i + 1] = a[1];
  list[4 * i + 2] = a[2];
  list[4 * i + 3] = a[3];
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function vec4Equals(a: Vec4In, b: Vec4In, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function vec4ExactEquals(a: Vec4In, b: Vec4In): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];
}

/** Formats as `vec4(1, 2, 3, 4)`. */
export function vec4ToString(a: Vec4In): string {
  return tupleToString('vec4', a, 4);
}

/** `a + b`. */
export function vec4Add<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  return out;
}

/** `a - b`. */
export function vec4Subtract<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  out[3] = a[3] - b[3];
  return out;
}

/** `a · b`, component by component. */
export function vec4Multiply<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  out[2] = a[2] * b[2];
  out[3] = a[3] * b[3];
  return out;
}

/** `a / b`, component by component. */
export function vec4Divide<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  out[2] = a[2] / b[2];
  out[3] = a[3] / b[3];
  return out;
}

/** `a · scale`. */
export function vec4Scale<T extends Vec4Out>(out: T, a: Vec4In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  return out;
}

/** `a + b · scale`. */
export function vec4ScaleAndAdd<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  out[3] = a[3] + b[3] * scale;
  return out;
}

/** `-a`. */
export function vec4Negate<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  out[3] = -a[3];
  return out;
}

/** One over each component. */
export function vec4Reciprocal<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = 1 / a[0];
  out[1] = 1 / a[1];
  out[2] = 1 / a[2];
  out[3] = 1 / a[3];
  return out;
}

/** The smaller of each pair of components. */
export function vec4Min<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  out[2] = Math.min(a[2], b[2]);
  out[3] = Math.min(a[3], b[3]);
  return out;
}

/** The larger of each pair of components. */
export function vec4Max<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  out[2] = Math.max(a[2], b[2]);
  out[3] = Math.max(a[3], b[3]);
  return out;
}

/** Rounds each component down. */
export function vec4Floor<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = Math.floor(a[0]);
  out[1] = Math.floor(a[1]);
  out[2] = Math.floor(a[2]);
  out[3] = Math.floor(a[3]);
  return out;
}

/** Rounds each component up. */
export function vec4Ceil<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = Math.ceil(a[0]);
  out[1] = Math.ceil(a[1]);
  out[2] = Math.ceil(a[2]);
  out[3] = Math.ceil(a[3]);
  return out;
}

/** Rounds each component as `Math.round` does: halves go up. */
export function vec4Round<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = Math.round(a[0]);
  out[1] = Math.round(a[1]);
  out[2] = Math.round(a[2]);
  out[3] = Math.round(a[3]);
  return out;
}

/** The dot product. */
export function vec4Dot(a: Vec4In, b: Vec4In): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The vector at right angles to all three, whose length is the volume that they span. x, y and z give -w. */
export function vec4Cross<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In, c: Vec4In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2],
    aw = a[3];
  const bx = b[0],
    by = b[1],
    bz = b[2],
    bw = b[3];
  const cx = c[0],
    cy = c[1],
    cz = c[2],
    cw = c[3];
  const xy = bx * cy - by * cx,
    xz = bx * cz - bz * cx,
    xw = bx * cw - bw * cx;
  const yz = by * cz - bz * cy,
    yw = by * cw - bw * cy,
    zw = bz * cw - bw * cz;
  out[0] = ay * zw - az * yw + aw * yz;
  out[1] = az * xw - ax * zw - aw * xz;
  out[2] = ax * yw - ay * xw + aw * xy;
  out[3] = ay * xz - ax * yz - az * xy;
  return out;
}

/** The length, also where its square would overflow or underflow. */
export function vec4Length(a: Vec4In): number {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const lengthSq = x * x + y * y + z * z + w * w;
  if (lengthSq > 1e-290 && lengthSq < 1e290) return Math.sqrt(lengthSq);
  measureAnySize(a, 4);
  return measured[0];
}

/** The squared length. */
export function vec4LengthSq(a: Vec4In): number {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  return x * x + y * y + z * z + w * w;
}

/** The distance between two points, also where its square would overflow or underflow. */
export function vec4Distance(a: Vec4In, b: Vec4In): number {
  const distanceSq = vec4DistanceSq(a, b);
  if (distanceSq > 1e-290 && distanceSq < 1e290) return Math.sqrt(distanceSq);
  measureAnySize(vec4Subtract(spare, b, a), 4);
  return measured[0];
}

/** The squared distance between two points. */
export function vec4DistanceSq(a: Vec4In, b: Vec4In): number {
  const x = b[0] - a[0],
    y = b[1] - a[1],
    z = b[2] - a[2],
    w = b[3] - a[3];
  return x * x + y * y + z * z + w * w;
}

/** Scales `a` to length 1. Zero gives NaN: see {@link vec4NormalizeOrZero}. */
export function vec4Normalize<T extends Vec4Out>(out: T, a: Vec4In): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const lengthSq = x * x + y * y + z * z + w * w;
  if (!(lengthSq > 1e-290 && lengthSq < 1e290)) return normalizeAnySize(out, a, 4);
  const scale = 1 / Math.sqrt(lengthSq);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = w * scale;
  return out;
}

/** Scales `a` to length 1, but leaves zero as zero. */
export function vec4NormalizeOrZero<T extends Vec4Out>(out: T, a: Vec4In): T {
  return a[0] === 0 && a[1] === 0 && a[2] === 0 && a[3] === 0 ? vec4Zero(out) : vec4Normalize(out, a);
}

/** The point a fraction `t` of the way from `a` to `b`. `t` is not clamped. */
export function vec4Lerp<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In, t: number): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = x + (b[0] - x) * t;
  out[1] = y + (b[1] - y) * t;
  out[2] = z + (b[2] - z) * t;
  out[3] = w + (b[3] - w) * t;
  return out;
}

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
