// Where two straight shapes meet, decided exactly.
import { crossExact } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import { AT_END, AT_NO_END, AT_START, HEAD, LINE, RAY, SEGMENT, START, TAIL, type Straight } from './straight.js';

/** A meeting is this bit, and two bits for each shape that say which of its ends lies exactly on the point. */
const MEETS = 1;
const SHIFT_A = 1;
const SHIFT_B = 3;

const cross = /* @__PURE__ */ new Float64Array(1);

/** `AT_START`, `AT_END` or `AT_NO_END` of the first shape of a meeting. */
export function endOfA(meeting: number): number {
  return (meeting >> SHIFT_A) & 3;
}

/** As {@link endOfA}, of the second shape. */
export function endOfB(meeting: number): number {
  return meeting >> SHIFT_B;
}

/** The exact sign of `(to - from) × direction of s`. Writes its value, to twelve digits, to slot 0 of `out`. */
function crossWithDirection(
  out: Float64Array,
  from: Straight,
  fromAt: number,
  to: Straight,
  toAt: number,
  s: Straight,
): number {
  const left = (to[toAt] - from[fromAt]) * (s[HEAD + 1] - s[TAIL + 1]),
    right = (to[toAt + 1] - from[fromAt + 1]) * (s[HEAD] - s[TAIL]);
  const value = left - right;
  if (!(Math.abs(value) >= 1e-3 * (Math.abs(left) + Math.abs(right))))
    return crossExact(out, from, fromAt, to, toAt, s, TAIL, s, HEAD);
  out[0] = value;
  return value > 0 ? 1 : value < 0 ? -1 : 0;
}

/** Whether the directions are exactly parallel, zero or NaN. */
export function areParallel(a: Straight, b: Straight): boolean {
  return !crossWithDirection(cross, a, TAIL, a, HEAD, b);
}

/**
 * Writes the `Hit` of two shapes, and returns the bits of that meeting, or 0 for none. With `bounded` false, shapes
 * that are not parallel meet where their lines do.
 */
export function meetStraights(
  out: Float64Array,
  a: Straight,
  kindA: number,
  b: Straight,
  kindB: number,
  bounded: boolean,
): number {
  const turn = crossWithDirection(cross, a, TAIL, a, HEAD, b);
  const divisor = cross[0];
  const pastStartA = crossWithDirection(cross, a, START, b, START, b);
  let tA = cross[0] / divisor;
  const pastStartB = crossWithDirection(cross, a, START, b, START, a);
  let tB = cross[0] / divisor;
  if (turn === 0) return pastStartA === 0 && pastStartB === 0 ? meetCollinear(out, a, kindA, b, kindB) : 0;
  if (Number.isNaN(tA + tB)) return 0;
  if (bounded && ((kindA !== LINE && pastStartA === -turn) || (kindB !== LINE && pastStartB === -turn))) return 0;
  const pastEndA = kindA === SEGMENT ? crossWithDirection(cross, a, HEAD, b, START, b) : -turn;
  const pastEndB = kindB === SEGMENT ? crossWithDirection(cross, a, START, b, HEAD, a) : -turn;
  if (bounded && (pastEndA === turn || pastEndB === turn)) return 0;
  if (pastStartA === 0) return meetAtPoint(out, a, START, a, kindA, b, kindB);
  if (pastEndA === 0) return meetAtPoint(out, a, HEAD, a, kindA, b, kindB);
  if (pastStartB === 0) return meetAtPoint(out, b, START, a, kindA, b, kindB);
  if (pastEndB === 0) return meetAtPoint(out, b, HEAD, a, kindA, b, kindB);
  if (bounded && kindA === SEGMENT && tA > 1) tA = 1;
  if (bounded && kindB === SEGMENT && tB > 1) tB = 1;
  const ax = a[HEAD] - a[TAIL],
    ay = a[HEAD + 1] - a[TAIL + 1],
    bx = b[HEAD] - b[TAIL],
    by = b[HEAD + 1] - b[TAIL + 1];
  // A segment is near the point, where a ray may start far away. An axis-aligned shape gives one coordinate exactly.
  const alongB = kindB === SEGMENT && kindA !== SEGMENT;
  out[0] = bx === 0 || (alongB && ax !== 0) ? b[START] + tB * bx : a[START] + tA * ax;
  out[1] = by === 0 || (alongB && ay !== 0) ? b[START + 1] + tB * by : a[START + 1] + tA * ay;
  out[HIT_T0] = tA;
  out[HIT_T1] = tB;
  return MEETS;
}

/** 0 for x or 1 for y: the axis along which the shape moves most. */
function majorAxis(s: Straight): number {
  return Math.abs(s[HEAD] - s[TAIL]) >= Math.abs(s[HEAD + 1] - s[TAIL + 1]) ? 0 : 1;
}

/** Meets at an end that lies on both lines. Its parameters depend on that point alone, so neighbouring edges agree. */
function meetAtPoint(
  out: Float64Array,
  owner: Straight,
  at: number,
  a: Straight,
  kindA: number,
  b: Straight,
  kindB: number,
): number {
  out[0] = owner[at];
  out[1] = owner[at + 1];
  return (
    MEETS | (storeParameter(out, HIT_T0, a, kindA) << SHIFT_A) | (storeParameter(out, HIT_T1, b, kindB) << SHIFT_B)
  );
}

/** Writes the parameter on `s` of the point of `hit` to its `slot`, and returns which end that point is. */
function storeParameter(hit: Float64Array, slot: number, s: Straight, kind: number): number {
  const axis = majorAxis(s);
  const offset = hit[axis] - s[START + axis];
  hit[slot] = offset === 0 ? 0 : offset / (s[HEAD + axis] - s[TAIL + axis]);
  return offset === 0 ? AT_START : kind === SEGMENT && hit[axis] === s[HEAD + axis] ? AT_END : AT_NO_END;
}

/** Whether a point of `other` that is on the line of `s` is on `s`. A zero direction makes `s` a point. */
function covers(s: Straight, kind: number, other: Straight, at: number): boolean {
  const axis = majorAxis(s);
  const step = s[HEAD + axis] - s[TAIL + axis],
    value = other[at + axis];
  if (step === 0) return s[START] === other[at] && s[START + 1] === other[at + 1];
  if (kind === LINE) return true;
  if (step > 0 ? value < s[START + axis] : value > s[START + axis]) return false;
  return kind === RAY || (step > 0 ? value <= s[HEAD + axis] : value >= s[HEAD + axis]);
}

/** The common point nearest the start of `a` is that start, or else the nearer end of `b`. */
function meetCollinear(out: Float64Array, a: Straight, kindA: number, b: Straight, kindB: number): number {
  if (covers(b, kindB, a, START)) return meetAtPoint(out, a, START, a, kindA, b, kindB);
  const axis = majorAxis(b);
  const endIsNearer = kindB === SEGMENT && b[HEAD + axis] > b[START + axis] === a[START + axis] > b[START + axis];
  const at = endIsNearer ? HEAD : START;
  return covers(a, kindA, b, at) ? meetAtPoint(out, b, at, a, kindA, b, kindB) : 0;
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
