// Runs the functions of the samples in docs/octree.md, as they stand there, from many starts.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { loadRecipe } from '../../support/recipes.js';
import { FLOOR, gridCube, treeOf } from '../octree/shapes.js';
import { LEVELS, stairs } from './levels.js';
import { add, clearance, length, sub } from './oracle.js';
import { sheet, terrain } from './solids.js';

const [{ walk }, { bounce }, { pushOut }] = await Promise.all(
  ['walk', 'bounce', 'pushOut'].map((name) => loadRecipe('docs/octree.md', name)),
);
const upright = ([x, y, z]) => [x, y, z, x, y + 1, z, 0.5];
const room = (triangles, capsule) => Math.min(...triangles.map((triangle) => clearance(triangle, capsule)));

/** Calls `play(level, tree, random)` for several starts in each level. */
function inEachLevel(play) {
  const random = seeded(1);
  for (const make of Object.values(LEVELS)) {
    const level = make(random),
      tree = treeOf(level.triangles);
    for (let start = 0; start < 6; start++) play(level, tree, random);
  }
}

test('walk: a player at rest jumps in full, climbs stairs on the ground, and rests in a wide corner', () => {
  const player = upright([0, 0.5, 0]);
  near([walk(treeOf(FLOOR), player, 0, 0, 0.31), player[1]], [0.3, 0.8]);

  const flight = treeOf([...terrain(1, 30), ...stairs(0.2, 0.3, 10)]),
    climber = upright([-2, 0.501, 0]);
  for (let frame = 0; frame < 70; frame++) assert.is(walk(flight, climber, 0.1, 0, 0), 0);
  near(climber[1], 2.501);

  const walls = [1, -1].flatMap((side) => sheet([0, 0], [-10 * Math.tan(Math.PI / 12), 10 * side], -1, 5)),
    corner = treeOf([...terrain(1, 30), ...walls]),
    pusher = upright([-2, 0.501, 0.3]);
  for (let frame = 0; frame < 100; frame++) {
    const before = [...pusher];
    walk(corner, pusher, 0.1, 0, 0);
    if (frame > 60) near(pusher, before);
  }
});

test('walk: players who run and jump stay in the level, and get about', () => {
  inEachLevel((level, tree, random) => {
    const player = upright(level.spawn(random));
    let travelled = 0;
    for (let frame = 0, speedY = 0, heading; frame < 600; frame++) {
      if (frame % 30 === 0) heading = random.numbers(2, -0.2, 0.2);
      const before = [...player];
      speedY = walk(tree, player, ...heading, speedY === 0 && frame % 50 === 49 ? 0.2 : speedY);
      if (frame >= 300) travelled += length(sub(player, before));
      if (frame % 100 === 99) assert.ok(level.holds(player));
    }
    assert.ok(travelled > 5 && room(level.triangles, player) > -1e-9);
  });
});

test('bounce: balls and points stay in the level, keep their speed, and never freeze', () => {
  inEachLevel((level, tree, random) => {
    const ball = [...level.spawn(random), random.pick([0, 0.3])],
      velocity = add(random.numbers(3, -1, 1), [0, -1.5, 0]),
      speed = length(velocity);
    for (let frame = 0; frame < 600; frame++) {
      const before = [...ball];
      bounce(tree, ball, velocity);
      assert.ok(length(sub(ball, before)) > 1e-6);
      if (frame % 100 === 99) assert.ok(level.holds(ball));
    }
    near(length(velocity), speed, 1e-9);
  });
});

test('pushOut: one push leaves a floor, corners are left too, and it ends where there is no room', () => {
  const sunk = upright([1, 0.4, 2]);
  assert.ok(pushOut(treeOf(FLOOR), sunk));
  near(sunk, upright([1, 0.501, 2]));
  const random = seeded(2),
    cube = gridCube(2),
    tree = treeOf(cube);
  for (let start = 0; start < 300; start++) {
    const body = upright(add(random.numbers(3, -1.9, 1.9).with(1, 0), [0, random.between(-1.9, 0.9), 0]));
    assert.ok(pushOut(tree, body) && room(cube, body) > 0 && body.every((value) => Math.abs(value) < 1.5));
  }
  assert.not(pushOut(tree, [0, 0, 0, 0, 0, 0, 2.5]));
});

test.run();
