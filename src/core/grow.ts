import { releaseScratch } from './scratch-registry.js';

type Growable = Float64Array | Float32Array | Int32Array | Uint32Array | Uint16Array | Uint8Array;

/** Returns `array` if it has room for `length` numbers, and otherwise a longer copy of it. */
export function grow<T extends Growable>(array: T, length: number): T {
  return array.length >= length ? array : enlarge(array, length);
}

function enlarge<T extends Growable>(array: T, length: number): T {
  const ArrayType = array.constructor as new (length: number) => T;
  try {
    const larger = new ArrayType(Math.max(length, array.length * 2));
    // An array whose buffer was transferred has length 0, and `set` would throw on it.
    if (array.length > 0) larger.set(array);
    return larger;
  } catch (error) {
    // Working memory that is left half grown, or half used, would spoil the next call.
    releaseScratch();
    throw error;
  }
}

/**
 * Throws a TypeError in the name of `caller` if `array`, a field of the record called `name`, has lost its buffer.
 * `used` is what the record says is in use: any count that is 0 only if an empty `array` will do.
 */
export function requireAttached(caller: string, name: string, array: Growable, used: number): void {
  if (array.length === 0 && used > 0) throw transferred(caller, name);
}

/** Whether the buffer of `array` was transferred. Not every engine has `ArrayBuffer.prototype.detached`. */
export function isDetached(array: Growable): boolean {
  if (array.length > 0) return false;
  try {
    array.fill(0);
    return false;
  } catch {
    return true;
  }
}

/** The error of {@link requireAttached}. */
export function transferred(caller: string, name: string): TypeError {
  return new TypeError(`${caller}: the buffers of the ${name} were transferred; clear it or fill it anew before use`);
}
