import {
  move3Displacement,
  move3Flags,
  move3GroundNormal,
  ON_CEILING,
  ON_GROUND,
  ON_WALL,
  releaseScratch,
} from 'shapekernel';
import { octreeAlloc, octreeCastCapsule, octreeMoveCapsule } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { FLOOR, gridCube, mapPoints, quad, treeOf } from '../octree/shapes.js';
import { groove, LEVELS, ramp, stairs } from './levels.js';
import { add, placements, scale } from './oracle.js';
import { character } from './simulation.js';
import { block, FLAT_FLOORS, range, sheet, terrain } from './solids.js';

const GROUND = terrain(1, 40);
const SHAPES = [
  { radius: 0.5, height: 0 },
  { radius: 0.3, height: 1.2 },
];
const WALKING = { stepHeight: 0.35, snapDistance: 0.35 };
const radians = (degrees) => (degrees * Math.PI) / 180;

/** Runs a check for a ball and a tall capsule, in each placement. `spawn(level, feet, settings)` makes the body. */
function everywhere(name, check) {
  test(name, () => {
    const random = seeded(1);
    for (const place of placements(random))
      for (const shape of SHAPES) {
        const spawn = (level, feet, settings) =>
          character(place, place.triangles(level), feet, { ...shape, ...settings });
        try {
          check({ spawn, place, random, ...shape, gap: shape.radius / 500, tolerance: 100 * place.tolerance });
        } catch (error) {
          error.message += ` (${place.name}, radius ${shape.radius})`;
          throw error;
        }
      }
  });
}

/** Pushes a body for some frames under gravity, and gives the result of each. */
function walk(body, [x, z], frames) {
  let fall = 0;
  return range(0, frames).map(() => {
    const result = body.move([x, (fall -= 0.01), z]);
    if (result.flags & ON_GROUND) fall = 0;
    return result;
  });
}

everywhere('a body that rests on a floor jumps by all that it asks for', ({ spawn, gap, tolerance }) => {
  const body = spawn(FLOOR, [0, 0, 0], WALKING);
  const jump = body.move([0, 0.3, 0]);
  near([...jump.moved, ...jump.normal, jump.flags], [0, 0.3, 0, 0, 0, 0, 0], tolerance);
  const landing = body.move([2, -5, 0]);
  near([...landing.moved, ...landing.normal, landing.flags], [2, gap - 0.3, 0, 0, 1, 0, ON_GROUND], tolerance);
});

everywhere('nothing is passed at any speed, by a body of any thickness', ({ spawn, random, radius, height }) => {
  for (const thickness of [radius, 1e-6, 0]) {
    const body = spawn(gridCube(2), [0, -1, 0], { ...WALKING, radius: thickness, height });
    for (let frame = 0; frame < 150; frame++) {
      body.move(scale(random[frame % 2 ? 'integers' : 'numbers'](3, -1, 1), 10 ** random.between(-2, 6)));
      assert.ok(
        body.feet().every((value) => Math.abs(value) < 2 + 1e-6 * thickness),
        `${body.feet()}`,
      );
    }
  }
});

everywhere('a point stays in a sharp corner however its speed changes', ({ spawn, random }) => {
  const wedge = [...GROUND, ...sheet([5, 0], [-30, 2], -1, 9), ...sheet([5, 0], [-30, -2], -1, 9)];
  const body = spawn(wedge, [0, 1, 0], { radius: 0, height: 0 });
  for (let frame = 0; frame < 60; frame++) {
    body.move(scale([1, -0.1, random.between(-0.1, 0.1)], 10 ** random.between(-3, 7)));
    const [x, y, z] = body.feet();
    assert.ok(y > 0 && Math.abs(z) < ((5 - x) * 2) / 35, `${[x, y, z]}`);
  }
});

