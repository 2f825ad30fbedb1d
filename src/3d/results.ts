import { copyNumbers } from '../core/tuple.js';
import type { NumbersIn } from '../core/types.js';
import type { Contact3, MeshHit, MeshHitOut, Nearest3, Sweep3 } from './types.js';

/** Makes a scratch nearest point, filled with NaN. */
export function nearest3Alloc(): Nearest3 {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Makes a scratch hit, filled with NaN. */
export function meshHitAlloc(): MeshHit {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads hit `i` of a flat list. */
export function meshHitLoad<T extends MeshHitOut>(out: T, list: NumbersIn, i: number): T {
  copyNumbers(out, 0, list, 5 * i, 5);
  return out;
}

/** Makes a scratch contact, filled with NaN. */
export function contact3Alloc(): Contact3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a scratch result of a sweep, filled with NaN. */
export function sweep3Alloc(): Sweep3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}
