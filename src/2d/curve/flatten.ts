// Each chord is made as long as the tolerance allows, judged by the true distance of the curve from it. That gives
// close to the fewest chords with ends on the curve, and needs no special case for inflections or cusps.
import { evaluate, isCircular, storePoint, type Curve } from './curve.js';
import { project, projectionAlloc } from './projection.js';

export interface Flattening {
  tolerance: number;
  /** A step of `t` that stays within the tolerance anywhere on the curve. */
  safeStep: number;
  /** How far the stretch last tried may stray from its chord. */
  deviation: number;
}

export function flatteningAlloc(): Flattening {
  return { tolerance: NaN, safeStep: NaN, deviation: NaN };
}

/** A chord is long enough once it is within this fraction of the longest. */
const SHORTFALL = 0.005;
const MOST_TRIALS = 40;

const chord = /* @__PURE__ */ projectionAlloc();

/** Finds the safe step: a chord over a step `h` strays by at most `h² / 8` times the greatest second derivative. */
export function findSafeStep(flattening: Flattening, { ax, ay, bx, by, cx, cy, sweep }: Curve): Flattening {
  const endX = bx + 3 * cx,
    endY = by + 3 * cy;
  const bend =
    sweep > 0
      ? sweep * sweep * Math.sqrt(ax * ax + ay * ay + bx * bx + by * by)
      : 2 * Math.sqrt(Math.max(bx * bx + by * by, endX * endX + endY * endY));
  flattening.safeStep = Math.min(1, Math.sqrt((8 * flattening.tolerance) / bend));
  return flattening;
}

/** Writes the vertices after the start from offset `at`, and returns the next offset. One for each safe step fits. */
export function flattenCurve(out: Float64Array, at: number, curve: Curve, flattening: Flattening): number {
  const { tolerance, safeStep } = findSafeStep(flattening, curve);
  if (isCircular(curve)) {
    const radius = Math.sqrt(curve.ax * curve.ax + curve.ay * curve.ay);
    const count = Math.ceil(curve.sweep / (4 * Math.asin(Math.sqrt(Math.min(tolerance / radius, 1) / 2))));
    for (let i = 1; i <= count; i++, at += 2) {
      curve.t = i / count;
      storePoint(out, curve, at);
    }
    return at;
  }
  for (let from = 0, step = 1; from < 1; at += 2) {
    const rest = 1 - from;
    let good = Math.min(safeStep, rest),
      bad = Infinity;
    for (let trial = 0; good < rest && good < (1 - SHORTFALL) * bad && trial < MOST_TRIALS; trial++) {
      if (!(step > good && step < bad)) step = bad === Infinity ? 2 * good : (good + bad) / 2;
      if (step * (1 + SHORTFALL) > rest && bad > rest) step = rest;
      curve.from = from;
      curve.to = step === rest ? 1 : from + step;
      const share = measureDeviation(flattening, curve).deviation / tolerance;
      if (share <= 1) good = step;
      else bad = step;
      if (share <= 1 && share >= 1 - 2 * SHORTFALL) break;
      // The deviation grows as the square of the step, but for near a cusp.
      step = trial < 4 ? Math.min(rest, step * Math.sqrt((1 - SHORTFALL) / share)) : NaN;
    }
    step = good;
    curve.t = from = good === rest ? 1 : from + good;
    storePoint(out, curve, at);
  }
  return at;
}

/** The curve may stray to the side of its chord, and also run past the chord's ends. */
function measureDeviation(flattening: Flattening, curve: Curve): Flattening {
  curve.t = curve.from;
  evaluate(curve);
  chord.originX = curve.x;
  chord.originY = curve.y;
  curve.t = curve.to;
  evaluate(curve);
  const dx = curve.x - chord.originX,
    dy = curve.y - chord.originY;
  const length = Math.sqrt(dx * dx + dy * dy);
  const unitX = length > 0 ? dx / length : 1,
    unitY = length > 0 ? dy / length : 0;
  chord.axisX = unitX;
  chord.axisY = unitY;
  project(chord, curve);
  const beyond = Math.max(-chord.lowest, chord.highest - length);
  chord.axisX = -unitY;
  chord.axisY = unitX;
  project(chord, curve);
  const aside = Math.max(-chord.lowest, chord.highest);
  flattening.deviation = Math.sqrt(beyond * beyond + aside * aside);
  return flattening;
}
