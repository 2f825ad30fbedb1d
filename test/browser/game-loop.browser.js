import { createRequire } from 'node:module';
import * as assert from 'uvu/assert';
import { worldStep } from '../../examples/game-loop/step.js';
import { worldCreate } from '../../examples/game-loop/world.js';
import { playgroundSuite, numberIn, saveScreenshot } from './session.js';

const FRAMES = 20;
const test = playgroundSuite('game loop');
const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json');

function visibleInNode(bodyCount) {
  const world = worldCreate(atlas, bodyCount);
  for (let frame = 0; frame < FRAMES; frame++) worldStep(world, false);
  return world.visibleCount;
}

/** Runs in the page: puts frames under the test's control, and counts the calls into WebAssembly. */
function instrument() {
  window.requestAnimationFrame = (callback) => (window.nextFrame = callback);
  window.kernelCalls = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const counted = ([name, kernel]) => [name, (...values) => (window.kernelCalls++, kernel(...values))];
      return { exports: Object.fromEntries(Object.entries(new Instance(...args).exports).map(counted)) };
    },
  });
}

/** Plays the frames, checks them against Node's, and tells which batches ran. */
async function play(page, simd, bodyCount) {
  await page.waitForFunction(() => window.nextFrame, null, { polling: 50 });
  if (!simd) await page.locator('#simd').dispatchEvent('click');
  if (bodyCount) await page.locator('#bodies').selectOption(String(bodyCount), { force: true });
  const kernelCalls = await page.evaluate((frames) => {
    for (let frame = 0; frame < frames; frame++) window.nextFrame();
    return window.kernelCalls;
  }, FRAMES);
  assert.is(await numberIn(page, '#frame'), FRAMES);
  assert.is(await numberIn(page, '#visible'), visibleInNode(bodyCount));
  const step = await numberIn(page, '#step');
  assert.ok(step > 0 && step < (await numberIn(page, '#frame-time')));
  const picture = await page.evaluate(() => document.querySelector('canvas').toDataURL());
  return { kernelCalls, picture, label: await page.textContent('#batches') };
}

test('SIMD is in use, and the switch turns it off without changing the picture', async ({ open }) => {
  const page = await open('/', instrument);
  const simd = await play(page, true);
  await saveScreenshot(page, 'game-loop');
  assert.is(simd.label, 'SIMD');
  assert.ok(simd.kernelCalls >= 8 * FRAMES, `${simd.kernelCalls} calls`);
  assert.ok(simd.picture.length > 100_000, 'the canvas is nearly blank');
  const plain = await play(await open('/', instrument), false);
  assert.equal([plain.label, plain.kernelCalls], ['plain', 0]);
  assert.ok(plain.picture === simd.picture, 'the pictures differ');
});

test('the SIMD calls fall back under a policy that forbids WebAssembly', async ({ open }) => {
  const { label, kernelCalls } = await play(await open('/?strict', instrument), true);
  assert.equal([label, kernelCalls], ['plain (no WebAssembly)', 0]);
});

test('the choice of bodies starts a new game', async ({ open }) => {
  await play(await open('/', instrument), true, 30_000);
});

test.run();
