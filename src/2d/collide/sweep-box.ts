// The first touch of a moving box. Whether there is one is exact.
import { SLOP } from '../../core/scalar.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxIsEmpty } from '../box.js';
import { CONTACT_DEPTH, SWEEP_FRACTION, SWEEP_X } from '../slots.js';
import type { BoxIn, SegmentIn, SweepOut, VecIn } from '../types.js';
import { colliderBounds } from './collider.js';
import { takeNearSide, TOUCHING } from './convex/cast.js';
import { locate, SIDE, storeTouch, type Difference } from './convex/difference.js';
import { finiteShape } from './convex/finite.js';
import { scratchPair, subtractPair, type Pair } from './convex/overlap.js';
import { NORMAL_X, NORMAL_Y, setBox, setSegment } from './convex/shape.js';
import { boxCollideBox } from './simple.js';
import { atStart } from './sweep-circle.js';
import { sweptBoxTouchesBox, sweptBoxTouchesSegment } from './swept-box.js';

/** Moments of a move that differ by more than this are in the order that they seem. */
const CLEARLY = 1e-9;

const moving = /* @__PURE__ */ new Float64Array(4);
const obstacle = /* @__PURE__ */ new Float64Array(4);
const step = /* @__PURE__ */ new Float64Array(2);
const contact = /* @__PURE__ */ new Float64Array(5);

/** When a moving box first touches another. For two that move, pass the difference of their moves. */
export function boxSweepBox(out: SweepOut, a: BoxIn, move: VecIn, b: BoxIn): boolean {
  if (boxIsEmpty(a) || boxIsEmpty(b)) return false;
  let enter = -Infinity,
    leave = 1,
    facing = 0;
  for (let axis = 0; axis < 2; axis++) {
    const speed = move[axis],
      below = b[axis] - a[axis + 2],
      above = b[axis + 2] - a[axis];
    if (speed === 0) {
      if (below <= 0 && above >= 0) continue;
      return false;
    }
    const entering = (speed > 0 ? below : above) / speed;
    if (entering > enter) facing = axis;
    enter = Math.max(enter, entering);
    leave = Math.min(leave, (speed > 0 ? above : below) / speed);
  }
  if (!(leave >= 0 && enter <= leave + CLEARLY)) return false;
  if (enter <= 0) return touchAtStart(out, a, move, b);
  const across = 1 - facing,
    shift = enter * move[across],
    forward = move[facing] > 0;
  const side = b[forward ? facing : facing + 2];
  const from = a[across] + shift,
    to = a[across + 2] + shift,
    low = Math.max(from, b[across]),
    high = Math.min(to, b[across + 2]);
  const margin = CLEARLY * (Math.abs(low) + Math.abs(high) + Math.abs(side) + Math.abs(shift));
  const isSquarely = to - b[across] > margin && b[across + 2] - from > margin;
  if (!isSquarely || enter > 1 - CLEARLY) return sweepBoxes(out, a, move, b);
  out[facing] = forward ? -1 : 1;
  out[across] = 0;
  out[SWEEP_FRACTION] = enter;
  out[SWEEP_X + facing] = side;
  out[SWEEP_X + across] = (low + high) / 2;
  return true;
}

function touchAtStart(out: SweepOut, a: BoxIn, move: VecIn, b: BoxIn): boolean {
  boxCollideBox(contact, a, b);
  const size = Math.abs(contact[SWEEP_X]) + Math.abs(contact[SWEEP_X + 1]) + Math.abs(move[0]) + Math.abs(move[1]);
  const isSunk = contact[CONTACT_DEPTH] >= CLEARLY * size && contact[CONTACT_DEPTH] > 0;
  return isSunk ? boxCollideBox(out as NumbersOut, a, b) && atStart(out) : sweepBoxes(out, a, move, b);
}

/** The general case, for corners, grazes and touches that are in doubt. */
function sweepBoxes(out: SweepOut, a: BoxIn, move: VecIn, b: BoxIn): boolean {
  const pair = scratchPair();
  setBox(pair.second, b, 0);
  if (!loadMovingBox(pair, a, move)) return false;
  colliderBounds(obstacle, finiteShape(pair.secondStandIn, pair.second, pair.first, step));
  return sweptBoxTouchesBox(moving, step, obstacle) && storeSweep(out, findTouch(pair));
}

/** When a moving box first touches a segment, from either side. */
export function boxSweepSegment(out: SweepOut, box: BoxIn, move: VecIn, segment: SegmentIn): boolean {
  const pair = scratchPair();
  for (let i = 0; i < 4; i++) obstacle[i] = segment[i];
  setSegment(pair.second, obstacle, 0, 2);
  if (!loadMovingBox(pair, box, move) || !sweptBoxTouchesSegment(moving, step, obstacle)) return false;
  const difference = findTouch(pair);
  if (pair.first.width <= difference.slop && difference.fraction > 0) faceAcross(difference, obstacle);
  return storeSweep(out, difference);
}

/** Sets the pair's first shape, and `moving` and `step`. False if the shapes can have no touch. */
function loadMovingBox(pair: Pair, box: NumbersIn, move: NumbersIn): boolean {
  step[0] = move[0];
  step[1] = move[1];
  setBox(pair.first, box, 0);
  if (pair.first.edges < 0 || pair.second.edges < 0 || !Number.isFinite(step[0] + step[1])) return false;
  colliderBounds(moving, finiteShape(pair.firstStandIn, pair.first, pair.second, step));
  return true;
}

/** Locates the first touch of a pair that is known to have one. */
function findTouch(pair: Pair): Difference {
  const difference = subtractPair(pair, pair.first, step, pair.second);
  const { sides, end, moveX, moveY } = difference;
  let fraction = 0;
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y];
    const height = -(nx * sides[at] + ny * sides[at + 1]),
      closing = -(nx * moveX + ny * moveY);
    // A side that the box slides along gives a time that is all rounding.
    if (closing > difference.slop || (closing > 0 && height > difference.slop))
      fraction = Math.max(fraction, height / closing);
  }
  difference.fraction = Math.min(fraction, 1);
  locate(difference);
  if (difference.distance >= -TOUCHING * difference.slop) takeNearSide(difference, 1);
  return difference;
}

/** A box with no width would only graze each of the two segments at a joint, so it is given the segment's normal. */
function faceAcross(difference: Difference, segment: Float64Array): void {
  const { sides, end, moveX, moveY, fraction, slop } = difference;
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1],
    length = Math.sqrt(dx * dx + dy * dy);
  let least = Infinity;
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y];
    const before = -(nx * sides[at] + ny * sides[at + 1]),
      change = nx * moveX + ny * moveY;
    if (before < -slop || before + fraction * change < -TOUCHING * slop) continue;
    const rank = Math.abs(nx * dx + ny * dy) < SLOP * length ? -Infinity : change;
    if (rank >= least) continue;
    least = rank;
    difference.normalX = nx;
    difference.normalY = ny;
  }
}

function storeSweep(out: SweepOut, difference: Difference): true {
  storeTouch(out, difference);
  out[SWEEP_FRACTION] = difference.fraction;
  return true;
}
