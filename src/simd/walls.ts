import { beginRays, castListedRay, castRays, type RaysCastOptions } from '../2d/walls/rays.js';
import type { Walls } from '../2d/walls/walls.js';
import { itemCount, numberOf, optionsOf } from '../core/check.js';
import { addressOf } from './address.js';
import type { Arena } from './arena.js';
import { CHUNK, copyOfWalls } from './walls-copy.js';

// The operands of the kernel `castRays`.
const LIMIT = 0,
  HIT_COUNT = 1;

/**
 * `raysCastWalls` on arrays of the arena. SIMD settles the clear cases, and exact tests do the rest.
 * The arena keeps a copy of the last walls that it was given, which takes `simdWallsBytes(walls)`.
 */
export function simdRaysCastWalls(
  arena: Arena,
  outHits: Float64Array,
  rays: Float64Array,
  walls: Readonly<Walls>,
  count?: number | Readonly<RaysCastOptions>,
  options?: Readonly<RaysCastOptions>,
): number {
  const caller = 'simdRaysCastWalls';
  const hitsAt = addressOf(caller, arena, 'outHits', outHits, Float64Array),
    raysAt = addressOf(caller, arena, 'rays', rays, Float64Array);
  const n = itemCount(caller, rays, 4, numberOf(count));
  const search = beginRays(caller, outHits, rays, walls, n, optionsOf(count, options));
  const { start, integers, listAt } = copyOfWalls(caller, arena, walls),
    { kernels, operands } = arena;
  if (kernels === null) return castRays(outHits, search, rays, walls, n);
  operands[LIMIT] = search.limit;
  let hits = 0;
  for (let first = 0; first < n; first += CHUNK) {
    const doubtful = kernels.castRays(hitsAt, raysAt, start, search.mask, first, Math.min(first + CHUNK, n));
    hits += operands[HIT_COUNT] | 0;
    for (let i = 0; i < doubtful; i++) hits += castListedRay(outHits, search, rays, walls, integers[listAt + i]);
  }
  return hits;
}
