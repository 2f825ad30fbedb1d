// Runs the samples of the README and of docs/collision.md, as they stand there, from many starts.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { loadRecipe } from '../../support/recipes.js';
import { BODIES, buildLevel, createActor, PLANS } from './levels.js';

const readme = await loadRecipe('README.md', 'tick', ['tick', 'ball', 'velocity']);
const { walk } = await loadRecipe('docs/collision.md', 'walk');
const { bounce } = await loadRecipe('docs/collision.md', 'bounce');
/** What the manual says that a cast may let pass, in this room. */
const SLOP = 2 ** -46 * 200;
const centerOf = (collider) => k.boxCenter([], k.colliderBounds([], collider));

test("the README's ball stays in its room, and never stops", () => {
  const random = seeded(1);
  for (let start = 0; start < 300; start++) {
    const velocity =
      start === 0 ? [4.8, 2.4] : start % 2 ? random.integers(2, 1, 60).map((value) => value / 5) : random.numbers(2);
    k.colliderFromCircle(readme.ball, start % 3 === 2 ? [random.integer(2, 98), 2, 2] : [50, 30, 2]);
    k.vecCopy(readme.velocity, velocity);
    for (let frame = 0, still = 0; frame < 600; frame++) {
      const before = centerOf(readme.ball);
      readme.tick();
      const center = centerOf(readme.ball);
      still = k.vecDistance(before, center) < 1e-9 ? still + 1 : 0;
      assert.ok(still < 3 && k.boxContainsPoint([2, 2, 98, 58], center, SLOP), `${velocity}, frame ${frame}`);
    }
  }
});

/** Calls `play(level, collider, random)` for each body in each level, and `check` says that it is still where it may be. */
function inEachLevel(play) {
  const random = seeded(2);
  for (const [name, plan] of Object.entries(PLANS)) {
    const level = buildLevel(plan(random)),
      { judge } = level;
    for (const shape of [...Object.values(BODIES), ...Object.values(BODIES)]) {
      let x, y;
      do [x, y] = [random.between(0, 40), random.between(0, 24)];
      while (judge.compartment(x, y) < judge.leastCompartment || judge.clearance(x, y, shape) < 0);
      const { collider } = createActor(level, shape, x, y);
      const check = () => {
        const center = centerOf(collider);
        assert.ok(
          judge.compartment(...center) === judge.compartment(x, y) && judge.clearance(...center, shape) > -1e-10,
          name,
        );
      };
      play(level.walls, collider, random, check);
    }
  }
}

test('walk: a player that runs and jumps stays in the level, and lands when left alone', () => {
  inEachLevel((walls, player, random, check) => {
    const velocity = k.vecCreate();
    for (let spell = 0; spell < 12; spell++) {
      const [run, jump] = [random.between(-0.2, 0.2), random.pick([0, 0.25])];
      for (let frame = 0; frame < 50; frame++) check(walk(walls, player, velocity, run, jump));
    }
    for (let frame = 0; frame < 300; frame++) walk(walls, player, velocity, 0, 0);
    const rest = centerOf(player);
    walk(walls, player, velocity, 0, 0);
    near([...centerOf(player), velocity[1]], [...rest, 0]);
  });
});

test('bounce: a ball stays in the level, and keeps its speed', () => {
  inEachLevel((walls, ball, random, check) => {
    const velocity = random.numbers(2, -3, 3),
      speed = k.vecLength(velocity);
    for (let frame = 0; frame < 400; frame++) check(bounce(walls, ball, velocity));
    near(k.vecLength(velocity), speed, 1e-10);
  });
});

test.run();
