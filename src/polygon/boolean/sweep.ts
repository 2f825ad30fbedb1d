// A Bentley-Ottmann sweep in which every decision is exact. An edge is cut at once where a vertex lies on it. A
// crossing is only noted for repair, and its two arcs change places just before the first vertex beyond it. So one
// sweep finds all crossings, and one that finds none leaves the arrangement.
import { grow } from '../../core/grow.js';
import { CROSS_ERROR, orient } from '../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { NONE } from '../../core/none.js';
import {
  statusAlloc,
  statusInsert,
  statusNext,
  statusRemove,
  statusReserve,
  statusReset,
  type SweepStatus,
} from '../sweep-status.js';
import { arrangementReserve, type Arrangement } from './arrangement.js';
import { crossesBefore, findCrossing } from './crossing.js';
import { gatherFan } from './fan.js';
import { cutEdge, EDGE_SIZE, HIGH, isCut, NEXT, type Graph } from './graph.js';
import { noteCrossing, noteNearMiss, type Repairs } from './repair/repairs.js';

interface Sweep {
  /** The arcs that the sweep line crosses. Each reaches as far as its `origin` and `second` say so far. */
  status: SweepStatus;
  /** The fields {@link ARRIVING} to {@link FIRST_SWAP} of each vertex. */
  events: Int32Array;
  /** Three numbers a swap: the lower arc, the upper arc, and the next swap due at the same vertex. */
  swaps: Int32Array;
  swapsEnd: number;
  /** The vertex that the sweep has come to. */
  vertex: number;
}

/** One of the arcs that end at the vertex. */
const ARRIVING = 0;
/** The number of arcs that end there, with {@link TOUCHED} set if another may pass through. */
const ARRIVALS = 1;
/** The first of the swaps that are due before it. */
const FIRST_SWAP = 2;
const EVENT_SIZE = 3;
const TOUCHED = 1 << 29;
/** Swaps are known by their offset, and none has this one. */
const NO_SWAP = 0;
/** The spare crossings of a sweep that never gives up. */
export const NO_LIMIT = -1;

const crossing = /* @__PURE__ */ new Float64Array(2);
const sweepSlot: Scratch<Sweep> = { value: undefined };

function sweepAlloc(): Sweep {
  return { status: statusAlloc(), events: new Int32Array(0), swaps: new Int32Array(0), swapsEnd: 0, vertex: 0 };
}

/**
 * Sweeps a sorted graph. `arcs` is its arrangement if no crossing was noted in `repairs`.
 * Unless `spareCrossings` is {@link NO_LIMIT}, returns false as soon as the work is out of proportion to the edges.
 */
export function sweepGraph(arcs: Arrangement, graph: Graph, repairs: Repairs, spareCrossings: number): boolean {
  const sweep = scratchRecord(sweepSlot, sweepAlloc),
    { vertexCount, firstOut } = graph;
  const mayGiveUp = spareCrossings !== NO_LIMIT,
    allowance = 2 * ((graph.edgesEnd / EDGE_SIZE) | 0) + spareCrossings;
  const events = (sweep.events = grow(sweep.events, EVENT_SIZE * vertexCount).fill(0, 0, EVENT_SIZE * vertexCount));
  arcs.step = grow(arcs.step, 2 * vertexCount);
  arcs.arcCount = 0;
  sweep.swapsEnd = NO_SWAP + 1;
  statusReset(sweep.status, 0);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const event = EVENT_SIZE * vertex,
      edge = firstOut[vertex];
    sweep.vertex = vertex;
    while (events[event + FIRST_SWAP] !== NO_SWAP) {
      swapNext(sweep, arcs, graph, repairs);
      if (mayGiveUp && workDone(graph, repairs) > allowance) return false;
    }
    const arrivals = events[event + ARRIVALS];
    if (arrivals === 1 && edge !== NONE && graph.edges[edge + NEXT] === NONE && !isCut(graph, edge)) {
      extendArc(sweep, arcs, graph, repairs, edge);
    } else if (arrivals !== 0 || edge !== NONE) {
      visitJunction(sweep, arcs, graph, repairs);
      if (mayGiveUp && workDone(graph, repairs) > allowance) return false;
    }
  }
  return true;
}

