import { escape } from '../../../core/mover/escape.js';
import { survey } from '../../../core/mover/ground.js';
import { beginMove } from '../../../core/mover/options.js';
import { ORIGIN } from '../../../core/predicates.js';
import { SLOP } from '../../../core/scalar.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import { copy4, copyNumbers } from '../../../core/tuple.js';
import type { NumbersIn } from '../../../core/types.js';
import { colliderBounds, requireCollider } from '../../collide/collider.js';
import { locate, storeTouch } from '../../collide/convex/difference.js';
import { finiteShape } from '../../collide/convex/finite.js';
import { scratchPair } from '../../collide/convex/overlap.js';
import { copyShape, setBox, sizeOf, storeMiddle, type Collider } from '../../collide/convex/shape.js';
import { findDeepest, growForDeepest } from '../../collide/deepest.js';
import { CONTACT_DEPTH, WALL_NUMBER } from '../../slots.js';
import type { WallContactOut } from '../../types.js';
import { gatherWalls } from '../gather.js';
import { ALL_WALLS, maskBits, ONE_WAY, requireBuilt, storeWallsBounds, TWO_SIDED, type Walls } from '../walls.js';
import { isInsideSolid } from '../winding.js';
import { isFrontal, measureFace, scratchWallQuery, subtractWall, type WallQuery } from './query.js';
import { scratchWallScene, setScene } from './scene.js';

const segmentSlot: Scratch<Float64Array> = { value: undefined };
const idSlot: Scratch<Int32Array> = { value: undefined };
const bounds = /* @__PURE__ */ new Float64Array(4);
const middle = /* @__PURE__ */ new Float64Array(2);

/**
 * Whether a collider overlaps or touches the walls, and the deepest contact. Walls in one line count as one. If the
 * collider's middle is inside a solid, the contact is the shortest way out. A one-way wall only pushes to its front.
 */
export function wallsCollide(
  out: WallContactOut,
  walls: Readonly<Walls>,
  collider: Readonly<Collider>,
  mask = ALL_WALLS,
): boolean {
  const query = scratchWallQuery();
  if (!loadBody(query, 'wallsCollide', walls, collider, ORIGIN, mask) || !findContact(query, walls)) return false;
  copyNumbers(out, 0, query.overlap, 0, 6);
  return true;
}

/** Checks the arguments in the name of `caller`, and loads them. False if there is nothing to ask. */
export function loadBody(
  query: WallQuery,
  caller: string,
  walls: Readonly<Walls>,
  collider: Readonly<Collider>,
  move: NumbersIn,
  mask: number,
): boolean {
  requireBuilt(caller, walls);
  requireCollider(caller, collider);
  query.mask = maskBits(caller, mask);
  query.isThin = false;
  if (collider.extent === Infinity) {
    storeWallsBounds(bounds, walls);
    setBox(query.wall, bounds, 0);
  }
  copyShape(query.body, finiteShape(query.body, collider, query.wall, move));
  return collider.edges >= 0;
}

/** Whether the query's body touches the walls. If so, sets its `overlap`. */
export function findContact(query: WallQuery, walls: Readonly<Walls>): boolean {
  const { body, candidates, overlap } = query,
    pair = scratchPair();
  if (isBuried(query, walls) && findWayOut(overlap, walls, body, query.mask)) return true;
  growForDeepest(colliderBounds(bounds, body), body);
  const rounding = SLOP * sizeOf(body);
  for (let side = 0; side < 4; side++) bounds[side] += side < 2 ? -rounding : rounding;
  gatherWalls(candidates, walls, bounds, query.mask);
  const segments = scratchFloat64(segmentSlot, 4 * candidates.count),
    ids = scratchInt32(idSlot, candidates.count);
  let count = 0;
  for (let i = 0; i < candidates.count; i++) {
    const id = candidates.ids[i];
    if (walls.kinds[id] === ONE_WAY && !pushesToFront(query, walls, id)) continue;
    copy4(segments, 4 * count, walls.segments, 4 * id);
    ids[count++] = id;
  }
  const deepest = findDeepest(overlap, pair, body, segments, count);
  if (deepest < 0) return false;
  overlap[WALL_NUMBER] = ids[deepest];
  if (body.width + body.radius === 0) faceOutward(query, walls, ids[deepest]);
  return true;
}

/** A point on a face could be pushed either way, and goes to the front. */
function faceOutward(query: WallQuery, { segments, kinds }: Readonly<Walls>, id: number): void {
  const { overlap } = query;
  if (kinds[id] === TWO_SIDED || overlap[CONTACT_DEPTH] > 0) return;
  measureFace(query, segments, id);
  if (query.frontGap < -scratchPair().difference.slop) return;
  overlap[0] = query.faceX;
  overlap[1] = query.faceY;
}

export function isBuried({ body, mask }: WallQuery, walls: Readonly<Walls>): boolean {
  return walls.solidCount > 0 && isInsideSolid(walls, storeMiddle(middle, body), mask);
}

function pushesToFront(query: WallQuery, walls: Readonly<Walls>, id: number): boolean {
  query.difference.moveX = query.difference.moveY = 0;
  locate(subtractWall(query, walls, id));
  measureFace(query, walls.segments, id);
  return isFrontal(query);
}

/** Writes the shortest way out of the solids, with the wall that the body then rests on. */
export function findWayOut(out: Float64Array, walls: Readonly<Walls>, body: Readonly<Collider>, mask: number): boolean {
  const scene = scratchWallScene(),
    { mover, query } = scene,
    { offset } = mover,
    { difference, candidates } = query;
  mover.width = body.width + 2 * body.radius;
  beginMove(mover, 'wallsCollide', ORIGIN, undefined);
  setScene(scene, walls, body, mask);
  survey(mover, scene);
  escape(mover, scene);
  survey(mover, scene);
  const length = Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1]);
  let most = -Infinity;
  for (let i = 0; i < candidates.count && length > 0; i++) {
    locate(subtractWall(query, walls, candidates.ids[i]));
    const gain = offset[0] * difference.normalX + offset[1] * difference.normalY;
    if (difference.distance > mover.nearby.reach || gain <= most) continue;
    most = gain;
    storeTouch(out, difference);
    out[CONTACT_DEPTH] = Math.max(gain - difference.distance - (query.body.radius - body.radius), 0);
    out[WALL_NUMBER] = candidates.ids[i];
  }
  if (most === -Infinity) return false;
  if (length - most > 4 * mover.slop) {
    // The way out ends in a corner.
    out[0] = offset[0] / length;
    out[1] = offset[1] / length;
    out[CONTACT_DEPTH] = length;
  }
  return true;
}
