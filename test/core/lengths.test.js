import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

test('lengths and distances are exact at every scale, on both sides of each guard', () => {
  for (let power = -1074; power <= 1020; power++) {
    const unit = 2 ** power;
    const [flat, solid] = [
      [3, 4],
      [2, 3, 6],
    ].map((vector) => vector.map((value) => value * unit));
    const found = [
      k.vecLength(flat),
      k.vecDistance([0, 0], flat),
      k.vec3Length(solid),
      k.vec3Distance([0, 0, 0], solid),
    ];
    assert.equal(found, [5 * unit, 5 * unit, 7 * unit, 7 * unit], `2^${power}`);
  }
});

test('an infinite vector has infinite length', () => {
  assert.equal([k.vecLength([-Infinity, 1]), k.vec3Length([1, Infinity, 1])], [Infinity, Infinity]);
});

test.run();
