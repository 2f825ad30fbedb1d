import { polygonArea, polygonCentroid } from 'shapekernel';
import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import { near, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import {
  assertEdgesPair,
  assertFlatShaded,
  assertRefused,
  assertSolid,
  assertVolume,
  built,
  minus,
  sum,
  trianglesOf,
} from '../../support/solids.js';
import { box, circle, ELL, polygon, profile, SETTINGS, star } from './shapes.js';

const { PI, sin, cos } = Math;

const STRICT = { refuseOverlap: true };

test('a profile has a section for each line and curve', () => {
  const { coords, offsets, count } = profile(
    [
      ['move', 0, 0],
      ['line', 2, 0],
      ['arc', 0, 0, PI / 2, 0.5],
      ['quadratic', 0, 3, 4, 3],
      ['cubic', 4, 11, 12, 11, 12, 3],
    ],
    2,
  );
  near(offsets.subarray(0, count + 1), [0, 2, 5, 8, 11]);
  near(coords.subarray(0, 22), [
    0,
    0,
    2,
    0,
    2,
    0,
    Math.SQRT2,
    Math.SQRT1_2,
    0,
    1,
    0,
    1,
    1,
    2.5,
    4,
    3,
    4,
    3,
    8,
    9,
    12,
    3,
  ]);
  throwsError(() => profile([['line', 0, 0]]), RangeError, /command 0 must be a 'move'/);
  throwsError(
    () =>
      profile([
        ['move', 0, 0],
        ['arc', 0, 1, 90],
      ]),
    RangeError,
    /command 1.*radians/,
  );
});

test('revolutions follow Pappus, for both windings', () => {
  const ring = profile(
    [
      ['move', 4, 0],
      ['arc', 3, 0, -2 * PI],
    ],
    4,
  );
  for (const steps of [5, 12, 24]) {
    const options = { segments: 24, angle: (steps * PI) / 12 },
      turn = steps * sin(PI / 12);
    assertVolume(turn * 3 * 8 * sin(PI / 8), api.meshAddRevolution, [ring], options);
    assertVolume(turn * (12 * 3 + 6 * 1), api.meshAddRevolution, [ELL], options);
  }
  assertSolid(
    built(
      api.meshAddRevolution,
      profile([
        ['move', 0, -1],
        ['arc', 0, 0, PI],
      ]),
    ),
  );
  for (const {
    points: [[x, y, z]],
    normals,
  } of trianglesOf(built(api.meshAddRevolution, ring))) {
    const outward = 1 - 3 / Math.hypot(x, y);
    near(normals[0], [x * outward, y * outward, z]);
  }
});

test('a mitred sweep has the area of its profile times the length of its path', () => {
  const random = seeded(4);
  for (let i = 0; i < 30; i++) {
    const points = Array.from({ length: 5 }, (_, j) => [5 * j, ...random.numbers(2, -3, 3)]);
    const length = sum(points.slice(1).map((point, j) => Math.hypot(...minus(point, points[j]))));
    assertVolume(0.5 * length, api.meshAddSweep, [box(-0.5, -0.25, 0.5, 0.25), points.flat()]);
  }
  assertVolume(18 * 3, api.meshAddSweep, [ELL, [0, 0, 0, 0, 0, 0, 0, 0, 3]]);
  assertFlatShaded(
    assertVolume(2 * (36 - 16), api.meshAddSweep, [box(0, 0, 1, 2), [0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0, 0, 0, 0]]),
  );
  const knot = Array.from({ length: 121 }, (_, i) => (i * PI) / 60).map((t) => [
    sin(t) + 2 * sin(2 * t),
    cos(t) - 2 * cos(2 * t),
    -sin(3 * t),
  ]);
  const length = sum(knot.slice(1).map((point, j) => Math.hypot(...minus(point, knot[j])))),
    area = 8 * 0.04 * sin(PI / 8);
  near(assertSolid(built(api.meshAddSweep, circle(16, 0.2), knot.flat())), area * length, 0.01 * area * length);
});

test('revolutions and sweeps of any profile are sound at any scale, and sweeps at map coordinates', () => {
  const random = seeded(9);
  for (let i = 0; i < 60; i++) {
    const [scale, east] = random.pick(SETTINGS);
    const ring = star(random).map((value, j) => scale * (value + (j % 2 === 0 ? 3 : 0))),
      area = polygonArea(polygon(ring));
    const [radius] = polygonCentroid([], polygon(ring)),
      angle = random.pick([1e-3, random.between(0, 2)]);
    const turned = built(api.meshAddRevolution, ring, { angle, segments: 3 });
    near(assertSolid(turned) / (area * radius * sin(angle)), 1, 1e-9);
    assertEdgesPair(turned);
    const way = random.pick([[0, 0, -1], [1e-9, 0, 1], random.numbers(3)]);
    const mesh = built(api.meshAddSweep, ring, [
      east,
      east,
      0,
      ...way.map((value, j) => scale * value + (j < 2 ? east : 0)),
    ]);
    near(assertSolid(mesh) / (area * scale * Math.hypot(...way)), 1, 1e-7);
    assertEdgesPair(mesh);
  }
});

test('a sweep along a lattice is refused just when it comes back to a point', () => {
  const random = seeded(10);
  for (let i = 0; i < 400; i++) {
    const points = [[0, 0, 0]],
      lastAxis = random.integer(1, 2);
    while (points.length < 14) {
      const next = [...points.at(-1)];
      next[random.integer(0, lastAxis)] += random.pick([-1, 1]);
      if (`${next}` !== `${points.at(-2)}` && `${next}` !== '0,0,0') points.push(next);
    }
    // At the greater width, neighbouring legs touch.
    const [scale, east] = random.pick(SETTINGS),
      half = scale * random.pick([0.2, 0.5]);
    const args = [box(-half, -half, half, half), points.flat().map((value) => scale * value + east)];
    const overlaps = new Set(points.map(String)).size < points.length;
    if (overlaps)
      assertRefused((mesh) => api.meshAddSweep(mesh, ...args, STRICT), /runs into itself at segments \d+ and \d+/);
    const mesh = built(api.meshAddSweep, ...args, overlaps ? {} : STRICT);
    near(api.meshVolume(mesh) / (4 * half * half * scale), 13, 1e-6);
  }
});

test('a coil or ring is refused just when its profile is too large', () => {
  const coil = (pitch, steps) =>
    Array.from({ length: steps + 1 }, (_, i) => [
      5 * cos((i * PI) / 20),
      5 * sin((i * PI) / 20),
      (pitch * i) / 40,
    ]).flat();
  assertSolid(built(api.meshAddSweep, circle(12, 1), coil(2.02, 100), STRICT));
  assertRefused((mesh) => api.meshAddSweep(mesh, circle(12, 1), coil(1.9, 100), STRICT), /runs into itself/);
  assertSolid(built(api.meshAddSweep, circle(12, 4.9), coil(0, 40), STRICT));
  assertRefused((mesh) => api.meshAddSweep(mesh, circle(12, 5.1), coil(0, 40)), /too short for the profile/);
});

test('legs that run side by side may not overlap', () => {
  const channel = [-1, 0, 1, 0, 1, 1, 0.9, 1, 0.9, 0.1, -0.9, 0.1, -0.9, 1, -1, 1].map((value, i) =>
    i % 2 === 0 ? value : 0.2 * value,
  );
  const nested = (x) => [0, 0, 0, 20, 0, 0, 20, 20, 0, -20, 20, 0, -20, x, 0, 10, x, 0];
  assertSolid(built(api.meshAddSweep, channel, nested(2.1), STRICT));
  assertRefused((mesh) => api.meshAddSweep(mesh, channel, nested(1.9), STRICT), /segments 0 and 4/);
});

test.run();
