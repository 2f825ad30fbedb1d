// Convex partition after Hertel and Mehlhorn (1983): from a triangulation, remove each diagonal that leaves both its
// ends convex. A part is a loop of half-edges, and a set of triangles in a union-find forest.
import type { Polylines } from '../../2d/types.js';
import { grow } from '../../core/grow.js';
import { nextHalfEdge, previousHalfEdge } from '../../core/half-edges.js';
import { NONE } from '../../core/none.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { findRoot } from '../../core/union-find.js';
import { badOption, requireFinitePolygon } from '../check.js';
import { polygonVertexCount, type Polygon } from '../polygon.js';
import { validForm } from '../valid-form.js';
import { arePartsValid } from '../validity/validate.js';
import { flipToDelaunay } from './delaunay.js';
import { triangulateParts } from './triangulate.js';
import { turn, type Triangulation } from './triangulation.js';

/** Options of {@link polygonConvexParts}. */
export interface ConvexPartsOptions {
  /** The most vertices that a part may have, from 3 up. No limit by default. */
  readonly maxVertices?: number;
}

interface Partition {
  /** By half-edge: the next and the previous in its part. `next` is `NONE` once it is in none. */
  next: Int32Array;
  previous: Int32Array;
  /** By triangle: its parent, and for a root the number of corners of its part. */
  parents: Int32Array;
  cornerCounts: Int32Array;
}

const CALLER = 'polygonConvexParts';
const partitionSlot: Scratch<Partition> = { value: undefined };
const diagonalSlot: Scratch<Int32Array> = { value: undefined };
const keySlot: Scratch<Float64Array> = { value: undefined };

/**
 * Cuts a polygon into few convex parts, for colliders and physics engines, and returns their number. Each is a path of
 * `out` that runs counter-clockwise and does not repeat its first vertex. Its vertices are the polygon's own, and it
 * turns left at each, exactly. With no `maxVertices`, each reflex corner adds at most two parts.
 * The polygon's parts are cut one by one, so they may share borders. If one is not valid, all are dissolved first.
 */
export function polygonConvexParts(out: Polylines, polygon: Readonly<Polygon>, options?: ConvexPartsOptions): number {
  const maxVertices = options?.maxVertices ?? Infinity;
  if (!(maxVertices >= 3 && Math.floor(maxVertices) === maxVertices))
    throw badOption(CALLER, 'maxVertices', 'a whole number from 3 up', maxVertices);
  requireFinitePolygon(CALLER, polygon);
  const valid = arePartsValid(polygon) ? polygon : validForm(CALLER, polygon);
  const mesh = triangulateParts(valid, true),
    twins = flipToDelaunay(mesh, polygonVertexCount(valid), false);
  const partition = startPartition(mesh.cornerCount),
    diagonals = scratchInt32(diagonalSlot, mesh.cornerCount);
  const diagonalCount = listDiagonals(diagonals, mesh, twins),
    limit = Math.min(maxVertices, mesh.cornerCount) | 0;
  for (let i = 0; i < diagonalCount; i++) tryMerge(partition, mesh, diagonals[i], twins[diagonals[i]], limit);
  return writeParts(out, partition, mesh);
}

function partitionAlloc(): Partition {
  const none = new Int32Array(0);
  return { next: none, previous: none, parents: none, cornerCounts: none };
}

/** Makes each triangle a part. */
function startPartition(cornerCount: number): Partition {
  const partition = scratchRecord(partitionSlot, partitionAlloc),
    triangleCount = (cornerCount / 3) | 0;
  const next = (partition.next = grow(partition.next, cornerCount)),
    previous = (partition.previous = grow(partition.previous, cornerCount)),
    parents = (partition.parents = grow(partition.parents, triangleCount));
  partition.cornerCounts = grow(partition.cornerCounts, triangleCount).fill(3, 0, triangleCount);
  for (let edge = 0; edge < cornerCount; edge++) {
    next[edge] = nextHalfEdge(edge);
    previous[edge] = previousHalfEdge(edge);
  }
  for (let triangle = 0; triangle < triangleCount; triangle++) parents[triangle] = triangle;
  return partition;
}

/** Lists the diagonals, longest first, so that the short cuts stay. Gives their number. */
function listDiagonals(out: Int32Array, { coords, corners, cornerCount }: Triangulation, twins: Int32Array): number {
  const keys = scratchFloat64(keySlot, cornerCount);
  let count = 0;
  for (let edge = 0; edge < cornerCount; edge++) {
    if (twins[edge] < edge) continue;
    const from = 2 * corners[edge],
      to = 2 * corners[twins[edge]];
    const dx = coords[to] - coords[from],
      dy = coords[to + 1] - coords[from + 1];
    keys[count] = -(dx * dx + dy * dy);
    out[count++] = edge;
  }
  sortByKey(keys, out, 0, count);
  return count;
}

/** Removes a diagonal if the part that this makes is convex, and has at most `limit` corners. */
function tryMerge(partition: Partition, mesh: Triangulation, edge: number, twin: number, limit: number): void {
  const { next, previous, parents, cornerCounts } = partition;
  const atStart = turnBetween(partition, mesh, previous[edge], next[twin]),
    atEnd = turnBetween(partition, mesh, previous[twin], next[edge]);
  if (atStart < 0 || atEnd < 0) return;
  const part = findRoot(parents, (edge / 3) | 0),
    other = findRoot(parents, (twin / 3) | 0);
  const count = cornerCounts[part] + cornerCounts[other] - 4 + atStart + atEnd;
  if (count > limit) return;
  parents[other] = part;
  cornerCounts[part] = count;
  link(partition, previous[edge], next[twin]);
  link(partition, previous[twin], next[edge]);
  next[edge] = next[twin] = NONE;
}

function link({ next, previous }: Partition, arriving: number, leaving: number): void {
  next[arriving] = leaving;
  previous[leaving] = arriving;
}

function turnBetween(
  { next }: Partition,
  { coords, corners }: Triangulation,
  arriving: number,
  leaving: number,
): number {
  return turn(coords, corners[arriving], corners[leaving], corners[next[leaving]]);
}

/** Writes the corners of each part, which uses the partition up. */
function writeParts(out: Polylines, partition: Partition, mesh: Triangulation): number {
  const { next, previous, parents, cornerCounts } = partition,
    { coords, corners, cornerCount } = mesh;
  let partCount = 0,
    vertexCount = 0;
  for (let triangle = 0; 3 * triangle < cornerCount; triangle++) {
    if (parents[triangle] !== triangle) continue;
    partCount++;
    vertexCount += cornerCounts[triangle];
  }
  pathsReserve(out, partCount, 2 * vertexCount);
  out.count = out.offsets[0] = 0;
  for (let first = 0, at = 0; first < cornerCount; first++) {
    if (next[first] === NONE || previous[first] === NONE) continue;
    for (let edge = first; previous[edge] !== NONE; edge = next[edge]) {
      if (turnBetween(partition, mesh, previous[edge], edge) > 0) {
        out.coords[at++] = coords[2 * corners[edge]];
        out.coords[at++] = coords[2 * corners[edge] + 1];
      }
      previous[edge] = NONE;
    }
    out.offsets[++out.count] = at >> 1;
  }
  return partCount;
}
