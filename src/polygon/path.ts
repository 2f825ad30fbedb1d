import { flatteningAlloc } from '../2d/curve/flatten.js';
import { badTolerance, flattenPath, isTolerance } from '../2d/path/flatten.js';
import { pathBounds } from '../2d/path/measure.js';
import { verbCountOf, type Path } from '../2d/path/path.js';
import type { PathContext } from '../2d/path/write.js';
import { polylinesAlloc } from '../2d/results.js';
import type { Polylines } from '../2d/types.js';
import type { FillOptions } from '../core/fill-rule.js';
import { scratchRecord, type Scratch } from '../core/scratch.js';
import { fillPolylines } from './boolean/fill.js';
import { firstRing } from './check.js';
import { ringsEnd, type Polygon } from './polygon.js';

/** Options of {@link polygonFromPath}. */
export interface PathFillOptions extends FillOptions {
  /** How far the outline may stray from the curves. The default is 1/1000 of the longer side of the path's bounds. */
  tolerance?: number;
}

const DEFAULT_SHARE = 1e-3;

const rings: Scratch<Polylines> = { value: undefined };
const flattening = /* @__PURE__ */ flatteningAlloc();
const bounds = /* @__PURE__ */ new Float64Array(4);

/**
 * Makes the valid polygon that a path fills under a fill rule, by default `'nonzero'`. Subpaths close implicitly, and
 * may cross and nest freely. Curves are flattened as by `pathFlatten`.
 */
export function polygonFromPath(out: Polygon, path: Readonly<Path>, options?: Readonly<PathFillOptions>): Polygon {
  verbCountOf('polygonFromPath', path);
  if (!options || options.tolerance === undefined) {
    pathBounds(bounds, path);
    flattening.tolerance = DEFAULT_SHARE * Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) || 1;
  } else if (isTolerance(options.tolerance)) flattening.tolerance = options.tolerance;
  else throw badTolerance('polygonFromPath', options.tolerance);
  const flattened = flattenPath('polygonFromPath', scratchRecord(rings, polylinesAlloc), path, flattening);
  return fillPolylines('polygonFromPath', out, flattened, options);
}

/** Traces each ring onto a Canvas context or a `Path2D`. The caller begins the path, and fills or strokes it. */
export function polygonDraw(
  context: Pick<PathContext, 'moveTo' | 'lineTo' | 'closePath'>,
  polygon: Readonly<Polygon>,
): void {
  const { coords, ringOffsets } = polygon;
  for (let ring = firstRing('polygonDraw', polygon); ring < ringsEnd(polygon); ring++) {
    const start = 2 * ringOffsets[ring];
    context.moveTo(coords[start], coords[start + 1]);
    for (let at = start + 2; at < 2 * ringOffsets[ring + 1] - 2; at += 2) context.lineTo(coords[at], coords[at + 1]);
    context.closePath();
  }
}
