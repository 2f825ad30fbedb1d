import { polygonAlloc, polygonDissolve, polygonAddPart } from 'shapekernel';
import { meshAddFace, meshAlloc, meshArea, meshFaceOutlines, meshIsClosed, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { areaVector, contentsOf, dot, emptyPaths, isManifold, pathsOf, trianglesOf, unitCube } from './shapes.js';

const atHeight = (ring, z) => ring.flatMap(([x, y]) => [x, y, z]);

/** A counter-clockwise rectangle with a vertex at every whole coordinate. */
function steppedRectangle(x0, y0, x1, y1) {
  const ring = [];
  for (let x = x0; x < x1; x++) ring.push([x, y0]);
  for (let y = y0; y < y1; y++) ring.push([x1, y]);
  for (let x = x1; x > x0; x--) ring.push([x, y1]);
  for (let y = y1; y > y0; y--) ring.push([x0, y]);
  return ring;
}

function prism(outline, holes, place) {
  const mesh = meshAlloc();
  const cap = (ring, z) => ring.flatMap(([x, y]) => place(x, y, z));
  meshAddFace(
    mesh,
    cap(outline, 1),
    holes.map((hole) => cap(hole, 1)),
  );
  meshAddFace(
    mesh,
    cap(outline.toReversed(), 0),
    holes.map((hole) => cap(hole, 0)),
  );
  for (const ring of [outline, ...holes.map((hole) => hole.toReversed())]) {
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      meshAddFace(mesh, [...cap([from, to], 0), ...cap([to, from], 1)]);
    });
  }
  return mesh;
}

test('prisms with collinear vertices and aligned holes are closed, without slivers, in any pose', () => {
  const random = seeded(1);
  for (let run = 0; run < 400; run++) {
    const columns = random.integer(1, 4),
      rows = random.integer(1, 3);
    const holes = [];
    let area = (3 * columns + 1) * (3 * rows + 1);
    for (let cell = 0; cell < columns * rows; cell++) {
      const x = 1 + 3 * (cell % columns),
        y = 1 + 3 * Math.floor(cell / columns);
      const [width, depth] = random.integers(2, 0, 2);
      if (width * depth > 0) holes.push(steppedRectangle(x, y, x + width, y + depth));
      area -= width * depth;
    }
    const [yaw, pitch] = run % 2 ? random.numbers(2) : [0, 0];
    const scale = random.pick([1, 0.1, 1e-9, 1e9]),
      offset = random.pick([0, 0, 1e4]);
    const place = (x, y, z) => {
      const u = x * Math.cos(yaw) - y * Math.sin(yaw),
        v = x * Math.sin(yaw) + y * Math.cos(yaw);
      const turned = [u, v * Math.cos(pitch) - z * Math.sin(pitch), v * Math.sin(pitch) + z * Math.cos(pitch)];
      return turned.map((value) => (value + offset) * scale);
    };
    const mesh = prism(steppedRectangle(0, 0, 3 * columns + 1, 3 * rows + 1), holes, place);
    assert.ok(isManifold(mesh) && meshIsClosed(mesh), `run ${run}`);
    near(meshVolume(mesh) / scale ** 3, area, 1e-8, `run ${run}`);
    for (const { areaNormal, normals } of trianglesOf(mesh))
      assert.ok(dot(areaNormal, normals[0]) > 0.99 * scale ** 2, `run ${run} has a sliver`);
  }
});

test('a hole may touch the outline or another hole', () => {
  // prettier-ignore
  const holes = [[[2, 0], [3, 1], [1, 1]], [[3, 1], [3, 3], [2, 3]]];
  // prettier-ignore
  const mesh = prism([[0, 0], [4, 0], [4, 4], [0, 4]], holes, (...point) => point);
  assert.ok(meshIsClosed(mesh));
  near(meshVolume(mesh), 14);
});

test('repeated vertices are dropped, and a face without area is allowed', () => {
  const mesh = meshAlloc();
  assert.is(meshAddFace(mesh, [0, 0, 0, 2, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 0, 0, 0]), 0);
  assert.equal([mesh.vertexCount, mesh.triangleCount], [4, 2]);
  assert.is(meshAddFace(mesh, [0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3]), 1);
  assert.is(meshAddFace(mesh, [1, 1, 1, 1, 1, 1, 1, 1, 1]), 2);
  assert.is(meshArea(mesh), 4);
});

test('a concave quadrilateral is split inside, from any start', () => {
  // prettier-ignore
  const dart = [[0, 0], [2, 1], [4, 0], [2, 3]];
  for (let start = 0; start < 4; start++) {
    const mesh = meshAlloc();
    meshAddFace(mesh, atHeight([...dart.slice(start), ...dart.slice(0, start)], 0));
    near(meshArea(mesh), 4);
  }
});

