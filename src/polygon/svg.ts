import { itemCount } from '../core/check.js';
import type { NumbersIn } from '../core/types.js';
import { firstRing } from './check.js';
import { ringsEnd, type Polygon } from './polygon.js';

/**
 * Gives the `d` attribute of an SVG path, such as `M0 0L4 0L4 3Z`, which `Path2D` takes too. A valid polygon fills
 * alike under both fill rules. Numbers keep all their digits, and y is not flipped. Allocates.
 */
export function polygonToSVGPath(polygon: Readonly<Polygon>): string {
  let path = '';
  for (let ring = firstRing('polygonToSVGPath', polygon); ring < ringsEnd(polygon); ring++)
    path += `${moveAndDraw(polygon.coords, polygon.ringOffsets[ring], polygon.ringOffsets[ring + 1] - 1)}Z`;
  return path;
}

/** As {@link polygonToSVGPath}, for a polyline. It ends in `Z` if it returns to its first vertex. Allocates. */
export function polylineToSVGPath(polyline: NumbersIn, count?: number): string {
  const used = itemCount('polylineToSVGPath', polyline, 2, count);
  const isClosed = used > 2 && polyline[0] === polyline[2 * used - 2] && polyline[1] === polyline[2 * used - 1];
  return isClosed ? `${moveAndDraw(polyline, 0, used - 1)}Z` : moveAndDraw(polyline, 0, used);
}

function moveAndDraw(coords: NumbersIn, start: number, end: number): string {
  let path = '';
  for (let i = start; i < end; i++) path += `${i === start ? 'M' : 'L'}${coords[2 * i]} ${coords[2 * i + 1]}`;
  return path;
}
