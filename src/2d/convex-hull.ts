import { orient } from '../core/predicates.js';
import { scratchInt32, type Scratch } from '../core/scratch.js';
import { sortPoints } from '../core/sort-points.js';
import { samePoint } from './measure.js';

const orderSlot: Scratch<Int32Array> = { value: undefined };

/**
 * Writes the offsets in `coords` of the corners of the convex hull, counter-clockwise from the least x and then y,
 * and returns their number. `hull` needs length `2 * used`.
 */
export function findConvexHull(hull: Int32Array, coords: Float64Array, used: number): number {
  const order = scratchInt32(orderSlot, used);
  for (let i = 0; i < used; i++) order[i] = i;
  sortPoints(order, coords, used);

  // Andrew's monotone chain: the lower side on the way out, and the upper on the way back.
  let size = 0;
  for (let step = 0, fixed = 1; step < 2 * used - 1; step++) {
    if (step === used) fixed = size;
    const at = 2 * order[step < used ? step : 2 * used - 2 - step];
    if (size > 0 && samePoint(coords, hull[size - 1], at)) continue;
    while (size > fixed && orient(coords, hull[size - 2], coords, hull[size - 1], coords, at) <= 0) size--;
    hull[size++] = at;
  }
  return size > 1 ? size - 1 : size;
}
