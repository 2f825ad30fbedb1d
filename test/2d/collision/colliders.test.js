import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { exactOrient } from '../../support/exact.js';
import { nudge, seeded } from '../../support/random.js';
import {
  depthAlong,
  distanceToPoint,
  KINDS,
  leastDistance,
  makeShape,
  moved,
  placed,
  PLACES,
  signedDistance,
  turned,
} from './shapes.js';

const ROUNDS = Number(process.env.COLLISION_ROUNDS ?? 1);
const box = (...values) => k.colliderFromBox(k.colliderAlloc(), values);
const circle = (...values) => k.colliderFromCircle(k.colliderAlloc(), values);
const convex = (points, radius) => k.colliderFromConvex(k.colliderAlloc(), points, radius);

/** Calls `check` on every pair of kinds, on a grid and off it, in each place. */
function forPairs(seed, rounds, check) {
  const random = seeded(seed);
  for (const kindA of KINDS) {
    for (const kindB of KINDS) {
      for (let i = 0; i < rounds * ROUNDS; i++) {
        const grid = i % 2 === 0,
          { frame, tolerance } = PLACES[i % 3];
        const [a, b] = [kindA, kindB].map((kind) => placed(makeShape(random, kind, grid), frame));
        const move = turned(grid ? random.integers(2, -6, 6) : random.numbers(2), frame);
        check({
          a,
          b,
          move,
          tolerance,
          context: `${kindA} ${a.points} r ${a.radius} by ${move}; ${kindB} ${b.points} r ${b.radius}`,
        });
      }
    }
  }
}

test('a contact has the least depth, a normal that has it, and a point on the second collider', () => {
  forPairs(1, 48, ({ a, b, tolerance, context }) => {
    const out = [],
      distance = signedDistance(a, b),
      touches = k.colliderCollideCollider(out, a.collider, b.collider);
    if (Math.abs(distance) > tolerance) assert.is(touches, distance < 0, context);
    if (!touches) return same(out, []);
    const [nx, ny, depth, x, y] = out;
    near([Math.hypot(nx, ny), depth, depthAlong(a, b, nx, ny)], [1, -distance, -distance], tolerance, context);
    near([distanceToPoint(b, x, y), distanceToPoint(a, x - depth * nx, y - depth * ny)], [0, 0], tolerance, context);
  });
});

test('whether two polygons touch is exact', () => {
  const random = seeded(2);
  const outcomes = new Set();
  for (let i = 0; i < 2000; i++) {
    const [p, q] = [random.numbers(2, -9, -1), random.numbers(2, 1, 9)],
      t = random.between(0.1, 0.9);
    const tip = [nudge(p[0] + t * (q[0] - p[0]), random.integer(-2, 2)), p[1] + t * (q[1] - p[1])];
    const below = convex([...p, ...q, q[0] + 1, p[1] - 1]),
      above = convex([...tip, tip[0], tip[1] + 1, tip[0] - 1, tip[1]]);
    const touches = exactOrient(p, q, tip) <= 0;
    assert.is(k.colliderCollideCollider([], above, below), touches);
    assert.is(
      k.convexCollideConvex([], [...p, ...q, q[0] + 1, p[1] - 1], [...tip, tip[0], tip[1] + 1, tip[0] - 1, tip[1]]),
      touches,
    );
    outcomes.add(touches);
  }
  assert.is(outcomes.size, 2);
});

test('the nearest points lie on their colliders, as far apart as those are', () => {
  forPairs(3, 36, ({ a, b, tolerance, context }) => {
    const pair = k.colliderNearestCollider(k.nearestPairAlloc(), a.collider, b.collider);
    const [p, q] = [k.nearestPairPoint0([], pair), k.nearestPairPoint1([], pair)],
      distance = Math.max(signedDistance(a, b), 0);
    near([k.nearestPairDistance(pair), k.vecDistance(p, q)], [distance, distance], tolerance, context);
    assert.ok(distanceToPoint(a, ...p) < tolerance && distanceToPoint(b, ...q) < tolerance, context);
  });
});

