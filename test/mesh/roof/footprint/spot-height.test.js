import { polygonArea, segmentNearestPoint } from 'shapekernel';
import { meshAddSpotHeightRoof, meshClear, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { courtyard, star, toPolygon } from '../../../polygon/skeleton/footprints.js';
import { pairs } from '../../../polygon/skeleton/patterns.js';
import { near, throwsError } from '../../../support/assert.js';
import { seeded } from '../../../support/random.js';
import { assertFlatShaded, assertRefused, assertSolid, trianglesOf } from '../../../support/solids.js';
import { cornersOf, mesh, shadowOf } from './oracle.js';

const rectangle = toPolygon([pairs(0, 0, 10, 0, 10, 4, 0, 4)]);

test('spots are as high as they are far from the outline, and as close as asked', () => {
  for (let seed = 0; seed < 30; seed++) {
    const rings = courtyard(seeded(seed));
    const edges = rings.flatMap((ring) => ring.map((point, i) => [...point, ...ring[(i + 1) % ring.length]]));
    meshAddSpotHeightRoof(meshClear(mesh), toPolygon(rings), { form: 'surfaces', angle: 0.4, gridDensity: 10 });
    let shadow = 0;
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
      const [a, b, c] = cornersOf(triangle);
      const distanceSq = Math.min(...edges.map((edge) => segmentNearestPoint([], edge, a)[3]));
      near(a[2], Math.tan(0.4) * Math.sqrt(distanceSq), 1e-12);
      assert.ok(Math.hypot(b[0] - a[0], b[1] - a[1]) <= 2);
      shadow += Math.abs(shadowOf([a, b, c]));
    }
    near(shadow, polygonArea(toPolygon(rings)), 1e-9);
  }
  throwsError(() => meshAddSpotHeightRoof(mesh, rectangle, { gridDensity: 0 }), RangeError, /gridDensity/);
});

test('one given spot sets the pitch of the whole roof', () => {
  meshAddSpotHeightRoof(meshClear(mesh), toPolygon([pairs(0, 0, 6, 0, 6, 6, 0, 6)]), { height: 1, spots: [3, 3, 6] });
  near(meshVolume(mesh), 36 + (36 * 5) / 3, 1e-10);
});

test('the roof passes through given spots, also on its ridges and nodes', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const [polygon, places] =
      seed & 1
        ? [rectangle, pairs(2, 2, 1, 1, 5, 2, 5.1, 2, 5.3, 2, 7.7, 2 + 1e-4, 9, 0.01)]
        : [toPolygon(star(random)), Array.from({ length: 9 }, () => random.numbers(2, -0.7, 0.7))];
    const spots = places.map((place) => [...place, random.between(2.1, 5)]);
    const options = { height: 2, gridDensity: random.integer(1, 8), spots: spots.flat() };
    meshAddSpotHeightRoof(meshClear(mesh), polygon, options);
    assertSolid(mesh, `seed ${seed}`);
    assertFlatShaded(mesh);
    const top = trianglesOf(mesh).filter(({ normal }) => normal[2] > 0);
    near(
      top.reduce((area, { points }) => area + shadowOf(points), 0),
      polygonArea(polygon),
      1e-9,
    );
    const vertices = top.flatMap(({ points }) => points);
    for (const spot of spots)
      near(
        vertices.find(([x, y]) => x === spot[0] && y === spot[1]),
        spot,
      );
  }
});

test('a bad spot is named, and leaves the mesh alone', () => {
  for (const [spots, message, ErrorType] of [
    [[5, 2, 1, 5, 5, 1], /spot 1 is not inside/],
    [[5, 0, 1], /spot 0 is on the outline/],
    [[10, 4, 1], /spot 0 is on the outline/],
    [[5, 1, 1, 6, 1, 1, 5, 1, 2], /spot 2 is at the same place as spot 0/],
    [[5, 2, 0], /spot 0 is not above the eaves/],
    [[5, NaN, 1], /spot 0 is not finite/],
    [[5, 2], /flat list/, TypeError],
    [
      [
        [5, 2, 1],
        [6, 2, 1],
        [7, 2, 1],
      ],
      /flat list/,
      TypeError,
    ],
  ])
    assertRefused((target) => meshAddSpotHeightRoof(target, rectangle, { spots }), message, ErrorType);
});

test.run();
