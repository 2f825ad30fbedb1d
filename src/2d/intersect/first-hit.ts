// The nearest hit of a ray among edges that are offered one by one.
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import type { HitOut, RayIn } from '../types.js';
import { loadEdge, loadStraight } from './load.js';
import { meetStraights } from './meet.js';
import { nextEdgeAcross } from './straight-path.js';
import { HEAD, RAY, SEGMENT, START, straightAlloc, type Straight } from './straight.js';

/** A raycast under way. */
export interface Raycast {
  readonly ray: Straight;
  /** The nearest `Hit` so far, on the edges and then on the ray. Until there is one, its `t1` is the limit. */
  readonly best: Float64Array;
  /** The number of the edge that is hit, or -1. */
  item: number;
}

const offered = /* @__PURE__ */ straightAlloc();
const hit = /* @__PURE__ */ new Float64Array(4);

export function raycastAlloc(): Raycast {
  return { ray: straightAlloc(), best: new Float64Array(4), item: -1 };
}

/** Starts a cast. The caller then sets `best[HIT_T1]` to the largest `t` that counts, which an argument would box. */
export function beginCast(cast: Raycast, ray: RayIn): void {
  loadStraight(cast.ray, RAY, ray, 0);
  cast.item = -1;
}

/** Offers the segment at offset `at`, under the number `item`. */
export function offerSegment(cast: Raycast, segments: NumbersIn, at: number, item: number): void {
  offer(cast, loadStraight(offered, SEGMENT, segments, at), item);
}

/** Offers each edge of the path through vertices `start` up to `end`, under the number of its first vertex. */
export function offerPath(cast: Raycast, coords: NumbersIn, start: number, end: number): void {
  if (end - start === 1) return offer(cast, loadEdge(offered, coords, start, end), start);
  for (let edge = start; edge < end - 1; edge++) {
    edge = nextEdgeAcross(cast.ray, coords, edge, end);
    if (edge < end - 1) offer(cast, loadEdge(offered, coords, edge, end), edge);
  }
}

/** Keeps the edge if the ray meets it before any other so far. */
function offer(cast: Raycast, edge: Straight, item: number): void {
  const { ray, best } = cast;
  const dx = ray[HEAD],
    dy = ray[HEAD + 1],
    limit = best[HIT_T1];
  const x0 = (edge[START] - ray[START]) * dx,
    y0 = (edge[START + 1] - ray[START + 1]) * dy,
    x1 = (edge[HEAD] - ray[START]) * dx,
    y1 = (edge[HEAD + 1] - ray[START + 1]) * dy;
  // Most segments that cross the ray's line are well behind its origin or beyond the best hit.
  const slack = 1e-9 * (Math.abs(x0) + Math.abs(y0) + Math.abs(x1) + Math.abs(y1));
  const reach = limit * (dx * dx + dy * dy) + slack;
  if ((x0 + y0 < -slack && x1 + y1 < -slack) || (x0 + y0 > reach && x1 + y1 > reach)) return;
  if (meetStraights(hit, ray, RAY, edge, SEGMENT, true) === 0) return;
  const alongRay = hit[HIT_T0];
  if (!(cast.item < 0 ? alongRay <= limit : alongRay < limit)) return;
  best[0] = hit[0];
  best[1] = hit[1];
  best[HIT_T0] = item + hit[HIT_T1];
  best[HIT_T1] = alongRay;
  cast.item = item;
}

/** Writes the hit, if there is one. In a list the fraction stays below 1, so that the whole part names the item. */
export function endCast(out: HitOut, { best, item }: Raycast, inList: boolean): boolean {
  if (item < 0) return false;
  if (inList) best[HIT_T0] = Math.min(best[HIT_T0], (item + 1) * (1 - Number.EPSILON / 2));
  copy4(out, 0, best, 0);
  return true;
}
