import type { Nearest3Out } from './types.js';

/** Writes the nearest point of an empty shape: NaN at distance ∞. */
export function noNearest<T extends Nearest3Out>(out: T): T {
  out[0] = out[1] = out[2] = out[3] = NaN;
  out[4] = Infinity;
  return out;
}
