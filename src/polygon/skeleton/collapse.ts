// Pieces that shrink to nothing.
import { enqueue } from './queue.js';
import { addNode, addVertex, aim, link, stopVertex, type Wavefront } from './wavefront.js';

/** Works out when a piece collapses, by crossing the paths of its two vertices in the plane of its face. */
export function scheduleCollapse(wave: Wavefront, piece: number): void {
  const { nodes, headings, directions, collapseReaches, queue } = wave;
  const last = wave.next[piece],
    wall = 2 * wave.wallsOut[piece];
  const from = 3 * wave.origins[piece],
    to = 3 * wave.origins[last];
  const alongX = directions[wall],
    alongY = directions[wall + 1];
  const firstRun = alongX * headings[3 * piece] + alongY * headings[3 * piece + 1],
    firstRise = headings[3 * piece + 2];
  const lastRun = alongX * headings[3 * last] + alongY * headings[3 * last + 1],
    lastRise = headings[3 * last + 2];
  const closing = firstRun * lastRise - lastRun * firstRise;
  if (!(closing > 0)) {
    queue.due[2 * piece] = collapseReaches[2 * piece] = collapseReaches[2 * piece + 1] = Infinity;
    return;
  }
  const apart = alongX * (nodes[to] - nodes[from]) + alongY * (nodes[to + 1] - nodes[from + 1]),
    later = nodes[to + 2] - nodes[from + 2];
  // The second reach follows from the first, so that both name one point however flat the crossing is.
  const firstReach = Math.max(0, (apart * lastRise - later * lastRun) / closing);
  const run = firstReach * firstRun - apart,
    rise = firstReach * firstRise - later;
  collapseReaches[2 * piece] = firstReach;
  collapseReaches[2 * piece + 1] = Math.max(0, run * lastRun + rise * lastRise);
  queue.due[2 * piece] = nodes[from + 2] + firstReach * firstRise;
  enqueue(queue, 2 * piece);
}

/** Handles the collapse of a piece that has come due. */
export function collapseDue(wave: Wavefront, piece: number): void {
  const { nodes, headings, collapseReaches, point } = wave;
  // A vertex between nearly opposite walls is so fast that only distance tells which neighbour it meets first.
  const before = wave.previous[piece],
    after = wave.next[piece];
  if (headings[3 * piece + 2] < headings[3 * after + 2]) {
    if (collapseReaches[2 * before + 1] < collapseReaches[2 * piece]) piece = before;
  } else if (collapseReaches[2 * after] < collapseReaches[2 * piece + 1]) piece = after;

  const last = wave.next[piece];
  const isFirstSlower = headings[3 * piece + 2] > headings[3 * last + 2];
  const slower = isFirstSlower ? piece : last,
    reach = collapseReaches[isFirstSlower ? 2 * piece : 2 * piece + 1];
  const origin = 3 * wave.origins[slower];
  for (let axis = 0; axis < 3; axis++) point[axis] = nodes[origin + axis] + reach * headings[3 * slower + axis];
  collapse(wave, piece, addNode(wave));
}

/** Replaces a piece and its two vertices by one vertex at `node`. */
function collapse(wave: Wavefront, piece: number, node: number): void {
  const last = wave.next[piece];
  const vertex = addVertex(wave, node, wave.wallsIn[piece], wave.wallsOut[last]);
  const { nextSides, turns } = wave;
  stopVertex(wave, piece, node);
  stopVertex(wave, last, node);
  nextSides[2 * piece] = 2 * vertex;
  nextSides[2 * last] = 2 * piece + 1;
  nextSides[2 * vertex + 1] = 2 * last + 1;
  link(wave, wave.previous[piece], vertex);
  link(wave, vertex, wave.next[last]);
  turns[vertex] = turns[piece] + turns[last];
  aim(wave, vertex);
  wave.newborn[wave.newbornCount++] = vertex;
}

/**
 * Ends a new vertex at once if there is no room for it to move: its loop has no area, a neighbour is at the same
 * point, or its two walls lie on each other as far as the nearer neighbour. Tells whether it did.
 */
export function collapseAtBirth(wave: Wavefront, vertex: number): boolean {
  const before = wave.previous[vertex],
    after = wave.next[vertex],
    node = wave.origins[vertex];
  if (before === after) {
    stopVertex(wave, vertex, node);
    if (after !== vertex) stopVertex(wave, after, node);
    wave.nextSides[2 * vertex] = 2 * after + 1;
    wave.nextSides[2 * after] = 2 * vertex + 1;
    return true;
  }
  const { nodes, directions, point, tolerance } = wave;
  const x = nodes[3 * node],
    y = nodes[3 * node + 1];
  const wallIn = 2 * wave.wallsIn[vertex],
    wallOut = 2 * wave.wallsOut[vertex];
  locate(wave, before, node);
  const lengthIn = directions[wallIn] * (x - point[0]) + directions[wallIn + 1] * (y - point[1]);
  locate(wave, after, node);
  const lengthOut = directions[wallOut] * (point[0] - x) + directions[wallOut + 1] * (point[1] - y);
  const shorter = lengthIn < lengthOut ? before : vertex,
    length = Math.min(lengthIn, lengthOut);
  if (length <= tolerance) {
    collapse(wave, shorter, node);
    return true;
  }
  if ((Math.PI - wave.turns[vertex]) * length > tolerance) return false;
  if (shorter === before) locate(wave, before, node);
  collapse(wave, shorter, addNode(wave));
  return true;
}

/** Sets `wave.point` to where `vertex` is at the time of `node`. */
function locate(wave: Wavefront, vertex: number, node: number): void {
  const { nodes, headings, point } = wave;
  const origin = 3 * wave.origins[vertex];
  const age = Math.max(0, nodes[3 * node + 2] - nodes[origin + 2]),
    rise = headings[3 * vertex + 2];
  // Between walls that lie on each other a vertex has no one place but its origin.
  // The place of a fast one is so uncertain that it could seem to have passed the end of a piece.
  const { collapseReaches } = wave;
  const furthest = Math.min(collapseReaches[2 * vertex], collapseReaches[2 * wave.previous[vertex] + 1]);
  const reach = rise > wave.tolerance ? Math.min(age / rise, furthest) : 0;
  point[0] = nodes[origin] + reach * headings[3 * vertex];
  point[1] = nodes[origin + 1] + reach * headings[3 * vertex + 1];
  point[2] = nodes[origin + 2] + age;
}
