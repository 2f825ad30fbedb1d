import { shoelaceExact } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import type { VecOut } from '../types.js';

/** The area and the first moments of a ring. */
export interface Moments {
  /** Twice the signed area. */
  doubleArea: number;
  /** A bound on the rounding error of `doubleArea`. */
  areaError: number;
  /** Six times the first moment in x. */
  x: number;
  /** Six times the first moment in y. */
  y: number;
}

export function momentsAlloc(): Moments {
  return { doubleArea: NaN, areaError: NaN, x: NaN, y: NaN };
}

const moments = /* @__PURE__ */ momentsAlloc();

/**
 * Sums over the implicitly closed ring through vertices `start` up to `end`, taken from its first vertex so that a
 * small ring far from the origin keeps its digits.
 */
export function ringMoments(out: Moments, coords: NumbersIn, start: number, end: number): Moments {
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
  out.doubleArea = area;
  out.x = momentX;
  out.y = momentY;
  out.areaError = (end - start + 4) * Number.EPSILON * size;
  return out;
}

/** The exact sign of the area of the implicitly closed ring through vertices `start` up to `end`, or NaN. */
export function ringAreaSign(coords: NumbersIn, start: number, end: number): number {
  const { doubleArea, areaError } = ringMoments(moments, coords, start, end);
  if (Math.abs(doubleArea) > areaError) return doubleArea > 0 ? 1 : -1;
  return areaError === 0 ? 0 : shoelaceExact(coords, start, end);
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
