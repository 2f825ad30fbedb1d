// Sets a station at each vertex of a path.
import { itemCount } from '../../../core/check.js';
import type { NumbersIn } from '../../../core/types.js';
import { requireFiniteVertices } from '../../builder.js';
import { normalizeAt } from '../../vertex-normals.js';
import { samePosition } from '../../vectors.js';
import {
  addStation,
  ARRIVING,
  AXES,
  closeStations,
  emptyStations,
  IS_BREAK,
  LEAVING,
  STATION,
  TURN,
  type Stations,
} from '../skin/stations.js';

/** The direction of travel to a station, and from it. */
const ways = /* @__PURE__ */ new Float64Array(6);
/** The profile's x and y axes on the present leg. */
const frame = /* @__PURE__ */ new Float64Array(6);

/** Checks `path`, and gives its distinct vertices as the shared stations. */
export function readPath(caller: string, path: NumbersIn, count: number | undefined): Stations {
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

/** Gives the stations their axes and turns, and says whether they make a ring. */
export function orientStations(caller: string, stations: Stations): boolean {
  const legs = stations.count - 1,
    isRing = legs > 1 && endsMeet(stations);
  if (isRing) for (let i = 0; i < 3; i++) stations.data[STATION * legs + i] = stations.data[i];
  transportFrame(caller, stations, isRing);
  if (isRing) untwist(stations);
  for (let station = 0; station <= legs; station++) {
    findWays(stations, station, isRing);
    mitre(stations.data, STATION * station);
  }
  if (isRing) {
    stations.count--;
    closeStations(stations);
  }
  return isRing;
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

/** Fills in the arriving and leaving axes of a rotation-minimising frame (Bishop, 1975). */
function transportFrame(caller: string, stations: Stations, isRing: boolean): void {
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
  data[at + TURN] = Math.acos(Math.min(openness - 1, 1));
  for (let axis = 0; axis < 6; axis += 3) {
    const from = at + ARRIVING + axis;
    const lean = (data[from] * ways[3] + data[from + 1] * ways[4] + data[from + 2] * ways[5]) / openness;
    for (let i = 0; i < 3; i++) data[at + AXES + axis + i] = data[from + i] - lean * ways[i];
  }
}
