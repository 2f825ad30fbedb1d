import type { Vec3In, Vec3Out } from '../types.js';

/** The axis that `a` has most of: ±1 for ±x, ±2 for ±y, ±3 for ±z. The earlier axis wins a tie, and zero gives 1. */
export function vec3MajorAxis(a: Vec3In): number {
  const x = Math.abs(a[0]),
    y = Math.abs(a[1]),
    z = Math.abs(a[2]);
  if (Number.isNaN(x + y + z)) return NaN;
  const axis = x >= y && x >= z ? 1 : y >= z ? 2 : 3;
  return a[axis - 1] < 0 ? -axis : axis;
}

/** Swaps the two components other than `axis`, which is ±1 for x, ±2 for y or ±3 for z. Any other value copies. */
export function vec3SwapAxis<T extends Vec3Out>(out: T, a: Vec3In, axis: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const kept = Math.abs(axis);
  out[0] = kept === 2 ? z : kept === 3 ? y : x;
  out[1] = kept === 1 ? z : kept === 3 ? x : y;
  out[2] = kept === 1 ? y : kept === 2 ? x : z;
  return out;
}
