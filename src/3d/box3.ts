import { itemCount } from '../core/check.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { copyNumbers, numbersEqual, numbersExactEqual, tupleToString, writeNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { noNearest } from './no-nearest.js';
import { NEAREST3_DISTANCE_SQ, NEAREST3_T } from './slots.js';
import { sphereBounds } from './sphere.js';
import type { Box3, Box3In, Box3Out, Mat4In, Nearest3Out, SphereIn, Vec3In, Vec3Out } from './types.js';

const gapSq = /* @__PURE__ */ new Float64Array(1);
const working = [NaN, NaN, NaN, NaN, NaN, NaN];

/** Makes a scratch box, filled with NaN. */
export function box3Alloc(): Box3 {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a box, by default the one point at the origin. */
export function box3Create(minX = 0, minY = 0, minZ = 0, maxX = 0, maxY = 0, maxZ = 0): Box3 {
  return box3Set([0.5, 0.5, 0.5, 0.5, 0.5, 0.5], minX, minY, minZ, maxX, maxY, maxZ);
}

/** Sets the components. */
export function box3Set<T extends Box3Out>(
  out: T,
  minX: number,
  minY: number,
  minZ: number,
  maxX: number,
  maxY: number,
  maxZ: number,
): T {
  out[0] = minX;
  out[1] = minY;
  out[2] = minZ;
  out[3] = maxX;
  out[4] = maxY;
  out[5] = maxZ;
  return out;
}

/** Copies `a`. */
export function box3Copy<T extends Box3Out>(out: T, a: Box3In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  return out;
}

/** Makes a new box equal to `a`. */
export function box3Clone(a: Box3In): Box3 {
  return box3Copy(box3Create(), a);
}

/** Reads box `i` of a flat list. */
export function box3Load<T extends Box3Out>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 6 * i, 6);
  return out;
}

/** Writes `a` as box `i` of a flat list, and returns the list. */
export function box3Store<T extends NumbersOut>(list: T, i: number, a: Box3In): T {
  copyNumbers(list, 6 * i, a, 0, 6);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function box3Equals(a: Box3In, b: Box3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 6, tolerance);
}

/** Whether the components are the same by `===`. */
export function box3ExactEquals(a: Box3In, b: Box3In): boolean {
  return numbersExactEqual(a, b, 6);
}

/** Formats as `box3(0, 0, 0, 0, 0, 0)`. */
export function box3ToString(a: Box3In): string {
  return tupleToString('box3', a, 6);
}

/** The empty box, `[∞, ∞, ∞, -∞, -∞, -∞]`: the start for {@link box3Encapsulate} and {@link box3Union}. */
export function box3Empty<T extends Box3Out>(out: T): T {
  out[0] = out[1] = out[2] = Infinity;
  out[3] = out[4] = out[5] = -Infinity;
  return out;
}

/** Whether the box holds no point. One of zero width still holds some. */
export function box3IsEmpty(box: Box3In): boolean {
  return box[0] > box[3] || box[1] > box[4] || box[2] > box[5];
}

/** The box between any two opposite corners. */
export function box3FromCorners<T extends Box3Out>(out: T, a: Vec3In, b: Vec3In): T {
  for (let axis = 0; axis < 3; axis++) {
    out[axis + 3] = Math.max(a[axis], b[axis]);
    out[axis] = Math.min(a[axis], b[axis]);
  }
  return out;
}

/** The box of the given size around `center`. */
export function box3FromCenter<T extends Box3Out>(out: T, center: Vec3In, size: Vec3In): T {
  for (let axis = 0; axis < 3; axis++) {
    out[axis + 3] = center[axis] + size[axis] / 2;
    out[axis] = center[axis] - size[axis] / 2;
  }
  return out;
}

