// What a game may rely on, each as a small game of many frames.
import { readdirSync, readFileSync } from 'node:fs';
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { BODIES, boxRing, buildLevel, createActor, PLANS, tileRow } from './levels.js';
import { PLACES, turned } from './shapes.js';
import { simulate } from './simulation.js';

const { ON_CEILING, ON_GROUND, ON_WALL } = k;
const degrees = (angle) => (angle * Math.PI) / 180;

/** Calls `play` for each body in each place, with a way to put the body's foot somewhere in a level. */
function forEachBody(play, bodies = BODIES) {
  for (const [name, shape] of Object.entries(bodies)) {
    for (const [place, { frame, tolerance }] of PLACES.entries()) {
      const [side, foot] = [shape.halfWidth + shape.radius, shape.halfHeight + shape.radius];
      const enter = (plan, x, y, options) => createActor(buildLevel(plan, frame), shape, x, y + foot, options);
      play({
        enter,
        shape,
        frame,
        side,
        foot,
        gap: Math.min(side, foot) / 500,
        tolerance,
        context: `${name}, place ${place}`,
      });
    }
  }
}

for (const plan of Object.keys(PLANS)) {
  test(`1, 2 and 5: no body escapes, sticks or jitters among ${plan}`, () => {
    const runs = [0, 1, 2].map((seed) => simulate(plan, seed, 8000));
    assert.ok(runs.some(({ grounded, rests }) => grounded > 0 && rests > 0));
  });
}

test('2 and 3: a body slides over the joints of a floor, a ceiling and a wall at full speed', () => {
  const column = Array.from({ length: 60 }, (_, y) => boxRing(0, y, 1, y + 1));
  const line = Array.from({ length: 121 }, (_, i) => [i / 2, 0]).flat();
  forEachBody(
    ({ enter, frame: place, side, foot, gap, tolerance, context }) => {
      for (const options of [{}, { gap: 0 }, { stepHeight: 0.3, snapDistance: 0.3 }, { topDown: true }]) {
        // A point keeps 2⁻⁴⁰ of the size of its coordinates.
        const kept = side > 0 ? (options.gap ?? gap) : 2 ** -40 * (Math.abs(place[0]) + Math.abs(place[1]) + 50),
          flag = (bit) => (options.topDown ? ON_WALL : bit);
        for (const [speed, push] of [
          [0.125, 0.01],
          [0.125, 2],
          [0.37, 0],
          [7, 0.3],
        ]) {
          const walk = (actor, dx, dy, check) => {
            for (let frame = 0; frame < Math.min(40, 50 / speed); frame++)
              check(actor.move(dx, dy), `${context}, speed ${speed}, frame ${frame}`);
          };
          for (const plan of [{ solids: tileRow(0, 60, 0) }, { lines: [line] }]) {
            // A point right on a line is on neither side of it.
            const actor = side > 0 ? enter(plan, 1 + side, 0, options) : enter(plan, 1, 1, options).move(0, -2);
            walk(actor, speed, -push, ({ dx, y, flags }, at) =>
              near([dx, y, flags], [speed, foot + kept, flag(ON_GROUND)], tolerance, at),
            );
          }
          walk(
            enter({ solids: tileRow(0, 60, 1) }, 59 - side, -2 * foot, options),
            -speed,
            push,
            ({ dx, y, flags }, at) => near([dx, y, flags], [-speed, -foot - kept, flag(ON_CEILING)], tolerance, at),
          );
          walk(enter({ solids: column }, 1 + side, 57, options), -push, -speed, ({ x, dy, flags }, at) =>
            near([x, dy, flags], [1 + side + kept, -speed, ON_WALL], tolerance, at),
          );
        }
      }
    },
    { ...BODIES, point: { halfWidth: 0, halfHeight: 0, radius: 0 } },
  );
});

