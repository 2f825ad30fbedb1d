// Where a curve meets a segment, a ray or a line. What is within rounding of the straight shape touches it.
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { evaluate, isPoint, ROUNDING, type Curve } from './curve.js';
import { nearestOnCurve } from './nearest.js';
import { evaluateAtCrossing, project, projectionAlloc, type Projection } from './projection.js';
import { LINE, SEGMENT } from '../intersect/straight.js';

/** A straight shape, and the hits on it so far. */
export interface Crossings {
  /** The origin, then the direction. */
  line: Float64Array;
  /** The range of the shape's parameter. */
  first: number;
  last: number;
  /** What is added to a parameter of the curve. */
  base: number;
  found: number;
}

export function crossingsAlloc(): Crossings {
  return { line: new Float64Array(4), first: NaN, last: NaN, base: 0, found: 0 };
}

/** How far rounding may move a crossing along the shape, as a multiple of how far it moves a point. */
const GRAZING = 16;

const across = /* @__PURE__ */ projectionAlloc();
const along = /* @__PURE__ */ projectionAlloc();
const nearest = /* @__PURE__ */ new Float64Array(4);
const single = /* @__PURE__ */ crossingsAlloc();

/** Loads a shape of the kind `SEGMENT`, `RAY` or `LINE`, with no hits. */
export function beginCrossings(crossings: Crossings, kind: number, shape: NumbersIn): Crossings {
  const line = crossings.line;
  line[0] = shape[0];
  line[1] = shape[1];
  line[2] = kind === SEGMENT ? shape[2] - shape[0] : shape[2];
  line[3] = kind === SEGMENT ? shape[3] - shape[1] : shape[3];
  crossings.first = kind === LINE ? -Infinity : 0;
  crossings.last = kind === SEGMENT ? 1 : Infinity;
  crossings.base = crossings.found = 0;
  return crossings;
}

/** Writes the hits of one curve and a straight shape, and returns their number. */
export function intersectCurve(outHits: NumbersOut, curve: Curve, kind: number, shape: NumbersIn): number {
  const isClosed = curve.startX === curve.endX && curve.startY === curve.endY;
  addCrossings(outHits, beginCrossings(single, kind, shape), curve, !isClosed || isPoint(curve));
  return single.found;
}

/** Adds the hits of a curve, in order. A hit at its end is left to the curve that follows, unless `withEnd`. */
export function addCrossings(outHits: NumbersOut, crossings: Crossings, curve: Curve, withEnd: boolean): void {
  const line = crossings.line,
    dx = line[2],
    dy = line[3];
  if (isPoint(curve) && !withEnd) return;
  if (dx === 0 && dy === 0) return addPointHit(outHits, crossings, curve, withEnd);
  const startHeight = (curve.startY - line[1]) * dx - (curve.startX - line[0]) * dy;
  if (Math.abs(startHeight) > (curve.reach + curve.rounding) * (Math.abs(dx) + Math.abs(dy)) * 1.001) return;
  across.originX = line[0];
  across.originY = line[1];
  across.axisX = -dy;
  across.axisY = dx;
  project(across, curve);
  const { heights, stops, stopCount } = across,
    end = stopCount - 1;
  if (snapHeights(across, curve) === stopCount) return addOverlap(outHits, crossings, curve, withEnd);
  for (let stop = 0; stop <= end; stop++) {
    if (heights[stop] === 0) {
      // Zeros in a row are one touch, which an end stands for if it is among them.
      const isAtStart = stop === 0;
      while (stop < end && heights[stop + 1] === 0) stop++;
      if (stop === end && !withEnd) return;
      curve.t = isAtStart ? 0 : stops[stop];
      evaluate(curve);
      addHit(outHits, crossings, curve);
    } else if (stop < end && Math.sign(heights[stop]) === -Math.sign(heights[stop + 1])) {
      evaluateAtCrossing(curve, across, stop);
      addHit(outHits, crossings, curve);
    }
  }
}

/** Zeroes the heights that are within rounding of it, and counts them. Curves that share an end agree on it. */
function snapHeights({ originX, originY, axisX, axisY, heights, stopCount }: Projection, curve: Curve): number {
  let count = 0;
  for (let stop = 0; stop < stopCount; stop++) {
    const isEnd = stop === stopCount - 1,
      inner = isEnd || stop === 0 ? 0 : curve.reach;
    const sizeX = Math.abs(isEnd ? curve.endX : curve.startX) + Math.abs(originX) + inner,
      sizeY = Math.abs(isEnd ? curve.endY : curve.startY) + Math.abs(originY) + inner;
    if (!(Math.abs(heights[stop]) <= (ROUNDING / 4) * (sizeX * Math.abs(axisX) + sizeY * Math.abs(axisY)))) continue;
    heights[stop] = 0;
    count++;
  }
  return count;
}

/** A curve that lies along the line meets the shape at its own start, or where it first comes to an end of it. */
function addOverlap(outHits: NumbersOut, crossings: Crossings, curve: Curve, withEnd: boolean): void {
  curve.t = 0;
  evaluate(curve);
  if (addHit(outHits, crossings, curve)) return;
  const line = crossings.line,
    isBefore = (curve.x - line[0]) * line[2] + (curve.y - line[1]) * line[3] < 0;
  along.originX = isBefore ? line[0] : line[0] + line[2];
  along.originY = isBefore ? line[1] : line[1] + line[3];
  along.axisX = isBefore ? line[2] : -line[2];
  along.axisY = isBefore ? line[3] : -line[3];
  project(along, curve);
  snapHeights(along, curve);
  for (let stop = 1; stop < along.stopCount; stop++) {
    if (!(along.heights[stop] >= 0)) continue;
    curve.t = along.stops[stop];
    if (along.heights[stop] > 0) evaluateAtCrossing(curve, along, stop - 1);
    else evaluate(curve);
    if (withEnd || curve.t < 1) addHit(outHits, crossings, curve);
    return;
  }
}

/** A shape with no direction is a point. */
function addPointHit(outHits: NumbersOut, crossings: Crossings, curve: Curve, withEnd: boolean): void {
  nearestOnCurve(nearest, curve, crossings.line);
  const t = nearest[2],
    distanceSq = nearest[3];
  if (!(distanceSq <= curve.rounding * curve.rounding) || (t === 1 && !withEnd)) return;
  curve.t = t;
  evaluate(curve);
  addHit(outHits, crossings, curve);
}

/** Adds the point last evaluated, if it is within the range of the shape. */
function addHit(outHits: NumbersOut, crossings: Crossings, curve: Curve): boolean {
  const { line, first, last } = crossings,
    lengthSq = line[2] * line[2] + line[3] * line[3];
  const t = lengthSq === 0 ? 0 : ((curve.x - line[0]) * line[2] + (curve.y - line[1]) * line[3]) / lengthSq;
  const slack = (GRAZING * curve.rounding) / Math.sqrt(lengthSq) + ROUNDING;
  if (!(t >= first - slack && t <= last + slack)) return false;
  const at = 4 * crossings.found++;
  if (at + 4 > outHits.length) return true;
  outHits[at] = curve.x;
  outHits[at + 1] = curve.y;
  outHits[at + 2] = crossings.base + curve.t;
  outHits[at + 3] = Math.min(Math.max(t, first), last) + 0;
  return true;
}
