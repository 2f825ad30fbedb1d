// The part of a shape that is in a filled box. Whether there is one is exact, and touching counts.
import { itemCount } from '../../core/check.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copy4, copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import type { BoxIn, IntervalOut, LineIn, Polylines, RayIn, SegmentIn, SegmentOut } from '../types.js';
import { loadEdge, loadStraight } from './load.js';
import { clipToBox, rangeInBox, touchesBox } from './straight-box.js';
import { HEAD, LINE, RAY, SEGMENT, straightAlloc } from './straight.js';

const straight = /* @__PURE__ */ straightAlloc();
const clipped = /* @__PURE__ */ new Float64Array(4);

/** Whether the segment shares a point with the filled box. */
export function segmentIntersectsBox(segment: SegmentIn, box: BoxIn): boolean {
  return touchesBox(loadStraight(straight, SEGMENT, segment, 0), SEGMENT, box, 0);
}

/** The increasing range of `t` for which the segment is in the filled box. Returns false if there is none. */
export function segmentRangeInBox(out: IntervalOut, segment: SegmentIn, box: BoxIn): boolean {
  return writeRange(out, SEGMENT, segment, box);
}

/** The part of the segment in the filled box, in the same direction. Returns false if there is none. */
export function segmentClipToBox(out: SegmentOut, segment: SegmentIn, box: BoxIn): boolean {
  return writePiece(out, SEGMENT, segment, box);
}

/** Whether the ray shares a point with the filled box. */
export function rayIntersectsBox(ray: RayIn, box: BoxIn): boolean {
  return touchesBox(loadStraight(straight, RAY, ray, 0), RAY, box, 0);
}

/** The increasing range of `t` for which the ray is in the filled box. Returns false if there is none. */
export function rayRangeInBox(out: IntervalOut, ray: RayIn, box: BoxIn): boolean {
  return writeRange(out, RAY, ray, box);
}

/** The part of the ray in the filled box, in the same direction. Returns false if there is none. */
export function rayClipToBox(out: SegmentOut, ray: RayIn, box: BoxIn): boolean {
  return writePiece(out, RAY, ray, box);
}

/** Whether the line shares a point with the filled box. */
export function lineIntersectsBox(line: LineIn, box: BoxIn): boolean {
  return touchesBox(loadStraight(straight, LINE, line, 0), LINE, box, 0);
}

/** The increasing range of `t` for which the line is in the filled box. Returns false if there is none. */
export function lineRangeInBox(out: IntervalOut, line: LineIn, box: BoxIn): boolean {
  return writeRange(out, LINE, line, box);
}

/** The part of the line in the filled box, in the same direction. Returns false if there is none. */
export function lineClipToBox(out: SegmentOut, line: LineIn, box: BoxIn): boolean {
  return writePiece(out, LINE, line, box);
}

function writeRange(out: IntervalOut, kind: number, shape: NumbersIn, box: BoxIn): boolean {
  if (!rangeInBox(clipped, loadStraight(straight, kind, shape, 0), kind, box, 0)) return false;
  out[0] = clipped[0];
  out[1] = clipped[1];
  return true;
}

function writePiece(out: SegmentOut, kind: number, shape: NumbersIn, box: BoxIn): boolean {
  if (!clipToBox(clipped, loadStraight(straight, kind, shape, 0), kind, box, 0)) return false;
  copy4(out, 0, clipped, 0);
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
    if (!clipToBox(clipped, loadEdge(straight, source, edge, n), SEGMENT, box, 0)) {
      continues = false;
      continue;
    }
    const endX = clipped[2],
      endY = clipped[3];
    if (!continues) {
      out.offsets[pieces++] = at >> 1;
      coords[at++] = clipped[0];
      coords[at++] = clipped[1];
    }
    if (endX !== coords[at - 2] || endY !== coords[at - 1]) {
      coords[at++] = endX;
      coords[at++] = endY;
    }
    continues = endX === straight[HEAD] && endY === straight[HEAD + 1];
  }
  out.offsets[pieces] = at >> 1;
  out.count = pieces;
  return out;
}
