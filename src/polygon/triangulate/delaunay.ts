import { findTwins, flipEdges, previousHalfEdge } from '../../core/half-edges.js';
import { inCircle } from '../../core/in-circle.js';
import { turn, type Triangulation } from './triangulation.js';

/** Ordinary outlines need one or two flips for each triangle, but long rows of vertices can need their number squared. */
const FLIPS_PER_CORNER = 8;
/** A corner within about this angle of a straight line makes a sliver. */
const FLAT_ANGLE = 1e-4;

/**
 * Flips edges toward the constrained Delaunay triangulation, and gives the twins of the half-edges. Unless `isThorough`,
 * it stops after a linear number of flips. All triangles must run counter-clockwise.
 */
export function flipToDelaunay(mesh: Triangulation, vertexCount: number, isThorough: boolean): Int32Array {
  const { cornerCount } = mesh,
    twins = findTwins(mesh.corners, cornerCount, vertexCount);
  flipEdges(mesh, twins, cornerCount, isThorough ? cornerCount : FLIPS_PER_CORNER, isIllegal);
  return twins;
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
