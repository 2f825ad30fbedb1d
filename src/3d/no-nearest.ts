import { NEAREST3_DISTANCE_SQ, NEAREST3_T } from './slots.js';
import type { Nearest3Out } from './types.js';

/** Writes the nearest point of an empty shape: NaN at distance ∞. */
export function noNearest<T extends Nearest3Out>(out: T): T {
  out[0] = out[1] = out[2] = out[NEAREST3_T] = NaN;
  out[NEAREST3_DISTANCE_SQ] = Infinity;
  return out;
}
