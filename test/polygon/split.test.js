import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { gridPolygon, mosaic, partsOf, polygonOf, several, square } from './figures.js';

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

const KEEP = { keepParts: true };
const areasOf = (polygon) => partsOf(polygon).map((part) => k.polygonArea(k.polygonFromGeoJSON(fresh(), part)));

test('with keepParts, cuts add up, and by default the first one heals', () => {
  const halves = k.polygonSplit(fresh(), polygonOf([square(0, 0, 4)]), [2, -1, 2, 5]);
  assert.equal(areasOf(k.polygonSplit(fresh(), halves, [-1, 2, 5, 2])), [8, 8]);
  assert.equal(areasOf(k.polygonSplit(fresh(), halves, [-1, 1, 5, 1], KEEP)), [2, 6, 2, 6]);
  assert.equal(areasOf(k.polygonSplit(fresh(), halves, [-1, 1, 3, 1, 9, 1], 2, KEEP)), [2, 6, 8]);
  assert.equal(areasOf(k.polygonSplit(halves, halves, [], KEEP)), [8, 8]);
});

test('n lines across a disc leave one piece more than there are lines and crossings, however often each is cut', () => {
  const random = seeded(2);
  for (let i = 0; i < 40; i++) {
    const disc = k.polylineStroke(fresh(), [0, 0], 2, { cap: 'round', arcTolerance: 0.02 }),
      pieces = k.polygonClone(disc);
    const cuts = several(random, 2, 12, () => {
      const y = random.between(-0.9, 0.9),
        line = [-2, y, 2, y];
      return k.pointsTransformBy(line, line, k.mat2dFromRotation([], random.between(0, 6)));
    });
    const hit = k.hitAlloc();
    const crossInside = (a, b) => k.segmentIntersectSegment(hit, a, b) && k.polygonContainsPoint(disc, hit);
    const crossings = cuts.flatMap((a, at) => cuts.slice(0, at).filter((b) => crossInside(a, b))).length;
    for (const cut of [...cuts, ...cuts]) k.polygonSplit(pieces, pieces, cut, KEEP);
    assert.is(pieces.partCount, 1 + cuts.length + crossings, `case ${i}`);
    near(k.polygonArea(pieces), k.polygonArea(disc), 1e-12, `case ${i}`);
    for (const part of partsOf(pieces)) assert.is(k.polygonValidate(k.polygonFromGeoJSON(fresh(), part)), null);
  }
});

test('with keepParts, each part gives the pieces that it gives alone', () => {
  const random = seeded(3);
  for (let i = 0; i < 200; i++) {
    const parts = several(random, 1, 3, () => partsOf(i % 2 ? mosaic(random) : gridPolygon(random, 8, 7))).flat(),
      cut = several(random, 2, 9, () => random.numbers(2, -2, 10)).flat();
    const alone = parts.flatMap((part) => areasOf(k.polygonSplit(fresh(), k.polygonFromGeoJSON(fresh(), part), cut)));
    const together = areasOf(k.polygonSplit(fresh(), k.polygonFromGeoJSON(fresh(), parts), cut, KEEP));
    const sizeable = (areas) => areas.filter((area) => area > 1e-12);
    near(sizeable(together), sizeable(alone), 1e-12, `case ${i}`);
  }
});

test.run();
