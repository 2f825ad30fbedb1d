// A short cut for long outlines that cross in few places and touch nowhere, as terrain and a crater do. It works on
// monotone chains, so only their ends are sorted and swept. It gives what the full overlay would.
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { polygonBounds } from '../../measure.js';
import { verticesEnd, type Polygon } from '../../polygon.js';
import { arrangementAlloc, type Arrangement } from '../arrangement.js';
import { classify } from '../classify.js';
import { graphAlloc, graphClear, type Graph } from '../graph.js';
import { trace } from '../trace.js';
import { arrangeChains } from './arrange.js';
import { chainsAlloc, cutChains, type Chains } from './chains.js';
import { CHECK_ALL, CHECK_BENT, FIND, tryPairs } from './crossings.js';
import { addRings, applyBends, ringsAlloc, ringsClear, type Rings } from './rings.js';

/** With fewer vertices, the full overlay is as quick. */
const FEWEST_VERTICES = 128;
/** In a smaller figure, products might underflow. */
const SMALLEST_FIGURE = 1e-60;

interface SparseOverlay {
  rings: Rings;
  chains: Chains;
  graph: Graph;
  arcs: Arrangement;
}

const bounds = /* @__PURE__ */ new Float64Array(4);
const slot: Scratch<SparseOverlay> = { value: undefined };

function sparseAlloc(): SparseOverlay {
  return { rings: ringsAlloc(), chains: chainsAlloc(), graph: graphAlloc(), arcs: arrangementAlloc() };
}

/** Returns false, with `out` untouched, if the operands need the full overlay. */
export function overlaySparse(out: Polygon, rule: number, a: Readonly<Polygon>, b: Readonly<Polygon> | null): boolean {
  if (!(verticesEnd(a) + (b === null ? 0 : verticesEnd(b)) >= FEWEST_VERTICES)) return false;
  const { rings, chains, graph, arcs } = scratchRecord(slot, sparseAlloc);
  ringsClear(rings);
  if (!addRings(rings, a) || (b !== null && !addRings(rings, b)) || rings.largest < SMALLEST_FIGURE) return false;
  // Two operands can only cross within the box of either.
  const window = b === null ? null : polygonBounds(bounds, verticesEnd(a) < verticesEnd(b) ? a : b);
  if (!cutChains(chains, rings, window) || !tryPairs(rings, chains, FIND)) return false;
  if (window !== null || rings.bendCount > 0) {
    // Rounded crossings bend their edges, which might then meet others.
    if (!applyBends(rings) || !cutChains(chains, rings, null)) return false;
    if (!tryPairs(rings, chains, window === null ? CHECK_BENT : CHECK_ALL)) return false;
  }
  graphClear(graph);
  graph.coords = rings.coords;
  graph.vertexCount = rings.vertexCount;
  arrangeChains(arcs, graph, chains);
  trace(out, graph, arcs, classify(graph, arcs, a, b, rule));
  return true;
}
