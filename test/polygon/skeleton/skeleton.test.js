import { polygonAlloc, polygonFromRings, polygonStraightSkeleton, polylines3Alloc } from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../../support/assert.js';

const skeletonOf = (...rings) => polygonStraightSkeleton(polylines3Alloc(), polygonFromRings(polygonAlloc(), rings));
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

test('the empty polygon has no faces, and an error leaves the record alone', () => {
  const skeleton = skeletonOf(square),
    before = structuredClone(skeleton);
  const bowTie = polygonFromRings(polygonAlloc(), [[0, 0, 2, 2, 2, 0, 0, 2]]);
  throwsError(() => polygonStraightSkeleton(skeleton, bowTie), RangeError, /crosses itself/);
  assert.equal(skeleton, before);
  assert.is(polygonStraightSkeleton(skeleton, polygonAlloc()).count, 0);
});

test.run();
