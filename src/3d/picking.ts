import type { VecIn } from '../2d/types.js';
import type { NumbersIn } from '../core/types.js';
import type { Mat4In, Ray3Out } from './types.js';

/**
 * The picking ray under a point of the screen, which starts on the near plane and has a unit direction.
 * `viewport` is `[x, y, width, height]`, and y runs down from the top, as in pointer events. `nearDepth` is that of
 * the near plane in clip space: -1 for WebGL, 0 for WebGPU, and 1 for reversed depth. The far plane may be at
 * infinity. Returns false for a singular matrix or a viewport of no size.
 */
export function ray3FromScreen(
  out: Ray3Out,
  point: VecIn,
  viewProjection: Mat4In,
  viewport: NumbersIn,
  nearDepth = -1,
): boolean {
  const m = viewProjection;
  const u = (2 * (point[0] - viewport[0])) / viewport[2] - 1,
    v = 1 - (2 * (point[1] - viewport[1])) / viewport[3];
  // The ray is where the planes of its screen column and row meet, so no inverse and no far point is needed.
  const ax = m[0] - u * m[3],
    ay = m[4] - u * m[7],
    az = m[8] - u * m[11],
    ad = m[12] - u * m[15];
  const bx = m[1] - v * m[3],
    by = m[5] - v * m[7],
    bz = m[9] - v * m[11],
    bd = m[13] - v * m[15];
  const nx = m[2] - nearDepth * m[3],
    ny = m[6] - nearDepth * m[7],
    nz = m[10] - nearDepth * m[11],
    nd = m[14] - nearDepth * m[15];
  const dx = ay * bz - az * by,
    dy = az * bx - ax * bz,
    dz = ax * by - ay * bx;
  const determinant = nx * dx + ny * dy + nz * dz;
  if (!(Math.abs(determinant) > 0 && Math.abs(determinant) < Infinity)) return false;
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz) * (determinant > 0 === nearDepth < 1 ? 1 : -1);
  out[0] = -(ad * (by * nz - bz * ny) + bd * (ny * az - nz * ay) + nd * dx) / determinant + 0;
  out[1] = -(ad * (bz * nx - bx * nz) + bd * (nz * ax - nx * az) + nd * dy) / determinant + 0;
  out[2] = -(ad * (bx * ny - by * nx) + bd * (nx * ay - ny * ax) + nd * dz) / determinant + 0;
  out[3] = dx / length + 0;
  out[4] = dy / length + 0;
  out[5] = dz / length + 0;
  return true;
}
