// Whether a point is in a solid. Each cell knows the winding numbers at its lowest corner, so a point needs only the
// walls of its cell. Every point counts as moved by (-ε, -ε²), which puts it on no wall (Edelsbrunner and Mücke,
// "Simulation of Simplicity", 1990).
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { CELL_SIZE, COLUMNS, FIRST_CELL, lineAt, MAX_X, MAX_Y, MIN_X, MIN_Y, ROWS } from './grid.js';
import { SOLID, type Walls } from './walls.js';

// The offsets of the three points of a path, which goes along y and then along x.
const START = 0,
  BEND = 2,
  END = 4;

const queryPath = /* @__PURE__ */ new Float64Array(6);

/** The lists of `Walls.windings` while they are written. The one at offset 0 is empty. */
export interface WindingDraft {
  end: number;
  readonly path: Float64Array;
}

export function windingDraftAlloc(): WindingDraft {
  return { end: 0, path: new Float64Array(6) };
}

/**
 * Whether the solids that match `mask` wind around `point`, exactly. A point on a face counts as just to the left of
 * it, or just below a level one, so a seam between two solids is inside.
 */
export function isInsideSolid(walls: Readonly<Walls>, point: NumbersIn, mask: number): boolean {
  return windingAt(walls, point, mask) !== 0;
}

/** How often the solids that match `mask` wind around `point`. */
export function windingAt(walls: Readonly<Walls>, point: NumbersIn, mask: number): number {
  const { grids, cellStarts, entries, kinds, masks, windings } = walls,
    x = point[0],
    y = point[1];
  if (walls.solidCount === 0 || !(x > grids[MIN_X] && x <= grids[MAX_X] && y > grids[MIN_Y] && y <= grids[MAX_Y]))
    return 0;
  for (let grid = 0; ;) {
    const columns = grids[grid + COLUMNS] | 0,
      column = lineAt(grids, grid, 0, point, 0),
      row = lineAt(grids, grid, 1, point, 1);
    const cell = (grids[grid + FIRST_CELL] | 0) + row * columns + column,
      start = cellStarts[cell],
      end = cellStarts[cell + 1];
    if (start < end && entries[start] < 0) {
      grid = -entries[start];
      continue;
    }
    let winding = 0;
    for (let at = walls.cellWindings[cell]; windings[at] !== 0; at += 2) {
      if ((windings[at] & mask) !== 0) winding += windings[at + 1];
    }
    setCorner(queryPath, START, grids, grid, column, row);
    queryPath[BEND] = queryPath[START];
    queryPath[END] = x;
    queryPath[BEND + 1] = queryPath[END + 1] = y;
    for (let at = start; at < end; at++) {
      const wall = entries[at];
      if (kinds[wall] === SOLID && (masks[wall] & mask) !== 0)
        winding += crossings(walls.segments, 4 * wall, queryPath);
    }
    return winding;
  }
}

/** Finds the windings at the corner of each cell of a grid, from the list for its first corner. */
export function windCells(draft: WindingDraft, walls: Walls, grid: number, firstList: number): void {
  const { grids, cellStarts } = walls,
    { path } = draft;
  const cellWindings = (walls.cellWindings = grow(walls.cellWindings, walls.cellCount));
  const columns = grids[grid + COLUMNS] | 0,
    rows = grids[grid + ROWS] | 0;
  for (let row = 0, cell = grids[grid + FIRST_CELL] | 0, list = firstList; row < rows; row++) {
    if (row > 0) {
      setCorner(path, START, grids, grid, 0, row - 1);
      setCorner(path, END, grids, grid, 0, row);
      list = windAlong(draft, walls, cell - columns);
    }
    for (let column = 0; column < columns; column++, cell++) {
      cellWindings[cell] = list;
      if (cellStarts[cell] === cellStarts[cell + 1] || column === columns - 1) continue;
      setCorner(path, START, grids, grid, column, row);
      setCorner(path, END, grids, grid, column + 1, row);
      list = windAlong(draft, walls, cell);
    }
  }
}

/** Gives the list for the first corner of the grid `inner`, which lies in a cell that still has its walls. */
export function windToInnerGrid(draft: WindingDraft, walls: Walls, grid: number, cell: number, inner: number): number {
  const { grids } = walls,
    columns = grids[grid + COLUMNS] | 0,
    place = cell - (grids[grid + FIRST_CELL] | 0);
  setCorner(draft.path, START, grids, grid, place % columns, (place / columns) | 0);
  draft.path[END] = grids[inner + MIN_X];
  draft.path[END + 1] = grids[inner + MIN_Y];
  return windAlong(draft, walls, cell);
}

function setCorner(
  path: Float64Array,
  at: number,
  grids: Float64Array,
  grid: number,
  column: number,
  row: number,
): void {
  path[at] = grids[grid + MIN_X] + column * grids[grid + CELL_SIZE];
  path[at + 1] = grids[grid + MIN_Y] + row * grids[grid + CELL_SIZE];
}

/** Gives the list at the end of the draft's path, which starts at the corner of `cell` and stays in it. */
function windAlong(draft: WindingDraft, walls: Walls, cell: number): number {
  const { cellStarts, entries, kinds, segments } = walls,
    { path } = draft;
  path[BEND] = path[START];
  path[BEND + 1] = path[END + 1];
  let list = walls.cellWindings[cell];
  const ownFrom = draft.end;
  for (let at = cellStarts[cell]; at < cellStarts[cell + 1]; at++) {
    const wall = entries[at],
      change = kinds[wall] === SOLID ? crossings(segments, 4 * wall, path) : 0;
    if (change !== 0) list = addWinding(draft, walls, list, ownFrom, walls.masks[wall], change);
  }
  return list;
}

/** Writes at offset `to` a copy of a list with a change to the winding of one mask, and gives the new list. */
function addWinding(draft: WindingDraft, walls: Walls, list: number, to: number, mask: number, change: number): number {
  let length = 0;
  while (walls.windings[list + length] !== 0) length += 2;
  const windings = (walls.windings = grow(walls.windings, to + length + 3));
  let end = to;
  for (let at = list; at < list + length; at += 2) {
    if (windings[at] === mask) {
      change += windings[at + 1];
    } else {
      windings[end++] = windings[at];
      windings[end++] = windings[at + 1];
    }
  }
  if (change !== 0) {
    windings[end++] = mask;
    windings[end++] = change;
  }
  windings[end] = 0;
  draft.end = end === to ? to : end + 1;
  return end === to ? 0 : to;
}

/** How often a path crosses the wall at offset `at` from right to left, less how often the other way. */
function crossings(segments: Float64Array, at: number, path: Float64Array): number {
  const x = path[BEND],
    y = path[BEND + 1];
  const spansX = segments[at] < x !== segments[at + 2] < x && path[START + 1] !== y,
    spansY = segments[at + 1] < y !== segments[at + 3] < y;
  if (!spansX && !spansY) return 0;
  const atBend = spansX && spansY ? 0 : isLeft(segments, at, path, BEND);
  return (spansY ? isLeft(segments, at, path, END) : atBend) - (spansX ? isLeft(segments, at, path, START) : atBend);
}

function isLeft(segments: Float64Array, at: number, path: Float64Array, point: number): number {
  const side = orient(segments, at, segments, at + 2, path, point);
  if (side !== 0) return +(side > 0);
  return +(segments[at + 3] === segments[at + 1]
    ? segments[at + 2] < segments[at]
    : segments[at + 3] > segments[at + 1]);
}
