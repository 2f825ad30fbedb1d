import { findTwins, flipEdges, previousHalfEdge } from '../../../core/half-edges.js';
import { faceOfSide, isOnOutline, type Surface } from './surface.js';

/** For each side, the one that runs back along it, or -1 on the outline. The result is working memory. */
export function twinsOf(surface: Surface): Int32Array {
  return findTwins(surface.corners, 3 * surface.triangleCount, surface.pointCount);
}

/** Makes each face Delaunay in plan. Points from `firstFree` on may also reach into other faces. */
export function flipToDelaunay(surface: Surface, twins: Int32Array, firstFree = surface.pointCount): void {
  const sideCount = 3 * surface.triangleCount;
  surface.firstFree = firstFree;
  // No edge comes back once it is flipped, so only rounding could use up this many flips.
  flipEdges(surface, twins, sideCount, sideCount, shouldFlip);
}

/** Whether the angles across the edge add up to clearly more than π, and the other diagonal lies within the two. */
function shouldFlip(surface: Surface, side: number, twin: number): boolean {
  const { points, corners } = surface;
  const leftPoint = corners[previousHalfEdge(side)],
    rightPoint = corners[previousHalfEdge(twin)];
  const isFree = Math.max(leftPoint, rightPoint) >= surface.firstFree;
  if (!isFree && faceOfSide(surface, side) !== faceOfSide(surface, twin)) return false;
  if (isOnOutline(surface, leftPoint) && isOnOutline(surface, rightPoint)) return false;
  const from = 3 * corners[side],
    to = 3 * corners[twin];
  const left = 3 * leftPoint,
    right = 3 * rightPoint;
  const leftFromX = points[from] - points[left],
    leftFromY = points[from + 1] - points[left + 1];
  const leftToX = points[to] - points[left],
    leftToY = points[to + 1] - points[left + 1];
  const rightFromX = points[from] - points[right],
    rightFromY = points[from + 1] - points[right + 1];
  const rightToX = points[to] - points[right],
    rightToY = points[to + 1] - points[right + 1];
  if (!(rightFromX * leftFromY - rightFromY * leftFromX > 0 && leftToX * rightToY - leftToY * rightToX > 0))
    return false;
  const leftSin = leftFromX * leftToY - leftFromY * leftToX,
    leftCos = leftFromX * leftToX + leftFromY * leftToY;
  const rightSin = rightToX * rightFromY - rightToY * rightFromX,
    rightCos = rightFromX * rightToX + rightFromY * rightToY;
  if (leftCos < 0 && rightCos < 0) return true;
  const size = (Math.abs(leftSin) + Math.abs(leftCos)) * (Math.abs(rightSin) + Math.abs(rightCos));
  return leftSin * rightCos + leftCos * rightSin < -1e-14 * size;
}
