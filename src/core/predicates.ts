// Exact signs of 2D cross products, after Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust
// Geometric Predicates". A point is passed as an array and an offset, because V8 boxes doubles that cross a call.
import { addProduct, signOf, storeDifference, storeValue } from './expansion.js';
import { scratchFloat64, type Scratch } from './scratch.js';
import type { NumbersIn } from './types.js';

/**
 * `left - right`, where each is a product of two rounded differences, has the right sign when its size is above
 * this factor times `|left| + |right|`. Hot loops test that themselves, and call {@link crossExact} when it fails.
 */
export const CROSS_ERROR = 3.4e-16;

/** The start to pass with a direction, which then counts as exact. */
export const ORIGIN: NumbersIn = /* @__PURE__ */ new Float64Array(2);

// The two differences of each factor, each as its rounded value and its rounding error.
const factors = /* @__PURE__ */ new Float64Array(8);
const crossSum = /* @__PURE__ */ new Float64Array(17);
const unusedValue = /* @__PURE__ */ new Float64Array(1);
const shoelaceSum: Scratch<Float64Array> = { value: undefined };

/** 1 if `c` is left of the line from `a` to `b`, -1 if right, 0 if on it, and NaN for NaN. */
export function orient(a: NumbersIn, aAt: number, b: NumbersIn, bAt: number, c: NumbersIn, cAt: number): number {
  return crossSign(a, aAt, b, bAt, a, aAt, c, cAt);
}

/** The sign of `(b - a) × (d - c)`, or NaN for NaN. */
export function crossSign(
  a: NumbersIn,
  aAt: number,
  b: NumbersIn,
  bAt: number,
  c: NumbersIn,
  cAt: number,
  d: NumbersIn,
  dAt: number,
): number {
  const left = (b[bAt] - a[aAt]) * (d[dAt + 1] - c[cAt + 1]);
  const right = (b[bAt + 1] - a[aAt + 1]) * (d[dAt] - c[cAt]);
  const cross = left - right;
  if (Math.abs(cross) > CROSS_ERROR * (Math.abs(left) + Math.abs(right))) return cross > 0 ? 1 : -1;
  if (left === 0 && right === 0) return 0;
  return crossExact(unusedValue, a, aAt, b, bAt, c, cAt, d, dAt);
}

/**
 * As {@link crossSign} with no filter in front. Writes the value, right to a few units in the last place, to slot 0 of
 * `outValue`.
 */
export function crossExact(
  outValue: Float64Array,
  a: NumbersIn,
  aAt: number,
  b: NumbersIn,
  bAt: number,
  c: NumbersIn,
  cAt: number,
  d: NumbersIn,
  dAt: number,
): number {
  storeDifference(factors, 0, b, bAt, a, aAt);
  storeDifference(factors, 2, d, dAt + 1, c, cAt + 1);
  storeDifference(factors, 4, a, aAt + 1, b, bAt + 1);
  storeDifference(factors, 6, d, dAt, c, cAt);
  let length = 0;
  for (let term = 0; term < 8; term++) {
    const product = term & 4;
    const first = product + (term & 1),
      second = product + 2 + ((term >> 1) & 1);
    if (factors[first] * factors[second] !== 0) length = addProduct(crossSum, length, factors, first, factors, second);
  }
  storeValue(outValue, crossSum, length);
  return signOf(crossSum, length);
}

/** The exact sign of the area of the implicitly closed ring through vertices `start` up to `end`, or NaN. */
export function shoelaceExact(coords: NumbersIn, start: number, end: number): number {
  let expansion = scratchFloat64(shoelaceSum, 4);
  let length = 0;
  for (let at = 2 * start, before = 2 * end - 2; at < 2 * end; before = at, at += 2) {
    factors[0] = coords[before];
    factors[1] = coords[at + 1];
    factors[2] = -coords[before + 1];
    factors[3] = coords[at];
    expansion = scratchFloat64(shoelaceSum, length + 4);
    length = addProduct(expansion, length, factors, 0, factors, 1);
    length = addProduct(expansion, length, factors, 2, factors, 3);
    if (length > 0 && !Number.isFinite(expansion[length - 1])) return NaN;
  }
  return signOf(expansion, length);
}
