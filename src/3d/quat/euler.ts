import type { QuatIn, QuatOut, Vec3Out } from '../types.js';

/**
 * The order of three turns, each about the axes as the turns before left them: `'xyz'` is the matrix `Rx · Ry · Rz`.
 * gl-matrix and three name orders in the same way.
 */
export type EulerOrder = 'xyz' | 'xzy' | 'yxz' | 'yzx' | 'zxy' | 'zyx';

/** 0, 1 or 2 for the letter x, y or z, in either case. */
function axisAt(order: EulerOrder, place: number): number {
  return (order.charCodeAt(place) | 32) - 120;
}

/** 1 if the axes of `order` run in the cycle x, y, z, and otherwise -1. */
function parityOf(order: EulerOrder): number {
  const step = axisAt(order, 1) - axisAt(order, 0);
  return step === 1 || step === -2 ? 1 : -1;
}

/** The rotation by the angles `x`, `y` and `z` about those axes. `order` defaults to `'zyx'`. */
export function quatFromEuler<T extends QuatOut>(
  out: T,
  x: number,
  y: number,
  z: number,
  order: EulerOrder = 'zyx',
): T {
  const sinX = Math.sin(x / 2),
    cosX = Math.cos(x / 2),
    sinY = Math.sin(y / 2),
    cosY = Math.cos(y / 2),
    sinZ = Math.sin(z / 2),
    cosZ = Math.cos(z / 2);
  const parity = parityOf(order),
    middle = axisAt(order, 1);
  // The orders differ only in the signs of the second terms.
  out[0] = sinX * cosY * cosZ + (middle === 0 ? -parity : parity) * cosX * sinY * sinZ;
  out[1] = cosX * sinY * cosZ + (middle === 1 ? -parity : parity) * sinX * cosY * sinZ;
  out[2] = cosX * cosY * sinZ + (middle === 2 ? -parity : parity) * sinX * sinY * cosZ;
  out[3] = cosX * cosY * cosZ - parity * sinX * sinY * sinZ;
  return out;
}

/**
 * The angles about x, y and z that give the rotation `q`. `order` defaults to `'zyx'`. Its middle angle lies within
 * ±π/2 and the others within ±π. In gimbal lock the last is 0.
 */
export function quatToEuler<T extends Vec3Out>(out: T, q: QuatIn, order: EulerOrder = 'zyx'): T {
  const first = axisAt(order, 0),
    middle = axisAt(order, 1),
    last = axisAt(order, 2),
    parity = parityOf(order);
  const qFirst = q[first],
    qMiddle = q[middle],
    qLast = parity * q[last],
    w = q[3];
  // After Bernardes and Viollet: these pairs point along half the sum and half the difference of the outer angles.
  let sumCos = w + qMiddle,
    sumSin = qFirst + qLast,
    gapCos = w - qMiddle,
    gapSin = qFirst - qLast;
  const sumSq = sumCos * sumCos + sumSin * sumSin,
    gapSq = gapCos * gapCos + gapSin * gapSin;
  if (gapSq < 1e-30 * sumSq) {
    gapCos = sumCos;
    gapSin = sumSin;
  } else if (sumSq < 1e-30 * gapSq) {
    sumCos = gapCos;
    sumSin = gapSin;
  }
  out[first] = Math.atan2(sumSin * gapCos + sumCos * gapSin, sumCos * gapCos - sumSin * gapSin) + 0;
  out[middle] = Math.atan((2 * (w * qMiddle + qFirst * qLast)) / Math.sqrt(sumSq * gapSq)) + 0;
  out[last] = parity * Math.atan2(sumSin * gapCos - sumCos * gapSin, sumCos * gapCos + sumSin * gapSin) + 0;
  return out;
}
