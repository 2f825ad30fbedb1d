// Each function lists the offsets of the vertices to keep, so that it knows the length needed before it writes.
import { itemCount, numberOf, optionsOf, requireLength } from '../../core/check.js';
import { orient } from '../../core/predicates.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { rescaledDistance, samePoint } from '../measure.js';

const keptOffsets: Scratch<Int32Array> = { value: undefined };
const pendingEnds: Scratch<Int32Array> = { value: undefined };

/** Passed as a record, because V8 would box a number. */
interface Limits {
  angle: number;
  distanceSq: number;
}

const limits: Limits = { angle: NaN, distanceSq: NaN };

/** Splits nested deeper than this keep to the middle half of their span, so that no input takes quadratic time. */
const FREE_SPLIT_DEPTH = 48;

function writeKept(caller: string, out: NumbersOut, polyline: NumbersIn, kept: Int32Array, keptCount: number): number {
  requireLength(caller, 'out', out, 2 * keptCount);
  for (let i = 0; i < keptCount; i++) {
    out[2 * i] = polyline[kept[i]];
    out[2 * i + 1] = polyline[kept[i] + 1];
  }
  return keptCount;
}

/**
 * Drops vertices until no segment is `maxLength` or shorter, but always keeps the first and the last.
 * Returns the number of vertices. A length of `2 * count` suffices for `out`.
 */
export function polylineDeleteShortSegments(
  out: NumbersOut,
  polyline: NumbersIn,
  maxLength: number,
  count?: number,
): number {
  const n = itemCount('polylineDeleteShortSegments', polyline, 2, count);
  const kept = scratchInt32(keptOffsets, n),
    last = 2 * n - 2;
  let keptCount = 0;
  for (let at = 0; at < last; at += 2) {
    if (at === 0 || !(rescaledDistance(polyline, kept[keptCount - 1], polyline, at)[0] <= maxLength))
      kept[keptCount++] = at;
  }
  while (keptCount > 1 && rescaledDistance(polyline, kept[keptCount - 1], polyline, last)[0] <= maxLength) keptCount--;
  if (n > 0) kept[keptCount++] = last;
  return writeKept('polylineDeleteShortSegments', out, polyline, kept, keptCount);
}

/** Options of {@link polylineMergeCollinearSegments}. */
export interface MergeCollinearOptions {
  /** The sharpest turn that counts as straight on, in radians. Default 0, at which the test is exact. */
  angleTolerance?: number;
  /** Whether the start of a closed polyline may go too. Default false. */
  mergeSeam?: boolean;
}

/**
 * Drops repeated vertices, and those where the path runs straight on or turns by at most `angleTolerance`.
 * U-turns stay. So do the ends, unless `mergeSeam` is set and a closed polyline runs straight through them: it then
 * starts at its next corner. Returns the number of vertices. A length of `2 * count` suffices for `out`.
 */
export function polylineMergeCollinearSegments(
  out: NumbersOut,
  polyline: NumbersIn,
  count?: number | Readonly<MergeCollinearOptions>,
  angleTolerance?: number | Readonly<MergeCollinearOptions>,
  mergeSeam = false,
): number {
  const n = itemCount('polylineMergeCollinearSegments', polyline, 2, numberOf(count));
  const kept = scratchInt32(keptOffsets, n);
  const options = optionsOf(count, angleTolerance);
  limits.angle = options ? (options.angleTolerance ?? 0) : +(numberOf(angleTolerance) ?? 0);
  let keptCount = 0;
  for (let at = 0; at < 2 * n; at += 2) {
    if (keptCount > 0 && samePoint(polyline, kept[keptCount - 1], at)) continue;
    if (keptCount > 1 && runsStraight(limits, polyline, kept[keptCount - 2], kept[keptCount - 1], at)) keptCount--;
    kept[keptCount++] = at;
  }
  const seamGoes =
    (options?.mergeSeam ?? mergeSeam) &&
    keptCount > 4 &&
    samePoint(polyline, 0, 2 * n - 2) &&
    runsStraight(limits, polyline, kept[keptCount - 2], 0, kept[1]);
  if (!seamGoes) return writeKept('polylineMergeCollinearSegments', out, polyline, kept, keptCount);
  requireLength('polylineMergeCollinearSegments', 'out', out, 2 * keptCount - 2);
  kept.copyWithin(0, 1, keptCount - 1);
  writeKept('polylineMergeCollinearSegments', out, polyline, kept, keptCount - 2);
  copyNumbers(out, 2 * keptCount - 4, out, 0, 2);
  return keptCount - 1;
}

