import * as polyclip from 'polyclip-ts';
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { readFixture, withFixtures } from '../support/fixtures.js';
import { nudge, seeded } from '../support/random.js';
import { LONG_FIGURES } from './long-figures.js';
import { checkCase, fromCoordinates, makeCase } from './boolean-cases.js';

const OPERATIONS = {
  union: k.polygonUnion,
  intersection: k.polygonIntersection,
  difference: k.polygonDifference,
  xor: k.polygonXor,
};
const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
  [x, y],
];
const coordinatesOf = (polygon) => k.polygonToGeoJSON(polygon).coordinates;
const apply = (operation, ...operands) => OPERATIONS[operation](k.polygonAlloc(), ...operands.map(fromCoordinates));

function checkArea(operation, a, b, area, context) {
  const result = apply(operation, a, b),
    largest = Math.max(...[a, b].flat(9).map(Math.abs));
  assert.is(k.polygonValidate(result)?.message, undefined, context);
  const perimeter = k.polygonPerimeter(fromCoordinates(a)) + k.polygonPerimeter(fromCoordinates(b));
  near(k.polygonArea(result), area, 1e-11 * largest * perimeter, context);
}

test('degenerate figures give valid results that class points as their inputs do', () => {
  for (let seed = 0; seed < 4000; seed++) checkCase(seed);
});

for (const file of ['booleans-reported.json', 'booleans-upstream.json']) {
  withFixtures(test)(`the areas of ${file}`, () => {
    for (const { id, op, a, b, area } of JSON.parse(readFixture(file))) checkArea(op, a, b, area, id);
  });
}

test('areas agree with polyclip-ts', () => {
  const random = seeded(1);
  const star = () => [
    Array.from({ length: 7 }, (_, i) => k.vecRotate([], [random.between(1, 9), 0], (i + random.between(0, 1)) * 0.89)),
  ];
  for (let i = 0; i < 100; i++) {
    const a = star(),
      b = star(),
      operation = random.pick(Object.keys(OPERATIONS));
    checkArea(operation, a, b, k.polygonArea(fromCoordinates(polyclip[operation](a, b))));
  }
});

test('two small rings give just what they give when one is listed twice, which rules out the short cut', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed),
      far = random.pick([0, 0, 1e6]);
    const star = (spread) => {
      const count = random.integer(3, seed % 5 === 0 ? 33 : 9),
        center = random.numbers(2, far, far + spread),
        size = random.pick([9, 9, 2]);
      const spoke = (radius, i) => k.vecAdd([], center, k.vecRotate([], [radius, 0], (2 * Math.PI * i) / count));
      return [random.numbers(count, size / 9, size).map(spoke)];
    };
    const { a, b } = makeCase(seed),
      pair = seed % 3 === 0 ? [a[0].slice(0, 1), b[0].slice(0, 1)] : [star(1), star(random.pick([2, 12]))];
    for (const operation of Object.keys(OPERATIONS)) {
      const twice = apply(operation, [pair[0], pair[0]], pair[1]);
      assert.equal(coordinatesOf(apply(operation, ...pair)), coordinatesOf(twice), `seed ${seed}, ${operation}`);
    }
  }
});

test('spirals, combs, grids and starbursts cross a turned copy with areas that add up', () => {
  for (const [name, figure] of Object.entries(LONG_FIGURES)) {
    for (const angle of [1e-15, 1e-3, 1]) {
      const a = fromCoordinates(figure(400)),
        b = k.polygonTransformBy(k.polygonAlloc(), a, k.mat2dFromRotation(k.mat2dAlloc(), angle));
      const [union, common, alone] = [k.polygonUnion, k.polygonIntersection, k.polygonDissolve].map((operation) => {
        const result = operation(k.polygonAlloc(), a, b);
        assert.is(k.polygonValidate(result)?.message, undefined, name);
        return k.polygonArea(result);
      });
      near(union + common, 2 * alone, 1e-11 * alone, `${name} at ${angle}`);
    }
  }
});

test('a figure scaled by a power of two gives the scaled result, even far below the promised range', () => {
  const scaled = (polygon, factor) => k.polygonTransformBy(k.polygonAlloc(), polygon, [factor, 0, 0, factor, 0, 0]);
  for (let seed = 0; seed < 200; seed += 4) {
    const [a, b] = ['a', 'b'].map((name) => fromCoordinates(makeCase(seed)[name]));
    for (const factor of [2 ** -500, 2 ** -190, 2 ** 300]) {
      const result = k.polygonXor(k.polygonAlloc(), scaled(a, factor), scaled(b, factor));
      assert.equal(coordinatesOf(scaled(result, 1 / factor)), coordinatesOf(k.polygonXor(k.polygonAlloc(), a, b)));
    }
  }
});

