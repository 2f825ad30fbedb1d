import type { NumbersIn, NumbersOut } from '../core/types.js';

// The slow paths for lengths whose squares overflow or underflow. Callers take the plain square root when the
// squared length lies between 1e-290 and 1e290.

/** Slot 0 holds the length found by the last {@link measureAnySize}. */
export const measured = /* @__PURE__ */ new Float64Array(1);

// Scaling by a power of two is exact.
const STEP = 1.6069380442589903e60; // 2²⁰⁰
const scaled = [NaN, NaN, NaN, NaN];

/** Copies `size` numbers, scaled by 2²⁰⁰ to the power returned so that a product of four of them is in range. */
export function rescale(out: NumbersOut, a: NumbersIn, size: number): number {
  let largest = 0;
  for (let i = 0; i < size; i++) largest = Math.max(largest, Math.abs((out[i] = a[i])));
  let steps = 0;
  while (largest > 0 && largest < Infinity && (largest < 1e-40 || largest > 1e40)) {
    const factor = largest < 1 ? STEP : 1 / STEP;
    steps += largest < 1 ? 1 : -1;
    largest *= factor;
    for (let i = 0; i < size; i++) out[i] *= factor;
  }
  return steps;
}

/** Leaves the length of the first `size` numbers, at most four, in {@link measured}. */
export function measureAnySize(a: NumbersIn, size: number): void {
  let steps = rescale(scaled, a, size);
  let lengthSq = 0;
  for (let i = 0; i < size; i++) lengthSq += scaled[i] * scaled[i];
  let length = Math.sqrt(lengthSq);
  for (; steps > 0; steps--) length /= STEP;
  for (; steps < 0; steps++) length *= STEP;
  measured[0] = length;
}

/** Scales the first `size` numbers, at most four, to unit length. Zero gives NaN. */
export function normalizeAnySize<T extends NumbersOut>(out: T, a: NumbersIn, size: number): T {
  rescale(scaled, a, size);
  measureAnySize(scaled, size);
  for (let i = 0; i < size; i++) out[i] = scaled[i] / measured[0];
  return out;
}
