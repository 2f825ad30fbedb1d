import { SLOP } from '../../../core/scalar.js';
import { copyNumbers } from '../../../core/tuple.js';
import type { NumbersIn } from '../../../core/types.js';
import { colliderBounds, requireFinite } from '../../collide/collider.js';
import { THIN } from '../../collide/convex/cast.js';
import { setCircle, sizeOf, type Collider } from '../../collide/convex/shape.js';
import { CONTACT_DEPTH, SWEEP_FRACTION, WALL_NUMBER } from '../../slots.js';
import type { VecIn, WallCastOut } from '../../types.js';
import { gatherWallsAlong } from '../gather.js';
import { ALL_WALLS, SOLID, type Walls } from '../walls.js';
import { findContact, findWayOut, isBuried, loadBody } from './contact.js';
import { findFirstBlock } from './first-block.js';
import { scratchWallQuery, type WallQuery } from './query.js';

/** A wall can block only a body that comes within this share of the size of their coordinates. */
const REACH = 64 * SLOP;

const bounds = /* @__PURE__ */ new Float64Array(4);
const step = /* @__PURE__ */ new Float64Array(2);

/**
 * Whether a wall blocks a collider as it makes `move`: the first moment at which going on would make them overlap,
 * or overlap more deeply. A body may leave a wall, or slide along it and over its joints. The fraction errs on the
 * near side, so moving by it and reflecting the velocity is a correct bounce.
 */
export function wallsCast(
  out: WallCastOut,
  walls: Readonly<Walls>,
  collider: Readonly<Collider>,
  move: VecIn,
  mask = ALL_WALLS,
): boolean {
  const query = scratchWallQuery();
  step[0] = move[0];
  step[1] = move[1];
  requireFinite('wallsCast', 'move', step, 2);
  if (!loadBody(query, 'wallsCast', walls, collider, step, mask)) return false;
  gatherAlong(query, walls, step);
  if (!castBody(query, walls, step, query.candidates.ids, 0, query.candidates.count)) return false;
  copyNumbers(out, 0, query.block, 0, 6);
  return true;
}

/**
 * As {@link wallsCast}, with no checks, for circle `i` and move `i` of two flat lists, and a mask from `maskBits`.
 * The walls from `ids[start]` up to `ids[end]` must match the mask and hold each one that the circle reaches.
 * Gives the `WallCast`, which the next call overwrites, or nothing.
 */
export function castCircle(
  walls: Readonly<Walls>,
  circles: NumbersIn,
  moves: NumbersIn,
  i: number,
  mask: number,
  ids: Int32Array,
  start: number,
  end: number,
): Float64Array | undefined {
  const query = scratchWallQuery();
  setCircle(query.body, circles, 3 * i);
  query.mask = mask;
  query.isThin = false;
  step[0] = moves[2 * i];
  step[1] = moves[2 * i + 1];
  return castBody(query, walls, step, ids, start, end) ? query.block : undefined;
}

function gatherAlong({ body, candidates, mask }: WallQuery, walls: Readonly<Walls>, move: Float64Array): void {
  const size = sizeOf(body) + Math.abs(move[0]) + Math.abs(move[1]);
  colliderBounds(bounds, body);
  for (let side = 0; side < 4; side++) bounds[side] += side < 2 ? -REACH * size : REACH * size;
  gatherWallsAlong(candidates, walls, bounds, move, mask);
}

function castBody(
  query: WallQuery,
  walls: Readonly<Walls>,
  move: Float64Array,
  ids: Int32Array,
  start: number,
  end: number,
): boolean {
  query.difference.moveX = move[0];
  query.difference.moveY = move[1];
  query.isCovered = false;
  const isBlocked = findFirstBlock(query, walls, ids, start, end);
  if (query.overlap[CONTACT_DEPTH] > 0) return castSunk(query, walls, move, isBlocked, query.isThin);
  return isBlocked && (!isFromInside(query, walls) || castSunk(query, walls, move, isBlocked, false));
}

/** Whether the block is at the back of a face, for a body that is wholly inside a solid. */
function isFromInside(query: WallQuery, walls: Readonly<Walls>): boolean {
  const { block } = query,
    { segments } = walls;
  const id = block[WALL_NUMBER] | 0;
  if (walls.kinds[id] !== SOLID) return false;
  const facing =
    block[0] * (segments[4 * id + 3] - segments[4 * id + 1]) - block[1] * (segments[4 * id + 2] - segments[4 * id]);
  return facing < 0 && isBuried(query, walls);
}

/**
 * A sunken body is blocked at once if it moves against its deepest contact. Otherwise the walls behind that contact
 * do not count. A thin body that lies on a wall keeps the overlap and the block that its cast has found.
 */
function castSunk(
  query: WallQuery,
  walls: Readonly<Walls>,
  move: Float64Array,
  isBlocked: boolean,
  isOnWall: boolean,
): boolean {
  const { overlap, block, difference, candidates, body } = query;
  if (!isOnWall && !findContact(query, walls)) return isBlocked;
  const size = sizeOf(body) + Math.abs(move[0]) + Math.abs(move[1]);
  // Right on a solid, a point is as near to the faces within it as to its surface.
  const isOnSolid = isOnWall && walls.kinds[overlap[WALL_NUMBER] | 0] === SOLID;
  if (isOnSolid && overlap[CONTACT_DEPTH] > (THIN / 2) * SLOP * size) findWayOut(overlap, walls, body, query.mask);
  if (overlap[0] * move[0] + overlap[1] * move[1] < -SLOP * size) {
    if (isOnWall) return isBlocked;
    copyNumbers(block, 0, overlap, 0, 6);
    block[SWEEP_FRACTION] = 0;
    return true;
  }
  gatherAlong(query, walls, move);
  difference.moveX = move[0];
  difference.moveY = move[1];
  query.isCovered = true;
  return findFirstBlock(query, walls, candidates.ids, 0, candidates.count);
}
