// Orders boxes along a Hilbert curve through their centres, on a grid of 1024 × 1024 cells.
import { scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { insertionSort } from '../../core/sort.js';
import type { NumbersIn } from '../../core/types.js';

const DIGIT_BITS = 10;
const DIGITS = 1 << DIGIT_BITS;
const LARGEST_UNSORTED_RUN = 16;
const SMALLEST_RADIX_SORT = 80;

const curveTable: Scratch<Uint16Array> = { value: undefined };
const cellKeys: Scratch<Int32Array> = { value: undefined };
const halfSorted: Scratch<Int32Array> = { value: undefined };
const digitStarts: Scratch<Int32Array> = { value: undefined };

/** For a state (bit 0 swaps the axes, bit 1 mirrors both) and five bits each of x and y: ten bits of curve, then the next state. */
function makeCurveTable(): Uint16Array {
  return Uint16Array.from({ length: 4096 }, (_, entry) => {
    let state = entry >> 10,
      position = 0;
    for (let bit = 4; bit >= 0; bit--) {
      const x = ((entry >> (5 + bit)) ^ (state >> 1)) & 1,
        y = ((entry >> bit) ^ (state >> 1)) & 1;
      const quadrant = state & 1 ? (3 * y) ^ x : (3 * x) ^ y;
      position = 4 * position + quadrant;
      state ^= quadrant === 0 ? 1 : quadrant === 3 ? 3 : 0;
    }
    return (position << 2) | state;
  });
}

/** Sorts `ids` from `start` up to `end`. A crowded cell is sorted again on a grid of its own, so outliers do no harm. */
export function sortAlongCurve(ids: Int32Array, start: number, end: number, boxes: NumbersIn): void {
  if (end - start <= LARGEST_UNSORTED_RUN) return;
  const keys = scratchInt32(cellKeys, end);
  if (!assignCells(keys, ids, start, end, boxes)) return;
  if (end - start < SMALLEST_RADIX_SORT) insertionSort(keys, ids, start, end);
  else radixSort(keys, ids, start, end);
  for (let run = start; run + LARGEST_UNSORTED_RUN < end; run++) {
    if (keys[run] !== keys[run + LARGEST_UNSORTED_RUN]) continue;
    let runEnd = run + LARGEST_UNSORTED_RUN;
    while (runEnd < end && keys[runEnd] === keys[run]) runEnd++;
    if (runEnd - run < end - start) sortAlongCurve(ids, run, runEnd, boxes);
    run = runEnd - 1;
  }
}

/** Returns false if the centres do not spread. */
function assignCells(keys: Int32Array, ids: Int32Array, start: number, end: number, boxes: NumbersIn): boolean {
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let i = start; i < end; i++) {
    const at = 4 * ids[i],
      x = boxes[at] + boxes[at + 2],
      y = boxes[at + 1] + boxes[at + 3];
    if (!(Math.abs(x) + Math.abs(y) < 1e300)) continue;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const extent = Math.max(maxX - minX, maxY - minY);
  if (!(extent > 0)) return false;
  const scale = (DIGITS - 0.5) / extent,
    table = scratchRecord(curveTable, makeCurveTable);
  for (let i = start; i < end; i++) {
    const at = 4 * ids[i];
    const x = ((boxes[at] + boxes[at + 2] - minX) * scale) & 1023,
      y = ((boxes[at + 1] + boxes[at + 3] - minY) * scale) & 1023;
    const coarse = table[(x & 992) | (y >> 5)],
      fine = table[((coarse & 3) << 10) | ((x & 31) << 5) | (y & 31)];
    keys[i] = ((coarse >> 2) << DIGIT_BITS) | (fine >> 2);
  }
  return true;
}

function radixSort(keys: Int32Array, ids: Int32Array, start: number, end: number): void {
  const starts = scratchInt32(digitStarts, 2 * DIGITS).fill(0),
    pairs = scratchInt32(halfSorted, 2 * (end - start));
  for (let i = start; i < end; i++) {
    starts[keys[i] & 1023]++;
    starts[DIGITS + (keys[i] >> DIGIT_BITS)]++;
  }
  for (let digit = 0, low = 0, high = start; digit < DIGITS; digit++) {
    const lowCount = starts[digit],
      highCount = starts[DIGITS + digit];
    starts[digit] = low;
    starts[DIGITS + digit] = high;
    low += lowCount;
    high += highCount;
  }
  for (let i = start; i < end; i++) {
    const to = 2 * starts[keys[i] & 1023]++;
    pairs[to] = keys[i];
    pairs[to + 1] = ids[i];
  }
  for (let at = 0; at < 2 * (end - start); at += 2) {
    const to = starts[DIGITS + (pairs[at] >> DIGIT_BITS)]++;
    keys[to] = pairs[at];
    ids[to] = pairs[at + 1];
  }
}