everywhere(
  'it slides along walls and ceilings at full speed, and leaves them',
  ({ spawn, radius, height, gap, tolerance }) => {
    const body = spawn(gridCube(4), [4 - radius - gap, -4 + gap, -3], WALKING);
    for (const { moved, flags } of walk(body, [0.2, 0.1], 50))
      near([...moved, flags], [0, 0, 0.1, ON_GROUND | ON_WALL], tolerance);
    near(body.move([-1, 0, 0]).moved, [-1, 0, 0], tolerance);
    near(body.move([0, 20, 0]).moved, [0, 8 - 2 * radius - height - 2 * gap, 0], tolerance);
    for (let frame = 0; frame < 50; frame++) {
      const { moved, flags } = body.move([-0.1, 0.2, -0.07]);
      near([...moved, flags], [-0.1, 0, -0.07, ON_CEILING], tolerance);
    }
    near(body.move([0, -1, 0]).moved, [0, -1, 0], tolerance);
  },
);

everywhere('joints of a flat floor cannot be felt', ({ spawn, random, gap, tolerance }) => {
  for (const floor of Object.values(FLAT_FLOORS))
    for (const settings of [WALKING, { gap: 0 }]) {
      const body = spawn(floor, [-5, settings.gap ?? gap, -5], settings);
      for (const [x, z] of [[0.25, 0], [0, 0.25], [-0.25, -0.25], random.numbers(2, 0, 0.25)])
        for (const { moved, normal, flags } of walk(body, [x, z], 30))
          near([...moved, ...normal, flags], [x, 0, z, 0, 1, 0, ON_GROUND], 10 * tolerance);
    }
});

test('nor can they in single precision', () => {
  const random = seeded(2),
    place = placements(random)[1];
  for (const floor of Object.values(FLAT_FLOORS))
    for (const shape of SHAPES) {
      const rounded = mapPoints(place.triangles(floor), (point) => point.map(Math.fround));
      const body = character(place, rounded, [-5, shape.radius / 500, -5], { ...shape, ...WALKING });
      for (const { moved, normal, flags } of walk(body, [0.05, 0.043], 200)) {
        near([...moved, flags], [0.05, 0, 0.043, ON_GROUND], 1e-5);
        near(normal, [0, 1, 0], 3e-3);
      }
    }
});

everywhere(
  'a sunk body is freed along the shortest way, and still moves',
  ({ spawn, radius, height, gap, tolerance }) => {
    for (const floor of [FLAT_FLOORS.grid, FLAT_FLOORS.cubes])
      for (const depth of [1e-5, 0.1, 0.9 * radius, 0.9 * radius + 0.4 * height])
        for (const x of [0, 0.03, 0.6])
          near(spawn(floor, [x, -depth, 0.3]).move([0.2, 0, 0.1]).moved, [0.2, depth + gap, 0.1], 10 * tolerance);
    const inCorner = spawn(gridCube(4), [4.1 - radius, -4.2, 0]);
    near(inCorner.move([0, 0, 1]).moved, [-0.1 - gap, 0.2 + gap, 1], 10 * tolerance);
    // The axis is inside a thin slab, whose two sides push against each other.
    const inSlab = spawn(block(-0.1, -9, -9, 0.1, 9, 9), [0.04, 0, 0]);
    near(inSlab.move([0, 0, 1]).moved, [0.06 + radius + gap, 0, 1], 1e3 * tolerance);
  },
);

everywhere('pushed into a corner of any angle, it comes to rest', ({ spawn, random, radius, gap, tolerance }) => {
  for (const degrees of [5, 20, 60, 90, 120, 150, 175])
    for (const settings of [WALKING, { up: undefined }]) {
      const [cos, sin] = [Math.cos(radians(degrees / 2)), Math.sin(radians(degrees / 2))];
      const walls = [1, -1].flatMap((side) => sheet([0, 0], [-30 * cos, 30 * side * sin], -1, 5));
      const body = spawn([...GROUND, ...walls], [-radius / sin - 1, gap, 0.04], settings);
      const results = walk(body, [0.1, 0.03 * cos * random.between(-1, 1)], degrees > 170 ? 400 : 80);
      for (const { moved } of results.slice(-10)) near(moved, [0, 0, 0], tolerance, `${degrees}°`);
      near(body.feet(), [-radius / sin, gap, 0], 10 * gap, `${degrees}°`);
      near(body.move([-1, 0, 0]).moved, [-1, 0, 0], 2 * gap, `${degrees}°`);
    }
});

