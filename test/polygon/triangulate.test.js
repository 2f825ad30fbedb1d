import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { exactOrient } from '../support/exact.js';
import { seeded } from '../support/random.js';
import { cross, gridPolygon, mosaic, polygonOf, square } from './figures.js';

const CASES = 1500;

function checkTriangles(polygon, scale = 1) {
  const indices = new Uint32Array(3 * (k.polygonVertexCount(polygon) + k.polygonRingCount(polygon)));
  const triangles = Array.from({ length: k.polygonTriangulate(indices, polygon) }, (_, i) =>
    [0, 1, 2].map((corner) => k.vecLoad([], polygon.coords, indices[3 * i + corner])),
  );
  const context = k.polygonToSVGPath(polygon);
  assert.ok(
    triangles.every((corners) => exactOrient(...corners) === 1),
    context,
  );
  const area = triangles.reduce((sum, corners) => sum + cross(...corners) / 2, 0),
    covered = polygonOf(...triangles.map((corners) => [corners.flat()]));
  near(
    [area - k.polygonArea(polygon), k.polygonArea(k.polygonXor(covered, covered, polygon))],
    [0, 0],
    1e-10 * scale ** 2,
    context,
  );
}

test('triangles are counter-clockwise and cover the polygon once, also where rings touch or nearly so', () => {
  const random = seeded(5);
  for (let i = 0; i < CASES; i++) {
    const scale = random.pick([1, 0.1, 1e-9, 1e9]),
      [cos, sin] = k.vecRotate([], [scale, 0], random.pick([0, random.between(0, 6)]));
    const polygon = i % 4 ? mosaic(random) : k.polygonDissolve(k.polygonAlloc(), gridPolygon(random, 6, 9));
    k.polygonTransformBy(polygon, polygon, [cos, sin, -sin, cos, 0, 0]);
    checkTriangles(k.polygonIsValid(polygon) ? polygon : k.polygonDissolve(polygon, polygon), scale);
  }
});

test('a chain of holes that touch, which ear clipping gets wrong', () => {
  checkTriangles(
    polygonOf([square(-1, -1, 10), [0, 4, 0, 6, 2, 6], [2, 6, 4, 8, 4, 6], [4, 4, 8, 4, 6, 2], [4, 4, 4, 6, 6, 6]]),
  );
});

test('an array that is too short or too narrow is refused, and left as it was', () => {
  const frame = polygonOf([square(0, 0, 4), square(1, 1, 1)]);
  throwsError(() => k.polygonTriangulate(new Uint32Array(3), frame), RangeError, /needs length 24/);
  const row = polygonOf(...Array.from({ length: 60 }, (_, i) => [square(2 * i, 0, 1)])),
    narrow = new Uint8Array(360);
  throwsError(() => k.polygonTriangulate(narrow, row), RangeError, /cannot hold vertex number 29\d/);
  assert.ok(narrow.every((index) => index === 0));
});

test('a bow tie is refused, not given a wrong triangle', () => {
  const bowTie = polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]]);
  throwsError(
    () => k.polygonTriangulate(new Uint32Array(18), bowTie),
    RangeError,
    /itself at \(1, 1\); polygonDissolve/,
  );
});

test('a dissolved bow tie gives two triangles of area 1 that meet at (1, 1)', () => {
  const repaired = k.polygonDissolve(k.polygonAlloc(), polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]])),
    indices = new Uint32Array(6);
  assert.is(k.polygonTriangulate(indices, repaired), 2);
  const corners = Array.from(indices, (index) => k.vecLoad([], repaired.coords, index));
  for (const triangle of [corners.slice(0, 3), corners.slice(3)]) {
    assert.is(cross(...triangle) / 2, 1);
    assert.ok(triangle.map(String).includes('1,1'));
  }
});

test.run();
