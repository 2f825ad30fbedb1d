import { itemCount, requireLength } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat2dIn } from '../types.js';

/** Transforms each point. `out` needs length `2 * count`. */
export function pointsTransformBy<T extends NumbersOut>(out: T, points: NumbersIn, m: Mat2dIn, count?: number): T {
  const end = 2 * itemCount('pointsTransformBy', points, 2, count);
  requireLength('pointsTransformBy', 'out', out, end);
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  for (let i = 0; i < end; i += 2) {
    const x = points[i],
      y = points[i + 1];
    out[i] = a * x + c * y + tx;
    out[i + 1] = b * x + d * y + ty;
  }
  return out;
}
