import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { CONTACT_LENGTH } from '../slots.js';
import type { ContactIn, ContactOut } from '../types.js';

/** Reads contact `i` of a flat list. */
export function contactLoad<T extends ContactOut>(out: T, list: NumbersIn, i: number): T {
  copyNumbers(out, 0, list, CONTACT_LENGTH * i, CONTACT_LENGTH);
  return out;
}

/** Writes `a` as contact `i` of a flat list, and returns the list. */
export function contactStore<T extends NumbersOut>(list: T, i: number, a: ContactIn): T {
  copyNumbers(list, CONTACT_LENGTH * i, a, 0, CONTACT_LENGTH);
  return list;
}
