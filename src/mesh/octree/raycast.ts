import { cornersAlloc } from '../../3d/corners.js';
import {
  castAtCorners,
  HIT_T,
  MISS,
  type RayCast,
  RIM_HIT,
  setRay,
  writeHit,
} from '../../3d/intersect/ray-triangle.js';
import type { MeshHitOut, Ray3In } from '../../3d/types.js';
import { itemCount, numberOf, optionsOf, requireDistinct, requireLength } from '../../core/check.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import type { NumbersIn, NumbersOut, RaycastOptions } from '../../core/types.js';
import { COUNT, FIRST, loadTriangle, type Octree } from './octree.js';
import { beginSieve, sieveAlloc, skipMisses } from './ray-sieve.js';
import { beginRayWalk, nextLeafOnRay, type RayWalk, rayWalk } from './ray-walk.js';
import { DONE } from './walk.js';

const NONE = -1;
/** Two hits on rims whose `t` differ by less than this part are the same point, rounded in two ways. */
const SAME_POINT = 4e-15;

const hitTs: Scratch<Float64Array> = { value: undefined };
// Twice the triangle of each hit, plus 1 if it is on the rim.
const hitCodes: Scratch<Int32Array> = { value: undefined };
const sieve = /* @__PURE__ */ sieveAlloc();
const corners = /* @__PURE__ */ cornersAlloc();

/**
 * Finds the first hit of `ray` on either side of a triangle, with `t` from 0 to `maxDistance`. Like `t`, that counts
 * lengths of the direction. No ray slips between triangles that share an edge, but one in a triangle's plane does
 * not hit it.
 */
export function octreeRaycast(out: MeshHitOut, tree: Readonly<Octree>, ray: Ray3In, maxDistance = Infinity): boolean {
  const walk = rayWalk();
  walk.reach = +maxDistance;
  setRay(walk.cast, ray);
  const triangle = findHit('octreeRaycast', walk, tree, false);
  if (triangle !== NONE) writeHit(out, 0, walk.cast, triangle);
  return triangle !== NONE;
}

/** Whether {@link octreeRaycast} would find a hit. It stops at the first that it meets, so it suits lines of sight. */
export function octreeRaycastAny(tree: Readonly<Octree>, ray: Ray3In, maxDistance = Infinity): boolean {
  const walk = rayWalk();
  walk.reach = +maxDistance;
  setRay(walk.cast, ray);
  return findHit('octreeRaycastAny', walk, tree, true) !== NONE;
}

/**
 * Writes the hits of `ray` as a list of `MeshHit`s sorted by `t`, as many as fit, and returns how many there are.
 * A hit on an edge or a vertex counts once, however many triangles meet there.
 */
export function octreeRaycastAll(
  outHits: NumbersOut,
  tree: Readonly<Octree>,
  ray: Ray3In,
  maxDistance = Infinity,
): number {
  const walk = rayWalk();
  walk.reach = +maxDistance;
  setRay(walk.cast, ray);
  return writeSortedHits(outHits, walk.cast, collectHits(walk, tree));
}

/**
 * Does {@link octreeRaycast} for each of a flat list of rays, and returns how many hit. `outHits` needs 5 numbers a
 * ray, and must not be `rays`. A miss is written as a NaN point at `t = Infinity` on triangle -1.
 */
export function octreeRaycasts(
  outHits: NumbersOut,
  tree: Readonly<Octree>,
  rays: NumbersIn,
  count?: number | Readonly<RaycastOptions>,
  maxDistance?: number | Readonly<RaycastOptions>,
): number {
  const walk = rayWalk();
  const options = optionsOf(count, maxDistance);
  walk.reach = options ? (options.maxDistance ?? Infinity) : +(numberOf(maxDistance) ?? Infinity);
  return castEach(outHits, walk, tree, rays, itemCount('octreeRaycasts', rays, 6, numberOf(count)));
}

