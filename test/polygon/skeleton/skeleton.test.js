import { polygonAlloc, polygonFromRings, polygonIsValid, polygonStraightSkeleton, polylines3Alloc } from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { mapPoints, rectilinear, rotated, star, toPolygon } from './footprints.js';
import { comb, spiral, staircase } from './patterns.js';

const skeletonOf = (...rings) => polygonStraightSkeleton(polylines3Alloc(), polygonFromRings(polygonAlloc(), rings));
const skeletonOfRings = (rings) => polygonStraightSkeleton(polylines3Alloc(), toPolygon(rings));
const face = ({ coords, offsets }, i) => coords.slice(3 * offsets[i], 3 * offsets[i + 1]);
const square = [0, 0, 8, 0, 8, 8, 0, 8];

test('a rectangle has a ridge, and each face starts with its edge', () => {
  const skeleton = skeletonOf([0, 0, 10, 0, 10, 4, 0, 4]);
  assert.is(skeleton.count, 4);
  near(face(skeleton, 0), [0, 0, 0, 10, 0, 0, 8, 2, 2, 2, 2, 2, 0, 0, 0]);
  near(face(skeleton, 1), [10, 0, 0, 10, 4, 0, 8, 2, 2, 10, 0, 0]);
});

test('the arms of a cross meet in one node', () => {
  const skeleton = skeletonOf([1, 1, 1, 5, -1, 5, -1, 1, -5, 1, -5, -1, -1, -1, -1, -5, 1, -5, 1, -1, 5, -1, 5, 1]);
  near(face(skeleton, 0), [1, 1, 0, 1, 5, 0, 0, 4, 1, 0, 0, 1, 1, 1, 0]);
  assert.is(skeleton.offsets[skeleton.count], 8 * 5 + 4 * 4);
});

test('a collinear vertex divides a face, and a repeated one does not', () => {
  near(face(skeletonOf([0, 0, 5, 0, 10, 0, 10, 4, 0, 4]), 0), [0, 0, 0, 5, 0, 0, 5, 2, 2, 2, 2, 2, 0, 0, 0]);
  assert.is(skeletonOf([0, 0, 8, 0, 8, 0, 8, 8, 0, 8, 1e-17, 1e-17]).count, 4);
});

test('a hole that touches an edge divides its face', () => {
  const skeleton = skeletonOf(square, [4, 0, 3, 2, 5, 2]);
  assert.is(skeleton.count, 8);
  near(
    [0, 1].flatMap((i) => [face(skeleton, i)[0], face(skeleton, i)[3]]),
    [4, 8, 0, 4],
  );
});

test('between right angles, a node is as high as the largest square around it reaches', () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const rings = random.pick([rectilinear, rectilinear, comb, spiral, staircase])(random);
    const edges = rings.flatMap((ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]));
    const { coords, offsets, count } = skeletonOfRings(rings);
    for (let at = 0; at < 3 * offsets[count]; at += 3) {
      const gap = ([a, b], axis) =>
        Math.max(Math.min(a[axis], b[axis]) - coords[at + axis], coords[at + axis] - Math.max(a[axis], b[axis]));
      const reach = Math.min(...edges.map((edge) => Math.max(gap(edge, 0), gap(edge, 1))));
      near(coords[at + 2], reach, 1e-12, `seed ${seed}`);
    }
  }
});

for (const [name, shapes, scale, shift, tolerance] of [
  ['scaled by 1e-9', [rectilinear, star, comb, spiral, staircase], 1e-9, 0, 1e-10],
  ['scaled by 1e9', [rectilinear, star, comb, spiral, staircase], 1e9, 0, 1e-10],
  // Some spirals have a wall so short that rounding to map coordinates turns it, which makes another figure.
  ['moved onto a map', [rectilinear, star, comb, staircase], 1, 5e6, 1e-5],
]) {
  test(`a figure ${name} has the same nodes in each face`, () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const rings = rotated(random, random.pick(shapes)(random));
      const plain = skeletonOfRings(rings),
        moved = skeletonOfRings(mapPoints(rings, (point) => point.map((value) => value * scale + shift)));
      assert.is(moved.count, plain.count, `seed ${seed}`);
      for (let i = 0; i < plain.count; i++) {
        const movedBack = face(moved, i).map((value, at) => (value - (at % 3 < 2 ? shift : 0)) / scale);
        near(movedBack, face(plain, i), tolerance, `seed ${seed}`);
      }
    }
  });
}

test('a small ring is refused exactly when it is not valid', () => {
  for (let seed = 0; seed < 4000; seed++) {
    const random = seeded(seed);
    const ring = Array.from({ length: random.integer(3, 7) }, () => random.integers(2, 0, 4));
    const polygon = toPolygon(seed & 1 ? rotated(random, [ring]) : [ring]);
    if (seed % 5 === 0) for (let at = 0; at < polygon.coords.length; at += 2) polygon.coords[at] *= -1;
    const solve = () => polygonStraightSkeleton(polylines3Alloc(), polygon);
    if (polygonIsValid(polygon)) solve();
    else throwsError(solve, RangeError, /not valid/);
  }
});

test('the empty polygon has no faces, and an error leaves the record alone', () => {
  const skeleton = skeletonOf(square),
    before = structuredClone(skeleton);
  const bowTie = polygonFromRings(polygonAlloc(), [[0, 0, 2, 2, 2, 0, 0, 2]]);
  throwsError(() => polygonStraightSkeleton(skeleton, bowTie), RangeError, /crosses itself/);
  assert.equal(skeleton, before);
  assert.is(polygonStraightSkeleton(skeleton, polygonAlloc()).count, 0);
});

test.run();
