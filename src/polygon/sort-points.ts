import { scratchFloat64, type Scratch } from '../core/scratch.js';
import { sortByKey } from '../core/sort.js';

const keySlot: Scratch<Float64Array> = { value: undefined };

/** Sorts the first `count` vertex numbers in `ids` by x and then by y. */
export function sortPoints(ids: Int32Array, coords: Float64Array, count: number): void {
  const keys = scratchFloat64(keySlot, count);
  for (let i = 0; i < count; i++) keys[i] = coords[2 * ids[i]];
  sortByKey(keys, ids, 0, count);
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && keys[to] === keys[from]) to++;
    if (to - from === 1) continue;
    for (let i = from; i < to; i++) keys[i] = coords[2 * ids[i] + 1];
    sortByKey(keys, ids, from, to);
  }
}
