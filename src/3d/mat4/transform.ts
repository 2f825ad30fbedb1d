import type { Mat4In, Mat4Out, Vec3In } from '../types.js';
import { unitAxis } from '../vec3/unit-axis.js';

/** A translation, then `a`. */
export function mat4Translate<T extends Mat4Out>(out: T, a: Mat4In, offset: Vec3In): T {
  const x = offset[0],
    y = offset[1],
    z = offset[2];
  out[12] = (out[0] = a[0]) * x + (out[4] = a[4]) * y + (out[8] = a[8]) * z + a[12];
  out[13] = (out[1] = a[1]) * x + (out[5] = a[5]) * y + (out[9] = a[9]) * z + a[13];
  out[14] = (out[2] = a[2]) * x + (out[6] = a[6]) * y + (out[10] = a[10]) * z + a[14];
  out[15] = (out[3] = a[3]) * x + (out[7] = a[7]) * y + (out[11] = a[11]) * z + a[15];
  return out;
}

/** A scaling along the axes, then `a`. */
export function mat4Scale<T extends Mat4Out>(out: T, a: Mat4In, scale: Vec3In): T {
  const x = scale[0],
    y = scale[1],
    z = scale[2];
  out[0] = a[0] * x;
  out[1] = a[1] * x;
  out[2] = a[2] * x;
  out[3] = a[3] * x;
  out[4] = a[4] * y;
  out[5] = a[5] * y;
  out[6] = a[6] * y;
  out[7] = a[7] * y;
  out[8] = a[8] * z;
  out[9] = a[9] * z;
  out[10] = a[10] * z;
  out[11] = a[11] * z;
  out[12] = a[12];
  out[13] = a[13];
  out[14] = a[14];
  out[15] = a[15];
  return out;
}

/** A rotation about `axis`, which may have any length, then `a`. A zero axis gives NaN. */
export function mat4Rotate<T extends Mat4Out>(out: T, a: Mat4In, angle: number, axis: Vec3In): T {
  const unit = unitAxis(axis);
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const nx = unit[0],
    ny = unit[1],
    nz = unit[2];
  // Each row of the product is that row of `a`, turned backward by Rodrigues' formula.
  for (let row = 0; row < 4; row++) {
    const x = a[row],
      y = a[row + 4],
      z = a[row + 8];
    const along = (nx * x + ny * y + nz * z) * (1 - cos);
    out[row] = x * cos + (y * nz - z * ny) * sin + nx * along;
    out[row + 4] = y * cos + (z * nx - x * nz) * sin + ny * along;
    out[row + 8] = z * cos + (x * ny - y * nx) * sin + nz * along;
    out[row + 12] = a[row + 12];
  }
  return out;
}

/** A rotation about x, then `a`. */
export function mat4RotateX<T extends Mat4Out>(out: T, a: Mat4In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const a10 = a[4],
    a11 = a[5],
    a12 = a[6],
    a13 = a[7],
    a20 = a[8],
    a21 = a[9],
    a22 = a[10],
    a23 = a[11];
  out[4] = a10 * cos + a20 * sin;
  out[5] = a11 * cos + a21 * sin;
  out[6] = a12 * cos + a22 * sin;
  out[7] = a13 * cos + a23 * sin;
  out[8] = a20 * cos - a10 * sin;
  out[9] = a21 * cos - a11 * sin;
  out[10] = a22 * cos - a12 * sin;
  out[11] = a23 * cos - a13 * sin;
  if (out !== a) {
    out[0] = a[0];
    out[1] = a[1];
    out[2] = a[2];
    out[3] = a[3];
    out[12] = a[12];
    out[13] = a[13];
    out[14] = a[14];
    out[15] = a[15];
  }
  return out;
}

/** A rotation about y, then `a`. */
export function mat4RotateY<T extends Mat4Out>(out: T, a: Mat4In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2],
    a03 = a[3],
    a20 = a[8],
    a21 = a[9],
    a22 = a[10],
    a23 = a[11];
  out[0] = a00 * cos - a20 * sin;
  out[1] = a01 * cos - a21 * sin;
  out[2] = a02 * cos - a22 * sin;
  out[3] = a03 * cos - a23 * sin;
  out[8] = a20 * cos + a00 * sin;
  out[9] = a21 * cos + a01 * sin;
  out[10] = a22 * cos + a02 * sin;
  out[11] = a23 * cos + a03 * sin;
  if (out !== a) {
    out[4] = a[4];
    out[5] = a[5];
    out[6] = a[6];
    out[7] = a[7];
    out[12] = a[12];
    out[13] = a[13];
    out[14] = a[14];
    out[15] = a[15];
  }
  return out;
}

/** A rotation about z, then `a`. */
export function mat4RotateZ<T extends Mat4Out>(out: T, a: Mat4In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const a00 = a[0],
    a01 = a[1],
    a02 = a[2],
    a03 = a[3],
    a10 = a[4],
    a11 = a[5],
    a12 = a[6],
    a13 = a[7];
  out[0] = a00 * cos + a10 * sin;
  out[1] = a01 * cos + a11 * sin;
  out[2] = a02 * cos + a12 * sin;
  out[3] = a03 * cos + a13 * sin;
  out[4] = a10 * cos - a00 * sin;
  out[5] = a11 * cos - a01 * sin;
  out[6] = a12 * cos - a02 * sin;
  out[7] = a13 * cos - a03 * sin;
  if (out !== a) {
    out[8] = a[8];
    out[9] = a[9];
    out[10] = a[10];
    out[11] = a[11];
    out[12] = a[12];
    out[13] = a[13];
    out[14] = a[14];
    out[15] = a[15];
  }
  return out;
}
