import * as assert from 'uvu/assert';
import { playgroundSuite, numberIn, saveScreenshot } from './session.js';

const test = playgroundSuite('solids');

test('the octree picks the top of the cuboid, and nothing in the sky', async ({ open }) => {
  const page = await open('/solids/');
  await numberIn(page, '#iso-volume');
  await page.mouse.move(515, 236);
  await page.locator('#picked', { hasText: 'solids' }).waitFor();
  assert.is(await page.textContent('#picked'), 'solids, face 5');
  assert.is(await numberIn(page, '#height'), 2);
  await page.mouse.move(320, 10);
  assert.is(await page.textContent('#picked'), 'nothing');
});

test('the iso-surface follows the threshold', async ({ open }) => {
  const page = await open('/solids/');
  const merged = await numberIn(page, '#iso-volume');
  await page.fill('#threshold', '2.5');
  // So high up, the blobs are three balls, which their neighbours swell a little.
  const balls = 4 * Math.PI * (Math.log(4 / 2.5) / 1.1) ** 1.5;
  const volume = await numberIn(page, '#iso-volume');
  assert.ok(volume > 0.95 * balls && volume < 1.2 * balls && volume < merged, `${volume} against ${balls}`);
});

test('a CAD build reports progress, and can be cancelled and run again', async ({ open }) => {
  const page = await open('/solids/');
  await numberIn(page, '#iso-volume');
  await page.evaluate(() => {
    const cancelOnProgress = new MutationObserver(([{ target }]) => {
      if (!target.textContent.startsWith('Joining')) return;
      cancelOnProgress.disconnect();
      document.getElementById('cancel').click();
    });
    cancelOnProgress.observe(document.getElementById('status'), { childList: true });
  });
  const build = async () => {
    await page.click('#build');
    await page.waitForSelector('#build:enabled');
    return page.textContent('#status');
  };
  assert.is(await build(), 'Cancelled');
  // The fillet adds the corner of a square beyond its quarter circle, turned about the axis.
  const fillet = 2 * 0.3 ** 2 * (1.2 * (1 - Math.PI / 4) + 0.3 * (5 / 6 - Math.PI / 4));
  const volume = Math.PI * (2.5 ** 2 * 0.5 + 1.2 ** 2 * 1.5 + fillet - 0.8 ** 2 * 2 - 6 * 0.25 ** 2 * 0.5);
  assert.is(await build(), `Built, with a volume of ${volume.toFixed(3)}`);
  await page.mouse.move(515, 236);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await saveScreenshot(page, 'solids');
});

test.run();
