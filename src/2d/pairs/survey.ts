import { insertionSort } from '../../core/sort.js';
import type { NumbersIn } from '../../core/types.js';
import { FIT, GUEST_BITS, ORIGIN, PER_LENGTH } from './layout.js';

/** Steps of this share of a list never fall in with its rows, as even steps do on a lattice. */
const GOLDEN_SECTION = 0.6180339887498949;
const MAX_SAMPLES = 96;
const QUARTILE_SAMPLES = 32;
/** Tukey's fences: a value is an outlier if it lies this many interquartile ranges beyond a quartile. */
const FENCE = 1.5;
// Beyond these, a length or its reciprocal could overflow.
const LARGEST = 1e300;
const SMALLEST = 1e-300;

const sample = /* @__PURE__ */ new Int32Array(MAX_SAMPLES);
const starts = /* @__PURE__ */ new Float64Array(MAX_SAMPLES);

/**
 * Estimates from a sample of a list where its boxes begin, and how many fit there end to end, on each axis.
 * Returns the axis on which more fit. Outliers are left to the end cells if the sample has a gap, or `trim` is set.
 */
export function surveyList(
  out: Float64Array,
  boxes: NumbersIn,
  entries: Int32Array,
  start: number,
  size: number,
  trim: boolean,
): number {
  const count = Math.min(size, 8 + (size >> 5), MAX_SAMPLES);
  const step = count === size ? 1 : (GOLDEN_SECTION * size) | 0;
  for (let i = 0, at = 0; i < count; i++) {
    sample[i] = entries[start + at];
    at += step - (size & ((size - 1 - at - step) >> 31));
  }
  surveyAxis(out, boxes, count, size, 0, trim);
  surveyAxis(out, boxes, count, size, 1, trim);
  return out[FIT] >= out[FIT + 1] ? 0 : 1;
}

function surveyAxis(
  out: Float64Array,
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
  out[ORIGIN + axis] = out[PER_LENGTH + axis] = out[FIT + axis] = 0;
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
  out[ORIGIN + axis] = low - margin;
  out[PER_LENGTH + axis] = 1 / (high - low + 2 * margin);
  out[FIT + axis] = Math.min(size, ((high - low) / covered) * count);
}
