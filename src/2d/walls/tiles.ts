import type { NumbersIn } from '../../core/types.js';
import type { VecIn } from '../types.js';
import { addEdge, beginDraft, endDraft, MAX_COORDINATE, type Draft, type WallOptions } from './draft.js';
import { SOLID, type Walls } from './walls.js';

/** The options of `wallsAddTiles`. */
export interface TileOptions extends WallOptions {
  /** The lowest corner of the first cell, for a map that is one piece of a level. The default is `[0, 0]`. */
  readonly origin?: VecIn;
}

/** The origin of the map, and then the size of a tile. */
const placement = /* @__PURE__ */ new Float64Array(3);
const TILE_SIZE = 2;

/**
 * Adds a map of square tiles, given row by row from the origin, along +x and then +y. A cell of 0 is open, and any other
 * integer is solid. Only faces toward an open cell or off the map become walls, and a run with one tag is one wall.
 */
export function wallsAddTiles(
  walls: Walls,
  cells: NumbersIn,
  columns: number,
  tileSize: number,
  options?: TileOptions,
): Walls {
  const caller = 'wallsAddTiles';
  const draft = beginDraft(caller, walls, options);
  if (columns >>> 0 !== columns || columns === 0)
    throw new RangeError(`${caller}: columns must be a whole number from 1 up, not ${columns}`);
  if (cells.length % columns !== 0)
    throw new RangeError(`${caller}: ${cells.length} cells do not fill whole rows of ${columns} columns`);
  if (!(tileSize > 0 && tileSize <= MAX_COORDINATE))
    throw new RangeError(`${caller}: tileSize must be a finite number above 0, not ${tileSize}`);
  const origin = options?.origin;
  placement[0] = origin === undefined ? 0 : origin[0];
  placement[1] = origin === undefined ? 0 : origin[1];
  placement[TILE_SIZE] = tileSize;
  for (let axis = 0; axis < 2; axis++) {
    const far = placement[axis] + placement[TILE_SIZE] * (axis === 0 ? columns : cells.length / columns);
    if (!(placement[axis] >= -MAX_COORDINATE && far <= MAX_COORDINATE))
      throw new RangeError(`${caller}: origin and tileSize must keep the map within ${MAX_COORDINATE} of zero`);
  }
  for (let i = 0; i < cells.length; i++) {
    if ((cells[i] | 0) !== cells[i] && cells[i] >>> 0 !== cells[i])
      throw new RangeError(`${caller}: cell ${i} must be a whole number of 32 bits, not ${cells[i]}`);
  }
  for (let side = 0; side < 4; side++) addFaces(walls, draft, cells, columns, side, options?.tag === undefined);
  return endDraft(walls);
}

/** Adds the exposed faces on one side of the tiles. Sides count counter-clockwise from that at the lowest y. */
function addFaces(walls: Walls, draft: Draft, cells: NumbersIn, columns: number, side: number, ownTags: boolean): void {
  const rows = (cells.length / columns) | 0,
    along = side & 1,
    across = along ^ 1;
  const lineCount = along === 0 ? rows : columns,
    lineLength = along === 0 ? columns : rows,
    lineStep = along === 0 ? columns : 1,
    cellStep = along === 0 ? 1 : columns;
  const isHigh = side === 1 || side === 2,
    toNeighbor = isHigh ? lineStep : -lineStep,
    runStartAt = side < 2 ? 0 : 2;
  const { edge } = draft;
  for (let line = 0; line < lineCount; line++) {
    const isRim = line === (isHigh ? lineCount - 1 : 0);
    edge[across] = edge[2 + across] = placement[across] + (isHigh ? line + 1 : line) * placement[TILE_SIZE];
    for (let i = 0, at = line * lineStep, run = 0; i <= lineLength; i++, at += cellStep) {
      let face = i < lineLength && (isRim || cells[at + toNeighbor] === 0) ? cells[at] | 0 : 0;
      if (!ownTags && face !== 0) face = 1;
      if (face === run) continue;
      const position = placement[along] + i * placement[TILE_SIZE];
      if (run !== 0) {
        edge[(runStartAt ^ 2) + along] = position;
        if (ownTags) draft.tag = run;
        addEdge(walls, draft, SOLID);
      }
      edge[runStartAt + along] = position;
      run = face;
    }
  }
}
