// One overlay serves every operation: load the edges, sweep and repair them until none cross, pick the faces of that
// arrangement, and trace their outlines.
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { verticesEnd, type Polygon } from '../polygon.js';
import { arrangementAlloc, type Arrangement } from './arrangement.js';
import { classify } from './classify.js';
import { graphAlloc, graphClear, graphSort, type Graph } from './graph.js';
import { loadPolygon } from './load.js';
import { applyRepairs, repairsAlloc, repairsReset, type Repairs } from './repair/repairs.js';
import { NO_LIMIT, sweepGraph } from './sweep.js';
import { trace } from './trace.js';

/** An overlay between its loading and its result. The caller may add a cut to the graph, and change the settings. */
export interface Overlay {
  graph: Graph;
  arcs: Arrangement;
  repairs: Repairs;
  /** How many crossings to put up with, beyond two for each edge. The default is `NO_LIMIT`. */
  spareCrossings: number;
  /** Whether to close the hairline gaps that earlier rounding has left between edges that were once in line. */
  welds: boolean;
}

/** A figure smaller than this is worked on magnified by its inverse, so that products do not underflow. */
const TINY = 2 ** -200;

const slot: Scratch<Overlay> = { value: undefined };

function overlayAlloc(): Overlay {
  return { graph: graphAlloc(), arcs: arrangementAlloc(), repairs: repairsAlloc(), spareCrossings: 0, welds: false };
}

/** Checks and loads the operands. The overlay lasts until the next one is loaded. */
export function overlayLoad(caller: string, a: Readonly<Polygon>, b: Readonly<Polygon> | null): Overlay {
  const overlay = scratchRecord(slot, overlayAlloc);
  overlay.spareCrossings = NO_LIMIT;
  overlay.welds = false;
  graphClear(overlay.graph);
  loadPolygon(caller, b === null ? 'the polygon' : 'a', overlay.graph, a);
  if (b !== null) loadPolygon(caller, 'b', overlay.graph, b);
  return overlay;
}

/** Keeps what `rule` says of the loaded operands. Returns false, with `out` untouched, if they cross too often. */
export function overlayFull(
  out: Polygon,
  { graph, arcs, repairs, spareCrossings, welds }: Overlay,
  rule: number,
  a: Readonly<Polygon>,
  b: Readonly<Polygon> | null,
): boolean {
  const magnifications = magnify(graph);
  repairsReset(repairs, graph, welds);
  do {
    graphSort(graph);
    if (!sweepGraph(arcs, graph, repairs, spareCrossings)) return false;
  } while (applyRepairs(repairs, graph));
  trace(out, graph, arcs, classify(graph, arcs, a, b, rule));
  for (let i = 0; i < magnifications; i++) {
    for (let at = 0; at < 2 * verticesEnd(out); at++) out.coords[at] *= TINY;
  }
  return true;
}

/** Returns how many times the graph was magnified. */
function magnify({ coords, vertexCount, largest, pathSizes, ringCount }: Graph): number {
  let times = 0;
  for (; largest[0] > 0 && largest[0] < TINY; times++) {
    for (let at = 0; at < 2 * vertexCount; at++) coords[at] /= TINY;
    for (let path = 0; path <= ringCount; path++) pathSizes[path] /= TINY;
    largest[0] /= TINY;
  }
  return times;
}
