// The tree must never hide a triangle: on awkward scenes it gives what trying every triangle gives, bit for bit.
import { BOUNDARY, INSIDE, OUTSIDE, ray3IntersectTriangle, triangleNearestPoint } from 'shapekernel';
import * as k from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { ball, FLOOR, gridCube, mapPoints, meshOf, ORDERS, soup, treeOf } from './shapes.js';

const ROUNDS = 60;
const out = new Float64Array(8),
  other = new Float64Array(8);
const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const between = (a, b, share) => a.map((value, axis) => value + share * (b[axis] - value));
const placed = (triangles, scale, offset) =>
  mapPoints(triangles, (point) => point.map((value, axis) => value * scale + offset * (axis - 0.7)));

/** Each scene, with the size of its details. */
function scenes(random) {
  const lattice = Array.from({ length: 150 }, () => {
    const corner = random.integers(3, -3, 3);
    return [0, 1, 2].map(() => corner.map((value) => value + random.integer(0, 1)));
  });
  const cloud = soup(random, 100);
  return [
    ['touching and of zero area', lattice, 1],
    ['tiny', placed(lattice, 1e-50, 0), 1e-50],
    ['huge', placed(lattice, 1e50, 0), 1e50],
    ['far off', placed(ball(2), 1, 1e9), 1],
    ['a few floats wide', placed(lattice, 1, 2e15), 1],
    ['flat', mapPoints(cloud, ([x, , z]) => [x, 0.1, z]), 1],
    ['coincident', [...Array(120).fill(cloud[0]), ...cloud.slice(0, 30)], 1],
    ['far apart', [...cloud, ...placed(cloud, 1, 1e12), ...placed(FLOOR, 1, 3e38)], 1],
    ['nested scales', cloud.flatMap((triangle, i) => placed([triangle], 0.5 ** i, 0)), 1e-6],
  ];
}

/** Runs `check` on built, refitted and cloned trees, with points on and beside vertices and edges. */
function forScenes(seed, check) {
  const random = seeded(seed);
  for (const [name, triangles, size] of scenes(random)) {
    const mesh = meshOf(triangles),
      welded = k.meshWeld(k.meshAlloc(), mesh, 0);
    const refitted = k.octreeRefit(treeOf(soup(random, triangles.length)), mesh);
    const trees = [treeOf(triangles), structuredClone(refitted)];
    if (welded.triangleCount === triangles.length) trees.push(k.octreeBuild(k.octreeAlloc(), welded));
    for (let i = 0; i < ROUNDS; i++) {
      const [a, b] = random.pick(triangles);
      const on = between(a, b, random.pick([0, 0.5, 0.3]));
      const beside = () => on.map((value) => value + size * random.pick([0, 0, 1, -0.5, random.between(-2, 2)]));
      check({ triangles, trees, on, beside, size: size * random.pick([0, 0.5, 1]), name });
    }
  }
}

test('rays', () =>
  forScenes(1, ({ triangles, trees, on, beside, name }) => {
    const origin = beside(),
      ray = [...origin, ...minus(on, origin)];
    const hits = triangles.flatMap((triangle, i) =>
      ray3IntersectTriangle(out, ray, ...triangle) ? [[out[3], i]] : [],
    );
    const [first = []] = hits.toSorted((a, b) => a[0] - b[0]);
    for (const tree of trees) {
      same(k.octreeRaycast(out, tree, ray) ? out.slice(3, 5) : [], first, name);
      const candidates = new Int32Array(triangles.length).fill(-1);
      k.octreeQueryRay(candidates, tree, ray);
      assert.ok(
        hits.every((hit) => candidates.includes(hit[1])),
        name,
      );
    }
  }));

test('nearest points and boxes', () =>
  forScenes(2, ({ triangles, trees, beside, name }) => {
    const point = beside();
    const least = Math.min(...triangles.map((triangle) => triangleNearestPoint(out, ...triangle, point)[4]));
    for (const tree of trees) {
      same(k.octreeNearestPoint(out, tree, point)[4], least, name);
      const triangle = out[3],
        [corner] = triangles[triangle];
      const candidates = new Int32Array(triangles.length).fill(-1);
      k.octreeQueryBox(candidates, tree, [...corner, ...corner]);
      assert.ok(candidates.includes(triangle), name);
    }
  }));