/** The point midway between the corners. */
export function box3Center<T extends Vec3Out>(out: T, box: Box3In): T {
  const x = (box[0] + box[3]) / 2,
    y = (box[1] + box[4]) / 2,
    z = (box[2] + box[5]) / 2;
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** The extent along each axis, which is 0 for an empty box. */
export function box3Size<T extends Vec3Out>(out: T, box: Box3In): T {
  let x = box[3] - box[0],
    y = box[4] - box[1],
    z = box[5] - box[2];
  if (x < 0 || y < 0 || z < 0) x = y = z = 0;
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** The volume, which is 0 for an empty box. */
export function box3Volume(box: Box3In): number {
  return box3IsEmpty(box) ? 0 : (box[3] - box[0]) * (box[4] - box[1]) * (box[5] - box[2]);
}

/** The area of the six sides, which is 0 for an empty box. */
export function box3Area(box: Box3In): number {
  const x = box[3] - box[0],
    y = box[4] - box[1],
    z = box[5] - box[2];
  return box3IsEmpty(box) ? 0 : 2 * (x * y + y * z + z * x);
}

/** Whether the point is in the box or on its surface, or no further than `tolerance` from it. */
export function box3ContainsPoint(box: Box3In, point: Vec3In, tolerance = 0): boolean {
  if (tolerance !== 0) {
    measureGap(gapSq, box, point);
    return Math.sqrt(gapSq[0]) <= tolerance && !box3IsEmpty(box);
  }
  const x = point[0],
    y = point[1],
    z = point[2];
  return x >= box[0] && x <= box[3] && y >= box[1] && y <= box[4] && z >= box[2] && z <= box[5];
}

/** Whether every point of `b` is in `a`, as is so when `b` is empty. */
export function box3ContainsBox(a: Box3In, b: Box3In): boolean {
  return (
    (a[0] <= b[0] && a[1] <= b[1] && a[2] <= b[2] && a[3] >= b[3] && a[4] >= b[4] && a[5] >= b[5]) || box3IsEmpty(b)
  );
}

/** Whether the boxes share a point. */
export function box3IntersectsBox(a: Box3In, b: Box3In): boolean {
  return overlapsOn(0, 3, a, b) && overlapsOn(1, 4, a, b) && overlapsOn(2, 5, a, b);
}

/** Takes the slots of one axis. With locals, it would be too long for Firefox to inline. */
function overlapsOn(min: number, max: number, a: Box3In, b: Box3In): boolean {
  return a[min] <= b[max] && b[min] <= a[max] && a[min] <= a[max] && b[min] <= b[max];
}

/** Whether the filled box and the filled sphere share a point. */
export function box3IntersectsSphere(box: Box3In, sphere: SphereIn): boolean {
  if (box3IsEmpty(box)) return false;
  measureGap(gapSq, box, sphere);
  return Math.sqrt(gapSq[0]) <= sphere[3];
}

/** The distance to the filled box: 0 inside it, and ∞ if it is empty. */
export function box3DistanceToPoint(box: Box3In, point: Vec3In): number {
  measureGap(gapSq, box, point);
  if (box3IsEmpty(box)) gapSq[0] = Infinity;
  return Math.sqrt(gapSq[0]);
}

/** Writes the squared distance to slot 0 of `out`, since V8 would box it on return. */
function measureGap(out: Float64Array, box: Box3In, point: NumbersIn): void {
  const x = point[0],
    y = point[1],
    z = point[2];
  const gapX = x < box[0] ? box[0] - x : x <= box[3] ? 0 : x - box[3];
  const gapY = y < box[1] ? box[1] - y : y <= box[4] ? 0 : y - box[4];
  const gapZ = z < box[2] ? box[2] - z : z <= box[5] ? 0 : z - box[5];
  out[0] = gapX * gapX + gapY * gapY + gapZ * gapZ;
}

/** The point of the filled box nearest to `point`, with `t = 0`. An empty box gives NaN at distance ∞. */
export function box3NearestPoint<T extends Nearest3Out>(out: T, box: Box3In, point: Vec3In): T {
  if (box3IsEmpty(box)) return noNearest(out);
  measureGap(gapSq, box, point);
  for (let axis = 0; axis < 3; axis++) out[axis] = Math.max(box[axis], Math.min(box[axis + 3], point[axis]));
  out[NEAREST3_T] = 0;
  out[NEAREST3_DISTANCE_SQ] = gapSq[0];
  return out;
}

/** The smallest box around `box` and `point`. */
export function box3Encapsulate<T extends Box3Out>(out: T, box: Box3In, point: Vec3In): T {
  const minX = box[0],
    minY = box[1],
    minZ = box[2],
    maxX = box[3],
    maxY = box[4],
    maxZ = box[5];
  if (minX > maxX || minY > maxY || minZ > maxZ) return box3FromCorners(out, point, point);
  const x = point[0],
    y = point[1],
    z = point[2];
  out[0] = Math.min(minX, x);
  out[1] = Math.min(minY, y);
  out[2] = Math.min(minZ, z);
  out[3] = Math.max(maxX, x);
  out[4] = Math.max(maxY, y);
  out[5] = Math.max(maxZ, z);
  return out;
}

/** The smallest box around `box` and a flat list of points. Coordinates that are NaN are passed over. */
export function box3EncapsulatePoints<T extends Box3Out>(out: T, box: Box3In, points: NumbersIn, count?: number): T {
  const end = 3 * itemCount('box3EncapsulatePoints', points, 3, count);
  box3Empty(working);
  for (let at = 0; at < end; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = points[at + axis];
      if (value < working[axis]) working[axis] = value;
      if (value > working[axis + 3]) working[axis + 3] = value;
    }
  }
  return box3Union(out, box, working);
}

/** The smallest box around `box` and `sphere`. */
export function box3EncapsulateSphere<T extends Box3Out>(out: T, box: Box3In, sphere: SphereIn): T {
  return box3Union(out, box, sphereBounds(working, sphere));
}

/** The smallest box around both. An empty box adds nothing. */
export function box3Union<T extends Box3Out>(out: T, a: Box3In, b: Box3In): T {
  if (box3IsEmpty(a)) return box3IsEmpty(b) ? box3Empty(out) : box3Copy(out, b);
  if (box3IsEmpty(b)) return box3Copy(out, a);
  const minX = Math.min(a[0], b[0]),
    minY = Math.min(a[1], b[1]),
    minZ = Math.min(a[2], b[2]),
    maxX = Math.max(a[3], b[3]),
    maxY = Math.max(a[4], b[4]),
    maxZ = Math.max(a[5], b[5]);
  out[0] = minX;
  out[1] = minY;
  out[2] = minZ;
  out[3] = maxX;
  out[4] = maxY;
  out[5] = maxZ;
  return out;
}

/** The points in both boxes, or the empty box. */
export function box3Intersection<T extends Box3Out>(out: T, a: Box3In, b: Box3In): T {
  const minX = Math.max(a[0], b[0]),
    minY = Math.max(a[1], b[1]),
    minZ = Math.max(a[2], b[2]),
    maxX = Math.min(a[3], b[3]),
    maxY = Math.min(a[4], b[4]),
    maxZ = Math.min(a[5], b[5]);
  if (minX > maxX || minY > maxY || minZ > maxZ) return box3Empty(out);
  out[0] = minX;
  out[1] = minY;
  out[2] = minZ;
  out[3] = maxX;
  out[4] = maxY;
  out[5] = maxZ;
  return out;
}

/** Moves each side outward by `amount`. An empty box, or shrinking past the middle, gives the empty box. */
export function box3Grow<T extends Box3Out>(out: T, box: Box3In, amount: number): T {
  const minX = box[0] - amount,
    minY = box[1] - amount,
    minZ = box[2] - amount,
    maxX = box[3] + amount,
    maxY = box[4] + amount,
    maxZ = box[5] + amount;
  if (amount < 0 ? minX > maxX || minY > maxY || minZ > maxZ : box3IsEmpty(box)) return box3Empty(out);
  out[0] = minX;
  out[1] = minY;
  out[2] = minZ;
  out[3] = maxX;
  out[4] = maxY;
  out[5] = maxZ;
  return out;
}

/** Moves the box by `offset`. */
export function box3Translate<T extends Box3Out>(out: T, box: Box3In, offset: Vec3In): T {
  for (let axis = 0; axis < 3; axis++) {
    out[axis + 3] = box[axis + 3] + offset[axis];
    out[axis] = box[axis] + offset[axis];
  }
  return out;
}

/** The smallest box around the box moved by an affine matrix. An empty box stays empty. */
export function box3TransformBy<T extends Box3Out>(out: T, box: Box3In, m: Mat4In): T {
  const minX = box[0],
    minY = box[1],
    minZ = box[2],
    maxX = box[3],
    maxY = box[4],
    maxZ = box[5];
  if (minX > maxX || minY > maxY || minZ > maxZ) return box3Empty(out);
  // Arvo's method, summed in the order in which a corner is transformed, so that no corner rounds to outside.
  // A factor of zero is passed over, as it would make NaN of an infinite side.
  for (let row = 0; row < 3; row++) {
    const byX = m[row],
      byY = m[row + 4],
      byZ = m[row + 8],
      shift = m[row + 12];
    let min = 0,
      max = 0;
    if (byX !== 0) {
      min += byX * (byX > 0 ? minX : maxX);
      max += byX * (byX > 0 ? maxX : minX);
    }
    if (byY !== 0) {
      min += byY * (byY > 0 ? minY : maxY);
      max += byY * (byY > 0 ? maxY : minY);
    }
    if (byZ !== 0) {
      min += byZ * (byZ > 0 ? minZ : maxZ);
      max += byZ * (byZ > 0 ? maxZ : minZ);
    }
    out[row] = min + shift;
    out[row + 3] = max + shift;
  }
  return out;
}
