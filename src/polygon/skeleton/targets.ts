// The walls that each reflex vertex may run into, found for one window of time after another.
//
// Events only make the ends of a piece turn further left. So until the window closes, a piece stays within what it
// would sweep if its reflex ends went straight on and its convex ends moved at right angles to it.
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import { boxIndexQuery } from '../../2d/box-index/overlap.js';
import { grow } from '../../core/grow.js';
import { enqueue } from './queue.js';
import { isReflex, type Wavefront } from './wavefront.js';

/** With no more pairs of a reflex vertex and a piece than this, it is quickest to try them all, once. */
const FEW_PAIRS = 600;

export interface Targets {
  opens: number;
  closes: number;
  /** The wall of each target, and how far the vertex travels to reach its plane. */
  walls: Int32Array;
  reaches: Float64Array;
  count: number;
  /** For each reflex vertex: where its targets start and end, and the one that it has been scheduled for. */
  spans: Int32Array;
  /** The pieces there were when the window opened. */
  pieces: Int32Array;
  boxes: Float64Array;
  index: BoxIndex;
  found: Int32Array;
}

export function targetsAlloc(): Targets {
  const integers = new Int32Array(0);
  return {
    opens: NaN,
    closes: NaN,
    walls: integers,
    reaches: new Float64Array(0),
    count: 0,
    spans: integers,
    pieces: integers,
    boxes: new Float64Array(0),
    index: boxIndexAlloc(),
    found: integers,
  };
}

const path = [NaN, NaN, NaN, NaN];

/** Opens a window where the last one closed, and schedules each reflex vertex for its first target. */
export function openWindow(targets: Targets, wave: Wavefront): void {
  const pieces = (targets.pieces = grow(targets.pieces, wave.movingCount));
  let pieceCount = 0,
    reflexCount = 0;
  for (let vertex = 0; vertex < wave.vertexCount; vertex++) {
    if (wave.ends[vertex] >= 0) continue;
    pieces[pieceCount++] = vertex;
    if (isReflex(wave, vertex)) reflexCount++;
  }
  targets.opens = targets.closes;
  targets.closes = Infinity;
  targets.count = 0;
  // Nothing within ±1 lasts beyond time 1.
  const isLast = reflexCount <= FEW_PAIRS / pieceCount || targets.opens > 1;
  if (!isLast) {
    chooseClosingTime(targets, wave, pieceCount);
    indexPieces(targets, wave, pieceCount);
  }
  for (let i = 0; i < pieceCount; i++) {
    const vertex = pieces[i];
    if (!isReflex(wave, vertex)) continue;
    const start = targets.count;
    if (isLast) for (let j = 0; j < pieceCount; j++) addTarget(targets, wave, vertex, pieces[j]);
    else addNearbyTargets(targets, wave, vertex);
    finishTargets(targets, wave, vertex, start);
  }
}

/** Finds the targets of a reflex vertex that was born within the window, which is rare. */
export function findTargets(targets: Targets, wave: Wavefront, vertex: number): void {
  const start = targets.count;
  for (let piece = 0; piece < wave.vertexCount; piece++)
    if (wave.ends[piece] < 0) addTarget(targets, wave, vertex, piece);
  finishTargets(targets, wave, vertex, start);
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
  const time = wave.nodes[3 * wave.origins[vertex] + 2] + reaches[nearest] * wave.headings[3 * vertex + 2];
  wave.queue.due[2 * vertex + 1] = time + 2 * wave.tolerance;
  enqueue(wave.queue, 2 * vertex + 1);
}

/** A window lasts while the front moves by a typical piece, and at least doubles the time so that there are few. */
function chooseClosingTime(targets: Targets, wave: Wavefront, pieceCount: number): void {
  const { nodes, origins } = wave;
  let roots = 0;
  for (let i = 0; i < pieceCount; i++) {
    const piece = targets.pieces[i];
    const from = 3 * origins[piece],
      to = 3 * origins[wave.next[piece]];
    roots += Math.sqrt(Math.abs(nodes[to] - nodes[from]) + Math.abs(nodes[to + 1] - nodes[from + 1]));
  }
  const typical = (roots / pieceCount) * (roots / pieceCount);
  targets.closes = targets.opens + Math.max(targets.opens, typical, wave.tolerance);
}

