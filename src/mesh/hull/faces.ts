import { nextHalfEdge } from '../../core/half-edges.js';
import { NONE } from '../../core/none.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { sideOf, type Hull } from './facets.js';

const faceList: Scratch<Int32Array> = { value: undefined };
const faceOfFacet: Scratch<Int32Array> = { value: undefined };
const memberStack: Scratch<Int32Array> = { value: undefined };

/**
 * Merges coplanar facets into faces. Lists each as its number of corners and then those in order, and ends the list
 * with 0. The result is working memory, and the hull is used up.
 */
export function listFaces(hull: Hull): Int32Array {
  const { corners, twins, facetCount } = hull;
  const faces = labelFaces(hull);
  let list = scratchInt32(faceList, 1),
    end = 0;
  for (let first = 0; first < 3 * facetCount; first++) {
    const face = faces[(first / 3) | 0];
    if (face === NONE || hull.isRemoved[face] || faces[(twins[first] / 3) | 0] === face) continue;
    hull.isRemoved[face] = 1;
    const start = end++;
    let halfEdge = first;
    do {
      const beyond = faces[(twins[halfEdge] / 3) | 0];
      halfEdge = nextHalfEdge(halfEdge);
      while (faces[(twins[halfEdge] / 3) | 0] === face) halfEdge = nextHalfEdge(twins[halfEdge]);
      list = scratchInt32(faceList, end + 2);
      // A point between just two faces lies along their edge.
      if (faces[(twins[halfEdge] / 3) | 0] !== beyond) list[end++] = corners[halfEdge];
    } while (halfEdge !== first);
    list[start] = end - start - 1;
  }
  list[end] = 0;
  return list;
}

/** For each facet of the hull, the first one in its plane. */
function labelFaces(hull: Hull): Int32Array {
  const { corners, twins, facetCount } = hull;
  const faces = scratchInt32(faceOfFacet, facetCount).fill(NONE, 0, facetCount),
    stack = scratchInt32(memberStack, facetCount);
  for (let face = 0; face < facetCount; face++) {
    if (hull.isRemoved[face] || faces[face] !== NONE) continue;
    faces[face] = stack[0] = face;
    for (let depth = 1; depth > 0;) {
      const facet = stack[--depth];
      for (let halfEdge = 3 * facet; halfEdge < 3 * facet + 3; halfEdge++) {
        const neighbour = (twins[halfEdge] / 3) | 0,
          across = corners[nextHalfEdge(nextHalfEdge(twins[halfEdge]))];
        if (faces[neighbour] !== NONE || sideOf(hull, face, across) !== 0) continue;
        faces[neighbour] = face;
        stack[depth++] = neighbour;
      }
    }
  }
  return faces;
}
