// Offsets and strokes against two independent definitions: by distance, and as a union of simple pieces.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { coast, distanceToSides, gridPolygon, mosaic, partsOf, polygonOf, several, sidesOf } from './figures.js';

const CASES = 200;
const fresh = k.polygonAlloc;

function anyPolygon(random) {
  const polygon = random.pick([
    () => gridPolygon(random, 8, 7),
    () => mosaic(random),
    () => polygonOf([coast(random, 4)]),
    () => polygonOf([coast(random, 4), coast(random, random.pick([0.5, 2, 3.9]))]),
  ])();
  const squash = random.pick([1, 1, 1, 0.2, 1e-7]);
  const turn = k.mat2dFromRotation([], random.pick([0, random.between(0, 6)]));
  k.polygonTransformBy(polygon, k.polygonTransformBy(polygon, polygon, [1, 0, 0, squash, 0, 0]), turn);
  return k.polygonDissolve(polygon, polygon);
}

const anyDistance = (random) => random.pick([0.1, 0.5, 1, 2, 5, random.between(0, 3)]);

const anyPath = (random) =>
  random.pick([
    () => several(random, 2, 7, () => random.integers(2, 0, 4)),
    () => partsOf(polygonOf([coast(random, random.pick([0.5, 4]))]))[0][0].slice(random.integer(0, 2)),
  ])();

/** Checks the whole outline, which shows up the least false hole, and some points on either side. */
function checkDistances(random, result, signedDistance, distance, tolerance, context) {
  assert.is(k.polygonValidate(result), null, context);
  for (const [a, b] of partsOf(result).flat().flatMap(sidesOf)) {
    for (const point of [a, k.vecLerp([], a, b, 0.5)]) {
      const shortfall = Math.sign(distance) * (distance - signedDistance(point));
      if (shortfall < -1e-9 || shortfall > tolerance + 1e-9) assert.unreachable(`${context}: off by ${shortfall}`);
    }
  }
  for (const point of several(random, 20, 20, () => random.numbers(2, -9, 12))) {
    const excess = signedDistance(point) - distance;
    if (Math.abs(excess) > tolerance) assert.is(k.polygonContainsPoint(result, point), excess < 0, context);
  }
}

test('a round offset holds just the points within the distance', () => {
  const random = seeded(1);
  for (let i = 0; i < CASES; i++) {
    const source = anyPolygon(random),
      sides = partsOf(source).flat().flatMap(sidesOf);
    const distance = anyDistance(random) * random.pick([1, -0.5]),
      arcTolerance = Math.abs(distance) * random.pick([1e-3, 0.01, 0.1]);
    const result = k.polygonOffset(fresh(), source, distance, { join: 'round', arcTolerance });
    const signed = (point) => distanceToSides(sides, point) * (k.polygonContainsPoint(source, point) ? -1 : 1);
    checkDistances(random, result, signed, distance, arcTolerance, `case ${i}`);
  }
});

test('a round stroke holds just the points within half its width', () => {
  const random = seeded(2);
  for (let i = 0; i < CASES; i++) {
    const path = anyPath(random),
      radius = anyDistance(random),
      arcTolerance = radius * random.pick([1e-3, 0.01, 0.1]);
    const result = k.polylineStroke(fresh(), path.flat(), 2 * radius, undefined, {
      join: 'round',
      cap: 'round',
      arcTolerance,
    });
    checkDistances(random, result, (point) => distanceToSides(sidesOf(path), point), radius, arcTolerance, `case ${i}`);
  }
});

