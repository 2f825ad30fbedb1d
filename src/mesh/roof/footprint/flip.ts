import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { edgesOf, nextHalfEdge } from '../../topology.js';
import { faceOfSide, isOnOutline, type Surface } from './surface.js';

const twinSides: Scratch<Int32Array> = { value: undefined };
const waitingSides: Scratch<Int32Array> = { value: undefined };

/** For each side, the one that runs back along it, or -1 on the outline. The result is working memory. */
export function findTwins(surface: Surface): Int32Array {
  const { corners } = surface;
  const sideCount = 3 * surface.triangleCount;
  const edges = edgesOf(corners, sideCount),
    twins = scratchInt32(twinSides, sideCount);
  for (let side = 0; side < sideCount; side++) {
    const first = edges[side];
    twins[side] = -1;
    if (twins[first] < 0 && corners[first] !== corners[side]) pair(twins, side, first);
  }
  return twins;
}

export function pair(twins: Int32Array, side: number, twin: number): void {
  if (side >= 0) twins[side] = twin;
  if (twin >= 0) twins[twin] = side;
}

export function previousSide(side: number): number {
  return side % 3 === 0 ? side + 2 : side - 1;
}

/** Replaces the edge of `side` by the other diagonal of its two triangles. */
export function flip(surface: Surface, twins: Int32Array, side: number): void {
  const { corners } = surface;
  const twin = twins[side];
  const beforeSide = previousSide(side),
    beforeTwin = previousSide(twin);
  corners[side] = corners[beforeTwin];
  corners[twin] = corners[beforeSide];
  pair(twins, side, twins[beforeTwin]);
  pair(twins, twin, twins[beforeSide]);
  pair(twins, beforeSide, beforeTwin);
}

/** Makes each face Delaunay in plan, by Lawson's flips. Points from `firstFree` on may also reach into other faces. */
export function flipToDelaunay(surface: Surface, twins: Int32Array, firstFree = surface.pointCount): void {
  const { corners } = surface;
  const sideCount = 3 * surface.triangleCount;
  let waiting = scratchInt32(waitingSides, sideCount),
    count = 0;
  for (let side = 0; side < sideCount; side++) if (twins[side] > side) waiting[count++] = side;
  // No edge comes back once it is flipped, so only rounding could use up this many flips.
  let budget = Math.min(sideCount * sideCount, 0x3fffffff) | 0;
  while (count > 0 && budget > 0) {
    const side = waiting[--count],
      twin = twins[side];
    if (twin < 0) continue;
    const isFree = Math.max(corners[previousSide(side)], corners[previousSide(twin)]) >= firstFree;
    if (!isFree && faceOfSide(surface, side) !== faceOfSide(surface, twin)) continue;
    if (!shouldFlip(surface, side, twin)) continue;
    flip(surface, twins, side);
    waiting = scratchInt32(waitingSides, count + 4);
    waiting[count++] = side;
    waiting[count++] = nextHalfEdge(side);
    waiting[count++] = twin;
    waiting[count++] = nextHalfEdge(twin);
    budget--;
  }
}

/** Whether the angles across the edge add up to clearly more than π, and the other diagonal lies within the two. */
function shouldFlip(surface: Surface, side: number, twin: number): boolean {
  const { points, corners } = surface;
  const leftPoint = corners[previousSide(side)],
    rightPoint = corners[previousSide(twin)];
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
