import earcut from 'earcut';
import { requireLength } from '../core/check.js';
import type { NumbersOut } from '../core/types.js';
import type { Polygon } from './polygon.js';
import { partValidate } from './validity/validate.js';

/**
 * Cuts a valid polygon into counter-clockwise triangles, and returns their number. Each takes three entries of
 * `outIndices`, which are vertex numbers in `polygon.coords`. A vertex in line with its neighbours may go unused.
 * A length of `3 * (polygonVertexCount(polygon) + polygonRingCount(polygon))` suffices. Uses earcut, and allocates.
 *
 * A ring that crosses itself has no triangles on its own vertices. Where such a fault shows in the area of the
 * triangles, this throws a RangeError that names it. `polygonDissolve` makes any polygon valid.
 */
export function polygonTriangulate(outIndices: NumbersOut, polygon: Readonly<Polygon>): number {
  const indices: number[] = [];
  for (let part = 0; part < polygon.partCount; part++) triangulatePart(indices, polygon, part);
  requireLength('polygonTriangulate', 'outIndices', outIndices, indices.length);
  for (let i = 0; i < indices.length; i++) outIndices[i] = indices[i];
  return indices.length / 3;
}

function triangulatePart(indices: number[], polygon: Readonly<Polygon>, part: number): void {
  const { coords, ringOffsets, partOffsets } = polygon;
  const start = ringOffsets[partOffsets[part]],
    end = ringOffsets[partOffsets[part + 1]];
  // Measured from the first vertex, so that a small part far from the origin keeps its digits.
  const local = coords.slice(2 * start, 2 * end);
  for (let i = 0; i < local.length; i++) local[i] -= coords[2 * start + (i & 1)];
  const holes: number[] = [];
  for (let ring = partOffsets[part] + 1; ring < partOffsets[part + 1]; ring++) holes.push(ringOffsets[ring] - start);

  const triangles = earcut(local, holes);
  if (!areasAgree(local, holes, triangles)) {
    const fault = partValidate(polygon, part);
    if (fault !== null) throw new RangeError(`polygonTriangulate: ${fault.message}; polygonDissolve repairs this`);
  }
  for (const index of triangles) indices.push(start + index);
}

/** Whether the triangles have the area of the rings, but for rounding. */
function areasAgree(coords: Float64Array, holes: number[], triangles: number[]): boolean {
  let excess = 0,
    size = 0;
  for (let at = 0, hole = 0; at < coords.length - 2; at += 2) {
    if (at + 2 === 2 * holes[hole]) {
      hole++;
      continue;
    }
    const left = coords[at] * coords[at + 3],
      right = coords[at + 1] * coords[at + 2];
    excess -= left - right;
    size += Math.abs(left) + Math.abs(right);
  }
  for (let i = 0; i < triangles.length; i += 3) {
    const a = 2 * triangles[i],
      b = 2 * triangles[i + 1],
      c = 2 * triangles[i + 2];
    excess += Math.abs(
      (coords[b] - coords[a]) * (coords[c + 1] - coords[a + 1]) -
        (coords[b + 1] - coords[a + 1]) * (coords[c] - coords[a]),
    );
  }
  return Math.abs(excess) <= 1e-13 * size;
}
