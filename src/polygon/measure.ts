import { pathLength } from '../2d/measure.js';
import { pointsBounds } from '../2d/batch/points.js';
import { momentsAlloc, ringMoments } from '../2d/polyline/moments.js';
import { polylineCenter } from '../2d/polyline/length.js';
import type { BoxOut, VecOut } from '../2d/types.js';
import type { Scratch } from '../core/scratch.js';
import { firstRing } from './check.js';
import { ringsEnd, verticesEnd, wholeForm, type Polygon } from './polygon.js';

const moments = /* @__PURE__ */ momentsAlloc();
const wholeSlot: Scratch<Polygon> = { value: undefined };
const total = /* @__PURE__ */ new Float64Array(1);

/** The area of a valid polygon: that of its outer rings less that of its holes. */
export function polygonArea(polygon: Readonly<Polygon>): number {
  sumArea(polygon);
  return total[0];
}

function sumArea(polygon: Readonly<Polygon>): void {
  const coords = polygon.coords,
    ringOffsets = polygon.ringOffsets;
  let sum = 0;
  for (let ring = firstRing('polygonArea', polygon), end = ringsEnd(polygon); ring < end; ring++) {
    const first = 2 * ringOffsets[ring],
      last = 2 * ringOffsets[ring + 1] - 2;
    // Measured from the ring's first vertex, so that a small ring far from the origin keeps its digits.
    const x0 = coords[first],
      y0 = coords[first + 1];
    let ringSum = 0;
    for (let at = first + 2; at < last - 2; at += 2)
      ringSum += (coords[at] - x0) * (coords[at + 3] - y0) - (coords[at + 1] - y0) * (coords[at + 2] - x0);
    sum += ringSum;
  }
  total[0] = sum / 2;
}

/** The length of all rings, holes included. */
export function polygonPerimeter(polygon: Readonly<Polygon>): number {
  total[0] = 0;
  for (let ring = firstRing('polygonPerimeter', polygon); ring < ringsEnd(polygon); ring++)
    total[0] += pathLength(polygon.coords, polygon.ringOffsets[ring], polygon.ringOffsets[ring + 1])[0];
  return total[0];
}

/** Finds the box around all rings, which is the empty box for the empty polygon. */
export function polygonBounds<T extends BoxOut>(out: T, polygon: Readonly<Polygon>): T {
  const whole = wholeForm('polygonBounds', wholeSlot, polygon);
  return pointsBounds(out, whole.coords, verticesEnd(whole));
}

/** Finds the centre of mass of a valid polygon. One of no area gives the middle of its first ring, and the empty one NaN. */
export function polygonCentroid<T extends VecOut>(out: T, polygon: Readonly<Polygon>): T {
  const whole = wholeForm('polygonCentroid', wholeSlot, polygon),
    { coords, ringOffsets } = whole,
    ringCount = ringsEnd(whole);
  let area = 0,
    momentX = 0,
    momentY = 0,
    error = 0;
  for (let ring = 0; ring < ringCount; ring++) {
    const start = ringOffsets[ring];
    const sums = ringMoments(moments, coords, start, ringOffsets[ring + 1]);
    area += sums.doubleArea;
    momentX += sums.x / 3 + sums.doubleArea * (coords[2 * start] - coords[0]);
    momentY += sums.y / 3 + sums.doubleArea * (coords[2 * start + 1] - coords[1]);
    error += sums.areaError;
  }
  if (Math.abs(area) <= error) return polylineCenter(out, coords, ringCount === 0 ? 0 : ringOffsets[1]);
  out[0] = coords[0] + momentX / area;
  out[1] = coords[1] + momentY / area;
  return out;
}
