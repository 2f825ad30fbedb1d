// The larger of these would take minutes and gigabytes in one overlay.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { circle, pile, regular } from './crowded-figures.js';
import { partsOf, polygonOf, polylinesOf, several, square } from './figures.js';

const fresh = k.polygonAlloc;
const range = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const partsFrom = (rings) => polygonOf(...rings.map((ring) => [ring]));
const reversed = (ring) => ring.map((_, at) => ring[ring.length - 2 - at + 2 * (at % 2)]);
const oneByOne = (rings) => rings.reduce((sum, ring) => k.polygonUnion(sum, sum, polygonOf([ring])), fresh());

function checkSame(result, expected) {
  assert.is(k.polygonValidate(result), null);
  assert.is(k.polygonRingCount(result), k.polygonRingCount(expected));
  near(k.polygonArea(k.polygonXor(fresh(), result, expected)), 0, 1e-12);
}

test('3,000 parts in a pile give what adding one after another does, and keep their vertices', () => {
  const rings = pile(3000),
    result = k.polygonDissolve(fresh(), partsFrom(rings)),
    expected = oneByOne(rings);
  checkSame(result, expected);
  const given = new Set(partsOf(partsFrom(rings)).flat(2).map(String));
  const kept = (polygon) => partsOf(polygon)[0][0].filter((point) => given.has(String(point)));
  assert.ok(kept(result).length > 16);
  assert.equal(kept(result), kept(expected));
});

test('a pile may be an operand, the holes of a part, or rings to fill', () => {
  const rings = pile(400),
    united = oneByOne(rings),
    frame = square(-0.5, -3, 6);
  const expected = k.polygonDifference(fresh(), polygonOf([frame]), united);
  checkSame(k.polygonDifference(fresh(), polygonOf([frame]), partsFrom(rings)), expected);
  checkSame(k.polygonDissolve(fresh(), polygonOf([frame, ...rings])), expected);
  assert.is(k.polygonSplit(fresh(), partsFrom(rings), [-9, 0, 9, 1]).partCount, 2);
  const fill = (paths, fillRule) => k.polygonFromPolylines(fresh(), polylinesOf(paths), { fillRule });
  for (const [paths, keeps, drops] of [
    [rings, 'positive', 'negative'],
    [rings.map(reversed), 'negative', 'positive'],
  ]) {
    for (const fillRule of ['nonzero', keeps]) checkSame(fill(paths, fillRule), united);
    assert.is(fill(paths, drops).partCount, 0);
  }
});

test('rings in a pile still cancel each other', () => {
  const rings = pile(60),
    far = square(9, 9, 1);
  const fill = (paths) => k.polygonFromPolylines(fresh(), polylinesOf(paths));
  checkSame(fill([...rings, far, ...rings.map(reversed)]), polygonOf([far]));
  const hole = reversed(square(0.4, 0.4, 0.2));
  checkSame(
    fill(rings.flatMap((ring) => [ring, hole])),
    k.polygonDifference(fresh(), oneByOne(rings), polygonOf([hole])),
  );
});

test('a ring that crosses itself 800,000 times fills a star of 2,001 points', () => {
  const points = 2001,
    step = 400,
    corners = regular(points);
  const ring = range(points, (i) => corners.slice(2 * ((i * step) % points)).slice(0, 2)).flat();
  const result = k.polygonFromPolylines(fresh(), polylinesOf([ring])),
    notch = Math.cos((Math.PI * step) / points) / Math.cos((Math.PI * (step - 1)) / points);
  assert.is(k.polygonSegmentCount(result), 2 * points);
  near(k.polygonArea(result), points * notch * Math.sin(Math.PI / points), 1e-11);
});

test('piles of opposite directions fill what their winding numbers say', () => {
  const random = seeded(3),
    size = 64;
  // On a grid, edges lie on each other and along the borders of the cells that bury them.
  const corners = (count, from) => range(count, () => random.numbers(2, from, from + size / 4).map(Math.floor));
  const forward = corners(150, 0),
    backward = corners(150, size / 4);
  const rings = [
    ...backward.map((corner) => reversed(square(...corner, size / 2))),
    ...forward.map((corner) => square(...corner, size / 2)),
  ];
  const cover = (squares, point) =>
    squares.filter((corner) => corner.every((low, axis) => low < point[axis] && point[axis] < low + size / 2)).length;
  const centers = range(size * size, (i) => [(i % size) + 0.5, Math.floor(i / size) + 0.5]);
  for (const [fillRule, fills] of Object.entries({ nonzero: (w) => w !== 0, positive: (w) => w > 0 })) {
    const cells = centers.filter((point) => fills(cover(forward, point) - cover(backward, point)));
    assert.equal(
      partsOf(k.polygonFromPolylines(fresh(), polylinesOf(rings), { fillRule })),
      partsOf(k.polygonDissolve(fresh(), partsFrom(cells.map(([x, y]) => square(x - 0.5, y - 0.5, 1))))),
    );
  }
});

test('a pile may have its holes after all its outlines', () => {
  const rings = pile(600),
    holes = rings.map((ring) => reversed(square(ring[0] - 1, ring[1], 0.1)));
  checkSame(k.polygonFromPolylines(fresh(), polylinesOf([...rings, ...holes])), oneByOne(rings));
});

test('layers of triangles that share their sides leave no hairline between them', () => {
  const random = seeded(2);
  for (let i = 0; i < 5; i++) {
    const layers = several(random, 40, 40, () => {
      const rim = regular(24, ...random.numbers(2, 0, 1)),
        hub = [rim[0] - 1, rim[1] + 0.1];
      return { rim, fan: range(24, (j) => [...hub, ...[0, 1, 2, 3].map((at) => rim[(2 * j + at) % 48])]) };
    });
    const result = k.polygonDissolve(fresh(), partsFrom(layers.flatMap(({ fan }) => fan)));
    checkSame(result, oneByOne(layers.map(({ rim }) => rim)));
  }
});

test('a lattice of 4,000 strips under a lid needs no room for its holes', () => {
  const size = 2000;
  const strips = range(size, (i) => [
    [0, i, size, i, size, i + 0.5, 0, i + 0.5],
    [i, 0, i + 0.5, 0, i + 0.5, size, i, size],
  ]);
  const lid = square(0, 0, size - 1),
    result = k.polygonDissolve(fresh(), partsFrom([...strips.flat(), lid]));
  checkSame(k.polygonUnion(fresh(), partsFrom(strips.flat()), polygonOf([lid])), result);
  assert.is(k.polygonRingCount(result), 1);
  assert.is(k.polygonArea(result), (size - 1) ** 2 + (size - 1) / 2 + size - 0.25);
});

test('a circle of 1,000 points under a pen of width 3 gives a polygon of 1,000 sides', () => {
  const result = k.polylineStroke(fresh(), circle(1000), 3),
    apothem = Math.cos(Math.PI / 1000) + 1.5;
  assert.is(k.polygonSegmentCount(result), 1000);
  near(k.polygonArea(result), 1000 * apothem ** 2 * Math.tan(Math.PI / 1000), 1e-11);
});

test('many islands grow into one', () => {
  const islands = partsFrom(range(900, (i) => square(i % 30, Math.floor(i / 30), 0.5)));
  checkSame(k.polygonOffset(fresh(), islands, 20), polygonOf([square(-20, -20, 69.5)]));
});

test.run();
