import * as assert from 'uvu/assert';
import { startPlaying } from './player.js';
import { numberIn, playgroundSuite, saveScreenshot } from './session.js';

const test = playgroundSuite('platformer');
const RADIUS = 0.4;
/** The height of the hero's centre on level ground at `y`. */
const above = (y) => y - 0.65;

test('the hero stops at a wall, and runs over both slopes without leaving the ground', async ({ open }) => {
  const { page, hold, place, assertStandsAt } = await startPlaying(open, '/platformer/');
  await hold(600, 'ArrowLeft');
  await assertStandsAt(1 + RADIUS, above(22));
  const heights = [];
  for (let i = 0; i < 17; i++) {
    await hold(100, 'ArrowRight');
    assert.is(await page.textContent('#footing'), 'ground');
    heights.push((await place())[1]);
  }
  assert.is(Math.min(...heights), above(19));
  await assertStandsAt([15, 17], above(22));
});

test('planks let the hero up, hold it, and let it drop one at a time', async ({ open }) => {
  const { hold, assertStandsAt } = await startPlaying(open, '/platformer/');
  await hold(800, 'KeyD');
  await hold(600);
  await assertStandsAt([8, 11], above(19));
  for (const y of [16, 13, 10, 7]) {
    await hold(600, 'Space');
    await assertStandsAt([8, 11], above(y));
  }
  await hold(50, 'ArrowDown');
  await hold(600);
  await assertStandsAt([8, 11], above(10));
});

test('bombs dig down to a buried gem, and a restart mends the earth', async ({ open }) => {
  const { page, hold, assertStandsAt } = await startPlaying(open, '/platformer/');
  const whole = await numberIn(page, '#earth');
  await hold(2500, 'ArrowRight');
  await hold(400);
  await assertStandsAt(25, above(17.5));
  for (let bomb = 0; bomb < 2; bomb++) await hold(600, 'ArrowDown', 'KeyX');
  // Each crater reaches 1.8 below the centre of a bomb of radius 0.22.
  const depth = 2 * (1.8 - 0.22);
  await assertStandsAt(25, [above(17.5) + depth - 0.05, above(17.5) + depth]);
  assert.is(await page.textContent('#gems'), '1 of 7');
  assert.ok((await numberIn(page, '#earth')) < whole - 8);
  await hold(200, 'KeyR');
  await assertStandsAt(2.5, above(22));
  assert.is(await numberIn(page, '#earth'), whole);
});

test('the sealed room is dark and shut until its wall is blasted', async ({ open }) => {
  const { page, hold, assertStandsAt } = await startPlaying(open, '/platformer/');
  const redAt = (...place) =>
    page.$eval(
      'canvas',
      (canvas, [x, y]) =>
        canvas.getContext('2d').getImageData((x * canvas.width) / 36, (y * canvas.height) / 24, 1, 1).data[0],
      place,
    );
  const dark = await redAt(31, 6);
  await hold(800, 'ArrowRight');
  await hold(600);
  for (let plank = 0; plank < 3; plank++) await hold(600, 'ArrowUp');
  await hold(600, 'ArrowRight', 'ArrowUp');
  await hold(1000, 'ArrowRight');
  await hold(600, 'ArrowRight', 'ArrowUp');
  await hold(400, 'ArrowRight');
  await assertStandsAt([25, 26.5], above(7));
  assert.is(await redAt(31, 6), dark);
  assert.ok((await redAt(23, 6)) > dark + 50);
  for (let bomb = 0; bomb < 4; bomb++) await hold(600, 'ArrowRight', 'KeyX');
  await hold(1000, 'ArrowRight');
  await assertStandsAt(35 - RADIUS, above(7));
  assert.ok((await redAt(31, 6)) > dark + 50);
});

test('bombs that are thrown ahead leave the ground under the hero', async ({ open }) => {
  const { page, hold, assertStandsAt } = await startPlaying(open, '/platformer/');
  await hold(1500, 'ArrowRight');
  for (let bomb = 0; bomb < 2; bomb++) await hold(700, 'KeyX');
  await hold(100, 'ArrowRight');
  await assertStandsAt([16, 18], [21, above(22)]);
  await hold(200, 'Space', 'KeyX');
  await saveScreenshot(page, 'platformer');
});

test.run();
