import { requireLength } from '../../core/check.js';
import { requireAttached } from '../../core/grow.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { requireFiniteVertices } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { fitBoxes, fitMemory } from './fit.js';
import { sortMemory } from './morton-order.js';
import { DEPTH_LIMIT, type Octree, requireTree } from './octree.js';
import { partition } from './partition.js';

/** Options of {@link octreeBuild}. */
export interface OctreeOptions {
  /** The most levels below the root, so 0 gives a single leaf. By default, and at most, 64. */
  readonly maxDepth?: number;
}

// A triangle takes at most 88 bytes, a node 16 and a grid 32, so these keep the tree under 100 bytes a triangle.
const NODES_PER_TRIANGLE = 0.43;
const GRIDS_PER_TRIANGLE = 0.15;
/** The tree's bounds take as much memory as this many nodes. */
const NODES_IN_BOUNDS = 3;

const NOT_COPIED = -1;
/** For each vertex of the mesh, the offset of its copy in the tree. */
const vertexCopies: Scratch<Int32Array> = { value: undefined };

/**
 * Replaces the contents of `tree` by a copy of the triangles of `mesh`. It allocates only if the tree has never held
 * that many triangles and vertices. Throws a RangeError, and leaves the tree as it was, for a bad index or a vertex
 * that is not finite.
 */
export function octreeBuild(tree: Octree, mesh: Readonly<Mesh>, options?: OctreeOptions): Octree {
  const maxDepth = options?.maxDepth ?? DEPTH_LIMIT;
  if (!(maxDepth >= 0 && Math.floor(maxDepth) === maxDepth))
    throw new RangeError(`octreeBuild: maxDepth must be a whole number from 0 up, not ${maxDepth}`);
  requireSoundMesh('octreeBuild', mesh);
  reserve(tree, mesh);
  tree.triangleCount = mesh.triangleCount;
  if (mesh.triangleCount > 0) partition(tree, mesh, Math.min(maxDepth, DEPTH_LIMIT));
  return fill(tree, mesh);
}

/**
 * Brings `tree` up to date after the vertices of its mesh have moved. Answers are right after any change, but slow
 * down as neighbouring triangles drift apart. Throws as {@link octreeBuild} does, and if the triangle count differs.
 */
export function octreeRefit(tree: Octree, mesh: Readonly<Mesh>): Octree {
  requireTree('octreeRefit', tree);
  requireSoundMesh('octreeRefit', mesh);
  if (mesh.triangleCount !== tree.triangleCount)
    throw new RangeError(
      `octreeRefit: the tree has ${tree.triangleCount} triangles, but the mesh has ${mesh.triangleCount}`,
    );
  reserve(tree, mesh);
  return fill(tree, mesh);
}

function requireSoundMesh(caller: string, mesh: Readonly<Mesh>): void {
  const { positions, indices, vertexCount, triangleCount } = mesh;
  if (vertexCount >>> 0 !== vertexCount || triangleCount >>> 0 !== triangleCount)
    throw new TypeError(`${caller}: mesh must be a Mesh, with whole numbers as vertexCount and triangleCount`);
  requireAttached(caller, 'mesh', positions, vertexCount);
  requireAttached(caller, 'mesh', indices, triangleCount);
  requireLength(caller, 'mesh.positions', positions, 3 * vertexCount);
  requireLength(caller, 'mesh.indices', indices, 3 * triangleCount);
  requireFiniteVertices(caller, positions, 3 * vertexCount);
  let i = 0;
  while (i < 3 * triangleCount && indices[i] < vertexCount) i++;
  if (i < 3 * triangleCount)
    throw new RangeError(
      `${caller}: triangle ${Math.floor(i / 3)} uses vertex ${indices[i]}, but there are only ${vertexCount}`,
    );
}

function reserve(tree: Octree, mesh: Readonly<Mesh>): void {
  const count = mesh.triangleCount,
    coordinateCount = sharesVertices(mesh) ? 3 * mesh.vertexCount : 9 * count;
  // Every array is made before any is stored, in case memory runs out.
  sortMemory();
  fitMemory();
  scratchInt32(vertexCopies, sharesVertices(mesh) ? mesh.vertexCount : 0);
  const positions = tree.positions.length < coordinateCount ? new Float64Array(coordinateCount) : tree.positions;
  // An array whose buffer was transferred has no length.
  const isWhole = tree.corners.length > 0 && tree.nodes.length > 0 && tree.grids.length > 0 && tree.bounds.length > 0;
  if (tree.triangles.length < count || (count > 0 && !isWhole))
    Object.assign(tree, {
      corners: new Int32Array(3 * count),
      triangles: new Int32Array(count),
      nodes: new Int32Array(4 * Math.max(2, Math.floor(NODES_PER_TRIANGLE * count) - NODES_IN_BOUNDS)),
      grids: new Float64Array(4 * Math.max(1, Math.floor(GRIDS_PER_TRIANGLE * count))),
      bounds: new Float64Array(6),
    });
  tree.positions = positions;
}

/** Whether triangles share enough vertices to pay for a table of them. If not, each corner gets its own copy. */
function sharesVertices(mesh: Readonly<Mesh>): boolean {
  return mesh.vertexCount <= 2 * mesh.triangleCount;
}

function fill(tree: Octree, mesh: Readonly<Mesh>): Octree {
  if (mesh.triangleCount === 0) return tree;
  copyTriangles(tree, mesh);
  fitBoxes(tree);
  return tree;
}

/** Vertices are stored in the order in which the leaves use them, so that a query reads few lines of memory. */
function copyTriangles(tree: Octree, mesh: Readonly<Mesh>): void {
  const { positions, corners, triangles, triangleCount } = tree;
  const { positions: source, indices } = mesh;
  const tableSize = sharesVertices(mesh) ? mesh.vertexCount : 0;
  const copies = scratchInt32(vertexCopies, tableSize).fill(NOT_COPIED, 0, tableSize);
  for (let slot = 0, end = 0; slot < triangleCount; slot++) {
    for (let corner = 0; corner < 3; corner++) {
      const vertex = indices[3 * triangles[slot] + corner];
      let copy = vertex < tableSize ? copies[vertex] : NOT_COPIED;
      if (copy === NOT_COPIED) {
        copy = end;
        if (vertex < tableSize) copies[vertex] = copy;
        positions[end++] = source[3 * vertex];
        positions[end++] = source[3 * vertex + 1];
        positions[end++] = source[3 * vertex + 2];
      }
      corners[3 * slot + corner] = copy;
    }
  }
}
