// Every question about two convex shapes is one about a point and their Minkowski difference, b - a: the set of
// translations of `a` at which the outlines meet. It is a convex polygon, grown by the sum of the radii.
import { grow } from '../../../core/grow.js';
import { SLOP } from '../../../core/scalar.js';
import type { NumbersOut } from '../../../core/types.js';
import { CORNER, NORMAL_X, NORMAL_Y, sizeOf, type Collider } from './shape.js';

/** The numbers of one corner of a difference: those of a collider's, then the vertex of `b` that it comes from. */
export const SIDE = 6;
const SOURCE_X = 4;
const SOURCE_Y = 5;

export interface Difference {
  /** One corner for each side, and the first again. */
  sides: Float64Array;
  /** The offset of that last corner. */
  end: number;
  radius: number;
  /** The origin and the radius of `b`. */
  baseX: number;
  baseY: number;
  baseRadius: number;
  /** The move of `a`, which is set before {@link subtract}. */
  moveX: number;
  moveY: number;
  /** What is allowed for rounding. */
  slop: number;

  /** The share of the move that `a` has made: the moment that {@link locate} looks at. */
  fraction: number;
  /** The signed distance between the shapes at that moment. */
  distance: number;
  /** The direction in which `a` gains distance fastest. */
  normalX: number;
  normalY: number;
  /** The offset of the nearest side, and the length along it to the nearest point. */
  side: number;
  along: number;
  /** How far beyond the end of that side the shapes are, or with a minus sign before its start. */
  beyond: number;
}

export function differenceAlloc(): Difference {
  return {
    sides: new Float64Array(17 * SIDE),
    end: 0,
    radius: NaN,
    baseX: NaN,
    baseY: NaN,
    baseRadius: NaN,
    moveX: NaN,
    moveY: NaN,
    slop: NaN,
    fraction: NaN,
    distance: NaN,
    normalX: NaN,
    normalY: NaN,
    side: 0,
    along: NaN,
    beyond: NaN,
  };
}

/** Merges the edges of `b` and the reversed edges of `a` by angle. Both must be finite and not empty. */
export function subtract(out: Difference, b: Readonly<Collider>, a: Readonly<Collider>): void {
  if (out.sides.length < SIDE * (a.edges + b.edges + 1)) out.sides = grow(out.sides, SIDE * (a.edges + b.edges + 1));
  const { sides } = out,
    ofA = a.corners,
    ofB = b.corners;
  const x = b.x - a.x,
    y = b.y - a.y;
  let at = 0;
  for (let half = 0, inB = 0; half < 2; half++) {
    const endA = CORNER * (half === 0 ? a.edges : a.halfTurn),
      endB = CORNER * (half === 0 ? b.halfTurn : b.edges);
    for (let inA = half === 0 ? CORNER * a.halfTurn : 0; inA < endA || inB < endB; at += SIDE) {
      const bx = ofB[inB],
        by = ofB[inB + 1];
      sides[at] = bx - ofA[inA] + x;
      sides[at + 1] = by - ofA[inA + 1] + y;
      sides[at + SOURCE_X] = bx;
      sides[at + SOURCE_Y] = by;
      const normalAX = 0 - ofA[inA + NORMAL_X],
        normalAY = 0 - ofA[inA + NORMAL_Y],
        normalBX = ofB[inB + NORMAL_X],
        normalBY = ofB[inB + NORMAL_Y];
      const turn = inA === endA ? 1 : inB === endB ? -1 : normalBX * normalAY - normalBY * normalAX;
      const takesA = !(turn > 0);
      sides[at + NORMAL_X] = turn >= 0 ? normalBX : normalAX;
      sides[at + NORMAL_Y] = turn >= 0 ? normalBY : normalAY;
      if (turn >= 0) inB += CORNER;
      if (takesA) inA += CORNER;
    }
  }
  // Two points differ by a point, which the four axes bound.
  for (; a.edges + b.edges === 0 && at < 4 * SIDE; at += SIDE) {
    sides[at] = (sides[at + SOURCE_X] = ofB[0]) - ofA[0] + x;
    sides[at + 1] = (sides[at + SOURCE_Y] = ofB[1]) - ofA[1] + y;
    sides[at + NORMAL_X] = at === 0 ? 1 : at === 2 * SIDE ? -1 : 0;
    sides[at + NORMAL_Y] = at === SIDE ? 1 : at === 3 * SIDE ? -1 : 0;
  }
  sides[at] = sides[0];
  sides[at + 1] = sides[1];
  sides[at + SOURCE_X] = sides[SOURCE_X];
  sides[at + SOURCE_Y] = sides[SOURCE_Y];
  out.end = at;
  describePair(out, b, a);
}

