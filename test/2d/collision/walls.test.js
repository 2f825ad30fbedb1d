import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { BODIES, boxRing, buildLevel, createActor, tileRow } from './levels.js';
import {
  depthAlong,
  distanceToPoint,
  KINDS,
  leastDistance,
  makeShape,
  moved,
  placed,
  PLACES,
  segmentShape,
  signedDistance,
  turned,
} from './shapes.js';

const box = (...values) => k.colliderFromBox(k.colliderAlloc(), values);
const circle = (...values) => k.colliderFromCircle(k.colliderAlloc(), values);

/** Calls `check` with a body of each kind among a few random walls, on a grid and off it, in each place. */
function forScenes(seed, rounds, check) {
  const random = seeded(seed);
  for (const kind of KINDS) {
    for (let i = 0; i < rounds; i++) {
      const grid = i % 2 === 0,
        { frame, tolerance } = PLACES[i % 3];
      const numbers = (length, size) =>
        grid ? random.integers(length, -size, size) : random.numbers(length, -size, size);
      const segments = Array.from({ length: 4 }, () => [0, 1].flatMap(() => k.framePointAt([], frame, numbers(2, 9))));
      const walls = k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), segments.flat()));
      const body = placed(makeShape(random, kind, grid), frame),
        move = turned(numbers(2, 9), frame);
      const context = `${kind} ${body.points} r ${body.radius} by ${move} among ${segments.join('; ')}`;
      check({ body, move, walls, shapes: segments.map(segmentShape), tolerance, context });
    }
  }
}

test('the contact is the deepest of any wall', () => {
  forScenes(1, 240, ({ body, walls, shapes, tolerance, context }) => {
    const contact = k.wallContactAlloc(),
      depth = -Math.min(...shapes.map((shape) => signedDistance(body, shape)));
    const touches = k.wallsCollide(contact, walls, body.collider);
    if (Math.abs(depth) > tolerance) assert.is(touches, depth > 0, context);
    if (!touches) return;
    const wall = shapes[k.wallContactWall(contact)];
    near([k.contactDepth(contact), depthAlong(body, wall, contact[0], contact[1])], [depth, depth], tolerance, context);
    near(distanceToPoint(wall, ...k.contactPoint([], contact)), 0, tolerance, context);
  });
});

test('a free body is cast to the first wall that it would overlap', () => {
  let blocks = 0;
  forScenes(2, 150, ({ body, move, walls, shapes, tolerance, context }) => {
    if (shapes.some((shape) => signedDistance(body, shape) < tolerance)) return;
    const cast = k.wallCastAlloc(),
      isBlocked = k.wallsCast(cast, walls, body.collider, move);
    const made = k.vecScale([], move, isBlocked ? k.sweepFraction(cast) : 1);
    for (const shape of shapes) assert.ok(leastDistance(body, made, shape) > -tolerance, context);
    if (!isBlocked) {
      if (body.kind === 'point')
        for (const shape of shapes)
          assert.not.ok(
            k.segmentIntersectsSegment([...body.points[0], ...moved(body, move).points[0]], shape.points.flat()),
            context,
          );
      return;
    }
    const [wall, stopped] = [shapes[k.wallCastWall(cast)], moved(body, made)];
    near(
      [depthAlong(stopped, wall, cast[0], cast[1]), distanceToPoint(stopped, ...k.sweepPoint([], cast))],
      [0, 0],
      tolerance,
      context,
    );
    assert.ok(signedDistance(stopped, wall) > 0 && k.vecDot(move, cast) < 0, context);
    if (!['point', 'segment', 'box', 'rect', 'convex'].includes(body.kind))
      assert.ok(leastDistance(body, move, wall) < 0, context);
    blocks++;
  });
  assert.ok(blocks > 100);
});

test('a body that rests on a floor, or is sunk into it, is told only of the wall ahead', () => {
  const line = [...Array.from({ length: 21 }, (_, i) => [i, 0]).flat(), 20, 9];
  const plans = [{ lines: [line] }, { solids: [...tileRow(0, 20, 0), ...tileRow(0, 20, -1), boxRing(20, -2, 30, 9)] }];
  const cast = k.wallCastAlloc();
  for (const shape of [...Object.values(BODIES), { halfWidth: 0, halfHeight: 0, radius: 0 }]) {
    const [side, foot] = [shape.halfWidth + shape.radius, shape.halfHeight + shape.radius];
    for (const { frame, tolerance } of PLACES) {
      for (const [plan, depths] of [
        [plans[0], [0, 0.2, 0.9]],
        [plans[1], [0, 0.2, 0.9, 1.3]],
      ]) {
        for (const depth of depths.map((share) => share * foot)) {
          const level = buildLevel(plan, frame),
            { collider } = createActor(level, shape, 3, foot - depth);
          const context = `${JSON.stringify(shape)} in ${frame}, sunk ${depth}`;
          assert.ok(k.wallsCast(cast, level.walls, collider, turned([20, 0], frame)), context);
          near(cast.slice(0, 3), [...turned([-1, 0], frame), (17 - side) / 20], tolerance, context);
          assert.not.ok(k.wallsCast(cast, level.walls, collider, turned([9, 1], frame)), context);
          if (foot === 0) continue;
          assert.ok(k.wallsCast(cast, level.walls, collider, turned([9, -1], frame)), context);
          near(cast.slice(0, 3), [...level.up, 0], tolerance, context);
          if (depth === 0) continue;
          assert.ok(k.wallsCollide(cast, level.walls, collider), context);
          near(cast.slice(0, 3), [...level.up, depth], tolerance, context);
        }
      }
    }
  }
});

