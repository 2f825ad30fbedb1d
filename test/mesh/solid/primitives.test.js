import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import {
  assertEdgesPair,
  assertFlatShaded,
  assertSolid,
  assertVolume,
  built,
  dot,
  trianglesOf,
} from '../../support/solids.js';
import { SETTINGS } from './shapes.js';

const { PI, sin } = Math;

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

test('cylinders stay sound when their rims take all the room, at any scale', () => {
  const random = seeded(5);
  for (let i = 0; i < 120; i++) {
    const [scale] = random.pick(SETTINGS),
      radius = scale * random.between(0.5, 3);
    const [bottom, top] = [0, 1].map(() => radius * random.pick([0, 1, 1e-3, random.between(0, 1)]));
    const height = bottom + top + random.pick([0, radius]) || radius;
    const rims = random.pick([
      { fillet: [bottom, top] },
      { chamfer: [bottom, top] },
      { fillet: [bottom, 0], chamfer: [0, top] },
    ]);
    const options = {
      ...rims,
      segments: random.integer(3, 24),
      angle: random.pick([2 * PI, PI, 1e-3, 6.283, random.between(0, 6)]),
    };
    const mesh = built(api.meshAddCylinder, radius, height, options);
    assert.ok(assertSolid(mesh, JSON.stringify([radius, height, options])) < PI * radius * radius * height);
    assertEdgesPair(mesh);
    near(api.meshBounds([], mesh)[5], height, 1e-12 * height);
  }
});

test('a cylinder is smooth round its side and fillet, and sharp at its flat faces', () => {
  for (const { points, normals, face } of trianglesOf(built(api.meshAddCylinder, 2, 3, { fillet: [0, 0.5] }))) {
    points.forEach(([x, y, z], i) => {
      const outward = [x, y].map((value) => value / Math.hypot(x, y));
      const onFillet = [...outward.map((value) => 2 * value * (Math.hypot(x, y) - 1.5)), 2 * (z - 2.5)];
      near(normals[i], [[0, 0, -1], [...outward, 0], onFillet, [0, 0, 1]][face], 1e-9);
    });
  }
});

test('blocks and domes scale exactly', () => {
  for (const builder of [
    api.meshAddCuboid,
    api.meshAddWedge,
    api.meshAddSphere,
    api.meshAddDome,
    api.meshAddGeodesicDome,
  ]) {
    const options = { segments: 8, detail: 0, taperWidth: 0 },
      volume = api.meshVolume(built(builder, [1, 2, 3], options));
    for (const scale of [1e-9, 1e9])
      near(assertSolid(built(builder, [scale, 2 * scale, 3 * scale], options)) / scale ** 3, volume);
  }
});

test.run();
