import type { NumbersIn } from '../../core/types.js';

/** A point to locate: x, y, and then the distance within which it counts as on a path. */
export type Probe = Float64Array;

export const PROBE_TOLERANCE = 2;

/** Makes a probe with a tolerance of 0. */
export function probeAlloc(): Probe {
  return new Float64Array(3);
}

/** Moves the probe to the point at offset `at`, and keeps its tolerance. */
export function placeProbe(probe: Probe, coords: NumbersIn, at: number): Probe {
  probe[0] = coords[at];
  probe[1] = coords[at + 1];
  return probe;
}
