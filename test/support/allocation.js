import { getHeapStatistics } from 'node:v8';

/** Node flags for a process that calls `bytesPerCall`. Compiling on the main thread makes warm-up repeatable. */
export const ALLOCATION_FLAGS = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--no-concurrent-recompilation',
];

const MAX_ROUNDS = 600;
let loopCount = 0;

function bytesDuring(loop, subject, argumentSets, calls) {
  const before = getHeapStatistics();
  loop(subject, argumentSets, calls);
  const after = getHeapStatistics();
  return after.used_heap_size + after.external_memory - before.used_heap_size - before.external_memory;
}

/**
 * Calls `subject` on each set of arguments in turn until it is warm, and gives the bytes that a call then allocates.
 * It stops as soon as three rounds in a row are within `allowed`.
 */
export function bytesPerCall(subject, argumentSets, allowed = 0, callsPerRound = 512) {
  // Source text of its own gives each subject a call site that has seen nothing else.
  const loop = new Function(
    'subject',
    'sets',
    'calls',
    `let seen = 0; // ${loopCount++}
     for (let i = 0; i < calls; i++) {
       const set = sets[i % sets.length];
       if (subject(${argumentSets[0].map((_, i) => `set[${i}]`)})) seen++;
     }
     return seen;`,
  );
  const recent = [Infinity, Infinity, Infinity];
  let least = Infinity;
  for (let round = 0; round < MAX_ROUNDS && least > allowed; round++) {
    const overhead = bytesDuring(loop, subject, argumentSets, 0);
    const bytes = bytesDuring(loop, subject, argumentSets, callsPerRound);
    // A collection during the round spoils it.
    if (overhead < 0 || bytes < 0) continue;
    recent[round % 3] = Math.max(0, bytes - overhead) / callsPerRound;
    least = Math.min(least, Math.max(...recent));
  }
  return least;
}
