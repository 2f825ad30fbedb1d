// The first touch of a moving circle, in closed form.
import { ORIGIN } from '../../core/predicates.js';
import { SLOP } from '../../core/scalar.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { rayIntersectSegment } from '../intersect/points.js';
import { segmentNormal, segmentWhichSide } from '../segment.js';
import { HIT_T0, SWEEP_FRACTION, SWEEP_X, SWEEP_Y } from '../slots.js';
import type { CircleIn, SegmentIn, SweepOut, VecIn } from '../types.js';
import { vecDirection, vecNegate, vecStore } from '../vec.js';
import { circleCollideCircle, circleCollideSegment } from './simple.js';

const obstacle = /* @__PURE__ */ new Float64Array(4);

/** Turns a contact into a touch at the start, and returns true. */
export function atStart(out: SweepOut): true {
  out[SWEEP_FRACTION] = 0;
  return true;
}

/** When a moving circle first touches another. For two that move, pass the difference of their moves. */
export function circleSweepCircle(out: SweepOut, a: CircleIn, move: VecIn, b: CircleIn): boolean {
  if (circleCollideCircle(out as NumbersOut, a, b)) return atStart(out);
  const x = b[0],
    y = b[1],
    radius = b[2],
    sum = a[2] + radius;
  const fromX = a[0] - x,
    fromY = a[1] - y,
    dx = move[0],
    dy = move[1];
  const length = Math.sqrt(dx * dx + dy * dy);
  const ahead = -(fromX * dx + fromY * dy) / length,
    aside = (dx * fromY - dy * fromX) / length;
  const halfChord = Math.sqrt((sum - aside) * (sum + aside));
  if (!(ahead > 0 && ahead - halfChord <= length)) return false;
  const grazes = sum - Math.abs(aside) <= SLOP * (Math.abs(x) + Math.abs(y) + ahead + sum) && 2 * Math.abs(aside) > sum;
  const back = sum === 0 ? 1 : grazes ? 0 : halfChord / sum,
    left = sum === 0 ? 0 : grazes ? Math.sign(aside) : aside / sum;
  const nx = 0 - (back * dx + left * dy) / length,
    ny = (left * dx - back * dy) / length + 0;
  out[0] = nx;
  out[1] = ny;
  out[SWEEP_FRACTION] = Math.max(0, ahead - halfChord) / length;
  out[SWEEP_X] = x + nx * radius;
  out[SWEEP_Y] = y + ny * radius;
  return true;
}

/** When a moving circle first touches a segment, from either side. */
export function circleSweepSegment(out: SweepOut, circle: CircleIn, move: VecIn, segment: SegmentIn): boolean {
  const x0 = segment[0],
    y0 = segment[1],
    dx = segment[2] - x0,
    dy = segment[3] - y0;
  const x = circle[0] - x0,
    y = circle[1] - y0,
    radius = circle[2];
  const length = Math.sqrt(dx * dx + dy * dy),
    cross = dx * y - dy * x;
  const signedLength = cross < 0 ? -length : length;
  const nx = 0 - dy / signedLength,
    ny = dx / signedLength + 0;
  const gap = cross / signedLength - radius,
    closing = -(nx * move[0] + ny * move[1]);
  if (gap > 0 && gap > closing) return false;
  if (!(gap > 0) && circleCollideSegment(out as NumbersOut, circle, segment)) return atStart(out);
  if (radius === 0) return sweepPoint(out, circle, move, segment);
  const fraction = gap > 0 ? gap / closing : 0;
  const t = ((x + fraction * move[0]) * dx + (y + fraction * move[1]) * dy) / (length * length);
  if (t >= 0 && t <= 1) {
    out[0] = nx;
    out[1] = ny;
    out[SWEEP_FRACTION] = fraction;
    out[SWEEP_X] = x0 + t * dx;
    out[SWEEP_Y] = y0 + t * dy;
    return true;
  }
  // It reaches the segment's line beyond one end, so that end is all that it can touch first.
  obstacle[0] = segment[t > 1 ? 2 : 0];
  obstacle[1] = segment[t > 1 ? 3 : 1];
  obstacle[2] = Number.isNaN(length) ? NaN : 0;
  return circleSweepCircle(out, circle, move, obstacle);
}

/** A point has no rim to catch the end of a segment, so only an exact test keeps it from slipping between two. */
function sweepPoint(out: SweepOut, point: NumbersIn, move: VecIn, segment: SegmentIn): boolean {
  vecStore(vecStore(obstacle, 0, point), 1, move);
  const side = segmentWhichSide(segment, point);
  if (!rayIntersectSegment(obstacle, obstacle, segment) || obstacle[HIT_T0] > 1) return false;
  if (side === 0) vecDirection(out as NumbersOut, move, ORIGIN);
  else segmentNormal(out as NumbersOut, segment);
  if (side < 0) vecNegate(out as NumbersOut, out as NumbersOut);
  out[SWEEP_FRACTION] = obstacle[HIT_T0];
  out[SWEEP_X] = obstacle[0];
  out[SWEEP_Y] = obstacle[1];
  return true;
}
