import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../../support/assert.js';
import { exact, sign } from '../../support/exact.js';
import { nudge, seeded } from '../../support/random.js';
import { depthAlong, distanceToPoint, leastDistance, moved, pairsOf, segmentShape, signedDistance } from './shapes.js';

const FLOOR = [0, 0, 5, 0, 10, 0];
const ENDLESS = [-Infinity, -10, Infinity, 0];
const boxShape = (box) => ({ points: pairsOf(k.boxToPolyline(Array(10), box)), radius: 0 });

for (const [name, args, expected] of [
  [
    'boxSweepBox',
    [
      [2, 16, 14, 28],
      [8, 0],
      [16, 0, 32, 16],
    ],
    [0, 1, 0.25, 16, 16],
  ],
  [
    'boxSweepBox',
    [
      [4, 16, 16, 28],
      [8, 0],
      [16, 0, 32, 16],
    ],
    [0, 1, 0, 16, 16],
  ],
  [
    'boxSweepBox',
    [
      [2, 16, 14, 28],
      [8, 0],
      [16, 0, 32, nudge(16, 1)],
    ],
    [0, 1, 0.25, 16, 16],
  ],
  [
    'boxSweepSegment',
    [
      [2, 16, 14, 28],
      [8, 0],
      [16, 16, 32, 16],
    ],
    [0, 1, 0.25, 16, 16],
  ],
  [
    'boxSweepSegment',
    [
      [3, 20, 7, 24],
      [0, -30],
      [0, 0, 120, 70],
    ],
    [-70 / Math.hypot(120, 70), 120 / Math.hypot(120, 70), (20 - 49 / 12) / 30, 7, 49 / 12],
  ],
  [
    'boxSweepSegment',
    [
      [1, 4, 4, 7],
      [1, 1],
      [5, 5, 4, 2],
    ],
    [0, 1, 1, 5, 5],
  ],
  ['boxSweepPolyline', [[4.9, -0.3, 6.9, 1.7], [0, -1], FLOOR], [0, 1, 0, 5.9, 0]],
  ['boxSweepPolyline', [[4.75, -1, 5.25, 3], [1, 0], FLOOR], [0, 1, 0, 5, 0]],
  ['boxSweepPolyline', [[3, 1, 4, 2], [1, -1], FLOOR], [0, 1, 1, 4.5, 0]],
  ['boxSweepPolyline', [[5, 1, 5, 2], [0, -4], FLOOR], [0, 1, 0.25, 5, 0]],
  [
    'boxSweepPolyline',
    [
      [-2, 1, -1, 2],
      [2, -2],
      [-3, -3, 0, 0, 3, 3],
    ],
    [-Math.SQRT1_2, Math.SQRT1_2, 0.5, 0, 0],
  ],
  ['circleSweepPolyline', [[5.5, 0.5, 1], [0, -1], FLOOR], [0, 1, 0, 5.5, 0]],
  ['circleSweepBox', [[0, 5, 1], [0, -10], ENDLESS], [0, 1, 0.4, 0, 0]],
  ['boxSweepCircle', [ENDLESS, [0, 10], [0, 5, 1]], [0, -1, 0.4, 0, 4]],
  ['boxSweepBox', [[0, 4, 2, 5], [5, -10], ENDLESS], [0, 1, 0.4, 3, 0]],
  ['boxSweepSegment', [ENDLESS, [0, 10], [1, 4, 2, 5]], [0, -1, 0.4, 1, 4]],
  ['boxSweepPolyline', [ENDLESS, [0, 10], [0, 5, 1, -1, 2, 5]], [0, -1, 0, 1, -1]],
  ['boxCollideBox', [ENDLESS, [-Infinity, -1, Infinity, 3]], [0, -1, 1, 0, -1]],
  ['boxCollideRect', [ENDLESS, [7, 0, 1, 0, -1, -1, 1, 1]], [0, -1, 1, 7, -1]],
  ['convexCollideBox', [[0, -2, 1, 1, -1, 1], ENDLESS], [0, 1, 2, 0, 0]],
]) {
  test(`${name}(${args.join('; ')})`, () => {
    const out = [];
    assert.ok(k[name](out, ...args));
    near(out, expected, 1e-11);
  });
}

