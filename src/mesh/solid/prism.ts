import { samePoint } from '../../2d/measure.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { polygonAlloc, polygonClear, polygonRingCount, type Polygon } from '../../polygon/polygon.js';
import { ringBegin, ringFinish } from '../../polygon/ring.js';
import { polygonIsValid, polygonValidate } from '../../polygon/validity/validate.js';
import type { Mesh } from '../mesh.js';
import { appendCap, capTriangles } from './cap.js';
import { applyPlacement, NO_OPTIONS, requireOptions, requirePositive, type SolidOptions } from './options.js';
import { emptyOutline, findNormals, pen, pushPoint, pushQuarter, quarter, type Outline } from './outline.js';
import { readSegments, type RoundOptions } from './revolve.js';
import {
  addStation,
  appendSkin,
  ARRIVING,
  AXES,
  closeStations,
  emptyStations,
  faceAlongAxis,
  IS_BREAK,
  LEAVING,
  smoothStation,
  STATION,
  type Stations,
} from './stations.js';
import { SMOOTH_ANGLE } from './sweep.js';

const bottomSlot: Scratch<Polygon> = { value: undefined };
const topSlot: Scratch<Polygon> = { value: undefined };
const capStation = /* @__PURE__ */ new Float64Array(9);
/** The radius of the rounding, and the height. */
const sizes = /* @__PURE__ */ new Float64Array(2);

/**
 * Appends `polygon` raised from z = 0 to `height`, and gives its first face id. The faces are the bottom, the top,
 * and a wall for each edge. The polygon must be valid and not empty. Unless it is convex, this allocates.
 */
export function meshAddPrism(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  height: number,
  options: SolidOptions = NO_OPTIONS,
): number {
  requirePositive('meshAddPrism', 'height', height);
  requireOptions('meshAddPrism', options);
  sizes[0] = 0;
  sizes[1] = height;
  return addRaised('meshAddPrism', mesh, polygon, 0, options);
}

/**
 * Appends a {@link meshAddPrism | prism} whose top edges and outside corners are rounded by `radius`, and gives its
 * first face id. The radius may be at most `height`, and must leave a flat top of the polygon's form.
 */
export function meshAddRoundedPrism(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  height: number,
  radius: number,
  options: RoundOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddRoundedPrism';
  requirePositive(caller, 'height', height);
  requirePositive(caller, 'radius', radius);
  if (radius > height) throw new RangeError(`${caller}: the radius is too large for the height`);
  sizes[0] = radius;
  sizes[1] = height;
  return addRaised(caller, mesh, polygon, readSegments(caller, options), options);
}

/** The stations run round the flat top, and the outline reaches out from there. No `segments` means no rounding. */
function addRaised(
  caller: string,
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  segments: number,
  options: SolidOptions,
): number {
  if (typeof polygon?.partCount !== 'number') throw new TypeError(`${caller}: the footprint must be a Polygon`);
  if (polygon.partCount === 0) throw new RangeError(`${caller}: the footprint is empty`);
  const fault = polygonValidate(polygon);
  if (fault !== null) throw new RangeError(`${caller}: the footprint is not valid: ${fault.message}`);

  const bottom = polygonClear(scratchRecord(bottomSlot, polygonAlloc)),
    top = polygonClear(scratchRecord(topSlot, polygonAlloc));
  let fits = true;
  for (let part = 0; part < polygon.partCount; part++) {
    for (let ring = polygon.partOffsets[part]; ring < polygon.partOffsets[part + 1]; ring++) {
      const stations = ringStations(polygon, ring, segments),
        isHole = ring > polygon.partOffsets[part];
      traceRing(bottom, stations, 1, isHole);
      traceRing(top, stations, 0, isHole);
      fits &&= segments === 0 || wallsRunForward(stations);
    }
  }
  if (segments > 0 && !(fits && polygonIsValid(top) && polygonIsValid(bottom)))
    throw new RangeError(`${caller}: the radius is too large for the footprint`);
  const bottomTriangles = capTriangles(caller, bottom);
  const topTriangles = segments === 0 ? bottomTriangles : capTriangles(caller, top);

  const { vertexCount, triangleCount, faceCount } = mesh;
  capStation[AXES] = capStation[AXES + 4] = 1;
  capStation[2] = 0;
  appendCap(mesh, bottom, bottomTriangles, capStation, 0, true);
  capStation[2] = sizes[1];
  appendCap(mesh, top, topTriangles, capStation, 0, false);
  const outline = wallOutline(segments);
  for (let ring = 0; ring < polygonRingCount(polygon); ring++)
    appendSkin(mesh, outline, ringStations(polygon, ring, segments));
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}

