import { orient2d } from 'robust-predicates';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { crossExact, crossSign, orient } from '../../dist/core/predicates.js';
import { exact, exactOrient, sign } from '../support/exact.js';
import { nudge, seeded } from '../support/random.js';

test('orient agrees with integers and with robust-predicates on nearly collinear points', () => {
  const random = seeded(1);
  const seen = new Set();
  for (let i = 0; i < 20000; i++) {
    const scale = random.pick([1e-58, 1e-9, 1, 1e9, 1e58]);
    const [x, y, dx, dy] = i % 2 ? random.numbers(4) : random.integers(4, -3, 3);
    const [a, b, c] = random
      .integers(3, -4, 4)
      .map((t) => [x + t * dx, y + t * dy].map((v) => nudge(v * scale, random.integer(-1, 1))));
    const side = orient(a, 0, b, 0, c, 0);
    assert.is(side, exactOrient(a, b, c));
    assert.is(side, 0 - Math.sign(orient2d(...a, ...b, ...c)));
    seen.add(side);
  }
  assert.is(seen.size, 3);
});

test('the cross product of nearly parallel differences has the exact sign and a close value', () => {
  const random = seeded(2);
  const crossValue = new Float64Array(1);
  for (let i = 0; i < 20000; i++) {
    const [ax, ay, bx, by, cx, cy, t] = random.numbers(7).map((value) => value * 10 ** random.integer(-6, 6));
    const p = [ax, ay, bx, by, cx, cy, cx + t * (bx - ax), cy + t * (by - ay)];
    const e = p.map(exact);
    const wanted = (e[2] - e[0]) * (e[7] - e[5]) - (e[3] - e[1]) * (e[6] - e[4]);
    assert.is(crossSign(p, 0, p, 2, p, 4, p, 6), sign(wanted));
    assert.is(crossExact(crossValue, p, 0, p, 2, p, 4, p, 6), sign(wanted));
    const error = (exact(crossValue[0]) << 1074n) - wanted;
    assert.ok(error * error * 10n ** 30n <= wanted * wanted);
  }
});

test('NaN has no side', () => {
  assert.ok(Number.isNaN(orient([0, 0], 0, [1, 1], 0, [NaN, 0], 0)));
  assert.ok(Number.isNaN(orient([0, 0], 0, [0, 0], 0, [NaN, 0], 0)));
});

test.run();
