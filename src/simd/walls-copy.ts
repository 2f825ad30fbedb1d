// The kernels read walls from a copy at the top of the arena. It grows and shrinks there without leaving a gap, so
// walls can be rebuilt for ever.
import { GRID_STRIDE } from '../2d/walls/grid.js';
import { requireBuilt, type Walls } from '../2d/walls/walls.js';
import type { Arena } from './arena.js';

/** A kernel takes this many rays or circles at a time, and lists those that it leaves for exact code. */
export const CHUNK = 1024;

// The copy starts with the address of each of its arrays, in the order of assembly/walls.ts.
const HEAD_BYTES = 48;
/** The tables of assembly/walls-circles.ts, with room to align them. */
const WORK_BYTES = 8256;

/** The walls that an arena holds, and views of all of its memory. */
export interface WallsCopy {
  walls: Readonly<Walls> | null;
  revision: number;
  /** The address of the copy. */
  start: number;
  /** Where in `integers` a kernel lists what it leaves. */
  listAt: number;
  readonly doubles: Float64Array;
  readonly integers: Int32Array;
  readonly bytes: Uint8Array;
}

const copies = /* @__PURE__ */ new WeakMap<Arena, WallsCopy>();

/** The bytes of an arena that the SIMD batches need for built walls. Rebuilt walls may need more or fewer. */
export function simdWallsBytes(walls: Readonly<Walls>): number {
  requireBuilt('simdWallsBytes', walls);
  const doubles = 4 * walls.count + GRID_STRIDE * walls.gridCount,
    integers = walls.cellCount + walls.entryCount + walls.count + CHUNK;
  // The last 32 allow for aligning the copy and the array below it.
  return HEAD_BYTES + WORK_BYTES + 8 * doubles + 4 * integers + 2 * walls.count + 32;
}

/**
 * Gives the arena's copy of built walls, which is made anew if they are other walls or were rebuilt.
 * Throws a RangeError in the name of `caller` if there is no room, with or without SIMD.
 */
export function copyOfWalls(caller: string, arena: Arena, walls: Readonly<Walls>): WallsCopy {
  const copy = copies.get(arena) ?? addCopy(arena);
  if (copy.walls === walls && copy.revision === walls.revision && copy.start === arena.end) return copy;
  const needed = simdWallsBytes(walls),
    free = arena.top - arena.next;
  if (needed > free) {
    throw new RangeError(`${caller}: the walls need ${needed} bytes of the arena, and ${free} are free`);
  }
  copy.walls = walls;
  copy.revision = walls.revision;
  copy.start = arena.end = (arena.top - needed + 31) & ~15;
  if (arena.kernels !== null) writeCopy(copy, walls);
  return copy;
}

function addCopy(arena: Arena): WallsCopy {
  const { buffer, top } = arena;
  const copy = {
    walls: null,
    revision: 0,
    start: 0,
    listAt: 0,
    doubles: new Float64Array(buffer, 0, top >> 3),
    integers: new Int32Array(buffer, 0, top >> 2),
    bytes: new Uint8Array(buffer, 0, top),
  };
  copies.set(arena, copy);
  return copy;
}

function writeCopy(copy: WallsCopy, walls: Readonly<Walls>): void {
  const { doubles, integers, bytes } = copy,
    { count } = walls;
  let head = copy.start >> 2,
    at = copy.start + HEAD_BYTES;
  integers[head++] = at;
  integers[head++] = at = append(doubles, at, walls.segments, 4 * count);
  integers[head++] = at = append(doubles, at, walls.grids, GRID_STRIDE * walls.gridCount);
  integers[head++] = at = append(integers, at, walls.cellStarts, walls.cellCount);
  integers[head++] = at = append(integers, at, walls.entries, walls.entryCount);
  integers[head++] = at = append(integers, at, walls.masks, count);
  integers[head++] = at = append(bytes, at, walls.kinds, count);
  integers[head++] = at = (append(bytes, at, walls.reversed, count) + 15) & ~15;
  integers[head] = at + 4 * CHUNK;
  copy.listAt = at >> 2;
}

/** Copies `length` numbers to an address, and returns the address after them. */
function append<T extends Float64Array | Int32Array | Uint8Array>(
  memory: T,
  address: number,
  array: T,
  length: number,
): number {
  const at = (address / memory.BYTES_PER_ELEMENT) | 0;
  // `set` is much the faster, but takes a whole array, and `subarray` allocates. What follows overwrites the excess.
  if (array.length <= 8 * length && at + array.length <= memory.length) memory.set(array, at);
  else for (let i = 0; i < length; i++) memory[at + i] = array[i];
  return address + length * memory.BYTES_PER_ELEMENT;
}
