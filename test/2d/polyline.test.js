import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { exact, exactOrient, sign } from '../support/exact.js';
import { testKnownValues } from '../support/known-values.js';
import { nudge, seeded } from '../support/random.js';

const ELBOW = [0, 0, 2, 0, 2, 2],
  SQUARE = [0, 0, 2, 0, 2, 2, 0, 2, 0, 0];

testKnownValues(test, k, [
  ['polylineVertexCount', ELBOW, 3],
  ['polylineSegmentCount', ELBOW, 2],
  ['polylineSegmentCount', [], 0],
  ['polylineLength', SQUARE, 3, 4],
  ['polylineVertex', ELBOW, 1, [2, 0]],
  ['polylineVertex', ELBOW, 2, 2, [NaN, NaN]],
  ['polylineSegment', ELBOW, 1, [2, 0, 2, 2]],
  ['polylineSegmentLength', ELBOW, 1, 2],
  ['polylineSegmentLength', ELBOW, 2, NaN],
  ['polylineBounds', ELBOW, [0, 0, 2, 2]],
  ['polylinePointAt', ELBOW, 1.5, [2, 1]],
  ['polylinePointAt', ELBOW, 2, [2, 2]],
  ['polylinePointAt', ELBOW, 2.5, [NaN, NaN]],
  ['polylineNormalAt', ELBOW, 1, [0, 1]],
  ['polylineNormalAt', ELBOW, 2, [-1, 0]],
  ['polylineDirectionAt', [0, 0, 0, 0, 0, 3], 0.5, [0, 1]],
  ['polylineIsClosed', SQUARE, true],
  ['polylineIsClosed', ELBOW, false],
  ['polylineClose', ELBOW, [...ELBOW, 0, 0]],
  ['polylineClose', SQUARE, SQUARE],
  ['polylineParameterAtDistance', [0, 0, 1, 0], 5, 1],
  ['polylineParameterAtDistance', [0, 0, 0, 0, 1, 0], 0, 0],
  ['polylineParameterAtDistance', ELBOW, 3, 1.5],
  ['polylineDistanceAt', [0, 0, 2, 0], -1, 0],
  ['polylineDistanceAt', ELBOW, 1.5, 3],
  ['polylineDistanceAt', ELBOW, 9, 4],
  ['polylineTrim', [], 0, 1, []],
  ['polylineTrim', SQUARE, 0.5, 2, [1, 0, 2, 0, 2, 2]],
  ['polylineTrim', ELBOW, 1.5, 9, [2, 1, 2, 2]],
  ['polylineTrim', ELBOW, 0.5, 0.5, [1, 0]],
  ['polylineReverse', ELBOW, [2, 2, 2, 0, 0, 0]],
  ['polylineResample', ELBOW, 5, [0, 0, 1, 0, 2, 0, 2, 1, 2, 2]],
  ['polylineResample', [1, 1], 2, [1, 1, 1, 1]],
  ['polylineNearestPoint', [1, 1], [4, 5], [1, 1, 0, 25]],
  ['polylineNearestPoint', [0, 0, 0, 0, 2, 0], [1, 1], [1, 0, 1.5, 1]],
  ['polylineNearestPoint', [], [1, 1], [NaN, NaN, NaN, Infinity]],
  ['polylineNearestVertex', ELBOW, [3, 0], [2, 0, 1, 1]],
  ['polylineContainsPoint', ELBOW, [1, 1], false],
  ['polylineContainsPoint', ELBOW, [1, 1e-7], true],
  ['polylineEnclosesPoint', ELBOW, [1, 1], true],
  ['polylineLocatePoint', SQUARE, [2.5, 1], 5, 0.5, 0],
  ['polylineSignedArea', [0, 0, 2, 2, 2, 0], -2],
  ['polylineArea', SQUARE.map((value) => value + 1e9), 4],
  ['polylineCentroid', SQUARE, [1, 1]],
  ['polylineCentroid', [0, 0, 4, 0], [2, 0]],
  ['polylineCenter', ELBOW, [1.5, 0.5]],
  ['polylineDeleteShortSegments', [0, 0, 2, 0, 2, 2, 0, 2, 2, 0], 1e-6, [0, 0, 2, 0, 2, 2, 0, 2, 2, 0]],
  ['polylineDeleteShortSegments', [0, 0, 1, 0, 3, 0, 5, 0, 5.5, 0], 1, [0, 0, 3, 0, 5.5, 0]],
  ['polylineMergeCollinearSegments', [0, 0, 1, 0, 1, 0, 3, 0, 2, 0], [0, 0, 3, 0, 2, 0]],
  ['polylineMergeCollinearSegments', [0, 0, 1, 0.001, 2, 0], 3, 0.01, [0, 0, 2, 0]],
  ['polylineMergeCollinearSegments', [1, 0, 2, 0, 2, 2, 0, 0, 1, 0], 5, 0, true, [2, 0, 2, 2, 0, 0, 2, 0]],
  ['polylineSimplify', [0, 0, 1, 0.1, 2, 0, 2.1, 1, 2, 2], 0.2, ELBOW],
]);

