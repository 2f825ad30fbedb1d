// Nearest points on edges given as array and offset, for segments, polylines and rings alike.
import { orient } from '../core/predicates.js';
import type { NumbersIn } from '../core/types.js';
import { NEAREST_DISTANCE_SQ, NEAREST_T } from './slots.js';
import type { NearestOut, VecIn } from './types.js';

/** The answer for an empty shape: NaN at distance ∞. */
export function nearestNone<T extends NearestOut>(out: T): T {
  out[0] = out[1] = out[NEAREST_T] = NaN;
  out[NEAREST_DISTANCE_SQ] = Infinity;
  return out;
}

/** The point nearest to `point` on the edge between the vertices at offsets `from` and `to`, with `t` from 0 to 1. */
export function nearestOnEdge(
  out: NearestOut,
  coords: NumbersIn,
  from: number,
  to: number,
  point: NumbersIn,
  at: number,
): void {
  const x0 = coords[from],
    y0 = coords[from + 1],
    x1 = coords[to],
    y1 = coords[to + 1];
  const x = point[at],
    y = point[at + 1];
  const dx = x1 - x0,
    dy = y1 - y0;
  const along = (x - x0) * dx + (y - y0) * dy,
    lengthSq = dx * dx + dy * dy;
  const t = along <= 0 ? 0 : along >= lengthSq ? 1 : along / lengthSq;
  const offX = t === 1 ? x - x1 : x - x0 - t * dx,
    offY = t === 1 ? y - y1 : y - y0 - t * dy;
  out[0] = t === 1 ? x1 : x0 + t * dx;
  out[1] = t === 1 ? y1 : y0 + t * dy;
  out[NEAREST_T] = t;
  out[NEAREST_DISTANCE_SQ] = offX * offX + offY * offY;
}

/**
 * The point nearest to `point` on the path through vertices `start` up to `end`. The first edge wins a tie, and
 * `t` is the index in `coords` of its first vertex, plus the fraction.
 */
export function nearestOnPath(out: NearestOut, coords: NumbersIn, start: number, end: number, point: VecIn): void {
  if (end <= start) return void nearestNone(out);
  const x = point[0],
    y = point[1];
  let best = start,
    bestSq = Infinity;
  let x0 = coords[2 * start] - x,
    y0 = coords[2 * start + 1] - y;
  for (let i = start + 1; i < end; i++) {
    const x1 = coords[2 * i] - x,
      y1 = coords[2 * i + 1] - y;
    const dx = x1 - x0,
      dy = y1 - y0;
    const cross = x0 * dy - y0 * dx,
      lengthSq = dx * dx + dy * dy;
    const distanceSq =
      x0 * dx + y0 * dy >= 0
        ? x0 * x0 + y0 * y0
        : x1 * dx + y1 * dy <= 0
          ? x1 * x1 + y1 * y1
          : (cross * cross) / lengthSq;
    if (distanceSq < bestSq) {
      bestSq = distanceSq;
      best = i - 1;
    }
    x0 = x1;
    y0 = y1;
  }
  nearestOnEdge(out, coords, 2 * best, 2 * Math.min(best + 1, end - 1), point, 0);
  out[NEAREST_T] += best;
}

/** Whether `point` is exactly on the edge between the vertices at offsets `from` and `to`. */
export function isOnEdge(coords: NumbersIn, from: number, to: number, point: VecIn): boolean {
  const x = point[0],
    y = point[1];
  const x0 = coords[from],
    y0 = coords[from + 1],
    x1 = coords[to],
    y1 = coords[to + 1];
  if ((x < x0 && x < x1) || (x > x0 && x > x1) || (y < y0 && y < y1) || (y > y0 && y > y1)) return false;
  return orient(coords, from, coords, to, point, 0) === 0;
}

/** The point nearest to `point` on a line, or with `forwardOnly` on a ray. A zero direction gives the origin. */
export function nearestOnLine(out: NearestOut, line: NumbersIn, point: VecIn, forwardOnly: boolean): void {
  const x = line[0],
    y = line[1],
    dx = line[2],
    dy = line[3];
  const px = point[0] - x,
    py = point[1] - y;
  const along = px * dx + py * dy;
  const t = along === 0 || (forwardOnly && along < 0) ? 0 : along / (dx * dx + dy * dy);
  const offX = px - t * dx,
    offY = py - t * dy;
  out[0] = x + t * dx;
  out[1] = y + t * dy;
  out[NEAREST_T] = t;
  out[NEAREST_DISTANCE_SQ] = offX * offX + offY * offY;
}
