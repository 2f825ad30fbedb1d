import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { partsOf, polygonOf, square } from './figures.js';

const range = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const box = (left, bottom, right, top) => [left, bottom, right, bottom, right, top, left, top];
const partsFrom = (count, part) => range(count, part).reduce(append, k.polygonAlloc());
const append = (polygon, ring) => k.polygonAddPart(polygon, ring);
const out = k.polygonAlloc();

test('thirty thousand bars that overlap on one base line need no room for every pair', () => {
  const count = 30_000,
    bars = partsFrom(count, (i) => box(i, 0, i + count, 1));
  assert.equal(partsOf(k.polygonDissolve(out, bars)), partsOf(polygonOf([box(0, 0, 2 * count - 1, 1)])));
});

test('piles of overlapping parts with holes give the cells that they cover', () => {
  const random = seeded(1),
    size = 200;
  const pile = (y) =>
    range(1100, (i) => {
      const left = random.integer(0, 60),
        right = random.integer(140, size);
      return i % 100 === 0 ? [square(i / 10, y + 5, 3), square(i / 10 + 1, y + 6, 1)] : [box(left, y, right, y + 2)];
    });
  const a = polygonOf(...pile(0)),
    b = polygonOf(...pile(1));
  const cells = range(size * 9, (i) => [(i % size) + 0.5, Math.floor(i / size) + 0.5]);
  const expected = cells.map((cell) => k.polygonContainsPoint(a, cell) !== k.polygonContainsPoint(b, cell));
  assert.is(k.polygonSplit(out, a, [100, -1, 100, 3]).partCount, 2 + 11);
  assert.ok(k.polygonIsValid(k.polygonXor(a, a, b)));
  assert.equal(
    cells.map((cell) => k.polygonContainsPoint(a, cell)),
    expected,
  );
});

test('many copies that many edges cross give what one copy does', () => {
  const copies = partsFrom(10_000, () => box(0, 0, 10_000, 1)),
    teeth = partsFrom(10_000, (i) => box(i + 0.25, -1, i + 0.75, 2));
  assert.is(k.polygonIntersection(out, copies, teeth).partCount, 10_000);
  assert.is(k.polygonArea(out), 5000);
});

test('edges from a vertex so far away that their slopes round alike are told apart', () => {
  const fan = partsFrom(10_000, (i) => [-1e20, -1e20, i, -i, i + 0.5, -i - 0.5]);
  assert.is(k.polygonDissolve(out, fan).partCount, 10_000);
  assert.ok(k.polygonIsValid(out));
});

test('a small figure keeps its detail beside a huge one', () => {
  for (let seed = 0; seed < 50; seed++) {
    const figure = polygonOf([seeded(seed).numbers(24, 0, 1)]),
      alone = partsOf(k.polygonDissolve(out, figure));
    assert.equal(partsOf(k.polygonIntersection(out, figure, polygonOf([square(-1e30, -1e30, 2e30)]))), alone);
  }
});

test('a huge edge cuts a small figure as finely as a short one does', () => {
  for (let seed = 0; seed < 50; seed++) {
    const figure = polygonOf([seeded(seed).numbers(24, 0, 1)]);
    for (const halfPlane of [(far) => box(-far, -far, far, 0.5), (far) => [-far, -far, far, -far, far, far]]) {
      const areaWithin = (far) => k.polygonArea(k.polygonIntersection(out, figure, polygonOf([halfPlane(far)])));
      for (const far of [1e9, 1e30]) near(areaWithin(far), areaWithin(2), 1e-14, `seed ${seed}, ${far}`);
    }
  }
});

test('edges of every size through one small place end in a valid result', () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    const vertex = () => k.vecScale([], k.vecRotate([], random.integers(2, -4, 4), 1), random.pick([1, 1, 1, 1e59]));
    const figure = partsFrom(6, () => range(random.integer(3, 12), vertex).flat());
    assert.is(k.polygonValidate(k.polygonDissolve(out, figure))?.message, undefined, `seed ${seed}`);
  }
});

test('a cut that starts at the tip of a spike ends inside the piece, from either side', () => {
  for (const way of [1, -1]) {
    const spiked = polygonOf([[0, 0, 4, 0, 4, 4, 0, 4, 0, 2, 2, 2, 0, 2].map((value) => way * value)]);
    assert.is(k.polygonSplit(out, spiked, [2 * way, 2 * way, 5 * way, 2 * way]).partCount, 1);
  }
});

test('a record built by hand may have open or empty rings and empty parts', () => {
  const record = structuredClone({
    coords: Float64Array.from([...square(0, 0, 2), 5, 5]),
    ringOffsets: Uint32Array.of(0, 0, 4, 4, 5),
    partOffsets: Uint32Array.of(0, 1, 1, 3, 4),
    partCount: 4,
  });
  assert.equal(partsOf(k.polygonDissolve(record, record)), partsOf(polygonOf([square(0, 0, 2)])));
});

test('errors name the operand, and offsets that describe no rings are refused', () => {
  const good = polygonOf([square(0, 0, 2)], [square(1, 1, 2)]);
  const faults = [
    { partCount: 9 },
    { partCount: -1 },
    { partOffsets: Uint32Array.of(1, 1, 2) },
    { partOffsets: Uint32Array.of(0, 2, 1) },
    { ringOffsets: Uint32Array.of(0, 10, 5) },
    { ringOffsets: Uint32Array.of(0, 5, 4e9) },
  ];
  for (const fault of faults) {
    throwsError(() => k.polygonXor(out, good, { ...good, ...fault }), RangeError, /polygonXor: the offsets of b /);
  }
  const coords = good.coords.with(12, Infinity);
  throwsError(() => k.polygonXor(out, good, { ...good, coords }), RangeError, /ring 1, vertex 1 of b \(Infinity, 1\)/);
  assert.is(k.polygonArea(k.polygonDissolve(out, good)), 7);
});

test.run();
