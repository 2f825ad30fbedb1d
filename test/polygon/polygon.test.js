import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { polygonOf, square } from './figures.js';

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
  throwsError(() => read(JSON.stringify(geometry)), TypeError, /use JSON.parse/);
  throwsError(() => read(rings[0]), TypeError, /GeoJSON: ring 0, vertex 0, expected a position/);
  throwsError(() => read([rings, [[[0, NaN]]]]), RangeError, /polygon 1, ring 0, vertex 0/);
});

test.run();
