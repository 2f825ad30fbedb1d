import { measureAnySize, normalizeAnySize } from '../../core/magnitude.js';
import type { Vec3, Vec3In, Vec3Out } from '../types.js';
import { vec3Subtract } from './algebra.js';
import { vec3Copy, vec3Zero } from './value.js';

const spare: Vec3 = [NaN, NaN, NaN];

/** The length, also where its square would overflow or underflow. */
export function vec3Length(a: Vec3In): number {
  const lengthSq = a[0] * a[0] + a[1] * a[1] + a[2] * a[2];
  // An infinite square makes NaN here, so one comparison guards both ends, and Firefox can inline the function.
  return 2 * lengthSq - lengthSq > 1e-290 ? Math.sqrt(lengthSq) : measureAnySize(a, 3)[0];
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
  const distanceSq = squareOfGap(a, b);
  return 2 * distanceSq - distanceSq > 1e-290 ? Math.sqrt(distanceSq) : measureAnySize(vec3Subtract(spare, b, a), 3)[0];
}

/** The squared distance between two points. */
export function vec3DistanceSq(a: Vec3In, b: Vec3In): number {
  return squareOfGap(a, b);
}

/** Keeps its callers short enough for Firefox to inline. V8 would check an exported function at each call. */
function squareOfGap(a: Vec3In, b: Vec3In): number {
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
  // The product is zero in the plane of two axes, and for a vector too short to square.
  if (!(Math.abs(x * y * z) > 0 && lengthSq < 1e290)) return divideByLength(out, a);
  const scale = 1 / Math.sqrt(lengthSq);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  return out;
}

/** Dividing is slower than multiplying by the reciprocal, but gives exactly 1 along an axis. */
function divideByLength<T extends Vec3Out>(out: T, a: Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  if (!(lengthSq > 1e-290 && lengthSq < 1e290)) return normalizeAnySize(out, a, 3);
  const length = Math.sqrt(lengthSq);
  out[0] = x / length;
  out[1] = y / length;
  out[2] = z / length;
  return out;
}

/** Scales `a` to length 1, but leaves zero as zero. */
export function vec3NormalizeOrZero<T extends Vec3Out>(out: T, a: Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  if (!(Math.abs(x * y * z) > 0 && lengthSq < 1e290))
    return x === 0 && y === 0 && z === 0 ? vec3Zero(out) : divideByLength(out, a);
  const scale = 1 / Math.sqrt(lengthSq);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  return out;
}

/** The unit vector that points from `from` to `to`. Equal points give NaN. */
export function vec3Direction<T extends Vec3Out>(out: T, from: Vec3In, to: Vec3In): T {
  const x = to[0] - from[0],
    y = to[1] - from[1],
    z = to[2] - from[2];
  const lengthSq = x * x + y * y + z * z;
  if (!(Math.abs(x * y * z) > 0 && lengthSq < 1e290)) return divideByLength(out, vec3Subtract(spare, to, from));
  const scale = 1 / Math.sqrt(lengthSq);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  return out;
}

/** Scales `a` to the given length. Zero has no direction, and stays zero. */
export function vec3SetLength<T extends Vec3Out>(out: T, a: Vec3In, length: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  if (Math.abs(x * y * z) > 0 && lengthSq < 1e290) {
    const scale = 1 / Math.sqrt(lengthSq);
    out[0] = x * scale * length;
    out[1] = y * scale * length;
    out[2] = z * scale * length;
  } else {
    vec3NormalizeOrZero(spare, a);
    out[0] = spare[0] * length;
    out[1] = spare[1] * length;
    out[2] = spare[2] * length;
  }
  return out;
}

/** Scales `a` so that its length lies from `min` to `max`. Zero has no direction, and stays zero. */
export function vec3ClampLength<T extends Vec3Out>(out: T, a: Vec3In, min: number, max: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const lengthSq = x * x + y * y + z * z;
  const length = lengthSq > 1e-290 && lengthSq < 1e290 ? Math.sqrt(lengthSq) : measureAnySize(a, 3)[0];
  if (length === 0 || (length >= min && length <= max)) return vec3Copy(out, a);
  const clamped = Math.min(Math.max(length, min), max);
  out[0] = (x / length) * clamped;
  out[1] = (y / length) * clamped;
  out[2] = (z / length) * clamped;
  return out;
}
