import { ringAreaSign } from '../../2d/polyline/moments.js';
import { addProduct, storeValue } from '../../core/expansion.js';
import { grow } from '../../core/grow.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { findRoot } from '../../core/union-find.js';
import { flipSlivers } from '../../polygon/triangulate/delaunay.js';
import { triangulatePart } from '../../polygon/triangulate/part.js';
import { addTriangle, startTriangulation, type Triangulation } from '../../polygon/triangulate/triangulation.js';
import { samePosition } from '../vectors.js';

/** A normal below this share of the terms that it is summed from has lost too many digits. */
const CANCELLED = 1e-6;

const flatCoords: Scratch<Float64Array> = { value: undefined };
const areaSum: Scratch<Float64Array> = { value: undefined };
const term = /* @__PURE__ */ new Float64Array(1);
const cornerNormal = /* @__PURE__ */ new Float64Array(3);
const view = /* @__PURE__ */ new Float64Array(3);

/** Adds to `out` the normal of a ring, with twice its area as the length. It holds for a hairline too. */
export function addRingNormal(out: Float64Array, coords: Float64Array, start: number, end: number): void {
  const x = coords[3 * start],
    y = coords[3 * start + 1],
    z = coords[3 * start + 2];
  let normalX = 0,
    normalY = 0,
    normalZ = 0,
    size = 0;
  for (let at = 3 * start + 3; at + 3 < 3 * end; at += 3) {
    const ux = coords[at] - x,
      uy = coords[at + 1] - y,
      uz = coords[at + 2] - z;
    const vx = coords[at + 3] - x,
      vy = coords[at + 4] - y,
      vz = coords[at + 5] - z;
    normalX += uy * vz - uz * vy;
    normalY += uz * vx - ux * vz;
    normalZ += ux * vy - uy * vx;
    size += Math.abs(uy * vz) + Math.abs(uz * vx) + Math.abs(ux * vy);
  }
  if (Math.abs(normalX) + Math.abs(normalY) + Math.abs(normalZ) < CANCELLED * size && size < Infinity) {
    addExactNormal(out, coords, start, end);
    return;
  }
  out[0] += normalX;
  out[1] += normalY;
  out[2] += normalZ;
}

function addExactNormal(out: Float64Array, coords: Float64Array, start: number, end: number): void {
  const sum = scratchFloat64(areaSum, 4 * (end - start));
  for (let axis = 0, u = 1, v = 2; axis < 3; u = v, v = axis++) {
    let length = 0;
    for (let from = 3 * end - 3, to = 3 * start; to < 3 * end; from = to, to += 3) {
      term[0] = -coords[from + v];
      length = addProduct(sum, length, coords, from + u, coords, to + v);
      length = addProduct(sum, length, term, 0, coords, to + u);
    }
    storeValue(term, sum, length);
    out[axis] += term[0];
  }
}

/**
 * Triangulates an outline and its holes as seen along the outline's `normal`, with every edge of every ring as a
 * triangle's edge. Ring `i` has the 3D points from `offsets[i]` up to `offsets[i + 1]`. Gives working memory, or `null`
 * if the rings bound no region.
 */
export function cutFace(
  coords: Float64Array,
  offsets: NumbersIn,
  ringCount: number,
  normal: Float64Array,
): Triangulation | null {
  const count = offsets[ringCount];
  const flat = project(coords, count, normal);
  if (ringCount === 1 && (count <= 3 || (count === 4 && splitsFairly(flat)))) return cutFan(count);
  const face = startTriangulation(flat, count, false);
  for (let vertex = 0; vertex < count; vertex++) face.standIns[vertex] = vertex;
  if (!triangulatePart(face, offsets, 0, ringCount)) return null;
  flipSlivers(face, count);
  let vertex = 0;
  while (vertex < count && samePosition(coords, 3 * vertex, 3 * face.standIns[vertex])) vertex++;
  if (vertex < count) joinHidden(face, offsets, ringCount);
  return face;
}

/** Brings back the vertices that lay behind others in the view, each by a triangle on either of its edges. */
function joinHidden(face: Triangulation, offsets: NumbersIn, ringCount: number): void {
  const { standIns } = face,
    count = offsets[ringCount];
  for (let vertex = 0; vertex < count; vertex++) standIns[vertex] = findRoot(standIns, vertex);
  const corners = (face.corners = grow(face.corners, face.cornerCount + 6 * count));
  for (let at = 0; at < face.cornerCount; at++) corners[at] = standIns[corners[at]];
  for (let ring = 0; ring < ringCount; ring++) {
    const start = offsets[ring],
      end = offsets[ring + 1];
    const isReversed = ring > 0 && ringAreaSign(face.coords, start, end) > 0;
    for (let vertex = start; vertex < end; vertex++) {
      const previous = standIns[vertex > start ? vertex - 1 : end - 1],
        next = standIns[vertex + 1 < end ? vertex + 1 : start];
      const before = isReversed ? next : previous,
        after = isReversed ? previous : next,
        standIn = standIns[vertex];
      if (standIn === vertex) continue;
      if (before !== standIn) addTriangle(face, before, vertex, standIn);
      if (after !== standIn) addTriangle(face, standIn, vertex, after);
      standIns[vertex] = vertex;
    }
  }
}

/** Cuts a ring of `count` vertices into a fan, whatever its shape. Gives working memory. */
export function cutFan(count: number): Triangulation {
  const face = startTriangulation(view, 0, false);
  face.corners = grow(face.corners, 3 * count);
  for (let vertex = 2; vertex < count; vertex++) addTriangle(face, 0, vertex - 1, vertex);
  return face;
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
