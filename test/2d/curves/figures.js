// Curves to test on, each with a formula of its own, and answers from dense sampling.
import * as k from 'shapekernel';
import { seeded } from '../../support/random.js';

export const read = (text) => k.pathFromSVGPath(k.pathAlloc(), text);
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const pointAt = (path, t) => k.pathPointAt([], path, t);

/** De Casteljau's algorithm. */
export function bezierAt(points, t) {
  const p = [...points];
  for (let n = p.length; n > 2; n -= 2) for (let i = 0; i < n - 2; i++) p[i] = (1 - t) * p[i] + t * p[i + 2];
  return [p[0], p[1]];
}

export const AWKWARD_CUBICS = [
  [0, 0, 4, 3, 0, 3, 4, 0], // a cusp
  [0, 0, 4, 3, 1e-4, 3, 4, 0], // nearly one
  [0, 0, 6, 4, -2, 4, 4, 0], // a loop
  [0, 0, 5, 4, -5, 4, 0, 0], // closed
  [0, 0, 0, 0, 1, 3, 4, 0], // repeated control points
  [0.1, 0.7, 2, 3, 4.3, 0.9, 4.3, 0.9],
  [0, 0, 0, 0, 0, 0, 3, 4],
  [0.1, 0.2, 3.3, 4.7, 3.3, 4.7, 3.3, 4.7],
  [0, 0, 1, 1, 2, 2, 3, 3], // straight
  [0, 0, 9, 3, -6, -2, 3, 1], // straight, there and back
  [0, 0, 2, 4, 4, 4, 6, 0], // a quadratic
  [0, 0, -0.01, 0, 5, 0, 5, 5], // a hook too small for any sample to see
  [1, 2, 1, 2, 1, 2, 1, 2], // a point
];

function bezierFigure(points) {
  const path = read(`M${points.slice(0, 2)}${points.length === 8 ? 'C' : 'Q'}${points.slice(2)}`);
  return { name: String(points), points, path, at: (t) => bezierAt(points, t) };
}

/** An arc of the unit circle under a transform. */
function arcFigure(m, start, sweep) {
  const onCircle = (t) => [Math.cos(start + t * sweep), Math.sin(start + t * sweep)];
  const path = k.pathMoveTo(k.pathAlloc(), onCircle(0));
  k.pathArcTo(path, [1, 1], 0, Math.abs(sweep) > Math.PI, sweep > 0, onCircle(1));
  k.pathTransformBy(path, path, m);
  return { name: `arc ${[m, start, sweep]}`, path, at: (t) => k.vecTransformBy([], onCircle(t), m) };
}

/** Paths of one segment. Those that are Bézier curves have `points` too. */
export function figures(count, seed = 1) {
  const random = seeded(seed);
  const sweep = () => random.pick([-1, 1]) * random.pick([random.between(0.05, 3), random.between(3.3, 6.2)]);
  return [
    ...[...AWKWARD_CUBICS, [0, 0, 5, 5, 2, 2], [0, 0, 0, 0, 2, 1], [1, 1, 3, 4, 1, 1]].map(bezierFigure),
    arcFigure([3, 4, -4, 3, 1, 2], 0.3, 5),
    arcFigure([5, 0, 0, 1e-4, 0, 0], 0.3, 6),
    arcFigure([2, 1, 4, 2, 0, 0], 1, -6),
    ...Array.from({ length: count }, () => [
      bezierFigure(random.numbers(8)),
      bezierFigure(random.integers(8, 0, 3)),
      bezierFigure(random.numbers(6)),
      arcFigure(random.numbers(6), random.between(-4, 4), sweep()),
    ]).flat(),
  ];
}

export const samples = (at, steps = 1000) => Array.from({ length: steps + 1 }, (_, i) => at(i / steps));

/** The least value of `f` from 0 to 1: each dip among samples is narrowed down by thirds. */
export function minimum(f, steps = 200) {
  const values = samples(f, steps);
  let least = Infinity;
  values.forEach((value, i) => {
    least = Math.min(least, value);
    if (values[i - 1] <= value || values[i + 1] < value) return;
    let low = Math.max(i - 1, 0) / steps,
      high = Math.min(i + 1, steps) / steps;
    while (high - low > 1e-13) {
      const third = (high - low) / 3;
      if (f(low + third) < f(high - third)) high -= third;
      else low += third;
    }
    least = Math.min(least, f(low));
  });
  return least;
}

/** Chords, halved until that adds next to nothing, with Richardson's extrapolation. */
export function sampledLength(at, from = 0, to = 1) {
  const refine = (t0, p0, t1, p1) => {
    const t = (t0 + t1) / 2,
      p = at(t);
    const coarse = distance(p0, p1),
      fine = distance(p0, p) + distance(p, p1);
    // A turn close to an end would not show at the middle.
    const [q0, q1] = [at(t0 + (t1 - t0) / 64), at(t1 - (t1 - t0) / 64)];
    const atEnds = distance(p0, q0) + distance(q0, q1) + distance(q1, p1);
    const isDone = t1 - t0 < 4e-3 && Math.max(fine, atEnds) - coarse < 1e-8;
    return isDone ? fine + (fine - coarse) / 3 : refine(t0, p0, t, p) + refine(t, p, t1, p1);
  };
  return refine(from, at(from), to, at(to));
}

export const hitsOf = (intersect, ...args) => {
  const hits = new Float64Array(4 * 64);
  return Array.from({ length: intersect(hits, ...args) }, (_, i) => k.hitLoad([], hits, i));
};

export const polylinesOf = ({ coords, offsets, count }) =>
  Array.from({ length: count }, (_, i) => coords.slice(2 * offsets[i], 2 * offsets[i + 1]));
