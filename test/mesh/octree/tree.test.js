import { BOUNDARY, INSIDE, OUTSIDE } from 'shapekernel';
import * as k from 'shapekernel/mesh';
import { Box3, Triangle, Vector3 } from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { nudge, seeded } from '../../support/random.js';
import { ball, distanceToTriangle, FLOOR, gridCube, mapPoints, meshOf, soup, treeOf } from './shapes.js';

const out = new Float64Array(5),
  ids = new Uint32Array(8192);
const EVERYWHERE = [-Infinity, -Infinity, -Infinity, Infinity, Infinity, Infinity];
const arraysOf = (tree) => Object.values(tree).filter(ArrayBuffer.isView);

test('each triangle is stored once, in at most 100 bytes', () => {
  const rim = (i) => [Math.cos((i * Math.PI) / 32), Math.sin((i * Math.PI) / 32), 0];
  const fan = Array.from({ length: 64 }, (_, i) => [[0, 0, 0], rim(i), rim(i + 1)]);
  const doubling = Array.from({ length: 300 }, (_, i) => [
    [2 ** i, 0, 0],
    [2 ** i, 1, 0],
    [2 ** i, 0, 1],
  ]);
  const neighbouring = Array.from({ length: 40 }, (_, i) => FLOOR[0].map(([x, , z]) => [x, nudge(1, i % 4), z]));
  for (const triangles of [fan, doubling, neighbouring, Array(200).fill(FLOOR[0]), soup(seeded(1), 3000), ball(10)]) {
    const tree = treeOf(triangles);
    same(ids.slice(0, k.octreeQueryBox(ids, tree, EVERYWHERE)).sort(), triangles.keys());
    assert.ok(arraysOf(tree).reduce((sum, array) => sum + array.byteLength, 0) <= 100 * triangles.length);
  }
});

test('vertices that are shared or unused cost no memory, and a refit follows new indices', () => {
  const bytes = (mesh) =>
    arraysOf(k.octreeBuild(k.octreeAlloc(), mesh)).reduce((sum, array) => sum + array.byteLength, 0);
  const loose = meshOf(gridCube(4)),
    welded = k.meshWeld(k.meshAlloc(), loose);
  assert.ok(bytes(welded) <= 50 * welded.triangleCount);
  assert.ok(bytes({ ...loose, triangleCount: 100 }) <= 100 * 100);
  const tree = k.octreeRefit(k.octreeBuild(k.octreeAlloc(), welded), loose);
  for (const point of gridCube(4).flat()) assert.is(k.octreeLocatePoint(tree, point), BOUNDARY);
});

test('a search stays narrow beside outliers and far from the origin, but for the depth limit', () => {
  const cube = gridCube(8),
    shifted = (triangles, by) => mapPoints(triangles, (point) => point.map((value) => value + by));
  const triangles = [...cube, ...shifted(cube, 1e12), ...shifted(FLOOR, 3e38)],
    tree = treeOf(triangles);
  for (const at of [0, 1e12]) {
    assert.ok(k.octreeQuerySphere(ids, tree, [at + 8, at + 0.3, at + 0.6, 0.1]) <= 16);
    assert.ok(k.octreeQueryRay(ids, tree, [at, at + 0.3, at + 0.6, 1, 0, 0]) <= 16);
  }
  const listed = (maxDepth) => k.octreeQuerySphere(ids, treeOf(cube, { maxDepth }), [8, 4.3, 4.6, 0.1]);
  same([0, 1].map(listed), [cube.length, cube.length / 8]);
});

