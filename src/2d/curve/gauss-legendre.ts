import { scratchRecord, type Scratch } from '../../core/scratch.js';

/** There is a rule for every multiple of `ORDER_STEP` points, up to `HIGHEST_ORDER`. */
export const ORDER_STEP = 4;
export const HIGHEST_ORDER = 40;

const rules: Scratch<Float64Array> = { value: undefined };

/**
 * The Gauss-Legendre rules on the range from -1 to 1. That of `order` points starts at `order * HIGHEST_ORDER`, and
 * lists each positive node with its weight. The negative nodes mirror them.
 */
export function gaussLegendreRules(): Float64Array {
  return scratchRecord(rules, computeRules);
}

/** The nodes are the roots of a Legendre polynomial, found by Newton's method on Bonnet's recurrence. */
function computeRules(): Float64Array {
  const table = new Float64Array((HIGHEST_ORDER + 1) * HIGHEST_ORDER);
  for (let order = ORDER_STEP; order <= HIGHEST_ORDER; order += ORDER_STEP) {
    for (let i = 0; i < order / 2; i++) {
      let node = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5)),
        slope = NaN;
      for (let step = 0; step < 6; step++) {
        let before = 1,
          value = node;
        for (let n = 2; n <= order; n++) {
          const next = ((2 * n - 1) * node * value - (n - 1) * before) / n;
          before = value;
          value = next;
        }
        slope = (order * (before - node * value)) / (1 - node * node);
        node -= value / slope;
      }
      table[order * HIGHEST_ORDER + 2 * i] = node;
      table[order * HIGHEST_ORDER + 2 * i + 1] = 2 / ((1 - node * node) * slope * slope);
    }
  }
  return table;
}
