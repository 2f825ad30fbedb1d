// The top of a roof at 45°: triangles over the footprint, whose z is 0 on the outline and nowhere else.
// No side joins two points of the outline unless it is an edge of the outline.
import { grow } from '../../../core/grow.js';
import type { Polygon } from '../../../polygon/polygon.js';
import { solvePart, type Skeleton } from '../../../polygon/skeleton/solve.js';

export interface Surface {
  points: Float64Array;
  pointCount: number;
  /** While edges are flipped, the first of the points that belong to no one face. */
  firstFree: number;
  /** Three points for each triangle. Side `3t + i` runs from corner `i` of triangle `t` to the next. */
  corners: Int32Array;
  faceIds: Uint32Array;
  triangleCount: number;
  /** For each face, the `a`, `b` and `c` of its plane `z = ax + by + c`. */
  planes: Float64Array;
  faceCount: number;
  /** How far rounding may have moved a node of the skeleton. */
  rounding: number;
  /** How far a point may lie above or below the plane of its face. */
  tolerance: number;
  /** The z at which the roof is cut off, or Infinity. */
  cap: number;
  /** The greatest distance between neighbouring spots. */
  spacing: number;
  /** The tangent of the pitch, and the levels of the eaves and the underside. */
  slope: number;
  eaves: number;
  base: number;
}

export function surfaceAlloc(): Surface {
  return {
    points: new Float64Array(0),
    pointCount: 0,
    firstFree: 0,
    corners: new Int32Array(0),
    faceIds: new Uint32Array(0),
    triangleCount: 0,
    planes: new Float64Array(0),
    faceCount: 0,
    rounding: NaN,
    tolerance: NaN,
    cap: NaN,
    spacing: NaN,
    slope: NaN,
    eaves: NaN,
    base: NaN,
  };
}

/** Sets `surface` to the faces of the straight skeleton, and raises its tolerance to what they may be out by. */
export function surfaceFromSkeleton(caller: string, surface: Surface, polygon: Readonly<Polygon>): void {
  surface.pointCount = surface.triangleCount = surface.faceCount = surface.rounding = 0;
  for (let part = 0; part < polygon.partCount; part++) addSkeleton(surface, solvePart(caller, polygon, part));
  surface.tolerance = Math.max(surface.tolerance, surface.rounding);
}

function addSkeleton(surface: Surface, skeleton: Skeleton): void {
  const { faces, wave, points: nodes } = skeleton;
  const { pointCount: firstPoint, triangleCount: firstTriangle, faceCount: firstFace } = surface;
  const { triangles, triangleOffsets, walls, count } = faces;
  const { nodeCount, directions } = wave;
  surface.rounding = Math.max(surface.rounding, skeleton.rounding);

  surface.pointCount += nodeCount;
  const points = (surface.points = grow(surface.points, 3 * surface.pointCount));
  for (let at = 0; at < 3 * nodeCount; at++) points[3 * firstPoint + at] = nodes[at];

  reserveTriangles(surface, triangleOffsets[count]);
  surface.triangleCount += triangleOffsets[count];
  const { corners, faceIds } = surface;
  for (let at = 0, end = 3 * triangleOffsets[count]; at < end; at++)
    corners[3 * firstTriangle + at] = firstPoint + triangles[at];

  surface.faceCount += count;
  const planes = (surface.planes = grow(surface.planes, 3 * surface.faceCount));
  for (let face = 0; face < count; face++) {
    const wall = walls[face],
      at = 3 * (firstFace + face);
    const a = (planes[at] = -directions[2 * wall + 1]),
      b = (planes[at + 1] = directions[2 * wall]);
    planes[at + 2] = -a * nodes[3 * wall] - b * nodes[3 * wall + 1];
    for (let triangle = triangleOffsets[face]; triangle < triangleOffsets[face + 1]; triangle++)
      faceIds[firstTriangle + triangle] = firstFace + face;
  }
}

function reserveTriangles(surface: Surface, more: number): void {
  surface.corners = grow(surface.corners, 3 * (surface.triangleCount + more));
  surface.faceIds = grow(surface.faceIds, surface.triangleCount + more);
}

export function addTriangle(surface: Surface, a: number, b: number, c: number, face: number): void {
  reserveTriangles(surface, 1);
  const triangle = surface.triangleCount++;
  surface.faceIds[triangle] = face;
  surface.corners[3 * triangle] = a;
  surface.corners[3 * triangle + 1] = b;
  surface.corners[3 * triangle + 2] = c;
}

export function isOnOutline(surface: Surface, point: number): boolean {
  return surface.points[3 * point + 2] === 0;
}

export function faceOfSide(surface: Surface, side: number): number {
  return surface.faceIds[(side / 3) | 0];
}

/** Whether a point is within the tolerance of the plane of a face. */
export function liesInFace(surface: Surface, point: number, face: number): boolean {
  const { points, planes } = surface;
  const z = planes[3 * face] * points[3 * point] + planes[3 * face + 1] * points[3 * point + 1] + planes[3 * face + 2];
  return Math.abs(points[3 * point + 2] - z) <= surface.tolerance;
}
