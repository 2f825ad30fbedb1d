// Turns an envelope into a ring around the eye.
import { samePoint } from '../../2d/measure.js';
import { CROSS_ERROR, orient } from '../../core/predicates.js';
import { copyNumbers } from '../../core/tuple.js';
import type { Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';
import { BLUR, GAP, type Envelope } from './envelope.js';
import {
  AT_EYE,
  END_ANGLE,
  END_NEARNESS,
  ENDS_EDGE,
  FULL_TURN,
  SPAN_STRIDE,
  START_ANGLE,
  START_NEARNESS,
  STARTS_EDGE,
  type View,
} from './spans.js';

// The two sides of a corner, where one piece ends and the next starts. Each is a point, an angle, a nearness,
// and how fast that changes with the angle.
const BEFORE = 0,
  AFTER = 5;
const ANGLE = 2,
  NEARNESS = 3,
  SLOPE = 4;

const corner = /* @__PURE__ */ new Float64Array(10);

/** Adds the ring to an empty polygon, unless it has no area. No vertex lies outside the box `frame`. */
export function traceOutline(out: Polygon, view: View, envelope: Envelope, frame: Float64Array): void {
  const { ends, pieceSpans, count } = envelope;
  let before = count - 1;
  while (before > 0 && isSliver(envelope, before)) before--;
  ringBegin(out, 2 * count);
  let end = 0;
  for (let piece = 0; piece < count; piece++) {
    if (isSliver(envelope, piece)) continue;
    corner[BEFORE + ANGLE] = ends[before];
    corner[AFTER + ANGLE] = piece === 0 ? 0 : ends[piece - 1];
    end = addCorner(out.coords, end, view, pieceSpans[before], pieceSpans[piece], frame);
    before = piece;
  }
  end = closeRing(out.coords, end);
  if (end >= 6) ringAddAsIs(out, end >> 1, false);
}

/** A piece as narrow as the rounding of its angles would make a hairline. */
function isSliver({ ends, pieceSpans }: Envelope, piece: number): boolean {
  return pieceSpans[piece] === GAP || ends[piece] - (piece === 0 ? 0 : ends[piece - 1]) < BLUR;
}

/** Adds the vertices between two spans after offset `end`, and returns the new end. */
function addCorner(coords: Float64Array, end: number, view: View, a: number, b: number, frame: Float64Array): number {
  const { spanEdges } = view;
  if (spanEdges[a] >> 2 === spanEdges[b] >> 2) return end;
  const endsA = placeSide(view, BEFORE, a, frame),
    startsB = placeSide(view, AFTER, b, frame);
  const step = Math.abs(corner[BEFORE + NEARNESS] - corner[AFTER + NEARNESS]) / BLUR;
  if (!endsA && !startsB) {
    const slopeA = corner[BEFORE + SLOPE],
      slopeB = corner[AFTER + SLOPE];
    if (step <= corner[AFTER + NEARNESS] + 4 * (slopeA + slopeB)) {
      // The walls cross. The one that faces the eye the more squarely gives the better point.
      const side = slopeA < slopeB ? BEFORE : AFTER,
        x = corner[side],
        y = corner[side + 1];
      keepOnEdge(view, side, side === BEFORE ? b : a, frame);
      const rounding = 16 * BLUR * (Math.abs(x) + Math.abs(y) + 1 / corner[side + NEARNESS]);
      if (Math.abs(corner[side] - x) + Math.abs(corner[side + 1] - y) <= rounding) return addVertex(coords, end, side);
      // The other points at the eye and ends short of that point, so this is the edge of its shadow.
      corner[side] = x;
      corner[side + 1] = y;
    }
  } else if (endsA !== startsB) {
    if (step <= 4 * corner[AFTER + NEARNESS]) return addVertex(coords, end, endsA ? BEFORE : AFTER);
    turnShadow(view, endsA ? AFTER : BEFORE, endsA ? b : a, frame);
  }
  return addVertex(coords, addVertex(coords, end, BEFORE), AFTER);
}

/** Finds the point of a span at the angle of one side of the corner. Returns true if that is a given, exact point. */
function placeSide(view: View, side: number, span: number, frame: Float64Array): boolean {
  const { eye, spans, edges } = view,
    edge = view.spanEdges[span],
    angle = corner[side + ANGLE];
  const at = SPAN_STRIDE * span,
    before = angle - spans[at + START_ANGLE],
    after = spans[at + END_ANGLE] - angle,
    nearness = (spans[at + START_NEARNESS] * after + spans[at + END_NEARNESS] * before) / (before + after);
  corner[side + NEARNESS] = nearness;
  corner[side + SLOPE] = Math.abs(spans[at + END_NEARNESS] - spans[at + START_NEARNESS]) / (before + after);
  if (edge === AT_EYE) {
    corner[side] = eye[0];
    corner[side + 1] = eye[1];
    return true;
  }
  const isEnd = side === BEFORE ? after === 0 && (edge & ENDS_EDGE) !== 0 : before === 0 && (edge & STARTS_EDGE) !== 0;
  if (isEnd) {
    const end = (edge & ~3) + (side === BEFORE ? 2 : 0),
      x = (corner[side] = edges[end]),
      y = (corner[side + 1] = edges[end + 1]);
    if (x >= frame[0] && y >= frame[1] && x <= frame[2] && y <= frame[3]) return true;
  } else {
    const isRight = angle < FULL_TURN / 2,
      rise = isRight ? angle - 1 : 3 - angle;
    corner[side] = eye[0] + (isRight ? 1 - Math.abs(rise) : Math.abs(rise) - 1) / nearness;
    corner[side + 1] = eye[1] + rise / nearness;
  }
  keepOnEdge(view, side, span, frame);
  return isEnd;
}

/** Moves a point into the bounds of a span's edge, which puts it exactly on one along an axis, and into the frame. */
function keepOnEdge({ eye, edges, spanEdges }: View, side: number, span: number, frame: Float64Array): void {
  const edge = spanEdges[span] & ~3;
  for (let axis = 0; axis < 2; axis++) {
    const from = edges[edge + axis],
      to = edges[edge + 2 + axis];
    corner[side + axis] = Math.min(Math.max(corner[side + axis], Math.min(from, to)), Math.max(from, to));
  }
  for (let axis = 0; axis < 2; axis++) {
    const value = corner[side + axis],
      inFrame = Math.min(Math.max(value, frame[axis]), frame[axis + 2]),
      other = axis ^ 1;
    corner[side + axis] = inFrame;
    // Only a wall that points at the eye can show beyond the frame by more than rounding, so go back along it.
    if (Math.abs(value - inFrame) > 16 * BLUR * (Math.abs(value) + Math.abs(eye[axis])))
      corner[side + other] =
        eye[other] + (corner[side + other] - eye[other]) * ((inFrame - eye[axis]) / (value - eye[axis]));
  }
  corner[side] = Math.min(Math.max(corner[side], frame[0]), frame[2]);
}

/** Turns the far end of a shadow's edge by a rounding error unless the ring clearly runs forward along it. */
function turnShadow(view: View, side: number, span: number, frame: Float64Array): void {
  const { eye } = view;
  for (let tries = 0, strength = side === AFTER ? 1 : -1; tries < 5; tries++, strength *= 4) {
    const left = (corner[BEFORE] - eye[0]) * (corner[AFTER + 1] - eye[1]),
      right = (corner[BEFORE + 1] - eye[1]) * (corner[AFTER] - eye[0]);
    if (left - right > CROSS_ERROR * (Math.abs(left) + Math.abs(right))) return;
    if (left === right && isRound(eye) && orient(eye, 0, corner, BEFORE, corner, AFTER) >= 0) return;
    const x = corner[side] - eye[0],
      y = corner[side + 1] - eye[1];
    const size = (Math.abs(corner[side]) + Math.abs(corner[side + 1])) / (Math.abs(x) + Math.abs(y));
    if (!(size < 1e10)) return;
    const turn = strength * Number.EPSILON * (size + 4);
    corner[side] -= turn * y;
    corner[side + 1] += turn * x;
    keepOnEdge(view, side, span, frame);
  }
}

/** Whether a point has so few digits that a shadow from it may well be exact, and is best left so. */
function isRound(point: Float64Array): boolean {
  return Math.fround(point[0]) === point[0] && Math.fround(point[1]) === point[1];
}

/** Adds one side of the corner in place of any vertices that it puts on a straight line, and returns the new end. */
function addVertex(coords: Float64Array, end: number, side: number): number {
  if (end > 0 && coords[end - 2] === corner[side] && coords[end - 1] === corner[side + 1]) return end;
  while (end >= 4 && orient(coords, end - 4, coords, end - 2, corner, side) === 0) end -= 2;
  coords[end] = corner[side];
  coords[end + 1] = corner[side + 1];
  return end > 0 && samePoint(coords, end - 2, end) ? end : end + 2;
}

/** Drops vertices that lie on a straight line where the ring closes, and returns the new end. */
function closeRing(coords: Float64Array, end: number): number {
  let start = 0;
  while (end - start >= 6) {
    if (orient(coords, end - 4, coords, end - 2, coords, start) === 0) end -= 2;
    else if (orient(coords, end - 2, coords, start, coords, start + 2) === 0) start += 2;
    else break;
  }
  if (start > 0) copyNumbers(coords, 0, coords, start, end - start);
  return end - start;
}

/**
 * Whether a traced ring goes once round the eye and never backward, which proves it simple.
 * Two edges in a row never lie on one line, so none of those that point at the eye can fold back.
 */
export function goesRoundEye({ coords, ringOffsets }: Readonly<Polygon>, eye: Float64Array): boolean {
  const x = eye[0],
    y = eye[1];
  let turns = 0;
  for (let at = 0, last = 2 * ringOffsets[1] - 2; at < last; at += 2) {
    const side = orient(eye, 0, coords, at, coords, at + 2);
    if (side < 0) return false;
    if (side === 0 && !((coords[at] - x) * (coords[at + 2] - x) + (coords[at + 1] - y) * (coords[at + 3] - y) > 0))
      return false;
    turns += +(coords[at + 1] < y) & +(coords[at + 3] >= y);
  }
  return turns === 1;
}