test('a manifold has the contact first, and each of its points is on both colliders at its depth', () => {
  let pairs = 0;
  forPairs(4, 36, ({ a, b, tolerance, context }) => {
    const [list, contact] = [new Float64Array(10), []],
      count = k.colliderManifold(list, a.collider, b.collider);
    assert.is(count > 0, k.colliderCollideCollider(contact, a.collider, b.collider), context);
    if (count > 0) near(list.subarray(0, 3), contact.slice(0, 3), 10 * tolerance, context);
    for (let i = 0; i < count; i++) {
      const [nx, ny, depth, x, y] = list.subarray(5 * i);
      assert.ok(distanceToPoint(b, x, y) < tolerance, context);
      assert.ok(distanceToPoint(a, x - depth * nx, y - depth * ny) < tolerance, context);
    }
    if (count === 2) pairs++;
  });
  assert.ok(pairs > 50);
  const list = new Float64Array(10);
  assert.is(k.colliderManifold(list, box(1, 1.75, 5, 4), box(0, 0, 3, 2)), 2);
  same(list, [0, 1, 0.25, 3, 2, 0, 1, 0.25, 1, 2]);
  assert.is(k.colliderManifold(list.fill(7).subarray(0, 9), box(1, 1.75, 5, 4), box(0, 0, 3, 2)), 2);
  same(list, [0, 1, 0.25, 3, 2, 7, 7, 7, 7, 7]);
});

test('a cast is blocked just where the overlap would grow, and stops on the near side', () => {
  forPairs(5, 18, ({ a, b, move, tolerance, context }) => {
    const out = [],
      blocked = k.colliderCastCollider(out, a.collider, move, b.collider);
    const start = signedDistance(a, b),
      gain = Math.min(start, 0) - leastDistance(a, move, b);
    const isFlat = (shape) =>
      distanceToPoint(
        shape,
        ...[0, 1].map((axis) => shape.points.reduce((sum, p) => sum + p[axis], 0) / shape.points.length),
      ) > -tolerance;
    // Flat shapes have no depth to gain, so for them a crossing blocks.
    if (gain > 10 * tolerance) assert.ok(blocked, context);
    else if (gain < -tolerance || (gain < tolerance / 1000 && !(isFlat(a) && isFlat(b))))
      assert.not.ok(blocked, context);
    if (!blocked) return;
    const [nx, ny, fraction, x, y] = out,
      stopped = moved(a, move, fraction);
    assert.ok(nx * move[0] + ny * move[1] < 0 && fraction >= 0 && fraction <= 1, context);
    if (start < tolerance) return near(fraction, 0, 1e4 * tolerance, context);
    assert.ok(signedDistance(stopped, b) > 0, context);
    near([signedDistance(stopped, b), depthAlong(stopped, b, nx, ny)], [0, 0], tolerance, context);
    near([distanceToPoint(b, x, y), distanceToPoint(stopped, x, y)], [0, 0], tolerance, context);
  });
});

test('a ray hits a collider where it first touches it', () => {
  forPairs(6, 12, ({ a, b, move, tolerance, context }) => {
    const origin = { points: [a.points[0]], radius: 0 },
      out = [];
    const hits = k.colliderRaycast(out, b.collider, [...a.points[0], ...move], 1),
      least = leastDistance(origin, move, b);
    if (Math.abs(least) > 10 * tolerance) assert.is(hits, least < 0, context);
    if (!hits) return;
    const [nx, ny, t, x, y] = out;
    near([x, y, Math.hypot(nx, ny)], [...moved(origin, move, t).points[0], 1], tolerance, context);
    if (signedDistance(origin, b) < -tolerance) return assert.is(t, 0, context);
    near([distanceToPoint(b, x, y), depthAlong(moved(origin, move, t), b, nx, ny)], [0, 0], tolerance, context);
    if (t > 0) assert.ok(leastDistance(origin, [t * move[0], t * move[1]], b) > -tolerance, context);
  });
  const out = [];
  assert.ok(k.colliderRaycast(out, convex([0, 0, 3, 1, 1, 3]), [6, -4, -0.75, 1.25]));
  same(out.slice(2), [4, 3, 1]);
  assert.not.ok(k.colliderRaycast(out, convex([0, 0, 3, 1, 1, 3]), [nudge(6, 1), -4, -0.75, 1.25 / 2], 3));
});

