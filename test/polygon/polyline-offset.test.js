import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { circle } from './crowded-figures.js';
import { coast, distanceToSides, several, sidesOf } from './figures.js';

function offset(...args) {
  const { coords, offsets, count } = k.polylineOffset(k.polylinesAlloc(), ...args);
  return Array.from({ length: count }, (_, i) => [...coords.subarray(2 * offsets[i], 2 * offsets[i + 1])]);
}
const pointsOf = (flat) => flat.flatMap((x, at) => (at % 2 ? [] : [[x, flat[at + 1]]]));

test('a positive distance goes to the left, and each join has its shape', () => {
  const corner = [0, 0, 4, 0, 4, 4];
  assert.equal(offset(corner, 1), [[0, 1, 3, 1, 3, 4]]);
  assert.equal(offset(corner, -1), [[0, -1, 5, -1, 5, 4]]);
  assert.equal(offset(corner, -1, { join: 'bevel' }), [[0, -1, 4, -1, 5, 0, 5, 4]]);
  assert.equal(offset(corner, -1, 2, { join: 'bevel' }), [[0, -1, 4, -1]]);
  near(k.polylineLength(offset(corner, -1, { join: 'round', arcTolerance: 1e-6 })[0]), 8 + Math.PI / 2, 1e-6);
});

test('it holds at any scale and far from the origin', () => {
  for (const [scale, shift] of [
    [2 ** -40, 0],
    [2 ** 40, 0],
    [1, 1e7],
  ]) {
    const moved = (path) => path.map((value) => value * scale + shift);
    assert.equal(offset(moved([0, 0, 4, 0, 4, 4]), scale), [moved([0, 1, 3, 1, 3, 4])]);
  }
});

test('a notch too narrow to enter leaves no loop, and a bay behind a narrow mouth gives a ring', () => {
  assert.equal(offset([0, 0, 4, 0, 4, -5, 5, -5, 5, 0, 9, 0], 1), [[0, 1, 9, 1]]);
  const bay = [0, 0, 4, 0, 4, -1, 1, -1, 1, -7, 8, -7, 8, -1, 5, -1, 5, 0, 9, 0];
  assert.equal(offset(bay, 1), [
    [0, 1, 9, 1],
    [2, -2, 2, -6, 7, -6, 7, -2, 2, -2],
  ]);
  assert.equal(offset([0, 0, 9, 0, 9, 1, 0, 1], 1), []);
});

test('closed paths, points and a distance of zero', () => {
  const ring = [4, 4, 0, 4, 0, 0, 4, 0, 4, 4];
  assert.equal(offset(ring, 1), [[3, 3, 1, 3, 1, 1, 3, 1, 3, 3]]);
  assert.equal(offset(ring, -1), [[5, 5, -1, 5, -1, -1, 5, -1, 5, 5]]);
  assert.equal([offset([], 1), offset([1, 1], 1), offset([1, 1, 1, 1], 0), offset(ring, 3)], [[], [], [], []]);
  assert.equal(offset([0, 0, 0, 0, 1, 2], 0), [[0, 0, 1, 2]]);
});

test('a dense arc has nothing beyond its centre, and one piece outside', () => {
  const arc = circle(1000).slice(0, 1500);
  assert.equal(offset(arc, 1.5), []);
  const [outside, ...others] = offset(arc, -1.5);
  assert.equal([outside.length, others], [arc.length, []]);
});

test('with round joins it is just the points beside the path that are no nearer to any of it', () => {
  const random = seeded(1);
  let found = 0;
  for (let i = 0; i < 300; i++) {
    const path = random.pick([
      () => several(random, 2, 9, () => random.integers(2, 0, 8)),
      () => several(random, 2, 9, () => random.numbers(2, 0, 8)),
      () => pointsOf(coast(random, 4)),
    ])();
    const radius = random.pick([0.1, 0.5, 1, random.between(0, 3)]),
      distance = radius * random.pick([1, -1]),
      tolerance = radius / 1000 + 1e-9;
    const pieces = offset(path.flat(), distance, { join: 'round' }).map(pointsOf),
      sides = sidesOf(path),
      drawn = pieces.flatMap(sidesOf);
    for (const [a, b] of drawn) {
      const middle = k.vecLerp([], a, b, 0.5);
      for (const point of [a, middle, b]) near(distanceToSides(sides, point), radius, tolerance, `case ${i}`);
      // Going the same way, it has the path on its other side.
      const back = k.vecScale([], k.segmentNormal([], [...a, ...b]), -distance / 2);
      if (k.vecDistance(a, b) > 1e-6) assert.ok(distanceToSides(sides, k.vecAdd([], middle, back)) < 0.6 * radius);
    }
    for (const [a, b] of sides.filter(([a, b]) => String(a) !== String(b))) {
      const aside = k.vecScale([], k.segmentNormal([], [...a, ...b]), distance * 1.001),
        point = k.vecAdd([], k.vecLerp([], a, b, random.between(0, 1)), aside);
      if (distanceToSides(sides, point) < radius * 1.001 - 1e-12) continue;
      assert.ok(distanceToSides(drawn, point) < 3 * tolerance, `case ${i}`);
      found++;
    }
  }
  assert.ok(found > 1000);
});

test('beside a path that only goes forward it is one piece, whatever the join', () => {
  const random = seeded(2);
  for (let i = 0; i < 300; i++) {
    const path = [-20, 0, ...several(random, 2, 40, (_, j) => [j / 4, random.between(-1, 1)]).flat(), 30, 0];
    const distance = random.between(-3, 3),
      join = random.pick(['miter', 'round', 'bevel']);
    const [first, ...others] = offset(path, distance, { join });
    near([first[0], first.at(-2)], [-20, 30], 0.2, `case ${i}`);
    // Bevels may leave gaps between the strips of a ragged path, which are rings.
    for (const other of others) assert.ok(join !== 'round' && k.polylineIsClosed(other), `case ${i}`);
  }
});

test('bad arguments are named', () => {
  throwsError(() => offset([0, 0, 1, NaN], 1), RangeError, /polylineOffset: point 1 is not a finite number/);
  throwsError(() => offset([0, 0, 1, 1], Infinity), RangeError, /polylineOffset: distance must be a finite number/);
  throwsError(() => offset([0, 0, 1, 1], 1, { join: 'mitre' }), RangeError, /join must be/);
});

test.run();
