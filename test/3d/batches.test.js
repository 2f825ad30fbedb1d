import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inputs } from '../contract/inputs.js';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { batchArguments } from './batch-inputs.js';

const item = (list, size, i) => [...list.slice(size * i, size * i + size)];
const oneByOne = {
  points3TransformBy: (i, _, points, m) => k.vec3TransformBy([], item(points, 3, i), m),
  mat4sMultiply: (i, _, a, b) => k.mat4Multiply([], item(a, 16, i), item(b, 16, i)),
  mat4sCompose: (i, _, t, r, s) => k.mat4FromRotationTranslationScale([], item(r, 4, i), item(t, 3, i), item(s, 3, i)),
  mat4sFromHierarchy: (i, out, locals, parents) =>
    parents[i] < 0 ? item(locals, 16, i) : k.mat4Multiply([], item(out, 16, parents[i]), item(locals, 16, i)),
  numbersToFloat32: (i, _, numbers) => [Math.fround(numbers[i])],
};

test('batches agree with their single-value functions', () => {
  for (let seed = 0; seed < 40; seed++) {
    const g = inputs('ordinary', seed);
    for (const [name, single] of Object.entries(oneByOne)) {
      const args = batchArguments[name](g, 7);
      k[name](...args);
      for (let i = 0; i < 7; i++) same(item(args[0], args[0].length / 7, i), single(i, ...args), name);
    }
    for (const [name, size, isVisible] of [
      ['box3sCull', 6, k.frustumIntersectsBox],
      ['spheresCull', 4, k.frustumIntersectsSphere],
    ]) {
      const [ids, list, frustum] = batchArguments[name](g, 40);
      const expected = [...Array(40).keys()].filter((i) => isVisible(frustum, item(list, size, i)));
      assert.is(k[name](ids, list, frustum), expected.length);
      same(ids.slice(0, expected.length), expected.slice(0, 2));
    }
    const [out, points, quat2s, joints, weights] = batchArguments.points3Skin(g, 1);
    const blend = k.quat2Blend(
      [],
      [...joints].flatMap((joint) => item(quat2s, 8, joint)),
      weights,
    );
    near(
      k.points3Skin(out, points, quat2s, joints, weights),
      k.vec3TransformBy([], points, k.mat4FromQuat2([], blend)),
      1e-10,
    );
    same(k.points3Skin(out, points, quat2s, joints, [0, 0, 0, 0]), points);
    const turn = [g.numbers(3), g.numbers(3), g.number()];
    same(k.points3RotateAroundAxis(out, points, ...turn), k.vec3RotateAroundAxis([], points, ...turn));
  }
  same(k.points3Bounds([], [1, 5, NaN, -2, 6, 3]), [-2, 5, 3, 1, 6, 3]);
  assert.ok(k.box3IsEmpty(k.points3Bounds([], [])));
});

test('each batch takes Float32Array, as input and as out', () => {
  const random = seeded(1),
    numbers = (length) => random.numbers(length, -1, 1).map(Math.fround);
  const source = { random, numbers, list: (length) => Float64Array.from(numbers(length)) };
  for (const [name, make] of Object.entries(batchArguments)) {
    const doubles = make(source, 5),
      singles = doubles.map((arg) =>
        arg instanceof Float64Array || Array.isArray(arg) ? Float32Array.from(arg) : arg.slice(),
      );
    k[name](...doubles);
    k[name](...singles);
    near(singles[0], doubles[0], 1e-5, name);
  }
});

test('bad indices are named before anything is written', () => {
  const out = new Float64Array(32);
  throwsError(() => k.mat4sFromHierarchy(out, Array(32).fill(1), [-1, 1]), RangeError, /node 1 has parent 1/);
  throwsError(
    () => k.points3Skin(out, [1, 2, 3], k.quat2Create(), [0, 0, 1, 0], [1, 0, 0, 0]),
    RangeError,
    /joints\[2\] is 1/,
  );
  throwsError(() => k.polyline3NormalIndexed(out, [0, 4], [1, 2, 3]), RangeError, /indices\[1\] is 4/);
  same(out, Array(32).fill(0));
});

