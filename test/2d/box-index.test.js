import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';

const ODD_BOXES = [
  [1, 1, 0, 0],
  [NaN, 0, 1, 1],
  [-Infinity, 0, Infinity, 1],
  [1e12, 1e12, 1e12, 1e12],
];
const ascending = (values) => Array.from(values).sort((a, b) => a - b);

function makeBoxes(random, count, grid) {
  const numbers = (min, max) => (grid ? random.integers(2, min, max) : random.numbers(2, min, max));
  return Array.from({ length: count }, () =>
    random.integer(0, 30) ? k.boxFromCenter([], numbers(-9, 9), numbers(0, 2)) : random.pick(ODD_BOXES),
  );
}

test('one index, rebuilt at many sizes, answers as brute force does', () => {
  const random = seeded(1),
    index = k.boxIndexAlloc(),
    otherIndex = k.boxIndexAlloc(),
    out = new Uint32Array(1e6);
  for (const count of [0, 1, 2, 8, 9, 17, 700, 64, 65, 513, 3, 0]) {
    for (const grid of [false, true]) {
      const boxes = makeBoxes(random, count, grid),
        others = makeBoxes(random, random.pick([1, 20, 200]), grid);
      k.boxIndexBuild(index, boxes.flat());
      k.boxIndexBuild(otherIndex, others.flat());
      const idsWhere = (accept) => boxes.flatMap((box, id) => (accept(box) ? [id] : []));
      const listed = (total) => ascending(Array.from({ length: total }, (_, i) => 1000 * out[2 * i] + out[2 * i + 1]));
      const brute = (list, all) =>
        boxes.flatMap((a, i) =>
          list.flatMap((b, j) => ((all || i < j) && k.boxIntersectsBox(a, b) ? [1000 * i + j] : [])),
        );
      same(listed(k.boxIndexPairs(out, index)), brute(boxes, false));
      same(listed(k.boxIndexPairsBetween(out, structuredClone(index), otherIndex)), brute(others, true));
      for (const view of others.slice(0, 20)) {
        const seen = idsWhere((box) => k.boxIntersectsBox(box, view));
        same(ascending(out.subarray(0, k.boxIndexQuery(out, index, view))), seen);
        same(out.subarray(0, k.boxesCull(out, boxes.flat(), view)), seen);

        const ray = grid ? random.integers(4, -3, 3) : random.numbers(4),
          limit = random.pick([1, Infinity]),
          range = [];
        const entry = (box) => (k.rayRangeInBox(range, ray, box) ? range[0] : NaN);
        const along = [...out.subarray(0, k.boxIndexQueryRay(out, index, ray, limit))];
        same(
          ascending(along),
          idsWhere((box) => entry(box) <= limit),
        );
        same(
          along.map((id) => entry(boxes[id])),
          ascending(along.map((id) => entry(boxes[id]))),
        );

        const distance = (box) => Math.sqrt(k.boxNearestPoint([], box, ray)[3]);
        const nearest = [...out.subarray(0, k.boxIndexNearest(out, index, ray, 7, limit))];
        const wanted = ascending(boxes.map(distance).filter((value) => value <= limit && value < Infinity)).slice(0, 7);
        near(
          nearest.map((id) => distance(boxes[id])),
          wanted,
        );
      }
    }
  }
});

test('a short buffer gets what fits, and the total is still told', () => {
  const index = k.boxIndexBuild(k.boxIndexAlloc(), Array(40).fill([0, 0, 1, 1]).flat()),
    out = [-1, -1, -1];
  assert.is(k.boxIndexPairs(out, index), 780);
  assert.ok(out.length === 3 && out[0] >= 0 && out[0] < out[1] && out[2] === -1);
  assert.is(k.boxIndexQuery(out, index, [1, 1, 2, 2]), 40);
  assert.is(k.boxIndexQueryRay(out, index, [-1, 0, 1, 0]), 40);
  assert.is(k.boxIndexNearest(out, index, [5, 5]), 3);
  assert.is(out.length, 3);
  k.releaseScratch();
  assert.is(k.boxIndexNearest(out, index, [5, 5], 9), 9);
});

test('an index whose buffers were transferred refuses to be read, and can be built again', () => {
  const boxes = [0, 0, 2, 2, 1, 1, 3, 3],
    out = new Uint32Array(8);
  const index = k.boxIndexBuild(k.boxIndexAlloc(), boxes);
  const received = structuredClone(index, { transfer: [index.boxes.buffer, index.links.buffer] });
  for (const [name, ...args] of [
    ['boxIndexQuery', index, [0, 0, 1, 1]],
    ['boxIndexQueryRay', index, [0, 0, 1, 1]],
    ['boxIndexNearest', index, [0, 0]],
    ['boxIndexPairs', index],
    ['boxIndexPairsBetween', index, received],
    ['boxIndexPairsBetween', k.boxIndexAlloc(), index],
  ]) {
    throwsError(() => k[name](out, ...args), TypeError, `${name}: the buffers of the index were transferred`);
  }
  assert.is(k.boxIndexPairs(out, received), 1);
  assert.is(k.boxIndexPairs(out, k.boxIndexBuild(index, boxes)), 1);
});

test.run();