test('3: a slope that meets tiles is walked up and down at a steady pace, on the ground', () => {
  const solids = [...tileRow(0, 5, 0), [5, -1, 9, -1, 9, 3, 5, 0], ...tileRow(9, 16, 3)];
  forEachBody(({ enter, foot, gap, tolerance, context }) => {
    for (const speed of [0.03, 0.125, 0.4]) {
      const actor = enter({ solids }, 2, 0, { snapDistance: 0.5 });
      for (const [direction, height] of [
        [1, 3],
        [-1, 0],
      ]) {
        for (let frame = 0; frame < 11 / speed; frame++)
          near(
            [actor.move(direction * speed, -0.01).dx, actor.flags],
            [direction * speed, ON_GROUND],
            tolerance,
            `${context}, at ${actor.x}`,
          );
        near(actor.y, height + foot + gap, tolerance, context);
      }
    }
  });
});

test('4: a sunken body is freed along the shortest way, and makes its move', () => {
  const block = [0, 1, 2, 3, 4, 5, 6].flatMap((row) => tileRow(-8, 8, -row));
  forEachBody(({ enter, side, foot, gap, tolerance, context }) => {
    for (const depth of [1e-4, 0.1, 0.45, 0.7, 1.2, 2.5]) {
      for (const x of [0, 0.05, side]) {
        const actor = enter({ solids: block }, x, -depth).move(0.25, 0);
        near(
          [actor.dx, actor.dy, actor.flags],
          [0.25, depth + gap, ON_GROUND],
          tolerance,
          `${context}, sunk ${depth} at ${x}`,
        );
      }
    }
    const cornered = enter({ solids: [...block, boxRing(2, 0, 9, 9)] }, 2.2 - side, -0.1).move(0, 0.5);
    near([cornered.dx, cornered.dy], [-0.2 - gap, 0.6], tolerance, context);
    const astride = enter({ lines: [[0, -9, 0, 0, 0, 9]] }, 0.1, -foot, { topDown: true }).move(0, 1);
    near([astride.dx, astride.dy], [side - 0.1 + gap, 1], tolerance, context);
  });
});

test('4: no free place is nearer than the one that a sunken body gets', () => {
  const random = seeded(1);
  for (const name of ['tiles', 'slopes', 'wedges', 'caves']) {
    const level = buildLevel(PLANS[name](random));
    for (let i = 0; i < 80; i++) {
      const shape = random.pick(Object.values(BODIES)),
        [x, y] = [random.between(1, 39), random.between(1, 23)];
      const isFree = (px, py) => level.judge.compartment(px, py) >= 0 && level.judge.clearance(px, py, shape) > -1e-9;
      const actor = createActor(level, shape, x, y, { gap: 0, topDown: true }).move(0, 0),
        way = Math.hypot(actor.dx, actor.dy);
      assert.ok(isFree(actor.x, actor.y), `${name} ${i}`);
      for (let sample = 0; sample < 400 && way > 1e-6; sample++) {
        const [angle, reach] = [random.between(0, 7), way * Math.sqrt(random.between(0, 0.98))];
        assert.not.ok(
          isFree(x + reach * Math.cos(angle), y + reach * Math.sin(angle)),
          `${name} ${i}: ${reach} is less than ${way}`,
        );
      }
    }
  }
});

test('5: pushed into a corner of any angle, a body comes to rest, and can leave', () => {
  forEachBody(({ enter, foot, tolerance, context }) => {
    for (const angle of [3, 10, 30, 60, 90, 120, 150, 175]) {
      for (const [heading, topDown, speed] of [
        [0, true, 0.4],
        [1, true, 2],
        [4, true, 0.4],
        [-Math.PI / 2, false, 0.4],
        [-Math.PI / 2, false, 2],
      ]) {
        const half = degrees(angle) / 2,
          along = (turn, length) => [length * Math.cos(heading + turn), length * Math.sin(heading + turn)];
        const [x, y] = along(0.2 * half, -1.5 / Math.sin(0.7 * half));
        const actor = enter({ lines: [[...along(half, -200), 0, 0, ...along(-half, -200)]] }, x, y - foot, { topDown });
        const push = along(0, speed);
        for (let frame = 0; frame < 300; frame++) actor.move(...push);
        for (let frame = 0; frame < 5; frame++)
          near([actor.move(...push).dx, actor.dy], [0, 0], 30 * tolerance, `${context}, ${angle}° toward ${heading}`);
        near([actor.move(-push[0], -push[1]).dx, actor.dy], [-push[0], -push[1]], 0.01, `${context}, ${angle}°`);
      }
    }
  });
});

