import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import * as simd from 'shapekernel/simd';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { levelNames, makeLevel } from '../2d/walls/levels.js';
import { near, throwsError } from '../support/assert.js';

const hasWebAssembly = typeof WebAssembly !== 'undefined';
const levels = hasWebAssembly ? levelNames : ['lattice'];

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

for (const name of levels) {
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

for (const name of levels) {
  test(`${name}: both batches of circles equal wallsCast bit for bit`, () => {
    const { walls, ray, size, random } = makeLevel(name, 4),
      collider = k.colliderAlloc(),
      cast = k.wallCastAlloc();
    const castOne = ([x, y, dx, dy], radius, mask) =>
      k.wallsCast(cast, walls, k.colliderFromCircle(collider, [x, y, radius]), [dx, dy], mask);
    const sizes = Array.from(
      { length: name === 'scattered' ? 2101 : 251 },
      () => size() * random.pick([0, 0.01, 0.1, 0.25]),
    );
    const paths = sizes.map((radius) => {
      const scale = random.pick([0, 0.01, 0.1, 1]),
        [x, y, dx, dy] = ray().map((value, at) => (at < 2 ? value : value * scale));
      // Some end just where they touch a wall, and some start there.
      if (!castOne([x, y, dx, dy], radius)) return [x, y, dx, dy];
      const step = [cast[2] * dx, cast[2] * dy],
        nearly = 1 + random.pick([0, 1e-15, 1e-13, 1e-11]);
      return random.pick([
        [x, y, dx, dy],
        [x, y, step[0] * nearly, step[1] * nearly],
        [x + step[0], y + step[1], dy, -dx],
      ]);
    });
    const arena = simd.arenaCreate(100 * sizes.length + simd.simdWallsBytes(walls)),
      centers = inArena(
        arena,
        paths.flatMap((path) => path.slice(0, 2)),
      ),
      moves = inArena(
        arena,
        paths.flatMap((path) => path.slice(2)),
      ),
      ids = simd.arenaUint32(arena, sizes.length),
      casts = simd.arenaFloat64(arena, 6 * sizes.length);
    for (const [radii, mask, count] of [
      [inArena(arena, sizes), undefined, sizes.length],
      [sizes.find((radius) => radius > 0), 5, 133],
    ]) {
      const wanted = paths
        .slice(0, count)
        .flatMap((path, i) => (castOne(path, radii[i] ?? radii, mask) ? [[i, [...cast]]] : []));
      assert.ok(wanted.length > 0 && wanted.length < count, `${wanted.length} are blocked`);
      for (const batch of [k.circlesCastWalls, (...args) => simd.simdCirclesCastWalls(arena, ...args)]) {
        const blocked = batch(ids.fill(7), casts.fill(7), centers, radii, moves, walls, count, { mask });
        sameBits(
          ids.subarray(0, blocked),
          wanted.map(([id]) => id),
          batch.name,
        );
        sameBits(
          casts.subarray(0, 6 * blocked),
          wanted.flatMap(([, values]) => values),
          batch.name,
        );
      }
    }
  });
}

test('a batch of circles writes the casts that fit, returns the total, and names bad input', () => {
  const walls = k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), [4, -9, 4, 9, 900, 900, 901, 900])),
    arena = simd.arenaCreate(20_000);
  const centers = inArena(arena, [0, 0, -50, 0, 0, 1, 0, 2]),
    moves = inArena(arena, [6, 0, 6, 0, 6, 0, 6, 0]),
    radii = inArena(arena, [1, 1, 1, 1]),
    ids = simd.arenaInt32(arena, 3),
    casts = simd.arenaFloat64(arena, 13);
  for (const batch of [k.circlesCastWalls, (...args) => simd.simdCirclesCastWalls(arena, ...args)]) {
    assert.is(batch(ids.fill(7), casts.fill(7), centers, 1, moves, walls), 3);
    near([...ids, ...casts], [0, 2, 7, -1, 0, 0.5, 4, 0, 0, -1, 0, 0.5, 4, 1, 0, 7]);
    assert.is(batch(ids, casts, centers, 1, moves, walls, { mask: 0 }), 0);
    assert.is(batch(ids, casts, centers, 1, moves, k.wallsBuild(k.wallsAlloc())), 0);
    const fails = (args, Type, pattern) => throwsError(() => batch(ids, casts, ...args), Type, pattern);
    for (const [array, at, values, pattern] of [
      [centers, 3, [NaN, Infinity], /irclesCastWalls: center 1 is not/],
      [moves, 2, [NaN, -Infinity], /move 1 is not/],
      [radii, 1, [NaN, Infinity, -1, -1e-300], /radius 1 must be/],
    ]) {
      const kept = array[at];
      for (array[at] of values) fails([centers, radii, moves, walls], RangeError, pattern);
      array[at] = kept;
    }
    fails([centers, -1, moves, walls, 0], RangeError, /radius must be/);
    fails([centers, radii.subarray(1), moves, walls], RangeError, /radii needs length 4/);
    fails([centers, 1, moves.subarray(2), walls], RangeError, /moves needs length 8/);
    fails([centers, 1, moves, k.wallsAlloc()], Error, /not built/);
    throwsError(() => batch(ids, moves, centers, 1, moves, walls), TypeError, /must not be the same as moves/);
  }
});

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
