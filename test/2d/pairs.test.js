import * as k from 'shapekernel';
import { arenaCreate, arenaFloat64, arenaUint8, arenaUint32, simdBoxesPairs } from 'shapekernel/simd';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyInto, hasWebAssembly, repeatWithoutWebAssembly } from '../support/arenas.js';
import { same, throwsError } from '../support/assert.js';
import { awkwardLayouts, evenBoxes, isQuadratic } from '../support/box-layouts.js';
import { nudge, seeded } from '../support/random.js';

const UNTOUCHED = 0xffffffff;
const workBytes = (count) => 32 * count + 50_000;
const equal = (a, b) => a.length === b.length && a.every((value, i) => value === b[i]);
const sortedKeys = (pairs) =>
  Float64Array.from({ length: pairs.length / 2 }, (_, i) => 1e6 * pairs[2 * i] + pairs[2 * i + 1]).sort();

/** Runs both twins with room for `length` ids, in no more of an arena than the docs promise, and checks that they agree. */
function listPairs(boxes, length, filter) {
  const count = boxes.length / 4,
    plain = new Uint32Array(length).fill(UNTOUCHED);
  const arena = arenaCreate(4 * length + 40 * count + 64 + workBytes(count));
  assert.is(arena.simd, hasWebAssembly);
  const out = copyInto(arena, plain),
    copy = copyInto(arena, boxes);
  const options = filter && { layers: copyInto(arena, filter.layers), masks: copyInto(arena, filter.masks) };
  const total = k.boxesPairs(plain, boxes, filter);
  assert.is(simdBoxesPairs(arena, out, copy, options), total);
  assert.ok(equal(out, plain), 'the twins differ');
  assert.ok(Buffer.from(boxes.buffer).equals(new Uint8Array(copy.buffer, copy.byteOffset, copy.byteLength)));
  const written = 2 * Math.min(total, length >> 1);
  assert.ok(plain.subarray(written).every((id) => id === UNTOUCHED));
  return { total, pairs: plain.subarray(0, written) };
}

function bruteForce(boxes, accept = () => true) {
  const all = Array.from({ length: boxes.length / 4 }, (_, i) => k.boxLoad([], boxes, i)),
    pairs = [];
  for (let a = 0; a < all.length; a++) {
    for (let b = a + 1; b < all.length; b++) if (k.boxIntersectsBox(all[a], all[b]) && accept(a, b)) pairs.push(a, b);
  }
  return pairs;
}

/** By the tree alone, which shares nothing with the search. It also checks `boxIndexPairs`. */
function byIndex(boxes) {
  const index = k.boxIndexBuild(k.boxIndexAlloc(), boxes),
    both = new Uint32Array(2 * k.boxIndexPairsBetween(new Uint32Array(0), index, index));
  k.boxIndexPairsBetween(both, index, index);
  const pairs = both.filter((_, at) => both[at & ~1] < both[at | 1]),
    own = new Uint32Array(pairs.length);
  assert.is(k.boxIndexPairs(own, index), pairs.length / 2);
  assert.ok(equal(sortedKeys(own), sortedKeys(pairs)), 'boxIndexPairs differs');
  return pairs;
}

function check(boxes, expected, context, filter) {
  const { total, pairs } = listPairs(boxes, expected.length + 6, filter);
  assert.is(total, expected.length / 2, context);
  assert.ok(equal(sortedKeys(pairs), sortedKeys(expected)), context);
}

for (const [name, layout] of Object.entries({ even: evenBoxes, ...awkwardLayouts })) {
  test(`${name}: the pairs of brute force and of the index`, () => {
    for (const count of [0, 1, 2, 9, 450]) check(layout(count), bruteForce(layout(count)), `${count} boxes`);
    if (isQuadratic(name) || !hasWebAssembly) return;
    const boxes = layout(6000);
    check(boxes, byIndex(boxes));
  });
}

test('a long list of boxes that nearly all overlap', () => {
  const boxes = awkwardLayouts['all identical'](2100);
  boxes.set([9, 9, 9, 9], 4 * 1500);
  const { total, pairs } = listPairs(boxes, 20_000);
  assert.is(total, (2099 * 2098) / 2);
  assert.is(new Set(sortedKeys(pairs)).size, 10_000);
  assert.not.ok(pairs.includes(1500));
});

test('mixtures of layouts, turned and moved, at any scale', () => {
  const random = seeded(1),
    layouts = Object.entries(awkwardLayouts).filter(([name]) => !/identical|packed/.test(name));
  for (let trial = 0; trial < (hasWebAssembly ? 25 : 2); trial++) {
    const scale = random.pick([1, 1, 1e-9, 1e50, 1e-310, 1e303]);
    const parts = Array.from({ length: 3 }, () => {
      const boxes = random.pick(layouts)[1](random.integer(0, 1500), trial),
        [x, y] = random.numbers(2, 0, random.pick([0, 30, 1e7]));
      const matrix = random.pick([
        [scale, 0, 0, scale, x * scale, y * scale],
        [0, -scale, scale, 0, x * scale, y * scale],
      ]);
      return [...k.boxesTransformBy(boxes, boxes, matrix)];
    });
    const boxes = Float64Array.from(parts.flat());
    check(boxes, byIndex(boxes), `trial ${trial}`);
  }
});

