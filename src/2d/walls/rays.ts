import { itemCount, numberOf, optionsOf, requireLength } from '../../core/check.js';
import type { NumbersIn, NumbersOut, RaycastOptions } from '../../core/types.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import { badLimit, castRay, isFiniteRay, raySearchAlloc, type RaySearch } from './raycast.js';
import { ALL_WALLS, maskBits, requireBuilt, type Walls } from './walls.js';

/** The options of `raysCastWalls`. */
export interface RaysCastOptions extends RaycastOptions {
  /** The walls that count. Default: all. */
  mask?: number;
}

const batchSearch = /* @__PURE__ */ raySearchAlloc();

/**
 * Writes a `Hit` for each of a flat list of rays, as `wallsRaycast` finds it, and returns how many rays hit a wall.
 * A miss has a `t0` of -1, and the point and `t1` of the ray's end at `maxDistance`; with no limit that point is NaN.
 * `outHits` needs the length of the rays in use, and may be `rays`.
 */
export function raysCastWalls(
  outHits: NumbersOut,
  rays: NumbersIn,
  walls: Readonly<Walls>,
  count?: number | Readonly<RaysCastOptions>,
  options?: Readonly<RaysCastOptions>,
): number {
  const caller = 'raysCastWalls';
  const n = itemCount(caller, rays, 4, numberOf(count));
  const search = beginRays(caller, outHits, rays, walls, n, optionsOf(count, options));
  return castRays(outHits, search, rays, walls, n);
}

/** Checks the arguments of a batch of `count` rays, and gives a search with its limit and mask. */
export function beginRays(
  caller: string,
  outHits: NumbersOut,
  rays: NumbersIn,
  walls: Readonly<Walls>,
  count: number,
  options: Readonly<RaysCastOptions> | undefined,
): RaySearch {
  const search = batchSearch;
  requireBuilt(caller, walls);
  requireLength(caller, 'outHits', outHits, 4 * count);
  search.mask = maskBits(caller, options?.mask ?? ALL_WALLS);
  search.limit[0] = Infinity;
  if (options !== undefined && options.maxDistance !== undefined) {
    if (!(options.maxDistance <= Infinity)) throw badLimit(caller);
    search.limit[0] = options.maxDistance;
  }
  for (let i = 0; i < count; i++) {
    if (!isFiniteRay(rays, 4 * i)) throw new RangeError(`${caller}: ray ${i} is not four finite numbers`);
  }
  return search;
}

/** Casts the first `count` rays, and returns how many hit. */
export function castRays(
  outHits: NumbersOut,
  search: RaySearch,
  rays: NumbersIn,
  walls: Readonly<Walls>,
  count: number,
): number {
  let hits = 0;
  for (let i = 0; i < count; i++) hits += castListedRay(outHits, search, rays, walls, i);
  return hits;
}

/** Writes the hit of ray `i` and returns 1, or its miss and returns 0. */
export function castListedRay(
  outHits: NumbersOut,
  search: RaySearch,
  rays: NumbersIn,
  walls: Readonly<Walls>,
  i: number,
): number {
  const at = 4 * i;
  if (castRay(outHits, at, search, walls, rays, at)) return 1;
  // `limit - limit` is NaN for no limit.
  const { ray } = search,
    limit = search.limit[0],
    reach = limit - (limit - limit);
  outHits[at] = ray[0] + reach * ray[2];
  outHits[at + 1] = ray[1] + reach * ray[3];
  outHits[at + HIT_T0] = -1;
  outHits[at + HIT_T1] = limit;
  return 0;
}
