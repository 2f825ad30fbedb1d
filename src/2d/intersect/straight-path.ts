import { CROSS_ERROR } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { boxIsEmpty } from '../box.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import type { BoxIn } from '../types.js';
import { addHit, isIdleEdge, placeOnPath, type HitList } from './hit-list.js';
import { loadEdge, loadStraight } from './load.js';
import { endOfA, endOfB, meetStraights } from './meet.js';
import { AT_NO_END, HEAD, SEGMENT, START, straightAlloc, TAIL, type Straight } from './straight.js';

const straight = /* @__PURE__ */ straightAlloc();
const pathEdge = /* @__PURE__ */ straightAlloc();
const hit = /* @__PURE__ */ new Float64Array(4);

/** The first edge from `edge` on that is not surely on one side of the line of `s`, or else `end - 1`. */
export function nextEdgeAcross(s: Straight, coords: NumbersIn, edge: number, end: number): number {
  const x = s[START],
    y = s[START + 1];
  const dx = s[HEAD] - s[TAIL],
    dy = s[HEAD + 1] - s[TAIL + 1];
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
 * Gathers the hits of a straight shape and the path through vertices `start` up to `end`.
 * `pathFirst` makes the path the first argument.
 */
export function gatherStraightPath(
  list: HitList,
  kind: number,
  shape: NumbersIn,
  coords: NumbersIn,
  start: number,
  end: number,
  pathFirst: boolean,
): HitList {
  loadStraight(straight, kind, shape, 0);
  const alone = end - start === 1;
  for (let edge = start; edge < (alone ? end : end - 1); edge++) {
    if (!alone) {
      edge = nextEdgeAcross(straight, coords, edge, end);
      if (edge === end - 1 || isIdleEdge(coords, start, end, edge)) continue;
    }
    loadEdge(pathEdge, coords, edge, end);
    const meeting = pathFirst
      ? meetStraights(hit, pathEdge, SEGMENT, straight, kind, true)
      : meetStraights(hit, straight, kind, pathEdge, SEGMENT, true);
    if (meeting === 0) continue;
    const atEnd = pathFirst ? endOfA(meeting) : endOfB(meeting);
    placeOnPath(hit, pathFirst ? HIT_T0 : HIT_T1, coords, start, end, edge, atEnd);
    addHit(list, hit, atEnd !== AT_NO_END);
  }
  return list;
}

/** The vertices of `boxToPolyline` to use. A flat box has one side, not two on top of each other. */
export function outlineCount(box: BoxIn): number {
  return boxIsEmpty(box) ? 0 : box[1] === box[3] ? 2 : box[0] === box[2] ? 3 : 5;
}
