// The rules, which need no browser. Lengths are in tiles, and times in seconds.
import { boxAlloc, circleIntersectsBox, circleToPolyline, colliderCenter } from 'shapekernel';
import { colliderAlloc, colliderBounds, colliderFromCapsule, colliderFromCircle, colliderTranslate } from 'shapekernel';
import { moveAlloc, moveFlags, ON_CEILING, ON_GROUND, sweepFraction, wallCastAlloc, wallCastWall } from 'shapekernel';
import { polygonAlloc, polygonDifference, polygonFromPolyline } from 'shapekernel';
import { vecAlloc, vecReflect, vecScale, vecScaleAndAdd, vecSet } from 'shapekernel';
import { wallsAlloc, wallsCast, wallsMove, wallsTag } from 'shapekernel';
import { STEP } from '../play.js';
import { buildWalls, createEarth, EARTH, gems, PLANK, SOLID, START, UP } from './level.js';

const GRAVITY = 60;
const RUN_SPEED = 9;
/** The share of a change of speed that is made in one step. */
const AGILITY = 0.08;
const JUMP_SPEED = 21;
/** A jump still counts for so long after leaving a ledge. */
const GRACE = 0.1;
const FUSE = 1.5;
const BOUNCE = 0.7;
export const HERO_RADIUS = 0.4;
export const BOMB_RADIUS = 0.22;
export const BLAST_RADIUS = 1.8;
export const BLAST_TIME = 0.4;

const walking = { up: UP, stepHeight: 0.3, snapDistance: 0.3, mask: SOLID | PLANK };
const dropping = { ...walking, mask: SOLID };

const wish = vecAlloc(),
  bounds = boxAlloc(),
  move = moveAlloc(),
  cast = wallCastAlloc(),
  rim = new Float64Array(50),
  crater = polygonAlloc();

export function createGame() {
  const [x, y] = START;
  const body = colliderFromCapsule(colliderAlloc(), [x, y - 0.5, x, y], HERO_RADIUS);
  const hero = { body, speedX: 0, speedY: 0, facing: 1, airTime: 0 };
  const earth = createEarth();
  return { hero, earth, walls: buildWalls(wallsAlloc(), earth), gems, bombs: [], blasts: [], time: 0 };
}

export const centerOf = (body) => colliderCenter(vecAlloc(), body);

export function stepGame(game, held, pressed) {
  moveHero(game, held, pressed);
  if (pressed.has('bomb')) throwBomb(game, held);
  game.bombs = game.bombs.filter((bomb) => moveBomb(game, bomb));
  game.blasts = game.blasts.filter((blast) => (blast.age += STEP) < BLAST_TIME);
  colliderBounds(bounds, game.hero.body);
  game.gems = game.gems.filter((gem) => !circleIntersectsBox(gem, bounds));
  if (game.gems.length > 0) game.time += STEP;
}

function moveHero({ hero, walls }, held, pressed) {
  const direction = held.has('right') - held.has('left');
  hero.facing = direction || hero.facing;
  hero.speedX += (direction * RUN_SPEED - hero.speedX) * AGILITY;
  if (pressed.has('jump') && hero.airTime < GRACE) {
    hero.speedY = -JUMP_SPEED;
    hero.airTime = GRACE;
  }
  const isJumpCut = hero.speedY < 0 && !held.has('jump');
  hero.speedY += GRAVITY * STEP * (isJumpCut ? 3 : 1);

  vecSet(wish, hero.speedX * STEP, hero.speedY * STEP);
  wallsMove(move, walls, hero.body, wish, held.has('down') ? dropping : walking);
  colliderTranslate(hero.body, hero.body, move);

  const isFalling = hero.speedY > 0;
  const isStopped = moveFlags(move) & (isFalling ? ON_GROUND : ON_CEILING);
  if (isStopped) hero.speedY = 0;
  hero.airTime = isStopped && isFalling ? 0 : hero.airTime + STEP;
}

function throwBomb({ hero, bombs }, held) {
  const body = colliderFromCircle(colliderAlloc(), [...centerOf(hero.body), BOMB_RADIUS]);
  bombs.push({ body, velocity: held.has('down') ? [0, 0] : [16 * hero.facing, -12], fuse: FUSE });
}

/** Gives false once the bomb has gone off. It bounces off stone, and goes off on earth. */
function moveBomb(game, bomb) {
  const { body, velocity } = bomb;
  vecScaleAndAdd(velocity, velocity, UP, -GRAVITY * STEP);
  vecScale(wish, velocity, STEP);
  const isBlocked = wallsCast(cast, game.walls, body, wish, SOLID);
  if (isBlocked) {
    vecScale(wish, wish, sweepFraction(cast));
    vecScale(velocity, vecReflect(velocity, velocity, cast), BOUNCE);
  }
  colliderTranslate(body, body, wish);
  bomb.fuse -= STEP;
  const goesOff = bomb.fuse <= 0 || (isBlocked && wallsTag(game.walls, wallCastWall(cast)) === EARTH);
  if (goesOff) explode(game, centerOf(body));
  return !goesOff;
}

function explode({ earth, walls, blasts }, center) {
  polygonFromPolyline(crater, rim, circleToPolyline(rim, [...center, BLAST_RADIUS]));
  polygonDifference(earth, earth, crater);
  buildWalls(walls, earth);
  blasts.push({ center, age: 0 });
}
