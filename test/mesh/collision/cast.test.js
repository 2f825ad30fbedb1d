import * as k from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { ball, FLOOR, gridCube, mapPoints, meshOf, soup, treeOf } from '../octree/shapes.js';
import { add, clearance, dot, length, moveBy, nearestFraction, placements, scale, unit } from './oracle.js';
import { block, FLAT_FLOORS, sheet } from './solids.js';

const out = new Float64Array(8);
const upright = (x, y, z, radius, height = 0) => [x, y, z, x, y + height, z, radius];

test('a body that rests on a floor is told only of the wall ahead', () => {
  const tree = treeOf([...FLOOR, ...sheet([4, -5], [4, 5], 0, 5)]);
  assert.ok(k.octreeCastSphere(out, tree, [0, 1, 0, 1], [10, 0, 0]));
  near(out.slice(0, 7), [-1, 0, 0, 0.3, 4, 1, 0]);
  assert.ok(out[3] < 0.3 && out[7] >= 2);
  assert.ok(k.octreeCastCapsule(out, tree, upright(0, 1, 0, 1, 1), [1, -1e-9, 0]));
  same(out.slice(0, 4), [0, 1, 0, 0]);
  out.fill(7);
  for (const move of [
    [0, 0.3, 0],
    [-20, 0, 3],
    [3, 0, 0],
    [0, 0, 0],
    [NaN, -1, 0],
    [0, -Infinity, 0],
  ])
    assert.not(k.octreeCastSphere(out, tree, [0, 1, 0, 1], move));
  for (const sphere of [
    [NaN, 2, 0, 1],
    [0, 2, 0, NaN],
    [0, 2, 0, -1],
  ])
    assert.not(k.octreeCastSphere(out, tree, sphere, [0, -9, 0]));
  assert.not(k.octreeCastSphere(out, k.octreeAlloc(), [0, 2, 0, 1], [0, -9, 0]));
  same(out, Array(8).fill(7));
});

test('one triangle blocks if a search finds an overlap, on a grid and off it, turned and far away', () => {
  const random = seeded(1);
  let blocks = 0,
    grazes = 0;
  for (const place of placements(random))
    for (let i = 0; i < 900; i++) {
      const numbers = (count, size) => random[i % 3 ? 'integers' : 'numbers'](count, -size, size);
      const triangle = [0, 1, 2].map(() => numbers(3, 2)),
        start = numbers(3, 3),
        move = add(numbers(3, 2), start, -1);
      const capsule = [...start, ...(i % 2 ? start : add(start, numbers(3, 1))), random.pick([0.5, 1, 1, 2])];
      const at = (t) => clearance(triangle, moveBy(capsule, move, t));
      if (at(0) < 1e-6 - capsule[6]) continue;
      const overlap = Math.min(at(0), 0) - at(nearestFraction(triangle, capsule, move));
      const context = JSON.stringify([place.name, triangle, capsule, move]);
      const isBlocked = k.octreeCastCapsule(
        out,
        treeOf(place.triangles([triangle])),
        place.capsule(capsule),
        place.vector(move),
      );
      assert.is(isBlocked, overlap > 1e-9, context);
      if (Math.abs(overlap) < 1e-9 && at(0) > 0) grazes++;
      if (!isBlocked) continue;
      blocks++;
      if (at(0) <= 1e-9) assert.is(out[3], 0, context);
      else assert.ok(at(out[3]) > 0 && at(out[3]) < place.tolerance, context);
      const normal = place.localVector(out),
        point = place.localPoint(out.slice(4));
      assert.ok(dot(normal, move) < 0, context);
      near(length(normal), 1, 1e-14, context);
      near(clearance(triangle, [...point, ...point, 0]), 0, place.tolerance, context);
      // Only the true normal gains as much room as it is long.
      near(clearance(triangle, moveBy(moveBy(capsule, move, out[3]), normal)), at(out[3]) + 1, 1e-6, context);
    }
  assert.ok(blocks > 1000 && grazes > 20, `${blocks} blocks, ${grazes} grazes`);
});

