// The raw offset curve of Chen and McMains, "Polygon Offsetting by Computing Winding Numbers". It winds as the path
// does, plus once round a strip along each side and a wedge at each outer corner, so the offset is where its winding
// number is positive.
import { pointsBounds } from '../../2d/batch/points.js';
import { grow } from '../../core/grow.js';
import { polygonVertexCount, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';
import { AT_CROSSING, VIA_CORNER, wayPastInnerCorner } from './inner-corner.js';
import { cornerAfter, cornerBefore, INNER, MITER, ROUND, ROUND_CAP, SQUARE_CAP, type Loop } from './loop.js';
import { ARC_STEP, ARC_STEP_COS, DISTANCE, pen } from './style.js';

/** On a curve, a corner turns by about five degrees at most, and its two sides are alike in length. */
const CURVE_COS = 0.996;
const CURVE_RATIO = 2;

const bounds = /* @__PURE__ */ new Float64Array(4);
/** The corner being drawn, and the unit normals, to the right, of the sides that arrive and that leave. */
const corner = /* @__PURE__ */ new Float64Array(6);

/** Adds the curve beside `loop` to `raw`, as one ring. */
export function traceLoop(raw: Polygon, loop: Readonly<Loop>): void {
  pointsBounds(bounds, loop.points, loop.count);
  const isLarge = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) > 3 * Math.abs(pen[DISTANCE]);
  let to = ringBegin(raw, loop.count);
  for (let i = 0; i < loop.count; i++) {
    const kind = loop.kinds[i];
    loadCorner(loop, i);
    reserve(raw, to, 3);
    if (kind === INNER) {
      const way = wayPastInnerCorner(loop, i, isLarge);
      to = way === AT_CROSSING ? traceCrossing(raw.coords, to) : traceEnds(raw.coords, to, way === VIA_CORNER);
    } else if (kind === MITER) to = traceCrossing(raw.coords, to);
    else if (kind === ROUND && isOnSmoothCurve(loop, i)) to = traceMiddleOfArc(raw.coords, to);
    else if (kind === ROUND || kind === ROUND_CAP) to = traceArc(raw, to);
    else {
      if (kind === SQUARE_CAP) extendEnds();
      to = traceEnds(raw.coords, to, false);
    }
  }
  ringAddAsIs(raw, (to >> 1) - polygonVertexCount(raw), false);
}

function loadCorner(loop: Readonly<Loop>, i: number): void {
  const { points, directions } = loop,
    before = cornerBefore(loop, i);
  corner[0] = points[2 * i];
  corner[1] = points[2 * i + 1];
  corner[2] = directions[2 * before + 1];
  corner[3] = -directions[2 * before];
  corner[4] = directions[2 * i + 1];
  corner[5] = -directions[2 * i];
}

/** Makes room for `count` vertices at offset `to`, and for the one that closes the ring. */
function reserve(raw: Polygon, to: number, count: number): void {
  if (to + 2 * count + 2 > raw.coords.length) raw.coords = grow(raw.coords, to + 2 * count + 2);
}

/** Writes the point where the lines of the two sides cross. Like its siblings, it returns the next offset. */
function traceCrossing(coords: Float64Array, to: number): number {
  const inX = corner[2],
    inY = corner[3],
    outX = corner[4],
    outY = corner[5];
  const onePlusCos = 1 + inX * outX + inY * outY;
  coords[to] = corner[0] + (pen[DISTANCE] * (inX + outX)) / onePlusCos;
  coords[to + 1] = corner[1] + (pen[DISTANCE] * (inY + outY)) / onePlusCos;
  return to + 2;
}

function traceEnds(coords: Float64Array, to: number, viaCorner: boolean): number {
  coords[to++] = corner[0] + pen[DISTANCE] * corner[2];
  coords[to++] = corner[1] + pen[DISTANCE] * corner[3];
  if (viaCorner) {
    coords[to++] = corner[0];
    coords[to++] = corner[1];
  }
  coords[to++] = corner[0] + pen[DISTANCE] * corner[4];
  coords[to++] = corner[1] + pen[DISTANCE] * corner[5];
  return to;
}

/** Moves the ends of both sides on past the end of the path, by the distance. */
function extendEnds(): void {
  const aheadX = -corner[3],
    aheadY = corner[2];
  corner[2] += aheadX;
  corner[3] += aheadY;
  corner[4] += aheadX;
  corner[5] += aheadY;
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
  const { directions, lengths } = loop,
    before = cornerBefore(loop, i);
  const cos = directions[2 * before] * directions[2 * i] + directions[2 * before + 1] * directions[2 * i + 1];
  if (loop.kinds[i] !== ROUND || cos < pen[ARC_STEP_COS] || cos < CURVE_COS) return false;
  return lengths[i] <= CURVE_RATIO * lengths[before] && lengths[before] <= CURVE_RATIO * lengths[i];
}

function traceMiddleOfArc(coords: Float64Array, to: number): number {
  const x = corner[2] + corner[4],
    y = corner[3] + corner[5];
  const scale = pen[DISTANCE] / Math.sqrt(x * x + y * y);
  coords[to] = corner[0] + scale * x;
  coords[to + 1] = corner[1] + scale * y;
  return to + 2;
}

function traceArc(raw: Polygon, to: number): number {
  const inX = corner[2],
    inY = corner[3],
    outX = corner[4],
    outY = corner[5];
  const turn = Math.atan2(Math.abs(inX * outY - inY * outX), inX * outX + inY * outY);
  const steps = Math.max(Math.ceil(turn / pen[ARC_STEP]) | 0, 1),
    step = (pen[DISTANCE] > 0 ? turn : -turn) / steps;
  reserve(raw, to, steps + 1);
  const coords = raw.coords;
  for (let i = 0; i < steps; i++) {
    const cos = Math.cos(i * step),
      sin = Math.sin(i * step);
    coords[to++] = corner[0] + pen[DISTANCE] * (inX * cos - inY * sin);
    coords[to++] = corner[1] + pen[DISTANCE] * (inY * cos + inX * sin);
  }
  coords[to++] = corner[0] + pen[DISTANCE] * outX;
  coords[to++] = corner[1] + pen[DISTANCE] * outY;
  return to;
}