test('a solid has an inside', () => {
  const walls = k.wallsBuild(k.wallsAddBoxes(k.wallsAlloc(), [0, 0, 10, 10, 10, 0, 20, 10], { tag: 7 })),
    out = k.wallContactAlloc();
  assert.ok(k.wallsCollide(out, walls, circle(9, 6, 1)));
  near(out.slice(0, 5), [0, 1, 5, 9, 10], 1e-10);
  assert.is(k.wallsTag(walls, k.wallContactWall(out)), 7);
  assert.ok(k.wallsCollide(out, walls, circle(3, 9, 0)));
  near(out.slice(0, 5), [0, 1, 1, 3, 10], 1e-10);
  assert.not.ok(k.wallsCast(out, walls, circle(9, 6, 1), [0, 9]));
  assert.ok(k.wallsCast(out, walls, circle(9, 6, 1), [0, -9]));
  for (const [x, y, nx, ny] of [
    [3, 10, 0, 1],
    [3, 0, 0, -1],
    [0, 4, -1, 0],
    [20, 4, 1, 0],
  ]) {
    assert.ok(k.wallsCollide(out, walls, circle(x, y, 0)));
    near(out.slice(0, 3), [nx, ny, 0], 1e-10);
    assert.not.ok(k.wallsCast(out, walls, circle(x, y, 0), [nx, ny]));
    assert.ok(k.wallsCast(out, walls, circle(x, y, 0), [-nx, -ny]));
    same(out.slice(0, 3), [nx, ny, 0]);
  }
});

test('a one-way wall blocks only from its front', () => {
  const walls = k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), [0, 0, 4, 0], { oneWay: [0, 1] })),
    out = k.wallCastAlloc();
  for (const at of [
    (x, y) => circle(x, y, 1),
    (x, y) => box(x - 1, y - 1, x + 1, y + 1),
    (x, y) => circle(x, y - 1, 0),
  ]) {
    assert.ok(k.wallsCast(out, walls, at(2, 3), [0, -4]));
    near(out.slice(0, 3), [0, 1, 0.5]);
    assert.ok(k.wallsCast(out, walls, at(2, 1), [0, -4]));
    assert.not.ok(k.wallsCast(out, walls, at(2, -3), [0, 9]));
    assert.not.ok(k.wallsCast(out, walls, at(2, 0.9), [0, -4]));
    assert.not.ok(k.wallsCast(out, walls, at(-3, 0.1), [9, 0]));
  }
  assert.ok(k.wallsCollide(out, walls, circle(2, 0.75, 1)));
  assert.not.ok(k.wallsCollide(out, walls, circle(2, -0.75, 1)));
});

test('masks choose the walls, a body may be infinite or empty, and bad input is refused', () => {
  const walls = k.wallsAddSegments(k.wallsAlloc(), [5, -1, 5, 1], { mask: 1 }),
    out = k.wallCastAlloc();
  throwsError(() => k.wallsCast(out, walls, circle(0, 0, 1), [1, 0]), Error, /wallsCast: .*wallsBuild/);
  k.wallsBuild(k.wallsAddSegments(walls, [9, -1, 9, 1], { mask: 2 }));
  assert.ok(k.wallsCast(out, walls, circle(0, 0, 1), [16, 0], 2));
  near(k.wallCastLoad([], [...Array(6), ...out], 1), [-1, 0, 0.5, 9, 0, 1]);
  assert.not.ok(k.wallsCollide(out, walls, circle(5, 0, 1), 2));
  assert.ok(k.wallsCast(out, walls, box(-Infinity, -Infinity, 1, Infinity), [16, 0]));
  near(out, [-1, 0, 0.25, 5, 0, 0], 1e-11);
  assert.not.ok(k.wallsCast(out, walls, k.colliderAlloc(), [16, 0]));
  throwsError(() => k.wallsCast(out, walls, circle(0, 0, 1), [NaN, 0]), RangeError, /move\[0\]/);
  throwsError(() => k.wallsCollide(out, walls, circle(0, 0, 1), 1.5), RangeError, /mask/);
});

test.run();