test('point clouds are spread over the sphere or dome, with no repeats', () => {
  const out = new Float64Array(3000);
  const clouds = [
    [(dome) => k.points3Fibonacci(out, 200, 2, dome), 200, 200, 0.3],
    [(dome) => k.points3Random(out, k.randomCreate(1), 500, 2, dome), 500, 500, 1e-4],
    [(dome) => k.points3LatLong(out, 4, 8, 2, dome), 58, 33, 0.5],
    [(dome) => k.points3Geodesic(out, 0, 2, dome), 12, 6, 2.1],
    [(dome) => k.points3Geodesic(out, 3, 2, dome), 162, 91, 0.5],
  ];
  for (const [make, whole, half, spacing] of clouds) {
    for (const dome of [false, true]) {
      assert.is(make(dome), dome ? half : whole);
      const points = Array.from({ length: dome ? half : whole }, (_, i) => item(out, 3, i));
      for (const [i, point] of points.entries()) {
        near(Math.hypot(...point), 2);
        assert.ok(!dome || point[2] >= 0);
        assert.ok(points.slice(0, i).every((other) => k.vec3Distance(point, other) > spacing));
      }
      if (!dome) near(k.polyline3Center([], out, whole), [0, 0, 0], 0.15);
    }
  }
  throwsError(() => k.points3Geodesic(new Float64Array(3), 0), RangeError, /needs length 36/);
  throwsError(() => k.points3LatLong(out, 0.5), RangeError, /latitudes/);
});

test('a concave ring far from the origin has its area, normal, centre and length', () => {
  const ring = [
    [0, 0],
    [2, 0],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
    [0, 0],
  ].flatMap(([y, z]) => [5, y + 1e9, z + 1e9]);
  same([k.polyline3Area(ring), k.polyline3Area(ring, 6), k.polyline3Length(ring), k.polyline3Area([])], [3, 3, 8, 0]);
  same(k.polyline3Normal([], ring), [1, 0, 0]);
  same(k.polyline3NormalIndexed([], [2, 1, 0], ring), [-1, 0, 0]);
  same(k.polyline3Normal([], ring, 2), [0, 0, 1]);
  same(k.polyline3Center([], ring), [5, 1e9 + 1, 1e9 + 1]);
});

test('segments join into paths that use each of them once', () => {
  const out = k.polylines3Alloc(),
    along = (xs) => xs.flatMap((x) => [x, 0, 0]);
  const join = (ends) => {
    k.segments3ToPolylines(out, along(ends));
    return Array.from({ length: out.count }, (_, i) =>
      [...out.coords.slice(3 * out.offsets[i], 3 * out.offsets[i + 1])].filter((_, at) => at % 3 === 0),
    );
  };
  assert.equal(join([2, 3, 5, 6, 1, 2, 7, 5, 6, 7, 9, 9]), [
    [1, 2, 3],
    [5, 6, 7, 5],
  ]);
  assert.equal(join([1, 2, 3, 2]), [[1, 2, 3]]);
  assert.equal(join([]), []);
  const edges = (pairs) =>
    pairs
      .filter(([a, b]) => a !== b)
      .map((pair) => String(pair.sort()))
      .sort();
  for (let seed = 0; seed < 500; seed++) {
    const { random } = inputs('ordinary', seed);
    const pairs = Array.from({ length: 12 }, () => random.integers(2, 0, 8)),
      paths = join(pairs.flat());
    assert.equal(edges(paths.flatMap((path) => path.slice(1).map((x, i) => [path[i], x]))), edges(pairs));
    for (const path of paths) assert.is(new Set(path.slice(1)).size, path.length - 1);
  }
  throwsError(() => join([1, 2, 3, NaN]), RangeError, /segment 1/);
});

test.run();