test('trimming in place, and a short out', () => {
  const path = Float64Array.from(SQUARE);
  same(path.subarray(0, 2 * k.polylineTrim(path, path, 1, 3)), [2, 0, 2, 2, 0, 2]);
  const out = [7, 7];
  throwsError(() => k.polylineSimplify(out, SQUARE, 0), RangeError, /out needs length 10/);
  same(out, [7, 7]);
  assert.is(k.polylineAlloc(3).length, 6);
  assert.throws(() => k.polylineAlloc(2 ** 27 + 1), /from 0 to 134217728/);
});

test('location and orientation are exact, and the nearest point is that of the nearest segment', () => {
  const random = seeded(1);
  for (let i = 0; i < 8000; i++) {
    const scale = random.pick([1, 0.1, 1e-9, 1e9 / 3]);
    const vertex = () =>
      random.integers(2, 1, 4).map((value) => nudge(value * scale, i % 2 ? random.integer(-1, 1) : 0));
    const ring = Array.from({ length: random.integer(1, 6) }, vertex),
      point = vertex();
    let inside = false,
      onEdge = false,
      area = 0n,
      nearestSq = Infinity;
    ring.forEach((b, at) => {
      const a = ring.at(at - 1),
        side = exactOrient(a, b, point);
      onEdge ||= side === 0 && k.boxContainsPoint(k.boxFromCorners([], a, b), point);
      if (a[0] > point[0] !== b[0] > point[0] && side > 0 === a[0] > point[0]) inside = !inside;
      area += exact(a[0]) * exact(b[1]) - exact(a[1]) * exact(b[0]);
      nearestSq = Math.min(nearestSq, k.segmentNearestPoint([], [...(at > 0 ? a : b), ...b], point)[3]);
    });
    assert.is(k.polylineLocatePoint(ring.flat(), point), onEdge ? k.BOUNDARY : inside ? k.INSIDE : k.OUTSIDE);
    assert.is(k.polylineOrientation(ring.flat()), sign(area));
    near(k.polylineNearestPoint([], ring.flat(), point)[3], nearestSq, 1e-13 * scale * scale);
  }
});

test('a simplified path stays within the tolerance, also where splits nest deeply', () => {
  const random = seeded(2);
  const walk = Array.from({ length: 600 }, (_, i) => [i, 9 * Math.sin(i / 20) + random.between(0, 1)]);
  const fan = Array.from({ length: 600 }, (_, i) => [i, i % 3 === 2 ? 0 : (i % 3 ? 1 : -1) * i]);
  for (const path of [walk, fan]) {
    const out = new Float64Array(1200),
      count = k.polylineSimplify(out, path.flat(), 1.5);
    assert.ok(count < 600);
    for (const point of path) assert.ok(k.polylineContainsPoint(out, point, count, 1.5));
  }
});

test.run();
