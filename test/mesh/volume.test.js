import * as sk from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { dot, isManifold, trianglesOf, unitCube } from './shapes.js';

const { meshAddMarchingCubes, meshAddSurfaceNets, meshAddVoxels, volumeCreate, volumeMap, volumeMapByPosition } = sk;

function extract(add, volume, threshold) {
  const mesh = sk.meshAlloc();
  add(mesh, volume, threshold);
  return mesh;
}

test('index, position and u-v-w name the same data points', () => {
  for (const useCenter of [false, true]) {
    const volume = volumeCreate({ cells: [4, 1, 3], min: [-1, 0, 0.1], max: [2, 4, 0.7], useCenter });
    volumeMap(volume, (i, j, k, index) => (assert.is(sk.volumeIndex(volume, i, j, k), index), i + 4 * k));
    assert.is(sk.volumeValue(volume, 1, 0, 2), 9);
    volumeMapByPosition(volume, (x, y, z, index) => sk.volumeValueAtPosition(volume, [x, y, z]) + index);
    sk.volumeMapByUVW(volume, (u, v, w, index) => sk.volumeValueAtUVW(volume, [u, v, w]) + index);
    same(
      volume.data,
      Array.from({ length: 12 }, (_, i) => 3 * i),
    );
    assert.is(sk.volumeIndexAtUVW(volume, [1, 1, 1]), 11);
    assert.is(sk.volumeIndexAtPosition(volume, [-0.4, 0, 0.1]), useCenter ? 0 : 1);
    throwsError(() => sk.volumeValue(volume, 4, 0, 0), RangeError, /\(4, 0, 0\) is outside/);
    throwsError(() => sk.volumeIndex(volume, 0.5, 0, 0), RangeError, /outside/);
    throwsError(() => sk.volumeValueAtPosition(volume, [2.01, 1, 0.5]), RangeError, /outside/);
    throwsError(() => sk.volumeIndexAtUVW(volume, [0, NaN, 0]), RangeError, /outside/);
  }
});

test('sampling reproduces a trilinear function, and gives 0 outside', () => {
  const random = seeded(1);
  const field = (x, y, z) => 1 + x - 2 * y + x * y * z;
  for (const useCenter of [false, true]) {
    const volume = volumeMapByPosition(
      volumeCreate({ cells: [5, 6, 7], min: [-2, -2, -2], max: [2, 2, 2], useCenter }),
      field,
    );
    for (let run = 0; run < 100; run++) {
      const point = random.numbers(3, -1.5, 1.5);
      near(sk.volumeSample(volume, point), field(...point), 1e-5);
    }
    assert.is(sk.volumeSample(volume, [2, 2, 2]), volume.data.at(-1));
    assert.is(sk.volumeSample(volume, [2, 2.001, 2]), 0);
  }
});

test('extents expand, resizing clears, and bad grids are refused', () => {
  const volume = volumeCreate({ cells: 3, min: [0, 0, 0], max: [2, 4, 6], expansion: 0.5, value: 7, type: 4 });
  same([...volume.min, ...volume.max, volume.data[26], volume.type], [-0.5, -1, -1.5, 2.5, 5, 7.5, 7, 4]);
  throwsError(() => volumeCreate({ cells: [1024, 1024, 1025] }), RangeError, /limit/);
  throwsError(() => volumeCreate({ cells: [2, 0, 2] }), RangeError, /whole numbers/);
  throwsError(() => sk.volumeResize(volume, 2, [0, 0, 0], [1, 0, 1]), RangeError, /y runs from 0 to 0/);
  throwsError(() => extract(meshAddVoxels, volume, NaN), RangeError, /threshold/);
  assert.is(sk.volumeSetExtents(volume, [0, 0, 0], [1, 1, 1]).data[26], 7);
  same([...sk.volumeResize(volume, [1, 2, 1]).data, ...volume.max], [0, 0, 1, 1, 1]);
});

test('random fields clear of the border give closed surfaces, with ties and NaN too', () => {
  const random = seeded(2);
  for (let run = 0; run < 45; run++) {
    const cells = random.integers(3, 5, 10);
    const draw = [
      () => random.between(-1, 1),
      () => random.integer(-1, 1),
      () => random.pick([NaN, Infinity, -Infinity, 1, 0]),
    ][run % 3];
    const volume = volumeCreate({ cells, min: [0, 0, 0], max: cells.map((n) => 2 * (n - 1)), threshold: 0 });
    volumeMap(volume, (...place) => (cells.some((n, axis) => place[axis] % (n - 1) === 0) ? -1 : draw()));
    const [cubes, nets, voxels] = [meshAddMarchingCubes, meshAddSurfaceNets, meshAddVoxels].map((add) =>
      extract(add, volume),
    );
    assert.ok(isManifold(cubes) && isManifold(cubes, (triangle, corner) => triangle.vertices[corner]), `run ${run}`);
    for (const mesh of [cubes, nets, voxels]) assert.ok(sk.meshIsClosed(mesh) && sk.meshVolume(mesh) > 0, `run ${run}`);
    near(sk.meshVolume(voxels), 8 * volume.data.filter((value) => value > 0).length, 1e-9);
  }
});

