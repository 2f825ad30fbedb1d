import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString, writeNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { NEAREST3_DISTANCE_SQ, NEAREST3_T } from './slots.js';
import { triangleNormal } from './triangle.js';
import type { Mat4In, Nearest3Out, Plane, PlaneIn, PlaneOut, Vec3In } from './types.js';

const spare = [NaN, NaN, NaN];

/** Makes a scratch plane, filled with NaN. */
export function planeAlloc(): Plane {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a plane, by default all zero. */
export function planeCreate(nx = 0, ny = 0, nz = 0, d = 0): Plane {
  return planeSet([0.5, 0.5, 0.5, 0.5], nx, ny, nz, d);
}

/** Sets the components. */
export function planeSet<T extends PlaneOut>(out: T, nx: number, ny: number, nz: number, d: number): T {
  out[0] = nx;
  out[1] = ny;
  out[2] = nz;
  out[3] = d;
  return out;
}

/** Copies `a`. */
export function planeCopy<T extends PlaneOut>(out: T, a: PlaneIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  return out;
}

/** Makes a new plane equal to `a`. */
export function planeClone(a: PlaneIn): Plane {
  return planeCopy(planeCreate(), a);
}

/** Reads plane `i` of a flat list. */
export function planeLoad<T extends PlaneOut>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 4 * i, 4);
  return out;
}

/** Writes `a` as plane `i` of a flat list, and returns the list. */
export function planeStore<T extends NumbersOut>(list: T, i: number, a: PlaneIn): T {
  copyNumbers(list, 4 * i, a, 0, 4);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function planeEquals(a: PlaneIn, b: PlaneIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function planeExactEquals(a: PlaneIn, b: PlaneIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `plane(0, 0, 0, 0)`. */
export function planeToString(a: PlaneIn): string {
  return tupleToString('plane', a, 4);
}

/** The plane through `point` that faces along `normal`, with a unit normal. A zero normal gives NaN. */
export function planeFromPointNormal<T extends PlaneOut>(out: T, point: Vec3In, normal: Vec3In): T {
  const length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
  const x = normal[0] / length,
    y = normal[1] / length,
    z = normal[2] / length;
  out[3] = 0 - (x * point[0] + y * point[1] + z * point[2]);
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/**
 * The plane through three points, with a unit normal on the side from which they run counter-clockwise.
 * Returns false if they are exactly on one line.
 */
export function planeThroughPoints(out: PlaneOut, a: Vec3In, b: Vec3In, c: Vec3In): boolean {
  triangleNormal(spare, a, b, c);
  const x = spare[0],
    y = spare[1],
    z = spare[2];
  if (Number.isNaN(x + y + z)) return false;
  const d = 0 - (x * a[0] + y * a[1] + z * a[2]);
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = d;
  return true;
}

/** The same plane with a unit normal. A zero normal becomes NaN. */
export function planeNormalize<T extends PlaneOut>(out: T, plane: PlaneIn): T {
  const x = plane[0],
    y = plane[1],
    z = plane[2],
    d = plane[3];
  const length = Math.sqrt(x * x + y * y + z * z);
  out[0] = x / length;
  out[1] = y / length;
  out[2] = z / length;
  out[3] = d / length;
  return out;
}

/** The same plane, facing the other way. */
export function planeNegate<T extends PlaneOut>(out: T, plane: PlaneIn): T {
  for (let i = 0; i < 4; i++) out[i] = 0 - plane[i];
  return out;
}

/** The distance from the plane, which is negative behind it. The normal may have any length but zero. */
export function planeSignedDistanceToPoint(plane: PlaneIn, point: Vec3In): number {
  const x = plane[0],
    y = plane[1],
    z = plane[2];
  return (x * point[0] + y * point[1] + z * point[2] + plane[3]) / Math.sqrt(x * x + y * y + z * z);
}

/** The distance to the nearest point of the plane. */
export function planeDistanceToPoint(plane: PlaneIn, point: Vec3In): number {
  return Math.abs(planeSignedDistanceToPoint(plane, point));
}

/** Whether the point is within `tolerance` of the plane, by default 1e-6. */
export function planeContainsPoint(plane: PlaneIn, point: Vec3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return planeDistanceToPoint(plane, point) <= tolerance;
}

/** Projects `point` onto the plane, with `t = 0`. */
export function planeNearestPoint<T extends Nearest3Out>(out: T, plane: PlaneIn, point: Vec3In): T {
  const nx = plane[0],
    ny = plane[1],
    nz = plane[2],
    x = point[0],
    y = point[1],
    z = point[2];
  const height = nx * x + ny * y + nz * z + plane[3];
  const steps = height / (nx * nx + ny * ny + nz * nz);
  out[0] = x - steps * nx;
  out[1] = y - steps * ny;
  out[2] = z - steps * nz;
  out[NEAREST3_T] = 0;
  out[NEAREST3_DISTANCE_SQ] = steps * height;
  return out;
}

/**
 * Moves the plane by an affine matrix, giving a unit normal. Points in front stay in front, also under a mirror.
 * Returns false if the matrix is singular.
 */
export function planeTransformBy(out: PlaneOut, plane: PlaneIn, m: Mat4In): boolean {
  const nx = plane[0],
    ny = plane[1],
    nz = plane[2];
  const ax = m[0],
    ay = m[1],
    az = m[2],
    bx = m[4],
    by = m[5],
    bz = m[6],
    cx = m[8],
    cy = m[9],
    cz = m[10];
  const determinant = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
  // The normal goes by the inverse transpose, whose columns are cross products of the columns.
  const x = (nx * (by * cz - bz * cy) + ny * (cy * az - cz * ay) + nz * (ay * bz - az * by)) / determinant;
  const y = (nx * (bz * cx - bx * cz) + ny * (cz * ax - cx * az) + nz * (az * bx - ax * bz)) / determinant;
  const z = (nx * (bx * cy - by * cx) + ny * (cx * ay - cy * ax) + nz * (ax * by - ay * bx)) / determinant;
  const length = Math.sqrt(x * x + y * y + z * z);
  if (!(length > 0 && length < Infinity)) return false;
  out[3] = (plane[3] - (x * m[12] + y * m[13] + z * m[14])) / length;
  out[0] = x / length;
  out[1] = y / length;
  out[2] = z / length;
  return true;
}
