import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LEVELS } from './levels.js';
import { simulate } from './simulation.js';

for (const name of Object.keys(LEVELS))
  test(`a character never escapes, sinks, sticks or shakes: ${name}`, () => {
    let groundFrames = 0;
    for (let seed = 1; seed <= 6; seed++) groundFrames += simulate(name, seed, 500);
    assert.ok(groundFrames > 300);
  });

test('nor in tight places between steep faces, ground and overhangs', () => {
  for (const [name, seed, frames] of [
    ['creases', 32, 500],
    ['hills', 107, 550],
    ['hills', 405, 1100],
    ['rubble', 417, 1300],
    ['rubble', 57, 1300],
    ['rubble', 108, 1950],
    ['ramps', 222, 950],
    ['teapot', 218, 1250],
  ])
    assert.ok(simulate(name, seed, frames) > 0);
});

test.run();
