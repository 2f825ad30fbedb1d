import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { DISTANCE, MITER_BOUND, pen, type StrokeOptions } from './style.js';

/** The kinds of corner. An inner one turns toward the offset, so that the two sides overlap there. */
export const INNER = 0;
export const MITER = 1;
export const BEVEL = 2;
export const ROUND = 3;
const BUTT_CAP = 4;
export const SQUARE_CAP = 5;
export const ROUND_CAP = 6;

/** A closed path to offset. Side `i` runs from corner `i` to the next. An open path goes there and back. */
export interface Loop {
  /** The corners, and the first again. */
  points: Float64Array;
  /** The unit direction of each side. */
  directions: Float64Array;
  lengths: Float64Array;
  kinds: Uint8Array;
  count: number;
}

const slot: Scratch<Loop> = { value: undefined };

function loopAlloc(): Loop {
  const none = new Float64Array(0);
  return { points: none, directions: none, lengths: none, kinds: new Uint8Array(0), count: 0 };
}

export const cornerBefore = (loop: Readonly<Loop>, i: number): number => (i === 0 ? loop.count : i) - 1;
export const cornerAfter = (loop: Readonly<Loop>, i: number): number => (i === loop.count - 1 ? 0 : i + 1);

/** Loads vertices `start` up to `end` without their repeats. They are one more than `count`, which counts sides. */
export function loadPath(coords: NumbersIn, start: number, end: number): Loop {
  const loop = scratchRecord(slot, loopAlloc),
    mostCorners = 2 * (end - start);
  const points = (loop.points = grow(loop.points, 2 * mostCorners + 2));
  loop.directions = grow(loop.directions, 2 * mostCorners);
  loop.lengths = grow(loop.lengths, mostCorners);
  loop.kinds = grow(loop.kinds, mostCorners);
  let to = 0;
  for (let at = 2 * start; at < 2 * end; at += 2) {
    points[to] = coords[at];
    points[to + 1] = coords[at + 1];
    if (to === 0 || !samePoint(points, to, to - 2)) to += 2;
  }
  loop.count = (to >> 1) - 1;
  return loop;
}

/** Measures the sides of a path that ends where it starts, and gives each corner its kind. */
export function shapeClosedPath(loop: Loop, isRound: boolean): void {
  const { points, directions, lengths, kinds, count } = loop;
  for (let i = 0; i < count; i++) {
    const dx = points[2 * i + 2] - points[2 * i],
      dy = points[2 * i + 3] - points[2 * i + 1];
    const length = (lengths[i] = Math.sqrt(dx * dx + dy * dy));
    directions[2 * i] = length > 0 ? dx / length : 1 - 2 * (i & 1);
    directions[2 * i + 1] = length > 0 ? dy / length : 0;
  }
  const inwardTurn = pen[DISTANCE] > 0 ? -1 : 1;
  for (let i = 0; i < count; i++) {
    const before = 2 * cornerBefore(loop, i);
    const cos = directions[before] * directions[2 * i] + directions[before + 1] * directions[2 * i + 1],
      sin = directions[before] * directions[2 * i + 1] - directions[before + 1] * directions[2 * i];
    if (cos > 0 && Math.abs(sin) < 1e-12) kinds[i] = MITER;
    else if (orient(points, before, points, 2 * i, points, 2 * i + 2) === inwardTurn) kinds[i] = INNER;
    else if (isRound) kinds[i] = ROUND;
    else kinds[i] = 1 + cos >= pen[MITER_BOUND] ? MITER : BEVEL;
  }
}

/** As {@link shapeClosedPath}, after adding the way back. A single point goes there and back along x. */
export function shapeOpenPath(loop: Loop, isRound: boolean, cap: StrokeOptions['cap']): void {
  const { points, kinds, count: sides } = loop,
    far = Math.max(sides, 1);
  loop.count = 2 * far;
  for (let i = sides + 1; i <= loop.count; i++) {
    const source = sides === 0 ? 0 : loop.count - i;
    points[2 * i] = points[2 * source];
    points[2 * i + 1] = points[2 * source + 1];
  }
  shapeClosedPath(loop, isRound);
  kinds[0] = kinds[far] = cap === 'round' ? ROUND_CAP : cap === 'square' ? SQUARE_CAP : BUTT_CAP;
}
