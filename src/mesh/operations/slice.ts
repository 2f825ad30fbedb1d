import { beginChains, chainEdges } from '../../3d/polyline3/chain.js';
import type { PlaneIn, Polylines3 } from '../../3d/types.js';
import { nextHalfEdge } from '../../core/half-edges.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { firstAtSamePosition } from '../topology.js';

const vertexHeights: Scratch<Float64Array> = { value: undefined };
const cutPoints: Scratch<Float64Array> = { value: undefined };

/**
 * Cuts `mesh` by `plane` into paths, and gives their number. A closed mesh gives closed paths that repeat their first
 * vertex, counter-clockwise around material as seen from the front of the plane. Where faces lie in the plane, the
 * section is the one just behind it, or just in front if no vertex is behind.
 */
export function meshSlice(out: Polylines3, mesh: Readonly<Mesh>, plane: PlaneIn): number {
  requireMesh('meshSlice', mesh);
  const { positions, indices, vertexCount, triangleCount } = mesh;
  const heights = scratchFloat64(vertexHeights, vertexCount);
  let frontLimit = Number.MIN_VALUE;
  for (let vertex = 0, at = 0; vertex < vertexCount; vertex++, at += 3) {
    heights[vertex] = plane[0] * positions[at] + plane[1] * positions[at + 1] + plane[2] * positions[at + 2] + plane[3];
    if (heights[vertex] < 0) frontLimit = 0;
  }

  let points = scratchFloat64(cutPoints, 0),
    cutCount = 0;
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    let isCut = false;
    for (let halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
      const from = indices[halfEdge],
        to = indices[nextHalfEdge(halfEdge)];
      const descends = heights[from] >= frontLimit;
      if (descends === heights[to] >= frontLimit) continue;
      points = scratchFloat64(cutPoints, 6 * cutCount + 6);
      if (descends) cutEdge(points, 6 * cutCount, positions, heights, from, to);
      else cutEdge(points, 6 * cutCount + 3, positions, heights, to, from);
      isCut = true;
    }
    if (isCut) cutCount++;
  }

  const ends = firstAtSamePosition(points, 2 * cutCount);
  let edgeCount = 0;
  for (let cut = 0; cut < cutCount; cut++) {
    if (ends[2 * cut] === ends[2 * cut + 1]) continue;
    ends[2 * edgeCount] = ends[2 * cut];
    ends[2 * edgeCount++ + 1] = ends[2 * cut + 1];
  }
  beginChains(out, points, edgeCount);
  chainEdges(out, points, ends, 0, edgeCount, true);
  return out.count;
}

/** Always works from the front vertex, so that both triangles at an edge get the very same point. */
function cutEdge(
  out: Float64Array,
  at: number,
  positions: Float64Array,
  heights: Float64Array,
  front: number,
  back: number,
): void {
  const t = heights[front] / (heights[front] - heights[back]);
  for (let axis = 0; axis < 3; axis++) {
    const start = positions[3 * front + axis],
      end = positions[3 * back + axis];
    out[at + axis] = t === 1 ? end : start + t * (end - start);
  }
}
