import * as k from 'shapekernel';
import * as simd from 'shapekernel/simd';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyInto, repeatWithoutWebAssembly } from '../support/arenas.js';
import { same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';

const arena = simd.arenaCreate(1 << 20);
const doubles = (values) => copyInto(arena, Float64Array.from(values));
const integers = (values) => copyInto(arena, Int32Array.from(values));
const sevens = (length) => Array(length).fill(7);
const sameBits = (actual, expected) =>
  assert.ok(actual.length === expected.length && expected.every((value, i) => Object.is(value, actual[i])));

const twins = {
  plain: [k.circlesBounds, k.circlesCollidePairs],
  SIMD: [simd.simdCirclesBounds.bind(null, arena), simd.simdCirclesCollidePairs.bind(null, arena)],
};

for (const [name, [bounds, collide]] of Object.entries(twins)) {
  test(`${name}: each result is that of the single call, bit for bit`, () => {
    const random = seeded(1);
    let touching = 0;
    for (let trial = 0; trial < 300; trial++) {
      simd.arenaClear(arena);
      const numbers = (length, min, max) => (trial % 2 ? random.numbers : random.integers)(length, min, max);
      const scale = random.pick([1, 1, 1e-170, 1e170]),
        scaled = (values) => values.map((value) => value * scale);
      const centers = doubles(scaled(numbers(24, -3, 3))),
        radii = trial % 3 ? doubles(scaled(numbers(12, 0, 3))) : scaled(numbers(1, 0, 3))[0];
      const circle = (id) => [centers[2 * id], centers[2 * id + 1], radii[id] ?? radii];
      const boxes = Array.from({ length: 11 }, (_, id) => k.circleBounds([], circle(id)));
      sameBits(bounds(doubles(sevens(48)), centers, radii, 11), [...boxes.flat(), ...sevens(4)]);

      const pairs = Array.from({ length: 30 }, () => random.integers(2, 0, 11)),
        count = random.integer(0, 30);
      const expected = pairs.slice(0, count).flatMap((pair) => {
        const contact = [];
        return k.circleCollideCircle(contact, ...pair.map(circle)) ? [{ pair, contact }] : [];
      });
      touching += expected.length;
      const outIds = integers(sevens(random.integer(0, 60))),
        contacts = doubles(sevens(random.integer(0, 150))),
        ids = integers(pairs.flat());
      assert.is(collide(outIds, contacts, centers, radii, ids, count), expected.length);
      const fitting = expected.slice(0, Math.min(outIds.length / 2, contacts.length / 5));
      const padded = (field, length) => [...fitting.flatMap((item) => item[field]), ...sevens(length)].slice(0, length);
      sameBits(outIds, padded('pair', outIds.length));
      sameBits(contacts, padded('contact', contacts.length));

      collide(ids, doubles(sevens(150)), centers, radii, ids, count);
      same(
        ids.subarray(0, 2 * expected.length),
        expected.flatMap(({ pair }) => pair),
      );
    }
    assert.ok(touching > 1000);
  });

  test(`${name}: bad input is named before anything is written`, () => {
    const outIds = integers(sevens(4)),
      contacts = doubles(sevens(10)),
      centers = doubles([0, 0, 1, 0, 2, 0, 0, NaN, Infinity, 0]);
    const refuses = (radii, id, pattern, count) =>
      throwsError(() => collide(outIds, contacts, centers, radii, integers([0, 1, 1, id]), count), RangeError, pattern);
    refuses(1, 5, /CollidePairs: idPairs\[3\] is 5, but there are 5/);
    refuses(1, -1, /idPairs\[3\] is -1/);
    refuses(1, 3, /center 3 is not two finite numbers/);
    refuses(1, 4, /center 4 is not/);
    refuses(1, 2, /a count of 3 needs length 6/, 3);
    refuses(doubles([1, 1]), 2, /radii needs length 3/);
    for (const radius of [-1, NaN, Infinity]) {
      refuses(radius, 2, /radius must be a finite number from 0 up/);
      refuses(doubles([1, 1, radius]), 2, /radius 2 must be/);
    }
    same([...outIds, ...contacts], sevens(14));
    assert.is(collide(outIds, contacts, centers, doubles([1, 1, NaN]), integers([0, 1])), 1, 'unused circles are free');
    throwsError(() => collide(outIds, centers, centers, 1, integers([0, 1])), TypeError, /the same as centers/);
    throwsError(() => bounds(contacts, centers, 1), RangeError, /Bounds: out needs length 20/);
    throwsError(() => bounds(contacts, centers, doubles([1]), 2), RangeError, /radii needs length 2/);
    throwsError(() => bounds(centers, centers, 1, 2), TypeError, /the same as centers/);
  });
}

test('contacts go into a flat list and come out again', () => {
  const list = k.contactStore(sevens(10), 1, [1, 2, 3, 4, 5]);
  same(list, [...sevens(5), 1, 2, 3, 4, 5]);
  same(k.contactLoad(k.contactAlloc(), list, 1), [1, 2, 3, 4, 5]);
});

repeatWithoutWebAssembly(test, import.meta.url);
test.run();
