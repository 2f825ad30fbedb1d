import { boxIsEmpty } from '../box.js';
import { nearestOnEdge } from '../nearest.js';
import { NEAREST_DISTANCE_SQ } from '../slots.js';
import type { BoxIn, CircleIn, SegmentIn } from '../types.js';
import { segmentIntersectSegment } from './points.js';

const nearest = /* @__PURE__ */ new Float64Array(4);

/** Whether two segments share a point, exactly. */
export function segmentIntersectsSegment(a: SegmentIn, b: SegmentIn): boolean {
  return segmentIntersectSegment(nearest, a, b);
}

/** The least distance between two segments, which is 0 if they meet. */
export function segmentDistanceToSegment(a: SegmentIn, b: SegmentIn): number {
  if (segmentIntersectsSegment(a, b)) return 0;
  let leastSq = Infinity;
  for (let end = 0; end < 4; end++) {
    nearestOnEdge(nearest, end < 2 ? a : b, 0, 2, end < 2 ? b : a, 2 * (end & 1));
    leastSq = Math.min(leastSq, nearest[NEAREST_DISTANCE_SQ]);
  }
  return Math.sqrt(leastSq);
}

/** Whether the segment shares a point with the disc. */
export function segmentIntersectsCircle(segment: SegmentIn, circle: CircleIn): boolean {
  nearestOnEdge(nearest, segment, 0, 2, circle, 0);
  return Math.sqrt(nearest[NEAREST_DISTANCE_SQ]) <= circle[2];
}

/** Whether two discs share a point. */
export function circleIntersectsCircle(a: CircleIn, b: CircleIn): boolean {
  const dx = a[0] - b[0],
    dy = a[1] - b[1];
  return Math.sqrt(dx * dx + dy * dy) <= a[2] + b[2];
}

/** Whether the disc shares a point with the filled box. */
export function circleIntersectsBox(circle: CircleIn, box: BoxIn): boolean {
  const dx = Math.max(box[0] - circle[0], circle[0] - box[2], 0),
    dy = Math.max(box[1] - circle[1], circle[1] - box[3], 0);
  return Math.sqrt(dx * dx + dy * dy) <= circle[2] && !boxIsEmpty(box);
}
