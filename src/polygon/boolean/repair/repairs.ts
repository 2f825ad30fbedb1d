// Turns crossings into vertices, which is the only rounding in a boolean. It bends edges, which may then cross others,
// so repairs go in rounds. Gentle ones nearly always suffice. Then come rounds of snap rounding that spare the input
// vertices where they can, and last one that spares none and cannot fail. In all, nothing moves as far as 2e-12 of
// the largest coordinate.
import { graphSort, INPUT, type Graph } from '../graph.js';
import { applyMerges, noteNearby, weldVertex, type NearbyRepairs } from './nearby.js';
import { chooseGrid, heatCrossing, heatVertex, leadThroughHotCells } from './snap-round.js';
import { applySplits } from './splits.js';

const WELDING_ROUNDS = 2;
const GENTLE_ROUNDS = 12;
const SPARING_ROUNDS = 4;

/** What one sweep has found to change. */
export interface Repairs extends NearbyRepairs {
  round: number;
  crossingCount: number;
  lastCrossingCount: number;
}

export function repairsAlloc(): Repairs {
  const none = new Int32Array(0);
  return {
    splits: { items: none, end: 0 },
    merges: none,
    mergesEnd: 0,
    keepsDetail: true,
    welds: false,
    round: 0,
    crossingCount: 0,
    lastCrossingCount: 0,
  };
}

export function repairsReset(repairs: Repairs, graph: Graph, welds: boolean): void {
  chooseGrid(graph);
  repairs.welds = welds;
  repairs.keepsDetail = true;
  repairs.round = repairs.crossingCount = repairs.splits.end = repairs.mergesEnd = 0;
}

/** Notes a crossing of two lists of coincident edges. */
export function noteCrossing(repairs: Repairs, graph: Graph, a: number, b: number): void {
  repairs.crossingCount++;
  if (repairs.round < GENTLE_ROUNDS) noteNearby(repairs, graph, a, b);
  else heatCrossing(graph, a, b);
}

/** Notes a vertex of the edge `own` that is next to a list of coincident edges, if it is near enough to weld. */
export function noteNearMiss(repairs: Repairs, graph: Graph, edge: number, own: number, vertex: number): void {
  if (weldVertex(repairs, graph, edge, own, vertex)) repairs.crossingCount++;
}

/** Repairs the noted crossings and starts the next round. Returns false if there were none. */
export function applyRepairs(repairs: Repairs, graph: Graph): boolean {
  if (repairs.crossingCount === 0) return false;
  if (repairs.round >= GENTLE_ROUNDS) {
    const sparesInput = repairs.round < GENTLE_ROUNDS + SPARING_ROUNDS;
    for (let vertex = 0; vertex < graph.sortedCount; vertex++) {
      if (!(sparesInput && graph.marks[vertex] & INPUT)) heatVertex(graph, vertex);
    }
    graphSort(graph);
    leadThroughHotCells(repairs.splits, graph);
  }
  applySplits(repairs.splits, graph);
  applyMerges(repairs, graph);
  // Fine and coarse repairs in one place can each make work for the other, so the fine ones stop if progress is slow.
  if (repairs.round > 0 && 2 * repairs.crossingCount > repairs.lastCrossingCount) repairs.keepsDetail = false;
  repairs.lastCrossingCount = repairs.crossingCount;
  repairs.crossingCount = 0;
  if (++repairs.round >= WELDING_ROUNDS) repairs.welds = false;
  return true;
}
