import { collapseAtBirth, collapseDue, scheduleCollapse } from './collapse.js';
import { dequeue } from './queue.js';
import { splitDue } from './split.js';
import { findTargets, renewTargets, type Targets } from './targets.js';
import { isReflex, type Wavefront } from './wavefront.js';

/** A consistent run makes at most 7 vertices for each wall. */
const MAX_VERTICES_PER_WALL = 10;

/** Moves the wavefront inward until nothing is left of it. False if its events contradict each other. */
export function propagate(wave: Wavefront, targets: Targets): boolean {
  const { queue, wallCount } = wave;
  const { period } = targets;
  for (let piece = 0; piece < wallCount; piece++) scheduleCollapse(wave, piece);
  period.end = 0;
  renewTargets(targets, wave);
  while (wave.movingCount > 0) {
    if (wave.vertexCount > MAX_VERTICES_PER_WALL * wallCount) return false;
    if (queue.length === 0 || queue.times[0] > period.end) {
      if (!(period.end < Infinity)) return false;
      renewTargets(targets, wave);
      continue;
    }
    const event = dequeue(queue);
    if (event < 0) continue;
    if (event & 1) splitDue(wave, targets, event >> 1);
    else collapseDue(wave, event >> 1);
    settleNewborn(wave, targets);
  }
  return true;
}

function settleNewborn(wave: Wavefront, targets: Targets): void {
  while (wave.newbornCount > 0) {
    const vertex = wave.newborn[--wave.newbornCount];
    if (wave.ends[vertex] >= 0 || collapseAtBirth(wave, vertex)) continue;
    scheduleCollapse(wave, wave.previous[vertex]);
    scheduleCollapse(wave, vertex);
    if (isReflex(wave, vertex)) findTargets(targets, wave, vertex);
  }
}
