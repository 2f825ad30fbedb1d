import { measureAnySize } from '../core/magnitude.js';
import { ORIGIN } from '../core/predicates.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, tupleToString } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { rescaledDistance, storeDirection } from './measure.js';
import type { Mat2dIn, Vec, VecIn, VecOut } from './types.js';

/** Makes a scratch vector, filled with NaN. */
export function vecAlloc(): Vec {
  return [NaN, NaN];
}

/** Makes a vector, by default zero. */
export function vecCreate(x = 0, y = 0): Vec {
  // Starting from fractions makes V8 store doubles even for whole numbers, so that every tuple has one shape.
  // NaN would do that too, but JavaScriptCore gives up plain doubles for good in an array that has held one.
  return vecSet([0.5, 0.5], x, y);
}

/** Sets the components. */
export function vecSet<T extends VecOut>(out: T, x: number, y: number): T {
  out[0] = x;
  out[1] = y;
  return out;
}

/** Sets both components to 0. */
export function vecZero<T extends VecOut>(out: T): T {
  return vecSet(out, 0, 0);
}

/** Copies `a`. */
export function vecCopy<T extends VecOut>(out: T, a: VecIn): T {
  out[0] = a[0];
  out[1] = a[1];
  return out;
}

/** Makes a new vector equal to `a`. */
export function vecClone(a: VecIn): Vec {
  return vecCopy(vecCreate(), a);
}

/** Reads point `i` of a flat list. */
export function vecLoad<T extends VecOut>(out: T, list: NumbersIn, i: number): T {
  const x = list[2 * i],
    y = list[2 * i + 1];
  out[0] = x;
  out[1] = y;
  return out;
}

/** Writes `a` as point `i` of a flat list, and returns the list. */
export function vecStore<T extends NumbersOut>(list: T, i: number, a: VecIn): T {
  list[2 * i] = a[0];
  list[2 * i + 1] = a[1];
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function vecEquals(a: VecIn, b: VecIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 2, tolerance);
}

/** Whether the components are the same by `===`. */
export function vecExactEquals(a: VecIn, b: VecIn): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Formats as `vec(1, 2)`. */
export function vecToString(a: VecIn): string {
  return tupleToString('vec', a, 2);
}

/** `a + b`. */
export function vecAdd<T extends VecOut>(out: T, a: VecIn, b: VecIn): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  return out;
}

/** `a - b`. */
export function vecSubtract<T extends VecOut>(out: T, a: VecIn, b: VecIn): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  return out;
}

/** `-a`. */
export function vecNegate<T extends VecOut>(out: T, a: VecIn): T {
  out[0] = -a[0];
  out[1] = -a[1];
  return out;
}

/** Multiplies component by component. */
export function vecMultiply<T extends VecOut>(out: T, a: VecIn, b: VecIn): T {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  return out;
}

/** Divides component by component. */
export function vecDivide<T extends VecOut>(out: T, a: VecIn, b: VecIn): T {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  return out;
}

/** `a * scale`. */
export function vecScale<T extends VecOut>(out: T, a: VecIn, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  return out;
}

/** `a + b * scale`. */
export function vecScaleAndAdd<T extends VecOut>(out: T, a: VecIn, b: VecIn, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  return out;
}

/** The smaller of each component. */
export function vecMin<T extends VecOut>(out: T, a: VecIn, b: VecIn): T {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  return out;
}

/** The larger of each component. */
export function vecMax<T extends VecOut>(out: T, a: VecIn, b: VecIn): T {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  return out;
}

/** Goes from `a` at `t = 0` to `b` at `t = 1`, and beyond. */
export function vecLerp<T extends VecOut>(out: T, a: VecIn, b: VecIn, t: number): T {
  const x = a[0],
    y = a[1];
  out[0] = x + t * (b[0] - x);
  out[1] = y + t * (b[1] - y);
  return out;
}

