// Chains that meet only at their tips are the arcs of an arrangement. A sweep that stops at the tips alone finds which
// lies on which.
import { samePoint } from '../../../2d/measure.js';
import { grow } from '../../../core/grow.js';
import { NONE } from '../../../core/none.js';
import { orient } from '../../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { comesBefore } from '../../ring.js';
import {
  statusAlloc,
  statusInsert,
  statusNext,
  statusRemove,
  statusReset,
  type SweepStatus,
} from '../../sweep-status.js';
import { arrangementReserve, type Arrangement } from '../arrangement.js';
import { addEdge, graphReserve, NEXT, type Graph } from '../graph.js';
import { wayOf, type Chains } from './chains.js';

interface TipSweep {
  status: SweepStatus;
  /** For each chain, its arc. */
  arcOf: Int32Array;
  /** For each arc, the start of the edge that the sweep was last known to cross, and the step to the next vertex. */
  cursors: Int32Array;
  ways: Int32Array;
  /** The chains that start at the point that the sweep has come to, from bottom to top. */
  fan: Int32Array;
}

const slot: Scratch<TipSweep> = { value: undefined };

function tipSweepAlloc(): TipSweep {
  const none = new Int32Array(0);
  return { status: statusAlloc(), arcOf: none, cursors: none, ways: none, fan: none };
}

/** Fills `arcs`, and gives each an edge in `graph`, which has the vertices of the chains and no edges yet. */
export function arrangeChains(arcs: Arrangement, graph: Graph, chains: Readonly<Chains>): void {
  const sweep = scratchRecord(slot, tipSweepAlloc),
    { order, points, count } = chains;
  sweep.arcOf = grow(sweep.arcOf, count);
  sweep.cursors = grow(sweep.cursors, count);
  sweep.ways = grow(sweep.ways, count);
  sweep.fan = grow(sweep.fan, count);
  statusReset(sweep.status, count);
  arrangementReserve(arcs, count);
  arcs.step = grow(arcs.step, 2 * graph.vertexCount);
  arcs.arcCount = 0;
  graphReserve(graph, 0, count);
  for (let from = 0, to = 1; from < 2 * count; from = to++) {
    while (to < 2 * count && samePoint(points, 2 * order[from], 2 * order[to])) to++;
    visitTips(sweep, arcs, graph, chains, from, to);
  }
}

/** Ends and starts the arcs whose tips, from `from` up to `to` in the order, are one point. */
function visitTips(
  sweep: TipSweep,
  arcs: Arrangement,
  graph: Graph,
  chains: Readonly<Chains>,
  from: number,
  to: number,
): void {
  const { status, arcOf, fan } = sweep,
    vertex = chains.vertices[chains.order[from]];
  let arriving = NONE,
    fanSize = 0;
  for (let i = from; i < to; i++) {
    const tip = chains.order[i];
    if ((tip & 1) === 0) addToFan(fan, fanSize++, graph.coords, chains, tip >> 1);
    else endArc(arcs, (arriving = arcOf[tip >> 1]), chains, tip >> 1, vertex);
  }
  let floor = arriving === NONE ? searchFloor(sweep, graph.coords, vertex) : arriving;
  while (floor !== NONE && arcs.origin[2 * floor + 1] === vertex) floor = status.below[floor];
  // Clockwise from straight down come the ending arcs, bottom to top, and then the starting ones, top to bottom.
  let first = NONE,
    last = NONE;
  for (let ended = fanSize; ended < to - from; ended++) {
    const arc = statusNext(status, floor);
    if (last === NONE) first = 2 * arc + 1;
    else arcs.clockwise[last] = 2 * arc + 1;
    last = 2 * arc + 1;
    statusRemove(status, arc);
  }
  for (let i = 0; i < fanSize; i++) {
    floor = startArc(sweep, arcs, graph, chains, fan[i], vertex, floor);
    arcs.clockwise[2 * floor] = first;
    first = 2 * floor;
    if (last === NONE) last = first;
  }
  arcs.clockwise[last] = first;
}

function addToFan(fan: Int32Array, size: number, coords: Float64Array, chains: Readonly<Chains>, chain: number): void {
  const start = 2 * chains.vertices[2 * chain],
    second = start + 2 * wayOf(chains, chain);
  let at = size;
  for (; at > 0; at--) {
    const otherSecond = 2 * (chains.vertices[2 * fan[at - 1]] + wayOf(chains, fan[at - 1]));
    if (orient(coords, start, coords, otherSecond, coords, second) > 0) break;
    fan[at] = fan[at - 1];
  }
  fan[at] = chain;
}

/** The highest arc below a vertex at which none ends. */
function searchFloor(sweep: TipSweep, coords: Float64Array, vertex: number): number {
  const status = sweep.status;
  let floor = NONE;
  for (let arc = status.root; arc !== NONE;) {
    const isBelow = passesBelow(sweep, coords, arc, vertex);
    if (isBelow) floor = arc;
    arc = status.children[2 * arc + +isBelow];
  }
  for (
    let arc = statusNext(status, floor);
    arc !== NONE && passesBelow(sweep, coords, arc, vertex);
    arc = status.above[arc]
  )
    floor = arc;
  return floor;
}

function passesBelow({ cursors, ways }: TipSweep, coords: Float64Array, arc: number, vertex: number): boolean {
  const way = ways[arc];
  let cursor = cursors[arc];
  while (comesBefore(coords, 2 * (cursor + way), 2 * vertex)) cursor += way;
  cursors[arc] = cursor;
  return orient(coords, 2 * cursor, coords, 2 * (cursor + way), coords, 2 * vertex) > 0;
}

/** Puts a chain that starts at `vertex` just above the arc `lower`, and returns its arc. */
function startArc(
  sweep: TipSweep,
  arcs: Arrangement,
  graph: Graph,
  chains: Readonly<Chains>,
  chain: number,
  vertex: number,
  lower: number,
): number {
  const arc = (sweep.arcOf[chain] = arcs.arcCount++),
    low = (sweep.cursors[arc] = chains.vertices[2 * chain]),
    high = chains.vertices[2 * chain + 1],
    way = (sweep.ways[arc] = wayOf(chains, chain));
  arcs.origin[2 * arc] = vertex;
  arcs.origin[2 * arc + 1] = NONE;
  arcs.below[arc] = lower;
  arcs.length[arc] = Math.abs(high - low);
  arcs.firstEdge[arc] = addEdge(graph, low, high, 2 * chains.rings[chain] + +(way < 0));
  graph.edges[arcs.firstEdge[arc] + NEXT] = NONE;
  statusInsert(sweep.status, arc, lower);
  return arc;
}

/** Links the vertices of an arc. Each point where tips meet goes by one of their vertices, here `vertex`. */
function endArc(
  { origin, second, step }: Arrangement,
  arc: number,
  chains: Readonly<Chains>,
  chain: number,
  vertex: number,
): void {
  const way = wayOf(chains, chain),
    high = chains.vertices[2 * chain + 1];
  let before = origin[2 * arc];
  second[2 * arc] = chains.vertices[2 * chain] + way === high ? vertex : chains.vertices[2 * chain] + way;
  for (let inner = chains.vertices[2 * chain] + way; inner !== high; before = inner, inner += way) {
    step[2 * inner] = inner + way === high ? vertex : inner + way;
    step[2 * inner + 1] = before;
  }
  second[2 * arc + 1] = before;
  origin[2 * arc + 1] = vertex;
}
