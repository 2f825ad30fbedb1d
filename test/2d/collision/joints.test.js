// Bodies that land exactly on the end of a wall, as they do all the time in games with whole-number positions.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../../support/assert.js';
import { seeded } from '../../support/random.js';

const { ON_GROUND } = k;
const up = [0, 1];

/** Outlines and radii, each with its lowest point at the origin. */
const FEET = {
  box: [[-8, 0, 8, 0, 8, 24, -8, 24], 0],
  ball: [[0, 8], 8],
  diamond: [[0, 0, 8, 12, 0, 24, -8, 12], 0],
  kite: [[0, 0, 8, 8, 0, 16, -8, 8], 0],
  spike: [[0, 0, 4, 24, -4, 24], 0],
  octagon: [[-4, 0, 4, 0, 8, 6, 8, 20, 4, 24, -4, 24, -8, 20, -8, 6], 0],
};

function bodyAt(foot, x, y) {
  const body = k.colliderFromConvex(k.colliderAlloc(), ...FEET[foot]);
  return k.colliderTranslate(body, body, [x, y]);
}

function step(walls, body, move, options) {
  const result = k.wallsMove(k.moveAlloc(), walls, body, move, options);
  k.colliderTranslate(body, body, result);
  return result;
}

const bottomOf = (body) => k.colliderBounds(k.boxAlloc(), body)[1];

test('every foot lands on a joint of ground, one-way or not, and walks on', () => {
  for (const foot of Object.keys(FEET)) {
    for (const oneWay of [undefined, up]) {
      for (const [left, right] of [0, 32, -32].flatMap((y) => [0, 32, -32].map((other) => [y, other]))) {
        for (const gap of [undefined, 0]) {
          const context = `${foot}, ${oneWay}, ${left}, ${right}, gap ${gap}`;
          const walls = k.wallsBuild(k.wallsAddPolyline(k.wallsAlloc(), [-64, left, 0, 0, 64, right], { oneWay }));
          const body = bodyAt(foot, 0, 16);
          assert.is(k.moveFlags(step(walls, body, [0, -48], { up, gap })), ON_GROUND, context);
          const result = step(walls, body, [0.125, -1], { up, gap });
          near(result[0], 0.125, 0.01, context);
          assert.is(k.moveFlags(result), ON_GROUND, context);
        }
      }
    }
  }
});

test('the foot of a ramp on tiles is no wall', () => {
  const walls = k.wallsAddBoxes(k.wallsAlloc(), [-64, -16, 0, 0, 0, -16, 64, 0]);
  k.wallsBuild(k.wallsAddPolygon(walls, k.polygonFromPolyline(k.polygonAlloc(), [0, 0, 64, 0, 64, 48, 0, 0])));
  for (const foot of Object.keys(FEET)) {
    for (const gap of [undefined, 0]) {
      const body = bodyAt(foot, -16, 0);
      for (let frame = 0; frame < 32; frame++) {
        const result = step(walls, body, [frame < 16 ? 2 : -2, -0.25], { up, gap, snapDistance: 4 });
        near(Math.abs(result[0]), 2, 0.02, `${foot}, frame ${frame}`);
        assert.is(k.moveFlags(result), ON_GROUND, `${foot}, frame ${frame}`);
      }
    }
  }
});

test('a move that ends at the riser of a step has met no wall, unless the step is too high', () => {
  const walls = k.wallsBuild(k.wallsAddBoxes(k.wallsAlloc(), [-64, -16, 64, 0, 0, 0, 64, 4]));
  const ending = (stepHeight) => step(walls, bodyAt('box', -10, 0), [2, -1], { up, stepHeight });
  near(ending(4), [2, 0.016, 0, 1, ON_GROUND], 1e-9);
  near(ending(3), [1.984, 0.016, 0, 1, ON_GROUND | k.ON_WALL], 1e-9);
  const rolling = (stepHeight) =>
    step(walls, bodyAt('ball', -2 - Math.sqrt(48), 0), [2, -1], { up, stepHeight, snapDistance: 6 });
  near(rolling(4), [2, 0.016, 0, 1, ON_GROUND], 1e-9);
  assert.is(k.moveFlags(rolling(3)), ON_GROUND | k.ON_WALL);
});

test('a body that comes to the very edge of a stair, give or take rounding, stays on the ground', () => {
  const walls = k.wallsBuild(k.wallsAddBoxes(k.wallsAlloc(), [-64, -16, 0, 0, 0, -16, 16, 8, 16, -16, 64, 16]));
  for (const foot of ['box', 'ball', 'octagon']) {
    for (const gap of [undefined, 0]) {
      for (let error = 1e-14; error < 1e-9; error *= -1.2) {
        const body = bodyAt(foot, 32 + error, 16);
        for (let frame = 0; frame < 24; frame++) {
          const result = step(walls, body, [frame < 12 ? -4 : 4, -0.25], { up, gap, stepHeight: 8, snapDistance: 8 });
          const context = `${foot}, gap ${gap}, off by ${error}, frame ${frame}`;
          assert.ok(k.moveFlags(result) & ON_GROUND, context);
          near(Math.abs(result[0]), 4, 0.05, context);
        }
      }
    }
  }
});

