import { seeded } from '../support/random.js';

export const MODES = ['ordinary', 'degenerate'];

/** A copy that V8 stores as unboxed doubles, like the tuples that the library makes. */
export function tuple(...values) {
  const result = [NaN];
  for (let i = 0; i < values.length; i++) result[i] = +values[i];
  return result;
}

/**
 * Seeded arguments for rows. Degenerate ones lie on a tiny grid of inexact fractions, so that zero lengths, shared
 * points and nearly collinear points are common and the exact paths run.
 */
export function inputs(mode, seed) {
  const random = seeded(seed);
  const degenerate = mode === 'degenerate';
  const number = () => (degenerate ? random.integer(0, 3) * 0.1 : random.between(-10, 10));
  const numbers = (length) => tuple(...Array.from({ length }, number));
  const size = () => Math.abs(number());
  const box = (dimensions) => {
    const min = numbers(dimensions);
    return tuple(...min, ...min.map((value) => value + size()));
  };
  return {
    random,
    degenerate,
    number,
    /** A number that is not negative. */
    size,
    /** A parameter from 0 to 1. */
    fraction: () => (degenerate ? random.pick([0, 0.5, 1]) : random.between(0, 1)),
    /** A tuple of any `length` numbers. */
    numbers,
    /** A scratch tuple. */
    out: (length) => tuple(...Array(length).fill(NaN)),
    /** A `Float64Array` of any `length` numbers. */
    list: (length) => Float64Array.from({ length }, number),
    box: () => box(2),
    box3: () => box(3),
  };
}
