// Two cubics are halved until their pieces are apart or straight, with the fat-line test of Sederberg and Nishita,
// "Curve intersection using Bézier clipping" (1990). Meetings between which the curves never part are one hit.
import { clamp } from '../../core/scalar.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import type { NumbersOut } from '../../core/types.js';
import { LINE } from '../intersect/straight.js';
import { HIT_T0, HIT_T1, NEAREST_DISTANCE_SQ, NEAREST_T } from '../slots.js';
import { intersectCurve } from './crossings.js';
import { curveAlloc, evaluate, loadCubic, storeBezier, storePoint, type Curve } from './curve.js';
import { nearestOnCurve } from './nearest.js';
import { project, projectionAlloc } from './projection.js';
import type { CubicIn } from './types.js';

/** Curves touch where they are within this fraction of their size. */
const TOUCHING = 1e-10;
/** Two cubics that share more points than this are parts of one curve, by Bézout's theorem. */
const MOST_CROSSINGS = 9;

/** A piece is its four points, then the range of `t` that it covers. */
const FROM = 8,
  TO = 9,
  PIECE = 10;
/** Halving quarters the bend of a piece, so this many suffice for both curves to become straight. */
const MOST_PIECES = 2 + 4 * 24;
/** A meeting is its parameter on each curve, then the gap there, which for an end of either curve is `AT_END`. */
const ON_A = 0,
  ON_B = 1,
  GAP = 2,
  MEETING = 3,
  AT_END = -1;

const pair = { a: /* @__PURE__ */ curveAlloc(), b: /* @__PURE__ */ curveAlloc(), touch: NaN, meetingCount: 0 };
type Pair = typeof pair;

const pieceStack: Scratch<Float64Array> = { value: undefined };
const meetingList: Scratch<Float64Array> = { value: undefined };
const sortKeys: Scratch<Float64Array> = { value: undefined };
const sortOrder: Scratch<Int32Array> = { value: undefined };
const points = /* @__PURE__ */ new Float64Array(8);
const nearest = /* @__PURE__ */ new Float64Array(4);
/** 0, the meetings at four ends and at three passes of two tips, and 1, as parameters on the first curve. */
const stops = /* @__PURE__ */ new Float64Array(12);
const lengthwise = /* @__PURE__ */ projectionAlloc();
const passes = /* @__PURE__ */ new Float64Array(12);

/**
 * The hits of two cubics, sorted by `t0`. Returns the total, which is 9 at most. They touch where they come within
 * 1e-10 of their size, and a stretch that they share is one hit, at its first point along `a`.
 */
export function cubicIntersectCubic(outHits: NumbersOut, a: CubicIn, b: CubicIn): number {
  loadCubic(pair.a, a);
  loadCubic(pair.b, b);
  const reach = Math.max(pair.a.reach, pair.b.reach);
  pair.touch = TOUCHING * reach + Math.max(pair.a.rounding, pair.b.rounding);
  pair.meetingCount = 0;
  const pieces = scratchFloat64(pieceStack, PIECE * MOST_PIECES);
  storePiece(pieces, 0, pair.a);
  storePiece(pieces, PIECE, pair.b);
  if (!(reach * reach + pair.touch < Infinity) || areApart(pair, pieces, 0, PIECE)) return 0;
  // A shared stretch runs from one end to another, and would never come apart by halving.
  for (let i = 0, last = meetEnds(pair); i < last; i++) {
    pair.a.from = stops[i];
    pair.a.to = stops[i + 1];
    if (stops[i] === stops[i + 1] || isShared(pair)) continue;
    storePiece(pieces, 0, pair.a);
    searchPieces(pair, pieces, 0, PIECE, 2 * PIECE);
  }
  return writeHits(outHits, pair);
}

function storePiece(pieces: Float64Array, at: number, curve: Curve): void {
  pieces.set(storeBezier(points, curve, 3), at);
  pieces[at + FROM] = curve.from;
  pieces[at + TO] = curve.to;
}

/** Adds the ends of each curve that lie on the other, fills `stops`, and returns the index of the last stop. */
function meetEnds(pair: Pair): number {
  for (let end = 0; end < 4; end++) {
    const own = end < 2 ? pair.a : pair.b,
      other = end < 2 ? pair.b : pair.a;
    own.t = end & 1;
    if (!touches(pair, own, other, 1)) continue;
    other.t = nearest[NEAREST_T];
    addMeeting(pair, true);
  }
  meetTips(pair);
  const meetings = scratchFloat64(meetingList, 0),
    order = sortMeetings(pair);
  for (let i = 0; i < pair.meetingCount; i++) stops[i + 1] = meetings[order[i] + ON_A];
  stops[0] = 0;
  stops[pair.meetingCount + 1] = 1;
  return pair.meetingCount + 1;
}

