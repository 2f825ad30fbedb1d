// Runs the game without a window. Usage: npm start -- [--bodies 10000] [--frames 600] [--out build/frame.svg]
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { STAGES, worldStep } from './step.js';
import { worldToSVG } from './svg.js';
import { DEFAULT_BODIES, worldCreate } from './world.js';

const WARM_UP_FRAMES = 600;
const MAX_BODIES = 2_000_000;
const MAX_FRAMES = 1e9;

function readOptions() {
  const text = (value) => ({ type: 'string', default: String(value) });
  const { values } = parseArgs({
    options: { bodies: text(DEFAULT_BODIES), frames: text(600), out: text('build/frame.svg') },
  });
  const count = (name, max) => {
    const value = Number(values[name]);
    if (Number.isInteger(value) && value >= 1 && value <= max) return value;
    throw new RangeError(`--${name} must be a whole number from 1 to ${max}, not ${values[name]}`);
  };
  return { bodies: count('bodies', MAX_BODIES), frames: count('frames', MAX_FRAMES), out: values.out };
}

function runFrames(world, frames) {
  for (let frame = 0; frame < frames; frame++) worldStep(world);
}

function growthDuring(world, frames) {
  const before = getHeapStatistics();
  runFrames(world, frames);
  const after = getHeapStatistics();
  return after.used_heap_size + after.external_memory - before.used_heap_size - before.external_memory;
}

/** The bytes allocated are the growth of the heap, less that of measuring it, plus all that was collected. */
function measure(world, frames) {
  const profiler = new GCProfiler();
  profiler.start();
  const started = performance.now();
  let bytes = growthDuring(world, frames) - growthDuring(world, 0);
  const milliseconds = performance.now() - started;
  const collections = profiler.stop().statistics;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;
  for (const { beforeGC, afterGC } of collections) bytes += used(beforeGC) - used(afterGC);
  return [
    `  time per frame:      ${(milliseconds / frames).toFixed(2)} ms`,
    `  bytes per frame:     ${Math.round(bytes / frames)}`,
    `  garbage collections: ${collections.length}`,
  ].join('\n');
}

/** Reading the clock allocates, so the stages are timed in frames of their own. */
function timeStages(world, frames) {
  const totals = STAGES.map(() => 0);
  for (let frame = 0; frame < frames; frame++) {
    STAGES.forEach((stage, i) => {
      const started = performance.now();
      stage(world, world.batches);
      totals[i] += performance.now() - started;
    });
  }
  return STAGES.map(({ name }, i) => `  ${`${name}:`.padEnd(20)} ${(totals[i] / frames).toFixed(3)} ms`).join('\n');
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\nUsage: npm start -- [--bodies 10000] [--frames 600] [--out build/frame.svg]`);
  process.exit(1);
}
const { bodies, frames, out } = options;
const world = worldCreate(createRequire(import.meta.url)('us-atlas/states-albers-10m.json'), bodies);
const cold = measure(world, WARM_UP_FRAMES),
  warm = measure(world, frames),
  stages = timeStages(world, Math.min(frames, 200));

mkdirSync(dirname(out), { recursive: true });
writeFileSync(out, worldToSVG(world));
console.log(`${world.bodyCount} bodies, ${world.borders.length / 4} border segments, ${world.rayCount} rays
SIMD: ${world.arena.simd ? 'on' : 'off'}
The first ${WARM_UP_FRAMES} frames, while V8 warms up
${cold}
The next ${frames} frames
${warm}
Each stage
${stages}
Last frame: ${out}`);
