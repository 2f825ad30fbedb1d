// Each function writes the one point where two straight shapes meet, and returns whether they do. The answer is
// exact. Overlapping shapes meet at their first common point along the first: on a line, the one nearest its origin.
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import type { HitOut, LineIn, RayIn, SegmentIn } from '../types.js';
import { loadStraight } from './load.js';
import { areParallel, isClearOfLine, meetStraights } from './meet.js';
import { LINE, RAY, SEGMENT, straightAlloc } from './straight.js';

const first = /* @__PURE__ */ straightAlloc();
const second = /* @__PURE__ */ straightAlloc();
const hit = /* @__PURE__ */ new Float64Array(4);

/** Where two segments meet. If they overlap, that is their first common point along `a`. */
export function segmentIntersectSegment(out: HitOut, a: SegmentIn, b: SegmentIn): boolean {
  const ax = a[2] - a[0],
    ay = a[3] - a[1],
    bx = b[2] - b[0],
    by = b[3] - b[1];
  const x = b[0] - a[0],
    y = b[1] - a[1];
  const divisor = ax * by - ay * bx,
    alongA = x * by - y * bx,
    alongB = x * ay - y * ax;
  const offA = Math.abs(2 * alongA - divisor),
    offB = Math.abs(2 * alongB - divisor);
  // Not negative just when both parameters are from 0 to 1. It rounds by less than 1e-14 of `size`.
  const margin = 2 * Math.abs(divisor) - (offA + offB + Math.abs(offA - offB));
  const size = ax * ax + ay * ay + bx * bx + by * by + x * x + y * y;
  if (margin < -1e-14 * size) return false;
  return margin > 1e-14 * size && Math.abs(divisor) > 1e-3 * size
    ? writeClearCrossing(out, a, b)
    : intersectStraights(out, SEGMENT, a, SEGMENT, b);
}

/** Writes the hit of two segments that cross well inside both, at an angle that loses few digits. */
function writeClearCrossing(out: HitOut, a: SegmentIn, b: SegmentIn): boolean {
  const x0 = a[0],
    y0 = a[1],
    x1 = b[0],
    y1 = b[1];
  const ax = a[2] - x0,
    ay = a[3] - y0,
    bx = b[2] - x1,
    by = b[3] - y1;
  const divisor = ax * by - ay * bx;
  const t = ((x1 - x0) * by - (y1 - y0) * bx) / divisor;
  out[0] = bx === 0 ? x1 : x0 + t * ax;
  out[1] = by === 0 ? y1 : y0 + t * ay;
  out[HIT_T0] = t;
  out[HIT_T1] = ((x1 - x0) * ay - (y1 - y0) * ax) / divisor;
  return true;
}

/** Where a segment and a ray meet. If they overlap, that is their first common point along `segment`. */
export function segmentIntersectRay(out: HitOut, segment: SegmentIn, ray: RayIn): boolean {
  if (isClearOfLine(ray, segment, 0)) return false;
  return intersectStraights(out, SEGMENT, segment, RAY, ray);
}

/** Where a segment and a line meet. If they overlap, that is their first common point along `segment`. */
export function segmentIntersectLine(out: HitOut, segment: SegmentIn, line: LineIn): boolean {
  if (isClearOfLine(line, segment, 0)) return false;
  return intersectStraights(out, SEGMENT, segment, LINE, line);
}

/** Where a ray and a segment meet. If they overlap, that is their first common point along `ray`. */
export function rayIntersectSegment(out: HitOut, ray: RayIn, segment: SegmentIn): boolean {
  if (isClearOfLine(ray, segment, 0)) return false;
  return intersectStraights(out, RAY, ray, SEGMENT, segment);
}

/** Where two rays meet. If they overlap, that is their first common point along `a`. */
export function rayIntersectRay(out: HitOut, a: RayIn, b: RayIn): boolean {
  const x0 = a[0],
    y0 = a[1],
    ax = a[2],
    ay = a[3],
    x1 = b[0],
    y1 = b[1],
    bx = b[2],
    by = b[3];
  const left = ax * by,
    leftA = (x1 - x0) * by,
    leftB = (x1 - x0) * ay;
  const divisor = left - ay * bx,
    alongA = leftA - (y1 - y0) * bx,
    alongB = leftB - (y1 - y0) * ax;
  const keepsDigits =
    Math.abs(divisor) > 1e-3 * Math.abs(left) &&
    Math.abs(alongA) > 1e-3 * Math.abs(leftA) &&
    Math.abs(alongB) > 1e-3 * Math.abs(leftB);
  if (!keepsDigits) return intersectStraights(out, RAY, a, RAY, b);
  const tA = alongA / divisor,
    tB = alongB / divisor;
  if (!(tA > 0 && tB > 0)) return false;
  out[0] = bx === 0 ? x1 : x0 + tA * ax;
  out[1] = by === 0 ? y1 : y0 + tA * ay;
  out[HIT_T0] = tA;
  out[HIT_T1] = tB;
  return true;
}

/** Where a ray and a line meet. If they overlap, that is their first common point along `ray`. */
export function rayIntersectLine(out: HitOut, ray: RayIn, line: LineIn): boolean {
  return intersectStraights(out, RAY, ray, LINE, line);
}

/** Where a line and a segment meet. If they overlap, that is the common point nearest the origin of `line`. */
export function lineIntersectSegment(out: HitOut, line: LineIn, segment: SegmentIn): boolean {
  if (isClearOfLine(line, segment, 0)) return false;
  return intersectStraights(out, LINE, line, SEGMENT, segment);
}

/** Where a line and a ray meet. If they overlap, that is the common point nearest the origin of `line`. */
export function lineIntersectRay(out: HitOut, line: LineIn, ray: RayIn): boolean {
  return intersectStraights(out, LINE, line, RAY, ray);
}

/** Where two lines meet. If they overlap, that is the common point nearest the origin of `a`. */
export function lineIntersectLine(out: HitOut, a: LineIn, b: LineIn): boolean {
  return intersectStraights(out, LINE, a, LINE, b);
}

/** Where the lines of `a` and `b` cross, with unbounded parameters. Returns false if they are parallel or the same. */
export function lineMeetLine(out: HitOut, a: LineIn, b: LineIn): boolean {
  return meetUnbounded(out, LINE, a, LINE, b);
}

/** Where the lines of `line` and `segment` cross, with unbounded parameters. Returns false if they are parallel or the same. */
export function lineMeetSegment(out: HitOut, line: LineIn, segment: SegmentIn): boolean {
  return meetUnbounded(out, LINE, line, SEGMENT, segment);
}

/** Where the lines of `a` and `b` cross, with unbounded parameters. Returns false if they are parallel or the same. */
export function segmentMeetSegment(out: HitOut, a: SegmentIn, b: SegmentIn): boolean {
  return meetUnbounded(out, SEGMENT, a, SEGMENT, b);
}

function intersectStraights(out: HitOut, kindA: number, a: NumbersIn, kindB: number, b: NumbersIn): boolean {
  loadStraight(first, kindA, a, 0);
  loadStraight(second, kindB, b, 0);
  if (meetStraights(hit, first, kindA, second, kindB, true) === 0) return false;
  copy4(out, 0, hit, 0);
  return true;
}

function meetUnbounded(out: HitOut, kindA: number, a: NumbersIn, kindB: number, b: NumbersIn): boolean {
  loadStraight(first, kindA, a, 0);
  loadStraight(second, kindB, b, 0);
  if (areParallel(first, second) || meetStraights(hit, first, kindA, second, kindB, false) === 0) return false;
  copy4(out, 0, hit, 0);
  return true;
}
