// Where two straight shapes meet, decided exactly. Segments, rays and lines differ only in their range of `t`.
import { crossExact, crossValue } from '../../core/predicates.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { samePoint } from '../measure.js';
import type { HitOut } from '../types.js';

export const SEGMENT = 0;
export const RAY = 1;
export const LINE = 2;

/** Bits of a meeting: that there is one, and which ends of the two shapes lie exactly on it. */
const MEETS = 1,
  A_START = 2,
  A_END = 4,
  B_START = 8,
  B_END = 16;

/** The offsets of the two shapes in {@link straights}. */
export const A = 0;
export const B = 6;

/** Two shapes, each as its start and then two points whose difference is its direction, so that none is rounded. */
export const straights = /* @__PURE__ */ new Float64Array(12);

/** The `Hit` of the last meeting. */
export const meeting = /* @__PURE__ */ new Float64Array(4);

/** Puts the four numbers at offset `at` of `shape` into `slot` of {@link straights}. */
export function loadStraight(slot: number, kind: number, shape: NumbersIn, at: number): void {
  const x = shape[at],
    y = shape[at + 1];
  straights[slot] = x;
  straights[slot + 1] = y;
  straights[slot + 2] = kind === SEGMENT ? x : 0;
  straights[slot + 3] = kind === SEGMENT ? y : 0;
  straights[slot + 4] = shape[at + 2];
  straights[slot + 5] = shape[at + 3];
}

/** The exact sign of `(to - from) × direction`, with its value to twelve digits in `crossValue`. */
function crossWithDirection(from: number, to: number, slot: number): number {
  const s = straights;
  const left = (s[to] - s[from]) * (s[slot + 5] - s[slot + 3]),
    right = (s[to + 1] - s[from + 1]) * (s[slot + 4] - s[slot + 2]);
  const cross = left - right;
  if (!(Math.abs(cross) >= 1e-3 * (Math.abs(left) + Math.abs(right))))
    return crossExact(s, from, s, to, s, slot + 2, s, slot + 4);
  crossValue[0] = cross;
  return cross > 0 ? 1 : cross < 0 ? -1 : 0;
}

/** Whether the directions of the loaded shapes are exactly parallel, zero or NaN. */
export function areParallel(): boolean {
  return !crossWithDirection(A + 2, A + 4, B);
}

/**
 * Finds where the loaded shapes meet, and returns the bits of that meeting or 0. With `bounded` false, shapes that
 * are not parallel meet where their lines do.
 */
export function meetStraights(kindA: number, kindB: number, bounded: boolean): number {
  const turn = crossWithDirection(A + 2, A + 4, B);
  const divisor = crossValue[0];
  const pastStartA = crossWithDirection(A, B, B);
  let tA = crossValue[0] / divisor;
  const pastStartB = crossWithDirection(A, B, A);
  let tB = crossValue[0] / divisor;
  if (turn === 0) return pastStartA === 0 && pastStartB === 0 ? meetCollinear(kindA, kindB) : 0;
  if (Number.isNaN(tA + tB)) return 0;
  if (bounded && ((kindA !== LINE && pastStartA === -turn) || (kindB !== LINE && pastStartB === -turn))) return 0;
  const pastEndA = kindA === SEGMENT ? crossWithDirection(A + 4, B, B) : -turn;
  const pastEndB = kindB === SEGMENT ? crossWithDirection(A, B + 4, A) : -turn;
  if (bounded && (pastEndA === turn || pastEndB === turn)) return 0;
  if (pastStartA === 0) return meetAtPoint(A, kindA, kindB);
  if (pastEndA === 0) return meetAtPoint(A + 4, kindA, kindB);
  if (pastStartB === 0) return meetAtPoint(B, kindA, kindB);
  if (pastEndB === 0) return meetAtPoint(B + 4, kindA, kindB);
  if (bounded && kindA === SEGMENT && tA > 1) tA = 1;
  if (bounded && kindB === SEGMENT && tB > 1) tB = 1;
  const s = straights;
  const ax = s[A + 4] - s[A + 2],
    ay = s[A + 5] - s[A + 3],
    bx = s[B + 4] - s[B + 2],
    by = s[B + 5] - s[B + 3];
  // A segment is near the point, where a ray may start far away. An axis-aligned shape gives one coordinate exactly.
  const alongB = kindB === SEGMENT && kindA !== SEGMENT;
  meeting[0] = bx === 0 || (alongB && ax !== 0) ? s[B] + tB * bx : s[A] + tA * ax;
  meeting[1] = by === 0 || (alongB && ay !== 0) ? s[B + 1] + tB * by : s[A + 1] + tA * ay;
  meeting[2] = tA;
  meeting[3] = tB;
  return MEETS;
}