test('the tree finds the first block of all triangles, at any scale and for any thickness', () => {
  const random = seeded(2),
    triangles = soup(random, 120),
    singles = triangles.map((triangle) => treeOf([triangle]));
  const trees = [1, 2 ** -40, 2 ** 40].map((size) => [size, treeOf(mapPoints(triangles, (p) => scale(p, size)))]);
  let blocks = 0;
  for (let i = 0; i < 600; i++) {
    const start = random.numbers(3),
      move = add(random.numbers(3), start, -1);
    const capsule = [...start, ...add(start, random.numbers(3, -1, 1), i % 2), random.pick([0, 1e-15, 1e-9, 0.3, 1])];
    if (k.octreeCollideCapsule(out, trees[0][1], capsule.with(6, capsule[6] + 1e-6))) continue;
    const [first] = singles
      .flatMap((tree, index) => (k.octreeCastCapsule(out, tree, capsule, move) ? [[...out.slice(0, 4), index]] : []))
      .sort((a, b) => a[3] - b[3]);
    for (const [size, tree] of trees) {
      assert.is(
        k.octreeCastCapsule(
          out,
          tree,
          capsule.map((value) => value * size),
          scale(move, size),
        ),
        !!first,
      );
      if (first) same([...out.slice(0, 4), out[7]], first);
    }
    assert.is(k.octreeSweepCapsule(out, trees[0][1], capsule, move), !!first);
    if (first) near(out.slice(0, 4), first.slice(0, 4), capsule[6] < 0.1 ? 1e-3 : 1e-9);
    if (first) near(out[3], first[3], 1e-10);
    if (first) blocks++;
  }
  assert.ok(blocks > 150);
});

test('joints of a flat floor cannot be felt: landing, sliding, and sunk', () => {
  const random = seeded(3);
  for (const place of placements(random))
    for (const [name, floor] of Object.entries(FLAT_FLOORS)) {
      const tree = treeOf(place.triangles(floor));
      for (let i = 0; i < 240; i++) {
        const spot = () => random[i % 2 ? 'integers' : 'numbers'](3, -6, 6).with(1, 0);
        const radius = random.pick([0, 1e-9, 0.01, 0.5, 1]),
          height = random.pick([0, 1]),
          target = spot();
        const context = `${name}, ${place.name}, radius ${radius}, height ${height}, case ${i}`;
        const fall = spot().with(1, -random.pick([1e-3, 1, 5]));
        const above = place.capsule(moveBy(upright(...target.with(1, radius), radius, height), fall, -1));
        assert.ok(k.octreeCastCapsule(out, tree, above, place.vector(scale(fall, 1.1))), context);
        near(place.localVector(out), [0, 1, 0], 1e3 * place.tolerance, context);
        near((1.1 * out[3] - 1) * fall[1], 0, place.tolerance, context);
        const slide = place.vector(add(spot(), target, -1));
        const landed = moveBy(above, place.vector(scale(fall, 1.1)), out[3]);
        if (fall[1] <= -1) assert.not(k.octreeCastCapsule(out, tree, landed, slide), context);
        if (radius < 0.01 && place.up[1] !== 1) continue;
        for (const depth of radius < 0.01 ? [0] : [0, 1e-13, 1e-7, 0.3 * radius]) {
          const body = place.capsule(upright(...target.with(1, radius - depth), radius, height));
          assert.not(k.octreeCastCapsule(out, tree, body, slide), `${context}, depth ${depth}`);
          assert.not(k.octreeCastCapsule(out, tree, body, add(slide, place.up)), context);
          assert.ok(k.octreeCastCapsule(out, tree, body, add(slide, place.up, -1)), context);
          near([...place.localVector(out), out[3]], [0, 1, 0, 0], 1e3 * place.tolerance, `${context}, depth ${depth}`);
        }
      }
    }
});

test('a body that is sunk past its axis slides, is held from going deeper, and meets the wall', () => {
  const tree = treeOf([...FLAT_FLOORS.grid, ...sheet([6, -8], [6, 8], -2, 5)]);
  for (const body of [upright(0.3, -0.2, 0.1, 0.5, 1), upright(0, 0, 0, 0.5), upright(0.3, 0.4, 0.1, 0.5)]) {
    assert.ok(k.octreeCastCapsule(out, tree, body, [10, 0, 1]));
    near(out.slice(0, 4), [-1, 0, 0, (5.5 - body[0]) / 10]);
    assert.ok(k.octreeCastCapsule(out, tree, body, [1, -0.1, 0]));
    same(out.slice(0, 4), [0, 1, 0, 0]);
    assert.not(k.octreeCastCapsule(out, tree, body, [1, 3, 0]));
  }
});

test('a floor in single precision gives only its own normal, within its rounding', () => {
  const random = seeded(4),
    place = placements(random)[1];
  for (const floor of [FLAT_FLOORS.grid, FLAT_FLOORS.cubes, FLAT_FLOORS['T-junctions']]) {
    const tree = treeOf(mapPoints(place.triangles(floor), (point) => point.map(Math.fround)));
    for (let i = 0; i < 400; i++) {
      const [from, to] = [0, 1].map(() => random.numbers(3, -6, 6).with(1, 0));
      const cast = (y) =>
        k.octreeCastSphere(out, tree, [...place.point(from.with(1, y)), 0.5], place.vector(add(to, from, -1)));
      assert.not(cast(0.5 + 1e-5));
      for (const y of [0.5, 0.4]) if (cast(y)) near(place.localVector(out), [0, 1, 0], 3e-3);
    }
  }
});

