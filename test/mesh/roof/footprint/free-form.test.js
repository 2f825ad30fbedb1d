import { createRequire } from 'node:module';
import { polygonAlloc, polygonDissolve, polygonFromGeoJSON, polygonRingCount, polygonUnion } from 'shapekernel';
import { meshAddFreeFormRoof, meshClear, meshIsClosed, meshVolume } from 'shapekernel/mesh';
import { feature } from 'topojson-client';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { mapPoints, rectilinear, rotated, shaken, SHAPES, toPolygon } from '../../../polygon/skeleton/footprints.js';
import { arms, comb, padded, pairs, PATTERNS, staircase, tower } from '../../../polygon/skeleton/patterns.js';
import { near } from '../../../support/assert.js';
import { seeded } from '../../../support/random.js';
import { assertEdgesPair, assertSolid, dot, trianglesOf } from '../../../support/solids.js';
import { checkRoof, cornersOf, manifoldVolume, mesh, shadowOf } from './oracle.js';

const ON_MAP = [5e5, 5e6];
const rounded = (rings, steps) => mapPoints(rings, (point) => point.map((value) => Math.round(value * steps) / steps));
const single = (rings) => mapPoints(rings, (point) => point.map(Math.fround));
const dissolved = (rings) => polygonDissolve(polygonAlloc(), toPolygon(rings));

test('10,000 footprints get planar slopes of the right pitch that tile them', () => {
  for (let seed = 0; seed < 10000; seed++) {
    const random = seeded(seed);
    const rings = random.pick(SHAPES)(random),
      style = seed % 4;
    const placed = [
      () => rings,
      () => rotated(random, rings),
      () => rotated(random, rings, ON_MAP),
      () => shaken(random, rings, 10 ** random.between(-14, -3)),
    ][style]();
    checkRoof(toPolygon(placed), random.between(0.1, 1.4), style === 2 ? 1e-6 : 1e-8, `seed ${seed}`);
  }
});

test('so does every state of us-atlas', () => {
  for (const [file, tolerance] of [
    ['states-10m', 1e-8],
    ['states-albers-10m', 1e-7],
  ]) {
    const atlas = createRequire(import.meta.url)(`us-atlas/${file}.json`);
    for (const state of feature(atlas, atlas.objects.states).features) {
      const outline = polygonFromGeoJSON(polygonAlloc(), state.geometry);
      checkRoof(polygonDissolve(polygonAlloc(), outline), 0.5, tolerance, state.properties.name);
      near(manifoldVolume() / meshVolume(mesh), 1, 1e-3, state.properties.name);
    }
  }
});

test('needles, cracks, touching holes and long combs get sound roofs', () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const width = 10 ** random.between(-14, -2),
      [left, right] = random.numbers(2, 0.5, 3.5);
    const spiked = (tip) => [[[0, 0], [8, 0], [8, 8], [4 + width, 8], tip, [4, 8], [0, 8]]];
    const touching = [
      [
        [0, 0],
        [8, 0],
        [8, 8],
        [0, 8],
      ],
      [
        [4, 0],
        [3, left],
        [5, left],
      ],
      [
        [4, 0],
        [6, right / 9],
        [6, right / 20],
      ],
    ];
    for (const rings of [spiked([left + right, 12]), spiked([left + right, right]), touching])
      checkRoof(toPolygon(rings), 0.5, 1e-8, `seed ${seed}`);
  }
  const teeth = Array.from({ length: 500 }, (_, i) => [
    [-2 * i, 5],
    [-2 * i - 1, 5],
    [-2 * i - 1, 1],
    [-2 * i - 2, 1],
  ]);
  checkRoof(toPolygon(rotated(seeded(1), [[[0, 0], ...teeth.flat(), [-1000, 0]]])), 0.5, 1e-8, 'comb');
});

test('nodes in line along a ridge make no slivers', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    meshAddFreeFormRoof(meshClear(mesh), toPolygon(rotated(random, rectilinear(random))), { form: 'surfaces' });
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
      assert.ok(shadowOf(cornersOf(triangle)) > 5e-11, `seed ${seed}`);
    }
  }
});

test('any scale gives the scaled roof', () => {
  for (const scale of [1e-50, 1e-9, 1e9, 1e50]) {
    const random = seeded(scale);
    const rings = mapPoints(rotated(random, rectilinear(random, 8)), ([x, y]) => [x * scale, y * scale]);
    checkRoof(toPolygon(rings), 0.5, 1e-9 * scale, `scale ${scale}`);
  }
});

