// Exact signs of 2D cross products, after Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust
// Geometric Predicates". A point is passed as an array and an offset, because V8 boxes doubles that cross a call.
import { scratchFloat64, type Scratch } from './scratch.js';
import type { NumbersIn } from './types.js';

/**
 * `left - right`, where each is a product of two rounded differences, has the right sign when its size is above
 * this factor times `|left| + |right|`. Hot loops test that themselves, and call {@link crossExact} when it fails.
 */
export const CROSS_ERROR = 3.4e-16;

/** The start to pass with a direction, which then counts as exact. */
export const ORIGIN: NumbersIn = /* @__PURE__ */ new Float64Array(2);

/** Slot 0 holds the value of the last {@link crossExact}, right to a few units in the last place. */
export const crossValue = /* @__PURE__ */ new Float64Array(1);

// The two differences of each factor, each as its rounded value and its rounding error.
const factors = /* @__PURE__ */ new Float64Array(8);
// A sum held exactly, as non-overlapping doubles of growing size.
const crossSum = /* @__PURE__ */ new Float64Array(17);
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
  return crossExact(a, aAt, b, bAt, c, cAt, d, dAt);
}

/** As {@link crossSign} with no filter in front, and leaves the value in {@link crossValue}. */
export function crossExact(
  a: NumbersIn,
  aAt: number,
  b: NumbersIn,
  bAt: number,
  c: NumbersIn,
  cAt: number,
  d: NumbersIn,
  dAt: number,
): number {
  storeDifference(0, b, bAt, a, aAt);
  storeDifference(2, d, dAt + 1, c, cAt + 1);
  storeDifference(4, a, aAt + 1, b, bAt + 1);
  storeDifference(6, d, dAt, c, cAt);
  let length = 0;
  for (let term = 0; term < 8; term++) {
    const product = term & 4;
    const first = product + (term & 1),
      second = product + 2 + ((term >> 1) & 1);
    if (factors[first] * factors[second] !== 0) length = addProduct(crossSum, length, first, second);
  }
  let value = 0;
  for (let i = 0; i < length; i++) value += crossSum[i];
  crossValue[0] = value;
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
    length = addProduct(expansion, addProduct(expansion, length, 0, 1), 2, 3);
    if (length > 0 && !Number.isFinite(expansion[length - 1])) return NaN;
  }
  return signOf(expansion, length);
}

function signOf(expansion: Float64Array, length: number): number {
  if (length === 0) return 0;
  const largest = expansion[length - 1];
  return largest > 0 ? 1 : largest < 0 ? -1 : NaN;
}

/** Knuth's error-free difference. */
function storeDifference(slot: number, a: NumbersIn, aAt: number, b: NumbersIn, bAt: number): void {
  const minuend = a[aAt],
    subtrahend = b[bAt];
  const difference = minuend - subtrahend;
  const taken = minuend - difference;
  factors[slot] = difference;
  factors[slot + 1] = minuend - (difference + taken) + (taken - subtrahend);
}

/** Adds Dekker's error-free product of two factors to the expansion, and returns its new length. */
function addProduct(expansion: Float64Array, length: number, first: number, second: number): number {
  const p = factors[first],
    q = factors[second];
  const pScaled = 134217729 * p,
    qScaled = 134217729 * q;
  const pHigh = pScaled - (pScaled - p),
    qHigh = qScaled - (qScaled - q);
  const pLow = p - pHigh,
    qLow = q - qHigh;
  const product = p * q;
  const error = pLow * qLow - (product - pHigh * qHigh - pLow * qHigh - pHigh * qLow);
  for (let part = error === 0 ? 1 : 0; part < 2; part++) {
    let carry = part === 0 ? error : product;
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