test('casting and reflecting is a correct bounce, with no fudge and for any radius', () => {
  const random = seeded(5);
  const rooms = { cube: gridCube(4), ball: ball(3), pillars: [...gridCube(4), ...block(1, -4, 1, 2, 4, 3)] };
  for (const place of placements(random))
    for (const [name, room] of Object.entries(rooms)) {
      const triangles = place.triangles(room),
        tree = treeOf(triangles);
      for (let run = 0; run < 20; run++) {
        const radius = [0, 1e-14, 1e-7, 0.5, 0][run % 5];
        let body = place.capsule(upright(0, 0, 0, radius, run % 4 === 3 ? 1 : 0));
        // Whole numbers aim at corners and edges.
        let velocity = place.vector(run < 10 ? random.integers(3, -2, 2).with(run % 3, 2) : random.numbers(3, -3, 3));
        const context = `${name}, ${place.name}, run ${run}`;
        for (let frame = 0; frame < 80; frame++) {
          let time = frame % 7 === 0 ? 8 : 1;
          for (let bounces = 0; k.octreeCastCapsule(out, tree, body, scale(velocity, time)); bounces++) {
            assert.ok(bounces < 200 && dot(out, velocity) < 0, `stuck: ${context}`);
            body = moveBy(body, scale(velocity, time), out[3]);
            velocity = add(velocity, out, -2 * dot(velocity, out));
            time *= 1 - out[3];
          }
          body = moveBy(body, velocity, time);
          assert.is(k.octreeLocatePoint(tree, body), 1, `escaped: ${context}, frame ${frame}`);
        }
        assert.ok(Math.min(...triangles.map((triangle) => clearance(triangle, body))) > -place.tolerance, context);
      }
    }
});

test('needles and balls that slide and bounce among blocks on a grid never enter one, and never stick', () => {
  const random = seeded(8);
  for (const place of placements(random))
    for (let run = 0; run < 24; run++) {
      const boxes = [0, 1, 2, 3, 4, 5].map(() => random.integers(3, -4, 2).with(1, random.integer(-4, -1)));
      const tree = treeOf(
        place.triangles([...gridCube(4), ...boxes.flatMap((low) => block(...low, ...add(low, [2, 2, 2])))]),
      );
      const axis = random[run % 2 ? 'integers' : 'numbers'](3, -1, 1),
        radius = random.pick([0, 0, 1e-12, 1e-9, 1e-6, 0.25]),
        slides = run % 3 === 0;
      let body = place.capsule([0, 2.5, 0, ...add([0, 2.5, 0], axis), radius]);
      for (let frame = 0; frame < 150; frame++) {
        const context = `${place.name}, run ${run}, frame ${frame}`;
        let move = place.vector(add(random[run % 2 ? 'integers' : 'numbers'](3, -3, 3), [0, -1, 0]));
        for (let hits = 0; hits < (slides ? 4 : Infinity); hits++) {
          const isBlocked = k.octreeCastCapsule(out, tree, body, move);
          body = moveBy(body, move, isBlocked ? out[3] : 1);
          if (!isBlocked) break;
          // A slot that is barely wider than the body takes thousands.
          assert.ok(hits < 1e5, `stuck: ${context}`);
          move = scale(add(move, out, (slides ? -1 : -2) * dot(move, out)), 1 - out[3]);
        }
        const start = place.localPoint(body);
        for (let t = 0; t <= 1; t += 0.125) {
          const point = add(start, axis, t),
            margin = 100 * place.tolerance;
          assert.ok(
            point.every((value) => Math.abs(value) < 4 + margin),
            context,
          );
          assert.not(
            boxes.some((low) => point.every((value, i) => Math.abs(value - low[i] - 1) < 1 - margin)),
            context,
          );
        }
      }
    }
});

test('a point that creeps or is shot at joints never gets through', () => {
  const random = seeded(6);
  for (const place of placements(random)) {
    const room = place.triangles(ball(2)),
      tree = treeOf(room),
      centre = place.point([0, 0, 0]);
    for (let run = 0; run < 40; run++) {
      const [a, b] = random.pick(room);
      const aim = unit(add(add(a, add(b, a, -1), run % 2 ? 0 : 0.5), centre, -1));
      let body = [...centre, ...centre, random.pick([0, 1e-14])];
      for (let frame = 0; frame < 200; frame++) {
        const move = scale(add(aim, random.numbers(3, -1, 1), +(frame > 99)), frame ? 10 ** random.between(-16, 3) : 9);
        body = moveBy(body, move, k.octreeCastCapsule(out, tree, body, move) ? out[3] : 1);
        assert.is.not(k.octreeLocatePoint(tree, body), -1, `${place.name}, run ${run}, frame ${frame}`);
      }
      const home = add(centre, body, -1);
      assert.not(k.octreeCastCapsule(out, tree, body, home), `${place.name}, run ${run}`);
    }
  }
});

