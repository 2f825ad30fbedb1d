// The flat ends of a skin. They use every vertex of their rings, because the skin has a corner at each.
import { orient } from '../../core/predicates.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../../polygon/polygon.js';
import { polygonTriangulate } from '../../polygon/triangulate.js';
import { appendTriangle, flipTriangle, meshReserve } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { firstAtSamePosition, nextHalfEdge } from '../topology.js';
import { normalizeAt } from '../vertex-normals.js';
import { fillConvex } from './convex-face.js';
import { AXES, placePoint } from './stations.js';

/**
 * Cuts a valid polygon with no repeated vertices into triangles for {@link appendCap}. A convex one needs none, and
 * gives `undefined` without allocating.
 */
export function capTriangles(caller: string, polygon: Readonly<Polygon>): number[] | undefined {
  if (isConvex(polygon)) return undefined;
  const buffer = new Uint32Array(3 * (polygonVertexCount(polygon) + polygonRingCount(polygon)));
  const count = polygonTriangulate(buffer, polygon);
  const ids = idsByPosition(polygon);
  const all = Array.from(buffer.subarray(0, 3 * count), (vertex) => ids[vertex]);
  const sound = all.filter((_, i) => !isSliver(polygon.coords, all, i - (i % 3)));
  // A sliver can only go if a neighbour takes its place, which one along a ring does not have.
  if (mend(polygon, ids, sound)) return sound;
  if (mend(polygon, ids, all)) return all;
  throw new RangeError(`${caller}: a ring touches an edge of another, which leaves the solid no thickness there`);
}

/** Appends `polygon` as one face at the station at `at`. It faces back along the row, or forward if `isFlipped`. */
export function appendCap(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  triangles: number[] | undefined,
  data: Float64Array,
  at: number,
  isFlipped: boolean,
): void {
  const count = polygonVertexCount(polygon),
    face = mesh.faceCount++;
  meshReserve(mesh, count, 0);
  const { positions, normals, vertexCount: first, triangleCount } = mesh;
  for (let i = 0; i < count; i++) placePoint(positions, 3 * (first + i), data, at, polygon.coords, 2 * i);
  mesh.vertexCount += count;
  if (triangles === undefined) fillConvex(mesh, first, face);
  else
    for (let i = 0; i < triangles.length; i += 3)
      appendTriangle(mesh, first + triangles[i], first + triangles[i + 1], first + triangles[i + 2], face);
  if (isFlipped)
    for (let triangle = triangleCount; triangle < mesh.triangleCount; triangle++) flipTriangle(mesh.indices, triangle);
  const x = at + (isFlipped ? AXES + 3 : AXES),
    y = at + (isFlipped ? AXES : AXES + 3);
  for (let to = 3 * first; to < 3 * mesh.vertexCount; to += 3) {
    for (let i = 0; i < 3; i++)
      normals[to + i] =
        data[x + ((i + 1) % 3)] * data[y + ((i + 2) % 3)] - data[x + ((i + 2) % 3)] * data[y + ((i + 1) % 3)];
    normalizeAt(normals, to);
  }
}

function isConvex(polygon: Readonly<Polygon>): boolean {
  if (polygonRingCount(polygon) !== 1) return false;
  const coords = polygon.coords,
    last = 2 * polygonVertexCount(polygon) - 2;
  for (let at = 0; at < last; at += 2)
    if (orient(coords, (at || last) - 2, coords, at, coords, at + 2) < 0) return false;
  return true;
}

function idsByPosition(polygon: Readonly<Polygon>): Int32Array {
  const count = polygonVertexCount(polygon),
    points = new Float64Array(3 * count);
  for (let i = 0; i < 2 * count; i++) points[i + (i >> 1)] = polygon.coords[i];
  return firstAtSamePosition(points, count).slice(0, count);
}

/** The edges of triangles and reversed rings that have no twin, each as `from * ids.length + to`. */
function openEdges(polygon: Readonly<Polygon>, ids: Int32Array, triangles: number[]): Set<number> {
  const open = new Set<number>();
  const toggle = (from: number, to: number): unknown =>
    open.delete(to * ids.length + from) || open.add(from * ids.length + to);
  for (let i = 0; i < triangles.length; i++) toggle(triangles[i], triangles[nextHalfEdge(i)]);
  for (let ring = 0; ring < polygonRingCount(polygon); ring++) {
    for (let i = polygon.ringOffsets[ring] + 1; i < polygon.ringOffsets[ring + 1]; i++) toggle(ids[i], ids[i - 1]);
  }
  return open;
}

/** Earcut may run an edge straight past a vertex. Each such triangle becomes a fan. */
function splitAtSkippedVertices(coords: Float64Array, triangles: number[], open: Set<number>, idCount: number): void {
  const loose = new Set(Array.from(open, (edge) => edge % idCount));
  for (let i = 0; i < triangles.length; i++) {
    const next = nextHalfEdge(i);
    const a = triangles[i],
      b = triangles[next],
      c = triangles[nextHalfEdge(next)];
    if (!open.has(a * idCount + b)) continue;
    const dx = coords[2 * b] - coords[2 * a],
      dy = coords[2 * b + 1] - coords[2 * a + 1],
      lengthSq = dx * dx + dy * dy;
    for (const vertex of loose) {
      const x = coords[2 * vertex] - coords[2 * a],
        y = coords[2 * vertex + 1] - coords[2 * a + 1],
        along = x * dx + y * dy;
      if (along <= 0 || along >= lengthSq || vertex === c || Math.abs(x * dy - y * dx) > 1e-12 * lengthSq) continue;
      triangles[next] = vertex;
      triangles.push(vertex, b, c);
      open.add(a * idCount + vertex).add(vertex * idCount + b);
      i--;
      break;
    }
  }
}

/** Whether a triangle's corners are in line but for rounding, so that a placement could turn it over. */
function isSliver(coords: Float64Array, triangles: number[], at: number): boolean {
  const a = 2 * triangles[at],
    b = 2 * triangles[at + 1],
    c = 2 * triangles[at + 2];
  const ux = coords[b] - coords[a],
    uy = coords[b + 1] - coords[a + 1],
    vx = coords[c] - coords[a],
    vy = coords[c + 1] - coords[a + 1];
  return Math.abs(ux * vy - uy * vx) <= 1e-13 * (ux * ux + uy * uy + vx * vx + vy * vy);
}

/** Makes the triangles meet each other and the rings edge to edge, and gives whether that worked. */
function mend(polygon: Readonly<Polygon>, ids: Int32Array, triangles: number[]): boolean {
  const open = openEdges(polygon, ids, triangles);
  if (open.size === 0) return true;
  splitAtSkippedVertices(polygon.coords, triangles, open, ids.length);
  return openEdges(polygon, ids, triangles).size === 0;
}
