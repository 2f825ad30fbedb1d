import * as sk from 'shapekernel/mesh';
import { TorusGeometry } from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import {
  areaVector,
  contentsOf,
  dot,
  emptyPaths,
  minus,
  pathsOf,
  scaleAndMove,
  trianglesOf,
  unitCube,
} from './shapes.js';

const { meshAlloc, meshAddMesh, meshAddTriangles, meshIsClosed, meshVolume } = sk;

function meshOf(triangles) {
  const mesh = meshAlloc();
  meshAddTriangles(mesh, triangles.flat(2));
  return mesh;
}

/** A cube of side 3 with a cavity of side 1. */
function hollowCube() {
  const mesh = meshOf(trianglesOf(unitCube()).map(({ corners }) => corners.reverse()));
  meshAddMesh(mesh, unitCube(), scaleAndMove([3, 3, 3], [-1, -1, -1]));
  return mesh;
}

test("three's arrays go straight in, and bad ones change nothing", () => {
  const { attributes, index } = new TorusGeometry(3, 1, 64, 64);
  const mesh = unitCube();
  assert.is(meshAddTriangles(mesh, attributes.position.array, index.array), 6);
  near(meshVolume(mesh) - 1, 6 * Math.PI ** 2, 0.2);
  assert.ok(meshIsClosed(sk.meshWeld(mesh, mesh, 1e-5)));
  const cube = unitCube();
  throwsError(() => meshAddTriangles(cube, [0, 0, 0], [0, 0, 1]), RangeError, /triangle 0 has index 1/);
  throwsError(() => meshAddTriangles(cube, [0, NaN, 0], []), RangeError, /vertex 0/);
  throwsError(() => meshAddMesh(cube, cube, Array(16).fill(1)), RangeError, /affine/);
  assert.is(contentsOf(cube), contentsOf(unitCube()));
});

test('a mirrored copy far from the origin faces outward', () => {
  const mesh = meshAlloc();
  meshAddMesh(mesh, unitCube(), scaleAndMove([-2, 3, 4], [1e9, 1e9, 0]));
  same([meshVolume(mesh), sk.meshArea(mesh), ...sk.meshBounds([], mesh)], [24, 52, 1e9 - 2, 1e9, 0, 1e9, 1e9 + 3, 4]);
  for (const { areaNormal, normals } of trianglesOf(mesh)) near(dot(areaNormal, normals[0]), Math.hypot(...areaNormal));
  assert.is(meshAddMesh(mesh, mesh), 6);
  assert.ok(meshIsClosed(mesh));
  assert.is(sk.meshCopyFace(mesh, mesh, 1, scaleAndMove([1, 1, 1], [0, 0, 5])), 12);
  same([sk.meshArea(mesh), mesh.vertexCount, sk.meshBounds([], mesh)[5]], [110, 52, 9]);
  assert.not.ok(meshIsClosed(mesh));
});

test('welding keeps the vertices that a search of all pairs keeps', () => {
  const random = seeded(1);
  for (let run = 0; run < 30; run++) {
    const triangles = Array.from({ length: 60 }, () => [0, 1, 2].map(() => random.numbers(3, -2, 2)));
    const tolerance = random.between(0, 1.5),
      kept = [];
    const snap = (p) =>
      kept.find((q) => Math.hypot(...p.map((v, axis) => v - q[axis])) <= tolerance) ?? kept[kept.push(p) - 1];
    const expected = triangles.map((corners) => corners.map(snap)).filter((corners) => new Set(corners).size === 3);
    assert.equal(
      trianglesOf(sk.meshWeld(meshAlloc(), meshOf(triangles), tolerance)).map(({ corners }) => corners),
      expected,
    );
  }
  assert.is(sk.meshWeld(meshAlloc(), unitCube()).vertexCount, 8);
});

