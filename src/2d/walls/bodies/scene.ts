// A collider among walls, as the mover sees it.
import { moveBody } from '../../../core/mover/move.js';
import { moverAlloc, type Mover, type Scene } from '../../../core/mover/mover.js';
import { spareSurface, type Surface, type SurfaceList } from '../../../core/mover/surface.js';
import { SLOP } from '../../../core/scalar.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { colliderBounds } from '../../collide/collider.js';
import { THIN, TOUCHING } from '../../collide/convex/cast.js';
import { locate, SIDE, storeTouch } from '../../collide/convex/difference.js';
import {
  viewShape,
  CORNER,
  NORMAL_X,
  NORMAL_Y,
  sizeOf,
  storeMiddle,
  type Collider,
} from '../../collide/convex/shape.js';
import { SWEEP_FRACTION, SWEEP_X, SWEEP_Y, WALL_NUMBER } from '../../slots.js';
import { gatherWalls, gatherWallsAlong } from '../gather.js';
import { wallsRaycast } from '../raycast.js';
import { ONE_WAY, storeWallsBounds, wallsAlloc, type Walls } from '../walls.js';
import { isInsideSolid } from '../winding.js';
import { seeFace, storeFaceTouch } from './face.js';
import { findFirstBlock, missesBox } from './first-block.js';
import {
  isFrontal,
  isPassingThrough,
  measureFace,
  preferFace,
  subtractWall,
  wallQueryAlloc,
  type WallQuery,
} from './query.js';

export interface WallScene extends Scene {
  readonly mover: Mover;
  readonly query: WallQuery;
  walls: Readonly<Walls>;
  /** The body's origin at the start. */
  startX: number;
  startY: number;
  /** The box of the offsets for which the query's candidates are complete. */
  readonly covered: Float64Array;
}

/** A corner that catches by up to this many gaps is squeezed past. */
const SQUEEZE = 1.01;

const sceneSlot: Scratch<WallScene> = { value: undefined };
const bounds = /* @__PURE__ */ new Float64Array(4);
const touch = /* @__PURE__ */ new Float64Array(6);
const point = /* @__PURE__ */ new Float64Array(2);
const still = /* @__PURE__ */ new Float64Array(2);
const ray = /* @__PURE__ */ new Float64Array(4);

const sceneAlloc = (): WallScene => ({
  mover: moverAlloc(2),
  query: wallQueryAlloc(),
  walls: wallsAlloc(),
  startX: NaN,
  startY: NaN,
  covered: new Float64Array(4),
  cast,
  listSurfaces,
  isBuried,
  isClear,
});

export function scratchWallScene(): WallScene {
  return scratchRecord(sceneSlot, sceneAlloc);
}

/** Puts a finite collider among the walls, once the scene's mover has its move and its options. */
export function setScene(scene: WallScene, walls: Readonly<Walls>, collider: Readonly<Collider>, mask: number): void {
  const { mover, query } = scene,
    { body, candidates } = query,
    { wish } = mover;
  scene.walls = walls;
  scene.startX = collider.x;
  scene.startY = collider.y;
  query.mask = mask;
  query.groundX = query.groundY = 0;
  viewShape(body, collider);
  const travel = Math.abs(wish[0]) + Math.abs(wish[1]);
  let size = sizeOf(body) + travel + mover.stepHeight + mover.snapDistance;
  mover.slop = SLOP * size;
  // One gathering serves most short moves.
  gatherAround(scene, still, wish, travel <= 4 * (body.maxX - body.minX + (body.maxY - body.minY) + 4 * body.radius));
  for (let i = 0; i < candidates.count; i++) {
    const at = 4 * candidates.ids[i];
    for (let slot = 0; slot < 4; slot++) {
      const reach = Math.abs(walls.segments[at + slot]) + travel;
      if (reach > size) size = reach;
    }
  }
  mover.slop = SLOP * size;

  query.isThin = body.width + body.radius < 2 * THIN * mover.slop;
  if (query.isThin) {
    // The size of the whole level keeps this radius the same from one move to the next.
    storeWallsBounds(bounds, walls);
    for (let side = 0; side < 4 && bounds[0] <= bounds[2]; side++) size = Math.max(size, Math.abs(bounds[side]));
    body.radius = 2 * THIN * SLOP * size;
    mover.gap = Math.max(mover.gap, body.radius);
    gatherAround(scene, still, wish, false);
  }
}

/** Makes the move of a scene that has been set, in full generality. */
export function moveInScene(scene: WallScene): void {
  const { mover } = scene,
    { up } = mover,
    { body } = scene.query;
  scene.query.groundX = up[0] / mover.groundRise;
  scene.query.groundY = up[1] / mover.groundRise;
  let bottom = Infinity;
  for (let at = 0; at <= CORNER * body.edges; at += CORNER) {
    const height = body.corners[at] * up[0] + body.corners[at + 1] * up[1];
    if (height < bottom) bottom = height;
  }
  mover.bottom = bottom + body.x * up[0] + body.y * up[1] - body.radius;
  moveBody(mover, scene);
}

