import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { nudge, seeded } from '../support/random.js';
import { coast, gridPolygon, mosaic, polygonOf, several, square } from './figures.js';

const CASES = 800;
const fresh = k.polygonAlloc;
const frame = polygonOf([square(0, 0, 6), square(2, 2, 2)]);
const clipped = (box, polygon = frame) => k.polygonToSVGPath(k.polygonClipToBox(fresh(), polygon, box));

test('a box may hold the polygon, lie in it or in its hole, or cut it in two', () => {
  assert.is(clipped([-1, -1, 7, 7]), k.polygonToSVGPath(frame));
  assert.is(clipped([0, 0, 6, 6]), k.polygonToSVGPath(frame));
  assert.is(clipped([1, 1, 5, 5]), 'M1 1L5 1L5 5L1 5ZM2 2L2 4L4 4L4 2Z');
  assert.is(clipped([-1, 2, 7, 3]), 'M0 2L2 2L2 3L0 3ZM4 2L6 2L6 3L4 3Z');
  for (const box of [
    [2.5, 2.5, 3, 3],
    [6, 0, 9, 9],
    [7, 7, 9, 9],
    [1, 1, 1, 5],
    [5, 5, 1, 1],
    [NaN, 0, 9, 9],
  ])
    assert.is(clipped(box), '');
});

test('far sides cost no digits', () => {
  for (const far of [1e30, Number.MAX_VALUE, Infinity]) assert.is(clipped([5, -far, far, far]), 'M5 0L6 0L6 6L5 6Z');
});

test('an invalid polygon wholly in the box is repaired', () => {
  assert.is(clipped([-1, -1, 3, 3], polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]])), 'M0 0L1 1L0 2ZM1 1L2 0L2 2Z');
});

test('a vertex that is not finite is named, and leaves the result as it was', () => {
  const lost = k.polygonClone(frame),
    out = k.polygonClone(frame);
  lost.coords[12] = NaN;
  throwsError(() => k.polygonClipToBox(out, lost, [1, 1, 9, 9]), RangeError, /polygonClipToBox: ring 1, vertex 1/);
  throwsError(() => k.polygonClipToConvex(out, frame, [0, 0, 1, NaN]), RangeError, /point 1/);
  assert.ok(k.polygonExactEquals(out, frame));
});

function anyPolygon(random) {
  const small = () => square(...random.numbers(2, 0, 7), random.between(0.1, 1));
  return random.pick([
    () => gridPolygon(random, 8, 8),
    () => polygonOf([random.numbers(2 * random.integer(3, 7), 0, 8)]),
    () => polygonOf([square(0, 0, 8), ...several(random, 1, 2, () => random.numbers(8, -1, 9))]),
    () => k.polygonDissolve(fresh(), gridPolygon(random, 8, 8)),
    () => mosaic(random),
    () => polygonOf([coast(random, 4), ...several(random, 0, 3, small)], ...several(random, 0, 2, () => [small()])),
  ])();
}

test('clipping gives the intersection, for any polygon and any outline', () => {
  const random = seeded(1);
  for (let i = 0; i < CASES; i++) {
    const scale = random.pick([1, 1, 0.1, 1e-9, 1e9]),
      polygon = k.polygonTransformBy(fresh(), anyPolygon(random), [scale, 0, 0, scale, 0, 0]);
    const draw = random.pick([random.integers, random.numbers]),
      steps = random.pick([0, 0, 1]);
    const points = draw(2 * random.integer(2, 12), -1, 9).map((value) =>
      nudge(value * scale, random.integer(-steps, steps)),
    );
    const box = k.pointsBounds([], points, 2),
      hull = [...points];
    hull.length = 2 * k.pointsConvexHull(hull, points);
    for (const [outline, result] of [
      [k.boxToPolyline(new Float64Array(10), box), k.polygonClipToBox(fresh(), polygon, box)],
      [hull, k.polygonClipToConvex(fresh(), polygon, hull)],
      [points.slice(0, 10), k.polygonClipToConvex(fresh(), polygon, points.slice(0, 10))],
    ]) {
      assert.is(k.polygonValidate(result), null, `case ${i}`);
      const expected = k.polygonIntersection(fresh(), polygon, polygonOf([outline]));
      near(k.polygonArea(k.polygonXor(fresh(), result, expected)) / scale ** 2, 0, 1e-10, `case ${i}`);
    }
  }
});

test('rings come in the order and form that the booleans give', () => {
  const random = seeded(2);
  for (let i = 0; i < CASES / 10; i++) {
    const islands = several(random, 9, 9, () => [square(...random.numbers(2, 0, 8), 0.3)]);
    const polygon = k.polygonXor(fresh(), polygonOf([coast(random, 4)]), polygonOf(...islands));
    const box = k.pointsBounds([], random.numbers(6, 0, 8));
    const expected = k.polygonIntersection(fresh(), polygon, polygonOf([k.boxToPolyline(new Float64Array(10), box)]));
    assert.ok(k.polygonEquals(k.polygonClipToBox(polygon, polygon, box), expected, 1e-12), `case ${i}`);
  }
});

test.run();
