// The nearest span in each direction: an upper envelope of segments, by divide and conquer (Atallah, "Some Dynamic
// Computational Geometry Problems", 1985). Walls may cross, since a crossing is only a change of which one is nearer.
import { grow } from '../../core/grow.js';
import {
  END_ANGLE,
  END_NEARNESS,
  FULL_TURN,
  nearnessAt,
  SPAN_STRIDE,
  START_ANGLE,
  START_NEARNESS,
  type View,
} from './spans.js';

/** Angles, and nearnesses relative to their size, that differ by less than this differ only by rounding. */
export const BLUR = 4e-15;

/** Adding this changes any angle. */
const ANGLE_STEP = 5e-16;

/** The span of a piece in which there is none. */
export const GAP = -1;

const MAX_BINS_PER_QUADRANT = 512;

/** Pieces that follow one another from the angle 0 round to 4. */
export interface Envelope {
  /** For each piece, the angle at which it ends, and its span. */
  ends: Float64Array;
  pieceSpans: Int32Array;
  count: number;
  /** The spans that are not surely hidden. */
  candidates: Int32Array;
  /** For each narrow range of angles, a nearness that one span has all across it. */
  bins: Float64Array;
}

export function envelopeAlloc(): Envelope {
  return {
    ends: new Float64Array(0),
    pieceSpans: new Int32Array(0),
    count: 0,
    candidates: new Int32Array(0),
    bins: new Float64Array(0),
  };
}

/** Finds the envelope of a view that has at least one span. */
export function findEnvelope(out: Envelope, view: View): void {
  out.count = envelopeOf(out, view.spans, 0, dropHiddenSpans(out, view), 0);
}

/** Lists the candidates by a coarse depth buffer, which rules out most spans of a crowded view. Returns their number. */
function dropHiddenSpans(out: Envelope, { spans, spanCount }: View): number {
  const perQuadrant = Math.min(1 << (29 - Math.clz32(spanCount | 4)), MAX_BINS_PER_QUADRANT);
  const bins = (out.bins = grow(out.bins, FULL_TURN * perQuadrant)).fill(0, 0, FULL_TURN * perQuadrant),
    candidates = (out.candidates = grow(out.candidates, spanCount));
  for (let at = 0; at < SPAN_STRIDE * spanCount; at += SPAN_STRIDE) {
    const end = (spans[at + END_ANGLE] * perQuadrant) | 0;
    let bin = Math.ceil(spans[at + START_ANGLE] * perQuadrant) | 0;
    if (bin >= end) continue;
    const least = Math.min(spans[at + START_NEARNESS], spans[at + END_NEARNESS]);
    for (; bin < end; bin++) if (least > bins[bin]) bins[bin] = least;
  }
  let count = 0;
  for (let span = 0, at = 0; span < spanCount; span++, at += SPAN_STRIDE) {
    const most = spans[at + START_NEARNESS + +(spans[at + END_NEARNESS] > spans[at + START_NEARNESS])],
      end = Math.ceil(spans[at + END_ANGLE] * perQuadrant) | 0;
    let bin = (spans[at + START_ANGLE] * perQuadrant) | 0;
    while (bin < end && bins[bin] > most) bin++;
    if (bin < end) candidates[count++] = span;
  }
  return count;
}

/** Writes the envelope of the candidates from `first` up to `last` at piece `at`, and returns where it ends. */
function envelopeOf(out: Envelope, spans: Float64Array, first: number, last: number, at: number): number {
  if (last - first === 1) {
    reserve(out, at + 3);
    const { ends, pieceSpans } = out,
      span = out.candidates[first];
    ends[at] = spans[SPAN_STRIDE * span + START_ANGLE];
    pieceSpans[at] = GAP;
    if (ends[at] > 0) at++;
    ends[at] = spans[SPAN_STRIDE * span + END_ANGLE];
    pieceSpans[at] = span;
    ends[at + 1] = FULL_TURN;
    pieceSpans[at + 1] = GAP;
    return ends[at] < FULL_TURN ? at + 2 : at + 1;
  }
  const middle = (first + last) >> 1,
    second = envelopeOf(out, spans, first, middle, at),
    merged = envelopeOf(out, spans, middle, last, second);
  reserve(out, merged + 2 * (merged - at));
  const { ends, pieceSpans } = out;
  for (let piece = merged, end = merge(out, spans, at, second, merged); piece < end; piece++, at++) {
    ends[at] = ends[piece];
    pieceSpans[at] = pieceSpans[piece];
  }
  return at;
}

function reserve(out: Envelope, count: number): void {
  if (count <= out.ends.length) return;
  out.pieceSpans = grow(out.pieceSpans, count);
  out.ends = grow(out.ends, count);
}

/** Writes the envelope of those at `a` and `b` at piece `to`, and returns where it ends. */
function merge({ ends, pieceSpans }: Envelope, spans: Float64Array, a: number, b: number, to: number): number {
  let lastSpan = GAP - 1;
  for (let from = 0; from < FULL_TURN;) {
    const endA = ends[a],
      endB = ends[b],
      until = endA < endB ? endA : endB,
      spanA = pieceSpans[a],
      spanB = pieceSpans[b];
    let span = Math.max(spanA, spanB);
    if (spanA !== GAP && spanB !== GAP) {
      const startA = nearnessAt(spans, spanA, from),
        untilA = nearnessAt(spans, spanA, until);
      const startLead = startA - nearnessAt(spans, spanB, from),
        untilLead = untilA - nearnessAt(spans, spanB, until);
      // A tie goes the way of the other end, so that walls which meet or overlap do not seem to cross.
      const isStartTied = Math.abs(startLead) <= BLUR * startA,
        isUntilTied = Math.abs(untilLead) <= BLUR * untilA;
      span = (isUntilTied ? isStartTied || startLead > 0 : untilLead > 0) ? spanA : spanB;
      if (!isStartTied && !isUntilTied && startLead > 0 !== untilLead > 0) {
        // A crossing that rounded to an end would show the hidden end of a wall that points at the eye.
        const share = startLead / (startLead - untilLead),
          crossing = from + Math.max(Math.min((until - from) * share, until - from - ANGLE_STEP), ANGLE_STEP),
          firstSpan = spanA + spanB - span;
        if (crossing < until) {
          to += +(firstSpan !== lastSpan);
          ends[to - 1] = crossing;
          pieceSpans[to - 1] = lastSpan = firstSpan;
        }
      }
    }
    to += +(span !== lastSpan);
    ends[to - 1] = from = until;
    pieceSpans[to - 1] = lastSpan = span;
    a += +(endA <= endB);
    b += +(endB <= endA);
  }
  return to;
}