test('5: a body that walks into a wedge between ground and an overhang or a cliff comes to rest', () => {
  forEachBody(({ enter, tolerance, context }) => {
    for (const angle of [5, 20, 45, 89, 91, 120]) {
      for (const [speed, gravity] of [
        [0.1, 0.01],
        [0.05, 1],
        [3, 1e-4],
      ]) {
        const [cos, sin] = [Math.cos(degrees(angle)), Math.sin(degrees(angle))];
        const actor = enter({ lines: [[-99, 0, 0, 0, -99 * cos, 99 * sin]] }, -3 / sin, 0, {
          stepHeight: 0.3,
          snapDistance: 0.3,
        });
        for (let frame = 0; frame < 10 + 4 / sin / speed; frame++) actor.move(speed, -gravity);
        for (let frame = 0; frame < 5; frame++)
          near(
            [actor.move(speed, -gravity).dx, actor.dy, actor.flags & ON_GROUND],
            [0, 0, ON_GROUND],
            30 * tolerance,
            `${context}, ${angle}° at ${speed}`,
          );
      }
    }
  });
});

test('5: a body that jumps into a wedge between a slope and a ceiling comes to rest', () => {
  forEachBody(({ enter, tolerance, context }) => {
    const actor = enter({ lines: [[0, 0, -20, 20, 20, 14]] }, -4, 8, { gap: 0 });
    for (let frame = 0; frame < 600; frame++) actor.move(0.01, 0.45);
    for (let frame = 0; frame < 4; frame++) near([actor.move(0.01, 0.45).dx, actor.dy], [0, 0], tolerance, context);
  });
});

test('5: a box that is pushed right at the point where a slope meets a wall comes to rest', () => {
  const level = buildLevel({
    solids: [boxRing(0, -1, 2, 3.5), [0, 3.5, 2, 3.5, 0, 4]],
    rooms: [boxRing(0, -1, 40, 24)],
  });
  for (let error = -40; error <= 40; error++) {
    const actor = createActor(level, BODIES.box, 0.501, 4.501 + error * 1e-14, { topDown: true });
    for (let tick = 0; tick < 8; tick++) actor.move(-3, -3);
    for (let tick = 0; tick < 4; tick++) near([actor.move(-3, -3).dx, actor.dy], [0, 0], 1e-10, `off by ${error}`);
  }
});

test('3: a corner of a body that lands on a joint feels only the surface', () => {
  const diamond = k.colliderFromConvex(k.colliderAlloc(), [0, 0, 1, 2, 0, 4, -1, 2]),
    floor = buildLevel({ solids: tileRow(-9, 49, 0) }).walls,
    out = k.moveAlloc();
  for (let frame = 0; frame < 30; frame++) {
    k.colliderTranslate(diamond, diamond, k.wallsMove(out, floor, diamond, [frame % 3, -5], { up: [0, 1], gap: 0 }));
    near(out, [frame % 3, 0, 0, 1, ON_GROUND], 1e-10);
  }
  const box = k.colliderFromBox(k.colliderAlloc(), [-2, 1, -1, 2]),
    cast = k.wallCastAlloc();
  assert.ok(k.wallsCast(cast, buildLevel({ lines: [[-3, -3, 0, 0, 3, 3]] }).walls, box, [2, -2]));
  near(cast.slice(0, 5), [-Math.SQRT1_2, Math.SQRT1_2, 0.5, 0, 0]);
});

test('6: a body stands still on ground, and slides down anything steeper however it pushes', () => {
  forEachBody(({ enter, frame: place, tolerance, context }) => {
    for (const angle of [0, 10, 30, 45, 50, 51, 60, 85]) {
      for (const gravity of [1e-4, 0.02, 3]) {
        const [cos, sin] = [Math.cos(degrees(angle)), Math.sin(degrees(angle))],
          at = `${context}, ${angle}° under ${gravity}`;
        const slope = Array.from({ length: 41 }, (_, i) => [10 * (i - 20) * cos, 10 * (i - 20) * sin]).flat();
        const actor = enter({ lines: [slope] }, 0, 8, { stepHeight: 0.3, snapDistance: 0.3 });
        for (let frame = 0; frame < 200 && actor.flags === 0; frame++) actor.move(0, -0.25);
        for (let frame = 0; frame < 20; frame++) {
          actor.move(angle > 50 && frame % 2 ? 0.2 : 0, -gravity);
          if (angle > 50) assert.ok(actor.dy < 0 && actor.flags === ON_WALL, at);
          else near([actor.dx, actor.dy, actor.flags], [0, 0, ON_GROUND], tolerance, at);
        }
        near(k.moveGroundNormal([], actor.result), angle > 50 ? [0, 0] : turned([-sin, cos], place), tolerance, at);
      }
    }
  });
});

