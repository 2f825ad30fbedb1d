import type { Mat2dIn, Mat2dOut, Mat2dParts, Mat2dPartsIn, Mat2dPartsOut } from '../types.js';

/** Makes scratch parts of a matrix, filled with NaN. */
export function mat2dPartsAlloc(): Mat2dParts {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Builds the matrix that scales and shears, then rotates, then translates. */
export function mat2dCompose<T extends Mat2dOut>(out: T, parts: Mat2dPartsIn): T {
  const tx = parts[0],
    ty = parts[1],
    angle = parts[2],
    scaleX = parts[3],
    scaleY = parts[4],
    shear = parts[5];
  const cos = Math.cos(angle),
    sin = Math.sin(angle);
  out[0] = cos * scaleX;
  out[1] = sin * scaleX;
  out[2] = cos * shear - sin * scaleY;
  out[3] = sin * shear + cos * scaleY;
  out[4] = tx;
  out[5] = ty;
  return out;
}

/**
 * Splits any matrix, singular ones too, so that {@link mat2dCompose} gives it back.
 * `scaleX` is never negative: mirroring shows as a negative `scaleY`.
 */
export function mat2dDecompose<T extends Mat2dPartsOut>(out: T, m: Mat2dIn): T {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  const scaleX = Math.sqrt(a * a + b * b);
  // With no x axis, the y axis gives the angle.
  const flat = scaleX === 0;
  out[0] = tx;
  out[1] = ty;
  out[2] = flat ? Math.atan2(0 - c, d + 0) : Math.atan2(b + 0, a);
  out[3] = scaleX;
  out[4] = flat ? Math.sqrt(c * c + d * d) : (a * d - b * c) / scaleX;
  out[5] = flat ? 0 : (a * c + b * d) / scaleX;
  return out;
}
