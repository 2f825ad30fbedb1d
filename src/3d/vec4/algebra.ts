import type { Vec4In, Vec4Out } from '../types.js';

/** `a + b`. */
export function vec4Add<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  out[3] = a[3] + b[3];
  return out;
}

/** `a - b`. */
export function vec4Subtract<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  out[3] = a[3] - b[3];
  return out;
}

/** `a · b`, component by component. */
export function vec4Multiply<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  out[2] = a[2] * b[2];
  out[3] = a[3] * b[3];
  return out;
}

/** `a / b`, component by component. */
export function vec4Divide<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  out[2] = a[2] / b[2];
  out[3] = a[3] / b[3];
  return out;
}

/** `a · scale`. */
export function vec4Scale<T extends Vec4Out>(out: T, a: Vec4In, scale: number): T {
  out[0] = a[0] * scale;
  out[1] = a[1] * scale;
  out[2] = a[2] * scale;
  out[3] = a[3] * scale;
  return out;
}

/** `a + b · scale`. */
export function vec4ScaleAndAdd<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In, scale: number): T {
  out[0] = a[0] + b[0] * scale;
  out[1] = a[1] + b[1] * scale;
  out[2] = a[2] + b[2] * scale;
  out[3] = a[3] + b[3] * scale;
  return out;
}

/** `-a`. */
export function vec4Negate<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  out[3] = -a[3];
  return out;
}

/** One over each component. */
export function vec4Reciprocal<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = 1 / a[0];
  out[1] = 1 / a[1];
  out[2] = 1 / a[2];
  out[3] = 1 / a[3];
  return out;
}

/** The smaller of each pair of components. */
export function vec4Min<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  out[2] = Math.min(a[2], b[2]);
  out[3] = Math.min(a[3], b[3]);
  return out;
}

/** The larger of each pair of components. */
export function vec4Max<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In): T {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  out[2] = Math.max(a[2], b[2]);
  out[3] = Math.max(a[3], b[3]);
  return out;
}

/** Rounds each component down. */
export function vec4Floor<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = Math.floor(a[0]);
  out[1] = Math.floor(a[1]);
  out[2] = Math.floor(a[2]);
  out[3] = Math.floor(a[3]);
  return out;
}

/** Rounds each component up. */
export function vec4Ceil<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = Math.ceil(a[0]);
  out[1] = Math.ceil(a[1]);
  out[2] = Math.ceil(a[2]);
  out[3] = Math.ceil(a[3]);
  return out;
}

/** Rounds each component as `Math.round` does: halves go up. */
export function vec4Round<T extends Vec4Out>(out: T, a: Vec4In): T {
  out[0] = Math.round(a[0]);
  out[1] = Math.round(a[1]);
  out[2] = Math.round(a[2]);
  out[3] = Math.round(a[3]);
  return out;
}

/** The dot product. */
export function vec4Dot(a: Vec4In, b: Vec4In): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The vector at right angles to all three, whose length is the volume that they span. x, y and z give -w. */
export function vec4Cross<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In, c: Vec4In): T {
  const ax = a[0],
    ay = a[1],
    az = a[2],
    aw = a[3];
  const bx = b[0],
    by = b[1],
    bz = b[2],
    bw = b[3];
  const cx = c[0],
    cy = c[1],
    cz = c[2],
    cw = c[3];
  const xy = bx * cy - by * cx,
    xz = bx * cz - bz * cx,
    xw = bx * cw - bw * cx;
  const yz = by * cz - bz * cy,
    yw = by * cw - bw * cy,
    zw = bz * cw - bw * cz;
  out[0] = ay * zw - az * yw + aw * yz;
  out[1] = az * xw - ax * zw - aw * xz;
  out[2] = ax * yw - ay * xw + aw * xy;
  out[3] = ay * xz - ax * yz - az * xy;
  return out;
}

/** The point a fraction `t` of the way from `a` to `b`. `t` is not clamped. */
export function vec4Lerp<T extends Vec4Out>(out: T, a: Vec4In, b: Vec4In, t: number): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = x + (b[0] - x) * t;
  out[1] = y + (b[1] - y) * t;
  out[2] = z + (b[2] - z) * t;
  out[3] = w + (b[3] - w) * t;
  return out;
}
