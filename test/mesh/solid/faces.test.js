import { polygonArea, polygonValidate, randomCreate } from 'shapekernel';
import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import {
  assertEdgesPair,
  assertFlatShaded,
  assertSolid,
  built,
  dot,
  minus,
  sum,
  trianglesOf,
} from '../../support/solids.js';
import { atLevel, box, circle, ELL, polygon, SETTINGS, star } from './shapes.js';

const { PI } = Math;

/** Appends the top of a prism at level `z`, facing up. */
const addSheet = (mesh, shape, z) => api.meshCopyFace(mesh, built(api.meshAddPrism, shape, z), 1);

test('a face extrudes either way', () => {
  for (const depth of [2, -2]) {
    const mesh = built(addSheet, polygon(box(0, 0, 5, 5), box(1, 1, 2, 2)), 3);
    assert.is(api.meshExtrudeFace(mesh, 0, depth), 1);
    near(assertSolid(mesh), 48);
    near(api.meshBounds([], mesh), depth > 0 ? [0, 0, 1, 5, 5, 3] : [0, 0, 3, 5, 5, 5]);
    assertFlatShaded(mesh);
  }
});

test('a loft joins faces with holes or different vertex counts', () => {
  const loft = (low, high, order = [0, 1]) => {
    const mesh = built(addSheet, low, 1);
    addSheet(mesh, high, 4);
    assert.is(api.meshLoftFaces(mesh, ...order), 2);
    return assertSolid(mesh);
  };
  near(loft(polygon(box(-2, -2, 2, 2)), polygon([1, 1, -1, 1, -1, -1, 1, -1])), 16 + 8 + 4);
  near(loft(polygon(box(0, 0, 5, 5), box(1, 1, 2, 2)), polygon(box(0, 0, 5, 5), box(1, 1, 2, 2)), [1, 0]), 72);
  near(loft(polygon(box(0, 0, 2, 2)), polygon([0, 0, 1, 0, 2, 0, 2, 2, 0, 2])), 12);
  for (const count of [3, 4, 7, 30]) assert.ok(loft(polygon(circle(count, 1)), polygon(circle(16, 1))) < 3 * PI);
});

test('offset faces keep their distance and still meet', () => {
  const cube = built(api.meshAddCuboid, 1);
  assert.is(api.meshOffsetFaces(cube, [0, 1, 2, 3, 4, 5], 0.5), 6);
  near(assertSolid(cube), 1 + 8);
  const roof = built(api.meshAddHipRoof, [0, 0, 0, 9, 0, 0, 8, 4, 0, 0, 5, 0], { form: 'surfaces' });
  api.meshOffsetFaces(roof, [0, 1, 2, 3], -0.2);
  const triangles = trianglesOf(roof);
  for (const { points, face } of triangles.filter((triangle) => triangle.face > 3)) {
    const source = triangles.find((triangle) => triangle.face === face - 4);
    for (const point of points) near(dot(minus(point, source.points[0]), source.normal), -0.2, 1e-9);
  }
});

test('skirts hang from the outline alone, and face out', () => {
  for (const [options, area] of [
    [{ depth: 2 }, 2 * 20],
    [{ level: -1 }, 20 + 8],
    [{ level: 0 }, 8],
  ]) {
    const mesh = built(api.meshAddGableRoof, [0, 0, 0, 6, 0, 0, 6, 4, 0, 0, 4, 0], { form: 'surfaces', angle: PI / 4 });
    assert.is(api.meshAddSkirt(mesh, [0, 1], options), 2);
    const walls = trianglesOf(mesh).filter(({ face }) => face > 1);
    near(sum(walls.map((wall) => wall.area)), area);
    for (const { points, normal } of walls) assert.ok(dot(minus(points[0], [3, 2, 0]), normal) > 0);
  }
});

test('subdivisions tile their outline, and vary by their seed', () => {
  for (const [builder, corners, cells, area] of [
    [api.meshAddSubdividedQuad, [0, 0, 0, 6, 0, 0, 6, 4, 0, 0, 4, 0], 24, 24],
    [api.meshAddSubdividedTriangle, [0, 0, 0, 4, 0, 0, 0, 3, 0], 25, 6],
  ]) {
    const flat = built(builder, corners, 1),
      varied = (seed) => built(builder, corners, 1, { variation: 0.5, random: randomCreate(seed) });
    assert.is(flat.faceCount, cells);
    near(api.meshArea(flat), area);
    assert.equal(varied(1), varied(1));
    assert.not.equal(varied(1), varied(2));
    const triangles = trianglesOf(varied(1)),
      before = trianglesOf(flat);
    near(sum(triangles.map((triangle) => triangle.area * Math.abs(triangle.normal[2]))), area);
    triangles.forEach(({ points }, i) => assert.ok(Math.hypot(...minus(points[0], before[i].points[0])) <= 0.5));
  }
});

