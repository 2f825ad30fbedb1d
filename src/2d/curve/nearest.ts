// The nearest point is an end, or a root of `(curve − point) · derivative`.
import { NEAREST_DISTANCE_SQ, NEAREST_T } from '../slots.js';
import type { NearestOut, VecIn } from '../types.js';
import { evaluate, type Curve } from './curve.js';
import { polynomialRoots } from './roots.js';

/** Where a curve halts, the roots are multiple, and rounding may move their points by this fraction of its size. */
const NEARLY_ON = 1e-7;

const coefficients = /* @__PURE__ */ new Float64Array(6);
const roots = /* @__PURE__ */ new Float64Array(5);
const candidates = /* @__PURE__ */ new Float64Array(10);
const best = /* @__PURE__ */ new Float64Array(4);

/** Finds the point of the curve nearest to `point`. The lowest `t` wins a tie. */
export function nearestOnCurve<T extends NearestOut>(out: T, curve: Curve, point: VecIn): T {
  best[0] = best[1] = best[NEAREST_T] = best[NEAREST_DISTANCE_SQ] = NaN;
  curve.t = 0;
  let count = curve.sweep > 0 ? findOnArc(curve, point) : findOnPolynomial(curve, point, 0);
  candidates[count++] = 0;
  candidates[count++] = 1;
  keepBest(curve, point, count);
  const distance = Math.sqrt(best[NEAREST_DISTANCE_SQ]);
  if (curve.sweep === 0 && distance > curve.rounding && distance < NEARLY_ON * curve.reach) {
    // Expanded about that answer, the polynomial has small coefficients, and so small errors.
    curve.t = best[NEAREST_T];
    keepBest(curve, point, findOnPolynomial(curve, point, -1));
  }
  for (let i = 0; i < 4; i++) out[i] = best[i];
  return out;
}

function keepBest(curve: Curve, point: VecIn, count: number): void {
  for (let i = 0; i < count; i++) {
    const t = (curve.t = candidates[i]);
    if (t < 0 || t > 1) continue;
    evaluate(curve);
    const distanceSq = (curve.x - point[0]) * (curve.x - point[0]) + (curve.y - point[1]) * (curve.y - point[1]),
      bestSq = best[NEAREST_DISTANCE_SQ];
    if (distanceSq > bestSq || (distanceSq === bestSq && t > best[NEAREST_T]) || Number.isNaN(distanceSq)) continue;
    best[0] = curve.x;
    best[1] = curve.y;
    best[NEAREST_T] = t;
    best[NEAREST_DISTANCE_SQ] = distanceSq;
  }
}

/** Whether `point` is surely further than `distance`, which is slot 0 of that array, from the curve. */
export function isOutOfReach(curve: Curve, point: VecIn, distance: Float64Array): boolean {
  const limit = curve.reach + curve.rounding + distance[0];
  return Math.abs(point[0] - curve.startX) > limit || Math.abs(point[1] - curve.startY) > limit;
}

/** Expands the curve about `curve.t`, and looks from `low` to 1 beyond that. */
function findOnPolynomial(curve: Curve, point: VecIn, low: number): number {
  evaluate(curve);
  const { t, dx: ax, dy: ay, cx, cy } = curve;
  const bx = curve.bx + 3 * t * cx,
    by = curve.by + 3 * t * cy;
  const wx = curve.x - point[0],
    wy = curve.y - point[1];
  coefficients[0] = wx * ax + wy * ay;
  coefficients[1] = 2 * (wx * bx + wy * by) + ax * ax + ay * ay;
  coefficients[2] = 3 * (wx * cx + wy * cy + ax * bx + ay * by);
  coefficients[3] = 4 * (ax * cx + ay * cy) + 2 * (bx * bx + by * by);
  coefficients[4] = 5 * (bx * cx + by * cy);
  coefficients[5] = 3 * (cx * cx + cy * cy);
  const degree = coefficients[5] > 0 ? 5 : coefficients[3] > 0 ? 3 : 1,
    count = polynomialRoots(candidates, coefficients, degree, low, 1);
  for (let i = 0; i < count; i++) candidates[i] += t;
  return count;
}

/** With `u = tan(θ / 2)` this is a quartic. The far side of the ellipse, where `u` is large, is solved for `1 / u`. */
function findOnArc({ startX, startY, ax, ay, bx, by, sweep }: Curve, point: VecIn): number {
  const wx = startX - point[0],
    wy = startY - point[1];
  const wa = wx * ax + wy * ay,
    wb = wx * bx + wy * by;
  const aSq = ax * ax + ay * ay,
    ab = ax * bx + ay * by;
  coefficients[0] = wa;
  coefficients[1] = 2 * (wb + aSq);
  coefficients[2] = 6 * ab;
  coefficients[3] = 2 * (wb - aSq) + 4 * (bx * bx + by * by);
  coefficients[4] = -wa - 2 * ab;
  let count = 0;
  for (let side = 0; side < (sweep > 2 ? 2 : 1); side++) {
    for (let i = 0, found = polynomialRoots(roots, coefficients, 4, -2, 2); i < found; i++) {
      const angle = side === 0 ? 2 * Math.atan(roots[i]) : Math.PI - 2 * Math.atan(roots[i]);
      const t = (angle < 0 ? angle + 2 * Math.PI : angle) / sweep;
      if (t < 1) candidates[count++] = t;
    }
    for (let i = 0; i < 2; i++) {
      const swapped = coefficients[i];
      coefficients[i] = coefficients[4 - i];
      coefficients[4 - i] = swapped;
    }
  }
  return count;
}
