import { cast, stageRay } from '../../3d/triangle-ray.js';
import type { Box3In, CapsuleIn, Ray3In, SphereIn } from '../../3d/types.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { stageCapsule, stageSphere } from '../collide/contact.js';
import { encloseLeaf } from './fit.js';
import { beginBodyWalk, beginBoxWalk, nextLeafInReach } from './near-walk.js';
import type { Octree } from './octree.js';
import { beginRayWalk, nextLeafOnRay, rayReach } from './ray-walk.js';
import { DONE, type Walk } from './walk.js';

/** Covers the rounding of a slab, and of the `t` of a triangle. */
const SLACK = 1 + 1e-8;
const leafBox = /* @__PURE__ */ new Float64Array(6);

/**
 * Lists the triangles that `ray` may hit up to `t = maxDistance`: all that it does hit and some near them, each once
 * and in no set order. Writes as many as fit, and returns how many there are.
 */
export function octreeQueryRay(
  outTriangles: NumbersOut,
  tree: Readonly<Octree>,
  ray: Ray3In,
  maxDistance = Infinity,
): number {
  rayReach[0] = maxDistance;
  stageRay(ray);
  return listTriangles(outTriangles, tree, beginRayWalk(tree), nextLeafMet);
}

/** As {@link octreeQueryRay}, for the triangles that may touch `box`. */
export function octreeQueryBox(outTriangles: NumbersOut, tree: Readonly<Octree>, box: Box3In): number {
  return listTriangles(outTriangles, tree, beginBoxWalk(tree, box), nextLeafInReach);
}

/** As {@link octreeQueryRay}, for the triangles that may touch `sphere`. */
export function octreeQuerySphere(outTriangles: NumbersOut, tree: Readonly<Octree>, sphere: SphereIn): number {
  stageSphere(sphere);
  return listTriangles(outTriangles, tree, beginBodyWalk(tree), nextLeafInReach);
}

/** As {@link octreeQueryRay}, for the triangles that may touch `capsule`. */
export function octreeQueryCapsule(outTriangles: NumbersOut, tree: Readonly<Octree>, capsule: CapsuleIn): number {
  stageCapsule(capsule);
  return listTriangles(outTriangles, tree, beginBodyWalk(tree), nextLeafInReach);
}

/**
 * Lists the `Box3` of each leaf that `ray` meets: the nodes that hold the triangles of {@link octreeQueryRay}.
 * Writes as many boxes as fit, and returns how many there are.
 */
export function octreeQueryRayNodes(
  outBoxes: NumbersOut,
  tree: Readonly<Octree>,
  ray: Ray3In,
  maxDistance = Infinity,
): number {
  rayReach[0] = maxDistance;
  stageRay(ray);
  return listBoxes(outBoxes, tree, beginRayWalk(tree));
}

function listTriangles(
  outTriangles: NumbersOut,
  tree: Readonly<Octree>,
  walk: Walk,
  nextLeaf: typeof nextLeafOnRay,
): number {
  const { nodes, triangles } = tree;
  let count = 0;
  for (let leaf; (leaf = nextLeaf(walk, tree)) !== DONE;) {
    for (let slot = nodes[leaf + 2], end = slot + nodes[leaf + 3]; slot < end; slot++, count++)
      if (count < outTriangles.length) outTriangles[count] = triangles[slot];
  }
  return count;
}

function listBoxes(outBoxes: NumbersOut, tree: Readonly<Octree>, walk: Walk): number {
  let count = 0;
  for (; nextLeafMet(walk, tree) !== DONE; count++)
    if (6 * count + 6 <= outBoxes.length) copyNumbers(outBoxes, 6 * count, leafBox, 0, 6);
  return count;
}

/** Passes over the leaves that the ray meets only as they are rounded outward, and leaves the box in `leafBox`. */
function nextLeafMet(walk: Walk, tree: Readonly<Octree>): number {
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    encloseLeaf(leafBox, 0, tree, leaf);
    let enter = 0,
      leave = rayReach[0];
    for (let axis = 0; axis < 3; axis++) {
      const inverse = 1 / cast[axis + 3],
        flip = inverse < 0 ? 3 : 0;
      // A ray that runs in a side of the box makes NaN, which rules nothing out.
      const near = (leafBox[axis + flip] - cast[axis]) * inverse,
        far = (leafBox[axis + 3 - flip] - cast[axis]) * inverse;
      if (near > enter) enter = near;
      if (far < leave) leave = far;
    }
    if (enter <= leave * SLACK && enter < Infinity) return leaf;
  }
  return DONE;
}
