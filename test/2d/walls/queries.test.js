import { orient2d } from 'robust-predicates';
import { hitAlloc, rayIntersectSegment, segmentIntersectsBox, wallsRaycast } from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { gatherWalls, gatherWallsAlong, wallListAlloc } from '../../../dist/2d/walls/gather.js';
import { isInsideSolid } from '../../../dist/2d/walls/winding.js';
import { same } from '../../support/assert.js';
import { blocks, levelNames, makeLevel } from './levels.js';

const MASKS = [-1, -1, 1, 2, 6];
const isPoint = ([x0, y0, x1, y1]) => x0 === x1 && y0 === y1;

function firstHitOfAll(list, ray, maxDistance, mask) {
  const hit = hitAlloc();
  let best;
  list.forEach((wall, id) => {
    if (!(wall.mask & mask) || !rayIntersectSegment(hit, ray, wall.segment) || hit[2] > maxDistance) return;
    if (best && hit[2] >= best[3]) return;
    if (wall.isFace && isPoint(wall.segment) && !list.slice(id & ~3, (id & ~3) + 4).every((w) => isPoint(w.segment)))
      return;
    if (blocks(wall, ray[2], ray[3]))
      best = [hit[0], hit[1], Math.min(id + hit[3], (id + 1) * (1 - Number.EPSILON / 2)), hit[2]];
  });
  return best;
}

/** Counts the faces that a ray toward -x crosses. */
function windingOfAll(list, [x, y], mask) {
  let winding = 0;
  for (const wall of list) {
    const [x0, y0, x1, y1] = wall.segment;
    if (!wall.isFace || wall.oneWay || !(wall.mask & mask) || y0 < y === y1 < y) continue;
    if (orient2d(x0, y0, x1, y1, x, y) * (y1 > y0 ? 1 : -1) > 0) winding += y1 > y0 ? -1 : 1;
  }
  return winding;
}

for (const name of levelNames) {
  test(`${name}: a ray finds what a test of every wall finds`, () => {
    const { walls, list, random, ray } = makeLevel(name);
    let hits = 0;
    for (let i = 0; i < 800; i++) {
      const cast = ray(),
        limit = random.pick([Infinity, Infinity, 1, 0, random.between(0, 3)]),
        mask = random.pick(MASKS);
      const wanted = firstHitOfAll(list, cast, limit, mask),
        hit = [7, 7, 7, 7];
      assert.is(wallsRaycast(hit, walls, cast, limit, mask), wanted !== undefined, `${cast}`);
      same(hit, wanted ?? [7, 7, 7, 7], `${cast}`);
      if (wanted) hits++;
    }
    assert.ok(hits > 100 && hits < 790, `${hits} hits`);
  });

  test(`${name}: a point is in a solid if the faces wind around it`, () => {
    const { walls, list, random, point } = makeLevel(name);
    let inside = 0;
    for (let i = 0; i < 1500; i++) {
      const at = point(),
        mask = random.pick(MASKS);
      assert.is(isInsideSolid(walls, at, mask), windingOfAll(list, at, mask) !== 0, `${at}`);
      inside += isInsideSolid(walls, at, mask);
    }
    assert.is(
      inside > 50,
      list.some((wall) => wall.isFace),
    );
  });

  test(`${name}: gathering lists each wall that a box or its move touches, once`, () => {
    const { walls, list, random, ray, size } = makeLevel(name),
      found = wallListAlloc();
    for (let i = 0; i < 200; i++) {
      const [x, y, dx, dy] = ray(),
        box = [x, y, x + size() * random.integer(0, 1), y + size() * random.integer(0, 1)],
        mask = random.pick(MASKS),
        isMoving = i % 2 === 0;
      const count = isMoving
        ? gatherWallsAlong(found, walls, box, [dx, dy], mask)
        : gatherWalls(found, walls, box, mask);
      const ids = new Set(found.ids.subarray(0, count));
      assert.is(ids.size, count);
      const stops = (isMoving ? [0, 0.25, 0.5, 0.75, 1] : [0]).map((t) => box.map((v, k) => v + t * (k & 1 ? dy : dx)));
      list.forEach((wall, id) => {
        if (!(wall.mask & mask)) assert.not.ok(ids.has(id));
        else if (!ids.has(id) && walls.masks[id] !== 0)
          assert.not.ok(stops.some((stop) => segmentIntersectsBox(wall.segment, stop)));
      });
    }
  });
}

test.run();
