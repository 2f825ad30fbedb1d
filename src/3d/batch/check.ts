import { itemCount, requireDistinct, requireIndices, requireLength } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';

// The checks that a batch shares with its SIMD twin. Each gives the number of items.

export function checkMap(
  caller: string,
  out: NumbersIn,
  list: NumbersIn,
  stride: number,
  count: number | undefined,
): number {
  const n = itemCount(caller, list, stride, count);
  requireLength(caller, 'out', out, stride * n);
  return n;
}

export function checkCompose(
  caller: string,
  out: NumbersIn,
  translations: NumbersIn,
  rotations: NumbersIn,
  scales: NumbersIn,
  count: number | undefined,
): number {
  requireDistinct(caller, out, 'translations', translations);
  requireDistinct(caller, out, 'rotations', rotations);
  requireDistinct(caller, out, 'scales', scales);
  const n = itemCount(caller, translations, 3, count);
  requireLength(caller, 'rotations', rotations, 4 * n);
  requireLength(caller, 'scales', scales, 3 * n);
  requireLength(caller, 'out', out, 16 * n);
  return n;
}

export function checkHierarchy(
  caller: string,
  out: NumbersIn,
  locals: NumbersIn,
  parents: NumbersIn,
  count: number | undefined,
): number {
  const n = checkMap(caller, out, locals, 16, count);
  requireLength(caller, 'parents', parents, n);
  for (let i = 0; i < n; i++) {
    const parent = parents[i];
    if (parent >= i || (parent | 0) !== parent)
      throw new RangeError(`${caller}: node ${i} has parent ${parent}, but needs an earlier node or -1`);
  }
  return n;
}

export function checkSkin(
  caller: string,
  out: NumbersIn,
  points: NumbersIn,
  quat2s: NumbersIn,
  joints: NumbersIn,
  weights: NumbersIn,
  count: number | undefined,
): number {
  requireDistinct(caller, out, 'quat2s', quat2s);
  const n = checkMap(caller, out, points, 3, count);
  requireLength(caller, 'joints', joints, 4 * n);
  requireLength(caller, 'weights', weights, 4 * n);
  requireIndices(caller, 'joints', joints, 4 * n, Math.floor(quat2s.length / 8));
  return n;
}
