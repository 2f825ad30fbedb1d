// Nearest points between a triangle and a point or a segment.
import { type Corners, NORMAL } from './corners.js';

/** A nearest pair: its point on the triangle, and the offset from there to its other point. */
export interface ClosestPair {
  distanceSq: number;
  x: number;
  y: number;
  z: number;
  offsetX: number;
  offsetY: number;
  offsetZ: number;
}

const ROUNDING_BOUND = 1e-15;
/** The squared sine of an angle that rounding cannot account for. */
const CLEARLY = 1e-6;
const planeCrossing = /* @__PURE__ */ new Float64Array(3);

/** Makes a pair, filled with NaN. */
export function closestPairAlloc(): ClosestPair {
  return { distanceSq: NaN, x: NaN, y: NaN, z: NaN, offsetX: NaN, offsetY: NaN, offsetZ: NaN };
}

/** Finds the nearest pair for the point at the start of `point`. The triangle's normal must be set. */
export function closestToPoint(closest: ClosestPair, corners: Corners, point: Float64Array): void {
  // NaN stands until a pair is found, so NaN in gives NaN out.
  closest.x = closest.y = closest.z = closest.distanceSq = NaN;
  tryPoint(closest, corners, point, 0);
}

/** As {@link closestToPoint}, for the segment at the start of `segment`. */
export function closestToSegment(closest: ClosestPair, corners: Corners, segment: Float64Array): void {
  closestToPoint(closest, corners, segment);
  const dx = segment[3] - segment[0],
    dy = segment[4] - segment[1],
    dz = segment[5] - segment[2];
  if (dx === 0 && dy === 0 && dz === 0) return;
  const atStart = closest.distanceSq;
  if (leadsAway(closest, segment, 0, 3)) return;
  tryPoint(closest, corners, segment, 3);
  if (closest.distanceSq < atStart && leadsAway(closest, segment, 3, 0)) return;

  const nx = corners[NORMAL],
    ny = corners[NORMAL + 1],
    nz = corners[NORMAL + 2];
  const height = (corners[0] - segment[0]) * nx + (corners[1] - segment[1]) * ny + (corners[2] - segment[2]) * nz;
  const t = height / (dx * nx + dy * ny + dz * nz);
  if (t > 0 && t < 1) {
    planeCrossing[0] = segment[0] + t * dx;
    planeCrossing[1] = segment[1] + t * dy;
    planeCrossing[2] = segment[2] + t * dz;
    tryPoint(closest, corners, planeCrossing, 0);
  }
  for (let from = 0; from < 9; from += 3) tryEdge(closest, corners, from, from === 6 ? 0 : from + 3, segment);
}

/** Whether the segment clearly leads away from the pair of one of its ends. Distance is convex, so that is the nearest. */
function leadsAway(closest: Readonly<ClosestPair>, segment: Float64Array, from: number, to: number): boolean {
  const dx = segment[to] - segment[from],
    dy = segment[to + 1] - segment[from + 1],
    dz = segment[to + 2] - segment[from + 2];
  const along = closest.offsetX * dx + closest.offsetY * dy + closest.offsetZ * dz,
    lengthSq = dx * dx + dy * dy + dz * dz;
  // A very short offset has no direction to go by.
  return along > 0 && along * along > CLEARLY * lengthSq * (closest.distanceSq + CLEARLY * lengthSq);
}

