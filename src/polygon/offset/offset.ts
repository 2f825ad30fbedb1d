import { samePoint } from '../../2d/measure.js';
import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonDissolve, polygonFillPositive } from '../boolean/operations.js';
import { emptyDraft } from '../build.js';
import { badOption, notFinite } from '../check.js';
import { polygonClear, polygonRingCount, type Polygon } from '../polygon.js';
import { ringReverse } from '../ring.js';
import { validForm } from '../valid-form.js';
import { pen, setPen, type OffsetOptions, type StrokeOptions } from './style.js';
import { loadedPath, loadPath, traceAround, traceLoop } from './trace.js';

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
  pen[0] = distance;
  setPen('polygonOffset', options);
  if (distance === 0) return polygonDissolve(out, polygon);
  const source = validForm('polygonOffset', polygon);
  const raw = emptyDraft();
  for (let ring = 0; ring < polygonRingCount(source); ring++) {
    const count = loadPath(source.coords, source.ringOffsets[ring], source.ringOffsets[ring + 1]);
    traceLoop(raw, loadedPath(), count - 1, options?.join === 'round');
  }
  return polygonFillPositive(out, raw);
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
  pen[0] = width / 2;
  setPen('polylineStroke', options);
  if (given === 0 || width === 0) return polygonClear(out);
  const used = loadPath(polyline, 0, given),
    path = loadedPath(),
    raw = emptyDraft();
  const isRound = options?.join === 'round';
  if (used > 2 && samePoint(path, 0, 2 * used - 2)) {
    traceLoop(raw, path, used - 1, isRound);
    ringReverse(path, 0, used);
    traceLoop(raw, path, used - 1, isRound);
  } else traceAround(raw, path, used, isRound, options?.cap);
  return polygonFillPositive(out, raw);
}
