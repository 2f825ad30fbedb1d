import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { gridPolygon, polygonOf, square } from './figures.js';

const offset = (...args) => k.polygonOffset(k.polygonAlloc(), ...args);
const stroke = (path, width, options) => k.polylineStroke(k.polygonAlloc(), path, width, undefined, options);

test('each join adds its own area, at any scale', () => {
  for (const scale of [1e-9, 1, 1e9]) {
    const area = (options) => k.polygonArea(offset(polygonOf([square(0, 0, 4 * scale)]), scale, options)) / scale ** 2;
    near([area(), area({ join: 'bevel' }), area({ miterLimit: 1.4 })], [36, 34, 34]);
    near(area({ join: 'round', arcTolerance: 1e-6 * scale }), 32 + Math.PI, 1e-5);
  }
});

test('holes close, and shrinking past the middle leaves nothing', () => {
  const frame = polygonOf([square(0, 0, 10), square(4, 4, 2)]);
  same(
    [0, 0.5, 1, 3, -1].map((distance) => k.polygonArea(offset(frame, distance))),
    [96, 120, 144, 256, 48],
  );
  for (const join of ['miter', 'round', 'bevel'])
    for (const distance of [-2, -2.5, -5, -100])
      assert.is(offset(polygonOf([square(0, 0, 4)]), distance, { join }).partCount, 0);
});

test('a round offset holds just the points within the distance', () => {
  const random = seeded(1);
  for (let i = 0; i < 1500; i++) {
    const turn = k.mat2dFromRotation([], i % 2 ? random.between(0, 6) : 0);
    const source = k.polygonDissolve(
      k.polygonAlloc(),
      k.polygonTransformBy(k.polygonAlloc(), gridPolygon(random, 6, 7), turn),
    );
    const distance = random.pick([-1, -0.5, -0.1, 0.1, 0.5, 1, 3]);
    assert.is(k.polygonValidate(offset(source, distance, { join: random.pick(['miter', 'bevel']) })), null);
    const result = offset(source, distance, { join: 'round' });
    assert.is(k.polygonValidate(result), null);
    for (let j = 0; j < 20; j++) {
      const point = k.vecTransformBy([], random.numbers(2, -2, 8), turn);
      const signed = Math.sqrt(k.polygonNearestPoint([], source, point)[3]) * -k.polygonLocatePoint(source, point);
      if (Math.abs(signed - distance) > 0.004)
        assert.is(k.polygonContainsPoint(result, point), signed < distance, `case ${i}`);
    }
  }
});

test('caps, dots and closed paths', () => {
  const areas = (path) => ['butt', 'square', 'round'].map((cap) => k.polygonArea(stroke(path, 2, { cap })));
  near(areas([0, 0, 5, 0, 5, 0, 5, 5]), [20, 24, 20 + Math.PI], 0.005);
  near(areas([3, 3]), [0, 4, Math.PI], 0.005);
  same(areas([...square(0, 0, 5), 0, 0]), [40, 40, 40]);
  same(areas([]), [0, 0, 0]);
});

test('a round stroke holds just the points within half its width', () => {
  const random = seeded(2);
  for (let i = 0; i < 1500; i++) {
    const path = random.integers(2 * random.integer(1, 7), 0, 4),
      radius = random.pick([0.2, 0.5, 2]);
    const result = stroke(path, 2 * radius, { join: 'round', cap: 'round' });
    assert.is(k.polygonValidate(result), null);
    for (let j = 0; j < 20; j++) {
      const point = random.numbers(2, -2, 6);
      const distance = Math.sqrt(k.polylineNearestPoint([], path, point)[3]);
      if (Math.abs(distance - radius) > 0.003)
        assert.is(k.polygonContainsPoint(result, point), distance < radius, `${path} by ${radius}`);
    }
  }
});

test('bad arguments are named', () => {
  throwsError(() => offset(k.polygonAlloc(), NaN), RangeError, /distance must be a finite number/);
  throwsError(() => offset(k.polygonAlloc(), 1, { join: 'mitre' }), RangeError, /join must be .* not mitre/);
  throwsError(() => stroke([0, 0, 1, 1], -1), RangeError, /width/);
  throwsError(() => stroke([0, 0, 1, NaN], 1), RangeError, /vertex 1/);
});

test.run();
