// The stations of a rounded prism run round its flat top, and the outline of a wall reaches out from there.
import { samePoint } from '../../../2d/measure.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { polygonAlloc, polygonClear, polygonRingCount, type Polygon } from '../../../polygon/polygon.js';
import { ringAddAsIs, ringBegin } from '../../../polygon/ring.js';
import { polygonIsValid } from '../../../polygon/validity/validate.js';
import { meshTruncate } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { applyPlacement, badValue, NO_OPTIONS, readSegments, requirePositive, type RoundOptions } from '../options.js';
import { cutCap } from '../skin/cap.js';
import { emptyOutline, findNormals, pushPoint, pushQuarter, type Outline } from '../skin/outline.js';
import { readSmoothAngle, smoothStations } from '../skin/smooth.js';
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
  STATION,
  TURN,
  requireSkinSize,
  type Stations,
} from '../skin/stations.js';
import { appendEnds } from './ends.js';
import { requireFootprint } from './prism.js';

/** The options of {@link meshAddRoundedPrism}. */
export interface RoundedPrismOptions extends RoundOptions {
  /** Moves every wall outward by this much, or inward if it is negative. The default is 0. */
  readonly offset?: number;
  /** A corner of the polygon that turns by less than this is shaded as part of a curve. The default is π/9. */
  readonly smoothAngle?: number;
}

const bottomSlot: Scratch<Polygon> = { value: undefined };
const topSlot: Scratch<Polygon> = { value: undefined };
/** The radius of the rounding, and how far the flat top lies within the polygon. */
const sizes = /* @__PURE__ */ new Float64Array(2);
const RADIUS = 0,
  INSET = 1;
/** The most of a short wall that a tightened corner takes, so that the wall keeps an area. */
const MOST_OF_WALL = 0.99;
/** A turn that is taken for rounding. A fan for it would be slivers. */
const STRAIGHT = 1e-6;

/**
 * Appends a {@link meshAddPrism | prism} whose top edges and outside corners are rounded by `radius`, and gives its
 * first face id. The radius may be at most `height`, and must leave a flat top of the polygon's form. A corner
 * on a step too shallow for the radius is rounded more tightly in plan.
 */
export function meshAddRoundedPrism(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  height: number,
  radius: number,
  options: RoundedPrismOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddRoundedPrism';
  requirePositive(caller, 'height', height);
  requirePositive(caller, 'radius', radius);
  if (radius > height) throw new RangeError(`${caller}: the radius is too large for the height`);
  const segments = readSegments(caller, options);
  readSmoothAngle(caller, options);
  const offset = 'offset' in options ? (options.offset ?? 0) : 0;
  if (!Number.isFinite(offset)) throw badValue(caller, 'offset', 'a finite number', offset);
  requireFootprint(caller, polygon);
  sizes[RADIUS] = radius;
  sizes[INSET] = radius - offset;
  const bottom = scratchRecord(bottomSlot, polygonAlloc),
    top = scratchRecord(topSlot, polygonAlloc);
  const tighten = !traceEnds(bottom, top, polygon, segments, false);
  if (tighten && !traceEnds(bottom, top, polygon, segments, true))
    throw new RangeError(
      `${caller}: the ${offset === 0 ? 'radius' : 'offset or radius'} is too large for the footprint`,
    );
  const bottomCap = cutCap(caller, bottom, 0),
    topCap = cutCap(caller, top, 1);

  requireMesh(caller, mesh);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    appendEnds(mesh, bottomCap, topCap, height);
    const outline = wallOutline(segments, height);
    for (let ring = 0; ring < polygonRingCount(polygon); ring++) {
      const stations = ringStations(polygon, ring, segments, tighten);
      smoothStations(stations);
      appendSkin(mesh, outline, stations);
    }
    applyPlacement(mesh, vertexCount, triangleCount, options);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

/** Finds the two flat ends, and gives whether they still have the form of `polygon`. */
function traceEnds(
  outBottom: Polygon,
  outTop: Polygon,
  polygon: Readonly<Polygon>,
  segments: number,
  tighten: boolean,
): boolean {
  const { partOffsets, partCount } = polygon;
  polygonClear(outBottom);
  polygonClear(outTop);
  for (let part = 0, steps = 0; part < partCount; part++) {
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      const stations = ringStations(polygon, ring, segments, tighten),
        isHole = ring > partOffsets[part];
      steps += stations.count - 1;
      requireSkinSize('meshAddRoundedPrism', 'segments', 1 + ((segments + 3) >> 2), steps);
      if (!traceRing(outBottom, stations, 1, isHole) || !traceRing(outTop, stations, 0, isHole)) return false;
    }
  }
  return polygonIsValid(outTop) && polygonIsValid(outBottom);
}