/** The point at `t` of the cubic Bézier curve from `a` to `d`, with control points `b` and `c`. */
export function vecBezier<T extends VecOut>(out: T, a: VecIn, b: VecIn, c: VecIn, d: VecIn, t: number): T {
  const u = 1 - t;
  const weightA = u * u * u,
    weightB = 3 * u * u * t,
    weightC = 3 * u * t * t,
    weightD = t * t * t;
  out[0] = a[0] * weightA + b[0] * weightB + c[0] * weightC + d[0] * weightD;
  out[1] = a[1] * weightA + b[1] * weightB + c[1] * weightC + d[1] * weightD;
  return out;
}

/** The dot product. */
export function vecDot(a: VecIn, b: VecIn): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** The cross product, which is positive when `b` points to the left of `a`. */
export function vecCross(a: VecIn, b: VecIn): number {
  return a[0] * b[1] - a[1] * b[0];
}

/** The squared length. */
export function vecLengthSq(a: VecIn): number {
  const x = a[0],
    y = a[1];
  return x * x + y * y;
}

/** The length, also where its square would overflow or underflow. */
export function vecLength(a: VecIn): number {
  const lengthSq = a[0] * a[0] + a[1] * a[1];
  // An infinite square makes NaN here, so one comparison guards both ends, and Firefox can inline the function.
  return 2 * lengthSq - lengthSq > 1e-290 ? Math.sqrt(lengthSq) : measureAnySize(a, 2)[0];
}

/** `|x| + |y|`. */
export function vecManhattanLength(a: VecIn): number {
  return Math.abs(a[0]) + Math.abs(a[1]);
}

/** The squared distance between two points. */
export function vecDistanceSq(a: VecIn, b: VecIn): number {
  return squareOfGap(a, b);
}

/** Keeps its callers short enough for Firefox to inline. V8 would check an exported function at each call. */
function squareOfGap(a: VecIn, b: VecIn): number {
  const dx = b[0] - a[0],
    dy = b[1] - a[1];
  return dx * dx + dy * dy;
}

/** The distance between two points, also where its square would overflow or underflow. */
export function vecDistance(a: VecIn, b: VecIn): number {
  const distanceSq = squareOfGap(a, b);
  return 2 * distanceSq - distanceSq > 1e-290 ? Math.sqrt(distanceSq) : rescaledDistance(a, 0, b, 0)[0];
}

/** The distance between two points along the axes. */
export function vecManhattanDistance(a: VecIn, b: VecIn): number {
  return Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]);
}

/** Scales to length 1. The zero vector gives NaN: see {@link vecNormalizeOrZero}. */
export function vecNormalize<T extends VecOut>(out: T, a: VecIn): T {
  // Firefox inlines these three short functions, and would not inline them written as one.
  return suitsReciprocal(a) ? scaleByReciprocal(out, a) : vecDirection(out, ORIGIN, a);
}

/** Along an axis the product is zero. There, only dividing is sure to give exactly 1. */
function suitsReciprocal(a: VecIn): boolean {
  const x = a[0],
    y = a[1];
  return Math.abs(x * y) > 1e-290 && x * x + y * y < 1e290;
}

function scaleByReciprocal<T extends VecOut>(out: T, a: VecIn): T {
  const x = a[0],
    y = a[1];
  const scale = 1 / Math.sqrt(x * x + y * y);
  out[0] = x * scale;
  out[1] = y * scale;
  return out;
}

/** Scales to length 1, but leaves the zero vector zero. */
export function vecNormalizeOrZero<T extends VecOut>(out: T, a: VecIn): T {
  return a[0] === 0 && a[1] === 0 ? vecZero(out) : vecNormalize(out, a);
}

/** The unit vector from one point toward another. Equal points give NaN. */
export function vecDirection<T extends VecOut>(out: T, from: VecIn, to: VecIn): T {
  storeDirection(out, 0, from, 0, to, 0);
  return out;
}

/** Scales to the given length. The zero vector stays zero. */
export function vecSetLength<T extends VecOut>(out: T, a: VecIn, length: number): T {
  vecNormalizeOrZero(out, a);
  out[0] *= length;
  out[1] *= length;
  return out;
}

