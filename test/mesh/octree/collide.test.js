import * as k from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { axisDistance, distanceToTriangle, FLOOR, gridCube, mapPoints, ORDERS, soup, treeOf } from './shapes.js';

const out = new Float64Array(8),
  other = new Float64Array(8);
const moveBy = (capsule, move, t) => capsule.map((value, i) => (i < 6 ? value + t * move[i % 3] : value));
const floors = ORDERS.flatMap((first) =>
  ORDERS.flatMap((second) => {
    const triangles = [first, second].map((order, i) => [...order].map((corner) => FLOOR[i][corner]));
    return [treeOf(triangles), treeOf(triangles.reverse())];
  }),
);

function randomCapsule(random, range = 10) {
  const start = random.numbers(3, -range, range);
  return [...start, ...start.map((value) => value + random.between(-2, 2)), random.between(0.1, 1.5)];
}

test('a floor pushes straight up, in any order of triangles and vertices', () => {
  for (const tree of floors) {
    for (const [capsule, depth] of [
      [[0.2, 0.4, 0, 0.2, 1.4, 0, 0.5], 0.1],
      [[-1, 0.4, 0.3, 2, 0.4, 0, 0.5], 0.1],
      [[0.3, -0.2, 0.3, 0.3, 1, 0.3, 0.5], 0.7],
      [[0.1, -0.2, 0.1, 0.7, 1, 0.7, 0.5], 0.7],
      [[1, 0.5, 2, 1, 2, 2, 0.5], 0],
    ]) {
      assert.ok(k.octreeCollideCapsule(out, tree, capsule));
      near(out.slice(0, 4), [0, 1, 0, depth]);
    }
    assert.ok(k.octreeSweepCapsule(out, tree, [0, 2, 0, 0, 3, 0, 0.5], [0, -5, 0]));
    near(out.slice(0, 7), [0, 1, 0, 0.3, 0, 0, 0]);
  }
});

test('one triangle against a sphere and a capsule agrees with a search', () => {
  const random = seeded(1);
  let contacts = 0;
  for (let i = 0; i < 1500; i++) {
    const triangle = [0, 1, 2].map(() => random.numbers(3, -2, 2)),
      capsule = randomCapsule(random, 2),
      radius = capsule[6];
    const distance = axisDistance(triangle, capsule);
    assert.is(k.triangleCollideCapsule(out, ...triangle, capsule), distance <= radius);
    if (distance > radius) continue;
    contacts++;
    if (distance > 1e-9) near(out[3], radius - distance, 1e-9);
    near(distanceToTriangle(triangle, out.slice(4)), 0);
    assert.ok(axisDistance(triangle, moveBy(capsule, out, out[3])) > radius - 1e-9, 'the push frees it');
    const depth = radius - distanceToTriangle(triangle, capsule);
    assert.is(k.triangleCollideSphere(out, ...triangle, [...capsule.slice(0, 3), radius]), depth >= 0);
    if (depth >= 0) near(out[3], depth);
  }
  assert.ok(contacts > 300);
});

test('the tree finds the deepest contact of all triangles, at any scale', () => {
  const random = seeded(2),
    triangles = soup(random, 500),
    ids = new Uint32Array(500);
  const trees = [1, 1e-9, 1e9].map((scale) => [
    scale,
    treeOf(mapPoints(triangles, (point) => point.map((value) => value * scale))),
  ]);
  for (let i = 0; i < 600; i++) {
    const capsule = randomCapsule(random),
      isSphere = i % 2 === 0;
    const shape = isSphere ? capsule.slice(3) : capsule,
      kind = isSphere ? 'Sphere' : 'Capsule';
    const expected = triangles
      .flatMap((triangle, index) =>
        k[`triangleCollide${kind}`](out, ...triangle, shape) ? [[...out.slice(0, 7), index]] : [],
      )
      .sort((a, b) => b[3] - a[3]);
    for (const [scale, tree] of trees) {
      const scaled = shape.map((value) => value * scale);
      assert.is(k[`octreeCollide${kind}`](out, tree, scaled), expected.length > 0);
      if (expected.length > 0)
        near(
          out.map((value, at) => (at > 2 && at < 7 ? value / scale : value)),
          expected[0],
          1e-9,
        );
      const candidates = ids.slice(0, k[`octreeQuery${kind}`](ids, tree, scaled));
      assert.ok(candidates.length < 200 && expected.every((found) => candidates.includes(found[7])));
    }
  }
});