everywhere('it rests in a steep groove, stands there, and walks along it', ({ spawn, tolerance }) => {
  for (const slopes of [
    [1.5, 1.5],
    [3, 8],
    [0.4, 3],
    [0.3, 0.6],
  ]) {
    const body = spawn(groove(...slopes).floor, [0, 6, 0], WALKING);
    for (const { moved, flags } of walk(body, [0, 0], 120).slice(-10))
      near([...moved, flags & ON_GROUND], [0, 0, 0, ON_GROUND], tolerance, `${slopes}`);
    for (const { moved } of walk(body, [0, 0.1], 20)) near(moved, [0, 0, 0.1], tolerance, `${slopes}`);
  }
});

everywhere('it cannot walk up a steep ridge, or the steep edge of a sheet', ({ spawn, gap }) => {
  const fin = [
      [
        [0, 0, 0],
        [3, 0, 0],
        [3, 6, 0],
      ],
    ],
    ridge = [-1, 1].map((side) => [
      [0, 0, 0],
      [3, 0, side],
      [3, 6, 0],
    ]);
  for (const obstacle of [fin, ridge]) {
    const body = spawn([...GROUND, ...obstacle], [-1, gap, 0], WALKING);
    for (let frame = 0; frame < 50; frame++) {
      walk(body, [0.05, 0], 1);
      assert.ok(body.feet()[1] < 0.36, `${body.feet()}`);
    }
  }
});

everywhere('it stands still on ground, and slides down anything steeper', ({ spawn, tolerance }) => {
  for (const degrees of [10, 45, 50, 51, 70]) {
    const slope = Math.tan(radians(degrees));
    const body = spawn(
      terrain(8, 2, (x) => slope * x),
      [0, 1.5, 0],
      WALKING,
    );
    const { moved, normal, flags } = walk(body, [0, 0], 30).at(-1);
    if (degrees > 50) assert.ok(moved[0] < -0.02 && flags === ON_WALL, `${degrees}°`);
    else
      near(
        [...moved, ...normal, flags],
        [0, 0, 0, -Math.sin(radians(degrees)), Math.cos(radians(degrees)), 0, ON_GROUND],
        tolerance,
      );
  }
});

everywhere('it walks up and down ramps, but not up steep ones', ({ spawn, gap }) => {
  for (const degrees of [15, 45, 55, 80])
    for (const across of [0, 0.04]) {
      const body = spawn([...GROUND, ...ramp(degrees)], [-1, gap, -3], WALKING);
      const up = walk(body, [0.08, across], 60);
      if (degrees > 50) near(body.feet().slice(1), [gap, -3 + 60 * across], 0.01, `${degrees}°`);
      else near(body.feet()[0], 3.8, 0.01, `${degrees}°`);
      assert.ok(
        [...up, ...walk(body, [-0.08, across], 60)].every(({ flags }) => flags & ON_GROUND),
        `${degrees}°`,
      );
    }
});

everywhere('it climbs stairs and goes down them without leaving the ground', ({ spawn, gap }) => {
  for (const [rise, run] of [
    [0.2, 0.3],
    [0.1, 0.25],
    [0.3, 0.4],
    [0.35, 1],
  ])
    for (const [speed, across] of [
      [0.02, 0],
      [0.1, 0],
      [0.1, 0.1],
      [0.25, 0.02],
    ]) {
      const context = `stairs of ${rise} at ${[speed, across]}`,
        frames = Math.ceil((5 * run + 2) / speed);
      const body = spawn([...GROUND, ...stairs(rise, run, 5)], [-1, gap, -4], WALKING);
      const up = walk(body, [speed, across], frames);
      near(body.feet()[1], 5 * rise + gap, gap, context);
      near(body.feet()[0], frames * speed - 1, 0.1 * frames * speed, context);
      const down = walk(body, [-speed, -across], frames);
      near(body.feet()[1], gap, gap, context);
      assert.ok(
        [...up, ...down].every(({ flags }) => flags & ON_GROUND),
        context,
      );
    }
});

everywhere('a ledge above the step height stops it, also head on at a corner', ({ spawn, gap }) => {
  for (const push of [
    [0.1, 0],
    [0.02, 0.02],
    [0.3, 0.3],
  ]) {
    const body = spawn([...GROUND, ...block(0, 0, push[1] ? 0 : -9, 30, 0.37, 30)], [-1, gap, -1], WALKING);
    walk(body, push, 60);
    near(body.feet()[1], gap, gap, `${push}`);
  }
});

