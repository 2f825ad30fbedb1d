import { shoelaceExact } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import type { VecOut } from '../types.js';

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

/**
 * Writes the centre of mass of the segments between `n` vertices, or with no length the first vertex. The sums are
 * taken about the first point of `pivot`.
 */
export function storeWireCenter(out: VecOut, coords: NumbersIn, n: number, pivot: NumbersIn): void {
  const x = pivot[0],
    y = pivot[1];
  let sumX = 0,
    sumY = 0,
    total = 0;
  for (let at = 0; at < 2 * n - 2; at += 2) {
    const dx = coords[at + 2] - coords[at],
      dy = coords[at + 3] - coords[at + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    sumX += length * (coords[at] - x + dx / 2);
    sumY += length * (coords[at + 1] - y + dy / 2);
    total += length;
  }
  out[0] = total === 0 ? coords[0] : x + sumX / total;
  out[1] = total === 0 ? coords[1] : y + sumY / total;
}
