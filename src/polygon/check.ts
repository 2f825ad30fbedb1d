import { itemCount } from '../core/check.js';
import type { NumbersIn } from '../core/types.js';
import { polygonRingCount, type Polygon } from './polygon.js';

/** Gives the number of points in use, and throws a RangeError in the name of `caller` if one is not finite. */
export function countFinitePoints(caller: string, points: NumbersIn, count: number | undefined): number {
  const used = itemCount(caller, points, 2, count);
  for (let i = 0; i < 2 * used; i++)
    if (!Number.isFinite(points[i])) throw new RangeError(`${caller}: point ${i >> 1} is not a finite number`);
  return used;
}

/** Throws a RangeError in the name of `caller` if a coordinate is not finite, as after a transform by NaN. */
export function requireFinitePolygon(caller: string, polygon: Readonly<Polygon>): void {
  const { coords, ringOffsets } = polygon;
  for (let ring = 0; ring < polygonRingCount(polygon); ring++) {
    for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1]; at++)
      if (!Number.isFinite(coords[at])) throw notFinite(caller, ring, (at >> 1) - ringOffsets[ring], coords[at]);
  }
}

/** The error for a bad coordinate: a RangeError for NaN or an infinity, and a TypeError for what is no number. */
export function notFinite(caller: string, ring: number, vertex: number, value: unknown, place = ''): Error {
  const message = `${caller}: ${place}ring ${ring}, vertex ${vertex} is not a finite number`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export function badOption(caller: string, name: string, wanted: string, value: unknown): RangeError {
  return new RangeError(`${caller}: ${name} must be ${wanted}, not ${String(value)}`);
}