test('each of the 256 cases is manifold', () => {
  for (let cubeCase = 1; cubeCase < 256; cubeCase++) {
    const value = (i, j, k) => ([i, j, k].every((n) => n % 3) ? (cubeCase >> (i + 2 * j + 4 * k - 7)) & 1 : 0);
    const mesh = extract(meshAddMarchingCubes, volumeMap(volumeCreate({ cells: 4 }), value), 0.5);
    assert.ok(mesh.triangleCount >= 8 && isManifold(mesh), `case ${cubeCase}`);
  }
});

test('a ball has its volume, shared vertices and outward normals, appended after other faces', () => {
  const volume = volumeCreate({ cells: [30, 34, 38], min: [-1.3, -1.3, -1.3], max: [1.3, 1.3, 1.3], useCenter: true });
  volumeMapByPosition(volume, (x, y, z) => 2 - Math.hypot(x, y, z));
  for (const add of [meshAddMarchingCubes, meshAddSurfaceNets, meshAddVoxels]) {
    const mesh = unitCube();
    assert.is(add(mesh, volume), 6);
    near(sk.meshVolume(mesh) - 1, (4 * Math.PI) / 3, 0.04);
    assert.is(mesh.vertexCount - 24 - (mesh.triangleCount - 12) / 2, 2);
    assert.is(mesh.faceIds[mesh.triangleCount - 1], mesh.faceCount - 1);
    const alignment = add === meshAddVoxels ? 0.3 : 0.99;
    for (const { corners, normals } of trianglesOf(mesh).slice(12)) assert.ok(dot(corners[0], normals[0]) > alignment);
  }
});

test('a plane that reaches the border is met exactly, and a flat grid has no surface', () => {
  const volume = volumeMapByPosition(volumeCreate({ cells: 5 }), (x) => x);
  for (const threshold of [0.4, 0.5]) {
    const mesh = extract(meshAddMarchingCubes, volume, threshold);
    near(sk.meshBounds([], mesh), [threshold, 0, 0, threshold, 1, 1], 1e-10);
    near([sk.meshArea(mesh), mesh.vertexCount], [1, 25]);
  }
  assert.is(extract(meshAddSurfaceNets, volumeCreate({ cells: [3, 1, 3], value: 2 })).triangleCount, 0);
});

test('a mapper sees the values so far, may map another volume, and changes nothing if it throws', () => {
  const volume = volumeCreate({ cells: [4, 1, 1], value: 1 }),
    other = volumeCreate({ cells: [2, 3, 2] });
  volumeMap(volume, (i) => i + volumeMap(other, () => 5).data[0] + (volume.data[i - 1] ?? 0));
  same(volume.data, [5, 11, 18, 26]);
  const failing = (x, y, z, index) => (volumeMap(other, () => 7), index < 3 ? 0 : JSON.parse('{'));
  for (const map of [volumeMap, volumeMapByPosition, sk.volumeMapByUVW]) {
    throwsError(() => map(volume, failing), SyntaxError, /JSON/);
    same(volume.data, [5, 11, 18, 26]);
  }
});

test('the outer data points lie exactly on the extents', () => {
  for (let count = 2; count < 60; count++) {
    const xs = [];
    volumeMapByPosition(volumeCreate({ cells: [count, 1, 1], min: [0.1, 0, 0] }), (x) => xs.push(x));
    same([xs[0], xs.at(-1)], [0.1, 1]);
  }
});

test('the surface lies halfway to a value that is not finite, from either side', () => {
  for (const [inside, outside] of [
    [Infinity, -1],
    [3, -Infinity],
    [3, NaN],
    [Infinity, -Infinity],
  ]) {
    const volume = volumeCreate({ cells: 3, value: outside, threshold: 0 });
    volume.data[13] = inside;
    near(sk.meshBounds([], extract(meshAddMarchingCubes, volume)), [0.25, 0.25, 0.25, 0.75, 0.75, 0.75]);
  }
});

test('on thin grids and at the border, every vertex is used and every crossed edge has its face', () => {
  const random = seeded(3);
  for (let run = 0; run < 200; run++) {
    const cells = random.integers(3, 1, 4);
    // Rows are scanned 31 cubes at a time.
    if (run % 4 === 0) cells[0] = random.pick([31, 32, 33, 63, 64]);
    const volume = volumeMap(volumeCreate({ cells, threshold: 0 }), () => random.integer(-1, 1));
    for (const add of [meshAddMarchingCubes, meshAddSurfaceNets, meshAddVoxels]) {
      const mesh = extract(add, volume);
      assert.is(new Set(mesh.indices.subarray(0, 3 * mesh.triangleCount)).size, mesh.vertexCount, `run ${run}`);
    }
    let innerEdges = 0;
    volumeMap(volumeCreate({ cells }), (i, j, k, index) => {
      const place = [i, j, k];
      [1, cells[0], cells[0] * cells[1]].forEach((step, along) => {
        const isInner = place.every((n, axis) => n < cells[axis] - 1 && (n > 0 || axis === along));
        if (isInner && volume.data[index] > 0 !== volume.data[index + step] > 0) innerEdges++;
      });
      return 0;
    });
    assert.is(extract(meshAddSurfaceNets, volume).faceCount, innerEdges, `run ${run}`);
  }
});

test.run();