test('a point that is aimed at a vertex does not escape', () => {
  const out = [];
  assert.ok(k.boxSweepPolyline(out, [2, 0, 2, 0], [-12, 6], [-2, 2, 6, -4, 3, 6, -2, 2]));
  near(out.slice(2), [1 / 3, -2, 2]);
  const random = seeded(1);
  for (let i = 0; i < 3000; i++) {
    const corners = random.integers(6, -7, 7),
      ring = [...corners, corners[0], corners[1]],
      [x, y] = random.integers(2, -3, 3);
    if (k.polylineLocatePoint(ring, [x, y]) !== k.INSIDE) continue;
    const move = [3 * (ring[2] - x), 3 * (ring[3] - y)];
    for (const touches of [
      k.boxSweepPolyline(out, [x, y, x, y], move, ring),
      k.circleSweepPolyline(out, [x, y, 0], move, ring),
    ])
      assert.ok(touches);
    assert.ok(k.vecDot(move, out) < 0);
  }
});

/** Whether the place that a box sweeps meets the hull of some points, by separating axes in whole numbers. */
function touchesExactly(box, move, points) {
  const [dx, dy] = move.map(exact),
    corners = boxShape(box).points.map((point) => point.map(exact)),
    others = points.map((point) => point.map(exact));
  const swept = [...corners, ...corners.map(([x, y]) => [x + dx, y + dy])];
  const axes = [
    [1n, 0n],
    [0n, 1n],
    [-dy, dx],
    [others[0][1] - others[1][1], others[1][0] - others[0][0]],
  ];
  return !axes.some(([nx, ny]) =>
    [1, -1].some((side) =>
      swept.every(([x, y]) => others.every(([u, v]) => sign(nx * (x - u) + ny * (y - v)) === side)),
    ),
  );
}

test('whether a box sweep touches is exact', () => {
  const random = seeded(2);
  for (let i = 0; i < 6000; i++) {
    const [scale, shift] = [random.pick([1, 0.1, 0.3]), random.pick([0, 0, 1e6])];
    const numbers = (length, offset) =>
      random.integers(length, -4, 4).map((value) => nudge(value * scale + offset, random.pick([0, 0, 0, 0, 1, -1])));
    const [box, other] = [0, 1].map(() => k.boxFromCorners([], numbers(2, shift), numbers(2, shift)));
    const [move, segment] = [numbers(2, 0), numbers(4, shift)];
    assert.is(
      k.boxSweepSegment([], box, move, segment),
      touchesExactly(box, move, pairsOf(segment)),
      `${box}; ${move}; ${segment}`,
    );
    assert.is(
      k.boxSweepBox([], box, move, other),
      touchesExactly(box, move, boxShape(other).points),
      `${box}; ${move}; ${other}`,
    );
  }
});

test('the point is on both shapes, and a move that only grazes has no normal against it', () => {
  const random = seeded(3);
  let grazes = 0;
  for (let i = 0; i < 3000; i++) {
    const scale = random.pick([1, 0.1]),
      numbers = (length) => random.integers(length, -4, 4).map((value) => value * scale);
    const makeBox = ([x, y]) => [x, y, x + scale * random.integer(1, 3), y + scale * random.integer(1, 3)];
    const [box, other, segment, move, circle] = [
      makeBox(numbers(2)),
      makeBox(numbers(2)),
      numbers(4),
      numbers(2),
      [...numbers(2), scale],
    ];
    const round = { points: [circle.slice(0, 2)], radius: scale };
    const [name, first, a, second, b] = random.pick([
      ['boxSweepBox', box, boxShape(box), other, boxShape(other)],
      ['boxSweepSegment', box, boxShape(box), segment, segmentShape(segment)],
      ['boxSweepPolyline', box, boxShape(box), segment, segmentShape(segment)],
      ['circleSweepBox', circle, round, other, boxShape(other)],
      ['circleSweepSegment', circle, round, segment, segmentShape(segment)],
    ]);
    const out = [],
      context = `${name} ${first}; ${move}; ${second}`;
    if (!k[name](out, first, move, second)) continue;
    const stopped = moved(a, move, out[2]),
      depth = -signedDistance(stopped, b);
    near([depthAlong(stopped, b, out[0], out[1]), distanceToPoint(b, out[3], out[4])], [depth, 0], 1e-9, context);
    if (depth > 1e-9) same(out[2], 0, context);
    else near(distanceToPoint(stopped, out[3], out[4]), 0, 1e-7, context);
    if (leastDistance(a, [2 * move[0], 2 * move[1]], b) < -1e-9) continue;
    assert.ok(k.vecDot(move, out) > -1e-12, context);
    grazes++;
  }
  assert.ok(grazes > 100);
});

test.run();