/** A straight curve may double back. Its two tips are then its true ends, and the other may pass each three times. */
function meetTips(pair: Pair): void {
  const { a, b } = pair,
    { ax, ay, bx, by, cx, cy } = b;
  const sizeA = ax * ax + ay * ay,
    sizeB = bx * bx + by * by,
    longest = Math.max(sizeA, sizeB, cx * cx + cy * cy);
  const dx = (longest === sizeA ? ax : longest === sizeB ? bx : cx) / Math.sqrt(longest),
    dy = (longest === sizeA ? ay : longest === sizeB ? by : cy) / Math.sqrt(longest);
  if (!(Math.abs(ax * dy - ay * dx) + Math.abs(bx * dy - by * dx) + Math.abs(cx * dy - cy * dx) <= pair.touch)) return;
  lengthwise.originX = b.startX;
  lengthwise.originY = b.startY;
  lengthwise.axisX = dx;
  lengthwise.axisY = dy;
  project(lengthwise, b);
  for (let side = 0; side < 2; side++) {
    let stop = 0;
    while (lengthwise.heights[stop] !== (side === 0 ? lengthwise.lowest : lengthwise.highest)) stop++;
    b.t = lengthwise.stops[stop];
    storePoint(points, b);
    points[2] = -dy;
    points[3] = dx;
    for (let i = 0, count = intersectCurve(passes, a, LINE, points); i < count; i++) {
      a.t = passes[4 * i + HIT_T0];
      b.t = lengthwise.stops[stop];
      if (Math.abs(passes[4 * i + HIT_T1]) <= pair.touch) addMeeting(pair, true);
    }
  }
}

/** Whether the point at `own.t` is within `times` the touching distance of `other`. Leaves the answer in `nearest`. */
function touches(pair: Pair, own: Curve, other: Curve, times: number): boolean {
  return Math.sqrt(nearestOnCurve(nearest, other, storePoint(points, own))[NEAREST_DISTANCE_SQ]) <= times * pair.touch;
}

/** Whether the stretch of the first curve lies on the second. */
function isShared(pair: Pair): boolean {
  const { a, b } = pair;
  for (let i = 0; i <= MOST_CROSSINGS + 1; i++) {
    a.t = a.from + ((a.to - a.from) * i) / (MOST_CROSSINGS + 1);
    if (!touches(pair, a, b, 2)) return false;
  }
  return true;
}

/** Adds the meetings of the pieces at offsets `a` and `b`. The stack is unused from `free` on. */
function searchPieces(pair: Pair, pieces: Float64Array, a: number, b: number, free: number): void {
  if (areApart(pair, pieces, a, b) || areApart(pair, pieces, b, a)) return;
  const isStraightA = isStraight(pair, pieces, a),
    isStraightB = isStraight(pair, pieces, b);
  if ((isStraightA && isStraightB) || free === PIECE * MOST_PIECES) return meetChords(pair, pieces, a, b);
  const halvesA = isStraightB || (!isStraightA && isLonger(pieces, a, b));
  halve(pieces, halvesA ? a : b, free);
  for (let half = free; half <= free + PIECE; half += PIECE)
    searchPieces(pair, pieces, halvesA ? half : a, halvesA ? b : half, free + 2 * PIECE);
}

/** Whether the control points of two pieces are apart along the chord of the first, or across it. */
function areApart(pair: Pair, pieces: Float64Array, a: number, b: number): boolean {
  const x = pieces[a],
    y = pieces[a + 1];
  let dy = pieces[a + 7] - y,
    dx = pieces[a + 6] - x || (dy === 0 ? 1 : 0);
  const margin = pair.touch * (Math.abs(dx) + Math.abs(dy));
  for (let turn = 0; turn < 2; turn++) {
    let lowA = 0,
      highA = 0,
      lowB = Infinity,
      highB = -Infinity;
    for (let i = 0; i < 8; i += 2) {
      const heightA = (pieces[a + i + 1] - y) * dx - (pieces[a + i] - x) * dy,
        heightB = (pieces[b + i + 1] - y) * dx - (pieces[b + i] - x) * dy;
      lowA = Math.min(lowA, heightA);
      highA = Math.max(highA, heightA);
      lowB = Math.min(lowB, heightB);
      highB = Math.max(highB, heightB);
    }
    if (lowB > highA + margin || lowA > highB + margin) return true;
    const turned = dx;
    dx = -dy;
    dy = turned;
  }
  return false;
}

/** Whether a piece runs along its chord at an even speed, well within the touching distance. */
function isStraight(pair: Pair, pieces: Float64Array, piece: number): boolean {
  for (let at = piece; at < piece + 4; at++)
    if (Math.abs(pieces[at] - pieces[at + 2] + (pieces[at + 4] - pieces[at + 2])) > pair.touch / 4) return false;
  return true;
}

function isLonger(pieces: Float64Array, a: number, b: number): boolean {
  let excess = 0;
  for (let i = 0; i < 6; i++)
    excess += Math.abs(pieces[a + i + 2] - pieces[a + i]) - Math.abs(pieces[b + i + 2] - pieces[b + i]);
  return excess > 0;
}

