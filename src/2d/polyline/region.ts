// A polyline taken as a region is closed implicitly and filled even-odd.
import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../../core/location.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, ToleranceOptions } from '../../core/types.js';
import type { VecIn, VecOut } from '../types.js';
import { locateByChain } from './chain.js';
import { polylineCenter } from './length.js';
import { momentsAlloc, ringAreaSign, ringMoments } from './moments.js';
import { placeProbe, PROBE_TOLERANCE, probeAlloc, type Probe } from './probe.js';

const target = /* @__PURE__ */ probeAlloc();
const moments = /* @__PURE__ */ momentsAlloc();
const closingEdge = /* @__PURE__ */ new Float64Array(4);

/** The area enclosed, positive for a counter-clockwise polyline. Loops that run the other way count against it. */
export function polylineSignedArea(polyline: NumbersIn, count?: number): number {
  return ringMoments(moments, polyline, 0, itemCount('polylineSignedArea', polyline, 2, count)).doubleArea / 2;
}

/** The size of {@link polylineSignedArea}. */
export function polylineArea(polyline: NumbersIn, count?: number): number {
  return Math.abs(ringMoments(moments, polyline, 0, itemCount('polylineArea', polyline, 2, count)).doubleArea) / 2;
}

/** The exact sign of the area: 1 for counter-clockwise, -1 for clockwise and 0 for none. */
export function polylineOrientation(polyline: NumbersIn, count?: number): number {
  return ringAreaSign(polyline, 0, itemCount('polylineOrientation', polyline, 2, count));
}

/** The centre of mass of the area enclosed. With no area beyond rounding, it is {@link polylineCenter}. */
export function polylineCentroid<T extends VecOut>(out: T, polyline: NumbersIn, count?: number): T {
  const n = itemCount('polylineCentroid', polyline, 2, count);
  const sums = ringMoments(moments, polyline, 0, n);
  if (Math.abs(sums.doubleArea) <= sums.areaError) return polylineCenter(out, polyline, n);
  out[0] = polyline[0] + sums.x / (3 * sums.doubleArea);
  out[1] = polyline[1] + sums.y / (3 * sums.doubleArea);
  return out;
}

/** Whether the point is within `tolerance` of the outline, or else inside or outside. At 0 the answer is exact. */
export function polylineLocatePoint(
  polyline: NumbersIn,
  point: VecIn,
  count?: number | Readonly<ToleranceOptions>,
  tolerance?: number | Readonly<ToleranceOptions>,
): PointLocation {
  const options = optionsOf(count, tolerance);
  target[PROBE_TOLERANCE] = options ? (options.tolerance ?? 0) : +(numberOf(tolerance) ?? 0);
  return locateInRing(
    placeProbe(target, point, 0),
    polyline,
    itemCount('polylineLocatePoint', polyline, 2, numberOf(count)),
  );
}

/** Whether the point is in the region or on its outline. For the line alone, see {@link polylineContainsPoint}. */
export function polylineEnclosesPoint(
  polyline: NumbersIn,
  point: VecIn,
  count?: number | Readonly<ToleranceOptions>,
  tolerance?: number | Readonly<ToleranceOptions>,
): boolean {
  const options = optionsOf(count, tolerance);
  target[PROBE_TOLERANCE] = options ? (options.tolerance ?? 0) : +(numberOf(tolerance) ?? 0);
  return (
    locateInRing(
      placeProbe(target, point, 0),
      polyline,
      itemCount('polylineEnclosesPoint', polyline, 2, numberOf(count)),
    ) !== OUTSIDE
  );
}

function locateInRing(probe: Probe, polyline: NumbersIn, n: number): PointLocation {
  if (n === 0 || !Number.isFinite(probe[0] + probe[1])) return OUTSIDE;
  copyNumbers(closingEdge, 0, polyline, 2 * n - 2, 2);
  copyNumbers(closingEdge, 2, polyline, 0, 2);
  const byPath = locateByChain(probe, polyline, 0, n - 1),
    byClosingEdge = locateByChain(probe, closingEdge, 0, 1);
  if (byPath === BOUNDARY || byClosingEdge === BOUNDARY) return BOUNDARY;
  return byPath === byClosingEdge ? OUTSIDE : INSIDE;
}