function wallOutline(segments: number): Outline {
  const outline = emptyOutline();
  pen[0] = quarter[0] = sizes[0];
  pen[1] = quarter[2] = 0;
  pushPoint(outline, true);
  quarter[1] = sizes[1] - sizes[0];
  quarter[3] = sizes[1];
  pushQuarter(outline, Math.max(1, (segments + 3) >> 2));
  findNormals(outline);
  return outline;
}

/** One mitred station for each vertex, or a fan of them for an outside corner that is rounded. */
function ringStations({ coords, ringOffsets }: Readonly<Polygon>, ring: number, segments: number): Stations {
  const stations = emptyStations(),
    first = 2 * ringOffsets[ring],
    last = 2 * ringOffsets[ring + 1] - 2;
  let before = last;
  while (samePoint(coords, before, first)) before -= 2;
  for (let here = first; here < last; here += 2) {
    if (samePoint(coords, here, here + 2)) continue;
    const inX = coords[here] - coords[before],
      inY = coords[here + 1] - coords[before + 1];
    const outX = coords[here + 2] - coords[here],
      outY = coords[here + 3] - coords[here + 1];
    const inLength = Math.sqrt(inX * inX + inY * inY),
      outLength = Math.sqrt(outX * outX + outY * outY);
    const ax = inY / inLength,
      ay = -inX / inLength,
      bx = outY / outLength,
      by = -outX / outLength;
    const turn = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    const mitre = segments === 0 ? 0 : 1 / (1 + ax * bx + ay * by);
    // A fan for a corner that is straight but for rounding would be slivers.
    const steps = turn > 1e-6 ? Math.ceil(((segments * turn) / (2 * Math.PI)) * (1 - 1e-9)) | 0 : 0;
    for (let step = 0; step <= steps; step++) {
      const at = addStation(stations),
        data = stations.data;
      data[at] = coords[here] - sizes[0] * mitre * (ax + bx);
      data[at + 1] = coords[here + 1] - sizes[0] * mitre * (ay + by);
      data[at + IS_BREAK] = step === 0 || step === steps ? 1 : 0;
      if (steps > 0) {
        const cos = Math.cos((turn * step) / steps),
          sin = Math.sin((turn * step) / steps);
        data[at + AXES] = step === steps ? bx : ax * cos - ay * sin;
        data[at + AXES + 1] = step === steps ? by : ax * sin + ay * cos;
        faceAlongAxis(data, at);
      } else {
        data[at + AXES] = mitre * (ax + bx);
        data[at + AXES + 1] = mitre * (ay + by);
        data[at + ARRIVING] = ax;
        data[at + ARRIVING + 1] = ay;
        data[at + LEAVING] = bx;
        data[at + LEAVING + 1] = by;
      }
      if (segments > 0 && Math.abs(turn) < SMOOTH_ANGLE) smoothStation(data, at);
    }
    before = here;
  }
  closeStations(stations);
  return stations;
}

/** Whether no edge of the flat top has shrunk past nothing. */
function wallsRunForward({ data, count }: Stations): boolean {
  for (let at = 0; at < STATION * (count - 1); at += STATION) {
    const dx = data[at + STATION] - data[at],
      dy = data[at + STATION + 1] - data[at + 1];
    if (dy * data[at + LEAVING] - dx * data[at + LEAVING + 1] < 0) return false;
  }
  return true;
}

/** Adds the ring that lies `reach` times the radius out from the stations. */
function traceRing(out: Polygon, { data, count }: Stations, reach: number, isHole: boolean): void {
  const start = ringBegin(out, count),
    coords = out.coords;
  let to = start;
  for (let at = 0; at < STATION * count; at += STATION) {
    coords[to] = data[at] + reach * sizes[0] * data[at + AXES];
    coords[to + 1] = data[at + 1] + reach * sizes[0] * data[at + AXES + 1];
    if (to === start || !samePoint(coords, to, to - 2)) to += 2;
  }
  ringFinish(out, (to - start) >> 1, isHole);
}
