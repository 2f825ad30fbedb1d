// The broad phase: the walls near a box, or near its way. Their order depends only on the record and the query.
import { grow } from '../../core/grow.js';
import type { NumbersIn } from '../../core/types.js';
import {
  CELLS_PER_UNIT,
  COLUMNS,
  FIRST_CELL,
  firstColumn,
  lastColumn,
  layStrip,
  lineAt,
  MAX_X,
  MAX_Y,
  MIN_X,
  MIN_Y,
  ROUNDING,
  stripAlloc,
  type Strip,
} from './grid.js';
import type { Walls } from './walls.js';

/** The result of a gathering, and its working memory. */
export interface WallList {
  /** The walls found. The array is replaced when it grows. */
  ids: Int32Array;
  count: number;
  /** 1 for each wall in the list. All zero between calls. */
  isListed: Uint8Array;
  /** The offsets of the grids to search. */
  queue: Int32Array;
  queueEnd: number;
  /** The box that the bounds of a wall must touch. */
  readonly bounds: Float64Array;
  readonly strip: Strip;
}

export function wallListAlloc(): WallList {
  return {
    ids: new Int32Array(0),
    count: 0,
    isListed: new Uint8Array(0),
    queue: new Int32Array(0),
    queueEnd: 0,
    bounds: new Float64Array(4),
    strip: stripAlloc(),
  };
}

/**
 * Lists, once each, every wall that matches `mask` and touches `box`, and returns their number.
 * A wall that only passes near may be listed too, but none whose bounds miss the box.
 */
export function gatherWalls(out: WallList, walls: Readonly<Walls>, box: NumbersIn, mask: number): number {
  const { grids } = walls,
    { bounds } = out;
  const minX = (bounds[MIN_X] = box[0]),
    minY = (bounds[MIN_Y] = box[1]),
    maxX = (bounds[MAX_X] = box[2]),
    maxY = (bounds[MAX_Y] = box[3]);
  beginList(out, walls);
  if (minX <= grids[MIN_X] && minY <= grids[MIN_Y] && maxX >= grids[MAX_X] && maxY >= grids[MAX_Y])
    return listAll(out, walls, mask);
  for (let next = 0; next < out.queueEnd && minX <= maxX && minY <= maxY; next++) {
    const grid = out.queue[next],
      x = grids[grid + MIN_X],
      y = grids[grid + MIN_Y];
    if (maxX < x || maxY < y || minX > grids[grid + MAX_X] || minY > grids[grid + MAX_Y]) continue;
    const columns = grids[grid + COLUMNS] | 0,
      left = lineAt(grids, grid, 0, bounds, MIN_X),
      right = lineAt(grids, grid, 0, bounds, MAX_X),
      top = lineAt(grids, grid, 1, bounds, MAX_Y);
    for (let row = lineAt(grids, grid, 1, bounds, MIN_Y); row <= top; row++) {
      const rowStart = (grids[grid + FIRST_CELL] | 0) + row * columns;
      listSpan(out, walls, rowStart + left, rowStart + right, mask);
    }
  }
  return endList(out);
}

/** As {@link gatherWalls} for all that a finite box touches as it makes `move`. A long diagonal move lists far fewer. */
export function gatherWallsAlong(
  out: WallList,
  walls: Readonly<Walls>,
  box: NumbersIn,
  move: NumbersIn,
  mask: number,
): number {
  const { grids } = walls,
    { bounds, strip } = out;
  for (let axis = 0; axis < 2; axis++) {
    const step = move[axis],
      slack = ROUNDING * (Math.abs(box[axis]) + Math.abs(box[axis + 2]) + Math.abs(step));
    bounds[MIN_X + axis] = box[axis] + (step < 0 ? step : 0) - slack;
    bounds[MAX_X + axis] = box[axis + 2] + (step > 0 ? step : 0) + slack;
  }
  if (!(Math.min(Math.abs(move[0]), Math.abs(move[1])) * grids[CELLS_PER_UNIT] > 1) && walls.gridCount === 1)
    return gatherWalls(out, walls, bounds, mask);
  strip.x = 0.5 * (box[0] + box[2]);
  strip.y = 0.5 * (box[1] + box[3]);
  strip.halfWidth = 0.5 * (box[2] - box[0]);
  strip.halfHeight = 0.5 * (box[3] - box[1]);
  strip.dx = move[0];
  strip.dy = move[1];
  strip.duration = 1;
  beginList(out, walls);
  for (let next = 0; next < out.queueEnd; next++) {
    const grid = out.queue[next];
    if (!layStrip(strip, grids, grid)) continue;
    for (let row = strip.lowRow; row <= strip.highRow; row++) {
      const rowStart = (grids[grid + FIRST_CELL] | 0) + row * (grids[grid + COLUMNS] | 0);
      listSpan(out, walls, rowStart + firstColumn(strip, row), rowStart + lastColumn(strip, row), mask);
    }
  }
  return endList(out);
}

function beginList(list: WallList, walls: Readonly<Walls>): void {
  if (list.ids.length < walls.count || list.queue.length < walls.gridCount) {
    list.ids = grow(list.ids, walls.count);
    list.isListed = grow(list.isListed, list.ids.length);
    list.queue = grow(list.queue, walls.gridCount);
  }
  list.count = list.queue[0] = 0;
  list.queueEnd = 1;
}

function listAll(list: WallList, { count, masks }: Readonly<Walls>, mask: number): number {
  const { ids } = list;
  let listed = 0;
  for (let wall = 0; wall < count; wall++) if ((masks[wall] & mask) !== 0) ids[listed++] = wall;
  return (list.count = listed);
}

function listSpan(list: WallList, walls: Readonly<Walls>, firstCell: number, lastCell: number, mask: number): void {
  const { cellStarts, entries, segments, masks } = walls,
    { bounds, ids, isListed } = list;
  const minX = bounds[MIN_X],
    minY = bounds[MIN_Y],
    maxX = bounds[MAX_X],
    maxY = bounds[MAX_Y];
  let { count } = list;
  for (let at = cellStarts[firstCell], end = cellStarts[lastCell + 1]; at < end; at++) {
    const wall = entries[at];
    if (wall < 0) {
      list.queue[list.queueEnd++] = -wall;
      continue;
    }
    const x0 = segments[4 * wall],
      y0 = segments[4 * wall + 1],
      x1 = segments[4 * wall + 2],
      y1 = segments[4 * wall + 3];
    const misses =
      (+(x0 < minX) & +(x1 < minX)) |
      (+(x0 > maxX) & +(x1 > maxX)) |
      (+(y0 < minY) & +(y1 < minY)) |
      (+(y0 > maxY) & +(y1 > maxY));
    if ((misses | isListed[wall]) !== 0 || (masks[wall] & mask) === 0) continue;
    isListed[wall] = 1;
    ids[count++] = wall;
  }
  list.count = count;
}

function endList({ ids, isListed, count }: WallList): number {
  for (let i = 0; i < count; i++) isListed[ids[i]] = 0;
  return count;
}
