import { beginCircles, castCircles, settleCircle, type CirclesCastOptions } from '../2d/walls/circles.js';
import { beginRays, castListedRay, castRays, type RaysCastOptions } from '../2d/walls/rays.js';
import type { Walls } from '../2d/walls/walls.js';
import { itemCount, numberOf, optionsOf } from '../core/check.js';
import { addressOf, addressOfIntegers } from './address.js';
import type { Arena } from './arena.js';
import { CHUNK, copyOfWalls } from './walls-copy.js';

// What the kernel `castRays` reads from the doubles of the operands, and writes to their integers.
const LIMIT = 0;
const HIT_COUNT = 2;

/**
 * `raysCastWalls` on arrays of the arena. Only a ray that exactly grazes a wall leaves WebAssembly.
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
  operands.set(search.limit, LIMIT);
  let hits = 0;
  for (let first = 0; first < n; first += CHUNK) {
    const doubtful = kernels.castRays(hitsAt, raysAt, start, search.mask, first, Math.min(first + CHUNK, n));
    hits += integers[HIT_COUNT];
    for (let i = 0; i < doubtful; i++) hits += castListedRay(outHits, search, rays, walls, integers[listAt + i]);
  }
  return hits;
}

/**
 * `circlesCastWalls` on arrays of the arena. SIMD passes over the circles that reach no wall, and `wallsCast` does the
 * rest. The arena keeps a copy of the last walls that it was given, which takes `simdWallsBytes(walls)`.
 */
export function simdCirclesCastWalls(
  arena: Arena,
  outIds: Uint32Array | Int32Array,
  outCasts: Float64Array,
  centers: Float64Array,
  radii: number | Float64Array,
  moves: Float64Array,
  walls: Readonly<Walls>,
  count?: number | Readonly<CirclesCastOptions>,
  options?: Readonly<CirclesCastOptions>,
): number {
  const caller = 'simdCirclesCastWalls';
  addressOfIntegers(caller, arena, 'outIds', outIds);
  addressOf(caller, arena, 'outCasts', outCasts, Float64Array);
  const centersAt = addressOf(caller, arena, 'centers', centers, Float64Array),
    movesAt = addressOf(caller, arena, 'moves', moves, Float64Array);
  // The operands are at address 0, and the kernel reads four radii at a time.
  const radiiAt = typeof radii === 'number' ? 0 : addressOf(caller, arena, 'radii', radii, Float64Array);
  const n = itemCount(caller, centers, 2, numberOf(count));
  const batch = beginCircles(caller, outIds, outCasts, centers, radii, moves, walls, n, optionsOf(count, options));
  const { start, integers, listAt } = copyOfWalls(caller, arena, walls),
    { kernels, operands } = arena;
  if (kernels === null) return castCircles(outIds, outCasts, batch, centers, radii, moves, walls, n);
  if (typeof radii === 'number') operands[0] = operands[1] = operands[2] = operands[3] = radii;
  const radiusStride = typeof radii === 'number' ? 0 : 8;
  for (let first = 0; first < n; first += CHUNK) {
    const end = Math.min(first + CHUNK, n),
      listed = kernels.filterCircles(centersAt, radiiAt, radiusStride, movesAt, start, batch.mask, first, end);
    for (let i = 0; i < listed; i++)
      settleCircle(outIds, outCasts, batch, centers, radii, moves, walls, integers[listAt + i]);
  }
  return batch.blocked;
}
