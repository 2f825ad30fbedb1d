import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { requireFiniteVertices } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { normalizeAt } from '../vertex-normals.js';
import { appendCap, capTriangles } from './cap.js';
import { samePosition } from './convex-face.js';
import { applyPlacement, badValue, NO_OPTIONS, requireOptions, type SolidOptions } from './options.js';
import type { Outline } from './outline.js';
import { readProfile, type ProfileIn } from './profile.js';
import {
  addStation,
  appendSkin,
  ARRIVING,
  AXES,
  closeStations,
  emptyStations,
  IS_BREAK,
  LEAVING,
  smoothStation,
  STATION,
  type Stations,
} from './stations.js';

/** The options of {@link meshAddSweep}. */
export interface SweepOptions extends SolidOptions {
  /** The number of vertices in use in the path. The default is all. */
  readonly count?: number;
  /** A turn of the path by less than this is shaded as part of a curve. The default is π/9. */
  readonly smoothAngle?: number;
}

/** π/9. */
export const SMOOTH_ANGLE = 0.3490658503988659;

/** The direction of travel to a station, and from it. */
const ways = /* @__PURE__ */ new Float64Array(6);
/** The profile's x and y axes on the present leg. */
const frame = /* @__PURE__ */ new Float64Array(6);

/**
 * Appends the solid made by moving `profile` along a `path` of x, y and z, with mitred corners, and gives its first
 * face id. The profile starts with its x to the right of travel and its y upward (along +y on a plumb path), and does
 * not roll. A path that ends where it began makes a ring, twisted just enough to meet itself. Any other gets two flat
 * ends, which come last and allocate unless the profile is convex. Throws if a leg is too short for its mitres.
 */
