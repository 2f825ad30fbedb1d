// What every `wallsAdd…` shares: its options, its checks, and the rule that turns an edge into a wall.
import { grow } from '../../core/grow.js';
import { crossSign, ORIGIN } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import type { VecIn } from '../types.js';
import { ALL_WALLS, maskBits, ONE_WAY, requireBuffers, SOLID, TWO_SIDED, type Walls } from './walls.js';

const MAX_WALLS = 16_777_216;
export const MAX_COORDINATE = 1e60;

/** What is given to the walls of one `wallsAdd…` call. */
export interface WallOptions {
  /** A signed 32-bit integer of your own, for `wallsTag`. The default is 0, and for tiles the cell's value. */
  readonly tag?: number;
  /** 32 bits, by default all set. A wall counts in a query if their masks have a bit in common. */
  readonly mask?: number;
  /**
   * `true` blocks only what comes from the left of a segment, or from outside a solid. A direction, such as up, blocks
   * only what comes from that side, and keeps only those faces of a solid that face that way.
   */
  readonly oneWay?: boolean | VecIn;
}

const BOTH_SIDES = 0,
  OWN_SIDE = 1,
  GIVEN_SIDE = 2;

/** One call that adds walls. */
export interface Draft {
  caller: string;
  /** The number of walls before the call. */
  start: number;
  tag: number;
  mask: number;
  sides: number;
  /** The direction of `GIVEN_SIDE`. */
  readonly front: Float64Array;
  /** The edge for {@link addEdge} to add. */
  readonly edge: Float64Array;
}

const sharedDraft: Draft = {
  caller: '',
  start: 0,
  tag: 0,
  mask: 0,
  sides: 0,
  front: /* @__PURE__ */ new Float64Array(2),
  edge: /* @__PURE__ */ new Float64Array(4),
};

/** Checks the options, and starts a call. */
export function beginDraft(caller: string, walls: Walls, options: WallOptions | undefined): Draft {
  requireBuffers(caller, walls);
  if (options !== undefined && typeof options !== 'object')
    throw new TypeError(`${caller}: options must be an object, not ${options}`);
  const draft = sharedDraft,
    tag = options?.tag ?? 0,
    oneWay = options?.oneWay ?? false;
  if ((tag | 0) !== tag) throw new RangeError(`${caller}: tag must be a signed 32-bit integer, not ${tag}`);
  draft.caller = caller;
  draft.start = walls.count;
  draft.tag = tag;
  draft.mask = maskBits(caller, options?.mask ?? ALL_WALLS);
  draft.sides = oneWay === false ? BOTH_SIDES : oneWay === true ? OWN_SIDE : GIVEN_SIDE;
  if (typeof oneWay === 'boolean') return draft;
  const size = Math.abs(oneWay[0]) + Math.abs(oneWay[1]);
  if (typeof oneWay !== 'object' || !(size > 0 && size < Infinity))
    throw new RangeError(`${caller}: oneWay must be a boolean or a finite direction other than zero, not ${oneWay}`);
  draft.front[0] = oneWay[0];
  draft.front[1] = oneWay[1];
  return draft;
}

/** Ends a call. */
export function endDraft(walls: Walls): Walls {
  walls.isBuilt = 0;
  return walls;
}

/** The first offset from `start` up to `end` whose value cannot be a coordinate of a wall, or else `end`. */
export function findBadCoordinate(list: NumbersIn, start: number, end: number): number {
  let at = start;
  while (at < end && typeof list[at] === 'number' && Math.abs(list[at]) <= MAX_COORDINATE) at++;
  return at;
}

/** The error for the value at `place` that {@link findBadCoordinate} found. */
export function badCoordinate(caller: string, place: string, value: unknown): Error {
  if (typeof value !== 'number') return new TypeError(`${caller}: ${place} is not a number`);
  const fault = Number.isFinite(value) ? `is beyond the limit of ${MAX_COORDINATE}` : 'is not a finite number';
  return new RangeError(`${caller}: ${place} ${fault}: ${value}`);
}

/** Sets the draft's edge to run between two offsets of `coords`. */
export function setEdge({ edge }: Draft, coords: NumbersIn, from: number, to: number): void {
  edge[0] = coords[from];
  edge[1] = coords[from + 1];
  edge[2] = coords[to];
  edge[3] = coords[to + 1];
}

/** Adds the faces of a solid's ring: the vertices from `start` up to `end`, with the inside on their left. */
export function addRing(walls: Walls, draft: Draft, coords: NumbersIn, start: number, end: number): void {
  if (start === end) return;
  const first = 2 * start,
    last = 2 * end - 2;
  let isPoint = true;
  for (let at = first; at < last && isPoint; at++) isPoint = coords[at] === coords[at + 2];
  for (let at = first; at < last; at += 2) {
    setEdge(draft, coords, at, at + 2);
    addEdge(walls, draft, isPoint && draft.sides === BOTH_SIDES ? TWO_SIDED : SOLID);
  }
  if (coords[first] === coords[last] && coords[first + 1] === coords[last + 1]) return;
  setEdge(draft, coords, last, first);
  addEdge(walls, draft, SOLID);
}

/** Adds the draft's edge, as a wall of the kind `TWO_SIDED` or `SOLID` unless it is one-way. */
export function addEdge(walls: Walls, draft: Draft, kind: number): void {
  const { edge, sides } = draft,
    wall = walls.count;
  // Whether the side that blocks is the right (1) or the left (-1). An edge with no such side only keeps its number.
  let side = 1;
  if (sides === GIVEN_SIDE) {
    side = crossSign(ORIGIN, 0, draft.front, 0, edge, 0, edge, 2);
    if (kind === SOLID && side !== 1) return;
  } else if (kind === SOLID || sides === OWN_SIDE) {
    side = edge[0] === edge[2] && edge[1] === edge[3] ? 0 : kind === SOLID ? 1 : -1;
  }
  if (wall === walls.kinds.length) makeRoom(walls, draft);
  const { segments } = walls,
    isReversed = side < 0 ? 1 : 0,
    start = 4 * wall + 2 * isReversed;
  segments[start] = edge[0];
  segments[start + 1] = edge[1];
  segments[start ^ 2] = edge[2];
  segments[(start ^ 2) + 1] = edge[3];
  walls.kinds[wall] = sides === BOTH_SIDES ? kind : ONE_WAY;
  walls.reversed[wall] = isReversed;
  walls.tags[wall] = draft.tag;
  walls.masks[wall] = side === 0 ? 0 : draft.mask;
  walls.count = wall + 1;
}

/** Doubles the room. If that fails, the walls of this call are dropped. */
function makeRoom(walls: Walls, draft: Draft): void {
  const { count } = walls,
    room = 2 * count;
  walls.count = draft.start;
  if (count >= MAX_WALLS) throw new RangeError(`${draft.caller}: a record holds at most ${MAX_WALLS} walls`);
  walls.segments = grow(walls.segments, 4 * room);
  walls.reversed = grow(walls.reversed, room);
  walls.tags = grow(walls.tags, room);
  walls.masks = grow(walls.masks, room);
  walls.kinds = grow(walls.kinds, room);
  walls.count = count;
}
