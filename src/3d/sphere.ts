import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString, writeNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { noNearest } from './no-nearest.js';
import { NEAREST3_DISTANCE_SQ, NEAREST3_T } from './slots.js';
import type { Box3In, Box3Out, Mat4In, Nearest3Out, Sphere, SphereIn, SphereOut, Vec3In } from './types.js';

/** Makes a scratch sphere, filled with NaN. */
export function sphereAlloc(): Sphere {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a sphere, by default all zero. */
export function sphereCreate(x = 0, y = 0, z = 0, radius = 0): Sphere {
  return sphereSet([0.5, 0.5, 0.5, 0.5], x, y, z, radius);
}

/** Sets the components. */
export function sphereSet<T extends SphereOut>(out: T, x: number, y: number, z: number, radius: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = radius;
  return out;
}

/** Copies `a`. */
export function sphereCopy<T extends SphereOut>(out: T, a: SphereIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  return out;
}

/** Makes a new sphere equal to `a`. */
export function sphereClone(a: SphereIn): Sphere {
  return sphereCopy(sphereCreate(), a);
}

/** Reads sphere `i` of a flat list. */
export function sphereLoad<T extends SphereOut>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 4 * i, 4);
  return out;
}

/** Writes `a` as sphere `i` of a flat list, and returns the list. */
export function sphereStore<T extends NumbersOut>(list: T, i: number, a: SphereIn): T {
  copyNumbers(list, 4 * i, a, 0, 4);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function sphereEquals(a: SphereIn, b: SphereIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function sphereExactEquals(a: SphereIn, b: SphereIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `sphere(0, 0, 0, 0)`. */
export function sphereToString(a: SphereIn): string {
  return tupleToString('sphere', a, 4);
}

/** The smallest sphere around `box`. An empty box gives a radius of -1, which holds no point. */
export function sphereFromBox<T extends SphereOut>(out: T, box: Box3In): T {
  const x = box[3] - box[0],
    y = box[4] - box[1],
    z = box[5] - box[2];
  const isEmpty = x < 0 || y < 0 || z < 0;
  for (let axis = 0; axis < 3; axis++) out[axis] = isEmpty ? 0 : (box[axis] + box[axis + 3]) / 2;
  out[3] = isEmpty ? -1 : Math.sqrt(x * x + y * y + z * z) / 2;
  return out;
}

/** The smallest box around the sphere. */
export function sphereBounds<T extends Box3Out>(out: T, sphere: SphereIn): T {
  const radius = sphere[3];
  for (let axis = 0; axis < 3; axis++) {
    out[axis + 3] = sphere[axis] + radius;
    out[axis] = sphere[axis] - radius;
  }
  return out;
}

/** Whether the point is in the filled sphere, or no further than `tolerance` from it. */
export function sphereContainsPoint(sphere: SphereIn, point: Vec3In, tolerance = 0): boolean {
  const x = point[0] - sphere[0],
    y = point[1] - sphere[1],
    z = point[2] - sphere[2],
    reach = sphere[3] + tolerance;
  return x * x + y * y + z * z <= reach * Math.abs(reach) && sphere[3] >= 0;
}

/** Whether the filled spheres share a point. */
export function sphereIntersectsSphere(a: SphereIn, b: SphereIn): boolean {
  const x = b[0] - a[0],
    y = b[1] - a[1],
    z = b[2] - a[2],
    reach = a[3] + b[3];
  return x * x + y * y + z * z <= reach * reach && a[3] >= 0 && b[3] >= 0;
}

/** The distance from the surface, which is negative inside. */
export function sphereSignedDistanceToPoint(sphere: SphereIn, point: Vec3In): number {
  const x = point[0] - sphere[0],
    y = point[1] - sphere[1],
    z = point[2] - sphere[2];
  return Math.sqrt(x * x + y * y + z * z) - sphere[3];
}

/** The distance to the filled sphere, which is 0 inside it, and ∞ if its radius is negative. */
export function sphereDistanceToPoint(sphere: SphereIn, point: Vec3In): number {
  return sphere[3] < 0 ? Infinity : Math.max(0, sphereSignedDistanceToPoint(sphere, point));
}

/**
 * The point of the filled sphere nearest to `point`, with `t = 0`: the point itself if it is inside.
 * A negative radius gives NaN at distance ∞.
 */
export function sphereNearestPoint<T extends Nearest3Out>(out: T, sphere: SphereIn, point: Vec3In): T {
  const cx = sphere[0],
    cy = sphere[1],
    cz = sphere[2],
    radius = sphere[3];
  if (radius < 0) return noNearest(out);
  const x = point[0],
    y = point[1],
    z = point[2];
  const dx = x - cx,
    dy = y - cy,
    dz = z - cz;
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const isInside = length <= radius,
    gap = isInside ? 0 : length - radius;
  out[0] = isInside ? x : cx + (dx * radius) / length;
  out[1] = isInside ? y : cy + (dy * radius) / length;
  out[2] = isInside ? z : cz + (dz * radius) / length;
  out[NEAREST3_T] = 0;
  out[NEAREST3_DISTANCE_SQ] = gap * gap;
  return out;
}

/** A sphere around the sphere moved by an affine matrix. It is the smallest one unless the matrix shears. */
export function sphereTransformBy<T extends SphereOut>(out: T, sphere: SphereIn, m: Mat4In): T {
  const x = sphere[0],
    y = sphere[1],
    z = sphere[2];
  const ax = m[0],
    ay = m[1],
    az = m[2],
    bx = m[4],
    by = m[5],
    bz = m[6],
    cx = m[8],
    cy = m[9],
    cz = m[10];
  // Gershgorin's bound on the largest stretch. The longest column alone falls short under a shear.
  const ab = Math.abs(ax * bx + ay * by + az * bz),
    bc = Math.abs(bx * cx + by * cy + bz * cz),
    ca = Math.abs(cx * ax + cy * ay + cz * az);
  const stretchSq = Math.max(
    ax * ax + ay * ay + az * az + ab + ca,
    bx * bx + by * by + bz * bz + ab + bc,
    cx * cx + cy * cy + cz * cz + bc + ca,
  );
  const newX = ax * x + bx * y + cx * z + m[12],
    newY = ay * x + by * y + cy * z + m[13],
    newZ = az * x + bz * y + cz * z + m[14];
  const radius = sphere[3] * Math.sqrt(stretchSq);
  out[0] = newX;
  out[1] = newY;
  out[2] = newZ;
  out[3] = radius;
  return out;
}

/** Moves the sphere by `offset`. */
export function sphereTranslate<T extends SphereOut>(out: T, sphere: SphereIn, offset: Vec3In): T {
  const x = offset[0],
    y = offset[1],
    z = offset[2];
  out[0] = sphere[0] + x;
  out[1] = sphere[1] + y;
  out[2] = sphere[2] + z;
  out[3] = sphere[3];
  return out;
}
