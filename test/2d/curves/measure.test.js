import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { AWKWARD_CUBICS, bezierAt, distance, figures, minimum, pointAt, polylinesOf, read } from './figures.js';
import { sampledLength, samples } from './figures.js';

const all = figures(40);
const CUSP = AWKWARD_CUBICS[0];

test('points, directions and bounds agree with the formula', () => {
  for (const { name, path, at } of all) {
    for (const t of [0, 0.123, 0.777, 1]) near(pointAt(path, t), at(t), 1e-11, name);
    const step = k.vecSubtract([], at(0.41 + 1e-6), at(0.41 - 1e-6));
    if (k.vecLength(step) > 1e-9) near(k.pathDirectionAt([], path, 0.41), k.vecNormalize([], step), 1e-6, name);
    const extreme = (axis, sign) => sign * minimum((t) => sign * at(t)[axis]);
    near(k.pathBounds([], path), [extreme(0, 1), extreme(1, 1), extreme(0, -1), extreme(1, -1)], 1e-11, name);
  }
});

test('a curve has a direction where it halts', () => {
  near(k.cubicDirectionAt([], CUSP, 0.5), [0, 1]);
  near(k.cubicDirectionAt([], [0, 0, 0, 0, 3, 4, 9, 0], 0), [0.6, 0.8]);
  near(k.cubicDirectionAt([], [7, 0.3, 0.1, 0.7, 3.1, 4.7, 3.1, 4.7], 1), [0.6, 0.8]);
  for (const t of [0, 1]) {
    near(k.cubicDirectionAt([], [0, 0, 0, 0, 0, 0, 3, 4], t), [0.6, 0.8]);
    near(k.cubicDirectionAt([], [0.1, 0.7, 3.1, 4.7, 3.1, 4.7, 3.1, 4.7], t), [0.6, 0.8]);
    near(k.quadraticDirectionAt([], [0, 0, 3, 4, 3, 4], t), [0.6, 0.8]);
  }
  same(k.cubicDirectionAt([], k.cubicCreate(), 0.5), [NaN, NaN]);
  const flat = k.pathTransformBy(k.pathAlloc(), k.pathAddCircle(k.pathAlloc(), [0, 0, 1]), [1, 0, 0, 0, 0, 0]);
  near([0, 0.5, 1].flatMap((t) => k.pathDirectionAt([], flat, t)), [-1, 0, -1, 0, 1, 0]); // prettier-ignore
});

test('lengths match closed forms', () => {
  near(k.quadraticLength([0, 0, 0.5, 0, 1, 1]), Math.sqrt(5) / 2 + Math.asinh(2) / 4, 1e-13);
  // The semicubical parabola (t², t³) from -0.001 to 1, whose cusp lies before the first node of any rule.
  const semicubical = (t) => ((4 + 9 * t * t) ** 1.5 - 8) / 27;
  const piece = k.cubicTrim([], [0, 0, 0, 0, 1 / 3, 0, 1, 1], -0.001, 1);
  near(k.cubicLength(piece), semicubical(0.001) + semicubical(1), 1e-13);
  near(k.quadraticLength([0, 0, 4, 0, 0, 0]), 4, 1e-13);
  near(k.pathLength(k.pathAddCircle(k.pathAlloc(), [1, 2, 3])), 6 * Math.PI, 1e-14);
  near(k.pathLength(k.pathAddRoundedBox(k.pathAlloc(), [0, 0, 6, 4], 1)), 12 + 2 * Math.PI, 1e-14);
  // The perimeter of an ellipse, by the arithmetic-geometric mean.
  for (const minor of [0.999, 0.5, 0.1, 1e-3, 1e-6]) {
    let [a, b, sum] = [1, minor, (1 + minor * minor) / 2];
    for (let n = 0; n < 10; n++) [a, b, sum] = [(a + b) / 2, Math.sqrt(a * b), sum - 2 ** n * ((a - b) / 2) ** 2];
    near(k.pathLength(k.pathAddEllipse(k.pathAlloc(), [3, 4], [minor, 1], 0.7)), (2 * Math.PI * sum) / a, 1e-11);
  }
});

test('lengths match sampling, and distances lead back to their parameter', () => {
  for (const { name, path, at } of all) {
    const length = k.pathLength(path);
    near(length, sampledLength(at), 1e-7, name);
    near(k.pathDistanceAt(path, 0.3), sampledLength(at, 0, 0.3), 1e-7, name);
    for (const share of [1e-6, 0.25, 0.5, 0.999])
      near(k.pathDistanceAt(path, k.pathParameterAtDistance(path, share * length)), share * length, 1e-9, name);
  }
});

