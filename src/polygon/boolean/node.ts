// Splits edges until exact tests find that they meet only at their ends. A rounded crossing bends its edges, which
// may then cross others, so this goes in rounds. A crossing next to an existing vertex uses that vertex, within a
// radius that starts at a few float steps and doubles each round.
import { A, B, loadStraight, meeting, SEGMENT, straights } from '../../2d/intersect/straight.js';
import { rescaledDistance } from '../../2d/measure.js';
import { nearestOnEdge } from '../../2d/nearest.js';
import { grow } from '../../core/grow.js';
import { crossExact, crossValue, orient } from '../../core/predicates.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { comesBefore } from '../ring.js';
import { candidatePairs, findCandidates, precision, UNREACHED } from './candidates.js';
import { addEdge, vertexAt, type Graph } from './graph.js';

/** From this round on all vertices also go to a grid of the radius, which must end with no crossing left. */
const FIRST_GRID_ROUND = 12;

const nearest = /* @__PURE__ */ new Float64Array(4);

interface Changes {
  /** For each edge its latest split, or -1. A split is its vertex and the split before it. */
  lastSplit: Int32Array;
  splits: Int32Array;
  splitCount: number;
  /** For each vertex, the one that it merges into. */
  target: Int32Array;
  merged: boolean;
}

const changesSlot: Scratch<Changes> = { value: undefined };
const makeChanges = (): Changes => ({
  lastSplit: new Int32Array(0),
  splits: new Int32Array(0),
  splitCount: 0,
  target: new Int32Array(0),
  merged: false,
});
const oldEdges: Scratch<Int32Array> = { value: undefined };
const stopKeys: Scratch<Float64Array> = { value: undefined };
const stops: Scratch<Int32Array> = { value: undefined };

export function nodeEdges(graph: Graph): void {
  const changes = scratchRecord(changesSlot, makeChanges);
  precision[1] = precision[0] * 2 ** -50;
  for (let round = 0; ; round++, precision[1] *= 2) {
    const vertexCount = graph.vertexCount,
      pairCount = findCandidates(graph),
      pairs = scratchInt32(candidatePairs, 0),
      edges = graph.edges;
    changes.lastSplit = grow(changes.lastSplit, graph.edgeCount).fill(-1, 0, graph.edgeCount);
    changes.target = grow(changes.target, vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) changes.target[vertex] = vertex;
    changes.splitCount = 0;
    changes.merged = false;
    for (let at = 0; at < 2 * pairCount; at += 2) {
      const a = pairs[at],
        b = pairs[at + 1];
      if (edges[4 * a + 3] !== round && edges[4 * b + 3] !== round) continue;
      // A fixed order gives coincident edges the same crossing.
      if (edges[4 * a] < edges[4 * b]) testPair(graph, changes, a, b);
      else testPair(graph, changes, b, a);
    }
    if (changes.splitCount === 0 && !changes.merged) return;
    markReach(graph, changes, pairCount, round === 0 && !changes.merged);
    applyChanges(graph, changes, vertexCount, round + 1);
  }
}

/** The first round knows every pair, so after mere splits the second need only see split edges and their partners. */
function markReach({ edges, edgeCount }: Graph, { lastSplit }: Changes, pairCount: number, narrow: boolean): void {
  for (let edge = 0; edge < edgeCount; edge++) edges[4 * edge + 3] = narrow ? UNREACHED : 0;
  const pairs = scratchInt32(candidatePairs, 0);
  for (let at = 0; narrow && at < 2 * pairCount; at++) if (lastSplit[pairs[at ^ 1]] >= 0) edges[4 * pairs[at] + 3] = 0;
}

function addSplit(changes: Changes, edge: number, vertex: number): void {
  const at = 2 * changes.splitCount++;
  changes.splits = grow(changes.splits, at + 2);
  changes.splits[at] = vertex;
  changes.splits[at + 1] = changes.lastSplit[edge];
  changes.lastSplit[edge] = at;
}

function testPair(graph: Graph, changes: Changes, a: number, b: number): void {
  const { coords, edges } = graph;
  const a0 = 2 * edges[4 * a],
    a1 = 2 * edges[4 * a + 1],
    b0 = 2 * edges[4 * b],
    b1 = 2 * edges[4 * b + 1];
  if (a1 === b0 || b1 === a0 || (a0 === b0 && a1 === b1)) return;
  const sideB0 = a0 === b0 ? 0 : orient(coords, a0, coords, a1, coords, b0),
    sideB1 = a1 === b1 ? 0 : orient(coords, a0, coords, a1, coords, b1);
  if (sideB0 === sideB1 ? sideB0 !== 0 : a0 === b0 || a1 === b1) return;
  const sideA0 = orient(coords, b0, coords, b1, coords, a0),
    sideA1 = orient(coords, b0, coords, b1, coords, a1);
  if (sideB0 === 0 && isBetween(coords, a0, b0, a1)) addSplit(changes, a, b0 >> 1);
  if (sideB1 === 0 && isBetween(coords, a0, b1, a1)) addSplit(changes, a, b1 >> 1);
  if (sideA0 === 0 && isBetween(coords, b0, a0, b1)) addSplit(changes, b, a0 >> 1);
  if (sideA1 === 0 && isBetween(coords, b0, a1, b1)) addSplit(changes, b, a1 >> 1);
  if (sideA0 * sideA1 < 0 && sideB0 * sideB1 < 0) resolveCrossing(graph, changes, a, b);
}

