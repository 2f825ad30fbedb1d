import { createRequire } from 'node:module';
import loadManifold from 'manifold-3d';
import * as kernel from 'shapekernel';
import {
  meshAddFreeFormRoof,
  meshAddSpotHeightRoof,
  meshAlloc,
  meshClear,
  meshIsClosed,
  meshVolume,
} from 'shapekernel/mesh';
import { feature } from 'topojson-client';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  courtyard,
  lattice,
  mapPoints,
  rectilinear,
  regular,
  rotated,
  shaken,
  star,
  toPolygon,
} from '../../polygon/skeleton/footprints.js';
import { near, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';

const { polygonAlloc, polygonArea, polygonFromRings, polygonStraightSkeleton, polylines3Alloc } = kernel;
const manifold = await loadManifold();
manifold.setup();

const SHAPES = [rectilinear, rectilinear, rectilinear, star, courtyard, regular, lattice];
const MIRROR = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 2, 1, 1];
const rectangle = polygonFromRings(polygonAlloc(), [[0, 0, 10, 0, 10, 4, 0, 4]]);
const mesh = meshAlloc();

const cornersOf = (triangle) =>
  [0, 1, 2].map((corner) => {
    const at = 3 * mesh.indices[3 * triangle + corner];
    return [mesh.positions[at], mesh.positions[at + 1], mesh.positions[at + 2]];
  });

/** Checks that the faces rise at `angle` from their own edges, face up, cover the area and make a closed solid. */
function checkRoof(polygon, angle, tolerance, context) {
  const { coords, offsets, count } = polygonStraightSkeleton(polylines3Alloc(), polygon);
  meshAddFreeFormRoof(meshClear(mesh), polygon, { angle });
  assert.ok(meshIsClosed(mesh), `${context} is closed`);
  assert.is(mesh.faceCount, count + 1, context);
  let shadow = 0,
    perimeter = 0,
    offPlane = 0;
  for (let triangle = 0; mesh.faceIds[triangle] < count; triangle++) {
    const at = 3 * offsets[mesh.faceIds[triangle]];
    const dx = coords[at + 3] - coords[at],
      dy = coords[at + 4] - coords[at + 1],
      length = Math.hypot(dx, dy);
    if (mesh.faceIds[triangle] !== mesh.faceIds[triangle + 1]) perimeter += length;
    const [a, b, c] = cornersOf(triangle);
    for (const [x, y, z] of [a, b, c]) {
      const distance = (dx * (y - coords[at + 1]) - dy * (x - coords[at])) / length;
      offPlane = Math.max(offPlane, Math.abs(z / Math.tan(angle) - distance));
    }
    // A fold or an overlap would add to this sum.
    shadow += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
  near(offPlane, 0, tolerance, `${context} plane`);
  near(shadow, polygonArea(polygon), tolerance * perimeter, `${context} shadow`);
}

/** The volume by manifold-3d, which throws unless the triangles make an oriented manifold. */
function manifoldVolume() {
  const ids = new Map(),
    positions = [];
  const triVerts = mesh.indices.slice(0, 3 * mesh.triangleCount).map((vertex) => {
    const point = mesh.positions.subarray(3 * vertex, 3 * vertex + 3);
    if (!ids.has(`${point}`)) ids.set(`${point}`, positions.push(...point) / 3 - 1);
    return ids.get(`${point}`);
  });
  const solid = new manifold.Manifold(
    new manifold.Mesh({ numProp: 3, vertProperties: Float32Array.from(positions), triVerts }),
  );
  const volume = solid.volume();
  solid.delete();
  return volume;
}

test('10,000 footprints get planar slopes of the right pitch that tile them', () => {
  for (let seed = 0; seed < 10000; seed++) {
    const random = seeded(seed);
    const rings = random.pick(SHAPES)(random),
      style = seed % 4;
    const placed = [
      () => rings,
      () => rotated(random, rings),
      () => rotated(random, rings, [5e5, 5e6]),
      () => shaken(random, rings, 10 ** random.between(-14, -3)),
    ][style]();
    checkRoof(toPolygon(placed), random.between(0.1, 1.4), style === 2 ? 1e-6 : 1e-8, `seed ${seed}`);
  }
});

test('so does every state of us-atlas', () => {
  for (const [file, tolerance] of [
    ['states-10m', 1e-8],
    ['states-albers-10m', 1e-7],
  ]) {
    const atlas = createRequire(import.meta.url)(`us-atlas/${file}.json`);
    for (const state of feature(atlas, atlas.objects.states).features) {
      const outline = kernel.polygonFromGeoJSON(polygonAlloc(), state.geometry);
      checkRoof(kernel.polygonDissolve(polygonAlloc(), outline), 0.5, tolerance, state.properties.name);
    }
  }
});

test('needles, cracks, touching holes and long combs get sound roofs', () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const width = 10 ** random.between(-14, -2),
      [left, right] = random.numbers(2, 0.5, 3.5);
    const spiked = (tip) => [[[0, 0], [8, 0], [8, 8], [4 + width, 8], tip, [4, 8], [0, 8]]];
    const touching = [
      [
        [0, 0],
        [8, 0],
        [8, 8],
        [0, 8],
      ],
      [
        [4, 0],
        [3, left],
        [5, left],
      ],
      [
        [4, 0],
        [6, right / 9],
        [6, right / 20],
      ],
    ];
    for (const rings of [spiked([left + right, 12]), spiked([left + right, right]), touching])
      checkRoof(toPolygon(rings), 0.5, 1e-8, `seed ${seed}`);
  }
  const teeth = Array.from({ length: 500 }, (_, i) => [
    [-2 * i, 5],
    [-2 * i - 1, 5],
    [-2 * i - 1, 1],
    [-2 * i - 2, 1],
  ]);
  checkRoof(toPolygon(rotated(seeded(1), [[[0, 0], ...teeth.flat(), [-1000, 0]]])), 0.5, 1e-8, 'comb');
});