function placeBody(scene: WallScene, offset: Float64Array): Collider {
  const { body } = scene.query;
  body.x = scene.startX + offset[0];
  body.y = scene.startY + offset[1];
  return body;
}

/** Places the body, and makes sure that the candidates hold every wall within the mover's reach as it makes `step`. */
function approach(scene: WallScene, offset: Float64Array, step: Float64Array): void {
  const { covered } = scene;
  const x = offset[0],
    y = offset[1],
    endX = x + step[0],
    endY = y + step[1];
  placeBody(scene, offset);
  const isWithinX = x >= covered[0] && x <= covered[2] && endX >= covered[0] && endX <= covered[2];
  if (isWithinX && y >= covered[1] && y <= covered[3] && endY >= covered[1] && endY <= covered[3]) return;
  gatherAround(scene, offset, step, false);
}

/** Gathers the walls near the body's way from `offset`: in the whole box around it, or only along it. */
function gatherAround(scene: WallScene, offset: Float64Array, step: Float64Array, isWhole: boolean): void {
  const { covered, query, walls, mover } = scene;
  // The slack lets the body back off by its gap.
  const slack = 2 * mover.gap,
    margin = slack + 2 * mover.gap + 4096 * mover.slop;
  colliderBounds(bounds, query.body);
  for (let axis = 0; axis < 2; axis++) {
    const back = isWhole && step[axis] < 0 ? step[axis] : 0,
      forth = isWhole && step[axis] > 0 ? step[axis] : 0;
    bounds[axis] += back - margin;
    bounds[axis + 2] += forth + margin;
    covered[axis] = offset[axis] + back - slack - 1024 * mover.slop;
    covered[axis + 2] = offset[axis] + forth + slack + 1024 * mover.slop;
  }
  if (isWhole) gatherWalls(query.candidates, walls, bounds, query.mask);
  else gatherWallsAlong(query.candidates, walls, bounds, step, query.mask);
}

function cast(this: WallScene, hit: Surface, offset: Float64Array, step: Float64Array): boolean {
  const { query, walls } = this,
    { candidates, difference, block } = query;
  approach(this, offset, step);
  if (candidates.count === 0) return false;
  difference.moveX = step[0];
  difference.moveY = step[1];
  if (!findFirstBlock(query, walls, candidates.ids, 0, candidates.count)) return false;
  describe(hit, block, walls.segments);
  hit.fraction = block[SWEEP_FRACTION];
  findSidestep(hit, this);
  return true;
}

function describe(out: Surface, result: Float64Array, segments: Float64Array): Surface {
  const { corners } = out,
    at = 4 * (result[WALL_NUMBER] | 0);
  out.normalX = result[0];
  out.normalY = result[1];
  out.x = result[SWEEP_X];
  out.y = result[SWEEP_Y];
  out.normalZ = out.z = 0;
  corners[0] = segments[at];
  corners[1] = segments[at + 1];
  corners[3] = corners[6] = segments[at + 2];
  corners[4] = corners[7] = segments[at + 3];
  return out;
}

/** Finds whether a sharp corner of the body has caught the end of a wall by no more than the gap. */
function findSidestep(hit: Surface, { query, walls, mover }: WallScene): void {
  const { sidestep, corners } = hit,
    limit = SQUEEZE * mover.gap + THIN * mover.slop;
  sidestep[0] = sidestep[1] = 0;
  const toStart = Math.abs(corners[0] - hit.x) + Math.abs(corners[1] - hit.y),
    toEnd = Math.abs(corners[3] - hit.x) + Math.abs(corners[4] - hit.y);
  if (query.body.radius > 0 || (toStart > 2 * limit && toEnd > 2 * limit)) return;
  const { sides, end, moveX, moveY } = subtractWall(query, walls, query.block[WALL_NUMBER] | 0);
  let least = limit;
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y];
    const depth = nx * (sides[at] - hit.fraction * moveX) + ny * (sides[at + 1] - hit.fraction * moveY);
    if (depth <= 0 || depth > least || Math.abs(nx * hit.normalX + ny * hit.normalY) > 0.5) continue;
    least = depth;
    sidestep[0] = depth * nx;
    sidestep[1] = depth * ny;
  }
}