test('the nearest point and box candidates agree with brute force, also after a refit', () => {
  const random = seeded(2),
    tree = treeOf(soup(random, 300)),
    triangles = soup(random, 300);
  for (const update of [k.octreeRefit, k.octreeBuild]) {
    const mesh = meshOf(triangles),
      arrays = arraysOf(tree);
    update(tree, mesh);
    assert.ok(
      arraysOf(tree).every((array, i) => array === arrays[i]),
      'in place',
    );
    same(k.octreeBounds([], tree), k.meshBounds([], mesh));
    mesh.positions.fill(0);
    for (let i = 0; i < 150; i++) {
      const point = random.numbers(3, -14, 14),
        distances = triangles.map((triangle) => distanceToTriangle(triangle, point));
      const least = Math.min(...distances);
      near(k.octreeNearestPoint(out, tree, point).slice(3), [distances.indexOf(least), least * least], 1e-10);
      near(Math.hypot(...point.map((value, axis) => value - out[axis])), least);
      same(k.octreeNearestPoint(out, tree, point, 0.999 * least), [NaN, NaN, NaN, NaN, Infinity]);
      const box = new Box3(new Vector3(...point), new Vector3(...point).addScalar(4));
      const candidates = ids.slice(0, k.octreeQueryBox(ids, tree, [...box.min, ...box.max]));
      triangles.forEach((triangle, index) =>
        assert.ok(
          candidates.includes(index) ||
            !box.intersectsTriangle(new Triangle(...triangle.map((corner) => new Vector3(...corner)))),
        ),
      );
    }
  }
});

test('points are located exactly, also level with edges and vertices', () => {
  const cube = treeOf(gridCube(2)),
    random = seeded(3);
  for (let i = 0; i < 5000; i++) {
    const point = random.integers(3, -6, 6).map((value) => nudge(value / 2, random.pick([0, 0, 0, 1, -1])));
    assert.is(k.octreeLocatePoint(cube, point), Math.sign(2 - Math.max(...point.map(Math.abs))), String(point));
  }
  const triangles = ball(4),
    tree = treeOf(triangles);
  for (const vertex of triangles.flat()) {
    const outward = Math.sign(vertex[0]);
    assert.is(k.octreeLocatePoint(tree, vertex), BOUNDARY);
    assert.is(
      k.octreeLocatePoint(
        tree,
        vertex.map((value) => value * (1 - 1e-13)),
      ),
      INSIDE,
    );
    assert.is(k.octreeLocatePoint(tree, [-9 * outward || 9, vertex[1], vertex[2]]), OUTSIDE);
  }
  assert.equal(
    [0, 0.2].map((tolerance) => k.octreeContainsPoint(cube, [2.1, 0, 0], tolerance)),
    [false, true],
  );
  assert.is(k.octreeLocatePoint(cube, [NaN, 0, 0]), OUTSIDE);
});

test('an empty tree finds nothing', () => {
  for (const tree of [k.octreeAlloc(), k.octreeClear(treeOf(FLOOR)), k.octreeBuild(treeOf(FLOOR), k.meshAlloc())]) {
    assert.not(k.octreeRaycastAny(tree, [0, 1, 0, 0, -1, 0]));
    assert.not(k.octreeCollideSphere([], tree, [0, 0, 0, 9]));
    assert.is(k.octreeQueryBox(ids, tree, EVERYWHERE), 0);
    same(k.octreeNearestPoint(out, tree, [0, 0, 0]), [NaN, NaN, NaN, NaN, Infinity]);
    same(
      k.octreeBounds([], tree),
      EVERYWHERE.map((value) => -value),
    );
  }
});

test('bad input is named, and leaves the tree as it was', () => {
  const tree = treeOf(gridCube(1)),
    before = structuredClone(tree);
  const badIndex = meshOf(FLOOR),
    badVertex = meshOf(gridCube(1));
  badIndex.indices[4] = 6;
  badVertex.positions[7] = NaN;
  throwsError(() => k.octreeBuild(tree, badIndex), RangeError, /triangle 1 uses vertex 6/);
  throwsError(() => k.octreeRefit(tree, badVertex), RangeError, /octreeRefit: vertex 2/);
  throwsError(() => k.octreeRefit(tree, meshOf(FLOOR)), RangeError, /48 triangles, but the mesh has 2/);
  throwsError(() => k.octreeBuild(tree, {}), TypeError, /must be a Mesh/);
  for (const maxDepth of [-1, 1.5, NaN])
    throwsError(() => k.octreeBuild(tree, meshOf(FLOOR), { maxDepth }), RangeError, /maxDepth/);
  assert.equal(tree, before);
});

test.run();