/** Keeps the pair of a point and its nearest on the triangle, if it is the best so far. */
function tryPoint(closest: ClosestPair, corners: Corners, point: Float64Array, pointAt: number): void {
  const x = point[pointAt],
    y = point[pointAt + 1],
    z = point[pointAt + 2];
  const nx = corners[NORMAL],
    ny = corners[NORMAL + 1],
    nz = corners[NORMAL + 2];
  const normalSq = nx * nx + ny * ny + nz * nz;
  const doubt = ROUNDING_BOUND * (Math.abs(nx) + Math.abs(ny) + Math.abs(nz));
  let overFace = true;
  for (let from = 0; from < 9; from += 3) {
    const to = from === 6 ? 0 : from + 3;
    const ax = corners[from],
      ay = corners[from + 1],
      az = corners[from + 2];
    const ex = corners[to] - ax,
      ey = corners[to + 1] - ay,
      ez = corners[to + 2] - az;
    const px = x - ax,
      py = y - ay,
      pz = z - az;
    const inward = (ey * pz - ez * py) * nx + (ez * px - ex * pz) * ny + (ex * py - ey * px) * nz;
    const size = (Math.abs(ex) + Math.abs(ey) + Math.abs(ez)) * (Math.abs(px) + Math.abs(py) + Math.abs(pz));
    // Only an edge that the point lies beyond can hold the nearest point.
    if (inward > doubt * size) continue;
    overFace = false;
    const along = px * ex + py * ey + pz * ez,
      lengthSq = ex * ex + ey * ey + ez * ez;
    const t = along <= 0 ? 0 : along >= lengthSq ? 1 : along / lengthSq;
    const offX = px - t * ex,
      offY = py - t * ey,
      offZ = pz - t * ez;
    const distanceSq = offX * offX + offY * offY + offZ * offZ;
    if (distanceSq >= closest.distanceSq) continue;
    closest.x = ax + t * ex;
    closest.y = ay + t * ey;
    closest.z = az + t * ez;
    closest.offsetX = offX;
    closest.offsetY = offY;
    closest.offsetZ = offZ;
    closest.distanceSq = distanceSq;
  }
  if (!overFace) return;
  const height = ((x - corners[0]) * nx + (y - corners[1]) * ny + (z - corners[2]) * nz) / normalSq;
  const offX = height * nx,
    offY = height * ny,
    offZ = height * nz;
  const distanceSq = offX * offX + offY * offY + offZ * offZ;
  if (distanceSq >= closest.distanceSq) return;
  closest.x = x - offX;
  closest.y = y - offY;
  closest.z = z - offZ;
  closest.offsetX = offX;
  closest.offsetY = offY;
  closest.offsetZ = offZ;
  closest.distanceSq = distanceSq;
}

/** Keeps the nearest pair of an edge and the segment, if it is the best so far. The ends have been tried already. */
function tryEdge(closest: ClosestPair, corners: Corners, from: number, to: number, segment: Float64Array): void {
  const ax = corners[from],
    ay = corners[from + 1],
    az = corners[from + 2];
  const ex = corners[to] - ax,
    ey = corners[to + 1] - ay,
    ez = corners[to + 2] - az;
  const dx = segment[3] - segment[0],
    dy = segment[4] - segment[1],
    dz = segment[5] - segment[2];
  const px = segment[0] - ax,
    py = segment[1] - ay,
    pz = segment[2] - az;
  // Cross products keep their digits for nearly parallel lines, where a difference of dot products would not.
  const nx = ey * dz - ez * dy,
    ny = ez * dx - ex * dz,
    nz = ex * dy - ey * dx;
  const along = (py * dz - pz * dy) * nx + (pz * dx - px * dz) * ny + (px * dy - py * dx) * nz;
  const normalSq = nx * nx + ny * ny + nz * nz;
  const t = along <= 0 ? 0 : along >= normalSq ? 1 : along / normalSq;
  const qx = px - t * ex,
    qy = py - t * ey,
    qz = pz - t * ez;
  const s = -(qx * dx + qy * dy + qz * dz) / (dx * dx + dy * dy + dz * dz);
  if (!(s > 0 && s < 1)) return;
  const offX = qx + s * dx,
    offY = qy + s * dy,
    offZ = qz + s * dz;
  const distanceSq = offX * offX + offY * offY + offZ * offZ;
  if (distanceSq >= closest.distanceSq) return;
  closest.x = ax + t * ex;
  closest.y = ay + t * ey;
  closest.z = az + t * ez;
  closest.offsetX = offX;
  closest.offsetY = offY;
  closest.offsetZ = offZ;
  closest.distanceSq = distanceSq;
}
