// Hits are gathered here, then sorted and copied out, so that a short or aliased `out` changes nothing.
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { samePoint } from '../measure.js';
import { meeting } from './straight.js';

/** A hit, then 1 if it is at a vertex, where two edges may both report it. */
const STRIDE = 5;
const gathered: Scratch<Float64Array> = { value: undefined };
const sortKeys: Scratch<Float64Array> = { value: undefined };
const sortOrder: Scratch<Int32Array> = { value: undefined };

/** Adds `meeting` after the `found` hits so far, and returns the new number. */
export function addHit(found: number, atVertex: boolean): number {
  const hits = scratchFloat64(gathered, STRIDE * (found + 1));
  copy4(hits, STRIDE * found, meeting, 0);
  hits[STRIDE * found + 4] = atVertex ? 1 : 0;
  return found + 1;
}

/**
 * Turns slot `slot` of `meeting` from a parameter on one edge into one on the path from vertex `start` up to `end`.
 * `ends` is 1 at the edge's start and 2 at its end. Repeated vertices, and the two at a seam, share the lowest number.
 */
export function placeOnPath(
  slot: number,
  coords: NumbersIn,
  start: number,
  end: number,
  edge: number,
  ends: number,
): void {
  if (ends === 0) {
    meeting[slot] += edge;
    return;
  }
  let vertex = edge + (ends >> 1),
    lastRepeat = vertex;
  while (vertex > start && samePoint(coords, 2 * vertex - 2, 2 * vertex)) vertex--;
  while (lastRepeat < end - 1 && samePoint(coords, 2 * lastRepeat, 2 * lastRepeat + 2)) lastRepeat++;
  meeting[slot] = lastRepeat === end - 1 && samePoint(coords, 2 * start, 2 * vertex) ? start : vertex;
}

/** Whether an edge adds nothing to its path: it has no length, and is not the one that stands for a lone point. */
export function isIdleEdge(coords: NumbersIn, start: number, end: number, edge: number): boolean {
  if (!samePoint(coords, 2 * edge, 2 * edge + 2)) return false;
  if (edge > start) return true;
  for (let vertex = start + 2; vertex < end; vertex++) if (!samePoint(coords, 2 * start, 2 * vertex)) return true;
  return false;
}

/** Writes the hits that fit, sorted by `t0` and then `t1`, and returns the total. `swap` exchanges the two first. */
export function writeHits(outHits: NumbersOut, found: number, swap: boolean): number {
  if (found === 0) return 0;
  const hits = scratchFloat64(gathered, 0),
    keys = scratchFloat64(sortKeys, found),
    order = scratchInt32(sortOrder, found);
  const first = swap ? 3 : 2,
    second = swap ? 2 : 3;
  for (let i = 0; i < found; i++) {
    order[i] = STRIDE * i;
    keys[i] = hits[STRIDE * i + second];
  }
  sortByKey(keys, order, 0, found);
  for (let i = 0; i < found; i++) keys[i] = hits[order[i] + first];
  sortByKey(keys, order, 0, found);
  const room = outHits.length >> 2;
  let total = 0;
  for (let i = 0, lastVertex = -1; i < found; i++) {
    const at = order[i];
    if (hits[at + 4] === 1) {
      if (lastVertex >= 0 && hits[at + 2] === hits[lastVertex + 2] && hits[at + 3] === hits[lastVertex + 3]) continue;
      lastVertex = at;
    }
    if (total < room) {
      outHits[4 * total] = hits[at];
      outHits[4 * total + 1] = hits[at + 1];
      outHits[4 * total + 2] = hits[at + first];
      outHits[4 * total + 3] = hits[at + second];
    }
    total++;
  }
  return total;
}
