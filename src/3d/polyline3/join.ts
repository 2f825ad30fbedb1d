import { itemCount } from '../../core/check.js';
import { pathsAlloc, pathsReserve } from '../../core/paths.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import type { Polylines3 } from '../types.js';

/** Makes an empty list of paths, which grows as needed. */
export function polylines3Alloc(): Polylines3 {
  return pathsAlloc();
}

// Segment s has the ends 2s and 2s + 1. Ends at one place share a vertex, which is named by the first of them.
const coordsSlot: Scratch<Float64Array> = { value: undefined };
const keysSlot: Scratch<Float64Array> = { value: undefined };
const orderSlot: Scratch<Int32Array> = { value: undefined };
const graphSlot: Scratch<Int32Array> = { value: undefined };

// The fields of an end in the graph. The last four are used only where the end names a vertex.
const VERTEX = 0;
const NEXT_END = 1;
const USED = 2;
const FIRST_END = 3;
const DEGREE = 4;
const SURPLUS = 5;
const PLACE_IN_TRAIL = 6;
const FIELDS = 7;

/**
 * Joins segments whose ends are exactly equal into paths. They may come in any order and direction; those that agree in
 * direction keep it. A loop repeats its first vertex, and loops that touch are kept apart. Zero-length segments go.
 */
export function segments3ToPolylines(out: Polylines3, segments: NumbersIn, count?: number): Polylines3 {
  const endCount = 2 * itemCount('segments3ToPolylines', segments, 6, count);
  const coords = scratchFloat64(coordsSlot, 3 * endCount);
  for (let i = 0; i < 3 * endCount; i++) {
    if (!Number.isFinite(segments[i]))
      throw new RangeError(
        `segments3ToPolylines: segment ${Math.floor(i / 6)} has a coordinate that is not a finite number`,
      );
    coords[i] = segments[i];
  }
  const graph = scratchInt32(graphSlot, FIELDS * endCount),
    spare = scratchInt32(orderSlot, endCount + 1);
  findVertices(graph, spare, coords, endCount);
  linkEnds(graph, endCount);
  pathsReserve(out, endCount / 2, 3 * endCount);
  out.count = out.offsets[0] = 0;
  // Open paths must start at their loose ends, and by choice at those that segments leave. The rest are loops.
  for (let pass = 0; pass < 3; pass++) {
    for (let end = 0; end < endCount; end++) {
      const vertex = graph[FIELDS * end + VERTEX],
        degree = graph[FIELDS * vertex + DEGREE];
      const starts = pass === 2 ? degree > 0 : degree % 2 === 1 && (pass === 1 || graph[FIELDS * vertex + SURPLUS] > 0);
      if (starts) walk(out, graph, spare, coords, vertex);
    }
  }
  return out;
}

function findVertices(graph: Int32Array, order: Int32Array, coords: Float64Array, endCount: number): void {
  const keys = scratchFloat64(keysSlot, endCount);
  for (let i = 0; i < endCount; i++) order[i] = i;
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < endCount; i++) keys[i] = coords[3 * order[i] + axis];
    sortByKey(keys, order, 0, endCount);
  }
  for (let i = 0, vertex = 0; i < endCount; i++) {
    const end = order[i],
      at = 3 * end,
      known = 3 * vertex;
    if (
      i === 0 ||
      coords[at] !== coords[known] ||
      coords[at + 1] !== coords[known + 1] ||
      coords[at + 2] !== coords[known + 2]
    )
      vertex = end;
    const fields = FIELDS * end;
    graph[fields + VERTEX] = vertex;
    graph[fields + USED] = graph[fields + DEGREE] = graph[fields + SURPLUS] = 0;
    graph[fields + FIRST_END] = graph[fields + PLACE_IN_TRAIL] = -1;
  }
}

/** Lists the ends at each vertex, with the starts of segments first. */
function linkEnds(graph: Int32Array, endCount: number): void {
  for (let side = 1; side >= 0; side--) {
    for (let end = endCount - 2 + side; end >= 0; end -= 2) {
      const vertex = graph[FIELDS * end + VERTEX],
        fields = FIELDS * vertex;
      if (vertex === graph[FIELDS * (end ^ 1) + VERTEX]) continue;
      graph[FIELDS * end + NEXT_END] = graph[fields + FIRST_END];
      graph[fields + FIRST_END] = end;
      graph[fields + DEGREE]++;
      graph[fields + SURPLUS] += side === 0 ? 1 : -1;
    }
  }
}

/** Follows unused segments from `vertex` until none is left, and cuts off a loop whenever the trail meets itself. */
function walk(out: Polylines3, graph: Int32Array, trail: Int32Array, coords: Float64Array, vertex: number): void {
  let length = 0;
  for (;;) {
    const fields = FIELDS * vertex,
      place = graph[fields + PLACE_IN_TRAIL];
    trail[length++] = vertex;
    if (place >= 0) {
      addPath(out, graph, trail, coords, place, length);
      length = place + 1;
    }
    graph[fields + PLACE_IN_TRAIL] = length - 1;
    if (graph[fields + DEGREE] === 0) break;
    let end = graph[fields + FIRST_END];
    while (graph[FIELDS * end + USED] === 1) end = graph[FIELDS * end + NEXT_END];
    graph[fields + FIRST_END] = end;
    graph[FIELDS * end + USED] = graph[FIELDS * (end ^ 1) + USED] = 1;
    vertex = graph[FIELDS * (end ^ 1) + VERTEX];
    graph[fields + DEGREE]--;
    graph[FIELDS * vertex + DEGREE]--;
  }
  if (length > 1) addPath(out, graph, trail, coords, 0, length);
}

function addPath(
  out: Polylines3,
  graph: Int32Array,
  trail: Int32Array,
  coords: Float64Array,
  from: number,
  to: number,
): void {
  let next = out.offsets[out.count];
  for (let i = from; i < to; i++) {
    copyNumbers(out.coords, 3 * next++, coords, 3 * trail[i], 3);
    graph[FIELDS * trail[i] + PLACE_IN_TRAIL] = -1;
  }
  out.offsets[++out.count] = next;
}
