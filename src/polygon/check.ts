import { itemCount } from '../core/check.js';
import { requireAttached } from '../core/grow.js';
import type { NumbersIn } from '../core/types.js';
import type { Polygon } from './polygon.js';

/** Gives the number of points in use, and throws a RangeError in the name of `caller` if one is not finite. */
export function countFinitePoints(caller: string, points: NumbersIn, count: number | undefined): number {
  const used = itemCount(caller, points, 2, count);
  for (let i = 0; i < 2 * used; i++)
    if (!Number.isFinite(points[i])) throw new RangeError(`${caller}: point ${i >> 1} is not a finite number`);
  return used;
}

/** Throws a TypeError in the name of `caller` if the buffers of a polygon were transferred. */
export function requireReadable(caller: string, polygon: Readonly<Polygon>): void {
  const { coords, ringOffsets, partOffsets, partCount } = polygon;
  if (coords.length > 0 && ringOffsets.length > 0 && partOffsets.length > 0) return;
  requireAttached(caller, 'polygon', partOffsets, 1);
  requireAttached(caller, 'polygon', ringOffsets, 1);
  requireAttached(caller, 'polygon', coords, ringOffsets[partOffsets[partCount]]);
}

/** The number of a readable polygon's first ring, which is 0 unless it is a slice of a longer GeoArrow array. */
export function firstRing(caller: string, polygon: Readonly<Polygon>): number {
  requireReadable(caller, polygon);
  return polygon.partOffsets[0];
}

/** Whether the offsets of a readable polygon start above 0. */
export function isSlice(caller: string, polygon: Readonly<Polygon>): boolean {
  return firstRing(caller, polygon) !== 0 || polygon.ringOffsets[0] !== 0;
}

/** As {@link requireReadable}, and throws a RangeError for a slice. For readers that count rings and vertices from 0. */
export function requireWhole(caller: string, polygon: Readonly<Polygon>): void {
  if (isSlice(caller, polygon)) throw sliced(caller);
}

function sliced(caller: string): RangeError {
  return new RangeError(`${caller}: the offsets of the polygon must start at 0, as those of its polygonClone do`);
}

/** Throws a RangeError in the name of `caller` if a coordinate is not finite, as after a transform by NaN. */
export function requireFinitePolygon(caller: string, polygon: Readonly<Polygon>): void {
  const { coords, ringOffsets, partOffsets, partCount } = polygon;
  for (let ring = firstRing(caller, polygon); ring < partOffsets[partCount]; ring++) {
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
