import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { polylinesOf, several, square } from './figures.js';

const RULES = {
  evenodd: (winding) => winding % 2 !== 0,
  nonzero: (winding) => winding !== 0,
  positive: (winding) => winding > 0,
  negative: (winding) => winding < 0,
};
const fill = (rings, fillRule) => k.polygonFromPolylines(k.polygonAlloc(), polylinesOf(rings), { fillRule });
const areas = (rings) => Object.keys(RULES).map((fillRule) => k.polygonArea(fill(rings, fillRule)));

/** Sums the angles under which the sides are seen. */
function windingNumber(rings, [x, y]) {
  let angle = 0;
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) {
      const next = (at + 2) % ring.length;
      const [ax, ay, bx, by] = [ring[at] - x, ring[at + 1] - y, ring[next] - x, ring[next + 1] - y];
      angle += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    }
  }
  return Math.round(angle / (2 * Math.PI));
}

function checkRules(random, rings, context) {
  const points = several(random, 40, 40, () => random.numbers(2, -0.5, 6.5));
  const windings = points.map((point) => windingNumber(rings, point));
  for (const [fillRule, fills] of Object.entries(RULES)) {
    const result = fill(rings, fillRule);
    assert.is(k.polygonValidate(result), null, `${context}, ${fillRule}`);
    assert.equal(
      points.map((point) => k.polygonContainsPoint(result, point)),
      windings.map(fills),
      `${context}, ${fillRule}`,
    );
  }
}

test('a ring that laps itself, and rings that nest', () => {
  const lapping = [0, 0, 2, 0, 2, 2, 1, 2, 1, 1, 3, 1, 3, 3, 0, 3];
  same(areas([lapping]), [7, 8, 8, 0]);
  assert.is(k.polygonArea(k.polygonFromPolylines(k.polygonAlloc(), polylinesOf([lapping]))), 8);
  same(areas([square(0, 0, 4), square(1, 1, 2)]), [12, 16, 16, 0]);
  same(areas([square(0, 0, 4), [1, 1, 1, 3, 3, 3, 3, 1], [5, 0, 5, 1, 6, 1, 6, 0]]), [13, 13, 12, 1]);
});

test('paths of no area fill nothing', () => {
  same(areas([]), [0, 0, 0, 0]);
  same(areas([[], [1, 1], [0, 0, 2, 2], square(0, 0, 1)]), [1, 1, 1, 0]);
});

test('each rule keeps the points whose winding number it names', () => {
  const random = seeded(1);
  for (let i = 0; i < 300; i++) {
    const draw = random.pick([random.integers, random.numbers]);
    const rings = several(random, 1, 5, () => draw(2 * random.integer(1, 9), 0, 6));
    checkRules(random, rings, `case ${i}`);
  }
});

test('bad input is named, and leaves the result as it was', () => {
  throwsError(() => fill([], 'even-odd'), RangeError, /polygonFromPolylines: fillRule must be .* not even-odd/);
  const out = fill([square(0, 0, 2)]);
  const broken = polylinesOf([square(0, 0, 1), [0, 0, 1, NaN, 2, 2]]);
  throwsError(() => k.polygonFromPolylines(out, broken), RangeError, /ring 1, vertex 1 is not a finite number/);
  assert.is(k.polygonArea(out), 4);
});

test.run();
