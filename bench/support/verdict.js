import { median } from './turns.js';

/** The most that one try can weigh, as the logarithm of a ratio, so that no freak decides a case. */
const MOST_WEIGHT = 0.1;
/** Two clear tries acquit, and it takes four to convict. */
const ACQUIT_AT = -0.12;
const CONVICT_AT = 0.35;
const MOST_TRIES = 12;

/**
 * Decides whether a ratio of times is above `limit`, by a sequential test after Wald (1945). `measure(tries)` gives the
 * ratio afresh: the same code can be compiled well in one process and badly in the next.
 */
export async function judge(measure, limit) {
  const ratios = [];
  let evidence = 0;
  while (evidence > ACQUIT_AT && evidence < CONVICT_AT && ratios.length < MOST_TRIES) {
    ratios.push(await measure(ratios.length));
    evidence += Math.min(Math.max(Math.log(ratios.at(-1) / limit), -MOST_WEIGHT), MOST_WEIGHT);
  }
  const ratio = median(ratios);
  return { ratio, tries: ratios.length, failed: evidence > 0 && ratio > limit };
}

/** The first contender's time over the second's. Turns that were neighbours met the same load. */
export function ratioOfTurns([first, second]) {
  const length = Math.min(first.length, second.length);
  return median(Array.from({ length }, (_, i) => first.at(-1 - i) / second.at(-1 - i)));
}
