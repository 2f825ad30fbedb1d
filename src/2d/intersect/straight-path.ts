import { CROSS_ERROR } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { boxIsEmpty, boxToPolyline } from '../box.js';
import type { BoxIn } from '../types.js';
import { addHit, isIdleEdge, placeOnPath } from './hit-list.js';
import { A, B, loadStraight, meetStraights, SEGMENT, straights } from './straight.js';

const outline = /* @__PURE__ */ new Float64Array(10);

/** Loads the edge that starts at a vertex. A path of one vertex has one edge, of no length. */
export function loadEdge(slot: number, coords: NumbersIn, edge: number, end: number): void {
  const from = 2 * edge,
    to = edge + 1 < end ? from + 2 : from;
  straights[slot] = straights[slot + 2] = coords[from];
  straights[slot + 1] = straights[slot + 3] = coords[from + 1];
  straights[slot + 4] = coords[to];
  straights[slot + 5] = coords[to + 1];
}

/** The first edge from `edge` on that is not surely on one side of the line in `slot`, or else `end - 1`. */
export function nextEdgeAcross(slot: number, coords: NumbersIn, edge: number, end: number): number {
  const x = straights[slot],
    y = straights[slot + 1];
  const dx = straights[slot + 4] - straights[slot + 2],
    dy = straights[slot + 5] - straights[slot + 3];
  const side = dx * (coords[2 * edge + 1] - y) > dy * (coords[2 * edge] - x) ? 1 : -1;
  // Flipping the direction makes one test serve both sides.
  const signedX = side * dx,
    signedY = side * dy,
    error = 2 * CROSS_ERROR;
  for (let at = 2 * edge, stop = 2 * end; at < stop; at += 2) {
    const left = signedX * (coords[at + 1] - y),
      right = signedY * (coords[at] - x);
    if (!(left - right > error * Math.abs(left))) return Math.max(edge, (at >> 1) - 1);
  }
  return end - 1;
}

/**
 * Gathers the hits of a straight shape and the path through vertices `start` up to `end`, after `found` others.
 * `pathFirst` makes the path the first argument. Returns the new number, for `writeHits`.
 */
export function gatherStraightPath(
  found: number,
  kind: number,
  shape: NumbersIn,
  coords: NumbersIn,
  start: number,
  end: number,
  pathFirst: boolean,
): number {
  const shapeSlot = pathFirst ? B : A,
    pathSlot = pathFirst ? A : B;
  loadStraight(shapeSlot, kind, shape, 0);
  const alone = end - start === 1;
  for (let edge = start; edge < (alone ? end : end - 1); edge++) {
    if (!alone) {
      edge = nextEdgeAcross(shapeSlot, coords, edge, end);
      if (edge === end - 1 || isIdleEdge(coords, start, end, edge)) continue;
    }
    loadEdge(pathSlot, coords, edge, end);
    const bits = meetStraights(pathFirst ? SEGMENT : kind, pathFirst ? kind : SEGMENT, true);
    if (bits === 0) continue;
    const ends = (bits >> (pathFirst ? 1 : 3)) & 3;
    placeOnPath(pathFirst ? 2 : 3, coords, start, end, edge, ends);
    found = addHit(found, ends !== 0);
  }
  return found;
}

/** The outline of a box as a path: see {@link outlineCount}. `second` picks another array, for a second box. */
export function boxOutline(box: BoxIn, second: boolean): Float64Array {
  return boxToPolyline(second ? secondOutline : outline, box);
}

const secondOutline = /* @__PURE__ */ new Float64Array(10);

/** The vertices of {@link boxOutline} to use. A flat box has one side, not two on top of each other. */
export function outlineCount(box: BoxIn): number {
  return boxIsEmpty(box) ? 0 : box[1] === box[3] ? 2 : box[0] === box[2] ? 3 : 5;
}
