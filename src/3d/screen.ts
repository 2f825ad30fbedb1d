import type { NumbersIn } from '../core/types.js';
import type { Mat4In, Vec3, Vec3In, Vec3Out } from './types.js';
import { vec3TransformBy } from './vec3/transform.js';

const device: Vec3 = [NaN, NaN, NaN];

/**
 * Finds the pixel at which `point` shows in the viewport `[x, y, width, height]`, with y down. Its z is the depth that
 * the projection gives. Returns false for a point that is not in front of a perspective camera.
 */
export function vec3ToScreen(out: Vec3Out, point: Vec3In, viewProjection: Mat4In, viewport: NumbersIn): boolean {
  const m = viewProjection;
  if (!(m[3] * point[0] + m[7] * point[1] + m[11] * point[2] + m[15] > 0)) return false;
  vec3TransformBy(device, point, m);
  const x = viewport[0] + ((1 + device[0]) / 2) * viewport[2];
  const y = viewport[1] + ((1 - device[1]) / 2) * viewport[3];
  out[0] = x;
  out[1] = y;
  out[2] = device[2];
  return true;
}

/** The point at a pixel and depth: the way back from {@link vec3ToScreen}, by the inverse of its matrix. */
export function vec3FromScreen<T extends Vec3Out>(
  out: T,
  screen: Vec3In,
  inverseViewProjection: Mat4In,
  viewport: NumbersIn,
): T {
  device[0] = (2 * (screen[0] - viewport[0])) / viewport[2] - 1;
  device[1] = 1 - (2 * (screen[1] - viewport[1])) / viewport[3];
  device[2] = screen[2];
  return vec3TransformBy(out, device, inverseViewProjection);
}