function wallOutline(segments: number, height: number): Outline {
  const outline = emptyOutline(),
    { pen, quarter } = outline;
  pen[0] = quarter[0] = sizes[RADIUS];
  pen[1] = quarter[2] = 0;
  pushPoint(outline, true);
  quarter[1] = height - sizes[RADIUS];
  quarter[3] = height;
  pushQuarter(outline, (segments + 3) >> 2);
  findNormals(outline);
  return outline;
}

/**
 * One mitred station for each vertex, or a fan of them for an outside corner that is rounded. `tighten` makes room on
 * walls that are too short for that.
 */
function ringStations(
  { coords, ringOffsets }: Readonly<Polygon>,
  ring: number,
  segments: number,
  tighten: boolean,
): Stations {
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
    // A vertex in a straight wall may lie within the rounding of a corner.
    if (tighten && Math.abs(turn) <= STRAIGHT) continue;
    const mitre = 1 / (1 + ax * bx + ay * by);
    const steps = turn > STRAIGHT ? Math.ceil(((segments * turn) / (2 * Math.PI)) * (1 - 1e-9)) | 0 : 0;
    for (let step = 0; step <= steps; step++) {
      const at = addStation(stations),
        data = stations.data;
      data[at] = coords[here] - sizes[INSET] * mitre * (ax + bx);
      data[at + 1] = coords[here + 1] - sizes[INSET] * mitre * (ay + by);
      data[at + IS_BREAK] = step === 0 || step === steps ? 1 : 0;
      data[at + TURN] = Math.abs(turn);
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
    }
    before = here;
  }
  if (tighten) tightenCorners(stations);
  closeStations(stations);
  return stations;
}

/** Draws each fan toward its mitre until the foot of the wall on either side no longer runs backward. */
function tightenCorners({ data, count }: Stations): void {
  const end = STATION * count,
    radius = sizes[RADIUS];
  for (let first = 0, last = 0; first < end; first = last += STATION) {
    while (last + STATION < end && data[last + STATION] === data[first] && data[last + STATION + 1] === data[first + 1])
      last += STATION;
    if (last === first) continue;
    const ax = data[first + AXES],
      ay = data[first + AXES + 1],
      bx = data[last + AXES],
      by = data[last + AXES + 1];
    const mitre = 1 / (1 + ax * bx + ay * by);
    // What the full rounding takes from each wall.
    const taken = radius * mitre * (ax * by - ay * bx);
    const before = (first + end - STATION) % end,
      after = (last + STATION) % end;
    const wallBefore =
      ay * (data[before] + radius * data[before + AXES] - data[first]) -
      ax * (data[before + 1] + radius * data[before + AXES + 1] - data[first + 1]);
    const wallAfter =
      bx * (data[after + 1] + radius * data[after + AXES + 1] - data[last + 1]) -
      by * (data[after] + radius * data[after + AXES] - data[last]);
    const share = MOST_OF_WALL * (1 + Math.min(wallBefore, wallAfter) / taken);
    if (!(share > 0 && share < 1)) continue;
    for (let at = first + AXES; at <= last + AXES; at += STATION) {
      data[at] = share * data[at] + (1 - share) * mitre * (ax + bx);
      data[at + 1] = share * data[at + 1] + (1 - share) * mitre * (ay + by);
    }
  }
}

/** Adds the ring that lies `reach` times the radius out from the stations, unless an edge has shrunk past nothing. */
function traceRing(out: Polygon, { data, count }: Stations, reach: number, isHole: boolean): boolean {
  const start = ringBegin(out, count),
    coords = out.coords;
  let to = start;
  for (let at = 0; at < STATION * count; at += STATION) {
    coords[to] = data[at] + reach * sizes[RADIUS] * data[at + AXES];
    coords[to + 1] = data[at + 1] + reach * sizes[RADIUS] * data[at + AXES + 1];
    if (to > start) {
      if (samePoint(coords, to, to - 2)) continue;
      const dx = coords[to] - coords[to - 2],
        dy = coords[to + 1] - coords[to - 1];
      const normal = at - STATION + LEAVING;
      if (dy * (data[normal] + data[at + ARRIVING]) - dx * (data[normal + 1] + data[at + ARRIVING + 1]) < 0)
        return false;
    }
    to += 2;
  }
  ringAddAsIs(out, (to - start) >> 1, isHole);
  return true;
}
