// Orders boxes along a Hilbert curve through their centres, on a grid of 1024 × 1024 cells.
import { scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { insertionSort } from '../../core/sort.js';
import type { NumbersIn } from '../../core/types.js';

const DIGIT_BITS = 10;
const DIGITS = 1 << DIGIT_BITS;
const LARGEST_UNSORTED_RUN = 16;
const SMALLEST_RADIX_SORT = 80;

/** Replaces the keys from `start` up to `end` with the places of the boxes on the curve, and sorts both by them. */
type CellSort = (keys: Int32Array, offsets: Int32Array, start: number, end: number, boxes: NumbersIn) => void;

/** The least sum of a box's sides on each axis, and the cells to a unit of that. */
const grid = /* @__PURE__ */ new Float64Array(3);
const MIN_X = 0,
  MIN_Y = 1,
  SCALE = 2;
const cellSort: Scratch<CellSort> = { value: undefined };
const cellKeys: Scratch<Int32Array> = { value: undefined };
const halfSorted: Scratch<Int32Array> = { value: undefined };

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

/** Sorts the `offsets` of boxes from `start` up to `end`. A crowded cell is sorted again on a grid of its own, so outliers do no harm. */
export function sortAlongCurve(offsets: Int32Array, start: number, end: number, boxes: NumbersIn): void {
  if (end - start <= LARGEST_UNSORTED_RUN) return;
  if (!fitGrid(offsets, start, end, boxes)) return;
  const keys = scratchInt32(cellKeys, end);
  scratchRecord(cellSort, makeCellSort)(keys, offsets, start, end, boxes);
  for (let run = start; run + LARGEST_UNSORTED_RUN < end; run++) {
    if (keys[run] !== keys[run + LARGEST_UNSORTED_RUN]) continue;
    let runEnd = run + LARGEST_UNSORTED_RUN;
    while (runEnd < end && keys[runEnd] === keys[run]) runEnd++;
    if (runEnd - run < end - start) sortAlongCurve(offsets, run, runEnd, boxes);
    run = runEnd - 1;
  }
}

/** Returns false if the centres do not spread. */
function fitGrid(offsets: Int32Array, start: number, end: number, boxes: NumbersIn): boolean {
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let i = start; i < end; i++) {
    const at = offsets[i],
      x = boxes[at] + boxes[at | 2],
      y = boxes[at | 1] + boxes[at | 3];
    if (!(Math.abs(x) + Math.abs(y) < 1e300)) continue;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const extent = Math.max(maxX - minX, maxY - minY);
  if (!(extent > 0)) return false;
  grid[MIN_X] = minX;
  grid[MIN_Y] = minY;
  grid[SCALE] = (DIGITS - 0.5) / extent;
  return true;
}

/** A radix sort that closes over its tables, because V8 reads an array that it knows to be constant twice as fast. */
function makeCellSort(): CellSort {
  const table = makeCurveTable(),
    lowStarts = new Int32Array(DIGITS),
    highStarts = new Int32Array(DIGITS);
  return (keys, offsets, start, end, boxes) => {
    const minX = grid[MIN_X],
      minY = grid[MIN_Y],
      scale = grid[SCALE];
    const isFew = end - start < SMALLEST_RADIX_SORT;
    if (!isFew) {
      lowStarts.fill(0);
      highStarts.fill(0);
    }
    for (let i = start; i < end; i++) {
      const at = offsets[i];
      const x = ((boxes[at] + boxes[at | 2] - minX) * scale) & 1023,
        y = ((boxes[at | 1] + boxes[at | 3] - minY) * scale) & 1023;
      const coarse = table[(x & 992) | (y >> 5)],
        fine = table[((coarse & 3) << 10) | ((x & 31) << 5) | (y & 31)];
      keys[i] = ((coarse >> 2) << DIGIT_BITS) | (fine >> 2);
      lowStarts[fine >> 2]++;
      highStarts[coarse >> 2]++;
    }
    if (isFew) return insertionSort(keys, offsets, start, end);
    for (let digit = 0, low = 0, high = start; digit < DIGITS; digit++) {
      const lowCount = lowStarts[digit],
        highCount = highStarts[digit];
      lowStarts[digit] = low;
      highStarts[digit] = high;
      low += lowCount;
      high += highCount;
    }
    const pairs = scratchInt32(halfSorted, 2 * (end - start));
    for (let i = start; i < end; i++) {
      const key = keys[i],
        to = lowStarts[key & 1023]++ << 1;
      pairs[to] = key;
      pairs[to | 1] = offsets[i];
    }
    for (let at = 0, stop = 2 * (end - start); at < stop; at += 2) {
      const key = pairs[at],
        offset = pairs[at | 1],
        to = highStarts[key >> DIGIT_BITS]++;
      keys[to] = key;
      offsets[to] = offset;
    }
  };
}
