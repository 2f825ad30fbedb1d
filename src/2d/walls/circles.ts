// Many circles against the walls. A batch only passes over those that reach no wall; bodies/cast.ts settles the rest.
import { itemCount, numberOf, optionsOf, requireDistinct, requireLength } from '../../core/check.js';
import { SLOP } from '../../core/scalar.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { castCircle } from './bodies/cast.js';
import { gatherWallsAlong, wallListAlloc, type WallList } from './gather.js';
import { cellAt, CELLS_PER_UNIT, COLUMNS, MARGIN, MIN_X, MIN_Y, ROWS } from './grid.js';
import { ALL_WALLS, maskBits, requireBuilt, type Walls } from './walls.js';

const CAST_LENGTH = 6;
const RADIUS = 2;

/** The options of `circlesCastWalls`. */
export interface CirclesCastOptions {
  /** The walls that count. Default: all. */
  mask?: number;
}

/** One call that casts circles. */
export interface CircleBatch {
  caller: string;
  mask: number;
  /** How many results fit, and how many there are so far. */
  room: number;
  blocked: number;
  /** The circle that is being settled. */
  readonly circle: Float64Array;
  readonly move: Float64Array;
  readonly bounds: Float64Array;
  readonly nearby: WallList;
}

const batchSlot: Scratch<CircleBatch> = { value: undefined };

function batchAlloc(): CircleBatch {
  return {
    caller: '',
    mask: 0,
    room: 0,
    blocked: 0,
    circle: new Float64Array(3),
    move: new Float64Array(2),
    bounds: new Float64Array(4),
    nearby: wallListAlloc(),
  };
}

/**
 * Lists the circles that a wall blocks as they make their moves, by rising id, with the `WallCast` of `wallsCast` for
 * each in the flat list `outCasts`. `radii` is one number for all, or a list. Returns the total, which may be more than
 * fit. Neither output may be one of the inputs.
 */
export function circlesCastWalls(
  outIds: NumbersOut,
  outCasts: NumbersOut,
  centers: NumbersIn,
  radii: number | NumbersIn,
  moves: NumbersIn,
  walls: Readonly<Walls>,
  count?: number | Readonly<CirclesCastOptions>,
  options?: Readonly<CirclesCastOptions>,
): number {
  const caller = 'circlesCastWalls';
  const n = itemCount(caller, centers, 2, numberOf(count));
  const batch = beginCircles(caller, outIds, outCasts, centers, radii, moves, walls, n, optionsOf(count, options));
  return castCircles(outIds, outCasts, batch, centers, radii, moves, walls, n);
}

/** Checks the arguments of a batch of `count` circles. Their numbers are checked as each is settled. */
export function beginCircles(
  caller: string,
  outIds: NumbersOut,
  outCasts: NumbersOut,
  centers: NumbersIn,
  radii: number | NumbersIn,
  moves: NumbersIn,
  walls: Readonly<Walls>,
  count: number,
  options: Readonly<CirclesCastOptions> | undefined,
): CircleBatch {
  requireBuilt(caller, walls);
  requireLength(caller, 'moves', moves, 2 * count);
  if (typeof radii !== 'number') requireLength(caller, 'radii', radii, count);
  else if (!(radii >= 0 && radii < Infinity)) throw badRadius(caller, 'radius', radii);
  requireDistinct(caller, outIds, 'outCasts', outCasts);
  for (let i = 0; i < 2; i++) {
    const out = i === 0 ? outIds : outCasts;
    requireDistinct(caller, out, 'centers', centers);
    requireDistinct(caller, out, 'radii', radii);
    requireDistinct(caller, out, 'moves', moves);
  }
  const batch = scratchRecord(batchSlot, batchAlloc);
  batch.caller = caller;
  batch.mask = maskBits(caller, options?.mask ?? ALL_WALLS);
  batch.room = Math.min(outIds.length, (outCasts.length - (outCasts.length % CAST_LENGTH)) / CAST_LENGTH);
  batch.blocked = 0;
  return batch;
}

