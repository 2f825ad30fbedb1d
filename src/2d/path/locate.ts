// The winding number of a point: the signed crossings of a ray toward +x, where what is level with it counts as below.
import type { FillOptions } from '../../core/fill-rule.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../../core/location.js';
import { orient } from '../../core/predicates.js';
import { curveAlloc, loadLine } from '../curve/curve.js';
import { isOutOfReach, nearestOnCurve } from '../curve/nearest.js';
import { evaluateAtCrossing, project, projectionAlloc } from '../curve/projection.js';
import { isOnEdge } from '../nearest.js';
import { NEAREST_DISTANCE_SQ } from '../slots.js';
import type { VecIn } from '../types.js';
import { CLOSE, endsSubpath, LINE_TO, loadVerb, STRIDE, verbCountOf, type Path } from './path.js';

/** Options of {@link pathLocatePoint}. */
export interface PathLocateOptions extends FillOptions {
  /** How near to the outline a point is on it. The default is 0: exactly on a line, or within rounding of a curve. */
  tolerance?: number;
}

/** No winding number: the point is on the outline. */
const ON_OUTLINE = 1 << 20;

const curve = /* @__PURE__ */ curveAlloc();
const level = /* @__PURE__ */ projectionAlloc();
const nearest = /* @__PURE__ */ new Float64Array(4);
const tolerance = /* @__PURE__ */ new Float64Array(1);

/** Whether the point is on the outline, or else inside or outside what the path fills. Subpaths close implicitly. */
export function pathLocatePoint(
  path: Readonly<Path>,
  point: VecIn,
  options?: Readonly<PathLocateOptions>,
): PointLocation {
  const count = verbCountOf('pathLocatePoint', path),
    { verbs, coords } = path,
    rule = options?.fillRule ?? 'nonzero';
  if (rule !== 'nonzero' && rule !== 'evenodd' && rule !== 'positive' && rule !== 'negative')
    throw new RangeError(
      `pathLocatePoint: fillRule must be 'evenodd', 'nonzero', 'positive' or 'negative', not ${rule}`,
    );
  if (!Number.isFinite(point[0] + point[1])) return OUTSIDE;
  tolerance[0] = 0;
  if (options && options.tolerance !== undefined && options.tolerance > 0) tolerance[0] = options.tolerance;
  let winding = 0;
  for (let i = 1, start = 0; i < count; i++) {
    const end = STRIDE * i;
    if (!loadVerb(curve, path, i)) {
      start = end;
      continue;
    }
    const turns = windingOf(coords, end - STRIDE, end, verbs[i] === LINE_TO || verbs[i] === CLOSE, point);
    if (turns === ON_OUTLINE) return BOUNDARY;
    winding += turns;
    if (!endsSubpath(path, i)) continue;
    loadLine(curve, coords, end, start);
    const closing = windingOf(coords, end, start, true, point);
    if (closing === ON_OUTLINE) return BOUNDARY;
    winding += closing;
  }
  if (rule === 'evenodd') winding &= 1;
  return (rule === 'positive' ? winding > 0 : rule === 'negative' ? winding < 0 : winding !== 0) ? INSIDE : OUTSIDE;
}

/** What the loaded curve, whose ends are at offsets `from` and `to`, adds to the winding number. */
function windingOf(coords: Float64Array, from: number, to: number, isStraight: boolean, point: VecIn): number {
  const isNear = !isOutOfReach(curve, point, tolerance);
  if (isNear && isStraight && isOnEdge(coords, from, to, point)) return ON_OUTLINE;
  if (isNear && (!isStraight || tolerance[0] > 0)) {
    const distance = Math.sqrt(nearestOnCurve(nearest, curve, point)[NEAREST_DISTANCE_SQ]);
    if (distance <= Math.max(tolerance[0], curve.rounding)) return ON_OUTLINE;
  }
  // From afar, a curve winds as its chord does.
  if (isStraight || !isNear) {
    const rise = +(curve.endY > point[1]) - +(curve.startY > point[1]);
    return rise !== 0 && orient(coords, from, coords, to, point, 0) === rise ? rise : 0;
  }
  level.originX = level.axisX = 0;
  level.originY = point[1];
  level.axisY = 1;
  project(level, curve);
  let winding = 0;
  for (let stop = 0; stop + 1 < level.stopCount; stop++) {
    const rise = +(level.heights[stop + 1] > 0) - +(level.heights[stop] > 0);
    if (rise === 0) continue;
    evaluateAtCrossing(curve, level, stop);
    if (curve.x > point[0]) winding += rise;
  }
  return winding;
}
