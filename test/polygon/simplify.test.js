import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { fromCoordinates, makeCase } from './boolean-cases.js';
import { coast, gridPolygon, mosaic, partsOf, polygonOf, several, square } from './figures.js';

const simplified = (polygon, tolerance) => k.polygonSimplify(k.polygonAlloc(), polygon, tolerance);

function check(polygon, tolerance, context) {
  const result = simplified(polygon, tolerance),
    nearest = k.nearestAlloc();
  assert.is(k.polygonValidate(result), null, context);
  const [before, after] = [polygon, result].map(partsOf);
  assert.equal(
    after.map((rings) => rings.length),
    before.map((rings) => rings.length),
    context,
  );
  before.flat().forEach((ring, i) => {
    const kept = after.flat()[i],
      own = new Set(ring.map(String));
    assert.ok(
      kept.every((point) => own.has(String(point))),
      context,
    );
    for (const point of ring) {
      const distance = Math.sqrt(k.polylineNearestPoint(nearest, kept.flat(), point)[3]);
      assert.ok(
        distance <= tolerance + 1e-14 * (Math.abs(point[0]) + Math.abs(point[1]) + k.polylineLength(kept.flat())),
        context,
      );
    }
  });
}

test('the result is valid, has every ring, and stays within the tolerance', () => {
  const random = seeded(1);
  const makers = [
    () => mosaic(random),
    () => gridPolygon(random, 8, 14),
    () => polygonOf([coast(random, 4), coast(random, 3.8)], [coast(random, 3)]),
    () => polygonOf([square(0, 0, 8), ...several(random, 5, 30, () => square(...random.integers(2, 0, 7), 1))]),
  ];
  for (let run = 0; run < 1600; run++) {
    const polygon = k.polygonDissolve(k.polygonAlloc(), makers[run % 4]());
    check(polygon, random.pick([0, 0.1, 0.5, 2, Infinity]), `run ${run}`);
  }
  for (let seed = 0; seed < 400; seed++) {
    const { a, b, largest } = makeCase(seed);
    check(k.polygonXor(k.polygonAlloc(), fromCoordinates(a), fromCoordinates(b)), largest / 20, `seed ${seed}`);
  }
});

test('a noisy square keeps just its corners, from any start', () => {
  const random = seeded(2),
    ring = [];
  for (let side = 0; side < 4; side++)
    for (let step = 0; step < 20; step++)
      ring.push(k.vecRotate([], [step - 10, -10 + (step && random.between(-0.1, 0.1))], (side * Math.PI) / 2));
  for (let start = 0; start < 80; start += 7) {
    const polygon = polygonOf([[...ring.slice(start), ...ring.slice(0, start)].flat()]);
    assert.is(k.polygonVertexCount(k.polygonSimplify(polygon, polygon, 0.2)), 5);
  }
});

test('a bump stays only if a hole is in it', () => {
  const outline = [0, 0, 20, 0, 20, 10, 12, 10, 10, 11, 8, 10, 0, 10],
    hole = [9.8, 10.2, 10.2, 10.2, 10, 10.6];
  assert.is(k.polygonArea(simplified(polygonOf([outline]), 1.5)), 200);
  check(polygonOf([outline, hole]), 1.5, 'hole');
});

test('no tolerance drops only what changes nothing, and bad input is repaired or refused', () => {
  assert.is(k.polygonVertexCount(simplified(polygonOf([[1, 0, 2, 0, 2, 0, 2, 2, 0, 2, 0, 1, 0, 0]]), 0)), 5);
  assert.is(simplified(polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]]), 1).partCount, 2);
  assert.is(simplified(polygonOf(), 1).partCount, 0);
  for (const tolerance of [-1, NaN, undefined])
    throwsError(() => simplified(polygonOf(), tolerance), RangeError, /tolerance must be 0 or more/);
});

test.run();
