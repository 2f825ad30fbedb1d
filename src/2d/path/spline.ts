// The centripetal Catmull-Rom spline, which has no cusp or loop within a span (Yuksel, Schaefer and Keyser, 2011).
import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { rescaledDistance, samePoint } from '../measure.js';
import { addClose, addVerb, CONTROL_1, CONTROL_2, CUBIC_TO, MOVE_TO } from './path.js';
import { reserveVerbs, verbCountOf, type Path } from './path.js';

/** Options of {@link pathAddSpline}. */
export interface SplineOptions {
  /** Whether the spline returns smoothly to its first point. By default it does if the last point repeats the first. */
  closed?: boolean;
}

const distinctPoints: Scratch<Float64Array> = { value: undefined };

/**
 * Adds a smooth subpath through the points, with one cubic from each to the next: a centripetal Catmull-Rom spline.
 * A point that repeats the one before it is passed over.
 */
export function pathAddSpline(
  out: Path,
  points: NumbersIn,
  count?: number | Readonly<SplineOptions>,
  options?: Readonly<SplineOptions>,
): Path {
  verbCountOf('pathAddSpline', out);
  const length = 2 * itemCount('pathAddSpline', points, 2, numberOf(count)),
    knots = scratchFloat64(distinctPoints, length);
  let end = 0;
  for (let at = 0; at < length; at += 2) {
    if (!(Number.isFinite(points[at]) && Number.isFinite(points[at + 1])))
      throw new RangeError(`pathAddSpline: point ${at / 2} is not finite`);
    knots[end] = points[at];
    knots[end + 1] = points[at + 1];
    if (end === 0 || !samePoint(knots, end - 2, end)) end += 2;
  }
  if (end === 0) return out;
  const returns = end > 2 && samePoint(knots, 0, end - 2),
    closed = optionsOf(count, options)?.closed ?? returns;
  if (closed && returns) end -= 2;
  reserveVerbs(out, out.verbCount + end / 2 + 2);
  const start = addVerb(out, MOVE_TO);
  out.coords[start] = knots[0];
  out.coords[start + 1] = knots[1];
  for (let from = 0; from < (closed && end > 2 ? end : end - 2); from += 2) {
    const to = (from + 2) % end,
      at = addVerb(out, CUBIC_TO);
    out.coords[at] = knots[to];
    out.coords[at + 1] = knots[to + 1];
    storeControl(out.coords, at + CONTROL_1, knots, closed || from > 0 ? (from + end - 2) % end : from, from, to);
    storeControl(out.coords, at + CONTROL_2, knots, closed || to + 2 < end ? (to + 2) % end : to, to, from);
  }
  return closed ? addClose(out) : out;
}

/** Writes the control point by which the spline leaves `knot` for `ahead`. At an open end, `behind` is `knot`. */
function storeControl(
  out: Float64Array,
  at: number,
  knots: Float64Array,
  behind: number,
  knot: number,
  ahead: number,
): void {
  const before = Math.sqrt(rescaledDistance(knots, behind, knots, knot)[0]),
    after = Math.sqrt(rescaledDistance(knots, knot, knots, ahead)[0]);
  for (let axis = 0; axis < 2; axis++) {
    const arriving = knots[knot + axis] - knots[behind + axis],
      leaving = knots[ahead + axis] - knots[knot + axis];
    const tangent =
      behind === knot ? leaving : ((arriving * after * after) / before + leaving * before) / (before + after);
    out[at + axis] = knots[knot + axis] + tangent / 3;
  }
}
