import { scratchFloat64, scratchInt32, type Scratch } from './scratch.js';
import { sortByKey } from './sort.js';

/** Up to this many points are left to the insertion sort. */
const FEW = 24;

const keySlot: Scratch<Float64Array> = { value: undefined };
const unsortedSlot: Scratch<Int32Array> = { value: undefined };
const bucketSlot: Scratch<Int32Array> = { value: undefined };

/** Sorts the first `count` vertex numbers in `ids` by x and then by y. Equal points keep their order. */
export function sortPoints(ids: Int32Array, coords: Float64Array, count: number): void {
  const xs = scratchFloat64(keySlot, count);
  for (let i = 0; i < count; i++) xs[i] = coords[2 * ids[i]];
  if (count > FEW) sortIntoBuckets(ids, xs, coords, count);
  for (let i = 1; i < count; i++) {
    const id = ids[i],
      x = xs[i];
    let at = i;
    for (; at > 0 && xs[at - 1] >= x; at--) {
      if (xs[at - 1] === x && coords[2 * ids[at - 1] + 1] <= coords[2 * id + 1]) break;
      xs[at] = xs[at - 1];
      ids[at] = ids[at - 1];
    }
    xs[at] = x;
    ids[at] = id;
  }
}

/** Deals the points into as many buckets of equal width, and sorts the crowded ones. */
function sortIntoBuckets(ids: Int32Array, xs: Float64Array, coords: Float64Array, count: number): void {
  const unsorted = scratchInt32(unsortedSlot, 2 * count),
    starts = scratchInt32(bucketSlot, count + 1).fill(0, 0, count + 1);
  let min = Infinity,
    max = -Infinity;
  for (let i = 0; i < count; i++) {
    if (xs[i] < min) min = xs[i];
    if (xs[i] > max) max = xs[i];
  }
  const scale = (count - 1) / (max - min);
  for (let i = 0; i < count; i++) {
    const bucket = ((xs[i] - min) * scale) | 0;
    unsorted[2 * i] = ids[i];
    unsorted[2 * i + 1] = bucket;
    starts[bucket]++;
  }
  for (let bucket = 1; bucket <= count; bucket++) starts[bucket] += starts[bucket - 1];
  for (let i = count - 1; i >= 0; i--) {
    const at = --starts[unsorted[2 * i + 1]];
    ids[at] = unsorted[2 * i];
    xs[at] = coords[2 * unsorted[2 * i]];
  }
  for (let bucket = 0; bucket < count; bucket++) {
    if (starts[bucket + 1] - starts[bucket] > FEW) sortCrowd(ids, xs, coords, starts[bucket], starts[bucket + 1]);
  }
}

/** A stable sort by y and then one by x leave equal xs in the order of y. */
function sortCrowd(ids: Int32Array, keys: Float64Array, coords: Float64Array, start: number, end: number): void {
  for (let axis = 1; axis >= 0; axis--) {
    for (let i = start; i < end; i++) keys[i] = coords[2 * ids[i] + axis];
    sortByKey(keys, ids, start, end);
  }
}
