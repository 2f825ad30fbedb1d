import { requireLength } from '../../core/check.js';
import { requireFiniteVertices } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { DEPTH_LIMIT, type Octree } from './octree.js';
import { enclose, partition } from './partition.js';

/** Options of {@link octreeBuild}. */
export interface OctreeOptions {
  /** The most levels below the root, so 0 gives a single leaf. By default, and at most, 64. */
  readonly maxDepth?: number;
}

/** A triangle takes 76 bytes and a node 56, so this keeps the tree under 100 bytes a triangle. */
const NODES_PER_TRIANGLE = 0.41;

/**
 * Replaces the contents of `tree` by a copy of the triangles of `mesh`. It allocates only if the tree has never held
 * that many. Throws a RangeError, and leaves the tree as it was, for a bad index or a vertex that is not finite.
 */
export function octreeBuild(tree: Octree, mesh: Readonly<Mesh>, options?: OctreeOptions): Octree {
  const maxDepth = options?.maxDepth ?? DEPTH_LIMIT;
  if (!(maxDepth >= 0 && Math.floor(maxDepth) === maxDepth))
    throw new RangeError(`octreeBuild: maxDepth must be a whole number from 0 up, not ${maxDepth}`);
  requireSoundMesh('octreeBuild', mesh);
  const count = mesh.triangleCount;
  const maxNodes = Math.ceil(NODES_PER_TRIANGLE * count);
  if (tree.triangles.length < count) reserve(tree, count, maxNodes);
  tree.triangleCount = count;
  tree.nodeCount = 0;
  if (count > 0) partition(tree, mesh, Math.min(maxDepth, DEPTH_LIMIT), maxNodes);
  return fit(tree, mesh);
}

/**
 * Brings `tree` up to date after the vertices of its mesh have moved. Answers are right after any change, but slow
 * down as neighbouring triangles drift apart. Throws as {@link octreeBuild} does, and if the triangle count differs.
 */
export function octreeRefit(tree: Octree, mesh: Readonly<Mesh>): Octree {
  requireSoundMesh('octreeRefit', mesh);
  if (mesh.triangleCount !== tree.triangleCount)
    throw new RangeError(
      `octreeRefit: the tree has ${tree.triangleCount} triangles, but the mesh has ${mesh.triangleCount}`,
    );
  return fit(tree, mesh);
}

function requireSoundMesh(caller: string, mesh: Readonly<Mesh>): void {
  const { positions, indices, vertexCount, triangleCount } = mesh;
  if (vertexCount >>> 0 !== vertexCount || triangleCount >>> 0 !== triangleCount)
    throw new TypeError(`${caller}: mesh must be a Mesh, with whole numbers as vertexCount and triangleCount`);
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

function reserve(tree: Octree, triangleCount: number, nodeCount: number): void {
  // All four are made before any is stored, in case memory runs out.
  Object.assign(tree, {
    corners: new Float64Array(9 * triangleCount),
    triangles: new Int32Array(triangleCount),
    boxes: new Float64Array(6 * nodeCount),
    links: new Int32Array(2 * nodeCount),
  });
}

/** Copies the triangles in the order of the leaves, and fits the boxes from the leaves up. */
function fit(tree: Octree, mesh: Readonly<Mesh>): Octree {
  const { corners, triangles, boxes, links } = tree;
  const { positions, indices } = mesh;
  for (let slot = 0, to = 0; slot < tree.triangleCount; slot++) {
    for (let corner = 0; corner < 3; corner++, to += 3) {
      const from = 3 * indices[3 * triangles[slot] + corner];
      corners[to] = positions[from];
      corners[to + 1] = positions[from + 1];
      corners[to + 2] = positions[from + 2];
    }
  }
  for (let node = tree.nodeCount - 1; node >= 0; node--) {
    const first = links[2 * node],
      count = links[2 * node + 1];
    // A box is two points, so children are enclosed just as corners are.
    if (count > 0) enclose(boxes, 6 * node, corners, 9 * first, 9 * (first + count), 3);
    else enclose(boxes, 6 * node, boxes, 6 * first, 6 * (first - count), 3);
  }
  return tree;
}
