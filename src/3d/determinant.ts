// Exact 3×3 determinants of differences. Nothing here allocates, even on degenerate input.
import { addProduct, signOf, storeDifference, storeProduct, storeValue } from '../core/expansion.js';
import { scratchFloat64, type Scratch } from '../core/scratch.js';
import type { NumbersIn } from '../core/types.js';

/** Zero at offset 0, to subtract from a direction, then the unit axes at offsets 3, 6 and 9. */
export const BASIS = /* @__PURE__ */ Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);

/** Slot 0 holds the value of the last {@link determinantExact}, right to a few units in the last place. */
export const determinantValue = /* @__PURE__ */ new Float64Array(1);

// Six products of three factors, each factor in two parts and each product in four.
const MAX_COMPONENTS = 6 * 8 * 4;
const ROUNDING_BOUND = 1e-15;
// The nine entries by rows, each as its rounded value and its rounding error.
const entries = /* @__PURE__ */ new Float64Array(18);
const pair = /* @__PURE__ */ new Float64Array(2);
const expansion: Scratch<Float64Array> = { value: undefined };

/** Makes row 0, 1 or 2 the exact difference `to - from` of two points. */
export function setRow(row: number, to: NumbersIn, toAt: number, from: NumbersIn, fromAt: number): void {
  for (let axis = 0; axis < 3; axis++)
    storeDifference(entries, 6 * row + 2 * axis, to, toAt + axis, from, fromAt + axis);
}

/** The sign of the determinant of the rows, or NaN for NaN. */
export function determinantSign(): number {
  let value = 0,
    size = 0;
  for (let i = 0; i < 6; i += 2) {
    const j = (i + 2) % 6,
      k = (i + 4) % 6;
    const left = entries[6 + j] * entries[12 + k],
      right = entries[6 + k] * entries[12 + j];
    value += entries[i] * (left - right);
    size += Math.abs(entries[i]) * (Math.abs(left) + Math.abs(right));
  }
  if (Math.abs(value) > ROUNDING_BOUND * size) return value > 0 ? 1 : -1;
  return size === 0 ? 0 : determinantExact();
}

/** As {@link determinantSign} with no filter in front, and leaves the value in {@link determinantValue}. */
export function determinantExact(): number {
  const sum = scratchFloat64(expansion, MAX_COMPONENTS);
  let length = 0;
  for (let term = 0; term < 6; term++) {
    const isAdded = term < 3,
      shift = isAdded ? 1 : 2;
    for (let errors = 0; errors < 8; errors++) {
      const first = 2 * (term % 3) + (errors & 1),
        second = 6 + 2 * ((term + shift) % 3) + ((errors >> 1) & 1),
        third = 12 + 2 * ((term + 2 * shift) % 3) + (errors >> 2);
      if (entries[first] === 0 || entries[second] === 0 || entries[third] === 0) continue;
      pair[0] = isAdded ? entries[first] : -entries[first];
      storeProduct(pair, pair, 0, entries, second);
      length = addProduct(sum, length, pair, 0, entries, third);
      if (pair[1] !== 0) length = addProduct(sum, length, pair, 1, entries, third);
    }
  }
  storeValue(determinantValue, sum, length);
  return signOf(sum, length);
}
