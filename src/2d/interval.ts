import { itemCount } from '../core/check.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../core/location.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, numbersExactEqual, tupleToString } from '../core/tuple.js';
import type { NumbersIn } from '../core/types.js';
import type { Interval, IntervalIn, IntervalOut } from './types.js';

/** Makes a scratch interval, filled with NaN. */
export function intervalAlloc(): Interval {
  return [NaN, NaN];
}

/** Makes an interval, by default from 0 to 0. */
export function intervalCreate(t0 = 0, t1 = 0): Interval {
  return intervalSet([0.5, 0.5], t0, t1);
}

/** Sets the components. */
export function intervalSet<T extends IntervalOut>(out: T, t0: number, t1: number): T {
  out[0] = t0;
  out[1] = t1;
  return out;
}

/** Copies `a`. */
export function intervalCopy<T extends IntervalOut>(out: T, a: IntervalIn): T {
  out[0] = a[0];
  out[1] = a[1];
  return out;
}

/** Makes a new interval equal to `a`. */
export function intervalClone(a: IntervalIn): Interval {
  return intervalCopy(intervalCreate(), a);
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function intervalEquals(a: IntervalIn, b: IntervalIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 2, tolerance);
}

/** Whether the components are the same by `===`. */
export function intervalExactEquals(a: IntervalIn, b: IntervalIn): boolean {
  return numbersExactEqual(a, b, 2);
}

/** Formats as `interval(0, 0)`. */
export function intervalToString(a: IntervalIn): string {
  return tupleToString('interval', a, 2);
}

/** The increasing interval around all the values. Returns false if there are none. */
export function intervalFromValues(out: IntervalOut, values: NumbersIn, count?: number): boolean {
  const n = itemCount('intervalFromValues', values, 1, count);
  if (n === 0) return false;
  let min = Infinity,
    max = -Infinity;
  for (let i = 0; i < n; i++) {
    min = Math.min(min, values[i]);
    max = Math.max(max, values[i]);
  }
  out[0] = min;
  out[1] = max;
  return true;
}

/** The interval of the given signed length around `center`. */
export function intervalFromCenter<T extends IntervalOut>(out: T, center: number, length: number): T {
  out[0] = center - length / 2;
  out[1] = center + length / 2;
  return out;
}

/** The smaller end. */
export function intervalMin(interval: IntervalIn): number {
  return Math.min(interval[0], interval[1]);
}

/** The larger end. */
export function intervalMax(interval: IntervalIn): number {
  return Math.max(interval[0], interval[1]);
}

/** The value midway between the ends. */
export function intervalCenter(interval: IntervalIn): number {
  return (interval[0] + interval[1]) / 2;
}

/** The distance between the ends. */
export function intervalLength(interval: IntervalIn): number {
  return Math.abs(interval[1] - interval[0]);
}

/** `t1 - t0`, which is negative for a decreasing interval. */
export function intervalSignedLength(interval: IntervalIn): number {
  return interval[1] - interval[0];
}

/** The value that is `t0` at `t = 0` and `t1` at `t = 1`. */
export function intervalValueAt(interval: IntervalIn, t: number): number {
  const start = interval[0],
    end = interval[1];
  return t === 1 ? end : start + t * (end - start);
}

/** The inverse of {@link intervalValueAt}. An interval of zero length gives 0. */
export function intervalParameterAtValue(interval: IntervalIn, value: number): number {
  const length = interval[1] - interval[0];
  return length === 0 ? 0 : (value - interval[0]) / length;
}

/** Whether `value` is between the ends, or within `tolerance` of one. */
export function intervalContainsValue(interval: IntervalIn, value: number, tolerance = 0): boolean {
  const start = interval[0],
    end = interval[1];
  return value >= Math.min(start, end) - tolerance && value <= Math.max(start, end) + tolerance;
}

/** Whether `value` is within `tolerance` of an end, or else between the ends or not. */
export function intervalLocateValue(interval: IntervalIn, value: number, tolerance = 0): PointLocation {
  const start = interval[0],
    end = interval[1];
  if (Math.abs(value - start) <= tolerance || Math.abs(value - end) <= tolerance) return BOUNDARY;
  return value >= Math.min(start, end) && value <= Math.max(start, end) ? INSIDE : OUTSIDE;
}

/** Swaps the ends. */
export function intervalReverse<T extends IntervalOut>(out: T, interval: IntervalIn): T {
  const start = interval[0];
  out[0] = interval[1];
  out[1] = start;
  return out;
}

/** Puts the smaller end first. */
export function intervalSort<T extends IntervalOut>(out: T, interval: IntervalIn): T {
  return interval[0] > interval[1] ? intervalReverse(out, interval) : intervalCopy(out, interval);
}

/** Moves an end so that the interval holds `value`. A decreasing interval stays decreasing. */
export function intervalEncapsulate<T extends IntervalOut>(out: T, interval: IntervalIn, value: number): T {
  const start = interval[0],
    end = interval[1];
  out[0] = start > end ? Math.max(start, value) : Math.min(start, value);
  out[1] = start > end ? Math.min(end, value) : Math.max(end, value);
  return out;
}

/** Moves each end outward by `amount`. Shrinking past the middle leaves the middle. */
export function intervalGrow<T extends IntervalOut>(out: T, interval: IntervalIn, amount: number): T {
  const start = interval[0],
    end = interval[1];
  const step = (start > end ? -1 : 1) * amount;
  const collapses = Math.abs(end - start) < -2 * amount;
  out[0] = collapses ? (start + end) / 2 : start - step;
  out[1] = collapses ? (start + end) / 2 : end + step;
  return out;
}

/** The increasing interval around both. */
export function intervalUnion<T extends IntervalOut>(out: T, a: IntervalIn, b: IntervalIn): T {
  const min = Math.min(a[0], a[1], b[0], b[1]),
    max = Math.max(a[0], a[1], b[0], b[1]);
  out[0] = min;
  out[1] = max;
  return out;
}

/** The increasing interval of the values in both. Returns false if there are none. */
export function intervalIntersection(out: IntervalOut, a: IntervalIn, b: IntervalIn): boolean {
  const min = Math.max(Math.min(a[0], a[1]), Math.min(b[0], b[1]));
  const max = Math.min(Math.max(a[0], a[1]), Math.max(b[0], b[1]));
  if (!(min <= max)) return false;
  out[0] = min;
  out[1] = max;
  return true;
}
