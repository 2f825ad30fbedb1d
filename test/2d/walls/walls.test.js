import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { gatherWalls, wallListAlloc } from '../../../dist/2d/walls/gather.js';
import { same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';

const fresh = k.wallsAlloc;
const ids = (walls) => Array.from({ length: k.wallsCount(walls) }, (_, wall) => wall);
const segmentsOf = (walls) => ids(walls).map((wall) => k.wallsSegment([], walls, wall).join(' '));
const tagsOf = (walls) => ids(walls).map((wall) => k.wallsTag(walls, wall));

/** The hit of a ray, or null. */
function cast(walls, ray, ...rest) {
  const hit = k.hitAlloc();
  return k.wallsRaycast(hit, k.wallsBuild(walls), ray, ...rest) ? hit : null;
}

test('walls are numbered as they are added, and keep their direction and tag', () => {
  const walls = k.wallsAddPolyline(fresh(), [0, 0, 1, 0, 1, 0, 1, 2, 9, 9], 4, { tag: -7, oneWay: true });
  k.wallsAddPolyline(walls, [5, 5]);
  k.wallsAddPolyline(walls, []);
  k.wallsAddSegments(walls, Float32Array.of(3, 3, 4, 4), { tag: 2 ** 31 - 1 });
  k.wallsAddBoxes(walls, [Infinity, Infinity, -Infinity, -Infinity, 3, 0, 2, 1, 0, 0, 2, 1], { tag: 1 });
  k.wallsAddPolygon(walls, k.polygonFromPolyline(k.polygonAlloc(), [0, 0, 3, 0, 0, 3]));
  assert.is(
    segmentsOf(walls).join(),
    '0 0 1 0,1 0 1 0,1 0 1 2,5 5 5 5,3 3 4 4,0 0 2 0,2 0 2 1,2 1 0 1,0 1 0 0,0 0 3 0,3 0 0 3,0 3 0 0',
  );
  same(tagsOf(walls), [-7, -7, -7, 0, 2 ** 31 - 1, 1, 1, 1, 1, 0, 0, 0]);
});

test('tiles give their exposed faces, with each run of one tag as one wall', () => {
  const cells = [1, 1, 2, 0, 1, 0],
    walls = k.wallsAddTiles(fresh(), cells, 3, 10);
  assert.is(
    segmentsOf(walls).join(),
    '0 0 20 0,20 0 30 0,20 10 20 20,30 0 30 10,10 10 0 10,30 10 20 10,20 20 10 20,0 10 0 0,10 20 10 10',
  );
  same(tagsOf(walls), [1, 2, 1, 2, 1, 2, 1, 1, 1]);
  const tagged = k.wallsAddTiles(fresh(), cells, 3, 10, { tag: 0, origin: [5, -5] });
  assert.is(segmentsOf(tagged)[0], '5 -5 35 -5');
  same(tagsOf(tagged), Array(8).fill(0));
  assert.is(segmentsOf(k.wallsAddTiles(fresh(), cells, 3, 10, { oneWay: [0, -1] })).join(), '0 0 20 0,20 0 30 0');
});

test('each side of a random tile is on a wall just if its neighbour is open', () => {
  const cells = seeded(5).integers(9 * 7, 0, 2),
    walls = k.wallsAddTiles(fresh(), cells, 9, 2);
  const cellAt = (x, y) => (x < 0 || x > 8 ? 0 : (cells[9 * y + x] ?? 0));
  cells.forEach((cell, i) => {
    const [x, y] = [i % 9, Math.floor(i / 9)];
    for (let side = 0, dx = 1, dy = 0; side < 4; side++, [dx, dy] = [-dy, dx]) {
      const hit = cast(walls, [2 * x + 1, 2 * y + 1, dx, dy], 1),
        next = cellAt(x + dx, y + dy);
      assert.is(hit && k.wallsTag(walls, Math.floor(hit[2])), !cell === !next ? null : cell + next);
    }
  });
});

test('a one-way wall stops rays from its front only, and a hit is measured as the wall was given', () => {
  const [down, up, along] = [
    [1, 5, 0, -1],
    [1, -5, 0, 1],
    [-5, 0, 1, 0],
  ];
  for (const [segment, oneWay, stopped, fraction] of [
    [[0, 0, 4, 0], true, down, 0.25],
    [[4, 0, 0, 0], true, up, 0.75],
    [[0, 0, 4, 0], [0.3, 1], down, 0.25],
    [[4, 0, 0, 0], [0.3, 1], down, 0.75],
    [[4, 0, 0, 0], [1, 0], null],
  ]) {
    const walls = k.wallsAddSegments(fresh(), segment, { oneWay });
    for (const ray of [down, up, along]) assert.equal(cast(walls, ray), ray === stopped ? [1, 0, fraction, 5] : null);
  }
  const box = k.wallsAddBoxes(fresh(), [0, 0, 4, 2], { oneWay: true });
  assert.equal([cast(box, [1, 1, 0, 1]), cast(box, [1, 5, 0, -1])], [null, [1, 2, 2.75, 3]]);
});

test('masks pick walls by any of 32 bits, and of walls at one place the first added is hit', () => {
  const walls = fresh();
  for (const mask of [0, 2 ** 31, 1 << 31, 6, undefined]) k.wallsAddSegments(walls, [2, -1, 2, 1], { mask });
  const hitWith = (mask) => cast(walls, [0, 0, 1, 0], 2, mask)?.[2];
  assert.equal([undefined, 2 ** 31, 1 << 31, 4, 1, 0].map(hitWith), [1.5, 1.5, 1.5, 3.5, 4.5, undefined]);
  assert.is(cast(walls, [0, 0, 1, 0], 1.999), null);
});

test('a wall of no length, and a box of no size, is a point', () => {
  for (const add of [k.wallsAddSegments, k.wallsAddBoxes]) {
    const walls = add(fresh(), [3, 3, 3, 3]);
    assert.equal([cast(walls, [0, 0, 1, 1]), cast(walls, [0, 1e-9, 1, 1])], [[3, 3, 0, 3], null]);
  }
  assert.is(cast(fresh(), [0, 0, 1, 1]), null);
});

test('a query needs a build after every change', () => {
  const walls = fresh(),
    ask = () => k.wallsRaycast([], walls, [0, 0, 1, 0]);
  for (const change of [() => {}, () => k.wallsAddSegments(walls, [1, -1, 1, 1]), () => k.wallsClear(walls)]) {
    change();
    throwsError(ask, Error, /wallsRaycast: the walls are not built/);
    k.wallsBuild(walls);
    assert.is(ask(), k.wallsCount(walls) === 1);
  }
});

test('bad input is named, and leaves built walls as they were', () => {
  const walls = k.wallsBuild(k.wallsAddBoxes(fresh(), [0, 0, 1, 1])),
    before = structuredClone(walls);
  const broken = k.polygonFromPolyline(k.polygonAlloc(), [0, 0, 1, 0, 0, 1]),
    segment = [0, 0, 1, 1];
  broken.coords[3] = NaN;
  for (const [call, args, pattern, Type = RangeError] of [
    [k.wallsAddPolyline, [[0, 0, 1, 1, NaN, 0]], /wallsAddPolyline: vertex 2 is not a finite number/],
    [k.wallsAddPolyline, [[0, 0, 1]], /not a multiple of 2/],
    [k.wallsAddPolyline, [[segment, segment]], /vertex 0 is not a number/, TypeError],
    [k.wallsAddSegments, [[...segment, 0, 0, 1e61, 0]], /segment 1 is beyond the limit/],
    [k.wallsAddSegments, [segment, 2], /needs length 8/],
    [k.wallsAddSegments, [segment, { tag: 1.5 }], /tag must be/],
    [k.wallsAddSegments, [segment, { mask: 2 ** 32 }], /mask must be/],
    [k.wallsAddSegments, [segment, { oneWay: [0, 0] }], /oneWay must be/],
    [k.wallsAddSegments, [segment, { oneWay: 'up' }], /oneWay must be/],
    [k.wallsAddBoxes, [[...segment, 0, 0, Infinity, 1]], /box 1 is not a finite number/],
    [k.wallsAddBoxes, [[0, NaN, 1, 1]], /box 0 is not a finite number/],
    [k.wallsAddPolygon, [broken], /ring 0, vertex 1 is not a finite number/],
    [k.wallsAddPolygon, [segment], /must be a Polygon/, TypeError],
    [k.wallsAddTiles, [[1, 1, 1], 2, 1], /3 cells do not fill whole rows/],
    [k.wallsAddTiles, [[1, NaN], 2, 1], /cell 1 must be/],
    [k.wallsAddTiles, [[1], 0, 1], /columns must be/],
    [k.wallsAddTiles, [[1], 1, -1], /tileSize must be/],
    [k.wallsAddTiles, [[1], 1, 1, { origin: [0, NaN] }], /origin/],
    [k.wallsTag, [4], /wall must be a whole number below 4, not 4/],
    [k.wallsTag, [0.5], /not 0.5/],
    [(...args) => k.wallsRaycast([], ...args), [[0, NaN, 1, 0]], /ray is not four finite numbers/],
    [(...args) => k.wallsRaycast([], ...args), [segment, NaN], /maxDistance/],
  ]) {
    throwsError(() => call(walls, ...args), Type, pattern);
    assert.equal(walls, before);
  }
});

test('a record crosses to another thread, and one whose buffers left can be filled again', () => {
  const ray = [-1, 0.5, 1, 0];
  for (const field of Object.keys(fresh()).filter((key) => ArrayBuffer.isView(fresh()[key]))) {
    const walls = k.wallsBuild(k.wallsAddBoxes(fresh(), [0, 0, 1, 1]));
    same(cast(structuredClone(walls, { transfer: [walls[field].buffer] }), ray), [0, 0.5, 3.5, 1]);
    throwsError(() => k.wallsRaycast([], walls, ray), TypeError, /transferred/);
    throwsError(() => k.wallsAddBoxes(walls, [0, 0, 1, 1]), TypeError, /transferred/);
    same(cast(k.wallsAddBoxes(k.wallsClear(walls), [2, 0, 3, 1]), ray), [2, 0.5, 3.5, 3]);
  }
});

test('no layout leaves a small query with many entries to look through', () => {
  const random = seeded(6),
    list = wallListAlloc();
  const dust = (count, x, size) =>
    Array.from({ length: count }, () => random.numbers(2, x, x + size)).flatMap(([u, v]) => [u, v, u + size / 200, v]);
  const diagonals = Array.from({ length: 2000 }, (_, i) => [i, 0, i + 2000, 2000]).flat();
  for (const [segments, most] of [
    [dust(5000, 1e6, 100), 24],
    [[...dust(5000, 0, 100), 1e12, 1e12, 1e12, 1e12], 24],
    [[...dust(5000, 0, 100), -1e9, -1e9, 1e9, 1e9], 48],
    [[...dust(2000, 0, 1e6), ...dust(2000, 5, 1), ...dust(2000, 5e5, 1e-3)], 48],
    [diagonals, 150],
    [[...diagonals, 3e4, 3e4, 3e4, 3e4], 400],
    [[...diagonals, 1e9, 1e9, 1e9, 1e9], 150],
  ]) {
    const walls = k.wallsBuild(k.wallsAddSegments(fresh(), segments));
    let fullest = 0;
    for (let cell = 1; cell < walls.cellCount; cell++)
      fullest = Math.max(fullest, walls.cellStarts[cell] - walls.cellStarts[cell - 1]);
    assert.ok(fullest <= most, `${fullest} walls in one cell`);
    assert.ok(walls.entryCount + walls.cellCount < 100 * k.wallsCount(walls), `${walls.entryCount} entries`);
    assert.ok(gatherWalls(list, walls, [...segments.slice(0, 2), ...segments.slice(0, 2)], -1) > 0);
  }
});

test.run();
