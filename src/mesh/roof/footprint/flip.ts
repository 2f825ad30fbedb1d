import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { edgesOf, nextHalfEdge } from '../../topology.js';
import type { Surface } from './surface.js';

const twinSides: Scratch<Int32Array> = { value: undefined };
const waitingSides: Scratch<Int32Array> = { value: undefined };

/** Below this ratio of width to length, rounding starts to show in the normal of a triangle. */
const SLIVER = 1e-3;

/** Runs {@link flipToDelaunay} if some triangle is a sliver, as nodes in line along a ridge make. */
export function removeSlivers(surface: Surface): void {
  const { corners, points } = surface;
  for (let at = 0; at < 3 * surface.triangleCount; at += 3) {
    const a = 3 * corners[at],
      b = 3 * corners[at + 1],
      c = 3 * corners[at + 2];
    const abX = points[b] - points[a],
      abY = points[b + 1] - points[a + 1];
    const acX = points[c] - points[a],
      acY = points[c + 1] - points[a + 1];
    if (abX * acY - abY * acX < SLIVER * (abX * abX + abY * abY + acX * acX + acY * acY))
      return flipToDelaunay(surface);
  }
}

/** Makes each face Delaunay in plan, by Lawson's flips. */
export function flipToDelaunay(surface: Surface): void {
  const { corners, points } = surface;
  const sideCount = 3 * surface.triangleCount;
  const edges = edgesOf(corners, sideCount, surface.faceIds),
    twins = scratchInt32(twinSides, sideCount);
  let waiting = scratchInt32(waitingSides, sideCount),
    count = 0;
  for (let side = 0; side < sideCount; side++) {
    const first = edges[side];
    twins[side] = -1;
    if (twins[first] >= 0 || corners[first] === corners[side]) continue;
    pair(twins, side, first);
    waiting[count++] = side;
  }
  // No edge comes back once it is flipped, so only rounding could use up this many flips.
  for (let budget = Math.min(sideCount * sideCount, 0x3fffffff) | 0; count > 0 && budget > 0;) {
    const side = waiting[--count],
      twin = twins[side];
    if (twin < 0) continue;
    const sideNext = nextHalfEdge(side),
      sideLast = nextHalfEdge(sideNext);
    const twinNext = nextHalfEdge(twin),
      twinLast = nextHalfEdge(twinNext);
    const left = corners[sideLast],
      right = corners[twinLast];
    if (!shouldFlip(points, 3 * corners[side], 3 * corners[twin], 3 * left, 3 * right)) continue;
    corners[side] = right;
    corners[twin] = left;
    pair(twins, side, twins[twinLast]);
    pair(twins, twin, twins[sideLast]);
    pair(twins, sideLast, twinLast);
    waiting = scratchInt32(waitingSides, count + 4);
    waiting[count++] = side;
    waiting[count++] = sideNext;
    waiting[count++] = twin;
    waiting[count++] = twinNext;
    budget--;
  }
}

function pair(twins: Int32Array, side: number, twin: number): void {
  twins[side] = twin;
  if (twin >= 0) twins[twin] = side;
}

/** Whether the angles across the edge add up to clearly more than π, and the other diagonal lies within the two. */
function shouldFlip(points: Float64Array, from: number, to: number, left: number, right: number): boolean {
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
