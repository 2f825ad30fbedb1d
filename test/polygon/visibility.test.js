import { createRequire } from 'node:module';
import * as k from 'shapekernel';
import { mesh } from 'topojson-client';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blocks, levelNames, makeLevel } from '../2d/walls/levels.js';
import { near, same, throwsError } from '../support/assert.js';
import { exactOrient } from '../support/exact.js';
import { seeded } from '../support/random.js';

const level = (...adds) => k.wallsBuild(adds.reduce((walls, [add, ...args]) => add(walls, ...args), k.wallsAlloc()));

function sees(walls, point, box = [0, 0, 10, 10], mask = undefined) {
  const seen = k.wallsVisibility(k.polygonAlloc(), walls, point, box, mask);
  assert.equal(k.polygonValidate(seen), null, `from ${point} in ${box}: ${JSON.stringify(k.polygonValidate(seen))}`);
  return seen;
}

const areaSeen = (...args) => k.polygonArea(sees(...args));

/** Tests the line of sight against every wall that the eye is not on, and the target against every solid. */
function isSeenByRay(list, eye, target, mask) {
  const sightLine = [...eye, ...target];
  let winding = 0;
  for (const wall of list) {
    if (!(wall.mask & mask)) continue;
    const [x0, y0, x1, y1] = wall.segment;
    if (wall.isFace && !wall.oneWay && y0 < target[1] !== y1 < target[1]) {
      if (k.segmentWhichSide(wall.segment, target) === (y1 > y0 ? 1 : -1)) winding += y1 > y0 ? 1 : -1;
    }
    if (!k.segmentIntersectsSegment(sightLine, wall.segment) || exactOrient([x0, y0], [x1, y1], eye) === 0) continue;
    if (blocks(wall, target[0] - eye[0], target[1] - eye[1])) return false;
  }
  return winding === 0;
}

// The eyes of these seeds lie within rounding of two slanted walls at once.
const awkward = [13, 22, 198, 217, 219, 382].map((seed) => ['turned tiles', seed]);

for (const [name, seed] of [...levelNames.map((name) => [name, 3]), ...awkward]) {
  test(`${name} ${seed}: the polygon is valid, and holds just the points that a ray reaches`, () => {
    const counts = [0, 0];
    const { walls, list, random, point, size } = makeLevel(name, seed);
    for (let i = 0; i < 50; i++) {
      const eye = point(),
        mask = random.pick([-1, -1, 1, 4]),
        reach = 4 * size() || 3;
      const [x, y] = random.pick([eye, eye, [eye[0] + reach, eye[1]], point()]),
        box = [x - reach, y - reach, x + reach, y + reach];
      const seen = sees(walls, eye, box, mask),
        blur = 1e-12 * (reach + Math.abs(x) + Math.abs(y) + Math.abs(eye[0]) + Math.abs(eye[1]));
      // For an eye outside the box, the view is clipped, which may round a vertex outward.
      const isWithin = eye.every((value, axis) => value > box[axis] && value < box[axis + 2]),
        limits = box.map((side, at) => side + (isWithin ? 0 : at < 2 ? -blur : blur));
      assert.ok(seen.partCount === 0 || k.boxContainsBox(limits, k.polygonBounds([], seen)), `${eye} in ${box}`);
      for (let j = 0; j < 30; j++) {
        // Half the targets lie close to a vertex, where mistakes would be.
        const vertex = j % 2 && seen.partCount > 0 ? 2 * random.integer(0, k.polygonVertexCount(seen) - 1) : -1,
          spread = vertex < 0 ? reach : reach * random.pick([0.1, 1e-3, 1e-6]);
        const [cx, cy] = vertex < 0 ? [x, y] : seen.coords.subarray(vertex),
          target = [cx + random.between(-spread, spread), cy + random.between(-spread, spread)];
        const wanted = k.boxContainsPoint(box, target) && isSeenByRay(list, eye, target, mask);
        counts[+wanted]++;
        if (k.polygonContainsPoint(seen, target) === wanted) continue;
        const distance = Math.sqrt(k.polygonNearestPoint([], seen, target)[3]);
        assert.ok(distance < blur, `${target} from ${eye} in ${box} is off by ${distance}`);
      }
    }
    assert.ok(counts[0] > 50 && counts[1] > 50, `${counts}`);
  });
}

test('among the state borders, a ray toward each lit edge ends on it', () => {
  const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json'),
    walls = k.wallsAlloc(),
    random = seeded(7);
  for (const path of mesh(atlas, atlas.objects.states).coordinates) k.wallsAddPolyline(walls, path.flat());
  k.wallsBuild(walls);
  for (let i = 0; i < 30; i++) {
    const eye = [random.between(200, 700), random.between(150, 400)],
      seen = sees(walls, eye, [-100, -100, 1100, 700]);
    for (let at = 0; at < 2 * k.polygonVertexCount(seen) - 2; at += 2) {
      const [x0, y0, x1, y1] = seen.coords.subarray(at),
        ray = [...eye, (x0 + x1) / 2 - eye[0], (y0 + y1) / 2 - eye[1]],
        hit = k.hitAlloc();
      const isShadowEdge = Math.abs(ray[2] * (y1 - y0) - ray[3] * (x1 - x0)) < 1e-6;
      if (isShadowEdge) continue;
      assert.ok(k.wallsRaycast(hit, walls, ray));
      near(k.hitT1(hit), 1, 1e-8);
    }
  }
});

