// The stages of search.ts in plain JavaScript. Their twins are in simd/assembly/pairs.ts.
// `| 0` spares V8 a check for overflow.
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import {
  CANDIDATES_PER_BOX,
  CANDIDATES_PER_BOX_DONE,
  CANDIDATES_PER_OVERLAP,
  CANDIDATES_PER_ROUND,
  COLUMNS_PER_BOX,
  GUEST_BITS,
  MAX_SWEEP,
  ORIGIN,
  PER_LENGTH,
  SURVEY_LENGTH,
} from './layout.js';
import type { PairSearch } from './search.js';
import { surveyAlloc } from './survey.js';

export interface PlainSearch extends PairSearch {
  out: NumbersOut;
  boxes: NumbersIn;
  /** The id of each box, if that is not its position. */
  ids: Int32Array | undefined;
  layers: NumbersIn | undefined;
  masks: NumbersIn | undefined;
  /** The candidates that this sweep has tried, and how many did overlap. */
  tried: number;
  overlaps: number;
  /** The suspects of this round. */
  suspects: number;
}

/** Rounding keeps order, so boxes that meet always share a cell. */
const cellAt = (position: number, last: number): number => (position > 0 ? (position < last ? position | 0 : last) : 0);

const withId = (entry: number, ids: Int32Array | undefined): number =>
  ids === undefined ? entry : (ids[entry >> 2] << 2) | (entry & GUEST_BITS);

function isTooCostly(tried: number, size: number, done: number, overlaps: number): boolean {
  return tried > CANDIDATES_PER_BOX * size + CANDIDATES_PER_BOX_DONE * done + CANDIDATES_PER_OVERLAP * overlaps;
}

/** Writes the ids of two entries at `to` if it is below `full`, and returns the next `to`, unless they make no pair. */
const addPair = (
  out: NumbersOut,
  to: number,
  full: number,
  first: number,
  second: number,
  layers: NumbersIn | undefined,
  masks: NumbersIn | undefined,
): number => {
  if ((first & second & GUEST_BITS) !== 0) return to;
  const a = first >> 2,
    b = second >> 2;
  if (layers !== undefined && masks !== undefined && !(layers[a] & masks[b] && layers[b] & masks[a])) return to;
  if (to < full) {
    const swap = (a ^ b) & ((b - a) >> 31);
    out[to | 1] = b ^ swap;
    out[to] = a ^ swap;
  }
  return (to + 2) | 0;
};

function tryAll(search: PlainSearch, start: number, size: number, found: number, mayGiveUp: boolean): number {
  const { out, boxes, ids, layers, masks, stack } = search;
  const full = out.length & ~1,
    stop = (start + size) | 0;
  for (let done = 0, tried = 0, overlaps = 0; done < size; done++) {
    if (mayGiveUp && isTooCostly(tried, size, done, overlaps)) return -1;
    const first = stack[start + done],
      box = first & ~GUEST_BITS;
    const minX = boxes[box],
      minY = boxes[box + 1],
      maxX = boxes[box + 2],
      maxY = boxes[box + 3];
    const from = Math.min(2 * found, full) | 0;
    let to = from;
    for (let j = start + done + 1; j < stop; j++) {
      const second = stack[j],
        at = second & ~GUEST_BITS;
      if (!(boxes[at] <= maxX && boxes[at | 1] <= maxY && boxes[at | 2] >= minX && boxes[at | 3] >= minY)) continue;
      overlaps++;
      to = addPair(out, to, full, withId(first, ids), withId(second, ids), layers, masks);
    }
    found += (to - from) >> 1;
    tried += size - done - 1;
  }
  return found;
}