function indexPieces(targets: Targets, wave: Wavefront, pieceCount: number): void {
  const { pieces } = targets;
  targets.found = grow(targets.found, pieceCount);
  const boxes = (targets.boxes = grow(targets.boxes, 4 * pieceCount));
  for (let i = 0; i < pieceCount; i++) {
    const piece = pieces[i],
      wall = wave.wallsOut[piece];
    boundPath(targets, wave, piece, wall);
    for (let side = 0; side < 4; side++) boxes[4 * i + side] = path[side];
    boundPath(targets, wave, wave.next[piece], wall);
    for (let axis = 0; axis < 2; axis++) {
      boxes[4 * i + axis] = Math.min(boxes[4 * i + axis], path[axis]);
      boxes[4 * i + axis + 2] = Math.max(boxes[4 * i + axis + 2], path[axis + 2]);
    }
  }
  boxIndexBuild(targets.index, boxes, pieceCount);
}

/** Sets `path` to the box around the furthest way that the end of a piece of `wall` can take within the window. */
function boundPath(targets: Targets, wave: Wavefront, vertex: number, wall: number): void {
  const { nodes, headings, directions } = wave;
  const origin = 3 * wave.origins[vertex],
    slack = 8 * wave.tolerance;
  const slowness = headings[3 * vertex + 2],
    age = Math.max(0, targets.opens - slack - nodes[origin + 2]);
  const span = targets.closes - targets.opens + 2 * slack,
    goesStraight = wave.turns[vertex] < 0;
  for (let axis = 0; axis < 2; axis++) {
    const velocity = headings[3 * vertex + axis] / slowness,
      normal = axis === 0 ? -directions[2 * wall + 1] : directions[2 * wall];
    const from = nodes[origin + axis] + age * velocity,
      to = from + span * (goesStraight ? velocity : normal);
    path[axis] = Math.min(from, to) - slack;
    path[axis + 2] = Math.max(from, to) + slack;
  }
}

function addNearbyTargets(targets: Targets, wave: Wavefront, vertex: number): void {
  boundPath(targets, wave, vertex, wave.wallsOut[vertex]);
  const count = boxIndexQuery(targets.found, targets.index, path);
  for (let i = 0; i < count; i++) addTarget(targets, wave, vertex, targets.pieces[targets.found[i]]);
}

/** Adds the wall of `piece` as a target if `vertex` reaches it within the window, at a place where the piece may be. */
function addTarget(targets: Targets, wave: Wavefront, vertex: number, piece: number): void {
  const { nodes, headings, directions, origins, tolerance } = wave;
  const wall = wave.wallsOut[piece];
  if (wall === wave.wallsIn[vertex] || wall === wave.wallsOut[vertex]) return;
  const alongX = directions[2 * wall],
    alongY = directions[2 * wall + 1];
  const origin = 3 * origins[vertex];
  const dx = headings[3 * vertex],
    dy = headings[3 * vertex + 1],
    rise = headings[3 * vertex + 2];
  const closing = rise - (alongX * dy - alongY * dx);
  const gap =
    alongX * (nodes[origin + 1] - nodes[3 * wall + 1]) - alongY * (nodes[origin] - nodes[3 * wall]) - nodes[origin + 2];
  if (!(closing > 0 && gap >= -tolerance)) return;
  const reach = Math.max(0, gap / closing),
    time = nodes[origin + 2] + reach * rise;
  const slack = 8 * tolerance;
  if (time > targets.closes + slack || time < targets.opens - slack) return;

  const x = nodes[origin] + reach * dx,
    y = nodes[origin + 1] + reach * dy;
  for (let end = piece, inward = 1; inward >= -1; end = wave.next[piece], inward -= 2) {
    const at = 3 * origins[end];
    const run = inward * (alongX * headings[3 * end] + alongY * headings[3 * end + 1]);
    const inside = inward * (alongX * (x - nodes[at]) + alongY * (y - nodes[at + 1]));
    const age = Math.max(0, (run < 0 ? time : targets.opens) - nodes[at + 2]);
    if (inside * headings[3 * end + 2] - age * run < -slack) return;
  }
  const target = targets.count++;
  targets.walls = grow(targets.walls, target + 1);
  targets.reaches = grow(targets.reaches, target + 1);
  targets.walls[target] = wall;
  targets.reaches[target] = reach;
}

function finishTargets(targets: Targets, wave: Wavefront, vertex: number, start: number): void {
  const spans = (targets.spans = grow(targets.spans, 3 * wave.vertexCount));
  spans[3 * vertex] = start;
  spans[3 * vertex + 1] = targets.count;
  spans[3 * vertex + 2] = -1;
  scheduleNextTarget(targets, wave, vertex);
}