test('orienting restores a hollow solid, and an open sheet follows its majority', () => {
  const random = seeded(2);
  for (let run = 0; run < 20; run++) {
    const mesh = meshOf(
      trianglesOf(hollowCube()).map(({ corners }) => (random.integer(0, 1) ? corners.reverse() : corners)),
    );
    assert.ok(meshIsClosed(sk.meshOrient(mesh, mesh)));
    near(meshVolume(mesh), 26);
  }
  const tray = trianglesOf(unitCube())
    .slice(2)
    .map(({ corners }, i) => (i > 0 ? corners.reverse() : corners));
  near(trianglesOf(sk.meshOrient(meshAlloc(), meshOf(tray)))[0].normals[0], [0, 0, -1]);
});

test('normals are split above the crease angle, and shared below it', () => {
  const smooth = sk.meshSmoothNormals(meshAlloc(), unitCube(), 1.6);
  assert.is(smooth.vertexCount, 8);
  for (const { corners, normals } of trianglesOf(smooth))
    near(
      normals.flat(),
      corners.flat().map((v) => (2 * v - 1) / Math.sqrt(3)),
    );
  for (const angle of [0, 1.5]) {
    assert.is(sk.meshSmoothNormals(smooth, smooth, angle).vertexCount, 24);
    for (const { areaNormal, normals } of trianglesOf(smooth)) near(normals[1], areaNormal);
  }
});

test('slices are closed and oriented, through vertices and faces too', () => {
  const out = emptyPaths();
  const areas = (mesh, plane) => {
    sk.meshSlice(out, mesh, plane);
    for (const path of pathsOf(out)) same(path[0], path.at(-1));
    return pathsOf(out).map((path) => dot(areaVector(path), plane));
  };
  near(areas(hollowCube(), [0, 0, 1, -0.3]), [-1, 9]);
  for (const d of [0, -1]) near(areas(unitCube(), [0, 0, 1, d]), [1]);
  near(areas(unitCube(), [1, 1, 1, -1]), [1.5]);
  near(areas(unitCube(), [1, 1, 1, -1.5]), [2.25]);
  near(areas(unitCube(), [1, 1, 1, -3]), []);
  const walls = meshOf(
    trianglesOf(unitCube())
      .slice(4, 10)
      .map(({ corners }) => corners),
  );
  assert.is(sk.meshSlice(out, walls, [0, 0, 1, -0.5]), 1);
  same([out.offsets[1], ...pathsOf(out)[0][0]], [7, 1, 1, 0.5]);
});

test('GPU buffers are relative to an origin', () => {
  const cube = unitCube(),
    far = meshAlloc();
  meshAddMesh(far, cube, scaleAndMove([1, 1, 1], [1e9, 0, 0]));
  const positions = new Float32Array(72),
    normals = new Float32Array(72);
  assert.is(sk.meshToFloat32(positions, normals, far, [1e9, 0, 0]), 24);
  near([...positions, ...normals], [...cube.positions.subarray(0, 72), ...cube.normals.subarray(0, 72)]);
  throwsError(() => sk.meshToFloat32(positions, new Float32Array(3), far), RangeError, /needs length 72/);
});

function randomVoxels(random, share) {
  const volume = sk.volumeCreate({ cells: 7, min: [0, 0, 0], max: [6, 6, 6], threshold: 0.5 });
  sk.volumeMap(volume, () => +(random.between(0, 1) < share));
  const mesh = meshAlloc();
  sk.meshAddVoxels(mesh, volume);
  return { volume, mesh };
}

test('orienting leaves solids alone that touch along edges, with cavities too', () => {
  const random = seeded(3);
  for (let run = 0; run < 30; run++) {
    const { mesh } = randomVoxels(random, random.pick([0.2, 0.8, 0.95]));
    assert.is(contentsOf(sk.meshOrient(meshAlloc(), mesh)), contentsOf(mesh), `run ${run}`);
  }
});