test('a point never crosses a segment, and a resting body may leave or slide', () => {
  const out = [],
    wall = k.colliderFromCapsule(k.colliderAlloc(), [5, -1, 5, 1], 0);
  assert.ok(k.colliderCastCollider(out, circle(0, 0, 0), [1e6, 0], wall));
  assert.ok(out[2] * 1e6 < 5 && out[2] * 1e6 > 5 - 1e-6);
  for (const body of [circle(1, 1, 1), box(0, 0, 2, 2)]) {
    assert.not.ok(k.colliderCastCollider(out, body, [30, 0], box(-5, -5, 9, 0)));
    assert.not.ok(k.colliderCastCollider(out, body, [30, 0], box(9, -5, 19, 0)));
    assert.not.ok(k.colliderCastCollider(out, body, [3, 1], box(-5, -5, 9, 0)));
    assert.ok(k.colliderCastCollider(out, body, [3, -1], box(-5, -5, 9, 0)));
    same(out.slice(0, 3), [0, 1, 0]);
  }
});

test('an infinite box is a collider like any other', () => {
  const floor = box(-Infinity, -Infinity, Infinity, 0),
    out = [];
  assert.ok(k.colliderCollideCollider(out, circle(1e4, -70, 1), floor));
  near(out, [0, 1, 71, 1e4, 0], 1e-9);
  assert.ok(k.colliderCastCollider(out, box(0, 4, 1, 5), [1000, -8], floor));
  near(out, [0, 1, 0.5, 500.5, 0], 1e-7);
  assert.ok(k.colliderRaycast(out, floor, [0, 1, 1, -1e-3]));
  near(out, [0, 1, 1000, 1000, 0], 1e-9);
  assert.ok(k.colliderCollideCollider(out, box(-1, -Infinity, 1, Infinity), floor));
  assert.is(k.contactDepth(out), Infinity);
  near(k.colliderNearestCollider([], circle(7, 3, 1), floor), [7, 2, 7, 0, 2]);
  same(k.colliderBounds([], floor), [-Infinity, -Infinity, Infinity, 0]);
});

test('a figure scaled by 2⁻³⁰ or 2³⁰ gives the scaled result', () => {
  const [outline, other] = [
    [0, 0, 3, 1, 1, 3],
    [5, 0, 7, 1, 6, 4],
  ];
  const cast = (scale) => {
    const out = [],
      [a, b] = [outline, other].map((points) =>
        convex(
          points.map((value) => value * scale),
          0.25 * scale,
        ),
      );
    assert.ok(k.colliderCastCollider(out, a, [4 * scale, scale], b));
    return [...out.slice(0, 3), out[3] / scale, out[4] / scale];
  };
  for (const scale of [2 ** -30, 2 ** 30]) same(cast(scale), cast(1));
});

test('a collider keeps its shape through any number of translations, and can be sent to a worker', () => {
  same(k.colliderCenter([], k.colliderTranslate(k.colliderAlloc(), box(0, 0, 2, 4), [5, 6])), [6, 8]);
  const body = box(0.1, 0.2, 1.1, 1.2),
    random = seeded(7),
    total = [0, 0];
  for (let i = 0; i < 1e5; i++) {
    const step = random.numbers(2, -1e3, 1e3);
    k.colliderTranslate(body, body, step);
    k.vecAdd(total, total, step);
  }
  k.colliderTranslate(body, body, k.vecNegate(total, total));
  same(k.colliderBounds([], k.colliderCopy(k.colliderAlloc(), structuredClone(body))), [0.1, 0.2, 1.1, 1.2]);
});

