// The exact in-circle test, after Shewchuk (1997): a floating-point filter, and then arithmetic on expansions.
import { addProduct, signOf, storeDifference } from './expansion.js';
import { scratchFloat64, type Scratch } from './scratch.js';

/** The rounding error of the determinant, as a share of the sum of the sizes of its terms. */
const IN_CIRCLE_ERROR = 1.2e-15;
/** Eight exact products have at most this many parts. */
const FACTOR_PARTS = 16;

/** The x and y of three points less the fourth, and then the negated y. Each is its rounded value and its error. */
const rows = /* @__PURE__ */ new Float64Array(18);
const ROW = 6,
  X = 0,
  Y = 2,
  MINUS_Y = 4;
const lift = /* @__PURE__ */ new Float64Array(FACTOR_PARTS);
const minor = /* @__PURE__ */ new Float64Array(FACTOR_PARTS);
const sumSlot: Scratch<Float64Array> = { value: undefined };

/** 1 if `d` is inside the circle through the counter-clockwise `a`, `b` and `c`, -1 if outside, and 0 if on it. */
export function inCircle(coords: Float64Array, a: number, b: number, c: number, d: number): number {
  const ax = coords[a] - coords[d],
    ay = coords[a + 1] - coords[d + 1];
  const bx = coords[b] - coords[d],
    by = coords[b + 1] - coords[d + 1];
  const cx = coords[c] - coords[d],
    cy = coords[c + 1] - coords[d + 1];
  const liftA = ax * ax + ay * ay,
    liftB = bx * bx + by * by,
    liftC = cx * cx + cy * cy;
  const determinant = liftA * (bx * cy - by * cx) + liftB * (cx * ay - cy * ax) + liftC * (ax * by - ay * bx);
  const size =
    liftA * (Math.abs(bx * cy) + Math.abs(by * cx)) +
    liftB * (Math.abs(cx * ay) + Math.abs(cy * ax)) +
    liftC * (Math.abs(ax * by) + Math.abs(ay * bx));
  if (Math.abs(determinant) > IN_CIRCLE_ERROR * size) return determinant > 0 ? 1 : -1;
  return size < Infinity ? inCircleExact(coords, a, b, c, d) : NaN;
}

function inCircleExact(coords: Float64Array, a: number, b: number, c: number, d: number): number {
  for (let row = 0; row < 3 * ROW; row += ROW) {
    const at = row === 0 ? a : row === ROW ? b : c;
    storeDifference(rows, row + X, coords, at, coords, d);
    storeDifference(rows, row + Y, coords, at + 1, coords, d + 1);
    storeDifference(rows, row + MINUS_Y, coords, d + 1, coords, at + 1);
  }
  const sum = scratchFloat64(sumSlot, 6 * FACTOR_PARTS * FACTOR_PARTS);
  let length = 0;
  for (let row = 0, u = ROW, v = 2 * ROW; row < 3 * ROW; u = v, v = row, row += ROW) {
    const liftLength = addTerm(lift, addTerm(lift, 0, row + X, row + X), row + Y, row + Y),
      minorLength = addTerm(minor, addTerm(minor, 0, u + X, v + Y), u + MINUS_Y, v + X);
    for (let i = 0; i < liftLength; i++)
      for (let j = 0; j < minorLength; j++) length = addProduct(sum, length, lift, i, minor, j);
  }
  return signOf(sum, length);
}

/** Adds the product of two entries of `rows` to an expansion, and gives its new length. */
function addTerm(expansion: Float64Array, length: number, first: number, second: number): number {
  for (let i = first; i < first + 2; i++)
    for (let j = second; j < second + 2; j++)
      if (rows[i] !== 0 && rows[j] !== 0) length = addProduct(expansion, length, rows, i, rows, j);
  return length;
}