test('orienting alternates through nested shells, and a block in a notch is no cavity', () => {
  const nest = meshAlloc();
  for (const side of [3, 7, 1, 5])
    meshAddMesh(nest, unitCube(), scaleAndMove([side, side, side], [-side / 2, -side / 2, -side / 2]));
  near(meshVolume(sk.meshOrient(nest, nest)), 343 - 125 + 27 - 1);

  const notched = sk.volumeCreate({ cells: 2, min: [0, 0, 0], max: [2, 2, 2], useCenter: true, value: 2 });
  for (let notch = 0; notch < 8; notch++) {
    const mesh = meshAlloc();
    notched.data.fill(2)[notch] = 0;
    sk.meshAddVoxels(mesh, notched);
    // The block touches all three walls of the notch.
    meshAddMesh(
      mesh,
      unitCube(),
      scaleAndMove(
        [1, 2, 4].map((bit) => (notch & bit ? 0.5 : -0.5)),
        [1, 1, 1],
      ),
    );
    near(meshVolume(sk.meshOrient(mesh, mesh)), 7.125);
  }
});

test('slices of voxels through their faces and edges are simple loops of the right area', () => {
  const random = seeded(4),
    out = emptyPaths();
  for (let run = 0; run < 30; run++) {
    const { volume, mesh } = randomVoxels(random, 0.5);
    const layer = random.integer(0, 6);
    sk.meshSlice(out, mesh, [0, 0, 1, -layer - random.pick([0.5, 0, 0.25])]);
    const paths = pathsOf(out);
    for (const path of paths) assert.is(new Set(path.map(String)).size, path.length - 1);
    const filled = volume.data.subarray(49 * layer, 49 * layer + 49).reduce((sum, value) => sum + value);
    near(
      paths.reduce((sum, path) => sum + areaVector(path)[2], 0),
      filled,
    );
  }
});

test('crease normals at a crowded vertex match a sum over all pairs', () => {
  const random = seeded(5);
  const unit = (v) => v.map((value) => value / Math.hypot(...v));
  for (const crease of [0, 0.3, 1.2, 2.5, Math.PI]) {
    const fan = Array.from({ length: 150 }, () => [[0, 0, 0], random.numbers(3), random.numbers(3)]);
    const triangles = trianglesOf(sk.meshSmoothNormals(meshAlloc(), meshOf(fan), crease));
    const parts = triangles.map(({ corners: [, b, c], areaNormal }) => [
      unit(areaNormal),
      Math.acos(dot(unit(b), unit(c))),
    ]);
    triangles.forEach(({ normals }, i) => {
      const within = parts.filter(([normal], j) => i === j || dot(normal, parts[i][0]) >= Math.cos(crease));
      const sum = within.reduce(
        (total, [normal, angle]) =>
          minus(
            total,
            normal.map((value) => -angle * value),
          ),
        [0, 0, 0],
      );
      near(normals[0], unit(sum), 1e-10);
    });
  }
});

test('a cone of 30,000 sides shares the normals of its rim and of its base', () => {
  const sides = 30000,
    mesh = meshAlloc();
  const rim = (i) => [Math.cos((2 * Math.PI * (i % sides)) / sides), Math.sin((2 * Math.PI * (i % sides)) / sides), 0];
  meshAddTriangles(
    mesh,
    Array.from({ length: sides }, (_, i) => [
      ...rim(i),
      ...rim(i + 1),
      0,
      0,
      1,
      ...rim(i + 1),
      ...rim(i),
      0,
      0,
      0,
    ]).flat(),
  );
  // The tip has a normal for each side, the rim two at each corner, and the middle of the base one.
  assert.is(sk.meshSmoothNormals(mesh, mesh, 0.5).vertexCount, 3 * sides + 1);
});

test('vertices exactly the tolerance apart are welded', () => {
  for (let step = 1; step < 200; step++) {
    const x = step / 10,
      next = x + 0.1;
    const mesh = meshOf(
      [x, next].map((at) => [
        [at, 0, 0],
        [0, 5, 0],
        [0, 0, 5],
      ]),
    );
    assert.is(sk.meshWeld(mesh, mesh, next - x).vertexCount, 3);
  }
});

test.run();
