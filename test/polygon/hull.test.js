import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { same } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { cross, locateInRing, square } from './figures.js';

const CASES = 1500;
const out = new Float64Array(120);

/** Checks that a hull is simple, counter-clockwise and round every point, and gives it as a closed ring. */
function checkHull(hull, points, options) {
  const size = hull(out, points, undefined, options),
    context = `${hull.name} of ${points}`;
  const ring = Array.from({ length: size + 1 }, (_, i) => k.vecLoad([], out, i % size));
  assert.ok(k.polylineSignedArea(out, size) > 0, context);
  assert.is(k.polygonValidate(k.polygonFromPolyline(k.polygonAlloc(), out, size)), null, context);
  for (let i = 0; i < points.length / 2; i++) assert.ok(locateInRing(ring, k.vecLoad([], points, i)) >= 0, context);
  return ring;
}

test('hulls hold every point, and the convex one turns left at each corner', () => {
  const random = seeded(6);
  for (let i = 0; i < CASES; i++) {
    const points = random.pick([random.integers, random.numbers])(2 * random.integer(10, 60), 0, 6);
    checkHull(k.pointsConcaveHull, points, { concavity: random.pick([0.5, 1, 2]) });
    const ring = checkHull(k.pointsConvexHull, points);
    assert.ok(ring.slice(1).every((corner, j) => cross(ring[j], corner, ring[j + 2] ?? ring[1]) > 0));
  }
});

test('a concave hull that would run along itself is mended, and stays concave', () => {
  const points = [1, 1, 2, 0, 4, 4, 3, 4, 6, 0, 3, 3, 0, 6, 2, 4, 2, 0, 2, 4, 5, 6, 2, 2, 6, 2];
  assert.ok(checkHull(k.pointsConcaveHull, points).length > checkHull(k.pointsConvexHull, points).length + 2);
});

test('no points, one point, points in line, and one dent', () => {
  for (const hull of [k.pointsConvexHull, k.pointsConcaveHull])
    same(
      [[], [1, 1, 1, 1], [0, 0, 2, 2, 1, 1, 2, 2]].map((points) => hull(out, points)),
      [0, 1, 2],
    );
  assert.is(k.pointsConcaveHull(out, [...square(0, 0, 10), 5, 1]), 5);
});

test.run();
