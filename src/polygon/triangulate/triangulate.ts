import { requireLength } from '../../core/check.js';
import type { NumbersOut } from '../../core/types.js';
import { badOption, requireFinitePolygon, requireReadable } from '../check.js';
import { verticesEnd, type Polygon } from '../polygon.js';
import { partValidate } from '../validity/validate.js';
import { makeDelaunay } from './delaunay.js';
import { dropDegenerate, triangulatePart } from './part.js';
import { cutSmallRing } from './small-ring.js';
import { startTriangulation, type Triangulation } from './triangulation.js';

/** Options of {@link polygonTriangulate}. */
export interface TriangulateOptions {
  /** Gives the constrained Delaunay triangulation, whose smallest angle is as large as can be. False by default. */
  readonly delaunay?: boolean;
}

/**
 * Cuts a valid polygon into counter-clockwise triangles, and returns their number. Each takes three entries of
 * `outIndices`, which are vertex numbers in `polygon.coords`. Exact, and in time n log n but for `delaunay`.
 * A length of `3 * (polygonVertexCount(polygon) + polygonRingCount(polygon))` suffices. Vertices in line with their
 * neighbours are used too, unless `outIndices` only has room without them.
 *
 * Rings that cross have no triangles on their own vertices. Where such a fault shows in the area of the triangles,
 * this throws a RangeError that names it. `polygonDissolve` makes any polygon valid.
 * It also throws a RangeError if the type of `outIndices` is too narrow for a vertex number.
 */
export function polygonTriangulate(
  outIndices: NumbersOut,
  polygon: Readonly<Polygon>,
  options?: TriangulateOptions,
): number {
  const isDelaunay = options?.delaunay ?? false;
  if (typeof isDelaunay !== 'boolean') throw badOption('polygonTriangulate', 'delaunay', 'true or false', isDelaunay);
  requireReadable('polygonTriangulate', polygon);
  let mesh = triangulateParts(polygon, false);
  if (mesh.cornerCount > outIndices.length) mesh = fitInto(outIndices, polygon, mesh.cornerCount);
  if (isDelaunay) makeDelaunay(mesh, polygon);
  const { corners, cornerCount } = mesh;
  let largest = 0;
  // Every typed array holds 127.
  if (verticesEnd(polygon) > 127) for (let i = 0; i < cornerCount; i++) largest = Math.max(largest, corners[i]);
  if (largest > 0) requireWidth(outIndices, largest);
  for (let i = 0; i < cornerCount; i++) outIndices[i] = corners[i];
  return (cornerCount / 3) | 0;
}

/** Gives the counter-clockwise triangles of all parts, as working memory. */
export function triangulateParts(polygon: Readonly<Polygon>, dropsCollinear: boolean): Triangulation {
  const { ringOffsets, partOffsets, partCount } = polygon;
  const mesh = startTriangulation(polygon.coords, verticesEnd(polygon), dropsCollinear);
  for (let part = 0, isChecked = false; part < partCount; part++) {
    // A small ring that is cut has proved itself finite, which spares most polygons the check.
    if (!isChecked && cutSmallRing(mesh, ringOffsets, partOffsets[part], partOffsets[part + 1])) continue;
    if (!isChecked) requireFinitePolygon('polygonTriangulate', polygon);
    isChecked = true;
    if (!triangulatePart(mesh, ringOffsets, partOffsets[part], partOffsets[part + 1])) refuseFolded(polygon, part);
  }
  dropDegenerate(mesh);
  return mesh;
}

/** Triangles that fold over would cover the wrong area without a word. */
function refuseFolded(polygon: Readonly<Polygon>, part: number): void {
  const fault = partValidate(polygon, part);
  if (fault !== null) throw new RangeError(`polygonTriangulate: ${fault.message}; polygonDissolve repairs this`);
}

/** Gives fewer triangles than the `needed` corners make, or throws. */
function fitInto(outIndices: NumbersOut, polygon: Readonly<Polygon>, needed: number): Triangulation {
  const { ringOffsets, partOffsets, partCount } = polygon,
    mesh = triangulateParts(polygon, true);
  // No part needs more than this unless its rings cross.
  let most = 0;
  for (let part = 0; part < partCount; part++) {
    const firstRing = partOffsets[part],
      endRing = partOffsets[part + 1];
    most += 3 * Math.max(ringOffsets[endRing] - ringOffsets[firstRing] + endRing - firstRing - 4, 0);
  }
  if (outIndices.length >= most)
    mesh.cornerCount = Math.min(mesh.cornerCount, outIndices.length - (outIndices.length % 3));
  else if (mesh.cornerCount > outIndices.length) requireLength('polygonTriangulate', 'outIndices', outIndices, needed);
  return mesh;
}

/** A `Uint16Array` would wrap a large vertex number round without a word. */
function requireWidth(outIndices: NumbersOut, largest: number): void {
  const before = outIndices[0];
  outIndices[0] = largest;
  if (outIndices[0] === largest) return;
  outIndices[0] = before;
  throw new RangeError(`polygonTriangulate: outIndices cannot hold vertex number ${largest}; use a Uint32Array`);
}
