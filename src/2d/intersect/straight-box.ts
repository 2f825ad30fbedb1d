import { crossSign } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { HEAD, LINE, SEGMENT, START, TAIL, type Straight } from './straight.js';

const range = /* @__PURE__ */ new Float64Array(2);
const corners = /* @__PURE__ */ new Float64Array(4);

/** Whether the shape shares a point with the filled box at offset `at`, exactly, by separating axes. */
export function touchesBox(s: Straight, kind: number, boxes: NumbersIn, at: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const start = s[START + axis],
      step = s[HEAD + axis] - s[TAIL + axis];
    const far = kind === SEGMENT ? s[HEAD + axis] : step === 0 ? start : step * Infinity;
    const near = kind === LINE && step !== 0 ? -far : start;
    const min = boxes[at + axis],
      max = boxes[at + 2 + axis];
    if (!(min <= max && Math.min(near, far) <= max && Math.max(near, far) >= min)) return false;
    // The corner furthest to the left of the direction, then the one furthest to its right.
    const leftIsMax = axis === 0 ? step > 0 : step < 0;
    corners[1 - axis] = boxes[at + 1 - axis + (leftIsMax ? 2 : 0)];
    corners[3 - axis] = boxes[at + 1 - axis + (leftIsMax ? 0 : 2)];
  }
  // An infinite corner gives NaN, and separates nothing.
  return !(
    crossSign(s, TAIL, s, HEAD, s, START, corners, 0) < 0 || crossSign(s, TAIL, s, HEAD, s, START, corners, 2) > 0
  );
}

/** Writes the `Interval` of `t` for which the shape is in the box at offset `at`, if there is one. */
export function rangeInBox(out: Float64Array, s: Straight, kind: number, boxes: NumbersIn, at: number): boolean {
  if (!touchesBox(s, kind, boxes, at)) return false;
  const min = kind === LINE ? -Infinity : 0,
    max = kind === SEGMENT ? 1 : Infinity;
  let enter = min,
    leave = max;
  for (let axis = 0; axis < 2; axis++) {
    const step = s[HEAD + axis] - s[TAIL + axis];
    if (step === 0) continue;
    enter = Math.max(enter, (boxes[at + axis + (step > 0 ? 0 : 2)] - s[START + axis]) / step);
    leave = Math.min(leave, (boxes[at + axis + (step > 0 ? 2 : 0)] - s[START + axis]) / step);
  }
  // Rounding may cross the two where the shape grazes a corner.
  out[0] = Math.min(enter, max) + 0;
  out[1] = Math.max(out[0], leave) + 0;
  return true;
}

/** Writes the `Segment` of the shape that is in the box, if any. Its ends lie exactly on the sides that cut the shape. */
export function clipToBox(out: Float64Array, s: Straight, kind: number, boxes: NumbersIn, at: number): boolean {
  if (!rangeInBox(range, s, kind, boxes, at)) return false;
  for (let slot = 0; slot < 4; slot++) {
    const axis = slot & 1,
      t = range[slot >> 1];
    const start = s[START + axis],
      step = s[HEAD + axis] - s[TAIL + axis];
    const side = boxes[at + axis + (step > 0 === slot < 2 ? 0 : 2)];
    // An end in the box stays where it is, even if the way to the side behind it also rounds to 1.
    const isOnSide = t === (side - start) / step,
      isEnd = kind === SEGMENT && t === 1 && (slot >= 2 || !isOnSide);
    const value = step === 0 ? start : isEnd ? s[HEAD + axis] : isOnSide ? side : start + t * step;
    out[slot] = Math.min(boxes[at + 2 + axis], Math.max(boxes[at + axis], value));
  }
  return true;
}
