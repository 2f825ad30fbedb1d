// An argument limits the run to the files of rows whose name contains it.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ALLOCATION_FLAGS } from '../support/allocation.js';
import { loadRows } from './table.js';

function measure(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...ALLOCATION_FLAGS, path, ...args], { encoding: 'utf8' }));
}

for (const [file, rows] of Object.entries(await loadRows(process.argv[2]))) {
  // A promise, so that a measurement that crashes is not run again for each row.
  let measured;
  for (const { name } of rows.filter((row) => !row.allocates)) {
    test(`${name} allocates nothing once warm`, async () => {
      const faults = await (measured ??= Promise.resolve().then(() => measure('measure-allocation.js', file)));
      assert.is(faults[name].length, 0, faults[name].join('; '));
    });
  }
}

test('the measurement catches functions that do allocate', () => {
  const bytes = measure('measure-controls.js');
  assert.is(bytes.clean, 0);
  for (const name of ['tuple', 'subarray', 'hypot', 'capturedDouble', 'rarely']) assert.ok(bytes[name] > 0, name);
});

test.run();
