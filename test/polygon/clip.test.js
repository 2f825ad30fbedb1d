import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { gridPolygon, polygonOf, square } from './figures.js';

function clip(path, polygon, keep) {
  const empty = { coords: new Float64Array(0), offsets: new Uint32Array(1), count: 0 };
  const { coords, offsets, count } = k.polylineClipToPolygon(empty, path, polygon, undefined, keep);
  return Array.from({ length: count }, (_, i) => [...coords.subarray(2 * offsets[i], 2 * offsets[i + 1])]);
}

test('clipping to a box or an outline gives the intersection', () => {
  const random = seeded(1),
    out = k.polygonAlloc();
  for (let i = 0; i < 1500; i++) {
    const polygon = gridPolygon(random, 10, 12);
    const [x, y, size] = random.integers(3, 0, 6),
      triangle = random.integers(6, 2, 8);
    const expected = (outline) => k.polygonArea(k.polygonIntersection(out, polygon, polygonOf([outline])));
    near(
      k.polygonArea(k.polygonClipToBox(out, polygon, [x, y, x + size, y + size])),
      expected(square(x, y, size)),
      1e-8,
    );
    near(k.polygonArea(k.polygonClipToConvex(out, polygon, triangle)), expected(triangle), 1e-8);
  }
  assert.is(
    k.polygonArea(k.polygonClipToBox(out, polygonOf([square(0, 0, 4)]), [1, -Infinity, Infinity, Infinity])),
    12,
  );
});

test('a polyline is cut at holes, and kept along the boundary', () => {
  const frame = polygonOf([square(0, 0, 6), square(2, 2, 2)]);
  assert.equal(clip([-2, 3, 6, 3, 6, 8], frame), [
    [0, 3, 2, 3],
    [4, 3, 6, 3, 6, 6],
  ]);
  assert.equal(clip([-2, 3, 6, 3, 6, 8], frame, 'outside'), [
    [-2, 3, 0, 3],
    [2, 3, 4, 3],
    [6, 6, 6, 8],
  ]);
  assert.equal(clip([-1, 1, 1, -1], frame), []);
  assert.equal(clip([1, 2, 5, 2], frame), [[1, 2, 5, 2]]);
});

test('the pieces inside and outside make up the polyline, and lie where they should', () => {
  const random = seeded(2);
  for (let i = 0; i < 1500; i++) {
    const polygon = gridPolygon(random, 6),
      path = random.integers(10, 0, 6);
    const inside = clip(path, polygon),
      outside = clip(path, polygon, 'outside');
    near(
      [...inside, ...outside].reduce((sum, piece) => sum + k.polylineLength(piece), 0),
      k.polylineLength(path),
      1e-9,
    );
    const locate = (piece) =>
      k.polygonLocatePoint(polygon, k.polylinePointAt([], piece, random.between(0, piece.length / 2 - 1)), 1e-12);
    assert.ok(inside.every((piece) => locate(piece) >= 0) && outside.every((piece) => locate(piece) <= 0), `case ${i}`);
  }
});

test.run();
