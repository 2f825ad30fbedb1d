// Plays a page with real keys on a clock that only the test advances, so a busy machine changes nothing.
import * as assert from 'uvu/assert';

function stopClock() {
  let waiting = [],
    now = 0;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.advance = (milliseconds) => {
    const due = waiting;
    waiting = [];
    now += milliseconds;
    for (const callback of due) callback(now);
  };
}

/** A page drops the time of a frame that is longer than this. */
const FRAME_MS = 200;

export async function startPlaying(open, address) {
  const page = await open(address, stopClock);
  const advance = (milliseconds) => page.evaluate((time) => window.advance(time), milliseconds);
  await advance(0);

  /** Holds keys for so many milliseconds. */
  async function hold(milliseconds, ...keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (let left = milliseconds; left > 0; left -= FRAME_MS) await advance(Math.min(left, FRAME_MS));
    for (const key of keys) await page.keyboard.up(key);
  }

  const place = async () => (await page.textContent('#place')).split(', ').map(Number);

  /** Each of `expected` is a coordinate, or a range `[low, high]` for it. */
  async function assertStandsAt(...expected) {
    const actual = await place();
    const ranges = expected.map((value) => (Array.isArray(value) ? value : [value - 0.011, value + 0.011]));
    const isThere = ranges.every(([low, high], axis) => actual[axis] >= low && actual[axis] <= high);
    assert.ok(isThere, `at ${actual}, not ${JSON.stringify(expected)}`);
    assert.is(await page.textContent('#footing'), 'ground');
  }

  return { page, hold, place, assertStandsAt };
}
