import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { exactOrient } from '../support/exact.js';
import { nudge, seeded } from '../support/random.js';

test('a translation moves positions and nothing else', () => {
  same(k.circleTranslate([], [1, 2, 3], [10, 20]), [11, 22, 3]);
  same(k.sphereTranslate([], [1, 2, 3, 4], [10, 20, 30]), [11, 22, 33, 4]);
  same(k.segmentTranslate([], [1, 2, 3, 4], [10, 20]), [11, 22, 13, 24]);
  same(k.rectTranslate([], [1, 2, 0, 1, -3, -4, 5, 6], [10, 20]), [11, 22, 0, 1, -3, -4, 5, 6]);
});

test('the outline of a circle is a closed regular polygon', () => {
  for (let n = 3; n < 70; n++) {
    const out = new Float64Array(200).fill(NaN);
    assert.is(k.circleToPolyline(out, [3, -2, 5], n), n + 1);
    for (let i = 0; i <= n; i++) near(k.vecLoad([], out, i), k.circlePointAt([], [3, -2, 5], (2 * Math.PI * i) / n));
    assert.ok(k.polylineIsClosed(out, n + 1) && k.polylineIsConvex(out, n + 1) && Number.isNaN(out[2 * n + 2]));
  }
});

test('the outline of a circle fills `out` by default, and meets the axes exactly', () => {
  const out = new Float64Array(10);
  assert.is(k.circleToPolyline(out, [0, 0, 2]), 5);
  same(out, [2, 0, 0, 2, -2, 0, 0, -2, 2, 0]);
});

test('the outline of a circle refuses a bad count or a short `out` before it writes', () => {
  const out = new Float64Array(9);
  for (const count of [2, 3.5, NaN, 2 ** 20 + 1])
    throwsError(() => k.circleToPolyline(out, [1, 1, 1], count), RangeError, /from 3 to 1048576/);
  throwsError(() => k.circleToPolyline(out, [1, 1, 1], 4), RangeError, /out needs length 10/);
  throwsError(() => k.circleToPolyline([], [1, 1, 1]), RangeError, /out needs length 8/);
  same(out, new Float64Array(9));
});

/** All on one line, or else each edge has every vertex on one side, and no corner comes twice. */
function isConvexByBruteForce(points) {
  const ring = points.filter((point, i) => String(point) !== String(points.at(i - 1)));
  const sides = new Set(ring.flatMap((to, i) => ring.map((point) => exactOrient(ring.at(i - 1), to, point))));
  sides.delete(0);
  return sides.size === 0 || (sides.size === 1 && new Set(ring.map(String)).size === ring.length);
}

test('convexity agrees with brute force on small grids, also where the coordinates are inexact', () => {
  const random = seeded(1);
  let convex = 0;
  for (let i = 0; i < 6000; i++) {
    const place = random.pick([(v) => v, (v) => v * 0.1, (v) => 1e6 + v / 3]);
    const points = Array.from({ length: random.integer(0, 7) }, () => random.integers(2, 0, 2).map(place));
    const expected = isConvexByBruteForce(points);
    assert.is(k.polylineIsConvex(points.flat()), expected, points.join(' '));
    if (expected && points.length > 4) convex++;
  }
  assert.ok(convex > 50, `only ${convex} convex`);
});

test('a star, a double loop, a spike and a dent of one float step are not convex', () => {
  assert.not(k.polylineIsConvex([0, 10, -6, -8, 10, 3, -10, 3, 6, -8]));
  assert.not(k.polylineIsConvex([0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]));
  assert.not(k.polylineIsConvex([0, 0, 3, 0, 2, 0, 4, 0, 0, 4]));
  const withMiddle = (steps) => k.polylineIsConvex([0.1, 0.1, 0.3, nudge(0.3, steps), 24, 24, 0, 24]);
  assert.equal([-1, 0, 1].map(withMiddle), [true, true, false]);
  assert.not(k.polylineIsConvex([0, 0, 1, 0, NaN, 1]));
  assert.ok(k.polylineIsConvex([0, 0, 4, 0, 4, 4, 3, 1], 3));
});

test('a raycast meets the nearest ring, from outside, from inside and from a hole', () => {
  const frame = k.polygonFromRings(k.polygonAlloc(), [
    [0, 0, 8, 0, 8, 8, 0, 8],
    [2, 2, 2, 6, 6, 6, 6, 2],
  ]);
  const cast = (ray, limit) => {
    const hit = [9, 9, 9, 9];
    return [k.polygonRaycast(hit, frame, ray, limit), ...hit];
  };
  assert.equal(cast([11, 4, -1, 0]), [true, 8, 4, 1.5, 3]);
  assert.equal(cast([1, 3, 1, 0]), [true, 2, 3, 5.25, 1]);
  assert.equal(cast([4, 4, 0, 2], 1), [true, 4, 6, 6.5, 1]);
  assert.equal(cast([4, 4, 0, 2], { maxDistance: 0.9 }), [false, 9, 9, 9, 9]);
  assert.equal(cast([-1, -1, 1, 1]), [true, 0, 0, 0, 1]);
  assert.not(k.polygonRaycast([], k.polygonAlloc(), [0, 0, 1, 0]));
});

test('a raycast finds the least `t` of all the edges', () => {
  const random = seeded(2);
  let hits = 0;
  for (let i = 0; i < 3000; i++) {
    const polygon = k.polygonFromRings(k.polygonAlloc(), [random.integers(10, -4, 4), random.integers(6, -4, 4)]);
    k.polygonAddPart(polygon, random.integers(8, -4, 4));
    const ray = [...random.integers(2, -6, 6), random.pick([-2, -1, 1, 3]), random.integer(-2, 2)];
    const hit = k.hitAlloc();
    let least = Infinity;
    for (let edge = 0; edge < k.polygonSegmentCount(polygon); edge++)
      if (k.rayIntersectSegment(hit, ray, k.polygonSegment([], polygon, edge))) least = Math.min(least, k.hitT0(hit));
    assert.is(k.polygonRaycast(hit, polygon, ray), least < Infinity);
    if (least === Infinity) continue;
    hits++;
    near(k.hitT1(hit), least);
    near(k.polylinePointAt([], polygon.coords, k.hitT0(hit), k.polygonVertexCount(polygon)), k.hitPoint([], hit));
  }
  assert.ok(hits > 1000);
});

test.run();
