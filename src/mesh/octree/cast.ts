import { bodyAlloc, bodyFromCapsule, bodyFromSphere, RADIUS } from '../../3d/collide/body.js';
import { beginCast, type Cast, castAlloc, repeatCast } from '../../3d/collide/cast-state.js';
import { castBodyAtTriangle, isOffPath } from '../../3d/collide/cast.js';
import { writeSweep } from '../../3d/collide/contact.js';
import { setUnitNormal } from '../../3d/collide/separation.js';
import { cornersAlloc } from '../../3d/corners.js';
import type { CapsuleIn, SphereIn, Sweep3Out, Vec3In } from '../../3d/types.js';
import { SLOP } from '../../core/scalar.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { COUNT, FIRST, loadTriangle, type Octree, requireTree } from './octree.js';
import { beginSweepWalk, nextLeafOnRay, rayWalk } from './ray-walk.js';
import { DONE } from './walk.js';

const shared: Scratch<Cast> = { value: undefined };
const corners = /* @__PURE__ */ cornersAlloc();
const grown = /* @__PURE__ */ bodyAlloc();

/**
 * Finds what first blocks `sphere` as it moves by `move`: where going on would make it overlap a triangle, or overlap
 * one more deeply. So it can be cast along a floor that it rests on, or away from it. The fraction errs on the near
 * side, and the radius may be 0.
 */
export function octreeCastSphere(out: Sweep3Out, tree: Readonly<Octree>, sphere: SphereIn, move: Vec3In): boolean {
  const cast = scratchRecord(shared, castAlloc);
  bodyFromSphere(cast.body, sphere);
  return castAtTree('octreeCastSphere', setMove(cast, move), tree) && writeSweep(out, cast.first);
}

/** As {@link octreeCastSphere}, for a capsule that moves without turning. */
export function octreeCastCapsule(out: Sweep3Out, tree: Readonly<Octree>, capsule: CapsuleIn, move: Vec3In): boolean {
  const cast = scratchRecord(shared, castAlloc);
  bodyFromCapsule(cast.body, capsule);
  return castAtTree('octreeCastCapsule', setMove(cast, move), tree) && writeSweep(out, cast.first);
}

function setMove(cast: Cast, move: Vec3In): Cast {
  for (let axis = 0; axis < 3; axis++) cast.move[axis] = move[axis];
  return cast;
}

/** Whether a triangle of the tree blocks the move of `cast`. If so, the first is in `cast.first`. */
export function castAtTree(caller: string, cast: Cast, tree: Readonly<Octree>): boolean {
  requireTree(caller, tree);
  if (!beginCast(cast)) return false;
  const { nodes, triangles } = tree;
  const walk = rayWalk();
  // The part of the slop that comes from a large triangle is within the margin of its box.
  bodyFromCapsule(grown, cast.body)[RADIUS] += 4 * SLOP * cast.size;
  do {
    beginSweepWalk(caller, walk, tree, grown, cast.move);
    for (let leaf; (leaf = nextLeafOnRay(walk, tree)) !== DONE;) {
      const end = nodes[leaf + FIRST] + nodes[leaf + COUNT];
      for (let slot = nodes[leaf + FIRST]; slot < end; slot++) {
        if (isOffPath(cast, loadTriangle(corners, tree, slot))) continue;
        setUnitNormal(corners);
        castBodyAtTriangle(cast, corners, triangles[slot]);
      }
      walk.reach = cast.first.fraction;
    }
  } while (repeatCast(cast));
  return cast.isBlocked;
}
