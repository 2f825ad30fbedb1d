import { itemCount, requireLength } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxIsEmpty } from '../box.js';
import type { BoxIn, Mat2dIn } from '../types.js';
import { transformBoxes } from './transform-boxes.js';

/** `boxTransformBy` for each box of a flat list. `out` needs length `4 * count`. */
export function boxesTransformBy<T extends NumbersOut>(out: T, boxes: NumbersIn, m: Mat2dIn, count?: number): T {
  const end = 4 * itemCount('boxesTransformBy', boxes, 4, count);
  requireLength('boxesTransformBy', 'out', out, end);
  transformBoxes(out, boxes, m, end);
  return out;
}

/** Lists, in order, the boxes that share a point with `view`. Returns the total, which may be more than fit. */
export function boxesCull(outIds: NumbersOut, boxes: NumbersIn, view: BoxIn, count?: number): number {
  const n = itemCount('boxesCull', boxes, 4, count);
  if (boxIsEmpty(view)) return 0;
  const left = view[0],
    bottom = view[1],
    right = view[2],
    top = view[3],
    room = outIds.length;
  let found = 0;
  for (let i = 0; i < n; i++) {
    const minX = boxes[4 * i],
      minY = boxes[4 * i + 1],
      maxX = boxes[4 * i + 2],
      maxY = boxes[4 * i + 3];
    // One branch for the four sides is mispredicted far less than four.
    if (+(minX <= right) & +(maxX >= left) & +(minY <= top) & +(maxY >= bottom) && minX <= maxX && minY <= maxY) {
      if (found < room) outIds[found] = i;
      found++;
    }
  }
  return found;
}
