import { meshAddConvexHull, meshAlloc, meshArea, meshIsClosed, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { cross, dot, isManifold, minus, trianglesOf, vectorAt } from './shapes.js';

function hullOf(points) {
  const mesh = meshAlloc();
  meshAddConvexHull(mesh, points);
  return mesh;
}

/** Checks a hull in whole numbers. Every coordinate must be a multiple of 2⁻¹²⁰. */
function assertExactHull(points, context) {
  const mesh = hullOf(points);
  const exact = (point) => point.map((value) => BigInt(value * 2 ** 120));
  const all = Array.from({ length: points.length / 3 }, (_, i) => exact(vectorAt(points, i)));
  const facesByPlane = new Map();
  assert.ok(isManifold(mesh), context);
  for (const { corners, face } of trianglesOf(mesh)) {
    const [a, b, c] = corners.map(exact);
    const normal = cross(minus(b, a), minus(c, a));
    const heights = all.map((point) => dot(normal, minus(point, a)));
    assert.ok(heights.every((h) => h <= 0n) && heights.some((h) => h < 0n), context);
    const plane = heights.map((h) => +(h === 0n)).join('');
    assert.is(facesByPlane.get(plane) ?? face, face, context);
    facesByPlane.set(plane, face);
  }
  assert.is(facesByPlane.size, mesh.faceCount, context);
}

test('random, repeated, coplanar and nearly coplanar points give the exact hull', () => {
  const random = seeded(2);
  for (let run = 0; run < 150; run++) {
    const length = 3 * random.integer(12, 50);
    const grid = random.integers(length, 0, 3);
    const sheared = grid.map((value, i) => 0.1 * value + 0.7 * grid[i - (i % 3) + ((i + 1) % 3)]);
    assertExactHull([random.numbers(length), grid, sheared][run % 3], `run ${run}`);
  }
});

test('a shuffled lattice gives a cube of six faces and twelve triangles, at any scale', () => {
  const random = seeded(3);
  for (const scale of [1, 1, 1, 0.1, 1e-90, 1e90]) {
    const order = Array.from({ length: 250 }, (_, i) => [random.between(0, 1), i % 125]).sort((a, b) => a[0] - b[0]);
    const mesh = hullOf(
      order.flatMap(([, i]) => [i % 5, Math.floor(i / 5) % 5, Math.floor(i / 25)].map((v) => v * scale)),
    );
    assert.equal([mesh.faceCount, mesh.triangleCount], [6, 12]);
    near(meshVolume(mesh) / scale ** 3, 64);
    for (const { areaNormal, normals } of trianglesOf(mesh)) near(dot(areaNormal, normals[0]) / scale ** 2, 16);
  }
});

test('every point of a sphere is a corner', () => {
  const random = seeded(4);
  const points = Array.from({ length: 3000 }, () => random.numbers(3)).flatMap((p) =>
    p.map((v) => v / Math.hypot(...p)),
  );
  assert.is(hullOf(points).triangleCount, 2 * 3000 - 4);
});

test('points in one plane give two faces back to back', () => {
  const mesh = hullOf([1, 1, 5, 0, 0, 5, 1, 0, 5, 2, 0, 5, 2, 2, 5, 0, 2, 5]);
  assert.equal([mesh.faceCount, mesh.triangleCount, meshArea(mesh), meshVolume(mesh)], [2, 4, 8, 0]);
  assert.ok(meshIsClosed(mesh));
});

test('a count limits the points, and the first new face comes back', () => {
  const points = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, NaN, 0, 0];
  const mesh = meshAlloc();
  assert.equal([meshAddConvexHull(mesh, points, 4), meshAddConvexHull(mesh, points, 4)], [0, 4]);
  throwsError(() => meshAddConvexHull(mesh, points), RangeError, /vertex 4/);
  for (const line of [[], [1, 2, 3], [1, 1, 1, 1, 1, 1], [0, 0, 0, 1, 1, 1, 3, 3, 3]])
    throwsError(() => meshAddConvexHull(mesh, line), RangeError, /one line/);
  assert.is(mesh.faceCount, 8);
});

test('whole points on a sphere, and rings of points in a plane, give the exact hull', () => {
  const range = Array.from({ length: 19 }, (_, i) => i - 9);
  const lattice = range.flatMap((x) => range.flatMap((y) => range.map((z) => [x, y, z])));
  assertExactHull(lattice.filter((point) => dot(point, point) === 81).flat(), 'sphere');
  const circle = Array.from({ length: 40 }, (_, i) => [Math.cos(i), Math.sin(i)]);
  assertExactHull(
    circle.flatMap(([x, y]) => [x, y, 0, x, y, 1]),
    'cylinder',
  );
  assertExactHull(
    circle.flatMap(([x, y]) => [x, y, 0.3 * x + 0.7 * y]),
    'tilted disc',
  );
  assertExactHull(
    circle.flatMap(([x, y], i) => [1e9 + x, 1e9 + y, i % 3]),
    'far away',
  );
  const slope = hullOf(lattice.filter(([x, y, z]) => x + y + z === 0).flat());
  assert.equal([slope.faceCount, slope.vertexCount], [2, 12]);
});

test.run();