test('faces of any outline extrude at any scale, and at map coordinates', () => {
  const random = seeded(11);
  for (let i = 0; i < 40; i++) {
    const [scale, east] = random.pick(SETTINGS),
      depth = scale * random.pick([2, -2]);
    const ring = star(random).map((value) => scale * value + east),
      mesh = built(api.meshAddFace, atLevel(ring, scale));
    api.meshExtrudeFace(mesh, 0, depth);
    near(assertSolid(mesh) / (2 * scale * polygonArea(polygon(ring))), 1, 1e-8);
    assertEdgesPair(mesh);
  }
});

/** Lofts from a ring at z = 0 to one at `height`. */
function loftRings(low, high, height) {
  const mesh = built(api.meshAddFace, atLevel(low, 0));
  api.meshLoftFaces(mesh, 0, api.meshAddFace(mesh, atLevel(high, height)));
  assertEdgesPair(mesh);
  return assertSolid(mesh);
}

test('a loft between copies of an outline is a frustum, wherever they start and with extra vertices', () => {
  const random = seeded(12);
  for (let i = 0; i < 100; i++) {
    const [scale, east] = random.pick(SETTINGS),
      ring = random.pick([ELL, star(random), star(random, 90)]);
    const copy = (size) => {
      const points = ring.flatMap((x, j) => (j % 2 === 0 ? [[x, ring[j + 1]]] : []));
      if (size === 1 && i % 2 === 0) points.splice(1, 0, [(2 * ring[0] + ring[2]) / 3, (2 * ring[1] + ring[3]) / 3]);
      points.push(...points.splice(0, random.integer(0, points.length)));
      return random
        .pick([points, points.toReversed()])
        .flat()
        .map((value) => scale * size * value + east);
    };
    const [low, high] = random
      .pick([
        [1, 0.5],
        [0.5, 1],
      ])
      .map(copy);
    near(loftRings(low, high, 3 * scale) / (scale ** 3 * polygonArea(polygon(ring))), 1 + 0.5 + 0.25, 1e-7);
  }
});

test('a loft between convex outlines of different counts is their convex hull', () => {
  const random = seeded(13);
  const oval = (count) => {
    const [a, b, c] = random.numbers(3, 0.3, 5);
    return circle(count, 1).map((value, i, ring) => (i % 2 === 0 ? a * value + c * ring[i + 1] + c : b * value));
  };
  for (let i = 0; i < 60; i++) {
    const low = random.pick([oval(random.integer(3, 6)), box(0, 0, 9, 1)]),
      high = random.pick([oval(random.integer(7, 20)), [0, 0, 1, 0, 1, 2, 1, 4, 1, 9, 0, 9, 0, 3]]);
    const hull = built(api.meshAddConvexHull, [...atLevel(low, 0), ...atLevel(high, 2)]);
    near(loftRings(low, high, 2), api.meshVolume(hull), 1e-9);
  }
});

test('the walls of a loft between unlike concave outlines do not cross', () => {
  const outlines = [
    ELL,
    [1, 0, 2, 0, 2, 1, 3, 1, 3, 2, 2, 2, 2, 3, 1, 3, 1, 2, 0, 2, 0, 1, 1, 1],
    [0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3],
    [1, 0, 2, 0, 2, 2, 3, 2, 3, 3, 0, 3, 0, 2, 1, 2],
    [0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 3, 2, 3, 3, 1, 3, 1, 4, 3, 4, 3, 5, 0, 5],
    circle(10, 1).map((value, i) => (i & 2 ? value : 3 * value)),
  ];
  const turned = (ring) => ring.map((_, i) => (i % 2 ? ring[i - 1] : -ring[i + 1]));
  for (const low of outlines) {
    for (const high of outlines.flatMap((ring) => [ring, turned(ring), turned(turned(ring))])) {
      const mesh = built(api.meshAddFace, atLevel(low, 0));
      api.meshLoftFaces(mesh, 0, api.meshAddFace(mesh, atLevel(high, 1)));
      assertSolid(mesh);
      assertEdgesPair(mesh);
      const walls = trianglesOf(mesh).filter(({ face }) => face > 1);
      const rungs = walls.flatMap(({ points }) =>
        points.flatMap((top, i) => (top[2] > points[(i + 1) % 3][2] ? [[points[(i + 1) % 3], top]] : [])),
      );
      // At these levels every coordinate is exact, but for the star's.
      for (let z = 1 / 32; z < 1; z += 1 / 16) {
        const section = rungs.flatMap(([foot, top]) => [0, 1].map((i) => foot[i] + z * (top[i] - foot[i])));
        assert.is(polygonValidate(polygon(section)), null, `from ${low} to ${high} at ${z}`);
      }
    }
  }
});

test('a loft between faces that share an edge has walls of its own', () => {
  const mesh = built(api.meshAddFace, [0, 0, 0, 4, 0, 0, 4, 3, 0, 0, 3, 0]);
  api.meshLoftFaces(mesh, 0, api.meshAddFace(mesh, [0, 0, 0, 4, 0, 0, 4, 3, 2, 0, 3, 2]));
  near(assertSolid(mesh), 12);
  assert.equal(
    Array.from(
      { length: mesh.faceCount },
      (_, id) => trianglesOf(mesh).filter(({ face }) => face === id).length,
    ).sort(),
    [1, 1, 2, 2, 2],
  );
});

