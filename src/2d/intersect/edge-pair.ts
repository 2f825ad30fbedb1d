import type { NumbersIn } from '../../core/types.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import { addHit, placeOnPath, type HitList } from './hit-list.js';
import { loadEdge } from './load.js';
import { endOfA, endOfB, meetStraights } from './meet.js';
import { AT_NO_END, SEGMENT, straightAlloc } from './straight.js';

const first = /* @__PURE__ */ straightAlloc();
const second = /* @__PURE__ */ straightAlloc();
const hit = /* @__PURE__ */ new Float64Array(4);

/** Gathers the hit of an edge of `a` and one of `b`, if they meet. */
export function gatherEdgePair(
  list: HitList,
  a: NumbersIn,
  countA: number,
  edgeA: number,
  b: NumbersIn,
  countB: number,
  edgeB: number,
): void {
  loadEdge(first, a, edgeA, countA);
  loadEdge(second, b, edgeB, countB);
  const meeting = meetStraights(hit, first, SEGMENT, second, SEGMENT, true);
  if (meeting === 0) return;
  const endA = endOfA(meeting),
    endB = endOfB(meeting);
  placeOnPath(hit, HIT_T0, a, 0, countA, edgeA, endA);
  placeOnPath(hit, HIT_T1, b, 0, countB, edgeB, endB);
  addHit(list, hit, endA !== AT_NO_END || endB !== AT_NO_END);
}
