import { pathsReserve } from '../../core/paths.js';
import { curveAlloc, isPoint, loadCubic, loadQuadratic } from '../curve/curve.js';
import { findSafeStep, flattenCurve, flatteningAlloc, type Flattening } from '../curve/flatten.js';
import type { Polylines } from '../types.js';
import { CONTROL_1, CONTROL_2, CUBIC_TO, endsSubpath, loadVerb, MOVE_TO, QUADRATIC_TO, STRIDE } from './path.js';
import { verbCountOf, type Path } from './path.js';

/** The most vertices that curves may add between their ends. */
const MOST_VERTICES = 10_000_000;

const curve = /* @__PURE__ */ curveAlloc();
const given = /* @__PURE__ */ flatteningAlloc();

/**
 * Makes a polyline of each subpath, within `tolerance` of it and with close to the fewest segments. Vertices lie on
 * the path, and a closed subpath repeats its first. Throws if the curves might need more than 10 million vertices.
 */
export function pathFlatten(outPolylines: Polylines, path: Readonly<Path>, tolerance: number): Polylines {
  if (!isTolerance(tolerance)) throw badTolerance('pathFlatten', tolerance);
  given.tolerance = tolerance;
  return flattenPath('pathFlatten', outPolylines, path, given);
}

export function isTolerance(tolerance: number): boolean {
  return Number.isFinite(tolerance) && tolerance > 0;
}

export function badTolerance(caller: string, tolerance: number): RangeError {
  return new RangeError(`${caller}: tolerance must be a finite number above 0, not ${tolerance}`);
}

/** As {@link pathFlatten}, with errors in the name of `caller`. */
export function flattenPath(caller: string, out: Polylines, path: Readonly<Path>, flattening: Flattening): Polylines {
  const count = verbCountOf(caller, path);
  reserveVertices(caller, out, path, flattening);
  const { coords, offsets } = out;
  let at = 0;
  out.count = offsets[0] = 0;
  for (let i = 1; i < count; i++) {
    if (!loadVerb(curve, path, i)) continue;
    if (path.verbs[i - 1] === MOVE_TO) {
      coords[at++] = curve.startX;
      coords[at++] = curve.startY;
    }
    if (loadBackward(path, i)) at = flattenBackward(coords, at, flattening);
    else if (!isPoint(curve)) at = flattenCurve(coords, at, curve, flattening);
    if (endsSubpath(path, i)) offsets[++out.count] = at / 2;
  }
  return out;
}

function reserveVertices(caller: string, out: Polylines, path: Readonly<Path>, flattening: Flattening): void {
  let subpaths = 1,
    added = 0;
  for (let i = 1; i < path.verbCount; i++) {
    if (!loadVerb(curve, path, i)) subpaths++;
    else if (curve.rounding < Infinity) added += Math.ceil(1 / findSafeStep(flattening, curve).safeStep) - 1;
    else throw new RangeError(`${caller}: segment ${i - 1} of the path is not finite`);
  }
  if (!(added <= MOST_VERTICES))
    throw new RangeError(
      `${caller}: a tolerance of ${flattening.tolerance} may need more than ${MOST_VERTICES} vertices`,
    );
  // One more for each curve, as its steps may add up to just short of 1.
  pathsReserve(out, subpaths, 2 * (2 * path.verbCount + (added | 0)));
}

/** Loads a Bézier curve that runs toward -x backward, so that two shapes that share it get the same vertices. */
function loadBackward({ verbs, coords }: Readonly<Path>, index: number): boolean {
  const end = STRIDE * index;
  if (curve.endX > curve.startX || (curve.endX === curve.startX && curve.endY >= curve.startY)) return false;
  if (verbs[index] === CUBIC_TO) loadCubic(curve, coords, end, end + CONTROL_2, end + CONTROL_1, end - STRIDE);
  else if (verbs[index] === QUADRATIC_TO) loadQuadratic(curve, coords, end, end + CONTROL_1, end - STRIDE);
  else return false;
  return true;
}

function flattenBackward(coords: Float64Array, at: number, flattening: Flattening): number {
  const end = flattenCurve(coords, at, curve, flattening);
  coords[end - 2] = curve.startX;
  coords[end - 1] = curve.startY;
  for (let low = at, high = end - 4; low < high; low += 2, high -= 2) {
    for (let axis = 0; axis < 2; axis++) {
      const swapped = coords[low + axis];
      coords[low + axis] = coords[high + axis];
      coords[high + axis] = swapped;
    }
  }
  return end;
}
