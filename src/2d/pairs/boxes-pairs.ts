import { numberOf, optionsOf } from '../../core/check.js';
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { listBoxes } from './list.js';
import { checkPairArguments, MAX_BOXES, searchPairs, stackLength, type BoxesPairsOptions } from './search.js';
import { plainSearchAlloc, type PlainSearch } from './stages.js';
import { surveyList } from './survey.js';

const FEWEST_TO_FIT = 32;

const scratch: Scratch<PlainSearch> = { value: undefined };

/**
 * Lists each pair of boxes that share a point once, as two ids with the smaller first.
 * Returns the total of pairs, which may be more than fit. The same input always gives the same order.
 * Empty and NaN boxes are in no pair. Takes up to 2²⁶ boxes. Throws if `outIdPairs` is one of the inputs.
 */
export function boxesPairs(
  outIdPairs: NumbersOut,
  boxes: NumbersIn,
  count?: number | Readonly<BoxesPairsOptions>,
  options?: Readonly<BoxesPairsOptions>,
): number {
  const filter = optionsOf(count, options);
  const n = checkPairArguments('boxesPairs', outIdPairs, boxes, numberOf(count), filter);
  const search = searchWithRoom(n);
  return finish(search, outIdPairs, boxes, listBoxes(search.stack, boxes, n), undefined, filter);
}

/** As {@link boxesPairs} for boxes with their own `ids`, but returns -1 unless the boxes are many and small beside their spread. */
export function pairsIfSmall(out: NumbersOut, boxes: Float64Array, ids: Int32Array, count: number): number {
  if (count < FEWEST_TO_FIT || count > MAX_BOXES) return -1;
  const search = searchWithRoom(count),
    size = listBoxes(search.stack, boxes, count);
  const axis = surveyList(search.survey, boxes, search.stack, 0, size, false);
  return search.survey.fits[axis] < FEWEST_TO_FIT ? -1 : finish(search, out, boxes, size, ids, undefined);
}

function searchWithRoom(count: number): PlainSearch {
  const search = scratchRecord(scratch, plainSearchAlloc);
  search.stack = grow(search.stack, stackLength(count));
  return search;
}

function finish(
  search: PlainSearch,
  out: NumbersOut,
  boxes: NumbersIn,
  size: number,
  ids: Int32Array | undefined,
  filter: Readonly<BoxesPairsOptions> | undefined,
): number {
  search.out = out;
  search.boxes = boxes;
  search.ids = ids;
  search.layers = filter?.layers;
  search.masks = filter?.masks;
  const found = searchPairs(search, boxes, 0, size);
  // The caller's arrays must not be kept alive.
  search.out = search.boxes = search.survey.cells;
  search.ids = search.layers = search.masks = undefined;
  return found;
}
