import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { segmentsRaycast } from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { worldStep } from '../../examples/game-loop/step.js';
import { worldCreate } from '../../examples/game-loop/world.js';
import { near, same } from '../support/assert.js';

const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json');
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('no body crosses a border, rays stop at one, and SIMD changes nothing', () => {
  const world = worldCreate(atlas, 400, 50),
    plain = worldCreate(atlas, 400, 50),
    hit = new Float64Array(4);
  const towards = (from, to, at) => Float64Array.of(from[at], from[at + 1], to[0] - from[at], to[1] - from[at + 1]);
  let bounces = 0;
  for (let frame = 0; frame < 60; frame++) {
    const before = world.positions.slice();
    worldStep(world);
    worldStep(plain, false);
    for (let i = 0; i < world.bodyCount; i++) {
      assert.not.ok(
        segmentsRaycast(hit, world.walls, towards(before, world.positions.subarray(2 * i), 2 * i), undefined, 1),
      );
      if (world.impacts[3 * i + 2] <= 1) bounces++;
    }
  }
  assert.ok(bounces > 50);
  same(plain.screenPositions, world.screenPositions);
  for (let at = 0; at < world.sightLines.length; at += 4) {
    const ray = towards(world.sightLines, world.sightLines.subarray(at + 2), at);
    if (Math.hypot(ray[2], ray[3]) > 39.999999) assert.not.ok(segmentsRaycast(hit, world.walls, ray, undefined, 1));
    else near(segmentsRaycast(hit, world.walls, ray) && hit[3], 1, 1e-9);
  }
});

test('the main job allocates nothing once warm, and draws its last frame', () => {
  const picture = pathOf('../../build/test-frame.svg');
  const args = [pathOf('../../examples/game-loop/headless.js'), '--frames', '60', '--out', picture];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  assert.match(output, /bytes per frame: +0\n/, output);
  assert.match(output, /garbage collections: +0\n/, output);
  assert.ok(readFileSync(picture, 'utf8').split('h0').length > 5000);
});

test.run();
