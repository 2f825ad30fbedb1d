import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { gridPolygon, polygonOf, square } from './figures.js';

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

test.run();