function castEach(outHits: NumbersOut, walk: RayWalk, tree: Readonly<Octree>, rays: NumbersIn, count: number): number {
  requireDistinct('octreeRaycasts', outHits, 'rays', rays);
  requireLength('octreeRaycasts', 'outHits', outHits, 5 * count);
  const { cast, reach } = walk;
  let hitCount = 0;
  for (let ray = 0, at = 0; ray < count; ray++, at += 5) {
    for (let i = 0; i < 6; i++) cast[i] = rays[6 * ray + i];
    walk.reach = reach;
    const triangle = findHit('octreeRaycasts', walk, tree, false);
    if (triangle === NONE) {
      outHits[at] = outHits[at + 1] = outHits[at + 2] = NaN;
      outHits[at + 3] = Infinity;
      outHits[at + 4] = NONE;
    } else {
      writeHit(outHits, at, cast, triangle);
      hitCount++;
    }
  }
  return hitCount;
}

/** Gives the triangle of the nearest hit, the lowest of several, and leaves its `t` in the walk's cast. */
function findHit(caller: string, walk: RayWalk, tree: Readonly<Octree>, anyWillDo: boolean): number {
  const { nodes, triangles } = tree;
  const { cast } = walk;
  beginRayWalk(caller, walk, tree);
  beginSieve(sieve, tree, cast);
  let best = NONE;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
    for (let slot = nodes[leaf + FIRST]; (slot = skipMisses(sieve, tree, slot, end)) < end; slot++) {
      if (castAtCorners(cast, loadTriangle(corners, tree, slot)) === MISS || cast[HIT_T] > walk.reach) continue;
      if (anyWillDo) return triangles[slot];
      if (best === NONE || cast[HIT_T] < walk.reach || triangles[slot] < best) best = triangles[slot];
      walk.reach = cast[HIT_T];
    }
  }
  cast[HIT_T] = walk.reach;
  return best;
}

function collectHits(walk: RayWalk, tree: Readonly<Octree>): number {
  const { nodes, triangles } = tree;
  const { cast } = walk;
  beginRayWalk('octreeRaycastAll', walk, tree);
  beginSieve(sieve, tree, cast);
  let count = 0;
  for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
    const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
    for (let slot = nodes[leaf + FIRST]; (slot = skipMisses(sieve, tree, slot, end)) < end; slot++) {
      const kind = castAtCorners(cast, loadTriangle(corners, tree, slot));
      if (kind === MISS || cast[HIT_T] > walk.reach) continue;
      scratchFloat64(hitTs, count + 1)[count] = cast[HIT_T];
      scratchInt32(hitCodes, count + 1)[count++] = 2 * triangles[slot] + +(kind === RIM_HIT);
    }
  }
  return count;
}

function writeSortedHits(outHits: NumbersOut, cast: RayCast, count: number): number {
  const ts = scratchFloat64(hitTs, count),
    codes = scratchInt32(hitCodes, count);
  sortHits(ts, codes, count);
  let total = 0,
    lastRim = -Infinity;
  for (let i = 0; i < count; i++) {
    if (codes[i] & 1) {
      if (ts[i] - lastRim <= SAME_POINT * ts[i]) continue;
      lastRim = ts[i];
    }
    cast[HIT_T] = ts[i];
    if (5 * total + 5 <= outHits.length) writeHit(outHits, 5 * total, cast, codes[i] >> 1);
    total++;
  }
  return total;
}

/** Sorts by `t` and then by triangle, so that the order does not depend on the shape of the tree. */
function sortHits(ts: Float64Array, codes: Int32Array, count: number): void {
  sortByKey(ts, codes, 0, count);
  for (let start = 0, end = 1; end < count; start = end++) {
    const t = ts[start];
    if (ts[end] !== t) continue;
    while (end < count && ts[end] === t) end++;
    for (let i = start; i < end; i++) ts[i] = codes[i];
    sortByKey(ts, codes, start, end);
    for (let i = start; i < end; i++) ts[i] = t;
  }
}
