import type { Vec3In, Vec3Out } from '../types.js';
import { unitAxis } from './unit-axis.js';

/** Rotates the point `a` about the line through `origin` along +x, turning +y toward +z. */
export function vec3RotateX<T extends Vec3Out>(out: T, a: Vec3In, origin: Vec3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const y = a[1] - origin[1],
    z = a[2] - origin[2];
  out[0] = a[0];
  out[1] = origin[1] + (y * cos - z * sin);
  out[2] = origin[2] + (y * sin + z * cos);
  return out;
}

/** Rotates the point `a` about the line through `origin` along +y, turning +z toward +x. */
export function vec3RotateY<T extends Vec3Out>(out: T, a: Vec3In, origin: Vec3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const x = a[0] - origin[0],
    z = a[2] - origin[2];
  out[0] = origin[0] + (z * sin + x * cos);
  out[1] = a[1];
  out[2] = origin[2] + (z * cos - x * sin);
  return out;
}

/** Rotates the point `a` about the line through `origin` along +z, turning +x toward +y. */
export function vec3RotateZ<T extends Vec3Out>(out: T, a: Vec3In, origin: Vec3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const x = a[0] - origin[0],
    y = a[1] - origin[1];
  out[0] = origin[0] + (x * cos - y * sin);
  out[1] = origin[1] + (x * sin + y * cos);
  out[2] = a[2];
  return out;
}

/** Rotates the point `a` about the line through `origin` along `axis`, of any length. A zero axis gives NaN. */
export function vec3RotateAroundAxis<T extends Vec3Out>(
  out: T,
  a: Vec3In,
  origin: Vec3In,
  axis: Vec3In,
  angle: number,
): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const unit = unitAxis(axis);
  const nx = unit[0],
    ny = unit[1],
    nz = unit[2];
  const x = a[0] - origin[0],
    y = a[1] - origin[1],
    z = a[2] - origin[2];
  const along = (nx * x + ny * y + nz * z) * (1 - cos);
  out[0] = origin[0] + (x * cos + (ny * z - nz * y) * sin + nx * along);
  out[1] = origin[1] + (y * cos + (nz * x - nx * z) * sin + ny * along);
  out[2] = origin[2] + (z * cos + (nx * y - ny * x) * sin + nz * along);
  return out;
}
