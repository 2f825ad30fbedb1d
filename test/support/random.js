import { randomCreate, randomNext } from 'shapekernel';

/** A seeded source of test input. */
export function seeded(seed) {
  const state = randomCreate(seed);
  const between = (min, max) => min + (max - min) * (randomNext(state) + randomNext(state) * 2 ** -30);
  const integer = (min, max) => min + Math.floor((max - min + 1) * randomNext(state));
  return {
    /** A fraction from `min` up to `max`. */
    between,
    /** A whole number from `min` to `max`, both included. */
    integer,
    pick: (items) => items[integer(0, items.length - 1)],
    numbers: (length, min = -10, max = 10) => Array.from({ length }, () => between(min, max)),
    integers: (length, min, max) => Array.from({ length }, () => integer(min, max)),
  };
}

/** The double that lies `steps` floats further from zero than `value`. Zero stays. */
export function nudge(value, steps) {
  if (value === 0) return value;
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}
