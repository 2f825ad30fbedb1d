import type { Vec3In } from '../../../3d/types.js';
import { meshTruncate } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { normalizeAt } from '../../vertex-normals.js';
import { appendCorner, finishConvexFace } from '../../face/convex.js';
import { applyPlacement, NO_OPTIONS, readSizes, requireOptions, requireWhole, type SolidOptions } from '../options.js';

/** The options of {@link meshAddGeodesicDome}. */
export interface GeodesicDomeOptions extends SolidOptions {
  /** From 0 to 64. Each edge of an icosahedron is cut into `2 * (detail + 1)`. The default is 1. */
  readonly detail?: number;
}

const POLE = 10;
const radii = /* @__PURE__ */ new Float64Array(3);
/** An icosahedron on its tip, without that tip: a belt of ten vertices, high and low in turn, then the pole. */
const icosahedron = /* @__PURE__ */ new Float64Array(33);
/** The offsets in `icosahedron` of the face that is being divided. */
const corners = /* @__PURE__ */ new Int32Array(3);
const point = /* @__PURE__ */ new Float64Array(3);

/**
 * Appends a dome of flat triangles that stands on the origin, and gives its first face id. Each triangle is a face,
 * and the flat base comes last. Three radii stretch it along the axes.
 */
export function meshAddGeodesicDome(
  mesh: Mesh,
  radius: number | Vec3In,
  options: GeodesicDomeOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddGeodesicDome';
  requireMesh(caller, mesh);
  readSizes(radii, caller, 'radius', radius);
  requireOptions(caller, options);
  const { detail = 1 } = options;
  requireWhole(caller, 'detail', detail, 0, 64);
  // Only an even frequency has a ring of edges on the equator.
  const half = detail + 1,
    frequency = 2 * half;
  for (let i = 0; i < 10; i++) {
    icosahedron[3 * i] = 2 * Math.cos((i * Math.PI) / 5);
    icosahedron[3 * i + 1] = 2 * Math.sin((i * Math.PI) / 5);
    icosahedron[3 * i + 2] = i % 2 === 0 ? 1 : -1;
  }
  icosahedron[3 * POLE + 2] = Math.sqrt(5);

  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    for (let high = 0; high < 10; high += 2) {
      chooseFace(POLE, high, high + 2);
      appendRows(mesh, frequency, 0, frequency);
      chooseFace(high, high + 9, high + 1);
      appendRows(mesh, frequency, 0, half);
      chooseFace(high + 1, high + 2, high);
      appendRows(mesh, frequency, half, frequency);
    }
    const base = mesh.vertexCount;
    for (let high = 10; high > 0; high -= 2) {
      chooseFace(high - 1, high, high - 2);
      for (let i = 0; i < half; i++) appendPoint(mesh, frequency, half, i);
      chooseFace(high - 2, high + 7, high - 1);
      for (let i = half; i > 0; i--) appendPoint(mesh, frequency, half, i);
    }
    finishConvexFace(mesh, base);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}

function chooseFace(tip: number, left: number, right: number): void {
  corners[0] = 3 * tip;
  corners[1] = 3 * (left % 10);
  corners[2] = 3 * (right % 10);
}

/** Rows count from the tip of the chosen face. */
function appendRows(mesh: Mesh, frequency: number, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    for (let cell = 0; cell <= 2 * row; cell++) {
      const first = mesh.vertexCount,
        column = cell >> 1;
      appendPoint(mesh, frequency, row, column);
      appendPoint(mesh, frequency, row + 1, column + (cell & 1));
      appendPoint(mesh, frequency, row + 1 - (cell & 1), column + 1);
      finishConvexFace(mesh, first);
    }
  }
}

/** On an edge one weight is zero, so both of its faces add the same two terms and get the same point. */
function appendPoint(mesh: Mesh, frequency: number, row: number, column: number): void {
  for (let axis = 0; axis < 3; axis++) {
    point[axis] =
      (frequency - row) * icosahedron[corners[0] + axis] +
      (row - column) * icosahedron[corners[1] + axis] +
      column * icosahedron[corners[2] + axis];
  }
  normalizeAt(point, 0);
  for (let axis = 0; axis < 3; axis++) point[axis] *= radii[axis];
  appendCorner(mesh, point, 0);
}
