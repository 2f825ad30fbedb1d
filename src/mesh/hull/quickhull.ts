// Quickhull (Barber, Dobkin and Huhdanpaa), with every decision taken by an exact predicate.
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { addFacet, pairHalfEdges, sideOf, type Hull } from './facets.js';

const removedFacets: Scratch<Int32Array> = { value: undefined };
// For each point on the rim of the removed facets, the new facet that starts there.
const coneFacets: Scratch<Int32Array> = { value: undefined };

/** Grows the hull of the first `count` points from its only facet and an apex that is off the plane of that. */
export function quickhull(hull: Hull, count: number, apex: number): void {
  hull.nextWaiting = grow(hull.nextWaiting, count + 1);
  const cone = scratchInt32(coneFacets, count + 1);
  // The first facet and its back are a flat hull, of which the apex sees one side.
  const back = addFacet(hull, hull.corners[0], hull.corners[2], hull.corners[1]);
  for (let side = 0; side < 3; side++) pairHalfEdges(hull, side, 3 * back + 2 - side);
  addPoint(hull, cone, sideOf(hull, 0, apex) > 0 ? 0 : back, apex);
  for (let point = 0; point < count; point++) assign(hull, 0, point);

  for (let facet = 0; facet < hull.facetCount; facet++) {
    const eye = hull.firstWaiting[facet];
    if (eye !== NONE && !hull.isRemoved[facet]) addPoint(hull, cone, facet, eye);
  }
}

/** Replaces the facets that `eye` sees, of which `start` is one, by a cone, and hands their points on to that. */
function addPoint(hull: Hull, cone: Int32Array, start: number, eye: number): void {
  const removedCount = removeVisible(hull, start, eye),
    removed = scratchInt32(removedFacets, 0);
  const firstNew = hull.facetCount;
  for (let i = 0; i < removedCount; i++) {
    for (let halfEdge = 3 * removed[i]; halfEdge < 3 * removed[i] + 3; halfEdge++) {
      const kept = hull.twins[halfEdge];
      if (hull.isRemoved[(kept / 3) | 0]) continue;
      const from = hull.corners[halfEdge];
      cone[from] = addFacet(hull, from, hull.corners[kept], eye);
      pairHalfEdges(hull, 3 * cone[from], kept);
    }
  }
  for (let facet = firstNew; facet < hull.facetCount; facet++)
    pairHalfEdges(hull, 3 * facet + 1, 3 * cone[hull.corners[3 * facet + 1]] + 2);

  for (let i = 0; i < removedCount; i++) {
    for (let point = hull.firstWaiting[removed[i]]; point !== NONE;) {
      const next = hull.nextWaiting[point];
      if (point !== eye) assign(hull, firstNew, point);
      point = next;
    }
  }
}

/** Gives the number of {@link removedFacets}. */
function removeVisible(hull: Hull, start: number, eye: number): number {
  const { twins, isRemoved } = hull;
  const removed = scratchInt32(removedFacets, hull.facetCount);
  let count = 0;
  removed[count++] = start;
  isRemoved[start] = 1;
  for (let i = 0; i < count; i++) {
    for (let halfEdge = 3 * removed[i]; halfEdge < 3 * removed[i] + 3; halfEdge++) {
      const neighbour = (twins[halfEdge] / 3) | 0;
      if (isRemoved[neighbour] || sideOf(hull, neighbour, eye) <= 0) continue;
      isRemoved[neighbour] = 1;
      removed[count++] = neighbour;
    }
  }
  return count;
}

/** Lets `point` wait at the first facet from `firstFacet` on that it is above, if there is one. */
function assign(hull: Hull, firstFacet: number, point: number): void {
  const { firstWaiting, nextWaiting, highest } = hull;
  for (let facet = firstFacet; facet < hull.facetCount; facet++) {
    if (hull.isRemoved[facet] || sideOf(hull, facet, point) <= 0) continue;
    const first = firstWaiting[facet];
    if (first === NONE || hull.lastHeight > highest[facet]) {
      highest[facet] = hull.lastHeight;
      nextWaiting[point] = first;
      firstWaiting[facet] = point;
    } else {
      nextWaiting[point] = nextWaiting[first];
      nextWaiting[first] = point;
    }
    return;
  }
}
