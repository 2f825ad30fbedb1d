// The gentle repair: both edges bend through their rounded crossing, or one through an end of the other that is
// within a float step or so of it.
import { rescaledDistance } from '../../../2d/measure.js';
import { nearestOnEdge } from '../../../2d/nearest.js';
import { grow } from '../../../core/grow.js';
import { crossExact } from '../../../core/predicates.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { NONE } from '../../../core/none.js';
import { findCrossing } from '../crossing.js';
import { addVertex, CUT, graphReserve, HIGH, INPUT, LOW, NEXT, SOURCE, type Graph } from '../graph.js';
import { addSplit, type Splits } from './splits.js';

const crossValue = /* @__PURE__ */ new Float64Array(1);

export interface NearbyRepairs {
  splits: Splits;
  /** Two numbers a merge: the vertex that moves, and the one that stays. */
  merges: Int32Array;
  mergesEnd: number;
  /** Whether a small ring is repaired at its own scale, rather than that of the largest coordinate. */
  keepsDetail: boolean;
  /** Whether edges are also led through the vertices that they narrowly miss. */
  welds: boolean;
}

/** How near a vertex must be, over the largest coordinate. */
const RADIUS = 2 ** -53;
/** The same in welding, which must span the rounding of all earlier overlays. */
const WELD_RADIUS = 2 ** -47;
/** To keep detail, the largest coordinate counts as no more than this times that of either ring. */
const MOST_COARSENING = 256;
const MOVES = 1;
const STAYS = 2;

const radius = /* @__PURE__ */ new Float64Array(1);
const crossing = /* @__PURE__ */ new Float64Array(2);
const nearest = /* @__PURE__ */ new Float64Array(4);
const mergeRoles: Scratch<Int32Array> = { value: undefined };

/** Notes the repair for a crossing of two lists of coincident edges. */
export function noteNearby(repairs: NearbyRepairs, graph: Graph, a: number, b: number): void {
  const edges = graph.edges;
  chooseRadius(repairs, graph, a, b);
  let snapped = false;
  for (let end = 0; end < 4; end++) {
    if (snapEnd(repairs, graph, end < 2 ? a : b, edges[(end < 2 ? b : a) + (end & 1 ? HIGH : LOW)])) snapped = true;
  }
  if (snapped) return;
  findCrossing(
    crossing,
    graph.coords,
    2 * edges[a + LOW],
    2 * edges[a + HIGH],
    2 * edges[b + LOW],
    2 * edges[b + HIGH],
  );
  graphReserve(graph, 1, 0);
  const vertex = addVertex(graph, crossing, 0, 0);
  splitAll(repairs.splits, graph, a, vertex);
  splitAll(repairs.splits, graph, b, vertex);
}

/** Leads a list of coincident edges through a vertex of the edge `own`, if that is near. */
export function weldVertex(repairs: NearbyRepairs, graph: Graph, edge: number, own: number, vertex: number): boolean {
  const { coords, edges, largest } = graph,
    low = 2 * edges[edge + LOW],
    high = 2 * edges[edge + HIGH];
  const dx = coords[high] - coords[low],
    dy = coords[high + 1] - coords[low + 1];
  const cross = dx * (coords[2 * vertex + 1] - coords[low + 1]) - dy * (coords[2 * vertex] - coords[low]);
  if (Math.abs(cross) > 2 * WELD_RADIUS * largest[0] * (Math.abs(dx) + Math.abs(dy))) return false;
  chooseRadius(repairs, graph, edge, own);
  return snapEnd(repairs, graph, edge, vertex);
}

/** Detail goes by rings, since by edges each round could find finer crossings round the origin. */
function chooseRadius(repairs: NearbyRepairs, { edges, pathSizes, largest }: Graph, a: number, b: number): void {
  const smaller = Math.min(pathSizes[(edges[a + SOURCE] >> 1) - CUT], pathSizes[(edges[b + SOURCE] >> 1) - CUT]);
  const size = repairs.keepsDetail ? Math.min(largest[0], MOST_COARSENING * smaller) : largest[0];
  radius[0] = (repairs.welds ? WELD_RADIUS : RADIUS) * size;
}

/** If the vertex is near the edge, leads the edge through it. */
function snapEnd(repairs: NearbyRepairs, graph: Graph, edge: number, vertex: number): boolean {
  const { coords, edges, marks } = graph,
    low = 2 * edges[edge + LOW],
    high = 2 * edges[edge + HIGH];
  nearestOnEdge(nearest, coords, low, high, coords, 2 * vertex);
  if (nearest[3] > radius[0] * radius[0]) return false;
  // That distance is only as fine as the edge's own coordinates, which may be far coarser than the radius.
  crossExact(crossValue, coords, low, coords, high, coords, low, coords, 2 * vertex);
  if (Math.abs(crossValue[0]) > 16 * radius[0] * rescaledDistance(coords, low, coords, high)[0]) return false;
  const corner = edges[edge + (nearest[2] < 0.5 ? LOW : HIGH)];
  if (rescaledDistance(coords, 2 * corner, coords, 2 * vertex)[0] > 2 * radius[0]) {
    splitAll(repairs.splits, graph, edge, vertex);
    return true;
  }
  // An input vertex outlives a crossing.
  const cornerStays = marks[corner] === marks[vertex] ? corner < vertex : marks[corner] === INPUT;
  const at = repairs.mergesEnd;
  repairs.mergesEnd += 2;
  repairs.merges = grow(repairs.merges, repairs.mergesEnd);
  repairs.merges[at] = cornerStays ? vertex : corner;
  repairs.merges[at + 1] = cornerStays ? corner : vertex;
  return true;
}

function splitAll(splits: Splits, { edges }: Graph, firstEdge: number, vertex: number): void {
  for (let edge = firstEdge; edge !== NONE; edge = edges[edge + NEXT]) addSplit(splits, edge, vertex);
}

/** No vertex both moves and is moved onto, or a chain of merges could carry one far. What is left waits a round. */
export function applyMerges(repairs: NearbyRepairs, graph: Graph): void {
  if (repairs.mergesEnd === 0) return;
  const { coords, vertexCount } = graph,
    roles = scratchInt32(mergeRoles, vertexCount).fill(0, 0, vertexCount);
  for (let at = 0; at < repairs.mergesEnd; at += 2) {
    const moving = repairs.merges[at],
      staying = repairs.merges[at + 1];
    if (roles[moving] !== 0 || roles[staying] === MOVES) continue;
    roles[moving] = MOVES;
    roles[staying] = STAYS;
    coords[2 * moving] = coords[2 * staying];
    coords[2 * moving + 1] = coords[2 * staying + 1];
  }
  repairs.mergesEnd = graph.sortedCount = 0;
}
