// The triangle kernels read one flat layout, so that a single triangle and a tree of them run the same code.
import {
  crossRows,
  determinantSign,
  type ExactMatrix,
  exactMatrixAlloc,
  setFirstRowToAxis,
  setRow,
} from './determinant.js';
import type { Vec3In } from './types.js';

/** The three corners of a triangle, then room for a normal of any length at {@link NORMAL}. */
export type Corners = Float64Array;

/** Where the normal starts in {@link Corners}. */
export const NORMAL = 9;

/** Below this squared sine of the angle between two edges, rounding would tilt their cross product. */
export const SLIVER = 1e-6;

const matrix = /* @__PURE__ */ exactMatrixAlloc();

/** Makes room for one triangle. */
export function cornersAlloc(): Corners {
  return new Float64Array(NORMAL + 3);
}

/** Sets the corners, and leaves the normal as it is. */
export function setCorners(out: Corners, a: Vec3In, b: Vec3In, c: Vec3In): Corners {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = b[0];
  out[4] = b[1];
  out[5] = b[2];
  out[6] = c[0];
  out[7] = c[1];
  out[8] = c[2];
  return out;
}

/** Sets the normal to `(b - a) × (c - a)`. It is accurate for slivers, and zero only for zero area. */
export function crossEdges(corners: Corners): void {
  const ax = corners[0],
    ay = corners[1],
    az = corners[2];
  const ux = corners[3] - ax,
    uy = corners[4] - ay,
    uz = corners[5] - az;
  const vx = corners[6] - ax,
    vy = corners[7] - ay,
    vz = corners[8] - az;
  const x = uy * vz - uz * vy,
    y = uz * vx - ux * vz,
    z = ux * vy - uy * vx;
  corners[NORMAL] = x;
  corners[NORMAL + 1] = y;
  corners[NORMAL + 2] = z;
  const along = ux * vx + uy * vy + uz * vz;
  if (!(x * x + y * y + z * z < SLIVER * along * along)) return;
  setEdgeRows(matrix, corners);
  crossRows(corners, NORMAL, matrix);
}

/** Sets rows 1 and 2 so that the determinant is row 0 times the triangle's normal. */
export function setEdgeRows(matrix: ExactMatrix, corners: Corners): void {
  setRow(matrix, 1, corners, 3, corners, 0);
  setRow(matrix, 2, corners, 6, corners, 0);
}

/** 1 if the point at an offset is in front of the triangle's plane, -1 if behind, and 0 if exactly in it. */
export function sideOfPlane(corners: Corners, point: Float64Array, at: number): number {
  setRow(matrix, 0, point, at, corners, 0);
  setEdgeRows(matrix, corners);
  return determinantSign(matrix);
}

/** Whether the point at the start of `point` is exactly on the triangle, which may have zero area. */
export function holdsPoint(corners: Corners, point: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const a = corners[axis],
      b = corners[3 + axis],
      c = corners[6 + axis];
    if (!(point[axis] >= Math.min(a, b, c) && point[axis] <= Math.max(a, b, c))) return false;
  }
  if (sideOfPlane(corners, point, 0) !== 0) return false;
  for (let axis = 0; axis < 3; axis++) {
    setFirstRowToAxis(matrix, axis);
    if (edgeSides(matrix, corners, point) === BOTH_SIDES) return false;
  }
  return true;
}

/** What {@link edgeSides} gives for a line that passes outside the triangle. */
export const BOTH_SIDES = 3;

/**
 * Finds on which sides of the three edges the line through `point` along row 0 passes: bit 0 for one side and bit 1
 * for the other. An edge that it meets sets neither.
 */
export function edgeSides(matrix: ExactMatrix, corners: Corners, point: Float64Array): number {
  let sides = 0;
  for (let from = 0; from < 9; from += 3) {
    setRow(matrix, 1, corners, from, point, 0);
    setRow(matrix, 2, corners, (from + 3) % 9, corners, from);
    const side = determinantSign(matrix);
    if (side !== 0) sides |= side > 0 ? 1 : side < 0 ? 2 : BOTH_SIDES;
  }
  return sides;
}