everywhere('a body exactly as wide or as tall as an opening passes through it', ({ spawn, radius, height, gap }) => {
  const jambs = [...block(0, 0, radius, 2, 4, 9), ...block(0, 0, -9, 2, 4, -radius)],
    lintel = block(0, 2 * radius + height, -9, 2, 9, 9);
  for (const frame of [jambs, lintel, [...jambs, ...lintel]]) {
    const body = spawn([...GROUND, ...frame], [-1, gap, 0], WALKING);
    walk(body, [0.1, 0], 40);
    near(body.feet(), [3, gap, 0], 0.01);
  }
  const shaft = [-1, 1].flatMap((side) => [
    ...sheet([side * radius, -9], [side * radius, 9], -5, 0),
    ...quad([side * radius, 0, -9], [side * radius, 0, 9], [side * 9, 0, 9], [side * 9, 0, -9]),
  ]);
  const body = spawn(shaft, [0, 1, 0]);
  walk(body, [0, 0], 50);
  assert.ok(body.feet()[1] < -8);
});

test('a move uses only arithmetic and square roots, and nothing that an earlier call left', () => {
  const play = (between) => {
    const random = seeded(3),
      level = LEVELS.rubble(random),
      place = placements(random)[1];
    const body = character(place, place.triangles(level.triangles), level.spawn(random), WALKING);
    const inexact = Object.getOwnPropertyNames(Math).filter((name) =>
      /^(a?(sin|cos|tan)h?2?|exp.*|log.*|pow|cbrt|hypot|random)$/.test(name),
    );
    const saved = inexact.map((name) => Math[name]);
    for (const name of inexact) Math[name] = () => assert.unreachable(`Math.${name} differs between engines`);
    try {
      return range(0, 200).flatMap(() => {
        between(body);
        return body.move(add(random.numbers(3, -0.5, 0.5), [0, -0.4, 0])).moved;
      });
    } finally {
      inexact.forEach((name, i) => (Math[name] = saved[i]));
    }
  };
  const disturb = ({ tree, capsule }) => {
    octreeMoveCapsule([], tree, capsule.with(6, 0.6), [1, 2, 3], { up: [1, 0, 0], stepHeight: 1 });
    octreeCastCapsule([], tree, capsule, [3, 2, 1]);
  };
  same(play(disturb), play(releaseScratch));
});

test('the result has readers, the capsule stays, and an empty tree allows all', () => {
  const capsule = [0, 1, 0, 0, 2, 0, 0.5],
    out = [];
  assert.is(octreeMoveCapsule(out, treeOf(FLOOR), capsule, [1, -2, 0], { up: [0, 9.8, 0], gap: 0.125 }), out);
  near(
    [...move3Displacement([], out), ...move3GroundNormal([], out), move3Flags(out)],
    [1, -0.375, 0, 0, 1, 0, ON_GROUND],
  );
  same(capsule, [0, 1, 0, 0, 2, 0, 0.5]);
  same(octreeMoveCapsule(out, octreeAlloc(), capsule, [1, -2, 3]), [1, -2, 3, 0, 0, 0, 0]);
  same(octreeMoveCapsule(out, treeOf(FLOOR), capsule, [0, 0, 0]), Array(7).fill(0));
});

test('bad input is refused by name, and leaves the result alone', () => {
  const out = [7],
    capsule = [0, 1, 0, 0, 2, 0, 0.5];
  const refuses = (pattern, ...args) =>
    throwsError(() => octreeMoveCapsule(out, treeOf(FLOOR), ...args), RangeError, pattern);
  for (const bad of [capsule.with(1, NaN), capsule.with(6, -1), capsule.with(6, Infinity), [0, 1, 0, 0.5]])
    refuses(/^octreeMoveCapsule: capsule must/, bad, [1, 0, 0]);
  refuses(/move must be 3 finite/, capsule, [1, 0]);
  refuses(/up must be 3 finite/, capsule, [1, 0, 0], { up: [0, 0, 0] });
  refuses(/maxSlope must be in radians/, capsule, [1, 0, 0], { maxSlope: 45 });
  refuses(/stepHeight/, capsule, [1, 0, 0], { stepHeight: -1 });
  same(out, [7]);
});

test.run();
