// Checks of arguments. Each returns a copy, since a recipe may run again after the caller has changed the original.
import type { Vec3 } from '../3d/types.js';
import type { NumbersIn } from '../core/types.js';
import { CONFUSION, norm } from './engine/geometry.js';

/** A list of `[x, y, z]` or `[x, y]`, or interleaved coordinates `x, y, z, …`. */
export type CadPoints = readonly NumbersIn[] | NumbersIn;

export function finite(name: string, value: number): number {
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number, not ${typeof value}`);
  if (!Number.isFinite(value)) throw new RangeError(`${name} must be finite, not ${value}`);
  return value;
}

/** Checks sizes by name. The engine takes a smaller one as zero. */
export function requireSizes(sizes: Record<string, number>): void {
  for (const [name, value] of Object.entries(sizes)) {
    if (finite(name, value) <= CONFUSION) throw new RangeError(`${name} must be positive (over 1e-7), not ${value}`);
  }
}

export function within(name: string, value: number, min: number, max = Infinity): number {
  if (finite(name, value) >= min && value <= max) return value;
  throw new RangeError(
    `${name} must be ${max === Infinity ? `at least ${min}` : `from ${min} to ${max}`}, not ${value}`,
  );
}

export function whole(name: string, value: number, min: number, max = Infinity): number {
  if (Number.isInteger(within(name, value, min, max))) return value;
  throw new RangeError(`${name} must be a whole number, not ${value}`);
}

export function toleranceOf(options: { tolerance?: number } | undefined, fallback = CONFUSION): number {
  return Math.max(within('tolerance', options?.tolerance ?? fallback, 0), CONFUSION);
}

export function point(name: string, value: NumbersIn): Vec3 {
  if (!(value?.length >= 2)) throw new TypeError(`${name} must be [x, y, z]`);
  return [finite(`x of ${name}`, value[0]), finite(`y of ${name}`, value[1]), finite(`z of ${name}`, value[2] ?? 0)];
}

export function direction(name: string, value: NumbersIn): Vec3 {
  const vector = point(name, value);
  if (norm(vector) === 0) throw new RangeError(`${name} must not be zero`);
  return vector;
}

export function pointList(points: CadPoints): Vec3[] {
  if (typeof points !== 'object' || points?.length === undefined) throw new TypeError('expected a list of points');
  if (typeof points[0] !== 'number') return Array.from(points as NumbersIn[], (p, i) => point(`point ${i}`, p));
  if (points.length % 3 !== 0) throw new RangeError(`a length of ${points.length} is not a multiple of 3`);
  const coords = Array.from(points as NumbersIn);
  return Array.from({ length: coords.length / 3 }, (_, i) => point(`point ${i}`, coords.slice(3 * i, 3 * i + 3)));
}