/** Writes the two halves of a piece from offset `first`, by de Casteljau's algorithm. */
function halve(pieces: Float64Array, piece: number, first: number): void {
  const second = first + PIECE;
  for (let axis = 0; axis < 2; axis++) {
    const start = (pieces[first + axis] = pieces[piece + axis]),
      end = (pieces[second + axis + 6] = pieces[piece + axis + 6]);
    const middle = (pieces[piece + axis + 2] + pieces[piece + axis + 4]) / 2;
    const afterStart = (pieces[first + axis + 2] = (start + pieces[piece + axis + 2]) / 2),
      beforeEnd = (pieces[second + axis + 4] = (pieces[piece + axis + 4] + end) / 2);
    const before = (pieces[first + axis + 4] = (afterStart + middle) / 2),
      after = (pieces[second + axis + 2] = (middle + beforeEnd) / 2);
    pieces[first + axis + 6] = pieces[second + axis] = (before + after) / 2;
  }
  pieces[first + FROM] = pieces[piece + FROM];
  pieces[first + TO] = pieces[second + FROM] = (pieces[piece + FROM] + pieces[piece + TO]) / 2;
  pieces[second + TO] = pieces[piece + TO];
}

/** Adds the nearest points of two straight pieces, if they touch. */
function meetChords(pair: Pair, pieces: Float64Array, a: number, b: number): void {
  const ax = pieces[a + 6] - pieces[a],
    ay = pieces[a + 7] - pieces[a + 1];
  const bx = pieces[b + 6] - pieces[b],
    by = pieces[b + 7] - pieces[b + 1];
  const wx = pieces[b] - pieces[a],
    wy = pieces[b + 1] - pieces[a + 1];
  let onA = clamp((wx * by - wy * bx) / (ax * by - ay * bx) || 0, 0, 1);
  const onB = clamp(((onA * ax - wx) * bx + (onA * ay - wy) * by) / (bx * bx + by * by) || 0, 0, 1);
  onA = clamp(((wx + onB * bx) * ax + (wy + onB * by) * ay) / (ax * ax + ay * ay) || 0, 0, 1);
  if (Math.abs(wx + onB * bx - onA * ax) + Math.abs(wy + onB * by - onA * ay) > pair.touch) return;
  pair.a.t = pieces[a + FROM] + onA * (pieces[a + TO] - pieces[a + FROM]);
  pair.b.t = pieces[b + FROM] + onB * (pieces[b + TO] - pieces[b + FROM]);
  addMeeting(pair, false);
}

/** Adds the meeting at the two curves' `t`. Unless it is at an end, Newton's method closes its gap as far as it can. */
function addMeeting(pair: Pair, isAtEnd: boolean): void {
  const { a, b } = pair,
    at = MEETING * pair.meetingCount++,
    meetings = scratchFloat64(meetingList, at + MEETING);
  for (let step = 0; step < 32; step++) {
    evaluate(a);
    evaluate(b);
    const wx = b.x - a.x,
      wy = b.y - a.y;
    const gap = isAtEnd ? AT_END : Math.abs(wx) + Math.abs(wy);
    if (step > 0 && !(gap < meetings[at + GAP])) return;
    meetings[at + ON_A] = a.t;
    meetings[at + ON_B] = b.t;
    meetings[at + GAP] = gap;
    const turn = a.dx * b.dy - a.dy * b.dx;
    a.t = clamp(a.t + (wx * b.dy - wy * b.dx) / turn, 0, 1);
    b.t = clamp(b.t + (wx * a.dy - wy * a.dx) / turn, 0, 1);
  }
}

/** Gives the offsets of the meetings, in order along the first curve. */
function sortMeetings({ meetingCount }: Pair): Int32Array {
  const meetings = scratchFloat64(meetingList, 0),
    keys = scratchFloat64(sortKeys, meetingCount),
    order = scratchInt32(sortOrder, meetingCount);
  for (let i = 0; i < meetingCount; i++) {
    order[i] = MEETING * i;
    keys[i] = meetings[MEETING * i + ON_A];
  }
  sortByKey(keys, order, 0, meetingCount);
  return order;
}

/** Of each run of meetings with no parting between them, writes the first end, or else the one with the least gap. */
function writeHits(outHits: NumbersOut, pair: Pair): number {
  const { a, b, meetingCount } = pair,
    meetings = scratchFloat64(meetingList, 0),
    order = sortMeetings(pair);
  const isClosed = a.startX === a.endX && a.startY === a.endY;
  let total = 0;
  for (let i = 0; i < meetingCount; total++) {
    let best = order[i];
    for (i++; i < meetingCount; i++) {
      a.t = (meetings[order[i - 1] + ON_A] + meetings[order[i] + ON_A]) / 2;
      if (!touches(pair, a, b, 2)) break;
      if (meetings[order[i] + GAP] < meetings[best + GAP]) best = order[i];
    }
    a.t = meetings[best + ON_A];
    // The seam of a closed curve was the first hit already.
    if (isClosed && a.t === 1) break;
    if (4 * total + 4 > outHits.length) continue;
    storePoint(outHits, a, 4 * total);
    outHits[4 * total + 2] = a.t;
    outHits[4 * total + 3] = meetings[best + ON_B];
  }
  return total;
}