function listSurfaces(this: WallScene, list: SurfaceList, offset: Float64Array): void {
  const { query, walls } = this,
    { candidates, face } = query,
    { segments } = walls;
  const margin = SQUEEZE * this.mover.gap + 4 * THIN * this.mover.slop;
  approach(this, offset, still);
  if (candidates.count === 0) return;
  const { body } = query,
    reach = body.radius + list.reach;
  bounds[0] = body.x + body.minX - reach;
  bounds[1] = body.y + body.minY - reach;
  bounds[2] = body.x + body.maxX + reach;
  bounds[3] = body.y + body.maxY + reach;
  for (let i = 0; i < candidates.count; i++) {
    const id = candidates.ids[i];
    if (missesBox(segments, 4 * id, bounds)) continue;
    face.moveX = face.moveY = 0;
    const isSeen = seeFace(face, query.body, segments, 4 * id);
    if (isSeen && face.height > list.reach) continue;
    if (!isSeen || face.high < margin || face.low > face.length - margin) {
      listOnCore(list, this, id);
    } else if (face.side > 0 || walls.kinds[id] !== ONE_WAY) {
      storeFaceTouch(touch, face);
      touch[WALL_NUMBER] = id;
      describe(spareSurface(list), touch, segments).distance = face.height;
      list.count++;
    }
  }
}

/** Lists a wall that the body is sunk into, or is near the end of. */
function listOnCore(list: SurfaceList, scene: WallScene, id: number): void {
  const { query, walls } = scene,
    { difference } = query;
  difference.moveX = difference.moveY = 0;
  locate(subtractWall(query, walls, id));
  if (difference.distance > list.reach) return;
  const isOneWay = walls.kinds[id] === ONE_WAY;
  measureFace(query, walls.segments, id);
  if (isOneWay && isPassingThrough(query)) return;
  preferFace(query, isOneWay);
  if (isOneWay && !isFrontal(query)) return;
  storeTouch(touch, difference);
  touch[WALL_NUMBER] = id;
  const surface = describe(spareSurface(list), touch, walls.segments);
  surface.distance = difference.distance;
  if (difference.radius > 0 || isInTheWay(surface, scene, isOneWay || !takeFace(surface, scene, id))) list.count++;
  else if (isGround(surface, query)) list.isAtBrink = true;
}

/** Gives a wall that the body touches from wholly in front its own normal, and says whether it is such a one. */
function takeFace(surface: Surface, { query, walls, mover }: WallScene, id: number): boolean {
  const { face } = query;
  face.moveX = face.moveY = 0;
  if (surface.distance > THIN * mover.slop || !seeFace(face, query.body, walls.segments, 4 * id)) return false;
  surface.normalX = face.side * face.alongY + 0;
  surface.normalY = 0 - face.side * face.alongX;
  return true;
}

/**
 * Whether a surface that has been located would stop a sharp body that went toward it. The end of a wall that the body
 * would pass, or squeeze past, bears nothing, and a gap from it would close an opening.
 */
function isInTheWay(surface: Surface, scene: WallScene, takesNormal: boolean): boolean {
  const { body, difference } = scene.query,
    { sides, side, along, distance, slop } = difference,
    { x, y } = body;
  const nx = sides[side + NORMAL_X],
    ny = sides[side + NORMAL_Y];
  const left = nx * (sides[side + SIDE + 1] - sides[side + 1]) - ny * (sides[side + SIDE] - sides[side]) - along;
  const wasGround = isGround(surface, scene.query),
    shift = along < left ? -along : left;
  if (distance < -TOUCHING * slop || Math.abs(shift) > THIN * slop + (wasGround ? 0 : SQUEEZE * scene.mover.gap))
    return true;
  body.x -= shift * ny;
  body.y += shift * nx;
  let isBlocked = probe(surface, scene, takesNormal);
  if (isBlocked && !wasGround && isGround(surface, scene.query)) isBlocked = probe(surface, scene, takesNormal);
  body.x = x;
  body.y = y;
  return isBlocked;
}

/** Casts the body just past a surface: straight down if it is ground. Corners that touch may take the block's normal. */
function probe(surface: Surface, { query, walls, mover }: WallScene, takesNormal: boolean): boolean {
  const { difference, candidates, block } = query,
    depth = surface.distance + 4 * THIN * mover.slop,
    falls = isGround(surface, query);
  difference.moveX = -depth * (falls ? query.groundX : surface.normalX);
  difference.moveY = -depth * (falls ? query.groundY : surface.normalY);
  if (!findFirstBlock(query, walls, candidates.ids, 0, candidates.count)) return false;
  if (takesNormal && surface.distance <= THIN * mover.slop) {
    surface.normalX = block[0];
    surface.normalY = block[1];
  }
  return true;
}

function isGround({ normalX, normalY }: Surface, { groundX, groundY }: WallQuery): boolean {
  return normalX * groundX + normalY * groundY >= 1;
}

function isBuried(this: WallScene, offset: Float64Array): boolean {
  return (
    this.walls.solidCount > 0 && isInsideSolid(this.walls, storeMiddle(point, placeBody(this, offset)), this.query.mask)
  );
}

function isClear(this: WallScene, from: Float64Array, step: Float64Array): boolean {
  ray[0] = from[0];
  ray[1] = from[1];
  ray[2] = step[0];
  ray[3] = step[1];
  return !wallsRaycast(touch, this.walls, ray, 1, this.query.mask);
}
