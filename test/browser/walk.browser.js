import * as assert from 'uvu/assert';
import { startPlaying } from './player.js';
import { playgroundSuite, saveScreenshot } from './session.js';

const test = playgroundSuite('walk');
const [FORWARD, BACK, LEFT, RIGHT] = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
/** The height of the capsule's centre on level ground at `z`. It covers 5 m for each second that a key is held. */
const above = (z) => z + 0.8;

test('the capsule walks up the stairs and down the ramp', async ({ open }) => {
  const { page, hold, assertStandsAt } = await startPlaying(open, '/walk/');
  await hold(1000, FORWARD);
  await assertStandsAt(0, [-1.5, -1], [above(0.75), above(1.25)]);
  await saveScreenshot(page, 'walk');
  await hold(800, FORWARD);
  await hold(1400, LEFT);
  await hold(400);
  // Halfway down a slope of 1 in 3, on which a ball of radius 0.4 stands a little higher.
  await assertStandsAt(-7, 3, above(1) + 0.4 * (Math.hypot(1, 1 / 3) - 1));
  assert.is(await page.textContent('#gems'), '2 of 6');
});

test('it climbs the winding stairs to the top of the tower', async ({ open }) => {
  const { hold, assertStandsAt } = await startPlaying(open, '/walk/');
  await hold(1600, FORWARD);
  await hold(1000, RIGHT);
  await hold(400, RIGHT, BACK);
  await hold(300, RIGHT);
  await hold(400, RIGHT, FORWARD);
  await hold(300, FORWARD);
  await hold(400, FORWARD, LEFT);
  await hold(200, LEFT);
  await hold(400, BACK);
  await assertStandsAt([6.5, 7.5], [2.5, 3.5], above(5));
});

test('a steep slope and a crate stop it, and a jump takes it onto the crate', async ({ open }) => {
  const { hold, assertStandsAt } = await startPlaying(open, '/walk/');
  await hold(600, 'KeyD');
  await hold(1400, 'KeyW');
  // The ball touches the ground and a slope of 2 in 1 that starts at y = 0.
  await assertStandsAt(3, -0.4 * Math.tan(Math.atan(2) / 2), above(0));
  await hold(5, 'KeyR');
  await hold(1200, LEFT);
  await assertStandsAt(-5.6 + 0.4, -6, above(0));
  await hold(600, LEFT, 'Space');
  await assertStandsAt(-7 + 0.4, -6, above(1));
});

test('forward is where the camera looks', async ({ open }) => {
  const { page, hold, assertStandsAt } = await startPlaying(open, '/walk/');
  // A drag by a quarter of the canvas's height is a quarter turn to the right.
  await page.mouse.move(600, 300);
  await page.mouse.down();
  await page.mouse.move(760, 300);
  await page.mouse.up();
  await hold(400, FORWARD);
  await hold(400);
  await assertStandsAt(2, -6, above(0));
});

test.run();
