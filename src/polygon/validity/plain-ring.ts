// For a few edges, setting every vertex against every edge is several times quicker than a sweep, as nothing branches.
import { CROSS_ERROR } from '../../core/predicates.js';
import type { Polygon } from '../polygon.js';

const MAX_EDGES = 24;

/** For each edge, a bit for every edge that lies wholly on one side of it. */
const edgesAside = /* @__PURE__ */ new Int32Array(MAX_EDGES);

/** True only of a valid polygon: one small ring that is simple by a clear margin. False leaves the question open. */
export function isPlainRing(polygon: Readonly<Polygon>): boolean {
  const { coords, ringOffsets, partOffsets } = polygon;
  if (polygon.partCount !== 1 || partOffsets[0] !== 0 || partOffsets[1] !== 1 || ringOffsets[0] !== 0) return false;
  const count = ringOffsets[1] - 1;
  if (!(count >= 3 && count <= MAX_EDGES && 2 * count + 2 <= coords.length)) return false;
  const x0 = coords[0],
    y0 = coords[1];
  if (coords[2 * count] !== x0 || coords[2 * count + 1] !== y0) return false;

  let area = 0,
    lengthX = 0,
    lengthY = 0;
  for (let at = 0; at < 2 * count; at += 2) {
    const dx = coords[at + 2] - coords[at],
      dy = coords[at + 3] - coords[at + 1];
    area += (coords[at] - x0) * dy - (coords[at + 1] - y0) * dx;
    lengthX += Math.abs(dx);
    lengthY += Math.abs(dy);
  }
  // A ring goes there and back, so no difference of coordinates is more than half the length along its axis.
  const margin = CROSS_ERROR * lengthX * lengthY;
  if (!(margin > 1e-290 && area > MAX_EDGES * margin)) return false;

  for (let edge = 0; edge < count; edge++) {
    const x = coords[2 * edge],
      y = coords[2 * edge + 1];
    const dx = coords[2 * edge + 2] - x,
      dy = coords[2 * edge + 3] - y;
    let left = 0,
      right = 0;
    for (let at = 2 * count; at >= 0; at -= 2) {
      const cross = dx * (coords[at + 1] - y) - dy * (coords[at] - x);
      left = (left << 1) | +(cross > margin);
      right = (right << 1) | +(cross < -margin);
    }
    // The next edge must turn, or it might double back.
    if ((((left | right) >> (edge + 2 > count ? 1 : edge + 2)) & 1) === 0) return false;
    edgesAside[edge] = (left & (left >> 1)) | (right & (right >> 1));
  }
  return areEdgesApart(coords, count);
}

/** Whether, of each two edges that are not neighbours, one is aside the other or beyond it along an axis. */
function areEdgesApart(coords: Float64Array, count: number): boolean {
  for (let a = 0; a < count - 2; a++) {
    for (let b = a + 2, end = a === 0 ? count - 1 : count; b < end; b++) {
      if (((edgesAside[a] >> b) | (edgesAside[b] >> a)) & 1) continue;
      if (rangesMeet(coords, 2 * a, 2 * b) && rangesMeet(coords, 2 * a + 1, 2 * b + 1)) return false;
    }
  }
  return true;
}

function rangesMeet(coords: Float64Array, a: number, b: number): boolean {
  return (
    Math.min(coords[a], coords[a + 2]) <= Math.max(coords[b], coords[b + 2]) &&
    Math.min(coords[b], coords[b + 2]) <= Math.max(coords[a], coords[a + 2])
  );
}
