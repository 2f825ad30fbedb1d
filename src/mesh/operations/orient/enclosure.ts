// Whether one closed shell lies wholly inside another. Each triangle of the inner one is tested as a patch: drawn in a
// little from its edges, and lifted by far less off its front. So a cavity may touch the wall at a point or along an
// edge, while a shell that crosses the wall, or lies flush with it, has a patch that crosses it or is outside.
import { boxIndexAlloc, boxIndexBuild, boxIndexQuery, type BoxIndex } from '../../../2d/box-index/index.js';
import { grow } from '../../../core/grow.js';
import { orient } from '../../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { copyNumbers } from '../../../core/tuple.js';
import type { Mesh } from '../../mesh.js';
import { areaNormal } from '../../vertex-normals.js';
import type { Shells } from './shells.js';

/** The inset and the lift of a patch, as shares of the size of its triangle. */
const INSET = 1e-5;
const LIFT = 1e-8;
/** The least lift, as a share of the coordinates, which rounding leaves intact. */
const LEAST_LIFT = 1e-15;

/** Offsets in `points`: the corners of a patch, its middle, and the corners of a triangle of the outer shell. */
const PATCH = 0;
const MIDDLE = 9;
const WALL = 12;

/** The triangles of the outer shell, found by their boxes seen from above. */
export interface Enclosure {
  readonly index: BoxIndex;
  planBoxes: Float64Array;
  /** The least and the greatest z of each triangle. */
  levels: Float64Array;
  /** Where the shell starts in `Shells.triangles`. */
  start: number;
  /** What the last query found. */
  found: Uint32Array;
}

const sharedEnclosure: Scratch<Enclosure> = { value: undefined };
const allocEnclosure = (): Enclosure => ({
  index: boxIndexAlloc(),
  planBoxes: new Float64Array(0),
  levels: new Float64Array(0),
  start: 0,
  found: new Uint32Array(0),
});
const points = /* @__PURE__ */ new Float64Array(21);
const normal = /* @__PURE__ */ new Float64Array(3);
const box = /* @__PURE__ */ new Float64Array(6);
const planBox = /* @__PURE__ */ new Float64Array(4);

/** Prepares `shell` as the outer one. The result is working memory. */
export function indexShell(mesh: Readonly<Mesh>, { starts, triangles }: Shells, shell: number): Enclosure {
  const enclosure = scratchRecord(sharedEnclosure, allocEnclosure);
  const start = (enclosure.start = starts[shell]),
    count = starts[shell + 1] - start;
  const planBoxes = (enclosure.planBoxes = grow(enclosure.planBoxes, 4 * count)),
    levels = (enclosure.levels = grow(enclosure.levels, 2 * count));
  enclosure.found = grow(enclosure.found, count);
  for (let i = 0; i < count; i++) {
    loadTriangle(points, WALL, mesh, triangles[start + i]);
    boundTriangle(box, points, WALL);
    writePlanBox(planBoxes, 4 * i, box, 0);
    levels[2 * i] = box[2];
    levels[2 * i + 1] = box[5];
  }
  boxIndexBuild(enclosure.index, planBoxes, count);
  return enclosure;
}

/** Whether the shell `inner`, whose box is in `boxes`, lies wholly inside. */
export function encloses(
  enclosure: Enclosure,
  mesh: Readonly<Mesh>,
  shells: Shells,
  inner: number,
  boxes: Float64Array,
): boolean {
  const { starts, triangles, sides } = shells;
  const isClear = findNear(enclosure, boxes, 6 * inner) === 0;
  let isProbed = false;
  for (let i = starts[inner]; i < starts[inner + 1] && !(isClear && isProbed); i++) {
    loadTriangle(points, PATCH, mesh, triangles[i]);
    boundTriangle(box, points, PATCH);
    areaNormal(normal, 0, mesh, triangles[i]);
    if (!makePatch(points, box, normal, sides[triangles[i]])) continue;
    const nearCount = findNear(enclosure, box, 0);
    // Away from the wall, a triangle is on the same side as its neighbours.
    if (nearCount === 0 && isProbed) continue;
    for (let near = 0; near < nearCount; near++) {
      loadTriangle(points, WALL, mesh, triangles[enclosure.start + enclosure.found[near]]);
      if (hasEdgeThrough(points, PATCH, WALL) || hasEdgeThrough(points, WALL, PATCH)) return false;
    }
    if (!holdsPoint(enclosure, mesh, shells, points, MIDDLE)) return false;
    isProbed = true;
  }
  return isProbed;
}

function loadTriangle(out: Float64Array, at: number, { positions, indices }: Readonly<Mesh>, triangle: number): void {
  for (let i = 0; i < 3; i++) copyNumbers(out, at + 3 * i, positions, 3 * indices[3 * triangle + i], 3);
}

