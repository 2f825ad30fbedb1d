// The raw offset curve of Chen and McMains, "Polygon Offsetting by Computing Winding Numbers". It winds as the path
// does, plus once round a strip along each side and a wedge at each outer corner, so the offset is where its winding
// number is positive.
import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import { verticesEnd, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';
import { AT_CROSSING, VIA_CORNER, wayPastInnerCorner } from './inner-corner.js';
import { cornerAfter, cornerBefore, INNER, MITER, ROUND, ROUND_CAP, SQUARE_CAP, type Loop } from './loop.js';
import type { Pen } from './pen.js';
import type { Stretches } from './prune.js';

/** On a curve, a corner turns by about five degrees at most, and its two sides are alike in length. */
const CURVE_COS = 0.996;
const CURVE_RATIO = 2;

/** The corner being drawn, and the unit normals, to the right, of the sides that arrive and that leave. */
interface Corner {
  x: number;
  y: number;
  inX: number;
  inY: number;
  outX: number;
  outY: number;
}

const drawn: Corner = { x: NaN, y: NaN, inX: NaN, inY: NaN, outX: NaN, outY: NaN };

/** Adds the curve beside `loop` to `raw`, as one ring, and returns the number of vertices in `raw`. */
export function traceLoop(raw: Polygon, loop: Readonly<Loop>): number {
  let to = ringBegin(raw, loop.count);
  for (let i = 0; i < loop.count; i++) to = traceCorner(raw, to, loop, i, true);
  closeRing(raw, to);
  return verticesEnd(raw);
}

/** As {@link traceLoop}, for what pruning has left of the curve. */
export function traceStretches(raw: Polygon, loop: Readonly<Loop>, { sites, ends, count }: Readonly<Stretches>): void {
  const { points, pen } = loop;
  let to = ringBegin(raw, 0);
  for (let stretch = 0, before = 4 * count - 2; stretch < count; before = 4 * stretch++ + 2) {
    const i = sites[stretch] >> 1,
      at = 4 * stretch;
    const isSide = (sites[stretch] & 1) === 1,
      next = sites[stretch + 1 === count ? 0 : stretch + 1];
    if (isSide) {
      if (!samePoint(ends, before, at)) to = tracePoint(raw, tracePoint(raw, to, points, 2 * i), ends, at);
    } else if (next === 2 * i + 1 && (i === 0 || sites[stretch - 1] === 2 * i - 1)) {
      // Between its own two sides, an arc is whole.
      to = traceCorner(raw, to, loop, i, false);
      continue;
    } else {
      drawn.x = points[2 * i];
      drawn.y = points[2 * i + 1];
      drawn.inX = (ends[at] - drawn.x) / pen.distance;
      drawn.inY = (ends[at + 1] - drawn.y) / pen.distance;
      drawn.outX = (ends[at + 2] - drawn.x) / pen.distance;
      drawn.outY = (ends[at + 3] - drawn.y) / pen.distance;
      to = traceWithinArc(raw, tracePoint(raw, to, ends, at), drawn, pen);
    }
    // An arc draws its own start.
    if ((next & 1) === 1) to = tracePoint(raw, to, ends, at + 2);
  }
  closeRing(raw, to);
}

/**
 * Adds the ring round the strips and wedges from corner `first` to corner `last`, which may lie beyond the loop's end.
 * A short cut at an inner corner counts on the sides beyond it, so none is taken at either end.
 */
export function traceSection(raw: Polygon, loop: Readonly<Loop>, first: number, last: number): void {
  let to = ringBegin(raw, 0);
  for (let i = first; i <= last; i++) to = traceCorner(raw, to, loop, i % loop.count, i > first && i < last);
  for (let i = last; i >= first; i--) to = tracePoint(raw, to, loop.points, 2 * (i % loop.count));
  closeRing(raw, to);
}

/** Writes to the coordinates of an empty `raw` the curve between the two round caps, and returns its vertex count. */
export function traceWayThere(raw: Polygon, loop: Readonly<Loop>): number {
  const far = loop.count >> 1;
  reserve(raw, 0, 1);
  let to = traceEnd(raw.coords, 0, loadCorner(drawn, loop, 0), loop.pen);
  for (let i = 1; i < far; i++) to = traceCorner(raw, to, loop, i, true);
  reserve(raw, to, 1);
  return traceStart(raw.coords, to, loadCorner(drawn, loop, far), loop.pen) >> 1;
}

function closeRing(raw: Polygon, to: number): void {
  ringAddAsIs(raw, (to >> 1) - verticesEnd(raw), false);
}

/** Writes the curve at corner `i` from offset `to`. Like the functions below, it returns the next offset. */
function traceCorner(raw: Polygon, to: number, loop: Readonly<Loop>, i: number, mayCut: boolean): number {
  const kind = loop.kinds[i],
    pen = loop.pen,
    corner = loadCorner(drawn, loop, i);
  reserve(raw, to, 3);
  const way = kind === INNER && mayCut ? wayPastInnerCorner(loop, i) : VIA_CORNER;
  if (kind === MITER || way === AT_CROSSING) return traceCrossing(raw.coords, to, corner, pen);
  if (kind === ROUND && isOnSmoothCurve(loop, i)) return traceMiddleOfArc(raw.coords, to, corner, pen);
  if (kind === SQUARE_CAP) extendEnds(corner);
  to = traceStart(raw.coords, to, corner, pen);
  if (kind === ROUND || kind === ROUND_CAP) to = traceWithinArc(raw, to, corner, pen);
  else if (kind === INNER && way === VIA_CORNER) to = tracePoint(raw, to, loop.points, 2 * i);
  return traceEnd(raw.coords, to, corner, pen);
}

function loadCorner(corner: Corner, loop: Readonly<Loop>, i: number): Corner {
  const { points, directions } = loop,
    before = cornerBefore(loop, i);
  corner.x = points[2 * i];
  corner.y = points[2 * i + 1];
  corner.inX = directions[2 * before + 1];
  corner.inY = -directions[2 * before];
  corner.outX = directions[2 * i + 1];
  corner.outY = -directions[2 * i];
  return corner;
}

/** Makes room for `count` vertices at offset `to`, and for the one that closes the ring. */
function reserve(raw: Polygon, to: number, count: number): void {
  if (to + 2 * count + 2 > raw.coords.length) raw.coords = grow(raw.coords, to + 2 * count + 2);
}

function tracePoint(raw: Polygon, to: number, points: Float64Array, at: number): number {
  reserve(raw, to, 1);
  raw.coords[to] = points[at];
  raw.coords[to + 1] = points[at + 1];
  return to + 2;
}

/** Writes the point where the lines of the two sides cross. */
function traceCrossing(coords: Float64Array, to: number, corner: Readonly<Corner>, pen: Readonly<Pen>): number {
  const { inX, inY, outX, outY } = corner;
  const onePlusCos = 1 + inX * outX + inY * outY;
  coords[to] = corner.x + (pen.distance * (inX + outX)) / onePlusCos;
  coords[to + 1] = corner.y + (pen.distance * (inY + outY)) / onePlusCos;
  return to + 2;
}

function traceStart(coords: Float64Array, to: number, corner: Readonly<Corner>, pen: Readonly<Pen>): number {
  coords[to] = corner.x + pen.distance * corner.inX;
  coords[to + 1] = corner.y + pen.distance * corner.inY;
  return to + 2;
}

function traceEnd(coords: Float64Array, to: number, corner: Readonly<Corner>, pen: Readonly<Pen>): number {
  coords[to] = corner.x + pen.distance * corner.outX;
  coords[to + 1] = corner.y + pen.distance * corner.outY;
  return to + 2;
}

/** Moves the ends of both sides on past the end of the path, by the distance. */
function extendEnds(corner: Corner): void {
  const aheadX = -corner.inY,
    aheadY = corner.inX;
  corner.inX += aheadX;
  corner.inY += aheadY;
  corner.outX += aheadX;
  corner.outY += aheadY;
}

/**
 * Whether a round corner and its neighbours are steps of a curve, so that one point on each arc keeps within the
 * tolerance. That draws the sides between them in a little, which must not happen to a straight wall.
 */
function isOnSmoothCurve(loop: Readonly<Loop>, i: number): boolean {
  return (
    turnsSlightly(loop, i) && turnsSlightly(loop, cornerBefore(loop, i)) && turnsSlightly(loop, cornerAfter(loop, i))
  );
}

function turnsSlightly(loop: Readonly<Loop>, i: number): boolean {
  const { directions, lengths, pen } = loop,
    before = cornerBefore(loop, i);
  const cos = directions[2 * before] * directions[2 * i] + directions[2 * before + 1] * directions[2 * i + 1];
  if (loop.kinds[i] !== ROUND || cos < pen.arcStepCos || cos < CURVE_COS) return false;
  return lengths[i] <= CURVE_RATIO * lengths[before] && lengths[before] <= CURVE_RATIO * lengths[i];
}

function traceMiddleOfArc(coords: Float64Array, to: number, corner: Readonly<Corner>, pen: Readonly<Pen>): number {
  const x = corner.inX + corner.outX,
    y = corner.inY + corner.outY;
  const scale = pen.distance / Math.sqrt(x * x + y * y);
  coords[to] = corner.x + scale * x;
  coords[to + 1] = corner.y + scale * y;
  return to + 2;
}

/** Writes the points of an arc but for its two ends, and leaves room for one more. */
function traceWithinArc(raw: Polygon, to: number, corner: Readonly<Corner>, pen: Readonly<Pen>): number {
  const { x, y, inX, inY, outX, outY } = corner;
  const turn = Math.atan2(Math.abs(inX * outY - inY * outX), inX * outX + inY * outY);
  const steps = Math.max(Math.ceil(turn / pen.arcStep) | 0, 1),
    step = (pen.distance > 0 ? turn : -turn) / steps;
  reserve(raw, to, steps);
  const coords = raw.coords,
    cos = Math.cos(step),
    sin = Math.sin(step);
  for (let i = 1, dx = pen.distance * inX, dy = pen.distance * inY; i < steps; i++) {
    const turnedX = dx * cos - dy * sin;
    dy = dy * cos + dx * sin;
    dx = turnedX;
    coords[to++] = x + dx;
    coords[to++] = y + dy;
  }
  return to;
}
