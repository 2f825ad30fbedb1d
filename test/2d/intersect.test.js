import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { exact } from '../support/exact.js';
import { nudge, seeded } from '../support/random.js';

const KINDS = ['segment', 'ray', 'line'];
const intersector = (a, b) => k[`${a}Intersect${b[0].toUpperCase()}${b.slice(1)}`];

function hitsOf(intersect, ...args) {
  const out = new Float64Array(4 * intersect([], ...args));
  return Array.from({ length: intersect(out, ...args) }, (_, i) => [...out.subarray(4 * i, 4 * i + 4)]);
}

function exactShape(kind, shape) {
  const [x, y, u, v] = shape.map(exact);
  return kind === 'segment' ? { kind, x, y, dx: u - x, dy: v - y } : { kind, x, y, dx: u, dy: v };
}
const inRange = ({ kind }, top, bottom) =>
  kind === 'line' || (top * bottom >= 0n && (kind === 'ray' || top * top <= bottom * bottom));
function holds(s, x, y) {
  if (s.dx === 0n && s.dy === 0n) return x === s.x && y === s.y;
  return (
    s.dx * (y - s.y) === s.dy * (x - s.x) && inRange(s, s.dx * (x - s.x) + s.dy * (y - s.y), s.dx ** 2n + s.dy ** 2n)
  );
}
function meets(a, b) {
  const divisor = a.dx * b.dy - a.dy * b.dx,
    x = b.x - a.x,
    y = b.y - a.y;
  if (divisor !== 0n) return inRange(a, x * b.dy - y * b.dx, divisor) && inRange(b, x * a.dy - y * a.dx, divisor);
  return holds(a, b.x, b.y) || holds(b, a.x, a.y) || (b.kind === 'segment' && holds(a, b.x + b.dx, b.y + b.dy));
}
const pointAt = (kind, shape, t) => k[`${kind}PointAt`]([], shape, t);

test('straight shapes meet just when integers say so, on grids, nearly collinear and at any scale', () => {
  const random = seeded(1);
  for (let i = 0; i < 40000; i++) {
    const scale = random.pick([1, 0.1, 1e-9, 1e9, 1e-55, 1e55]),
      kinds = [random.pick(KINDS), random.pick(KINDS)];
    const slope = random.between(-2, 2);
    const make = [
      () => random.integers(4, -2, 2),
      () => random.integers(2, -4, 4).flatMap((x) => [x, nudge(x * slope, random.integer(-1, 1))]),
      () => random.numbers(4, -2, 2),
    ][i % 3];
    const [a, b] = kinds.map(() => make().map((value) => value * scale));
    const out = [7, 7, 7, 7],
      context = `${kinds} ${a} / ${b}`;
    const met = intersector(...kinds)(out, a, b);
    assert.is(met, meets(exactShape(kinds[0], a), exactShape(kinds[1], b)), context);
    if (!met) same(out, [7, 7, 7, 7]);
    else
      [a, b].forEach((shape, at) => {
        const t = out[2 + at];
        near(
          pointAt(kinds[at], shape, t),
          out.slice(0, 2),
          1e-10 * scale * (1 + Math.abs(out[2]) + Math.abs(out[3])),
          context,
        );
        assert.ok(kinds[at] === 'line' || (t >= 0 && (kinds[at] === 'ray' || t <= 1)), context);
      });
  }
});

