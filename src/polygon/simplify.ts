// Douglas and Peucker's method (1973), kept from changing the topology after Saalfeld (1999): a chord replaces a stretch
// of a ring only if no other vertex lies in the stretch's convex hull. Such hulls are apart, and so are their chords.
import { pointsBounds } from '../2d/batch/points.js';
import type { BoxIndex } from '../2d/box-index/box-index.js';
import { boxIndexQuery } from '../2d/box-index/overlap.js';
import { findConvexHull } from '../2d/convex-hull.js';
import { samePoint } from '../2d/measure.js';
import { polylineSimplify } from '../2d/polyline/reduce.js';
import { orient } from '../core/predicates.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../core/scratch.js';
import { copyNumbers } from '../core/tuple.js';
import { badOption } from './check.js';
import { indexEdges } from './edge-index.js';
import {
  polygonAlloc,
  polygonClear,
  polygonCopy,
  polygonRingCount,
  polygonVertexCount,
  type Polygon,
} from './polygon.js';
import { comesBefore, ringAddAsIs, ringBegin } from './ring.js';
import { validForm } from './valid-form.js';

const draftSlot: Scratch<Polygon> = { value: undefined };
const keptSlot: Scratch<Int32Array> = { value: undefined };
const nearSlot: Scratch<Int32Array> = { value: undefined };
const hullSlot: Scratch<Int32Array> = { value: undefined };
const stretchSlot: Scratch<Float64Array> = { value: undefined };
const box = /* @__PURE__ */ new Float64Array(4);

/**
 * Drops vertices, each within `tolerance` of the edge that replaces it, and gives a valid polygon: no ring comes to
 * cross another or itself, and no hole leaves its part. Every ring stays, with three vertices or more, though it may
 * start at another. A polygon that is not valid is dissolved first.
 */
export function polygonSimplify(out: Polygon, polygon: Readonly<Polygon>, tolerance: number): Polygon {
  if (!(tolerance >= 0)) throw badOption('polygonSimplify', 'tolerance', '0 or more', tolerance);
  const draft = startAtCorners(scratchRecord(draftSlot, polygonAlloc), validForm('polygonSimplify', polygon));
  const { coords, ringOffsets } = draft,
    index = indexEdges(draft),
    vertexCount = polygonVertexCount(draft);
  const isKept = scratchInt32(keptSlot, vertexCount).fill(0, 0, vertexCount),
    ringCount = polygonRingCount(draft);
  for (let ring = 0; ring < ringCount; ring++) {
    const last = ringOffsets[ring + 1] - 1;
    keepOutline(isKept, coords, ringOffsets[ring], last, tolerance);
    for (let start = ringOffsets[ring]; start < last;) {
      let end = start + 1;
      while (!isKept[end]) end++;
      if (end === start + 1 || isChordClear(draft, index, ring, start, end)) start = end;
      else {
        // Keeping off the ends bounds the depth of such splits.
        const margin = 1 + ((end - start) >> 3);
        keepAround(isKept, coords, start, widest(coords, start, end, start + margin, end - margin), end, tolerance);
      }
    }
  }
  for (let ring = 0, vertex = 0, count = 0; ring < ringCount; ring++) {
    for (; vertex < ringOffsets[ring + 1]; vertex++)
      if (isKept[vertex]) copyNumbers(coords, 2 * count++, coords, 2 * vertex, 2);
    ringOffsets[ring + 1] = count;
  }
  return polygonCopy(out, draft);
}

/** Copies the rings without repeated vertices, each from a far vertex, which is worth keeping. */
function startAtCorners(out: Polygon, { coords, ringOffsets, partOffsets, partCount }: Readonly<Polygon>): Polygon {
  polygonClear(out);
  for (let part = 0; part < partCount; part++) {
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      const start = ringOffsets[ring],
        last = ringOffsets[ring + 1] - 1;
      const first = ringBegin(out, last - start);
      let count = 0;
      for (let i = start, vertex = farthest(coords, start, last); i < last; i++) {
        if (!samePoint(coords, 2 * vertex, 2 * vertex + 2))
          copyNumbers(out.coords, first + 2 * count++, coords, 2 * vertex, 2);
        vertex = vertex + 1 < last ? vertex + 1 : start;
      }
      ringAddAsIs(out, count, ring > partOffsets[part]);
    }
  }
  return out;
}

/** Marks the vertices that a ring needs on its own account, which are at least three. */
function keepOutline(isKept: Int32Array, coords: Float64Array, start: number, last: number, tolerance: number): void {
  const opposite = farthest(coords, start, last);
  if (keepAround(isKept, coords, start, opposite, last, tolerance) > 2) return;
  const third = widest(coords, start, opposite, start + 1, last - 1);
  if (third < opposite) keepAround(isKept, coords, start, third, opposite, tolerance);
  else keepAround(isKept, coords, opposite, third, last, tolerance);
}

