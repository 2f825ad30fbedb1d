import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonAlloc, polygonClear, type Polygon } from '../polygon.js';
import { appendParts } from '../ring.js';
import { SPARE_CROSSINGS, uniteParts } from './cascade.js';
import { UNION } from './classify.js';
import { loadCut } from './load.js';
import { overlayFull, overlayLoad } from './overlay-full.js';
import { overlaySmall } from './small/overlay-small.js';
import { overlaySparse } from './sparse/overlay-sparse.js';

/** Up to this many rings bury too little of each other to be worth uniting first. */
const FEW_RINGS = 4;

const unitedA: Scratch<Polygon> = { value: undefined };
const unitedB: Scratch<Polygon> = { value: undefined };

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
  if (b !== null && (overlaySmall(out, rule, a, b) || overlaySparse(out, rule, a, b))) return out;
  const whole = overlayLoad(caller, a, b);
  if (cut !== null) loadCut(caller, whole.graph, cut, 0, cutCount);
  if (whole.graph.ringCount > FEW_RINGS) whole.spareCrossings = SPARE_CROSSINGS;
  if (overlayFull(out, whole, rule, a, b)) return out;

  if (b === null && cut === null) return uniteParts(caller, out, a);
  if (b !== null && rule === UNION) {
    // Either operand may bury the crossings of the other.
    const both = polygonClear(scratchRecord(unitedA, polygonAlloc));
    appendParts(both, a);
    appendParts(both, b);
    return uniteParts(caller, out, both);
  }
  const thinA = uniteParts(caller, scratchRecord(unitedA, polygonAlloc), a),
    thinB = b && uniteParts(caller, scratchRecord(unitedB, polygonAlloc), b);
  const thinned = overlayLoad(caller, thinA, thinB);
  if (cut !== null) loadCut(caller, thinned.graph, cut, 0, cutCount);
  thinned.welds = true;
  overlayFull(out, thinned, rule, thinA, thinB);
  return out;
}
