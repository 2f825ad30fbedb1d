// Turns crossings into vertices. That is the only rounding in a boolean. It bends edges, which may then cross others,
// so repairs go in rounds. A crossing next to a vertex uses that vertex, within a radius that doubles each round.
import { rescaledDistance } from '../../2d/measure.js';
import { nearestOnEdge } from '../../2d/nearest.js';
import { grow } from '../../core/grow.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { NONE } from '../validity/edge-stack.js';
import { crossing, findCrossing } from './crossing.js';
import { addEdge, addVertex, graphReserve, HIGH, LOW, NEXT, SOURCE, type Graph } from './graph.js';

/** What one sweep has found to change. */
export interface Repairs {
  /** Slot 0 is the snapping radius. */
  radius: Float64Array;
  round: number;
  /** Three numbers a split: the edge, the vertex that it must pass through, and room for a link. */
  splits: Int32Array;
  splitsEnd: number;
  /** Two numbers a merge: the vertex that moves, and the one that stays. */
  merges: Int32Array;
  mergesEnd: number;
}

/** The first radius over the largest coordinate: a few float steps. */
const FIRST_RADIUS = 2 ** -50;
/** From this round on all vertices also go to a grid of the radius, which must end with no crossing left. */
const FIRST_GRID_ROUND = 12;
const MOVES = 1;
const STAYS = 2;

const nearest = /* @__PURE__ */ new Float64Array(4);
const stopKeys: Scratch<Float64Array> = { value: undefined };
const stopVertices: Scratch<Int32Array> = { value: undefined };
const mergeRoles: Scratch<Int32Array> = { value: undefined };

export function repairsAlloc(): Repairs {
  const none = new Int32Array(0);
  return { radius: new Float64Array(1), round: 0, splits: none, splitsEnd: 0, merges: none, mergesEnd: 0 };
}

export function repairsReset(repairs: Repairs, graph: Graph): void {
  repairs.radius[0] = FIRST_RADIUS * graph.largest[0];
  repairs.round = repairs.splitsEnd = repairs.mergesEnd = 0;
}

/** Notes the repair for a crossing of two lists of coincident edges. */
export function noteCrossing(repairs: Repairs, graph: Graph, a: number, b: number): void {
  const edges = graph.edges;
  let snapped = false;
  for (let end = 0; end < 4; end++) {
    if (snapEnd(repairs, graph, end < 2 ? a : b, edges[(end < 2 ? b : a) + (end & 1 ? HIGH : LOW)])) snapped = true;
  }
  if (snapped) return;
  findCrossing(graph.coords, 2 * edges[a + LOW], 2 * edges[a + HIGH], 2 * edges[b + LOW], 2 * edges[b + HIGH]);
  graphReserve(graph, 1, 0);
  const vertex = addVertex(graph, crossing, 0, 0);
  noteSplit(repairs, graph, a, vertex);
  noteSplit(repairs, graph, b, vertex);
}

/** If the vertex is within the radius of the edge, leads the edge through it. */
function snapEnd(repairs: Repairs, graph: Graph, edge: number, vertex: number): boolean {
  const { coords, edges, isInput } = graph,
    radius = repairs.radius[0];
  nearestOnEdge(nearest, coords, 2 * edges[edge + LOW], 2 * edges[edge + HIGH], coords, 2 * vertex);
  if (nearest[3] > radius * radius) return false;
  const corner = edges[edge + (nearest[2] < 0.5 ? LOW : HIGH)];
  if (rescaledDistance(coords, 2 * corner, coords, 2 * vertex)[0] > 2 * radius) {
    noteSplit(repairs, graph, edge, vertex);
    return true;
  }
  // An input vertex outlives a crossing.
  const cornerStays = isInput[corner] === isInput[vertex] ? corner < vertex : isInput[corner] === 1;
  const at = repairs.mergesEnd,
    merges = (repairs.merges = grow(repairs.merges, (repairs.mergesEnd += 2)));
  merges[at] = cornerStays ? vertex : corner;
  merges[at + 1] = cornerStays ? corner : vertex;
  return true;
}

