import { samePoint } from '../../../2d/measure.js';
import type { NumbersIn } from '../../../core/types.js';
import type { Polygon } from '../../../polygon/polygon.js';
import { meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { badValue, requireFinite, requirePolygon, requirePositive } from '../options.js';
import { keepRimOver } from './follow.js';
import { appendWall, selectFaces, type Selection } from './selection.js';

/** How far a skirt reaches: to the z of `level`, or by `depth` from each point. */
export type SkirtOptions = (
  { readonly level: number; readonly depth?: undefined } | { readonly depth: number; readonly level?: undefined }
) & {
  /** Whether the walls rise from the outline. By default they hang from it. */
  readonly upward?: boolean;
  /** Only edges that lie over the outline of this polygon get a wall. */
  readonly footprint?: Readonly<Polygon>;
  /** How far, in plan, such an edge may be from that outline. The default is 1e-6. */
  readonly tolerance?: number;
};

const CALLER = 'meshAddSkirt';

/**
 * Hangs a plumb wall from each edge of the outline of `faces`, or raises one, and gives the first new face id. Edges
 * between the faces get none. The walls carry the surface on, so they face out below faces that point up, and above
 * faces that point down. Throws if part of the outline lies beyond `level`.
 */
export function meshAddSkirt(mesh: Mesh, faces: number | NumbersIn, options: SkirtOptions): number {
  if (typeof options !== 'object' || options === null) throw needsReach();
  const hasLevel = 'level' in options && options.level !== undefined,
    hasDepth = 'depth' in options && options.depth !== undefined;
  if (hasLevel === hasDepth) throw needsReach();
  const selection = selectFaces(CALLER, mesh, faces);
  const { vertexCount, triangleCount, faceCount } = mesh;
  if (options.footprint !== undefined) {
    requirePolygon(CALLER, options.footprint);
    keepRimOver(CALLER, selection, options.footprint, options);
  }
  try {
    if (hasLevel) appendToLevel(mesh, selection, options);
    else appendByDepth(mesh, selection, options);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

function needsReach(): TypeError {
  return new TypeError(`${CALLER}: options must have either a level or a depth`);
}

function appendByDepth(mesh: Mesh, selection: Selection, { depth = NaN, upward }: SkirtOptions): void {
  const { points, rim, rimCount, farEdge } = selection;
  requirePositive(CALLER, 'depth', depth);
  for (let edge = 0; edge < rimCount; edge++) {
    for (let end = 0; end < 2; end++)
      farEdge[3 * end + 2] = points[3 * rim[2 * edge + end] + 2] + (upward ? depth : -depth);
    appendPlumbWall(mesh, selection, 3 * rim[2 * edge], 3 * rim[2 * edge + 1]);
  }
}

function appendToLevel(mesh: Mesh, selection: Selection, { level = NaN, upward }: SkirtOptions): void {
  const { points, rim, rimCount, farEdge } = selection;
  requireFinite(CALLER, 'level', level);
  const direction = upward ? 1 : -1;
  let size = 0,
    overshoot = 0;
  for (let i = 0; i < 2 * rimCount; i++) {
    const at = 3 * rim[i];
    size = Math.max(size, Math.abs(points[at]) + Math.abs(points[at + 1]) + Math.abs(points[at + 2]));
    overshoot = Math.max(overshoot, direction * (points[at + 2] - level));
  }
  // An edge that is meant to lie at the level may be a rounding to either side of it, and gets no sliver of a wall.
  if (overshoot > 1e-12 * size)
    throw badValue(CALLER, 'level', `at or ${upward ? 'above' : 'below'} the whole outline`, level);
  for (let edge = 0; edge < rimCount; edge++) {
    for (let end = 0; end < 2; end++) {
      const z = points[3 * rim[2 * edge + end] + 2];
      farEdge[3 * end + 2] = direction * (level - z) > 1e-14 * size ? level : z;
    }
    appendPlumbWall(mesh, selection, 3 * rim[2 * edge], 3 * rim[2 * edge + 1]);
  }
}

/** The levels of the far edge are already in place. An edge that is itself plumb gets no wall. */
function appendPlumbWall(mesh: Mesh, selection: Selection, from: number, to: number): void {
  const { points, farEdge } = selection;
  if (samePoint(points, from, to)) return;
  for (let axis = 0; axis < 2; axis++) {
    farEdge[axis] = points[from + axis];
    farEdge[3 + axis] = points[to + axis];
  }
  appendWall(mesh, selection, from, to);
}
