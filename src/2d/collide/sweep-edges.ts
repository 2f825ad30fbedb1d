// The first touch of a moving shape with the edges of a polyline or a box.
import { itemCount } from '../../core/check.js';
import { ORIGIN } from '../../core/predicates.js';
import { SLOP } from '../../core/scalar.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copy4, copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxCopy, boxIntersectsBox, boxIsEmpty, boxToPolyline, boxTranslate, boxUnion } from '../box.js';
import { circleBounds } from '../circle.js';
import { segmentBounds } from '../segment.js';
import { CONTACT_DEPTH, SWEEP_FRACTION, SWEEP_X, SWEEP_Y } from '../slots.js';
import type { BoxIn, CircleIn, SegmentIn, SweepOut, VecIn } from '../types.js';
import { vecNegate } from '../vec.js';
import { colliderBounds } from './collider.js';
import { finiteShape } from './convex/finite.js';
import { scratchPair } from './convex/overlap.js';
import { setBox, setCircle } from './convex/shape.js';
import { findDeepest, growForDeepest } from './deepest.js';
import { circleCollideBox } from './simple.js';
import { boxSweepBox, boxSweepSegment } from './sweep-box.js';
import { atStart, circleSweepSegment } from './sweep-circle.js';
import { pointsBounds } from '../batch/points.js';

type SweepSegment = (out: SweepOut, shape: NumbersIn, move: VecIn, segment: SegmentIn) => boolean;

const nearbySlot: Scratch<Float64Array> = { value: undefined };
const outline = /* @__PURE__ */ new Float64Array(10);
const backward = /* @__PURE__ */ new Float64Array(2);
const reach = /* @__PURE__ */ new Float64Array(4);
const edge = /* @__PURE__ */ new Float64Array(4);
const edgeBounds = /* @__PURE__ */ new Float64Array(4);
const candidate = /* @__PURE__ */ new Float64Array(5);
const earliest = /* @__PURE__ */ new Float64Array(5);

/** When a moving circle first touches a box. */
export function circleSweepBox(out: SweepOut, circle: CircleIn, move: VecIn, box: BoxIn): boolean {
  if (circleCollideBox(out as NumbersOut, circle, box)) return atStart(out);
  if (boxIsEmpty(box)) return false;
  if (circle[2] === 0) return boxSweepBox(out, circleBounds(reach, circle), move, box);
  boxCopy(reach, box);
  if (!Number.isFinite(reach[0] + reach[1] + reach[2] + reach[3])) {
    const pair = scratchPair();
    setCircle(pair.first, circle, 0);
    setBox(pair.second, box, 0);
    colliderBounds(reach, finiteShape(pair.secondStandIn, pair.second, pair.first, move));
  }
  return circleSweepPolyline(out, circle, move, boxToPolyline(outline, reach));
}

/** When a moving box first touches a circle. */
export function boxSweepCircle(out: SweepOut, box: BoxIn, move: VecIn, circle: CircleIn): boolean {
  const x = circle[0],
    y = circle[1],
    radius = circle[2];
  if (!circleSweepBox(out, circle, vecNegate(backward, move), box)) return false;
  out[0] = 0 - out[0];
  out[1] = 0 - out[1];
  out[SWEEP_X] = x + out[0] * radius;
  out[SWEEP_Y] = y + out[1] * radius;
  return true;
}

/** When a moving circle first touches the line of a polyline. One that starts sunk gets its deepest contact. */
export function circleSweepPolyline(
  out: SweepOut,
  circle: CircleIn,
  move: VecIn,
  polyline: NumbersIn,
  count?: number,
): boolean {
  const n = itemCount('circleSweepPolyline', polyline, 2, count);
  if (!findEarliest(earliest, circleSweepSegment, circle, circleBounds(reach, circle), move, polyline, n)) return false;
  copyNumbers(out, 0, earliest, 0, 5);
  return true;
}