function noteSplit(repairs: Repairs, { edges }: Graph, firstEdge: number, vertex: number): void {
  for (let edge = firstEdge; edge !== NONE; edge = edges[edge + NEXT]) {
    const at = repairs.splitsEnd,
      splits = (repairs.splits = grow(repairs.splits, (repairs.splitsEnd += 3)));
    splits[at] = edge;
    splits[at + 1] = vertex;
  }
}

/** Makes the noted repairs and starts the next round. Returns false if there were none. */
export function applyRepairs(repairs: Repairs, graph: Graph): boolean {
  if (repairs.splitsEnd === 0 && repairs.mergesEnd === 0) return false;
  applySplits(repairs, graph);
  if (repairs.mergesEnd > 0) applyMerges(repairs, graph);
  if (++repairs.round >= FIRST_GRID_ROUND) moveToGrid(repairs, graph);
  repairs.radius[0] *= 2;
  repairs.splitsEnd = repairs.mergesEnd = 0;
  return true;
}

function applySplits({ splits, splitsEnd }: Repairs, graph: Graph): void {
  graphReserve(graph, 0, (splitsEnd / 3) | 0);
  const edges = graph.edges;
  // The sweep is done with the edges' links, which now start the list of each one's splits.
  for (let at = 0; at < splitsEnd; at += 3) edges[splits[at] + NEXT] = NONE;
  for (let at = 0; at < splitsEnd; at += 3) {
    splits[at + 2] = edges[splits[at] + NEXT];
    edges[splits[at] + NEXT] = at;
  }
  const keys = scratchFloat64(stopKeys, splitsEnd),
    stops = scratchInt32(stopVertices, splitsEnd);
  for (let at = 0; at < splitsEnd; at += 3) {
    const edge = splits[at];
    if (edges[edge + NEXT] !== at) continue;
    let count = 0;
    for (let split = at; split !== NONE; split = splits[split + 2]) stops[count++] = splits[split + 1];
    if (count > 1) sortAlongEdge(graph, edge, keys, stops, count);
    stops[count] = edges[edge + HIGH];
    edges[edge + HIGH] = stops[0];
    for (let i = 0; i < count; i++) addEdge(graph, stops[i], stops[i + 1], edges[edge + SOURCE]);
  }
}

function sortAlongEdge(
  { coords, edges }: Graph,
  edge: number,
  keys: Float64Array,
  stops: Int32Array,
  count: number,
): void {
  const x = coords[2 * edges[edge + LOW]],
    y = coords[2 * edges[edge + LOW] + 1];
  const dx = coords[2 * edges[edge + HIGH]] - x,
    dy = coords[2 * edges[edge + HIGH] + 1] - y;
  for (let i = 0; i < count; i++) keys[i] = (coords[2 * stops[i]] - x) * dx + (coords[2 * stops[i] + 1] - y) * dy;
  sortByKey(keys, stops, 0, count);
}

/** No vertex both moves and is moved onto, or a chain of merges could carry one far. What is left waits a round. */
function applyMerges({ merges, mergesEnd }: Repairs, graph: Graph): void {
  const { coords, vertexCount } = graph,
    roles = scratchInt32(mergeRoles, vertexCount).fill(0, 0, vertexCount);
  for (let at = 0; at < mergesEnd; at += 2) {
    const moving = merges[at],
      staying = merges[at + 1];
    if (roles[moving] !== 0 || roles[staying] === MOVES) continue;
    roles[moving] = MOVES;
    roles[staying] = STAYS;
    coords[2 * moving] = coords[2 * staying];
    coords[2 * moving + 1] = coords[2 * staying + 1];
  }
  graph.sortedCount = 0;
}

function moveToGrid({ radius }: Repairs, graph: Graph): void {
  const cell = 2 ** Math.floor(Math.log2(radius[0])),
    coords = graph.coords;
  for (let at = 0; at < 2 * graph.vertexCount; at++) coords[at] = Math.round(coords[at] / cell) * cell;
  graph.sortedCount = 0;
}
