import { requireLength } from '../../core/check.js';
import { orient } from '../../core/predicates.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { samePoint } from '../../2d/measure.js';
import { countFinitePoints } from '../check.js';
import { sortPoints } from '../sort-points.js';

const coordSlot: Scratch<Float64Array> = { value: undefined };
const orderSlot: Scratch<Int32Array> = { value: undefined };
const hullSlot: Scratch<Int32Array> = { value: undefined };

/**
 * Writes the corners of the convex hull, counter-clockwise from the least x and then y, and returns their number.
 * The first is not repeated, so `out` needs at most the length of `points`. Exact: no corner is in line with its
 * neighbours, points on one line give its two ends, and equal points give one. Throws for a point that is not finite.
 */
export function pointsConvexHull(out: NumbersOut, points: NumbersIn, count?: number): number {
  const used = countFinitePoints('pointsConvexHull', points, count);
  const coords = scratchFloat64(coordSlot, 2 * used),
    order = scratchInt32(orderSlot, used),
    hull = scratchInt32(hullSlot, 2 * used);
  for (let i = 0; i < 2 * used; i++) coords[i] = points[i];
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
  if (size > 1) size--;

  requireLength('pointsConvexHull', 'out', out, 2 * size);
  for (let i = 0; i < size; i++) {
    out[2 * i] = coords[hull[i]];
    out[2 * i + 1] = coords[hull[i] + 1];
  }
  return size;
}