/** The work so far, in crossings. Edges on top of each other cut each other into pieces, and eight count as one. */
function workDone(graph: Graph, { splits, crossingCount }: Repairs): number {
  return Math.max(crossingCount, (graph.edgesEnd >> 5) + (splits.end >> 5));
}

/** Carries the one arc that arrives on along the list of edges that starts with `edge`. */
function extendArc(sweep: Sweep, arcs: Arrangement, graph: Graph, repairs: Repairs, edge: number): void {
  const { vertex, status } = sweep,
    arc = sweep.events[EVENT_SIZE * vertex + ARRIVING];
  arcs.step[2 * vertex] = graph.edges[edge + HIGH];
  arcs.step[2 * vertex + 1] = arcs.second[2 * arc + 1];
  arcs.length[arc]++;
  follow(sweep, arcs, graph, arc, edge);
  checkNeighbours(sweep, arcs, graph.coords, status.below[arc], arc);
  checkNeighbours(sweep, arcs, graph.coords, arc, status.above[arc]);
  if (repairs.welds) weld(arcs, graph, repairs, vertex, arc, status.below[arc], status.above[arc]);
}

function follow({ events, vertex }: Sweep, arcs: Arrangement, graph: Graph, arc: number, edge: number): void {
  const end = graph.edges[edge + HIGH];
  arcs.origin[2 * arc + 1] = end;
  arcs.second[2 * arc + 1] = vertex;
  arcs.firstEdge[arc] = edge;
  events[EVENT_SIZE * end + ARRIVING] = arc;
  events[EVENT_SIZE * end + ARRIVALS]++;
}

/** Ends the arcs that come to the vertex, and starts one for each direction in which edges leave it. */
function visitJunction(sweep: Sweep, arcs: Arrangement, graph: Graph, repairs: Repairs): void {
  const { status, vertex, events } = sweep,
    event = EVENT_SIZE * vertex;
  const floor = events[event + ARRIVALS] === 0 ? searchFloor(sweep, arcs, graph) : stepToFloor(sweep, arcs, graph);
  if (events[event + ARRIVALS] >= TOUCHED) cutPassingArcs(sweep, arcs, graph, floor);
  const fan = gatherFan(graph, vertex);
  // Rings are closed, so those that arrive on a sole arc leave on a sole arc. Only a cut can start or end on the way.
  if (events[event + ARRIVALS] === 1 && fan[0] !== NONE && fan[1] === NONE && !graph.hasCuts) {
    return extendArc(sweep, arcs, graph, repairs, fan[0]);
  }
  // Clockwise from straight down come the ending arcs, bottom to top, and then the starting ones, top to bottom.
  let first = NONE,
    last = NONE,
    ceiling = statusNext(status, floor);
  for (; ceiling !== NONE && arcs.origin[2 * ceiling + 1] === vertex; ceiling = statusNext(status, floor)) {
    if (last === NONE) first = 2 * ceiling + 1;
    else arcs.clockwise[last] = 2 * ceiling + 1;
    last = 2 * ceiling + 1;
    statusRemove(status, ceiling);
  }
  let top = floor;
  for (let i = 0; fan[i] !== NONE; i++) {
    top = startArc(sweep, arcs, graph, fan[i], top);
    arcs.clockwise[2 * top] = first;
    first = 2 * top;
    if (last === NONE) last = first;
  }
  arcs.clockwise[last] = first;
  if (top !== floor) checkNeighbours(sweep, arcs, graph.coords, floor, statusNext(status, floor));
  checkNeighbours(sweep, arcs, graph.coords, top, ceiling);
  if (repairs.welds) weld(arcs, graph, repairs, vertex, first >> 1, floor, ceiling);
}

