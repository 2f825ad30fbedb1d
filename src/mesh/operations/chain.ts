import type { Polylines3 } from '../../3d/types.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';

const firstLeaving: Scratch<Int32Array> = { value: undefined };
const nextLeaving: Scratch<Int32Array> = { value: undefined };
const walkedPoints: Scratch<Int32Array> = { value: undefined };
const placesOnWalk: Scratch<Int32Array> = { value: undefined };
const surpluses: Scratch<Int32Array> = { value: undefined };

/**
 * Links the directed edges from `start` up to `end` into paths, and appends those to `out`. Edge `i` runs from point
 * `ends[2i]` to point `ends[2i + 1]` of `coords`. A closed path repeats its first vertex, and no path
 * passes through a point twice.
 */
export function chainEdges(out: Polylines3, coords: Float64Array, ends: Int32Array, start: number, end: number): void {
  const pointCount = (coords.length / 3) | 0;
  const first = scratchInt32(firstLeaving, pointCount),
    surplus = scratchInt32(surpluses, pointCount),
    places = scratchInt32(placesOnWalk, pointCount),
    next = scratchInt32(nextLeaving, end),
    walk = scratchInt32(walkedPoints, end + 1);
  for (let i = 2 * start; i < 2 * end; i++) {
    first[ends[i]] = places[ends[i]] = -1;
    surplus[ends[i]] = 0;
  }
  for (let edge = end - 1; edge >= start; edge--) {
    next[edge] = first[ends[2 * edge]];
    first[ends[2 * edge]] = edge;
    surplus[ends[2 * edge]]++;
    surplus[ends[2 * edge + 1]]--;
  }

  // Open paths go first, from their loose ends. What then remains is loops.
  for (let pass = 0; pass < 2; pass++) {
    for (let edge = start; edge < end; edge++) {
      let point = ends[2 * edge];
      if (first[point] < 0 || (pass === 0 && surplus[point]-- <= 0)) continue;
      let length = 0;
      for (;;) {
        walk[length++] = point;
        if (places[point] >= 0) {
          // Back at a point of the walk: the loop since then is a path of its own.
          const loopStart = places[point];
          takePath(out, coords, walk, places, loopStart, length);
          length = loopStart + 1;
        }
        places[point] = length - 1;
        const leaving = first[point];
        if (leaving < 0) break;
        first[point] = next[leaving];
        point = ends[2 * leaving + 1];
      }
      takePath(out, coords, walk, places, 0, length);
    }
  }
}

/** Takes the points from `start` up to `end` off the walk, and appends them to `out` if there are two or more. */
function takePath(
  out: Polylines3,
  coords: Float64Array,
  walk: Int32Array,
  places: Int32Array,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) places[walk[i]] = -1;
  if (end - start < 2) return;
  let vertex = out.offsets[out.count];
  pathsReserve(out, out.count + 1, 3 * (vertex + end - start));
  for (let i = start; i < end; i++) copyNumbers(out.coords, 3 * vertex++, coords, 3 * walk[i], 3);
  out.offsets[++out.count] = vertex;
}
