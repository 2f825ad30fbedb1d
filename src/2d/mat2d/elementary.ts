import type { Mat2dIn, Mat2dOut, VecIn } from '../types.js';

/** A move by `offset`. */
export function mat2dFromTranslation<T extends Mat2dOut>(out: T, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[0] = 1;
  out[1] = 0;
  out[2] = 0;
  out[3] = 1;
  out[4] = x;
  out[5] = y;
  return out;
}

/** A turn about the origin, from +x toward +y. */
export function mat2dFromRotation<T extends Mat2dOut>(out: T, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  out[0] = cos;
  out[1] = sin;
  out[2] = 0 - sin;
  out[3] = cos;
  out[4] = 0;
  out[5] = 0;
  return out;
}

/** A scaling about the origin, by one factor for each axis. */
export function mat2dFromScaling<T extends Mat2dOut>(out: T, scale: VecIn): T {
  const x = scale[0],
    y = scale[1];
  out[0] = x;
  out[1] = 0;
  out[2] = 0;
  out[3] = y;
  out[4] = 0;
  out[5] = 0;
  return out;
}

/** A turn that leaves `pivot` in place. */
export function mat2dFromRotationAbout<T extends Mat2dOut>(out: T, angle: number, pivot: VecIn): T {
  const x = pivot[0],
    y = pivot[1];
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  out[0] = cos;
  out[1] = sin;
  out[2] = 0 - sin;
  out[3] = cos;
  out[4] = x * (1 - cos) + y * sin;
  out[5] = y * (1 - cos) - x * sin;
  return out;
}

/** A scaling that leaves `pivot` in place. */
export function mat2dFromScalingAbout<T extends Mat2dOut>(out: T, scale: VecIn, pivot: VecIn): T {
  const x = scale[0],
    y = scale[1];
  const pivotX = pivot[0],
    pivotY = pivot[1];
  out[0] = x;
  out[1] = 0;
  out[2] = 0;
  out[3] = y;
  out[4] = pivotX * (1 - x);
  out[5] = pivotY * (1 - y);
  return out;
}

/** Translates first, then applies `m`, as Canvas does. For the other order see {@link mat2dPreTranslate}. */
export function mat2dTranslate<T extends Mat2dOut>(out: T, m: Mat2dIn, offset: VecIn): T {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3];
  const x = offset[0],
    y = offset[1];
  out[0] = a;
  out[1] = b;
  out[2] = c;
  out[3] = d;
  out[4] = a * x + c * y + m[4];
  out[5] = b * x + d * y + m[5];
  return out;
}

/** Rotates first, then applies `m`, as Canvas does. For the other order see {@link mat2dPreRotate}. */
export function mat2dRotate<T extends Mat2dOut>(out: T, m: Mat2dIn, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3];
  out[0] = a * cos + c * sin;
  out[1] = b * cos + d * sin;
  out[2] = c * cos - a * sin;
  out[3] = d * cos - b * sin;
  out[4] = m[4];
  out[5] = m[5];
  return out;
}

/** Scales first, then applies `m`, as Canvas does. For the other order see {@link mat2dPreScale}. */
export function mat2dScale<T extends Mat2dOut>(out: T, m: Mat2dIn, scale: VecIn): T {
  const x = scale[0],
    y = scale[1];
  out[0] = m[0] * x;
  out[1] = m[1] * x;
  out[2] = m[2] * y;
  out[3] = m[3] * y;
  out[4] = m[4];
  out[5] = m[5];
  return out;
}

/** Applies `m`, then translates. */
export function mat2dPreTranslate<T extends Mat2dOut>(out: T, m: Mat2dIn, offset: VecIn): T {
  const x = offset[0],
    y = offset[1];
  out[0] = m[0];
  out[1] = m[1];
  out[2] = m[2];
  out[3] = m[3];
  out[4] = m[4] + x;
  out[5] = m[5] + y;
  return out;
}

/** Applies `m`, then rotates about the origin. */
export function mat2dPreRotate<T extends Mat2dOut>(out: T, m: Mat2dIn, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  out[0] = cos * a - sin * b;
  out[1] = sin * a + cos * b;
  out[2] = cos * c - sin * d;
  out[3] = sin * c + cos * d;
  out[4] = cos * tx - sin * ty;
  out[5] = sin * tx + cos * ty;
  return out;
}

/** Applies `m`, then scales about the origin. */
export function mat2dPreScale<T extends Mat2dOut>(out: T, m: Mat2dIn, scale: VecIn): T {
  const x = scale[0],
    y = scale[1];
  out[0] = m[0] * x;
  out[1] = m[1] * y;
  out[2] = m[2] * x;
  out[3] = m[3] * y;
  out[4] = m[4] * x;
  out[5] = m[5] * y;
  return out;
}