test('a sweep that only grazes has no normal against its move', () => {
  const random = seeded(7);
  for (const place of placements(random)) {
    const tree = treeOf(place.triangles(block(0, -2, 0, 4, 0, 4)));
    for (let i = 0; i < 200; i++) {
      const radius = random.pick([0.25, 1, 3]),
        start = [-5, radius, random.between(-3, 7)];
      const move = add([2, radius, 2], start, -1);
      const body = i % 3 ? upright(...start, radius, i % 2) : [...start, ...add(start, [0.3, 0, 0.5]), radius];
      const touches = k.octreeSweepCapsule(out, tree, place.capsule(body), place.vector(move));
      assert.ok(touches || place.up[1] !== 1);
      if (!touches) continue;
      near(dot(place.localVector(out), unit(move)), 0, place.tolerance, place.name);
      // Rounding lets a corner that is passed this closely count as touched, which tilts the normal sideways.
      near(place.localVector(out), [0, 1, 0], Math.sqrt(place.tolerance), place.name);
    }
  }
  // The top edge of a sheet, which has no face to take the normal from.
  assert.ok(k.octreeSweepSphere(out, treeOf(sheet([0, -5], [0, 5], -3, 0)), [-3, 1, 0, 1], [6, 0, 2]));
  near(out.slice(0, 3), [0, 1, 0], 1e-15);
  near(out.slice(3, 7), [0.5, 0, 0, 1], 1e-6);
  // A point in the plane of the floor, and one aimed at its joint.
  assert.ok(k.octreeSweepSphere(out, treeOf(FLOOR), [-7, 0, 1, 0], [4, 0, 0]));
  near(out.slice(0, 7), [0, 1, 0, 0.5, -5, 0, 1]);
  assert.ok(k.octreeSweepSphere(out, treeOf(FLOOR), [-3, -1, 1, 0], [8, 2, 0]));
  near(out.slice(0, 7), [0, -1, 0, 0.5, 1, 0, 1]);
});

test('a sweep that starts sunk gives the deepest contact', () => {
  const tree = treeOf(FLAT_FLOORS.cubes);
  for (const x of [-0.1, 0, 0.1]) {
    assert.ok(k.octreeSweepCapsule(out, tree, upright(x, 0.3, 0.05, 0.5, 1), [1, -1, 0]));
    near(out.slice(0, 7), [0, 1, 0, 0, x, 0, 0.05]);
  }
});

test('a tree whose buffers were transferred refuses queries, and can be built again', () => {
  const mesh = meshOf(FLOOR),
    fields = Object.keys(k.octreeAlloc()).filter((field) => k.octreeAlloc()[field].buffer);
  const ray = [1, 2, 0, 0, -1, 0],
    sphere = [1, 2, 0, 1],
    capsule = upright(1, 2, 0, 1),
    move = [0, -4, 0];
  const queries = {
    octreeBounds: [],
    octreeRaycast: [ray],
    octreeRaycastAll: [ray],
    octreeRaycasts: [ray],
    octreeQueryRay: [ray],
    octreeQueryBox: [[0, 0, 0, 1, 1, 1]],
    octreeNearestPoint: [move],
    octreeCollideSphere: [sphere],
    octreeSweepCapsule: [capsule, move],
    octreeCastSphere: [sphere, move],
  };
  for (const lost of [fields, ...fields.map((field) => [field])]) {
    const tree = treeOf(FLOOR);
    const sent = structuredClone(tree, { transfer: lost.map((field) => tree[field].buffer) });
    for (const [name, args] of Object.entries(queries))
      throwsError(() => k[name](out, tree, ...args), TypeError, new RegExp(`^${name}: .*transferred`));
    throwsError(() => k.octreeContainsPoint(tree, move), TypeError, /^octreeContainsPoint: .*transferred/);
    throwsError(() => k.octreeRefit(tree, mesh), TypeError, /^octreeRefit: .*transferred/);
    for (const whole of [sent, k.octreeBuild(tree, mesh)]) {
      assert.ok(k.octreeCastSphere(out, whole, sphere, move));
      near(out.slice(0, 4), [0, 1, 0, 0.25]);
      same(k.octreeBounds(out, whole).slice(0, 6), [-5, 0, -5, 5, 0, 5]);
    }
  }
});

test.run();