/** The stages close over their arrays, because V8 reads an array that it knows to be constant twice as fast. */
export function plainSearchAlloc(): PlainSearch {
  const cells = new Float64Array(SURVEY_LENGTH);
  /** For each slab or column, where its next entry goes. */
  const cursors = new Int32Array(COLUMNS_PER_BOX * MAX_SWEEP);
  /** For each entry before the sort, its first column. */
  const firsts = new Int32Array(MAX_SWEEP);
  // For each entry after it: itself, its last column, and its sides along the sweep and across.
  const sorted = new Int32Array(MAX_SWEEP),
    lasts = new Int32Array(MAX_SWEEP);
  const backs = new Float64Array(MAX_SWEEP),
    fronts = new Float64Array(MAX_SWEEP),
    lows = new Float64Array(MAX_SWEEP + 4),
    highs = new Float64Array(MAX_SWEEP + 4);
  /** The candidates of a round that meet across the sweep, each as two positions in `sorted` of 16 bits. */
  const suspects = new Int32Array(MAX_SWEEP + CANDIDATES_PER_ROUND);

  const cut = (search: PlainSearch, start: number, size: number, axis: number, slabs: number): number => {
    const { boxes, stack } = search;
    const origin = cells[ORIGIN + axis],
      scale = cells[PER_LENGTH + axis] * slabs,
      lastSlab = slabs - 1;
    const stop = start + size,
      above = stop + 1,
      toSpan = 3 * size + slabs + 2;
    cursors.fill(0, 0, slabs + 1);
    for (let i = start; i < stop; i++) {
      const at = (stack[i] & ~GUEST_BITS) | axis;
      const first = cellAt((boxes[at] - origin) * scale, lastSlab),
        last = cellAt((boxes[at | 2] - origin) * scale, lastSlab);
      stack[(i + toSpan) | 0] = first | (last << 16);
      cursors[first]++;
      cursors[(last + 1) | 0]--;
    }
    let end = above;
    for (let slab = 0, open = 0; slab < slabs; slab++) {
      open += cursors[slab];
      cursors[slab] = end;
      end += open + 1;
      if (end - above > 2 * size + slabs) return -1;
    }
    cursors[slabs] = end;
    for (let i = start, guest = 1 << axis; i < stop; i++) {
      const entry = stack[i],
        span = stack[(i + toSpan) | 0];
      const first = span & 0xffff,
        last = span >> 16;
      const to = cursors[first],
        next = cursors[first + 1];
      cursors[first] = (to + 1) | 0;
      stack[to] = entry;
      // Writing to the next slab in any case costs less than a branch. The slot of its size takes the excess.
      stack[next] = entry | guest;
      cursors[first + 1] = next + ((first - last) >>> 31);
      for (let slab = first + 2; slab <= last; slab++) stack[cursors[slab]++] = entry | guest;
    }
    for (let slab = 0, from = above; slab < slabs; slab++) {
      stack[cursors[slab]] = cursors[slab] - from;
      from = cursors[slab] + 1;
    }
    return end - above;
  };

  /** A counting sort by the column in which each box begins. It leaves each cursor at the end of its column. */
  const sortIntoColumns = (search: PlainSearch, start: number, size: number, axis: number): void => {
    const { boxes, ids, stack } = search;
    const columns = COLUMNS_PER_BOX * size,
      lastColumn = columns - 1;
    const origin = cells[ORIGIN + axis],
      scale = cells[PER_LENGTH + axis] * columns;
    cursors.fill(0, 0, columns);
    // So short a loop has many cache misses under way at once, where the next would wait for each.
    for (let i = 0; i < size; i++) backs[i] = boxes[(stack[(start + i) | 0] & ~GUEST_BITS) | axis];
    for (let i = 0; i < size; i++) {
      const first = cellAt((backs[i] - origin) * scale, lastColumn);
      firsts[i] = first;
      cursors[first]++;
    }
    for (let column = 0, sum = 0; column < columns; column++) {
      const count = cursors[column];
      cursors[column] = sum;
      sum = (sum + count) | 0;
    }
    for (let i = 0; i < size; i++) {
      const entry = stack[(start + i) | 0],
        at = (entry & ~GUEST_BITS) | axis,
        to = cursors[firsts[i]]++;
      const front = boxes[at ^ 2];
      sorted[to] = withId(entry, ids);
      lasts[to] = cellAt((front - origin) * scale, lastColumn);
      backs[to] = boxes[at];
      fronts[to] = front;
      lows[to] = boxes[at ^ 1];
      highs[to] = boxes[at ^ 3];
    }
  };

  /** Lists those suspects that also meet along the sweep. */
  const confirm = (search: PlainSearch, found: number): number => {
    const { out, layers, masks } = search;
    const count = search.suspects | 0,
      full = out.length & ~1,
      from = Math.min(2 * found, full) | 0;
    let to = from,
      overlaps = count;
    for (let k = 0; k < count; k++) {
      const i = suspects[k] >> 16,
        j = suspects[k] & 0xffff;
      if (backs[j] > fronts[i] || backs[i] > fronts[j]) overlaps--;
      else to = addPair(out, to, full, sorted[i], sorted[j], layers, masks);
    }
    search.overlaps += overlaps;
    return found + ((to - from) >> 1);
  };

  /** Gathers the suspects of a round that begins with the sorted entry `i`, and returns where the next begins. */
  const scan = (search: PlainSearch, i: number, size: number): number => {
    let count = 0,
      tried = 0;
    for (; i < size && tried < CANDIDATES_PER_ROUND; i++) {
      const stop = cursors[lasts[i]],
        low = lows[i],
        high = highs[i];
      tried = (tried + stop - i - 1) | 0;
      // Four at a time, so that the number of turns is easy to predict.
      let j = i + 1;
      do {
        suspects[count] = (i << 16) | j;
        count = (count + (+(lows[j] <= high) & +(highs[j] >= low) & ((j++ - stop) >>> 31))) | 0;
        suspects[count] = (i << 16) | j;
        count = (count + (+(lows[j] <= high) & +(highs[j] >= low) & ((j++ - stop) >>> 31))) | 0;
        suspects[count] = (i << 16) | j;
        count = (count + (+(lows[j] <= high) & +(highs[j] >= low) & ((j++ - stop) >>> 31))) | 0;
        suspects[count] = (i << 16) | j;
        count = (count + (+(lows[j] <= high) & +(highs[j] >= low) & ((j++ - stop) >>> 31))) | 0;
      } while (j < stop);
    }
    search.suspects = count;
    search.tried += tried;
    return i;
  };

  const sweep = (
    search: PlainSearch,
    start: number,
    size: number,
    axis: number,
    found: number,
    mayGiveUp: boolean,
  ): number => {
    sortIntoColumns(search, start, size, axis);
    search.tried = search.overlaps = 0;
    for (let done = 0; done < size;) {
      if (mayGiveUp && isTooCostly(search.tried, size, done, search.overlaps)) return -1;
      done = scan(search, done, size);
      found = confirm(search, found);
    }
    return found;
  };

  const stack = new Int32Array(0);
  return {
    stack,
    survey: surveyAlloc(cells),
    cut,
    sweep,
    tryAll,
    out: cells,
    boxes: cells,
    ids: undefined,
    layers: undefined,
    masks: undefined,
    overlaps: 0,
    tried: 0,
    suspects: 0,
  };
}
