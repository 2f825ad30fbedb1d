// The strips and wedges beside a loop, united by halves along it. Where the raw curve crosses itself n² times, as it
// does beyond the centre of a bend, those crossings lie under the strips between, which the same half holds.
import { halfAt, mergeHalves } from '../boolean/cascade.js';
import { NEGATIVE, POSITIVE, UNION } from '../boolean/classify.js';
import { overlayFull, overlayLoad } from '../boolean/overlay-full.js';
import { NO_LIMIT } from '../boolean/sweep.js';
import { polygonClear, type Polygon } from '../polygon.js';
import { appendParts } from '../ring.js';
import type { Loop } from './loop.js';
import { traceSection } from './trace.js';

/** Up to this many sides go through one overlay. */
const SECTION_SIDES = 16;

/** Appends the region between a loop and its offset. */
export function appendBand(caller: string, bands: Polygon, loop: Readonly<Loop>): void {
  appendParts(bands, uniteSides(caller, loop, 0, loop.count, 0));
}

function uniteSides(caller: string, loop: Readonly<Loop>, from: number, to: number, depth: number): Polygon {
  if (to - from > SECTION_SIDES) {
    const middle = (from + to) >> 1;
    const low = uniteSides(caller, loop, from, middle, depth),
      high = uniteSides(caller, loop, middle, to, depth + 1);
    mergeHalves(caller, low, UNION, low, high, NO_LIMIT);
    return low;
  }
  // Sections share a side, so that no seam runs between them.
  const section = polygonClear(halfAt(depth));
  traceSection(section, loop, from, to + 1);
  const overlay = overlayLoad(caller, section, null);
  overlay.welds = true;
  overlayFull(section, overlay, loop.pen.distance > 0 ? POSITIVE : NEGATIVE, section, null);
  return section;
}
