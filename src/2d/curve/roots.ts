// Roots of one variable: Newton's method kept within a bracket, and all real roots of a polynomial on top of it.

/** A function that is below zero at `low` and above at `high`. The caller evaluates it at `guess`. */
export interface RootSearch {
  low: number;
  high: number;
  guess: number;
  value: number;
  slope: number;
  steps: number;
}

export function rootSearchAlloc(): RootSearch {
  return { low: NaN, high: NaN, guess: NaN, value: NaN, slope: NaN, steps: 0 };
}

/** Each step doubles the digits, so one this small leaves only rounding. */
const LAST_STEP = 1e-9;
const MOST_STEPS = 80;

/** Moves `guess` on from `value` and `slope`. Returns false once it is the root, and is then ready for a new search. */
export function improveGuess(search: RootSearch): boolean {
  const { guess, value } = search;
  if (value < 0) search.low = guess;
  else search.high = guess;
  const step = value === 0 ? 0 : value / search.slope,
    next = guess - step;
  const isWithin = next > search.low && next < search.high;
  const goesOn = !(Math.abs(step) <= LAST_STEP) && search.steps < MOST_STEPS;
  search.guess = isWithin ? next : goesOn ? (search.low + search.high) / 2 : guess;
  search.steps = goesOn ? search.steps + 1 : 0;
  return goesOn;
}

/** The highest degree, plus one. */
const ROW = 6;
/** A polynomial and its derivatives, each in the row of its degree. */
const derivatives = /* @__PURE__ */ new Float64Array(ROW * ROW);
const search = /* @__PURE__ */ rootSearchAlloc();

/**
 * Writes where a polynomial of degree 5 at most changes sign between `low` and `high`, in order, and returns how often.
 * `coefficients` starts with the constant. The roots of each derivative bracket those of the one before it (Yuksel,
 * "High-Performance Polynomial Root Finding for Graphics", 2022).
 */
export function polynomialRoots(
  outRoots: Float64Array,
  coefficients: Float64Array,
  degree: number,
  low: number,
  high: number,
): number {
  for (let i = 0; i <= degree; i++) derivatives[ROW * degree + i] = coefficients[i];
  for (let row = degree - 1; row > 0; row--)
    for (let i = 0; i <= row; i++) derivatives[ROW * row + i] = (i + 1) * derivatives[ROW * (row + 1) + i + 1];
  let count = 0;
  for (let row = 1; row <= degree; row++) {
    const turns = count;
    let left = +low,
      leftValue = 0;
    count = 0;
    for (let stop = -1; stop <= turns; stop++) {
      const right = stop < 0 ? left : stop < turns ? outRoots[stop] : +high;
      let rightValue = 0;
      for (let i = row; i >= 0; i--) rightValue = rightValue * right + derivatives[ROW * row + i];
      if (stop >= 0 && leftValue < 0 !== rightValue < 0) {
        search.low = left;
        search.high = right;
        search.guess = left + ((right - left) * leftValue) / (leftValue - rightValue);
        solveRow(row, leftValue < 0 ? 1 : -1);
        outRoots[count++] = search.guess;
      }
      left = right;
      leftValue = rightValue;
    }
  }
  return count;
}

function solveRow(row: number, sign: number): void {
  do {
    const x = search.guess;
    let value = 0,
      slope = 0;
    for (let i = row; i >= 0; i--) {
      slope = slope * x + value;
      value = value * x + derivatives[ROW * row + i];
    }
    search.value = sign * value;
    search.slope = sign * slope;
  } while (improveGuess(search));
}
