import { measureAnySize, normalizeAnySize } from '../../core/magnitude.js';
import type { Vec4, Vec4In, Vec4Out } from '../types.js';
import { vec4Subtract } from './algebra.js';
import { vec4Zero } from './value.js';

const spare: Vec4 = [NaN, NaN, NaN, NaN];

/** The length, also where its square would overflow or underflow. */
export function vec4Length(a: Vec4In): number {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const lengthSq = x * x + y * y + z * z + w * w;
  if (lengthSq > 1e-290 && lengthSq < 1e290) return Math.sqrt(lengthSq);
  return measureAnySize(a, 4)[0];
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
  const x = b[0] - a[0],
    y = b[1] - a[1],
    z = b[2] - a[2],
    w = b[3] - a[3];
  const distanceSq = x * x + y * y + z * z + w * w;
  if (distanceSq > 1e-290 && distanceSq < 1e290) return Math.sqrt(distanceSq);
  return measureAnySize(vec4Subtract(spare, b, a), 4)[0];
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