test('cases that math2d gets wrong, and overlaps', () => {
  const e = 1e-7;
  for (const [kindA, a, kindB, b, wanted] of [
    ['segment', [0, 0, 2, 2], 'segment', [1, 1, -1, 4], [1, 1, 0.5, 0]],
    ['segment', [0, 0, 4, 0], 'segment', [1, 0, 3, 0], [1, 0, 0.25, 0]],
    ['segment', [4, 0, 0, 0], 'segment', [1, 0, 3, 0], [3, 0, 0.25, 1]],
    ['segment', [0, 0, 1e6, 0], 'segment', [0, -1, 1e6, 1], [5e5, 0, 0.5, 0.5]],
    ['segment', [0, 0, 2, 0], 'segment', [1, 0, 1, 0], [1, 0, 0.5, 0]],
    ['segment', [0, 0, 1, 0], 'segment', [1.00001, -1, 1.00001, 1], null],
    ['segment', [1.00001, -1, 1.00001, 1], 'segment', [0, 0, 1, 0], null],
    ['segment', [0, 0, e, e], 'segment', [0, e, e, 0], [5e-8, 5e-8, 0.5, 0.5]],
    ['segment', [0, 0, 1, NaN], 'segment', [0, 0, 1, 0], null],
    ['ray', [0, 0, 1, 0], 'segment', [1, 0, 3, 0], [1, 0, 1, 0]],
    ['segment', [0, 0, 4, 0], 'ray', [2, 0, -1, 0], [0, 0, 0, 2]],
    ['ray', [2, 0, 1, 0], 'ray', [0, 0, 1, 0], [2, 0, 0, 2]],
    ['ray', [0, 0, 1, 0], 'ray', [2, 0, 1, 0], [2, 0, 2, 0]],
    ['line', [0, 0, 1, 0], 'ray', [1, -1, 0, 1], [1, 0, 1, 1]],
    ['ray', [1, -1, 0, 1], 'line', [0, 0, 1, 0], [1, 0, 1, 1]],
    ['line', [0, 0, 1, 0], 'segment', [1, 0, 3, 0], [1, 0, 1, 0]],
    ['line', [5, 0, 1, 0], 'segment', [1, 0, 3, 0], [3, 0, -2, 1]],
  ]) {
    const out = [];
    assert.is(intersector(kindA, kindB)(out, a, b), wanted !== null, `${a} / ${b}`);
    same(out, wanted ?? []);
  }
});

test('the unbounded forms reach past the ends and refuse parallel input', () => {
  const out = [];
  assert.ok(k.segmentMeetSegment(out, [0, 0, 1, 0], [3, 1, 3, 2]));
  same(out, [3, 0, 3, -1]);
  assert.ok(k.lineMeetSegment(out, [0, 0, 2, 0], [3, 1, 3, 2]));
  same(out, [3, 0, 1.5, -1]);
  assert.not.ok(k.lineMeetLine(out, [0, 0, 2, 5], [2, 5, 6, 15]));
});

const DIAMOND = [0, 1, 1, 0, 2, 1, 1, 2, 0, 1];

test('a shared vertex, a repeated vertex and a seam count once, and a path that doubles back twice', () => {
  assert.equal(hitsOf(k.lineIntersectPolyline, [5, 1, -1, 0], DIAMOND), [
    [2, 1, 3, 2],
    [0, 1, 5, 0],
  ]);
  assert.equal(hitsOf(k.polylineIntersectRay, [0, 0, 1, 1, 1, 1, 2, 0], [1, 5, 0, -1]), [[1, 1, 1, 4]]);
  assert.equal(
    hitsOf(k.polylineIntersectSegment, [0, 0, 2, 0, 0, 0], [1, -1, 1, 1]).map((hit) => hit[2]),
    [0.5, 1.5],
  );
  assert.equal(hitsOf(k.segmentIntersectPolyline, [0, 0, 2, 2], [1, 1]), [[1, 1, 0.5, 0]]);
  assert.equal(hitsOf(k.rayIntersectPolyline, [0, 0, 1, 1], []), []);
  const short = new Float64Array(5);
  assert.is(k.rayIntersectPolyline(short, [5, 1, -1, 0], DIAMOND), 2);
  same(short, [2, 1, 3, 2, 0]);
});

test('paths meet where their segments do, pair by pair', () => {
  const random = seeded(2);
  const edges = (path) => Array.from({ length: path.length / 2 - 1 }, (_, i) => path.slice(2 * i, 2 * i + 4));
  const places = (hits) =>
    [...new Set(hits.map(([x, y]) => `${Math.round(x * 999983)} ${Math.round(y * 999983)}`))].sort();
  for (let i = 0; i < 600; i++) {
    const grid = i % 2 === 0,
      make = (length) => (grid ? random.integers(length, 0, 4) : random.numbers(length));
    const a = make(2 * random.integer(2, i % 20 < 2 ? 90 : 9)),
      b = make(2 * random.integer(2, 12)),
      out = [];
    const brute = (kind, shapes) =>
      shapes.flatMap((p) => edges(b).flatMap((q) => (intersector(kind, 'segment')(out, p, q) ? [[...out]] : [])));
    const kind = random.pick(KINDS),
      shape = make(4),
      box = k.boxFromCorners([], make(2), make(2));
    for (const [hits, wanted] of [
      [hitsOf(k.polylineIntersectPolyline, a, b), brute('segment', edges(a))],
      [hitsOf(intersector(kind, 'polyline'), shape, b), brute(kind, [shape])],
      ...(grid
        ? []
        : [[hitsOf(k.boxIntersectPolyline, box, b), brute('segment', edges(k.boxToPolyline(Array(10), box)))]]),
    ]) {
      if (!grid) assert.is(hits.length, wanted.length);
      // A repeated vertex within an overlap is a hit only pair by pair.
      if (!grid || ![a, b].some((path) => edges(path).some((edge) => k.segmentLength(edge) === 0)))
        assert.equal(places(hits), places(wanted));
      assert.ok(hits.every((hit, at) => at === 0 || hits[at - 1][2] <= hit[2]));
      for (const hit of hits) near(k.polylinePointAt([], b, hit[3]), hit.slice(0, 2), 1e-9);
    }
    const first = Math.min(...brute('ray', [shape]).map((hit) => hit[2]));
    assert.is(k.polylineRaycast(out, b, shape) ? out[3] : Infinity, first);
    assert.is(k.segmentsRaycast(out, edges(b).flat(), shape) ? out[3] : Infinity, first);
    if (first < Infinity) near(k.segmentPointAt([], edges(b)[Math.floor(out[2])], out[2] % 1), out.slice(0, 2), 1e-9);
    assert.is(k.polylineRaycast(out, b, shape, undefined, 0.3), first <= 0.3);
  }
});

