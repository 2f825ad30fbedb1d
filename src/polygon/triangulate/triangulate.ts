import earcut from 'earcut';
import { requireLength } from '../../core/check.js';
import { orient } from '../../core/predicates.js';
import type { NumbersOut } from '../../core/types.js';
import { requireFinitePolygon } from '../check.js';
import type { Polygon } from '../polygon.js';
import { partValidate } from '../validity/validate.js';
import { sweepTriangles } from './sweep.js';

/**
 * Cuts a valid polygon into counter-clockwise triangles, and returns their number. Each takes three entries of
 * `outIndices`, which are vertex numbers in `polygon.coords`. A vertex in line with its neighbours may go unused.
 * A length of `3 * (polygonVertexCount(polygon) + polygonRingCount(polygon))` suffices. Uses earcut, and allocates.
 *
 * A ring that crosses itself has no triangles on its own vertices. Where such a fault shows in the area of the
 * triangles, this throws a RangeError that names it. `polygonDissolve` makes any polygon valid.
 * It also throws a RangeError if the type of `outIndices` is too narrow for a vertex number.
 */
export function polygonTriangulate(outIndices: NumbersOut, polygon: Readonly<Polygon>): number {
  requireFinitePolygon('polygonTriangulate', polygon);
  const indices: number[] = [];
  for (let part = 0; part < polygon.partCount; part++)
    for (const index of triangulatePart(polygon, part)) indices.push(index);
  requireLength('polygonTriangulate', 'outIndices', outIndices, indices.length);
  if (indices.length > 0)
    requireWidth(
      outIndices,
      indices.reduce((a, b) => Math.max(a, b)),
    );
  for (let i = 0; i < indices.length; i++) outIndices[i] = indices[i];
  return indices.length / 3;
}

/** A `Uint16Array` would wrap a large vertex number round without a word. */
function requireWidth(outIndices: NumbersOut, largest: number): void {
  const before = outIndices[0];
  outIndices[0] = largest;
  if (outIndices[0] === largest) return;
  outIndices[0] = before;
  throw new RangeError(`polygonTriangulate: outIndices cannot hold vertex number ${largest}; use a Uint32Array`);
}

function triangulatePart(polygon: Readonly<Polygon>, part: number): number[] {
  const { coords, ringOffsets, partOffsets } = polygon;
  const start = ringOffsets[partOffsets[part]],
    end = ringOffsets[partOffsets[part + 1]];
  // Measured from the first vertex, so that a small part far from the origin keeps its digits.
  const local = coords.slice(2 * start, 2 * end);
  for (let i = 0; i < local.length; i++) local[i] -= coords[2 * start + (i & 1)];
  const holes: number[] = [];
  for (let ring = partOffsets[part] + 1; ring < partOffsets[part + 1]; ring++) holes.push(ringOffsets[ring] - start);

  const ears = earcut(local, holes);
  const hasArea = areasAgree(local, holes, ears),
    triangles = ears.map((index) => start + index);
  if (hasArea && allTurnLeft(coords, triangles)) return triangles;
  const fault = partValidate(polygon, part);
  if (fault === null) return sweepTriangles(polygon, part);
  if (hasArea) return triangles;
  throw new RangeError(`polygonTriangulate: ${fault.message}; polygonDissolve repairs this`);
}

function allTurnLeft(coords: Float64Array, triangles: number[]): boolean {
  for (let i = 0; i < triangles.length; i += 3)
    if (orient(coords, 2 * triangles[i], coords, 2 * triangles[i + 1], coords, 2 * triangles[i + 2]) <= 0) return false;
  return true;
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
