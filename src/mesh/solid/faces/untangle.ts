// Walls that do not cross, for loops that are unlike each other. Some pairs of loops have none, so this is a search:
// it takes the tiling with the shortest spans, makes those that cross dearer, and tries again.
import { scratchFloat64, type Scratch } from '../../../core/scratch.js';
import { crossOf } from '../../vectors.js';
import { cornerAhead, tilingOfSize, spanMeets, type Tiling } from './tiling.js';
import { edgeCount, vertexAfter, type Loops } from './loops.js';

/** The check is quadratic in the vertices of the two loops, and each try is cubic. */
const MOST_VERTICES = 128;
const MOST_TRIES = 200;
/** What a crossing adds to the price of a span, in squares of a perimeter. */
const FINE = 1e-3;

const trialSlot: Scratch<Tiling> = { value: undefined };
/** The price of each span, with a row for each vertex of the first loop. */
const pricesSlot: Scratch<Float64Array> = { value: undefined };
/** The least sum of prices that reaches each pair of steps. */
const sumsSlot: Scratch<Float64Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);

/** Gives `tiling`, unless its walls cross and a tiling is found whose walls do not. */
export function untangled(tiling: Tiling, loops: Loops, a: number, b: number): Tiling {
  if (tiling.count > MOST_VERTICES || surroundsMiddles(tiling, loops, a, b)) return tiling;
  const prices = priceSpans(loops, a, b);
  if (!fineCrossings(prices, tiling, loops, a, b)) return tiling;
  const trial = tilingOfSize(trialSlot, tiling.count);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    writeCheapest(trial, prices, loops, a, b);
    if (!fineCrossings(prices, trial, loops, a, b)) return trial;
  }
  return tiling;
}

/**
 * Whether every triangle shows the same side to the middles of both loops. Then each section is star-shaped, so
 * nothing crosses. Most lofts are settled by this one pass.
 */
function surroundsMiddles(tiling: Tiling, { paths: { coords }, centres }: Loops, a: number, b: number): boolean {
  let balance = 0;
  for (let triangle = 0; triangle < tiling.count; triangle++) {
    const corner = 3 * tiling.spans[2 * triangle];
    crossOf(normal, coords, corner, 3 * cornerAhead(tiling, triangle), 3 * tiling.spans[2 * triangle + 1]);
    let heightA = 0,
      heightB = 0;
    for (let i = 0; i < 3; i++) {
      heightA += normal[i] * (centres[3 * a + i] - coords[corner + i]);
      heightB += normal[i] * (centres[3 * b + i] - coords[corner + i]);
    }
    balance += Math.sign(heightA) + Math.sign(heightB);
  }
  return Math.abs(balance) === 2 * tiling.count;
}

/** Prices a span by its squared length, were the loops of one size and about one middle. */
function priceSpans(loops: Loops, a: number, b: number): Float64Array {
  const { paths, centres, perimeters } = loops;
  const prices = scratchFloat64(pricesSlot, edgeCount(loops, a) * edgeCount(loops, b));
  for (let onA = paths.offsets[a], at = 0; onA < paths.offsets[a + 1] - 1; onA++) {
    for (let onB = paths.offsets[b]; onB < paths.offsets[b + 1] - 1; onB++, at++) {
      prices[at] = 0;
      for (let i = 0; i < 3; i++) {
        const here = (paths.coords[3 * onA + i] - centres[3 * a + i]) / perimeters[a],
          there = (paths.coords[3 * onB + i] - centres[3 * b + i]) / perimeters[b];
        prices[at] += (here - there) * (here - there);
      }
    }
  }
  return prices;
}

/** Raises the price of each span that has a part in a crossing, and gives whether there was any. */
function fineCrossings(prices: Float64Array, tiling: Tiling, loops: Loops, a: number, b: number): boolean {
  let isCrossed = false;
  for (let span = 0; span < tiling.count; span++) {
    for (let triangle = 0; triangle < tiling.count; triangle++) {
      if (!spanMeets(tiling, loops.paths.coords, span, triangle)) continue;
      isCrossed = true;
      prices[placeOfPrice(tiling, span, loops, a, b)] += FINE;
    }
  }
  return isCrossed;
}

function placeOfPrice({ spans }: Tiling, span: number, loops: Loops, a: number, b: number): number {
  const { offsets } = loops.paths;
  return (spans[2 * span] - offsets[a]) * edgeCount(loops, b) + spans[2 * span + 1] - offsets[b];
}

function writeCheapest(out: Tiling, prices: Float64Array, loops: Loops, a: number, b: number): void {
  const countA = edgeCount(loops, a),
    countB = edgeCount(loops, b),
    width = countB + 1;
  const sums = scratchFloat64(sumsSlot, (countA + 1) * width);
  let startB = 0,
    least = Infinity;
  for (let start = 0; start < countB; start++) {
    sumPrices(sums, prices, countA, countB, start);
    if (!(sums[countA * width + countB] < least)) continue;
    least = sums[countA * width + countB];
    startB = start;
  }
  sumPrices(sums, prices, countA, countB, startB);
  for (let stepA = countA, stepB = countB, span = out.count; span >= 0; span--) {
    out.spans[2 * span] = vertexAfter(loops, a, stepA);
    out.spans[2 * span + 1] = vertexAfter(loops, b, startB + stepB);
    const at = stepA * width + stepB;
    if (stepB === 0 || (stepA > 0 && sums[at - width] <= sums[at - 1])) stepA--;
    else stepB--;
  }
}

/** Fills `sums` for tilings whose first span joins the start of one loop to `startB` on the other. */
function sumPrices(sums: Float64Array, prices: Float64Array, countA: number, countB: number, startB: number): void {
  sums[0] = 0;
  for (let stepA = 0, at = 1; stepA <= countA; stepA++) {
    const row = (stepA % countA) * countB;
    for (let stepB = stepA === 0 ? 1 : 0; stepB <= countB; stepB++, at++) {
      const before = Math.min(stepA > 0 ? sums[at - countB - 1] : Infinity, stepB > 0 ? sums[at - 1] : Infinity);
      sums[at] = before + prices[row + ((startB + stepB) % countB)];
    }
  }
}