test('a straight shape touches a box just when it starts inside or meets a side', () => {
  const random = seeded(3);
  for (let i = 0; i < 8000; i++) {
    const scale = random.pick([1, 0.1]),
      make = (length) => random.integers(length, -3, 3).map((value) => value * scale);
    const kind = random.pick(KINDS),
      shape = make(4),
      box = k.boxFromCorners([], make(2), make(2));
    const ring = k.boxToPolyline(Array(10), box),
      piece = [],
      range = [];
    const crosses = [0, 2, 4, 6].some((at) =>
      meets(exactShape(kind, shape), exactShape('segment', ring.slice(at, at + 4))),
    );
    const wanted = crosses || k.boxContainsPoint(box, shape);
    assert.is(k[`${kind}IntersectsBox`](shape, box), wanted);
    assert.is(hitsOf(intersector(kind, 'box'), shape, box).length > 0, crosses);
    assert.is(hitsOf(intersector('box', kind), box, shape).length > 0, crosses);
    assert.is(k[`${kind}ClipToBox`](piece, shape, box), wanted);
    if (!k[`${kind}RangeInBox`](range, shape, box) || range[1] === Infinity) continue;
    near(
      range.flatMap((t) => pointAt(kind, shape, t)),
      piece,
    );
    assert.ok(k.boxContainsBox(box, k.segmentBounds([], piece)));
  }
  assert.ok(k.rayIntersectsBox([0, 0, 1, 1], [5, -Infinity, Infinity, Infinity]));
  assert.equal(hitsOf(k.boxIntersectBox, [0, 0, 2, 2], [1, 1, 3, 3]), [
    [2, 1, 1.5, 0.5],
    [1, 2, 2.5, 3.5],
  ]);
  assert.equal(hitsOf(k.polylineIntersectBox, [1, -1, 1, 1], [0, 0, 2, 0]), [[1, 0, 0.5, 0.5]]);
});

test('a polyline is clipped into pieces', () => {
  const { coords, offsets, count } = k.polylineClipToBox(
    k.polylinesAlloc(),
    [-1, 1, 1, 1, 1, 3, 2, 3, 2, 1],
    [0, 0, 3, 2],
  );
  same(offsets.subarray(0, count + 1), [0, 3, 5]);
  same(coords.subarray(0, 10), [0, 1, 1, 1, 1, 2, 2, 2, 2, 1]);
});

