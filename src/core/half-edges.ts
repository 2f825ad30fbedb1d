// Triangles as three corners each. Half-edge `3t + i` runs from corner `i` of triangle `t` to the next.
import { NONE } from './none.js';
import { scratchInt32, type Scratch } from './scratch.js';

const twinSlot: Scratch<Int32Array> = { value: undefined };
const listSlot: Scratch<Int32Array> = { value: undefined };
const waitingSlot: Scratch<Int32Array> = { value: undefined };

/** The half-edge that follows in the same triangle. */
export function nextHalfEdge(halfEdge: number): number {
  return halfEdge % 3 === 2 ? halfEdge - 2 : halfEdge + 1;
}

/** The half-edge that comes before in the same triangle. */
export function previousHalfEdge(halfEdge: number): number {
  return halfEdge % 3 === 0 ? halfEdge + 2 : halfEdge - 1;
}

/** For each half-edge, the one that runs back along it, or `NONE`. The result is working memory. */
export function findTwins(corners: Int32Array, cornerCount: number, vertexCount: number): Int32Array {
  const twins = scratchInt32(twinSlot, cornerCount).fill(NONE, 0, cornerCount);
  // Each half-edge is listed under its lower vertex. Within one list, `seen` finds it by its higher vertex.
  const seen = vertexCount,
    next = 2 * vertexCount;
  const lists = scratchInt32(listSlot, next + cornerCount).fill(NONE, 0, next);
  for (let edge = cornerCount - 1; edge >= 0; edge--) {
    const low = Math.min(corners[edge], corners[nextHalfEdge(edge)]);
    lists[next + edge] = lists[low];
    lists[low] = edge;
  }
  for (let low = 0; low < vertexCount; low++) {
    for (let edge = lists[low]; edge !== NONE; edge = lists[next + edge]) {
      const from = corners[edge],
        to = corners[nextHalfEdge(edge)];
      const at = seen + Math.max(from, to),
        other = lists[at];
      if (other !== NONE && corners[other] === to && corners[nextHalfEdge(other)] === from && from !== to) {
        pairTwins(twins, edge, other);
        lists[at] = NONE;
      } else lists[at] = edge;
    }
  }
  return twins;
}

/** Makes twins of two half-edges, either of which may be `NONE`. */
export function pairTwins(twins: Int32Array, edge: number, twin: number): void {
  if (edge >= 0) twins[edge] = twin;
  if (twin >= 0) twins[twin] = edge;
}

/** Replaces `edge` by the other diagonal of its two triangles. */
export function flipEdge(corners: Int32Array, twins: Int32Array, edge: number): void {
  const twin = twins[edge];
  const beforeEdge = previousHalfEdge(edge),
    beforeTwin = previousHalfEdge(twin);
  corners[edge] = corners[beforeTwin];
  corners[twin] = corners[beforeEdge];
  pairTwins(twins, edge, twins[beforeTwin]);
  pairTwins(twins, twin, twins[beforeEdge]);
  pairTwins(twins, beforeEdge, beforeTwin);
}

/**
 * Flips edges until `shouldFlip` holds for none (Lawson, 1977). False if it stopped short of that, after
 * `flipsPerCorner` times `cornerCount` flips.
 */
export function flipEdges<T extends { corners: Int32Array }>(
  mesh: T,
  twins: Int32Array,
  cornerCount: number,
  flipsPerCorner: number,
  shouldFlip: (mesh: T, edge: number, twin: number) => boolean,
): boolean {
  let waiting = scratchInt32(waitingSlot, cornerCount),
    count = 0;
  for (let edge = 0; edge < cornerCount; edge++) if (twins[edge] > edge) waiting[count++] = edge;
  for (let budget = flipsPerCorner * cornerCount; count > 0 && budget > 0;) {
    const edge = waiting[--count],
      twin = twins[edge];
    if (twin < 0 || !shouldFlip(mesh, edge, twin)) continue;
    flipEdge(mesh.corners, twins, edge);
    if (count + 4 > waiting.length) waiting = scratchInt32(waitingSlot, count + 4);
    waiting[count++] = edge;
    waiting[count++] = nextHalfEdge(edge);
    waiting[count++] = twin;
    waiting[count++] = nextHalfEdge(twin);
    budget--;
  }
  return count === 0;
}
