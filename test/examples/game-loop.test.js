import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { worldStep } from '../../examples/game-loop/step.js';
import { SIGHT, worldCreate } from '../../examples/game-loop/world.js';
import { near, same } from '../support/assert.js';

const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json');
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const HEADLESS = pathOf('../../examples/game-loop/headless.js');
const boundsOf = (segments) =>
  Array.from({ length: segments.length / 4 }, (_, i) => k.segmentBounds([], k.segmentLoad([], segments, i))).flat();

for (const [bodyCount, frames] of [
  [10_000, 100],
  [100_000, 8],
  [100, 2000],
]) {
  test(`none of ${bodyCount} bodies crosses a border, or sinks into one, in ${frames} frames`, () => {
    const world = worldCreate(atlas, bodyCount),
      { borders, positions, radii } = world;
    const index = k.boxIndexBuild(k.boxIndexAlloc(), boundsOf(borders)),
      ids = new Uint32Array(borders.length);
    const [path, border, box, end] = [k.segmentAlloc(), k.segmentAlloc(), k.boxAlloc(), k.vecAlloc()];
    let touches = 0;
    for (let frame = 0; frame < frames; frame++) {
      const before = positions.slice();
      worldStep(world);
      for (let id = 0; id < bodyCount; id++) {
        k.vecLoad(end, positions, id);
        k.segmentSet(path, before[2 * id], before[2 * id + 1], end[0], end[1]);
        if (!(k.segmentLength(path) <= world.maxSpeed + 1e-12)) assert.unreachable(`body ${id} is too fast`);
        const nearby = k.boxIndexQuery(ids, index, k.boxGrow(box, k.segmentBounds(box, path), 1.001 * radii[id]));
        for (let i = 0; i < nearby; i++) {
          const gap = k.segmentDistanceToPoint(k.segmentLoad(border, borders, ids[i]), end) - radii[id];
          if (gap < -1e-9 || k.segmentIntersectsSegment(path, border)) assert.unreachable(`body ${id}, frame ${frame}`);
          if (gap < 1e-6) touches++;
        }
      }
    }
    assert.ok(touches > 1000, `only ${touches} bounces`);
  });
}

test('SIMD changes nothing, rays stop at a border, and the camera shows the bodies in view', () => {
  const world = worldCreate(atlas, 4000, 200),
    plain = worldCreate(atlas, 4000, 200),
    hit = k.hitAlloc();
  for (let frame = 0; frame < 60; frame++) {
    worldStep(world);
    worldStep(plain, false);
  }
  for (const field of ['positions', 'velocities', 'sights', 'screenPositions', 'visibleIds'])
    same(plain[field], world[field], field);
  for (let id = 0; id < world.rayCount; id++) {
    const ray = [...k.vecLoad([], world.positions, id), ...k.vecNormalize([], k.vecLoad([], world.velocities, id))];
    const isBlocked = k.segmentsRaycast(hit, world.borders, ray, { maxDistance: SIGHT });
    near(k.vecLoad([], world.sights, 2 * id), k.rayPointAt([], ray, isBlocked ? k.hitT1(hit) : SIGHT), 1e-9);
  }
  const visible = new Set(world.visibleIds.subarray(0, world.visibleCount));
  for (let id = 0; id < world.bodyCount; id++) {
    const point = k.vecLoad([], world.screenPositions, id);
    if (k.boxContainsPoint([0, 0, 975, 610], point)) assert.ok(visible.has(id));
    if (!k.boxContainsPoint([-5, -5, 980, 615], point)) assert.not.ok(visible.has(id));
  }
});

test('two bodies that meet head on bounce apart', () => {
  const world = worldCreate(atlas, 2);
  world.positions.set([-103, -100, -97, -100]);
  world.velocities.set([0.5, 0, -0.5, 0]);
  for (let frame = 0; frame < 10; frame++) worldStep(world);
  near(world.velocities, [-0.5, 0, 0.5, 0]);
  near(world.positions, [-104, -100, -96, -100]);
});

test('more bodies are no more crowded', () => {
  const [few, many] = [10_000, 100_000].map((bodyCount) => {
    const world = worldCreate(atlas, bodyCount);
    worldStep(world);
    return world.pairCount / bodyCount;
  });
  near(many / few, 1, 0.1);
});

test('the main job allocates nothing once warm, times each stage, and draws its last frame', () => {
  const picture = pathOf('../../build/test-frame.svg');
  const output = execFileSync(process.execPath, [HEADLESS, '--frames', '60', '--out', picture], { encoding: 'utf8' });
  const [cold, warm] = output.split('The next 60 frames');
  assert.match(cold, /bytes in all: +[1-9]\d{5,},/, output);
  assert.match(warm, /bytes per frame: +0\n/, output);
  assert.match(warm, /garbage collections: +0\n/, output);
  assert.match(warm, /findPairs: +\d+\.\d+ ms\n(.* ms\n){4}/, output);
  assert.ok(readFileSync(picture, 'utf8').split('h0').length > 5000);
});

test('--bodies sets the number of bodies, and a bad option is named', () => {
  const run = (...args) => spawnSync(process.execPath, [HEADLESS, ...args], { encoding: 'utf8' });
  assert.match(run('--bodies', '7', '--out', pathOf('../../build/test-few.svg')).stdout, /^7 bodies, .* 7 rays/);
  for (const option of ['--bodies=0', '--bodies=1e12', '--frames=many', '--speed=2']) {
    const { status, stderr } = run(option);
    assert.is(status, 1);
    assert.match(stderr, option.split('=')[0]);
  }
});

test.run();
