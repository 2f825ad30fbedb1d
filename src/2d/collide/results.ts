import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { MOVE_FLAGS, MOVE_NORMAL, PAIR_DISTANCE, PAIR_SECOND, WALL_NUMBER } from '../slots.js';
import type {
  Move,
  MoveIn,
  NearestPair,
  NearestPairIn,
  VecOut,
  WallCast,
  WallCastIn,
  WallCastOut,
  WallContact,
  WallContactIn,
} from '../types.js';

/** Makes a scratch pair of nearest points, filled with NaN. */
export function nearestPairAlloc(): NearestPair {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads the point that is on the first shape. */
export function nearestPairPoint0<T extends VecOut>(out: T, pair: NearestPairIn): T {
  out[0] = pair[0];
  out[1] = pair[1];
  return out;
}

/** Reads the point that is on the second shape. */
export function nearestPairPoint1<T extends VecOut>(out: T, pair: NearestPairIn): T {
  out[0] = pair[PAIR_SECOND];
  out[1] = pair[PAIR_SECOND + 1];
  return out;
}

/** Reads the distance between the two shapes. */
export function nearestPairDistance(pair: NearestPairIn): number {
  return pair[PAIR_DISTANCE];
}

/** Makes a scratch contact with a wall, filled with NaN. `contactDepth` and its siblings read it too. */
export function wallContactAlloc(): WallContact {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Reads the number of the wall that is touched, for `wallsTag` or `wallsSegment`. */
export function wallContactWall(contact: WallContactIn): number {
  return contact[WALL_NUMBER];
}

/** Makes a scratch result of a cast against walls, filled with NaN. `sweepFraction` and its siblings read it too. */
export function wallCastAlloc(): WallCast {
  return [NaN, NaN, NaN, NaN, NaN, NaN];
}

/** Reads result `i` of a flat list of casts. */
export function wallCastLoad<T extends WallCastOut>(out: T, list: NumbersIn, i: number): T {
  copyNumbers(out, 0, list, 6 * i, 6);
  return out;
}

/** Reads the number of the wall that blocks, for `wallsTag` or `wallsSegment`. */
export function wallCastWall(cast: WallCastIn): number {
  return cast[WALL_NUMBER];
}

/** Makes a scratch result of a move, filled with NaN. */
export function moveAlloc(): Move {
  return [NaN, NaN, NaN, NaN, NaN];
}

/** Reads the displacement that can be made. */
export function moveDisplacement<T extends VecOut>(out: T, move: MoveIn): T {
  out[0] = move[0];
  out[1] = move[1];
  return out;
}

/** Reads the unit normal of the ground, which is zero in the air. */
export function moveGroundNormal<T extends VecOut>(out: T, move: MoveIn): T {
  out[0] = move[MOVE_NORMAL];
  out[1] = move[MOVE_NORMAL + 1];
  return out;
}

/** Reads the bits `ON_GROUND`, `ON_WALL` and `ON_CEILING`. A result that has not been written has none. */
export function moveFlags(move: MoveIn): number {
  return move[MOVE_FLAGS] | 0;
}
