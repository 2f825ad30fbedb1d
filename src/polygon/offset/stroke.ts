import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { uniteParts } from '../boolean/cascade.js';
import { POSITIVE } from '../boolean/classify.js';
import { fillUnlessCrowded } from '../boolean/fill.js';
import { emptyDraft } from '../build.js';
import { badOption, notFinite } from '../check.js';
import { polygonClear, type Polygon } from '../polygon.js';
import { appendBand } from './band.js';
import { countArcSides, isClosed, loadPath, loopAlloc, shapeBothWays, shapeOpenPath, type Loop } from './loop.js';
import { penAlloc, setPen, type StrokeOptions } from './pen.js';
import { pruneLoop } from './prune.js';
import { traceLoop, traceStretches } from './trace.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';

const pen = /* @__PURE__ */ penAlloc();
const loopSlot: Scratch<Loop> = { value: undefined };
const backSlot: Scratch<Loop> = { value: undefined };

/**
 * Makes the valid polygon that a pen of the whole `width` covers along a polyline. One that returns to its first
 * vertex has a join there and no caps. A single point gives a dot with round or square caps, and nothing with butt.
 */
export function polylineStroke(
  out: Polygon,
  polyline: NumbersIn,
  width: number,
  count?: number | Readonly<StrokeOptions>,
  options?: Readonly<StrokeOptions>,
): Polygon {
  const given = itemCount('polylineStroke', polyline, 2, numberOf(count)),
    style = optionsOf(count, options);
  if (!(width >= 0 && width < Infinity)) throw badOption('polylineStroke', 'width', 'finite and 0 or more', width);
  for (let i = 0; i < 2 * given; i++)
    if (!Number.isFinite(polyline[i])) throw notFinite('polylineStroke', 0, i >> 1, polyline[i]);
  pen.distance = width / 2;
  setPen('polylineStroke', pen, style);
  if (given === 0 || width === 0) return polygonClear(out);
  const loop = loadPath(scratchRecord(loopSlot, loopAlloc), pen, polyline, 0, given),
    back = isClosed(loop) ? scratchRecord(backSlot, loopAlloc) : null;
  if (back === null) shapeOpenPath(loop, style?.cap);
  else shapeBothWays(loop, back);
  return strokeLoops('polylineStroke', out, loop, back, pen.isRound && (back !== null || style?.cap === 'round'));
}

/**
 * Gives the stroke of a loop that goes there and back, or of a ring and its way `back`.
 * With `prunes`, every join and cap must be round.
 */
export function strokeLoops(
  caller: string,
  out: Polygon,
  loop: Readonly<Loop>,
  back: Readonly<Loop> | null,
  prunes: boolean,
): Polygon {
  countArcSides(caller, loop);
  if (back !== null) countArcSides(caller, back);
  const raw = emptyDraft();
  traceSide(raw, loop, prunes);
  if (back !== null) traceSide(raw, back, prunes);
  if (fillUnlessCrowded(caller, out, POSITIVE, raw)) return out;
  const bands = polygonClear(raw);
  appendBand(caller, bands, loop);
  if (back !== null) appendBand(caller, bands, back);
  return uniteParts(caller, out, bands);
}

function traceSide(raw: Polygon, loop: Readonly<Loop>, prunes: boolean): void {
  if (prunes) traceStretches(raw, loop, pruneLoop(loop, false));
  else traceLoop(raw, loop);
}
