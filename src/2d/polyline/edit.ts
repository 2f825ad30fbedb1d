import { itemCount, requireLength } from '../../core/check.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { pathLength, samePoint } from '../measure.js';

const trimEnds = /* @__PURE__ */ new Float64Array(4);
const sourceCopy: Scratch<Float64Array> = { value: undefined };

/** Writes the vertices last to first. `out` needs length `2 * count`. */
export function polylineReverse<T extends NumbersOut>(out: T, polyline: NumbersIn, count?: number): T {
  const end = 2 * itemCount('polylineReverse', polyline, 2, count);
  requireLength('polylineReverse', 'out', out, end);
  for (let low = 0, high = end - 2; low <= high; low += 2, high -= 2) {
    const x = polyline[low],
      y = polyline[low + 1];
    out[low] = polyline[high];
    out[low + 1] = polyline[high + 1];
    out[high] = x;
    out[high + 1] = y;
  }
  return out;
}

/**
 * Copies the polyline, and repeats its first vertex unless it is closed already.
 * Returns the number of vertices. A length of `2 * count + 2` suffices for `out`.
 */
export function polylineClose(out: NumbersOut, polyline: NumbersIn, count?: number): number {
  const n = itemCount('polylineClose', polyline, 2, count);
  const closedCount = n === 0 || samePoint(polyline, 0, 2 * n - 2) ? n : n + 1;
  requireLength('polylineClose', 'out', out, 2 * closedCount);
  copyNumbers(out, 0, polyline, 0, 2 * n);
  if (closedCount > n) copyNumbers(out, 2 * n, polyline, 0, 2);
  return closedCount;
}

/**
 * Writes the piece from `t0` to `t1`, which are limited to the ends. Equal parameters give one vertex, and
 * `t0 > t1` gives none. Returns the number of vertices. A length of `2 * count` suffices for `out`.
 */
export function polylineTrim(out: NumbersOut, polyline: NumbersIn, t0: number, t1: number, count?: number): number {
  const n = itemCount('polylineTrim', polyline, 2, count);
  if (n === 0 || !(t0 <= t1)) return 0;
  const from = Math.min(Math.max(t0, 0), n - 1),
    to = Math.min(Math.max(t1, 0), n - 1);
  const first = from | 0,
    last = Math.ceil(to) | 0;
  const trimmedCount = from === to ? 1 : last - first + 1;
  requireLength('polylineTrim', 'out', out, 2 * trimmedCount);
  for (let at = 0; at < 4; at++) {
    const t = at < 2 ? from : to,
      index = t | 0;
    const before = polyline[2 * index + (at & 1)];
    trimEnds[at] = t === index ? before : before + (t - index) * (polyline[2 * index + 2 + (at & 1)] - before);
  }
  copyNumbers(out, 0, polyline, 2 * first, 2 * trimmedCount);
  copyNumbers(out, 0, trimEnds, 0, 2);
  copyNumbers(out, 2 * trimmedCount - 2, trimEnds, 2, 2);
  return trimmedCount;
}

/**
 * Writes `sampleCount` vertices at equal distances along the polyline, from its first vertex to its last.
 * Returns the number of vertices, which is 0 for an empty polyline. `out` needs length `2 * sampleCount`.
 */
export function polylineResample(out: NumbersOut, polyline: NumbersIn, sampleCount: number, count?: number): number {
  const n = itemCount('polylineResample', polyline, 2, count);
  if (!(Number.isInteger(sampleCount) && sampleCount >= 2)) {
    throw new RangeError(`polylineResample: sampleCount must be a whole number from 2 up, not ${sampleCount}`);
  }
  if (n === 0) return 0;
  requireLength('polylineResample', 'out', out, 2 * sampleCount);
  // A copy, since the samples may overtake the vertices that they come from.
  const source = scratchFloat64(sourceCopy, 2 * n);
  copyNumbers(source, 0, polyline, 0, 2 * n);
  const step = pathLength(source, 0, n)[0] / (sampleCount - 1);
  let sample = 0,
    walked = 0;
  for (let at = 0; at < 2 * n - 2; at += 2) {
    const dx = source[at + 2] - source[at],
      dy = source[at + 3] - source[at + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    for (; sample < sampleCount - 1 && sample * step < walked + length; sample++) {
      const t = (sample * step - walked) / length;
      out[2 * sample] = source[at] + t * dx;
      out[2 * sample + 1] = source[at + 1] + t * dy;
    }
    walked += length;
  }
  for (; sample < sampleCount; sample++) copyNumbers(out, 2 * sample, source, 2 * n - 2, 2);
  return sampleCount;
}
