import { itemCount } from '../../core/check.js';
import { pathsAlloc } from '../../core/paths.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import type { NumbersIn } from '../../core/types.js';
import type { Polylines3 } from '../types.js';
import { beginChains, chainEdges } from './chain.js';

/** Makes an empty list of paths, which grows as needed. */
export function polylines3Alloc(): Polylines3 {
  return pathsAlloc();
}

// Segment s has the ends 2s and 2s + 1. Ends at one place share a vertex, which is named by the first of them.
const coordsSlot: Scratch<Float64Array> = { value: undefined };
const keysSlot: Scratch<Float64Array> = { value: undefined };
const orderSlot: Scratch<Int32Array> = { value: undefined };
const endsSlot: Scratch<Int32Array> = { value: undefined };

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
  const ends = findVertices(coords, endCount);
  beginChains(out, coords, endCount >> 1);
  chainEdges(out, coords, ends, 0, endCount >> 1, false);
  return out;
}

/** The vertex of each end, as working memory. */
function findVertices(coords: Float64Array, endCount: number): Int32Array {
  const ends = scratchInt32(endsSlot, endCount),
    order = scratchInt32(orderSlot, endCount);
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
    ends[end] = vertex;
  }
  return ends;
}
