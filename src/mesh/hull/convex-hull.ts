import { crossRows, exactMatrixAlloc, setRow } from '../../3d/determinant.js';
import { itemCount } from '../../core/check.js';
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { scratchFloat64, scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { appendFace, meshTruncate, requireFiniteVertices } from '../builder.js';
import { cutFan } from '../face/triangulate.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { normalizeAt } from '../vertex-normals.js';
import { listFaces } from './faces.js';
import { addFacet, hullAlloc, sideOf, type Hull } from './facets.js';
import { quickhull } from './quickhull.js';

const matrix = /* @__PURE__ */ exactMatrixAlloc();

const hullStore: Scratch<Hull> = { value: undefined };
const faceCoords: Scratch<Float64Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);

/**
 * Appends the exact convex hull of 3D points and gives its first face id. Coplanar triangles share a face, and only
 * true corners become vertices. Points in one plane give two faces back to back.
 * Throws a RangeError if all points lie on one line.
 */
export function meshAddConvexHull(mesh: Mesh, points: NumbersIn, count?: number): number {
  requireMesh('meshAddConvexHull', mesh);
  const pointCount = itemCount('meshAddConvexHull', points, 3, count);
  requireFiniteVertices('meshAddConvexHull', points, 3 * pointCount);
  const hull = scratchRecord(hullStore, hullAlloc);
  loadPoints(hull, points, pointCount);
  const second = farthestFromFirst(hull.coords, pointCount);
  const third = second === NONE ? NONE : farthestFromLine(hull.coords, pointCount, second);
  if (third === NONE) throw new RangeError('meshAddConvexHull: needs three points that are not on one line');
  addFacet(hull, 0, second, third);
  const apex = farthestFromBase(hull, pointCount);
  // The hull of points in one plane is the base of a pyramid with a made-up apex.
  quickhull(hull, pointCount, apex === NONE ? makeUpApex(hull, pointCount) : apex);

  const { vertexCount, triangleCount, faceCount } = mesh,
    faces = listFaces(hull);
  try {
    for (let at = 0; faces[at] > 0; at += faces[at] + 1) {
      const first = at + 1,
        last = at + faces[at];
      if (apex === NONE && hasCorner(faces, first, last, pointCount)) continue;
      appendHullFace(mesh, points, hull.coords, faces, first, last);
      if (apex === NONE) appendHullFace(mesh, points, hull.coords, faces, last, first);
    }
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

/** Copies the points, scaled by a power of two, which is exact and keeps the predicates from overflow. */
function loadPoints(hull: Hull, points: NumbersIn, count: number): void {
  let reach = 1e-300;
  for (let i = 0; i < 3 * count; i++) reach = Math.max(reach, Math.abs(points[i]));
  const scale = 2 ** -Math.floor(Math.log2(reach));
  const coords = (hull.coords = grow(hull.coords, 3 * count + 3));
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity,
      max = -Infinity;
    for (let at = axis; at < 3 * count; at += 3) {
      coords[at] = points[at] * scale;
      min = Math.min(min, coords[at]);
      max = Math.max(max, coords[at]);
    }
    hull.size[axis] = max - min;
  }
  hull.facetCount = 0;
}

function farthestFromFirst(coords: Float64Array, count: number): number {
  let farthest = NONE;
  for (let point = 1, most = 0; point < count; point++) {
    let distance = 0;
    for (let axis = 0; axis < 3; axis++) distance += Math.abs(coords[3 * point + axis] - coords[axis]);
    if (distance <= most) continue;
    most = distance;
    farthest = point;
  }
  return farthest;
}

function farthestFromLine(coords: Float64Array, count: number, second: number): number {
  let farthest = NONE;
  for (let point = 1, most = 0; point < count; point++) {
    writeNormal(coords, 0, second, point);
    const distance = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
    if (distance <= most) continue;
    most = distance;
    farthest = point;
  }
  return farthest;
}

function farthestFromBase(hull: Hull, count: number): number {
  let farthest = NONE;
  for (let point = 1, most = 0; point < count; point++) {
    if (sideOf(hull, 0, point) === 0 || Math.abs(hull.lastHeight) <= most) continue;
    most = Math.abs(hull.lastHeight);
    farthest = point;
  }
  return farthest;
}

/** Adds a point after the last that is off the plane of the first facet, and gives its number. */
function makeUpApex(hull: Hull, count: number): number {
  const { coords, corners, size } = hull;
  const second = corners[1],
    third = corners[2];
  writeNormal(coords, 0, second, third);
  let axis = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
  if (Math.abs(normal[2]) > Math.abs(normal[axis])) axis = 2;
  copyNumbers(coords, 3 * count, coords, 0, 3);
  coords[3 * count + axis] += 1;
  // The error bound of a facet depends on the extent of the points.
  size[axis] += 1;
  hull.facetCount = 0;
  addFacet(hull, 0, second, third);
  return count;
}

function hasCorner(faces: Int32Array, first: number, last: number, point: number): boolean {
  for (let at = first; at <= last; at++) if (faces[at] === point) return true;
  return false;
}

/** Appends the face whose corners are in `faces` from `first` to `last`, which may come before it. */
function appendHullFace(
  mesh: Mesh,
  points: NumbersIn,
  coords: Float64Array,
  faces: Int32Array,
  first: number,
  last: number,
): void {
  const count = Math.abs(last - first) + 1,
    step = last > first ? 1 : -1;
  const outline = scratchFloat64(faceCoords, 3 * count);
  for (let i = 0; i < count; i++)
    for (let axis = 0; axis < 3; axis++) outline[3 * i + axis] = points[3 * faces[first + step * i] + axis];
  writeNormal(coords, faces[first], faces[first + step], faces[first + 2 * step]);
  normalizeAt(normal, 0);
  const { corners, cornerCount } = cutFan(count);
  appendFace(mesh, outline, count, normal, corners, cornerCount);
}

/** Sets `normal` for a triangle. It is right in direction however thin that is, and zero only for points in line. */
function writeNormal(coords: Float64Array, a: number, b: number, c: number): void {
  let size = 0,
    terms = 0;
  for (let axis = 0, u = 1, v = 2; axis < 3; u = v, v = axis++) {
    const left = (coords[3 * b + u] - coords[3 * a + u]) * (coords[3 * c + v] - coords[3 * a + v]),
      right = (coords[3 * b + v] - coords[3 * a + v]) * (coords[3 * c + u] - coords[3 * a + u]);
    normal[axis] = left - right;
    size += Math.abs(left - right);
    terms += Math.abs(left) + Math.abs(right);
  }
  if (size >= 1e-2 * terms) return;
  setRow(matrix, 1, coords, 3 * b, coords, 3 * a);
  setRow(matrix, 2, coords, 3 * c, coords, 3 * a);
  crossRows(normal, 0, matrix);
}
