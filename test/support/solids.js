import Module from 'manifold-3d';
import { meshAddCuboid, meshAlloc, meshIsClosed, meshVolume } from 'shapekernel/mesh';
import * as assert from 'uvu/assert';
import { near, throwsError } from './assert.js';

const { Manifold, Mesh } = await Module().then((wasm) => (wasm.setup(), wasm));

export const minus = (a, b) => a.map((value, i) => value - b[i]);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const sum = (values) => values.reduce((total, value) => total + value, 0);
const triple = (array, i) => Array.from(array.subarray(3 * i, 3 * i + 3));

/** Mirrors, shears and moves, and doubles volumes. */
export const MIRROR = [0, 2, 0, 0, 1, 0, 0, 0, 0.25, 0, 1, 0, 3, -2, 1, 1];

export function built(builder, ...args) {
  const mesh = meshAlloc();
  assert.is(builder(mesh, ...args), 0);
  return mesh;
}

export function trianglesOf(mesh) {
  return Array.from({ length: mesh.triangleCount }, (_, i) => {
    const vertices = triple(mesh.indices, i);
    const points = vertices.map((vertex) => triple(mesh.positions, vertex));
    const product = cross(minus(points[1], points[0]), minus(points[2], points[0]));
    const length = Math.hypot(...product);
    return {
      points,
      normals: vertices.map((vertex) => triple(mesh.normals, vertex)),
      normal: product.map((value) => value / length),
      area: length / 2,
      face: mesh.faceIds[i],
    };
  });
}

/** Asserts that a mesh is closed, faces out, and is a solid of the same volume to manifold-3d. Gives its volume. */
export function assertSolid(mesh, context = '') {
  assert.ok(meshIsClosed(mesh), `${context} is closed`);
  const volume = meshVolume(mesh);
  assert.ok(volume > 0, `${context} faces out`);
  const triangles = trianglesOf(mesh);
  assert.is(new Set(triangles.map(({ face }) => face)).size, mesh.faceCount, `${context} has no empty face`);
  const ids = new Map(),
    coords = [],
    indices = [];
  for (const { points, normals, normal, area } of triangles) {
    assert.ok(area > 0, `${context} has no empty triangle`);
    for (const vertexNormal of normals) {
      near(dot(vertexNormal, vertexNormal), 1, 1e-9, `${context} normal`);
      assert.ok(dot(vertexNormal, normal) > 0, `${context} has normals on the outside`);
    }
    for (const point of points) {
      if (!ids.has(`${point}`)) ids.set(`${point}`, coords.push(...minus(point, triangles[0].points[0])) / 3 - 1);
      indices.push(ids.get(`${point}`));
    }
  }
  const solid = new Manifold(
    new Mesh({ numProp: 3, vertProperties: Float32Array.from(coords), triVerts: Uint32Array.from(indices) }),
  );
  assert.is(solid.status(), 'NoError', context);
  near(solid.volume(), volume, 1e-3 * volume, `${context} volume in single precision`);
  solid.delete();
  return volume;
}

/** Asserts that no edge of a closed mesh has more than two triangles, with vertices matched by position. */
export function assertEdgesPair(mesh) {
  const edges = trianglesOf(mesh).flatMap(({ points }) => points.map((point, i) => `${point} ${points[(i + 1) % 3]}`));
  assert.is(new Set(edges).size, edges.length, 'has two triangles at each edge');
}

/** Asserts that a builder makes a solid of this volume, also under a mirror. Its last argument is `options`. */
export function assertVolume(volume, builder, args, options = {}) {
  const context = `${builder.name} ${JSON.stringify([args, options])}`;
  const mesh = built(builder, ...args, options);
  near(assertSolid(mesh, context), volume, 1e-9 * volume, context);
  const mirrored = built(builder, ...args, { ...options, placement: MIRROR });
  near(assertSolid(mirrored, `mirrored ${context}`), 2 * volume, 2e-9 * volume, context);
  return mesh;
}

/** Asserts that every vertex has the normal of its triangle. */
export function assertFlatShaded(mesh) {
  for (const { normals, normal } of trianglesOf(mesh))
    for (const vertexNormal of normals) near(vertexNormal, normal, 1e-7);
}

/** Asserts that `action` throws on a mesh that holds a unit cube, and leaves it as it was. */
export function assertRefused(action, pattern, ErrorType = RangeError) {
  const mesh = built(meshAddCuboid, 1),
    before = structuredClone(mesh);
  throwsError(() => action(mesh), ErrorType, pattern);
  assert.equal(mesh, before);
}
