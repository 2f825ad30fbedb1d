import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, tupleToString } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import type { Mat2dIn, Vec, VecIn, VecOut } from './types.js';

/** Makes a scratch vector, filled with NaN. */
export function vecAlloc(): Vec {
  return [NaN, NaN];
}

/** Makes a vector, by default zero. */
export function vecCreate(x = 0, y = 0): Vec {
  // Starting from NaN makes V8 store doubles even for whole numbers, so that every tuple has one shape.
  return vecSet(vecAlloc(), x, y);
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
  return vecCopy(vecAlloc(), a);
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

/** Transforms `a` as a point. For a direction, see {@link vecTransformDirection}. */
export function vecTransformBy<T extends VecOut>(out: T, a: VecIn, m: Mat2dIn): T {
  const x = a[0],
    y = a[1];
  const newX = m[0] * x + m[2] * y + m[4],
    newY = m[1] * x + m[3] * y + m[5];
  out[0] = newX;
  out[1] = newY;
  return out;
}
