// Each function moves its first shape by `move` and finds the first touch. Shapes that touch at the start give
// fraction 0 and the normal that parts them, whichever way they move.
import { itemCount } from '../../core/check.js';
import { ORIGIN } from '../../core/predicates.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxCopy, boxIntersectsBox, boxIsEmpty, boxToPolyline, boxTranslate, boxUnion } from '../box.js';
import { circleBounds } from '../circle.js';
import { rayIntersectSegment } from '../intersect/points.js';
import { segmentBounds, segmentNormal, segmentWhichSide } from '../segment.js';
import type { BoxIn, CircleIn, SegmentIn, SweepOut, VecIn } from '../types.js';
import { vecDirection, vecNegate, vecStore } from '../vec.js';
import { loadBox, loadOutline, sweepOutlines } from './outlines.js';
import { boxCollideBox, circleCollideBox, circleCollideCircle, circleCollideSegment } from './simple.js';

const obstacle = /* @__PURE__ */ new Float64Array(4);
const outline = /* @__PURE__ */ new Float64Array(10);
const backward = /* @__PURE__ */ new Float64Array(2);
const reach = /* @__PURE__ */ new Float64Array(4);
const candidate = /* @__PURE__ */ new Float64Array(5);
const earliest = /* @__PURE__ */ new Float64Array(5);

function atStart(out: SweepOut): true {
  out[2] = 0;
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
  const back = sum === 0 ? 1 : halfChord / sum,
    left = sum === 0 ? 0 : aside / sum;
  const nx = 0 - (back * dx + left * dy) / length,
    ny = (left * dx - back * dy) / length + 0;
  out[0] = nx;
  out[1] = ny;
  out[2] = Math.max(0, ahead - halfChord) / length;
  out[3] = x + nx * radius;
  out[4] = y + ny * radius;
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
    out[2] = fraction;
    out[3] = x0 + t * dx;
    out[4] = y0 + t * dy;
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
  if (!rayIntersectSegment(obstacle, obstacle, segment) || obstacle[2] > 1) return false;
  if (side === 0) vecDirection(out as NumbersOut, move, ORIGIN);
  else segmentNormal(out as NumbersOut, segment);
  if (side < 0) vecNegate(out as NumbersOut, out as NumbersOut);
  out[2] = obstacle[2];
  out[3] = obstacle[0];
  out[4] = obstacle[1];
  return true;
}

/** When a moving circle first touches a box. */
export function circleSweepBox(out: SweepOut, circle: CircleIn, move: VecIn, box: BoxIn): boolean {
  if (circleCollideBox(out as NumbersOut, circle, box)) return atStart(out);
  return !boxIsEmpty(box) && circleSweepPolyline(out, circle, move, boxToPolyline(outline, box));
}

/** When a moving circle first touches the line of a polyline. */
export function circleSweepPolyline(
  out: SweepOut,
  circle: CircleIn,
  move: VecIn,
  polyline: NumbersIn,
  count?: number,
): boolean {
  circleBounds(reach, circle);
  return sweepEdges(
    out,
    circleSweepSegment,
    circle,
    move,
    polyline,
    itemCount('circleSweepPolyline', polyline, 2, count),
  );
}

/** When a moving box first touches another. For two that move, pass the difference of their moves. */
export function boxSweepBox(out: SweepOut, a: BoxIn, move: VecIn, b: BoxIn): boolean {
  if (boxCollideBox(out as NumbersOut, a, b)) return atStart(out);
  if (boxIsEmpty(a) || boxIsEmpty(b)) return false;
  let enter = -1,
    leave = 1,
    facing = 0;
  for (let axis = 0; axis < 2; axis++) {
    const step = move[axis],
      below = b[axis] - a[axis + 2],
      above = b[axis + 2] - a[axis];
    if (step === 0) {
      if (below <= 0 && above >= 0) continue;
      return false;
    }
    const entering = (step > 0 ? below : above) / step;
    if (entering > enter) facing = axis;
    enter = Math.max(enter, entering);
    leave = Math.min(leave, (step > 0 ? above : below) / step);
  }
  if (!(enter >= 0 && enter <= leave)) return false;
  const across = 1 - facing,
    shift = enter * move[across],
    forward = move[facing] > 0;
  const side = b[forward ? facing : facing + 2];
  const middle = (Math.max(a[across] + shift, b[across]) + Math.min(a[across + 2] + shift, b[across + 2])) / 2;
  out[facing] = forward ? -1 : 1;
  out[across] = 0;
  out[2] = enter;
  out[3 + facing] = side;
  out[3 + across] = middle;
  return true;
}

/** When a moving box first touches a circle. */
export function boxSweepCircle(out: SweepOut, box: BoxIn, move: VecIn, circle: CircleIn): boolean {
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  if (!circleSweepBox(out, circle, vecNegate(backward, move), box)) return false;
  out[0] = 0 - out[0];
  out[1] = 0 - out[1];
  out[3] = x + out[0] * radius;
  out[4] = y + out[1] * radius;
  return true;
}

/** When a moving box first touches a segment, from either side. */
export function boxSweepSegment(out: SweepOut, box: BoxIn, move: VecIn, segment: SegmentIn): boolean {
  loadBox(0, box);
  loadOutline(1, segment, 2);
  return sweepOutlines(out, move);
}

/** When a moving box first touches the line of a polyline. */
export function boxSweepPolyline(out: SweepOut, box: BoxIn, move: VecIn, polyline: NumbersIn, count?: number): boolean {
  boxCopy(reach, box);
  return sweepEdges(out, boxSweepSegment, box, move, polyline, itemCount('boxSweepPolyline', polyline, 2, count));
}

const edge = /* @__PURE__ */ new Float64Array(4);
const edgeBounds = /* @__PURE__ */ new Float64Array(4);

/** The earliest touch with any edge, for a shape whose bounds are in `reach`. */
function sweepEdges(
  out: SweepOut,
  sweep: (out: SweepOut, shape: NumbersIn, move: VecIn, segment: SegmentIn) => boolean,
  shape: NumbersIn,
  move: VecIn,
  coords: NumbersIn,
  n: number,
): boolean {
  boxUnion(reach, reach, boxTranslate(edgeBounds, reach, move));
  earliest[2] = Infinity;
  for (let i = 0; i < (n > 1 ? n - 1 : n); i++) {
    for (let slot = 0; slot < 4; slot++) edge[slot] = coords[2 * i + (n > 1 ? slot : slot & 1)];
    if (!boxIntersectsBox(reach, segmentBounds(edgeBounds, edge))) continue;
    if (sweep(candidate, shape, move, edge) && candidate[2] < earliest[2]) copyNumbers(earliest, 0, candidate, 0, 5);
  }
  if (earliest[2] > 1) return false;
  copyNumbers(out, 0, earliest, 0, 5);
  return true;
}