/** Offers a vertex of the arc `own` to the arcs just below and above it. */
function weld(
  { firstEdge }: Arrangement,
  graph: Graph,
  repairs: Repairs,
  vertex: number,
  own: number,
  floor: number,
  ceiling: number,
): void {
  if (floor !== NONE) noteNearMiss(repairs, graph, firstEdge[floor], firstEdge[own], vertex);
  if (ceiling !== NONE) noteNearMiss(repairs, graph, firstEdge[ceiling], firstEdge[own], vertex);
}

function startArc(sweep: Sweep, arcs: Arrangement, graph: Graph, edge: number, lower: number): number {
  const arc = arcs.arcCount++;
  if (arc >= arcs.below.length) arrangementReserve(arcs, 2 * arc + 16);
  if (arc >= sweep.status.below.length) statusReserve(sweep.status, 2 * arc + 16);
  arcs.origin[2 * arc] = sweep.vertex;
  arcs.second[2 * arc] = graph.edges[edge + HIGH];
  arcs.below[arc] = lower;
  arcs.length[arc] = 1;
  follow(sweep, arcs, graph, arc, edge);
  statusInsert(sweep.status, arc, lower);
  return arc;
}

/** 1 if the vertex is above the last stretch of the arc, -1 if below, and 0 if on it. */
function sideOf({ origin, second }: Arrangement, coords: Float64Array, arc: number, vertex: number): number {
  return orient(coords, 2 * second[2 * arc + 1], coords, 2 * origin[2 * arc + 1], coords, 2 * vertex);
}

/** The highest arc below a vertex at which none ends. */
function searchFloor({ status, events, vertex }: Sweep, arcs: Arrangement, { coords }: Graph): number {
  let floor = NONE;
  for (let arc = status.root; arc !== NONE;) {
    const isBelow = sideOf(arcs, coords, arc, vertex) > 0;
    if (isBelow) floor = arc;
    arc = status.children[2 * arc + +isBelow];
  }
  for (let arc = statusNext(status, floor); arc !== NONE; floor = arc, arc = status.above[arc]) {
    const side = sideOf(arcs, coords, arc, vertex);
    if (side === 0) events[EVENT_SIZE * vertex + ARRIVALS] = TOUCHED;
    if (side <= 0) break;
  }
  return floor;
}

/** The highest arc below a vertex at which some end. */
function stepToFloor(sweep: Sweep, arcs: Arrangement, { coords }: Graph): number {
  const { status, events, vertex } = sweep;
  let floor = status.below[events[EVENT_SIZE * vertex + ARRIVING]];
  while (floor !== NONE && meetsVertex(sweep, arcs, coords, floor)) floor = status.below[floor];
  return floor;
}

function meetsVertex({ events, vertex }: Sweep, arcs: Arrangement, coords: Float64Array, arc: number): boolean {
  if (arcs.origin[2 * arc + 1] === vertex) return true;
  return events[EVENT_SIZE * vertex + ARRIVALS] >= TOUCHED && sideOf(arcs, coords, arc, vertex) === 0;
}

function cutPassingArcs(sweep: Sweep, arcs: Arrangement, graph: Graph, floor: number): void {
  const { status, vertex } = sweep;
  let arc = statusNext(status, floor);
  for (; arc !== NONE && meetsVertex(sweep, arcs, graph.coords, arc); arc = status.above[arc]) {
    if (arcs.origin[2 * arc + 1] === vertex) continue;
    for (let edge = arcs.firstEdge[arc]; edge !== NONE; edge = graph.edges[edge + NEXT]) cutEdge(graph, edge, vertex);
    const from = arcs.second[2 * arc + 1];
    if (from === arcs.origin[2 * arc]) arcs.second[2 * arc] = vertex;
    else arcs.step[2 * from] = vertex;
    arcs.origin[2 * arc + 1] = vertex;
  }
}

