import { bodyFromCapsule, RADIUS } from '../../3d/collide/body.js';
import { MOVE3_FLAGS, MOVE3_NORMAL } from '../../3d/slots.js';
import type { CapsuleIn, Move3Out, Vec3In } from '../../3d/types.js';
import { moveBody } from '../../core/mover/move.js';
import { type Mover, moverAlloc } from '../../core/mover/mover.js';
import { beginMove, type MoverOptions } from '../../core/mover/options.js';
import { SLOP } from '../../core/scalar.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { gather } from './neighbourhood.js';
import { type Octree, octreeAlloc, requireTree } from './octree.js';
import { CALLER, type MeshScene, meshSceneAlloc } from './scene.js';

/** Options of {@link octreeMoveCapsule}. */
export type Move3Options = MoverOptions<Vec3In>;

interface Workspace {
  readonly mover: Mover;
  readonly scene: MeshScene;
  /** Stands in the scene between calls, so that the caller's tree can be collected. */
  readonly noTree: Octree;
}

/** A thinner body is given a radius of this many slops, so that its contacts have a direction. */
const LEAST_RADIUS = 64;

const shared: Scratch<Workspace> = { value: undefined };

function makeWorkspace(): Workspace {
  const noTree = octreeAlloc();
  return { mover: moverAlloc(3), scene: meshSceneAlloc(noTree), noTree };
}

/**
 * Finds how far a character can make `move`, sliding along the triangles and walking on those that are ground.
 * It never passes through one, and is freed first if it starts sunk. The capsule stays where it is: add the
 * displacement with `capsuleTranslate`. Throws a RangeError for a number that is not finite, or a bad option.
 */
export function octreeMoveCapsule<T extends Move3Out>(
  out: T,
  tree: Readonly<Octree>,
  capsule: CapsuleIn,
  move: Vec3In,
  options?: Readonly<Move3Options>,
): T {
  requireTree(CALLER, tree);
  const { mover, scene, noTree } = scratchRecord(shared, makeWorkspace);
  const body = bodyFromCapsule(scene.near.body, capsule);
  if (!(body[RADIUS] >= 0 && Number.isFinite(body[0] + body[1] + body[2] + body[3] + body[4] + body[5] + body[RADIUS])))
    throw new RangeError(`${CALLER}: capsule must be 7 finite numbers, with a radius from 0 up`);
  mover.width = 2 * body[RADIUS];
  beginMove(mover, CALLER, move, options);
  scene.tree = tree;
  enterScene(mover, scene);
  moveBody(mover, scene);
  scene.tree = noTree;
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = mover.offset[axis];
    out[MOVE3_NORMAL + axis] = mover.groundNormal[axis];
  }
  out[MOVE3_FLAGS] = mover.flags;
  return out;
}

/** Measures the body for the mover, and gathers the triangles that its move is likely to need. */
function enterScene(mover: Mover, scene: MeshScene): void {
  const { up, wish } = mover;
  const { near, tree } = scene;
  const { body, centre } = near;
  const length = Math.sqrt(wish[0] * wish[0] + wish[1] * wish[1] + wish[2] * wish[2]);
  let size = 0;
  for (let i = 0; i < 6; i++) size = Math.max(size, Math.abs(body[i]), Math.abs(tree.bounds[i]));
  size += body[RADIUS] + 2 * length + mover.stepHeight + mover.snapDistance;
  scene.casting.leastSize = size;
  const slop = (mover.slop = scene.slop = SLOP * size);
  scene.isThickened = body[RADIUS] < LEAST_RADIUS * slop;
  if (scene.isThickened) body[RADIUS] = LEAST_RADIUS * slop;
  const start = body[0] * up[0] + body[1] * up[1] + body[2] * up[2],
    end = body[3] * up[0] + body[4] * up[1] + body[5] * up[2];
  mover.bottom = Math.min(start, end) - body[RADIUS];

  // A slide stays in the ball that has the move as its diameter. A long move is better left to the tree.
  const share = length > mover.width ? 0 : 0.5;
  for (let axis = 0; axis < 3; axis++) centre[axis] = share * wish[axis];
  near.reach = 1.25 * share * length + 6 * mover.gap + 64 * slop;
  gather(CALLER, near, tree);
}
