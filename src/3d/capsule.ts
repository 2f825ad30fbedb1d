import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, numbersExactEqual, tupleToString } from '../core/tuple.js';
import type { Box3Out, Capsule, CapsuleIn, CapsuleOut, Vec3In } from './types.js';

/** Makes a scratch capsule, filled with NaN. */
export function capsuleAlloc(): Capsule {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Makes a capsule, by default all zero. */
export function capsuleCreate(x0 = 0, y0 = 0, z0 = 0, x1 = 0, y1 = 0, z1 = 0, radius = 0): Capsule {
  return capsuleSet([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], x0, y0, z0, x1, y1, z1, radius);
}

/** Sets the components. */
export function capsuleSet<T extends CapsuleOut>(
  out: T,
  x0: number,
  y0: number,
  z0: number,
  x1: number,
  y1: number,
  z1: number,
  radius: number,
): T {
  out[0] = x0;
  out[1] = y0;
  out[2] = z0;
  out[3] = x1;
  out[4] = y1;
  out[5] = z1;
  out[6] = radius;
  return out;
}

/** Copies `a`. */
export function capsuleCopy<T extends CapsuleOut>(out: T, a: CapsuleIn): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  out[3] = a[3];
  out[4] = a[4];
  out[5] = a[5];
  out[6] = a[6];
  return out;
}

/** Makes a new capsule equal to `a`. */
export function capsuleClone(a: CapsuleIn): Capsule {
  return capsuleCopy(capsuleCreate(), a);
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function capsuleEquals(a: CapsuleIn, b: CapsuleIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 7, tolerance);
}

/** Whether the components are the same by `===`. */
export function capsuleExactEquals(a: CapsuleIn, b: CapsuleIn): boolean {
  return numbersExactEqual(a, b, 7);
}

/** Formats as `capsule(0, 0, 0, 0, 0, 0, 0)`. */
export function capsuleToString(a: CapsuleIn): string {
  return tupleToString('capsule', a, 7);
}

/** Moves the capsule by `offset`. */
export function capsuleTranslate<T extends CapsuleOut>(out: T, capsule: CapsuleIn, offset: Vec3In): T {
  out[6] = capsule[6];
  for (let i = 5; i >= 0; i--) out[i] = capsule[i] + offset[i % 3];
  return out;
}

/** The smallest box around the capsule. */
export function capsuleBounds<T extends Box3Out>(out: T, capsule: CapsuleIn): T {
  for (let axis = 0; axis < 3; axis++) {
    const start = capsule[axis],
      end = capsule[axis + 3];
    out[axis] = Math.min(start, end) - capsule[6];
    out[axis + 3] = Math.max(start, end) + capsule[6];
  }
  return out;
}
