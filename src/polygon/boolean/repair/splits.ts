import { grow } from '../../../core/grow.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import { sortByKey } from '../../../core/sort.js';
import { NONE } from '../../../core/none.js';
import { addEdge, graphReserve, HIGH, LOW, NEXT, SOURCE, type Graph } from '../graph.js';

/** Vertices that edges are to be bent through. */
export interface Splits {
  /** Three numbers a split: the edge, the vertex, and room for a link. */
  items: Int32Array;
  end: number;
}

const stopKeys: Scratch<Float64Array> = { value: undefined };
const stopVertices: Scratch<Int32Array> = { value: undefined };

export function addSplit(splits: Splits, edge: number, vertex: number): void {
  const at = splits.end;
  splits.end += 3;
  splits.items = grow(splits.items, splits.end);
  splits.items[at] = edge;
  splits.items[at + 1] = vertex;
}

/** Bends the edges and empties the list. The graph must be sorted afterwards. */
export function applySplits(splits: Splits, graph: Graph): void {
  const { items, end } = splits;
  graphReserve(graph, 0, (end / 3) | 0);
  const edges = graph.edges;
  // The edges' links now start the list of each one's splits.
  for (let at = 0; at < end; at += 3) edges[items[at] + NEXT] = NONE;
  for (let at = 0; at < end; at += 3) {
    items[at + 2] = edges[items[at] + NEXT];
    edges[items[at] + NEXT] = at;
  }
  const keys = scratchFloat64(stopKeys, end),
    stops = scratchInt32(stopVertices, end);
  for (let at = 0; at < end; at += 3) {
    const edge = items[at];
    if (edges[edge + NEXT] !== at) continue;
    let count = 0;
    for (let split = at; split !== NONE; split = items[split + 2]) stops[count++] = items[split + 1];
    if (count > 1) sortAlongEdge(graph, edge, keys, stops, count);
    stops[count] = edges[edge + HIGH];
    edges[edge + HIGH] = stops[0];
    for (let i = 0; i < count; i++) addEdge(graph, stops[i], stops[i + 1], edges[edge + SOURCE]);
  }
  splits.end = 0;
}

/** Sorts by the sum of the steps in x and y, which is exact for the staircase of grid cells that an edge passes. */
function sortAlongEdge(
  { coords, edges }: Graph,
  edge: number,
  keys: Float64Array,
  stops: Int32Array,
  count: number,
): void {
  const low = 2 * edges[edge + LOW],
    high = 2 * edges[edge + HIGH];
  const wayX = Math.sign(coords[high] - coords[low]),
    wayY = Math.sign(coords[high + 1] - coords[low + 1]);
  // From the end of a huge edge, the stops would all look equally far.
  const x = coords[2 * stops[0]],
    y = coords[2 * stops[0] + 1];
  for (let i = 0; i < count; i++) keys[i] = (coords[2 * stops[i]] - x) * wayX + (coords[2 * stops[i] + 1] - y) * wayY;
  sortByKey(keys, stops, 0, count);
}
