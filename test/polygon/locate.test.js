import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { exactOrient } from '../support/exact.js';
import { nudge, seeded } from '../support/random.js';
import { gridPolygon, locateInPart, partsOf, polygonOf, square } from './figures.js';

const prepared = k.preparedPolygonAlloc();

function check(polygon, point, expected, tolerance) {
  k.polygonPrepare(prepared, polygon);
  const context = `${point} in ${k.polygonToSVGPath(polygon)}`;
  assert.is(k.polygonLocatePoint(polygon, point, tolerance), expected, context);
  assert.is(k.preparedPolygonLocatePoint(prepared, point, tolerance), expected, context);
  assert.is(k.polygonContainsPoint(polygon, point, tolerance), expected >= 0);
  assert.is(k.preparedPolygonContainsPoint(prepared, point, tolerance), expected >= 0);
}

test('agrees with brute force on any rings', () => {
  const random = seeded(1);
  for (let i = 0; i < 1000; i++) {
    const polygon = gridPolygon(random, 8, 30);
    for (let j = 0; j < 10; j++) {
      const point = random.integers(2, -1, 17).map((value) => value / 2);
      check(polygon, point, Math.max(...partsOf(polygon).map((part) => locateInPart(part, point))));
    }
  }
});

test('is exact beside a slanted side, at any scale', () => {
  const random = seeded(2);
  for (let i = 0; i < 1000; i++) {
    const scale = random.pick([1e-9, 1, 1e9]);
    const [a, b, c] = [
      [0.1, 0.3],
      [7.3, 2.9],
      [1, 9],
    ].map((p) => p.map((value) => value * scale));
    const t = random.between(0.1, 0.9);
    const point = a.map((value, axis) => nudge(value + t * (b[axis] - value), random.integer(-1, 1)));
    check(polygonOf([[...a, ...b, ...c]]), point, exactOrient(a, b, point));
  }
});

test('the tolerance is a distance, and includes its limit', () => {
  const frame = polygonOf([square(0, 0, 40), square(10, 10, 20)]);
  check(frame, [43, 44], k.BOUNDARY, 5);
  check(frame, [44, 44], k.OUTSIDE, 5);
  check(frame, [20, 12], k.BOUNDARY, 2);
  check(frame, [20, 12], k.OUTSIDE, 1.9);
  check(frame, [20, 8], k.INSIDE, 1.9);
});

test('NaN is outside, as is any point of the empty polygon', () => {
  for (const point of [
    [NaN, 1],
    [1, NaN],
    [-Infinity, 1],
  ])
    check(polygonOf([square(0, 0, 2)]), point, k.OUTSIDE);
  check(k.polygonAlloc(), [0, 0], k.OUTSIDE);
});

test('a prepared polygon of many parts and holes survives cloning and the loss of its source', () => {
  const cells = Array.from({ length: 400 }, (_, i) => [(i % 20) * 5 + 1, Math.floor(i / 20) * 5 + 1]);
  const polygon = polygonOf(
    [square(0, 0, 101), ...cells.map(([x, y]) => square(x, y, 4))],
    ...cells.map(([x, y]) => [square(x + 1, y + 1, 2)]),
  );
  const random = seeded(3);
  const queries = Array.from({ length: 3000 }, () => [random.numbers(2, -2, 103), random.pick([0, 0.2])]);
  const expected = queries.map((query) => k.polygonLocatePoint(polygon, ...query));
  k.polygonPrepare(prepared, polygon);
  polygon.coords.fill(0);
  const clone = structuredClone(prepared);
  assert.equal(
    queries.map((query) => k.preparedPolygonLocatePoint(clone, ...query)),
    expected,
  );
});

test('preparing changes no answer beside long slanted edges, at any scale and place', () => {
  const random = seeded(4);
  for (let i = 0; i < 60; i++) {
    const count = random.pick([12, 100, 1000]),
      leastRadius = random.pick([0.1, 0.99]);
    const scale = random.pick([1e-9, 1, 1e9]),
      shift = scale * random.pick([0, 1e6, 1e15]);
    const star = random
      .numbers(count, leastRadius * scale, scale)
      .flatMap((radius, j) => k.vecRotate([], [radius, 0], (2 * Math.PI * j) / count).map((value) => value + shift));
    const polygon = polygonOf([star]);
    k.polygonPrepare(prepared, polygon);
    for (let j = 0; j < 400; j++) {
      const onEdge = k.polygonPerimeterPointAt([], polygon, random.integer(0, 4 * count) / 4);
      const point =
        j % 2
          ? random.numbers(2, shift - scale, shift + scale)
          : onEdge.map((value) => nudge(value, random.integer(-1, 1)));
      const tolerance = scale * random.pick([0, 0, 1e-16, 1e-4, 0.05]);
      assert.is(
        k.preparedPolygonLocatePoint(prepared, point, tolerance),
        k.polygonLocatePoint(polygon, point, tolerance),
        `case ${i}`,
      );
    }
  }
});

test.run();
