// Figures whose edges, or whose offset curves, cross about n² times inside a result of n vertices or fewer.
import { seeded } from '../support/random.js';

const range = (count, item) => Array.from({ length: count }, (_, i) => item(i));

/** A flat, open ring. */
export const regular = (sides, x = 0, y = 0) =>
  range(sides, (i) => [x + Math.cos((2 * Math.PI * i) / sides), y + Math.sin((2 * Math.PI * i) / sides)]).flat();

/** Regular 16-gons of radius 1, with their centres in the unit square. */
export function pile(count) {
  const random = seeded(1);
  return range(count, () => regular(16, ...random.numbers(2, 0, 1)));
}

/** A closed path round the unit circle. */
export const circle = (count) => [...regular(count), 1, 0];

/** A ring round the unit circle whose vertices stray from it by the length of a side. */
export function raggedCircle(count) {
  const strays = seeded(1).numbers(count, -6 / count, 6 / count);
  return regular(count).map((value, at) => value * (1 + strays[at >> 1]));
}