test('an outline may wind either way, close itself, and be convex only up to rounding', () => {
  const random = seeded(8);
  for (let i = 0; i < 300; i++) {
    const frame = k.frameFromAngle([], random.numbers(2), random.between(0, 7));
    const corners = [
      [0, 0],
      [1, 0],
      [2, 0],
      [2, 0],
      [2, 0.3],
      [2, 1],
      [0, 1],
      [0, 0],
    ].map((p) => k.framePointAt([], frame, p));
    const body = convex((i % 2 ? corners.reverse() : corners).flat()),
      point = circle(...k.framePointAt([], frame, [1, 3]), 0);
    near(k.nearestPairDistance(k.colliderNearestCollider([], body, point)), 2);
    k.colliderPlace(body, body, [0, 0, frame[2], -frame[3]]);
    const bounds = k.colliderBounds([], body);
    near([bounds[2] - bounds[0], bounds[3] - bounds[1]], [2, 1]);
  }
});

test('bad input is refused by name, and leaves the collider as it was', () => {
  const body = box(0, 0, 1, 2),
    before = structuredClone(body);
  const star = [0, 2, 4, 1, 3].flatMap((i) => [Math.cos(0.4 * Math.PI * i), Math.sin(0.4 * Math.PI * i)]);
  for (const [action, message] of [
    [() => k.colliderFromConvex(body, [0, 0, 2, 0, 2, 2, 1, 1.999999, 0, 2]), /concave/],
    [() => k.colliderFromConvex(body, star), /crosses itself/],
    [() => k.colliderFromConvex(body, [0, 0, 2, 2, 2, 0, 0, 2]), /crosses itself/],
    [() => k.colliderFromConvex(body, [0, 0, 2, NaN]), /points\[3\]/],
    [() => k.colliderFromConvex(body, [0, 0, 2, 0], -1), /radius/],
    [() => k.colliderFromConvex(body, [0, 0, 2, 0], 0, 3), /count of 3/],
    [() => k.colliderFromCircle(body, [0, 0]), /radius/],
    [() => k.colliderFromCapsule(body, [0, 0, 1, 1], NaN), /radius/],
    [() => k.colliderFromBox(body, [0, 0, NaN, 1]), /box\[2\]/],
    [() => k.colliderFromRect(body, [0, 0, 1, 0, 0, 0, 1]), /rect\[7\]/],
    [() => k.colliderTranslate(body, body, [1, Infinity]), /move\[1\]/],
    [() => k.colliderPlace(body, body, [0, 0, 0, 0]), /axis/],
    [() => k.colliderCastCollider([], body, [NaN, 0], body), /move\[0\]/],
    [() => k.colliderRaycast([], body, [0, 0, 1]), /ray\[3\]/],
  ]) {
    throwsError(action, RangeError, message);
    assert.equal(body, before);
  }
  throwsError(() => k.colliderCollideCollider([], [0, 0, 1], body), TypeError, /colliderAlloc/);
  structuredClone(body, { transfer: [body.corners.buffer] });
  throwsError(() => k.colliderCollideCollider([], body, before), TypeError, /transferred/);
  assert.ok(k.colliderCollideCollider([], k.colliderFromCircle(body, [0, 0, 1]), before));
});

test('an empty collider touches nothing', () => {
  for (const empty of [k.colliderAlloc(), box(1, 1, 0, 0), convex([])]) {
    assert.not.ok(k.colliderCollideCollider([], empty, circle(0, 0, 9)));
    assert.not.ok(k.colliderCastCollider([], circle(0, 0, 9), [1, 1], empty));
    assert.not.ok(k.colliderRaycast([], empty, [0, 0, 1, 1]));
    assert.is(k.nearestPairDistance(k.colliderNearestCollider([], empty, circle(0, 0, 9))), Infinity);
    assert.ok(k.boxIsEmpty(k.colliderBounds([], empty)));
    same(k.colliderCenter([], empty), [NaN, NaN]);
  }
});

test.run();