test('the offset of a sphere is a sphere', () => {
  const mesh = built(api.meshAddSphere, 2, { segments: 12 });
  api.meshOffsetFaces(mesh, 0, 0.5);
  for (const { points, face } of trianglesOf(mesh)) near(Math.hypot(...points[0]), 2 + face / 2, 1e-9);
  assert.ok(api.meshIsClosed(mesh));
});

test('an upward skirt carries a floor on into walls', () => {
  for (const options of [{ depth: 2 }, { level: 3 }]) {
    const mesh = built(api.meshAddFace, atLevel(ELL, 1));
    api.meshAddSkirt(api.meshReverseFaces(mesh, 0), 0, { ...options, upward: true });
    api.meshAddFace(mesh, atLevel(ELL, 3));
    near(assertSolid(mesh), 2 * 18);
  }
});

test('a skirt to the level of the eaves has only the gables, however they were rounded', () => {
  const mesh = built(api.meshAddFace, [0, 0, -1e-17, 6, 0, 1e-16, 6, 2, 1, 0, 2, 1]);
  api.meshAddSkirt(mesh, 0, { level: 0 });
  assert.is(mesh.triangleCount, 2 + 4);
});

test('a footprint keeps a skirt to the edges that follow it', () => {
  const wallArea = (footprint, tolerance) => {
    const mesh = built(api.meshAddFace, [0, 0, 1, 4, 0, 1, 4, 2, 2, 0, 2, 2]);
    api.meshAddSkirt(mesh, 0, { depth: 1, footprint, tolerance });
    return sum(trianglesOf(mesh).map(({ area, face }) => (face > 0 ? area : 0)));
  };
  near(wallArea(polygon(box(0, 0, 4, 2)), 0), 12);
  near(wallArea(polygon([0, 0, 1, 0, 3, 0, 9, 0, 9, 9, 0, 9])), 6);
  near(wallArea(polygon(box(-5, -5, 9, 9), box(4, 0, 6, 2))), 2);
  near(wallArea(polygon([0, 0, 1, 0, 1.5, -1, 1.8, 0, 9, 0, 9, 9, 0, 9])), 2);
  near(wallArea(polygon(box(0.01, 0.01, 9, 9))), 0);
  near(wallArea(polygon(box(0.01, 0.01, 9, 9)), 0.02), 6);
});

test('reversed faces point inward, and leave the others alone', () => {
  const mesh = built(api.meshAddCuboid, 3);
  assert.is(api.meshReverseFaces(mesh, api.meshAddCuboid(mesh, 1)), mesh);
  near(api.meshVolume(mesh), 27 - 1);
  assertFlatShaded(mesh);
  const sheet = built(api.meshAddTriangles, [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0], [0, 1, 2, 0, 2, 3]);
  assertFlatShaded(api.meshReverseFaces(sheet, 0, 1));
  near(
    trianglesOf(sheet).map(({ normal }) => normal[2]),
    [-1, 1],
  );
});

test('no two faces share a vertex, so each can have a colour of its own', () => {
  const mesh = built(api.meshAddSubdividedQuad, atLevel(box(0, 0, 3, 2), 0), 1);
  api.meshAddSubdividedTriangle(mesh, [0, 0, 0, 4, 0, 0, 0, 3, 0], 1);
  api.meshAddCylinder(mesh, 1, 2, { fillet: 0.2, angle: 3 });
  api.meshAddRoundedPrism(mesh, polygon(ELL), 2, 0.5);
  api.meshAddHipRoof(mesh, atLevel(box(0, 0, 3, 2), 0), { form: 'ceiling' });
  api.meshOffsetFaces(mesh, [0, 1], 1);
  const owners = [];
  for (let i = 0; i < 3 * mesh.triangleCount; i++) {
    const face = mesh.faceIds[Math.floor(i / 3)];
    assert.is((owners[mesh.indices[i]] ??= face), face);
  }
});

test('flat faces move by the whole offset though they share their normals', () => {
  const welded = api.meshWeld(api.meshAlloc(), built(api.meshAddCuboid, 1));
  const voxel = built(
    api.meshAddVoxels,
    api.volumeCreate({ cells: 1, min: [0, 0, 0], max: [1, 1, 1], useCenter: true, value: 2 }),
  );
  for (const cube of [welded, voxel]) {
    const slab = built(api.meshCopyFace, cube, 2);
    api.meshLoftFaces(slab, 0, api.meshOffsetFaces(slab, 0, 0.5));
    near(assertSolid(slab), 0.5);
    api.meshOffsetFaces(cube, [0, 1, 2, 3, 4, 5], 0.5);
    near(api.meshVolume(cube), 1 + 8);
  }
});

test.run();
