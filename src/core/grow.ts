type Growable = Float64Array | Float32Array | Int32Array | Uint32Array | Uint16Array | Uint8Array;

/** Returns `array` if it has room for `length` numbers, and otherwise a longer copy of it. */
export function grow<T extends Growable>(array: T, length: number): T {
  return array.length >= length ? array : enlarge(array, length);
}

function enlarge<T extends Growable>(array: T, length: number): T {
  const ArrayType = array.constructor as new (length: number) => T;
  const larger = new ArrayType(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}
