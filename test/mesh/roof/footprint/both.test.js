import { polygonAlloc, polygonArea, polygonFromRings, polygonUnion } from 'shapekernel';
import { meshAddFreeFormRoof, meshAddSpotHeightRoof, meshClear, meshIsClosed, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rotated, SHAPES, toPolygon } from '../../../polygon/skeleton/footprints.js';
import { PATTERNS } from '../../../polygon/skeleton/patterns.js';
import { near, throwsError } from '../../../support/assert.js';
import { seeded } from '../../../support/random.js';
import { assertEdgesPair, assertFlatShaded } from '../../../support/solids.js';
import { manifoldVolume, mesh } from './oracle.js';

const MIRROR = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 2, 1, 1];
const rectangle = polygonFromRings(polygonAlloc(), [[0, 0, 10, 0, 10, 4, 0, 4]]);

for (const addRoof of [meshAddFreeFormRoof, meshAddSpotHeightRoof]) {
  test(`${addRoof.name} has the volume of a hip roof, whole, cut off and on walls`, () => {
    const volume = (options) => (
      addRoof(meshClear(mesh), rectangle, { angle: Math.PI / 4, ...options }),
      meshVolume(mesh)
    );
    const upTo = (z) => 40 * z - 14 * z ** 2 + (4 / 3) * z ** 3;
    near([volume(), volume({ maxHeight: 0.7 }), volume({ maxHeight: 2 })], [upTo(2), upTo(0.7), upTo(2)], 1e-10);
    near(volume({ height: 3, base: 1, maxHeight: 1 }), 80 + upTo(1), 1e-10);
  });

  test(`${addRoof.name} makes solids that manifold-3d accepts`, () => {
    for (let seed = 0; seed < 240; seed++) {
      const random = seeded(seed);
      const rings = rotated(random, random.pick(SHAPES)(random));
      const polygon = toPolygon(seed & 1 ? rings.map((ring) => ring.toReversed()) : rings);
      const options = { angle: Math.PI / 4, height: random.pick([0, 2]), gridDensity: 6 };
      if (seed & 2) options.placement = MIRROR;
      if (seed & 4) options.maxHeight = random.pick([0.5, 1, random.between(0.1, 2)]);
      addRoof(meshClear(mesh), polygon, options);
      const volume = meshVolume(mesh),
        area = polygonArea(polygon);
      assert.ok(meshIsClosed(mesh), `seed ${seed}`);
      assert.ok(volume > area * options.height && volume < area * (options.height + (options.maxHeight ?? 20)));
      assertEdgesPair(mesh);
      near(manifoldVolume(), volume, 1e-4 * volume, `seed ${seed}`);
    }
  });

  test(`${addRoof.name} gives each vertex the unit normal of its triangles`, () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const polygon = toPolygon(rotated(random, random.pick(PATTERNS)(random)));
      addRoof(meshClear(mesh), polygon, { height: 2, maxHeight: 0.2, placement: MIRROR, gridDensity: 3 });
      assertFlatShaded(mesh);
    }
  });

  test(`${addRoof.name} pairs the walls where parts touch`, () => {
    const blades = polygonAlloc();
    for (const [x, y] of [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ])
      polygonUnion(
        blades,
        blades,
        polygonFromRings(polygonAlloc(), [[0, 0, 4 * x, 4 * y, 4 * x - 3 * y, 4 * y + 3 * x]]),
      );
    addRoof(meshClear(mesh), blades, { angle: Math.PI / 4, height: 2 });
    assertEdgesPair(mesh);
    // Each blade is a 3-4-5 triangle, whose roof is a pyramid of height 1.
    near(manifoldVolume(), 4 * (12 + 2), 1e-5);
  });

  test(`${addRoof.name} ends on coordinates at the limits of doubles`, () => {
    for (const size of [5e-323, 1e-200, 1e200, 8e307]) {
      const polygon = polygonFromRings(polygonAlloc(), [[-2, -2, 2, -2, 2, 0, 0, 0, 0, 2, -2, 2].map((x) => x * size)]);
      try {
        addRoof(meshClear(mesh), polygon, { gridDensity: 2 });
        assert.ok(mesh.triangleCount > 0);
      } catch (error) {
        assert.match(error.message, new RegExp(`^${addRoof.name}: `));
      }
    }
  });

  test(`${addRoof.name} names what is wrong, and leaves the mesh alone`, () => {
    assert.is(addRoof(meshClear(mesh), rectangle), 0);
    const before = structuredClone(mesh);
    const bowTie = polygonFromRings(polygonAlloc(), [[0, 0, 2, 2, 2, 0, 0, 2]]);
    throwsError(() => addRoof(mesh, bowTie), RangeError, /crosses itself/);
    throwsError(() => addRoof(mesh, polygonAlloc()), RangeError, /empty/);
    throwsError(() => addRoof(mesh, [0, 0, 1, 0, 0, 1]), TypeError, /Polygon/);
    for (const [name, value] of [
      ['angle', 0],
      ['angle', 30],
      ['angle', NaN],
      ['maxHeight', 0],
      ['form', 'ceiling'],
      ['base', 1],
      ['height', NaN],
      ['tolerance', -1],
    ])
      throwsError(() => addRoof(mesh, rectangle, { [name]: value }), RangeError, new RegExp(`${name} must`));
    assert.equal(mesh, before);
    assert.is(addRoof(mesh, rectangle), before.faceCount);
  });
}

test.run();
