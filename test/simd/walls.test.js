import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import * as simd from 'shapekernel/simd';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { levelNames, makeLevel } from '../2d/walls/levels.js';
import { throwsError } from '../support/assert.js';

const hasWebAssembly = typeof WebAssembly !== 'undefined';

function inArena(arena, values) {
  const array = simd.arenaFloat64(arena, values.length);
  array.set(values);
  return array;
}

function sameBits(actual, expected, context) {
  assert.is(actual.length, expected.length, context);
  const at = Array.from(actual).findIndex((value, i) => !Object.is(value, expected[i]));
  assert.is(at, -1, `${context}: ${actual[at]} for ${expected[at]} at ${at}`);
}

for (const name of levelNames) {
  test(`${name}: both batches of rays equal wallsRaycast bit for bit`, () => {
    const { walls, ray } = makeLevel(name, 2),
      list = Array.from({ length: 1100 }, ray);
    const arena = simd.arenaCreate(64 * list.length + simd.simdWallsBytes(walls)),
      rays = inArena(arena, list.flat()),
      hits = simd.arenaFloat64(arena, rays.length);
    assert.is(arena.simd, hasWebAssembly);
    for (const options of [{}, { maxDistance: 1 }, { maxDistance: 0.3, mask: 6 }, { maxDistance: 0 }]) {
      const { maxDistance = Infinity, mask } = options;
      const wanted = list.map(([x, y, dx, dy]) => {
        const end = maxDistance < Infinity ? [x + maxDistance * dx, y + maxDistance * dy] : [NaN, NaN],
          hit = [...end, -1, maxDistance];
        k.wallsRaycast(hit, walls, [x, y, dx, dy], maxDistance, mask);
        return hit;
      });
      const hitCount = wanted.filter((hit) => hit[2] >= 0).length;
      assert.is(k.raysCastWalls(hits.fill(7), rays, walls, options), hitCount);
      sameBits(hits, wanted.flat(), 'plain');
      assert.is(simd.simdRaysCastWalls(arena, hits.fill(7), rays, walls, options), hitCount);
      sameBits(hits, wanted.flat(), 'SIMD');
      hits.set(rays);
      simd.simdRaysCastWalls(arena, hits, hits, walls, list.length, options);
      sameBits(hits, wanted.flat(), 'in place');
    }
  });
}

test('an arena follows walls that are refilled or swapped, and is never used up', () => {
  const arena = simd.arenaCreate(48_000),
    records = [k.wallsAlloc(), k.wallsAlloc()];
  for (let frame = 0; frame < 600; frame++) {
    if (frame % 7 === 0) simd.arenaClear(arena);
    const rays = inArena(arena, [0.5, 0, 0, 1]),
      hits = simd.arenaFloat64(arena, 4);
    const walls = k.wallsClear(records[frame % 3 ? 0 : 1]),
      ceiling = Array.from({ length: 2 + ((frame * 37) % 300) }, (_, x) => [x, frame + 1]).flat();
    k.wallsBuild(k.wallsAddPolyline(walls, ceiling));
    for (let call = 0; call < 2; call++) {
      assert.is(simd.simdRaysCastWalls(arena, hits, rays, walls), 1);
      sameBits(hits, [0.5, frame + 1, 0.5, frame + 1], `frame ${frame}`);
    }
  }
});

test('arrays taken from an arena, or after it is cleared, never share memory with its walls', () => {
  const { walls, ray } = makeLevel('scattered'),
    values = Array.from({ length: 50 }, ray).flat(),
    wanted = new Float64Array(200);
  k.raysCastWalls(wanted, values, walls);
  const bytes = simd.simdWallsBytes(walls),
    arena = simd.arenaCreate(4000 + bytes);
  for (let round = 0; round < 2; round++) {
    const rays = inArena(arena, values),
      hits = simd.arenaFloat64(arena, 200);
    simd.simdRaysCastWalls(arena, hits, rays, walls);
    simd.arenaUint8(arena, 800).fill(255);
    throwsError(() => simd.arenaUint8(arena, 64), RangeError, /the arena is full/);
    simd.simdRaysCastWalls(arena, hits.fill(0), rays, walls);
    sameBits(hits, wanted, `round ${round}`);
    simd.arenaClear(arena);
    simd.arenaUint8(arena, 4000 + bytes).fill(255);
    simd.arenaClear(arena);
  }
});

test('a batch of rays names what is wrong before it writes', () => {
  const { walls } = makeLevel('tiles'),
    arena = simd.arenaCreate(256),
    rays = inArena(arena, [0, 0, 1, 1, 0, 0, NaN, 1]),
    hits = simd.arenaFloat64(arena, 8);
  for (const cast of [k.raysCastWalls, (...args) => simd.simdRaysCastWalls(arena, ...args)]) {
    throwsError(() => cast(hits, rays, walls), RangeError, /aysCastWalls: ray 1 is not four finite numbers/);
    throwsError(() => cast(hits, rays, walls, 3), RangeError, /count of 3 needs length 12/);
    throwsError(() => cast(hits.subarray(5), rays, walls, 1), RangeError, /outHits needs length 4/);
    throwsError(() => cast(hits, rays, walls, 1, { maxDistance: NaN }), RangeError, /maxDistance/);
    throwsError(() => cast(hits, rays, walls, 1, { mask: 0.5 }), RangeError, /mask/);
    throwsError(() => cast(hits, rays, k.wallsAlloc(), 1), Error, /not built/);
  }
  const needs = new RegExp(`need ${simd.simdWallsBytes(walls)} bytes of the arena, and 128 are free`);
  throwsError(() => simd.simdRaysCastWalls(arena, hits, rays, walls, 1), RangeError, needs);
  throwsError(() => simd.simdRaysCastWalls(arena, hits, rays.slice(), walls), TypeError, /rays must be .* this arena/);
  assert.ok(hits.every((value) => value === 0));
});

if (hasWebAssembly) {
  test('all of this holds without WebAssembly', () => {
    const blocker = 'data:text/javascript,delete globalThis.WebAssembly';
    execFileSync(process.execPath, ['--import', blocker, fileURLToPath(import.meta.url)]);
  });
}

test.run();
