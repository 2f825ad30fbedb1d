import * as k from 'shapekernel';
import { meshAddFace, meshAddPrism, meshAlloc, meshClear, meshIsClosed } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { exactOrient } from '../support/exact.js';
import { nudge, seeded } from '../support/random.js';
import { coast, cross, gridPolygon, mosaic, partsOf, polygonOf, sidesOf, square } from './figures.js';
import {
  checkCase,
  checkConvexParts,
  checkPrism,
  checkTriangles,
  indicesFor,
  resultsOf,
  trianglesAt,
} from './partition-cases.js';

const SLIVER = [0, 1, 1, 0.3, 2, 1, 1, 0.1 + 0.2];
const circle = (count, x = 0, y = 0, radius = 1) =>
  Array.from({ length: count }, (_, i) =>
    k.vecAdd([], [x, y], k.vecRotate([], [radius, 0], (2 * Math.PI * i) / count)),
  ).flat();

function coveredArea(polygon, options) {
  const indices = indicesFor(polygon);
  return trianglesAt(indices, k.polygonTriangulate(indices, polygon, options)).reduce(
    (sum, triangle) => sum + Math.abs(cross(...triangle.map((i) => k.vecLoad([], polygon.coords, i)))) / 2,
    0,
  );
}

function checkAll(polygon, context) {
  checkTriangles(polygon, undefined, context);
  checkTriangles(polygon, { delaunay: true }, context);
  checkConvexParts(polygon, undefined, context);
  if (polygon.partCount > 0) checkPrism(polygon, context);
}

/** Adds rings as a face, and a fan from one point below to each of their edges, which closes it if it has them all. */
function cone(rings) {
  const mesh = meshAlloc();
  meshAddFace(
    mesh,
    rings[0].flat(),
    rings.slice(1).map((ring) => ring.flat()),
  );
  for (const [a, b] of rings.flatMap((ring) => sidesOf([...ring, ring[0]]))) meshAddFace(mesh, [...b, ...a, 0, 0, -9]);
  return mesh;
}

test('every result of the seeded boolean cases keeps its area as triangles, convex parts and a prism', () => {
  const parts = k.polylinesAlloc(),
    mesh = meshAlloc();
  for (let seed = 0; seed < 4000; seed++) {
    for (const [context, result] of resultsOf(seed)) {
      let partsArea = 0;
      for (let i = 0, count = k.polygonConvexParts(parts, result).count; i < count; i++)
        partsArea += k.polylineArea(parts.coords.subarray(2 * parts.offsets[i], 2 * parts.offsets[i + 1]));
      meshClear(mesh);
      if (result.partCount > 0) meshAddPrism(mesh, result, 1);
      let topArea = 0;
      for (let i = 0; i < mesh.triangleCount; i++)
        if (mesh.faceIds[i] === 1)
          topArea += cross(...[0, 1, 2].map((j) => k.vec3Load([], mesh.positions, mesh.indices[3 * i + j]))) / 2;
      const area = k.polygonArea(result),
        [x0, y0, x1, y1] = k.polygonBounds([], result);
      const slack = result.partCount > 0 ? 1e-13 * (x1 - x0 + y1 - y0) ** 2 : 0;
      near([coveredArea(result), partsArea, topArea], [area, area, area], slack, context);
    }
  }
});

test('the first of them are covered exactly', () => {
  for (let seed = 0; seed < 60; seed++) checkCase(seed);
});

test('so do mosaics, whose rings touch at vertices and within edges, and coasts', () => {
  const random = seeded(1);
  for (let run = 0; run < 60; run++) {
    checkAll(mosaic(random), `mosaic ${run}`);
    checkAll(k.polygonDissolve(k.polygonAlloc(), polygonOf([coast(random, 4)])), `coast ${run}`);
  }
});

test('a sliver one float wide has two triangles, as a polygon, a face and a prism', () => {
  const sliver = polygonOf([SLIVER]);
  assert.is(checkTriangles(sliver, undefined, 'sliver').length, 2);
  checkAll(sliver, 'sliver');
  for (const ring of [SLIVER, [...SLIVER.slice(2), ...SLIVER.slice(0, 2)]]) {
    const mesh = meshAlloc();
    meshAddFace(
      mesh,
      ring.flatMap((value, i) => (i % 2 ? [value, 0] : value)),
    );
    assert.is(mesh.triangleCount, 2);
    // The ring runs counter-clockwise, since 0.1 + 0.2 is above 0.3.
    assert.equal(
      [...mesh.normals.subarray(0, 3)].map((value) => value + 0),
      [0, 0, 1],
    );
  }
});

