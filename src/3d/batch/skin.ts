import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Quat2, Vec3 } from '../types.js';
import { vec3TransformByQuat2 } from '../vec3/transform.js';
import { vec3Load, vec3Store } from '../vec3/value.js';
import { checkSkin } from './check.js';

const blend: Quat2 = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
const point: Vec3 = [NaN, NaN, NaN];

/**
 * Moves each point by the {@link quat2Blend} of four of `quat2s`. `joints` and `weights` hold four numbers a point, as in
 * glTF. A point with no weight stays. `out` needs length `3 * count`, and must not be `quat2s`.
 */
export function points3Skin<T extends NumbersOut>(
  out: T,
  points: NumbersIn,
  quat2s: NumbersIn,
  joints: NumbersIn,
  weights: NumbersIn,
  count?: number,
): T {
  const n = checkSkin('points3Skin', out, points, quat2s, joints, weights, count);
  for (let i = 0; i < n; i++) {
    vec3Load(point, points, i);
    if (blendFour(blend, quat2s, joints, weights, 4 * i)) vec3TransformByQuat2(point, point, blend);
    vec3Store(out, i, point);
  }
  return out;
}

/** Writes the weighted sum, and tells whether there was any weight. */
function blendFour(out: Quat2, quat2s: NumbersIn, joints: NumbersIn, weights: NumbersIn, from: number): boolean {
  let heaviest = from;
  for (let k = from + 1; k < from + 4; k++) if (weights[k] > weights[heaviest]) heaviest = k;
  const pivot = 8 * joints[heaviest];
  let x = 0,
    y = 0,
    z = 0,
    w = 0,
    dx = 0,
    dy = 0,
    dz = 0,
    dw = 0,
    weighted = false;
  for (let k = from; k < from + 4; k++) {
    if (weights[k] === 0) continue;
    weighted = true;
    const at = 8 * joints[k];
    const qx = quat2s[at],
      qy = quat2s[at + 1],
      qz = quat2s[at + 2],
      qw = quat2s[at + 3];
    const dot = qx * quat2s[pivot] + qz * quat2s[pivot + 2] + (qy * quat2s[pivot + 1] + qw * quat2s[pivot + 3]);
    const weight = dot < 0 ? -weights[k] : weights[k];
    x += qx * weight;
    y += qy * weight;
    z += qz * weight;
    w += qw * weight;
    dx += quat2s[at + 4] * weight;
    dy += quat2s[at + 5] * weight;
    dz += quat2s[at + 6] * weight;
    dw += quat2s[at + 7] * weight;
  }
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  out[4] = dx;
  out[5] = dy;
  out[6] = dz;
  out[7] = dw;
  return weighted;
}
