import * as k from 'shapekernel/mesh';
import { Ray, Vector3 } from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { ball, FLOOR, gridCube, mapPoints, quad, soup, treeOf } from './shapes.js';

const hit = new Float64Array(5),
  hits = new Float64Array(500);
const allTs = (tree, ray, limit) =>
  Array.from({ length: k.octreeRaycastAll(hits, tree, ray, limit) }, (_, i) => hits[5 * i + 3]);

function bruteForce(triangles, ray) {
  const theirs = new Ray(new Vector3(...ray), new Vector3(...ray.slice(3)));
  return triangles
    .flatMap((triangle, index) => {
      const point = theirs.intersectTriangle(...triangle.map((corner) => new Vector3(...corner)), false, new Vector3());
      return point ? [[...point, point.distanceTo(theirs.origin) / theirs.direction.length(), index]] : [];
    })
    .sort((a, b) => a[3] - b[3]);
}

test('every ray query agrees with brute force, at any scale and depth', () => {
  const random = seeded(1),
    triangles = soup(random, 600, 3.5),
    ids = new Uint32Array(600);
  const variants = [[1, 0], [1, 2], [1], [1e-9], [1e9]].map(([scale, maxDepth]) => ({
    scale,
    tree: structuredClone(
      treeOf(
        mapPoints(triangles, (point) => point.map((value) => value * scale)),
        { maxDepth },
      ),
    ),
  }));
  let total = 0;
  for (let i = 0; i < 300; i++) {
    const ray = random.numbers(6),
      limit = i % 2 ? Infinity : random.between(0, 2);
    if (i % 3 === 0) ray[3 + random.integer(0, 2)] = random.pick([0, -0]);
    const expected = bruteForce(triangles, ray).filter((found) => found[3] <= limit);
    total += expected.length;
    for (const { scale, tree } of variants) {
      const scaled = ray.map((value) => value * scale);
      const count = k.octreeRaycastAll(hits, tree, scaled, limit);
      near(
        hits.slice(0, 5 * count).map((value, at) => (at % 5 < 3 ? value / scale : value)),
        expected.flat(),
        1e-9,
      );
      assert.is(k.octreeRaycastAny(tree, scaled, limit), count > 0);
      assert.is(k.octreeRaycast(hit.fill(7), tree, scaled, limit), count > 0);
      same(hit, count > 0 ? hits.slice(0, 5) : [7, 7, 7, 7, 7]);
      if (count > 0) assert.ok(k.octreeRaycastAny(tree, scaled, hit[3]), 'the limit is included');
      const candidates = ids.slice(0, k.octreeQueryRay(ids, tree, scaled, limit));
      assert.ok(expected.every((found) => candidates.includes(found[4])));
    }
  }
  assert.ok(total > 200);
});

test('a ray at the diagonal of a square hits once', () => {
  const tree = treeOf(quad([-5, -5, 0], [5, -5, 0], [5, 5, 0], [-5, 5, 0]));
  assert.is(k.octreeRaycastAll(hits, tree, [1, 1, 10, 0, 0, -1]), 1);
  same(hits.slice(0, 5), [1, 1, 0, 10, 0]);
  same(allTs(tree, [1, 2, 0, 0.3, 0.1, -1]), [0], 'from the surface');
  same(allTs(tree, [1, 2, -1e-40, 0.3, 0.1, -1]), [], 'from just past it');
  same(allTs(tree, [-9, 1, 0, 1, 0, 0]), [], 'in its plane');
});

test('rays from within, at vertices and edges, leave exactly once', () => {
  for (const scale of [1, 1e-9, 1e9]) {
    const triangles = mapPoints(ball(4), (point) => point.map((value) => value * scale)),
      tree = treeOf(triangles);
    for (const origin of [
      [0, 0, 0],
      [0.1 * scale, -0.2 * scale, 0.3 * scale],
    ])
      for (const [a, b] of triangles)
        for (const share of [0, 0.5, 0.3])
          near(allTs(tree, [...origin, ...a.map((value, i) => value + share * (b[i] - value) - origin[i])]), [1]);
  }
});

test('lattice rays meet a cube where slabs say, and a graze counts once', () => {
  const tree = treeOf(gridCube(2)),
    random = seeded(2);
  let grazes = 0;
  for (let i = 0; i < 20000; i++) {
    const ray = [...random.integers(3, -4, 4), ...random.integers(3, -3, 3)];
    if ([0, 1, 2].some((axis) => ray[axis + 3] === 0 && Math.abs(ray[axis]) === 2)) continue;
    const slabs = [0, 1, 2].map((axis) =>
      [-2, 2].map((side) => (side - ray[axis]) / ray[axis + 3]).sort((a, b) => a - b),
    );
    const enter = Math.max(...slabs.map((slab) => slab[0])),
      leave = Math.min(...slabs.map((slab) => slab[1]));
    const expected = enter > leave ? [] : [...new Set([enter, leave])].filter((t) => t >= 0 && t < Infinity);
    if (enter === leave && enter >= 0) grazes++;
    near(allTs(tree, ray), expected, 1e-14, String(ray));
  }
  assert.ok(grazes > 100);
});

test('a short list gets the first hits, and the total is returned', () => {
  const short = new Float64Array(8).fill(7);
  assert.is(k.octreeRaycastAll(short, treeOf(gridCube(2)), [9, 0, 0, -1, 0, 0]), 2);
  same([short[3], ...short.slice(5)], [7, 7, 7, 7]);
  same(short.slice(0, 3), [2, 0, 0]);
});

test('a batch marks its misses and checks its lengths', () => {
  const tree = treeOf(FLOOR),
    rays = [-1, 2, 3, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 9, 0, 0, -1, 0];
  const miss = [NaN, NaN, NaN, Infinity, -1];
  assert.is(k.octreeRaycasts(hits, tree, rays, undefined, 5), 1);
  same(hits.slice(0, 15), [-1, 0, 3, 2, 0, ...miss, ...miss]);
  assert.is(k.octreeRaycasts(hits, tree, rays), 2);
  throwsError(() => k.octreeRaycasts(hit, tree, rays, 2), RangeError, /outHits needs length 10/);
});

test('the nodes on a ray are boxes that hold its hits, and are few', () => {
  const tree = treeOf(gridCube(8)),
    ray = [20, 0.3, 0.6, -1, 0, 0];
  assert.is(k.octreeQueryRayNodes(hits, tree, ray), 2);
  same([hits[0], hits[3], hits[6], hits[9]], [8, 8, -8, -8]);
  assert.ok(k.octreeQueryRay([], tree, ray) <= 16);
});

test('rays that are not rays hit nothing', () => {
  const tree = treeOf(gridCube(2));
  for (const ray of [
    [0, 0, 0, 0, 0, 0],
    [NaN, 0, 0, 1, 0, 0],
    [0, 0, 0, 1, NaN, 0],
    [0, 0, 0, Infinity, 0, 0],
  ])
    same(allTs(tree, ray), []);
  for (const limit of [NaN, -1]) same(allTs(tree, [0, 0, 0, 1, 0, 0], limit), []);
});

test.run();
