import type { Vec3Out } from '../types.js';

/** Copies a point such as three's `Vector3`. A missing z is 0. */
export function vec3FromObject<T extends Vec3Out>(
  out: T,
  point: { readonly x: number; readonly y: number; readonly z?: number },
): T {
  out[0] = point.x;
  out[1] = point.y;
  out[2] = point.z ?? 0;
  return out;
}

/**
 * Makes a vector of loose data: an array or an `{ x, y, z }` object, of numbers or numeric strings. Whatever is missing
 * or not finite becomes 0. `z`, if given, replaces the third component.
 */
export function vec3Coerce<T extends Vec3Out>(out: T, value: unknown, z?: number): T {
  const source = (typeof value === 'object' && value !== null ? value : NOTHING) as Record<string | number, unknown>;
  const isList = 'length' in source && typeof source.length === 'number';
  for (let i = 0; i < 3; i++) {
    const item = i === 2 && z !== undefined ? z : isList ? source[i] : source['xyz'[i]];
    const number = typeof item === 'number' ? item : typeof item === 'string' ? Number(item) : 0;
    out[i] = Number.isFinite(number) ? number : 0;
  }
  return out;
}

const NOTHING = {};
