// Messages are built in functions of their own, so that the checks inline and their numbers are not boxed.
import type { Mat4In, Vec3In } from '../../3d/types.js';
import type { NumbersIn } from '../../core/types.js';
import { placeAppended, requireFiniteVertices, requirePlacement } from '../builder.js';
import type { Mesh } from '../mesh.js';

/** What every solid and roof accepts. */
export interface SolidOptions {
  /** An affine matrix that moves the finished shape. Faces still point outward after a mirror. */
  readonly placement?: Mat4In;
}

/** The default for an options parameter. A literal there would allocate on each call. */
export const NO_OPTIONS = {};

/** Throws in the name of `caller` unless `options` is an object whose placement is absent or sound. */
export function requireOptions(caller: string, options: SolidOptions): void {
  if (typeof options !== 'object' || options === null || 'length' in options)
    throw new TypeError(`${caller}: options must be an object, such as { placement }`);
  requirePlacement(caller, options.placement);
}

/** The error for a value called `name` that is not what `expected` describes. */
export function badValue(caller: string, name: string, expected: string, value: unknown): Error {
  const shown = typeof value === 'string' ? `'${value}'` : String(value);
  const message = `${caller}: ${name} must be ${expected}, not ${shown}`;
  const isNumeric = typeof value === 'number' || Array.isArray(value) || ArrayBuffer.isView(value);
  return isNumeric ? new RangeError(message) : new TypeError(message);
}

/** Throws unless `value` is a finite number. */
export function requireFinite(caller: string, name: string, value: number): void {
  if (!Number.isFinite(value)) throw badValue(caller, name, 'a finite number', value);
}

/** Throws unless `value` is a finite number above zero. */
export function requirePositive(caller: string, name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) throw badValue(caller, name, 'positive and finite', value);
}

/** Throws unless `value` is a whole number from `min` to `max`. */
export function requireWhole(caller: string, name: string, value: number, min: number, max: number): void {
  if (!(Number.isInteger(value) && value >= min && value <= max))
    throw badValue(caller, name, `a whole number from ${min} to ${max}`, value);
}

/** Throws unless `value` is one of `choices`. */
export function requireChoice(caller: string, name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new RangeError(`${caller}: ${name} must be one of '${choices.join("', '")}', not '${String(value)}'`);
}

/** Moves what was appended since the given counts by the placement in `options`, if there is one. */
export function applyPlacement(mesh: Mesh, firstVertex: number, firstTriangle: number, options: SolidOptions): void {
  if (options.placement !== undefined) placeAppended(mesh, firstVertex, firstTriangle, options.placement);
}

/** Checks a size that is one number for all axes or one for each, and writes all three. */
export function readSizes(out: Float64Array, caller: string, name: string, size: number | Vec3In): void {
  if (typeof size !== 'number' && size?.length !== 3) throw badValue(caller, name, 'one number or three', size);
  for (let axis = 0; axis < 3; axis++) {
    if (typeof size === 'number') out[axis] = size;
    else out[axis] = size[axis];
    if (!(out[axis] > 0 && out[axis] < Infinity)) throw badValue(caller, name, 'positive and finite', size);
  }
}

/** Throws in the name of `caller` unless the array called `name` is `count` finite points. */
export function requireCorners(caller: string, name: string, corners: NumbersIn, count: number): void {
  if (corners?.length !== 3 * count)
    throw new RangeError(`${caller}: ${name} must be ${3 * count} numbers, the x, y and z of ${count} corners`);
  requireFiniteVertices(caller, corners, 3 * count);
}