test('nodes in line along a ridge make no slivers', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    meshAddFreeFormRoof(meshClear(mesh), toPolygon(rotated(random, rectilinear(random))), { form: 'surfaces' });
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
      const [a, b, c] = cornersOf(triangle);
      assert.ok((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 1e-10, `seed ${seed}`);
    }
  }
});

test('any scale gives the scaled roof', () => {
  for (const scale of [1e-50, 1e-9, 1e9, 1e50]) {
    const random = seeded(scale);
    const rings = mapPoints(rotated(random, rectilinear(random, 8)), ([x, y]) => [x * scale, y * scale]);
    checkRoof(toPolygon(rings), 0.5, 1e-9 * scale, `scale ${scale}`);
  }
});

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
      // Four walls share an edge where rings touch, which no manifold allows.
      const ringsTouch = new Set(rings.flat().map(String)).size < rings.flat().length;
      if (!(ringsTouch && options.height > 0)) near(manifoldVolume(), volume, 1e-4 * volume, `seed ${seed}`);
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
    ])
      throwsError(() => addRoof(mesh, rectangle, { [name]: value }), RangeError, new RegExp(`${name} must`));
    assert.equal(mesh, before);
    assert.is(addRoof(mesh, rectangle), before.faceCount);
  });
}

test('each vertex has the unit normal of its triangles', () => {
  meshAddFreeFormRoof(meshClear(mesh), rectangle, { height: 2, maxHeight: 0.5, placement: MIRROR });
  assert.is(mesh.faceCount, 4 + 1 + 4 + 1);
  for (let side = 0; side < 3 * mesh.triangleCount; side++) {
    const [a, b, c] = cornersOf(Math.floor(side / 3));
    const [u, v] = [b, c].map((point) => point.map((value, axis) => value - a[axis]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    const at = 3 * mesh.indices[side];
    near(
      mesh.normals.subarray(at, at + 3),
      normal.map((value) => value / Math.hypot(...normal)),
    );
  }
});

test('spots are as high as they are far from the outline, and as close as asked', () => {
  for (let seed = 0; seed < 30; seed++) {
    const rings = courtyard(seeded(seed));
    const edges = rings.flatMap((ring) => ring.map((point, i) => [...point, ...ring[(i + 1) % ring.length]]));
    meshAddSpotHeightRoof(meshClear(mesh), toPolygon(rings), { form: 'surfaces', angle: 0.4, gridDensity: 10 });
    let shadow = 0;
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
      const [a, b, c] = cornersOf(triangle);
      const distanceSq = Math.min(...edges.map((edge) => kernel.segmentNearestPoint([], edge, a)[3]));
      near(a[2], Math.tan(0.4) * Math.sqrt(distanceSq), 1e-12);
      assert.ok(Math.hypot(b[0] - a[0], b[1] - a[1]) <= 2);
      shadow += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    }
    near(shadow, polygonArea(toPolygon(rings)), 1e-9);
  }
  throwsError(() => meshAddSpotHeightRoof(mesh, rectangle, { gridDensity: 0 }), RangeError, /gridDensity/);
});

test.run();
