// A window is a polygon of one ring that turns left at every corner. Side `i` starts at corner `i`. Only its open
// interior counts as within it, so whatever touches or follows a side needs no case of its own.
import { orient } from '../../core/predicates.js';
import { verticesEnd, type Polygon } from '../polygon.js';
import { comesBefore } from '../ring.js';

export const NO_SIDE = -1;

/** The slots of a passage: the sides by which the line of an edge enters the window, and leaves it. */
const ENTRY = 0;
const EXIT = 1;

export const sideCount = (window: Readonly<Polygon>): number => verticesEnd(window) - 1;

/** Whether a tidy ring can serve as a window: it turns left at every corner, and goes round once. */
export function isWindow(outline: Readonly<Polygon>): boolean {
  const corners = outline.coords,
    count = sideCount(outline);
  let peaks = 0;
  for (let at = 0, before = 2 * count - 2; at < 2 * count; before = at, at += 2) {
    if (orient(corners, before, corners, at, corners, at + 2) !== 1) return false;
    if (comesBefore(corners, before, at) && comesBefore(corners, at + 2, at)) peaks++;
  }
  return peaks === 1;
}

/** Whether the point at offset `at` is on the line of a side, or beyond it. */
export function isBeyond(corners: Float64Array, side: number, coords: Float64Array, at: number): boolean {
  return orient(corners, 2 * side, corners, 2 * side + 2, coords, at) <= 0;
}

/** A side that a point is on or beyond, or `NO_SIDE` if it is within. Searches the fan round the first corner. */
export function sideBeyond(corners: Float64Array, count: number, coords: Float64Array, at: number): number {
  let low = 1;
  for (let high = count - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (orient(corners, 0, corners, 2 * middle, coords, at) > 0) low = middle;
    else high = middle;
  }
  if (isBeyond(corners, low, coords, at)) return low;
  if (low === 1 && isBeyond(corners, 0, coords, at)) return 0;
  return low === count - 2 && isBeyond(corners, count - 1, coords, at) ? count - 1 : NO_SIDE;
}

/** Whether some of the edge at offset `at` is within the window. If so, fills in `passage`. */
export function passesThrough(
  passage: Int32Array,
  corners: Float64Array,
  count: number,
  coords: Float64Array,
  at: number,
): boolean {
  passage[ENTRY] = passage[EXIT] = NO_SIDE;
  let start = orient(coords, at, coords, at + 2, corners, 0);
  for (let side = 0; side < count; side++) {
    const end = orient(coords, at, coords, at + 2, corners, 2 * side + 2);
    if (start > 0 && end <= 0) passage[ENTRY] = side;
    if (start < 0 && end >= 0) passage[EXIT] = side;
    start = end;
  }
  if (passage[ENTRY] === NO_SIDE || passage[EXIT] === NO_SIDE) return false;
  return !isBeyond(corners, passage[ENTRY], coords, at + 2) && !isBeyond(corners, passage[EXIT], coords, at);
}
