import { insertionSort } from '../../core/sort.js';
import type { NumbersIn } from '../../core/types.js';
import { GUEST_BITS, MAX_SLABS, ORIGIN, PER_LENGTH } from './layout.js';

/** Steps of this share of a list never fall in with its rows, as even steps do on a lattice. */
const GOLDEN_SECTION = 0.6180339887498949;
/** In boxes of the mean size. Thinner slabs have more guests, and thicker ones more candidates. */
const SLAB_THICKNESS = 5;
const SMALLEST_SLAB = 128;
const MAX_SAMPLES = 96;
const QUARTILE_SAMPLES = 32;
/** Tukey's fences: a value is an outlier if it lies this many interquartile ranges beyond a quartile. */
const FENCE = 1.5;
// Beyond these, a length or its reciprocal could overflow.
const LARGEST = 1e300;
const SMALLEST = 1e-300;

/** What a sample says of a list. The search reads only the integers, so it boxes nothing before V8 optimises it. */
export interface Survey {
  /** Where the cells lie, in the slots of layout.ts. */
  readonly cells: Float64Array;
  /** For each axis, how many boxes of the mean size fit end to end, rounded up. It is 0 if they all begin alike. */
  readonly fits: Int32Array;
  /** For each axis, how many slabs would be worth cutting. */
  readonly slabs: Int32Array;
}

export function surveyAlloc(cells: Float64Array): Survey {
  return { cells, fits: new Int32Array(2), slabs: new Int32Array(2) };
}

const sample = /* @__PURE__ */ new Int32Array(MAX_SAMPLES);
const starts = /* @__PURE__ */ new Float64Array(MAX_SAMPLES);

/**
 * Estimates from a sample of a list where its boxes begin, and how many fit there end to end, on each axis.
 * Returns the axis on which more fit. Outliers are left to the end cells if the sample has a gap, or `trim` is set.
 */
export function surveyList(
  out: Survey,
  boxes: NumbersIn,
  entries: Int32Array,
  start: number,
  size: number,
  trim: boolean,
): number {
  const count = Math.min(size, 8 + (size >> 5), MAX_SAMPLES);
  for (let i = 0; i < count; i++) sample[i] = entries[start + (count === size ? i : samplePlace(i, size))];
  surveyAxis(out, boxes, count, size, 0, trim);
  surveyAxis(out, boxes, count, size, 1, trim);
  return out.fits[0] >= out.fits[1] ? 0 : 1;
}

function samplePlace(i: number, size: number): number {
  const turns = (i + 1) * GOLDEN_SECTION;
  return ((turns - (turns | 0)) * size) | 0;
}

function surveyAxis(
  { cells, fits, slabs }: Survey,
  boxes: NumbersIn,
  count: number,
  size: number,
  axis: number,
  trim: boolean,
): void {
  let low = Infinity,
    high = -Infinity,
    natives = 0;
  for (let i = 0; i < count; i++) {
    const min = boxes[(sample[i] & ~GUEST_BITS) + axis];
    if ((sample[i] & (1 << axis)) !== 0 || !(Math.abs(min) < LARGEST)) continue;
    if (min < low) low = min;
    if (min > high) high = min;
    starts[natives++] = min;
  }
  cells[ORIGIN + axis] = cells[PER_LENGTH + axis] = fits[axis] = slabs[axis] = 0;
  if (!(high - low > SMALLEST)) return;
  let quarters = 0;
  for (let i = 0, scale = 3.99 / (high - low); i < natives; i++) quarters |= 1 << ((starts[i] - low) * scale);
  if (trim || quarters !== 0b1111) {
    natives = Math.min(natives, QUARTILE_SAMPLES);
    insertionSort(starts, sample, 0, natives);
    const lower = starts[natives >> 2],
      upper = starts[natives - 1 - (natives >> 2)];
    if (upper - lower > SMALLEST) {
      low = Math.max(low, lower - FENCE * (upper - lower));
      high = Math.min(high, upper + FENCE * (upper - lower));
    }
  }
  let covered = 0;
  for (let i = 0; i < count; i++) {
    const side = (sample[i] & ~GUEST_BITS) + axis;
    covered += Math.max(0, Math.min(boxes[side + 2], high) - Math.max(boxes[side], low));
  }
  // A sample misses the outermost boxes, which would pile up in the end cells.
  const margin = (high - low) / count;
  cells[ORIGIN + axis] = low - margin;
  cells[PER_LENGTH + axis] = 1 / (high - low + 2 * margin);
  const fit = Math.min(size, ((high - low) / covered) * count);
  fits[axis] = Math.ceil(fit);
  slabs[axis] = Math.min(fit / SLAB_THICKNESS, size / SMALLEST_SLAB, MAX_SLABS);
}