function isBetween(coords: Float64Array, low: number, at: number, high: number): boolean {
  return comesBefore(coords, low, at) && comesBefore(coords, at, high);
}

function resolveCrossing(graph: Graph, changes: Changes, a: number, b: number): void {
  const { coords, edges } = graph,
    radiusSq = precision[1] * precision[1];
  let snapped = false;
  for (let end = 0; end < 4; end++) {
    const edge = end < 2 ? a : b,
      vertex = edges[4 * (end < 2 ? b : a) + (end & 1)];
    nearestOnEdge(nearest, coords, 2 * edges[4 * edge], 2 * edges[4 * edge + 1], coords, 2 * vertex);
    if (!(nearest[3] <= radiusSq)) continue;
    snapped = true;
    const corner = edges[4 * edge + (nearest[2] < 0.5 ? 0 : 1)];
    if (rescaledDistance(coords, 2 * corner, coords, 2 * vertex)[0] > 2 * precision[1]) {
      addSplit(changes, edge, vertex);
    } else {
      // The older vertex stays, so an input vertex outlives a crossing.
      changes.target[Math.max(corner, vertex)] = Math.min(corner, vertex);
      changes.merged = true;
    }
  }
  if (snapped) return;
  for (let slot = 0; slot < 4; slot++) nearest[slot] = coords[2 * edges[4 * a + (slot >> 1)] + (slot & 1)];
  loadStraight(A, SEGMENT, nearest, 0);
  for (let slot = 0; slot < 4; slot++) nearest[slot] = coords[2 * edges[4 * b + (slot >> 1)] + (slot & 1)];
  loadStraight(B, SEGMENT, nearest, 0);
  if (!crossPrecisely()) return;
  const vertex = vertexAt(graph, meeting, 0);
  addSplit(changes, a, vertex);
  addSplit(changes, b, vertex);
}

/** Puts the crossing of the loaded segments in `meeting`, right to a few float steps however shallow it is. */
function crossPrecisely(): boolean {
  const s = straights;
  crossExact(s, A, s, B, s, B, s, B + 4);
  const along = crossValue[0];
  crossExact(s, A, s, A + 4, s, B, s, B + 4);
  const divisor = crossValue[0];
  for (let axis = 0; axis < 2; axis++) {
    const start = s[A + axis],
      step = s[A + 4 + axis] - start;
    meeting[axis] = s[B + axis] === s[B + 4 + axis] ? s[B + axis] : start + (step * along) / divisor;
  }
  return Number.isFinite(meeting[0] + meeting[1]);
}

function applyChanges(graph: Graph, changes: Changes, oldVertexCount: number, round: number): void {
  const edgeCount = graph.edgeCount,
    vertexCount = graph.vertexCount,
    old = scratchInt32(oldEdges, 4 * edgeCount);
  const target = (changes.target = grow(changes.target, vertexCount));
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (round >= FIRST_GRID_ROUND) target[vertex] = gridVertex(graph, vertex);
    else target[vertex] = vertex < oldVertexCount ? target[target[vertex]] : vertex;
  }
  for (let at = 0; at < 4 * edgeCount; at++) old[at] = graph.edges[at];
  graph.edgeCount = 0;
  const coords = graph.coords,
    keys = scratchFloat64(stopKeys, changes.splitCount),
    order = scratchInt32(stops, changes.splitCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const low = old[4 * edge],
      high = old[4 * edge + 1],
      source = old[4 * edge + 2];
    let count = 0,
      from = target[low];
    for (let split = changes.lastSplit[edge]; split >= 0; split = changes.splits[split + 1], count++) {
      const vertex = (order[count] = changes.splits[split]);
      keys[count] =
        (coords[2 * vertex] - coords[2 * low]) * (coords[2 * high] - coords[2 * low]) +
        (coords[2 * vertex + 1] - coords[2 * low + 1]) * (coords[2 * high + 1] - coords[2 * low + 1]);
    }
    if (count > 1) sortByKey(keys, order, 0, count);
    for (let i = 0; i < count; from = target[order[i++]]) addEdge(graph, from, target[order[i]], source, round);
    const unchanged = count === 0 && from === low && target[high] === high;
    addEdge(graph, from, target[high], source, unchanged ? old[4 * edge + 3] : round);
  }
}

function gridVertex(graph: Graph, vertex: number): number {
  const cell = 2 ** Math.floor(Math.log2(precision[1]));
  nearest[0] = Math.round(graph.coords[2 * vertex] / cell) * cell;
  nearest[1] = Math.round(graph.coords[2 * vertex + 1] / cell) * cell;
  return vertexAt(graph, nearest, 0);
}
