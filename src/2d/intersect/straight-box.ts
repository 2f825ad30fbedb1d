import { crossSign } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { A, LINE, SEGMENT, straights } from './straight.js';

const corners = /* @__PURE__ */ new Float64Array(4);

/** The range of `t` found by {@link clipLoaded}, then the points at its two ends. */
export const clipped = /* @__PURE__ */ new Float64Array(6);

/** Whether the shape loaded as A shares a point with the filled box at offset `at`, exactly, by separating axes. */
export function touchesBox(kind: number, boxes: NumbersIn, at: number): boolean {
  const s = straights;
  for (let axis = 0; axis < 2; axis++) {
    const start = s[A + axis],
      step = s[A + 4 + axis] - s[A + 2 + axis];
    const far = kind === SEGMENT ? s[A + 4 + axis] : step === 0 ? start : step * Infinity;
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
  return !(crossSign(s, A + 2, s, A + 4, s, A, corners, 0) < 0 || crossSign(s, A + 2, s, A + 4, s, A, corners, 2) > 0);
}

/** Puts in {@link clipped} the range of the shape loaded as A that is in the box at offset `at`, if any is. */
export function rangeOfLoaded(kind: number, boxes: NumbersIn, at: number): boolean {
  if (!touchesBox(kind, boxes, at)) return false;
  const s = straights;
  const min = kind === LINE ? -Infinity : 0,
    max = kind === SEGMENT ? 1 : Infinity;
  let enter = min,
    leave = max;
  for (let axis = 0; axis < 2; axis++) {
    const step = s[A + 4 + axis] - s[A + 2 + axis];
    if (step === 0) continue;
    enter = Math.max(enter, (boxes[at + axis + (step > 0 ? 0 : 2)] - s[A + axis]) / step);
    leave = Math.min(leave, (boxes[at + axis + (step > 0 ? 2 : 0)] - s[A + axis]) / step);
  }
  // Rounding may cross the two where the shape grazes a corner.
  clipped[0] = Math.min(enter, max) + 0;
  clipped[1] = Math.max(clipped[0], leave) + 0;
  return true;
}

/** As {@link rangeOfLoaded}, and fills in the two points, which lie exactly on the sides that cut the shape. */
export function clipLoaded(kind: number, boxes: NumbersIn, at: number): boolean {
  if (!rangeOfLoaded(kind, boxes, at)) return false;
  const s = straights;
  for (let slot = 0; slot < 4; slot++) {
    const axis = slot & 1,
      t = clipped[slot >> 1];
    const start = s[A + axis],
      step = s[A + 4 + axis] - s[A + 2 + axis];
    const side = boxes[at + axis + (step > 0 === slot < 2 ? 0 : 2)];
    // An end in the box stays where it is, even if the way to the side behind it also rounds to 1.
    const isOnSide = t === (side - start) / step,
      isEnd = kind === SEGMENT && t === 1 && (slot >= 2 || !isOnSide);
    const value = step === 0 ? start : isEnd ? s[A + 4 + axis] : isOnSide ? side : start + t * step;
    clipped[2 + slot] = Math.min(boxes[at + 2 + axis], Math.max(boxes[at + axis], value));
  }
  return true;
}
