// The rules, which need no browser.
import { box3Alloc, box3Center, capsuleBounds, capsuleCreate, capsuleTranslate } from 'shapekernel';
import { move3Alloc, move3Flags, ON_CEILING, ON_GROUND, vec3Alloc, vec3Distance, vec3Set } from 'shapekernel';
import { vecAlloc, vecLerp, vecRotate, vecSet, vecNormalizeOrZero } from 'shapekernel';
import { octreeMoveCapsule } from 'shapekernel/mesh';
import { STEP } from '../play.js';
import { gems, START, tree } from './course.js';

const GRAVITY = 24;
const SPEED = 5;
const JUMP_SPEED = 8.5;
/** The share of a change of direction that is made in one step. */
const AGILITY = 0.08;
/** How near a gem must be to the walker's centre. */
const REACH = 1;
const LOWEST = -15;
export const RADIUS = 0.4;
export const HEIGHT = 1.6;

const options = { up: [0, 0, 1], stepHeight: 0.3, snapDistance: 0.3 };
const direction = vecAlloc(),
  wish = vec3Alloc(),
  move = move3Alloc(),
  bounds = box3Alloc();

function createWalker() {
  const capsule = capsuleCreate(...START, RADIUS, ...START, HEIGHT - RADIUS, RADIUS);
  return { capsule, center: [...START, HEIGHT / 2], stride: [0, 0], speedUp: 0, isOnGround: true };
}

export function createGame() {
  return { walker: createWalker(), gems, time: 0 };
}

/** `cameraTurn` is the angle from +y to where the camera looks, which is forward. */
export function stepGame(game, held, pressed, cameraTurn) {
  const { walker } = game;
  vecSet(direction, held.has('right') - held.has('left'), held.has('forward') - held.has('back'));
  vecRotate(direction, vecNormalizeOrZero(direction, direction), cameraTurn);
  const [x, y] = vecLerp(walker.stride, walker.stride, direction, AGILITY);
  if (pressed.has('jump') && walker.isOnGround) walker.speedUp = JUMP_SPEED;
  walker.speedUp -= GRAVITY * STEP;

  vec3Set(wish, x * SPEED * STEP, y * SPEED * STEP, walker.speedUp * STEP);
  octreeMoveCapsule(move, tree, walker.capsule, wish, options);
  capsuleTranslate(walker.capsule, walker.capsule, move);

  const isFalling = walker.speedUp < 0;
  const isStopped = (move3Flags(move) & (isFalling ? ON_GROUND : ON_CEILING)) !== 0;
  if (isStopped) walker.speedUp = 0;
  walker.isOnGround = isStopped && isFalling;

  const [, , height] = box3Center(walker.center, capsuleBounds(bounds, walker.capsule));
  if (height < LOWEST) game.walker = createWalker();
  game.gems = game.gems.filter((gem) => vec3Distance(gem, walker.center) > REACH);
  if (game.gems.length > 0) game.time += STEP;
}
