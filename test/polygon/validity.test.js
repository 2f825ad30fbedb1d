import { polygonAlloc, polygonIsValid, polygonValidate } from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { nudge } from '../support/random.js';
import { polygonOf, square } from './figures.js';
import { checkCase } from './validity-cases.js';

const frame = square(0, 0, 8);
const edited = (edit) => {
  const polygon = polygonOf([frame]);
  edit(polygon);
  return polygon;
};

for (const [kind, polygon, message] of [
  ['layout', edited((p) => (p.partCount = 5)), 'the offsets must start at 0, increase, and stay within the arrays'],
  ['notFinite', edited((p) => (p.coords[2] = NaN)), 'ring 0 has a coordinate that is not finite at (NaN, 0)'],
  ['openRing', edited((p) => (p.coords[8] = 1)), 'ring 0 does not return to its first vertex at (0, 0)'],
  ['shortRing', polygonOf([[1, 2, 3, 4, 3, 4]]), 'ring 0 has fewer than three sides at (1, 2)'],
  ['crossing', polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]]), 'ring 0 crosses itself at (1, 1)'],
  ['crossing', polygonOf([[0, 0, 1, 1, 2, 2, 2, 0, 1, 1, 0, 2]]), 'ring 0 crosses itself at (1, 1)'],
  [
    'crossing',
    polygonOf([[-2, -2, 2, 2, 0, -9]], [[-2, 2, 2, -2, 0, 9]], [[0, 0, -9, 1, -9, -1]]),
    'ring 0 crosses ring 1 at (0, 0)',
  ],
  ['overlap', polygonOf([frame], [square(8, 2, 1)]), 'ring 1 runs along ring 0 at (8, 2)'],
  ['selfTouch', polygonOf([[0, 0, 4, 0, 4, 4, 2, 0, 0, 4]]), 'ring 0 touches itself at (2, 0)'],
  ['winding', edited((p) => p.coords.set([0, 8, 8, 8, 8, 0], 2)), 'ring 0 runs the wrong way round at (0, 0)'],
  ['strayHole', polygonOf([frame, square(9, 1, 1)]), 'ring 1 is a hole outside the interior of its part at (9, 1)'],
  ['nestedPart', polygonOf([frame], [square(1, 1, 1)]), 'ring 1 starts a part inside the part of ring 0 at (1, 1)'],
  [
    'splitPart',
    polygonOf([frame, [0, 4, 8, 4, 4, 6]]),
    'ring 1 cuts its part in two where it touches ring 0 at (8, 4)',
  ],
]) {
  test(`${kind}: ${message}`, () => {
    const fault = polygonValidate(polygon);
    assert.equal([fault.kind, fault.message, polygonIsValid(polygon)], [kind, message, false]);
  });
}

test('islands, single touches, repeated vertices and the empty polygon are valid', () => {
  assert.is(polygonValidate(polygonAlloc()), null);
  assert.is(polygonValidate(polygonOf([frame, square(1, 1, 6)], [[1, 4, 7, 4, 4, 7]], [square(8, 8, 1)])), null);
  assert.is(polygonValidate(polygonOf([frame, [0, 4, 2, 3, 2, 2], [0, 4, 2, 5, 2, 5, 2, 6]])), null);
});

test('one float step decides', () => {
  const withTipAt = (y) =>
    polygonOf([
      [0, 0, 3, 3, 0, 3],
      [0.1, y, 1, 2, 0.5, 2],
    ]);
  assert.equal(
    [-1, 0, 1].map((steps) => polygonIsValid(withTipAt(nudge(0.1, steps)))),
    [false, true, true],
  );
});

test('agrees with brute force', () => {
  let valid = 0;
  for (let seed = 0; seed < 4000; seed++) valid += checkCase(seed);
  assert.ok(valid > 500, `only ${valid} valid cases`);
});

test('handles 50,000 long teeth, and 20,000 parts at one point', () => {
  const teeth = Array.from({ length: 50000 }, (_, i) => [1, 2 * i, 1e6, 2 * i + 1e6]).flat();
  assert.is(polygonValidate(polygonOf([[...teeth, 0, 1e6, 0, 0]])), null);
  const blades = Array.from({ length: 20000 }, (_, i) => [[0, 0, 9, 2 * i, 9, 2 * i + 1]]);
  assert.is(polygonValidate(polygonOf(...blades)), null);
});

test.run();
