import type { NumbersIn } from '../../core/types.js';
import type { QuatOut } from '../types.js';

/**
 * The unit quaternion of three axes that start `stride` numbers apart. Shepperd's method: it starts from a large
 * component, so it is accurate for every rotation, and gives a unit result for any finite axes.
 */
export function quatFromBasis<T extends QuatOut>(out: T, basis: NumbersIn, stride: number): T {
  const m00 = basis[0],
    m01 = basis[1],
    m02 = basis[2];
  const m10 = basis[stride],
    m11 = basis[stride + 1],
    m12 = basis[stride + 2];
  const m20 = basis[2 * stride],
    m21 = basis[2 * stride + 1],
    m22 = basis[2 * stride + 2];
  let x = m12 - m21,
    y = m20 - m02,
    z = m01 - m10,
    w = m00 + m11 + m22;
  if (w > 0) {
    w += 1;
  } else if (m00 >= m11 && m00 >= m22) {
    w = x;
    x = 1 + m00 - m11 - m22;
    y = m01 + m10;
    z = m20 + m02;
  } else if (m11 >= m22) {
    w = y;
    x = m01 + m10;
    y = 1 - m00 + m11 - m22;
    z = m12 + m21;
  } else {
    w = z;
    x = m20 + m02;
    y = m12 + m21;
    z = 1 - m00 - m11 + m22;
  }
  const scale = 1 / Math.sqrt(x * x + y * y + (z * z + w * w));
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = w * scale;
  return out;
}
