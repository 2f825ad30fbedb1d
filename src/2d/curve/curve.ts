// The one form in which every query sees a straight line, a Bézier curve or an elliptical arc.
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Mat2dIn, VecOut } from '../types.js';
import { vecNormalize } from '../vec.js';

/**
 * A polynomial curve is `start + a·t + b·t² + c·t³`. An arc is `start + a·sin θ + b·(1 − cos θ)` with `θ = sweep·t`:
 * `b` leads to the centre and `a` is the conjugate radius. That form holds under any transform, and stays accurate on
 * a short arc of a huge ellipse. Parameters and results are fields too, because V8 would box them at a call.
 */
export interface Curve {
  startX: number;
  startY: number;
  endX: number;
  endY: number;
  ax: number;
  ay: number;
  bx: number;
  by: number;
  cx: number;
  cy: number;
  /** Above 0 for an arc, and 0 otherwise. */
  sweep: number;
  /** No point is further than this from the start, along x or along y. */
  reach: number;
  /** A distance that covers the rounding errors in a point of the curve. */
  rounding: number;
  /** The stretch that a query is about. Loading sets it to the whole curve. */
  from: number;
  to: number;
  /** {@link evaluate} reads `t`, and writes the point and the derivative there. */
  t: number;
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** The relative error of a few sums and products. */
export const ROUNDING = 2e-15;

export function curveAlloc(): Curve {
  // prettier-ignore
  return {
    startX: NaN, startY: NaN, endX: NaN, endY: NaN,
    ax: NaN, ay: NaN, bx: NaN, by: NaN, cx: NaN, cy: NaN, sweep: NaN,
    reach: NaN, rounding: NaN, from: NaN, to: NaN,
    t: NaN, x: NaN, y: NaN, dx: NaN, dy: NaN,
  };
}

/** Loads the straight line between the points at two offsets. */
export function loadLine(curve: Curve, coords: NumbersIn, start: number, end: number): Curve {
  loadEnds(curve, coords, start, end);
  curve.ax = curve.endX - curve.startX;
  curve.ay = curve.endY - curve.startY;
  curve.bx = curve.by = curve.cx = curve.cy = curve.sweep = 0;
  return storeReach(curve);
}

/** Loads the quadratic of the points at three offsets, by default those of a tuple. */
export function loadQuadratic(curve: Curve, coords: NumbersIn, start = 0, control = 2, end = 4): Curve {
  loadEnds(curve, coords, start, end);
  const firstX = coords[control] - curve.startX,
    firstY = coords[control + 1] - curve.startY;
  curve.ax = 2 * firstX;
  curve.ay = 2 * firstY;
  curve.bx = curve.endX - coords[control] - firstX;
  curve.by = curve.endY - coords[control + 1] - firstY;
  curve.cx = curve.cy = curve.sweep = 0;
  return storeReach(curve);
}

/** Loads the cubic of the points at four offsets, by default those of a tuple. */
export function loadCubic(curve: Curve, coords: NumbersIn, start = 0, control1 = 2, control2 = 4, end = 6): Curve {
  loadEnds(curve, coords, start, end);
  const firstX = coords[control1] - curve.startX,
    firstY = coords[control1 + 1] - curve.startY;
  const middleX = coords[control2] - coords[control1],
    middleY = coords[control2 + 1] - coords[control1 + 1];
  curve.ax = 3 * firstX;
  curve.ay = 3 * firstY;
  curve.bx = 3 * (middleX - firstX);
  curve.by = 3 * (middleY - firstY);
  curve.cx = curve.endX - coords[control2] - middleX - (middleX - firstX);
  curve.cy = curve.endY - coords[control2 + 1] - middleY - (middleY - firstY);
  curve.sweep = 0;
  return storeReach(curve);
}

/** Loads an arc between the points at two offsets, with `a`, `b` and the sweep from offset `shape` on. */
export function loadArc(curve: Curve, coords: Float64Array, start: number, shape: number, end: number): Curve {
  loadEnds(curve, coords, start, end);
  curve.ax = coords[shape];
  curve.ay = coords[shape + 1];
  curve.bx = coords[shape + 2];
  curve.by = coords[shape + 3];
  curve.cx = curve.cy = 0;
  curve.sweep = coords[shape + 4];
  return storeReach(curve);
}

function loadEnds(curve: Curve, coords: NumbersIn, start: number, end: number): void {
  // One `undefined` from a short array would make V8 box these fields for good.
  curve.startX = +coords[start];
  curve.startY = +coords[start + 1];
  curve.endX = +coords[end];
  curve.endY = +coords[end + 1];
  curve.from = 0;
  curve.to = 1;
}

function storeReach(curve: Curve): Curve {
  const weight = curve.sweep > 0 ? Math.min(curve.sweep, 1.5) : 1;
  const reachX = weight * (Math.abs(curve.ax) + weight * Math.abs(curve.bx)) + Math.abs(curve.cx),
    reachY = weight * (Math.abs(curve.ay) + weight * Math.abs(curve.by)) + Math.abs(curve.cy);
  curve.reach = Math.max(reachX, reachY);
  curve.rounding = ROUNDING * (Math.abs(curve.startX) + Math.abs(curve.startY) + curve.reach);
  return curve;
}

/** Finds the point and the derivative at `curve.t`. The two ends are exact. */
export function evaluate(curve: Curve): void {
  const { t, ax, ay, bx, by, cx, cy, sweep } = curve;
  if (sweep > 0) {
    const sin = Math.sin(sweep * t),
      cos = Math.cos(sweep * t);
    const versine = cos > 0.5 ? (sin * sin) / (1 + cos) : 1 - cos;
    curve.x = curve.startX + (ax * sin + bx * versine);
    curve.y = curve.startY + (ay * sin + by * versine);
    curve.dx = sweep * (ax * cos + bx * sin);
    curve.dy = sweep * (ay * cos + by * sin);
  } else {
    curve.x = curve.startX + t * (ax + t * (bx + t * cx));
    curve.y = curve.startY + t * (ay + t * (by + t * cy));
    curve.dx = ax + t * (2 * bx + 3 * t * cx);
    curve.dy = ay + t * (2 * by + 3 * t * cy);
  }
  if (t !== 1) return;
  curve.x = curve.endX;
  curve.y = curve.endY;
}

/** Whether the curve is a single point. */
export function isPoint(curve: Curve): boolean {
  return curve.reach === 0;
}

/** Whether the curve is an arc of a circle, but for rounding. */
export function isCircular({ ax, ay, bx, by, sweep }: Curve): boolean {
  const aSq = ax * ax + ay * ay;
  return sweep > 0 && Math.abs(aSq - bx * bx - by * by) + Math.abs(ax * bx + ay * by) <= 8 * ROUNDING * aSq;
}

/** Writes the point at `curve.t`. */
export function storePoint<T extends NumbersOut>(out: T, curve: Curve, at = 0): T {
  evaluate(curve);
  out[at] = curve.x;
  out[at + 1] = curve.y;
  return out;
}

/** Writes the unit direction at `curve.t`. Where the curve halts, it is the way that it came, or at 0 will go. */
export function storeTangent<T extends VecOut>(out: T, curve: Curve): T {
  evaluate(curve);
  const { t, sweep } = curve,
    noise = Math.min(4 * curve.rounding, 1e-6 * curve.reach);
  let { dx, dy } = curve;
  // The first derivative that is not zero gives the direction.
  if (Math.abs(dx) + Math.abs(dy) <= noise) {
    const sign = t === 0 ? 1 : -1;
    dx = sign * (sweep > 0 ? curve.bx + curve.startX - curve.x : curve.bx + 3 * t * curve.cx);
    dy = sign * (sweep > 0 ? curve.by + curve.startY - curve.y : curve.by + 3 * t * curve.cy);
  }
  const isTriple = Math.abs(dx) + Math.abs(dy) <= noise;
  out[0] = (isTriple ? curve.cx : dx) + 0;
  out[1] = (isTriple ? curve.cy : dy) + 0;
  return vecNormalize(out, out);
}

/** Writes the `degree + 1` points of the Bézier curve that is the stretch from `curve.from` to `curve.to`. */
export function storeBezier<T extends NumbersOut>(out: T, curve: Curve, degree: number): T {
  const width = curve.to - curve.from,
    last = 2 * degree;
  curve.t = curve.to;
  storePoint(out, curve, last);
  if (degree === 3) {
    out[4] = curve.x - (width * curve.dx) / 3;
    out[5] = curve.y - (width * curve.dy) / 3;
  }
  curve.t = curve.from;
  storePoint(out, curve);
  if (degree > 1) {
    out[2] = curve.x + (width * curve.dx) / degree;
    out[3] = curve.y + (width * curve.dy) / degree;
  }
  return out;
}

/** As `pointsTransformBy` for the first `length` numbers of a tuple, which would slow that loop for long arrays. */
export function transformPoints<T extends NumbersOut>(out: T, points: NumbersIn, m: Mat2dIn, length: number): T {
  const a = m[0],
    b = m[1],
    c = m[2],
    d = m[3],
    tx = m[4],
    ty = m[5];
  for (let at = 0; at < length; at += 2) {
    const x = points[at];
    out[at] = a * x + c * points[at + 1] + tx;
    out[at + 1] = b * x + d * points[at + 1] + ty;
  }
  return out;
}
