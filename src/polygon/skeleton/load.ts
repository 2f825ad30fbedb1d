import type { Polygon } from '../polygon.js';
import { addNode, addVertex, aim, link, reserveWalls, sideOfWall, type Wavefront } from './wavefront.js';

/**
 * Sets the local frame of a part, and its tolerance: enough for the rounding that builds up from event to event, and
 * for that of the coordinates, which is the larger far from the origin.
 */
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
  // A speck only a few roundings across has no room for a node, so all its corners count as one.
  wave.tolerance = rounding > 1 / 8 ? 1 : Math.max(1e-12, Math.min(16 * rounding, 1e-6));
}

/** Makes walls of the rings of a part. Corners that coincide become one, and a ring needs three. */
export function loadWalls(wave: Wavefront, polygon: Readonly<Polygon>, part: number): void {
  const { coords, ringOffsets, partOffsets } = polygon;
  reserveWalls(wave, ringOffsets[partOffsets[part + 1]] - ringOffsets[partOffsets[part]]);
  const { wallEnds, previous } = wave;
  wave.wallCount = 0;
  for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
    const first = wave.wallCount;
    const end = pickCorners(wave, coords, ringOffsets[ring], ringOffsets[ring + 1]);
    if (end - first < 3) {
      if (first === 0) return;
      continue;
    }
    wave.wallCount = end;
    for (let corner = first, before = end - 1; corner < end; before = corner++) {
      wallEnds[before] = corner;
      previous[corner] = before;
    }
  }
}

/** Appends the distinct corners of a ring to `wave.corners`, and gives where they end. */
function pickCorners(wave: Wavefront, coords: Float64Array, start: number, end: number): number {
  const { corners, wallCount: first } = wave;
  let count = first;
  for (let at = 2 * start; at < 2 * end - 2; at += 2) {
    corners[2 * count] = coords[at];
    corners[2 * count + 1] = coords[at + 1];
    if (count === first || !coincide(wave, count, count - 1)) count++;
  }
  while (count > first + 1 && coincide(wave, first, count - 1)) count--;
  return count;
}

function coincide(wave: Wavefront, a: number, b: number): boolean {
  const { corners } = wave;
  const limit = 2 * wave.tolerance * wave.scale;
  return (
    Math.max(Math.abs(corners[2 * a] - corners[2 * b]), Math.abs(corners[2 * a + 1] - corners[2 * b + 1])) <= limit
  );
}

/** Puts the wavefront on the walls, at time 0. */
export function startFront(wave: Wavefront): void {
  const { wallCount, previous } = wave;
  wave.nodeCount = wave.vertexCount = wave.movingCount = wave.newbornCount = wave.queue.length = 0;
  for (let wall = 0; wall < wallCount; wall++) addWall(wave, wall);
  for (let corner = 0; corner < wallCount; corner++) addCorner(wave, previous[corner], corner);
}

/** Whether a corner of the new front is sharp enough to be the tip of a hairline. */
export function hasSharpTip(wave: Wavefront): boolean {
  const { wallCount, turns } = wave;
  for (let corner = 0; corner < wallCount; corner++) if (Math.abs(turns[corner]) > Math.PI - 1e-6) return true;
  return false;
}

function addWall(wave: Wavefront, wall: number): void {
  const end = wave.wallEnds[wall];
  const { corners } = wave;
  const x = corners[2 * wall],
    y = corners[2 * wall + 1];
  const inverse = 1 / wave.scale;
  const dx = (corners[2 * end] - x) * inverse,
    dy = (corners[2 * end + 1] - y) * inverse;
  const length = Math.sqrt(dx * dx + dy * dy);
  wave.directions[2 * wall] = dx / length;
  wave.directions[2 * wall + 1] = dy / length;
  wave.firstPieces[wall] = -1;
  wave.point[0] = (x - wave.centerX) * inverse;
  wave.point[1] = (y - wave.centerY) * inverse;
  wave.point[2] = 0;
  addNode(wave);
}

function addCorner(wave: Wavefront, before: number, corner: number): void {
  const { directions } = wave;
  const inX = directions[2 * before],
    inY = directions[2 * before + 1];
  const outX = directions[2 * corner],
    outY = directions[2 * corner + 1];
  const angle = Math.atan2(Math.abs(inX * outY - inY * outX), inX * outX + inY * outY);
  // Only the exact sign tells a needle from a crack.
  const side = sideOfWall(wave, before, wave.wallEnds[corner]);
  addVertex(wave, corner, before, corner);
  link(wave, before, corner);
  wave.turns[corner] = side < 0 ? -angle : angle;
  aim(wave, corner);
}
