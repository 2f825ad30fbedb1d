import type { Vec3In, Vec3Out } from '../types.js';

/** `a + b`. */
export function vec3Add<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  return out;
}

/** `a - b`. */
export function vec3Subtract<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  return out;
}

/** `a · b`, component by component. */
export function vec3Multiply<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  out[2] = a[2] * b[2];
  return out;
}

/** `a / b`, component by component. */
export function vec3Divide<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  out[2] = a[2] / b[2];
  return out;
}

/** Adds `scalar` to each component. */
export function vec3AddScalar<T extends Vec3Out>(out: T, a: Vec3In, scalar: number): T {
  out[0] = a[0] + scalar;
  out[1] = a[1] + scalar;
  out[2] = a[2] + scalar;
  return out;
}

/** `a · scale`. */
export function vec3Scale<T extends Vec3Out>(out: T, a: Vec3In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  return out;
}

/** `a / divisor`. */
export function vec3DivideScalar<T extends Vec3Out>(out: T, a: Vec3In, divisor: number): T {
  out[0] = a[0] / divisor;
  out[1] = a[1] / divisor;
  out[2] = a[2] / divisor;
  return out;
}

/** `a + b · scale`. */
export function vec3ScaleAndAdd<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  return out;
}

/** `-a`. */
export function vec3Negate<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  return out;
}

/** One over each component. */
export function vec3Reciprocal<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = 1 / a[0];
  out[1] = 1 / a[1];
  out[2] = 1 / a[2];
  return out;
}

/** The smaller of each pair of components. */
export function vec3Min<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  out[2] = Math.min(a[2], b[2]);
  return out;
}

/** The larger of each pair of components. */
export function vec3Max<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  out[2] = Math.max(a[2], b[2]);
  return out;
}

/** Limits each component to the range between those of `min` and `max`. */
export function vec3Clamp<T extends Vec3Out>(out: T, a: Vec3In, min: Vec3In, max: Vec3In): T {
  out[0] = Math.min(Math.max(a[0], min[0]), max[0]);
  out[1] = Math.min(Math.max(a[1], min[1]), max[1]);
  out[2] = Math.min(Math.max(a[2], min[2]), max[2]);
  return out;
}

/** Limits each component to the range from `min` to `max`. */
export function vec3ClampScalar<T extends Vec3Out>(out: T, a: Vec3In, min: number, max: number): T {
  out[0] = Math.min(Math.max(a[0], min), max);
  out[1] = Math.min(Math.max(a[1], min), max);
  out[2] = Math.min(Math.max(a[2], min), max);
  return out;
}

/** Rounds each component down. */
export function vec3Floor<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.floor(a[0]);
  out[1] = Math.floor(a[1]);
  out[2] = Math.floor(a[2]);
  return out;
}

/** Rounds each component up. */
export function vec3Ceil<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.ceil(a[0]);
  out[1] = Math.ceil(a[1]);
  out[2] = Math.ceil(a[2]);
  return out;
}

/** Rounds each component as `Math.round` does: halves go up. */
export function vec3Round<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.round(a[0]);
  out[1] = Math.round(a[1]);
  out[2] = Math.round(a[2]);
  return out;
}

/** Rounds each component toward zero. */
export function vec3Trunc<T extends Vec3Out>(out: T, a: Vec3In): T {
  out[0] = Math.trunc(a[0]);
  out[1] = Math.trunc(a[1]);
  out[2] = Math.trunc(a[2]);
  return out;
}

/** The dot product. */
export function vec3Dot(a: Vec3In, b: Vec3In): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The cross product, by the right-hand rule. */
export function vec3Cross<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  out[0] = ay * bz - az * by;
  out[1] = az * bx - ax * bz;
  out[2] = ax * by - ay * bx;
  return out;
}
