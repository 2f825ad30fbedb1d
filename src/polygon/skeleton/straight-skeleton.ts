import type { Polylines3 } from '../../3d/types.js';
import { pathsAlloc, pathsReserve } from '../../core/paths.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { Polygon } from '../polygon.js';
import { requireValidPolygon, solvePart, type Skeleton } from './solve.js';

const draft: Scratch<Polylines3> = { value: undefined };

/**
 * Finds the straight skeleton, as one closed counter-clockwise path around the face of each edge, in the order of the
 * edges. A path starts with the two ends of its edge, and its z is the distance from that edge's line, which is the
 * height of a roof at 45°. Neighbouring faces share their vertices exactly.
 *
 * Points count as one within about 1e-12 of a part's size, or 16 roundings of its coordinates if that is more. Edges,
 * needles and cracks finer than that have no face. An edge that another ring touches has one on each side of the touch.
 * Throws a RangeError that names the fault if the polygon is not valid; `polygonDissolve` repairs it.
 */
export function polygonStraightSkeleton(out: Polylines3, polygon: Readonly<Polygon>): Polylines3 {
  const caller = 'polygonStraightSkeleton';
  requireValidPolygon(caller, polygon);
  const paths = scratchRecord(draft, pathsAlloc);
  paths.count = 0;
  for (let part = 0; part < polygon.partCount; part++) appendFaces(paths, solvePart(caller, polygon, part));

  const coordCount = 3 * paths.offsets[paths.count];
  pathsReserve(out, paths.count, coordCount);
  copyNumbers(out.coords, 0, paths.coords, 0, coordCount);
  for (let path = 0; path <= paths.count; path++) out.offsets[path] = paths.offsets[path];
  out.count = paths.count;
  return out;
}

function appendFaces(paths: Polylines3, skeleton: Skeleton): void {
  const { nodes, offsets, count } = skeleton.faces;
  let vertex = paths.offsets[paths.count];
  pathsReserve(paths, paths.count + count, 3 * (vertex + offsets[count] + count));
  for (let face = 0; face < count; face++) {
    const start = offsets[face],
      end = offsets[face + 1];
    for (let i = start; i <= end; i++)
      copyNumbers(paths.coords, 3 * vertex++, skeleton.points, 3 * nodes[i < end ? i : start], 3);
    paths.offsets[++paths.count] = vertex;
  }
}
