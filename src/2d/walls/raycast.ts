// The first wall along a ray. simd/assembly/walls-rays.ts is its twin.
import { crossSign, ORIGIN } from '../../core/predicates.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { rayIntersectSegment } from '../intersect/points.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import type { HitOut, RayIn } from '../types.js';
import { COLUMNS, FIRST_CELL, firstColumn, lastColumn, layStrip, stripAlloc, type Strip } from './grid.js';
import { ALL_WALLS, loadGivenSegment, maskBits, ONE_WAY, requireBuilt, type Walls } from './walls.js';

/** A hit's `t` is right to twelve digits, so the search goes this much further. */
const OVERSHOOT = 1.000000001;

/** One ray and its nearest hit so far. */
export interface RaySearch {
  readonly ray: Float64Array;
  /** The largest `t` that counts. In an array, code that is not yet optimised can pass it on without boxing it. */
  readonly limit: Float64Array;
  mask: number;
  /** The wall that is hit, or -1. */
  wall: number;
  /** The point, the fraction along the wall, and `t`. */
  readonly hit: Float64Array;
  readonly strip: Strip;
  /** The wall that is being tested, and its hit. */
  readonly segment: Float64Array;
  readonly trial: Float64Array;
}

export function raySearchAlloc(): RaySearch {
  return {
    ray: new Float64Array(4),
    limit: new Float64Array(1),
    mask: 0,
    wall: -1,
    hit: new Float64Array(4),
    strip: stripAlloc(),
    segment: new Float64Array(4),
    trial: new Float64Array(4),
  };
}

const singleSearch = /* @__PURE__ */ raySearchAlloc();

/**
 * The first wall along the ray, no further than `maxDistance` directions. Returns false if there is none.
 * `t0` is the wall's number plus a fraction below 1, and `t1` is on the ray. Of walls at one `t`, the lowest number wins.
 * A ray passes through a one-way wall from behind or along it, and hits a solid's faces from either side.
 */
export function wallsRaycast(
  outHit: HitOut,
  walls: Readonly<Walls>,
  ray: RayIn,
  maxDistance = Infinity,
  mask = ALL_WALLS,
): boolean {
  const search = singleSearch;
  requireBuilt('wallsRaycast', walls);
  search.mask = maskBits('wallsRaycast', mask);
  if (!(maxDistance <= Infinity)) throw badLimit('wallsRaycast');
  search.limit[0] = maxDistance;
  if (!isFiniteRay(ray, 0)) throw new RangeError('wallsRaycast: the ray is not four finite numbers');
  return castRay(outHit, 0, search, walls, ray, 0);
}

export function badLimit(caller: string): RangeError {
  return new RangeError(`${caller}: maxDistance is not a number`);
}

export function isFiniteRay(rays: NumbersIn, at: number): boolean {
  return 0 * rays[at] + 0 * rays[at + 1] + 0 * rays[at + 2] + 0 * rays[at + 3] === 0;
}

/** Casts the ray at offset `at`, with the search's limit and mask, and writes any hit at offset `to`. */
export function castRay(
  out: NumbersOut,
  to: number,
  search: RaySearch,
  walls: Readonly<Walls>,
  rays: NumbersIn,
  at: number,
): boolean {
  const { ray, hit, strip } = search;
  strip.x = ray[0] = rays[at];
  strip.y = ray[1] = rays[at + 1];
  strip.dx = ray[2] = rays[at + 2];
  strip.dy = ray[3] = rays[at + 3];
  strip.halfWidth = strip.halfHeight = 0;
  strip.duration = search.limit[0] * OVERSHOOT;
  hit[HIT_T1] = search.limit[0];
  search.wall = -1;
  searchGrid(search, walls, 0);
  const { wall } = search;
  if (wall < 0) return false;
  out[to] = hit[0];
  out[to + 1] = hit[1];
  out[to + HIT_T0] = Math.min(wall + hit[HIT_T0], (wall + 1) * (1 - Number.EPSILON / 2));
  out[to + HIT_T1] = hit[HIT_T1];
  return true;
}

/** Takes the rows, and the cells of each, from near to far. Each hit shortens the strip. */
function searchGrid(search: RaySearch, walls: Readonly<Walls>, grid: number): void {
  const { grids, cellStarts, entries, segments } = walls,
    { strip } = search;
  if (!layStrip(strip, grids, grid)) return;
  const { x, y, dx, dy } = strip;
  const columns = grids[grid + COLUMNS] | 0,
    firstCell = grids[grid + FIRST_CELL] | 0,
    rowStep = dy < 0 ? -1 : 1,
    step = dx < 0 ? -1 : 1;
  for (let row = dy < 0 ? strip.highRow : strip.lowRow; row >= strip.lowRow && row <= strip.highRow; row += rowStep) {
    const rowStart = firstCell + row * columns;
    let start = cellStarts[rowStart + firstColumn(strip, row)],
      end = cellStarts[rowStart + lastColumn(strip, row) + 1];
    for (let at = step < 0 ? end - 1 : start; at >= start && at < end; at += step) {
      const wall = entries[at];
      if (wall < 0) {
        searchGrid(search, walls, -wall);
      } else {
        const left0 = dx * (segments[4 * wall + 1] - y),
          left1 = dx * (segments[4 * wall + 3] - y);
        const side0 = left0 - dy * (segments[4 * wall] - x),
          side1 = left1 - dy * (segments[4 * wall + 2] - x);
        // Twice the smaller size if both ends are on one side of the ray, and otherwise negative.
        const sum = Math.abs(side0 + side1),
          clearance = sum - Math.abs(side0 - side1);
        if (clearance > 4e-15 * (Math.abs(left0) + Math.abs(left1) + sum) || !offerWall(search, walls, wall)) continue;
      }
      if (!layStrip(strip, grids, grid)) return;
      if (step < 0) start = cellStarts[rowStart + firstColumn(strip, row)];
      else end = cellStarts[rowStart + lastColumn(strip, row) + 1];
    }
  }
}

/** Keeps a wall if the ray meets it before any other so far, and says whether it did. */
function offerWall(search: RaySearch, walls: Readonly<Walls>, wall: number): boolean {
  if (wall === search.wall || (walls.masks[wall] & search.mask) === 0) return false;
  const { ray, hit, trial } = search,
    { segments } = walls;
  if (walls.kinds[wall] === ONE_WAY && crossSign(segments, 4 * wall, segments, 4 * wall + 2, ORIGIN, 0, ray, 2) !== 1)
    return false;
  if (!rayIntersectSegment(trial, ray, loadGivenSegment(search.segment, walls, wall))) return false;
  const t = trial[HIT_T0];
  if (!(t < hit[HIT_T1] || (t === hit[HIT_T1] && (search.wall < 0 || wall < search.wall)))) return false;
  hit[0] = trial[0];
  hit[1] = trial[1];
  hit[HIT_T0] = trial[HIT_T1];
  hit[HIT_T1] = t;
  search.wall = wall;
  search.strip.duration = t * OVERSHOOT;
  return true;
}
