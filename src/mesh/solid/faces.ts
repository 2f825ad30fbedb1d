// Builders that start from faces already in the mesh.
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { meshCopyFace } from '../add.js';
import type { Mesh } from '../mesh.js';
import { firstAtSamePosition } from '../topology.js';
import { appendCorner, finishConvexFace } from './convex-face.js';
import { badValue, requireFinite, requirePositive } from './options.js';
import { requireOpen, reverseFace, selectFaces, type Selection } from './selection.js';

/** How far a skirt hangs: down to the z of `level`, or by `depth` from each point. */
export type SkirtOptions =
  { readonly level: number; readonly depth?: undefined } | { readonly depth: number; readonly level?: undefined };

/** The move from a rim to the far edge of its walls, then the level of that edge, or NaN if it is only moved. */
const shift = /* @__PURE__ */ new Float64Array(4);
const far = /* @__PURE__ */ new Float64Array(6);
const copiesSlot: Scratch<Float64Array> = { value: undefined };
const systemsSlot: Scratch<Float64Array> = { value: undefined };
/** The solution, residual, direction and its image in {@link solveOffset}. */
const work = /* @__PURE__ */ new Float64Array(12);

/**
 * Makes `face` one end of a solid that reaches `depth` behind it, and gives the first new face id: the far end, then
 * a wall for each edge. A negative depth grows the solid in front, and turns `face` over so that it still faces out.
 * A curved face moves along its mean normal.
 */
export function meshExtrudeFace(mesh: Mesh, face: number, depth: number): number {
  const caller = 'meshExtrudeFace';
  if (!Number.isFinite(depth) || depth === 0) throw badValue(caller, 'depth', 'finite and not zero', depth);
  const selection = selectFaces(caller, mesh, face);
  requireOpen(caller, selection, face);
  for (let i = 0; i < 3; i++) shift[i] = -depth * selection.normal[i];
  shift[3] = NaN;
  const first = mesh.vertexCount,
    farFace = meshCopyFace(mesh, mesh, face);
  for (let at = 3 * first; at < 3 * mesh.vertexCount; at++) mesh.positions[at] += shift[at % 3];
  reverseFace(mesh, depth > 0 ? farFace : face);
  appendWalls(mesh, selection, depth < 0);
  return farFace;
}

/**
 * Hangs a wall straight down from each edge of the outline of `faces`, and gives the first new face id. Edges between
 * the faces get none. Under faces that point up, the walls face out. Throws if `level` is above part of the outline.
 */
export function meshAddSkirt(mesh: Mesh, faces: number | NumbersIn, options: SkirtOptions): number {
  const caller = 'meshAddSkirt';
  if (!options || (options.level === undefined) === (options.depth === undefined))
    throw new TypeError(`${caller}: options must have either a level or a depth`);
  const selection = selectFaces(caller, mesh, faces);
  shift[0] = shift[1] = shift[2] = 0;
  if (options.level === undefined) {
    requirePositive(caller, 'depth', options.depth);
    shift[2] = -options.depth;
    shift[3] = NaN;
  } else {
    requireFinite(caller, 'level', options.level);
    shift[3] = options.level;
    for (let edge = 0; edge < selection.rimCount; edge++) {
      const { points, rim } = selection,
        at = rim[2 * edge];
      // An edge that is meant to lie at the level may be a rounding below it.
      const rounding = 1e-12 * (Math.abs(points[at]) + Math.abs(points[at + 1]) + Math.abs(points[at + 2]));
      if (points[at + 2] < shift[3] - rounding)
        throw badValue(caller, 'level', 'at or below the whole outline', options.level);
    }
  }
  const firstFace = mesh.faceCount;
  appendWalls(mesh, selection, false);
  return firstFace;
}

function appendWalls(mesh: Mesh, { points, rim, rimCount }: Selection, isReversed: boolean): void {
  for (let edge = 0; edge < rimCount; edge++) {
    const a = rim[2 * edge + (isReversed ? 1 : 0)],
      b = rim[2 * edge + (isReversed ? 0 : 1)],
      first = mesh.vertexCount;
    for (let i = 0; i < 3; i++) {
      far[i] = points[a + i] + shift[i];
      far[3 + i] = points[b + i] + shift[i];
    }
    if (!Number.isNaN(shift[3])) far[2] = far[5] = shift[3];
    appendCorner(mesh, points, b);
    appendCorner(mesh, points, a);
    appendCorner(mesh, far, 0);
    appendCorner(mesh, far, 3);
    finishConvexFace(mesh, first);
  }
}

/**
 * Appends copies of `faces`, in order of their ids, moved `distance` along their normals, and gives the first new face
 * id. Faces that meet still do, in a mitre; where more than three meet, as nearly as one point allows. The distance
 * may be negative, and should be small beside the faces: none is dropped for having shrunk past nothing.
 */
export function meshOffsetFaces(mesh: Mesh, faces: number | NumbersIn, distance: number): number {
  requireFinite('meshOffsetFaces', 'distance', distance);
  const { chosen } = selectFaces('meshOffsetFaces', mesh, faces);
  const { vertexCount: first, faceCount } = mesh;
  for (let face = 0; face < faceCount; face++) if (chosen[face]) meshCopyFace(mesh, mesh, face);
  const { positions, normals } = mesh,
    count = mesh.vertexCount - first;
  const copies = scratchFloat64(copiesSlot, 3 * count),
    systems = scratchFloat64(systemsSlot, 12 * count);
  for (let i = 0; i < 3 * count; i++) copies[i] = positions[3 * first + i];
  for (let i = 0; i < 12 * count; i++) systems[i] = 0;
  // The move of a position is the least-squares answer to `normal · move = 1` for all of its normals.
  const leaders = firstAtSamePosition(copies, count);
  for (let vertex = 0; vertex < count; vertex++) {
    for (let row = 0, from = 3 * (first + vertex), to = 12 * leaders[vertex]; row < 3; row++) {
      for (let column = 0; column < 3; column++)
        systems[to + 3 * row + column] += normals[from + row] * normals[from + column];
      systems[to + 9 + row] += normals[from + row];
    }
  }
  for (let vertex = 0; vertex < count; vertex++) {
    solveOffset(systems, 12 * leaders[vertex]);
    for (let i = 0; i < 3; i++) positions[3 * (first + vertex) + i] += distance * work[i];
  }
  return faceCount;
}

/** Conjugate gradients from zero, which give the shortest move when fewer than three faces fix it. */
function solveOffset(systems: Float64Array, at: number): void {
  let residualSq = 0;
  for (let i = 0; i < 3; i++) {
    work[i] = 0;
    work[3 + i] = work[6 + i] = systems[at + 9 + i];
    residualSq += work[3 + i] * work[3 + i];
  }
  for (let round = 0; round < 6 && residualSq > 1e-22; round++) {
    let curvature = 0,
      nextSq = 0;
    for (let i = 0; i < 3; i++) {
      work[9 + i] =
        systems[at + 3 * i] * work[6] + systems[at + 3 * i + 1] * work[7] + systems[at + 3 * i + 2] * work[8];
      curvature += work[6 + i] * work[9 + i];
    }
    if (!(curvature > 1e-12 * residualSq)) return;
    for (let i = 0; i < 3; i++) {
      work[i] += (residualSq / curvature) * work[6 + i];
      work[3 + i] -= (residualSq / curvature) * work[9 + i];
      nextSq += work[3 + i] * work[3 + i];
    }
    for (let i = 0; i < 3; i++) work[6 + i] = work[3 + i] + (nextSq / residualSq) * work[6 + i];
    residualSq = nextSq;
  }
}