/** When a moving box first touches the line of a polyline. One that starts sunk gets its deepest contact. */
export function boxSweepPolyline(out: SweepOut, box: BoxIn, move: VecIn, polyline: NumbersIn, count?: number): boolean {
  const n = itemCount('boxSweepPolyline', polyline, 2, count);
  if (!findEarliest(earliest, boxSweepSegment, box, boxCopy(reach, box), move, polyline, n)) return false;
  const isSunk = earliest[SWEEP_FRACTION] === 0 && findSunkContact(candidate, box, polyline, n);
  copyNumbers(out, 0, isSunk ? candidate : earliest, 0, 5);
  if (isSunk) atStart(out);
  return true;
}

function loadEdge(out: Float64Array, coords: NumbersIn, i: number, n: number): Float64Array {
  for (let slot = 0; slot < 4; slot++) out[slot] = coords[2 * i + (n > 1 ? slot : slot & 1)];
  return out;
}

/**
 * The earliest touch with any edge. Of touches at one moment it takes the one most against the move, but of a sunken
 * circle's the deepest. `bounds` are those of the shape, and are overwritten.
 */
function findEarliest(
  out: Float64Array,
  sweep: SweepSegment,
  shape: NumbersIn,
  bounds: Float64Array,
  move: VecIn,
  coords: NumbersIn,
  n: number,
): boolean {
  boxUnion(bounds, bounds, boxTranslate(edgeBounds, bounds, move));
  const moveX = move[0],
    moveY = move[1],
    speed = Math.abs(moveX) + Math.abs(moveY);
  let first = Infinity,
    deepest = 0;
  for (let i = 0, edges = 0; i < (n > 1 ? n - 1 : n); i++) {
    loadEdge(edge, coords, i, n);
    // A repeated vertex has no normal of its own, so it counts only where it is all there is.
    if (edge[0] === edge[2] && edge[1] === edge[3] && (edges > 0 || i < n - 2)) continue;
    edges++;
    if (!boxIntersectsBox(bounds, segmentBounds(edgeBounds, edge))) continue;
    if (!sweep(candidate, shape, move, edge)) continue;
    const fraction = candidate[SWEEP_FRACTION],
      x = candidate[SWEEP_X],
      y = candidate[SWEEP_Y];
    const slop = SLOP * (Math.abs(x) + Math.abs(y) + speed);
    const isCircleAtStart = fraction === 0 && sweep === circleSweepSegment;
    const depth = isCircleAtStart ? shape[2] - (shape[0] - x) * candidate[0] - (shape[1] - y) * candidate[1] : 0;
    const isSunk = depth > slop || deepest > slop,
      isTied = first <= 1 && Math.abs(fraction - first) * speed <= slop;
    const isMoreOpposed = (candidate[0] - out[0]) * moveX + (candidate[1] - out[1]) * moveY < 0;
    if (isSunk ? depth > deepest : isTied ? isMoreOpposed : fraction < first) copyNumbers(out, 0, candidate, 0, 5);
    first = Math.min(first, fraction);
    deepest = Math.max(deepest, depth);
  }
  out[SWEEP_FRACTION] = first;
  return first <= 1;
}

/** Whether a box overlaps a polyline by more than rounding, and the deepest contact. */
function findSunkContact(out: Float64Array, box: BoxIn, coords: NumbersIn, n: number): boolean {
  const pair = scratchPair();
  setBox(pair.first, box, 0);
  if (pair.first.extent === Infinity) setBox(pair.second, pointsBounds(edgeBounds, coords, n), 0);
  const shape = finiteShape(pair.firstStandIn, pair.first, pair.second, ORIGIN);
  growForDeepest(colliderBounds(reach, shape), shape);
  let count = 0,
    size = shape.extent;
  for (let i = 0; i < (n > 1 ? n - 1 : n); i++) {
    if (!boxIntersectsBox(reach, segmentBounds(edgeBounds, loadEdge(edge, coords, i, n)))) continue;
    copy4(scratchFloat64(nearbySlot, 4 * count + 4), 4 * count++, edge, 0);
    for (let slot = 0; slot < 4; slot++) size = Math.max(size, Math.abs(edge[slot]));
  }
  return findDeepest(out, pair, shape, scratchFloat64(nearbySlot, 0), count) >= 0 && out[CONTACT_DEPTH] > SLOP * size;
}
