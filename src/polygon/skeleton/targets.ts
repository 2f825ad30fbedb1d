// The walls that each reflex vertex may run into within the present period.
import { grow } from '../../core/grow.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { findNearbyPieces, periodAlloc, startPeriod, type Period } from './period.js';
import { enqueue } from './queue.js';
import type { Wavefront } from './wavefront.js';

export interface Targets {
  period: Period;
  /** The wall of each target, and how far the vertex travels to reach its plane. */
  walls: Int32Array;
  reaches: Float64Array;
  count: number;
  /** For each reflex vertex: where its targets start and end, and the one that it has been scheduled for. */
  spans: Int32Array;
}

/**
 * A vertex with more targets than this keeps none, and looks again when the first is due. At the centre of a regular
 * star every vertex has every wall as a target, which would take memory by the square.
 */
const MAX_KEPT = 256;

const livePieces: Scratch<Int32Array> = { value: undefined };

export function targetsAlloc(): Targets {
  const integers = new Int32Array(0);
  return { period: periodAlloc(), walls: integers, reaches: new Float64Array(0), count: 0, spans: integers };
}

/** Starts the next period, and schedules each reflex vertex for its first target. */
export function renewTargets(targets: Targets, wave: Wavefront): void {
  const { period } = targets;
  startPeriod(period, wave);
  targets.count = 0;
  for (let i = 0; i < period.reflexCount; i++) {
    const vertex = period.reflexVertices[i];
    if (period.end === Infinity) chooseTargets(targets, wave, vertex, period.pieces, period.pieceCount);
    else chooseTargets(targets, wave, vertex, period.nearby, findNearbyPieces(period, wave, vertex));
    const { spans } = targets;
    if (targets.count - spans[3 * vertex] > MAX_KEPT) targets.count = spans[3 * vertex + 1] = spans[3 * vertex];
  }
}

/** Finds the targets of a reflex vertex that was born within the period or kept none. Both are rare. */
export function findTargets(targets: Targets, wave: Wavefront, vertex: number): void {
  const pieces = scratchInt32(livePieces, wave.movingCount);
  let count = 0;
  for (let piece = 0; piece < wave.vertexCount; piece++) if (wave.ends[piece] < 0) pieces[count++] = piece;
  chooseTargets(targets, wave, vertex, pieces, count);
}

/** Keeps the wall of each piece that `vertex` reaches within the period, at a place where the piece may be. */
function chooseTargets(targets: Targets, wave: Wavefront, vertex: number, pieces: Int32Array, count: number): void {
  const { nodes, headings, directions, origins, next, wallsOut, tolerance } = wave;
  const { start, end } = targets.period;
  const walls = (targets.walls = grow(targets.walls, targets.count + count)),
    reaches = (targets.reaches = grow(targets.reaches, targets.count + count)),
    spans = (targets.spans = grow(targets.spans, 3 * wave.vertexCount));
  const wallIn = wave.wallsIn[vertex],
    wallOut = wallsOut[vertex];
  const x0 = nodes[3 * origins[vertex]],
    y0 = nodes[3 * origins[vertex] + 1],
    born = nodes[3 * origins[vertex] + 2];
  const dx = headings[3 * vertex],
    dy = headings[3 * vertex + 1],
    rise = headings[3 * vertex + 2];
  const slack = 8 * tolerance;
  let target = targets.count;
  for (let i = 0; i < count; i++) {
    const piece = pieces[i],
      wall = wallsOut[piece];
    const alongX = directions[2 * wall],
      alongY = directions[2 * wall + 1];
    const closing = rise - (alongX * dy - alongY * dx);
    const gap = alongX * (y0 - nodes[3 * wall + 1]) - alongY * (x0 - nodes[3 * wall]) - born;
    // These tests are summed, as no processor could predict them one by one.
    if (+(wall === wallIn) + +(wall === wallOut) + +(closing <= 0) + +(gap < -tolerance) > 0) continue;
    const reach = Math.max(0, gap / closing),
      time = born + reach * rise;
    if (time > end + slack || time < start - slack) continue;
    const x = x0 + reach * dx,
      y = y0 + reach * dy;
    let misses = 0;
    for (let corner = piece, inward = 1; inward >= -1; corner = next[piece], inward -= 2) {
      const at = 3 * origins[corner];
      const run = inward * (alongX * headings[3 * corner] + alongY * headings[3 * corner + 1]);
      const inside = inward * (alongX * (x - nodes[at]) + alongY * (y - nodes[at + 1]));
      const age = Math.max(0, (run < 0 ? time : start) - nodes[at + 2]);
      misses += +(inside * headings[3 * corner + 2] - age * run < -slack);
    }
    walls[target] = wall;
    reaches[target] = reach;
    target += +(misses === 0);
  }
  spans[3 * vertex] = targets.count;
  spans[3 * vertex + 1] = targets.count = target;
  spans[3 * vertex + 2] = -1;
  scheduleNextTarget(targets, wave, vertex);
}

/** Schedules a vertex for the nearest of its targets beyond the one that it has just missed, if any. */
export function scheduleNextTarget(targets: Targets, wave: Wavefront, vertex: number): void {
  const { spans, reaches } = targets;
  const missed = spans[3 * vertex + 2];
  const passed = missed < 0 ? -1 : reaches[missed];
  let nearest = -1;
  for (let target = spans[3 * vertex]; target < spans[3 * vertex + 1]; target++)
    if (reaches[target] > passed && (nearest < 0 || reaches[target] < reaches[nearest])) nearest = target;
  spans[3 * vertex + 2] = nearest;
  wave.queue.due[2 * vertex + 1] = Infinity;
  if (nearest < 0) return;
  // The delay lets all that collapses at the same moment go first, which leaves no tiny pieces at the point of impact.
  // It is least for the tip of a crack, which is everywhere on its path at once and must stop before it is hit.
  const rise = wave.headings[3 * vertex + 2];
  const time = wave.nodes[3 * wave.origins[vertex] + 2] + reaches[nearest] * rise;
  wave.queue.due[2 * vertex + 1] = time + (rise > wave.tolerance ? 2 : 1) * wave.tolerance;
  enqueue(wave.queue, 2 * vertex + 1);
}
