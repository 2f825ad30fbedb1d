// The outline of one part as it moves inward at unit speed, so that time is also the height of a roof at 45°.
//
// A wall is an edge of the outline. A vertex travels in a straight line from one node to another. A piece is what is
// left of a wall between two vertices, and has the number of the first. Wall, vertex and node `i` all start at corner
// `i` of the outline. Coordinates are moved and scaled to lie within ±1.
import { grow } from '../../core/grow.js';
import { findRoot } from '../../core/union-find.js';
import { orient } from '../../core/predicates.js';
import { queueAlloc, type Queue } from './queue.js';

export interface Wavefront {
  /** Points nearer to each other than this are one. */
  tolerance: number;
  /** A local position times `scale`, plus the centre, is a position in the polygon. */
  scale: number;
  centerX: number;
  centerY: number;

  wallCount: number;
  /** The unit direction of each wall. */
  directions: Float64Array;
  /** The corner at which each wall ends. */
  wallEnds: Int32Array;
  /** The x and y of each corner as the polygon gives them. */
  corners: Float64Array;
  /** The head of each wall's list of pieces, which goes on in `nextPieces` and may hold some that have ended. */
  firstPieces: Int32Array;
  nextPieces: Int32Array;

  nodeCount: number;
  /** The x, y and time of each node. */
  nodes: Float64Array;
  /** For each node, itself or an earlier one that it was merged into. */
  mergedInto: Int32Array;

  vertexCount: number;
  movingCount: number;
  previous: Int32Array;
  next: Int32Array;
  wallsIn: Int32Array;
  wallsOut: Int32Array;
  origins: Int32Array;
  /** The node at which each vertex stopped, or -1. */
  ends: Int32Array;
  /** The angle from the wall in to the wall out: negative at a reflex vertex, and π between opposite walls. */
  turns: Float64Array;
  /** A unit direction in plan, and the time taken per unit of length. Unlike a velocity, it is always finite. */
  headings: Float64Array;
  /** What follows each side of a vertex's path around its face: side `2v` climbs, and side `2v + 1` descends. */
  nextSides: Int32Array;
  /** New vertices that have no events yet. */
  newborn: Int32Array;
  newbornCount: number;

  /** Event `2v` is the collapse of piece `v`, and event `2v + 1` is vertex `v` reaching a wall. */
  queue: Queue;
  /** How far the first and the second vertex of each piece travel until it collapses. */
  collapseReaches: Float64Array;
  /** The x, y and time of the event in hand. */
  point: Float64Array;
}

export function wavefrontAlloc(): Wavefront {
  const doubles = new Float64Array(0),
    integers = new Int32Array(0);
  return {
    tolerance: NaN,
    scale: NaN,
    centerX: NaN,
    centerY: NaN,
    wallCount: 0,
    directions: doubles,
    wallEnds: integers,
    corners: doubles,
    firstPieces: integers,
    nextPieces: integers,
    nodeCount: 0,
    nodes: doubles,
    mergedInto: integers,
    vertexCount: 0,
    movingCount: 0,
    previous: integers,
    next: integers,
    wallsIn: integers,
    wallsOut: integers,
    origins: integers,
    ends: integers,
    turns: doubles,
    headings: doubles,
    nextSides: integers,
    newborn: integers,
    newbornCount: 0,
    queue: queueAlloc(),
    collapseReaches: doubles,
    point: new Float64Array(3),
  };
}

/** Makes room for this many walls, and the vertices and nodes that start with them. */
export function reserveWalls(wave: Wavefront, count: number): void {
  wave.directions = grow(wave.directions, 2 * count);
  wave.wallEnds = grow(wave.wallEnds, count);
  wave.corners = grow(wave.corners, 2 * count);
  wave.firstPieces = grow(wave.firstPieces, count);
  if (count + 2 > wave.ends.length) enlarge(wave, count + 2);
}

/** Makes room for this many vertices and as many nodes, keeping the contents. */
function enlarge(wave: Wavefront, count: number): void {
  const room = (wave.ends = grow(wave.ends, count)).length;
  wave.nextPieces = grow(wave.nextPieces, room);
  wave.nodes = grow(wave.nodes, 3 * room);
  wave.mergedInto = grow(wave.mergedInto, room);
  wave.previous = grow(wave.previous, room);
  wave.next = grow(wave.next, room);
  wave.wallsIn = grow(wave.wallsIn, room);
  wave.wallsOut = grow(wave.wallsOut, room);
  wave.origins = grow(wave.origins, room);
  wave.turns = grow(wave.turns, room);
  wave.headings = grow(wave.headings, 3 * room);
  wave.nextSides = grow(wave.nextSides, 2 * room);
  wave.newborn = grow(wave.newborn, room);
  wave.queue.due = grow(wave.queue.due, 2 * room);
  wave.collapseReaches = grow(wave.collapseReaches, 2 * room);
}

