// The cases of suites/ that are also timed in other engines, with the rivals that run everywhere.
import batches from '../suites/2d-batches.js';
import mover from '../suites/3d-mover.js';
import booleans from '../suites/booleans.js';
import collision from '../suites/collision.js';
import pairs from '../suites/pairs.js';
import { timeTogether } from '../support/turns.js';

function find(cases, name) {
  const found = cases.find((benchCase) => benchCase.name === name);
  if (!found) throw new Error(`The core set names a case that no suite has: ${name}`);
  return found;
}

/** Targets are set for Node, so they are left behind. */
function against(rival, ours, theirs = ours) {
  const contenders = { shapekernel: ours.contenders.shapekernel, [rival]: theirs.contenders[rival] };
  return { name: ours.name, per: ours.per, notes: theirs.notes, contenders };
}

const plainPairs = find(pairs, 'among 10,000 boxes, plain');

export const CORE_SUITES = {
  pairs: [
    against('hand-written grid', plainPairs),
    against('hand-written grid', find(pairs, 'among 10,000 boxes, SIMD'), plainPairs),
  ],
  '2d-batches': [against('math2d and flatbush', find(batches, 'a frame of the game loop'))],
  collision: [against('Rapier, boxes', find(collision, "a capsule's move on a tile map"))],
  '3d-mover': [against('rapier3d-simd', find(mover, "a character's move, stairs and walls"))],
  booleans: ['dissolve all counties', 'intersect the nation with a shifted copy'].map((name) =>
    against('clipper2-ts', find(booleans, name)),
  ),
};

/** Runs in the engine. */
export default (suite, name) => timeTogether(find(CORE_SUITES[suite], name));