/** A rectangle to the right of each side of a path, and a miter or bevel at each outer corner. */
function piecesBeside(path, distance, { join, miterLimit }) {
  const sides = sidesOf(path).filter(([a, b]) => String(a) !== String(b));
  const angles = sides.map(([a, b]) => Math.atan2(b[1] - a[1], b[0] - a[0]));
  const beside = ([x, y], angle, reach = distance) => [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
  return sides.flatMap(([a, b], i) => {
    const strip = [a, b, beside(b, angles[i]), beside(a, angles[i])];
    if (i === 0 && String(path[0]) !== String(path.at(-1))) return [strip];
    const before = angles.at(i - 1),
      turn = Math.atan2(Math.sin(angles[i] - before), Math.cos(angles[i] - before));
    const stretch = 1 / Math.cos(turn / 2);
    const tip = join === 'miter' && stretch <= miterLimit ? [beside(a, before + turn / 2, distance * stretch)] : [];
    return turn * distance > 0 ? [strip, [a, beside(a, before), ...tip, beside(a, angles[i])]] : [strip];
  });
}

const anyStraightJoin = (random) => ({
  join: random.pick(['miter', 'miter', 'bevel']),
  miterLimit: random.pick([1.1, 2.1, 4.1]),
});
const polygonOfPieces = (pieces) => polygonOf(...pieces.map((piece) => [piece.flat()]));

function checkRegion(result, expected, context) {
  assert.is(k.polygonValidate(result), null, context);
  near(k.polygonArea(k.polygonXor(fresh(), result, expected)), 0, 1e-9, context);
}

test('a mitered or bevelled offset adds or takes away a piece for each side and corner', () => {
  const random = seeded(3);
  for (let i = 0; i < CASES; i++) {
    const options = anyStraightJoin(random),
      distance = anyDistance(random) * random.pick([1, -0.5]);
    const vanishes = (ring, isHole) => {
      const [minX, minY, maxX, maxY] = k.pointsBounds([], ring.flat());
      return Math.min(maxX - minX, maxY - minY) <= 2 * (isHole ? distance : -distance);
    };
    const source = anyPolygon(random);
    const lasting = partsOf(source)
      .filter(([outer]) => !vanishes(outer, false))
      .map(([outer, ...holes]) => [outer, ...holes.filter((hole) => !vanishes(hole, true))]);
    const pieces = polygonOfPieces(lasting.flat().flatMap((ring) => piecesBeside(ring, distance, options)));
    const expected = (distance > 0 ? k.polygonUnion : k.polygonDifference)(
      fresh(),
      k.polygonFromGeoJSON(fresh(), lasting),
      pieces,
    );
    checkRegion(k.polygonOffset(fresh(), source, distance, options), expected, `case ${i}`);
  }
});

test('a mitered or bevelled stroke is the union of such pieces on both sides', () => {
  const random = seeded(4);
  for (let i = 0; i < CASES; i++) {
    const path = anyPath(random),
      options = anyStraightJoin(random),
      radius = anyDistance(random);
    const expected = polygonOfPieces([radius, -radius].flatMap((distance) => piecesBeside(path, distance, options)));
    checkRegion(k.polylineStroke(fresh(), path.flat(), 2 * radius, undefined, options), expected, `case ${i}`);
  }
});

/** Paths of short sides that bend more tightly than the distances below, so that they are united by halves. */
function tightPath(random) {
  const count = random.integer(90, 140),
    [stretch, waves, turns] = [random.pick([1, 0.6]), random.pick([0, 0, 0.1]), random.pick([0.7, 1, 1.6])];
  const path = Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * turns * i) / count,
      radius = 1 + waves * Math.cos(3 * angle);
    return [4 + radius * Math.cos(angle), 4 + stretch * radius * Math.sin(angle)];
  });
  return turns === 1 ? [...path, path[0]] : path;
}

test('both definitions hold for a pen that is wider than the bends', () => {
  const random = seeded(5);
  for (let i = 0; i < 10; i++) {
    const path = tightPath(random),
      options = anyStraightJoin(random),
      radius = random.between(1.1, 3);
    const expected = polygonOfPieces([radius, -radius].flatMap((distance) => piecesBeside(path, distance, options)));
    checkRegion(k.polylineStroke(fresh(), path.flat(), 2 * radius, options), expected, `case ${i}`);
    const round = k.polylineStroke(fresh(), path.flat(), 2 * radius, { join: 'round', cap: 'round' });
    checkDistances(random, round, (point) => distanceToSides(sidesOf(path), point), radius, radius / 1000, `case ${i}`);
  }
});

test('both definitions hold for offsets far above the length of the sides', () => {
  const random = seeded(6);
  for (let i = 0; i < 4; i++) {
    const ragged = (radius) =>
      random.numbers(300, 1, 1.02).flatMap((share, j) => k.vecRotate([], [radius * share, 0], (j * Math.PI) / 150));
    const source = polygonOf([ragged(9), ragged(3)], [ragged(1)]),
      rings = partsOf(source).flat();
    const options = anyStraightJoin(random),
      distance = i % 2 ? 0.8 : -0.8;
    const pieces = polygonOfPieces(rings.flatMap((ring) => piecesBeside(ring, distance, options)));
    const expected = (distance > 0 ? k.polygonUnion : k.polygonDifference)(fresh(), source, pieces);
    checkRegion(k.polygonOffset(fresh(), source, distance, options), expected, `case ${i}`);
    const sides = rings.flatMap(sidesOf),
      signed = (point) => distanceToSides(sides, point) * (k.polygonContainsPoint(source, point) ? -1 : 1);
    const round = k.polygonOffset(fresh(), source, distance, { join: 'round' });
    checkDistances(random, round, signed, distance, 0.0008, `case ${i}`);
  }
});

test.run();
