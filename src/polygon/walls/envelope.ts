// The nearest span in each direction: an upper envelope of segments, by divide and conquer (Atallah, "Some Dynamic
// Computational Geometry Problems", 1985). Walls may cross, since a crossing is only a change of which one is nearer.
// Spans that do not overlap are first strung into chains, which leaves few levels of merging.
import { grow } from '../../core/grow.js';
import { END_ANGLE, END_NEARNESS, FULL_TURN, SPAN_STRIDE, START_ANGLE, START_NEARNESS, type View } from './spans.js';

/** Angles, and nearnesses relative to their size, that differ by less than this differ only by rounding. */
export const BLUR = 4e-15;

/** Adding this changes any angle. */
const ANGLE_STEP = 5e-16;

/** The span of a piece in which there is none. */
export const GAP = -1;

/** A span tries to join this many of the latest chains. */
const OPEN_CHAINS = 12;

/** Pieces that follow one another from the angle 0 round to 4. */
export interface Envelope {
  /** For each piece, the angle at which it ends, and its span. */
  ends: Float64Array;
  pieceSpans: Int32Array;
  count: number;
  /** For each chain, its first and last span and the angle at which it ends. */
  heads: Int32Array;
  tails: Int32Array;
  chainEnds: Float64Array;
  /** For each span in a chain, the next one or `GAP`. */
  links: Int32Array;
}

export function envelopeAlloc(): Envelope {
  return {
    ends: new Float64Array(0),
    pieceSpans: new Int32Array(0),
    count: 0,
    heads: new Int32Array(0),
    tails: new Int32Array(0),
    chainEnds: new Float64Array(0),
    links: new Int32Array(0),
  };
}

/** Finds the envelope of the first `count` spans in `order`, of which there is at least one. */
export function findEnvelope(out: Envelope, view: View, order: Int32Array, count: number): void {
  out.count = envelopeOf(out, view.spans, 0, stringChains(out, view, order, count), 0);
}

/** Returns the number of chains. They are few if the spans are roughly in the order of their starts. */
function stringChains(out: Envelope, { spans, spanCount }: View, order: Int32Array, count: number): number {
  const heads = (out.heads = grow(out.heads, count)),
    tails = (out.tails = grow(out.tails, count)),
    chainEnds = (out.chainEnds = grow(out.chainEnds, count)),
    links = (out.links = grow(out.links, spanCount));
  let chainCount = 0;
  for (let i = 0; i < count; i++) {
    const span = order[i],
      start = spans[SPAN_STRIDE * span + START_ANGLE];
    let chain = Math.max(chainCount - OPEN_CHAINS, 0);
    while (chain < chainCount && chainEnds[chain] > start) chain++;
    if (chain === chainCount) heads[chainCount++] = span;
    else links[tails[chain]] = span;
    tails[chain] = span;
    links[span] = GAP;
    chainEnds[chain] = spans[SPAN_STRIDE * span + END_ANGLE];
  }
  return chainCount;
}

/** Writes the envelope of the chains from `first` up to `last` at piece `at`, and returns where it ends. */
function envelopeOf(out: Envelope, spans: Float64Array, first: number, last: number, at: number): number {
  if (last - first === 1) return writeChain(out, spans, first, at);
  const middle = (first + last) >> 1,
    second = envelopeOf(out, spans, first, middle, at),
    merged = envelopeOf(out, spans, middle, last, second);
  reserve(out, merged + 2 * (merged - at));
  const end = merge(out, spans, at, second, merged);
  out.ends.copyWithin(at, merged, end);
  out.pieceSpans.copyWithin(at, merged, end);
  return at + end - merged;
}

function writeChain(out: Envelope, spans: Float64Array, chain: number, at: number): number {
  reserve(out, at + 2 * out.links.length + 1);
  const { ends, pieceSpans, links } = out;
  let reached = 0;
  for (let span = out.heads[chain]; span !== GAP; span = links[span]) {
    const start = (ends[at] = spans[SPAN_STRIDE * span + START_ANGLE]);
    pieceSpans[at] = GAP;
    at += +(start > reached);
    ends[at] = reached = spans[SPAN_STRIDE * span + END_ANGLE];
    pieceSpans[at++] = span;
  }
  ends[at] = FULL_TURN;
  pieceSpans[at] = GAP;
  return at + +(reached < FULL_TURN);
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
      // Nearnesses, each times the widths of both spans. Weighting the two ends loses no digits, however they differ.
      const atA = SPAN_STRIDE * spanA,
        atB = SPAN_STRIDE * spanB;
      const lowA = spans[atA + START_ANGLE],
        highA = spans[atA + END_ANGLE],
        lowB = spans[atB + START_ANGLE],
        highB = spans[atB + END_ANGLE];
      const atLowA = spans[atA + START_NEARNESS] * (highB - lowB),
        atHighA = spans[atA + END_NEARNESS] * (highB - lowB),
        atLowB = spans[atB + START_NEARNESS] * (highA - lowA),
        atHighB = spans[atB + END_NEARNESS] * (highA - lowA);
      const startA = atLowA * (highA - from) + atHighA * (from - lowA),
        untilA = atLowA * (highA - until) + atHighA * (until - lowA);
      const startLead = startA - (atLowB * (highB - from) + atHighB * (from - lowB)),
        untilLead = untilA - (atLowB * (highB - until) + atHighB * (until - lowB));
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