test('6: a body climbs stairs and goes down them without leaving the ground', () => {
  forEachBody(({ enter, foot, gap, tolerance, context }) => {
    for (const [riser, tread, reach] of [
      [0.2, 0.3, 0.3],
      [0.3, 0.6, 0.3],
      [0.125, 0.25, 0.25],
      [0.6, 1, 0.7],
    ]) {
      const steps = Array.from({ length: 8 }, (_, i) =>
        boxRing(i * tread, -1, i < 7 ? (i + 1) * tread : 20, (i + 1) * riser),
      );
      for (const speed of [0.01, 0.0625, 0.13, 0.24]) {
        const actor = enter({ solids: [boxRing(-9, -1, 0, 0), ...steps] }, -2, 0, {
          stepHeight: reach,
          snapDistance: reach,
        });
        for (const [direction, height] of [
          [1, 8 * riser],
          [-1, 0],
        ]) {
          for (let frame = 0; frame < (8 * tread + 3.5) / speed; frame++) {
            actor.move(direction * speed, -0.005);
            const at = `${context}, riser ${riser}, speed ${direction * speed}, at ${actor.x}`;
            assert.ok(actor.flags & ON_GROUND, at);
            near(actor.dx, direction * speed, 2 * gap, at);
            assert.ok(direction * actor.dy > -2 * gap, at);
            if (frame % 7 === 0) near([actor.move(0, -0.005).dx, actor.dy], [0, 0], 2 * gap, at);
          }
          near(actor.y, height + foot + gap, tolerance, context);
        }
      }
      const runner = enter({ solids: [boxRing(-9, -1, 0, 0), ...steps] }, -2, 0, { stepHeight: reach });
      near([runner.move(14, -0.1).dx, runner.dy], [14, 8 * riser + gap], tolerance, `${context}, at a run`);
    }
  });
});

test('6: a ledge above the step height stops a body, and a drop beyond the snap distance lets it fall', () => {
  forEachBody(({ enter, foot, gap, tolerance, context }) => {
    for (const speed of [0.02, 0.2, 1.5]) {
      for (const height of [0.31, 0.45, 0.7]) {
        const actor = enter({ solids: [boxRing(-9, -1, 0, 0), boxRing(0, -1, 9, height)] }, -1, 0, {
          stepHeight: 0.3,
          snapDistance: 0.6,
        });
        for (let frame = 0; frame < 80; frame++) actor.move(speed, -0.01);
        near(
          [actor.y, actor.dx, actor.flags],
          [foot + gap, 0, ON_GROUND | ON_WALL],
          tolerance,
          `${context}, ${height} at ${speed}`,
        );
      }
      const faller = enter({ solids: [boxRing(-9, -3, 0, 0), boxRing(0, -3, 9, -2)] }, -1, 0, {
        stepHeight: 0.3,
        snapDistance: 0.3,
      });
      while (faller.x < 1) faller.move(speed, -0.001);
      assert.ok(faller.flags === 0 && faller.y > foot - 0.7, context);
    }
    const jumper = enter({ solids: tileRow(0, 4, 0) }, 2, 0, { stepHeight: 0.3, snapDistance: 0.6 }).move(0, -0.1);
    near([jumper.move(0.1, 0.3).dx, jumper.dy, jumper.flags], [0.1, 0.3, 0], tolerance, context);
  });
});

