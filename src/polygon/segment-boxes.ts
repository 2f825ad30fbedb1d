import type { NumbersIn } from '../core/types.js';

/** Writes the box around each of the first `count` segments of a path. */
export function storeSegmentBoxes(boxes: Float64Array, path: NumbersIn, count: number): void {
  for (let segment = 0; segment < count; segment++) {
    for (let axis = 0; axis < 2; axis++) {
      const start = path[2 * segment + axis],
        end = path[2 * segment + 2 + axis];
      boxes[4 * segment + axis] = Math.min(start, end);
      boxes[4 * segment + 2 + axis] = Math.max(start, end);
    }
  }
}
