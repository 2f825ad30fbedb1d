// The first of some walls to block a body. The answer does not depend on their order, nor on walls that are far off.
import { SLOP } from '../../../core/scalar.js';
import { findBlock, staysApart, THIN, TOUCHING } from '../../collide/convex/cast.js';
import { locate, storeTouch } from '../../collide/convex/difference.js';
import { sizeOf } from '../../collide/convex/shape.js';
import { addTouch, chooseTouch, TOUCH, TOUCH_SLOP } from '../../collide/touches.js';
import { CONTACT_DEPTH, CONTACT_X, CONTACT_Y, SWEEP_FRACTION, WALL_NUMBER } from '../../slots.js';
import { ONE_WAY, TWO_SIDED, type Walls } from '../walls.js';
import { BLOCKS, castAtFace, seeFace, UNSURE } from './face.js';
import { isFrontal, isPassingThrough, measureFace, preferFace, subtractWall, type WallQuery } from './query.js';

const swept = /* @__PURE__ */ new Float64Array(4);
const found = /* @__PURE__ */ new Float64Array(TOUCH);

/**
 * Whether any of the walls `ids[start]` up to `ids[end]` blocks the body, and if so sets `query.block`.
 * Unless the query is covered, it also sets `query.overlap`.
 */
export function findFirstBlock(
  query: WallQuery,
  walls: Readonly<Walls>,
  ids: Int32Array,
  start: number,
  end: number,
): boolean {
  if (!query.isCovered) query.overlap[CONTACT_DEPTH] = 0;
  const { touches, difference, face } = query;
  storeSweptBounds(swept, query);
  touches.end = 0;
  touches.moveX = face.moveX = difference.moveX;
  touches.moveY = face.moveY = difference.moveY;
  for (let i = start; i < end; i++) {
    const id = ids[i];
    if (missesBox(walls.segments, 4 * id, swept) || !castAtWall(found, query, walls, id)) continue;
    if (walls.kinds[id] === ONE_WAY && isAtPassedJoint(found, query, walls, ids, start, end)) continue;
    addTouch(touches, found, walls.segments, 4 * id);
  }
  touches.isThin = query.isThin && query.body.radius === 0;
  if (touches.end > 0) chooseTouch(query.block, touches, query.body);
  return touches.end > 0;
}

/** A box around all that the body sweeps, with room for the radius that a thin body is given. */
function storeSweptBounds(out: Float64Array, { body, difference }: WallQuery): void {
  const { moveX, moveY } = difference;
  const size = sizeOf(body) + Math.abs(moveX) + Math.abs(moveY),
    reach = body.radius + 2 * THIN * SLOP * size;
  out[0] = body.x + body.minX - reach + (moveX < 0 ? moveX : 0);
  out[1] = body.y + body.minY - reach + (moveY < 0 ? moveY : 0);
  out[2] = body.x + body.maxX + reach + (moveX > 0 ? moveX : 0);
  out[3] = body.y + body.maxY + reach + (moveY > 0 ? moveY : 0);
}

export function missesBox(segments: Float64Array, at: number, box: Float64Array): boolean {
  return (
    (segments[at] < box[0] && segments[at + 2] < box[0]) ||
    (segments[at] > box[2] && segments[at + 2] > box[2]) ||
    (segments[at + 1] < box[1] && segments[at + 3] < box[1]) ||
    (segments[at + 1] > box[3] && segments[at + 3] > box[3])
  );
}

function castAtWall(out: Float64Array, query: WallQuery, walls: Readonly<Walls>, id: number): boolean {
  const { face } = query;
  out[WALL_NUMBER] = id;
  if (!query.isCovered && seeFace(face, query.body, walls.segments, 4 * id)) {
    const outcome = castAtFace(out, face);
    out[TOUCH_SLOP] = face.slop;
    if (outcome !== UNSURE) return outcome === BLOCKS && (face.side > 0 || walls.kinds[id] !== ONE_WAY);
  }
  return castOnCore(out, query, walls, id);
}

