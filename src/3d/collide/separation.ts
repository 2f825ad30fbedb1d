// Separating axes between a triangle and the axis of a body, which the sweeps and the casts share.
import { type Corners, crossEdges, NORMAL } from '../corners.js';
import type { ClosestPair } from '../triangle-distance.js';
import type { Body } from './body.js';

/** How a triangle and the axis of a body lie along a unit direction. */
export interface Separation {
  /** By how much the body's axis is beyond the triangle. It is negative where their shadows overlap. */
  ahead: number;
  /** By how much it is short of the triangle. */
  behind: number;
  nx: number;
  ny: number;
  nz: number;
}

/** Below this squared sine of the angle at the first corner, rounding tilts the normal by more than a slop. */
const SLENDER = 1 / 16;

/** A separation may fall short of the distance by this part of the coordinates, through rounding. */
const ROUNDING_BOUND = 1e-15;

const trial = /* @__PURE__ */ separationAlloc();
const offset = /* @__PURE__ */ new Float64Array(3);
const bodyAxis = /* @__PURE__ */ new Float64Array(3);
const sideways = /* @__PURE__ */ new Float64Array(3);

/** Makes a separation, filled with NaN. */
export function separationAlloc(): Separation {
  return { ahead: NaN, behind: NaN, nx: NaN, ny: NaN, nz: NaN };
}

/** Sets the triangle's normal to unit length, or to zero if it has no area. All three corners lie level along it. */
export function setUnitNormal(corners: Corners): void {
  crossEdges(corners);
  let x = corners[NORMAL],
    y = corners[NORMAL + 1],
    z = corners[NORMAL + 2];
  const ux = corners[3] - corners[0],
    uy = corners[4] - corners[1],
    uz = corners[5] - corners[2];
  const vx = corners[6] - corners[0],
    vy = corners[7] - corners[1],
    vz = corners[8] - corners[2];
  const uSq = ux * ux + uy * uy + uz * uz,
    vSq = vx * vx + vy * vy + vz * vz;
  if (x * x + y * y + z * z < SLENDER * uSq * vSq) {
    // A tilt matters only along the length of a slender triangle.
    const longX = uSq > vSq ? ux : vx,
      longY = uSq > vSq ? uy : vy,
      longZ = uSq > vSq ? uz : vz;
    const tilt = (x * longX + y * longY + z * longZ) / Math.max(uSq, vSq);
    x -= tilt * longX;
    y -= tilt * longY;
    z -= tilt * longZ;
  }
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  corners[NORMAL] = x / length;
  corners[NORMAL + 1] = y / length;
  corners[NORMAL + 2] = z / length;
}

/** Measures along the triangle's unit normal. */
export function separateByFace(out: Separation, corners: Corners, body: Body): void {
  const nx = (out.nx = corners[NORMAL]),
    ny = (out.ny = corners[NORMAL + 1]),
    nz = (out.nz = corners[NORMAL + 2]);
  const start = (body[0] - corners[0]) * nx + (body[1] - corners[1]) * ny + (body[2] - corners[2]) * nz,
    end = (body[3] - corners[0]) * nx + (body[4] - corners[1]) * ny + (body[5] - corners[2]) * nz;
  out.ahead = start < end ? start : end;
  out.behind = 0 - (start < end ? end : start);
}

/**
 * Measures square to `direction` and to a line: edge 0, 1 or 2 of the triangle, or as 3 the body's axis.
 * False if the two are parallel.
 */
