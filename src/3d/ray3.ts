import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString, writeNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { NEAREST3_DISTANCE_SQ, NEAREST3_T } from './slots.js';
import type { Mat4In, Nearest3Out, Ray3, Ray3In, Ray3Out, Vec3In, Vec3Out } from './types.js';

/** Makes a scratch ray, filled with NaN. */
export function ray3Alloc(): Ray3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a ray, by default all zero. */
export function ray3Create(x = 0, y = 0, z = 0, dirX = 0, dirY = 0, dirZ = 0): Ray3 {
  return ray3Set([0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x, y, z, dirX, dirY, dirZ);
}

/** Sets the components. */
export function ray3Set<T extends Ray3Out>(
  out: T,
  x: number,
  y: number,
  z: number,
  dirX: number,
  dirY: number,
  dirZ: number,
): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = dirX;
  out[4] = dirY;
  out[5] = dirZ;
  return out;
}

/** Copies `a`. */
export function ray3Copy<T extends Ray3Out>(out: T, a: Ray3In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  return out;
}

/** Makes a new ray equal to `a`. */
export function ray3Clone(a: Ray3In): Ray3 {
  return ray3Copy(ray3Create(), a);
}

/** Reads ray `i` of a flat list. */
export function ray3Load<T extends Ray3Out>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 6 * i, 6);
  return out;
}

/** Writes `a` as ray `i` of a flat list, and returns the list. */
export function ray3Store<T extends NumbersOut>(list: T, i: number, a: Ray3In): T {
  copyNumbers(list, 6 * i, a, 0, 6);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function ray3Equals(a: Ray3In, b: Ray3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 6, tolerance);
}

/** Whether the components are the same by `===`. */
export function ray3ExactEquals(a: Ray3In, b: Ray3In): boolean {
  return numbersExactEqual(a, b, 6);
}

/** Formats as `ray3(0, 0, 0, 0, 0, 0)`. */
export function ray3ToString(a: Ray3In): string {
  return tupleToString('ray3', a, 6);
}

/** The ray from `from` toward `target`, with a unit direction. Equal points give a NaN direction. */
export function ray3LookAt<T extends Ray3Out>(out: T, from: Vec3In, target: Vec3In): T {
  for (let axis = 0; axis < 3; axis++) {
    out[axis + 3] = target[axis] - from[axis];
    out[axis] = from[axis];
  }
  return ray3Normalize(out, out);
}

/** Gives the ray a unit direction, so that `t` is a distance. A zero direction gives NaN. */
export function ray3Normalize<T extends Ray3Out>(out: T, ray: Ray3In): T {
  const length = Math.sqrt(ray[3] * ray[3] + ray[4] * ray[4] + ray[5] * ray[5]);
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = ray[axis];
    out[axis + 3] = ray[axis + 3] / length;
  }
  return out;
}

/** The point `origin + t·direction`, also for a negative `t`. */
export function ray3PointAt<T extends Vec3Out>(out: T, ray: Ray3In, t: number): T {
  out[0] = ray[0] + t * ray[3];
  out[1] = ray[1] + t * ray[4];
  out[2] = ray[2] + t * ray[5];
  return out;
}

/** Moves origin and direction by an affine matrix, so that each point keeps its `t`. */
export function ray3TransformBy<T extends Ray3Out>(out: T, ray: Ray3In, m: Mat4In): T {
  const x = ray[0],
    y = ray[1],
    z = ray[2],
    dx = ray[3],
    dy = ray[4],
    dz = ray[5];
  const newX = m[0] * x + m[4] * y + m[8] * z + m[12],
    dirX = m[0] * dx + m[4] * dy + m[8] * dz;
  const newY = m[1] * x + m[5] * y + m[9] * z + m[13],
    dirY = m[1] * dx + m[5] * dy + m[9] * dz;
  const newZ = m[2] * x + m[6] * y + m[10] * z + m[14],
    dirZ = m[2] * dx + m[6] * dy + m[10] * dz;
  out[0] = newX;
  out[1] = newY;
  out[2] = newZ;
  out[3] = dirX;
  out[4] = dirY;
  out[5] = dirZ;
  return out;
}

/** The `t` at which `point` falls on the ray's line, which is negative behind the origin. */
export function ray3ProjectPoint(ray: Ray3In, point: Vec3In): number {
  const dx = ray[3],
    dy = ray[4],
    dz = ray[5];
  return (
    ((point[0] - ray[0]) * dx + (point[1] - ray[1]) * dy + (point[2] - ray[2]) * dz) / (dx * dx + dy * dy + dz * dz)
  );
}

/** Finds the point of the ray nearest to `point`. A zero direction gives the origin. */
export function ray3NearestPoint<T extends Nearest3Out>(out: T, ray: Ray3In, point: Vec3In): T {
  const x = ray[0],
    y = ray[1],
    z = ray[2],
    dx = ray[3],
    dy = ray[4],
    dz = ray[5];
  const px = point[0] - x,
    py = point[1] - y,
    pz = point[2] - z;
  const along = px * dx + py * dy + pz * dz;
  const t = along <= 0 ? 0 : along / (dx * dx + dy * dy + dz * dz);
  const offX = px - t * dx,
    offY = py - t * dy,
    offZ = pz - t * dz;
  out[0] = x + t * dx;
  out[1] = y + t * dy;
  out[2] = z + t * dz;
  out[NEAREST3_T] = t;
  out[NEAREST3_DISTANCE_SQ] = offX * offX + offY * offY + offZ * offZ;
  return out;
}

const nearest = [NaN, NaN, NaN, NaN, NaN];

/** The distance to the nearest point of the ray. */
export function ray3DistanceToPoint(ray: Ray3In, point: Vec3In): number {
  return Math.sqrt(ray3NearestPoint(nearest, ray, point)[4]);
}
