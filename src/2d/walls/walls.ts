import { transferred } from '../../core/grow.js';
import { copy4 } from '../../core/tuple.js';
import type { Tag } from '../../core/types.js';
import type { SegmentOut } from '../types.js';

/** A wall of a polyline or a list of segments. With no length, it is a point. */
export const TWO_SIDED = 0;
/** A face of a polygon, box or tile. The outside is on its right. */
export const SOLID = 1;
/** A wall that blocks only what comes from its right. */
export const ONE_WAY = 2;

/** The mask that every wall matches. */
export const ALL_WALLS = -1;

/** The fixed geometry of a level, as segments in an index. Add walls, call `wallsBuild`, and then ask. */
export interface Walls extends Tag<'Walls'> {
  /** @internal */
  count: number;
  /** @internal 1 if the index holds every wall, and otherwise 0. */
  isBuilt: number;
  /** @internal Changes with each build, which shows that a copy is out of date. */
  revision: number;
  /** @internal The start and the end of each wall. */
  segments: Float64Array;
  /** @internal `TWO_SIDED`, `SOLID` or `ONE_WAY`. */
  kinds: Uint8Array;
  /** @internal 1 where a one-way wall is stored from the caller's end to the caller's start. */
  reversed: Uint8Array;
  /** @internal */
  tags: Int32Array;
  /** @internal Zero for a wall that only keeps its number, and is in no cell. */
  masks: Int32Array;
  /** @internal The nested grids, the outermost first: see grid.ts. */
  grids: Float64Array;
  /** @internal */
  gridCount: number;
  /** @internal For each grid, where each cell's entries start, row by row, and then where the last one's end. */
  cellStarts: Int32Array;
  /** @internal The slots of `cellStarts` in use. */
  cellCount: number;
  /** @internal A wall, or the negated offset of the finer grid that stands for all the walls of its cell. */
  entries: Int32Array;
  /** @internal */
  entryCount: number;
  /** @internal The number of solid faces. */
  solidCount: number;
  /** @internal For each cell, the offset in `windings` of the list for its lowest corner. Unused without solids. */
  cellWindings: Int32Array;
  /** @internal Lists of a mask and the winding number of the solids with that mask. A zero ends each list. */
  windings: Int32Array;
}

/** Makes a record with no walls, which grows as needed. */
export function wallsAlloc(): Walls {
  // No array is ever empty, so that a length of zero shows a transferred buffer.
  return {
    count: 0,
    isBuilt: 0,
    revision: 0,
    segments: new Float64Array(4),
    kinds: new Uint8Array(1),
    reversed: new Uint8Array(1),
    tags: new Int32Array(1),
    masks: new Int32Array(1),
    grids: new Float64Array(1),
    gridCount: 0,
    cellStarts: new Int32Array(1),
    cellCount: 0,
    entries: new Int32Array(1),
    entryCount: 0,
    solidCount: 0,
    cellWindings: new Int32Array(1),
    windings: new Int32Array(1),
  };
}

/** Removes all walls, keeping the memory. A record whose buffers were transferred gets new ones. */
export function wallsClear(walls: Walls): Walls {
  if (isTransferred(walls)) Object.assign(walls, wallsAlloc(), { revision: walls.revision });
  walls.count = 0;
  walls.isBuilt = 0;
  return walls;
}

/** The number of walls, which is also the number that the next one gets. */
export function wallsCount(walls: Readonly<Walls>): number {
  return walls.count;
}

/** Reads a wall, in the direction in which it was given. The faces of a solid have its inside on their left. */
export function wallsSegment<T extends SegmentOut>(out: T, walls: Readonly<Walls>, wall: number): T {
  requireWall('wallsSegment', walls, wall);
  return loadGivenSegment(out, walls, wall);
}

/** The tag that a wall was added with. */
export function wallsTag(walls: Readonly<Walls>, wall: number): number {
  requireWall('wallsTag', walls, wall);
  return walls.tags[wall];
}

/** As {@link wallsSegment}, with no check. */
export function loadGivenSegment<T extends SegmentOut>(out: T, walls: Readonly<Walls>, wall: number): T {
  const { segments } = walls,
    start = 4 * wall + 2 * walls.reversed[wall],
    end = start ^ 2;
  out[0] = segments[start];
  out[1] = segments[start + 1];
  out[2] = segments[end];
  out[3] = segments[end + 1];
  return out;
}

/** Writes a box around the walls of a built record. It is empty if none of them can block. */
export function storeWallsBounds(out: Float64Array, walls: Readonly<Walls>): void {
  copy4(out, 0, walls.grids, 0);
}

function isTransferred(walls: Readonly<Walls>): boolean {
  return (
    walls.segments.length === 0 ||
    walls.kinds.length === 0 ||
    walls.reversed.length === 0 ||
    walls.tags.length === 0 ||
    walls.masks.length === 0 ||
    walls.grids.length === 0 ||
    walls.cellStarts.length === 0 ||
    walls.entries.length === 0 ||
    walls.cellWindings.length === 0 ||
    walls.windings.length === 0
  );
}

/** Throws a TypeError in the name of `caller` if a buffer of the record was transferred. */
export function requireBuffers(caller: string, walls: Readonly<Walls>): void {
  if (isTransferred(walls)) throw unusable(caller, walls);
}

/** Throws an Error in the name of `caller` unless the record can be queried. */
export function requireBuilt(caller: string, walls: Readonly<Walls>): void {
  if (walls.isBuilt !== 1 || isTransferred(walls)) throw unusable(caller, walls);
}

function unusable(caller: string, walls: Readonly<Walls>): Error {
  if (walls.cellStarts === undefined) return new TypeError(`${caller}: walls must come from wallsAlloc`);
  if (isTransferred(walls)) return transferred(caller, 'walls');
  return new Error(`${caller}: the walls are not built; call wallsBuild after adding or clearing walls`);
}

/** Gives a mask as a signed integer. Throws a RangeError in the name of `caller` unless it has 32 bits. */
export function maskBits(caller: string, mask: number): number {
  if ((mask | 0) !== mask && mask >>> 0 !== mask) throw badMask(caller, mask);
  return mask | 0;
}

function badMask(caller: string, mask: number): RangeError {
  return new RangeError(`${caller}: mask must be a whole number of 32 bits, not ${mask}`);
}

function requireWall(caller: string, walls: Readonly<Walls>, wall: number): void {
  requireBuffers(caller, walls);
  if (wall >>> 0 !== wall || wall >= walls.count) throw noSuchWall(caller, walls, wall);
}

function noSuchWall(caller: string, walls: Readonly<Walls>, wall: number): RangeError {
  return new RangeError(`${caller}: wall must be a whole number below ${walls.count}, not ${wall}`);
}
