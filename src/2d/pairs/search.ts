// Finds overlapping boxes by cutting the plane into slabs and sweeping along each, after the hybrid of Zomorodian and
// Edelsbrunner (2002). A box is listed in each slab that it meets, as a guest in all but the first, and two guests on
// one axis make no pair, so each pair is found once. A list that is swept at too great a cost is cut again, on a
// scale of its own: that deals with clusters and outliers.
//
// Every choice is made here, so the plain stages and their SIMD twins list pairs in one order.
import { itemCount, requireDistinct, requireLength } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { MAX_SWEEP } from './layout.js';
import { surveyList, type Survey } from './survey.js';

export const MAX_BOXES = 1 << 26;
const FEWEST_SLABS = 3;
/** Bounds the time spent on cuts that part next to nothing. */
const MAX_CUTS_PER_BOX = 64;

/** Which boxes may pair: those of which each has a bit of its layer in the mask of the other. */
export interface BoxesPairsOptions<Bits extends NumbersIn = NumbersIn> {
  /** For each box, 32 bits that say what it is. Give both arrays or neither. */
  layers?: Bits;
  /** For each box, the layers that it pairs with. */
  masks?: Bits;
}

/** A search in progress. Each stage works on the list of `size` entries at `start`, by the latest survey. */
export interface PairSearch {
  /** The lists that wait, each followed by its size. */
  stack: Int32Array;
  survey: Survey;
  /**
   * Writes a list for each slab above the given list, and returns their length on the stack.
   * Returns -1 instead if they would hold more than twice the entries.
   */
  cut(search: this, start: number, size: number, axis: number, slabs: number): number;
  /** Adds the pairs of the list to the `found` so far, and returns the total, or -1 if it gave up. */
  sweep(search: this, start: number, size: number, axis: number, found: number, mayGiveUp: boolean): number;
  /** As `sweep`, by trying every pair: for boxes that are too large to part. */
  tryAll(search: this, start: number, size: number, found: number, mayGiveUp: boolean): number;
}

/** Checks the arguments of a search, and gives the number of boxes. */
export function checkPairArguments(
  caller: string,
  out: unknown,
  boxes: NumbersIn,
  count: number | undefined,
  filter: Readonly<BoxesPairsOptions> | undefined,
): number {
  const n = itemCount(caller, boxes, 4, count);
  if (n > MAX_BOXES) throw new RangeError(`${caller}: count is ${n}, above the limit of ${MAX_BOXES} boxes`);
  requireDistinct(caller, out, 'boxes', boxes);
  const layers = filter?.layers,
    masks = filter?.masks;
  if (layers === undefined && masks === undefined) return n;
  if (layers === undefined || masks === undefined) throw new TypeError(`${caller}: give both layers and masks`);
  requireLength(caller, 'layers', layers, n);
  requireLength(caller, 'masks', masks, n);
  requireDistinct(caller, out, 'layers', layers);
  requireDistinct(caller, out, 'masks', masks);
  return n;
}

/** The length of the stack for a search among `count` boxes. */
export function stackLength(count: number): number {
  return 8 * count + 16;
}

/** Finds the pairs of the `count` entries that stand on the stack from `bottom`, and returns their number. */
export function searchPairs(search: PairSearch, boxes: NumbersIn, bottom: number, count: number): number {
  const { stack, survey } = search,
    { fits, slabs } = survey;
  const limit = bottom + stackLength(count);
  let found = 0,
    cutsLeft = MAX_CUTS_PER_BOX * count;
  stack[bottom + count] = count;
  for (let top = bottom + count + 1; top > bottom;) {
    const size = stack[top - 1],
      start = top - 1 - size;
    top = start;
    if (size < 2) continue;
    const isLong = size > MAX_SWEEP;
    let along = surveyList(survey, boxes, stack, start, size, isLong),
      axis = along ^ 1;
    // A cut needs room for the list, its slabs with their sizes, and a span for each entry.
    const mayCut = cutsLeft > 0 && fits[along] > 0 && start + 4 * size + (size >> 6) + 4 <= limit;
    if (!mayCut || slabs[axis] < FEWEST_SLABS) {
      const isPacked = isLong ? slabs[along] === 0 : fits[along] <= 1;
      let total = -1;
      if (isPacked || (isLong && !mayCut)) total = search.tryAll(search, start, size, found, mayCut);
      else if (!isLong) total = search.sweep(search, start, size, along, found, mayCut);
      if (total >= 0) {
        found = total;
        continue;
      }
      if (!isLong) along = surveyList(survey, boxes, stack, start, size, true);
      axis = along;
    }
    let length = -1;
    for (let wanted = slabs[axis]; length < 0; wanted >>= 1)
      length = search.cut(search, start, size, axis, Math.max(wanted, 2));
    stack.copyWithin(start, start + size + 1, start + size + 1 + length);
    top = start + length;
    cutsLeft -= size;
  }
  return found;
}