test('a length is within its tolerance', () => {
  for (const { name, path } of figures(1000, 2)) {
    const [before, after] = [k.pathAlloc(), k.pathAlloc()];
    k.pathSplit(before, after, path, 0.37);
    const length = k.pathLength(before) + k.pathLength(after);
    for (const tolerance of [1, 1e-2, 1e-4, 1e-7, 1e-10]) near(k.pathLength(path, tolerance), length, tolerance, name);
  }
});

test('the nearest point is the nearest', () => {
  const random = seeded(3);
  for (const { name, path, at } of all) {
    for (const point of [random.numbers(2), random.numbers(2), at(0.5), at(0.9), [0, 0], [1e4, -3e4]]) {
      const [x, y, t, distanceSq] = k.pathNearestPoint([], path, point);
      near([x, y], at(t), 1e-11, name);
      near(Math.sqrt(distanceSq), distance([x, y], point), 1e-10, name);
      assert.ok(Math.sqrt(distanceSq) <= minimum((s) => distance(at(s), point)) + 1e-9, `${name} from ${point}`);
    }
  }
});

test('a point of the curve is found also right beside a cusp or a repeated control point', () => {
  for (const cubic of AWKWARD_CUBICS) {
    for (let offset = 0.01; offset > 1e-8; offset /= 1.5) {
      for (const t of [offset, 0.5 + offset, 1 - offset])
        near(Math.sqrt(k.cubicNearestPoint([], cubic, bezierAt(cubic, t))[3]), 0, 1e-12, `${cubic} at ${t}`);
    }
  }
});

test('tuples answer as paths do', () => {
  for (const { name, points, path } of all.filter((figure) => figure.points)) {
    const type = points.length === 8 ? 'cubic' : 'quadratic';
    const both = (query, before, ...after) =>
      same(k[type + query](...before(), points, ...after), k[`path${query}`](...before(), path, ...after), name);
    for (const query of ['PointAt', 'DirectionAt']) both(query, () => [[]], 0.3);
    for (const query of ['DistanceAt', 'ParameterAtDistance']) both(query, () => [], -1);
    both('DistanceAt', () => [], 0.3);
    both('Bounds', () => [[]]);
    both('NearestPoint', () => [[]], [1, 2]);
    both('Length', () => []);
    if (k.pathLength(path) > 0) for (const far of [0.1, 1000]) both('ParameterAtDistance', () => [], far);
    const [before, after, m] = [[], [], [1, 2, 3, 4, 5, 6]];
    k[`${type}Split`](before, after, points, 0.25);
    near([...bezierAt(before, 0.4), ...bezierAt(after, 0.4)], [...bezierAt(points, 0.1), ...bezierAt(points, 0.55)]);
    near(bezierAt(k[`${type}Trim`]([], points, 0.9, 0.1), 0.25), bezierAt(points, 0.7));
    near(bezierAt(k[`${type}TransformBy`]([], points, m), 0.3), k.vecTransformBy([], bezierAt(points, 0.3), m));
    if (type === 'quadratic') near(bezierAt(k.cubicFromQuadratic([], points), 0.3), bezierAt(points, 0.3));
    const copy = k[`${type}Copy`](k[`${type}Alloc`](), k[`${type}Create`](...points));
    assert.ok(k[`${type}Equals`](copy, points, 0) && !k[`${type}Equals`](copy.with(-1, 99), points));
  }
});

test('a scaled figure gives the scaled answers', () => {
  const answers = (path, scale) => {
    const scaled = k.pathTransformBy(k.pathAlloc(), path, [scale, 0, 0, scale, 0, 0]);
    return [
      k.pathLength(scaled) / scale,
      k.pathNearestPoint([], scaled, [scale, 2 * scale])[2],
      k.pathLocatePoint(scaled, [scale, 2 * scale]),
      k.pathIntersectLine([], scaled, [scale, 0, scale, scale]),
      k.pathFlatten(k.polylinesAlloc(), scaled, scale / 100).offsets[1],
    ];
  };
  for (const { name, path } of all)
    for (const scale of [2 ** -190, 2 ** 190]) near(answers(path, scale), answers(path, 1), 1e-12, name);
});

test('a short arc of a huge circle keeps its digits', () => {
  const path = read('M0 0A1e9 1e9 0 0 0 2 0');
  near(pointAt(path, 0.5)[1] * 1e9, 0.5, 1e-6);
  near(k.pathLength(path), 2, 1e-15);
  near(k.pathNearestPoint([], path, [0.5, 1]).slice(0, 3), [0.5, 0, 0.25], 1e-9);
});

