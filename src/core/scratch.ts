import { grow } from './grow.js';

/** A place for working memory. Declare it at module level as `{ value: undefined }`, which costs nothing at import. */
export interface Scratch<T> {
  value: T | undefined;
}

const inUse: Scratch<unknown>[] = [];

/** Gives the working memory in `slot`, calling `make` on first use. */
export function scratchRecord<T>(slot: Scratch<T>, make: () => T): T {
  if (slot.value === undefined) {
    slot.value = make();
    inUse.push(slot);
  }
  return slot.value;
}

const emptyFloat64 = (): Float64Array => new Float64Array(0);
const emptyInt32 = (): Int32Array => new Int32Array(0);

/** Gives the array in `slot`, grown to at least `length` with its contents kept. */
export function scratchFloat64(slot: Scratch<Float64Array>, length: number): Float64Array {
  const array = scratchRecord(slot, emptyFloat64);
  return array.length >= length ? array : (slot.value = grow(array, length));
}

/** Gives the array in `slot`, grown to at least `length` with its contents kept. */
export function scratchInt32(slot: Scratch<Int32Array>, length: number): Int32Array {
  const array = scratchRecord(slot, emptyInt32);
  return array.length >= length ? array : (slot.value = grow(array, length));
}

/** Frees the working memory that the library keeps between calls. It is made again when next needed. */
export function releaseScratch(): void {
  for (const slot of inUse) slot.value = undefined;
  inUse.length = 0;
}
