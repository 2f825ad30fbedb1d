// The point where two edges cross. Their ends are given as offsets in `coords`.
import { determinantSign, exactMatrixAlloc, setRow } from '../../3d/determinant.js';
import { crossExact, crossSign } from '../../core/predicates.js';
import { comesBefore } from '../ring.js';

const crossValue = /* @__PURE__ */ new Float64Array(1);

/** A divisor above this share of the products that went into the fraction has lost only a few bits. */
const WELL_CONDITIONED = 1 / 16;
const FAR_LONGER = 256;
/** A coordinate of a rounded crossing is off by less than this times the summed sizes of that coordinate of the four ends. */
export const CROSSING_ERROR = 1e-14;

const matrix = /* @__PURE__ */ exactMatrixAlloc();
const rowEnds = /* @__PURE__ */ new Float64Array(6);

/** Writes the crossing, right to a few float steps however shallow it is, and the same in any order of edges and ends. */
export function findCrossing(
  out: Float64Array,
  coords: Float64Array,
  a0: number,
  a1: number,
  b0: number,
  b1: number,
): void {
  const aLow = lowerOf(coords, a0, a1),
    bLow = lowerOf(coords, b0, b1);
  const aHigh = a0 ^ a1 ^ aLow,
    bHigh = b0 ^ b1 ^ bLow;
  if (comesBefore(coords, aLow, bLow)) crossAlong(out, coords, aLow, aHigh, bLow, bHigh);
  else crossAlong(out, coords, bLow, bHigh, aLow, aHigh);
}

function lowerOf(coords: Float64Array, a: number, b: number): number {
  // Choosing by arithmetic avoids a branch that no processor can predict.
  const isLower = +(coords[a] < coords[b]) | (+(coords[a] === coords[b]) & +(coords[a + 1] < coords[b + 1]));
  return b ^ ((a ^ b) & (0 - isLower));
}

function crossAlong(out: Float64Array, coords: Float64Array, a0: number, a1: number, b0: number, b1: number): void {
  const x = coords[a0],
    y = coords[a0 + 1];
  const ax = coords[a1] - x,
    ay = coords[a1 + 1] - y,
    bx = coords[b1] - coords[b0],
    by = coords[b1 + 1] - coords[b0 + 1];
  // The error grows with the edge that is followed, and a huge one would blur a small figure that it cuts.
  if (Math.abs(ax) + Math.abs(ay) > FAR_LONGER * (Math.abs(bx) + Math.abs(by)))
    return crossAlong(out, coords, b0, b1, a0, a1);
  const alongLeft = (coords[b0] - x) * by,
    alongRight = (coords[b0 + 1] - y) * bx;
  let along = alongLeft - alongRight,
    divisor = ax * by - ay * bx;
  const size = Math.abs(alongLeft) + Math.abs(alongRight) + Math.abs(ax * by) + Math.abs(ay * bx);
  if (Math.abs(divisor) <= WELL_CONDITIONED * size) {
    crossExact(crossValue, coords, a0, coords, b0, coords, b0, coords, b1);
    along = crossValue[0];
    crossExact(crossValue, coords, a0, coords, a1, coords, b0, coords, b1);
    divisor = crossValue[0];
  }
  out[0] = bx === 0 ? coords[b0] : x + (ax * along) / divisor;
  out[1] = by === 0 ? coords[b0 + 1] : y + (ay * along) / divisor;
}

/** Whether the true crossing, of which `crossing` is the rounded one, comes before the vertex at `at`, by x and then y. */
export function crossesBefore(
  crossing: Float64Array,
  coords: Float64Array,
  a0: number,
  a1: number,
  b0: number,
  b1: number,
  at: number,
): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const lead = coords[at + axis] - crossing[axis];
    const isExact = coords[a0 + axis] === coords[a1 + axis] || coords[b0 + axis] === coords[b1 + axis];
    const sizeA = Math.abs(coords[a0 + axis]) + Math.abs(coords[a1 + axis]),
      sizeB = Math.abs(coords[b0 + axis]) + Math.abs(coords[b1 + axis]);
    if (isExact || Math.abs(lead) > CROSSING_ERROR * (sizeA + sizeB)) {
      if (lead !== 0) return lead > 0;
    } else {
      const sign = exactLead(coords, a0, a1, b0, b1, at, axis);
      if (sign !== 0) return sign > 0;
    }
  }
  return false;
}

/**
 * The sign of a coordinate of the vertex less that of the crossing. With the edges' directions `a` and `b`, that
 * difference times `a × b` is the determinant of the rows `(a, a[axis])`, `(b, 0)` and `(b0 - a0, (vertex - a0)[axis])`.
 */
function exactLead(
  coords: Float64Array,
  a0: number,
  a1: number,
  b0: number,
  b1: number,
  at: number,
  axis: number,
): number {
  loadRow(0, coords, a1, a0, a1 + axis, a0 + axis);
  loadRow(1, coords, b1, b0, b0, b0);
  loadRow(2, coords, b0, a0, at + axis, a0 + axis);
  return Math.imul(determinantSign(matrix), crossSign(coords, a0, coords, a1, coords, b0, coords, b1));
}

function loadRow(row: number, coords: Float64Array, to: number, from: number, lastTo: number, lastFrom: number): void {
  rowEnds[0] = coords[to];
  rowEnds[1] = coords[to + 1];
  rowEnds[2] = coords[lastTo];
  rowEnds[3] = coords[from];
  rowEnds[4] = coords[from + 1];
  rowEnds[5] = coords[lastFrom];
  setRow(matrix, row, rowEnds, 0, rowEnds, 3);
}
