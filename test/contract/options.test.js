import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throwsError } from '../support/assert.js';
import table from './options.js';
import { functions, parameterNames } from './table.js';

test('each function with a parameter after its count is in the table', () => {
  const names = Object.keys(functions).filter((name) => parameterNames(functions[name]).slice(0, -1).includes('count'));
  assert.ok(names.includes('polylineRaycast'));
  assert.equal(
    names.filter((name) => !(name in table)),
    [],
  );
});

for (const [name, { leading, count, options, positional }] of Object.entries(table)) {
  const subject = functions[name.split(':')[0]];
  const outcome = (...trailing) => {
    const args = leading();
    // An arena holds a WebAssembly instance of its own.
    return [subject(...args, ...trailing), args.filter((value) => value.simd === undefined)];
  };
  const agree = (a, b) => isDeepStrictEqual(outcome(...a), outcome(...b));

  test(`${name} takes options after its count or in its place`, () => {
    assert.not(agree([options], []), 'the options change nothing');
    assert.ok(agree([options], [count, options]), 'after a count');
    assert.ok(agree([options], [undefined, options]), 'after undefined');
    throwsError(() => outcome(count + 99, options), RangeError, /needs length/);
    assert.ok(agree([{}], []), 'empty options');
    if (positional) assert.ok(agree([options], [count, ...positional]), 'as arguments');
  });

  test(`${name} takes no list for options`, () => {
    throwsError(() => outcome(new Float64Array(4)), RangeError, /count must be a whole number/);
  });
}

test.run();