/** Scales so that the length is from `min` to `max`. The zero vector stays zero. */
export function vecClampLength<T extends VecOut>(out: T, a: VecIn, min: number, max: number): T {
  const x = a[0],
    y = a[1];
  const lengthSq = x * x + y * y;
  const length = lengthSq > 1e-290 && lengthSq < 1e290 ? Math.sqrt(lengthSq) : measureAnySize(a, 2)[0];
  const wanted = Math.min(Math.max(length, min), max);
  const scale = wanted === length || length === 0 ? 1 : wanted / length;
  out[0] = x * scale;
  out[1] = y * scale;
  return out;
}

/** Turns a quarter turn, from +x toward +y. */
export function vecPerp<T extends VecOut>(out: T, a: VecIn): T {
  const x = a[0],
    y = a[1];
  out[0] = 0 - y;
  out[1] = x;
  return out;
}

/** The unit vector at `angle` from +x. */
export function vecFromAngle<T extends VecOut>(out: T, angle: number): T {
  out[0] = Math.cos(angle);
  out[1] = Math.sin(angle);
  return out;
}

/** Rotates about the origin. */
export function vecRotate<T extends VecOut>(out: T, a: VecIn, angle: number): T {
  const x = a[0],
    y = a[1];
  const cos = Math.cos(angle),
    sin = Math.sin(angle);
  out[0] = x * cos - y * sin;
  out[1] = x * sin + y * cos;
  return out;
}

/** Rotates about `pivot`. */
export function vecRotateAbout<T extends VecOut>(out: T, a: VecIn, pivot: VecIn, angle: number): T {
  const pivotX = pivot[0],
    pivotY = pivot[1];
  const x = a[0] - pivotX,
    y = a[1] - pivotY;
  const cos = Math.cos(angle),
    sin = Math.sin(angle);
  out[0] = pivotX + (x * cos - y * sin);
  out[1] = pivotY + (x * sin + y * cos);
  return out;
}

/** The turn from `a` to `b`, above -π and up to π. A zero vector gives 0. */
export function vecSignedAngle(a: VecIn, b: VecIn): number {
  const ax = a[0],
    ay = a[1],
    bx = b[0],
    by = b[1];
  // Adding 0 clears a negative zero, which would flip the result.
  return Math.atan2(ax * by - ay * bx + 0, ax * bx + ay * by + 0);
}

/** The angle between two directions, from 0 to π. See also {@link vecSignedAngle}. */
export function vecAngle(a: VecIn, b: VecIn): number {
  return Math.abs(vecSignedAngle(a, b));
}

/** The part of `a` along `onto`, which may have any length. A zero `onto` gives zero. */
export function vecProjectOnto<T extends VecOut>(out: T, a: VecIn, onto: VecIn): T {
  const x = onto[0],
    y = onto[1];
  const lengthSq = x * x + y * y;
  const scale = lengthSq === 0 ? 0 : (a[0] * x + a[1] * y) / lengthSq;
  out[0] = x * scale;
  out[1] = y * scale;
  return out;
}

/** Bounces `a` off a surface whose `normal` may have any length. A zero normal changes nothing. */
export function vecReflect<T extends VecOut>(out: T, a: VecIn, normal: VecIn): T {
  const x = a[0],
    y = a[1],
    nx = normal[0],
    ny = normal[1];
  const lengthSq = nx * nx + ny * ny;
  const scale = lengthSq === 0 ? 0 : (2 * (x * nx + y * ny)) / lengthSq;
  out[0] = x - nx * scale;
  out[1] = y - ny * scale;
  return out;
}

/** Transforms `a` as a point. For a direction, see {@link vecTransformDirection}. */
export function vecTransformBy<T extends VecOut>(out: T, a: VecIn, m: Mat2dIn): T {
  const x = a[0],
    y = a[1];
  out[0] = m[0] * x + m[2] * y + m[4];
  out[1] = m[1] * x + m[3] * y + m[5];
  return out;
}

/** Transforms `a` without the translation, and without normalising it. */
export function vecTransformDirection<T extends VecOut>(out: T, a: VecIn, m: Mat2dIn): T {
  const x = a[0],
    y = a[1];
  out[0] = m[0] * x + m[2] * y;
  out[1] = m[1] * x + m[3] * y;
  return out;
}