/** Adds a node at `wave.point`. */
export function addNode(wave: Wavefront): number {
  const node = wave.nodeCount++;
  const { nodes, point } = wave;
  nodes[3 * node] = point[0];
  nodes[3 * node + 1] = point[1];
  nodes[3 * node + 2] = point[2];
  wave.mergedInto[node] = node;
  return node;
}

/** The node that stands for `node` and all that were merged with it. */
export function mergedNode(wave: Wavefront, node: number): number {
  return findRoot(wave.mergedInto, node);
}

/** Starts a vertex at `node`. The caller links it, sets its turn and then aims it. */
export function addVertex(wave: Wavefront, node: number, wallIn: number, wallOut: number): number {
  const vertex = wave.vertexCount++;
  if (vertex + 2 > wave.ends.length) enlarge(wave, vertex + 2);
  wave.movingCount++;
  wave.origins[vertex] = node;
  wave.ends[vertex] = -1;
  wave.wallsIn[vertex] = wallIn;
  wave.wallsOut[vertex] = wallOut;
  wave.nextPieces[vertex] = wave.firstPieces[wallOut];
  wave.firstPieces[wallOut] = vertex;
  wave.nextSides[2 * vertex] = wave.nextSides[2 * vertex + 1] = -1;
  wave.queue.due[2 * vertex] = wave.queue.due[2 * vertex + 1] = Infinity;
  return vertex;
}

export function link(wave: Wavefront, from: number, to: number): void {
  wave.next[from] = to;
  wave.previous[to] = from;
  wave.collapseReaches[2 * from] = wave.collapseReaches[2 * from + 1] = Infinity;
}

/** Sets the heading of a vertex to the bisector of its walls. */
export function aim(wave: Wavefront, vertex: number): void {
  const { directions, headings } = wave;
  const wallIn = 2 * wave.wallsIn[vertex],
    wallOut = 2 * wave.wallsOut[vertex];
  const inX = directions[wallIn],
    inY = directions[wallIn + 1];
  const outX = directions[wallOut],
    outY = directions[wallOut + 1];
  // The sum of the normals cancels at a sharp corner, and the difference of the directions at a blunt one.
  const isBlunt = inX * outX + inY * outY > 0,
    side = wave.turns[vertex] < 0 ? -1 : 1;
  const x = isBlunt ? -inY - outY : side * (outX - inX),
    y = isBlunt ? inX + outX : side * (outY - inY);
  const inverse = 1 / Math.sqrt(x * x + y * y);
  headings[3 * vertex] = x * inverse;
  headings[3 * vertex + 1] = y * inverse;
  headings[3 * vertex + 2] = Math.max((inX * y - inY * x) * inverse, 1e-18);
}

/** Stops a vertex at `node`. If it has hardly moved, its two nodes become one. */
export function stopVertex(wave: Wavefront, vertex: number, node: number): void {
  const { nodes } = wave;
  const origin = wave.origins[vertex];
  wave.ends[vertex] = node;
  wave.movingCount--;
  wave.queue.due[2 * vertex] = wave.queue.due[2 * vertex + 1] = Infinity;
  const dx = nodes[3 * node] - nodes[3 * origin],
    dy = nodes[3 * node + 1] - nodes[3 * origin + 1];
  if (origin === node || dx * dx + dy * dy > 4 * wave.tolerance * wave.tolerance) return;
  const a = mergedNode(wave, origin),
    b = mergedNode(wave, node);
  wave.mergedInto[Math.max(a, b)] = Math.min(a, b);
}

/** Whether a vertex turns right by enough to run into a wall. */
export function isReflex(wave: Wavefront, vertex: number): boolean {
  return wave.turns[vertex] < -wave.tolerance;
}

/** Exactly 1 if a corner is in front of the line of a wall, -1 if it is behind, and 0 if it is on it. */
export function sideOfWall(wave: Wavefront, wall: number, corner: number): number {
  const { corners } = wave;
  return orient(corners, 2 * wall, corners, 2 * wave.wallEnds[wall], corners, 2 * corner);
}
