import { itemCount, requireLength } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import type { Quat2, Quat2In, Quat2Out } from '../types.js';
import { quat2Conjugate, quat2Multiply, quat2Normalize } from './algebra.js';

const spare: Quat2 = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];

/** Interpolates each component, by the shorter way. The result is not normalized. */
export function quat2Lerp<T extends Quat2Out>(out: T, a: Quat2In, b: Quat2In, t: number): T {
  const ofA = 1 - t,
    ofB = (a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] < 0 ? -1 : 1) * t;
  out[0] = a[0] * ofA + b[0] * ofB;
  out[1] = a[1] * ofA + b[1] * ofB;
  out[2] = a[2] * ofA + b[2] * ofB;
  out[3] = a[3] * ofA + b[3] * ofB;
  out[4] = a[4] * ofA + b[4] * ofB;
  out[5] = a[5] * ofA + b[5] * ofB;
  out[6] = a[6] * ofA + b[6] * ofB;
  out[7] = a[7] * ofA + b[7] * ofB;
  return out;
}

/** Screw interpolation of unit dual quaternions: turns about one line and slides along it, both at a steady rate. */
export function quat2Sclerp<T extends Quat2Out>(out: T, a: Quat2In, b: Quat2In, t: number): T {
  quat2Multiply(spare, quat2Conjugate(spare, a), b);
  if (spare[3] < 0) for (let i = 0; i < 8; i++) spare[i] = -spare[i];
  // Raise the step from `a` to `b` to the power t, in a form that stays accurate as the turn vanishes.
  const x = spare[0],
    y = spare[1],
    z = spare[2],
    w = spare[3];
  const sin = Math.sqrt(x * x + y * y + z * z),
    overSin = sin === 0 ? 0 : 1 / sin;
  const angle = Math.atan2(sin, w) * t,
    newSin = Math.sin(angle),
    newCos = Math.cos(angle);
  const scale = sin === 0 ? t / w : newSin * overSin;
  const halfSlide = w * (x * spare[4] + y * spare[5] + z * spare[6]) * overSin - sin * spare[7];
  const along = halfSlide * (t * newCos - scale * w) * overSin;
  for (let i = 0; i < 3; i++) {
    spare[4 + i] = spare[4 + i] * scale + spare[i] * along;
    spare[i] *= scale;
  }
  spare[3] = newCos;
  spare[7] = -t * halfSlide * newSin;
  return quat2Multiply(out, a, spare);
}

/**
 * The normalized, weighted sum of a flat list of unit dual quaternions (Kavan's linear blending). Each is taken on the
 * side of the one with the greatest weight. With no weight at all, the result is NaN.
 */
export function quat2Blend<T extends Quat2Out>(out: T, quat2s: NumbersIn, weights: NumbersIn, count?: number): T {
  const n = itemCount('quat2Blend', quat2s, 8, count);
  requireLength('quat2Blend', 'weights', weights, n);
  let heaviest = 0;
  for (let i = 1; i < n; i++) if (weights[i] > weights[heaviest]) heaviest = i;
  for (let k = 0; k < 8; k++) spare[k] = 0;
  for (let i = 0; i < n; i++) {
    let dot = 0;
    for (let k = 0; k < 4; k++) dot += quat2s[8 * i + k] * quat2s[8 * heaviest + k];
    const weight = dot < 0 ? -weights[i] : weights[i];
    for (let k = 0; k < 8; k++) spare[k] += quat2s[8 * i + k] * weight;
  }
  return quat2Normalize(out, spare);
}
