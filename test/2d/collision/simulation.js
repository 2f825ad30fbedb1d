// A body under random steering, with each frame checked by the level's judge.
import * as k from 'shapekernel';
import { seeded } from '../../support/random.js';
import { BODIES, buildLevel, createActor, PLANS } from './levels.js';
import { PLACES } from './shapes.js';

const DIRECTIONS = Array.from({ length: 16 }, (_, i) => [Math.cos((i * Math.PI) / 8), Math.sin((i * Math.PI) / 8)]);
const EPISODE = 1000;

/** Runs about `frames` frames on one seeded level, and throws at the first broken promise. Gives what it counted. */
export function simulate(planName, seed, frames) {
  const random = seeded(seed),
    { frame, tolerance } = PLACES[seed % 3];
  const level = buildLevel(PLANS[planName](random), frame),
    counts = { frames: 0, blocked: 0, grounded: 0, rests: 0 };
  for (let episode = 0; counts.frames < frames; episode++) {
    const [bodyName, shape] = Object.entries(BODIES)[episode % 4];
    const options = {
      topDown: random.between(0, 1) < 0.25,
      stepHeight: random.pick([undefined, 0.3, 0.55]),
      snapDistance: random.pick([undefined, 0.3, 0.55]),
      gap: random.pick([undefined, undefined, undefined, 0, 0.01]),
    };
    const name = `${planName}, seed ${seed}, episode ${episode}, ${bodyName}, ${JSON.stringify(options)}`;
    runEpisode({ level, shape, options, tolerance, random, counts, name });
  }
  return counts;
}

function runEpisode(episode) {
  const { level, shape, options, tolerance, random, counts, name } = episode,
    { judge } = level;
  let x, y;
  do
    [x, y] = random.pick([true, false])
      ? [random.between(0, 40), random.between(0, 24)]
      : [random.integer(0, 39) + 0.5, random.integer(0, 23) + 0.5];
  while (judge.compartment(x, y) < judge.leastCompartment || judge.clearance(x, y, shape) < 0);
  const actor = createActor(level, shape, x, y, options),
    home = judge.compartment(x, y);
  let speedX = 0,
    speedY = 0;
  for (let frame = 0, turnAt = 0; frame < EPISODE; frame++, counts.frames++) {
    if (frame >= turnAt) {
      turnAt = frame + random.integer(1, 60);
      const pace = random.pick([0, 0.01, 0.125, 0.125, 0.3, 0.3, 1, 3]);
      speedX = pace * random.pick([1, -1, random.between(-1, 1)]);
      if (options.topDown) speedY = pace * random.pick([0, 1, -1, random.between(-1, 1)]);
      else if (actor.flags & k.ON_GROUND && random.pick([true, false])) speedY = random.between(0.1, 0.7);
    }
    if (!options.topDown) speedY -= 0.015;
    const isShot = random.integer(0, 199) === 0,
      [dx, dy] = isShot
        ? random.numbers(2, -1, 1).map((value) => value * random.pick([30, 1e3, 1e6]))
        : [speedX, speedY];
    const [fromX, fromY] = [actor.x, actor.y];
    const fail = (what) => {
      throw new Error(
        `${name}, frame ${frame}: ${what}; from ${fromX}, ${fromY} by ${dx}, ${dy} to ${actor.x}, ${actor.y}`,
      );
    };
    actor.move(dx, dy);
    if (judge.compartment(actor.x, actor.y) !== home) fail('escaped');
    // Rounding grows with the length of the move.
    if (!(judge.clearance(actor.x, actor.y, shape) > -tolerance - 1e-13 * (Math.abs(dx) + Math.abs(dy)))) fail('sunk');
    if (actor.flags & k.ON_GROUND) counts.grounded++;
    if (!options.topDown && (actor.flags & k.ON_GROUND || (actor.flags & k.ON_CEILING && speedY > 0))) speedY = 0;
    if (Math.abs(actor.dx) + Math.abs(actor.dy) > 0.01 * Math.abs(dx) || dx === 0 || isShot) continue;
    if (counts.blocked++ % 16 > 0) continue;
    const fault = stuckFault(episode, actor, dx, dy) ?? restFault(episode, actor, dx, dy);
    if (fault) fail(fault);
  }
}

/** A body that is held up must not be free to go on, and must be able to go wherever else the judge finds room. */
function stuckFault({ level, shape, options, tolerance }, actor, dx, dy) {
  if (level.oneWays.length > 0 && actor.y > 1.5)
    return actor.ask(0, 0.01).dy > 0.009 || actor.y > 20 ? undefined : 'stuck on a platform';
  const stride = 0.04 + 20 * (options.gap ?? 0.001);
  const clearanceAt = ([x, y], t) => level.judge.clearance(actor.x + t * stride * x, actor.y + t * stride * y, shape);
  const isFreeAt = (direction, t) => clearanceAt(direction, t) > tolerance + t * 2 * (options.gap ?? 0.001);
  const isFree = (direction) => [1, 0.5, 0.1].every((t) => isFreeAt(direction, t));
  // A few samples can miss the tip of a corner, or a throat right ahead that is too tight by rounding.
  const isSurelyFree = (direction) =>
    Array.from({ length: 1000 }).every((_, i) => isFreeAt(direction, (i + 1) / 1000)) &&
    Array.from({ length: 30 }).every((_, i) => clearanceAt(direction, 2 ** -i / 1000) >= 0);
  const length = Math.hypot(dx, dy),
    heading = [dx / length, dy / length];
  if (length > 0.05 && Math.abs(dx) > Math.abs(dy) && level.oneWays.length === 0 && isFree(heading)) {
    if (actor.ask(dx, dy).dx / dx < 0.001 && isSurelyFree(heading)) return 'stopped by nothing';
  }
  for (const [x, y] of DIRECTIONS.filter(isFree)) {
    if (level.oneWays.length > 0 && y < 0.9) continue;
    actor.ask(stride * x, stride * y);
    const fallsShort = Math.abs(actor.dx - stride * x) > 0.1 * stride || (y > 0.01 && actor.dy < 0.9 * stride * y);
    if (fallsShort && isSurelyFree([x, y])) return `stuck toward ${x}, ${y}`;
  }
  return undefined;
}

/** Under a steady push, a body that has stopped stays stopped, or else gets away. */
function restFault({ tolerance, counts }, actor, dx, dy) {
  for (let frame = 0; frame < 8; frame++) actor.move(dx, dy);
  const [x, y] = [actor.x, actor.y];
  let path = 0;
  for (let frame = 0; frame < 8; frame++) path += Math.hypot(actor.move(dx, dy).dx, actor.dy);
  counts.frames += 16;
  counts.rests++;
  return path > 100 * tolerance && path > 3 * Math.hypot(actor.x - x, actor.y - y)
    ? `jitters by ${path / 8}`
    : undefined;
}