test('numbers that are not finite end every query', () => {
  for (const bad of [NaN, Infinity, 1e300]) {
    const cubic = CUSP.with(3, bad);
    assert.not.ok(k.cubicLength(cubic) < Infinity);
    assert.not.ok(k.cubicParameterAtDistance(cubic, 1) > 1);
    assert.is(k.cubicIntersectCubic([], cubic, CUSP), 0);
    assert.is(k.cubicIntersectSegment([], CUSP, [bad, bad, bad, bad]), 0);
    assert.not.ok(k.cubicNearestPoint([], CUSP, [bad, 0])[3] < Infinity);
  }
  same([k.cubicDistanceAt(CUSP, NaN), k.cubicParameterAtDistance(CUSP, NaN)], [NaN, NaN]);
});

/** The chords that the limit of small tolerances calls for: the integral of √(curvature / 8·tolerance). */
function fewestChords(at, tolerance) {
  const points = samples(at, 2000);
  let sum = 0;
  for (let i = 1; i < 2000; i++) {
    const [a, b] = [k.vecSubtract([], points[i], points[i - 1]), k.vecSubtract([], points[i + 1], points[i])];
    sum += Math.sqrt(Math.abs(a[0] * b[1] - a[1] * b[0]) / (4 * tolerance * (k.vecLength(a) + k.vecLength(b)))) || 0;
  }
  return sum;
}

test('flattening stays within the tolerance, with close to the fewest segments', () => {
  for (const { name, path, at } of all) {
    const points = samples(at, 500);
    for (const tolerance of [3, 0.1, 0.002]) {
      const [polyline] = polylinesOf(k.pathFlatten(k.polylinesAlloc(), path, tolerance));
      same([...polyline.slice(0, 2), ...polyline.slice(-2)], [...pointAt(path, 0), ...pointAt(path, 1)], name);
      const furthest = Math.max(...points.map((point) => k.polylineNearestPoint([], polyline, point)[3]));
      assert.ok(Math.sqrt(furthest) <= tolerance * (1 + 1e-9), `${name} strays at ${tolerance}`);
      for (let i = 0; i < polyline.length / 2; i++)
        assert.ok(k.pathNearestPoint([], path, k.vecLoad([], polyline, i))[3] < 1e-16, `${name} has a stray vertex`);
      const chords = polyline.length / 2 - 1;
      assert.ok(chords <= 1.02 * fewestChords(at, tolerance) + 3, `${name} has ${chords} chords at ${tolerance}`);
    }
  }
});

test('flattening keeps lines, closes rings, and gives a shared curve the same vertices both ways', () => {
  const flatten = (text, tolerance = 0.01) => polylinesOf(k.pathFlatten(k.polylinesAlloc(), read(text), tolerance));
  assert.equal(
    flatten('M9 9M0 0H2L2 0V2ZM5 5C6 6 6 6 8 8M1 1ZM3 3').map((polyline) => [...polyline]),
    [[0, 0, 2, 0, 2, 2, 0, 0], [5, 5, 8, 8], [1, 1]], // prettier-ignore
  );
  const [circle] = polylinesOf(k.pathFlatten(k.polylinesAlloc(), k.pathAddCircle(k.pathAlloc(), [1, 2, 10]), 0.01));
  assert.is(circle.length / 2 - 1, Math.ceil(Math.PI / Math.acos(1 - 0.01 / 10)));
  assert.ok(k.polylineIsClosed(circle));
  const [back] = flatten('M9 1Q8 7 5 1C3 -4 1 4 0 0');
  same(flatten('M0 0C1 4 3 -4 5 1Q8 7 9 1')[0], k.polylineReverse(back, back));
});

test('flattening refuses a bad tolerance at once, and leaves its output alone', () => {
  const path = read('M0 0Q1 1 2 0'),
    out = k.pathFlatten(k.polylinesAlloc(), path, 0.1),
    before = structuredClone(out);
  for (const tolerance of [0, -1, NaN, Infinity, undefined, 1e-300, 1e-16])
    throwsError(() => k.pathFlatten(out, path, tolerance), RangeError, /^pathFlatten: .*tolerance/);
  k.pathTransformBy(path, path, [NaN, 0, 0, 1, 0, 0]);
  throwsError(() => k.pathFlatten(out, path, 1), RangeError, /segment 0 of the path is not finite/);
  assert.equal(out, before);
});

test.run();
