import type { Vec3, Vec3In } from '../types.js';
import { vec3Normalize } from './measure.js';

const normalized: Vec3 = [NaN, NaN, NaN];

/** `axis` itself if it has unit length, as most do, and otherwise a normalized copy that lasts until the next call. */
export function unitAxis(axis: Vec3In): Vec3In {
  const x = axis[0],
    y = axis[1],
    z = axis[2];
  return Math.abs(x * x + y * y + z * z - 1) < 5e-16 ? axis : vec3Normalize(normalized, axis);
}
