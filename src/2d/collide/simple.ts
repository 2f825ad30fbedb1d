// Overlaps of circles, boxes and segments, in closed form.
import { orient } from '../../core/predicates.js';
import type { NumbersOut } from '../../core/types.js';
import { boxIntersectsBox } from '../box.js';
import { circleIntersectsBox } from '../intersect/proximity.js';
import { nearestOnEdge } from '../nearest.js';
import { CONTACT_DEPTH, CONTACT_X, CONTACT_Y, NEAREST_DISTANCE_SQ, NEAREST_T } from '../slots.js';
import type { BoxIn, CircleIn, ContactOut, SegmentIn } from '../types.js';

const nearest = /* @__PURE__ */ new Float64Array(4);

/** The contact of a circle with the point in `touched`, which its centre must not be on. */
function pushFromPoint(out: NumbersOut, circle: CircleIn, touched: Float64Array): boolean {
  const x = touched[0],
    y = touched[1],
    dx = circle[0] - x,
    dy = circle[1] - y;
  const distance = Math.sqrt(dx * dx + dy * dy),
    depth = circle[2] - distance;
  if (!(depth >= 0)) return false;
  out[0] = dx / distance;
  out[1] = dy / distance;
  out[CONTACT_DEPTH] = depth;
  out[CONTACT_X] = x;
  out[CONTACT_Y] = y;
  return true;
}

/** Whether two circles overlap or touch, and how to push `a` out. Equal centres push along +x. */
export function circleCollideCircle(out: ContactOut, a: CircleIn, b: CircleIn): boolean {
  const x = b[0],
    y = b[1],
    radius = b[2],
    dx = a[0] - x,
    dy = a[1] - y;
  const distance = Math.sqrt(dx * dx + dy * dy),
    depth = a[2] + radius - distance;
  if (!(depth >= 0)) return false;
  const nx = distance === 0 ? 1 : dx / distance,
    ny = distance === 0 ? 0 : dy / distance;
  out[0] = nx;
  out[1] = ny;
  out[CONTACT_DEPTH] = depth;
  out[CONTACT_X] = x + nx * radius;
  out[CONTACT_Y] = y + ny * radius;
  return true;
}

/** Whether a circle overlaps or touches a segment, and how to push it off. A centre on the segment goes to its left. */
export function circleCollideSegment(out: ContactOut, circle: CircleIn, segment: SegmentIn): boolean {
  nearestOnEdge(nearest, segment, 0, 2, circle, 0);
  const depth = circle[2] - Math.sqrt(nearest[NEAREST_DISTANCE_SQ]);
  if (!(depth >= 0)) return false;
  const atEnd = nearest[NEAREST_T] === 0 || nearest[NEAREST_T] === 1;
  if (atEnd && nearest[NEAREST_DISTANCE_SQ] > 0) return pushFromPoint(out, circle, nearest);
  // The segment's own normal stays accurate however near the centre is.
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1];
  const length = Math.sqrt(dx * dx + dy * dy) * (orient(segment, 0, segment, 2, circle, 0) < 0 ? -1 : 1);
  out[0] = length === 0 ? 1 : 0 - dy / length;
  out[1] = length === 0 ? 0 : dx / length + 0;
  out[CONTACT_DEPTH] = depth;
  out[CONTACT_X] = nearest[0];
  out[CONTACT_Y] = nearest[1];
  return true;
}

/** Whether a circle overlaps or touches a box, and how to push the circle out. */
export function circleCollideBox(out: ContactOut, circle: CircleIn, box: BoxIn): boolean {
  if (!circleIntersectsBox(circle, box)) return false;
  const x = circle[0],
    y = circle[1],
    minX = box[0],
    minY = box[1],
    maxX = box[2],
    maxY = box[3];
  nearest[0] = Math.min(Math.max(x, minX), maxX);
  nearest[1] = Math.min(Math.max(y, minY), maxY);
  if (nearest[0] !== x || nearest[1] !== y) return pushFromPoint(out, circle, nearest);
  const gap = Math.min(maxX - x, x - minX, maxY - y, y - minY);
  const nx = gap === maxX - x ? 1 : gap === x - minX ? -1 : 0,
    ny = nx !== 0 ? 0 : gap === maxY - y ? 1 : -1;
  out[CONTACT_DEPTH] = circle[2] + gap;
  out[0] = nx;
  out[1] = ny;
  out[CONTACT_X] = nx > 0 ? maxX : nx < 0 ? minX : x;
  out[CONTACT_Y] = ny > 0 ? maxY : ny < 0 ? minY : y;
  return true;
}

/** Whether a box overlaps or touches a circle, and how to push the box out. */
export function boxCollideCircle(out: ContactOut, box: BoxIn, circle: CircleIn): boolean {
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  if (!circleCollideBox(out, circle, box)) return false;
  out[0] = 0 - out[0];
  out[1] = 0 - out[1];
  out[CONTACT_X] = x + out[0] * radius;
  out[CONTACT_Y] = y + out[1] * radius;
  return true;
}

/** Whether two boxes overlap or touch, and the shortest way to push `a` out. */
export function boxCollideBox(out: ContactOut, a: BoxIn, b: BoxIn): boolean {
  if (!boxIntersectsBox(a, b)) return false;
  const right = b[2] - a[0],
    left = a[2] - b[0],
    up = b[3] - a[1],
    down = a[3] - b[1];
  const depth = Math.min(right, left, up, down);
  const nx = depth === right ? 1 : depth === left ? -1 : 0,
    ny = nx !== 0 ? 0 : depth === up ? 1 : -1;
  const x = nx > 0 ? b[2] : nx < 0 ? b[0] : middleOf(a, b, 0)[0];
  const y = ny > 0 ? b[3] : ny < 0 ? b[1] : middleOf(a, b, 1)[0];
  out[0] = nx;
  out[1] = ny;
  out[CONTACT_DEPTH] = depth;
  out[CONTACT_X] = x;
  out[CONTACT_Y] = y;
  return true;
}

/** Slot 0 of the result is the middle of where two boxes overlap on an axis, or a finite point of it if it is endless. */
function middleOf(a: BoxIn, b: BoxIn, axis: number): Float64Array {
  const low = Math.max(a[axis], b[axis]),
    high = Math.min(a[axis + 2], b[axis + 2]);
  nearest[0] = high - low < Infinity ? (low + high) / 2 : Math.min(Math.max(low, 0), high);
  return nearest;
}
