// Where rings touch, four or more walls stand on one upright line. Each pair after the first gets a vertex part way
// up it, so that even when vertices are welded by position, no edge has more than two triangles.
import { nextHalfEdge } from '../../../core/half-edges.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { appendTriangle, meshReserve } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { firstAtSamePosition } from '../../topology.js';
import { isOnOutline, type Surface } from './surface.js';

const wallCounts: Scratch<Int32Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(2);

/** Appends a wall under each edge of the outline. */
export function appendWalls(mesh: Mesh, surface: Surface): void {
  const { corners, pointCount } = surface;
  const places = firstAtSamePosition(surface.points, pointCount);
  // How many walls so far start at each place, and how many end there.
  const counts = scratchInt32(wallCounts, 2 * pointCount).fill(0, 0, 2 * pointCount);
  for (let side = 0; side < 3 * surface.triangleCount; side++) {
    const from = corners[side],
      to = corners[nextHalfEdge(side)];
    if (isOnOutline(surface, from) && isOnOutline(surface, to))
      appendWall(mesh, surface, from, to, counts[2 * places[from]]++, counts[2 * places[to] + 1]++);
  }
}

function appendWall(mesh: Mesh, surface: Surface, from: number, to: number, pairFrom: number, pairTo: number): void {
  const { points } = surface;
  const dx = points[3 * to] - points[3 * from],
    dy = points[3 * to + 1] - points[3 * from + 1];
  const length = Math.sqrt(dx * dx + dy * dy);
  normal[0] = dy / length;
  normal[1] = (0 - dx) / length;
  meshReserve(mesh, 6, 4);
  const face = mesh.faceCount++;
  const bottomFrom = appendUpright(mesh, surface, from, pairFrom),
    bottomTo = appendUpright(mesh, surface, to, pairTo);
  const topTo = mesh.vertexCount - 1;
  for (let vertex = bottomTo; vertex < topTo; vertex++) appendTriangle(mesh, bottomFrom, vertex, vertex + 1, face);
  for (let vertex = bottomFrom; vertex < bottomTo - 1; vertex++) appendTriangle(mesh, vertex, topTo, vertex + 1, face);
}

/** Appends the vertices at one end of a wall from the bottom up, and gives the first. */
function appendUpright(mesh: Mesh, surface: Surface, point: number, pair: number): number {
  const { points, base, eaves } = surface;
  const { positions, normals, vertexCount: bottom } = mesh;
  const top = bottom + (pair > 0 ? 2 : 1);
  for (let at = 3 * bottom; at <= 3 * top; at += 3) {
    positions[at] = points[3 * point];
    positions[at + 1] = points[3 * point + 1];
    normals[at] = normal[0];
    normals[at + 1] = normal[1];
    normals[at + 2] = 0;
  }
  positions[3 * bottom + 2] = base;
  if (pair > 0) positions[3 * bottom + 5] = base + (eaves - base) / (pair + 1);
  positions[3 * top + 2] = eaves;
  mesh.vertexCount = top + 1;
  return bottom;
}
