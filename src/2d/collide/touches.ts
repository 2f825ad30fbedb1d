// Chooses among the touches that a moving shape makes with several segments. Where segments join, each knows only its
// own end, and may give a normal that the surface as a whole does not have.
import { grow } from '../../core/grow.js';
import { copyNumbers } from '../../core/tuple.js';
import { SWEEP_FRACTION, SWEEP_X, SWEEP_Y } from '../slots.js';
import { TOUCHING } from './convex/cast.js';
import { CORNER, type Collider } from './convex/shape.js';

/** The numbers of one touch: a `Sweep`, the segment's number, the slop, and the segment. */
export const TOUCH = 11;
export const TOUCH_ID = 5;
export const TOUCH_SLOP = 6;
const TOUCH_SEGMENT = 7;

export interface Touches {
  list: Float64Array;
  /** The offset after the last touch. */
  end: number;
  moveX: number;
  moveY: number;
  /** Whether the shape has no width, so that a seam behind a surface can pass for a corner of it. */
  isThin: boolean;
}

const normal = /* @__PURE__ */ new Float64Array(2);

export function touchesAlloc(): Touches {
  return { list: new Float64Array(16 * TOUCH), end: 0, moveX: NaN, moveY: NaN, isThin: false };
}

/** Appends a touch whose first seven numbers are in `touch`, with the segment at offset `at`. */
export function addTouch(touches: Touches, touch: Float64Array, segments: Float64Array, at: number): void {
  const { end } = touches;
  if (touches.list.length < end + TOUCH) touches.list = grow(touches.list, end + TOUCH);
  const { list } = touches;
  for (let slot = 0; slot < TOUCH_SEGMENT; slot++) list[end + slot] = touch[slot];
  for (let slot = 0; slot < 4; slot++) list[end + TOUCH_SEGMENT + slot] = segments[at + slot];
  touches.end = end + TOUCH;
}

/**
 * Writes the `Sweep` and the number of the first touch. Of several at one moment, a normal that has them all behind it
 * is the surface's own; the one least against the move is taken. In a hollow corner there is none, and the one most
 * against the move is taken, as it always is for a thin shape. The order of the touches does not matter.
 */
export function chooseTouch(out: Float64Array, touches: Touches, shape: Readonly<Collider>): void {
  const { list } = touches;
  if (touches.end > TOUCH) keepFirst(touches);
  for (let slot = 0; slot < TOUCH_SLOP; slot++) out[slot] = list[slot];
  if (touches.end > TOUCH) chooseNormal(out, touches, shape);
}

function chooseNormal(out: Float64Array, touches: Touches, shape: Readonly<Collider>): void {
  const { list, moveX, moveY } = touches;
  let isShared = false,
    best = -Infinity;
  for (let at = 0; at < touches.end; at += TOUCH) {
    for (let ofFace = 0; ofFace < 2; ofFace++) {
      normal[0] = list[at];
      normal[1] = list[at + 1];
      if (ofFace === 1 && !storeFace(normal, touches, at, shape)) continue;
      const covers = coversAll(normal, touches, at),
        leaving = normal[0] * moveX + normal[1] * moveY;
      if (!covers && (isShared || ofFace === 1)) continue;
      const rank = covers && !touches.isThin ? leaving : -leaving;
      if (covers === isShared && (rank < best || (rank === best && list[at + TOUCH_ID] >= out[TOUCH_ID]))) continue;
      isShared = covers;
      best = rank;
      copyNumbers(out, 0, list, at, TOUCH_SLOP);
      out[0] = normal[0];
      out[1] = normal[1];
    }
  }
}

/** Keeps the touches that are first but for rounding, and gives them one fraction. */
function keepFirst(touches: Touches): void {
  const { list, end, moveX, moveY } = touches;
  let first = Infinity;
  for (let at = 0; at < end; at += TOUCH) first = Math.min(first, list[at + SWEEP_FRACTION]);
  touches.end = 0;
  for (let at = 0; at < end; at += TOUCH) {
    // A graze closes slowly, yet is no nearer for that.
    const closing = Math.max(-(list[at] * moveX + list[at + 1] * moveY), (Math.abs(moveX) + Math.abs(moveY)) / 1024);
    if ((list[at + SWEEP_FRACTION] - first) * closing > TOUCHING * list[at + TOUCH_SLOP]) continue;
    copyNumbers(list, touches.end, list, at, TOUCH);
    list[touches.end + SWEEP_FRACTION] = first;
    touches.end += TOUCH;
  }
}

/** Writes the normal of a touched segment that faces the move, and says whether the shape is wholly in front of it. */
function storeFace(out: Float64Array, { list, moveX, moveY }: Touches, at: number, shape: Readonly<Collider>): boolean {
  const x0 = list[at + TOUCH_SEGMENT],
    y0 = list[at + TOUCH_SEGMENT + 1],
    dx = list[at + TOUCH_SEGMENT + 2] - x0,
    dy = list[at + TOUCH_SEGMENT + 3] - y0;
  const length = Math.sqrt(dx * dx + dy * dy) * (dy * moveX - dx * moveY > 0 ? -1 : 1);
  out[0] = dy / length + 0;
  out[1] = 0 - dx / length;
  const x = shape.x + list[at + SWEEP_FRACTION] * moveX - x0,
    y = shape.y + list[at + SWEEP_FRACTION] * moveY - y0,
    least = shape.radius - TOUCHING * list[at + TOUCH_SLOP];
  for (let corner = 0; corner <= CORNER * shape.edges; corner += CORNER) {
    if (!(out[0] * (shape.corners[corner] + x) + out[1] * (shape.corners[corner + 1] + y) >= least)) return false;
  }
  return true;
}

/** Whether every touched segment lies behind the line through touch `at` that has this normal. */
function coversAll(direction: Float64Array, { list, end }: Touches, at: number): boolean {
  const length =
    Math.abs(list[at + TOUCH_SEGMENT + 2] - list[at + TOUCH_SEGMENT]) +
    Math.abs(list[at + TOUCH_SEGMENT + 3] - list[at + TOUCH_SEGMENT + 1]);
  for (let other = 0; other < end; other += TOUCH) {
    const slop = Math.max(list[at + TOUCH_SLOP], list[other + TOUCH_SLOP]);
    for (let point = other + TOUCH_SEGMENT; point < other + TOUCH; point += 2) {
      const dx = list[point] - list[at + SWEEP_X],
        dy = list[point + 1] - list[at + SWEEP_Y];
      // The normal of a short segment is less sure, and its error grows with the distance.
      const spread = length > 0 ? (Math.abs(dx) + Math.abs(dy)) / length / 16 : 0;
      if (direction[0] * dx + direction[1] * dy > slop * (2 * TOUCHING + spread)) return false;
    }
  }
  return true;
}
