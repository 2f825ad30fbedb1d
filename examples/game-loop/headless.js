// Runs the game without a window. Usage: npm start -- [--frames 600] [--out build/frame.svg]
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { worldStep } from './step.js';
import { worldToSVG } from './svg.js';
import { worldCreate } from './world.js';

const { values: options } = parseArgs({
  options: { frames: { type: 'string', default: '600' }, out: { type: 'string', default: 'build/frame.svg' } },
});
const frames = Number(options.frames);
if (!(Number.isInteger(frames) && frames > 0))
  throw new RangeError(`--frames must be a whole number above 0, not ${options.frames}`);
const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json');

function runFrames(world, frameCount) {
  for (let frame = 0; frame < frameCount; frame++) worldStep(world);
}

function bytesDuring(world, frameCount) {
  const before = getHeapStatistics();
  runFrames(world, frameCount);
  const after = getHeapStatistics();
  return after.used_heap_size + after.external_memory - before.used_heap_size - before.external_memory;
}

function measure(world, frameCount) {
  const profiler = new GCProfiler();
  profiler.start();
  const started = performance.now();
  const bytes = bytesDuring(world, frameCount) - bytesDuring(world, 0);
  return { bytes, milliseconds: performance.now() - started, collections: profiler.stop().statistics.length };
}

// Until V8 has optimised a function it boxes its numbers, and code that runs once a frame or only on a near miss
// takes thousands of frames to get there. A small world, run beside the real one, gets it there sooner.
const MAX_WARM_UP_ROUNDS = 500;
const SETTLED_ROUNDS = 40;
const world = worldCreate(atlas),
  smallWorld = worldCreate(atlas, 300, 100);
// Left alone, the garbage of loading the map could be collected in the middle of the measurement.
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
collectGarbage();
for (let round = 0, quietRounds = 0; round < MAX_WARM_UP_ROUNDS && quietRounds < SETTLED_ROUNDS; round++) {
  collectGarbage({ type: 'minor' });
  quietRounds = measure(world, 4).bytes === 0 ? quietRounds + 1 : 0;
  measure(smallWorld, 300);
}
const { bytes, milliseconds, collections } = measure(world, frames);

mkdirSync(dirname(options.out), { recursive: true });
writeFileSync(options.out, worldToSVG(world));
console.log(
  `${world.bodyCount} bodies, ${world.walls.length / 4} border segments, ${world.rayCount} rays, ${frames} frames after warm-up`,
);
console.log(`SIMD:                ${world.arena.simd ? 'on' : 'off'}`);
console.log(`time per frame:      ${(milliseconds / frames).toFixed(2)} ms`);
console.log(
  `bytes per frame:     ${collections > 0 ? 'unknown, as memory was collected' : Math.round(bytes / frames)}`,
);
console.log(`garbage collections: ${collections}`);
console.log(`last frame:          ${options.out}`);