function castOnCore(out: Float64Array, query: WallQuery, walls: Readonly<Walls>, id: number): boolean {
  const difference = subtractWall(query, walls, id);
  if (staysApart(difference) || (query.isCovered && isBehindOverlap(query, walls, id))) return false;
  locate(difference);
  const isOneWay = walls.kinds[id] === ONE_WAY;
  measureFace(query, walls.segments, id);
  if (isOneWay && isPassingThrough(query)) return false;
  if (!query.isCovered && difference.distance < -TOUCHING * difference.slop) noteOverlap(query, id);
  if (!findBlock(difference)) return false;
  preferFace(query, isOneWay);
  if (isOneWay && !isFrontal(query)) return false;
  storeTouch(out, difference);
  out[SWEEP_FRACTION] = difference.fraction;
  // Faces are set back from a thin body, so it meets the end of a seam a little before the surface around it.
  out[TOUCH_SLOP] = (query.isThin ? 3 : 1) * difference.slop;
  return true;
}

function noteOverlap(query: WallQuery, id: number): void {
  const { overlap, difference, wall } = query;
  const depth = -difference.distance;
  if (depth < overlap[CONTACT_DEPTH] || (depth === overlap[CONTACT_DEPTH] && id > overlap[WALL_NUMBER])) return;
  storeTouch(overlap, difference);
  overlap[CONTACT_DEPTH] = depth;
  overlap[WALL_NUMBER] = id;
  if (!query.isThin || wall.edges === 0 || depth < difference.radius - difference.slop) return;
  // A point right on a wall has no normal but the wall's, even at its end.
  const sign = query.faceX * difference.moveX + query.faceY * difference.moveY < 0 ? -1 : 1;
  overlap[0] = sign * query.faceX;
  overlap[1] = sign * query.faceY;
}

/** Whether a wall lies behind the surface that the body is sunk into, so that the body gets no deeper by meeting it. */
function isBehindOverlap(
  { overlap, difference, isThin }: WallQuery,
  { segments, kinds }: Readonly<Walls>,
  id: number,
): boolean {
  // A point on a two-sided wall may be on either side, so only walls in line with that one are out of its way.
  const isAmbiguous = isThin && kinds[overlap[WALL_NUMBER] | 0] === TWO_SIDED;
  const sunkInto = 4 * (overlap[WALL_NUMBER] | 0);
  const length =
    Math.abs(segments[sunkInto + 2] - segments[sunkInto]) + Math.abs(segments[sunkInto + 3] - segments[sunkInto + 1]);
  for (let at = 4 * id; at < 4 * id + 4; at += 2) {
    const dx = segments[at] - overlap[CONTACT_X],
      dy = segments[at + 1] - overlap[CONTACT_Y];
    const height = overlap[0] * dx + overlap[1] * dy;
    // The normal of a short wall is less sure, and its error grows with the distance.
    const tolerance = difference.slop * (2 * TOUCHING + (length > 0 ? (Math.abs(dx) + Math.abs(dy)) / length / 16 : 0));
    if (height > tolerance || (isAmbiguous && height < -tolerance)) return false;
  }
  return true;
}

/** Whether a block is at the end of a one-way wall, where it joins another that the body is passing through. */
function isAtPassedJoint(
  block: Float64Array,
  query: WallQuery,
  walls: Readonly<Walls>,
  ids: Int32Array,
  start: number,
  end: number,
): boolean {
  const { segments } = walls,
    near = THIN * block[TOUCH_SLOP];
  for (let i = start; i < end; i++) {
    const id = ids[i];
    if (id === block[WALL_NUMBER] || walls.kinds[id] !== ONE_WAY) continue;
    const toStart = Math.abs(segments[4 * id] - block[CONTACT_X]) + Math.abs(segments[4 * id + 1] - block[CONTACT_Y]),
      toEnd = Math.abs(segments[4 * id + 2] - block[CONTACT_X]) + Math.abs(segments[4 * id + 3] - block[CONTACT_Y]);
    if ((toStart > near && toEnd > near) || query.isThin) continue;
    const difference = subtractWall(query, walls, id);
    difference.fraction = block[SWEEP_FRACTION];
    locate(difference);
    if (difference.distance < -TOUCHING * difference.slop) return true;
  }
  return false;
}
