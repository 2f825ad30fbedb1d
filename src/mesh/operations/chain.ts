import type { Polylines3 } from '../../3d/types.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';

const firstLeaving: Scratch<Int32Array> = { value: undefined };
const nextLeaving: Scratch<Int32Array> = { value: undefined };
const surpluses: Scratch<Int32Array> = { value: undefined };

/**
 * Links the directed edges from `start` up to `end` into paths, and appends those to `out`. Edge `i` runs from point
 * `ends[2i]` to point `ends[2i + 1]` of `coords`. A closed path repeats its first vertex.
 */
export function chainEdges(out: Polylines3, coords: Float64Array, ends: Int32Array, start: number, end: number): void {
  const pointCount = (coords.length / 3) | 0;
  const first = scratchInt32(firstLeaving, pointCount),
    surplus = scratchInt32(surpluses, pointCount),
    next = scratchInt32(nextLeaving, end);
  for (let i = 2 * start; i < 2 * end; i++) {
    first[ends[i]] = -1;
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
      let vertex = out.offsets[out.count];
      for (;;) {
        pathsReserve(out, out.count + 1, 3 * vertex + 3);
        copyNumbers(out.coords, 3 * vertex++, coords, 3 * point, 3);
        const leaving = first[point];
        if (leaving < 0) break;
        first[point] = next[leaving];
        point = ends[2 * leaving + 1];
      }
      out.offsets[++out.count] = vertex;
    }
  }
}