/** Two neighbours will cross if they are in the wrong order where the first of them ends, and touch if level there. */
function checkNeighbours(sweep: Sweep, arcs: Arrangement, coords: Float64Array, lower: number, upper: number): void {
  if ((lower | upper) < 0) return;
  const { origin, second } = arcs;
  const lowerEnd = origin[2 * lower + 1],
    upperEnd = origin[2 * upper + 1];
  if (lowerEnd === upperEnd) return;
  // Choosing by arithmetic avoids a branch that no processor can predict.
  const lowerEndsFirst = (lowerEnd - upperEnd) >> 31;
  const end = upperEnd ^ ((lowerEnd ^ upperEnd) & lowerEndsFirst),
    longer = lower ^ ((lower ^ upper) & lowerEndsFirst);
  const from = 2 * second[2 * longer + 1],
    to = 2 * (lowerEnd ^ upperEnd ^ end),
    rightOrder = lowerEndsFirst | 1;
  const left = (coords[to] - coords[from]) * (coords[2 * end + 1] - coords[from + 1]),
    right = (coords[to + 1] - coords[from + 1]) * (coords[2 * end] - coords[from]);
  if ((left - right) * rightOrder > CROSS_ERROR * (Math.abs(left) + Math.abs(right))) return;
  const side = sideOf(arcs, coords, longer, end);
  if (side === 0) sweep.events[EVENT_SIZE * end + ARRIVALS] |= TOUCHED;
  else if (side !== rightOrder) scheduleSwap(sweep, arcs, coords, lower, upper, end);
}

/** Finds the first vertex beyond the crossing of two arcs, which is `end` at the latest. */
function scheduleSwap(
  sweep: Sweep,
  arcs: Arrangement,
  coords: Float64Array,
  lower: number,
  upper: number,
  end: number,
): void {
  const a0 = 2 * arcs.second[2 * lower + 1],
    a1 = 2 * arcs.origin[2 * lower + 1],
    b0 = 2 * arcs.second[2 * upper + 1],
    b1 = 2 * arcs.origin[2 * upper + 1];
  findCrossing(crossing, coords, a0, a1, b0, b1);
  let due = end;
  for (let earliest = sweep.vertex; earliest < due;) {
    const middle = (earliest + due) >> 1;
    if (crossesBefore(crossing, coords, a0, a1, b0, b1, 2 * middle)) due = middle;
    else earliest = middle + 1;
  }
  const swap = sweep.swapsEnd,
    swaps = (sweep.swaps = grow(sweep.swaps, (sweep.swapsEnd += 3)));
  swaps[swap] = lower;
  swaps[swap + 1] = upper;
  swaps[swap + 2] = sweep.events[EVENT_SIZE * due + FIRST_SWAP];
  sweep.events[EVENT_SIZE * due + FIRST_SWAP] = swap;
}

/** Any order serves for the swaps between two vertices, since each undoes one inversion, as in a bubble sort. */
function swapNext(sweep: Sweep, arcs: Arrangement, graph: Graph, repairs: Repairs): void {
  const { status, swaps, events, vertex } = sweep,
    swap = events[EVENT_SIZE * vertex + FIRST_SWAP];
  const lower = swaps[swap],
    upper = swaps[swap + 1];
  events[EVENT_SIZE * vertex + FIRST_SWAP] = swaps[swap + 2];
  // Since this was scheduled, an arc may have come between the two, or they may have been cut or swapped.
  if (status.above[lower] !== upper || arcs.origin[2 * lower + 1] < vertex) return;
  noteCrossing(repairs, graph, arcs.firstEdge[lower], arcs.firstEdge[upper]);
  statusRemove(status, lower);
  statusInsert(status, lower, upper);
  checkNeighbours(sweep, arcs, graph.coords, status.below[upper], upper);
  checkNeighbours(sweep, arcs, graph.coords, lower, status.above[lower]);
}
