import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { polygonOf, square } from './figures.js';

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

test('a distance far beyond the size of the polygon leaves nothing, or closes every hole', () => {
  const frame = polygonOf([[0, 0, 9, 1, 8, 7, 4, 5, 1, 8], square(2, 2, 1)]);
  for (const join of ['miter', 'round', 'bevel']) {
    for (const distance of [50, 1e9, 1e17]) {
      assert.is(offset(frame, -distance, { join }).partCount, 0);
      assert.is(k.polygonRingCount(offset(frame, distance, { join })), 1);
    }
  }
});

test('a round offset of a smooth curve gains no vertices', () => {
  const circle = Array.from({ length: 200 }, (_, i) => k.vecRotate([], [1, 0], (i * Math.PI) / 100));
  assert.is(k.polygonSegmentCount(offset(polygonOf([circle.flat()]), 1, { join: 'round' })), 200);
});

test('straight sides move by the whole distance, beside arcs and at any arc tolerance', () => {
  const room = polygonOf([square(0, 0, 10)]);
  for (const arcTolerance of [undefined, 0.01, 0.25, 0.5, 5]) {
    const once = offset(room, 1, { join: 'round', arcTolerance });
    near(k.polygonBounds([], once), [-1, -1, 11, 11], 1e-12);
    near(k.polygonBounds([], offset(once, 1, { join: 'round', arcTolerance })), [-2, -2, 12, 12], 1e-12);
  }
});

test('caps, dots and closed paths', () => {
  const areas = (path) => ['butt', 'square', 'round'].map((cap) => k.polygonArea(stroke(path, 2, { cap })));
  near(areas([0, 0, 5, 0, 5, 0, 5, 5]), [20, 24, 20 + Math.PI], 0.005);
  near(areas([3, 3]), [0, 4, Math.PI], 0.005);
  same(areas([...square(0, 0, 5), 0, 0]), [40, 40, 40]);
  same(areas([]), [0, 0, 0]);
});

test('bad arguments are named', () => {
  throwsError(() => offset(k.polygonAlloc(), NaN), RangeError, /distance must be a finite number/);
  throwsError(() => offset(k.polygonAlloc(), 1, { join: 'mitre' }), RangeError, /join must be .* not mitre/);
  throwsError(() => stroke([0, 0, 1, 1], -1), RangeError, /width/);
  throwsError(() => stroke([0, 0, 1, NaN], 1), RangeError, /vertex 1/);
});

test('a tolerance is met up to 62,832 sides a circle, and refused beyond five million in all', () => {
  const finest = { join: 'round', cap: 'round', arcTolerance: 1e-300 };
  assert.is(k.polygonSegmentCount(stroke([0, 0], 2, finest)), 62_832);
  const zigzag = Array.from({ length: 400 }, (_, i) => [i, 99 * (i % 2)]).flat(),
    out = polygonOf([square(0, 0, 2)]);
  throwsError(() => k.polylineStroke(out, zigzag, 1, finest), RangeError, /polylineStroke: arcTolerance .* 5000000/);
  throwsError(() => k.polygonOffset(out, polygonOf([[...zigzag, 0, 200]]), 1, finest), RangeError, /arcTolerance/);
  throwsError(() => k.polylineOffset(k.polylinesAlloc(), zigzag, 1, finest), RangeError, /arcTolerance/);
  assert.is(k.polygonArea(out), 4);
});

test.run();
