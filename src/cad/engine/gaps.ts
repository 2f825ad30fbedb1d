// The mesher leaves out what is thinner than its tolerance, be that a whole face or a part of one.
import { chainEdges } from '../../3d/polyline3/chain.js';
import { nextHalfEdge } from '../../core/half-edges.js';
import { pathsAlloc } from '../../core/paths.js';
import { appendTriangle, appendVertex } from '../../mesh/builder.js';
import type { Mesh } from '../../mesh/mesh.js';
import { firstAtSamePosition } from '../../mesh/topology.js';
import { samePosition } from '../../mesh/vectors.js';
import { averageNormals } from '../../mesh/vertex-normals.js';
import type { Outline } from './stitch.js';

/** Adds triangles until those of each face end just at its outline. They come after all the others. */
export function fillGaps(mesh: Mesh, outlines: readonly Outline[]): void {
  const { indices, faceIds, vertexCount, triangleCount } = mesh;
  const first = firstAtSamePosition(mesh.positions, vertexCount);
  for (let face = 0, corner = 0; face < outlines.length; face++) {
    // By its two ends, how many more triangles should run along an edge toward the higher one.
    const wanted = new Map<number, number>();
    const want = (from: number, to: number): void => {
      const key = Math.min(first[from], first[to]) * vertexCount + Math.max(first[from], first[to]);
      const count = (wanted.get(key) ?? 0) + Math.sign(first[to] - first[from]);
      if (count === 0) wanted.delete(key);
      else wanted.set(key, count);
    };
    for (const path of outlines[face]) for (let i = 1; i < path.length; i++) want(path[i - 1], path[i]);
    for (; corner < 3 * triangleCount && faceIds[Math.floor(corner / 3)] === face; corner++)
      want(indices[nextHalfEdge(corner)], indices[corner]);
    const ends = [...wanted].flatMap(([key, count]) => {
      const edge = [Math.floor(key / vertexCount), key % vertexCount];
      return Array<number[]>(Math.abs(count))
        .fill(count > 0 ? edge : edge.reverse())
        .flat();
    });
    if (ends.length > 0) appendFans(mesh, Int32Array.from(ends), face);
  }
  averageNormals(mesh, vertexCount, triangleCount);
}

function appendFans(mesh: Mesh, ends: Int32Array, face: number): void {
  const loops = pathsAlloc();
  chainEdges(loops, mesh.positions, ends, 0, ends.length / 2, true);
  const { coords, offsets } = loops;
  for (let loop = 0; loop < loops.count; loop++) {
    const apex = mesh.vertexCount;
    for (let at = 3 * offsets[loop]; at < 3 * offsets[loop + 1] - 3; at += 3) {
      const vertex = appendVertex(mesh, coords[at], coords[at + 1], coords[at + 2]);
      if (vertex > apex + 1) appendTriangle(mesh, apex, vertex - 1, vertex, face);
    }
  }
}

/** Drops the triangles with two corners in one place, as at a pole. */
export function dropCollapsed(mesh: Mesh): void {
  const { positions, indices, faceIds, triangleCount } = mesh;
  const coincide = (a: number, b: number): boolean => samePosition(positions, 3 * indices[a], 3 * indices[b]);
  mesh.triangleCount = 0;
  for (let triangle = 0, at = 0; triangle < triangleCount; triangle++, at += 3) {
    if (coincide(at, at + 1) || coincide(at + 1, at + 2) || coincide(at + 2, at)) continue;
    appendTriangle(mesh, indices[at], indices[at + 1], indices[at + 2], faceIds[triangle]);
  }
}