/** Marks `middle`, and what the tolerance needs on either side of it. Gives the number of chords. */
function keepAround(
  isKept: Int32Array,
  coords: Float64Array,
  start: number,
  middle: number,
  end: number,
  tolerance: number,
): number {
  return keepNeeded(isKept, coords, start, middle, tolerance) + keepNeeded(isKept, coords, middle, end, tolerance);
}

function keepNeeded(isKept: Int32Array, coords: Float64Array, start: number, end: number, tolerance: number): number {
  const points = copyStretch(coords, start, end),
    count = polylineSimplify(points, points, tolerance, end - start + 1);
  // A valid ring passes no point twice, so a point tells its vertex.
  for (let vertex = start, at = 0; vertex <= end; vertex++) {
    if (coords[2 * vertex] !== points[at] || coords[2 * vertex + 1] !== points[at + 1]) continue;
    isKept[vertex] = 1;
    at += 2;
  }
  return count - 1;
}

function copyStretch(coords: Float64Array, start: number, end: number): Float64Array {
  const length = 2 * (end - start + 1),
    points = scratchFloat64(stretchSlot, length);
  copyNumbers(points, 0, coords, 2 * start, length);
  return points;
}

/** The vertex before `end` that is farthest from `start`. */
function farthest(coords: Float64Array, start: number, end: number): number {
  let found = start + 1;
  for (let vertex = found, most = 0; vertex < end; vertex++) {
    const dx = coords[2 * vertex] - coords[2 * start],
      dy = coords[2 * vertex + 1] - coords[2 * start + 1];
    if (!(dx * dx + dy * dy > most)) continue;
    most = dx * dx + dy * dy;
    found = vertex;
  }
  return found;
}

/** The vertex from `first` to `last`, other than `b`, that is farthest from the line through `a` and `b`. */
function widest(coords: Float64Array, a: number, b: number, first: number, last: number): number {
  const x = coords[2 * a],
    y = coords[2 * a + 1];
  const dx = coords[2 * b] - x,
    dy = coords[2 * b + 1] - y;
  let found = first === b ? last : first;
  for (let vertex = first, most = 0; vertex <= last; vertex++) {
    const width = Math.abs(dx * (coords[2 * vertex + 1] - y) - dy * (coords[2 * vertex] - x));
    if (!(width > most)) continue;
    most = width;
    found = vertex;
  }
  return found;
}

/** Whether the stretch of `ring` from `start` to `end` can be pulled straight without meeting anything. */
function isChordClear(draft: Readonly<Polygon>, index: BoxIndex, ring: number, start: number, end: number): boolean {
  const { coords, ringOffsets } = draft,
    points = copyStretch(coords, start, end);
  const near = scratchInt32(nearSlot, polygonVertexCount(draft)),
    nearCount = boxIndexQuery(near, index, pointsBounds(box, points, end - start + 1));
  const hull = scratchInt32(hullSlot, 2 * (end - start + 1));
  let hullSize = 0,
    isStartTouched = false,
    isEndTouched = false;
  for (let i = 0; i < nearCount; i++) {
    const vertex = near[i],
      at = 2 * vertex;
    if (vertex >= start && vertex <= end) continue;
    if (vertex < ringOffsets[ring] || vertex >= ringOffsets[ring + 1]) {
      isStartTouched ||= isOnEdge(coords, at, 2 * start);
      isEndTouched ||= isOnEdge(coords, at, 2 * end);
    }
    if (coords[at] < box[0] || coords[at + 1] < box[1] || coords[at] > box[2] || coords[at + 1] > box[3]) continue;
    if (samePoint(coords, at, 2 * start) || samePoint(coords, at, 2 * end)) continue;
    hullSize ||= findConvexHull(hull, points, end - start + 1);
    if (isInHull(points, hull, hullSize, coords, at)) return false;
  }
  // Between two points of contact, the chord could run along the other ring.
  return !(isStartTouched && isEndTouched);
}

function isOnEdge(coords: Float64Array, edge: number, at: number): boolean {
  if (samePoint(coords, edge, at) || samePoint(coords, edge + 2, at)) return true;
  const isBetween = comesBefore(coords, edge, at) === comesBefore(coords, at, edge + 2);
  return isBetween && orient(coords, edge, coords, edge + 2, coords, at) === 0;
}

/** Whether a point within the box of a convex hull is in or on the hull, by bisecting the fan from its first corner. */
function isInHull(points: Float64Array, hull: Int32Array, size: number, coords: Float64Array, at: number): boolean {
  let low = 1,
    high = size - 1;
  if (orient(points, hull[0], points, hull[low], coords, at) < 0) return false;
  if (orient(points, hull[0], points, hull[high], coords, at) > 0) return false;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (orient(points, hull[0], points, hull[middle], coords, at) >= 0) low = middle;
    else high = middle;
  }
  return orient(points, hull[low], points, hull[high], coords, at) >= 0;
}