test('patterns get sound roofs when turned, padded, on a map, in centimetres and in single precision', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed);
    const pattern = random.pick(PATTERNS)(random),
      isOnMap = random.integer(0, 1) === 1;
    const rings = rotated(random, seed & 1 ? padded(random, pattern) : pattern, isOnMap ? ON_MAP : [0, 0]);
    const stored = random.pick([rings, rounded(rings, 100), isOnMap ? rings : single(rings)]);
    checkRoof(dissolved(stored), 0.5, isOnMap ? 1e-6 : 1e-8, `seed ${seed}`);
  }
});

test('crosses in single precision keep the full accuracy', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed);
    checkRoof(toPolygon(single(rotated(random, arms(random, 4)))), 0.5, 1e-10, `seed ${seed}`);
  }
});

test('towers whose peak is a cluster of nodes are closed', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    checkRoof(toPolygon(rounded(rotated(random, tower(random).slice(0, 1)), 1e11)), 0.5, 1e-8, `seed ${seed}`);
  }
});

test('a star whose corners all have every wall as a target has one peak', () => {
  const ring = Array.from({ length: 1000 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => (i & 1 ? 15 : 10) * f((Math.PI * i) / 500)),
  );
  checkRoof(toPolygon([ring]), 0.5, 1e-8, 'star');
  assert.is(mesh.triangleCount, 2 * ring.length);
});

test('a hole filled but for hairline cracks gets the roof of the whole', () => {
  let crackedCount = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const turned = (rings) => toPolygon(rotated(seeded(seed), rings));
    const whole = turned([pairs(-1, -1, 5, -1, 5, 3, -1, 3), pairs(0, 0, 4, 0, 4, 2, 0, 2)]);
    for (const x of [0, 2]) {
      const cell = shaken(random, [pairs(x, 0, x + 2, 0, x + 2, 2, x, 2)], 10 ** random.between(-16, -13));
      polygonUnion(whole, whole, turned(cell));
    }
    if (whole.partCount > 1) continue;
    if (polygonRingCount(whole) > 1) crackedCount++;
    meshAddFreeFormRoof(meshClear(mesh), whole, { angle: Math.PI / 4 });
    near(assertSolid(mesh, `seed ${seed}`), 56 / 3, 1e-9, `seed ${seed}`);
  }
  assert.ok(crackedCount > 100);
});

test('tangles on a grid of tenths get sound roofs once dissolved', () => {
  for (let seed = 0; seed < 1000; seed++) {
    const random = seeded(seed);
    const ring = Array.from({ length: 14 }, () => random.integers(2, 0, 6).map((value) => value / 10));
    checkRoof(dissolved(rotated(random, [ring])), 0.5, 1e-9, `seed ${seed}`);
  }
});

test('a cut at the height of a node leaves a sound solid, however little the node is out', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const rings = shaken(
      random,
      rotated(random, random.pick([comb, staircase, arms])(random)),
      10 ** random.between(-16, -9),
    );
    meshAddFreeFormRoof(meshClear(mesh), toPolygon(rings), { angle: Math.PI / 4, maxHeight: random.pick([0.5, 1]) });
    assertEdgesPair(mesh);
    assert.ok(
      trianglesOf(mesh).every(({ area }) => area > 0),
      `seed ${seed}`,
    );
  }
});

test('a tolerance gives a surveyed footprint a roof without slivers', () => {
  let sliverCount = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const polygon = toPolygon(rounded(rotated(random, random.pick([comb, arms])(random, 4)), 1000));
    const smallest = (tolerance) => {
      meshAddFreeFormRoof(meshClear(mesh), polygon, { angle: Math.PI / 4, tolerance });
      return Math.min(...trianglesOf(mesh).map(({ area }) => area));
    };
    if (smallest(0) < 1e-3) sliverCount++;
    assert.ok(smallest(0.02) > 5e-3, `seed ${seed}`);
    assert.ok(meshIsClosed(mesh), `seed ${seed}`);
    const planes = new Map();
    for (const { face, points, normals } of trianglesOf(mesh)) {
      if (!planes.has(face)) planes.set(face, []);
      planes.get(face).push(...points.map((point) => dot(point, normals[0])));
    }
    for (const levels of planes.values()) near(Math.min(...levels), Math.max(...levels), 0.02 * Math.SQRT2);
  }
  assert.ok(sliverCount > 100);
});

test.run();
