import { polygonAddPart, polygonAlloc, polygonArea, polygonFromRings, polylinesAlloc, randomCreate } from 'shapekernel';
import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import {
  assertFlatShaded,
  assertRefused,
  assertSolid,
  assertVolume,
  built,
  dot,
  minus,
  sum,
  trianglesOf,
} from '../../support/solids.js';

const { PI, sin, cos } = Math;
const polygon = (...rings) => polygonFromRings(polygonAlloc(), rings);
const box = (x0, y0, x1, y1) => [x0, y0, x1, y0, x1, y1, x0, y1];
const circle = (count, radius) =>
  Array.from({ length: count }, (_, i) => [cos, sin].map((f) => radius * f((2 * PI * i) / count))).flat();
const profile = (path, segments) => api.profileFromPath(polylinesAlloc(), path, segments);
const ELL = [0, 0, 6, 0, 6, 2, 2, 2, 2, 5, 0, 5];
const BOW_TIE = [0, 0, 2, 2, 2, 0, 0, 2];

/** Appends the top of a prism at level `z`, facing up. */
const addSheet = (mesh, shape, z) => api.meshCopyFace(mesh, built(api.meshAddPrism, shape, z), 1);

test('cuboids and wedges have the volume of a prismatoid', () => {
  const random = seeded(1);
  for (let i = 0; i < 40; i++) {
    const [w, d, h] = random.numbers(3, 0.5, 5);
    assertFlatShaded(assertVolume(w * d * h, api.meshAddCuboid, [[w, d, h]]));
    assertVolume((w * d * h) / 2, api.meshAddWedge, [[w, d, h]]);
    const [x, z] = random.numbers(2, -1, 2),
      [endW, endH] = [0, 1].map(() => random.pick([0, random.between(0.1, 4)]));
    const volume = (d * (w * h + (w + endW) * (h + endH) + endW * endH)) / 6;
    assertFlatShaded(
      assertVolume(volume, api.meshAddWedge, [[w, d, h]], { taperWidth: [x, x + endW], taperHeight: [z, z + endH] }),
    );
  }
});

test('cylinders have their volume, in part and with cut rims', () => {
  const random = seeded(2);
  for (let i = 0; i < 30; i++) {
    const [r, h] = random.numbers(2, 2, 5),
      segments = random.integer(3, 30),
      steps = random.integer(1, segments);
    const c = random.between(0.1, 1),
      sector = (steps * sin((2 * PI) / segments)) / 2;
    const options = { segments, angle: (2 * PI * steps) / segments, startAngle: random.between(-7, 7) };
    assertVolume(sector * r * r * h, api.meshAddCylinder, [r, h], options);
    assertVolume(sector * (r * r * h - c * c * (r - c / 3)), api.meshAddCylinder, [r, h], {
      ...options,
      chamfer: [0, c],
    });
    assertSolid(built(api.meshAddCylinder, r, h, { ...options, fillet: [c, 0], chamfer: [0, c] }));
  }
  near(assertSolid(built(api.meshAddCylinder, 1, 5, { fillet: 1, segments: 96 })), 3 * PI + (4 * PI) / 3, 0.02);
  assertSolid(built(api.meshAddCylinder, 1, 0.3, { fillet: [0.1, 0.2] }));
});

test('spheres and domes lie on their ellipsoid, with its normals', () => {
  const radii = [1, 2, 3];
  for (const [builder, volume] of [
    [api.meshAddSphere, 8 * PI],
    [api.meshAddDome, 4 * PI],
  ]) {
    const mesh = built(builder, radii),
      actual = assertSolid(mesh);
    near(actual, volume, 0.01 * volume);
    assertVolume(actual, builder, [radii]);
    for (const { points, normals } of trianglesOf(mesh).filter(({ face }) => face === mesh.faceCount - 1)) {
      const gradient = points[0].map((value, i) => value / radii[i] ** 2);
      near(dot(gradient, points[0]), 1);
      near(
        normals[0],
        gradient.map((value) => value / Math.hypot(...gradient)),
      );
    }
    for (const segments of [3, 4, 5, 9]) assertSolid(built(builder, 2, { segments }));
  }
});

test('a geodesic dome is half of a divided icosahedron', () => {
  for (const detail of [0, 1, 2, 5]) {
    const mesh = built(api.meshAddGeodesicDome, 2, { detail }),
      volume = assertSolid(mesh);
    assert.is(mesh.faceCount, 40 * (detail + 1) ** 2 + 1);
    near(volume, (16 * PI) / 3, 2.5 / (detail + 1) ** 2);
    assertFlatShaded(assertVolume((volume * 3) / 4, api.meshAddGeodesicDome, [[1, 2, 3]], { detail }));
    for (const { points } of trianglesOf(mesh)) near(Math.hypot(...points[0]), 2);
  }
});

