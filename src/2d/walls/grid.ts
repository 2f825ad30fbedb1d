// The index of the walls: nested uniform grids, after Jevans and Wyvill, "Adaptive Voxel Subdivision for Ray Tracing"
// (1989). A cell lists the walls that pass through it, or holds one finer grid, fitted to them, if they are many.
// The entries of a row are adjacent, so a query takes a span of cells at once, and empty cells cost nothing.
import type { NumbersIn } from '../../core/types.js';

// The slots of one grid in `Walls.grids`. It starts with the box that it covers.
export const MIN_X = 0;
export const MIN_Y = 1;
export const MAX_X = 2;
export const MAX_Y = 3;
export const CELL_SIZE = 4;
export const CELLS_PER_UNIT = 5;
/** A distance beyond any rounding within the grid. A wall is listed in each cell that it comes this near. */
export const MARGIN = 6;
export const COLUMNS = 7;
export const ROWS = 8;
export const FIRST_CELL = 9;
export const GRID_STRIDE = 10;

/** Grids nest no deeper than this. */
export const MAX_DEPTH = 8;

/** 2⁻⁴⁶: times the size of the coordinates, it is well above the rounding of a few operations on them. */
export const ROUNDING = 1.4210854715202004e-14;

/**
 * The column or row at a position counted in cells, kept from 0 to `last`. NaN gives 0.
 * V8 does not inline a call that is seldom reached, and then boxes the position, so call it before any branch.
 */
export function cellAt(position: number, last: number): number {
  return position >= last ? last : position > 0 ? position | 0 : 0;
}

/** The column (axis 0) or row (axis 1) of the grid at offset `grid` that holds the coordinate at offset `at`. */
export function lineAt(grids: Float64Array, grid: number, axis: number, coords: NumbersIn, at: number): number {
  const position = (coords[at] - grids[grid + MIN_X + axis]) * grids[grid + CELLS_PER_UNIT];
  return cellAt(position, (grids[grid + COLUMNS + axis] | 0) - 1);
}

/** The cells of one grid that a moving box may touch, as a span of columns for each row. */
export interface Strip {
  // The path: the box's centre and half size, and its direction and for how long it moves.
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  dx: number;
  dy: number;
  duration: number;
  // The cells at the corners of the strip.
  lowRow: number;
  highRow: number;
  lowColumn: number;
  highColumn: number;
  // The two sides of the strip in row 0, and their shift with each row, in cells.
  left: number;
  right: number;
  slope: number;
}

export function stripAlloc(): Strip {
  return {
    x: NaN,
    y: NaN,
    halfWidth: NaN,
    halfHeight: NaN,
    dx: NaN,
    dy: NaN,
    duration: NaN,
    lowRow: 0,
    highRow: 0,
    lowColumn: 0,
    highColumn: 0,
    left: NaN,
    right: NaN,
    slope: NaN,
  };
}

/** Lays the strip's path over the grid at offset `grid`. Returns false if it passes by. */
export function layStrip(strip: Strip, grids: Float64Array, grid: number): boolean {
  const { dx, dy, halfWidth, halfHeight } = strip;
  const margin = grids[grid + MARGIN] + ROUNDING * (Math.abs(strip.x) + Math.abs(strip.y) + halfWidth + halfHeight);
  const reachX = halfWidth + margin,
    reachY = halfHeight + margin;
  const x = strip.x - grids[grid + MIN_X],
    y = strip.y - grids[grid + MIN_Y];
  // A path along a side gives NaN, which rules nothing out.
  const perX = 1 / (dx + 0),
    perY = 1 / (dy + 0);
  const lowX = (-reachX - x) * perX,
    highX = (grids[grid + MAX_X] - strip.x + reachX) * perX,
    lowY = (-reachY - y) * perY,
    highY = (grids[grid + MAX_Y] - strip.y + reachY) * perY;
  const enterX = dx < 0 ? highX : lowX,
    leaveX = dx < 0 ? lowX : highX,
    enterY = dy < 0 ? highY : lowY,
    leaveY = dy < 0 ? lowY : highY;
  let enter = 0,
    leave = strip.duration;
  if (enterX > enter) enter = enterX;
  if (enterY > enter) enter = enterY;
  if (leaveX < leave) leave = leaveX;
  if (leaveY < leave) leave = leaveY;

  const scale = grids[grid + CELLS_PER_UNIT],
    lastColumn = (grids[grid + COLUMNS] | 0) - 1,
    lastRow = (grids[grid + ROWS] | 0) - 1;
  const startX = x + enter * dx,
    startY = y + enter * dy,
    endX = dx === 0 ? x : x + leave * dx,
    endY = dy === 0 ? y : y + leave * dy;
  strip.lowColumn = cellAt(((dx < 0 ? endX : startX) - reachX) * scale, lastColumn);
  strip.highColumn = cellAt(((dx < 0 ? startX : endX) + reachX) * scale, lastColumn);
  strip.lowRow = cellAt(((dy < 0 ? endY : startY) - reachY) * scale, lastRow);
  strip.highRow = cellAt(((dy < 0 ? startY : endY) + reachY) * scale, lastRow);

  const isLevel = !(Math.abs(dx * perY) < 1e15),
    slope = isLevel ? 0 : dx * perY;
  // Until the global `Infinity` has been read once, V8 does not know it for a number, and boxes the other branch.
  const middle = x * scale + (0.5 - y * scale) * slope,
    half = isLevel ? 1 / 0 : (0.5 + reachY * scale) * Math.abs(slope) + reachX * scale;
  strip.left = middle - half;
  strip.right = middle + half;
  strip.slope = slope;
  return enter <= leave;
}

/** The first column of the strip in a row. */
export function firstColumn(strip: Strip, row: number): number {
  return Math.max(cellAt(strip.left + row * strip.slope, strip.highColumn), strip.lowColumn);
}

/** The last column of the strip in a row. */
export function lastColumn(strip: Strip, row: number): number {
  return Math.max(cellAt(strip.right + row * strip.slope, strip.highColumn), strip.lowColumn);
}
