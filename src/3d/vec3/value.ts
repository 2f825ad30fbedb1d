import { DEFAULT_TOLERANCE } from '../../core/scalar.js';
import { tupleToString } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Vec3, Vec3In, Vec3Out } from '../types.js';

// Not frozen, since that would slow every function that sees them.

/** `[0, 0, 0]`. Shared, so never write to it. */
export const VEC3_ORIGIN: Readonly<Vec3> = /* @__PURE__ */ vec3Create(0, 0, 0);
/** `[1, 0, 0]`. Shared, so never write to it. */
export const VEC3_X_AXIS: Readonly<Vec3> = /* @__PURE__ */ vec3Create(1, 0, 0);
/** `[0, 1, 0]`. Shared, so never write to it. */
export const VEC3_Y_AXIS: Readonly<Vec3> = /* @__PURE__ */ vec3Create(0, 1, 0);
/** `[0, 0, 1]`. Shared, so never write to it. */
export const VEC3_Z_AXIS: Readonly<Vec3> = /* @__PURE__ */ vec3Create(0, 0, 1);

/** Makes a scratch vector, filled with NaN. */
export function vec3Alloc(): Vec3 {
  return [NaN, NaN, NaN];
}

/** Makes a vector, by default zero. */
export function vec3Create(x = 0, y = 0, z = 0): Vec3 {
  return vec3Set([0.5, 0.5, 0.5], x, y, z);
}

/** Sets the components. */
export function vec3Set<T extends Vec3Out>(out: T, x: number, y: number, z: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** Sets every component to 0. */
export function vec3Zero<T extends Vec3Out>(out: T): T {
  out[0] = out[1] = out[2] = 0;
  return out;
}

/** Copies `a`. */
export function vec3Copy<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  return out;
}

/** Makes a new vector equal to `a`. */
export function vec3Clone(a: Vec3In): Vec3 {
  return vec3Copy(vec3Create(), a);
}

/** Reads vector `i` of a flat list. */
export function vec3Load<T extends Vec3Out>(out: T, list: NumbersIn, i: number): T {
  out[0] = list[3 * i];
  out[1] = list[3 * i + 1];
  out[2] = list[3 * i + 2];
  return out;
}

/** Writes `a` as vector `i` of a flat list, and returns the list. */
export function vec3Store<T extends NumbersOut>(list: T, i: number, a: Vec3In): T {
  list[3 * i] = a[0];
  list[3 * i + 1] = a[1];
  list[3 * i + 2] = a[2];
  return list;
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function vec3Equals(a: Vec3In, b: Vec3In, tolerance = DEFAULT_TOLERANCE): boolean {
  return (
    (Math.abs(a[0] - b[0]) <= tolerance || a[0] === b[0]) &&
    (Math.abs(a[1] - b[1]) <= tolerance || a[1] === b[1]) &&
    (Math.abs(a[2] - b[2]) <= tolerance || a[2] === b[2])
  );
}

/** Whether the components are the same by `===`. */
export function vec3ExactEquals(a: Vec3In, b: Vec3In): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}

/** Formats as `vec3(1, 2, 3)`. */
export function vec3ToString(a: Vec3In): string {
  return tupleToString('vec3', a, 3);
}

/** Sets every component to `value`. */
export function vec3Fill<T extends Vec3Out>(out: T, value: number): T {
  out[0] = out[1] = out[2] = value;
  return out;
}
