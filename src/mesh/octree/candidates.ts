import { bodyFromCapsule, bodyFromSphere } from '../../3d/collide/body.js';
import { DIRECTION, setRay } from '../../3d/intersect/ray-triangle.js';
import type { Box3In, CapsuleIn, Ray3In, SphereIn } from '../../3d/types.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { encloseLeaf } from './fit.js';
import { beginBodyWalk, beginBoxWalk, nearWalk, nextLeafInReach } from './near-walk.js';
import { COUNT, FIRST, type Octree } from './octree.js';
import { beginRayWalk, nextLeafOnRay, type RayWalk, rayWalk } from './ray-walk.js';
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
  const walk = rayWalk();
  walk.reach = +maxDistance;
  setRay(walk.cast, ray);
  beginRayWalk('octreeQueryRay', walk, tree);
  return listTriangles(outTriangles, tree, walk, nextLeafMet);
}

/** As {@link octreeQueryRay}, for the triangles that may touch `box`. */
export function octreeQueryBox(outTriangles: NumbersOut, tree: Readonly<Octree>, box: Box3In): number {
  const walk = nearWalk();
  beginBoxWalk('octreeQueryBox', walk, tree, box);
  return listTriangles(outTriangles, tree, walk, nextLeafInReach);
}

/** As {@link octreeQueryRay}, for the triangles that may touch `sphere`. */
export function octreeQuerySphere(outTriangles: NumbersOut, tree: Readonly<Octree>, sphere: SphereIn): number {
  const walk = nearWalk();
  bodyFromSphere(walk.body, sphere);
  beginBodyWalk('octreeQuerySphere', walk, tree);
  return listTriangles(outTriangles, tree, walk, nextLeafInReach);
}

/** As {@link octreeQueryRay}, for the triangles that may touch `capsule`. */
export function octreeQueryCapsule(outTriangles: NumbersOut, tree: Readonly<Octree>, capsule: CapsuleIn): number {
  const walk = nearWalk();
  bodyFromCapsule(walk.body, capsule);
  beginBodyWalk('octreeQueryCapsule', walk, tree);
  return listTriangles(outTriangles, tree, walk, nextLeafInReach);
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
  const walk = rayWalk();
  walk.reach = +maxDistance;
  setRay(walk.cast, ray);
  beginRayWalk('octreeQueryRayNodes', walk, tree);
  return listBoxes(outBoxes, tree, walk);
}

function listTriangles<W extends Walk>(
  outTriangles: NumbersOut,
  tree: Readonly<Octree>,
  walk: W,
  nextLeaf: (walk: W, tree: Readonly<Octree>) => number,
): number {
  const { nodes, triangles } = tree;
  let count = 0;
  for (let leaf; (leaf = nextLeaf(walk, tree)) !== DONE;) {
    for (let slot = nodes[leaf + FIRST], end = slot + nodes[leaf + COUNT]; slot < end; slot++, count++)
      if (count < outTriangles.length) outTriangles[count] = triangles[slot];
  }
  return count;
}

function listBoxes(outBoxes: NumbersOut, tree: Readonly<Octree>, walk: RayWalk): number {
  let count = 0;
  for (; nextLeafMet(walk, tree) !== DONE; count++)
    if (6 * count + 6 <= outBoxes.length) copyNumbers(outBoxes, 6 * count, leafBox, 0, 6);
  return count;
}

/** Passes over the leaves that the ray meets only as they are rounded outward, and leaves the box in `leafBox`. */
function nextLeafMet(walk: RayWalk, tree: Readonly<Octree>): number {
  const { cast } = walk;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    encloseLeaf(leafBox, 0, tree, leaf);
    let enter = 0,
      leave = walk.reach;
    for (let axis = 0; axis < 3; axis++) {
      const inverse = 1 / cast[DIRECTION + axis],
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
