import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { grow, requireAttached } from '../../dist/core/grow.js';

function transferred() {
  const array = Float64Array.of(1, 2, 3);
  structuredClone(array, { transfer: [array.buffer] });
  return array;
}

test('grow keeps the contents, and replaces an array whose buffer was transferred', () => {
  assert.equal(grow(Float64Array.of(1, 2), 3), Float64Array.of(1, 2, 0, 0));
  assert.equal(grow(transferred(), 2), new Float64Array(2));
});

test('requireAttached refuses only a lost array that is in use', () => {
  assert.throws(() => requireAttached('f', 'mesh', transferred(), 1), /^f: the buffers of the mesh were transferred/);
  assert.not.throws(() => requireAttached('f', 'mesh', transferred(), 0));
  assert.not.throws(() => requireAttached('f', 'mesh', new Float64Array(3), 1));
});

test.run();