test('bad rings are named, and the mesh stays as it was', () => {
  const mesh = unitCube(),
    before = contentsOf(mesh);
  const square = atHeight(steppedRectangle(0, 0, 1, 1), 0);
  throwsError(() => meshAddFace(mesh, [0, 0, 0, 1, 0, 0]), RangeError, /outline needs at least 3/);
  throwsError(() => meshAddFace(mesh, square, [square.with(4, NaN)]), RangeError, /hole 0: vertex 1/);
  throwsError(() => meshAddFace(mesh, square, square), TypeError, /hole 0 must be an array/);
  throwsError(() => meshAddFace(mesh, [0, 0, 0, 0, 2, 2, 0, 2, 0, 0, 0, 2]), RangeError, /rings cross/);
  throwsError(() => meshAddFace(mesh, [0, 0, 0, 3, 3, 0, 3, 0, 0, 0, 2, 0]), RangeError, /rings cross/);
  throwsError(() => meshAddFace(mesh, square, [atHeight(steppedRectangle(5, 5, 6, 6), 0)]), RangeError, /outside/);
  assert.is(contentsOf(mesh), before);
});

test('outlines give back the rings of each face', () => {
  const mesh = unitCube(),
    out = emptyPaths();
  const face = meshAddFace(mesh, atHeight(steppedRectangle(0, 0, 4, 3), 0), [
    atHeight(steppedRectangle(1, 1, 3, 2), 0),
  ]);
  assert.is(meshFaceOutlines(out, mesh, face), 2);
  const rings = pathsOf(out).map((path) => `${path.length - 1} edges around ${areaVector(path)[2]}`);
  assert.equal(rings.sort(), ['14 edges around 12', '6 edges around -2']);
  assert.is(meshFaceOutlines(out, mesh), 8);
  near(pathsOf(out).slice(0, 6).flatMap(areaVector), [0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0]);
  assert.is(meshFaceOutlines(out, meshAlloc()), 0);
  throwsError(() => meshFaceOutlines(out, mesh, 7), RangeError, /no face 7/);
});

test('outlines and holes of many sides are filled once over, with every edge kept', () => {
  const random = seeded(2);
  const ring = (count, radius) =>
    Array.from({ length: count }, (_, i) => [radius(i), (2 * Math.PI * i) / count]).map(([r, angle]) => [
      r * Math.cos(angle),
      r * Math.sin(angle),
    ]);
  const areaOf = (points) => areaVector([...points, points[0]].map((point) => [...point, 0]))[2];
  const faces = [
    [ring(20000, () => 1), ring(20000, () => 0.5)],
    [ring(20000, (i) => 1 + (i % 2))],
    ...Array.from({ length: 200 }, () => [
      ring(random.integer(8, 60), () => random.between(2, 9)),
      ring(random.integer(3, 30), () => random.between(0.1, 1.5)),
    ]),
  ];
  for (const [outline, ...holes] of faces) {
    const mesh = meshAlloc(),
      out = emptyPaths();
    meshAddFace(
      mesh,
      atHeight(outline, 0),
      holes.map((hole) => atHeight(hole, 0)),
    );
    near(
      meshArea(mesh),
      holes.reduce((area, hole) => area - areaOf(hole), areaOf(outline)),
      1e-9,
    );
    assert.is(meshFaceOutlines(out, mesh), 1 + holes.length);
    assert.is(out.offsets[out.count], mesh.vertexCount + out.count);
  }
});

test('single-precision noise along a straight side makes no sliver', () => {
  const random = seeded(3);
  for (let run = 0; run < 100; run++) {
    const angle = random.between(0, 7),
      mesh = meshAlloc();
    const place = ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), 0];
    meshAddFace(mesh, Float32Array.from(steppedRectangle(0, 0, 6, 4).flatMap(place)));
    assert.ok(
      trianglesOf(mesh).every(({ areaNormal }) => areaNormal[2] > 0.99),
      `run ${run}`,
    );
  }
});

test('a hole that touches the outline has an outline of its own', () => {
  const mesh = meshAlloc(),
    out = emptyPaths();
  meshAddFace(mesh, atHeight(steppedRectangle(0, 0, 4, 4), 0), [[2, 0, 0, 3, 1, 0, 1, 1, 0]]);
  meshFaceOutlines(out, mesh, 0);
  assert.equal(
    pathsOf(out)
      .map((path) => areaVector(path)[2])
      .sort(),
    [-1, 16],
  );
});

test('rings that share vertices give no flat triangle', () => {
  const random = seeded(4);
  for (let run = 0; run < 80; run++) {
    const tiles = polygonAlloc();
    for (let cell = 0; cell < 64; cell++) {
      const x = cell % 8,
        y = cell >> 3;
      if (random.between(0, 1) < 0.75) polygonAddPart(tiles, steppedRectangle(x, y, x + 1, y + 1).flat());
    }
    const { coords, ringOffsets, partOffsets, partCount } = polygonDissolve(polygonAlloc(), tiles);
    const ringAt = (ring) =>
      [...coords.subarray(2 * ringOffsets[ring], 2 * ringOffsets[ring + 1])].flatMap((v, i) => (i % 2 ? [v, 0] : v));
    const mesh = meshAlloc();
    for (let part = 0; part < partCount; part++) {
      const first = partOffsets[part];
      const [outline, ...holes] = Array.from({ length: partOffsets[part + 1] - first }, (_, i) => ringAt(first + i));
      meshAddFace(mesh, outline, holes);
    }
    near(meshArea(mesh), tiles.partCount);
    assert.ok(
      trianglesOf(mesh).every(({ areaNormal }) => areaNormal[2] >= 1),
      `run ${run}`,
    );
  }
});

test.run();
