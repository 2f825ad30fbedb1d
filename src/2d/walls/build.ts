import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import {
  CELL_SIZE,
  cellAt,
  CELLS_PER_UNIT,
  COLUMNS,
  FIRST_CELL,
  firstColumn,
  GRID_STRIDE,
  lastColumn,
  layStrip,
  MARGIN,
  MAX_DEPTH,
  MAX_X,
  MAX_Y,
  MIN_X,
  MIN_Y,
  ROUNDING,
  ROWS,
  stripAlloc,
  type Strip,
} from './grid.js';
import { requireBuffers, SOLID, type Walls } from './walls.js';
import { windCells, windToInnerGrid, windingDraftAlloc, type WindingDraft } from './winding.js';

const CELLS_PER_WALL = 4;
const MAX_CELLS = 4_194_304;
/** Cells grow until the walls cross no more than this many each, on average, and no more than this many in all. */
const CROSSINGS_PER_WALL = 64;
const MAX_CROSSINGS = 33_554_432;
/** A cell gets a grid of its own if it has more walls than this, unless they are very long for it. */
const CROWD = 24;

// A job is a grid that waits to be filled: this head, and then its walls.
const JOB_WALLS = 0,
  JOB_WEIGHT = 1,
  JOB_DEPTH = 2,
  JOB_WINDING = 3,
  JOB_HEAD = 4;

interface Builder {
  /** A queue of jobs, in the order of their grids. */
  jobs: Int32Array;
  jobsEnd: number;
  /** Pairs of a cell and a wall in it. */
  marks: Int32Array;
  readonly strip: Strip;
  readonly winding: WindingDraft;
}

const builderSlot: Scratch<Builder> = { value: undefined };

function builderAlloc(): Builder {
  return {
    jobs: new Int32Array(0),
    jobsEnd: 0,
    marks: new Int32Array(0),
    strip: stripAlloc(),
    winding: windingDraftAlloc(),
  };
}

/** Indexes the walls, which makes the record ready for queries. Call it again after adding more; it does nothing if there are none. */
export function wallsBuild(walls: Walls): Walls {
  requireBuffers('wallsBuild', walls);
  if (walls.isBuilt === 1) return walls;
  const builder = scratchRecord(builderSlot, builderAlloc);
  walls.gridCount = walls.cellCount = walls.entryCount = 0;
  queueAllWalls(builder, walls);
  for (let job = 0, grid = 0; job < builder.jobsEnd; grid += GRID_STRIDE) {
    fitGrid(walls, grid, builder.jobs, job);
    const marksEnd = markCells(builder, walls, grid, job);
    const mostWalls = fillCells(walls, grid, builder.marks, marksEnd);
    if (walls.solidCount > 0) windCells(builder.winding, walls, grid, builder.jobs[job + JOB_WINDING]);
    const depth = builder.jobs[job + JOB_DEPTH] + 1;
    if (mostWalls > CROWD && depth < MAX_DEPTH) splitCrowdedCells(builder, walls, grid, depth);
    job += JOB_HEAD + builder.jobs[job + JOB_WALLS];
  }
  walls.revision = (walls.revision + 1) & 0x3fffffff;
  walls.isBuilt = 1;
  return walls;
}

function queueAllWalls(builder: Builder, walls: Walls): void {
  const { count, masks, kinds } = walls,
    jobs = (builder.jobs = grow(builder.jobs, JOB_HEAD + count));
  let end = JOB_HEAD,
    solidCount = 0;
  for (let wall = 0; wall < count; wall++) {
    if (masks[wall] === 0) continue;
    jobs[end++] = wall;
    if (kinds[wall] === SOLID) solidCount++;
  }
  jobs[JOB_WALLS] = jobs[JOB_WEIGHT] = end - JOB_HEAD;
  jobs[JOB_DEPTH] = jobs[JOB_WINDING] = 0;
  builder.jobsEnd = end;
  builder.winding.end = 1;
  walls.solidCount = solidCount;
  const grid = addGrid(walls);
  walls.grids[grid + MIN_X] = walls.grids[grid + MIN_Y] = -Infinity;
  walls.grids[grid + MAX_X] = walls.grids[grid + MAX_Y] = Infinity;
  shrinkToWalls(walls, grid, jobs, JOB_HEAD, end);
}

function addGrid(walls: Walls): number {
  walls.grids = grow(walls.grids, GRID_STRIDE * (walls.gridCount + 1));
  return GRID_STRIDE * walls.gridCount++;
}

