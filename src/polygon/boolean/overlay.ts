import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonAlloc, type Polygon } from '../polygon.js';
import { dissolveInBatches } from './batches.js';
import { POSITIVE } from './classify.js';
import { overlayFull } from './overlay-full.js';
import { overlaySmall } from './small/overlay-small.js';

const thinnedA: Scratch<Polygon> = { value: undefined };
const thinnedB: Scratch<Polygon> = { value: undefined };

/** Keeps what `rule` says of `a` and `b`, and parts it along the cut, by the quickest way that suits them. */
export function overlay(
  caller: string,
  out: Polygon,
  rule: number,
  a: Readonly<Polygon>,
  b: Readonly<Polygon> | null,
  cut: NumbersIn | null,
  cutCount: number,
): Polygon {
  if (b !== null && overlaySmall(out, rule, a, b)) return out;
  // Dissolving would lose the winding numbers that a fill rule goes by.
  if (overlayFull(caller, out, rule, a, b, cut, cutCount, rule < POSITIVE)) return out;
  const thinA = dissolveInBatches(caller, scratchRecord(thinnedA, polygonAlloc), a),
    thinB = b && dissolveInBatches(caller, scratchRecord(thinnedB, polygonAlloc), b);
  overlayFull(caller, out, rule, thinA, thinB, cut, cutCount, false);
  return out;
}
