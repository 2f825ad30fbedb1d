import { itemCount } from '../core/check.js';
import { scratchRecord, type Scratch } from '../core/scratch.js';
import type { NumbersIn } from '../core/types.js';
import { notFinite, requireReadable } from './check.js';
import { polygonAlloc, polygonClear, polygonCopy, ringsEnd, type Polygon } from './polygon.js';
import { ringBegin, ringFinish } from './ring.js';

const draft: Scratch<Polygon> = { value: undefined };

/** An empty polygon to build in and then copy from, so that an error leaves the caller's as it was. */
export function emptyDraft(): Polygon {
  return polygonClear(scratchRecord(draft, polygonAlloc));
}

/**
 * Makes a polygon of one part from rings of interleaved coordinates: the outer ring, then its holes.
 * Rings may be open or closed and run either way; each keeps its first vertex. Empty holes are left out, and an empty
 * outer ring gives the empty polygon. Throws if a coordinate is not a finite number.
 */
export function polygonFromRings(out: Polygon, rings: readonly NumbersIn[]): Polygon {
  if (!Array.isArray(rings)) throw new TypeError('polygonFromRings: rings must be an array of rings');
  const built = emptyDraft();
  for (let i = 0; i < rings.length; i++) {
    const count = checkRing('polygonFromRings', i, rings[i], undefined);
    if (i === 0 || built.partCount > 0) appendRing(built, rings[i], count, i > 0);
  }
  return polygonCopy(out, built);
}

/** Makes a polygon of one ring. See {@link polygonAddPart}. */
export function polygonFromPolyline(out: Polygon, ring: NumbersIn, count?: number): Polygon {
  const used = checkRing('polygonFromPolyline', 0, ring, count);
  return appendRing(polygonClear(out), ring, used, false);
}

/**
 * Appends a part with `ring` as its outline. The ring may be open or closed and run either way; it keeps its first
 * vertex. An empty ring adds nothing. Throws if a coordinate is not a finite number.
 */
export function polygonAddPart(out: Polygon, ring: NumbersIn, count?: number): Polygon {
  if (out.partCount === 0) polygonClear(out);
  requireReadable('polygonAddPart', out);
  return appendRing(out, ring, checkRing('polygonAddPart', ringsEnd(out), ring, count), false);
}

/** As {@link polygonAddPart}, but appends a hole to the last part. Throws a RangeError if there is no part. */
export function polygonAddHole(out: Polygon, ring: NumbersIn, count?: number): Polygon {
  if (out.partCount === 0) throw new RangeError('polygonAddHole: the polygon has no part to hold the hole');
  requireReadable('polygonAddHole', out);
  return appendRing(out, ring, checkRing('polygonAddHole', ringsEnd(out), ring, count), true);
}

/** Gives the number of vertices in use, once they are known to be finite. */
function checkRing(caller: string, index: number, ring: NumbersIn, count: number | undefined): number {
  if (typeof ring?.length !== 'number' || (ring.length > 0 && typeof ring[0] === 'object'))
    throw new TypeError(`${caller}: ring ${index} is not a flat array of coordinates x0, y0, x1, y1, …`);
  if (count === undefined && ring.length % 2 !== 0)
    throw new RangeError(`${caller}: ring ${index} has an odd number of coordinates, ${ring.length}`);
  const used = itemCount(caller, ring, 2, count);
  for (let i = 0; i < 2 * used; i++) if (!Number.isFinite(ring[i])) throw notFinite(caller, index, i >> 1, ring[i]);
  return used;
}

function appendRing(out: Polygon, ring: NumbersIn, count: number, isHole: boolean): Polygon {
  const to = ringBegin(out, count),
    coords = out.coords;
  for (let i = 0; i < 2 * count; i++) coords[to + i] = ring[i];
  ringFinish(out, count, isHole);
  return out;
}
