import { pointsBounds } from '../../2d/batch/points.js';
import { boxIsEmpty, boxToPolyline } from '../../2d/box.js';
import type { BoxIn } from '../../2d/types.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonIntersection } from '../boolean/operations.js';
import { emptyDraft, polygonFromPolyline } from '../build.js';
import { countFinitePoints } from '../check.js';
import { polygonBounds } from '../measure.js';
import { polygonAlloc, polygonClear, polygonVertexCount, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';

const windowSlot: Scratch<Polygon> = { value: undefined };
const bounds = /* @__PURE__ */ new Float64Array(4);
const corners = /* @__PURE__ */ new Float64Array(10);

/**
 * Keeps what lies in `box`, whose sides may be infinite. The result is that of `polygonIntersection`, so it is valid,
 * but whatever lies outside the box costs only a glance.
 */
export function polygonClipToBox(out: Polygon, polygon: Readonly<Polygon>, box: BoxIn): Polygon {
  polygonBounds(bounds, polygon);
  for (let i = 0; i < 4; i++) bounds[i] = i < 2 ? Math.max(bounds[i], box[i]) : Math.min(bounds[i], box[i]);
  if (boxIsEmpty(bounds) || Number.isNaN(bounds[0] + bounds[1] + bounds[2] + bounds[3])) return polygonClear(out);
  return polygonClipToConvex(out, polygon, boxToPolyline(corners, bounds));
}

/** As {@link polygonClipToBox}, for a convex outline, which may be open or closed and run either way. */
export function polygonClipToConvex(
  out: Polygon,
  polygon: Readonly<Polygon>,
  outline: NumbersIn,
  count?: number,
): Polygon {
  const used = countFinitePoints('polygonClipToConvex', outline, count);
  const window = polygonFromPolyline(scratchRecord(windowSlot, polygonAlloc), outline, used);
  pointsBounds(bounds, window.coords, polygonVertexCount(window));
  const near = emptyDraft();
  for (let part = 0; part < polygon.partCount; part++) {
    const outer = polygon.partOffsets[part];
    if (!addShortened(near, polygon, outer, false)) continue;
    for (let hole = outer + 1; hole < polygon.partOffsets[part + 1]; hole++) addShortened(near, polygon, hole, true);
  }
  return polygonIntersection(out, near, window);
}

/**
 * Copies a ring without each vertex that lies beyond one side of the bounds together with both its neighbours, which
 * changes nothing within them. Returns false if no ring is left.
 */
function addShortened(out: Polygon, polygon: Readonly<Polygon>, ring: number, isHole: boolean): boolean {
  const source = polygon.coords,
    start = polygon.ringOffsets[ring],
    end = polygon.ringOffsets[ring + 1];
  const first = ringBegin(out, end - start),
    coords = out.coords;
  const minX = bounds[0],
    minY = bounds[1],
    maxX = bounds[2],
    maxY = bounds[3];
  let to = first;
  for (let at = 2 * start, earlier = 0, last = 0; at < 2 * end; at += 2) {
    const x = source[at],
      y = source[at + 1];
    const beyond = +(x < minX) | (+(y < minY) << 1) | (+(x > maxX) << 2) | (+(y > maxY) << 3);
    if ((earlier & last & beyond) !== 0) to -= 2;
    else earlier = last;
    last = beyond;
    coords[to++] = x;
    coords[to++] = y;
  }
  if (to - first < 8) return false;
  ringAddAsIs(out, (to - first) >> 1, isHole);
  return true;
}
