// One body against one wall at a time, on the convex core.
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { THIN, TOUCHING } from '../../collide/convex/cast.js';
import { differenceAlloc, SIDE, subtract, type Difference } from '../../collide/convex/difference.js';
import { colliderAlloc, CORNER, NORMAL_X, NORMAL_Y, setSegment, type Collider } from '../../collide/convex/shape.js';
import { touchesAlloc, type Touches } from '../../collide/touches.js';
import { wallListAlloc, type WallList } from '../gather.js';
import { TWO_SIDED, type Walls } from '../walls.js';
import { faceAlloc, type Face } from './face.js';

/** A one-way wall blocks only with a normal within 60° of its own, so that its ends let a body in from the side. */
const FRONTAL = 0.5;
/** Unit vectors whose product is above this differ only by rounding. */
const PARALLEL = 1 - 2 ** -50;

export interface WallQuery {
  /** The body, finite and not empty. Its move is in `difference`. */
  readonly body: Collider;
  mask: number;
  /** Whether the body has no width to speak of, and a radius stands in for one. */
  isThin: boolean;
  /** For a body that walks, `up` over the cosine of the steepest ground. Otherwise zero, or NaN. */
  groundX: number;
  groundY: number;
  readonly candidates: WallList;
  readonly face: Face;
  /** The wall that was last looked at, and its difference with the body. */
  readonly wall: Collider;
  readonly difference: Difference;
  /** That wall's unit normal, on its right. */
  faceX: number;
  faceY: number;
  /** How far the body's outline is in front of that wall's line. */
  frontGap: number;

  readonly touches: Touches;
  /** The `WallCast` that was found. */
  readonly block: Float64Array;
  /** The deepest overlap at the start of a cast, as a `WallContact`. Its depth is 0 if there is none. */
  readonly overlap: Float64Array;
  /** Whether walls that lie behind the plane of `overlap` are left out. */
  isCovered: boolean;
}

export const wallQueryAlloc = (): WallQuery => ({
  body: colliderAlloc(),
  mask: 0,
  isThin: false,
  groundX: NaN,
  groundY: NaN,
  candidates: wallListAlloc(),
  face: faceAlloc(),
  wall: colliderAlloc(),
  difference: differenceAlloc(),
  faceX: NaN,
  faceY: NaN,
  frontGap: NaN,
  touches: touchesAlloc(),
  block: new Float64Array(6),
  overlap: new Float64Array(6),
  isCovered: false,
});

const querySlot: Scratch<WallQuery> = { value: undefined };

export function scratchWallQuery(): WallQuery {
  return scratchRecord(querySlot, wallQueryAlloc);
}

/** Sets the query's difference to that of a wall and the body. */
export function subtractWall(query: WallQuery, { segments, kinds }: Readonly<Walls>, id: number): Difference {
  const { body, wall, difference } = query;
  setSegment(wall, segments, 4 * id, 4 * id + 2);
  subtract(difference, wall, body);
  const thin = THIN * difference.slop;
  if (body.width + body.radius >= thin) return difference;
  query.isThin = true;
  if (kinds[id] !== TWO_SIDED) {
    // A point that lies right on a face is then in front of it.
    measureFace(query, segments, id);
    wall.x = -TOUCHING * difference.slop * query.faceX;
    wall.y = -TOUCHING * difference.slop * query.faceY;
    subtract(difference, wall, body);
  }
  difference.radius = thin;
  return difference;
}

/** Sets the query's `faceX`, `faceY` and `frontGap` for a wall of some length. */
export function measureFace(query: WallQuery, segments: Float64Array, id: number): void {
  const { corners, edges, x, y } = query.body;
  const x0 = segments[4 * id],
    y0 = segments[4 * id + 1],
    dx = segments[4 * id + 2] - x0,
    dy = segments[4 * id + 3] - y0;
  const length = Math.sqrt(dx * dx + dy * dy),
    nx = (query.faceX = dy / length),
    ny = (query.faceY = 0 - dx / length);
  let least = Infinity;
  for (let at = 0; at <= CORNER * edges; at += CORNER)
    least = Math.min(least, nx * (corners[at] + x - x0) + ny * (corners[at + 1] + y - y0));
  query.frontGap = least;
}

/** Whether the body, as located against a one-way wall whose face is measured, is on its way through. */
export function isPassingThrough({ isThin, frontGap, difference }: WallQuery): boolean {
  const touching = -TOUCHING * difference.slop;
  return difference.distance < touching && (!isThin || frontGap < touching);
}

/**
 * A sharp corner of the body that is right on the end of a wall has a choice of normals. Takes that of the face, which
 * must be measured, if it is one of them and bears the body: else a pointed foot would catch in a joint, or slip through.
 */
export function preferFace(query: WallQuery, isOneWay: boolean): void {
  const { faceX, faceY, groundX, groundY, difference } = query;
  const { sides, end, fraction, moveX, moveY, slop } = difference;
  const isGround = difference.normalX * groundX + difference.normalY * groundY >= 1;
  if (difference.radius > 0 || (isGround && (!isOneWay || isFrontal(query)))) return;
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y],
      facing = nx * faceX + ny * faceY;
    const bears = isOneWay ? facing > PARALLEL : Math.abs(facing) > PARALLEL && nx * groundX + ny * groundY >= 1;
    const height = nx * (fraction * moveX - sides[at]) + ny * (fraction * moveY - sides[at + 1]);
    if (!bears || height < difference.distance - TOUCHING * slop) continue;
    if ((moveX !== 0 || moveY !== 0) && nx * moveX + ny * moveY >= -slop) continue;
    difference.normalX = nx;
    difference.normalY = ny;
  }
}

/**
 * Whether the located normal is one with which a one-way wall, whose face is measured, pushes. A platform only ever
 * bears a body that walks, so that its end is no wall to a round or a slanted foot.
 */
export function isFrontal(query: WallQuery): boolean {
  const { faceX, faceY, groundX, groundY } = query,
    { normalX, normalY } = query.difference;
  if (normalX * faceX + normalY * faceY <= FRONTAL) return false;
  return normalX * groundX + normalY * groundY >= 1 || !(faceX * groundX + faceY * groundY >= 1);
}