/** Cuts a grid's box down to the bounds of the walls in `list`. */
function shrinkToWalls({ segments, grids }: Walls, grid: number, list: Int32Array, start: number, end: number): void {
  for (let axis = 0; axis < 2; axis++) {
    let min = Infinity,
      max = -Infinity;
    for (let i = start; i < end; i++) {
      const from = segments[4 * list[i] + axis],
        to = segments[4 * list[i] + 2 + axis];
      if (from < min) min = from;
      if (from > max) max = from;
      if (to < min) min = to;
      if (to > max) max = to;
    }
    grids[grid + MIN_X + axis] = Math.max(grids[grid + MIN_X + axis], min);
    grids[grid + MAX_X + axis] = Math.min(grids[grid + MAX_X + axis], max);
  }
}

/** Chooses the cells of a grid whose box is set. */
function fitGrid(walls: Walls, grid: number, jobs: Int32Array, job: number): void {
  const { grids, segments } = walls,
    count = jobs[job + JOB_WALLS],
    weight = jobs[job + JOB_WEIGHT];
  let columns = 1,
    rows = 1;
  grids[grid + CELL_SIZE] = grids[grid + CELLS_PER_UNIT] = 1;
  grids[grid + MARGIN] = 0;
  if (count > 0) {
    const width = Math.max(grids[grid + MAX_X] - grids[grid + MIN_X], 0),
      height = Math.max(grids[grid + MAX_Y] - grids[grid + MIN_Y], 0);
    let length = 0;
    for (let i = job + JOB_HEAD; i < job + JOB_HEAD + count; i++) {
      const at = 4 * jobs[i],
        spanX = Math.abs(segments[at + 2] - segments[at]),
        spanY = Math.abs(segments[at + 3] - segments[at + 1]);
      length += (spanX < width ? spanX : width) + (spanY < height ? spanY : height);
    }
    const margin = ROUNDING * (Math.abs(grids[grid + MIN_X]) + Math.abs(grids[grid + MIN_Y]) + width + height) + 1e-200;
    const cells = Math.min(CELLS_PER_WALL * weight, MAX_CELLS);
    const size = Math.max(
      Math.sqrt((width * height) / cells),
      Math.max(width, height) / cells,
      // Cells much smaller than the walls only repeat them, unless the walls lie close.
      length > 0 ? Math.min((0.5 * length) / count, (1.5 * width * height) / length) : 0,
      length / Math.min(CROSSINGS_PER_WALL * weight, MAX_CROSSINGS),
      16 * margin,
    );
    columns = Math.max(Math.ceil(width / size), 1) | 0;
    rows = Math.max(Math.ceil(height / size), 1) | 0;
    grids[grid + CELL_SIZE] = size;
    grids[grid + CELLS_PER_UNIT] = 1 / size;
    grids[grid + MARGIN] = margin;
  }
  grids[grid + COLUMNS] = columns;
  grids[grid + ROWS] = rows;
  grids[grid + FIRST_CELL] = walls.cellCount;
  walls.cellCount += columns * rows + 1;
  walls.cellStarts = grow(walls.cellStarts, walls.cellCount);
}

/** Lists the cells of each wall in `builder.marks`, and returns the length used. */
function markCells(builder: Builder, { grids, segments }: Walls, grid: number, job: number): number {
  const { jobs, strip } = builder;
  const scale = grids[grid + CELLS_PER_UNIT],
    margin = grids[grid + MARGIN] * scale,
    minX = grids[grid + MIN_X],
    minY = grids[grid + MIN_Y];
  const columns = grids[grid + COLUMNS] | 0,
    rows = grids[grid + ROWS] | 0,
    firstCell = grids[grid + FIRST_CELL] | 0;
  let { marks } = builder,
    end = 0;
  for (let i = job + JOB_HEAD, last = i + jobs[job + JOB_WALLS]; i < last; i++) {
    const wall = jobs[i],
      at = 4 * wall;
    const lowX = at + 2 * +(segments[at + 2] < segments[at]),
      lowY = at + 1 + 2 * +(segments[at + 3] < segments[at + 1]);
    let left = cellAt((segments[lowX] - minX) * scale - margin, columns - 1),
      right = cellAt((segments[lowX ^ 2] - minX) * scale + margin, columns - 1),
      bottom = cellAt((segments[lowY] - minY) * scale - margin, rows - 1),
      top = cellAt((segments[lowY ^ 2] - minY) * scale + margin, rows - 1);
    const isDiagonal = (right - left) * (top - bottom) > 1;
    if (isDiagonal) {
      strip.x = segments[at];
      strip.y = segments[at + 1];
      strip.dx = segments[at + 2] - segments[at];
      strip.dy = segments[at + 3] - segments[at + 1];
      strip.halfWidth = strip.halfHeight = 0;
      strip.duration = 1;
      if (!layStrip(strip, grids, grid)) continue;
      bottom = strip.lowRow;
      top = strip.highRow;
    }
    for (let row = bottom; row <= top; row++) {
      if (isDiagonal) {
        left = firstColumn(strip, row);
        right = lastColumn(strip, row);
      }
      if (end + 2 * (right - left + 1) > marks.length)
        marks = builder.marks = grow(marks, end + 2 * (right - left + 1));
      for (let column = left; column <= right; column++) {
        marks[end++] = firstCell + row * columns + column;
        marks[end++] = wall;
      }
    }
  }
  return end;
}