export function meshAddSweep(
  mesh: Mesh,
  profile: ProfileIn,
  path: NumbersIn,
  options: SweepOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddSweep';
  requireOptions(caller, options);
  const { smoothAngle = SMOOTH_ANGLE } = options;
  if (!(smoothAngle >= 0 && smoothAngle <= Math.PI))
    throw badValue(caller, 'smoothAngle', 'from 0 to π radians', smoothAngle);
  const outline = readProfile(caller, profile),
    stations = readPath(caller, path, options.count);
  const legs = stations.count - 1,
    isRing = legs > 1 && endsMeet(stations);
  if (isRing) for (let i = 0; i < 3; i++) stations.data[STATION * legs + i] = stations.data[i];
  carryFrame(caller, stations, isRing);
  if (isRing) untwist(stations);
  const data = stations.data,
    leastCos = Math.cos(smoothAngle);
  for (let station = 0; station <= legs; station++) {
    findWays(stations, station, isRing);
    mitre(data, STATION * station);
    if (ways[0] * ways[3] + ways[1] * ways[4] + ways[2] * ways[5] > leastCos) smoothStation(data, STATION * station);
  }
  if (isRing) {
    stations.count--;
    closeStations(stations);
  }
  requireRoom(caller, outline, stations);
  const triangles = isRing ? undefined : capTriangles(caller, outline.polygon);

  const { vertexCount, triangleCount, faceCount } = mesh;
  appendSkin(mesh, outline, stations);
  if (!isRing) {
    appendCap(mesh, outline.polygon, triangles, data, 0, false);
    appendCap(mesh, outline.polygon, triangles, data, STATION * legs, true);
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}

function readPath(caller: string, path: NumbersIn, count: number | undefined): Stations {
  const used = itemCount(caller, path, 3, count),
    stations = emptyStations();
  requireFiniteVertices(caller, path, 3 * used);
  for (let vertex = 0; vertex < used; vertex++) {
    const at = addStation(stations),
      data = stations.data;
    for (let i = 0; i < 3; i++) data[at + i] = path[3 * vertex + i];
    data[at + IS_BREAK] = 1;
    if (at > 0 && samePosition(data, at, at - STATION)) stations.count--;
  }
  if (stations.count < 2) throw new RangeError(`${caller}: the path needs two distinct vertices`);
  return stations;
}

/** Whether the path ends where it began but for rounding, as a circle made with sines does. */
function endsMeet({ data, count }: Stations): boolean {
  let gap = 0,
    leg = 0;
  for (let i = 0; i < 3; i++) {
    gap += Math.abs(data[STATION * (count - 1) + i] - data[i]);
    leg += Math.abs(data[STATION + i] - data[i]);
  }
  return gap <= 1e-9 * leg;
}

function findWays({ data, count }: Stations, station: number, isRing: boolean): void {
  const lastLeg = count - 2;
  for (let way = 0; way < 2; way++) {
    let leg = station - 1 + way;
    if (leg < 0) leg = isRing ? lastLeg : 0;
    if (leg > lastLeg) leg = isRing ? 0 : lastLeg;
    for (let i = 0; i < 3; i++) ways[3 * way + i] = data[STATION * (leg + 1) + i] - data[STATION * leg + i];
    normalizeAt(ways, 3 * way);
  }
}

/** Fills in the arriving and leaving axes, turning the frame at each corner by the least rotation. */
function carryFrame(caller: string, stations: Stations, isRing: boolean): void {
  const data = stations.data;
  findWays(stations, 0, isRing);
  const isPlumb = Math.abs(ways[3]) + Math.abs(ways[4]) < 1e-12;
  frame[0] = isPlumb ? -ways[5] : ways[4];
  frame[1] = isPlumb ? 0 : -ways[3];
  frame[2] = 0;
  normalizeAt(frame, 0);
  frame[3] = frame[1] * ways[5];
  frame[4] = -frame[0] * ways[5];
  frame[5] = frame[0] * ways[4] - frame[1] * ways[3];
  for (let station = 0, at = 0; station < stations.count; station++, at += STATION) {
    findWays(stations, station, isRing);
    const openness = 1 + ways[0] * ways[3] + ways[1] * ways[4] + ways[2] * ways[5];
    if (openness < 1e-12) throw new RangeError(`${caller}: the path doubles back at vertex ${station}`);
    for (let i = 0; i < 6; i++) data[at + ARRIVING + i] = frame[i];
    for (let axis = 0; station > 0 && axis < 6; axis += 3) {
      const lean = (frame[axis] * ways[3] + frame[axis + 1] * ways[4] + frame[axis + 2] * ways[5]) / openness;
      for (let i = 0; i < 3; i++) frame[axis + i] -= lean * (ways[i] + ways[3 + i]);
    }
    for (let i = 0; i < 6; i++) data[at + LEAVING + i] = frame[i];
  }
}

/** A ring that is not flat brings the frame back rolled. This takes the roll out evenly over its length. */
function untwist({ data, count }: Stations): void {
  let cos = 0,
    sin = 0,
    total = 0;
  for (let i = 0; i < 3; i++) {
    cos += frame[i] * data[LEAVING + i];
    sin += frame[3 + i] * data[LEAVING + i];
  }
  const roll = Math.atan2(sin, cos);
  for (let pass = 0; pass < 2; pass++) {
    let distance = 0;
    for (let at = STATION; at < STATION * count; at += STATION) {
      const dx = data[at] - data[at - STATION],
        dy = data[at + 1] - data[at + 1 - STATION],
        dz = data[at + 2] - data[at + 2 - STATION];
      distance += Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (pass === 0) continue;
      cos = Math.cos((roll * distance) / total);
      sin = Math.sin((roll * distance) / total);
      for (let i = 0; i < 6; i++) {
        const to = at + (i < 3 ? ARRIVING + i : LEAVING + i - 3),
          x = data[to],
          y = data[to + 3];
        data[to] = cos * x + sin * y;
        data[to + 3] = cos * y - sin * x;
      }
    }
    total = distance;
  }
  for (let i = 0; i < 6; i++) data[ARRIVING + i] = data[STATION * (count - 1) + ARRIVING + i];
}

/** Slides the arriving axes along the way in, onto the plane that halves the corner. */
function mitre(data: Float64Array, at: number): void {
  const openness = 1 + ways[0] * ways[3] + ways[1] * ways[4] + ways[2] * ways[5];
  for (let axis = 0; axis < 6; axis += 3) {
    const from = at + ARRIVING + axis;
    const lean = (data[from] * ways[3] + data[from + 1] * ways[4] + data[from + 2] * ways[5]) / openness;
    for (let i = 0; i < 3; i++) data[at + AXES + axis + i] = data[from + i] - lean * ways[i];
  }
}

/** Throws if a point of the outline would move backward on some leg, turning the solid inside out. */
function requireRoom(caller: string, outline: Outline, { data, count }: Stations): void {
  const coords = outline.polygon.coords;
  for (let leg = 0, at = 0; leg < count - 1; leg++, at += STATION) {
    let lengthSq = 0,
      perX = 0,
      perY = 0;
    for (let i = at; i < at + 3; i++) {
      const step = data[i + STATION] - data[i];
      lengthSq += step * step;
      perX += step * (data[i + STATION + AXES] - data[i + AXES]);
      perY += step * (data[i + STATION + AXES + 3] - data[i + AXES + 3]);
    }
    for (let i = 0; i < 2 * outline.count; i += 2) {
      if (lengthSq + perX * coords[i] + perY * coords[i + 1] < -1e-12 * lengthSq)
        throw new RangeError(`${caller}: segment ${leg} of the path is too short for the profile to turn its corners`);
    }
  }
}
