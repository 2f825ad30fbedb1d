// Messages are built in functions of their own, so that the checks inline and their numbers are not boxed. For the
// same end, builders read a fraction as `'name' in options ? options.name : …`: V8 boxes what it reads at a place that
// has also seen options without that name.
import type { Mat4In, Vec3In } from '../../3d/types.js';
import type { NumbersIn } from '../../core/types.js';
import type { Polygon } from '../../polygon/polygon.js';
import { placeAppended, requireFiniteVertices, requirePlacement } from '../builder.js';
import type { Mesh } from '../mesh.js';

/** What every solid and roof accepts. */
export interface SolidOptions {
  /** An affine matrix that moves the finished shape. Faces still point outward after a mirror. */
  readonly placement?: Mat4In;
}

/** What every round solid accepts. */
export interface RoundOptions extends SolidOptions {
  /** The number of edges in a whole turn, from 3 to 65,536. The default is 48. A solid may have 2²⁵ triangles. */
  readonly segments?: number;
}

/** The default for an options parameter. A literal there would allocate on each call. */
export const NO_OPTIONS = {};

/** Throws in the name of `caller` unless `options` is an object whose placement is absent or sound. */
export function requireOptions(caller: string, options: SolidOptions): void {
  if (typeof options !== 'object' || options === null || 'length' in options)
    throw new TypeError(`${caller}: options must be an object, such as { placement }`);
  requirePlacement(caller, options.placement);
}

/** Checks the options, and gives the number of edges in a whole turn. */
export function readSegments(caller: string, options: RoundOptions): number {
  requireOptions(caller, options);
  const { segments = 48 } = options;
  requireWhole(caller, 'segments', segments, 3, 65536);
  return segments;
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
  if (!(Number.isFinite(value) && value > 0)) throw notPositive(caller, name, value);
}

/** The error of {@link requirePositive}, for a function with too many checks for V8 to inline them all. */
export function notPositive(caller: string, name: string, value: unknown): Error {
  return badValue(caller, name, 'positive and finite', value);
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

/** Writes the two numbers of `pair` from offset `at`, or NaN if it is no pair. */
export function readPair(out: Float64Array, at: number, pair: NumbersIn): void {
  if (pair?.length === 2) for (let i = 0; i < 2; i++) out[at + i] = pair[i];
  else out[at] = out[at + 1] = NaN;
}

/** Checks a size that is one number for all axes or one for each, and writes all three. */
export function readSizes(out: Float64Array, caller: string, name: string, size: number | Vec3In): void {
  if (typeof size !== 'number' && !(size?.length >= 3)) throw badValue(caller, name, 'one number or three', size);
  for (let axis = 0; axis < 3; axis++) {
    if (typeof size === 'number') out[axis] = size;
    else out[axis] = size[axis];
    if (!(out[axis] > 0 && out[axis] < Infinity)) throw notPositive(caller, name, size);
  }
}

/** Throws in the name of `caller` unless `footprint` is a `Polygon` record. */
export function requirePolygon(caller: string, footprint: Readonly<Polygon>): void {
  if (typeof footprint?.partCount !== 'number') throw new TypeError(`${caller}: the footprint must be a Polygon`);
}

/** Throws in the name of `caller` unless the array called `name` is `count` finite points. */
export function requireCorners(caller: string, name: string, corners: NumbersIn, count: number): void {
  if (corners?.length !== 3 * count)
    throw new RangeError(`${caller}: ${name} must be ${3 * count} numbers, the x, y and z of ${count} corners`);
  requireFiniteVertices(caller, corners, 3 * count);
}
