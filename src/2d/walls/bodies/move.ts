import { moveFreely } from '../../../core/mover/move.js';
import { beginMove, type MoverOptions } from '../../../core/mover/options.js';
import { requireCollider } from '../../collide/collider.js';
import type { Collider } from '../../collide/convex/shape.js';
import { MOVE_FLAGS, MOVE_NORMAL } from '../../slots.js';
import type { MoveOut, VecIn } from '../../types.js';
import { ALL_WALLS, maskBits, requireBuilt, type Walls } from '../walls.js';
import { crossOpenGround } from './open-ground.js';
import { moveInScene, scratchWallScene, setScene } from './scene.js';

/** Options of {@link wallsMove}. */
export interface WallsMoveOptions extends MoverOptions<VecIn> {
  /** The walls that count: those whose mask shares a bit with this one. Default: all. */
  mask?: number;
}

/**
 * Finds how a character can make `move`: it slides along walls, follows slopes and stairs, and is freed if it is sunk.
 * The collider stays where it is, so apply the result with `colliderTranslate(collider, collider, out)`.
 */
export function wallsMove<T extends MoveOut>(
  out: T,
  walls: Readonly<Walls>,
  collider: Readonly<Collider>,
  move: VecIn,
  options?: Readonly<WallsMoveOptions>,
): T {
  requireBuilt('wallsMove', walls);
  requireCollider('wallsMove', collider);
  if (collider.edges < 0 || collider.extent === Infinity)
    throw new RangeError(`wallsMove: the collider is ${collider.edges < 0 ? 'empty' : 'infinite'}`);
  const scene = scratchWallScene(),
    { mover } = scene;
  mover.width = collider.width + 2 * collider.radius;
  beginMove(mover, 'wallsMove', move, options);
  setScene(scene, walls, collider, maskBits('wallsMove', options?.mask ?? ALL_WALLS));
  if (scene.isBuried(mover.offset)) moveInScene(scene);
  else if (scene.query.candidates.count === 0) moveFreely(mover);
  else if (!crossOpenGround(scene)) moveInScene(scene);
  out[0] = mover.offset[0];
  out[1] = mover.offset[1];
  out[MOVE_NORMAL] = mover.groundNormal[0];
  out[MOVE_NORMAL + 1] = mover.groundNormal[1];
  out[MOVE_FLAGS] = mover.flags;
  return out;
}