test('a sweep stops at the first touch, at any scale', () => {
  const random = seeded(3),
    triangles = soup(random, 150),
    tree = treeOf(triangles);
  const tiny = treeOf(mapPoints(triangles, (point) => point.map((value) => value * 1e-9)));
  let touches = 0;
  for (let i = 0; i < 600; i++) {
    const capsule = randomCapsule(random),
      move = random.numbers(3);
    if (i % 5 === 0) move[i % 3] = -0;
    if (i % 2) capsule.copyWithin(0, 3, 6);
    const touched =
      i % 2 ? k.octreeSweepSphere(out, tree, capsule.slice(3), move) : k.octreeSweepCapsule(out, tree, capsule, move);
    assert.is(
      k.octreeSweepCapsule(other, tiny, ...[capsule, move].map((list) => list.map((value) => value * 1e-9))),
      touched,
    );
    if (touched) near(other.slice(0, 4), out.slice(0, 4), 1e-9);
    const free = touched ? out[3] - 1e-9 : 1;
    for (let step = 0; step <= 60 && free > 0; step++)
      assert.not(k.octreeCollideCapsule(other, tree, moveBy(capsule, move, (free * step) / 60)));
    if (!touched || out[3] === 0) continue;
    touches++;
    near(axisDistance(triangles[out[7]], moveBy(capsule, move, out[3])), capsule[6], 1e-9);
    assert.ok(k.octreeCollideCapsule(other, tree, moveBy(capsule, move, out[3] + 1e-9)));
    near([...other.slice(0, 3), ...other.slice(4)], [...out.slice(0, 3), ...out.slice(4)], 1e-5);
  }
  assert.ok(touches > 100);
});

test('sweeps at the limits: long, thin, grazing, ending on the surface, and still', () => {
  const tree = treeOf(FLOOR);
  const sweep = (sphere, move) => (k.octreeSweepSphere(out, tree, sphere, move) ? out.slice(0, 4) : []);
  near(sweep([1, 1, 1, 1e-6], [0, -1e9, 0]), [0, 1, 0, (1 - 1e-6) / 1e9], 1e-20);
  near(sweep([1, -1, 1, 0], [0, 4, 0]), [0, -1, 0, 0.25]);
  near(sweep([-7, 1, 0, 1], [4, 0, 0]), [0, 1, 0, 0.5], 1e-6);
  near(sweep([0, 0.4, 0, 0.1], [0, -0.3, 0]), [0, 1, 0, 1]);
  near(sweep([0, 0.5, 0, 1], [0, 0, 0]), [0, 1, 0, 0]);
  for (const move of [
    [0, 0, 0],
    [3, 0, 0],
    [0, 1, 0],
    [NaN, -1, 0],
  ])
    same(sweep([0, 1 + 1e-9, 0, 1], move), []);
});

test('triangles of zero area, and a centre on the surface, give a unit normal', () => {
  assert.ok(k.octreeCollideSphere(out, treeOf(FLOOR), [0.3, 0, 0.3, 1]));
  near(out.slice(0, 4), [0, 1, 0, 1]);
  for (const triangle of [
    [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ],
    [
      [0, -1, 0],
      [0, 2, 0],
      [0, 1, 0],
    ],
  ])
    for (const capsule of [
      [0, 0, 0, 0, 0, 0, 1],
      [-1, 0, 0, 1, 0, 0, 1],
      [0, -1, 0, 0, 1, 0, 1],
    ]) {
      assert.ok(k.triangleCollideCapsule(out, ...triangle, capsule));
      near([Math.hypot(...out.slice(0, 3)), out[1] * triangle[1][1], out[3]], [1, 0, 1]);
    }
});

test('NaN and a negative radius touch nothing', () => {
  for (const sphere of [
    [NaN, 0, 0, 9],
    [0, 0, 0, NaN],
    [2, 0, 0, -1],
  ]) {
    assert.not(k.octreeCollideSphere(out, treeOf(gridCube(2)), sphere));
    assert.not(k.octreeSweepSphere(out, treeOf(gridCube(2)), sphere, [9, 0, 0]));
    assert.not(k.triangleCollideSphere(out, ...FLOOR[0], sphere));
  }
  assert.not(k.triangleCollideCapsule(out, ...FLOOR[0], [0, 0, 0, NaN, 0, 0, 1]));
});

test.run();
