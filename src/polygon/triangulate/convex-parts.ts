// Convex partition after Hertel and Mehlhorn (1983): from a triangulation, remove each diagonal that leaves both its
// ends convex. A part is a loop of half-edges.
import type { Polylines } from '../../2d/types.js';
import { grow } from '../../core/grow.js';
import { findTwins, nextHalfEdge, previousHalfEdge } from '../../core/half-edges.js';
import { NONE } from '../../core/none.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { badOption, requireFinitePolygon } from '../check.js';
import { verticesEnd, type Polygon } from '../polygon.js';
import { validForm } from '../valid-form.js';
import { arePartsValid } from '../validity/validate.js';
import { flipTowardDelaunay } from './delaunay.js';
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
}

const CALLER = 'polygonConvexParts';
const partitionSlot: Scratch<Partition> = { value: undefined };
const diagonalSlot: Scratch<Int32Array> = { value: undefined };
const queueSlot: Scratch<Int32Array> = { value: undefined };
const keySlot: Scratch<Float64Array> = { value: undefined };

/**
 * Cuts a polygon into few convex parts, for colliders and physics engines. Each is a path of
 * `out` that runs counter-clockwise and does not repeat its first vertex. Its vertices are the polygon's own, and it
 * turns left at each, exactly. With no `maxVertices`, each reflex corner adds at most two parts.
 * The polygon's parts are cut one by one, so they may share borders. If one is not valid, all are dissolved first.
 */
export function polygonConvexParts(
  out: Polylines,
  polygon: Readonly<Polygon>,
  options?: ConvexPartsOptions,
): Polylines {
  const maxVertices = options?.maxVertices ?? Infinity;
  if (!(maxVertices >= 3 && Math.floor(maxVertices) === maxVertices))
    throw badOption(CALLER, 'maxVertices', 'a whole number from 3 up', maxVertices);
  requireFinitePolygon(CALLER, polygon);
  const valid = arePartsValid(polygon) ? polygon : validForm(CALLER, polygon);
  const mesh = triangulateParts(valid, true),
    twins = findTwins(mesh.corners, mesh.cornerCount, verticesEnd(valid));
  flipTowardDelaunay(mesh, twins);
  const partition = startPartition(mesh.cornerCount),
    diagonals = scratchInt32(diagonalSlot, mesh.cornerCount);
  const diagonalCount = listDiagonals(diagonals, mesh, twins);
  for (let i = 0; i < diagonalCount; i++) tryMerge(partition, mesh, diagonals[i], twins[diagonals[i]]);
  writeParts(out, partition, mesh, Math.min(maxVertices, mesh.cornerCount) | 0);
  return out;
}

function partitionAlloc(): Partition {
  const none = new Int32Array(0);
  return { next: none, previous: none };
}

/** Makes each triangle a part. */
function startPartition(cornerCount: number): Partition {
  const partition = scratchRecord(partitionSlot, partitionAlloc);
  const next = (partition.next = grow(partition.next, cornerCount)),
    previous = (partition.previous = grow(partition.previous, cornerCount));
  for (let edge = 0; edge < cornerCount; edge++) {
    next[edge] = nextHalfEdge(edge);
    previous[edge] = previousHalfEdge(edge);
  }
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

/** Removes a diagonal if the part that this makes is convex. */
function tryMerge(partition: Partition, mesh: Triangulation, edge: number, twin: number): void {
  const { next, previous } = partition;
  if (turnBetween(partition, mesh, previous[edge], next[twin]) < 0) return;
  if (turnBetween(partition, mesh, previous[twin], next[edge]) < 0) return;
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

/** Writes the corners of each part, which uses the partition up. One with more than `limit` is pared from the rim. */
function writeParts(out: Polylines, partition: Partition, mesh: Triangulation, limit: number): void {
  const { next, previous } = partition,
    { coords, corners, cornerCount } = mesh;
  const queue = scratchInt32(queueSlot, cornerCount);
  pathsReserve(out, (cornerCount / 3) | 0, 2 * cornerCount);
  out.count = out.offsets[0] = 0;
  for (let first = 0; first < cornerCount; first++) {
    if (next[first] === NONE || previous[first] === NONE) continue;
    let start = 0,
      end = 0;
    for (let edge = first; previous[edge] !== NONE; edge = next[edge]) {
      if (turnBetween(partition, mesh, previous[edge], edge) > 0) queue[end++] = corners[edge];
      previous[edge] = NONE;
    }
    for (; end - start > limit; start += limit - 1) {
      addPath(out, coords, queue, start, start + limit);
      queue[end++] = queue[start];
    }
    addPath(out, coords, queue, start, end);
  }
}

function addPath(out: Polylines, coords: Float64Array, vertices: Int32Array, start: number, end: number): void {
  let at = 2 * out.offsets[out.count];
  for (let i = start; i < end; i++) {
    out.coords[at++] = coords[2 * vertices[i]];
    out.coords[at++] = coords[2 * vertices[i] + 1];
  }
  out.offsets[++out.count] = at >> 1;
}
