import { itemCount } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Box3Out, Mat4In, Vec3In } from '../types.js';
import { unitAxis } from '../vec3/unit-axis.js';
import { checkMap } from './check.js';

/** Transforms each point as {@link vec3TransformBy} does. `out` needs length `3 * count`. */
export function points3TransformBy<T extends NumbersOut>(out: T, points: NumbersIn, m: Mat4In, count?: number): T {
  const end = 3 * checkMap('points3TransformBy', out, points, 3, count);
  const m00 = m[0],
    m01 = m[1],
    m02 = m[2],
    m03 = m[3];
  const m10 = m[4],
    m11 = m[5],
    m12 = m[6],
    m13 = m[7];
  const m20 = m[8],
    m21 = m[9],
    m22 = m[10],
    m23 = m[11];
  const m30 = m[12],
    m31 = m[13],
    m32 = m[14],
    m33 = m[15];
  const affine = m03 === 0 && m13 === 0 && m23 === 0 && m33 === 1;
  for (let i = 0; i < end; i += 3) {
    const x = points[i],
      y = points[i + 1],
      z = points[i + 2];
    const scale = affine ? 1 : 1 / (m03 * x + m13 * y + m23 * z + m33);
    out[i] = (m00 * x + m10 * y + m20 * z + m30) * scale;
    out[i + 1] = (m01 * x + m11 * y + m21 * z + m31) * scale;
    out[i + 2] = (m02 * x + m12 * y + m22 * z + m32) * scale;
  }
  return out;
}

/** Rotates each point as {@link vec3RotateAroundAxis} does. `out` needs length `3 * count`. */
export function points3RotateAroundAxis<T extends NumbersOut>(
  out: T,
  points: NumbersIn,
  origin: Vec3In,
  axis: Vec3In,
  angle: number,
  count?: number,
): T {
  const end = 3 * checkMap('points3RotateAroundAxis', out, points, 3, count);
  const unit = unitAxis(axis);
  const nx = unit[0],
    ny = unit[1],
    nz = unit[2];
  const originX = origin[0],
    originY = origin[1],
    originZ = origin[2];
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  for (let i = 0; i < end; i += 3) {
    const x = points[i] - originX,
      y = points[i + 1] - originY,
      z = points[i + 2] - originZ;
    const along = (nx * x + ny * y + nz * z) * (1 - cos);
    out[i] = originX + (x * cos + (ny * z - nz * y) * sin + nx * along);
    out[i + 1] = originY + (y * cos + (nz * x - nx * z) * sin + ny * along);
    out[i + 2] = originZ + (z * cos + (nx * y - ny * x) * sin + nz * along);
  }
  return out;
}

/** The smallest box around the points, or the empty box. NaN coordinates are passed over. */
export function points3Bounds<T extends Box3Out>(out: T, points: NumbersIn, count?: number): T {
  const end = 3 * itemCount('points3Bounds', points, 3, count);
  let minX = Infinity,
    minY = Infinity,
    minZ = Infinity,
    maxX = -Infinity,
    maxY = -Infinity,
    maxZ = -Infinity;
  for (let i = 0; i < end; i += 3) {
    const x = points[i],
      y = points[i + 1],
      z = points[i + 2];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
  }
  // Adding 0 clears a negative zero, so that the order of the points never shows.
  out[0] = minX + 0;
  out[1] = minY + 0;
  out[2] = minZ + 0;
  out[3] = maxX + 0;
  out[4] = maxY + 0;
  out[5] = maxZ + 0;
  return out;
}
