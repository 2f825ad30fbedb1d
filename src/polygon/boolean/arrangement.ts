import { grow } from '../../core/grow.js';

/**
 * A graph's edges as arcs: paths that run from low to high and meet only at their ends. Coincident edges are one arc.
 * Arcs are numbered by their low end, then from bottom to top. Half-arc `2·arc` runs up and `2·arc + 1` back.
 */
export interface Arrangement {
  arcCount: number;
  /** For each half-arc, its first vertex. */
  origin: Int32Array;
  /** For each half-arc, its second vertex. */
  second: Int32Array;
  /** For a vertex inside an arc: the vertex after it at `2·vertex`, and the one before it at `2·vertex + 1`. */
  step: Int32Array;
  /** For each half-arc, the next one clockwise that starts at the same vertex. */
  clockwise: Int32Array;
  /** For each arc, the one just below its low end, or `NONE`. */
  below: Int32Array;
  /** For each arc, the first in the list of edges along its last stretch. */
  firstEdge: Int32Array;
  /** For each arc, the number of its stretches from one vertex to the next. */
  length: Int32Array;
}

export function arrangementAlloc(): Arrangement {
  const none = new Int32Array(0);
  return {
    arcCount: 0,
    origin: none,
    second: none,
    step: none,
    clockwise: none,
    below: none,
    firstEdge: none,
    length: none,
  };
}

/** Makes room for this many arcs in all, keeping the contents. */
export function arrangementReserve(arcs: Arrangement, arcCount: number): void {
  arcs.origin = grow(arcs.origin, 2 * arcCount);
  arcs.second = grow(arcs.second, 2 * arcCount);
  arcs.clockwise = grow(arcs.clockwise, 2 * arcCount);
  arcs.below = grow(arcs.below, arcCount);
  arcs.firstEdge = grow(arcs.firstEdge, arcCount);
  arcs.length = grow(arcs.length, arcCount);
}