/** 0 for x or 1 for y: the axis along which the shape in `slot` moves most. */
function majorAxis(slot: number): number {
  const s = straights;
  return Math.abs(s[slot + 4] - s[slot + 2]) >= Math.abs(s[slot + 5] - s[slot + 3]) ? 0 : 1;
}

/** Meets at an end that lies on both lines. Its parameters depend on that point alone, so neighbouring edges agree. */
function meetAtPoint(point: number, kindA: number, kindB: number): number {
  const s = straights;
  let bits = MEETS;
  meeting[0] = s[point];
  meeting[1] = s[point + 1];
  for (let slot = A; slot <= B; slot += B) {
    const axis = majorAxis(slot);
    const offset = s[point + axis] - s[slot + axis];
    meeting[slot === A ? 2 : 3] = offset === 0 ? 0 : offset / (s[slot + 4 + axis] - s[slot + 2 + axis]);
    if (offset === 0) bits |= slot === A ? A_START : B_START;
    else if ((slot === A ? kindA : kindB) === SEGMENT && s[point + axis] === s[slot + 4 + axis])
      bits |= slot === A ? A_END : B_END;
  }
  return bits;
}

/** Whether a point that is on the line of the shape in `slot` is on the shape. A zero direction makes it a point. */
function covers(slot: number, kind: number, point: number): boolean {
  const s = straights,
    axis = majorAxis(slot);
  const step = s[slot + 4 + axis] - s[slot + 2 + axis],
    value = s[point + axis];
  if (step === 0) return samePoint(s, slot, point);
  if (kind === LINE) return true;
  if (step > 0 ? value < s[slot + axis] : value > s[slot + axis]) return false;
  return kind === RAY || (step > 0 ? value <= s[slot + 4 + axis] : value >= s[slot + 4 + axis]);
}

/** The common point nearest the start of A is that start, or else the nearer end of B. */
function meetCollinear(kindA: number, kindB: number): number {
  if (covers(B, kindB, A)) return meetAtPoint(A, kindA, kindB);
  const s = straights,
    axis = majorAxis(B);
  const endIsNearer = kindB === SEGMENT && s[B + 4 + axis] > s[B + axis] === s[A + axis] > s[B + axis];
  const point = endIsNearer ? B + 4 : B;
  return covers(A, kindA, point) ? meetAtPoint(point, kindA, kindB) : 0;
}

/** Writes where two straight shapes meet, if they do. */
export function intersectStraights(out: HitOut, kindA: number, a: NumbersIn, kindB: number, b: NumbersIn): boolean {
  loadStraight(A, kindA, a, 0);
  loadStraight(B, kindB, b, 0);
  if (meetStraights(kindA, kindB, true) === 0) return false;
  copy4(out, 0, meeting, 0);
  return true;
}

/** Whether the segment at offset `at` is surely all on one side of a line or ray. */
export function isClearOfLine(line: NumbersIn, segments: NumbersIn, at: number): boolean {
  const x = line[0],
    y = line[1],
    dx = line[2],
    dy = line[3];
  const left0 = dx * (segments[at + 1] - y),
    left1 = dx * (segments[at + 3] - y);
  const side0 = left0 - dy * (segments[at] - x),
    side1 = left1 - dy * (segments[at + 2] - x);
  // Twice the smaller size if the signs agree, and otherwise negative.
  const clearance = Math.abs(side0 + side1) - Math.abs(side0 - side1);
  return clearance > 4e-15 * (Math.abs(left0) + Math.abs(left1) + Math.abs(side0 + side1));
}