test('hairlines of many vertices are filled exactly', () => {
  const random = seeded(2);
  for (let run = 0; run < 100; run++) {
    const lower = Array.from({ length: random.integer(2, 40) }, (_, i) => [
      i + 1,
      run % 2 ? 0.1 * (i + 1) : random.between(1, 2),
    ]);
    const ring = [...lower, ...lower.map(([x, y]) => [x, nudge(y, random.integer(1, 2))]).reverse()];
    checkAll(polygonOf([ring.flat()]), `run ${run}`);
    const mesh = meshAlloc();
    meshAddFace(
      mesh,
      ring.flatMap((point) => [...point, 0]),
    );
    assert.is(mesh.triangleCount, ring.length - 2);
    for (const triangle of trianglesAt(mesh.indices, mesh.triangleCount))
      assert.is(exactOrient(...triangle.map((i) => mesh.positions.subarray(3 * i))), 1);
  }
});

test('a grid of 20,000 holes, and 2,000 holes that meet in one point', () => {
  const holes = Array.from({ length: 20_000 }, (_, i) => square(1 + 2 * (i % 200), 1 + 2 * Math.floor(i / 200), 1));
  assert.is(coveredArea(polygonOf([square(0, 0, 401), ...holes])), 401 ** 2 - 20_000);
  const rim = circle(4000),
    petals = Array.from({ length: 2000 }, (_, i) => [0, 0, ...rim.slice(4 * i, 4 * i + 4)]);
  const flower = polygonOf([square(-2, -2, 4), ...petals]);
  near(coveredArea(flower), k.polygonArea(flower), 1e-9);
});

test('vertices in line are used, unless the buffer has no room for them', () => {
  const polygon = polygonOf([[0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 1, 2, 0, 2, 0, 1]]);
  assert.is(checkTriangles(polygon, undefined, 'roomy').length, 6);
  assert.is(checkTriangles(polygon, undefined, 'tight', new Uint32Array(6)).length, 2);
  throwsError(() => k.polygonTriangulate(new Uint32Array(5), polygon), RangeError, /needs length 18/);
});

test('points on one circle, to within rounding, get exact Delaunay triangles at any scale', () => {
  for (const scale of [1e-50, 1, 1e50])
    checkTriangles(polygonOf([circle(100, scale, 0, scale)]), { delaunay: true }, scale);
  throwsError(
    () => k.polygonTriangulate([], polygonOf(), { delaunay: 1 }),
    RangeError,
    /delaunay must be true or false/,
  );
});

test('two long rows of vertices get Delaunay triangles, upright or slanted', () => {
  const rows = Array.from({ length: 400 }, (_, i) => (i < 200 ? [1, i] : [0, 399 - i]));
  for (const angle of [0, 1e-3]) {
    const polygon = polygonOf([rows.flatMap((point) => k.vecRotate([], point, angle))]);
    assert.is(checkTriangles(polygon, { delaunay: true }, angle).length, 398);
  }
});

test('a slice of a longer GeoArrow array is cut in place', () => {
  const whole = polygonOf([circle(300)], [circle(40, 5), circle(5, 5, 0, 0.5)]),
    slice = { ...whole, partOffsets: whole.partOffsets.subarray(1), partCount: 1 };
  k.releaseScratch();
  for (const delaunay of [false, true]) assert.is(checkTriangles(slice, { delaunay }, 'slice').length, 45);
  checkConvexParts(slice, undefined, 'slice');
});

test('a coordinate that is not finite is named, in a ring of any size', () => {
  for (const count of [3, 8, 50])
    for (const value of [NaN, Infinity, -Infinity])
      for (let at = 0; at < 2 * count + 2; at++) {
        const polygon = polygonOf([circle(count)]);
        polygon.coords[at] = value;
        throwsError(() => coveredArea(polygon), RangeError, /vertex \d+ is not a finite/);
      }
});

test('rings that touched, and cross by a hair once turned, keep their area and make closed faces', () => {
  const random = seeded(3);
  for (let run = 0; run < 600; run++) {
    const angle = random.pick([0, Math.PI / 2, Math.PI / 4, random.between(0, 7)]);
    const place = (point) => k.vecRotate([], point, angle).map((value) => nudge(value + 0.3, random.integer(-2, 2)));
    for (const part of partsOf(mosaic(random)).filter((rings) => rings.length > 1)) {
      const rings = part.map((ring) => ring.slice(1).map(place)),
        polygon = polygonOf(rings.map((ring) => ring.flat()));
      near(coveredArea(polygon), k.polygonArea(polygon), 1e-9, `run ${run}`);
      assert.ok(meshIsClosed(cone(rings.map((ring) => ring.map((point) => [...point, 0])))), `run ${run}`);
    }
  }
});

