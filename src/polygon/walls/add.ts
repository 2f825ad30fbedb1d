import {
  addRing,
  badCoordinate,
  beginDraft,
  endDraft,
  findBadCoordinate,
  type WallOptions,
} from '../../2d/walls/draft.js';
import type { Walls } from '../../2d/walls/walls.js';
import { requireWhole } from '../check.js';
import { polygonRingCount, type Polygon } from '../polygon.js';

/**
 * Adds a solid polygon, which may be concave, holed or of many parts, and may overlap other solids.
 * Each edge is a wall, in the order of `polygonSegment`.
 */
export function wallsAddPolygon(walls: Walls, polygon: Readonly<Polygon>, options?: WallOptions): Walls {
  const caller = 'wallsAddPolygon';
  const draft = beginDraft(caller, walls, options);
  if (polygon.partOffsets === undefined)
    throw new TypeError(`${caller}: polygon must be a Polygon; make one with polygonFromPolyline`);
  requireWhole(caller, polygon);
  const { coords, ringOffsets } = polygon,
    ringCount = polygonRingCount(polygon);
  if (!(ringCount < ringOffsets.length && 2 * ringOffsets[ringCount] <= coords.length))
    throw new RangeError(`${caller}: the polygon's arrays are shorter than its offsets say`);
  for (let ring = 0; ring < ringCount; ring++) {
    const start = ringOffsets[ring],
      end = ringOffsets[ring + 1],
      bad = findBadCoordinate(coords, 2 * start, 2 * end);
    if (bad < 2 * end) throw badCoordinate(caller, `ring ${ring}, vertex ${(bad >> 1) - start}`, coords[bad]);
  }
  for (let ring = 0; ring < ringCount; ring++) addRing(walls, draft, coords, ringOffsets[ring], ringOffsets[ring + 1]);
  return endDraft(walls);
}
