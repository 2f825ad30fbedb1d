import { holdsPoint, setEdgeRows } from '../../3d/corners.js';
import { determinantSign, setRow } from '../../3d/determinant.js';
import { closest, closestToPoint } from '../../3d/triangle-distance.js';
import { cast } from '../../3d/triangle-ray.js';
import type { Nearest3Out, Vec3In } from '../../3d/types.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../../core/location.js';
import { orient } from '../../core/predicates.js';
import { body, stagePoint } from '../collide/contact.js';
import { beginBodyWalk, nearReach, nextLeafInReach, skipOutOfReach } from './near-walk.js';
import { loadTriangle, type Octree } from './octree.js';
import { beginSieve, skipMisses } from './ray-sieve.js';
import { beginRayWalk, nextLeafOnRay, rayReach } from './ray-walk.js';
import { DONE } from './walk.js';

const nearest = /* @__PURE__ */ new Float64Array(5);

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
  stagePoint(point);
  body[6] = maxDistance;
  findNearest(out, tree);
  return out;
}

/**
 * Says whether `point` is inside a closed mesh, outside it, or within `tolerance` of its surface. With the default of
 * 0 the answer is exact. It counts crossings, so winding does not matter, and where two solids overlap is outside.
 */
export function octreeLocatePoint(tree: Readonly<Octree>, point: Vec3In, tolerance = 0): PointLocation {
  stagePoint(point);
  body[6] = tolerance;
  return locate(tree);
}

/** Whether {@link octreeLocatePoint} gives `INSIDE` or `BOUNDARY`. */
export function octreeContainsPoint(tree: Readonly<Octree>, point: Vec3In, tolerance = 0): boolean {
  return octreeLocatePoint(tree, point, tolerance) !== OUTSIDE;
}

function findNearest(out: Nearest3Out, tree: Readonly<Octree>): boolean {
  const { nodes, triangles } = tree;
  const walk = beginBodyWalk(tree);
  let x = NaN,
    y = NaN,
    z = NaN,
    triangle = NaN,
    distanceSq = Infinity;
  for (let leaf; (leaf = nextLeafInReach(walk, tree)) !== DONE;) {
    const end = nodes[leaf + 2] + nodes[leaf + 3];
    for (let slot = nodes[leaf + 2]; (slot = skipOutOfReach(tree, slot, end)) < end; slot++) {
      closestToPoint(loadTriangle(tree, slot), body);
      const isNearer = closest[6] < distanceSq || (closest[6] === distanceSq && triangles[slot] < triangle);
      if (!isNearer || Math.sqrt(closest[6]) > body[6]) continue;
      x = closest[0];
      y = closest[1];
      z = closest[2];
      triangle = triangles[slot];
      distanceSq = closest[6];
      nearReach[0] = Math.sqrt(distanceSq);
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
function locate(tree: Readonly<Octree>): PointLocation {
  if (body[6] > 0 && findNearest(nearest, tree)) return BOUNDARY;
  for (let axis = 0; axis < 3; axis++) {
    cast[axis] = body[axis];
    cast[axis + 3] = axis === 0 ? 1 : 0;
  }
  rayReach[0] = Infinity;
  const { nodes } = tree;
  const walk = beginRayWalk(tree);
  beginSieve(tree);
  let inside = false;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    const end = nodes[leaf + 2] + nodes[leaf + 3];
    for (let slot = nodes[leaf + 2]; (slot = skipMisses(tree, slot, end)) < end; slot++) {
      const corners = loadTriangle(tree, slot);
      if (holdsPoint(corners, body)) return BOUNDARY;
      if (isCrossedAhead(corners)) inside = !inside;
    }
  }
  return inside ? INSIDE : OUTSIDE;
}

/**
 * Seen along x this is the test for a point in a ring. Its half-open rule gives a ray through an edge or a vertex to
 * the same triangles as a ray just beside it.
 */
function isCrossedAhead(corners: Float64Array): boolean {
  let winding = 0;
  for (let from = 0; from < 9; from += 3) {
    const to = from === 6 ? 0 : from + 3;
    const rises = corners[to + 2] > body[2];
    if (corners[from + 2] > body[2] === rises) continue;
    const side = orient(corners, from + 1, corners, to + 1, body, 1);
    if (rises ? side > 0 : side < 0) winding += rises ? 1 : -1;
  }
  if (winding === 0) return false;
  setRow(0, corners, 0, body, 0);
  setEdgeRows(corners);
  return determinantSign() === winding;
}
