import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat2dIn } from '../types.js';

/** Transforms the boxes in the first `end` numbers, unchecked. Each term picks the corner that makes it least or most. */
export function transformBoxes(out: NumbersOut, boxes: NumbersIn, m: Mat2dIn, end: number): void {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  for (let i = 0; i < end; i += 4) {
    const minX = boxes[i],
      minY = boxes[i + 1],
      maxX = boxes[i + 2],
      maxY = boxes[i + 3];
    if (minX > maxX || minY > maxY) {
      out[i] = out[i + 1] = Infinity;
      out[i + 2] = out[i + 3] = -Infinity;
      continue;
    }
    // A zero factor picks no corner, since zero times an infinite side would be NaN.
    out[i] = a * (a > 0 ? minX : a < 0 ? maxX : 0) + c * (c > 0 ? minY : c < 0 ? maxY : 0) + tx;
    out[i + 1] = b * (b > 0 ? minX : b < 0 ? maxX : 0) + d * (d > 0 ? minY : d < 0 ? maxY : 0) + ty;
    out[i + 2] = a * (a > 0 ? maxX : a < 0 ? minX : 0) + c * (c > 0 ? maxY : c < 0 ? minY : 0) + tx;
    out[i + 3] = b * (b > 0 ? maxX : b < 0 ? minX : 0) + d * (d > 0 ? maxY : d < 0 ? minY : 0) + ty;
  }
}
