// Runs the recipes of docs/how-to.md, as they stand there, from many starts, and checks the tables of docs/queries.md.
import { readFileSync } from 'node:fs';
import * as k from 'shapekernel';
import * as mesh from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { loadRecipe } from '../support/recipes.js';

const PAGE = 'docs/how-to.md';
// PixiJS looks for this as it loads.
globalThis.navigator ??= { userAgent: '' };
const { canSee, fly } = await loadRecipe(PAGE, 'fly', ['canSee', 'fly']);
const [{ findPath }, { explode }, { drawOnCanvas }, { toPixi }] = await Promise.all(
  ['findPath', 'explode', 'drawOnCanvas', 'toPixi'].map((name) => loadRecipe(PAGE, name)),
);

const sidesOf = (polygon) =>
  Array.from({ length: k.polygonSegmentCount(polygon) }, (_, i) => k.polygonSegment([], polygon, i));

/** Some quadrilaterals that may overlap, and a way to pick points that are `clearance` from them. */
function scatter(random, clearance) {
  const rocks = k.polygonAlloc();
  for (let i = 0; i < 7; i++) {
    const rect = k.rectFromCenter([], random.numbers(2, 0, 40), random.numbers(2, 2, 9), random.between(0, 7));
    k.polygonAddPart(rocks, k.rectToPolyline(Array(10), rect));
  }
  k.polygonDissolve(rocks, rocks);
  const pick = () => {
    const point = random.numbers(2, 0, 40);
    return k.polygonContainsPoint(rocks, point, clearance) ? pick() : point;
  };
  return { rocks, pick, sides: sidesOf(rocks) };
}

test('canSee and fly agree with a test of every side', () => {
  const random = seeded(1);
  for (let level = 0; level < 20; level++) {
    const { rocks, pick, sides } = scatter(random, 0),
      walls = k.wallsBuild(k.wallsAddPolygon(k.wallsAlloc(), rocks, { tag: 5 }));
    for (let shot = 0; shot < 50; shot++) {
      const [from, to] = [pick(), pick()],
        frames = random.integer(1, 40);
      const isClear = !sides.some((side) => k.segmentIntersectsSegment(side, [...from, ...to]));
      assert.is(canSee(walls, from, to), isClear);
      const velocity = k.vecScale([], k.vecSubtract([], to, from), 1 / frames);
      let tag = -1;
      for (let frame = 0; frame < frames && tag < 0; frame++) tag = fly(walls, from, velocity);
      assert.is(tag, isClear ? -1 : 5);
      assert.is(k.polygonLocatePoint(rocks, from, 1e-9), isClear ? k.OUTSIDE : k.BOUNDARY);
    }
  }
});

test('findPath keeps its distance, and finds a way wherever there is room', () => {
  const random = seeded(2);
  let detours = 0;
  for (let level = 0; level < 60; level++) {
    const { rocks, pick, sides } = scatter(random, 0.8),
      [start, goal] = [pick(), pick()];
    const path = findPath(rocks, 0.5, start, goal),
      world = k.polygonFromPolyline(k.polygonAlloc(), [-99, -99, 99, -99, 99, 99, -99, 99]);
    const room = k.polygonDifference(world, world, k.polygonOffset(k.polygonAlloc(), rocks, 0.75, { join: 'round' }));
    if (room.partCount === 1) same([...path[0], ...path.at(-1)], [...start, ...goal]);
    for (let i = 1; i < path.length; i++)
      for (const side of sides) assert.ok(k.segmentDistanceToSegment(side, [...path[i - 1], ...path[i]]) > 0.499);
    if (path.length > 2) detours++;
  }
  assert.ok(detours > 10);
  const cell = k.polygonFromRings(k.polygonAlloc(), [
    [0, 0, 9, 0, 9, 9, 0, 9],
    [1, 1, 8, 1, 8, 8, 1, 8],
  ]);
  assert.equal(findPath(cell, 1, [4, 4], [20, 4]), []);
});

test('explode keeps the terrain valid, and a walker out of it', () => {
  const random = seeded(3);
  for (let game = 0; game < 5; game++) {
    const terrain = k.polygonFromPolyline(k.polygonAlloc(), [0, -60, 40, -60, 40, 10, 0, 10]),
      walls = k.wallsAlloc();
    const [center, move] = [[20, 11], k.moveAlloc()];
    for (let frame = 0; frame < 200; frame++) {
      explode(terrain, walls, [
        center[0] + random.between(-3, 3),
        center[1] + random.between(-1, 3),
        random.between(0.2, 1.5),
      ]);
      const body = k.colliderFromCircle(k.colliderAlloc(), [...center, 0.5]);
      k.vecAdd(center, center, k.wallsMove(move, walls, body, [random.between(-0.3, 0.3), -0.3], { up: [0, 1] }));
      assert.ok(k.polygonIsValid(terrain) && !k.polygonContainsPoint(terrain, center, 0.499));
    }
    assert.ok(center[1] < 9);
  }
});

test('what is drawn has the area of the polygon', () => {
  const frame = k.polygonFromRings(k.polygonAlloc(), [
    [0, 0, 4, 0, 4, 4, 0, 4],
    [1, 1, 3, 1, 3, 3, 1, 3],
  ]);
  const { positions, indices } = toPixi(frame, 4),
    corners = Array.from(indices).flatMap((i) => [positions[2 * i], positions[2 * i + 1]]);
  let area = 0;
  for (let at = 0; at < corners.length; at += 6) area += k.polylineArea(corners.slice(at, at + 6));
  near(area, 12);

  const calls = [],
    context = new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...args) =>
            calls.push([name, ...args]),
      },
    );
  drawOnCanvas(context, k.mat2dCreate(2, 0, 0, 2, 5, 6), frame);
  assert.equal([calls[0], calls.at(-1)], [['setTransform', 2, 0, 0, 2, 5, 6], ['fill']]);
  assert.is(calls.filter(([name]) => name === 'closePath').length, 2);
});

test('the tables of queries name just what there is', () => {
  const page = readFileSync(new URL('../../docs/queries.md', import.meta.url), 'utf8');
  const table = /^\| +\| `Segment`.*\n(\|.*\n)+/m.exec(page)[0].trim().split('\n');
  const [columns, , ...rows] = table.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim()),
  );
  for (const [shape, ...cells] of rows) {
    const words = (other) =>
      ['Intersects', 'Intersect', 'Collide', 'Sweep'].filter((word) => shape + word + other in k).join(', ');
    assert.equal(cells, columns.slice(1).map(words), shape);
  }
  for (const [, name] of page.matchAll(/`([a-z]+\d?[A-Z]\w+)`/g))
    assert.ok(name in k || name in mesh || name === 'maxDistance', name);
});

test.run();