test('a body creeps uphill, however hard it is pressed down', () => {
  const walls = k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), [-64, -32, 64, 32, -32, -16, 32, 16]));
  for (const foot of Object.keys(FEET)) {
    const body = bodyAt(foot, 0, 8);
    step(walls, body, [0, -16], { up });
    for (const speed of [1e-6, 1e-3, 0.01]) near(step(walls, body, [speed, -4], { up })[0], speed, 1e-9, foot);
  }
});

test('a flat foot on the top of a ramp still fits under a ceiling', () => {
  const walls = k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), [0, 0, 16, -8, -32, 24, 32, 24]));
  near(step(walls, bodyAt('octagon', 4, 0), [-1, -3], { up, gap: 0 })[0], -1, 1e-9);
});

test('the end of a one-way platform stops no foot, at any height', () => {
  for (const foot of Object.keys(FEET)) {
    for (let height = 0.5; height < 12; height++) {
      const walls = k.wallsAddBoxes(k.wallsAlloc(), [-64, -16, 64, 0]);
      k.wallsBuild(k.wallsAddSegments(walls, [0, height, 64, height], { oneWay: up }));
      const body = bodyAt(foot, -16, 0);
      for (let frame = 0; frame < 16; frame++) {
        const result = step(walls, body, [2, -0.25], { up });
        near(result[0], 2, 0.02, `${foot}, height ${height}`);
        assert.not(k.moveFlags(result) & k.ON_WALL);
      }
    }
  }
});

test('a point that is shot at a seam bounces off the surface around it', () => {
  const wedges = [
    [0, 0, -1, 0, -1, -0.3],
    [0, 0, -1, -0.3, 1, -1],
    [0, 0, 1, -1, 1, 0],
  ];
  const walls = k.wallsAlloc(),
    cast = k.wallCastAlloc();
  for (const wedge of wedges) k.wallsAddPolygon(walls, k.polygonFromPolyline(k.polygonAlloc(), wedge));
  k.wallsBuild(walls);
  for (let x = -5; x <= 5; x += 0.25) {
    for (const reach of [1, 2]) {
      assert.ok(k.wallsCast(cast, walls, k.colliderFromCircle(k.colliderAlloc(), [x, 1, 0]), [-reach * x, -reach]));
      near([cast[0], cast[1]], up, 1e-9, `from ${x}`);
    }
  }
});

test('a point that crosses a flat box gets the normal of the side that it came from', () => {
  const sweep = k.sweepAlloc();
  assert.ok(k.circleSweepBox(sweep, [3, 2, 0], [8, 8], [3, 3, 5, 3]));
  same(sweep, [0, -1, 0.125, 4, 3]);
  assert.ok(k.boxSweepBox(sweep, [3, 4, 3, 4], [8, -8], [3, 3, 5, 3]));
  same(sweep, [0, 1, 0.125, 4, 3]);
});

test('a lone wall gives the same move as one that is there twice', () => {
  const random = seeded(1);
  let grounded = 0;
  for (let trial = 0; trial < 3000; trial++) {
    const slope = random.pick([0, 0, random.between(-1.5, 1.5)]),
      wall = [-24, -24 * slope, 24, 24 * slope],
      oneWay = random.pick([undefined, up, [0, -1]]);
    const [once, twice] = [wall, [...wall, ...wall]].map((segments) =>
      k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), segments, { oneWay })),
    );
    const x = random.between(-34, 34),
      body = bodyAt(random.pick(Object.keys(FEET)), x, slope * x + 8 * Math.abs(slope) + 1);
    const options = { up, gap: random.pick([undefined, 0, 0.5]), snapDistance: random.pick([0, 4]) };
    for (let frame = 0; frame < 3; frame++) {
      const move = [random.pick([0, random.between(-4, 4)]), random.between(-8, 1)];
      const expected = k.wallsMove(k.moveAlloc(), twice, body, move, options);
      near(step(once, body, move, options), expected, 1e-9, `trial ${trial}`);
      grounded += k.moveFlags(expected) & ON_GROUND;
    }
  }
  assert.ok(grounded > 2000);
});

test('a body rides a platform that moves, as the manual says', () => {
  const PLATFORM = 2;
  for (const oneWay of [undefined, up]) {
    for (const rise of [1, -1]) {
      const walls = k.wallsAlloc(),
        body = bodyAt('box', 0, 0);
      for (let frame = 1; frame <= 30; frame++) {
        const box = k.boxTranslate(k.boxAlloc(), [-32, -8, 32, 0], [frame, frame * rise]);
        k.wallsBuild(k.wallsAddBoxes(k.wallsClear(walls), box, { oneWay, mask: PLATFORM }));
        step(walls, body, [1, rise], { mask: ~PLATFORM });
        assert.is(k.moveFlags(step(walls, body, [0, -0.25], { up })), ON_GROUND);
        near(bottomOf(body), frame * rise + 0.016, 1e-9);
      }
    }
  }
});

test.run();
