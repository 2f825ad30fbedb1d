// Möller and Trumbore's ray test with an error bound, and exact signs where that cannot decide. Exact signs make it
// watertight: two triangles always agree on which side of their shared edge a ray passes.
import { BOTH_SIDES, edgeSides, setEdgeRows, stageCorners } from './corners.js';
import { BASIS, determinantExact, determinantValue, setRow } from './determinant.js';
import type { MeshHitOut, Ray3In, Vec3In } from './types.js';

/** The ray misses the triangle, or runs in its plane. */
export const MISS = 0;
/** The ray meets the inside of the triangle. */
const FACE_HIT = 1;
/** The ray meets an edge or a corner, to within rounding. Its `t` is then right to a few units in the last place. */
export const RIM_HIT = 2;

/** The ray that is being cast, then the `t` of the last hit. */
export const cast = /* @__PURE__ */ new Float64Array(7);

const ROUNDING_BOUND = 2e-15;
/** A determinant that cancels to less than this part of its terms would leave `t` too few good digits. */
const CANCELLATION = 1e-6;

const cornerA = [NaN, NaN, NaN],
  cornerB = [NaN, NaN, NaN],
  cornerC = [NaN, NaN, NaN];

/** Makes `ray` the one that is being cast. */
export function stageRay(ray: Ray3In): void {
  cast[0] = ray[0];
  cast[1] = ray[1];
  cast[2] = ray[2];
  cast[3] = ray[3];
  cast[4] = ray[4];
  cast[5] = ray[5];
}

/** Writes the point at `t = cast[6]` as a `MeshHit` at an offset. */
export function writeHit(out: MeshHitOut, at: number, triangle: number): void {
  const t = cast[6];
  out[at] = cast[0] + t * cast[3];
  out[at + 1] = cast[1] + t * cast[4];
  out[at + 2] = cast[2] + t * cast[5];
  out[at + 3] = t;
  out[at + 4] = triangle;
}

/** Casts the staged ray at a triangle of nine doubles, as {@link castAtTriangle} does. */
export function castAtCorners(corners: Float64Array): number {
  for (let axis = 0; axis < 3; axis++) {
    cornerA[axis] = corners[axis];
    cornerB[axis] = corners[axis + 3];
    cornerC[axis] = corners[axis + 6];
  }
  return castAtTriangle(cast, cornerA, cornerB, cornerC);
}

/** Casts a ray at either side of a triangle. Gives the kind of hit, and leaves its `t` in `cast[6]`. */
export function castAtTriangle(ray: Ray3In, a: Vec3In, b: Vec3In, c: Vec3In): number {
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
    return castExactly(ray, a, b, c, RIM_HIT);

  const height = ox * nx + oy * ny + oz * nz;
  const least = CANCELLATION * edgeSize;
  if (Math.abs(facing) < least * facingSize || Math.abs(height) < least * edgeSize * offsetSize)
    return castExactly(ray, a, b, c, FACE_HIT);
  const t = height / facing;
  cast[6] = t;
  return t >= 0 ? FACE_HIT : MISS;
}

/** Gives `kind` or a miss. Only a hit on the rim is still in doubt as to whether the ray's line meets the triangle. */
function castExactly(ray: Ray3In, a: Vec3In, b: Vec3In, c: Vec3In, kind: number): number {
  const corners = stageCorners(a, b, c);
  stageRay(ray);
  return (kind === FACE_HIT || crossesExactly(corners)) && solveExactly(corners) ? kind : MISS;
}

function crossesExactly(corners: Float64Array): boolean {
  setRow(0, cast, 3, BASIS, 0);
  const sides = edgeSides(corners, cast);
  return sides !== 0 && sides !== BOTH_SIDES;
}

/** Finds `t` at the triangle's plane, and says whether that is on the ray. */
function solveExactly(corners: Float64Array): boolean {
  setEdgeRows(corners);
  setRow(0, cast, 3, BASIS, 0);
  determinantExact();
  const facing = determinantValue[0];
  setRow(0, corners, 0, cast, 0);
  determinantExact();
  const t = determinantValue[0] / facing;
  cast[6] = Math.abs(t);
  return t >= 0;
}
