import { samePoint } from '../../2d/measure.js';
import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonDissolve, polygonFillPositive } from '../boolean/operations.js';
import { emptyDraft } from '../build.js';
import { badOption, notFinite } from '../check.js';
import { polygonClear, type Polygon } from '../polygon.js';
import { ringReverse, storeRingBounds } from '../ring.js';
import { validForm } from '../valid-form.js';
import { loadPath, shapeClosedPath, shapeOpenPath } from './loop.js';
import { DISTANCE, pen, setPen, type OffsetOptions, type StrokeOptions } from './style.js';
import { traceLoop } from './trace.js';

const bounds = /* @__PURE__ */ new Float64Array(4);

/**
 * Moves the outline outward by `distance`, or inward if that is negative. The result is valid: parts that meet are
 * united, and shrinking past the middle gives the empty polygon. An invalid polygon is dissolved first.
 */
export function polygonOffset(
  out: Polygon,
  polygon: Readonly<Polygon>,
  distance: number,
  options?: Readonly<OffsetOptions>,
): Polygon {
  if (!Number.isFinite(distance)) throw badOption('polygonOffset', 'distance', 'a finite number', distance);
  pen[DISTANCE] = distance;
  setPen('polygonOffset', options);
  if (distance === 0) return polygonDissolve(out, polygon);
  const source = validForm('polygonOffset', polygon);
  const raw = emptyDraft();
  for (let part = 0; part < source.partCount; part++) tracePart(raw, source, part, options?.join === 'round');
  return polygonFillPositive(out, raw);
}

function tracePart(raw: Polygon, polygon: Readonly<Polygon>, part: number, isRound: boolean): void {
  const outer = polygon.partOffsets[part];
  for (let ring = outer; ring < polygon.partOffsets[part + 1]; ring++) {
    const shrinks = (ring === outer) === pen[DISTANCE] < 0;
    if (shrinks && isNarrow(polygon, ring)) {
      if (ring === outer) return;
      continue;
    }
    const loop = loadPath(polygon.coords, polygon.ringOffsets[ring], polygon.ringOffsets[ring + 1]);
    shapeClosedPath(loop, isRound);
    traceLoop(raw, loop);
  }
}

/** Whether a ring is too narrow to outlast shrinking. Its curve would be all crossings, and might swamp its digits. */
function isNarrow(polygon: Readonly<Polygon>, ring: number): boolean {
  storeRingBounds(bounds, polygon, ring);
  return Math.min(bounds[2] - bounds[0], bounds[3] - bounds[1]) <= 2 * Math.abs(pen[DISTANCE]);
}

/**
 * Makes the valid polygon that a pen of the whole `width` covers along a polyline. One that returns to its first
 * vertex has a join there and no caps. A single point gives a dot with round or square caps, and nothing with butt.
 */
export function polylineStroke(
  out: Polygon,
  polyline: NumbersIn,
  width: number,
  count?: number,
  options?: Readonly<StrokeOptions>,
): Polygon {
  const given = itemCount('polylineStroke', polyline, 2, count);
  if (!(width >= 0 && width < Infinity)) throw badOption('polylineStroke', 'width', 'finite and 0 or more', width);
  for (let i = 0; i < 2 * given; i++)
    if (!Number.isFinite(polyline[i])) throw notFinite('polylineStroke', 0, i >> 1, polyline[i]);
  pen[DISTANCE] = width / 2;
  setPen('polylineStroke', options);
  if (given === 0 || width === 0) return polygonClear(out);
  const loop = loadPath(polyline, 0, given),
    raw = emptyDraft(),
    isRound = options?.join === 'round';
  if (loop.count > 1 && samePoint(loop.points, 0, 2 * loop.count)) {
    shapeClosedPath(loop, isRound);
    traceLoop(raw, loop);
    ringReverse(loop.points, 0, loop.count + 1);
    shapeClosedPath(loop, isRound);
  } else shapeOpenPath(loop, isRound, options?.cap);
  traceLoop(raw, loop);
  return polygonFillPositive(out, raw);
}