function runsStraight({ angle }: Limits, polyline: NumbersIn, before: number, at: number, after: number): boolean {
  const inX = polyline[at] - polyline[before],
    inY = polyline[at + 1] - polyline[before + 1];
  const outX = polyline[after] - polyline[at],
    outY = polyline[after + 1] - polyline[at + 1];
  const along = inX * outX + inY * outY;
  if (angle > 0) return Math.atan2(Math.abs(inX * outY - inY * outX), along) <= angle;
  return along > 0 && orient(polyline, before, polyline, at, polyline, after) === 0;
}

/**
 * Keeps the ends, and enough vertices that each one dropped is within `tolerance` of the result (Douglas–Peucker).
 * Returns the number of vertices. A length of `2 * count` suffices for `out`.
 */
export function polylineSimplify(out: NumbersOut, polyline: NumbersIn, tolerance: number, count?: number): number {
  const n = itemCount('polylineSimplify', polyline, 2, count);
  if (n === 0) return 0;
  const kept = scratchInt32(keptOffsets, n),
    pending = scratchInt32(pendingEnds, 2 * n);
  limits.distanceSq = tolerance > 0 ? tolerance * tolerance : 0;
  kept[0] = 0;
  // Each pending span is its end and its depth, and starts at the last vertex kept.
  pending[0] = 2 * n - 2;
  pending[1] = 0;
  let keptCount = 1;
  for (let top = n > 1 ? 0 : -2; top >= 0;) {
    const start = kept[keptCount - 1],
      end = pending[top],
      depth = pending[top + 1];
    let split = farthestBeyondLimit(limits, polyline, start, end, 2);
    if (split < 0) {
      kept[keptCount++] = end;
      top -= 2;
      continue;
    }
    if (depth > FREE_SPLIT_DEPTH) {
      const central = farthestBeyondLimit(limits, polyline, start, end, 2 + 2 * ((end - start) >> 3));
      split = central < 0 ? 2 * ((start + end) >> 2) : central;
    }
    pending[top + 1] = pending[top + 3] = depth + 1;
    top += 2;
    pending[top] = split;
  }
  return writeKept('polylineSimplify', out, polyline, kept, keptCount);
}

/** The offset of the vertex farthest from the chord, `margin` or more from its ends, or -1 if all are within the limit. */
function farthestBeyondLimit(limit: Limits, polyline: NumbersIn, start: number, end: number, margin: number): number {
  const x0 = polyline[start],
    y0 = polyline[start + 1];
  const dx = polyline[end] - x0,
    dy = polyline[end + 1] - y0;
  const lengthSq = dx * dx + dy * dy;
  let farthest = -1,
    farthestSq = limit.distanceSq;
  for (let at = start + margin; at <= end - margin; at += 2) {
    const x = polyline[at] - x0,
      y = polyline[at + 1] - y0;
    const along = x * dx + y * dy,
      cross = x * dy - y * dx;
    const distanceSq =
      along <= 0
        ? x * x + y * y
        : along >= lengthSq
          ? (x - dx) * (x - dx) + (y - dy) * (y - dy)
          : (cross * cross) / lengthSq;
    if (distanceSq > farthestSq) {
      farthestSq = distanceSq;
      farthest = at;
    }
  }
  return farthest;
}
