import type { Polylines } from '../../2d/types.js';
import type { FillOptions } from '../../core/fill-rule.js';
import { emptyDraft } from '../build.js';
import { badOption, notFinite } from '../check.js';
import type { Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';
import { EVEN_ODD, NEGATIVE, NONZERO, POSITIVE } from './classify.js';
import { overlay } from './overlay.js';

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
  for (let path = 0; path < count; path++) {
    const from = 2 * offsets[path],
      length = 2 * offsets[path + 1] - from;
    if (length === 0) continue;
    const to = ringBegin(rings, length >> 1),
      target = rings.coords;
    for (let i = 0; i < length; i++) {
      if (!Number.isFinite(coords[from + i])) throw notFinite(caller, path, i >> 1, coords[from + i]);
      target[to + i] = coords[from + i];
    }
    ringAddAsIs(rings, length >> 1, false);
  }
  return overlay(caller, out, rule, rings, null, null, 0);
}

function windingRule(caller: string, options: Readonly<FillOptions> | undefined): number {
  const fillRule = options?.fillRule ?? 'nonzero';
  if (fillRule === 'nonzero') return NONZERO;
  if (fillRule === 'evenodd') return EVEN_ODD;
  if (fillRule === 'positive') return POSITIVE;
  if (fillRule === 'negative') return NEGATIVE;
  throw badOption(caller, 'fillRule', "'evenodd', 'nonzero', 'positive' or 'negative'", fillRule);
}
