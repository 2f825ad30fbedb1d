import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { clipEars } from './ears.js';
import { vertexError } from './chains.js';
import { sweepRings } from './sweep.js';

const flatCoords: Scratch<Float64Array> = { value: undefined };
const cornerList: Scratch<Int32Array> = { value: undefined };
const cornerNormal = /* @__PURE__ */ new Float64Array(3);
const view = /* @__PURE__ */ new Float64Array(3);

/** Adds to `out` the normal of a ring, with twice its area as the length. */
export function addRingNormal(out: Float64Array, coords: Float64Array, start: number, end: number): void {
  const x = coords[3 * start],
    y = coords[3 * start + 1],
    z = coords[3 * start + 2];
  for (let at = 3 * start + 3; at + 3 < 3 * end; at += 3) {
    const ux = coords[at] - x,
      uy = coords[at + 1] - y,
      uz = coords[at + 2] - z;
    const vx = coords[at + 3] - x,
      vy = coords[at + 4] - y,
      vz = coords[at + 5] - z;
    out[0] += uy * vz - uz * vy;
    out[1] += uz * vx - ux * vz;
    out[2] += ux * vy - uy * vx;
  }
}

/**
 * Triangulates an outline and its holes as seen along `normal`, with every edge of every ring as a triangle's edge.
 * Ring `i` has the 3D points from `offsets[i]` up to `offsets[i + 1]`. Gives the number of {@link faceCorners}, or -1
 * if the rings bound no region. It allocates only where rings cross or touch within an edge, or a face has no width.
 */
export function cutFace(coords: Float64Array, offsets: NumbersIn, ringCount: number, normal: Float64Array): number {
  const count = offsets[ringCount];
  const flat = project(coords, count, normal);
  if (ringCount === 1 && (count <= 3 || (count === 4 && splitsFairly(flat)))) return cutFan(count);
  measureVertexError(coords, count);
  const cornerCount = sweepRings(scratchInt32(cornerList, 3 * count + 6 * ringCount), flat, offsets, ringCount);
  if (cornerCount >= 0) return cornerCount;
  const corners = clipEars(coords, flat.subarray(0, 2 * count), Array.from(offsets).slice(0, ringCount + 1));
  if (!corners) return -1;
  scratchInt32(cornerList, corners.length).set(corners);
  return corners.length;
}

/** Cuts a ring of `count` vertices into a fan, whatever its shape, and gives the number of {@link faceCorners}. */
export function cutFan(count: number): number {
  const corners = scratchInt32(cornerList, 3 * count);
  let end = 0;
  for (let vertex = 2; vertex < count; vertex++) {
    corners[end++] = 0;
    corners[end++] = vertex - 1;
    corners[end++] = vertex;
  }
  return end;
}

/** The triangles of the face that was cut last, as three of its vertices each. It is working memory. */
export function faceCorners(): Int32Array {
  return scratchInt32(cornerList, 0);
}

/** Drops the axis nearest to `normal`, so that rings that turn counter-clockwise about it still do. */
function project(coords: Float64Array, count: number, normal: Float64Array): Float64Array {
  copyNumbers(view, 0, normal, 0, 3);
  if (view[0] === 0 && view[1] === 0 && view[2] === 0) viewWidestCorner(coords, count);
  let axis = Math.abs(view[0]) > Math.abs(view[1]) ? 0 : 1;
  if (Math.abs(view[2]) >= Math.abs(view[axis])) axis = 2;
  const u = (axis + (view[axis] < 0 ? 2 : 1)) % 3,
    v = 3 - axis - u;
  const flat = scratchFloat64(flatCoords, 2 * count);
  for (let vertex = 0; vertex < count; vertex++) {
    flat[2 * vertex] = coords[3 * vertex + u];
    flat[2 * vertex + 1] = coords[3 * vertex + v];
  }
  return flat;
}

/** Finds the plane of a ring whose lobes cancel out, such as a bow tie. */
function viewWidestCorner(coords: Float64Array, count: number): void {
  for (let start = 0; start + 3 <= count; start++) {
    addRingNormal(cornerNormal.fill(0), coords, start, start + 3);
    for (let axis = 0; axis < 3; axis++) view[axis] = Math.max(view[axis], Math.abs(cornerNormal[axis]));
  }
}

/** Whether both halves of a quadrilateral have a fair share of its area, so that the first diagonal makes no sliver. */
function splitsFairly(flat: Float64Array): boolean {
  const diagonalX = flat[4] - flat[0],
    diagonalY = flat[5] - flat[1];
  const first = (flat[2] - flat[0]) * diagonalY - (flat[3] - flat[1]) * diagonalX,
    second = diagonalX * (flat[7] - flat[1]) - diagonalY * (flat[6] - flat[0]);
  return Math.min(first, second) > 1e-3 * Math.abs(first + second);
}

function measureVertexError(coords: Float64Array, count: number): void {
  let reach = 0;
  for (let at = 0; at < 3 * count; at++) reach = Math.max(reach, Math.abs(coords[at]));
  vertexError[0] = 8 * Number.EPSILON * reach;
}
