// Links edges into paths by walking them, and cuts off a loop whenever the trail meets itself.
// Edge `i` has the ends `2i`, its tail, and `2i + 1`, its head. `ends` gives the point of `coords` at each.
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { Polylines3 } from '../types.js';

/** An exit is an end by which a walk may leave its point. */
interface Graph {
  /** For each point, its first exit. `nextExits` leads on to the others. */
  firstExits: Int32Array;
  nextExits: Int32Array;
  /** For each point, the number of exits not yet used. */
  degrees: Int32Array;
  /** For each point, how many more tails than heads it has. */
  surpluses: Int32Array;
  /** For each point, where it is in `trail`, or `NONE`. */
  places: Int32Array;
  trail: Int32Array;
  isUsed: Uint8Array;
}

const sharedGraph: Scratch<Graph> = { value: undefined };

function allocGraph(): Graph {
  const none = new Int32Array(0);
  const isUsed = new Uint8Array(0);
  return { firstExits: none, nextExits: none, degrees: none, surpluses: none, places: none, trail: none, isUsed };
}

function reserveGraph(coords: Float64Array, edgeCount: number): Graph {
  const graph = scratchRecord(sharedGraph, allocGraph),
    pointCount = (coords.length / 3) | 0;
  graph.firstExits = grow(graph.firstExits, pointCount);
  graph.nextExits = grow(graph.nextExits, 2 * edgeCount);
  graph.degrees = grow(graph.degrees, pointCount);
  graph.surpluses = grow(graph.surpluses, pointCount);
  graph.places = grow(graph.places, pointCount);
  graph.trail = grow(graph.trail, edgeCount + 1);
  graph.isUsed = grow(graph.isUsed, edgeCount);
  return graph;
}

/** Takes all the memory for chaining `edgeCount` edges, and only then empties `out`. */
export function beginChains(out: Polylines3, coords: Float64Array, edgeCount: number): void {
  reserveGraph(coords, edgeCount);
  pathsReserve(out, edgeCount, 6 * edgeCount);
  out.count = out.offsets[0] = 0;
}

/**
 * Links the edges from `start` up to `stop` into paths, and appends those to `out`. A closed path repeats its first
 * vertex, and no path passes through a point twice. Unless `isDirected`, an edge may be walked from its head.
 */
export function chainEdges(
  out: Polylines3,
  coords: Float64Array,
  ends: Int32Array,
  start: number,
  stop: number,
  isDirected: boolean,
): void {
  const graph = reserveGraph(coords, stop),
    { degrees, surpluses } = graph;
  linkExits(graph, ends, start, stop, isDirected);
  // Open paths must start at their loose ends, and by choice at those that edges leave. The rest are loops.
  for (let pass = 0; pass < 3; pass++) {
    for (let end = 2 * start; end < 2 * stop; end += isDirected ? 2 : 1) {
      const point = ends[end];
      if (degrees[point] === 0) continue;
      const isLoose = isDirected
        ? surpluses[point]-- > 0
        : degrees[point] % 2 === 1 && (pass > 0 || surpluses[point] > 0);
      if (isLoose || pass === 2) walk(out, graph, coords, ends, point, isDirected);
    }
  }
}

/** Lists the exits at each point, with tails first. Edges of no length have none. */
function linkExits(graph: Graph, ends: Int32Array, start: number, stop: number, isDirected: boolean): void {
  const { firstExits, nextExits, degrees, surpluses, places, isUsed } = graph;
  for (let end = 2 * start; end < 2 * stop; end++) {
    firstExits[ends[end]] = places[ends[end]] = NONE;
    degrees[ends[end]] = surpluses[ends[end]] = isUsed[end >> 1] = 0;
  }
  for (let isHead = 1; isHead >= 0; isHead--) {
    for (let end = 2 * stop - 2 + isHead; end >= 2 * start; end -= 2) {
      const point = ends[end];
      if (point === ends[end ^ 1]) continue;
      surpluses[point] += isHead ? -1 : 1;
      if (isHead && isDirected) continue;
      nextExits[end] = firstExits[point];
      firstExits[point] = end;
      degrees[point]++;
    }
  }
}

/** Follows unused edges from `point` until none is left. */
function walk(
  out: Polylines3,
  graph: Graph,
  coords: Float64Array,
  ends: Int32Array,
  point: number,
  isDirected: boolean,
): void {
  const { firstExits, nextExits, degrees, places, trail, isUsed } = graph;
  let length = 0;
  for (;;) {
    const place = places[point];
    trail[length++] = point;
    if (place !== NONE) {
      takePath(out, graph, coords, place, length);
      length = place + 1;
    }
    places[point] = length - 1;
    if (degrees[point] === 0) break;
    let exit = firstExits[point];
    while (isUsed[exit >> 1]) exit = nextExits[exit];
    firstExits[point] = exit;
    isUsed[exit >> 1] = 1;
    degrees[point]--;
    point = ends[exit ^ 1];
    if (!isDirected) degrees[point]--;
  }
  takePath(out, graph, coords, 0, length);
}

/** Takes the points from `start` up to `stop` off the trail, and appends them to `out` if there are two or more. */
function takePath(out: Polylines3, { trail, places }: Graph, coords: Float64Array, start: number, stop: number): void {
  for (let i = start; i < stop; i++) places[trail[i]] = NONE;
  if (stop - start < 2) return;
  let vertex = out.offsets[out.count];
  pathsReserve(out, out.count + 1, 3 * (vertex + stop - start));
  for (let i = start; i < stop; i++) copyNumbers(out.coords, 3 * vertex++, coords, 3 * trail[i], 3);
  out.offsets[++out.count] = vertex;
}
