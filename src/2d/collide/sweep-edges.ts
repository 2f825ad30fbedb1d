// The first touch of a moving shape with the edges of a polyline or a box.
import { itemCount } from '../../core/check.js';
import { ORIGIN } from '../../core/predicates.js';
import { SLOP } from '../../core/scalar.js';
import { scratchFloat64, scratchRecord, type Scratch } from '../../core/scratch.js';
import { copy4, copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { pointsBounds } from '../batch/points.js';
import { boxCopy, boxIntersectsBox, boxIsEmpty, boxToPolyline, boxTranslate, boxUnion } from '../box.js';
import { circleBounds } from '../circle.js';
import { segmentBounds } from '../segment.js';
import { CONTACT_DEPTH, SWEEP_FRACTION, SWEEP_X, SWEEP_Y } from '../slots.js';
import type { BoxIn, CircleIn, SegmentIn, SweepOut, VecIn } from '../types.js';
import { vecNegate } from '../vec.js';
import { colliderBounds } from './collider.js';
import { finiteShape } from './convex/finite.js';
import { scratchPair, type Pair } from './convex/overlap.js';
import { setBox, setCircle, type Collider } from './convex/shape.js';
import { findDeepest, growForDeepest } from './deepest.js';
import { circleCollideBox } from './simple.js';
import { boxSweepBox, boxSweepSegment } from './sweep-box.js';
import { atStart, circleSweepSegment } from './sweep-circle.js';
import { addTouch, chooseTouch, TOUCH, TOUCH_ID, TOUCH_SLOP, touchesAlloc, type Touches } from './touches.js';

type SweepSegment = (out: SweepOut, shape: NumbersIn, move: VecIn, segment: SegmentIn) => boolean;

const touchesSlot: Scratch<Touches> = { value: undefined };
const nearbySlot: Scratch<Float64Array> = { value: undefined };
const outline = /* @__PURE__ */ new Float64Array(10);
const backward = /* @__PURE__ */ new Float64Array(2);
const reach = /* @__PURE__ */ new Float64Array(4);
const edge = /* @__PURE__ */ new Float64Array(4);
const edgeBounds = /* @__PURE__ */ new Float64Array(4);
const found = /* @__PURE__ */ new Float64Array(TOUCH);
const contact = /* @__PURE__ */ new Float64Array(5);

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
  const touches = listTouches(circleSweepSegment, circle, circleBounds(reach, circle), move, polyline, n);
  if (touches.end === 0) return false;
  const { first } = scratchPair();
  setCircle(first, circle, 0);
  if (!findSunkTouch(found, touches, first)) chooseTouch(found, touches, first);
  copyNumbers(out, 0, found, 0, 5);
  return true;
}

/** When a moving box first touches the line of a polyline. One that starts sunk gets its deepest contact. */
export function boxSweepPolyline(out: SweepOut, box: BoxIn, move: VecIn, polyline: NumbersIn, count?: number): boolean {
  const n = itemCount('boxSweepPolyline', polyline, 2, count);
  const touches = listTouches(boxSweepSegment, box, boxCopy(reach, box), move, polyline, n);
  if (touches.end === 0) return false;
  const pair = scratchPair();
  setBox(pair.first, box, 0);
  chooseTouch(found, touches, pair.first);
  const isSunk = found[SWEEP_FRACTION] === 0 && findSunkContact(contact, pair, polyline, n);
  copyNumbers(out, 0, isSunk ? contact : found, 0, 5);
  if (isSunk) atStart(out);
  return true;
}

function loadEdge(out: Float64Array, coords: NumbersIn, i: number, n: number): Float64Array {
  for (let slot = 0; slot < 4; slot++) out[slot] = coords[2 * i + (n > 1 ? slot : slot & 1)];
  return out;
}

/** Lists the touches with the edges that may be first. `bounds` are those of the shape, and are overwritten. */
function listTouches(
  sweep: SweepSegment,
  shape: NumbersIn,
  bounds: Float64Array,
  move: VecIn,
  coords: NumbersIn,
  n: number,
): Touches {
  const touches = scratchRecord(touchesSlot, touchesAlloc);
  touches.end = 0;
  touches.moveX = move[0];
  touches.moveY = move[1];
  boxUnion(bounds, bounds, boxTranslate(edgeBounds, bounds, move));
  let first = Infinity;
  for (let i = 0, edges = 0; i < (n > 1 ? n - 1 : n); i++) {
    loadEdge(edge, coords, i, n);
    // A repeated vertex has no normal of its own, so it counts only where it is all there is.
    if (edge[0] === edge[2] && edge[1] === edge[3] && (edges > 0 || i < n - 2)) continue;
    edges++;
    if (!boxIntersectsBox(bounds, segmentBounds(edgeBounds, edge)) || !sweep(found, shape, move, edge)) continue;
    first = Math.min(first, found[SWEEP_FRACTION]);
    if (!(found[SWEEP_FRACTION] < first + 1 / 1024)) continue;
    const size = Math.max(Math.abs(edge[0]), Math.abs(edge[1]), Math.abs(edge[2]), Math.abs(edge[3]));
    found[TOUCH_ID] = i;
    found[TOUCH_SLOP] = SLOP * (size + Math.abs(touches.moveX) + Math.abs(touches.moveY));
    addTouch(touches, found, edge, 0);
  }
  return touches;
}

/** Whether a circle overlaps an edge at the start by more than rounding, and the touch with the deepest. */
function findSunkTouch(out: Float64Array, { list, end }: Touches, { minX, minY, radius }: Readonly<Collider>): boolean {
  let deepest = 0;
  for (let at = 0; at < end; at += TOUCH) {
    const depth = radius - (minX - list[at + SWEEP_X]) * list[at] - (minY - list[at + SWEEP_Y]) * list[at + 1];
    if (list[at + SWEEP_FRACTION] > 0 || depth <= deepest || depth <= list[at + TOUCH_SLOP] + SLOP * radius) continue;
    deepest = depth;
    copyNumbers(out, 0, list, at, 5);
  }
  return deepest > 0;
}

/** Whether the pair's first shape overlaps a polyline by more than rounding, and the deepest contact. */
function findSunkContact(out: Float64Array, pair: Pair, coords: NumbersIn, n: number): boolean {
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
