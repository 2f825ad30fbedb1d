// The nearest point is an end, or a root of `(curve − point) · derivative`.
import type { NearestOut, VecIn } from '../types.js';
import { evaluate, type Curve } from './curve.js';
import { polynomialRoots } from './roots.js';

const coefficients = /* @__PURE__ */ new Float64Array(6);
const roots = /* @__PURE__ */ new Float64Array(5);
const candidates = /* @__PURE__ */ new Float64Array(10);

/** Finds the point of the curve nearest to `point`. The lowest `t` wins a tie. */
export function nearestOnCurve<T extends NearestOut>(out: T, curve: Curve, point: VecIn): T {
  const x = point[0],
    y = point[1];
  let count = curve.sweep > 0 ? findOnArc(curve, point) : findOnPolynomial(curve, point);
  candidates[count++] = 0;
  candidates[count++] = 1;
  let bestX = NaN,
    bestY = NaN,
    bestT = NaN,
    bestSq = NaN;
  for (let i = 0; i < count; i++) {
    const t = (curve.t = candidates[i]);
    evaluate(curve);
    const distanceSq = (curve.x - x) * (curve.x - x) + (curve.y - y) * (curve.y - y);
    if (distanceSq > bestSq || (distanceSq === bestSq && t > bestT) || Number.isNaN(distanceSq)) continue;
    bestX = curve.x;
    bestY = curve.y;
    bestT = t;
    bestSq = distanceSq;
  }
  out[0] = bestX;
  out[1] = bestY;
  out[2] = bestT;
  out[3] = bestSq;
  return out;
}

/** Whether `point` is surely further than `distance`, which is slot 0 of that array, from the curve. */
export function isOutOfReach(curve: Curve, point: VecIn, distance: Float64Array): boolean {
  const limit = curve.reach + curve.rounding + distance[0];
  return Math.abs(point[0] - curve.startX) > limit || Math.abs(point[1] - curve.startY) > limit;
}

function findOnPolynomial({ startX, startY, ax, ay, bx, by, cx, cy }: Curve, point: VecIn): number {
  const wx = startX - point[0],
    wy = startY - point[1];
  coefficients[0] = wx * ax + wy * ay;
  coefficients[1] = 2 * (wx * bx + wy * by) + ax * ax + ay * ay;
  coefficients[2] = 3 * (wx * cx + wy * cy + ax * bx + ay * by);
  coefficients[3] = 4 * (ax * cx + ay * cy) + 2 * (bx * bx + by * by);
  coefficients[4] = 5 * (bx * cx + by * cy);
  coefficients[5] = 3 * (cx * cx + cy * cy);
  return polynomialRoots(candidates, coefficients, coefficients[5] > 0 ? 5 : coefficients[3] > 0 ? 3 : 1, 0, 1);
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
