// A character under random steering and gravity, checked in every frame by geometry that is not the kernel's.
import { capsuleTranslate, move3Alloc, move3Flags, ON_GROUND } from 'shapekernel';
import { octreeMoveCapsule } from 'shapekernel/mesh';
import { seeded } from '../../support/random.js';
import { mapPoints, treeOf } from '../octree/shapes.js';
import { LEVELS } from './levels.js';
import { add, clearance, crosses, dot, endOf, length, moveBy, placement, scale, startOf, sub, unit } from './oracle.js';

/** A capsule in a placed level. Its moves are given and reported in the level's own axes. */
export function character(place, triangles, [x, y, z], { radius = 0.4, height = 1, lean = 0, ...settings } = {}) {
  const tree = treeOf(triangles),
    capsule = place.capsule([x, y + radius, z, x + lean, y + radius + height, z, radius]),
    options = { up: place.up, ...settings },
    result = move3Alloc();
  return {
    tree,
    capsule,
    options,
    /** The lowest point of the body. */
    feet: () => add(place.localPoint(capsule), [0, -radius, 0]),
    move(wish) {
      octreeMoveCapsule(result, tree, capsule, place.vector(wish), options);
      capsuleTranslate(capsule, capsule, result);
      return {
        moved: place.localVector(result),
        normal: place.localVector(result.slice(3)),
        flags: move3Flags(result),
      };
    },
  };
}

/** Gives a function that lists the triangles whose boxes come within `margin` of a capsule. */
function finder(triangles) {
  const boxes = triangles.map((triangle) =>
    [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((axis) => pick(...triangle.map((corner) => corner[axis])))),
  );
  return (capsule, margin) => {
    const reach = capsule[6] + margin;
    const [x0, y0, z0] = [0, 1, 2].map((axis) => Math.min(capsule[axis], capsule[axis + 3]) - reach),
      [x1, y1, z1] = [0, 1, 2].map((axis) => Math.max(capsule[axis], capsule[axis + 3]) + reach);
    return triangles.filter((_, i) => {
      const box = boxes[i];
      return box[0] <= x1 && box[3] >= x0 && box[1] <= y1 && box[4] >= y0 && box[2] <= z1 && box[5] >= z0;
    });
  };
}

const middle = (capsule) => scale(add(startOf(capsule), endOf(capsule)), 0.5);

/** Runs one seeded game, and throws at the first broken promise. Gives the number of frames spent on the ground. */
export function simulate(name, seed, frames) {
  const random = seeded(seed),
    level = LEVELS[name](random);
  const place = placement(random, seed % 2 === 1, random.pick([0, 0, 1e6]));
  const isSingle = place.tolerance < 1e-9 && random.integer(0, 3) === 0;
  const triangles = mapPoints(place.triangles(level.triangles), (point) => (isSingle ? point.map(Math.fround) : point));
  const radius = random.pick([0.05, 0.3, 0.5, 0.5]),
    hasGravity = random.integer(0, 7) > 0;
  const settings = { radius, height: random.pick([0, 0.01, 1, 1]), stepHeight: random.pick([0, 0.35]) };
  settings.snapDistance = random.pick([0, 0.35]);
  if (!hasGravity) settings.up = undefined;
  if (random.integer(0, 5) === 0) settings.gap = 0;
  if (random.integer(0, 5) === 0) settings.lean = 0.7;
  const body = character(place, triangles, level.spawn(random), settings),
    { capsule } = body;
  const around = finder(triangles),
    gap = settings.gap ?? radius / 500;
  const room = (shape, list) => list.reduce((least, triangle) => Math.min(least, clearance(triangle, shape)), Infinity);

  let steering = [0, 0, 0],
    fall = 0,
    groundFrames = 0,
    repeats = 0,
    restless = 0,
    trail = [];
  for (let frame = 0; frame < frames; frame++) {
    if (repeats-- === 0) {
      repeats = random.pick([0, 5, 30, 90]);
      const speed = random.pick([0, 0.003, 0.03, 0.1, 0.1, 0.3, repeats < 9 ? 10 ** random.between(0, 4) : 0.1]);
      const heading = random.pick([random.numbers(3), random.integers(3, -1, 1).with(0, 1)]);
      steering = scale(unit(hasGravity ? heading.with(1, 0) : heading), speed * random.pick([-1, 1]));
      if (hasGravity && random.integer(0, 4) === 0) fall = random.between(0, 0.3);
      trail = [];
    }
    if (hasGravity) fall -= 0.01;
    const before = [...capsule],
      wish = add(steering, [0, fall, 0]);
    const { moved, normal, flags } = body.move(wish);
    const fail = (problem) => {
      const state = JSON.stringify({ before, wish, moved, flags, isSingle, ...settings });
      throw new Error(`${name}, seed ${seed}, frame ${frame}, ${place.name}: ${problem}\n${state}`);
    };

    const nearby = around(capsule, 4 * gap + 1e-5),
      least = room(capsule, nearby);
    if (!(least >= -10 * place.tolerance)) fail(`sunk by ${-least}`);
    if ((frame % 16 === 0 || length(moved) > radius) && !level.holds(place.localPoint(middle(capsule))))
      fail('escaped');
    // A longer move may have gone round an edge.
    if (length(wish) < radius && length(moved) < radius)
      if (around(capsule, radius).some((triangle) => crosses(triangle, middle(before), middle(capsule))))
        fail('crossed');
    if (length(moved) > 2 * length(wish) + 2 * settings.stepHeight + settings.snapDistance + 20 * gap + 1e-4)
      fail('thrown');

    // A body that got nowhere must have something in its way.
    if (length(moved) < 0.01 * Math.min(length(steering), radius)) {
      const tried = moveBy(before, place.vector(unit(steering)), 20 * gap + 0.05 * radius);
      const ahead = moveBy(tried, place.vector([0, hasGravity ? gap : 0, 0]));
      const next = moveBy(before, place.vector(unit(wish)), 20 * gap + 0.05 * radius);
      const isFree = (shape) => room(shape, around(shape, 0.1)) > room(before, around(before, 0.1)) + gap / 4 + 1e-4;
      if (isFree(hasGravity && !(flags & ON_GROUND) ? next : ahead)) fail('stuck');
    }

    // Under a steady push, a body that stays in one place does not shake there.
    trail.push(middle(capsule));
    if (trail.length > 12 && flags & ON_GROUND) {
      const [a, b, c] = trail.slice(-3),
        shake = Math.min(length(sub(b, a)), length(sub(c, b)));
      restless = shake > gap + 1e-5 && dot(sub(b, a), sub(c, b)) < -0.9 * shake * shake ? restless + 1 : 0;
      if (restless > 6) fail(`shakes by ${shake}`);
    }

    if (flags & ON_GROUND) {
      if (least > 3 * gap + 1e-5) fail(`on the ground, yet ${least} from it`);
      if (normal[1] < Math.cos((50.001 * Math.PI) / 180)) fail('the ground is too steep');
      fall = 0;
      groundFrames++;
    } else if (length(normal) > 0) fail('a ground normal in the air');
    fall = Math.max(fall, -0.5);
  }
  return groundFrames;
}
