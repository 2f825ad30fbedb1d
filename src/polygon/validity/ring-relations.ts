// The rules on how rings lie in one another and touch, checked as the sweep comes to them.
import { samePoint } from '../../2d/measure.js';
import { findRoot } from '../../core/union-find.js';
import type { Polygon } from '../polygon.js';
import { NONE } from '../../core/none.js';
import { noteFault, type PolygonFaultKind } from './fault.js';
import { runsForward, type Sweep } from './sweep-state.js';

/** Checks the winding and nesting of a ring, from the lower edge at its leftmost corner and the edge below that. */
export function checkNewRing(sweep: Sweep, polygon: Readonly<Polygon>, edge: number, lower: number): void {
  const ring = sweep.ringOf[edge],
    part = sweep.partOf[ring];
  const isOuter = ring === polygon.partOffsets[part];
  const host = lower !== NONE && runsForward(sweep, lower) ? sweep.partOf[sweep.ringOf[lower]] : NONE;
  const at = sweep.left[edge];
  sweep.reached[ring] = 1;
  if (runsForward(sweep, edge) !== isOuter)
    sweep.pending ??= noteFault(sweep.place, 'winding', polygon.coords, at, ring, NONE);
  else if (!isOuter && host !== part)
    sweep.pending ??= noteFault(sweep.place, 'strayHole', polygon.coords, at, ring, NONE);
  else if (isOuter && host !== NONE)
    sweep.pending ??= noteFault(sweep.place, 'nestedPart', polygon.coords, at, ring, polygon.partOffsets[host]);
}

/** Checks a point that rings pass more than once in all. Passes that only touch nest in the fan like brackets. */
export function checkMeeting(sweep: Sweep, coords: Float64Array, at: number, count: number): PolygonFaultKind | null {
  const fan = sweep.fan;
  // The front of the fan serves as the stack of the passes that have shown one of their two edges.
  let open = 0,
    twice = NONE;
  for (let i = 0; i < count; i++) {
    const edge = fan[i];
    const pass = samePoint(coords, 2 * edge, at) ? sweep.previous[edge] : edge;
    if (open === 0 || fan[open - 1] !== pass) {
      fan[open++] = pass;
      continue;
    }
    open--;
    const ring = sweep.ringOf[pass];
    if (sweep.lastMet[ring] === at) twice = ring;
    else noteTouch(sweep, coords, at, ring);
  }
  if (open > 0) return noteFault(sweep.place, 'crossing', coords, at, sweep.ringOf[fan[0]], sweep.ringOf[fan[1]]);
  return twice === NONE ? null : noteFault(sweep.place, 'selfTouch', coords, at, twice, twice);
}

/** Links `ring` to the others of its part at this point. A loop of such links cuts off a piece of the interior. */
function noteTouch(sweep: Sweep, coords: Float64Array, at: number, ring: number): void {
  const other = sweep.lastRing[sweep.partOf[ring]];
  if (other !== NONE && sweep.lastMet[other] === at) {
    const root = findRoot(sweep.touchParent, ring),
      otherRoot = findRoot(sweep.touchParent, other);
    if (root === otherRoot)
      sweep.pending ??= noteFault(sweep.place, 'splitPart', coords, at, Math.max(ring, other), Math.min(ring, other));
    sweep.touchParent[root] = otherRoot;
  }
  sweep.lastMet[ring] = at;
  sweep.lastRing[sweep.partOf[ring]] = ring;
}
