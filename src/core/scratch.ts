import { grow } from './grow.js';
import { scratchRecord, type Scratch } from './scratch-registry.js';

export { releaseScratch, scratchRecord, type Scratch } from './scratch-registry.js';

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
