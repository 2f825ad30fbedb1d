import { scratchFloat64, scratchInt32, type Scratch } from './scratch.js';

const RUN_LENGTH = 16;
const spareKeys: Scratch<Float64Array> = { value: undefined };
const spareIds: Scratch<Int32Array> = { value: undefined };

/**
 * Sorts `keys` from `start` up to `end`, smallest first, and moves `ids` along with them.
 * A stable merge sort: sorting by one key after another gives a lexicographic order.
 */
export function sortByKey(keys: Float64Array, ids: Int32Array, start: number, end: number): void {
  for (let from = start; from < end; from += RUN_LENGTH)
    insertionSort(keys, ids, from, Math.min(from + RUN_LENGTH, end));
  for (let width = RUN_LENGTH; width < end - start; width *= 2) {
    for (let from = start; from + width < end; from += 2 * width) {
      const middle = from + width;
      if (keys[middle] < keys[middle - 1]) merge(keys, ids, from, middle, Math.min(middle + width, end));
    }
  }
}

/** Makes sure that sorting up to `count` keys allocates nothing. */
export function sortReserve(count: number): void {
  scratchFloat64(spareKeys, count);
  scratchInt32(spareIds, count);
}

/** As {@link sortByKey}, for a few keys. */
export function insertionSort(keys: Float64Array | Int32Array, ids: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i],
      id = ids[i];
    let at = i;
    for (; at > start && key < keys[at - 1]; at--) {
      keys[at] = keys[at - 1];
      ids[at] = ids[at - 1];
    }
    keys[at] = key;
    ids[at] = id;
  }
}

function merge(keys: Float64Array, ids: Int32Array, start: number, middle: number, end: number): void {
  const leftCount = middle - start;
  const leftKeys = scratchFloat64(spareKeys, leftCount),
    leftIds = scratchInt32(spareIds, leftCount);
  for (let i = 0; i < leftCount; i++) {
    leftKeys[i] = keys[start + i];
    leftIds[i] = ids[start + i];
  }
  for (let left = 0, right = middle, at = start; left < leftCount; at++) {
    if (right < end && keys[right] < leftKeys[left]) {
      keys[at] = keys[right];
      ids[at] = ids[right++];
    } else {
      keys[at] = leftKeys[left];
      ids[at] = leftIds[left++];
    }
  }
}
