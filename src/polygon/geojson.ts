import { emptyDraft } from './build.js';
import { notFinite, requireFinitePolygon } from './check.js';
import { polygonCopy, type Polygon } from './polygon.js';
import { ringBegin, ringFinish } from './ring.js';

/** A MultiPolygon geometry of RFC 7946. */
export interface GeoJSONMultiPolygon {
  type: 'MultiPolygon';
  coordinates: [x: number, y: number][][][];
}

const CALLER = 'polygonFromGeoJSON';

/**
 * Reads Polygon or MultiPolygon coordinates, such a geometry, a GeometryCollection, a Feature or a FeatureCollection.
 * Each polygon found becomes a part, even where they overlap: `polygonDissolve` unites them.
 *
 * Rings may be open, run either way and repeat vertices. Coordinates after the second, null geometries and empty
 * lists are passed over. Anything else throws an error that names the place, and leaves `out` as it was.
 */
export function polygonFromGeoJSON(out: Polygon, value: unknown): Polygon {
  const built = emptyDraft();
  if (typeof value === 'string')
    throw new TypeError(`${CALLER}: expected a GeoJSON object, but got text; use JSON.parse`);
  if (Array.isArray(value)) readCoordinates(built, value, holdsParts(value), '');
  else readObject(built, value, '', 0);
  return polygonCopy(out, built);
}

/** Whether bare coordinates nest as deep as those of a MultiPolygon, going by the first ring that is not empty. */
function holdsParts(coordinates: unknown[]): boolean {
  for (const item of coordinates) {
    if (!Array.isArray(item)) continue;
    for (const inner of item) if (isList(inner) && inner.length > 0) return isList(inner[0]);
  }
  return coordinates.some((item) => Array.isArray(item) && isList(item[0]));
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Stops a collection that holds itself. */
const MAX_NESTING = 32;

/** `place` is the way to `value` for messages, such as `feature 3, `. */
function readObject(out: Polygon, value: unknown, place: string, depth: number): void {
  if (value === null) return;
  if (typeof value !== 'object') throw unexpected(place, 'a GeoJSON object', value);
  if (depth > MAX_NESTING) throw new RangeError(`${CALLER}: collections nest more than ${MAX_NESTING} deep`);
  const object = value as Record<string, unknown>;
  switch (object.type) {
    case 'Polygon':
    case 'MultiPolygon':
      if (object.coordinates === null) return;
      return readCoordinates(out, list(object.coordinates, place, 'coordinates'), object.type !== 'Polygon', place);
    case 'Feature':
      if (object.geometry === undefined) requireNoGeometry(object, place);
      return readObject(out, object.geometry ?? null, place, depth + 1);
    case 'FeatureCollection':
      return readMembers(out, list(object.features, place, 'features'), `${place}feature`, depth);
    case 'GeometryCollection':
      return readMembers(out, list(object.geometries, place, 'geometries'), `${place}geometry`, depth);
    default:
      throw unexpected(place, 'the type Polygon or MultiPolygon', object.type);
  }
}

/** Throws if a feature has its geometry under another name, where it would be passed over. */
function requireNoGeometry(feature: Record<string, unknown>, place: string): void {
  const isGeometry = (name: string): boolean =>
    ['coordinates', 'geometries'].some((key) => name === key || key in Object(feature[name]));
  const stray = Object.keys(feature).find((name) => name !== 'properties' && isGeometry(name));
  if (stray !== undefined) throw unexpected(place, 'a member called "geometry"', stray);
}

function readMembers(out: Polygon, members: unknown[], label: string, depth: number): void {
  for (let i = 0; i < members.length; i++) readObject(out, members[i], `${label} ${i}, `, depth + 1);
}

function readCoordinates(out: Polygon, coordinates: unknown[], isMulti: boolean, place: string): void {
  if (!isMulti) return readPart(out, coordinates, place);
  for (let i = 0; i < coordinates.length; i++) {
    const partPlace = `${place}polygon ${i}, `;
    readPart(out, list(coordinates[i], partPlace, 'rings'), partPlace);
  }
}

function readPart(out: Polygon, rings: unknown[], place: string): void {
  const partsBefore = out.partCount;
  for (let i = 0; i < rings.length; i++) {
    const ring = rings[i];
    if (!Array.isArray(ring)) throw unexpected(`${place}ring ${i}, `, 'an array of positions', ring);
    let at = ringBegin(out, ring.length);
    const coords = out.coords;
    for (let vertex = 0; vertex < ring.length; vertex++) {
      const position: unknown = ring[vertex];
      if (!isList(position)) throw unexpected(`${place}ring ${i}, vertex ${vertex}, `, 'a position [x, y]', position);
      // All but its first point would be taken for altitudes and measures.
      if (position.length >= 6 && ring.length < 3)
        throw new TypeError(`${CALLER}: ${place}ring ${i}, vertex ${vertex} is a flat list, not a position [x, y]`);
      const x = position[0],
        y = position[1];
      if (!Number.isFinite(x)) throw notFinite(CALLER, i, vertex, x, place);
      if (!Number.isFinite(y)) throw notFinite(CALLER, i, vertex, y, place);
      coords[at++] = x as number;
      coords[at++] = y as number;
    }
    if (i > 0 && ring.length > 0 && out.partCount === partsBefore)
      throw new RangeError(`${CALLER}: ${place}ring ${i} is a hole in an outer ring that is empty`);
    ringFinish(out, ring.length, i > 0);
  }
}

function list(value: unknown, place: string, name: string): unknown[] {
  if (!Array.isArray(value)) throw unexpected(place, `an array of ${name}`, value);
  return value;
}

function unexpected(place: string, wanted: string, value: unknown): TypeError {
  const found =
    typeof value === 'string'
      ? `the string ${JSON.stringify(value.slice(0, 40))}`
      : typeof value === 'object' && value !== null
        ? 'an object'
        : String(value);
  return new TypeError(`${CALLER}: ${place}expected ${wanted}, but got ${found}`);
}

/**
 * Makes a MultiPolygon geometry as in RFC 7946: closed rings, the outer ones counter-clockwise. Allocates.
 * Rings of under four positions, which have no area and which GeoJSON forbids, are left out.
 * Throws a RangeError for a coordinate that is not finite, which JSON would turn into `null`.
 */
export function polygonToGeoJSON(polygon: Readonly<Polygon>): GeoJSONMultiPolygon {
  requireFinitePolygon('polygonToGeoJSON', polygon);
  const { coords, ringOffsets, partOffsets, partCount } = polygon;
  const isProper = (ring: number): boolean => ringOffsets[ring + 1] - ringOffsets[ring] >= 4;
  const coordinates: GeoJSONMultiPolygon['coordinates'] = [];
  for (let part = 0; part < partCount; part++) {
    if (!isProper(partOffsets[part])) continue;
    const rings: [number, number][][] = [];
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      if (!isProper(ring)) continue;
      const positions: [number, number][] = [];
      for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1]; at += 2)
        positions.push([coords[at], coords[at + 1]]);
      rings.push(positions);
    }
    coordinates.push(rings);
  }
  return { type: 'MultiPolygon', coordinates };
}
