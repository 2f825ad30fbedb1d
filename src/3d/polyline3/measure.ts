import { itemCount, requireIndices } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import type { Vec3, Vec3Out } from '../types.js';
import { vec3Add, vec3Cross, vec3Subtract } from '../vec3/algebra.js';
import { vec3Length, vec3Normalize } from '../vec3/measure.js';
import { VEC3_Z_AXIS, vec3Copy, vec3Load, vec3Zero } from '../vec3/value.js';

const sum: Vec3 = [NaN, NaN, NaN];
const start: Vec3 = [NaN, NaN, NaN];
const previous: Vec3 = [NaN, NaN, NaN];
const current: Vec3 = [NaN, NaN, NaN];

/** The length along the path, which is not closed implicitly. */
export function polyline3Length(polyline: NumbersIn, count?: number): number {
  const end = 3 * itemCount('polyline3Length', polyline, 3, count);
  let length = 0;
  for (let i = 3; i < end; i += 3) {
    const x = polyline[i] - polyline[i - 3],
      y = polyline[i + 1] - polyline[i - 2],
      z = polyline[i + 2] - polyline[i - 1];
    length += Math.sqrt(x * x + y * y + z * z);
  }
  return length;
}

/** The area inside a flat ring, closed implicitly. For a warped one, that of its largest shadow. */
export function polyline3Area(polyline: NumbersIn, count?: number): number {
  return vec3Length(doubleAreaVector(polyline, null, itemCount('polyline3Area', polyline, 3, count))) / 2;
}

/**
 * The unit normal on the side from which a ring runs counter-clockwise, by Newell's method, so the ring may be concave
 * or warped. It is closed implicitly. With no area, the normal is +z.
 */
export function polyline3Normal<T extends Vec3Out>(out: T, polyline: NumbersIn, count?: number): T {
  return normalizeOrUp(out, doubleAreaVector(polyline, null, itemCount('polyline3Normal', polyline, 3, count)));
}

/** As {@link polyline3Normal}, for the ring through the `points` that the first `count` of `indices` name. */
export function polyline3NormalIndexed<T extends Vec3Out>(
  out: T,
  indices: NumbersIn,
  points: NumbersIn,
  count?: number,
): T {
  const caller = 'polyline3NormalIndexed';
  const n = itemCount(caller, indices, 1, count);
  requireIndices(caller, 'indices', indices, n, Math.floor(points.length / 3));
  return normalizeOrUp(out, doubleAreaVector(points, indices, n));
}

/** The mean of the vertices, where a last one that repeats the first is left out. NaN with no vertices. */
export function polyline3Center<T extends Vec3Out>(out: T, polyline: NumbersIn, count?: number): T {
  let n = itemCount('polyline3Center', polyline, 3, count);
  const last = 3 * n - 3;
  if (
    n > 1 &&
    polyline[0] === polyline[last] &&
    polyline[1] === polyline[last + 1] &&
    polyline[2] === polyline[last + 2]
  )
    n--;
  vec3Zero(sum);
  for (let i = 0; i < n; i++) vec3Add(sum, sum, vec3Load(current, polyline, i));
  out[0] = sum[0] / n;
  out[1] = sum[1] / n;
  out[2] = sum[2] / n;
  return out;
}

/** Sums a fan about the first vertex, so that a small ring far from the origin keeps its digits. */
function doubleAreaVector(points: NumbersIn, indices: NumbersIn | null, count: number): Vec3 {
  vec3Zero(sum);
  vec3Zero(previous);
  for (let i = 0; i < count; i++) {
    vec3Load(current, points, indices === null ? i : indices[i]);
    if (i === 0) vec3Copy(start, current);
    vec3Subtract(current, current, start);
    vec3Add(sum, sum, vec3Cross(previous, previous, current));
    vec3Copy(previous, current);
  }
  return sum;
}

function normalizeOrUp<T extends Vec3Out>(out: T, a: Vec3): T {
  return a[0] === 0 && a[1] === 0 && a[2] === 0 ? vec3Copy(out, VEC3_Z_AXIS) : vec3Normalize(out, a);
}
