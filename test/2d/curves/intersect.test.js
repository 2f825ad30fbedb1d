import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { AWKWARD_CUBICS, bezierAt, figures, hitsOf, pointAt, read, samples } from './figures.js';

const ARCH = [0, 0, 0, 4, 4, 4, 4, 0];
const [CUSP, , LOOP, CLOSED] = AWKWARD_CUBICS;
const polylineOf = (at, steps) => Float64Array.from(samples(at, steps).flat());
const cubicHits = (a, b) => hitsOf(k.cubicIntersectCubic, a, b);

test('hits of segments, rays and lines are those of a dense polyline', () => {
  const random = seeded(1);
  for (const { name, path, points, at } of figures(25)) {
    const polyline = polylineOf(at, 4000);
    for (const shape of ['Segment', 'Ray', 'Line', 'Segment', 'Ray', 'Line']) {
      const straight = random.numbers(4, -6, 6);
      const hits = hitsOf(k[`pathIntersect${shape}`], path, straight);
      const expected = hitsOf(k[`polylineIntersect${shape}`], polyline, straight).map((hit) => hit[2] / 4000);
      near(hits.map((hit) => hit[2]), expected, 1e-4, name); // prettier-ignore
      for (const [x, y, t0, t1] of hits) {
        near([x, y], at(t0), 1e-11, name);
        near([x, y], k[`${shape.toLowerCase()}PointAt`]([], straight, t1), 1e-11, name);
      }
      if (points)
        assert.equal(
          hitsOf(k[`${points[7] === undefined ? 'quadratic' : 'cubic'}Intersect${shape}`], points, straight),
          hits,
        );
    }
  }
});

test('a tangent, a cusp, a joint and a seam are each one hit', () => {
  assert.equal(hitsOf(k.cubicIntersectLine, ARCH, [0, 3, 1, 0]), [[2, 3, 0.5, 2]]);
  assert.equal(hitsOf(k.cubicIntersectLine, ARCH, [0, 3 + 1e-12, 1, 0]), []);
  assert.equal(hitsOf(k.cubicIntersectLine, CUSP, [0, 2.25, 1, 0]), [[2, 2.25, 0.5, 2]]);
  assert.equal(hitsOf(k.cubicIntersectLine, CUSP, [2, 0, 0, 1]), [[2, 2.25, 0.5, 2.25]]);
  assert.equal(hitsOf(k.cubicIntersectLine, CLOSED, [0, 0, 1, 0]), [[0, 0, 0, 0]]);
  const random = seeded(2);
  for (let i = 0; i < 200; i++) {
    const circle = [...random.numbers(2), random.between(1, 5)],
      path = k.pathAddCircle(k.pathAlloc(), circle);
    for (const side of [-1, 1]) {
      assert.is(k.pathIntersectLine([], path, [circle[0] + side * circle[2], 0, 0, 1]), 1);
      assert.is(k.pathIntersectLine([], path, [0, circle[1] + side * circle[2], 1, 0]), 1);
    }
    assert.is(k.pathIntersectLine([], path, [0, circle[1], 1, 0]), 2);
    const blob = k.pathAddSpline(k.pathAlloc(), random.numbers(10), { closed: true }),
      joint = random.integer(0, 4);
    const hits = hitsOf(k.pathIntersectLine, blob, [...pointAt(blob, joint), ...random.numbers(2)]);
    same(hits.filter((hit) => Math.abs(hit[3]) < 1e-9).map((hit) => hit[2]), [joint]); // prettier-ignore
    assert.is(hits.length % 2, 0);
  }
});

test('a segment that ends on a curve hits it', () => {
  const random = seeded(3);
  for (const { name, path } of figures(30)) {
    const end = pointAt(path, random.between(0, 1));
    for (const start of [random.numbers(2), end]) {
      const hits = hitsOf(k.pathIntersectSegment, path, [...start, ...end]);
      assert.ok(hits.some((hit) => k.vecEquals(hit, end, 1e-9)), name); // prettier-ignore
    }
  }
});

test('straight paths are hit as polylines are, overlaps included', () => {
  const random = seeded(4);
  for (let i = 0; i < 3000; i++) {
    const polyline = random.integers(8, 0, 3),
      straight = random.integers(4, 0, 3);
    if (i % 2) polyline.push(polyline[0], polyline[1]);
    // A polyline gives a repeated vertex its first number, and an overlap with a line its own rule.
    if (polyline.some((x, at) => at % 2 === 0 && x === polyline[at + 2] && polyline[at + 1] === polyline[at + 3]))
      continue;
    for (const shape of ['Segment', 'Ray', 'Line']) {
      const hits = hitsOf(k[`pathIntersect${shape}`], read(`M${polyline}`), straight);
      near(
        hits.flat(),
        hitsOf(k[`polylineIntersect${shape}`], polyline, straight).flat(),
        1e-12,
        `${polyline} ${shape} ${straight}`,
      );
    }
  }
  near(hitsOf(k.cubicIntersectSegment, [0, 0, 0, 0, 0, 0, 8, 0], [5, 0, 1, 0]).flat(), [1, 0, 0.5, 1]);
});

test('hits beyond the room are counted', () => {
  const hits = new Float64Array(6);
  assert.is(k.cubicIntersectLine(hits, ARCH, [0, 0, 1, 0]), 2);
  assert.is(k.cubicIntersectCubic(hits, ARCH, [0, 0, 1, -1, 3, -1, 4, 0]), 2);
  same(hits, [0, 0, 0, 0, 0, 0]);
});

