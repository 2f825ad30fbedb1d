import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { cornersAlloc, crossEdges, holdsPoint, NORMAL, setCorners, SLIVER } from './corners.js';
import { type ClosestPair, closestPairAlloc, closestToPoint } from './triangle-distance.js';
import type { Box3Out, Nearest3Out, Vec3In, Vec3Out } from './types.js';
import { vec3Normalize } from './vec3/measure.js';

const corners = /* @__PURE__ */ cornersAlloc();
const pair = /* @__PURE__ */ closestPairAlloc();
const staged = /* @__PURE__ */ new Float64Array(3);
const sliverCross = [NaN, NaN, NaN];

/** The area of the triangle. */
export function triangleArea(a: Vec3In, b: Vec3In, c: Vec3In): number {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const ux = b[0] - ax,
    uy = b[1] - ay,
    uz = b[2] - az;
  const vx = c[0] - ax,
    vy = c[1] - ay,
    vz = c[2] - az;
  const x = uy * vz - uz * vy,
    y = uz * vx - ux * vz,
    z = ux * vy - uy * vx;
  return Math.sqrt(x * x + y * y + z * z) / 2;
}

/** `(b - a) × (c - a)`: along the normal, and twice as long as the area. */
export function triangleCross<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, c: Vec3In): T {
  crossEdges(setCorners(corners, a, b, c));
  out[0] = corners[NORMAL];
  out[1] = corners[NORMAL + 1];
  out[2] = corners[NORMAL + 2];
  return out;
}

/** The unit normal, on the side from which the corners run counter-clockwise. Zero area gives NaN. */
export function triangleNormal<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, c: Vec3In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const ux = b[0] - ax,
    uy = b[1] - ay,
    uz = b[2] - az;
  const vx = c[0] - ax,
    vy = c[1] - ay,
    vz = c[2] - az;
  const x = uy * vz - uz * vy,
    y = uz * vx - ux * vz,
    z = ux * vy - uy * vx;
  const lengthSq = x * x + y * y + z * z,
    along = ux * vx + uy * vy + uz * vz;
  if (lengthSq < SLIVER * along * along) return vec3Normalize(out, triangleCross(sliverCross, a, b, c));
  const length = Math.sqrt(lengthSq);
  out[0] = x / length;
  out[1] = y / length;
  out[2] = z / length;
  return out;
}

/** The mean of the corners. */
export function triangleCentroid<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, c: Vec3In): T {
  const x = a[0] + b[0] + c[0],
    y = a[1] + b[1] + c[1],
    z = a[2] + b[2] + c[2];
  out[0] = x / 3;
  out[1] = y / 3;
  out[2] = z / 3;
  return out;
}

/** The box around the triangle. */
export function triangleBounds<T extends Box3Out>(out: T, a: Vec3In, b: Vec3In, c: Vec3In): T {
  const minX = Math.min(a[0], b[0], c[0]),
    minY = Math.min(a[1], b[1], c[1]),
    minZ = Math.min(a[2], b[2], c[2]),
    maxX = Math.max(a[0], b[0], c[0]),
    maxY = Math.max(a[1], b[1], c[1]),
    maxZ = Math.max(a[2], b[2], c[2]);
  out[0] = minX;
  out[1] = minY;
  out[2] = minZ;
  out[3] = maxX;
  out[4] = maxY;
  out[5] = maxZ;
  return out;
}

/** The weights of `a`, `b` and `c` that give `point`, projected onto their plane. Zero area gives NaN. */
export function triangleBarycentric<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, c: Vec3In, point: Vec3In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const ux = b[0] - ax,
    uy = b[1] - ay,
    uz = b[2] - az;
  const vx = c[0] - ax,
    vy = c[1] - ay,
    vz = c[2] - az;
  const px = point[0] - ax,
    py = point[1] - ay,
    pz = point[2] - az;
  const nx = uy * vz - uz * vy,
    ny = uz * vx - ux * vz,
    nz = ux * vy - uy * vx;
  const mx = ny * pz - nz * py,
    my = nz * px - nx * pz,
    mz = nx * py - ny * px;
  const normalSq = nx * nx + ny * ny + nz * nz;
  const weightB = (mx * vx + my * vy + mz * vz) / normalSq,
    weightC = (0 - mx * ux - my * uy - mz * uz) / normalSq;
  out[0] = 1 - weightB - weightC;
  out[1] = weightB;
  out[2] = weightC;
  return out;
}

/** Finds the point of the triangle nearest to `point`, with `t = 0`. Zero area counts as a segment or a point. */
export function triangleNearestPoint<T extends Nearest3Out>(out: T, a: Vec3In, b: Vec3In, c: Vec3In, point: Vec3In): T {
  const closest = findClosest(a, b, c, point);
  out[0] = closest.x;
  out[1] = closest.y;
  out[2] = closest.z;
  out[3] = 0;
  out[4] = closest.distanceSq;
  return out;
}

/** The distance from `point` to the nearest point of the triangle. */
export function triangleDistanceToPoint(a: Vec3In, b: Vec3In, c: Vec3In, point: Vec3In): number {
  return Math.sqrt(findClosest(a, b, c, point).distanceSq);
}

/** Whether `point` is within `tolerance` of the triangle, by default 1e-6. With 0 the answer is exact. */
export function triangleContainsPoint(
  a: Vec3In,
  b: Vec3In,
  c: Vec3In,
  point: Vec3In,
  tolerance = DEFAULT_TOLERANCE,
): boolean {
  if (tolerance === 0) return holdsPoint(setCorners(corners, a, b, c), stagePoint(point));
  return Math.sqrt(findClosest(a, b, c, point).distanceSq) <= tolerance;
}

function findClosest(a: Vec3In, b: Vec3In, c: Vec3In, point: Vec3In): ClosestPair {
  crossEdges(setCorners(corners, a, b, c));
  closestToPoint(pair, corners, stagePoint(point));
  return pair;
}

function stagePoint(point: Vec3In): Float64Array {
  staged[0] = point[0];
  staged[1] = point[1];
  staged[2] = point[2];
  return staged;
}
