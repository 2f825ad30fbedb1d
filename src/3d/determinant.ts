// Exact 3×3 determinants of differences. Nothing here allocates, even on degenerate input.
import { addProduct, signOf, storeDifference, storeProduct, storeValue } from '../core/expansion.js';
import { scratchFloat64, type Scratch } from '../core/scratch.js';
import type { NumbersIn } from '../core/types.js';

/** Nine entries by rows, each as its rounded value and its rounding error, then the slot {@link DETERMINANT}. */
export type ExactMatrix = Float64Array;

/** The slot in which {@link determinantExact} leaves the value, right to a few units in the last place. */
export const DETERMINANT = 18;

// Six products of three factors, each factor in two parts and each product in four.
const MAX_COMPONENTS = 6 * 8 * 4;
const ROUNDING_BOUND = 1e-15;
const total = /* @__PURE__ */ new Float64Array(1);
const pair = /* @__PURE__ */ new Float64Array(2);
const expansion: Scratch<Float64Array> = { value: undefined };

/** Makes a matrix whose rows are still to be set. */
export function exactMatrixAlloc(): ExactMatrix {
  return new Float64Array(DETERMINANT + 1);
}

/** Makes row 0, 1 or 2 the exact difference `to - from` of two points. */
export function setRow(
  matrix: ExactMatrix,
  row: number,
  to: NumbersIn,
  toAt: number,
  from: NumbersIn,
  fromAt: number,
): void {
  for (let axis = 0; axis < 3; axis++)
    storeDifference(matrix, 6 * row + 2 * axis, to, toAt + axis, from, fromAt + axis);
}

/** Makes row 0 the vector at an offset. */
export function setFirstRow(matrix: ExactMatrix, vector: Float64Array, at: number): void {
  for (let axis = 0; axis < 3; axis++) {
    matrix[2 * axis] = vector[at + axis];
    matrix[2 * axis + 1] = 0;
  }
}

/** Makes row 0 the unit vector along an axis. */
export function setFirstRowToAxis(matrix: ExactMatrix, axis: number): void {
  for (let i = 0; i < 6; i++) matrix[i] = +(i === 2 * axis);
}

/** Writes the cross product of rows 1 and 2 at an offset, right to a few units in the last place. Row 0 is lost. */
export function crossRows(out: Float64Array, at: number, matrix: ExactMatrix): void {
  for (let axis = 0; axis < 3; axis++) {
    setFirstRowToAxis(matrix, axis);
    determinantExact(matrix);
    out[at + axis] = matrix[DETERMINANT];
  }
}

/** The sign of the determinant of the rows, or NaN for NaN. */
export function determinantSign(matrix: ExactMatrix): number {
  let value = 0,
    size = 0;
  for (let i = 0; i < 6; i += 2) {
    const j = (i + 2) % 6,
      k = (i + 4) % 6;
    const left = matrix[6 + j] * matrix[12 + k],
      right = matrix[6 + k] * matrix[12 + j];
    value += matrix[i] * (left - right);
    size += Math.abs(matrix[i]) * (Math.abs(left) + Math.abs(right));
  }
  if (Math.abs(value) > ROUNDING_BOUND * size) return value > 0 ? 1 : -1;
  return size === 0 ? 0 : determinantExact(matrix);
}

/** As {@link determinantSign} with no filter in front, and leaves the value in slot {@link DETERMINANT}. */
export function determinantExact(matrix: ExactMatrix): number {
  const sum = scratchFloat64(expansion, MAX_COMPONENTS);
  let length = 0;
  for (let term = 0; term < 6; term++) {
    const isAdded = term < 3,
      shift = isAdded ? 1 : 2;
    for (let errors = 0; errors < 8; errors++) {
      const first = 2 * (term % 3) + (errors & 1),
        second = 6 + 2 * ((term + shift) % 3) + ((errors >> 1) & 1),
        third = 12 + 2 * ((term + 2 * shift) % 3) + (errors >> 2);
      if (matrix[first] === 0 || matrix[second] === 0 || matrix[third] === 0) continue;
      pair[0] = isAdded ? matrix[first] : -matrix[first];
      storeProduct(pair, pair, 0, matrix, second);
      length = addProduct(sum, length, pair, 0, matrix, third);
      if (pair[1] !== 0) length = addProduct(sum, length, pair, 1, matrix, third);
    }
  }
  storeValue(total, sum, length);
  matrix[DETERMINANT] = total[0];
  return signOf(sum, length);
}
