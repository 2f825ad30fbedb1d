import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { takeTurns } from '../../bench/support/turns.js';
import { judge, ratioOfTurns } from '../../bench/support/verdict.js';
import { seeded } from '../support/random.js';

/** How many of 1,000 cases fail, when a try is off by up to 10%, and one in twenty by half either way. */
async function failures(ratio) {
  const random = seeded(1);
  const measure = () => ratio * random.between(0.9, 1.1) * (random.integer(0, 19) ? 1 : random.pick([1.5, 1 / 1.5]));
  let count = 0;
  for (let i = 0; i < 1000; i++) count += (await judge(measure, 1.15)).failed;
  return count;
}

test('noise alone fails no case', async () => assert.is(await failures(1), 0));

test('a slowdown of 30% is found through the noise', async () => assert.ok((await failures(1.3)) > 950));

test('a load that comes and goes leaves the ratio of turns alone', () => {
  const load = [1, 1, 3, 3, 3, 1, 2];
  assert.is(ratioOfTurns([[9, ...load.map((time) => 1.25 * time)], load]), 1.25);
});

test('turns go on until the last contender has warmed up, and the cold ones do not count', async () => {
  let turn = 0;
  const times = await takeTurns([() => 2, () => 1000 / 10 ** Math.min(3, turn++ >> 2)], { steadyTurns: 5 });
  assert.equal(times, [Array(5).fill(2), Array(5).fill(1)]);
});

test.run();
