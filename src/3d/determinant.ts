// Exact 3×3 determinants of differences, on the floating-point expansions of Shewchuk, "Adaptive Precision
// Floating-Point Arithmetic and Fast Robust Geometric Predicates". Nothing here allocates, even on degenerate input.
import { scratchFloat64, type Scratch } from '../core/scratch.js';
import type { NumbersIn } from '../core/types.js';

/** Zero at offset 0, to subtract from a direction, then the unit axes at offsets 3, 6 and 9. */
export const BASIS = /* @__PURE__ */ Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);

/** Slot 0 holds the value of the last {@link determinantExact}, right to a few units in the last place. */
export const determinantValue = /* @__PURE__ */ new Float64Array(1);

// Six products of three factors, each factor in two parts and each product in four.
const MAX_COMPONENTS = 6 * 8 * 4;
const ROUNDING_BOUND = 1e-15;
// The nine entries by rows, then the rounding error of each.
const entries = /* @__PURE__ */ new Float64Array(18);
// A product of two entries, then each of its parts times a third, always as value and error.
const parts = /* @__PURE__ */ new Float64Array(6);
const expansion: Scratch<Float64Array> = { value: undefined };

/** Makes row 0, 1 or 2 the exact difference `to - from` of two points. */
export function setRow(row: number, to: NumbersIn, toAt: number, from: NumbersIn, fromAt: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const head = to[toAt + axis],
      tail = from[fromAt + axis];
    const difference = head - tail;
    const lost = head - difference;
    entries[3 * row + axis] = difference;
    entries[3 * row + axis + 9] = head - (difference + lost) + (lost - tail);
  }
}

/** The sign of the determinant of the rows, or NaN for NaN. */
export function determinantSign(): number {
  let value = 0,
    size = 0;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3,
      k = (i + 2) % 3;
    const left = entries[3 + j] * entries[6 + k],
      right = entries[3 + k] * entries[6 + j];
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
    const shift = term < 3 ? 1 : 2;
    for (let errors = 0; errors < 8; errors++) {
      const first = (term % 3) + 9 * (errors & 1),
        second = 3 + ((term + shift) % 3) + 9 * ((errors >> 1) & 1),
        third = 6 + ((term + 2 * shift) % 3) + 9 * (errors >> 2);
      if (entries[first] === 0 || entries[second] === 0 || entries[third] === 0) continue;
      parts[0] = term < 3 ? entries[first] : -entries[first];
      multiplyPart(0, 0, second);
      multiplyPart(2, 0, third);
      multiplyPart(4, 1, third);
      for (let part = 2; part < 6; part++) if (parts[part] !== 0) length = addPart(sum, length, part);
    }
  }
  let value = 0;
  for (let i = 0; i < length; i++) value += sum[i];
  determinantValue[0] = value;
  return value > 0 ? 1 : value < 0 ? -1 : value === 0 ? 0 : NaN;
}

/** Dekker's error-free product of a part and an entry, written to two parts from `to` on. */
function multiplyPart(to: number, part: number, entry: number): void {
  const a = parts[part],
    b = entries[entry];
  const aSplit = 134217729 * a,
    bSplit = 134217729 * b;
  const aHigh = aSplit - (aSplit - a),
    bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh,
    bLow = b - bHigh;
  parts[to] = a * b;
  parts[to + 1] = aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Adds a part to a sum of non-overlapping doubles of growing size, and gives the new length. */
function addPart(sum: Float64Array, length: number, part: number): number {
  let carry = parts[part],
    kept = 0;
  for (let i = 0; i < length; i++) {
    const total = carry + sum[i];
    const share = total - carry;
    const error = carry - (total - share) + (sum[i] - share);
    if (error !== 0) sum[kept++] = error;
    carry = total;
  }
  if (carry !== 0) sum[kept++] = carry;
  return kept;
}