test('a face keeps vertices that hide behind others', () => {
  // prettier-ignore
  const ring = [[0, 0, 0], [40, 0, 0], [40, 0, 1], [40, 40, 1], [40, 40, 0], [20, 20, 0], [0, 40, 0], [0, 0, 1]];
  for (let start = 0; start < ring.length; start++)
    assert.ok(meshIsClosed(cone([[...ring.slice(start), ...ring.slice(0, start)]])), `start ${start}`);
});

test('spikes, keyholes, shared sides and rings of no area are covered all the same', () => {
  const cases = [
    [16, [0, 0, 4, 0, 4, 2, 6, 2, 4, 2, 4, 4, 0, 4]],
    [16, [0, 0, 4, 0, 4, 2, -2, 3, 4, 2, 4, 4, 0, 4]],
    [15, [0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1]],
    [2, [0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 1, 2, 1, 1, 0, 1]],
    [15, square(0, 0, 4), square(1, 0, 1)],
    [14, square(0, 0, 4), square(1, 1, 1), square(2, 1, 1)],
    [16, square(0, 0, 4), [1, 1, 2, 2], [3, 3]],
    [0, square(0, 0, 4), square(0, 0, 4)],
    [0, [0, 0, 1, 1, 2, 2]],
  ];
  for (const [area, ...rings] of cases)
    for (const delaunay of [false, true]) assert.is(coveredArea(polygonOf(rings), { delaunay }), area, String(rings));
  throwsError(() => coveredArea(polygonOf([square(0, 0, 4), square(5, 5, 1)])), RangeError, /hole outside/);
});

test('any scribble ends, with counter-clockwise triangles of its area, or with its fault', () => {
  const random = seeded(4),
    scribbles = Array.from({ length: 3000 }, () => gridPolygon(random, 5, 12));
  for (const polygon of [...scribbles, polygonOf([random.numbers(10_000)])]) {
    const indices = indicesFor(polygon);
    let count;
    try {
      count = k.polygonTriangulate(indices, polygon, { delaunay: random.pick([false, true]) });
    } catch (error) {
      assert.match(error.message, /polygonDissolve repairs this/);
      continue;
    }
    const areas = trianglesAt(indices, count).map(
      (triangle) => cross(...triangle.map((i) => k.vecLoad([], polygon.coords, i))) / 2,
    );
    assert.ok(areas.every((area) => area > 0));
    near(
      areas.reduce((sum, area) => sum + area, 0),
      k.polygonArea(polygon),
      1e-9,
    );
  }
});

test('convex parts are few', () => {
  const count = (ring, options) => checkConvexParts(polygonOf([ring]), options, String(ring)).length;
  assert.is(count(circle(40)), 1);
  assert.is(count([0, 0, 1, 0, 2, 0, 2, 2, 0, 2], { maxVertices: 4 }), 1);
  assert.is(count([0, 0, 6, 0, 6, 2, 2, 2, 2, 6, 0, 6]), 2);
  assert.is(count([0, 0, 6, 0, 6, 6, 4, 6, 4, 2, 2, 2, 2, 6, 0, 6]), 3);
  assert.is(count(circle(40), { maxVertices: 8 }), 7);
  assert.is(count(circle(40), { maxVertices: 3 }), 38);
  const random = seeded(5);
  for (let run = 0; run < 100; run++) {
    const polygon = polygonOf([coast(random, 4)]);
    if (!k.polygonIsValid(polygon)) continue;
    const ring = partsOf(polygon)[0][0].slice(1);
    const reflex = ring.filter((point, i) => cross(ring.at(i - 1), point, ring[(i + 1) % ring.length]) < 0).length;
    assert.ok(count(ring.flat()) <= 2 * reflex + 1);
  }
});

test('convex parts keep the pieces of a split apart, repair a bow tie, and refuse a bad limit', () => {
  const out = k.polylinesAlloc(),
    halves = k.polygonSplit(k.polygonAlloc(), polygonOf([square(0, 0, 4)]), [2, -1, 2, 5]);
  assert.is(k.polygonConvexParts(out, halves).count, 2);
  assert.is(k.polygonConvexParts(out, polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]])).count, 2);
  for (const maxVertices of [2, 3.5, NaN, '8'])
    throwsError(() => k.polygonConvexParts(out, halves, { maxVertices }), RangeError, /maxVertices must be/);
  assert.is(out.count, 2);
  assert.is(k.polygonConvexParts(out, polygonOf()).count, 0);
  assert.is(out.count, 0);
});

test.run();
