// Overlaps of circles, boxes and segments, in closed form.
import { orient } from '../../core/predicates.js';
import type { NumbersOut } from '../../core/types.js';
import { boxIntersectsBox } from '../box.js';
import { circleIntersectsBox } from '../intersect/proximity.js';
import { nearestOnEdge } from '../nearest.js';
import type { BoxIn, CircleIn, ContactOut, SegmentIn } from '../types.js';

const nearest = /* @__PURE__ */ new Float64Array(4);

/** Turns the contact of `a` with `b` into that of `b` with `a`, and returns true. */
export function flipContact(contact: NumbersOut): true {
  contact[3] -= contact[0] * contact[2];
  contact[4] -= contact[1] * contact[2];
  contact[0] = 0 - contact[0];
  contact[1] = 0 - contact[1];
  return true;
}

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
  out[2] = depth;
  out[3] = x;
  out[4] = y;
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
  out[2] = depth;
  out[3] = x + nx * radius;
  out[4] = y + ny * radius;
  return true;
}

/** Whether a circle overlaps or touches a segment, and how to push it off. A centre on the segment goes to its left. */
export function circleCollideSegment(out: ContactOut, circle: CircleIn, segment: SegmentIn): boolean {
  nearestOnEdge(nearest, segment, 0, 2, circle, 0);
  const depth = circle[2] - Math.sqrt(nearest[3]);
  if (!(depth >= 0)) return false;
  const atEnd = nearest[2] === 0 || nearest[2] === 1;
  if (atEnd && nearest[3] > 0) return pushFromPoint(out, circle, nearest);
  // The segment's own normal stays accurate however near the centre is.
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1];
  const length = Math.sqrt(dx * dx + dy * dy) * (orient(segment, 0, segment, 2, circle, 0) < 0 ? -1 : 1);
  out[0] = length === 0 ? 1 : 0 - dy / length;
  out[1] = length === 0 ? 0 : dx / length + 0;
  out[2] = depth;
  out[3] = nearest[0];
  out[4] = nearest[1];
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
  out[2] = circle[2] + gap;
  out[0] = nx;
  out[1] = ny;
  out[3] = nx > 0 ? maxX : nx < 0 ? minX : x;
  out[4] = ny > 0 ? maxY : ny < 0 ? minY : y;
  return true;
}

/** Whether a box overlaps or touches a circle, and how to push the box out. */
export function boxCollideCircle(out: ContactOut, box: BoxIn, circle: CircleIn): boolean {
  return circleCollideBox(out, circle, box) && flipContact(out);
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
  const x = nx > 0 ? b[2] : nx < 0 ? b[0] : (Math.max(a[0], b[0]) + Math.min(a[2], b[2])) / 2;
  const y = ny > 0 ? b[3] : ny < 0 ? b[1] : (Math.max(a[1], b[1]) + Math.min(a[3], b[3])) / 2;
  out[0] = nx;
  out[1] = ny;
  out[2] = depth;
  out[3] = x;
  out[4] = y;
  return true;
}