/** A counting sort of the marks into the entries of the cells. Returns the most walls that a cell has. */
function fillCells(walls: Walls, grid: number, marks: Int32Array, marksEnd: number): number {
  const { cellStarts, cellCount } = walls,
    firstCell = walls.grids[grid + FIRST_CELL] | 0;
  const entries = (walls.entries = grow(walls.entries, walls.entryCount + (marksEnd >> 1)));
  cellStarts.fill(0, firstCell, cellCount);
  let most = 0,
    end = walls.entryCount;
  for (let at = 0; at < marksEnd; at += 2) most = Math.max(most, ++cellStarts[marks[at]]);
  for (let cell = firstCell; cell < cellCount; cell++) cellStarts[cell] = end = (end + cellStarts[cell]) | 0;
  for (let at = marksEnd - 2; at >= 0; at -= 2) entries[--cellStarts[marks[at]]] = marks[at + 1];
  walls.entryCount = end;
  return most;
}

/** Moves the walls of each crowded cell to a new job, and closes the gaps that they leave. */
function splitCrowdedCells(builder: Builder, walls: Walls, grid: number, depth: number): void {
  const { cellStarts, entries } = walls,
    firstCell = walls.grids[grid + FIRST_CELL] | 0,
    endCell = walls.cellCount - 1;
  if (endCell - firstCell === 1) return;
  let to = cellStarts[firstCell];
  for (let cell = firstCell; cell < endCell; cell++) {
    const start = cellStarts[cell],
      end = cellStarts[cell + 1];
    const weight = end - start > CROWD ? weighCell(walls, grid, start, end) : 0;
    const inner = weight > 0 ? queueCell(builder, walls, grid, cell, weight, depth) : 0;
    cellStarts[cell] = to;
    if (inner > 0) entries[to++] = -inner;
    else for (let at = start; at < end; at++) entries[to++] = entries[at];
  }
  cellStarts[endCell] = walls.entryCount = to;
}

/**
 * The number of whole walls that the parts in a cell add up to. It sets the size of a finer grid, so long walls cannot
 * multiply from level to level. Gives 0 if it is too little to be worth one.
 */
function weighCell({ entries, grids, segments }: Walls, grid: number, start: number, end: number): number {
  const size = grids[grid + CELL_SIZE];
  let weight = 0;
  for (let i = start; i < end; i++) {
    const at = 4 * entries[i];
    const length = Math.abs(segments[at + 2] - segments[at]) + Math.abs(segments[at + 3] - segments[at + 1]);
    weight += length > size ? size / length : 1;
  }
  return CROSSINGS_PER_WALL * weight > 4 * (end - start) ? weight | 0 : 0;
}

/** Makes a grid and a job for the walls of a cell, and returns the grid's offset. */
function queueCell(builder: Builder, walls: Walls, grid: number, cell: number, weight: number, depth: number): number {
  const inner = addGrid(walls),
    { grids, entries, cellStarts } = walls;
  const start = cellStarts[cell],
    end = cellStarts[cell + 1],
    columns = grids[grid + COLUMNS] | 0,
    place = cell - (grids[grid + FIRST_CELL] | 0);
  for (let axis = 0; axis < 2; axis++) {
    // Wide enough for any point that rounds into the cell, and yet short of the walls that it does not list.
    const line = axis === 0 ? place % columns : (place / columns) | 0,
      min = grids[grid + MIN_X + axis],
      size = grids[grid + CELL_SIZE],
      slack = 0.25 * grids[grid + MARGIN];
    grids[inner + MIN_X + axis] = Math.max(min + line * size - slack, min);
    grids[inner + MAX_X + axis] = Math.min(min + (line + 1) * size + slack, grids[grid + MAX_X + axis]);
  }
  shrinkToWalls(walls, inner, entries, start, end);
  const job = builder.jobsEnd,
    jobs = (builder.jobs = grow(builder.jobs, (builder.jobsEnd += JOB_HEAD + end - start)));
  jobs[job + JOB_WALLS] = end - start;
  jobs[job + JOB_WEIGHT] = weight;
  jobs[job + JOB_DEPTH] = depth;
  jobs[job + JOB_WINDING] = walls.solidCount > 0 ? windToInnerGrid(builder.winding, walls, grid, cell, inner) : 0;
  for (let at = start; at < end; at++) jobs[job + JOB_HEAD + at - start] = entries[at];
  return inner;
}
