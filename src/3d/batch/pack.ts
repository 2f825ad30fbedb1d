import type { NumbersIn } from '../../core/types.js';
import { checkMap } from './check.js';

/** Rounds the first `count` numbers of any flat list to single precision, for upload to a GPU. */
export function numbersToFloat32<T extends Float32Array>(out: T, numbers: NumbersIn, count?: number): T {
  const n = checkMap('numbersToFloat32', out, numbers, 1, count);
  for (let i = 0; i < n; i++) out[i] = numbers[i];
  return out;
}
