import { polygonAddPart, polygonAlloc, polygonArea, polygonDissolve } from 'shapekernel';
import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { assertEdgesPair, assertFlatShaded, assertSolid, assertVolume, built } from '../../support/solids.js';
import { box, circle, ELL, polygon, SETTINGS, star } from './shapes.js';

const { PI } = Math;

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

test('prisms of any outline are sound at any scale, and at map coordinates', () => {
  const random = seeded(6);
  for (let i = 0; i < 80; i++) {
    const [scale, east] = random.pick(SETTINGS);
    const rings = [star(random), star(random).map((value) => value / 5)].slice(0, random.integer(1, 2));
    const shape = polygon(...rings.map((ring) => ring.map((value) => scale * value + east)));
    const mesh = built(api.meshAddPrism, shape, scale, {
      placement: random.pick([undefined, [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]]),
    });
    near(assertSolid(mesh) / (scale * polygonArea(shape)), 1, 1e-8);
    assertEdgesPair(mesh);
    assertFlatShaded(mesh);
  }
});

test('where rings touch, each edge of a prism still has two triangles', () => {
  const chequer = polygon(box(0, 0, 1, 1));
  polygonAddPart(chequer, box(1, 1, 2, 2));
  polygonAddPart(chequer, [2, 1.5, 3, 1, 3, 2]);
  const square = box(0, 0, 8, 8);
  for (const [shape, walls] of [
    [chequer, 11],
    [polygon(square, [2, 0, 3, 2, 1, 2]), 7],
    [polygon(square, [0, 0, 3, 1, 1, 3]), 7],
    [polygon(square, [2, 8, 1, 6, 3, 6], [6, 8, 5, 6, 7, 6], [4, 8, 3.5, 7, 4.5, 7]), 13],
    [polygon(square, [4, 0, 1, 1, 1, 2], [4, 0, 3, 3, 5, 3], [4, 0, 7, 2, 7, 1]), 13],
    [polygon(square, box(1, 1, 3, 3), box(3, 3, 5, 5), [5, 4, 7, 3, 7, 5]), 15],
  ]) {
    const mesh = assertVolume(2 * polygonArea(shape), api.meshAddPrism, [shape, 2]);
    assertEdgesPair(mesh);
    assertFlatShaded(mesh);
    assert.is(mesh.faceCount, 2 + walls);
  }
});

test('prisms of random tiles are sound, however the tiles touch', () => {
  const random = seeded(1007);
  for (let i = 0; i < 60; i++) {
    const tiles = polygonAlloc();
    for (let x = 0; x < 5; x++) {
      for (let y = 0; y < 5; y++) {
        const tile = random.pick([box(x, y, x + 1, y + 1), box(x, y, x + 1, y + 1), [x, y, x + 1, y, x + 0.5, y + 1]]);
        if (random.integer(0, 4) > 0) polygonAddPart(tiles, tile);
      }
    }
    const mesh = built(api.meshAddPrism, polygonDissolve(polygonAlloc(), tiles), 2);
    near(assertSolid(mesh), 2 * polygonArea(tiles));
    assertEdgesPair(mesh);
  }
});

test('the offset of a rounded prism moves its walls', () => {
  const random = seeded(8);
  for (let i = 0; i < 24; i++) {
    const [scale, east] = random.pick(SETTINGS),
      offset = random.between(-0.4, 0.6);
    const frame = (by) =>
      polygon(
        ...[box(-by, -by, 9 + by, 8 + by), box(3 + by, 3 + by, 6 - by, 5 - by)].map((ring) =>
          ring.map((value) => scale * value + east),
        ),
      );
    const build = (shape, options) =>
      built(api.meshAddRoundedPrism, shape, scale, scale * 0.5, { segments: 8, ...options });
    near(assertSolid(build(frame(0), { offset: scale * offset })) / api.meshVolume(build(frame(offset))), 1, 1e-8);
  }
});

test('the smooth angle says which corners of a rounded prism part its faces', () => {
  const faces = (smoothAngle) =>
    built(api.meshAddRoundedPrism, polygon(circle(12, 4)), 2, 0.5, { smoothAngle }).faceCount;
  assert.is(faces(PI / 6), 2 + 2 * 24);
  assert.is(faces(PI / 5), 2 + 2);
});

test('a rounded prism takes steps that are shallower than its radius', () => {
  for (const step of [0.05, 0.3, 0.45]) {
    const bay = [0, 0, 3, 0, 3, -step, 7, -step, 7, 0, 10, 0, 10, 6, 0, 6];
    const mesh = built(api.meshAddRoundedPrism, polygon(bay), 3, 0.5, { segments: 256 });
    assertSolid(mesh);
    // The underside lacks what four corners of the full radius cut off, and two of about the step's.
    const underside = built(api.meshCopyFace, mesh, 0);
    near(api.meshArea(underside), 60 + 4 * step - (1 - PI / 4) * (4 * 0.25 + 2 * step * step), 0.003);
  }
});

test('a rounded prism ignores a vertex in line with a wall, however near a corner', () => {
  const volume = (ring) => assertSolid(built(api.meshAddRoundedPrism, polygon(ring), 3, 0.5));
  near(volume([0.1, 0, 6, 0, 6, 3.8, 6, 4, 0, 4, 0, 0]), volume(box(0, 0, 6, 4)));
});

test.run();
