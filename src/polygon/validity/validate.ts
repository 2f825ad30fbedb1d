import { requireReadable } from '../check.js';
import type { Polygon } from '../polygon.js';
import { samePoint } from '../../2d/measure.js';
import {
  noteFault,
  placeAlloc,
  reportFault,
  type FaultPlace,
  type PolygonFault,
  type PolygonFaultKind,
} from './fault.js';
import { isPlainRing } from './plain-ring.js';
import { sweepParts } from './sweep.js';

const place = /* @__PURE__ */ placeAlloc();

/**
 * Whether a polygon is valid by the OGC's rules and wound as its layout requires: each ring is simple, rings meet only
 * in single points, each hole lies in its own part, parts do not overlap, and each part's interior is connected.
 * Repeated and collinear vertices are allowed, and the empty polygon is valid. Exact, in time n log n.
 */
export function polygonIsValid(polygon: Readonly<Polygon>): boolean {
  return findFault(place, polygon) === null;
}

/** Says what keeps a polygon from passing {@link polygonIsValid}, or gives `null`. Only the report allocates. */
export function polygonValidate(polygon: Readonly<Polygon>): PolygonFault | null {
  requireReadable('polygonValidate', polygon);
  const kind = findFault(place, polygon);
  return kind === null ? null : reportFault(kind, place);
}

/** As {@link polygonValidate}, for one part on its own. */
export function partValidate(polygon: Readonly<Polygon>, part: number): PolygonFault | null {
  const kind = findFaultInParts(place, polygon, part, part + 1);
  return kind === null ? null : reportFault(kind, place);
}

/** Whether each part is valid on its own, however they lie to one another. */
export function arePartsValid(polygon: Readonly<Polygon>): boolean {
  if (isPlainRing(polygon)) return true;
  for (let part = 0; part < polygon.partCount; part++)
    if (findFaultInParts(place, polygon, part, part + 1) !== null) return false;
  return true;
}

function findFault(outPlace: FaultPlace, polygon: Readonly<Polygon>): PolygonFaultKind | null {
  if (isPlainRing(polygon)) return null;
  const partCount = polygon.partCount;
  if (!offsetsIncrease(polygon.partOffsets, partCount, polygon.ringOffsets.length - 1)) return 'layout';
  if (!offsetsIncrease(polygon.ringOffsets, polygon.partOffsets[partCount], polygon.coords.length >> 1))
    return 'layout';
  return findFaultInParts(outPlace, polygon, 0, partCount);
}

function offsetsIncrease(offsets: Uint32Array, count: number, limit: number): boolean {
  if (offsets[0] !== 0 || !(offsets[count] <= limit)) return false;
  for (let i = 0; i < count; i++) if (offsets[i] >= offsets[i + 1]) return false;
  return true;
}

function findFaultInParts(
  outPlace: FaultPlace,
  polygon: Readonly<Polygon>,
  firstPart: number,
  endPart: number,
): PolygonFaultKind | null {
  const coords = polygon.coords;
  for (let ring = polygon.partOffsets[firstPart]; ring < polygon.partOffsets[endPart]; ring++) {
    const first = 2 * polygon.ringOffsets[ring],
      last = 2 * polygon.ringOffsets[ring + 1] - 2;
    let sides = 0;
    for (let at = first; at <= last; at += 2) {
      if (!Number.isFinite(coords[at]) || !Number.isFinite(coords[at + 1]))
        return noteFault(outPlace, 'notFinite', coords, at, ring, -1);
      if (at < last && !samePoint(coords, at, at + 2)) sides++;
    }
    if (!samePoint(coords, first, last)) return noteFault(outPlace, 'openRing', coords, first, ring, -1);
    if (sides < 3) return noteFault(outPlace, 'shortRing', coords, first, ring, -1);
  }
  return sweepParts(outPlace, polygon, firstPart, endPart);
}
