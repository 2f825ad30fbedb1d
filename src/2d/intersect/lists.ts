// Each function writes the hits that fit in `outHits`, four numbers each and sorted by `t0`, and returns the total.
// Boxes and circles count as their outlines. A hit at a shared vertex, or at the seam of a closed path, appears once.
import { itemCount } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { BoxIn, CircleIn, LineIn, RayIn, SegmentIn } from '../types.js';
import { gatherCircleCircle, gatherPathCircle, gatherStraightCircle, tangentTolerance } from './circle-hits.js';
import { writeHits } from './hit-list.js';
import { boxOutline, gatherStraightPath, outlineCount } from './straight-path.js';
import { LINE, RAY, SEGMENT } from './straight.js';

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
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherStraightCircle(SEGMENT, segment, circle), false);
}

/** The hits of a segment and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function segmentIntersectBox(outHits: NumbersOut, segment: SegmentIn, box: BoxIn): number {
  const found = gatherStraightPath(0, SEGMENT, segment, boxOutline(box, false), 0, outlineCount(box), false);
  return writeHits(outHits, found, false);
}

/** The hits of a segment and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function segmentIntersectPolyline(
  outHits: NumbersOut,
  segment: SegmentIn,
  polyline: NumbersIn,
  count?: number,
): number {
  const found = gatherStraightPath(
    0,
    SEGMENT,
    segment,
    polyline,
    0,
    itemCount('segmentIntersectPolyline', polyline, 2, count),
    false,
  );
  return writeHits(outHits, found, false);
}

/**
 * The hits of a ray and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function rayIntersectCircle(outHits: NumbersOut, ray: RayIn, circle: CircleIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherStraightCircle(RAY, ray, circle), false);
}

/** The hits of a ray and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function rayIntersectBox(outHits: NumbersOut, ray: RayIn, box: BoxIn): number {
  const found = gatherStraightPath(0, RAY, ray, boxOutline(box, false), 0, outlineCount(box), false);
  return writeHits(outHits, found, false);
}

/** The hits of a ray and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function rayIntersectPolyline(outHits: NumbersOut, ray: RayIn, polyline: NumbersIn, count?: number): number {
  const found = gatherStraightPath(
    0,
    RAY,
    ray,
    polyline,
    0,
    itemCount('rayIntersectPolyline', polyline, 2, count),
    false,
  );
  return writeHits(outHits, found, false);
}

/**
 * The hits of a line and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function lineIntersectCircle(outHits: NumbersOut, line: LineIn, circle: CircleIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherStraightCircle(LINE, line, circle), false);
}

/** The hits of a line and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function lineIntersectBox(outHits: NumbersOut, line: LineIn, box: BoxIn): number {
  const found = gatherStraightPath(0, LINE, line, boxOutline(box, false), 0, outlineCount(box), false);
  return writeHits(outHits, found, false);
}

/** The hits of a line and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function lineIntersectPolyline(outHits: NumbersOut, line: LineIn, polyline: NumbersIn, count?: number): number {
  const found = gatherStraightPath(
    0,
    LINE,
    line,
    polyline,
    0,
    itemCount('lineIntersectPolyline', polyline, 2, count),
    false,
  );
  return writeHits(outHits, found, false);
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
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherStraightCircle(SEGMENT, segment, circle), true);
}

/**
 * The hits of a circle's rim and a ray, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectRay(outHits: NumbersOut, circle: CircleIn, ray: RayIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherStraightCircle(RAY, ray, circle), true);
}

/**
 * The hits of a circle's rim and a line, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectLine(outHits: NumbersOut, circle: CircleIn, line: LineIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherStraightCircle(LINE, line, circle), true);
}

/**
 * The hits of two rims, sorted by `t0`. Returns the total. Equal circles meet at angle 0.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectCircle(outHits: NumbersOut, a: CircleIn, b: CircleIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherCircleCircle(a, b), false);
}

/**
 * The hits of a circle's rim and a box's outline, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectBox(outHits: NumbersOut, circle: CircleIn, box: BoxIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherPathCircle(boxOutline(box, false), outlineCount(box), circle), true);
}

/**
 * The hits of a circle's rim and a polyline, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function circleIntersectPolyline(
  outHits: NumbersOut,
  circle: CircleIn,
  polyline: NumbersIn,
  count?: number,
  tolerance = 0,
): number {
  tangentTolerance[0] = tolerance;
  return writeHits(
    outHits,
    gatherPathCircle(polyline, itemCount('circleIntersectPolyline', polyline, 2, count), circle),
    true,
  );
}

/** The hits of a box's outline and a segment, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectSegment(outHits: NumbersOut, box: BoxIn, segment: SegmentIn): number {
  const found = gatherStraightPath(0, SEGMENT, segment, boxOutline(box, false), 0, outlineCount(box), true);
  return writeHits(outHits, found, false);
}

/** The hits of a box's outline and a ray, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectRay(outHits: NumbersOut, box: BoxIn, ray: RayIn): number {
  const found = gatherStraightPath(0, RAY, ray, boxOutline(box, false), 0, outlineCount(box), true);
  return writeHits(outHits, found, false);
}

/** The hits of a box's outline and a line, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectLine(outHits: NumbersOut, box: BoxIn, line: LineIn): number {
  const found = gatherStraightPath(0, LINE, line, boxOutline(box, false), 0, outlineCount(box), true);
  return writeHits(outHits, found, false);
}

/**
 * The hits of a box's outline and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function boxIntersectCircle(outHits: NumbersOut, box: BoxIn, circle: CircleIn, tolerance = 0): number {
  tangentTolerance[0] = tolerance;
  return writeHits(outHits, gatherPathCircle(boxOutline(box, false), outlineCount(box), circle), false);
}

/** The hits of a polyline and a segment, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectSegment(
  outHits: NumbersOut,
  polyline: NumbersIn,
  segment: SegmentIn,
  count?: number,
): number {
  const found = gatherStraightPath(
    0,
    SEGMENT,
    segment,
    polyline,
    0,
    itemCount('polylineIntersectSegment', polyline, 2, count),
    true,
  );
  return writeHits(outHits, found, false);
}

/** The hits of a polyline and a ray, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectRay(outHits: NumbersOut, polyline: NumbersIn, ray: RayIn, count?: number): number {
  const found = gatherStraightPath(
    0,
    RAY,
    ray,
    polyline,
    0,
    itemCount('polylineIntersectRay', polyline, 2, count),
    true,
  );
  return writeHits(outHits, found, false);
}

/** The hits of a polyline and a line, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectLine(outHits: NumbersOut, polyline: NumbersIn, line: LineIn, count?: number): number {
  const found = gatherStraightPath(
    0,
    LINE,
    line,
    polyline,
    0,
    itemCount('polylineIntersectLine', polyline, 2, count),
    true,
  );
  return writeHits(outHits, found, false);
}

/**
 * The hits of a polyline and a circle's rim, sorted by `t0`. Returns the total, which may be more than fit.
 * Passing within the distance `tolerance` of a tangent is one touch.
 */
export function polylineIntersectCircle(
  outHits: NumbersOut,
  polyline: NumbersIn,
  circle: CircleIn,
  count?: number,
  tolerance = 0,
): number {
  tangentTolerance[0] = tolerance;
  return writeHits(
    outHits,
    gatherPathCircle(polyline, itemCount('polylineIntersectCircle', polyline, 2, count), circle),
    false,
  );
}
