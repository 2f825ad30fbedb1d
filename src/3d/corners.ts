// The triangle kernels read nine doubles, so that one triangle and a tree of them run the same code.
import { BASIS, determinantExact, determinantSign, determinantValue, setRow } from './determinant.js';
import type { Vec3In } from './types.js';

/** Below this squared sine of the angle between two edges, rounding would tilt their cross product. */
export const SLIVER = 1e-6;

const staged = /* @__PURE__ */ new Float64Array(9);

/** The result of the last {@link crossEdges}. */
export const edgeCross = /* @__PURE__ */ new Float64Array(3);

/** Lays out a triangle as the kernels read it. The next call overwrites it. */
export function stageCorners(a: Vec3In, b: Vec3In, c: Vec3In): Float64Array {
  staged[0] = a[0];
  staged[1] = a[1];
  staged[2] = a[2];
  staged[3] = b[0];
  staged[4] = b[1];
  staged[5] = b[2];
  staged[6] = c[0];
  staged[7] = c[1];
  staged[8] = c[2];
  return staged;
}

/** Writes `(b - a) × (c - a)` to {@link edgeCross}. It is accurate for slivers, and zero only for zero area. */
export function crossEdges(corners: Float64Array): void {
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
  edgeCross[0] = x;
  edgeCross[1] = y;
  edgeCross[2] = z;
  const along = ux * vx + uy * vy + uz * vz;
  if (x * x + y * y + z * z < SLIVER * along * along) crossEdgesExactly(corners);
}

function crossEdgesExactly(corners: Float64Array): void {
  setEdgeRows(corners);
  for (let axis = 0; axis < 3; axis++) {
    setRow(0, BASIS, 3 + 3 * axis, BASIS, 0);
    determinantExact();
    edgeCross[axis] = determinantValue[0];
  }
}

/** Sets rows 1 and 2 so that the determinant is row 0 times the triangle's normal. */
export function setEdgeRows(corners: Float64Array): void {
  setRow(1, corners, 3, corners, 0);
  setRow(2, corners, 6, corners, 0);
}

/** Whether the point at the start of `point` is exactly on the triangle, which may have zero area. */
export function holdsPoint(corners: Float64Array, point: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const a = corners[axis],
      b = corners[3 + axis],
      c = corners[6 + axis];
    if (!(point[axis] >= Math.min(a, b, c) && point[axis] <= Math.max(a, b, c))) return false;
  }
  setRow(0, point, 0, corners, 0);
  setEdgeRows(corners);
  if (determinantSign() !== 0) return false;
  for (let axis = 0; axis < 3; axis++) {
    setRow(0, BASIS, 3 + 3 * axis, BASIS, 0);
    if (edgeSides(corners, point) === BOTH_SIDES) return false;
  }
  return true;
}

/** What {@link edgeSides} gives for a line that passes outside the triangle. */
export const BOTH_SIDES = 3;

/**
 * Finds on which sides of the three edges the line through `point` along row 0 passes: bit 0 for one side and bit 1
 * for the other. An edge that it meets sets neither.
 */
export function edgeSides(corners: Float64Array, point: Float64Array): number {
  let sides = 0;
  for (let from = 0; from < 9; from += 3) {
    setRow(1, corners, from, point, 0);
    setRow(2, corners, (from + 3) % 9, corners, from);
    const side = determinantSign();
    if (side !== 0) sides |= side > 0 ? 1 : side < 0 ? 2 : BOTH_SIDES;
  }
  return sides;
}