test('7: a body exactly as wide as an opening passes through it', () => {
  const tunnel = { solids: [...tileRow(0, 14, 0), ...tileRow(5, 9, 2), ...tileRow(5, 9, 3)] };
  const shaft = {
    solids: [0, 1, 2].flatMap((row) => [...tileRow(0, 5, -row), ...tileRow(6, 9, -row)]).concat([boxRing(6, 0, 7, 9)]),
  };
  forEachBody(
    ({ enter, tolerance, shape, context }) => {
      for (const speed of [0.05, 0.125, 0.7, 3]) {
        for (const [gravity, topDown] of [
          [0, true],
          [0, false],
          [1e-4, false],
          [0.3, false],
        ]) {
          const actor = enter(tunnel, 2, 0.25, { topDown }).move(0, -1);
          for (let frame = 0; frame < 9 / speed; frame++)
            near(
              actor.move(speed, -gravity).dx,
              speed,
              shape.radius > 0 ? 0.04 : tolerance,
              `${context}, speed ${speed}, gravity ${gravity}, at ${actor.x}`,
            );
        }
        for (const [x, shove] of [
          [5.5, 0],
          [3, 9],
        ]) {
          const actor = enter(shaft, x, 2).move(shove, 0);
          for (let frame = 0; frame < 8 / speed; frame++) actor.move(0, -speed);
          assert.ok(actor.y < -5, `${context}, speed ${speed} from ${x}: ${actor.y}`);
        }
      }
    },
    { box: BODIES.box, circle: BODIES.circle },
  );
  const tooWide = createActor(buildLevel(shaft), { ...BODIES.box, halfWidth: 0.5001 }, 5.4999, 2);
  assert.is(tooWide.move(0, -9).flags & ON_GROUND, ON_GROUND);
});

test('8: casting, moving by the fraction and reflecting is a bounce that keeps even a point in its room', () => {
  const random = seeded(2),
    [cast, step, bounds, center] = [k.wallCastAlloc(), k.vecAlloc(), k.boxAlloc(), k.vecAlloc()];
  const shapes = [
    { halfWidth: 0, halfHeight: 0, radius: 0 },
    { halfWidth: 0, halfHeight: 0.5, radius: 0 },
    ...Object.values(BODIES),
  ];
  for (const name of ['tiles', 'wedges', 'thin walls', 'caves', 'state borders']) {
    for (const { frame, tolerance } of PLACES) {
      const level = buildLevel(PLANS[name](random), frame),
        { judge } = level;
      for (let shot = 0; shot < 12; shot++) {
        const shape = shapes[shot < 6 ? 0 : shot - 6];
        let x, y;
        do [x, y] = [random.integer(1, 38) + 0.5, random.integer(1, 22) + 0.5];
        while (judge.compartment(x, y) < judge.leastCompartment || judge.clearance(x, y, shape) <= 0);
        const { collider } = createActor(level, shape, x, y),
          home = judge.compartment(x, y);
        // Whole and diagonal velocities aim at the very corners of tiles.
        const velocity = turned(
          shot % 2
            ? random.numbers(2, -9, 9)
            : random.pick([
                [1, 1],
                [3, -1],
                [-0.5, 0.5],
              ]),
          frame,
        );
        for (let tick = 0, still = 0; tick < 200; tick++) {
          const isBlocked = k.wallsCast(cast, level.walls, collider, velocity);
          k.colliderTranslate(collider, collider, k.vecScale(step, velocity, isBlocked ? k.sweepFraction(cast) : 1));
          if (isBlocked) k.vecReflect(velocity, velocity, cast);
          still = k.vecLength(step) < tolerance ? still + 1 : 0;
          k.framePointToLocal(center, frame, k.boxCenter(center, k.colliderBounds(bounds, collider)));
          const at = `${name} in ${frame}, shot ${shot}, tick ${tick}`;
          assert.ok(judge.compartment(...center) === home && judge.clearance(...center, shape) > -tolerance, at);
          assert.ok(
            still < 100 ||
              (judge.clearance(...center, { ...shape, radius: shape.radius + tolerance }) < 0 &&
                shape.halfWidth + shape.radius === 0.5),
            at,
          );
        }
      }
    }
  }
});