function boundTriangle(out: Float64Array, corners: Float64Array, at: number): void {
  for (let axis = 0; axis < 3; axis++, at++) {
    out[axis] = Math.min(corners[at], corners[at + 3], corners[at + 6]);
    out[axis + 3] = Math.max(corners[at], corners[at + 3], corners[at + 6]);
  }
}

function writePlanBox(out: Float64Array, to: number, boxes: Float64Array, at: number): void {
  copyNumbers(out, to, boxes, at, 2);
  copyNumbers(out, to + 2, boxes, at + 3, 2);
}

/** Turns the triangle at `PATCH` into its patch, and widens its `bounds` to match. False if it has no area. */
function makePatch(out: Float64Array, bounds: Float64Array, front: Float64Array, side: number): boolean {
  const size = Math.abs(front[0]) + Math.abs(front[1]) + Math.abs(front[2]);
  if (!(size > 0)) return false;
  const lift = LIFT * Math.sqrt(size) + LEAST_LIFT * (Math.abs(bounds[0]) + Math.abs(bounds[1]) + Math.abs(bounds[2]));
  for (let axis = 0; axis < 3; axis++) {
    const middle = (out[PATCH + axis] + out[PATCH + 3 + axis] + out[PATCH + 6 + axis]) / 3,
      shift = (side * lift * front[axis]) / size;
    for (let at = PATCH + axis; at < MIDDLE; at += 3) out[at] += INSET * (middle - out[at]) + shift;
    out[MIDDLE + axis] = middle + shift;
    bounds[axis] -= lift;
    bounds[axis + 3] += lift;
  }
  return true;
}

/** Lists in `found` the triangles whose boxes meet the box at `at`, and gives their number. */
function findNear({ index, levels, found }: Enclosure, boxes: Float64Array, at: number): number {
  writePlanBox(planBox, 0, boxes, at);
  let kept = 0;
  for (let i = 0, count = boxIndexQuery(found, index, planBox); i < count; i++)
    if (levels[2 * found[i]] <= boxes[at + 5] && levels[2 * found[i] + 1] >= boxes[at + 2]) found[kept++] = found[i];
  return kept;
}

/** Whether an edge of the triangle at `source` passes through the one at `a`. */
function hasEdgeThrough(coords: Float64Array, source: number, a: number): boolean {
  const b = a + 3,
    c = a + 6;
  for (let from = source + 6, to = source; to < source + 9; from = to, to += 3) {
    const side = volumeSign(coords, a, b, c, to);
    if (side === 0 || volumeSign(coords, a, b, c, from) !== -side) continue;
    const turns = volumeSign(coords, from, a, b, to) + volumeSign(coords, from, b, c, to);
    if (Math.abs(turns + volumeSign(coords, from, c, a, to)) >= 2) return true;
  }
  return false;
}

/** The sign of the volume of a tetrahedron. Swapping `b` and `c` turns it exactly, so no edge slips between two triangles. */
function volumeSign(coords: Float64Array, a: number, b: number, c: number, d: number): number {
  let volume = 0;
  for (let axis = 0, u = 1, v = 2; axis < 3; u = v, v = axis++) {
    const left = (coords[b + u] - coords[a + u]) * (coords[c + v] - coords[a + v]),
      right = (coords[b + v] - coords[a + v]) * (coords[c + u] - coords[a + u]);
    volume += (left - right) * (coords[d + axis] - coords[a + axis]);
  }
  return volume > 0 ? 1 : volume < 0 ? -1 : 0;
}

/** Whether a ray straight up from the point at `at` passes through the outer shell an odd number of times. */
function holdsPoint(
  { index, found, start }: Enclosure,
  mesh: Readonly<Mesh>,
  { triangles }: Shells,
  coords: Float64Array,
  at: number,
): boolean {
  copyNumbers(planBox, 0, coords, at, 2);
  copyNumbers(planBox, 2, coords, at, 2);
  let isInside = false;
  for (let i = boxIndexQuery(found, index, planBox) - 1; i >= 0; i--)
    if (isAbove(mesh, triangles[start + found[i]], coords, at)) isInside = !isInside;
  return isInside;
}

/** Whether a triangle is straight above a point. Of those that share an edge or a vertex there, just one is. */
function isAbove(mesh: Readonly<Mesh>, triangle: number, coords: Float64Array, at: number): boolean {
  const { positions, indices } = mesh;
  let winding = 0,
    from = 3 * indices[3 * triangle + 2];
  for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
    const to = 3 * indices[corner];
    const rise = +(positions[to + 1] > coords[at + 1]) - +(positions[from + 1] > coords[at + 1]);
    if (rise !== 0 && orient(positions, from, positions, to, coords, at) === rise) winding += rise;
    from = to;
  }
  if (winding === 0) return false;
  areaNormal(normal, 0, mesh, triangle);
  let height = 0;
  for (let axis = 0; axis < 3; axis++) height += normal[axis] * (positions[from + axis] - coords[at + axis]);
  return winding * height > 0;
}
