// Möller and Trumbore's ray test with an error bound, and exact signs where that cannot decide. Exact signs make it
// watertight: two triangles always agree on which side of their shared edge a ray passes.
import { BOTH_SIDES, type Corners, cornersAlloc, edgeSides, setCorners, setEdgeRows } from '../corners.js';
import { DETERMINANT, determinantExact, exactMatrixAlloc, setFirstRow, setRow } from '../determinant.js';
import type { MeshHitOut, Ray3In, Vec3In } from '../types.js';

/** A ray, then the slot {@link HIT_T}. */
export type RayCast = Float64Array;

/** Where the direction starts in a {@link RayCast}. */
export const DIRECTION = 3;
/** The slot of a {@link RayCast} for the `t` of a hit. */
export const HIT_T = 6;

/** The ray misses the triangle, or runs in its plane. */
export const MISS = 0;
/** The ray meets the inside of the triangle. */
const FACE_HIT = 1;
/** The ray meets an edge or a corner, to within rounding. Its `t` is then right to a few units in the last place. */
export const RIM_HIT = 2;

const ROUNDING_BOUND = 2e-15;
/** A determinant that cancels to less than this part of its terms would leave `t` too few good digits. */
const CANCELLATION = 1e-6;

const matrix = /* @__PURE__ */ exactMatrixAlloc();
const exactCorners = /* @__PURE__ */ cornersAlloc();
// Tuples, so that the test sees one kind of array from the tree and from callers.
const cornerA = [NaN, NaN, NaN],
  cornerB = [NaN, NaN, NaN],
  cornerC = [NaN, NaN, NaN];

/** Makes room for a ray and its hit. */
export function rayCastAlloc(): RayCast {
  return new Float64Array(HIT_T + 1);
}

/** Sets the ray of a cast. */
export function setRay(cast: RayCast, ray: Ray3In): void {
  cast[0] = ray[0];
  cast[1] = ray[1];
  cast[2] = ray[2];
  cast[3] = ray[3];
  cast[4] = ray[4];
  cast[5] = ray[5];
}

/** Writes the hit of a cast as a `MeshHit` at an offset. */
export function writeHit(out: MeshHitOut, at: number, cast: RayCast, triangle: number): void {
  const t = cast[HIT_T];
  out[at] = cast[0] + t * cast[3];
  out[at + 1] = cast[1] + t * cast[4];
  out[at + 2] = cast[2] + t * cast[5];
  out[at + 3] = t;
  out[at + 4] = triangle;
}

/** As {@link castAtTriangle}, for the ray of `cast`. */
export function castAtCorners(cast: RayCast, corners: Corners): number {
  for (let axis = 0; axis < 3; axis++) {
    cornerA[axis] = corners[axis];
    cornerB[axis] = corners[axis + 3];
    cornerC[axis] = corners[axis + 6];
  }
  return castAtTriangle(cast, cast, cornerA, cornerB, cornerC);
}

/** Casts a ray at either side of a triangle. Gives the kind of hit, and writes its `t` to `cast`. */
export function castAtTriangle(cast: RayCast, ray: Ray3In, a: Vec3In, b: Vec3In, c: Vec3In): number {
  const dx = ray[3],
    dy = ray[4],
    dz = ray[5];
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const ux = b[0] - ax,
    uy = b[1] - ay,
    uz = b[2] - az;
  const vx = c[0] - ax,
    vy = c[1] - ay,
    vz = c[2] - az;
  const ox = ax - ray[0],
    oy = ay - ray[1],
    oz = az - ray[2];
  const mx = dy * oz - dz * oy,
    my = dz * ox - dx * oz,
    mz = dx * oy - dy * ox;
  const nx = uy * vz - uz * vy,
    ny = uz * vx - ux * vz,
    nz = ux * vy - uy * vx;
  const facing = dx * nx + dy * ny + dz * nz;
  // The barycentric weights of the crossing, each times `facing`.
  const weightC = mx * ux + my * uy + mz * uz,
    weightB = -(mx * vx + my * vy + mz * vz);
  const weightA = facing - weightB - weightC;

  const edgeSize = Math.abs(ux) + Math.abs(uy) + Math.abs(uz) + Math.abs(vx) + Math.abs(vy) + Math.abs(vz);
  const offsetSize = Math.abs(ox) + Math.abs(oy) + Math.abs(oz);
  const facingSize = (Math.abs(dx) + Math.abs(dy) + Math.abs(dz)) * edgeSize;
  const error = ROUNDING_BOUND * facingSize * (offsetSize + edgeSize);
  // Sizes add up to more than the sum only if signs differ. One test, where six would each be hard to predict.
  if (Math.abs(weightA) + Math.abs(weightB) + Math.abs(weightC) - Math.abs(facing) > 4 * error) return MISS;
  const clear = 4 * error;
  if (!(Math.abs(weightA) > clear && Math.abs(weightB) > clear && Math.abs(weightC) > clear))
    return castExactly(cast, ray, a, b, c, RIM_HIT);

  const height = ox * nx + oy * ny + oz * nz;
  const least = CANCELLATION * edgeSize;
  if (Math.abs(facing) < least * facingSize || Math.abs(height) < least * edgeSize * offsetSize)
    return castExactly(cast, ray, a, b, c, FACE_HIT);
  const t = height / facing;
  cast[HIT_T] = t;
  return t >= 0 ? FACE_HIT : MISS;
}

/** Gives `kind` or a miss. Only a hit on the rim is still in doubt as to whether the ray's line meets the triangle. */
function castExactly(cast: RayCast, ray: Ray3In, a: Vec3In, b: Vec3In, c: Vec3In, kind: number): number {
  const corners = setCorners(exactCorners, a, b, c);
  setRay(cast, ray);
  return (kind === FACE_HIT || crossesExactly(cast, corners)) && solveExactly(cast, corners) ? kind : MISS;
}

function crossesExactly(cast: RayCast, corners: Corners): boolean {
  setFirstRow(matrix, cast, DIRECTION);
  const sides = edgeSides(matrix, corners, cast);
  return sides !== 0 && sides !== BOTH_SIDES;
}

/** Finds `t` at the triangle's plane, and says whether that is on the ray. */
function solveExactly(cast: RayCast, corners: Corners): boolean {
  setEdgeRows(matrix, corners);
  setFirstRow(matrix, cast, DIRECTION);
  determinantExact(matrix);
  const facing = matrix[DETERMINANT];
  setRow(matrix, 0, corners, 0, cast, 0);
  determinantExact(matrix);
  const t = matrix[DETERMINANT] / facing;
  cast[HIT_T] = Math.abs(t);
  return t >= 0;
}