function describePair(out: Difference, b: Readonly<Collider>, a: Readonly<Collider>): void {
  out.radius = a.radius + b.radius;
  out.baseX = b.x;
  out.baseY = b.y;
  out.baseRadius = b.radius;
  out.fraction = 0;
  const sizeA = sizeOf(a),
    sizeB = sizeOf(b);
  out.slop = SLOP * ((sizeA > sizeB ? sizeA : sizeB) + Math.abs(out.moveX) + Math.abs(out.moveY));
}

/**
 * As {@link subtract}, but keeps only the side that the origin is highest above, which is all that {@link locate} needs
 * at the start. Where another is as high but for rounding, it keeps all.
 */
export function subtractAtRest(out: Difference, b: Readonly<Collider>, a: Readonly<Collider>): void {
  const ofA = a.corners,
    ofB = b.corners;
  const x = b.x - a.x,
    y = b.y - a.y;
  let highest = -Infinity,
    second = -Infinity,
    topA = 0,
    topB = 0,
    isOfB = false;
  for (let half = 0, inB = 0; half < 2; half++) {
    const endA = CORNER * (half === 0 ? a.edges : a.halfTurn),
      endB = CORNER * (half === 0 ? b.halfTurn : b.edges);
    let inA = half === 0 ? CORNER * a.halfTurn : 0;
    let ax = ofA[inA] - x,
      ay = ofA[inA + 1] - y,
      aNormalX = ofA[inA + NORMAL_X],
      aNormalY = ofA[inA + NORMAL_Y];
    let bx = ofB[inB],
      by = ofB[inB + 1],
      bNormalX = ofB[inB + NORMAL_X],
      bNormalY = ofB[inB + NORMAL_Y];
    while (inA < endA || inB < endB) {
      const takesB = inA === endA || (inB < endB && bNormalY * aNormalX >= bNormalX * aNormalY);
      const height = takesB ? bNormalX * (ax - bx) + bNormalY * (ay - by) : aNormalX * (bx - ax) + aNormalY * (by - ay);
      if (height > highest) {
        second = highest;
        highest = height;
        topA = inA;
        topB = inB;
        isOfB = takesB;
      } else if (height > second) {
        second = height;
      }
      if (takesB) {
        inB += CORNER;
        bx = ofB[inB];
        by = ofB[inB + 1];
        bNormalX = ofB[inB + NORMAL_X];
        bNormalY = ofB[inB + NORMAL_Y];
      } else {
        inA += CORNER;
        ax = ofA[inA] - x;
        ay = ofA[inA + 1] - y;
        aNormalX = ofA[inA + NORMAL_X];
        aNormalY = ofA[inA + NORMAL_Y];
      }
    }
  }
  describePair(out, b, a);
  if (!(second < highest - out.slop)) return subtract(out, b, a);
  const { sides } = out;
  sides[NORMAL_X] = isOfB ? ofB[topB + NORMAL_X] : 0 - ofA[topA + NORMAL_X];
  sides[NORMAL_Y] = isOfB ? ofB[topB + NORMAL_Y] : 0 - ofA[topA + NORMAL_Y];
  for (let at = 0; at <= SIDE; at += SIDE) {
    sides[at] = (sides[at + SOURCE_X] = ofB[topB]) - ofA[topA] + x;
    sides[at + 1] = (sides[at + SOURCE_Y] = ofB[topB + 1]) - ofA[topA + 1] + y;
    if (isOfB) topB += CORNER;
    else topA += CORNER;
  }
  out.end = SIDE;
}