export function separateAcross(
  out: Separation,
  corners: Corners,
  body: Body,
  line: number,
  direction: Float64Array,
  at: number,
): boolean {
  const ends = line < 3 ? corners : body,
    from = line < 3 ? 3 * line : 0,
    to = (from + 3) % 9;
  const ex = ends[to] - ends[from],
    ey = ends[to + 1] - ends[from + 1],
    ez = ends[to + 2] - ends[from + 2];
  const x = ey * direction[at + 2] - ez * direction[at + 1],
    y = ez * direction[at] - ex * direction[at + 2],
    z = ex * direction[at + 1] - ey * direction[at];
  // For lines that are nearly parallel, rounding leaves a part along them.
  const tilt = (x * ex + y * ey + z * ez) / (ex * ex + ey * ey + ez * ez);
  out.nx = x - tilt * ex;
  out.ny = y - tilt * ey;
  out.nz = z - tilt * ez;
  return separate(out, corners, body);
}

/** Brings the direction in `out` to unit length, and measures along it. False if it is zero. */
export function separate(out: Separation, corners: Corners, body: Body): boolean {
  const length = Math.sqrt(out.nx * out.nx + out.ny * out.ny + out.nz * out.nz);
  if (!(length > 0)) return false;
  const nx = (out.nx /= length),
    ny = (out.ny /= length),
    nz = (out.nz /= length);
  const x = body[0],
    y = body[1],
    z = body[2];
  const a = (corners[0] - x) * nx + (corners[1] - y) * ny + (corners[2] - z) * nz,
    b = (corners[3] - x) * nx + (corners[4] - y) * ny + (corners[5] - z) * nz,
    c = (corners[6] - x) * nx + (corners[7] - y) * ny + (corners[8] - z) * nz;
  const end = (body[3] - x) * nx + (body[4] - y) * ny + (body[5] - z) * nz;
  out.ahead = Math.min(0, end) - Math.max(a, b, c);
  out.behind = Math.min(a, b, c) - Math.max(0, end);
  return true;
}

/**
 * Finds the direction of greatest separation from a nearest pair of different points. Their offset is most often it.
 * But it is tilted where it is short, or where rounding chose between two features, and is then squared to the
 * features that it may belong to.
 */
export function separateByPair(out: Separation, corners: Corners, body: Body, pair: Readonly<ClosestPair>): void {
  out.nx = pair.offsetX;
  out.ny = pair.offsetY;
  out.nz = pair.offsetZ;
  if (!separate(out, corners, body)) out.ahead = -Infinity;
  const size = Math.abs(corners[0] - body[0]) + Math.abs(corners[1] - body[1]) + Math.abs(corners[2] - body[2]);
  const enough = Math.sqrt(pair.distanceSq) - ROUNDING_BOUND * size;
  if (out.ahead >= enough) return;

  offset[0] = pair.offsetX;
  offset[1] = pair.offsetY;
  offset[2] = pair.offsetZ;
  for (let axis = 0; axis < 3; axis++) bodyAxis[axis] = body[axis + 3] - body[axis];
  for (let line = 0; line < 4 && out.ahead < enough; line++) {
    if (!separateAcross(trial, corners, body, line, offset, 0)) continue;
    sideways[0] = trial.nx;
    sideways[1] = trial.ny;
    sideways[2] = trial.nz;
    if (separateAcross(trial, corners, body, line, sideways, 0)) keepWider(out, trial);
    if (line < 3 && separateAcross(trial, corners, body, line, bodyAxis, 0)) keepWider(out, trial);
  }
  separateByFace(trial, corners, body);
  if (trial.nx !== 0 || trial.ny !== 0 || trial.nz !== 0) keepWider(out, trial);
}

function keepWider(out: Separation, other: Separation): void {
  if (other.behind > other.ahead) reverse(other);
  if (!(other.ahead > out.ahead)) return;
  out.ahead = other.ahead;
  out.behind = other.behind;
  out.nx = other.nx;
  out.ny = other.ny;
  out.nz = other.nz;
}

/** Turns the direction round. */
export function reverse(separation: Separation): void {
  const { ahead } = separation;
  separation.ahead = separation.behind;
  separation.behind = ahead;
  separation.nx = 0 - separation.nx;
  separation.ny = 0 - separation.ny;
  separation.nz = 0 - separation.nz;
}
