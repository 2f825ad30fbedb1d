import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { copyNumbers, equal4, tupleToString, writeNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Quat2, Quat2In, Quat2Out, QuatIn, QuatOut } from '../types.js';

/** Makes a scratch dual quaternion, filled with NaN. */
export function quat2Alloc(): Quat2 {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a dual quaternion, by default the identity. */
export function quat2Create(x = 0, y = 0, z = 0, w = 1, dualX = 0, dualY = 0, dualZ = 0, dualW = 0): Quat2 {
  return quat2Set([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x, y, z, w, dualX, dualY, dualZ, dualW);
}

/** Sets the components. */
export function quat2Set<T extends Quat2Out>(
  out: T,
  x: number,
  y: number,
  z: number,
  w: number,
  dualX: number,
  dualY: number,
  dualZ: number,
  dualW: number,
): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  out[4] = dualX;
  out[5] = dualY;
  out[6] = dualZ;
  out[7] = dualW;
  return out;
}

/** Sets the identity. */
export function quat2Identity<T extends Quat2Out>(out: T): T {
  out[0] = out[1] = out[2] = 0;
  out[3] = 1;
  out[4] = out[5] = out[6] = out[7] = 0;
  return out;
}

/** Copies `a`. */
export function quat2Copy<T extends Quat2Out>(out: T, a: Quat2In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  out[6] = a[6];
  out[7] = a[7];
  return out;
}

/** Makes a new dual quaternion equal to `a`. */
export function quat2Clone(a: Quat2In): Quat2 {
  return quat2Copy(quat2Create(), a);
}

/** Reads dual quaternion `i` of a flat list. */
export function quat2Load<T extends Quat2Out>(out: T, list: NumbersIn, i: number): T {
  writeNumbers(out, 0, list, 8 * i, 8);
  return out;
}

/** Writes `a` as dual quaternion `i` of a flat list, and returns the list. */
export function quat2Store<T extends NumbersOut>(list: T, i: number, a: Quat2In): T {
  copyNumbers(list, 8 * i, a, 0, 8);
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. So `q` is not equal to `-q`. */
export function quat2Equals(a: Quat2In, b: Quat2In, tolerance = DEFAULT_TOLERANCE): boolean {
  return equal4(a, b, 0, tolerance) && equal4(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function quat2ExactEquals(a: Quat2In, b: Quat2In): boolean {
  return (
    a[0] === b[0] &&
    a[1] === b[1] &&
    a[2] === b[2] &&
    a[3] === b[3] &&
    a[4] === b[4] &&
    a[5] === b[5] &&
    a[6] === b[6] &&
    a[7] === b[7]
  );
}

/** Formats as `quat2(1, 2, 3, …)`. */
export function quat2ToString(a: Quat2In): string {
  return tupleToString('quat2', a, 8);
}

/** The real part, which is the rotation. */
export function quat2GetReal<T extends QuatOut>(out: T, a: Quat2In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  return out;
}

/** The dual part. For the translation, see {@link quat2GetTranslation}. */
export function quat2GetDual<T extends QuatOut>(out: T, a: Quat2In): T {
  out[0] = a[4];
  out[1] = a[5];
  out[2] = a[6];
  out[3] = a[7];
  return out;
}

/** Sets the real part, and keeps the dual part. */
export function quat2SetReal<T extends Quat2Out>(out: T, q: QuatIn): T {
  out[0] = q[0];
  out[1] = q[1];
  out[2] = q[2];
  out[3] = q[3];
  return out;
}

/** Sets the dual part, and keeps the real part. */
export function quat2SetDual<T extends Quat2Out>(out: T, q: QuatIn): T {
  out[4] = q[0];
  out[5] = q[1];
  out[6] = q[2];
  out[7] = q[3];
  return out;
}