test('two cubics cross where dense polylines do', () => {
  const random = seeded(5);
  for (let i = 0; i < 100; i++) {
    const a = AWKWARD_CUBICS[i] ?? random.numbers(8),
      b = random.numbers(8);
    const hits = cubicHits(a, b),
      [denseA, denseB] = [a, b].map((cubic) => polylineOf((t) => bezierAt(cubic, t), 1000));
    const expected = hitsOf(k.polylineIntersectPolyline, denseA, denseB).map((hit) => hit[2] / 1000);
    near(hits.map((hit) => hit[2]), expected, 1e-3, `${a} and ${b}`); // prettier-ignore
    for (const [x, y, t0, t1] of hits) near([...bezierAt(a, t0), ...bezierAt(b, t1)], [x, y, x, y], 1e-12);
  }
  assert.is(cubicHits([0, -3, 1, 27, 2, -24, 3, 6], [-3, 0, 27, 1, -24, 2, 6, 3]).length, 9);
});

test('cubics that touch, join or overlap meet once', () => {
  near(cubicHits(ARCH, [0, 6, 0, 2, 4, 2, 4, 6]).flat(), [2, 3, 0.5, 0.5], 1e-7);
  assert.equal(cubicHits(ARCH, [0, 6 + 1e-8, 0, 2 + 1e-8, 4, 2 + 1e-8, 4, 6 + 1e-8]), []);
  assert.equal(cubicHits(ARCH, [4, 0, 4, -4, 8, -4, 8, 0]), [[4, 0, 1, 0]]);
  assert.equal(cubicHits(ARCH, k.cubicCreate(2, 3, 2, 3, 2, 3, 2, 3)), [[2, 3, 0.5, 0]]);
  assert.equal(cubicHits(CLOSED, [-1, 0, 0, 0, 0, 0, 1, 0]).length, 1);
  near(cubicHits([0, 0, 1, 0, 2, 0, 3, 0], [9, 0, 8, 0, 2, 0, 1.5, 0]).flat(), [1.5, 0, 0.5, 1]);
  for (const cubic of [...AWKWARD_CUBICS, ARCH]) assert.equal(cubicHits(cubic, cubic), [[cubic[0], cubic[1], 0, 0]]);
  const random = seeded(6);
  for (let i = 0; i < 50; i++) {
    const [t0, t1] = random.numbers(2, -0.3, 1),
      start = Math.max(Math.min(t0, t1), 0);
    const hits = cubicHits(ARCH, k.cubicTrim([], ARCH, t0, t1));
    near(hits.map((hit) => hit[2]), Math.max(t0, t1) < 0 ? [] : [start], 1e-9); // prettier-ignore
  }
  // Straight curves that double back share a stretch each time that the first comes onto the second.
  near(cubicHits([0, 1, 0, 1, 0, 0, 0, 2], [0, 2, 0, 1, 0, 1, 0, 1]).flat(), [0, 1, 0, 1, 0, 1, 0.75, 1]);
  near(cubicHits([5, 0, 4, 0, 3, 0, 2, 0], [0, 0, 4, 0, 4, 0, 0, 0]).flat(), [3, 0, 2 / 3, 0.5]);
  // The two halves of a loop join, and also cross.
  assert.is(cubicHits(k.cubicTrim([], LOOP, 0, 0.5), k.cubicTrim([], LOOP, 0.5, 1)).length, 2);
  assert.is(cubicHits(ARCH, k.cubicTransformBy([], ARCH, [1, 0, 0, 1, 1e-7, 0])).length, 1);
});

test('points are located as in a dense polygon, under each fill rule', () => {
  const random = seeded(7);
  for (const { name, path, at } of figures(30)) {
    const coords = polylineOf(at, 1000),
      ring = Float64Array.of(...coords, ...at(0));
    for (const fillRule of ['nonzero', 'evenodd', 'positive', 'negative']) {
      const polygon = k.polygonFromPolylines(k.polygonAlloc(), { coords, offsets: [0, 1001], count: 1 }, { fillRule });
      for (let i = 0; i < 12; i++) {
        // Level with an end, or with the top, the ray grazes the curve.
        const y = [at(0)[1], pointAt(path, 1)[1], k.pathBounds([], path)[3]][i] ?? random.between(-8, 8);
        const point = [random.between(-8, 8), y];
        if (k.polylineContainsPoint(ring, point, 1002, 1e-3)) continue;
        assert.is(
          k.pathLocatePoint(path, point, { fillRule }),
          k.polygonLocatePoint(polygon, point),
          `${name} ${point}`,
        );
      }
    }
    for (const t of [0, 0.3, 1]) assert.is(k.pathLocatePoint(path, pointAt(path, t)), k.BOUNDARY, name);
  }
});

test('the outline includes the closing line, and widens with a tolerance', () => {
  const path = read('M0 0C0 4 4 4 4 0M1 1V2H3V1Z');
  const locate = (point, options) => k.pathLocatePoint(path, point, options);
  same([locate([2, 0]), locate([2, 1e-300]), locate([2, -1e-300]), locate([NaN, 0])], [0, 1, -1, -1]);
  same(
    [locate([2, 3.001]), locate([2, 3.001], { tolerance: 0.01 }), locate([2, -0.001], { tolerance: 0.01 })],
    [-1, 0, 0],
  );
  same([locate([2, 1.5]), locate([2, 1.5], { fillRule: 'evenodd' })], [k.INSIDE, k.OUTSIDE]);
  throwsError(() => locate([0, 0], { fillRule: 'even-odd' }), RangeError, /pathLocatePoint: fillRule/);
});

test.run();
