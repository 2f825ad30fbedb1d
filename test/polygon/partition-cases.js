// Exact checks of triangles, convex parts and prisms. With an argument, runs them on that many seeded boolean cases:
//   node test/polygon/partition-cases.js 100000 [first seed]
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import { meshAddPrism, meshAlloc, meshIsClosed } from 'shapekernel/mesh';
import * as assert from 'uvu/assert';
import { exact } from '../support/exact.js';
import { fromCoordinates, makeCase } from './boolean-cases.js';
import { cross, partsOf, sidesOf } from './figures.js';

const total = (values) => values.reduce((sum, value) => sum + value, 0n);
const closed = (ring) => [...ring, ring[0]];
/** Scaled to whole numbers, for coordinates above 2⁻²⁶⁸. */
const whole = (point) => point.map((value) => exact(value) >> 754n);
const ringsOf = (polygon) => partsOf(polygon).flatMap((rings) => rings.map((ring) => ring.map(whole)));

export const indicesFor = (polygon) =>
  new Uint32Array(3 * (k.polygonVertexCount(polygon) + k.polygonRingCount(polygon)));

export const trianglesAt = (indices, count) =>
  Array.from({ length: count }, (_, i) => Array.from(indices.subarray(3 * i, 3 * i + 3)));

/** The area and the two first moments of rings, which a gap or an overlap would change. */
function momentsOf(rings) {
  const sides = rings.flatMap(sidesOf);
  return [() => 1n, (a, b) => a[0] + b[0], (a, b) => a[1] + b[1]]
    .map((weight) => total(sides.map(([a, b]) => weight(a, b) * (a[0] * b[1] - a[1] * b[0]))))
    .join();
}

function checkPieces(pieces, polygon, context) {
  for (const piece of pieces) {
    const isConvex = piece.every((a, i) => cross(a, piece[(i + 1) % piece.length], piece[(i + 2) % piece.length]) > 0n);
    assert.ok(piece.length >= 3 && isConvex, `${context}: a piece is not strictly convex`);
  }
  assert.ok(momentsOf(pieces.map(closed)) === momentsOf(ringsOf(polygon)), `${context}: the pieces do not add up`);
}

/** Gives the triangles, as vertex numbers. */
export function checkTriangles(polygon, options, context, indices = indicesFor(polygon)) {
  const triangles = trianglesAt(indices, k.polygonTriangulate(indices, polygon, options));
  const corners = triangles.map((triangle) => triangle.map((i) => whole(k.vecLoad([], polygon.coords, i))));
  checkPieces(corners, polygon, context);
  if (options?.delaunay) checkDelaunay(corners, context);
  return triangles;
}

function checkDelaunay(triangles, context) {
  const turned = triangles.flatMap(([a, b, c]) => [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ]);
  const opposite = new Map(turned.map(([a, b, c]) => [`${b} ${a}`, c]));
  for (const corners of turned) {
    const d = opposite.get(`${corners[0]} ${corners[1]}`);
    if (d === undefined) continue;
    const lifted = corners.map(
      (p, i) => ((p[0] - d[0]) ** 2n + (p[1] - d[1]) ** 2n) * cross(d, corners[(i + 1) % 3], corners[(i + 2) % 3]),
    );
    assert.ok(total(lifted) <= 0n, `${context}: an edge is not Delaunay`);
  }
}

/** Gives the parts, as lists of points. */
export function checkConvexParts(polygon, options, context) {
  const out = k.polylinesAlloc(),
    count = k.polygonConvexParts(out, polygon, options).count;
  assert.is(out.count, count);
  const parts = Array.from({ length: count }, (_, i) => {
    const coords = out.coords.subarray(2 * out.offsets[i], 2 * out.offsets[i + 1]);
    k.colliderFromConvex(k.colliderAlloc(), coords);
    return Array.from({ length: coords.length / 2 }, (_, vertex) => k.vecLoad([], coords, vertex));
  });
  assert.ok(
    parts.every((part) => part.length <= (options?.maxVertices ?? Infinity)),
    `${context}: a part has too many vertices`,
  );
  checkPieces(
    parts.map((part) => part.map(whole)),
    polygon,
    context,
  );
  return parts;
}

export function checkPrism(polygon, context) {
  const mesh = meshAlloc();
  meshAddPrism(mesh, polygon, 1);
  assert.ok(meshIsClosed(mesh), `${context}: the prism is open`);
  assert.ok(mesh.normals.every(Number.isFinite), `${context}: a normal is not finite`);
  const top = trianglesAt(mesh.indices, mesh.triangleCount)
    .filter((_, i) => mesh.faceIds[i] === 1)
    .map((triangle) => triangle.map((i) => whole([mesh.positions[3 * i], mesh.positions[3 * i + 1]])));
  checkPieces(top, polygon, `${context}, prism`);
}

/** The results of one seeded boolean case, each after its description. */
export function resultsOf(seed) {
  const figures = makeCase(seed),
    a = fromCoordinates(figures.a),
    b = fromCoordinates(figures.b);
  return ['polygonUnion', 'polygonIntersection', 'polygonDifference', 'polygonXor', 'polygonDissolve'].map((name) => [
    `seed ${seed}, ${name}`,
    k[name](k.polygonAlloc(), a, b),
  ]);
}

export function checkCase(seed) {
  for (const [context, result] of resultsOf(seed)) {
    checkTriangles(result, undefined, context);
    checkTriangles(result, { delaunay: true }, context);
    checkConvexParts(result, seed % 3 ? undefined : { maxVertices: 3 + (seed % 5) }, context);
    if (result.partCount > 0) checkPrism(result, context);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [count, first = 0] = process.argv.slice(2).map(Number);
  for (let seed = first; seed < first + count; seed++) checkCase(seed);
  console.log(`${count} cases passed`);
}
