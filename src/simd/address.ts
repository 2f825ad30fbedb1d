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
