// The first wall along a ray. simd/assembly/walls-rays.ts repeats the arithmetic of `offerWall`, so change both alike.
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
  /** The largest `t` that counts. */
  limit: number;
  mask: number;
  /** The wall that is hit, or -1. */
  wall: number;
  /** The point, the fraction along the wall, and `t`. */
  readonly hit: Float64Array;
  readonly strip: Strip;
  /** A wall and its hit, for the exact test. */
  readonly segment: Float64Array;
  readonly exactHit: Float64Array;
}

export function raySearchAlloc(): RaySearch {
  return {
    ray: new Float64Array(4),
    limit: NaN,
    mask: 0,
    wall: -1,
    hit: new Float64Array(4),
    strip: stripAlloc(),
    segment: new Float64Array(4),
    exactHit: new Float64Array(4),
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
  search.limit = +maxDistance;
  if (Number.isNaN(search.limit)) throw new RangeError('wallsRaycast: maxDistance is not a number');
  if (!isFiniteRay(ray, 0)) throw new RangeError('wallsRaycast: the ray is not four finite numbers');
  return castRay(outHit, 0, search, walls, ray, 0);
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
  strip.duration = search.limit * OVERSHOOT;
  hit[HIT_T1] = search.limit;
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
  const { ray, hit, exactHit } = search,
    { segments } = walls;
  if (walls.kinds[wall] === ONE_WAY && crossSign(segments, 4 * wall, segments, 4 * wall + 2, ORIGIN, 0, ray, 2) !== 1)
    return false;
  const segment = loadGivenSegment(search.segment, walls, wall);
  const dx = ray[2],
    dy = ray[3],
    wallX = segment[2] - segment[0],
    wallY = segment[3] - segment[1];
  const startX = segment[0] - ray[0],
    startY = segment[1] - ray[1],
    endX = segment[2] - ray[0],
    endY = segment[3] - ray[1];
  const turn = dx * wallY - dy * wallX,
    toWall = startX * wallY - startY * wallX,
    toStart = startX * dy - startY * dx,
    toEnd = endX * dy - endY * dx;
  // Where little cancels, these have the right signs and twelve right digits.
  const isClear =
    Math.abs(turn) > 1e-3 * (Math.abs(dx * wallY) + Math.abs(dy * wallX)) &&
    Math.abs(toWall) > 1e-3 * (Math.abs(startX * wallY) + Math.abs(startY * wallX)) &&
    Math.abs(toStart) > 1e-3 * (Math.abs(startX * dy) + Math.abs(startY * dx)) &&
    Math.abs(toEnd) > 1e-15 * (Math.abs(endX * dy) + Math.abs(endY * dx));
  if (isClear) {
    if (toStart > 0 === toEnd > 0 || toWall > 0 !== turn > 0) return false;
    const fraction = Math.min(toStart / turn, 1);
    exactHit[HIT_T0] = toWall / turn;
    exactHit[HIT_T1] = fraction;
    // A ray along an axis gives one coordinate exactly.
    exactHit[0] = dx === 0 ? ray[0] : segment[0] + fraction * wallX;
    exactHit[1] = dy === 0 ? ray[1] : segment[1] + fraction * wallY;
  } else if (!rayIntersectSegment(exactHit, ray, segment)) {
    return false;
  }
  const t = exactHit[HIT_T0];
  if (!(t < hit[HIT_T1] || (t === hit[HIT_T1] && (search.wall < 0 || wall < search.wall)))) return false;
  hit[0] = exactHit[0];
  hit[1] = exactHit[1];
  hit[HIT_T0] = exactHit[HIT_T1];
  hit[HIT_T1] = t;
  search.wall = wall;
  search.strip.duration = t * OVERSHOOT;
  return true;
}