/** Finds the distance, the normal and the nearest side at the moment `fraction`. */
export function locate(difference: Difference): void {
  const { sides, end, slop } = difference;
  const x = difference.fraction * difference.moveX,
    y = difference.fraction * difference.moveY;
  let highest = -Infinity,
    second = -Infinity,
    top = 0;
  for (let at = 0; at < end; at += SIDE) {
    const height = sides[at + NORMAL_X] * (x - sides[at]) + sides[at + NORMAL_Y] * (y - sides[at + 1]);
    if (height > highest) {
      second = highest;
      highest = height;
      top = at;
    } else if (height > second) {
      second = height;
    }
  }
  // The nearest point is on the highest side, but rounding can hide which of several nearly parallel ones that is.
  const isTied = second >= highest - slop;
  let height = highest,
    beyond = Infinity;
  for (let at = isTied ? 0 : top; at < (isTied ? end : top + 1); at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y],
      dx = x - sides[at],
      dy = y - sides[at + 1];
    const above = nx * dx + ny * dy;
    if (above < highest - slop) continue;
    const along = nx * dy - ny * dx,
      length = nx * (sides[at + SIDE + 1] - sides[at + 1]) - ny * (sides[at + SIDE] - sides[at]);
    const within = along < 0 ? 0 : along > length ? length : along,
      off = Math.abs(along - within);
    if (off > Math.abs(beyond) || (off === Math.abs(beyond) && above <= height)) continue;
    height = above;
    beyond = along - within;
    difference.side = at;
    difference.along = within;
  }
  const nx = sides[difference.side + NORMAL_X],
    ny = sides[difference.side + NORMAL_Y];
  difference.beyond = beyond;
  if (Math.abs(beyond) > slop && height > -slop) {
    const distance = Math.sqrt(height * height + beyond * beyond);
    difference.distance = distance - difference.radius;
    difference.normalX = (height * nx - beyond * ny) / distance + 0;
    difference.normalY = (height * ny + beyond * nx) / distance + 0;
  } else {
    difference.distance = height - difference.radius;
    difference.normalX = nx;
    difference.normalY = ny;
  }
}

/** Writes the point of `b`'s outline that was located. Where two edges face each other, it is the middle of their overlap. */
export function storeSource(out: NumbersOut, to: number, difference: Readonly<Difference>): void {
  const { sides, side, along } = difference;
  const nx = sides[side + NORMAL_X],
    ny = sides[side + NORMAL_Y],
    x = sides[side + SOURCE_X],
    y = sides[side + SOURCE_Y];
  const dx = sides[side + SIDE + SOURCE_X] - x,
    dy = sides[side + SIDE + SOURCE_Y] - y;
  const ofB = nx * dy - ny * dx,
    ofA = nx * (sides[side + SIDE + 1] - sides[side + 1]) - ny * (sides[side + SIDE] - sides[side]) - ofB;
  const middle = (Math.max(along - ofA, 0) + Math.min(along, ofB)) / 2;
  const isEnd = middle >= ofB;
  out[to] = difference.baseX + (isEnd ? sides[side + SIDE + SOURCE_X] : x - middle * ny);
  out[to + 1] = difference.baseY + (isEnd ? sides[side + SIDE + SOURCE_Y] : y + middle * nx);
}

/** Writes the normal that was located, and from offset 3 the point on the surface of `b`: all of a result but slot 2. */
export function storeTouch(out: NumbersOut, difference: Readonly<Difference>): void {
  out[0] = difference.normalX;
  out[1] = difference.normalY;
  storeSource(out, 3, difference);
  if (difference.baseRadius === 0) return;
  out[3] += difference.baseRadius * difference.normalX;
  out[4] += difference.baseRadius * difference.normalY;
}
