import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { mergeHalves, uniteParts } from '../boolean/cascade.js';
import { DIFFERENCE, POSITIVE, UNION } from '../boolean/classify.js';
import { fillUnlessCrowded } from '../boolean/fill.js';
import { polygonDissolve } from '../boolean/operations.js';
import { NO_LIMIT } from '../boolean/sweep.js';
import { emptyDraft } from '../build.js';
import { badOption } from '../check.js';
import { polygonAlloc, polygonClear, ringsEnd, type Polygon } from '../polygon.js';
import { ringCopy, storeRingBounds } from '../ring.js';
import { validForm } from '../valid-form.js';
import { appendBand } from './band.js';
import { countArcSides, loadPath, loopAlloc, shapeClosedPath, type Loop } from './loop.js';
import { penAlloc, setPen, type OffsetOptions, type Pen } from './pen.js';
import { pruneLoop } from './prune.js';
import { traceLoop, traceStretches } from './trace.js';

const offsetPen = /* @__PURE__ */ penAlloc();
const bounds = /* @__PURE__ */ new Float64Array(4);
const loopSlot: Scratch<Loop> = { value: undefined };
const lastingSlot: Scratch<Polygon> = { value: undefined };

/**
 * Moves the outline outward by `distance`, or inward if that is negative. The result is valid: parts that meet are
 * united, and shrinking past the middle gives the empty polygon. An invalid polygon is dissolved first.
 */
export function polygonOffset(
  out: Polygon,
  polygon: Readonly<Polygon>,
  distance: number,
  options?: Readonly<OffsetOptions>,
): Polygon {
  if (!Number.isFinite(distance)) throw badOption('polygonOffset', 'distance', 'a finite number', distance);
  offsetPen.distance = distance;
  setPen('polygonOffset', offsetPen, options);
  if (distance === 0) return polygonDissolve(out, polygon);
  return offsetValid(out, validForm('polygonOffset', polygon), offsetPen);
}

function offsetValid(out: Polygon, polygon: Readonly<Polygon>, pen: Pen): Polygon {
  const source = lastingRings(polygon, pen),
    ringCount = ringsEnd(source) | 0,
    raw = emptyDraft();
  if (pen.isFine)
    for (let ring = 0; ring < ringCount; ring++) countArcSides('polygonOffset', loopOf(source, ring, pen));
  for (let ring = 0; ring < ringCount; ring++) {
    const loop = loopOf(source, ring, pen);
    if (pen.isRound) traceStretches(raw, loop, pruneLoop(loop, true));
    else traceLoop(raw, loop);
  }
  if (fillUnlessCrowded('polygonOffset', out, POSITIVE, raw)) return out;

  const bands = polygonClear(raw);
  for (let ring = 0; ring < ringCount; ring++) appendBand('polygonOffset', bands, loopOf(source, ring, pen));
  uniteParts('polygonOffset', bands, bands);
  mergeHalves('polygonOffset', out, pen.distance > 0 ? UNION : DIFFERENCE, source, bands, NO_LIMIT);
  return out;
}

/** Leaves out the rings that are too narrow to outlast shrinking. Their curves might swamp their digits. */
function lastingRings(polygon: Readonly<Polygon>, pen: Readonly<Pen>): Polygon {
  const lasting = polygonClear(scratchRecord(lastingSlot, polygonAlloc));
  for (let part = 0; part < polygon.partCount; part++) {
    const outer = polygon.partOffsets[part];
    for (let ring = outer; ring < polygon.partOffsets[part + 1]; ring++) {
      const shrinks = (ring === outer) === pen.distance < 0;
      if (!(shrinks && isNarrow(polygon, ring, pen))) ringCopy(lasting, polygon, ring, ring !== outer);
      else if (ring === outer) break;
    }
  }
  return lasting;
}

function isNarrow(polygon: Readonly<Polygon>, ring: number, pen: Readonly<Pen>): boolean {
  storeRingBounds(bounds, polygon, ring);
  return Math.min(bounds[2] - bounds[0], bounds[3] - bounds[1]) <= 2 * Math.abs(pen.distance);
}

function loopOf({ coords, ringOffsets }: Readonly<Polygon>, ring: number, pen: Pen): Loop {
  const loop = loadPath(scratchRecord(loopSlot, loopAlloc), pen, coords, ringOffsets[ring], ringOffsets[ring + 1]);
  shapeClosedPath(loop);
  return loop;
}
