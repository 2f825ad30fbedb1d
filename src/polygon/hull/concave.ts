import concaveman from 'concaveman';
import { numberOf, optionsOf, requireLength } from '../../core/check.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { badOption, countFinitePoints } from '../check.js';
import { polygonSegmentCount } from '../outline.js';
import { pointsConvexHull } from './convex.js';
import { mendOutline, type Point } from './mend.js';

/** How closely {@link pointsConcaveHull} follows the points. */
export interface ConcaveHullOptions {
  /** 1, the default, gives a detailed outline, and `Infinity` the convex hull. */
  concavity?: number;
  /** Sides shorter than this are not bent further inward. The default is 0. */
  lengthThreshold?: number;
}

/**
 * Writes a simple, counter-clockwise outline through some of the points that holds them all, and returns its number
 * of vertices. The first is not repeated, so `out` needs at most the length of `points`. Points on one line give what
 * `pointsConvexHull` gives. Throws for a point that is not finite. Uses concaveman, and allocates.
 */
export function pointsConcaveHull(
  out: NumbersOut,
  points: NumbersIn,
  count?: number | Readonly<ConcaveHullOptions>,
  options?: Readonly<ConcaveHullOptions>,
): number {
  const used = countFinitePoints('pointsConcaveHull', points, numberOf(count));
  const { concavity = 1, lengthThreshold = 0 } = optionsOf(count, options) ?? {};
  if (!(concavity > 0)) throw badOption('pointsConcaveHull', 'concavity', 'above 0', concavity);
  if (!(lengthThreshold >= 0)) throw badOption('pointsConcaveHull', 'lengthThreshold', '0 or more', lengthThreshold);

  let outline: Float64Array = new Float64Array(2 * used);
  let size = pointsConvexHull(outline, points, used);
  if (size > 2 && concavity < Infinity) {
    const distinct = distinctPoints(points, used);
    const mended = mendOutline(concaveman(distinct, concavity, lengthThreshold).flat(), distinct);
    if (mended !== null) {
      outline = mended.coords;
      size = polygonSegmentCount(mended);
    }
  }
  requireLength('pointsConcaveHull', 'out', out, 2 * size);
  copyNumbers(out, 0, outline, 0, 2 * size);
  return size;
}

/** Repeats would come back as sides of no length. */
function distinctPoints(points: NumbersIn, count: number): Point[] {
  return Array.from({ length: count }, (_, i): Point => [points[2 * i], points[2 * i + 1]])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .filter(([x, y], i, sorted) => i === 0 || x !== sorted[i - 1][0] || y !== sorted[i - 1][1]);
}
