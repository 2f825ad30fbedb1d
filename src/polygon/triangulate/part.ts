// Rings that touch come to cross by a hair when they are turned or moved. The sweep mends that as it goes, unless the
// edge at fault is upright, or two vertices all but coincide. It then tries again: without spikes, and on slanted grids.
import { samePoint } from '../../2d/measure.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { cutSmallRing } from './small-ring.js';
import { sweepCusps, sweepVertices } from './sweep.js';
import { doubleArea, turn, type Triangulation } from './triangulation.js';

/** Clockwise triangles with more than this share of the area are no rounding error. */
const FOLD_SHARE = 1e-9;
const GRID_STEPS = 2 ** 22;
const GRID_COUNT = 2;

const gridSlot: Scratch<Float64Array> = { value: undefined };
/** Of the last sweep: twice the area of the clockwise triangles, and how much of that rounding can explain. */
const fold = /* @__PURE__ */ new Float64Array(2);
const AREA = 0,
  ALLOWANCE = 1;

/**
 * Adds the triangles of an outline, which runs counter-clockwise, and its holes, which may run either way. Ring `i`
 * has the vertices from `offsets[i]` up to `offsets[i + 1]`. Gives false if the triangles fold over by more than
 * rounding explains, as where rings cross or a hole lies outside.
 */
export function triangulatePart(mesh: Triangulation, offsets: NumbersIn, firstRing: number, endRing: number): boolean {
  if (cutSmallRing(mesh, offsets, firstRing, endRing)) return true;
  const first = mesh.cornerCount,
    hadDegenerate = mesh.hasDegenerate;
  mesh.hasDegenerate = false;
  if (mesh.dropsCollinear || !sweepCusps(mesh, offsets, firstRing, endRing)) {
    mesh.cornerCount = first;
    mesh.hasDegenerate = false;
    if (!sweepVertices(mesh, offsets, firstRing, endRing, false)) return false;
    if (mesh.hasDegenerate) return unfold(mesh, first, offsets, firstRing, endRing);
  }
  mesh.hasDegenerate = hadDegenerate;
  return true;
}

/**
 * Keeps the first sweep that folds by no more than rounding, or else the one that folds least.
 * Grid -1 stands for the sweep just made, and 0 for the true points without their spikes.
 */
function unfold(mesh: Triangulation, first: number, offsets: NumbersIn, firstRing: number, endRing: number): boolean {
  let best = 0,
    least = Infinity;
  for (let grid = -1; grid <= GRID_COUNT; grid++) {
    if (grid >= 0 && !sweepAgain(mesh, first, offsets, firstRing, endRing, grid)) continue;
    measureFold(mesh, first, offsets[firstRing], offsets[endRing]);
    if (fold[AREA] <= fold[ALLOWANCE]) return true;
    if (!(fold[AREA] < least)) continue;
    least = fold[AREA];
    best = Math.max(grid, 0);
  }
  if (best < GRID_COUNT) sweepAgain(mesh, first, offsets, firstRing, endRing, best);
  return false;
}

function sweepAgain(
  mesh: Triangulation,
  first: number,
  offsets: NumbersIn,
  firstRing: number,
  endRing: number,
  grid: number,
): boolean {
  const { coords } = mesh;
  if (grid > 0) mesh.coords = snapToGrid(coords, offsets[firstRing], offsets[endRing], grid);
  mesh.cornerCount = first;
  const isComplete = sweepVertices(mesh, offsets, firstRing, endRing, true);
  mesh.coords = coords;
  return isComplete;
}

/** Adds the triangles of a part from a sweep on a slanted grid. False unless they are right for the true points too. */
export function sweepSlanted(mesh: Triangulation, offsets: NumbersIn, firstRing: number, endRing: number): boolean {
  const { coords, standIns, cornerCount: first } = mesh;
  if (!sweepAgain(mesh, first, offsets, firstRing, endRing, 1)) return false;
  for (let vertex = offsets[firstRing]; vertex < offsets[endRing]; vertex++)
    if (!samePoint(coords, 2 * vertex, 2 * standIns[vertex])) return false;
  const { corners, cornerCount } = mesh;
  for (let at = first; at < cornerCount; at += 3)
    if (turn(coords, corners[at], corners[at + 1], corners[at + 2]) <= 0) return false;
  return true;
}

function measureFold({ coords, corners, cornerCount }: Triangulation, first: number, start: number, end: number): void {
  let area = 0,
    folded = 0,
    reach = 0,
    size = 0;
  for (let at = first; at < cornerCount; at += 3) {
    const triangle = Math.abs(doubleArea(coords, corners[at], corners[at + 1], corners[at + 2]));
    if (turn(coords, corners[at], corners[at + 1], corners[at + 2]) < 0) folded += triangle;
    else area += triangle;
  }
  for (let at = 2 * start; at < 2 * end; at++) {
    reach = Math.max(reach, Math.abs(coords[at]));
    size = Math.max(size, Math.abs(coords[at] - coords[2 * start + (at & 1)]));
  }
  fold[AREA] = folded;
  fold[ALLOWANCE] = FOLD_SHARE * area + 8 * Number.EPSILON * (end - start) * reach * size;
}

/** Rounds the points to whole numbers, and turns those by an angle that drawings seldom have. */
function snapToGrid(coords: Float64Array, start: number, end: number, grid: number): Float64Array {
  const snapped = scratchFloat64(gridSlot, 2 * end);
  let size = 0;
  for (let at = 2 * start; at < 2 * end; at++)
    size = Math.max(size, Math.abs(coords[at] - coords[2 * start + (at & 1)]));
  const scale = (GRID_STEPS + grid) / size,
    cos = 89,
    sin = grid === 1 ? 34 : -233;
  for (let at = 2 * start; at < 2 * end; at += 2) {
    const x = Math.round((coords[at] - coords[2 * start]) * scale) | 0,
      y = Math.round((coords[at + 1] - coords[2 * start + 1]) * scale) | 0;
    snapped[at] = cos * x - sin * y;
    snapped[at + 1] = sin * x + cos * y;
  }
  return snapped;
}

/** Removes the triangles that are flat or clockwise. */
export function dropDegenerate(mesh: Triangulation): void {
  if (!mesh.hasDegenerate) return;
  const { coords, corners, cornerCount } = mesh;
  let kept = 0;
  for (let at = 0; at < cornerCount; at += 3) {
    if (turn(coords, corners[at], corners[at + 1], corners[at + 2]) <= 0) continue;
    for (let i = 0; i < 3; i++) corners[kept++] = corners[at + i];
  }
  mesh.cornerCount = kept;
  mesh.hasDegenerate = false;
}