test('contacts, which are also the same in any order of triangles and vertices', () =>
  forScenes(13, ({ triangles, trees, beside, size, name }) => {
    const start = beside();
    for (const capsule of [start, beside()].map((end) => [...start, ...end, size])) {
      const depths = triangles.flatMap((triangle) =>
        k.triangleCollideCapsule(out, ...triangle, capsule) ? out[3] : [],
      );
      const rotated = treeOf(triangles.map(([a, b, c], i) => (i % 2 ? [b, c, a] : [c, a, b])).reverse());
      assert.is(k.octreeCollideCapsule(other.fill(0), rotated, capsule), depths.length > 0, name);
      for (const tree of trees) {
        k.octreeCollideCapsule(out.fill(0), tree, capsule);
        same(out[3], Math.max(0, ...depths), name);
        same(out.slice(0, 7), other.slice(0, 7), name);
      }
    }
  }));

test('sweeps', () =>
  forScenes(4, ({ triangles, trees, on, beside, size, name }) => {
    const start = beside(),
      capsule = [...start, ...between(start, beside(), 0.25), size / 4],
      move = minus(on, start).map((value) => 2 * value);
    const fraction = (tree) => (k.octreeSweepCapsule(out, tree, capsule, move) ? out[3] : 2);
    const expected = fraction(treeOf(triangles, { maxDepth: 0 }));
    assert.ok(expected <= 1 || size === 0, name);
    for (const tree of trees) near(fraction(tree), expected, 1e-5, name);
  }));

test('nothing gets out of a closed mesh by an edge or a vertex', () => {
  for (const [scale, offset] of [
    [1, 0],
    [1e-9, 0],
    [1e9, 0],
    [1, 1e9],
  ]) {
    const triangles = placed(ball(2), scale, offset),
      tree = treeOf(triangles);
    const [[origin]] = placed([[[0.1, -0.2, 0.3]]], scale, offset);
    for (const [a, b] of triangles) {
      assert.is(k.octreeLocatePoint(tree, a), BOUNDARY);
      for (const target of [a, between(a, b, 0.5)]) {
        const toward = minus(target, origin);
        assert.is(k.octreeRaycastAll(out, tree, [...origin, ...toward]), 1);
        assert.is(k.octreeLocatePoint(tree, between(origin, target, 0.999)), INSIDE);
        assert.is(k.octreeLocatePoint(tree, between(origin, target, 1.001)), OUTSIDE);
        for (const radius of [0, 1e-12, 1e-4])
          for (const length of [1.5, 1e12]) {
            assert.ok(
              k.octreeSweepSphere(
                out,
                tree,
                [...origin, radius * scale],
                toward.map((value) => value * length),
              ),
            );
            near(out[3] * length, 1, 1e-4);
            assert.ok(toward[0] * out[0] + toward[1] * out[1] + toward[2] * out[2] < 0, 'the normal faces the move');
          }
      }
    }
  }
});

test('a tie between walls goes the same way however they are wound', () => {
  const room = placed(gridCube(1), 0.7, 0),
    sphere = [0.3, 0.3, 0.3, 0.6];
  assert.ok(k.octreeCollideSphere(other, treeOf(room), sphere));
  for (const order of ORDERS) {
    k.octreeCollideSphere(out, treeOf(room.map((triangle) => [...order].map((corner) => triangle[corner]))), sphere);
    same(out, other);
  }
});

test('a triangle of zero area within a floor does not push sideways', () => {
  const seam = [
    [0, 0, -5],
    [0, 0, 0],
    [0, 0, 5],
  ];
  for (const sliver of [seam, seam.map(([x, y, z]) => [z, y, x]), seam.map(([, y, z]) => [z, y, z])]) {
    assert.ok(k.octreeCollideSphere(out, treeOf([sliver, ...FLOOR]), [0, 0, 0, 1]));
    same(out.slice(0, 4), [0, 1, 0, 1]);
  }
});

test.run();
