// A tiling between two contours (Fuchs, Kedem and Uselton, 1977): spans from one loop to the other, with a triangle
// between each span and the next.
import { determinantSign, exactMatrixAlloc, setRow } from '../../../3d/determinant.js';
import { grow } from '../../../core/grow.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';

const matrix = /* @__PURE__ */ exactMatrixAlloc();

export interface Tiling {
  /** Two vertices for each span, the one on the first face first. The last span repeats the first. */
  spans: Int32Array;
  /** The number of triangles. */
  count: number;
}

const allocTiling = (): Tiling => ({ spans: new Int32Array(0), count: 0 });

/** The record in `slot`, with room for `count` triangles. */
export function tilingOfSize(slot: Scratch<Tiling>, count: number): Tiling {
  const tiling = scratchRecord(slot, allocTiling);
  tiling.spans = grow(tiling.spans, 2 * count + 2);
  tiling.count = count;
  return tiling;
}

/** The corner of a triangle that is not on the span before it. */
export function cornerAhead({ spans }: Tiling, triangle: number): number {
  return spans[2 * triangle + (spans[2 * triangle + 2] === spans[2 * triangle] ? 3 : 2)];
}

/** Whether a span repeats the one before a triangle, or meets the triangle between its own ends. It is exact. */
export function spanMeets(tiling: Tiling, coords: Float64Array, span: number, triangle: number): boolean {
  const { spans } = tiling;
  const from = 3 * spans[2 * span],
    to = 3 * spans[2 * span + 1];
  const a = 3 * spans[2 * triangle],
    b = 3 * cornerAhead(tiling, triangle),
    c = 3 * spans[2 * triangle + 1];
  if (from === a && to === c) return span !== triangle;
  if (from === a || from === b || to === b || to === c) return false;
  for (let i = 0; i < 3; i++) {
    const low = Math.min(coords[from + i], coords[to + i]),
      high = Math.max(coords[from + i], coords[to + i]);
    if (coords[a + i] < low && coords[b + i] < low && coords[c + i] < low) return false;
    if (coords[a + i] > high && coords[b + i] > high && coords[c + i] > high) return false;
  }
  if (turnOf(coords, a, b, c, from) * turnOf(coords, a, b, c, to) >= 0) return false;
  const first = turnOf(coords, from, to, a, b),
    second = turnOf(coords, from, to, b, c),
    third = turnOf(coords, from, to, c, a);
  return first * second >= 0 && second * third >= 0 && third * first >= 0;
}

function turnOf(coords: Float64Array, origin: number, a: number, b: number, c: number): number {
  setRow(matrix, 0, coords, a, coords, origin);
  setRow(matrix, 1, coords, b, coords, origin);
  setRow(matrix, 2, coords, c, coords, origin);
  return determinantSign(matrix);
}
