// Each function writes the hits that fit in `outHits`, four numbers each and sorted by `t0`, and returns the total.
// Boxes and circles count as their outlines. A hit at a shared vertex, or at the seam of a closed path, appears once.
import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import type { NumbersIn, NumbersOut, ToleranceOptions } from '../../core/types.js';
import { boxToPolyline } from '../box.js';
import type { BoxIn, CircleIn, LineIn, RayIn, SegmentIn } from '../types.js';
import { gatherCircleCircle, gatherPathCircle, gatherStraightCircle } from './circle-hits.js';
import { beginHits, writeHits } from './hit-list.js';
import { gatherStraightPath, outlineCount } from './straight-path.js';
import { LINE, RAY, SEGMENT } from './straight.js';

const outline = /* @__PURE__ */ new Float64Array(10);

/**
 * The hits of a segment and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function segmentIntersectCircle(
  outHits: NumbersOut,
  segment: SegmentIn,
  circle: CircleIn,
  tolerance = 0,
): number {
  return writeHits(outHits, gatherStraightCircle(beginHits(tolerance), SEGMENT, segment, circle), false);
}

/** The hits of a segment and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function segmentIntersectBox(outHits: NumbersOut, segment: SegmentIn, box: BoxIn): number {
  const hits = gatherStraightPath(
    beginHits(),
    SEGMENT,
    segment,
    boxToPolyline(outline, box),
    0,
    outlineCount(box),
    false,
  );
  return writeHits(outHits, hits, false);
}

/** The hits of a segment and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function segmentIntersectPolyline(
  outHits: NumbersOut,
  segment: SegmentIn,
  polyline: NumbersIn,
  count?: number,
): number {
  const n = itemCount('segmentIntersectPolyline', polyline, 2, count);
  const hits = gatherStraightPath(beginHits(), SEGMENT, segment, polyline, 0, n, false);
  return writeHits(outHits, hits, false);
}

/**
 * The hits of a ray and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function rayIntersectCircle(outHits: NumbersOut, ray: RayIn, circle: CircleIn, tolerance = 0): number {
  return writeHits(outHits, gatherStraightCircle(beginHits(tolerance), RAY, ray, circle), false);
}

/** The hits of a ray and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function rayIntersectBox(outHits: NumbersOut, ray: RayIn, box: BoxIn): number {
  const hits = gatherStraightPath(beginHits(), RAY, ray, boxToPolyline(outline, box), 0, outlineCount(box), false);
  return writeHits(outHits, hits, false);
}

/** The hits of a ray and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function rayIntersectPolyline(outHits: NumbersOut, ray: RayIn, polyline: NumbersIn, count?: number): number {
  const n = itemCount('rayIntersectPolyline', polyline, 2, count);
  const hits = gatherStraightPath(beginHits(), RAY, ray, polyline, 0, n, false);
  return writeHits(outHits, hits, false);
}

/**
 * The hits of a line and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function lineIntersectCircle(outHits: NumbersOut, line: LineIn, circle: CircleIn, tolerance = 0): number {
  return writeHits(outHits, gatherStraightCircle(beginHits(tolerance), LINE, line, circle), false);
}

/** The hits of a line and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function lineIntersectBox(outHits: NumbersOut, line: LineIn, box: BoxIn): number {
  const hits = gatherStraightPath(beginHits(), LINE, line, boxToPolyline(outline, box), 0, outlineCount(box), false);
  return writeHits(outHits, hits, false);
}

/** The hits of a line and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function lineIntersectPolyline(outHits: NumbersOut, line: LineIn, polyline: NumbersIn, count?: number): number {
  const n = itemCount('lineIntersectPolyline', polyline, 2, count);
  const hits = gatherStraightPath(beginHits(), LINE, line, polyline, 0, n, false);
  return writeHits(outHits, hits, false);
}

/**
 * The hits of a circle's rim and a segment, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectSegment(
  outHits: NumbersOut,
  circle: CircleIn,
  segment: SegmentIn,
  tolerance = 0,
): number {
  return writeHits(outHits, gatherStraightCircle(beginHits(tolerance), SEGMENT, segment, circle), true);
}

/**
 * The hits of a circle's rim and a ray, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectRay(outHits: NumbersOut, circle: CircleIn, ray: RayIn, tolerance = 0): number {
  return writeHits(outHits, gatherStraightCircle(beginHits(tolerance), RAY, ray, circle), true);
}

/**
 * The hits of a circle's rim and a line, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectLine(outHits: NumbersOut, circle: CircleIn, line: LineIn, tolerance = 0): number {
  return writeHits(outHits, gatherStraightCircle(beginHits(tolerance), LINE, line, circle), true);
}

/**
 * The hits of two rims, sorted by `t0`. Returns the total. Equal circles meet at angle 0.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectCircle(outHits: NumbersOut, a: CircleIn, b: CircleIn, tolerance = 0): number {
  return writeHits(outHits, gatherCircleCircle(beginHits(tolerance), a, b), false);
}

/**
 * The hits of a circle's rim and a box's outline, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectBox(outHits: NumbersOut, circle: CircleIn, box: BoxIn, tolerance = 0): number {
  return writeHits(
    outHits,
    gatherPathCircle(beginHits(tolerance), boxToPolyline(outline, box), outlineCount(box), circle),
    true,
  );
}

/**
 * The hits of a circle's rim and a polyline, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectPolyline(
  outHits: NumbersOut,
  circle: CircleIn,
  polyline: NumbersIn,
  count?: number | Readonly<ToleranceOptions>,
  tolerance?: number | Readonly<ToleranceOptions>,
): number {
  const n = itemCount('circleIntersectPolyline', polyline, 2, numberOf(count));
  const hits = beginHits();
  const options = optionsOf(count, tolerance);
  hits.tolerance = options ? (options.tolerance ?? 0) : +(numberOf(tolerance) ?? 0);
  return writeHits(outHits, gatherPathCircle(hits, polyline, n, circle), true);
}

/** The hits of a box's outline and a segment, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectSegment(outHits: NumbersOut, box: BoxIn, segment: SegmentIn): number {
  const hits = gatherStraightPath(
    beginHits(),
    SEGMENT,
    segment,
    boxToPolyline(outline, box),
    0,
    outlineCount(box),
    true,
  );
  return writeHits(outHits, hits, false);
}

/** The hits of a box's outline and a ray, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectRay(outHits: NumbersOut, box: BoxIn, ray: RayIn): number {
  const hits = gatherStraightPath(beginHits(), RAY, ray, boxToPolyline(outline, box), 0, outlineCount(box), true);
  return writeHits(outHits, hits, false);
}

/** The hits of a box's outline and a line, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectLine(outHits: NumbersOut, box: BoxIn, line: LineIn): number {
  const hits = gatherStraightPath(beginHits(), LINE, line, boxToPolyline(outline, box), 0, outlineCount(box), true);
  return writeHits(outHits, hits, false);
}

/**
 * The hits of a box's outline and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function boxIntersectCircle(outHits: NumbersOut, box: BoxIn, circle: CircleIn, tolerance = 0): number {
  return writeHits(
    outHits,
    gatherPathCircle(beginHits(tolerance), boxToPolyline(outline, box), outlineCount(box), circle),
    false,
  );
}

/** The hits of a polyline and a segment, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectSegment(
  outHits: NumbersOut,
  polyline: NumbersIn,
  segment: SegmentIn,
  count?: number,
): number {
  const n = itemCount('polylineIntersectSegment', polyline, 2, count);
  const hits = gatherStraightPath(beginHits(), SEGMENT, segment, polyline, 0, n, true);
  return writeHits(outHits, hits, false);
}

/** The hits of a polyline and a ray, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectRay(outHits: NumbersOut, polyline: NumbersIn, ray: RayIn, count?: number): number {
  const n = itemCount('polylineIntersectRay', polyline, 2, count);
  const hits = gatherStraightPath(beginHits(), RAY, ray, polyline, 0, n, true);
  return writeHits(outHits, hits, false);
}

/** The hits of a polyline and a line, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectLine(outHits: NumbersOut, polyline: NumbersIn, line: LineIn, count?: number): number {
  const n = itemCount('polylineIntersectLine', polyline, 2, count);
  const hits = gatherStraightPath(beginHits(), LINE, line, polyline, 0, n, true);
  return writeHits(outHits, hits, false);
}

/**
 * The hits of a polyline and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function polylineIntersectCircle(
  outHits: NumbersOut,
  polyline: NumbersIn,
  circle: CircleIn,
  count?: number | Readonly<ToleranceOptions>,
  tolerance?: number | Readonly<ToleranceOptions>,
): number {
  const n = itemCount('polylineIntersectCircle', polyline, 2, numberOf(count));
  const hits = beginHits();
  const options = optionsOf(count, tolerance);
  hits.tolerance = options ? (options.tolerance ?? 0) : +(numberOf(tolerance) ?? 0);
  return writeHits(outHits, gatherPathCircle(hits, polyline, n, circle), false);
}
