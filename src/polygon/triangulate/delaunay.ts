import { findTwins, flipEdges, previousHalfEdge } from '../../core/half-edges.js';
import { inCircle } from '../../core/in-circle.js';
import { verticesEnd, type Polygon } from '../polygon.js';
import { sweepSlanted } from './part.js';
import { turn, type Triangulation } from './triangulation.js';

/** Ordinary outlines need one or two flips for each triangle, but long rows of vertices can need their number squared. */
const FLIPS_PER_CORNER = 8;
/** A corner within about this angle of a straight line makes a sliver. */
const FLAT_ANGLE = 1e-4;

/** Turns the counter-clockwise triangles of `polygon` into its constrained Delaunay triangulation. */
export function makeDelaunay(mesh: Triangulation, polygon: Readonly<Polygon>): void {
  const { ringOffsets, partOffsets } = polygon,
    vertexCount = verticesEnd(polygon),
    { cornerCount } = mesh;
  if (flipTowardDelaunay(mesh, findTwins(mesh.corners, cornerCount, vertexCount))) return;
  // Upright rows of vertices come out of the sweep as fans, far from Delaunay. A slanted sweep zips them together.
  // Its triangles go after the others, and replace them only if all is well.
  let part = 0;
  while (
    part < polygon.partCount &&
    !mesh.dropsCollinear &&
    sweepSlanted(mesh, ringOffsets, partOffsets[part], partOffsets[part + 1])
  )
    part++;
  if (part === polygon.partCount && mesh.cornerCount === 2 * cornerCount)
    mesh.corners.copyWithin(0, cornerCount, 2 * cornerCount);
  mesh.cornerCount = cornerCount;
  flipEdges(mesh, findTwins(mesh.corners, cornerCount, vertexCount), cornerCount, cornerCount, isIllegal);
}

/** Makes at most a linear number of Delaunay flips, and gives whether that was enough. */
export function flipTowardDelaunay(mesh: Triangulation, twins: Int32Array): boolean {
  return flipEdges(mesh, twins, mesh.cornerCount, FLIPS_PER_CORNER, isIllegal);
}

function isIllegal({ coords, corners }: Triangulation, edge: number, twin: number): boolean {
  const left = corners[previousHalfEdge(edge)],
    right = corners[previousHalfEdge(twin)];
  return inCircle(coords, 2 * corners[edge], 2 * corners[twin], 2 * left, 2 * right) > 0;
}

/** Flips away the slivers between vertices that are nearly in line, where it can, in linear time. */
export function flipSlivers(mesh: Triangulation, vertexCount: number): void {
  const { coords, corners, cornerCount } = mesh;
  let edge = 0;
  while (edge < cornerCount && !facesFlatCorner(coords, corners, edge)) edge++;
  if (edge < cornerCount)
    flipEdges(mesh, findTwins(corners, cornerCount, vertexCount), cornerCount, FLIPS_PER_CORNER, removesSliver);
}

function removesSliver(mesh: Triangulation, edge: number, twin: number): boolean {
  const { coords, corners } = mesh;
  const isFlat = facesFlatCorner(coords, corners, edge),
    isTwinFlat = facesFlatCorner(coords, corners, twin);
  if (!isFlat && !isTwinFlat) return false;
  // A sliver that lies against a longer one waits for that to go, so that a stack of them takes one flip each.
  if (isFlat !== isTwinFlat) {
    const other = previousHalfEdge(isFlat ? twin : edge);
    if (facesFlatCorner(coords, corners, other) || facesFlatCorner(coords, corners, previousHalfEdge(other)))
      return false;
  }
  const left = corners[previousHalfEdge(edge)],
    right = corners[previousHalfEdge(twin)];
  if (turn(coords, left, corners[edge], right) <= 0 || turn(coords, right, corners[twin], left) <= 0) return false;
  return isIllegal(mesh, edge, twin);
}

function facesFlatCorner(coords: Float64Array, corners: Int32Array, edge: number): boolean {
  const before = previousHalfEdge(edge);
  const at = 2 * corners[before],
    from = 2 * corners[edge],
    to = 2 * corners[previousHalfEdge(before)];
  const fromX = coords[from] - coords[at],
    fromY = coords[from + 1] - coords[at + 1];
  const toX = coords[to] - coords[at],
    toY = coords[to + 1] - coords[at + 1];
  return Math.abs(fromX * toY - fromY * toX) < -FLAT_ANGLE * (fromX * toX + fromY * toY);
}