test('many lines through almost one point, and many copies a few float steps apart, keep their area', () => {
  for (let seed = 0; seed < 8; seed++) {
    const random = seeded(seed),
      center = random.numbers(2, 0, 1),
      corners = [
        [1, 1],
        [2, 1.3],
        [1.4, 2],
      ];
    const spoke = (angle, radius) => k.vecAdd([], center, k.vecRotate([], [radius, 0], angle));
    const bowTie = (angle) => [[spoke(angle, 1), spoke(angle, -1), spoke(angle + 0.01, -1), spoke(angle + 0.01, 1)]];
    const fan = Array.from({ length: 30 }, (_, i) => bowTie(0.1 * i));
    checkArea('union', fan, [], 30 * Math.sin(0.01), `fan ${seed}`);
    const copy = () => [corners.map((corner) => corner.map((value) => nudge(value, random.integer(0, 3 ** seed))))];
    checkArea('union', Array.from({ length: 30 }, copy), [], 0.44, `copies ${seed}`);
  }
});

test('shared edges vanish, corners stay apart, and holes go to their own part', () => {
  assert.equal(coordinatesOf(apply('union', [square(0, 0, 1)], [square(1, 0, 1)])), [
    [
      [
        [0, 0],
        [2, 0],
        [2, 1],
        [0, 1],
        [0, 0],
      ],
    ],
  ]);
  assert.equal(coordinatesOf(apply('union', [square(1, 1, 1)], [square(0, 0, 1)])), [
    [square(0, 0, 1)],
    [square(1, 1, 1)],
  ]);
  assert.equal(coordinatesOf(apply('intersection', [square(0, 0, 1)], [square(1, 0, 1)])), []);
  const [outer, inner] = [0, 2].map((at) => [square(at, at, 9 - 2 * at), square(at + 1, at + 1, 7 - 2 * at).reverse()]);
  assert.equal(coordinatesOf(apply('xor', inner, outer)), [outer, inner]);
});

test('a dissolved bow tie is two triangles', () => {
  const bowTie = fromCoordinates([
    [
      [0, 0],
      [2, 2],
      [2, 0],
      [0, 2],
    ],
  ]);
  assert.equal(coordinatesOf(k.polygonDissolve(bowTie, bowTie)), [
    [
      [
        [0, 0],
        [1, 1],
        [0, 2],
        [0, 0],
      ],
    ],
    [
      [
        [1, 1],
        [2, 0],
        [2, 2],
        [1, 1],
      ],
    ],
  ]);
  assert.is(k.polygonTriangulate(new Uint32Array(6), bowTie), 2);
});

test('a result does not depend on earlier calls, and dissolving it keeps its vertices', () => {
  for (let seed = 0; seed < 200; seed++) {
    const { a, b } = makeCase(seed),
      result = apply('xor', a, b);
    k.releaseScratch();
    assert.equal(coordinatesOf(apply('xor', a, b)), coordinatesOf(result));
    const vertices = new Set(coordinatesOf(result).flat(2).map(String));
    assert.ok(
      coordinatesOf(k.polygonDissolve(result, result))
        .flat(2)
        .every((point) => vertices.has(String(point))),
    );
  }
});

test('a split gives pieces that are each valid and add up', () => {
  const frame = fromCoordinates([square(0, 0, 6), square(2, 2, 2)]),
    out = k.polygonAlloc();
  const areas = (polygon, cut) =>
    coordinatesOf(k.polygonSplit(out, polygon, cut)).map((part) => {
      assert.ok(k.polygonIsValid(fromCoordinates(part)));
      return k.polygonArea(fromCoordinates(part));
    });
  assert.equal(areas(frame, [-1, 3, 7, 3]), [16, 16]);
  assert.equal(areas(frame, [-1, 3, 3, 3]), [32]);
  assert.equal(areas(frame, square(0.5, 0.5, 1).flat()), [31, 1]);
  for (let seed = 0; seed < 300; seed++) {
    const { a, b, largest } = makeCase(seed),
      polygon = fromCoordinates(a);
    const total = areas(polygon, b[0][0].flat()).reduce((sum, area) => sum + area, 0);
    near(total, k.polygonArea(k.polygonDissolve(out, polygon)), 1e-11 * largest * k.polygonPerimeter(polygon));
  }
});

test('NaN is refused, and out is kept', () => {
  const good = fromCoordinates([square(0, 0, 1)]),
    bad = k.polygonClone(good);
  bad.coords[2] = NaN;
  throwsError(() => k.polygonUnion(good, bad, good), RangeError, /polygonUnion: ring 0, vertex 1/);
  assert.equal(coordinatesOf(good), [[square(0, 0, 1)]]);
});

test.run();
