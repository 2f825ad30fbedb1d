import { itemCount, requireLength } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { BoxOut, Mat2dIn } from '../types.js';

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

/** The smallest box around the points, or the empty box. NaN coordinates are passed over. */
export function pointsBounds<T extends BoxOut>(out: T, points: NumbersIn, count?: number): T {
  const end = 2 * itemCount('pointsBounds', points, 2, count);
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let i = 0; i < end; i += 2) {
    const x = points[i],
      y = points[i + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  // Adding 0 clears a negative zero, so that the order of the points never shows.
  out[0] = minX + 0;
  out[1] = minY + 0;
  out[2] = maxX + 0;
  out[3] = maxY + 0;
  return out;
}

/** `a + b * scale` for each pair of points, such as positions and velocities. `out` and `b` need length `2 * count`. */
export function pointsScaleAndAdd<T extends NumbersOut>(
  out: T,
  a: NumbersIn,
  b: NumbersIn,
  scale: number,
  count?: number,
): T {
  const end = 2 * itemCount('pointsScaleAndAdd', a, 2, count);
  requireLength('pointsScaleAndAdd', 'b', b, end);
  requireLength('pointsScaleAndAdd', 'out', out, end);
  for (let i = 0; i < end; i += 2) {
    out[i] = a[i] + b[i] * scale;
    out[i + 1] = a[i + 1] + b[i + 1] * scale;
  }
  return out;
}
