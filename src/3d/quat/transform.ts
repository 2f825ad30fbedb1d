import type { QuatIn, QuatOut } from '../types.js';

/** A rotation about x, then `a`. */
export function quatRotateX<T extends QuatOut>(out: T, a: QuatIn, angle: number): T {
  const sin = Math.sin(angle / 2),
    cos = Math.cos(angle / 2);
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = x * cos + w * sin;
  out[1] = y * cos + z * sin;
  out[2] = z * cos - y * sin;
  out[3] = w * cos - x * sin;
  return out;
}

/** A rotation about y, then `a`. */
export function quatRotateY<T extends QuatOut>(out: T, a: QuatIn, angle: number): T {
  const sin = Math.sin(angle / 2),
    cos = Math.cos(angle / 2);
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = x * cos - z * sin;
  out[1] = y * cos + w * sin;
  out[2] = z * cos + x * sin;
  out[3] = w * cos - y * sin;
  return out;
}

/** A rotation about z, then `a`. */
export function quatRotateZ<T extends QuatOut>(out: T, a: QuatIn, angle: number): T {
  const sin = Math.sin(angle / 2),
    cos = Math.cos(angle / 2);
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = x * cos + y * sin;
  out[1] = y * cos - x * sin;
  out[2] = z * cos + w * sin;
  out[3] = w * cos - z * sin;
  return out;
}
