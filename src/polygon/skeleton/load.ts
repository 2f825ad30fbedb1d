import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import type { Polygon } from '../polygon.js';
import { addNode, addVertex, aim, link, wavefrontReserve, type Wavefront } from './wavefront.js';

/** Sets the local frame of a part, and a tolerance that covers the rounding of its coordinates. */
export function fitFrame(wave: Wavefront, polygon: Readonly<Polygon>, part: number): void {
  const { coords, ringOffsets } = polygon;
  const ring = polygon.partOffsets[part];
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1]; at += 2) {
    minX = Math.min(minX, coords[at]);
    maxX = Math.max(maxX, coords[at]);
    minY = Math.min(minY, coords[at + 1]);
    maxY = Math.max(maxY, coords[at + 1]);
  }
  const size = Math.max(maxX - minX, maxY - minY);
  // A power of two scales without rounding.
  let scale = 1;
  while (scale < size / 2) scale *= 2;
  while (scale > size && size > 0) scale /= 2;
  wave.scale = scale;
  wave.centerX = minX + (maxX - minX) / 2;
  wave.centerY = minY + (maxY - minY) / 2;
  const rounding = (Number.EPSILON * Math.max(-minX, maxX, -minY, maxY)) / scale;
  wave.tolerance = Math.max(1e-12, Math.min(16 * rounding, 1e-6));
}

/** Starts the wavefront on the rings of a part. Corners that coincide become one, and a ring needs three. */
export function loadPart(wave: Wavefront, polygon: Readonly<Polygon>, part: number): void {
  const { coords, ringOffsets, partOffsets } = polygon;
  const room = ringOffsets[partOffsets[part + 1]] - ringOffsets[partOffsets[part]];
  wave.directions = grow(wave.directions, 2 * room);
  wave.wallEnds = grow(wave.wallEnds, room);
  wave.sources = grow(wave.sources, room);
  wave.firstPieces = grow(wave.firstPieces, room);
  wavefrontReserve(wave, room + 2);
  wave.wallCount = wave.nodeCount = wave.vertexCount = wave.movingCount = wave.newbornCount = wave.queue.length = 0;
  for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
    const first = wave.wallCount;
    const end = pickCorners(wave, coords, ringOffsets[ring], ringOffsets[ring + 1]);
    if (end - first < 3) {
      if (first === 0) return;
      continue;
    }
    wave.wallCount = end;
    for (let wall = first; wall < end; wall++) addWall(wave, coords, wall, wall + 1 < end ? wall + 1 : first);
    for (let wall = first; wall < end; wall++) addCorner(wave, coords, wall > first ? wall - 1 : end - 1, wall);
  }
}

/** Appends the distinct corners of a ring to `wave.sources`, and gives where they end. */
function pickCorners(wave: Wavefront, coords: Float64Array, start: number, end: number): number {
  const { sources, wallCount: first } = wave;
  let count = first;
  for (let at = 2 * start; at < 2 * end; at += 2)
    if (count === first || !coincide(wave, coords, at, sources[count - 1])) sources[count++] = at;
  while (count > first + 1 && coincide(wave, coords, sources[first], sources[count - 1])) count--;
  return count;
}

function coincide(wave: Wavefront, coords: Float64Array, a: number, b: number): boolean {
  const limit = 2 * wave.tolerance * wave.scale;
  return Math.abs(coords[a] - coords[b]) <= limit && Math.abs(coords[a + 1] - coords[b + 1]) <= limit;
}

function addWall(wave: Wavefront, coords: Float64Array, wall: number, end: number): void {
  const from = wave.sources[wall],
    to = wave.sources[end];
  const inverse = 1 / wave.scale;
  const dx = (coords[to] - coords[from]) * inverse,
    dy = (coords[to + 1] - coords[from + 1]) * inverse;
  const length = Math.sqrt(dx * dx + dy * dy);
  wave.directions[2 * wall] = dx / length;
  wave.directions[2 * wall + 1] = dy / length;
  wave.wallEnds[wall] = end;
  wave.firstPieces[wall] = -1;
  wave.point[0] = (coords[from] - wave.centerX) * inverse;
  wave.point[1] = (coords[from + 1] - wave.centerY) * inverse;
  wave.point[2] = 0;
  addNode(wave);
}

function addCorner(wave: Wavefront, coords: Float64Array, before: number, corner: number): void {
  const { directions, sources } = wave;
  const inX = directions[2 * before],
    inY = directions[2 * before + 1];
  const outX = directions[2 * corner],
    outY = directions[2 * corner + 1];
  const angle = Math.atan2(Math.abs(inX * outY - inY * outX), inX * outX + inY * outY);
  // Only the exact sign tells a needle from a crack.
  const side = orient(coords, sources[before], coords, sources[corner], coords, sources[wave.wallEnds[corner]]);
  addVertex(wave, corner, before, corner);
  link(wave, before, corner);
  wave.turns[corner] = side < 0 ? -angle : angle;
  aim(wave, corner);
}