test('with nothing in the way, the point sees the box, from anywhere', () => {
  for (const eye of [
    [3, 4],
    [0, 0],
    [10, 5],
    [-7, 40],
  ]) {
    const seen = sees(level(), eye);
    assert.is(k.polygonVertexCount(seen), 5);
    assert.is(k.polygonArea(seen), 100);
  }
});

test('a wall casts a shadow, also when it is given twice, in pieces, or overlapping', () => {
  const whole = [6, 4, 6, 6];
  for (const segments of [whole, [...whole, 6, 6, 6, 4], [6, 4, 6, 5, 6, 5, 6, 6], [6, 4, 6, 5.5, 6, 4.5, 6, 6]]) {
    const seen = sees(level([k.wallsAddSegments, segments]), [5, 5]);
    assert.is(k.polygonArea(seen), 76);
    assert.is(k.polygonVertexCount(seen), 7);
  }
});

test('walls that cross bound the view up to their crossings', () => {
  const hash = level([k.wallsAddSegments, [0, 3, 9, 3, 0, 6, 9, 6, 2, 0, 2, 9, 7, 0, 7, 9]]);
  assert.is(areaSeen(hash, [4.1, 4.3]), 15);
  const cross = level([k.wallsAddSegments, [-5, -5, 15, 15, -5, 15, 15, -5]]);
  near(areaSeen(cross, [5.2, 1]), 25);
});

test('points, and walls in line with the eye or through it, hide nothing', () => {
  const walls = level([k.wallsAddSegments, [6, 6, 8, 8, 2, 5, 9, 5, 5, 5, 1, 2, 3, 7, 3, 7, 5, 5, 5, 5]]);
  assert.is(areaSeen(walls, [5, 5]), 100);
});

test('a point that is off two overlapping walls by rounding sees all of one side', () => {
  const walls = level([k.wallsAddSegments, [0.16, 0.12, 0.24, 0.18, 0.16, 0.12, 0.4, 0.3]]);
  near(areaSeen(walls, [0.2, 0.15], [-1, -1, 1, 1]), 2);
});

test('a one-way wall hides only from its front, and a mask picks the walls', () => {
  const walls = level([k.wallsAddSegments, [-1, 4, 11, 4], { oneWay: [0, 1], mask: 2 }]);
  same([areaSeen(walls, [5, 7]), areaSeen(walls, [5, 1]), areaSeen(walls, [5, 4])], [60, 100, 100]);
  same([areaSeen(walls, [5, 7], undefined, 1), areaSeen(walls, [5, 7], undefined, 3)], [100, 60]);
});

test('a point in a solid sees nothing, and one on its face or corner sees the outside', () => {
  const walls = level([k.wallsAddBoxes, [2, 2, 4, 6, 4, 2, 6, 6]]);
  const areas = [3, 3, 4, 3, 5, 6, 4, 6, 2, 3, 5, 2, 6, 3, 6, 6, 2, 2].flatMap((x, at, eyes) =>
    at % 2 ? [] : areaSeen(walls, [x, eyes[at + 1]]),
  );
  same(areas, [0, 0, 40, 40, 20, 20, 40, 64, 36]);
});

test('a point where two tiles touch sees two parts, and no light passes between them from elsewhere', () => {
  const walls = level([k.wallsAddTiles, [1, 0, 0, 1], 2, 5]);
  assert.is(sees(walls, [5, 5]).partCount, 2);
  same([areaSeen(walls, [5, 5]), areaSeen(walls, [7, 3]), areaSeen(walls, [7.3, 2.7])], [50, 25, 25]);
});

test('walls outside the box split what a point outside it sees', () => {
  const seen = sees(level([k.wallsAddSegments, [-5, 4.5, -5, 5.5]]), [-10, 5]);
  assert.is(seen.partCount, 2);
  near(k.polygonArea(seen), 70);
});

test('a box with no area gives nothing, and bad input is named and leaves the result as it was', () => {
  const walls = level(),
    seen = sees(walls, [1, 1]);
  const look = (...args) => k.wallsVisibility(seen, ...args);
  throwsError(() => look(walls, [NaN, 1], [0, 0, 1, 1]), RangeError, /wallsVisibility: .* point is not a finite/);
  throwsError(() => look(walls, [1, 1], [0, 0, Infinity, 1]), RangeError, /box is not a finite/);
  throwsError(() => look(k.wallsAlloc(), [1, 1], [0, 0, 1, 1]), Error, /not built/);
  assert.is(k.polygonArea(seen), 100);
  assert.is(look(walls, [1, 1], [Infinity, Infinity, -Infinity, -Infinity]).partCount, 0);
  assert.is(look(walls, [1, 1], [0, 1, 2, 1]).partCount, 0);
});

test.run();
