// One overlay serves every operation: load the edges, sweep and repair them until none cross, pick the faces of that
// arrangement, and trace their outlines.
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../polygon.js';
import { arrangementAlloc, type Arrangement } from './arrangement.js';
import { classify } from './classify.js';
import { graphAlloc, graphClear, graphSort, type Graph } from './graph.js';
import { loadCut, loadPolygon } from './load.js';
import { applyRepairs, repairsAlloc, repairsReset, type Repairs } from './repair/repairs.js';
import { sweepGraph } from './sweep.js';
import { trace } from './trace.js';

/** A figure smaller than this is worked on magnified by its inverse, so that products do not underflow. */
const TINY = 2 ** -200;

const graphSlot: Scratch<Graph> = { value: undefined };
const arrangementSlot: Scratch<Arrangement> = { value: undefined };
const repairsSlot: Scratch<Repairs> = { value: undefined };

/** With `mayGiveUp`, returns false and leaves `out` untouched if too many edges lie on top of each other. */
export function overlayFull(
  caller: string,
  out: Polygon,
  rule: number,
  a: Readonly<Polygon>,
  b: Readonly<Polygon> | null,
  cut: NumbersIn | null,
  cutCount: number,
  mayGiveUp: boolean,
): boolean {
  const graph = scratchRecord(graphSlot, graphAlloc),
    arcs = scratchRecord(arrangementSlot, arrangementAlloc),
    repairs = scratchRecord(repairsSlot, repairsAlloc);
  graphClear(graph);
  loadPolygon(caller, b === null ? 'the polygon' : 'a', graph, a, 0);
  if (b !== null) loadPolygon(caller, 'b', graph, b, polygonRingCount(a));
  if (cut !== null) loadCut(caller, graph, cut, cutCount);
  const magnifications = magnify(graph, polygonRingCount(a) + (b === null ? 0 : polygonRingCount(b)));
  repairsReset(repairs, graph);
  do {
    graphSort(graph);
    if (!sweepGraph(arcs, graph, repairs, mayGiveUp)) return false;
  } while (applyRepairs(repairs, graph));
  trace(out, graph, arcs, classify(graph, arcs, a, b, rule));
  for (let i = 0; i < magnifications; i++) {
    for (let at = 0; at < 2 * polygonVertexCount(out); at++) out.coords[at] *= TINY;
  }
  return true;
}

/** Returns how many times the graph was magnified. */
function magnify({ coords, vertexCount, largest, pathSizes }: Graph, ringCount: number): number {
  let times = 0;
  for (; largest[0] > 0 && largest[0] < TINY; times++) {
    for (let at = 0; at < 2 * vertexCount; at++) coords[at] /= TINY;
    for (let path = 0; path <= ringCount; path++) pathSizes[path] /= TINY;
    largest[0] /= TINY;
  }
  return times;
}