test('prisms close round holes and vertices that are in line or repeated', () => {
  const random = seeded(3);
  for (let i = 0; i < 100; i++) {
    const outer = [0, 0, 1, 0, 1, 0, 4, 0, 9, 0, 9, 3, 9, 9, 5, 9, 0, 9, 0, 1],
      holes = [];
    for (let x = 1; x < 8; x += 2)
      for (let y = 1; y < 8; y += 2) if (random.integer(0, 3) < i % 4) holes.push(box(x, y, x + 1, y + 1));
    const scale = random.pick([1, 0.1]),
      shape = polygon(...[outer, ...holes].map((ring) => ring.map((value) => scale * value)));
    assertFlatShaded(assertVolume(2 * polygonArea(shape), api.meshAddPrism, [shape, 2]));
  }
});

test('a prism may have several parts, and a hole that touches its outline', () => {
  const shape = polygon(box(0, 0, 4, 4), [2, 0, 3, 2, 1, 2]);
  polygonAddPart(shape, box(5, 0, 6, 1));
  const mesh = built(api.meshAddPrism, shape, 2);
  assert.ok(api.meshIsClosed(mesh));
  near(api.meshVolume(mesh), 2 * (16 - 2 + 1));
});

test('a rounded prism has the volume of its slabs, cylinders and spheres', () => {
  const r = 0.5,
    wall = 2.5,
    flat = 5 * 3,
    rim = 2 * (5 + 3);
  const volume = flat * 3 + rim * (r * wall + (PI * r * r) / 4) + PI * r * r * wall + (2 * PI * r ** 3) / 3;
  near(assertSolid(built(api.meshAddRoundedPrism, polygon(box(0, 0, 6, 4)), 3, r, { segments: 128 })), volume, 0.005);
  for (const shape of [
    polygon(ELL),
    polygon(circle(40, 4), circle(30, 1)),
    polygon([0, 0, 3, 0, 9, 0, 9, 9, 0, 9], box(3, 3, 6, 6)),
  ]) {
    for (const height of [r, 2])
      assertVolume(assertSolid(built(api.meshAddRoundedPrism, shape, height, r)), api.meshAddRoundedPrism, [
        shape,
        height,
        r,
      ]);
  }
});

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

test('bad input is named, and leaves the mesh as it was', () => {
  const triangle = [0, 0, 0, 1, 0, 0, 0, 1, 0];
  for (const [name, args, pattern, type] of [
    ['AddCuboid', [[1, 0, 1]], /size must be positive/],
    ['AddCuboid', [1, { placement: Array(16).fill(NaN) }], /placement/],
    ['AddWedge', [1, { taperWidth: [2, 1] }], /taperWidth/],
    ['AddCylinder', [1, -1], /height/],
    ['AddCylinder', [1, 1, { angle: 90 }], /angle/],
    ['AddCylinder', [1, 1, { fillet: 0.6 }], /too large/],
    ['AddCylinder', [1, 1, { fillet: 0.1, chamfer: 0.1 }], /both/],
    ['AddSphere', [NaN], /radius/],
    ['AddDome', [1, { segments: 2 }], /segments/],
    ['AddGeodesicDome', [1, { detail: 0.5 }], /detail/],
    ['AddPrism', [polygon(BOW_TIE), 1], /cross/],
    ['AddPrism', [polygonAlloc(), 1], /empty/],
    ['AddRoundedPrism', [polygon(ELL), 3, 1.5], /radius is too large/],
    ['AddRevolution', [box(-1, 0, 1, 1)], /axis/],
    ['AddRevolution', [BOW_TIE], /cross/],
    ['AddSweep', [ELL, [0, 0, 0, 1, 0, 0, 0.5, 0, 0]], /doubles back/],
    ['AddSweep', [ELL, [0, 0, 0, 1, 0, 0, 1, -1, 0]], /too short/],
    ['ExtrudeFace', [6, 1], /no face 6/],
    ['ExtrudeFace', [0, 0], /depth/],
    ['LoftFaces', [0, 0], /plane/],
    ['OffsetFaces', [[0, 9], 1], /no face 9/],
    ['AddSkirt', [5, { level: 2 }], /level/],
    ['AddSkirt', [5, {}], /level or a depth/, TypeError],
    ['AddSubdividedTriangle', [triangle, 1e-9], /size is so small/],
    ['AddSubdividedTriangle', [triangle, 1, { variation: 1 }], /random/, TypeError],
    ['AddSubdividedQuad', [[0, 0, 0, 6, 0, 0, 1, 1, 0, 0, 4, 0], 1], /concave/],
  ])
    assertRefused((mesh) => api[`mesh${name}`](mesh, ...args), pattern, type);
});

test.run();
