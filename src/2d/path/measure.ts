import { boxEmpty } from '../box.js';
import { curveAlloc, isPoint, storePoint, storeTangent } from '../curve/curve.js';
import { findDistance, measureAlloc, measureLength } from '../curve/length.js';
import { isOutOfReach, nearestOnCurve } from '../curve/nearest.js';
import { includeCurve } from '../curve/projection.js';
import { nearestNone } from '../nearest.js';
import { nearestCopy } from '../results.js';
import { NEAREST_DISTANCE_SQ, NEAREST_T } from '../slots.js';
import type { BoxOut, NearestOut, VecIn, VecOut } from '../types.js';
import { vecSet } from '../vec.js';
import { loadVerb, MOVE_TO, STRIDE, verbCountOf, type Path } from './path.js';

const curve = /* @__PURE__ */ curveAlloc();
const measure = /* @__PURE__ */ measureAlloc();
const bounds = /* @__PURE__ */ new Float64Array(4);
const candidate = /* @__PURE__ */ new Float64Array(4);
const best = /* @__PURE__ */ new Float64Array(4);
const searchRadius = /* @__PURE__ */ new Float64Array(1);

/** The point at `t`, or NaN if `t` is not from 0 to the number of segments. During a move it is the point before. */
export function pathPointAt<T extends VecOut>(out: T, path: Readonly<Path>, t: number): T {
  const count = verbCountOf('pathPointAt', path);
  if (!(t >= 0 && t <= count - 1)) return vecSet(out, NaN, NaN);
  const index = t | 0;
  curve.t = t - index;
  if (t > index && loadVerb(curve, path, index + 1)) return storePoint(out, curve);
  out[0] = path.coords[STRIDE * index];
  out[1] = path.coords[STRIDE * index + 1];
  return out;
}

/**
 * The unit direction at `t`. At a corner or a cusp it is the way that the path came, and zero-length segments are
 * passed over. NaN if `t` is out of range or its subpath has no length.
 */
export function pathDirectionAt<T extends VecOut>(out: T, path: Readonly<Path>, t: number): T {
  const count = verbCountOf('pathDirectionAt', path);
  if (!(t >= 0 && t <= count - 1)) return vecSet(out, NaN, NaN);
  const next = Math.ceil(t) | 0,
    own = path.verbs[next] === MOVE_TO ? t | 0 : next;
  for (let i = own; loadVerb(curve, path, i); i--) {
    curve.t = Math.min(t - (i - 1), 1);
    if (!isPoint(curve)) return storeTangent(out, curve);
  }
  curve.t = 0;
  for (let i = own + 1; i < count && loadVerb(curve, path, i); i++)
    if (!isPoint(curve)) return storeTangent(out, curve);
  return vecSet(out, NaN, NaN);
}

/** The smallest box around what the path draws, or the empty box. Control points and lone moves do not count. */
export function pathBounds<T extends BoxOut>(out: T, path: Readonly<Path>): T {
  const count = verbCountOf('pathBounds', path);
  boxEmpty(bounds);
  for (let i = 1; i < count; i++) {
    if (!loadVerb(curve, path, i)) continue;
    const { startX, startY, reach } = curve;
    const isWithin =
      startX - reach > bounds[0] &&
      startY - reach > bounds[1] &&
      startX + reach < bounds[2] &&
      startY + reach < bounds[3];
    if (!isWithin) includeCurve(bounds, curve);
  }
  for (let i = 0; i < 4; i++) out[i] = bounds[i];
  return out;
}

/** The length of all subpaths, to within `tolerance`. The default, and the finest, is about 1e-12 of the length. */
export function pathLength(path: Readonly<Path>, tolerance = 0): number {
  return distanceAt('pathLength', path, Infinity, tolerance);
}

/** The distance along the path to `t`, which is limited to its ends. For `tolerance` see {@link pathLength}. */
export function pathDistanceAt(path: Readonly<Path>, t: number, tolerance = 0): number {
  return distanceAt('pathDistanceAt', path, t, tolerance);
}

function distanceAt(caller: string, path: Readonly<Path>, t: number, tolerance: number): number {
  const count = verbCountOf(caller, path);
  measure.tolerance = tolerance / count;
  if (Number.isNaN(+t)) return NaN;
  measure.distance = 0;
  for (let i = 1; i < count && i - 1 < t; i++) {
    if (!loadVerb(curve, path, i)) continue;
    curve.to = Math.min(t - (i - 1), 1);
    measure.distance += measureLength(measure, curve).length;
  }
  return measure.distance;
}

/** The smallest `t` at `distance` along the path, limited to its ends. For `tolerance` see {@link pathLength}. */
export function pathParameterAtDistance(path: Readonly<Path>, distance: number, tolerance = 0): number {
  const count = verbCountOf('pathParameterAtDistance', path);
  if (Number.isNaN(+distance)) return NaN;
  measure.tolerance = tolerance / count;
  let walked = 0,
    end = 0;
  for (let i = 1; i < count; i++) {
    if (!loadVerb(curve, path, i)) continue;
    measure.distance = distance - walked;
    walked += measureLength(measure, curve).length;
    if (walked === distance && distance > 0) return i;
    if (!(walked < distance)) return i - 1 + findDistance(curve, measure).t;
    end = i;
  }
  return end;
}

/** Finds the point of the path's outline nearest to `point`. The first segment wins a tie. */
export function pathNearestPoint<T extends NearestOut>(out: T, path: Readonly<Path>, point: VecIn): T {
  const count = verbCountOf('pathNearestPoint', path),
    { verbs, coords } = path;
  // The nearest joint rules most segments out.
  let limitSq = Infinity;
  for (let i = 1; i < count; i++) {
    const dx = coords[STRIDE * i] - point[0],
      dy = coords[STRIDE * i + 1] - point[1];
    if (verbs[i] !== MOVE_TO) limitSq = Math.min(limitSq, dx * dx + dy * dy);
  }
  searchRadius[0] = Math.sqrt(limitSq);
  nearestNone(best);
  for (let i = 1; i < count; i++) {
    if (!loadVerb(curve, path, i) || isOutOfReach(curve, point, searchRadius)) continue;
    if (nearestOnCurve(candidate, curve, point)[NEAREST_DISTANCE_SQ] >= best[NEAREST_DISTANCE_SQ]) continue;
    best.set(candidate);
    best[NEAREST_T] += i - 1;
  }
  return nearestCopy(out, best);
}
