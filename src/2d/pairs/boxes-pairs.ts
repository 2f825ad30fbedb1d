import { numberOf, optionsOf } from '../../core/check.js';
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { checkPairArguments, searchPairs, stackLength, type BoxesPairsOptions } from './search.js';
import { listBoxes, plainSearchAlloc, type PlainSearch } from './stages.js';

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
  const search = scratchRecord(scratch, plainSearchAlloc);
  search.stack = grow(search.stack, stackLength(n));
  search.out = outIdPairs;
  search.boxes = boxes;
  search.layers = filter?.layers;
  search.masks = filter?.masks;
  const found = searchPairs(search, boxes, 0, listBoxes(search.stack, boxes, n));
  // The caller's arrays must not be kept alive.
  search.out = search.boxes = search.survey.cells;
  search.layers = search.masks = undefined;
  return found;
}
