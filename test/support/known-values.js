import * as assert from 'uvu/assert';
import { near } from './assert.js';

/**
 * Adds a test for each row `[name, …arguments, expected]`. An `out` parameter is supplied, and a function that
 * returns a vertex count is compared by the vertices that it wrote.
 */
export function testKnownValues(test, library, rows) {
  for (const [name, ...args] of rows) {
    const expected = args.pop();
    test(`${name}(${args.map((value) => `[${value}]`)})`, () => {
      const takesOut = /^[^(]*\(\s*out/.test(library[name]);
      const out = name.startsWith('polyline') && typeof expected === 'object' ? Array(expected.length).fill(7) : [];
      const result = takesOut ? library[name](out, ...args) : library[name](...args);
      if (typeof expected === 'boolean') assert.is(result, expected);
      else if (!takesOut) near(result, expected, 1e-15);
      else near(typeof result === 'number' ? out.slice(0, 2 * result) : out, expected, 1e-15);
    });
  }
}
