import type { NumbersIn } from '../../core/types.js';

/** Writes the offsets of the boxes that are neither empty nor NaN, and returns their number. */
export function listBoxes(out: Int32Array, boxes: NumbersIn, count: number): number {
  let size = 0;
  for (let at = 0, end = 4 * count; at < end; at = (at + 4) | 0) {
    if (boxes[at] <= boxes[at | 2] && boxes[at | 1] <= boxes[at | 3]) out[size++] = at;
  }
  return size;
}
