import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import * as simd from 'shapekernel/simd';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';

const hasWebAssembly = typeof WebAssembly !== 'undefined';

test('each twin equals its plain batch bit for bit, odd values included', () => {
  const random = seeded(1),
    arena = simd.arenaCreate(8192);
  assert.is(arena.simd, hasWebAssembly);
  for (let i = 0; i < 2000; i++) {
    const number = () =>
      i % 2 ? random.between(-9, 9) : random.pick([0, -0, 0.1, 1, -1, 2, 3, i % 8 || NaN, i % 10 || Infinity]);
    const numbers = (length) => Array.from({ length }, number);
    simd.arenaClear(arena);
    const list = () => simd.arenaFloat64(arena, 80),
      count = random.integer(0, 20);
    const a = list(),
      b = list();
    a.set(numbers(80));
    b.set(numbers(80));
    for (const [name, out, ...args] of [
      ['pointsTransformBy', list(), a, numbers(6), count],
      ['pointsBounds', [7, 7, 7, 7], a, count],
      ['pointsScaleAndAdd', list(), a, b, number(), count],
      ['boxesTransformBy', list(), a, numbers(6), count],
      [
        'boxesCull',
        simd.arenaUint32(arena, random.integer(0, 5)),
        a,
        k.boxFromCorners([], numbers(2), numbers(2)),
        count,
      ],
      ['segmentsRaycast', [7, 7, 7, 7], a, numbers(4), count],
    ]) {
      const plainOut = out.slice(),
        wanted = k[name](plainOut, ...args);
      const result = simd[`simd${name[0].toUpperCase()}${name.slice(1)}`](arena, out, ...args);
      assert.is(result, wanted === plainOut ? out : wanted, name);
      assert.ok(
        plainOut.every((value, at) => Object.is(value, out[at])),
        `${name}, case ${i}`,
      );
    }
  }
});

test('the plain batches agree with the single-value functions', () => {
  const random = seeded(2),
    points = random.numbers(38),
    m = random.numbers(6),
    box = k.boxEmpty([]);
  const transformed = k.pointsTransformBy(Array(38), points, m),
    stepped = k.pointsScaleAndAdd(Array(38), points, transformed, 0.3);
  for (let i = 0; i < 19; i++) {
    const point = k.vecLoad([], points, i),
      image = k.vecTransformBy([], point, m);
    same(k.vecLoad([], transformed, i), image);
    same(k.vecLoad([], stepped, i), k.vecScaleAndAdd([], point, image, 0.3));
    same(k.pointsBounds([], points, i + 1), k.boxEncapsulate(box, box, point));
  }
  same(
    k.boxesTransformBy(Array(4), box, m),
    k.pointsBounds([], k.pointsTransformBy(Array(10), k.boxToPolyline(Array(10), box), m)),
  );
});

test('foreign arrays, short arrays and a full arena are refused', () => {
  const arena = simd.arenaCreate(64),
    points = simd.arenaFloat64(arena, 8).fill(1),
    m = k.mat2dCreate();
  throwsError(() => simd.arenaUint8(arena, 1), RangeError, /full/);
  throwsError(() => simd.arenaCreate(-1), RangeError, /bytes/);
  for (const foreign of [new Float64Array(8), [1, 2], simd.arenaFloat64(simd.arenaCreate(64), 8)]) {
    throwsError(
      () => simd.simdPointsBounds(arena, [], foreign),
      TypeError,
      /points must be a Float64Array from this arena/,
    );
  }
  throwsError(() => simd.simdPointsTransformBy(arena, points.subarray(2), points, m), RangeError, /needs length 8/);
  throwsError(() => simd.simdPointsBounds(arena, [], points, 5), RangeError, /needs length 10/);
  throwsError(() => k.pointsBounds([], [1, 2, 3]), RangeError, /multiple of 2/);
  throwsError(() => k.pointsBounds([], points, -1), RangeError, /whole number/);
  simd.arenaClear(arena);
  same(simd.arenaInt32(arena, 2), [0, 0]);
});

if (hasWebAssembly) {
  test('all of this holds without WebAssembly too', () => {
    const blocker = 'data:text/javascript,delete globalThis.WebAssembly';
    const output = execFileSync(process.execPath, ['--import', blocker, fileURLToPath(import.meta.url)], {
      encoding: 'utf8',
    });
    assert.match(output, /Passed: +3/);
  });
}

test.run();