test('circles: far chords, tangents, vertices on the rim, and other circles', () => {
  const unit = [0, 0, 1];
  near(
    hitsOf(k.segmentIntersectCircle, [-1e7, 0, 1e7, 0], unit).map((hit) => hit[0]),
    [-1, 1],
    1e-8,
  );
  assert.is(k.rayIntersectCircle([], [-1e9, 2, 1, 0], unit), 0);
  assert.equal(hitsOf(k.rayIntersectCircle, [0, 0, 2, 0], unit), [[1, 0, 0.5, 0]]);
  for (let angle = 0; angle < 6; angle += 0.03) {
    const x = Math.cos(angle),
      y = Math.sin(angle);
    assert.is(k.lineIntersectCircle([], [x + 3 * y, y - 3 * x, -y, x], unit, 1e-9), 1);
  }
  assert.equal(
    hitsOf(k.polylineIntersectCircle, DIAMOND, [1, 1, 1]).map((hit) => hit[2]),
    [0, 1, 2, 3],
  );
  assert.equal(
    hitsOf(k.boxIntersectCircle, [-1, -1, 1, 1], unit).map((hit) => hit[2]),
    [0.5, 1.5, 2.5, 3.5],
  );
  near(
    hitsOf(k.circleIntersectBox, unit, [-1, -1, 1, 1]).map((hit) => hit[2] / Math.PI),
    [0, 0.5, 1, 1.5],
  );
  near(
    hitsOf(k.circleIntersectCircle, [0, 0, 5], [6, 0, 5]).flatMap((hit) => hit.slice(0, 2)),
    [3, 4, 3, -4],
  );
  near(hitsOf(k.circleIntersectCircle, unit, [2, 0, 3]).flat(), [-1, 0, Math.PI, Math.PI]);
  assert.is(k.circleIntersectCircle([], unit, [0, 0, 2]), 0);
  const random = seeded(4);
  for (let i = 0; i < 3000; i++) {
    const circle = [...random.numbers(2), random.between(1, 9)],
      kind = random.pick(KINDS),
      shape = random.numbers(4);
    const hits = hitsOf(intersector('circle', kind), circle, shape);
    const inside =
      kind === 'line'
        ? 0
        : k.circleContainsPoint(circle, shape) + (kind === 'segment' && k.circleContainsPoint(circle, shape.slice(2)));
    assert.is(hits.length, inside === 0 ? 2 * (k[`${kind}DistanceToPoint`](shape, circle) < circle[2]) : 2 - inside);
    for (const [x, y, angle, t] of hits)
      near([...k.circlePointAt([], circle, angle), ...pointAt(kind, shape, t)], [x, y, x, y], 1e-9);
  }
});

test('distances and yes-or-no forms', () => {
  assert.is(k.segmentDistanceToSegment([0, 0, 2, 0], [1, 3, 1, 1]), 1);
  assert.is(k.segmentDistanceToSegment([0, 0, 2, 0], [1, -3, 1, 1]), 0);
  assert.equal(
    [5, 4.9].map((r) => k.segmentIntersectsCircle([3, 4, 9, 9], [0, 0, r])),
    [true, false],
  );
  assert.equal(
    [5, 4.9].map((r) => k.circleIntersectsBox([0, 0, r], [3, 4, 9, 9])),
    [true, false],
  );
  assert.equal(
    [3, 2.9].map((r) => k.circleIntersectsCircle([0, 0, r], [3, 4, 2])),
    [true, false],
  );
});

test('long slanted edges side by side give the hits that each gives on its own', () => {
  for (let seed = 0; seed < 6; seed++) {
    const random = seeded(seed),
      draw = seed % 2 ? random.integer : random.between;
    const tooth = (_, i) => {
      const along = i + draw(0, 2 * seed),
        across = 500 * (i % 2) + draw(0, 2);
      return [along + across, along - across];
    };
    const [a, b] = [0, 1].map(() => Array.from({ length: 300 }, tooth).flat());
    const placesOf = (intersect, first) => {
      const hits = new Float64Array(40_000),
        count = intersect(hits, first, b);
      return Array.from({ length: count }, (_, i) => hits[4 * i + 3]);
    };
    const byEdge = Array.from({ length: 299 }, (_, i) =>
      placesOf(k.segmentIntersectPolyline, a.slice(2 * i, 2 * i + 4)),
    );
    const distinct = (places) => [...new Set(places)].sort((p, q) => p - q);
    assert.ok(byEdge.flat().length > 50);
    assert.equal(distinct(placesOf(k.polylineIntersectPolyline, a)), distinct(byEdge.flat()));
  }
});

test('two slanted combs need no room for every pair of teeth', () => {
  const count = 50_000;
  const comb = (shift) =>
    Float64Array.from({ length: 2 * count }, (_, at) => (at >> 1) + shift + (at & 2) * (at & 1 ? -count : count));
  assert.is(k.polylineIntersectPolyline([], comb(0), comb(0.5)), count - 2);
});

test('clipping keeps a vertex that is one float step inside the box', () => {
  const path = [-5, 0.5, 1 - 2 ** -53, 0.5, 0.5, 0.25],
    pieces = k.polylineClipToBox(k.polylinesAlloc(), path, [0, 0, 1, 1]);
  assert.equal([pieces.count, ...pieces.coords.subarray(0, 6)], [1, ...path.with(0, 0)]);
});

test.run();
