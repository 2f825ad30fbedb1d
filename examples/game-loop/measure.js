// Measures the time and the memory of frames, in Node.
import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { STAGES, worldStep } from './step.js';

/** Reading the heap's size makes garbage too, so a long run is read in this many parts. */
const MAX_READINGS = 600;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const line = (label, value) => `  ${`${label}:`.padEnd(24)}${value}`;

function growthDuring(world, frames) {
  const before = getHeapStatistics();
  for (let frame = 0; frame < frames; frame++) worldStep(world);
  const after = getHeapStatistics();
  return after.used_heap_size + after.external_memory - before.used_heap_size - before.external_memory;
}

/**
 * Plays frames and reports on them. The median shows what the game allocates.
 * The total includes what V8 allocates whenever it compiles a function, which it does for a few thousand frames.
 */
export function measureFrames(world, frames) {
  const perFrame = new Float64Array(Math.min(frames, MAX_READINGS)),
    profiler = new GCProfiler();
  let bytes = 0;
  // Left alone, older garbage could be collected in the middle of the run.
  collectGarbage({ type: 'minor' });
  profiler.start();
  const started = performance.now();
  for (let reading = 0, left = frames; left > 0; reading++) {
    const part = Math.ceil(left / (perFrame.length - reading)),
      growth = growthDuring(world, part) - growthDuring(world, 0);
    perFrame[reading] = growth / part;
    bytes += growth;
    left -= part;
  }
  const milliseconds = performance.now() - started,
    collections = profiler.stop().statistics;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;
  for (const { beforeGC, afterGC } of collections) bytes += used(beforeGC) - used(afterGC);
  return [
    line('time per frame', `${(milliseconds / frames).toFixed(2)} ms`),
    line('median bytes per frame', Math.round(perFrame.sort()[perFrame.length >> 1])),
    line('bytes in all', `${bytes}, with V8's compiling`),
    line('garbage collections', collections.length),
  ].join('\n');
}

/** Reading the clock allocates, so the stages are timed in frames of their own. */
export function measureStages(world, frames) {
  const totals = STAGES.map(() => 0);
  for (let frame = 0; frame < frames; frame++) {
    STAGES.forEach((stage, i) => {
      const started = performance.now();
      stage(world, world.batches);
      totals[i] += performance.now() - started;
    });
  }
  return STAGES.map(({ name }, i) => line(name, `${(totals[i] / frames).toFixed(3)} ms`)).join('\n');
}
