import { ringAreaSign } from '../../2d/polyline/moments.js';
import type { Polylines } from '../../2d/types.js';
import type { FillOptions } from '../../core/fill-rule.js';
import { requireAttached } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { emptyDraft } from '../build.js';
import { badOption, notFinite } from '../check.js';
import { polygonAlloc, polygonClear, type Polygon } from '../polygon.js';
import { appendParts, appendRings, ringAddAsIs, ringBegin } from '../ring.js';
import { halfAt, SPARE_CROSSINGS, uniteParts } from './cascade.js';
import { EVEN_ODD, NEGATIVE, NONZERO, POSITIVE } from './classify.js';
import { overlayFull, overlayLoad } from './overlay-full.js';
import { rerouteBuried } from './reroute.js';
import { overlaySparse } from './sparse/overlay-sparse.js';

const shapesSlot: Scratch<Polygon> = { value: undefined };

/**
 * Makes the valid polygon that rings fill under a fill rule, by default `'nonzero'`. Each path is a ring, closed or
 * not. They may run either way, and cross and nest freely. Throws if a coordinate is not a finite number.
 */
export function polygonFromPolylines(
  out: Polygon,
  polylines: Readonly<Polylines>,
  options?: Readonly<FillOptions>,
): Polygon {
  return fillPolylines('polygonFromPolylines', out, polylines, options);
}

/** As {@link polygonFromPolylines}, with errors in the name of `caller`. */
export function fillPolylines(
  caller: string,
  out: Polygon,
  polylines: Readonly<Polylines>,
  options: Readonly<FillOptions> | undefined,
): Polygon {
  const rule = windingRule(caller, options),
    { coords, offsets, count } = polylines,
    rings = emptyDraft();
  requireAttached(caller, 'polylines', offsets, count);
  requireAttached(caller, 'polylines', coords, offsets[count]);
  for (let path = 0; path < count; path++) {
    const from = 2 * offsets[path],
      length = 2 * offsets[path + 1] - from;
    if (!(length >= 0 && from + length <= coords.length))
      throw new RangeError(`${caller}: the offsets of the polylines must not decrease, and stay within their arrays`);
    if (length === 0) continue;
    const to = ringBegin(rings, length >> 1),
      target = rings.coords;
    for (let i = 0; i < length; i++) {
      if (!Number.isFinite(coords[from + i])) throw notFinite(caller, path, i >> 1, coords[from + i]);
      target[to + i] = coords[from + i];
    }
    ringAddAsIs(rings, length >> 1, false);
  }
  if (fillUnlessCrowded(caller, out, rule, rings)) return out;
  const shapes = scratchRecord(shapesSlot, polygonAlloc);
  if (fillEachShape(caller, shapes, rings, 1))
    return rule === NEGATIVE ? polygonClear(out) : uniteParts(caller, out, shapes);
  if (fillEachShape(caller, shapes, rings, -1))
    return rule === POSITIVE ? polygonClear(out) : uniteParts(caller, out, shapes);
  const overlay = overlayLoad(caller, rerouteBuried(shapes, rings), null);
  // A detour starts at a rounded point, which parts edges that were in line.
  overlay.welds = true;
  overlayFull(out, overlay, rule, shapes, null);
  return out;
}

/** Keeps what a rule of winding numbers says of the rings. Returns false, with `out` untouched, if they cross too often. */
export function fillUnlessCrowded(caller: string, out: Polygon, rule: number, rings: Readonly<Polygon>): boolean {
  if (overlaySparse(out, rule, rings, null)) return true;
  const overlay = overlayLoad(caller, rings, null);
  // Under even-odd, every crossing is a vertex of the result.
  if (rule !== EVEN_ODD) overlay.spareCrossings = SPARE_CROSSINGS;
  return overlayFull(out, overlay, rule, rings, null);
}

function fillRings(caller: string, out: Polygon, rule: number, rings: Readonly<Polygon>): Polygon {
  overlayFull(out, overlayLoad(caller, rings, null), rule, rings, null);
  return out;
}

/**
 * Takes each ring whose area has this `sign`, with those of the other sign that follow it, for a shape and its holes.
 * If no shape winds the other way anywhere, none cancels another. Then this lists what each fills, and returns true.
 */
function fillEachShape(caller: string, shapes: Polygon, rings: Readonly<Polygon>, sign: number): boolean {
  const { coords, ringOffsets, partCount } = rings,
    shape = halfAt(0),
    filled = halfAt(1);
  polygonClear(shapes);
  for (let first = 0, end = 1; first < partCount; first = end++) {
    if (ringAreaSign(coords, ringOffsets[first], ringOffsets[first + 1]) === -sign) return false;
    while (end < partCount && ringAreaSign(coords, ringOffsets[end], ringOffsets[end + 1]) !== sign) end++;
    appendRings(polygonClear(shape), rings, first, end);
    if (!fillUnlessCrowded(caller, filled, sign > 0 ? NEGATIVE : POSITIVE, shape) || filled.partCount > 0) return false;
    appendParts(shapes, fillRings(caller, filled, NONZERO, shape));
  }
  return true;
}

function windingRule(caller: string, options: Readonly<FillOptions> | undefined): number {
  const fillRule = options?.fillRule ?? 'nonzero';
  if (fillRule === 'nonzero') return NONZERO;
  if (fillRule === 'evenodd') return EVEN_ODD;
  if (fillRule === 'positive') return POSITIVE;
  if (fillRule === 'negative') return NEGATIVE;
  throw badOption(caller, 'fillRule', "'evenodd', 'nonzero', 'positive' or 'negative'", fillRule);
}
