// Hits are gathered here, then sorted and copied out, so that a short or aliased `out` changes nothing.
import { grow } from '../../core/grow.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { samePoint } from '../measure.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import { AT_END, AT_NO_END } from './straight.js';

/** The hits of one query so far, in no order. */
export interface HitList {
  /** Each item is a `Hit`, then 1 if it is at a vertex, where two edges may both report it. */
  items: Float64Array;
  count: number;
  /** The distance within which a near miss or a shallow cut of a circle counts as one touch. */
  tolerance: number;
}

const IS_AT_VERTEX = 4;
const STRIDE = 5;
const gathered: Scratch<HitList> = { value: undefined };
const sortKeys: Scratch<Float64Array> = { value: undefined };
const sortOrder: Scratch<Int32Array> = { value: undefined };

function hitListAlloc(): HitList {
  return { items: new Float64Array(0), count: 0, tolerance: NaN };
}

/** Gives an empty list, which lasts until the next call. */
export function beginHits(tolerance = 0): HitList {
  const list = scratchRecord(gathered, hitListAlloc);
  list.count = 0;
  list.tolerance = tolerance;
  return list;
}

export function addHit(list: HitList, hit: Float64Array, atVertex: boolean): void {
  const at = STRIDE * list.count++;
  if (at + STRIDE > list.items.length) list.items = grow(list.items, at + STRIDE);
  copy4(list.items, at, hit, 0);
  list.items[at + IS_AT_VERTEX] = atVertex ? 1 : 0;
}

/**
 * Turns a `slot` of `hit` from a parameter on one edge into one on the path from vertex `start` up to `end`.
 * `atEnd` is the end of the edge that is hit. Repeated vertices, and the two at a seam, share the lowest number.
 */
export function placeOnPath(
  hit: Float64Array,
  slot: number,
  coords: NumbersIn,
  start: number,
  end: number,
  edge: number,
  atEnd: number,
): void {
  if (atEnd === AT_NO_END) {
    hit[slot] += edge;
    return;
  }
  let vertex = atEnd === AT_END ? edge + 1 : edge,
    lastRepeat = vertex;
  while (vertex > start && samePoint(coords, 2 * vertex - 2, 2 * vertex)) vertex--;
  while (lastRepeat < end - 1 && samePoint(coords, 2 * lastRepeat, 2 * lastRepeat + 2)) lastRepeat++;
  hit[slot] = lastRepeat === end - 1 && samePoint(coords, 2 * start, 2 * vertex) ? start : vertex;
}

/** Whether an edge adds nothing to its path: it has no length, and is not the one that stands for a lone point. */
export function isIdleEdge(coords: NumbersIn, start: number, end: number, edge: number): boolean {
  if (!samePoint(coords, 2 * edge, 2 * edge + 2)) return false;
  if (edge > start) return true;
  for (let vertex = start + 2; vertex < end; vertex++) if (!samePoint(coords, 2 * start, 2 * vertex)) return true;
  return false;
}

/** Writes the hits that fit, sorted by `t0` and then `t1`, and returns the total. `swap` exchanges the two first. */
export function writeHits(outHits: NumbersOut, list: HitList, swap: boolean): number {
  const { items: hits, count: found } = list;
  if (found === 0) return 0;
  const keys = scratchFloat64(sortKeys, found),
    order = scratchInt32(sortOrder, found);
  const first = swap ? HIT_T1 : HIT_T0,
    second = swap ? HIT_T0 : HIT_T1;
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
    if (hits[at + IS_AT_VERTEX] === 1) {
      if (
        lastVertex >= 0 &&
        hits[at + first] === hits[lastVertex + first] &&
        hits[at + second] === hits[lastVertex + second]
      )
        continue;
      lastVertex = at;
    }
    if (total < room) {
      outHits[4 * total] = hits[at];
      outHits[4 * total + 1] = hits[at + 1];
      outHits[4 * total + HIT_T0] = hits[at + first];
      outHits[4 * total + HIT_T1] = hits[at + second];
    }
    total++;
  }
  return total;
}
