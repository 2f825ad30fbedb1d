import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { cross, gridPolygon, locateInRing, polygonOf, square } from './figures.js';

const frame = () => polygonOf([square(0, 0, 4), square(1, 1, 1)]);
const read = (value) => k.polygonFromGeoJSON(k.polygonAlloc(), value);

test('rings are closed and wound, and keep their first vertex', () => {
  const polygon = k.polygonFromRings(k.polygonAlloc(), [[0, 0, 0, 4, 4, 0], [], [1, 1, 2, 1, 1, 2, 1, 1]]);
  assert.is(k.polygonToSVGPath(polygon), 'M0 0L4 0L0 4ZM1 1L1 2L2 1Z');
  assert.is(k.polylineToSVGPath([0, 0, 1, 2.5, 9, 9], 2), 'M0 0L1 2.5');
  throwsError(() => k.polygonFromRings(polygon, [square(0, 0, 1), [0, 0, 1, NaN]]), RangeError, /ring 1, vertex 1/);
  assert.is(k.polygonArea(polygon), 7.5);
});

test('measures, also far from the origin', () => {
  assert.equal([k.polygonArea(frame()), k.polygonPerimeter(frame()), k.polygonSegmentCount(frame())], [15, 20, 8]);
  const far = k.polygonTransformBy(k.polygonAlloc(), frame(), [-1, 0, 0, 1, 1e9, 1e9]);
  assert.is(k.polygonValidate(far), null);
  assert.is(k.polygonArea(far), 15);
  same(k.polygonBounds([], far), [1e9 - 4, 1e9, 1e9, 1e9 + 4]);
  near(k.polygonCentroid([], far), [1e9 - 30.5 / 15, 1e9 + 30.5 / 15], 2e-7);
  same(k.polygonCentroid([], k.polygonAlloc()), [NaN, NaN]);
  assert.ok(k.polygonExactEquals(k.polygonClone(far), far) && !k.polygonEquals(far, frame()));
});

test('sides, parameters, nearest points and hits run through all rings', () => {
  same(k.polygonSegment([], frame(), 4), [1, 1, 1, 2]);
  same(
    [3, 7, 8].map((i) => k.polygonSegmentLength(frame(), i)),
    [4, 1, NaN],
  );
  same(k.polygonNearestPoint([], frame(), [0.75, 1.5]), [1, 1.5, 5.5, 0.0625]);
  same(
    [
      [0.75, 1.5],
      [9, 9],
    ].map((point) => k.polygonNearestRing(frame(), point)),
    [1, 0],
  );
  same(
    [5.5, 4.5, -0.5, 9.5].flatMap((t) => k.polygonPerimeterPointAt([], frame(), t)),
    [1, 1.5, 2, 0, 0, 2, 1, 1.5],
  );
  const hits = new Float64Array(8);
  assert.is(k.polygonIntersectRay(hits, frame(), [1.5, 1.5, 1, 0]), 2);
  same(hits, [4, 1.5, 1.375, 2.5, 2, 1.5, 7.5, 0.5]);
  assert.is(k.polygonIntersectLine(hits, frame(), [0, 0, 1, 1]), 4);
  assert.is(k.polygonIntersectSegment(hits, frame(), [-1, 1.5, 1.5, 1.5]), 2);
});

test('GeoJSON is read in every form, and faults are placed', () => {
  const rings = [
    [
      [0, 0, 7],
      [0, 2, 7],
      [2, 0, 7],
    ],
  ];
  const geometry = { type: 'Polygon', coordinates: rings };
  const feature = (geometry) => ({ type: 'Feature', geometry });
  const collection = (...members) => ({ type: 'FeatureCollection', features: members.map(feature) });
  const expected = {
    type: 'MultiPolygon',
    coordinates: [
      [
        [
          [0, 0],
          [2, 0],
          [0, 2],
          [0, 0],
        ],
      ],
    ],
  };
  for (const value of [rings, [[], [[]], rings], geometry, expected, feature(geometry), collection(null, geometry)])
    assert.equal(k.polygonToGeoJSON(read(value)), expected);
  for (const value of [[], [[]], [[[]]], null, collection()]) assert.is(read(value).partCount, 0);
  throwsError(() => read(collection(geometry, { type: 'LineString' })), TypeError, /feature 1, .*LineString/);
  throwsError(
    () =>
      read([
        [
          [0, 0],
          ['1', 0],
        ],
      ]),
    TypeError,
    /ring 0, vertex 1 is not a finite number/,
  );
  throwsError(() => read([rings, [[[0, NaN]]]]), RangeError, /polygon 1, ring 0, vertex 0/);
});

test('triangles are counter-clockwise and add up to the area', () => {
  const random = seeded(5),
    indices = new Uint32Array(300);
  const triangle = () => random.integers(6, 0, 6);
  for (let i = 0; i < 30000; i++) {
    const polygon = i % 2 ? gridPolygon(random, 6, 7) : polygonOf([square(0, 0, 6), triangle(), triangle()]);
    if (!k.polygonIsValid(polygon)) continue;
    const corner = (at) => k.vecLoad([], polygon.coords, indices[at]);
    const areas = Array.from(
      { length: k.polygonTriangulate(indices, polygon) },
      (_, t) => cross(corner(3 * t), corner(3 * t + 1), corner(3 * t + 2)) / 2,
    );
    assert.ok(areas.every((area) => area >= 0));
    assert.is(
      areas.reduce((a, b) => a + b),
      k.polygonArea(polygon),
      k.polygonToSVGPath(polygon),
    );
  }
  throwsError(() => k.polygonTriangulate(new Uint32Array(3), frame()), RangeError, /needs length 24/);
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

test('hulls hold every point, and the convex one turns left at each corner', () => {
  const random = seeded(6),
    out = new Float64Array(60);
  for (let i = 0; i < 300; i++) {
    const points = i % 2 ? random.integers(60, 0, 6) : random.numbers(60);
    for (const hull of [k.pointsConvexHull, k.pointsConcaveHull]) {
      const size = hull(out, points);
      const at = (j) => k.vecLoad([], out, j % size);
      const ring = Array.from({ length: size + 1 }, (_, j) => at(j));
      assert.ok(k.polylineSignedArea(out, size) > 0);
      for (let j = 0; j < 30; j++)
        assert.ok(locateInRing(ring, k.vecLoad([], points, j)) >= 0, `${hull.name} of ${points}`);
      if (hull === k.pointsConvexHull) assert.ok(ring.every((_, j) => cross(at(j), at(j + 1), at(j + 2)) > 0));
    }
  }
  same(
    [[], [1, 1, 1, 1], [0, 0, 2, 2, 1, 1, 2, 2]].map((points) => k.pointsConcaveHull(out, points)),
    [0, 1, 2],
  );
  assert.is(k.pointsConcaveHull(out, [...square(0, 0, 10), 5, 1]), 5);
});

test.run();
