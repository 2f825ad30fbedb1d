import { copyNumbers } from '../core/tuple.js';
import type { NumbersIn } from '../core/types.js';
import type { Arena } from './arena.js';

/**
 * Gives the address of the array called `name`.
 * Throws a TypeError in the name of `caller` unless it is a `View` in the arena, with or without SIMD.
 */
export function addressOf(
  caller: string,
  arena: Arena,
  name: string,
  array: ArrayBufferView,
  View: abstract new (length: number) => ArrayBufferView,
): number {
  if (!(array instanceof View) || array.buffer !== arena.buffer) {
    throw new TypeError(`${caller}: ${name} must be a ${View.name} from this arena`);
  }
  return array.byteOffset;
}

/** As {@link addressOf}, for an array of 32-bit integers, signed or not. */
export function addressOfIntegers(caller: string, arena: Arena, name: string, array: Uint32Array | Int32Array): number {
  return addressOf(caller, arena, name, array, array instanceof Int32Array ? Int32Array : Uint32Array);
}

/**
 * Gives the address of `bytes` bytes of the arena's free space, to work in during one call.
 * Throws a RangeError in the name of `caller` if there are not so many, with or without SIMD.
 */
export function freeSpace(caller: string, arena: Arena, bytes: number): number {
  const start = (arena.next + 15) & ~15,
    free = arena.end - arena.next;
  // Allowing for the worst alignment makes the number in the message hold wherever the free space starts.
  if (bytes + 15 > free) {
    throw new RangeError(`${caller}: ${bytes + 15} bytes of the arena are needed to work in, and ${free} are free`);
  }
  return start;
}

/** Passes the first `length` numbers of a small value to a kernel. */
export function setOperands(arena: Arena, values: NumbersIn, length: number): void {
  // A batch may run too seldom to be optimised, and then a loop boxes each number, where `set` does not.
  if (values.length === length) arena.operands.set(values);
  else copyNumbers(arena.operands, 0, values, 0, length);
}