test('9: the queries use only arithmetic and square roots', () => {
  const exactFunctions = [
    'abs',
    'ceil',
    'floor',
    'max',
    'min',
    'sign',
    'sqrt',
    'PI',
    'imul',
    'clz32',
    'fround',
    'round',
    'trunc',
  ];
  for (const folder of ['core/mover', '2d/collide', '2d/walls']) {
    const root = new URL(`../../../src/${folder}/`, import.meta.url);
    for (const file of readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
      const code = readFileSync(new URL(file, root), 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
      for (const [, name] of code.matchAll(/Math\.(\w+)/g))
        assert.ok(exactFunctions.includes(name), `${file}: Math.${name}`);
      assert.not.match(code, /(?<!\b2 )\*\*/, `${file}: a power`);
    }
  }
});

test('a one-way platform lets a body through from below and from the side, and bears it', () => {
  const plan = {
    solids: tileRow(-9, 19, 0),
    oneWays: [
      [0, 3, 1, 3, 2, 3, 3, 3],
      [3, 3, 5, 4, 7, 3],
      [-6, 0.6, -5, 0.6, -4, 0.6],
    ],
  };
  forEachBody(({ enter, foot, gap, tolerance, context }) => {
    const actor = enter(plan, -8, 0, { snapDistance: 0.2 });
    for (let frame = 0; frame < 72; frame++)
      near([actor.move(0.125, -0.05).dx, actor.y], [0.125, foot + gap], tolerance, context);
    for (let frame = 0; frame < 14; frame++)
      near([actor.move(0.01, 0.25).dy, actor.flags], [0.25, 0], tolerance, context);
    near([actor.move(0, -50).y, actor.flags], [3 + foot + gap, ON_GROUND], tolerance, context);
    while (actor.x < 6.3)
      near([actor.move(0.1, -0.05).dx, actor.flags], [0.1, ON_GROUND], tolerance, `${context}, at ${actor.x}`);
    assert.ok(actor.y > 3 + foot, context);
    const halfway = enter(plan, 0.3, 2.95);
    near([halfway.move(2, -0.01).dx, halfway.dy, halfway.flags], [2, -0.01, 0], tolerance, context);
  });
});

test('a body that is wedged between two steep slopes stands there', () => {
  forEachBody(({ enter, frame, tolerance, context }) => {
    const actor = enter({ lines: [[-4, 9, 0, 0, 3, 9]] }, 0, 5).move(0, -9);
    near(
      [actor.flags, ...k.moveGroundNormal([], actor.result)],
      [ON_GROUND | ON_WALL, ...turned([0, 1], frame)],
      tolerance,
      context,
    );
  });
});

test('a mask chooses the walls, y may point down, and the collider is left where it is', () => {
  const walls = k.wallsAddBoxes(k.wallsAlloc(), [0, 32, 64, 48], { mask: 1 });
  k.wallsBuild(k.wallsAddBoxes(walls, [0, 64, 64, 80], { mask: 2 }));
  const body = k.colliderFromBox(k.colliderAlloc(), [8, 0, 24, 16]),
    out = k.moveAlloc();
  near(k.wallsMove(out, walls, body, [1, 99], { up: [0, -3] }), [1, 15.984, 0, -1, ON_GROUND]);
  near(k.wallsMove(out, walls, body, [1, 99], { up: [0, -1], mask: 2, gap: 0.5 }), [1, 47.5, 0, -1, ON_GROUND]);
  same(k.moveDisplacement([], k.wallsMove(out, walls, body, [1, 99], { mask: 4 })), [1, 99]);
  same(k.colliderBounds([], body), [8, 0, 24, 16]);

  for (const [move, options, message] of [
    [[NaN, 0], {}, /move must be 2 finite/],
    [[1], {}, /move must be 2 finite/],
    [[0, 0], { up: [0, 0] }, /up must be/],
    [[0, 0], { maxSlope: 45 }, /maxSlope must be in radians/],
    [[0, 0], { stepHeight: -1 }, /stepHeight/],
    [[0, 0], { snapDistance: Infinity }, /snapDistance/],
    [[0, 0], { gap: NaN }, /gap/],
    [[0, 0], { mask: 0.5 }, /mask/],
  ]) {
    throwsError(() => k.wallsMove(out, walls, body, move, options), RangeError, message);
  }
  throwsError(() => k.wallsMove(out, walls, k.colliderAlloc(), [0, 0]), RangeError, /empty/);
  throwsError(() => k.wallsMove(out, k.wallsAlloc(), body, [0, 0]), Error, /wallsBuild/);
  same(out, [1, 99, 0, 0, 0]);
});

test.run();
