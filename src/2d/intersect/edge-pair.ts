import type { NumbersIn } from '../../core/types.js';
import { addHit, placeOnPath } from './hit-list.js';
import { loadEdge } from './straight-path.js';
import { A, B, meetStraights, SEGMENT } from './straight.js';

/** Gathers the hit of an edge of `a` and one of `b`, if they meet, after `found` others. Returns the new number. */
export function gatherEdgePair(
  found: number,
  a: NumbersIn,
  countA: number,
  edgeA: number,
  b: NumbersIn,
  countB: number,
  edgeB: number,
): number {
  loadEdge(A, a, edgeA, countA);
  loadEdge(B, b, edgeB, countB);
  const bits = meetStraights(SEGMENT, SEGMENT, true);
  if (bits === 0) return found;
  placeOnPath(2, a, 0, countA, edgeA, (bits >> 1) & 3);
  placeOnPath(3, b, 0, countB, edgeB, (bits >> 3) & 3);
  return addHit(found, bits > 1);
}
