import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { seeded } from '../support/random.js';

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const pairsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);

/** A shape as the library takes it, and as the hull of `points` grown by `radius`. */
function makeShape(random, kind, grid) {
  const numbers = (length) => (grid ? random.integers(length, -3, 3) : random.numbers(length, -3, 3));
  const center = numbers(2),
    size = numbers(2).map(Math.abs);
  if (kind === 'circle') return { value: [...center, size[0]], points: [center], radius: size[0] };
  let value = numbers(4),
    flat = value;
  if (kind === 'box') flat = k.boxToPolyline(Array(10), (value = k.boxFromCenter([], center, size)));
  if (kind === 'rect')
    flat = k.rectToPolyline(Array(10), (value = k.rectFromCenter([], center, size, random.between(0, 7))));
  if (kind === 'convex') {
    const turn = random.pick([1, -1]),
      angles = random.numbers(random.pick([1, 2, 3, 5, 30]), 0, 6.28).sort((a, b) => turn * (a - b));
    flat = value = angles.flatMap((angle) => [center[0] + 2 * Math.cos(angle), center[1] + Math.sin(angle)]);
  }
  return { value, points: pairsOf(flat), radius: 0 };
}

const reach = ({ points, radius }, nx, ny) => radius + Math.max(...points.map(([x, y]) => x * nx + y * ny));
const depthAlong = (a, b, nx, ny) => reach(b, nx, ny) + reach(a, -nx, -ny);

/** The least overlap over every direction that can matter. It is negative when the shapes are apart. */
function leastDepth(a, b) {
  const edges = [a, b].flatMap(({ points }) =>
    points.map((p, i) => k.vecPerp([], k.vecSubtract([], p, points.at(i - 1)))),
  );
  const links = a.points.flatMap((p) => b.points.map((q) => k.vecSubtract([], p, q)));
  const axes = [[1, 0], ...edges, ...links].map((axis) => k.vecNormalize([], axis)).filter(([x]) => !Number.isNaN(x));
  return Math.min(...axes.flatMap(([x, y]) => [depthAlong(a, b, x, y), depthAlong(a, b, -x, -y)]));
}
const moved = (shape, move, t) => ({ ...shape, points: shape.points.map((p) => k.vecScaleAndAdd([], p, move, t)) });
const isOn = (shape, x, y) => leastDepth({ points: [[x, y]], radius: 0 }, shape) > -1e-7;

test('every overlap gives the least depth, a normal that has it, and a point on the second shape', () => {
  const random = seeded(1),
    kinds = ['circle', 'box', 'rect', 'convex'];
  for (const [kindA, kindB] of [...kinds.flatMap((a) => kinds.map((b) => [a, b])), ['circle', 'segment']]) {
    for (let i = 0; i < 200; i++) {
      const a = makeShape(random, kindA, i % 2),
        b = makeShape(random, kindB, i % 2),
        out = [];
      const depth = leastDepth(a, b),
        context = `${kindA} ${a.value} ${kindB} ${b.value}`;
      const overlaps = k[`${kindA}Collide${capital(kindB)}`](out, a.value, b.value);
      if (Math.abs(depth) > 1e-9) assert.is(overlaps, depth > 0, context);
      if (!overlaps) continue;
      near([k.vecLength(out), out[2], depthAlong(a, b, out[0], out[1])], [1, depth, depth], 1e-9, context);
      near(out[3] * out[0] + out[4] * out[1], reach(b, out[0], out[1]), 1e-9, context);
      assert.ok(isOn(b, out[3], out[4]), context);
    }
  }
});

test('every sweep stops at the first touch', () => {
  const random = seeded(2);
  for (const kindA of ['circle', 'box']) {
    for (const kindB of ['circle', 'box', 'segment']) {
      for (let i = 0; i < 300; i++) {
        const a = makeShape(random, kindA, i % 2),
          b = makeShape(random, kindB, i % 2),
          out = [];
        const move = i % 2 ? random.integers(2, -6, 6) : random.numbers(2),
          context = `${kindA} ${a.value} by ${move}, ${kindB} ${b.value}`;
        const touches = k[`${kindA}Sweep${capital(kindB)}`](out, a.value, move, b.value),
          end = touches ? out[2] : 1;
        for (let step = 0; step <= 24 && end > 0; step++)
          assert.ok(leastDepth(moved(a, move, (end * step) / 24), b) < 1e-9, context);
        if (!touches) continue;
        const stopped = moved(a, move, end);
        assert.ok(leastDepth(stopped, b) > -1e-9 && isOn(b, out[3], out[4]), context);
        if (end > 0) near([k.vecLength(out), depthAlong(stopped, b, out[0], out[1])], [1, 0], 1e-9, context);
        if (end > 0) assert.ok(isOn(stopped, out[3], out[4]), context);
      }
    }
  }
});

test('touching counts, and nothing tunnels through a thin wall', () => {
  const out = [],
    walls = [9, -9, 9, 9, 5, 9, 5, -9];
  assert.ok(k.boxCollideBox(out, [0, 0, 1, 1], [1, 0, 2, 1]));
  same(out, [-1, 0, 0, 1, 0.5]);
  assert.ok(k.circleSweepPolyline(out, [0, 0, 1], [1000, 0], walls));
  same(out, [-1, 0, 0.004, 5, 0]);
  assert.ok(k.boxSweepPolyline(out, [-1, -1, 1, 1], [1000, 0], walls));
  same(out, [-1, 0, 0.004, 5, 0]);
  assert.not.ok(k.circleSweepPolyline(out, [0, 0, 1], [3, 0], walls));
  assert.not.ok(k.circleCollideConvex(out, [0, 0, 1], []));
  assert.not.ok(k.circleSweepSegment(out, [0, 0, 1], [3, 0], [2, 0, NaN, 1]));
});

test('an outline that sine and cosine close only up to rounding collides as the open one does', () => {
  const random = seeded(3);
  for (let i = 0; i < 300; i++) {
    const center = random.numbers(2, -1, 1),
      phase = random.between(0, 7),
      box = k.boxFromCenter([], random.numbers(2, -6, 6), [1, 1]);
    const vertex = (_, j) => k.vecAdd([], center, k.vecRotate([], [5, 0], phase + (j * Math.PI) / 10));
    const outline = Array.from({ length: 21 }, vertex).flat(),
      closed = [0, 0, 0, 0, 0],
      open = [0, 0, 0, 0, 0];
    assert.is(k.boxCollideConvex(closed, box, outline), k.boxCollideConvex(open, box, outline, 20));
    near(closed[2], open[2], 1e-12);
  }
});

test('the ends of a very thin outline count', () => {
  const needle = [0, 0, 3, 4, 3 - 4e-9, 4 + 3e-9, -4e-9, 3e-9],
    wedge = (gap) => [3 + 0.6 * gap, 4 + 0.8 * gap, 9, 9, 0, 9];
  assert.ok(k.convexCollideConvex([], needle, wedge(-1e-3)));
  assert.not.ok(k.convexCollideConvex([], needle, wedge(1e-3)));
});

test.run();