/** Casts the first `count` circles, and returns how many are blocked. */
export function castCircles(
  outIds: NumbersOut,
  outCasts: NumbersOut,
  batch: CircleBatch,
  centers: NumbersIn,
  radii: number | NumbersIn,
  moves: NumbersIn,
  walls: Readonly<Walls>,
  count: number,
): number {
  for (let id = 0; id < count; id++) {
    if (!isInTheOpen(centers, radii, moves, walls, id))
      settleCircle(outIds, outCasts, batch, centers, radii, moves, walls, id);
  }
  return batch.blocked;
}

/** Whether a circle has sound numbers, and all the cells around its move are empty. */
function isInTheOpen(
  centers: NumbersIn,
  radii: number | NumbersIn,
  moves: NumbersIn,
  { grids, cellStarts }: Readonly<Walls>,
  id: number,
): boolean {
  const radius = typeof radii === 'number' ? +radii : +radii[id],
    halfX = 0.5 * moves[2 * id],
    halfY = 0.5 * moves[2 * id + 1],
    x = centers[2 * id] + halfX,
    y = centers[2 * id + 1] + halfY;
  const size = Math.abs(x) + Math.abs(y) + Math.abs(halfX) + Math.abs(halfY) + radius,
    reach = radius + 2 * grids[MARGIN] + 512 * SLOP * size,
    reachX = reach + Math.abs(halfX),
    reachY = reach + Math.abs(halfY);
  const scale = grids[CELLS_PER_UNIT],
    columns = grids[COLUMNS] | 0,
    lastRow = (grids[ROWS] | 0) - 1;
  const left = cellAt((x - reachX - grids[MIN_X]) * scale, columns - 1),
    right = cellAt((x + reachX - grids[MIN_X]) * scale, columns - 1) + 1,
    bottom = cellAt((y - reachY - grids[MIN_Y]) * scale, lastRow) * columns,
    top = cellAt((y + reachY - grids[MIN_Y]) * scale, lastRow) * columns;
  // Looking at both rows, even if they are one, saves a branch that no processor can predict.
  const entries =
    (cellStarts[bottom + left] ^ cellStarts[bottom + right]) | (cellStarts[top + left] ^ cellStarts[top + right]);
  return entries === 0 && top - bottom <= columns && radius >= 0 && size < Infinity;
}

/** Checks and casts one circle, and adds it to the results if it is blocked. */
export function settleCircle(
  outIds: NumbersOut,
  outCasts: NumbersOut,
  batch: CircleBatch,
  centers: NumbersIn,
  radii: number | NumbersIn,
  moves: NumbersIn,
  walls: Readonly<Walls>,
  id: number,
): void {
  const { circle, move, bounds, nearby, mask } = batch;
  const x = (circle[0] = centers[2 * id]),
    y = (circle[1] = centers[2 * id + 1]),
    radius = (circle[RADIUS] = typeof radii === 'number' ? +radii : +radii[id]),
    dx = (move[0] = moves[2 * id]),
    dy = (move[1] = moves[2 * id + 1]);
  if (!(radius >= 0 && 0 * x + 0 * y + 0 * dx + 0 * dy + 0 * radius === 0)) throw badCircle(batch, id);
  const slack = 64 * SLOP * (radius + Math.abs(x) + Math.abs(y) + Math.abs(dx) + Math.abs(dy));
  bounds[0] = x - radius - slack;
  bounds[1] = y - radius - slack;
  bounds[2] = x + radius + slack;
  bounds[3] = y + radius + slack;
  const count = gatherWallsAlong(nearby, walls, bounds, move, mask);
  const cast = count === 0 ? undefined : castCircle(walls, circle, move, 0, mask, nearby.ids, 0, count);
  if (cast === undefined) return;
  const item = batch.blocked++;
  if (item >= batch.room) return;
  outIds[item] = id;
  copyNumbers(outCasts, CAST_LENGTH * item, cast, 0, CAST_LENGTH);
}

function badCircle({ caller, circle, move }: CircleBatch, id: number): RangeError {
  if (!(Number.isFinite(circle[0]) && Number.isFinite(circle[1])))
    return new RangeError(`${caller}: center ${id} is not two finite numbers`);
  if (!move.every(Number.isFinite)) return new RangeError(`${caller}: move ${id} is not two finite numbers`);
  return badRadius(caller, `radius ${id}`, circle[RADIUS]);
}

function badRadius(caller: string, name: string, radius: number): RangeError {
  return new RangeError(`${caller}: ${name} must be a finite number from 0 up, not ${radius}`);
}
