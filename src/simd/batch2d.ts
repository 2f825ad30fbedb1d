import { pointsTransformBy } from '../2d/batch/points.js';
import type { Mat2dIn } from '../2d/types.js';
import { itemCount, requireLength } from '../core/check.js';
import { copyNumbers } from '../core/tuple.js';
import { addressOf } from './address.js';
import type { Arena } from './arena.js';

/** `pointsTransformBy` on arrays of the arena. */
export function simdPointsTransformBy<T extends Float64Array>(
  arena: Arena,
  out: T,
  points: Float64Array,
  m: Mat2dIn,
  count?: number,
): T {
  const caller = 'simdPointsTransformBy';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const pointsAt = addressOf(caller, arena, 'points', points, Float64Array);
  const n = itemCount(caller, points, 2, count);
  requireLength(caller, 'out', out, 2 * n);
  if (arena.kernels === null) return pointsTransformBy(out, points, m, n);
  copyNumbers(arena.operands, 0, m, 0, 6);
  arena.kernels.pointsTransformBy(outAt, pointsAt, n);
  return out;
}
