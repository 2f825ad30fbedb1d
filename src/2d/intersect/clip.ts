// The part of a shape that is in a filled box. Whether there is one is exact, and touching counts.
import { itemCount } from '../../core/check.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { BoxIn, IntervalOut, LineIn, Polylines, RayIn, SegmentIn, SegmentOut } from '../types.js';
import { clipLoaded, clipped, rangeOfLoaded, touchesBox } from './straight-box.js';
import { loadEdge } from './straight-path.js';
import { A, LINE, loadStraight, RAY, SEGMENT, straights } from './straight.js';

/** Whether the segment shares a point with the filled box. */
export function segmentIntersectsBox(segment: SegmentIn, box: BoxIn): boolean {
  loadStraight(A, SEGMENT, segment, 0);
  return touchesBox(SEGMENT, box, 0);
}

/** The increasing range of `t` for which the segment is in the filled box. Returns false if there is none. */
export function segmentRangeInBox(out: IntervalOut, segment: SegmentIn, box: BoxIn): boolean {
  return clipStraight(out, 0, 2, SEGMENT, segment, box);
}

/** The part of the segment in the filled box, in the same direction. Returns false if there is none. */
export function segmentClipToBox(out: SegmentOut, segment: SegmentIn, box: BoxIn): boolean {
  return clipStraight(out, 2, 4, SEGMENT, segment, box);
}

/** Whether the ray shares a point with the filled box. */
export function rayIntersectsBox(ray: RayIn, box: BoxIn): boolean {
  loadStraight(A, RAY, ray, 0);
  return touchesBox(RAY, box, 0);
}

/** The increasing range of `t` for which the ray is in the filled box. Returns false if there is none. */
export function rayRangeInBox(out: IntervalOut, ray: RayIn, box: BoxIn): boolean {
  return clipStraight(out, 0, 2, RAY, ray, box);
}

/** The part of the ray in the filled box, in the same direction. Returns false if there is none. */
export function rayClipToBox(out: SegmentOut, ray: RayIn, box: BoxIn): boolean {
  return clipStraight(out, 2, 4, RAY, ray, box);
}

/** Whether the line shares a point with the filled box. */
export function lineIntersectsBox(line: LineIn, box: BoxIn): boolean {
  loadStraight(A, LINE, line, 0);
  return touchesBox(LINE, box, 0);
}

/** The increasing range of `t` for which the line is in the filled box. Returns false if there is none. */
export function lineRangeInBox(out: IntervalOut, line: LineIn, box: BoxIn): boolean {
  return clipStraight(out, 0, 2, LINE, line, box);
}

/** The part of the line in the filled box, in the same direction. Returns false if there is none. */
export function lineClipToBox(out: SegmentOut, line: LineIn, box: BoxIn): boolean {
  return clipStraight(out, 2, 4, LINE, line, box);
}

function clipStraight(
  out: NumbersOut,
  from: number,
  length: number,
  kind: number,
  shape: NumbersIn,
  box: BoxIn,
): boolean {
  loadStraight(A, kind, shape, 0);
  if (!(from === 0 ? rangeOfLoaded(kind, box, 0) : clipLoaded(kind, box, 0))) return false;
  copyNumbers(out, 0, clipped, from, length);
  return true;
}

const sourceCopy: Scratch<Float64Array> = { value: undefined };

/**
 * Fills `out` with the pieces of the polyline that are in the filled box, in order. A mere touch is a piece of one
 * vertex, and a closed polyline stays cut at its seam.
 */
export function polylineClipToBox(out: Polylines, polyline: NumbersIn, box: BoxIn, count?: number): Polylines {
  const n = itemCount('polylineClipToBox', polyline, 2, count);
  // A copy, since the polyline may be one of the paths in `out`.
  const source = scratchFloat64(sourceCopy, 2 * n);
  copyNumbers(source, 0, polyline, 0, 2 * n);
  pathsReserve(out, n, 4 * n);
  const coords = out.coords;
  let pieces = 0,
    at = 0,
    continues = false;
  for (let edge = 0; edge < (n === 1 ? 1 : n - 1); edge++) {
    loadEdge(A, source, edge, n);
    if (!clipLoaded(SEGMENT, box, 0)) {
      continues = false;
      continue;
    }
    if (!continues) {
      out.offsets[pieces++] = at >> 1;
      coords[at++] = clipped[2];
      coords[at++] = clipped[3];
    }
    if (clipped[4] !== coords[at - 2] || clipped[5] !== coords[at - 1]) {
      coords[at++] = clipped[4];
      coords[at++] = clipped[5];
    }
    continues = clipped[4] === straights[A + 4] && clipped[5] === straights[A + 5];
  }
  out.offsets[pieces] = at >> 1;
  out.count = pieces;
  return out;
}
