import { bodyFromPoint, RADIUS } from '../../3d/collide/body.js';
import { type Corners, cornersAlloc, crossEdges, holdsPoint, sideOfPlane } from '../../3d/corners.js';
import { DIRECTION } from '../../3d/intersect/ray-triangle.js';
import { closestPairAlloc, closestToPoint } from '../../3d/triangle-distance.js';
import type { Nearest3Out, Vec3In } from '../../3d/types.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../../core/location.js';
import { orient } from '../../core/predicates.js';
import { beginBodyWalk, type NearWalk, nearWalk, nextLeafInReach, skipOutOfReach } from './near-walk.js';
import { COUNT, FIRST, loadTriangle, type Octree } from './octree.js';
import { beginSieve, sieveAlloc, skipMisses } from './ray-sieve.js';
import { beginRayWalk, nextLeafOnRay, rayWalk } from './ray-walk.js';
import { DONE } from './walk.js';

const nearest = /* @__PURE__ */ new Float64Array(5);
const corners = /* @__PURE__ */ cornersAlloc();
const closest = /* @__PURE__ */ closestPairAlloc();
const sieve = /* @__PURE__ */ sieveAlloc();

/**
 * Finds the point of the triangles nearest to `point`, with its triangle as `t`. If there is none within
 * `maxDistance`, it gives NaN at distance ∞. A small limit makes the search much quicker.
 */
export function octreeNearestPoint<T extends Nearest3Out>(
  out: T,
  tree: Readonly<Octree>,
  point: Vec3In,
  maxDistance = Infinity,
): T {
  const walk = nearWalk();
  bodyFromPoint(walk.body, point)[RADIUS] = maxDistance;
  findNearest('octreeNearestPoint', out, walk, tree);
  return out;
}

/**
 * Says whether `point` is inside a closed mesh, outside it, or within `tolerance` of its surface. With the default of
 * 0 the answer is exact. It counts crossings, so winding does not matter, and where two solids overlap is outside.
 */
export function octreeLocatePoint(tree: Readonly<Octree>, point: Vec3In, tolerance = 0): PointLocation {
  const walk = nearWalk();
  bodyFromPoint(walk.body, point)[RADIUS] = tolerance;
  return locate('octreeLocatePoint', walk, tree);
}

/** Whether {@link octreeLocatePoint} gives `INSIDE` or `BOUNDARY`. */
export function octreeContainsPoint(tree: Readonly<Octree>, point: Vec3In, tolerance = 0): boolean {
  const walk = nearWalk();
  bodyFromPoint(walk.body, point)[RADIUS] = tolerance;
  return locate('octreeContainsPoint', walk, tree) !== OUTSIDE;
}

function findNearest(caller: string, out: Nearest3Out, walk: NearWalk, tree: Readonly<Octree>): boolean {
  const { nodes, triangles } = tree;
  const { body } = walk;
  beginBodyWalk(caller, walk, tree);
  let x = NaN,
    y = NaN,
    z = NaN,
    triangle = NaN,
    distanceSq = Infinity;
  for (let leaf; (leaf = nextLeafInReach(walk, tree)) !== DONE;) {
    const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
    for (let slot = nodes[leaf + FIRST]; (slot = skipOutOfReach(walk, tree, slot, end)) < end; slot++) {
      crossEdges(loadTriangle(corners, tree, slot));
      closestToPoint(closest, corners, body);
      const isNearer =
        closest.distanceSq < distanceSq || (closest.distanceSq === distanceSq && triangles[slot] < triangle);
      if (!isNearer || Math.sqrt(closest.distanceSq) > body[RADIUS]) continue;
      x = closest.x;
      y = closest.y;
      z = closest.z;
      triangle = triangles[slot];
      distanceSq = closest.distanceSq;
      walk.reach = Math.sqrt(distanceSq);
    }
  }
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = triangle;
  out[4] = distanceSq;
  return distanceSq < Infinity;
}

/** Counts the crossings of a ray toward +x. */
function locate(caller: string, around: NearWalk, tree: Readonly<Octree>): PointLocation {
  const { body } = around;
  if (body[RADIUS] > 0 && findNearest(caller, nearest, around, tree)) return BOUNDARY;
  const walk = rayWalk();
  for (let axis = 0; axis < 3; axis++) {
    walk.cast[axis] = body[axis];
    walk.cast[DIRECTION + axis] = axis === 0 ? 1 : 0;
  }
  walk.reach = Infinity;
  const { nodes } = tree;
  beginRayWalk(caller, walk, tree);
  beginSieve(sieve, tree, walk.cast);
  let inside = false;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
    for (let slot = nodes[leaf + FIRST]; (slot = skipMisses(sieve, tree, slot, end)) < end; slot++) {
      loadTriangle(corners, tree, slot);
      if (holdsPoint(corners, body)) return BOUNDARY;
      if (isCrossedAhead(corners, body)) inside = !inside;
    }
  }
  return inside ? INSIDE : OUTSIDE;
}

/**
 * Seen along x this is the test for a point in a ring. Its half-open rule gives a ray through an edge or a vertex to
 * the same triangles as a ray just beside it.
 */
function isCrossedAhead(corners: Corners, point: Float64Array): boolean {
  let winding = 0;
  for (let from = 0; from < 9; from += 3) {
    const to = from === 6 ? 0 : from + 3;
    const rises = corners[to + 2] > point[2];
    if (corners[from + 2] > point[2] === rises) continue;
    const side = orient(corners, from + 1, corners, to + 1, point, 1);
    if (rises ? side > 0 : side < 0) winding += rises ? 1 : -1;
  }
  return winding !== 0 && sideOfPlane(corners, point, 0) === -winding;
}