test('boxes that touch, or miss by the last bit', () => {
  const random = seeded(2);
  for (const offset of [0, 0.1, -1e9]) {
    const boxes = awkwardLayouts['tiles that touch'](900).map((side) => nudge(side + offset, random.integer(-1, 1)));
    check(boxes, bruteForce(boxes));
  }
  const values = [-Infinity, -1.7e308, -1, -0, 0, 5e-324, 1, 1.7e308, Infinity, NaN];
  for (let trial = 0; trial < 40; trial++) {
    const boxes = Float64Array.from({ length: 4 * random.pick([5, 40, 300]) }, () => random.pick(values));
    check(boxes, bruteForce(boxes));
  }
});

test('a pair needs the layer of each box in the mask of the other', () => {
  const random = seeded(3);
  for (const boxes of [evenBoxes(800), awkwardLayouts['all identical'](60)]) {
    const bits = (View) => View.from({ length: boxes.length / 4 }, () => random.pick([0, 1, 2, 3, 1 << 31, -1]));
    const layers = bits(Uint32Array),
      masks = bits(Int32Array);
    const expected = bruteForce(boxes, (a, b) => (layers[a] & masks[b]) !== 0 && (layers[b] & masks[a]) !== 0);
    assert.ok(expected.length > 100);
    check(boxes, expected, '', { layers, masks });
  }
});

test('a short output gets the first pairs, and the total is still told', () => {
  for (const boxes of [evenBoxes(1000), awkwardLayouts['nested frames'](1000)]) {
    const all = listPairs(boxes, 4000);
    for (const length of [0, 1, 2, 7, 1001]) {
      const { total, pairs } = listPairs(boxes, length);
      assert.is(total, all.total);
      same(pairs, all.pairs.subarray(0, length & ~1));
    }
  }
});

test('any arrays will do, with a count, options or both, also after releaseScratch', () => {
  const boxes = [0, 0, 1, 1, 1, 1, 2, 2, 0, 0, 2, 2],
    filter = { layers: [1, 1, 2], masks: [1, 3, 3] },
    out = [7, 7, 7];
  assert.is(k.boxesPairs(out, Float32Array.from(boxes), 2), 1);
  assert.equal(out, [0, 1, 7]);
  k.releaseScratch();
  assert.is(k.boxesPairs(out, boxes, {}), 3);
  assert.is(k.boxesPairs(out, boxes, filter), 2);
  assert.is(k.boxesPairs(out, boxes, undefined, filter), 2);
  assert.is(k.boxesPairs(out, boxes, 2, { layers: [1, 1], masks: [2, 2] }), 0);
});

test('bad arguments are named', () => {
  const arena = arenaCreate(1e5),
    out = arenaUint32(arena, 8),
    boxes = arenaFloat64(arena, 8),
    bits = arenaUint32(arena, 2);
  for (const call of [k.boxesPairs, simdBoxesPairs.bind(null, arena)]) {
    throwsError(() => call(out, boxes, 3), RangeError, /oxesPairs: a count of 3 needs length 12/);
    throwsError(() => call(out, boxes, NaN), RangeError, /count must be a whole number/);
    throwsError(() => call(out, boxes.subarray(1)), RangeError, /not a multiple of 4/);
    throwsError(() => call(out, boxes, { layers: bits }), TypeError, /both layers and masks/);
    throwsError(() => call(out, boxes, { layers: bits, masks: bits.subarray(1) }), RangeError, /masks needs length 2/);
    throwsError(() => call(out, boxes, { layers: out, masks: bits }), TypeError, /the same as layers/);
  }
  throwsError(() => k.boxesPairs(boxes, boxes), TypeError, /the same as boxes/);
  throwsError(() => k.boxesPairs(out, { length: 2 ** 30 }), RangeError, /above the limit of 67108864/);
  throwsError(() => simdBoxesPairs(arena, out, boxes.slice()), TypeError, /boxes must be a Float64Array from this/);
  throwsError(() => simdBoxesPairs(arena, out, boxes, { layers: [1, 1], masks: bits }), TypeError, /layers must be/);
});

test('an arena with too little free space names the bytes, and just so many suffice', () => {
  const boxes = awkwardLayouts['nested frames'](3000);
  const search = (free) => {
    const arena = arenaCreate(boxes.byteLength + 17 + free),
      copy = copyInto(arena, boxes),
      out = arenaUint32(arena, 4),
      last = arenaUint8(arena, 1).fill(9);
    return [simdBoxesPairs(arena, out, copy), last[0]];
  };
  let needed;
  assert.throws(
    () => search(100),
    (error) => error instanceof RangeError && (needed = +/(\d+) bytes .* and 100 are free/.exec(error.message)[1]) > 0,
  );
  assert.ok(needed <= workBytes(3000));
  assert.equal(search(needed), [3000, 9]);
  throwsError(() => search(needed - 1), RangeError, /simdBoxesPairs/);
});

repeatWithoutWebAssembly(test, import.meta.url);
test.run();
