import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { gridPolygon, mosaic, partsOf, several } from './figures.js';

const CASES = 500;
const fresh = k.polygonAlloc;

test('a cut from side to side gives valid pieces, each on one side of it, that make up the polygon', () => {
  const random = seeded(1);
  for (let i = 0; i < CASES; i++) {
    const [cos, sin] = k.vecRotate([], [1, 0], random.pick([0, random.between(0, 6)]));
    const turn = [cos, sin, -sin, cos, 0, 0];
    const polygon = k.polygonTransformBy(fresh(), i % 2 ? mosaic(random) : gridPolygon(random, 8, 7), turn);
    const bends = several(random, 0, 4, () => random.integers(2, 0, 8)).sort((a, b) => a[0] - b[0]);
    const path = [-2, random.integer(0, 8), ...bends.flat(), 10, random.integer(0, 8)];
    const closed = [...path, 10, -5, -2, -5];
    const below = k.polygonFromPolyline(fresh(), k.pointsTransformBy(closed, closed, turn));

    const split = k.polygonSplit(fresh(), polygon, k.pointsTransformBy(path, path, turn));
    for (const part of partsOf(split)) {
      const piece = k.polygonFromGeoJSON(fresh(), part);
      assert.is(k.polygonValidate(piece), null, `case ${i}`);
      const areaBelow = k.polygonArea(k.polygonIntersection(fresh(), piece, below));
      near(Math.min(areaBelow, k.polygonArea(piece) - areaBelow), 0, 1e-9, `case ${i}`);
    }
    near(k.polygonArea(split), k.polygonArea(k.polygonDissolve(fresh(), polygon)), 1e-9, `case ${i}`);
    near(k.polygonArea(k.polygonXor(fresh(), split, polygon)), 0, 1e-9, `case ${i}`);
  }
});

test.run();
