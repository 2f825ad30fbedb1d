// A coarse depth buffer around the eye, which rules out most walls of a crowded view.
import { grow } from '../../core/grow.js';
import { END_ANGLE, END_NEARNESS, FULL_TURN, SPAN_STRIDE, START_ANGLE, START_NEARNESS, type View } from './spans.js';

const MAX_BINS_PER_QUADRANT = 4096;

/** A wall is near if it starts within this share of the mean distance, which holds about a quarter of them. */
const NEAR_SHARE = 0.7;
const SAMPLE_SIZE = 16;

export interface Culling {
  /** The number of bins in a quadrant. It is a power of two, so an angle falls in its bin with no rounding. */
  perQuadrant: number;
  /** For each bin, a nearness that one span has all across it. */
  bins: Float64Array;
  /** The spans that have been drawn into the bins. */
  drawn: number;
  /** For each bin, where the spans that start in it go in `order`. */
  binStarts: Int32Array;
  kept: Int32Array;
  /** The spans that are not surely hidden, by the bin in which they start. */
  order: Int32Array;
}

export function cullingAlloc(): Culling {
  return {
    perQuadrant: 0,
    bins: new Float64Array(0),
    drawn: 0,
    binStarts: new Int32Array(0),
    kept: new Int32Array(0),
    order: new Int32Array(0),
  };
}

/** Empties the buffer, at a size that suits this many walls. */
export function beginCulling(out: Culling, wallCount: number): void {
  out.perQuadrant = Math.min(1 << (29 - Math.clz32(wallCount | 4)), MAX_BINS_PER_QUADRANT);
  // The angle 4 has a bin of its own.
  const binCount = FULL_TURN * out.perQuadrant + 1;
  out.bins = grow(out.bins, binCount).fill(0, 0, binCount);
  out.binStarts = grow(out.binStarts, binCount).fill(0, 0, binCount);
  out.drawn = 0;
}

/** Moves the walls that are near the eye to the front of `ids`, and returns their number. */
export function moveNearWallsFirst(ids: Int32Array, count: number, segments: Float64Array, eye: Float64Array): number {
  if (count < 4 * SAMPLE_SIZE) return count;
  const x = eye[0],
    y = eye[1];
  let reach = 0,
    nearCount = 0;
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    const at = 4 * ids[(((i + 0.5) * count) / SAMPLE_SIZE) | 0];
    reach += (NEAR_SHARE / SAMPLE_SIZE) * (Math.abs(segments[at] - x) + Math.abs(segments[at + 1] - y));
  }
  for (let i = 0; i < count; i++) {
    const wall = ids[i];
    if (Math.abs(segments[4 * wall] - x) + Math.abs(segments[4 * wall + 1] - y) > reach) continue;
    ids[i] = ids[nearCount];
    ids[nearCount++] = wall;
  }
  return nearCount;
}

/** Drops those walls from `ids[start]` up to `ids[end]` that are narrow and surely hidden, and returns the new end. */
export function dropHiddenWalls(
  culling: Culling,
  view: View,
  segments: Float64Array,
  ids: Int32Array,
  start: number,
  end: number,
): number {
  drawSpans(culling, view);
  const { bins, perQuadrant } = culling,
    x = view.eye[0],
    y = view.eye[1];
  let kept = start;
  for (let i = start; i < end; i++) {
    const wall = ids[i],
      x0 = segments[4 * wall] - x,
      y0 = segments[4 * wall + 1] - y,
      x1 = segments[4 * wall + 2] - x,
      y1 = segments[4 * wall + 3] - y;
    const distance0 = Math.abs(x0) + Math.abs(y0),
      distance1 = Math.abs(x1) + Math.abs(y1);
    const a = ((x0 > 0 ? 1 + y0 / distance0 : 3 - y0 / distance0) * perQuadrant) | 0,
      b = ((x1 > 0 ? 1 + y1 / distance1 : 3 - y1 / distance1) * perQuadrant) | 0;
    // Within one quadrant, no point of a wall is nearer than both its ends. Four looks cover four bins, with no branch.
    const distance =
      0.4999 * (distance0 + distance1 - Math.abs(distance0 - distance1)) - 1e-15 * distance0 - 1e-15 * distance1;
    const isHidden =
      +((a ^ b) < perQuadrant) &
      +((a - b + 3) >>> 0 < 7) &
      +(bins[a] * distance > 1) &
      +(bins[b] * distance > 1) &
      +(bins[(a + b) >> 1] * distance > 1) &
      +(bins[(a + b + 1) >> 1] * distance > 1);
    ids[kept] = wall;
    kept += 1 - isHidden;
  }
  return kept;
}

/** Fills `culling.order`, and returns the number of spans in it. */
export function orderSpans(culling: Culling, view: View): number {
  drawSpans(culling, view);
  const { spans, spanCount } = view,
    { bins, binStarts, perQuadrant } = culling;
  const kept = (culling.kept = grow(culling.kept, spanCount)),
    order = (culling.order = grow(culling.order, spanCount));
  let count = 0;
  for (let span = 0, at = 0; span < spanCount; span++, at += SPAN_STRIDE) {
    const most = spans[at + START_NEARNESS + +(spans[at + END_NEARNESS] > spans[at + START_NEARNESS])],
      first = (spans[at + START_ANGLE] * perQuadrant) | 0,
      last = (spans[at + END_ANGLE] * perQuadrant) | 0;
    let bin = first;
    while (bin <= last && bins[bin] > most) bin++;
    if (bin > last) continue;
    kept[count++] = span;
    binStarts[first + 1]++;
  }
  for (let bin = 1, total = 0; bin < FULL_TURN * perQuadrant; bin++)
    binStarts[bin] = total = (total + binStarts[bin]) | 0;
  for (let i = 0; i < count; i++)
    order[binStarts[(spans[SPAN_STRIDE * kept[i] + START_ANGLE] * perQuadrant) | 0]++] = kept[i];
  return count;
}

/** Draws the spans that were added since the last time. */
function drawSpans(culling: Culling, { spans, spanCount }: View): void {
  const { bins, perQuadrant } = culling;
  for (let at = SPAN_STRIDE * culling.drawn; at < SPAN_STRIDE * spanCount; at += SPAN_STRIDE) {
    const least = spans[at + START_NEARNESS + +(spans[at + END_NEARNESS] < spans[at + START_NEARNESS])],
      end = (spans[at + END_ANGLE] * perQuadrant) | 0;
    for (let bin = ((spans[at + START_ANGLE] * perQuadrant) | 0) + 1; bin < end; bin++) {
      if (least > bins[bin]) bins[bin] = least;
    }
  }
  culling.drawn = spanCount;
}
