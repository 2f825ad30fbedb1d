import { pointsBounds } from '../../2d/batch/points.js';
import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { ringReverse } from '../ring.js';
import { penAlloc, type Pen, type StrokeOptions } from './pen.js';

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
  pen: Pen;
  /** The corners, and the first again. */
  points: Float64Array;
  /** The unit direction of each side. */
  directions: Float64Array;
  lengths: Float64Array;
  kinds: Uint8Array;
  count: number;
  /** Whether it is over three times the distance across. */
  isLarge: boolean;
}

/** The most sides that the arcs of one call may have, at a tolerance finer than the default. */
const MOST_ARC_SIDES = 5e6;

const bounds = /* @__PURE__ */ new Float64Array(4);

export function loopAlloc(): Loop {
  const none = new Float64Array(0);
  return {
    pen: penAlloc(),
    points: none,
    directions: none,
    lengths: none,
    kinds: new Uint8Array(0),
    count: 0,
    isLarge: false,
  };
}

export const cornerBefore = (loop: Readonly<Loop>, i: number): number => (i === 0 ? loop.count : i) - 1;
export const cornerAfter = (loop: Readonly<Loop>, i: number): number => (i === loop.count - 1 ? 0 : i + 1);

/** Loads vertices `start` up to `end` without their repeats. They are one more than `count`, which counts sides. */
export function loadPath(loop: Loop, pen: Pen, coords: NumbersIn, start: number, end: number): Loop {
  const mostCorners = 2 * (end - start);
  loop.pen = pen;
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

/** Whether a loaded path returns to its first vertex. */
export function isClosed({ points, count }: Readonly<Loop>): boolean {
  return count > 1 && samePoint(points, 0, 2 * count);
}

/** Measures the sides of a path that ends where it starts, and gives each corner its kind. */
export function shapeClosedPath(loop: Loop): void {
  const { points, directions, lengths, kinds, count, pen } = loop;
  for (let i = 0; i < count; i++) {
    const dx = points[2 * i + 2] - points[2 * i],
      dy = points[2 * i + 3] - points[2 * i + 1];
    const length = (lengths[i] = Math.sqrt(dx * dx + dy * dy));
    directions[2 * i] = length > 0 ? dx / length : 1 - 2 * (i & 1);
    directions[2 * i + 1] = length > 0 ? dy / length : 0;
  }
  pointsBounds(bounds, points, count);
  loop.isLarge = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) > 3 * Math.abs(pen.distance);
  const inwardTurn = pen.distance > 0 ? -1 : 1;
  for (let i = 0; i < count; i++) {
    const before = 2 * cornerBefore(loop, i);
    const cos = directions[before] * directions[2 * i] + directions[before + 1] * directions[2 * i + 1];
    if (goesStraight(directions, before >> 1, i)) kinds[i] = MITER;
    else if (orient(points, before, points, 2 * i, points, 2 * i + 2) === inwardTurn) kinds[i] = INNER;
    else if (pen.isRound) kinds[i] = ROUND;
    else kinds[i] = 1 + cos >= pen.miterBound ? MITER : BEVEL;
  }
}

/** As {@link shapeClosedPath}, after adding the way back. A single point goes there and back along x. */
export function shapeOpenPath(loop: Loop, cap: StrokeOptions['cap']): void {
  const { points, kinds, count: sides } = loop,
    far = Math.max(sides, 1);
  loop.count = 2 * far;
  for (let i = sides + 1; i <= loop.count; i++) {
    const source = sides === 0 ? 0 : loop.count - i;
    points[2 * i] = points[2 * source];
    points[2 * i + 1] = points[2 * source + 1];
  }
  shapeClosedPath(loop);
  kinds[0] = kinds[far] = cap === 'round' ? ROUND_CAP : cap === 'square' ? SQUARE_CAP : BUTT_CAP;
}

/** As {@link shapeClosedPath}, and makes `back` the same path the other way round. */
export function shapeBothWays(loop: Loop, back: Loop): void {
  ringReverse(loadPath(back, loop.pen, loop.points, 0, loop.count + 1).points, 0, loop.count + 1);
  shapeClosedPath(loop);
  shapeClosedPath(back);
}

/** Makes the outer joins round, from corner `first` on. */
export function roundCorners({ kinds, directions, count }: Loop, first: number): void {
  for (let i = first, before = first === 0 ? count - 1 : first - 1; i < count; before = i++) {
    if (kinds[i] === BEVEL || (kinds[i] === MITER && !goesStraight(directions, before, i))) kinds[i] = ROUND;
  }
}

function goesStraight(directions: Float64Array, before: number, side: number): boolean {
  const cos = directions[2 * before] * directions[2 * side] + directions[2 * before + 1] * directions[2 * side + 1],
    sin = directions[2 * before] * directions[2 * side + 1] - directions[2 * before + 1] * directions[2 * side];
  return cos > 0 && Math.abs(sin) < 1e-12;
}

/** Adds the sides of the loop's arcs to those of its pen, and throws if a fine tolerance makes them too many. */
export function countArcSides(caller: string, loop: Readonly<Loop>): void {
  const { directions, kinds, pen } = loop;
  if (!pen.isFine) return;
  for (let i = 0; i < loop.count; i++) {
    if (kinds[i] !== ROUND && kinds[i] !== ROUND_CAP) continue;
    const before = 2 * cornerBefore(loop, i),
      cos = directions[before] * directions[2 * i] + directions[before + 1] * directions[2 * i + 1];
    pen.arcSides += Math.acos(Math.max(Math.min(cos, 1), -1)) / pen.arcStep;
  }
  if (pen.arcSides > MOST_ARC_SIDES)
    throw new RangeError(`${caller}: arcTolerance is so fine that the arcs need over ${MOST_ARC_SIDES} sides`);
}
