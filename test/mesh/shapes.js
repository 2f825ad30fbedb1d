import { meshAddFace, meshAlloc } from 'shapekernel/mesh';

/** The six faces of the unit cube, each counter-clockwise from outside. */
const CUBE_FACES = [
  [0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0],
  [0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1],
  [0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1],
  [0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0],
  [0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0],
  [1, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1],
];

export function unitCube() {
  const mesh = meshAlloc();
  for (const face of CUBE_FACES) meshAddFace(mesh, face);
  return mesh;
}

/** A `Mat4` that scales and then moves. */
export const scaleAndMove = ([sx, sy, sz], [x, y, z] = [0, 0, 0]) => [
  sx,
  0,
  0,
  0,
  0,
  sy,
  0,
  0,
  0,
  0,
  sz,
  0,
  x,
  y,
  z,
  1,
];

export const minus = (a, b) => a.map((value, axis) => value - b[axis]);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const vectorAt = (list, i) => [list[3 * i], list[3 * i + 1], list[3 * i + 2]];

/** Each triangle with its corners, their normals, its face, and its own normal at twice its area. */
export function trianglesOf(mesh) {
  return Array.from({ length: mesh.triangleCount }, (_, triangle) => {
    const vertices = vectorAt(mesh.indices, triangle);
    const corners = vertices.map((vertex) => vectorAt(mesh.positions, vertex));
    return {
      vertices,
      corners,
      normals: vertices.map((vertex) => vectorAt(mesh.normals, vertex)),
      face: mesh.faceIds[triangle],
      areaNormal: cross(minus(corners[1], corners[0]), minus(corners[2], corners[0])),
    };
  });
}

/** Whether each directed edge occurs just once, as does its reverse. Ends are named by `key(triangle, corner)`. */
export function isManifold(mesh, key = (triangle, corner) => triangle.corners[corner].join()) {
  const edges = trianglesOf(mesh).flatMap((t) => [0, 1, 2].map((i) => [key(t, i), key(t, (i + 1) % 3)]));
  const names = new Set(edges.map(([from, to]) => `${from} ${to}`));
  return names.size === edges.length && edges.every(([from, to]) => from !== to && names.has(`${to} ${from}`));
}

/** All that is in use in a mesh, for comparing. */
export const contentsOf = (mesh) => JSON.stringify([mesh.vertexCount, mesh.faceCount, trianglesOf(mesh)]);

export const emptyPaths = () => ({ coords: new Float64Array(0), offsets: new Uint32Array(1), count: 0 });

/** The paths of a `Polylines3`, as arrays of points. */
export const pathsOf = ({ coords, offsets, count }) =>
  Array.from({ length: count }, (_, path) =>
    Array.from({ length: offsets[path + 1] - offsets[path] }, (_, i) => vectorAt(coords, offsets[path] + i)),
  );

/** The normal of a closed path, with its area as the length. */
export const areaVector = (path) =>
  path.slice(1).reduce((sum, point, i) => cross(path[i], point).map((v, axis) => sum[axis] + v / 2), [0, 0, 0]);
