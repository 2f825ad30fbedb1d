// A clip drops what is far from the window, cuts the rest in one pass, and checks the result. What fails that check,
// or meets the window in a way that one pass cannot settle, goes to the boolean engine, whose own short cut is the
// quickest way for one small ring.
import { pointsBounds } from '../../2d/batch/points.js';
import { boxToPolyline } from '../../2d/box.js';
import type { BoxIn } from '../../2d/types.js';
import { scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { INTERSECTION } from '../boolean/classify.js';
import { polygonIntersection } from '../boolean/operations.js';
import { overlaySmall } from '../boolean/small/overlay-small.js';
import { emptyDraft, polygonFromPolyline } from '../build.js';
import { countFinitePoints } from '../check.js';
import { polygonBounds } from '../measure.js';
import { polygonAlloc, polygonClear, polygonCopy, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';
import { polygonIsValid } from '../validity/validate.js';
import { copyNearby } from './nearby.js';
import { clipPart } from './pieces.js';
import { addTidyRing, arrangeRings } from './tidy.js';
import { isWindow, sideCount } from './window.js';

/** An edge near the window is tried against each of its sides, so a window with more of them takes a boolean. */
const MOST_SIDES = 256;

const nearbySlot: Scratch<Polygon> = { value: undefined };
const windowSlot: Scratch<Polygon> = { value: undefined };
const piecesSlot: Scratch<Polygon> = { value: undefined };
const outerSlot: Scratch<Int32Array> = { value: undefined };
const bounds = /* @__PURE__ */ new Float64Array(4);
const extent = /* @__PURE__ */ new Float64Array(4);

/**
 * Keeps what lies in `box`, whose sides may be infinite. The result is that of `polygonIntersection` but for rounding,
 * so it is valid even if the polygon is not. What lies outside costs only a glance, and what is kept a validity check.
 */
export function polygonClipToBox(out: Polygon, polygon: Readonly<Polygon>, box: BoxIn): Polygon {
  if (!(box[0] < box[2] && box[1] < box[3])) return polygonClear(out);
  copy4(bounds, 0, box, 0);
  const nearby = copyNearby('polygonClipToBox', scratchRecord(nearbySlot, polygonAlloc), polygon, bounds);
  // A far side comes in to where it is still clear of the polygon, so that it costs no digits.
  polygonBounds(extent, nearby);
  for (let axis = 0; axis < 2; axis++) {
    const size = extent[axis + 2] - extent[axis];
    bounds[axis] = Math.max(bounds[axis], extent[axis] - size);
    bounds[axis + 2] = Math.min(bounds[axis + 2], extent[axis + 2] + size);
    if (!(bounds[axis] < bounds[axis + 2])) return polygonClear(out);
  }
  const window = emptyWindow();
  ringBegin(window, 5);
  boxToPolyline(window.coords, bounds);
  ringAddAsIs(window, 5, false);
  return clipNearby(out, nearby, window);
}

/** As {@link polygonClipToBox}, for a convex outline, which may be open or closed and run either way. */
export function polygonClipToConvex(
  out: Polygon,
  polygon: Readonly<Polygon>,
  outline: NumbersIn,
  count?: number,
): Polygon {
  const used = countFinitePoints('polygonClipToConvex', outline, count);
  pointsBounds(bounds, outline, used);
  const nearby = copyNearby('polygonClipToConvex', scratchRecord(nearbySlot, polygonAlloc), polygon, bounds);
  if (nearby.partCount === 0 || used === 0) return polygonClear(out);
  const given = polygonFromPolyline(emptyDraft(), outline, used),
    window = emptyWindow();
  addTidyRing(window, given.coords, 0, sideCount(given));
  return clipNearby(out, nearby, window);
}

function emptyWindow(): Polygon {
  return polygonClear(scratchRecord(windowSlot, polygonAlloc));
}

function clipNearby(out: Polygon, nearby: Readonly<Polygon>, window: Readonly<Polygon>): Polygon {
  if (overlaySmall(out, INTERSECTION, nearby, window)) return out;
  const pieces = polygonClear(scratchRecord(piecesSlot, polygonAlloc));
  let isSettled = sideCount(window) <= MOST_SIDES && isWindow(window);
  for (let part = 0; part < nearby.partCount && isSettled; part++)
    isSettled = clipPart(pieces, outerSlot, nearby, part, window);
  if (isSettled) {
    const result = arrangeRings(emptyDraft(), pieces, scratchInt32(outerSlot, 0));
    if (polygonIsValid(result)) return polygonCopy(out, result);
  }
  return polygonIntersection(out, nearby, window);
}
