// Revolutions, sweeps and prisms all set an outline at a row of stations and stretch a skin between them.
import { grow } from '../../../core/grow.js';
import { aboveLimit } from '../../../core/limit.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { appendTriangle, MAX_TRIANGLES, meshReserve } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { normalizeAt } from '../../vertex-normals.js';
import { samePosition } from '../../vectors.js';
import type { Outline } from './outline.js';

/** Offsets in a station. A point `(x, y)` goes to the origin plus `x` and `y` times the two axes at `AXES`. */
export const AXES = 3;
/** The two axes for normals on the way to the station, and the two on the way from it. */
export const ARRIVING = 9,
  LEAVING = 15;
/** 1 if faces end at the station. */
export const IS_BREAK = 21;
/** The angle of the corner that the station belongs to. */
export const TURN = 22;
export const STATION = 23;

/** Seen along the row, the outline's x axis points right when its y axis points up. */
export interface Stations {
  data: Float64Array;
  count: number;
}

const slot: Scratch<Stations> = { value: undefined };
const allocStations = (): Stations => ({ data: new Float64Array(0), count: 0 });

/** The shared row, with no stations. */
export function emptyStations(): Stations {
  const stations = scratchRecord(slot, allocStations);
  stations.count = 0;
  return stations;
}

/** Adds a station at the origin, whose y axes point up and x axes are zero, and gives its offset. */
export function addStation(stations: Stations): number {
  const at = STATION * stations.count++;
  const data = (stations.data = grow(stations.data, at + STATION));
  for (let i = at; i < at + STATION; i++) data[i] = 0;
  data[at + AXES + 5] = data[at + ARRIVING + 5] = data[at + LEAVING + 5] = 1;
  return at;
}

/** Makes the station at `at` face the level direction that is its x axis. */
export function faceAlongAxis(data: Float64Array, at: number): void {
  for (let i = at; i < at + 2; i++) data[i + ARRIVING] = data[i + LEAVING] = data[i + AXES];
}

/** Repeats the first station at the end. */
export function closeStations(stations: Stations): void {
  const at = addStation(stations),
    data = stations.data;
  for (let i = 0; i < STATION; i++) data[at + i] = data[i];
}

/** Writes where the station at `at` puts the point at offset `from` of `coords`. */
export function placePoint(
  out: Float64Array,
  to: number,
  data: Float64Array,
  at: number,
  coords: Float64Array,
  from: number,
): void {
  for (let i = 0; i < 3; i++)
    out[to + i] = data[at + i] + coords[from] * data[at + AXES + i] + coords[from + 1] * data[at + AXES + 3 + i];
}

/** Writes a normal of the plane of the station at `at`, at least a unit long. It points back along the row, or forward. */
export function stationNormal(out: Float64Array, to: number, data: Float64Array, at: number, isForward: boolean): void {
  const a = at + (isForward ? AXES + 3 : AXES),
    b = at + (isForward ? AXES : AXES + 3);
  out[to] = data[a + 1] * data[b + 2] - data[a + 2] * data[b + 1];
  out[to + 1] = data[a + 2] * data[b] - data[a] * data[b + 2];
  out[to + 2] = data[a] * data[b + 1] - data[a + 1] * data[b];
}

/** Throws in the name of `caller` if `cause` makes a skin of `edges` by `steps` quadrilaterals too large. */
export function requireSkinSize(caller: string, cause: string, edges: number, steps: number): void {
  if (2 * edges * steps > MAX_TRIANGLES) throw aboveLimit(caller, cause, 2 * edges * steps, 'triangles', MAX_TRIANGLES);
}

/** Appends a face for each section of the outline and each run of stations between breaks. */
export function appendSkin(mesh: Mesh, outline: Outline, stations: Stations): void {
  for (let from = 0, to = 1; to < stations.count; to++) {
    if (to < stations.count - 1 && stations.data[STATION * to + IS_BREAK] === 0) continue;
    for (let first = 0, last = 1; last < outline.count; last++) {
      if (!outline.breaks[last]) continue;
      appendPatch(mesh, outline, first, last, stations.data, from, to);
      first = last;
    }
    from = to;
  }
}

function appendPatch(
  mesh: Mesh,
  outline: Outline,
  first: number,
  last: number,
  data: Float64Array,
  from: number,
  to: number,
): void {
  const width = last - first + 1,
    rows = to - from + 1;
  meshReserve(mesh, width * rows, 2 * (width - 1) * (rows - 1));
  const { positions, normals, vertexCount, triangleCount, faceCount } = mesh;
  for (let station = from, at = 3 * vertexCount; station <= to; station++) {
    const axes = STATION * station + (station === from ? LEAVING : ARRIVING);
    for (let point = first; point <= last; point++, at += 3) {
      placePoint(positions, at, data, STATION * station, outline.polygon.coords, 2 * point);
      const normal = point === last ? 4 * point - 2 : 4 * point;
      for (let i = 0; i < 3; i++)
        normals[at + i] = outline.normals[normal] * data[axes + i] + outline.normals[normal + 1] * data[axes + 3 + i];
      normalizeAt(normals, at);
    }
  }
  for (let row = 0; row < rows - 1; row++) {
    for (let a = vertexCount + row * width, end = a + width - 1; a < end; a++) {
      // A point on the axis of a turn stays where it is.
      const b = a + width;
      if (!samePosition(positions, 3 * a, 3 * b)) appendTriangle(mesh, a, b, b + 1, faceCount);
      if (!samePosition(positions, 3 * a + 3, 3 * b + 3)) appendTriangle(mesh, a, b + 1, a + 1, faceCount);
    }
  }
  if (mesh.triangleCount === triangleCount) return;
  mesh.vertexCount += width * rows;
  mesh.faceCount++;
}
