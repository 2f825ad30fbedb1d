import { requireLength } from '../../core/check.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { findConvexHull } from '../../2d/convex-hull.js';
import { countFinitePoints } from '../check.js';

const coordSlot: Scratch<Float64Array> = { value: undefined };
const hullSlot: Scratch<Int32Array> = { value: undefined };

/**
 * Writes the corners of the convex hull, counter-clockwise from the least x and then y, and returns their number.
 * The first is not repeated, so `out` needs at most the length of `points`. Exact: no corner is in line with its
 * neighbours, points on one line give its two ends, and equal points give one. Throws for a point that is not finite.
 */
export function pointsConvexHull(out: NumbersOut, points: NumbersIn, count?: number): number {
  const used = countFinitePoints('pointsConvexHull', points, count);
  const coords = scratchFloat64(coordSlot, 2 * used),
    hull = scratchInt32(hullSlot, 2 * used);
  for (let i = 0; i < 2 * used; i++) coords[i] = points[i];
  const size = findConvexHull(hull, coords, used);
  requireLength('pointsConvexHull', 'out', out, 2 * size);
  for (let i = 0; i < size; i++) {
    out[2 * i] = coords[hull[i]];
    out[2 * i + 1] = coords[hull[i] + 1];
  }
  return size;
}
