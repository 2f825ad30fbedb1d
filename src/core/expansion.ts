// Arithmetic without rounding, after Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric
// Predicates". An expansion is a sum held exactly, as non-overlapping doubles of growing size. Each operand is passed
// as an array and an offset, because V8 boxes doubles that cross a call.
import type { NumbersIn } from './types.js';

const product = /* @__PURE__ */ new Float64Array(2);

/** Knuth's error-free difference: writes `a - b` as its rounded value, then its rounding error. */
export function storeDifference(
  out: Float64Array,
  at: number,
  a: NumbersIn,
  aAt: number,
  b: NumbersIn,
  bAt: number,
): void {
  const minuend = a[aAt],
    subtrahend = b[bAt];
  const difference = minuend - subtrahend;
  const taken = minuend - difference;
  out[at] = difference;
  out[at + 1] = minuend - (difference + taken) + (taken - subtrahend);
}

/** Dekker's error-free product: writes `a · b` as its rounded value, then its rounding error. */
export function storeProduct(out: Float64Array, a: Float64Array, aAt: number, b: Float64Array, bAt: number): void {
  const p = a[aAt],
    q = b[bAt];
  const pScaled = 134217729 * p,
    qScaled = 134217729 * q;
  const pHigh = pScaled - (pScaled - p),
    qHigh = qScaled - (qScaled - q);
  const pLow = p - pHigh,
    qLow = q - qHigh;
  const rounded = p * q;
  out[0] = rounded;
  out[1] = pLow * qLow - (rounded - pHigh * qHigh - pLow * qHigh - pHigh * qLow);
}

/** Adds `a · b` to an expansion, which needs room for two more parts, and returns its new length. */
export function addProduct(
  expansion: Float64Array,
  length: number,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
): number {
  storeProduct(product, a, aAt, b, bAt);
  for (let part = product[1] === 0 ? 0 : 1; part >= 0; part--) {
    let carry = product[part];
    let kept = 0;
    for (let i = 0; i < length; i++) {
      const component = expansion[i];
      const sum = carry + component;
      const added = sum - carry;
      const remainder = carry - (sum - added) + (component - added);
      if (remainder !== 0) expansion[kept++] = remainder;
      carry = sum;
    }
    if (carry !== 0) expansion[kept++] = carry;
    length = kept;
  }
  return length;
}

/** Writes the value of an expansion to slot 0 of `out`, right to a few units in the last place. */
export function storeValue(out: Float64Array, expansion: Float64Array, length: number): void {
  let value = 0;
  for (let i = 0; i < length; i++) value += expansion[i];
  out[0] = value;
}

/** The sign of an expansion, or NaN for NaN. */
export function signOf(expansion: Float64Array, length: number): number {
  if (length === 0) return 0;
  const largest = expansion[length - 1];
  return largest > 0 ? 1 : largest < 0 ? -1 : NaN;
}
