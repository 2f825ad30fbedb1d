import type { NumbersIn } from './types.js';

// Messages are built in functions of their own, so that the checks stay small enough to inline.

/**
 * Gives the number of items in use in a flat list of `stride` numbers an item: `count`, or all of them.
 * Throws a RangeError in the name of `caller` if the list does not hold that many whole items.
 */
export function itemCount(caller: string, list: NumbersIn, stride: number, count: number | undefined): number {
  const items = count === undefined ? list.length / stride : count;
  if (items >>> 0 !== items || items * stride > list.length) throw badCount(caller, list, stride, count);
  return items | 0;
}

function badCount(caller: string, list: NumbersIn, stride: number, count: number | undefined): RangeError {
  if (count === undefined)
    return new RangeError(`${caller}: a length of ${list.length} is not a multiple of ${stride}`);
  if (count >>> 0 !== count) return new RangeError(`${caller}: count must be a whole number from 0 up, not ${count}`);
  return new RangeError(`${caller}: a count of ${count} needs length ${count * stride}, but got ${list.length}`);
}

/** Throws a RangeError in the name of `caller` if the array called `name` is shorter than `needed`. */
export function requireLength(caller: string, name: string, array: NumbersIn, needed: number): void {
  if (!(array.length >= needed)) throw tooShort(caller, name, array, needed);
}

function tooShort(caller: string, name: string, array: NumbersIn, needed: number): RangeError {
  return new RangeError(`${caller}: ${name} needs length ${needed}, but has ${array.length}`);
}

/** Throws a TypeError in the name of `caller` if `out` is the input called `name`. */
export function requireDistinct(caller: string, out: unknown, name: string, input: unknown): void {
  if (out === input) throw new TypeError(`${caller}: out must not be the same as ${name}`);
}

/** Throws a RangeError in the name of `caller` unless each of the first `count` indices is a whole number below `limit`. */
export function requireIndices(caller: string, name: string, indices: NumbersIn, count: number, limit: number): void {
  for (let i = 0; i < count; i++) {
    if (indices[i] >>> 0 !== indices[i] || indices[i] >= limit) {
      throw new RangeError(`${caller}: ${name}[${i}] is ${indices[i]}, but there are ${limit} items to choose from`);
    }
  }
}

/** An array in the place of a count is a mistake, so it is left for {@link itemCount} to refuse. */
function isOptions(argument: unknown): argument is object {
  return typeof argument === 'object' && argument !== null && (argument as NumbersIn).length === undefined;
}

/** Gives an optional number, such as a count, or `undefined` if options stand in its place. */
export function numberOf(argument: number | object | undefined): number | undefined {
  return isOptions(argument) ? undefined : argument;
}

/**
 * Gives the options of a call, which come `last` or in the place of a `count` that is left out. Read a fraction as
 * `options ? (options.x ?? 0) : +(numberOf(x) ?? 0)`: V8 boxes it wherever it merges with something that may be no
 * number, as in `options?.x`.
 */
export function optionsOf<T extends object>(
  count: number | T | undefined,
  last: number | string | T | undefined,
): T | undefined {
  return isOptions(last) ? last : isOptions(count) ? count : undefined;
}
