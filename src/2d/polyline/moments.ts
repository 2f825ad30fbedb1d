import { shoelaceExact } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';

const moments = /* @__PURE__ */ new Float64Array(4);

/**
 * Sums over the implicitly closed ring through vertices `start` up to `end`, taken from its first vertex so that a
 * small ring far from the origin keeps its digits. Slot 0 of the result is twice the signed area, slots 1 and 2 are
 * six times the first moments in x and y, and slot 3 bounds the rounding error of slot 0.
 */
export function ringMoments(coords: NumbersIn, start: number, end: number): Float64Array {
  let area = 0,
    momentX = 0,
    momentY = 0,
    size = 0;
  if (end - start > 2) {
    const originX = coords[2 * start],
      originY = coords[2 * start + 1];
    let x0 = coords[2 * start + 2] - originX,
      y0 = coords[2 * start + 3] - originY;
    for (let at = 2 * start + 4; at < 2 * end; at += 2) {
      const x1 = coords[at] - originX,
        y1 = coords[at + 1] - originY;
      const left = x0 * y1,
        right = y0 * x1;
      area += left - right;
      momentX += (x0 + x1) * (left - right);
      momentY += (y0 + y1) * (left - right);
      size += Math.abs(left) + Math.abs(right);
      x0 = x1;
      y0 = y1;
    }
  }
  moments[0] = area;
  moments[1] = momentX;
  moments[2] = momentY;
  moments[3] = (end - start + 4) * Number.EPSILON * size;
  return moments;
}

/** The exact sign of the area of the implicitly closed ring through vertices `start` up to `end`, or NaN. */
export function ringAreaSign(coords: NumbersIn, start: number, end: number): number {
  ringMoments(coords, start, end);
  if (Math.abs(moments[0]) > moments[3]) return moments[0] > 0 ? 1 : -1;
  return moments[3] === 0 ? 0 : shoelaceExact(coords, start, end);
}
