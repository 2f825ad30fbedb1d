// A curve seen along one direction. Between its turning points it is monotone there, which gives bounds and crossings.
import type { BoxOut } from '../types.js';
import { evaluate, type Curve } from './curve.js';
import { improveGuess, rootSearchAlloc } from './roots.js';

/** The height of a point is `(point − origin) · axis`. */
export interface Projection {
  originX: number;
  originY: number;
  axisX: number;
  axisY: number;
  /** The ends of a stretch with its turning points between them, and the height at each. */
  stops: Float64Array;
  heights: Float64Array;
  stopCount: number;
  lowest: number;
  highest: number;
}

export function projectionAlloc(): Projection {
  const stops = new Float64Array(4),
    heights = new Float64Array(4);
  return {
    originX: NaN,
    originY: NaN,
    axisX: NaN,
    axisY: NaN,
    stops,
    heights,
    stopCount: 0,
    lowest: NaN,
    highest: NaN,
  };
}

/** A turn this near to an end is that end, displaced by rounding. Its height differs by the square of this. */
const END_MARGIN = 1e-9;

const coordinate = /* @__PURE__ */ projectionAlloc();
const search = /* @__PURE__ */ rootSearchAlloc();

/** Finds the stops of the curve's stretch, their heights, and the lowest and highest of those. */
export function project(projection: Projection, curve: Curve): void {
  const { axisX, axisY, stops, heights } = projection,
    { from, to, sweep } = curve;
  const a = curve.ax * axisX + curve.ay * axisY,
    b = curve.bx * axisX + curve.by * axisY;
  let first, second;
  if (sweep > 0) {
    const angle = Math.atan(-a / b);
    first = (angle > 0 ? angle : angle + Math.PI) / sweep;
    second = first + Math.PI / sweep;
  } else {
    // The quadratic formula in the form that does not cancel. It also serves where `c` is zero.
    const c = 3 * (curve.cx * axisX + curve.cy * axisY),
      root = Math.sqrt(b * b - a * c);
    const q = b < 0 ? root - b : -root - b;
    first = Math.min(q / c, a / q);
    second = Math.max(q / c, a / q);
  }
  let count = 0;
  stops[count++] = from;
  if (first > from + END_MARGIN && first < to - END_MARGIN) stops[count++] = first;
  if (second > stops[count - 1] + END_MARGIN && second < to - END_MARGIN) stops[count++] = second;
  stops[count++] = to;
  let lowest = Infinity,
    highest = -Infinity;
  for (let i = 0; i < count; i++) {
    curve.t = stops[i];
    evaluate(curve);
    const height = (curve.x - projection.originX) * axisX + (curve.y - projection.originY) * axisY;
    heights[i] = height;
    lowest = Math.min(lowest, height);
    highest = Math.max(highest, height);
  }
  projection.stopCount = count;
  projection.lowest = lowest;
  projection.highest = highest;
}

/** Evaluates the curve where its height is zero, between `stop` and the next, whose heights must span zero. */
export function evaluateAtCrossing(curve: Curve, projection: Projection, stop: number): void {
  const { axisX, axisY, stops, heights } = projection,
    rise = heights[stop + 1] - heights[stop],
    sign = rise > 0 ? 1 : -1;
  search.low = stops[stop];
  search.high = stops[stop + 1];
  search.guess = search.low - ((search.high - search.low) * heights[stop]) / rise;
  do {
    curve.t = search.guess;
    evaluate(curve);
    search.value = sign * ((curve.x - projection.originX) * axisX + (curve.y - projection.originY) * axisY);
    search.slope = sign * (curve.dx * axisX + curve.dy * axisY);
  } while (improveGuess(search));
  curve.t = search.guess;
  evaluate(curve);
}

/** Grows `box` to hold the curve. */
export function includeCurve<T extends BoxOut>(box: T, curve: Curve): T {
  coordinate.originX = coordinate.originY = 0;
  for (let axis = 0; axis < 2; axis++) {
    coordinate.axisX = 1 - axis;
    coordinate.axisY = axis;
    project(coordinate, curve);
    box[axis] = Math.min(box[axis], coordinate.lowest);
    box[axis + 2] = Math.max(box[axis + 2], coordinate.highest);
  }
  return box;
}
